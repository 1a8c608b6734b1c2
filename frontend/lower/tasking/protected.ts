// Protected objects: their ceilings, initialisation and interrupt handlers (RM 9.4, C.3.1, D.3).

import type { DataSymbol, Value } from "../../../ir/index.ts";
import {
  aspectExpression,
  hasFlag,
  levelOf,
  rootOf,
  type SubprogramEntity,
  type Type,
} from "../../semantics/model/index.ts";
import { lockingFunction, lowerValueAs, staticDescriptor } from "../api.ts";
import type { FunctionContext, Place } from "../core/index.ts";
import { CONTROL, concurrentViewOf, controlOf, isSequential, loadField } from "./blocks.ts";
import {
  LAST_INTERRUPT_PRIORITY,
  LAST_PRIORITY,
  lowerPriority,
  priorityAspectOf,
  staticPriority,
} from "./priorities.ts";

const REGISTRATION_BYTES = 12;

function handlersOf(type: Type): SubprogramEntity[] {
  return concurrentViewOf(type).operations.filter(
    (operation) => operation.aspects.has("attach_handler") || hasFlag(operation, "interrupt_handler"),
  );
}

/** Null if it is computed for each object. */
function staticCeiling(type: Type): number | null {
  const aspect = priorityAspectOf(type, true);
  if (aspect !== null) return staticPriority(aspect);
  return handlersOf(type).length > 0 ? LAST_INTERRUPT_PRIORITY : LAST_PRIORITY;
}

export function ceilingOf(cx: FunctionContext, type: Type, control: Value): Value {
  const known = staticCeiling(type);
  return known === null ? loadField(cx, control, CONTROL.ceiling) : cx.b.i32(known);
}

/** Whether a control block of zeros is all that an object of the type needs. */
export function isSelfContained(type: Type): boolean {
  return staticCeiling(type) !== null && handlersOf(type).length === 0;
}

function registrations(): Map<SubprogramEntity, DataSymbol> {
  return new Map();
}

function installHandler(cx: FunctionContext, object: Value, handler: SubprogramEntity, ceiling: Value): void {
  const { b, lowering, program } = cx;
  const action = b.pair(b.addressOf(staticDescriptor(lowering, lockingFunction(lowering, handler))), object);
  if (hasFlag(handler, "interrupt_handler")) {
    const known = lowering.state(registrations);
    const record = known.get(handler) ?? lowering.module.addData("handler", { size: REGISTRATION_BYTES });
    known.set(handler, record);
    cx.callRuntime("__ada_register_handler", [b.addressOf(record), action, ceiling]);
  }
  const interrupt = aspectExpression(handler, "attach_handler");
  const id = program.predefined("Ada.Interrupts", "Interrupt_ID");
  if (interrupt === null || id.kind !== "subtype") return;
  const number = cx.cleanups.scoped(() => lowerValueAs(cx, interrupt, id.subtype));
  cx.callRuntime("__ada_attach_handler", [number, action, ceiling, isSequential(cx) ? 1 : 0]);
}

export function initializeProtected(cx: FunctionContext, place: Place): void {
  const { b } = cx;
  const type = rootOf(place.subtype.type);
  const control = controlOf(cx, type, place.address);
  const aspect = priorityAspectOf(type, true);
  b.fill(control, 0, CONTROL.serving, 4);
  if (aspect !== null && staticCeiling(type) === null) {
    b.store("i32", control, lowerPriority(cx, aspect), { offset: CONTROL.ceiling });
  }
  for (const handler of handlersOf(type)) {
    if (levelOf(type.region) > 0) cx.unsupported(NESTED_HANDLER);
    installHandler(cx, place.address, handler, ceilingOf(cx, type, control));
  }
}

export const NESTED_HANDLER = "an interrupt handler that is not at library level";

/** Such an object would have to give its interrupts back when it is finalized (RM C.3.1(12)). */
export function attachesHandlers(type: Type): boolean {
  return concurrentViewOf(type).operations.some((operation) => operation.aspects.has("attach_handler"));
}
