// The restrictions on declarations and bodies (RM D.7, H.4).

import { hasControlledPart, hasProtectedPart, hasTaskPart, ofAnyPart } from "../../layout/index.ts";
import type { Span } from "../../source/source-file.ts";
import { completeOwnUnit } from "../generics/bodies.ts";
import {
  aspectExpression,
  type ConcurrentStructure,
  constraintOf,
  type Declaration,
  type Expression,
  expandedName,
  expressionsOfSubtype,
  flattenComponents,
  fullView,
  type Instance,
  levelOf,
  type ObjectEntity,
  type PackageEntity,
  type Profile,
  rootOf,
  type ScalarValue,
  type SubprogramBody,
  type SubprogramEntity,
  type Subtype,
  type Type,
} from "../model/index.ts";
import { staticRange, staticValue } from "../static/index.ts";
import { checkBarrier } from "./barriers.ts";
import { checkAllocatedDiscriminants, checkExpression, checkSubtypeUse } from "./expressions.ts";
import { checkHandled } from "./statements.ts";
import { isPredefinedRegion, type Survey } from "./survey.ts";

const hasTimingEventPart = ofAnyPart((type) => {
  const { owner } = rootOf(type).region;
  return owner !== null && expandedName(owner) === "Ada.Real_Time.Timing_Events";
});

function checkIndication(survey: Survey, subtype: Subtype, span: Span): void {
  checkSubtypeUse(survey, subtype, span);
  for (const expression of expressionsOfSubtype(subtype)) checkExpression(survey, expression);
  checkAllocatedDiscriminants(survey, expressionsOfSubtype(subtype));
}

function checkObject(survey: Survey, object: ObjectEntity, span: Span): void {
  const { type } = object.subtype;
  const value = object.renames ?? object.initial;
  checkIndication(survey, object.subtype, span);
  if (value !== null) checkExpression(survey, value);
  if (object.renames !== null) return;
  if (hasTaskPart(type)) survey.limit("a task", span, "Max_Tasks", 1n);
  if (levelOf(object.region) === 0) return;
  const where = "that is not at library level";
  if (hasTaskPart(type)) survey.forbid(`a task ${where}`, span, "No_Task_Hierarchy");
  if (hasProtectedPart(type)) survey.forbid(`a protected object ${where}`, span, "No_Local_Protected_Objects");
  if (hasTimingEventPart(type)) survey.forbid(`a timing event ${where}`, span, "No_Local_Timing_Events");
  if (hasControlledPart(type) || hasTaskPart(type) || hasProtectedPart(type)) {
    survey.forbid(`an object that needs finalization and is not at library level`, span, "No_Nested_Finalization");
  }
}

/** A bound that is static, or is a discriminant whose subtype has a static bound on that side (RM D.7(13)). */
function extremeOf(bound: Expression, side: "low" | "high"): ScalarValue | null {
  if (bound.kind !== "selected" || bound.prefix.kind !== "current-instance") return staticValue(bound);
  return staticRange(bound.component.subtype)?.[side] ?? null;
}

function entryCount({ family }: SubprogramEntity): bigint | null {
  if (family === null) return 1n;
  const constraint = constraintOf(family);
  const range =
    constraint?.kind === "range"
      ? { low: extremeOf(constraint.low, "low"), high: extremeOf(constraint.high, "high") }
      : staticRange(family);
  if (typeof range?.low !== "bigint" || typeof range.high !== "bigint") return null;
  return range.high < range.low ? 0n : range.high - range.low + 1n;
}

function checkConcurrentType(survey: Survey, type: Type, structure: ConcurrentStructure, span: Span): void {
  const isTask = structure.kind === "task";
  if (isTask) survey.forbid("a task unit", span, "No_Tasking");
  else survey.forbid("a protected unit", span, "No_Protected_Types");

  let total: bigint | null = 0n;
  for (const operation of structure.operations) {
    checkProfile(survey, operation.profile, operation.span);
    if (operation.form !== "entry") continue;
    const count = entryCount(operation);
    total = total === null || count === null ? null : total + count;
    survey.limit("this entry", operation.span, isTask ? "Max_Task_Entries" : "Max_Protected_Entries", total);
  }

  const cpu = aspectExpression(type, "cpu");
  if (cpu !== null && staticValue(cpu) === null)
    survey.forbid("a CPU that is not static", cpu.span, "No_Dynamic_CPU_Assignment");
  if (cpu !== null && staticValue(cpu) === 0n) survey.forbid("this CPU", cpu.span, "No_Tasks_Unassigned_To_CPU");
  if (!isTask) return;
  if (type.aspects.has("interrupt_priority")) survey.forbid("this task", span, "No_Task_At_Interrupt_Priority");
  const priority = aspectExpression(type, "priority");
  if (priority !== null && staticValue(priority) === null) {
    survey.forbid("a priority that is not static", priority.span, "Static_Priorities");
  }
  const size = aspectExpression(type, "storage_size");
  if (size !== null && staticValue(size) === null) {
    survey.forbid(
      "a Storage_Size that is not static",
      size.span,
      "Static_Storage_Size",
      "No_Implicit_Heap_Allocations",
    );
  }
}

function checkType(survey: Survey, type: Type, span: Span): void {
  const structure = type.full?.structure ?? fullView(type);
  const components = [...(type.full?.discriminants ?? [])];
  checkSubtypeUse(survey, type.first, span);
  switch (structure.kind) {
    case "access-subprogram":
      survey.forbid("an access-to-subprogram type", span, "No_Access_Subprograms");
      break;
    case "access":
      checkIndication(survey, structure.designated, span);
      break;
    case "array":
      checkIndication(survey, structure.component, span);
      break;
    case "record":
      components.push(...flattenComponents(structure.components));
      break;
    case "task":
    case "protected":
      checkConcurrentType(survey, type, structure, span);
      components.push(...structure.components);
      break;
    default:
      break;
  }
  for (const component of components) {
    checkIndication(survey, component.subtype, component.span);
    if (component.default !== null) checkExpression(survey, component.default);
  }
}

function checkProfile(survey: Survey, profile: Profile, span: Span): void {
  for (const parameter of profile.parameters) {
    checkSubtypeUse(survey, parameter.subtype, parameter.span);
    if (parameter.initial !== null) checkExpression(survey, parameter.initial);
  }
  if (profile.result !== null) checkSubtypeUse(survey, profile.result, span);
}

function checkSubprogramBody(survey: Survey, body: SubprogramBody): void {
  checkProfile(survey, body.subprogram.profile, body.subprogram.span);
  survey.bodies.push(body);
  if (body.barrier !== null) {
    checkBarrier(survey, body.barrier);
    checkExpression(survey, body.barrier);
  }
  checkDeclarations(survey, body.declarations);
  checkHandled(survey, body.statements);
  survey.bodies.pop();
}

function checkActuals(survey: Survey, { formalPart, actuals, span }: Instance): void {
  for (const entity of formalPart.entities)
    if (entity.kind === "subtype") checkSubtypeUse(survey, entity.subtype, span);
  checkDeclarations(
    survey,
    actuals.filter(({ kind }) => kind === "object"),
  );
}

/** The restrictions are of the instance as its actuals make it. Those of the run-time's units are not looked into. */
function checkInstance(survey: Survey, unit: PackageEntity | SubprogramEntity, instance: Instance): void {
  const outer = survey.instance;
  checkActuals(survey, instance);
  if (isPredefinedRegion(instance.generic.formalPart)) return;
  survey.instance ??= instance.span;
  completeOwnUnit(survey.library, unit);
  if (unit.kind === "package") checkDeclarations(survey, [...unit.visible, ...unit.private]);
  if (unit.body !== null) checkDeclaration(survey, unit.body);
  survey.instance = outer;
}

function checkPackage(survey: Survey, entity: PackageEntity): void {
  if (entity.instance !== null) checkInstance(survey, entity, entity.instance);
  else if (entity.renames === null) checkDeclarations(survey, [...entity.visible, ...entity.private]);
}

function checkDeclaration(survey: Survey, declaration: Declaration): void {
  const { span } = declaration;
  switch (declaration.kind) {
    case "object":
      checkObject(survey, declaration.object, span);
      break;
    case "type":
      checkType(survey, declaration.type, span);
      break;
    case "subtype":
      checkIndication(survey, declaration.subtype.parent ?? declaration.subtype, span);
      break;
    case "subprogram": {
      const { profile, instance, body } = declaration.subprogram;
      if (instance === null) checkProfile(survey, profile, span);
      else checkInstance(survey, declaration.subprogram, instance);
      if (instance === null && body?.span === span) checkSubprogramBody(survey, body);
      break;
    }
    case "package":
      checkPackage(survey, declaration.package);
      break;
    case "generic":
      if (declaration.generic.renames !== null) break;
      if (declaration.generic.unit.kind === "package") checkPackage(survey, declaration.generic.unit);
      break;
    case "generic-body":
      if (declaration.generic.unit.body !== null) checkDeclaration(survey, declaration.generic.unit.body);
      break;
    case "subprogram-body":
      checkSubprogramBody(survey, declaration);
      break;
    case "package-body":
      checkDeclarations(survey, declaration.declarations);
      checkHandled(survey, declaration.statements);
      break;
    case "task-body": {
      const { isInTaskStatements } = survey;
      survey.bodies.push(declaration);
      checkDeclarations(survey, declaration.declarations);
      survey.isInTaskStatements = true;
      checkHandled(survey, declaration.statements);
      survey.isInTaskStatements = isInTaskStatements;
      survey.bodies.pop();
      break;
    }
    case "protected-body":
      checkDeclarations(survey, declaration.declarations);
      break;
    case "assert":
      checkExpression(survey, declaration.assertion.condition);
      break;
    case "exception":
    case "pool-aspect":
    case "suppress":
      break;
  }
}

export function checkDeclarations(survey: Survey, declarations: readonly Declaration[]): void {
  for (const declaration of declarations) checkDeclaration(survey, declaration);
}
