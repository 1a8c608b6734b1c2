// The three functions that each protected type with entries gets (RM 9.5.3). All calls among them are direct.
//
// - attempt (object, call): runs the entry body for a call if its barrier is open, and says whether it was.
// - service (object): attempts the queued calls until all their barriers are closed.
// - submit (object, call): the whole protected action of an entry call or an external requeue.

import { type IrFunction, type Type as IrType, makeSignature, type Value } from "../../../ir/index.ts";
import {
  aspectExpression,
  type Expression,
  type HandledStatements,
  type Statement,
  type SubprogramBody,
  type SubprogramEntity,
  subexpressionsOf,
  type Type,
} from "../../semantics/model/index.ts";
import { staticValue } from "../../semantics/static/index.ts";
import { bindCurrentInstance, bindValue, lowerCondition, subprogramFunction, symbolName } from "../api.ts";
import { type FunctionContext, placeAt } from "../core/index.ts";
import { isPredefined } from "../declarations/linkage.ts";
import { denotedCallee } from "../subprograms/access-values.ts";
import { CALL, CONTROL, concurrentViewOf, controlOf, hasPolicy, loadField } from "./blocks.ts";
import { entriesOf, parametersOf, SLOT_BYTES, unitTypeOf } from "./calls.ts";
import { ceilingOf } from "./protected.ts";

const NO_LIMIT = -1;
const QUIET_KINDS: ReadonlySet<Expression["kind"]> = new Set([
  "current-instance",
  "selected",
  "operation",
  "parenthesized",
]);

type Build = (cx: FunctionContext, type: Type, args: readonly Value[]) => void;

/** A function that is made once for each type. The result calls it. */
function typeRoutine(name: string, arity: number, results: readonly IrType[], build: Build) {
  const table = (): Map<Type, IrFunction> => new Map();
  return (cx: FunctionContext, type: Type, args: readonly Value[]): readonly Value[] => {
    const { lowering } = cx;
    const parent = lowering.frameOf(type.region);
    let fn = lowering.state(table).get(type);
    if (fn === undefined) {
      const { owner } = concurrentViewOf(type).region;
      const signature = makeSignature(new Array(arity + (parent === null ? 0 : 1)).fill("i32"), results);
      const symbol = `${owner === null ? "protected" : symbolName(owner)}.${name}`;
      fn = lowering.define(symbol, signature, { parent, span: type.span }, (inner) => {
        build(inner, type, inner.b.parameters);
      });
      lowering.state(table).set(type, fn);
    }
    return cx.b.call(fn, [...args, ...cx.contextFor(parent)]);
  };
}

function bodyOf(cx: FunctionContext, entry: SubprogramEntity): SubprogramBody {
  return cx.program.subprogramBody(entry) ?? cx.unsupported(`${entry.spelling} has no body`);
}

function statementsIn({ statements, handlers }: HandledStatements): Statement[] {
  return [...statements, ...handlers.flatMap((handler) => handler.statements)];
}

function requeuesIn(statement: Statement): Statement[] {
  switch (statement.kind) {
    case "requeue":
      return [statement];
    case "if":
      return [...statement.branches.flatMap(({ statements }) => statements), ...statement.otherwise].flatMap(
        requeuesIn,
      );
    case "case":
      return statement.alternatives.flatMap(({ statements }) => statements).flatMap(requeuesIn);
    case "loop":
      return statement.statements.flatMap(requeuesIn);
    case "block":
      return statementsIn(statement.statements).flatMap(requeuesIn);
    default:
      return [];
  }
}

/** Where an entry's body may send its call: null is its own object. A requeue gives a position in this list. */
export function requeueTargetsOf(cx: FunctionContext, entry: SubprogramEntity): (Type | null)[] {
  const targets = new Set<Type | null>();
  for (const requeue of statementsIn(bodyOf(cx, entry).statements).flatMap(requeuesIn)) {
    const callee = requeue.kind === "requeue" ? denotedCallee(cx.lowering, requeue.target) : null;
    if (callee?.kind === "subprogram") targets.add(null);
    if (callee?.kind !== "member" || callee.subprogram.form !== "entry") continue;
    if (concurrentViewOf(unitTypeOf(callee.subprogram)).kind === "protected")
      targets.add(unitTypeOf(callee.subprogram));
  }
  return [...targets];
}

/** RM D.7(19), and Ada 2022's aspect of the same name. */
function queueLimit(cx: FunctionContext, type: Type, entry: SubprogramEntity): number {
  const name = "max_entry_queue_length";
  const restriction = isPredefined(entry) ? null : cx.program.configuration.restrictions.get(name)?.value;
  const aspects = [entry, type].map((owner) => aspectExpression(owner, name));
  const limits = [restriction, ...aspects.map((it) => it && staticValue(it))];
  const given = limits.filter((limit) => typeof limit === "bigint" && limit >= 0n).map(Number);
  return given.length === 0 ? NO_LIMIT : Math.min(...given, 2 ** 31 - 1);
}

function enqueue(cx: FunctionContext, type: Type, object: Value, call: Value): void {
  const { b } = cx;
  const [first, ...others] = entriesOf(type).map((entry) => queueLimit(cx, type, entry));
  const limit = others.reduce(
    (rest, each, at) =>
      each === first ? rest : b.select(b.compare("eq", loadField(cx, call, CALL.number), at + 1), b.i32(each), rest),
    b.i32(first),
  );
  const byPriority = hasPolicy(cx, "queuing_policy", "priority_queuing");
  cx.callRuntime("__ada_enqueue_call", [controlOf(cx, type, object), call, limit, byPriority ? 1 : 0]);
}

function runBody(cx: FunctionContext, type: Type, entry: SubprogramEntity, object: Value, call: Value): void {
  const { b, lowering } = cx;
  const { parameters } = parametersOf(entry);
  const targets = requeueTargetsOf(cx, entry);
  const args = parameters.flatMap(({ passing, offset }) =>
    passing.types.map((kind, at) => b.load(kind, call, { offset: offset + SLOT_BYTES * at })),
  );
  if (targets.length > 0) b.store("i32", call, -1, { offset: CALL.requeue });
  const context = cx.contextFor(lowering.frameOf(entry.region));
  const results = b.call(subprogramFunction(lowering, entry), [object, ...args, ...context]);
  for (const [at, { offset }] of parameters.filter(({ passing }) => passing.isCopiedOut).entries()) {
    b.store(results[at].type as IrType, call, results[at], { offset });
  }
  const finish = (at: number): void => {
    const target = targets[at];
    if (target === undefined) {
      cx.callRuntime("__ada_complete_call", [call]);
      return;
    }
    b.ifThen(
      b.compare("eq", loadField(cx, call, CALL.requeue), at),
      () =>
        target === null
          ? enqueue(cx, type, object, call)
          : submit(cx, target, [loadField(cx, call, CALL.target), call]),
      () => finish(at + 1),
    );
  };
  finish(0);
}

const attempt = typeRoutine("attempt", 2, ["i32"], (cx, type, [object, call]) => {
  const { b, cleanups } = cx;
  const control = controlOf(cx, type, object);
  const [barrierRaised, bodyRaised, closed] = [b.newBlock(), b.newBlock(), b.newBlock()];
  const entries = entriesOf(type);
  bindCurrentInstance(cx, placeAt(cx, type.base, object));
  const [mark] = cx.callRuntime("__ada_ss_mark");
  const cases = entries.map((_, number) => ({ low: number, high: number, target: b.newBlock() }));
  if (cases.length === 1) b.jump(cases[0].target);
  else b.switch(loadField(cx, call, CALL.number), cases.slice(1), cases[0].target);
  for (const [number, entry] of entries.entries()) {
    const { barrier, entryIndex } = bodyOf(cx, entry);
    const open = b.newBlock();
    b.switchTo(cases[number].target);
    if (entryIndex !== null) bindValue(cx, entryIndex, loadField(cx, call, CALL.index));
    cx.span = barrier?.span ?? entry.span;
    const isOpen = cleanups.handled(barrierRaised, () => (barrier === null ? b.i32(1) : lowerCondition(cx, barrier)));
    b.branch(isOpen, open, closed);
    b.switchTo(open);
    cx.callRuntime("__ada_serve_call", [control, call]);
    cleanups.handled(bodyRaised, () => runBody(cx, type, entry, object, call));
    b.return([b.i32(1)]);
  }
  b.switchTo(closed);
  b.return([b.i32(0)]);
  for (const block of [barrierRaised, bodyRaised]) {
    b.switchTo(block);
    cx.callRuntime("__ada_ss_release", [mark]);
    if (block === barrierRaised) cx.callRuntime("__ada_fail_calls", [control, call]);
    else cx.callRuntime("__ada_fail_call", [call]);
    b.return([b.i32(1)]);
  }
});

const service = typeRoutine("service", 1, [], (cx, type, [object]) => {
  const { b } = cx;
  const [restart, next, each, closed, done] = [
    b.newBlock(),
    b.newBlock(["i32"]),
    b.newBlock(),
    b.newBlock(),
    b.newBlock(),
  ];
  const [call] = next.parameters;
  b.continueAt(restart);
  b.continueAt(next, [loadField(cx, controlOf(cx, type, object), CONTROL.first)]);
  b.branch(b.compare("ne", call, 0), each, done);
  b.switchTo(each);
  b.branch(attempt(cx, type, [object, call])[0], restart, closed);
  b.switchTo(closed);
  b.jump(next, [loadField(cx, call, CALL.next)]);
  b.switchTo(done);
  b.return();
});

function serviceAny(cx: FunctionContext, type: Type, object: Value): void {
  const first = loadField(cx, controlOf(cx, type, object), CONTROL.first);
  cx.b.ifThen(cx.b.compare("ne", first, 0), () => service(cx, type, [object]));
}

export function lock(cx: FunctionContext, type: Type, object: Value): void {
  const control = controlOf(cx, type, object);
  cx.callRuntime("__ada_lock", [control, ceilingOf(cx, type, control)]);
}

/** Ends a protected action. One that may have changed the object services its queue first (RM 9.5.3(15)). */
export function unlock(cx: FunctionContext, type: Type, object: Value, mayHaveChanged: boolean): void {
  const control = controlOf(cx, type, object);
  if (mayHaveChanged && entriesOf(type).length > 0) serviceAny(cx, type, object);
  cx.callRuntime("__ada_unlock", [control, ceilingOf(cx, type, control)]);
}

/** Whether the barriers depend only on the object's components, so that queuing a call cannot open one. */
function hasQuietBarriers(cx: FunctionContext, type: Type): boolean {
  const isQuiet = (expression: Expression): boolean =>
    staticValue(expression) !== null ||
    (QUIET_KINDS.has(expression.kind) && subexpressionsOf(expression).every(isQuiet));
  return entriesOf(type).every((entry) => {
    const { barrier } = bodyOf(cx, entry);
    return barrier === null || isQuiet(barrier);
  });
}

export const submit = typeRoutine("submit", 2, [], (cx, type, [object, call]) => {
  const { b } = cx;
  lock(cx, type, object);
  const [isServed] = attempt(cx, type, [object, call]);
  const isQuiet = hasQuietBarriers(cx, type);
  b.ifThen(
    isServed,
    () => isQuiet && serviceAny(cx, type, object),
    () => enqueue(cx, type, object, call),
  );
  unlock(cx, type, object, !isQuiet);
  b.return();
});
