// Tasks, protected objects, and the statements and attributes of RM 9. What the kernel does not offer is refused.

import type { Value } from "../../../ir/index.ts";
import { staticStackSize } from "../../layout/control-blocks.ts";
import { hasProtectedPart, hasTaskPart, ofAnyPart } from "../../layout/index.ts";
import {
  type Attribute,
  type Declaration,
  fullView,
  levelOf,
  type ProtectedBody,
  rootOf,
  type Statement,
  type SubprogramBody,
  standard,
  type TaskBody,
  type Type,
} from "../../semantics/model/index.ts";
import { lowerPlace, lowerValue, lowerValueAs, noteElaborated } from "../api.ts";
import type { FunctionContext, Place } from "../core/index.ts";
import { controlOf, isSequential } from "./blocks.ts";
import { beginEntryBody, entryAttribute, lowerRequeue } from "./entries.ts";
import { lowerCpu, lowerPriority, priorityAspectOf } from "./priorities.ts";
import { attachesHandlers, ceilingOf, initializeProtected, isSelfContained, NESTED_HANDLER } from "./protected.ts";
import { activateTasks as activate, initializeTask, noteTaskBody } from "./tasks.ts";

export { lockProtected, lowerEntryCall } from "./entries.ts";
export { dismissCallers, dismissCallersLater } from "./finalization.ts";
export { installHooks } from "./hooks.ts";
export { activateAllocated } from "./tasks.ts";

export function needsConcurrentInitialization(type: Type): boolean {
  return fullView(type).kind === "task" || !isSelfContained(rootOf(type));
}

/** The last step in the initialisation of a task or protected object. */
export function initializeConcurrent(cx: FunctionContext, place: Place): void {
  const initialize = fullView(place.subtype.type).kind === "task" ? initializeTask : initializeProtected;
  cx.withInstance(place, () => initialize(cx, place));
}

export function elaborateConcurrentBody(cx: FunctionContext, body: TaskBody | ProtectedBody): void {
  if (body.kind === "task-body") noteTaskBody(cx, body.type);
  noteElaborated(cx, body.type);
}

/** At the start of a subprogram or entry body, once its parameters are bound. */
export function beginBody(cx: FunctionContext, body: SubprogramBody): void {
  const { form, profile } = body.subprogram;
  if (form === "entry") beginEntryBody(cx, body);
  if (profile.result !== null && hasTaskPart(profile.result.type)) cx.unsupported("a function that returns a task");
}

const hasAttachedHandler = ofAnyPart((type) => fullView(type).kind === "protected" && attachesHandlers(type));

/** After a declarative part, before the statements that follow it. */
export function activateTasks(cx: FunctionContext, declarations: readonly Declaration[]): void {
  for (const declaration of declarations) {
    if (declaration.kind !== "object" || declaration.object.renames !== null) continue;
    const { subtype, region } = declaration.object;
    if (!hasProtectedPart(subtype.type) || !hasAttachedHandler(subtype.type) || levelOf(region) === 0) continue;
    cx.span = declaration.span;
    cx.unsupported(NESTED_HANDLER);
  }
  activate(cx, declarations);
}

/** Before the first library unit is elaborated. */
export function beginProgram(cx: FunctionContext): void {
  const priority = priorityAspectOf(cx.program.main, false);
  if (priority !== null) cx.callRuntime("__ada_set_main_priority", [lowerPriority(cx, priority)]);
  lowerCpu(cx, cx.program.main);
}

/** After the last. */
export function endElaboration(cx: FunctionContext): void {
  if (!isSequential(cx)) return;
  cx.callRuntime("__ada_enable_handlers");
  cx.callRuntime("__ada_activate_tasks");
}

export function lowerTaskingStatement(cx: FunctionContext, statement: Statement): void {
  switch (statement.kind) {
    case "delay": {
      const { isUntil, value } = statement;
      const isDate = rootOf(value.subtype.type).region.owner?.name === "calendar";
      const time = cx.cleanups.scoped(() =>
        isUntil ? lowerValue(cx, value) : lowerValueAs(cx, value, standard.duration.first),
      );
      cx.callRuntime(!isUntil ? "__ada_delay_for" : isDate ? "__ada_delay_until_date" : "__ada_delay_until", [time]);
      break;
    }
    case "requeue":
      lowerRequeue(cx, statement.target);
      break;
    case "accept":
      cx.unsupported("an accept statement (rendezvous)");
      break;
    case "abort":
      cx.unsupported("an abort statement");
      break;
    default:
      cx.unsupported("a select statement");
  }
}

const TASK_QUERIES: Readonly<Record<string, string>> = {
  callable: "__ada_task_callable",
  terminated: "__ada_task_terminated",
  storage_size: "__ada_task_storage_size",
};

export function taskingAttribute(cx: FunctionContext, attribute: Attribute): Value {
  const { name, prefix } = attribute;
  if (prefix.kind === "callee") return entryAttribute(cx, name, prefix.callee);
  if (prefix.kind !== "value") {
    const size = prefix.kind === "subtype" ? staticStackSize(prefix.subtype.type) : null;
    return size === null ? cx.unsupported("the Storage_Size of a task type, if it is not static") : cx.b.i32(size);
  }
  const { subtype, address } = lowerPlace(cx, prefix.value);
  const type = rootOf(subtype.type);
  // What implements an interface starts with a tag, so a task's control block is at the same place in them all.
  const control = fullView(type).kind === "interface" ? cx.b.add(address, 8) : controlOf(cx, type, address);
  if (name === "priority") return ceilingOf(cx, type, control);
  return name === "identity" ? control : cx.callRuntime(TASK_QUERIES[name], [control])[0];
}
