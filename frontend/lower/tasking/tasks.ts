// The creation, activation and bodies of tasks (RM 9.1, 9.2). Only the environment task can be a master.

import { type IrFunction, int32Of, makeSignature } from "../../../ir/index.ts";
import { CONTEXT_BYTES, STACK_SLACK, staticStackSize } from "../../layout/control-blocks.ts";
import { componentSubtypesOf, hasTaskPart } from "../../layout/index.ts";
import {
  aspectExpression,
  type Declaration,
  type Expression,
  expandedName,
  fullView,
  levelOf,
  type ObjectEntity,
  rootOf,
  type TaskBody,
  type Type,
} from "../../semantics/model/index.ts";
import {
  bindCurrentInstance,
  checkElaborated,
  enterBody,
  lowerDeclarations,
  lowerHandled,
  lowerPlace,
  lowerValue,
  symbolName,
} from "../api.ts";
import { type FunctionContext, type Place, type ProgramContext, placeAt, type Suppressed } from "../core/index.ts";
import { sizeOf } from "../objects/index.ts";
import { concurrentViewOf, controlOf, isSequential } from "./blocks.ts";
import { lowerCpu, lowerPriority, priorityAspectOf } from "./priorities.ts";

const NESTED_TASK = "a task that is not at library level";
const UNSPECIFIED_PRIORITY = -1;

function bodyFunctions(): Map<Type, IrFunction> {
  return new Map();
}

function suppressedInBodies(): Map<Type, Suppressed> {
  return new Map();
}

export function noteTaskBody(cx: FunctionContext, type: Type): void {
  cx.lowering.state(suppressedInBodies).set(type, cx.suppressed);
}

function lowerTaskBody(cx: FunctionContext, body: TaskBody): void {
  const { b } = cx;
  const failed = b.newBlock();
  enterBody(cx, body.region);
  bindCurrentInstance(cx, placeAt(cx, body.type.base, b.parameters[0]));
  const isActive = b.addressOf(b.newSlot(4, 4));
  b.store("i32", isActive, 0);
  cx.cleanups.handled(failed, () =>
    cx.cleanups.scoped(() => {
      lowerDeclarations(cx, body.declarations);
      activateTasks(cx, body.declarations);
      b.store("i32", isActive, 1);
      cx.callRuntime("__ada_complete_activation");
      lowerHandled(cx, body.statements);
    }),
  );
  if (b.isOpen) cx.callRuntime("__ada_finish_task");
  b.switchTo(failed);
  b.ifThen(b.load("i32", isActive), () => cx.callRuntime("__ada_unhandled"));
  cx.callRuntime("__ada_fail_activation");
}

/** What a task of the type starts in. It takes the task object's address. */
function bodyFunction(lowering: ProgramContext, type: Type): IrFunction {
  const known = lowering.state(bodyFunctions).get(type);
  if (known !== undefined) return known;
  const { owner } = concurrentViewOf(type).region;
  const signature = makeSignature(["i32"], [], { convention: "aapcs", noReturn: true });
  const name = `${owner === null ? "task" : symbolName(owner)}TKB`;
  const fn = lowering.define(name, signature, { span: type.span }, (cx) => {
    const body = cx.program.typeBody(type);
    if (body?.kind !== "task-body") throw new Error(`the task ${type.spelling} has no body`);
    cx.span = body.span;
    cx.suppressed = lowering.state(suppressedInBodies).get(type) ?? cx.suppressed;
    lowerTaskBody(cx, body);
  });
  lowering.state(bodyFunctions).set(type, fn);
  return fn;
}

/** A size that no memory could hold becomes one that the heap refuses. */
function lowerStackSize(cx: FunctionContext, specified: Expression) {
  const { b } = cx;
  const wanted = b.resize(
    cx.cleanups.scoped(() => lowerValue(cx, specified)),
    "i64",
    true,
  );
  return b.and(b.add(b.resize(b.min(b.max(wanted, 0), 2 ** 30), "i32", true), 7), -8);
}

export function initializeTask(cx: FunctionContext, place: Place): void {
  const { b, lowering } = cx;
  const type = rootOf(place.subtype.type);
  if (levelOf(type.region) > 0) cx.unsupported(NESTED_TASK);
  const control = controlOf(cx, type, place.address);
  const aspect = priorityAspectOf(type, false);
  const priority = aspect === null ? UNSPECIFIED_PRIORITY : lowerPriority(cx, aspect);
  lowerCpu(cx, type);
  const known = staticStackSize(type);
  const specified = aspectExpression(type, "storage_size");
  const size = known === null && specified !== null ? lowerStackSize(cx, specified) : b.i32(known ?? 0);
  const [stack] =
    known === null ? cx.callRuntime("__ada_allocate", [b.add(size, STACK_SLACK), 8]) : [b.add(control, CONTEXT_BYTES)];
  const code = b.addressOf(bodyFunction(lowering, type));
  cx.callRuntime("__ada_create_task", [control, code, place.address, stack, size, priority]);
}

function taskTypesIn(type: Type): Type[] {
  if (fullView(type).kind === "task") return [rootOf(type)];
  const parts = componentSubtypesOf(type).filter((part) => hasTaskPart(part.type));
  return [...new Set(parts.flatMap((part) => taskTypesIn(part.type)))];
}

/** Chooses the tasks in an object of the type for the next activation. */
function claim(cx: FunctionContext, place: Place, type: Type, name: string): void {
  const { b, lowering } = cx;
  for (const taskType of taskTypesIn(type)) {
    checkElaborated(cx, taskType);
    const specified = aspectExpression(taskType, "storage_size");
    const size = staticStackSize(taskType) ?? (specified === null ? null : constrainedSize(place, specified));
    const { tasks } = lowering.module;
    const entry = bodyFunction(lowering, taskType);
    const shown = taskType === rootOf(type) ? name : `${name} (${taskType.spelling})`;
    if (size !== null && !tasks.some((task) => task.name === shown)) tasks.push({ name: shown, entry, size });
  }
  cx.callRuntime("__ada_claim_tasks", [place.address, sizeOf(cx, place), b.addressOf(lowering.nameData(name))]);
}

/** The Storage_Size, if it is a discriminant to which the object's subtype gives a static value. */
function constrainedSize({ constrainedBy, discriminants }: Place, specified: Expression): number | null {
  if (specified.kind !== "selected" || constrainedBy?.kind !== "discriminant") return null;
  const value = discriminants?.[constrainedBy.discriminants.indexOf(specified.component)];
  return value === undefined ? null : int32Of(value);
}

/** The specific type of a new object, where its declaration tells. */
function createdType(declared: Type, initial: Expression | null): Type {
  let value = initial;
  while (value?.kind === "conversion" || value?.kind === "qualified" || value?.kind === "parenthesized") {
    value = value.operand;
  }
  return declared.specific !== null && value !== null ? value.subtype.type : declared;
}

/** The objects with tasks that are declared here, or in a nested package that has no body to activate them. */
function objectsWithTasks(cx: FunctionContext, declarations: readonly Declaration[]): ObjectEntity[] {
  return declarations.flatMap((declaration) => {
    if (declaration.kind === "object") {
      const { object } = declaration;
      return object.renames === null && hasTaskPart(createdType(object.subtype.type, object.initial)) ? [object] : [];
    }
    if (declaration.kind !== "package" || declaration.package.renames !== null) return [];
    const inner = objectsWithTasks(cx, [...declaration.package.visible, ...declaration.package.private]);
    return inner.length > 0 && cx.program.packageBody(declaration.package) === null ? inner : [];
  });
}

/** After a declarative part, before the statements that follow it (RM 9.2(3)). */
export function activateTasks(cx: FunctionContext, declarations: readonly Declaration[]): void {
  const objects = objectsWithTasks(cx, declarations);
  for (const entity of objects) {
    const { span, subtype, initial } = entity;
    cx.span = span;
    if (levelOf(entity.region) > 0) cx.unsupported(NESTED_TASK);
    const place = lowerPlace(cx, { kind: "object", span, subtype, entity });
    claim(cx, place, createdType(subtype.type, initial), expandedName(entity));
  }
  if (objects.length > 0 && !isSequential(cx)) cx.callRuntime("__ada_activate_tasks");
}

/** RM 9.2(4). */
export function activateAllocated(cx: FunctionContext, accessType: Type, allocated: Type, place: Place): void {
  if (!hasTaskPart(allocated)) return;
  if (levelOf(rootOf(accessType).region) > 0) cx.unsupported(NESTED_TASK);
  claim(cx, place, allocated, `new ${allocated.spelling}`);
  cx.callRuntime("__ada_activate_tasks");
}
