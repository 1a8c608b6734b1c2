// Protected actions, entry calls, requeue statements and the attributes of entries (RM 9.5).

import type { Type as IrType, Value } from "../../../ir/index.ts";
import type {
  Call,
  Callee,
  CallTarget,
  Expression,
  SubprogramBody,
  SubprogramEntity,
} from "../../semantics/model/index.ts";
import { bindValue, callWith, currentInstance, lowerPlace } from "../api.ts";
import { type FunctionContext, irTypeOf, type Place, store } from "../core/index.ts";
import { denotedCallee } from "../subprograms/access-values.ts";
import { lowerReturn } from "../subprograms/bodies.ts";
import { CALL, CONTROL, concurrentViewOf, controlOf, loadField } from "./blocks.ts";
import { addressCall, lowerIndex, numberOf, parametersOf, SLOT_BYTES, unitTypeOf } from "./calls.ts";
import { lock, requeueTargetsOf, submit, unlock } from "./queues.ts";

/** Starts the protected action of an external call of a subprogram. It ends with the current scope. */
export function lockProtected(cx: FunctionContext, { address }: Place, subprogram: SubprogramEntity): void {
  const type = unitTypeOf(subprogram);
  lock(cx, type, address);
  cx.cleanups.push({ emit: (inner) => unlock(inner, type, address, subprogram.form !== "function") });
}

interface NamedEntry {
  readonly entry: SubprogramEntity;
  readonly index: Expression | null;
  readonly target: Expression | null;
}

function protectedEntry(cx: FunctionContext, named: Callee, use: string): NamedEntry {
  const callee = denotedCallee(cx.lowering, named);
  if ((callee.kind !== "subprogram" && callee.kind !== "member") || callee.subprogram.form !== "entry") {
    return cx.unsupported(`${use} a procedure of a synchronized interface`);
  }
  const { subprogram: entry, index } = callee;
  if (concurrentViewOf(unitTypeOf(entry)).kind === "task") cx.unsupported(`${use} a task's entry (rendezvous)`);
  return { entry, index, target: callee.kind === "member" ? callee.target : null };
}

function ownObject(cx: FunctionContext, entry: SubprogramEntity): Place {
  return currentInstance(cx, unitTypeOf(entry)) as Place;
}

/** The call that the entry body around this place is serving. */
function servedCall(cx: FunctionContext, entry: SubprogramEntity): Value {
  return loadField(cx, controlOf(cx, unitTypeOf(entry), ownObject(cx, entry).address), CONTROL.serving);
}

export function lowerEntryCall(cx: FunctionContext, call: Call, given: Place | null): void {
  const { b } = cx;
  const { entry, index } = protectedEntry(cx, call.target, "a call of");
  const object = given ?? ownObject(cx, entry);
  const { parameters, size } = parametersOf(entry);
  const record = b.addressOf(b.newSlot(size, SLOT_BYTES));
  cx.withInstance(object, () => {
    addressCall(cx, record, entry, lowerIndex(cx, entry, index));
    callWith(cx, call, (values) => {
      const offsets = parameters.flatMap(({ passing, offset }) =>
        passing.types.map((_, at) => offset + SLOT_BYTES * at),
      );
      for (const [at, value] of values.entries()) b.store(value.type as IrType, record, value, { offset: offsets[at] });
      cx.callRuntime("__ada_prepare_call", [record]);
      submit(cx, unitTypeOf(entry), [object.address, record]);
      cx.callRuntime("__ada_await_call", [record]);
      return parameters
        .filter(({ passing }) => passing.isCopiedOut)
        .map(({ passing, offset }) => b.load(irTypeOf(passing.parameter.subtype.type), record, { offset }));
    });
  });
}

function enclosingEntry(): SubprogramEntity[] {
  return [];
}

/** Gives an entry body its family index, and the values that a requeuing body left in its `out` parameters. */
export function beginEntryBody(cx: FunctionContext, { subprogram: entry, entryIndex, span }: SubprogramBody): void {
  const call = servedCall(cx, entry);
  cx.state(enclosingEntry).push(entry);
  if (entryIndex !== null) bindValue(cx, entryIndex, loadField(cx, call, CALL.index));
  for (const { passing, offset } of parametersOf(entry).parameters) {
    if (passing.isCopiedIn || !passing.isCopiedOut) continue;
    const { parameter: entity } = passing;
    const place = lowerPlace(cx, { kind: "object", span, subtype: entity.subtype, entity });
    store(cx, place, cx.b.load(irTypeOf(entity.subtype.type), call, { offset }));
  }
}

/** Readdresses the call and leaves the body. Whoever ran the body then sends the call on (RM 9.5.4). */
export function lowerRequeue(cx: FunctionContext, named: CallTarget): void {
  const { b } = cx;
  const { entry, index, target } = protectedEntry(cx, named, "a requeue on");
  const [own] = cx.state(enclosingEntry);
  const object = target === null ? ownObject(cx, entry) : lowerPlace(cx, target);
  const member = cx.withInstance(object, () => lowerIndex(cx, entry, index));
  const call = servedCall(cx, own);
  addressCall(cx, call, entry, member);
  b.store("i32", call, object.address, { offset: CALL.target });
  const position = requeueTargetsOf(cx, own).indexOf(target === null ? null : unitTypeOf(entry));
  b.store("i32", call, position, { offset: CALL.requeue });
  lowerReturn(cx, null);
}

/** 'Count and 'Caller. */
export function entryAttribute(cx: FunctionContext, name: string, prefix: Callee): Value {
  const { entry, index } = protectedEntry(cx, prefix, "an attribute of");
  if (name === "caller") return loadField(cx, servedCall(cx, entry), CALL.caller);
  const control = controlOf(cx, unitTypeOf(entry), ownObject(cx, entry).address);
  return cx.callRuntime("__ada_entry_count", [control, numberOf(entry), lowerIndex(cx, entry, index)])[0];
}
