// The restrictions on allocators, attributes, the names of certain subprograms, and the uses of types (RM D.7, H.4).

import { hasControlledPart, hasProtectedPart, hasTaskPart } from "../../layout/index.ts";
import type { Span } from "../../source/source-file.ts";
import {
  type Allocator,
  type Attribute,
  type Call,
  type Callee,
  type Expression,
  expandedName,
  forEachExpression,
  fullView,
  isAnonymousAccess,
  levelOf,
  type Subtype,
  typeSpecifying,
} from "../model/index.ts";
import { isPredefinedRegion, type Survey } from "./survey.ts";

const RESTRICTIONS_OF_SUBPROGRAMS: Readonly<Record<string, string>> = {
  "Ada.Task_Identification.Abort_Task": "No_Abort_Statements",
  "Ada.Task_Termination.Set_Specific_Handler": "No_Specific_Termination_Handlers",
  "Ada.Task_Termination.Specific_Handler": "No_Specific_Termination_Handlers",
  "Ada.Interrupts.Is_Reserved": "No_Dynamic_Attachment",
  "Ada.Interrupts.Is_Attached": "No_Dynamic_Attachment",
  "Ada.Interrupts.Current_Handler": "No_Dynamic_Attachment",
  "Ada.Interrupts.Attach_Handler": "No_Dynamic_Attachment",
  "Ada.Interrupts.Exchange_Handler": "No_Dynamic_Attachment",
  "Ada.Interrupts.Detach_Handler": "No_Dynamic_Attachment",
  "Ada.Interrupts.Reference": "No_Dynamic_Attachment",
};

/** A subtype that a declaration names. */
export function checkSubtypeUse(survey: Survey, { type }: Subtype, span: Span): void {
  const view = fullView(type);
  if (type.specific !== null) survey.forbid(`\`${type.spelling}\``, span, "No_Dispatch");
  if (type.partial !== null) return;
  if (view.kind === "float") survey.forbid("a floating point type", span, "No_Floating_Point");
  if (view.kind === "fixed") survey.forbid("a fixed point type", span, "No_Fixed_Point");
  if (!isAnonymousAccess(type)) return;
  if (view.kind === "access") checkSubtypeUse(survey, view.designated, span);
  else survey.forbid("an access-to-subprogram type", span, "No_Access_Subprograms");
}

function checkCallee(survey: Survey, callee: Callee, span: Span): void {
  if (!("subprogram" in callee) || !isPredefinedRegion(callee.subprogram.region)) return;
  const name = expandedName(callee.subprogram);
  const restriction = RESTRICTIONS_OF_SUBPROGRAMS[name];
  if (restriction !== undefined) survey.forbid(`\`${name}\``, span, restriction);
  if (
    name === "Ada.Real_Time.Timing_Events.Set_Handler" &&
    callee.subprogram.profile.parameters[1].name === "in_time"
  ) {
    survey.forbid("`Set_Handler` with a Time_Span", span, "No_Relative_Delay");
  }
}

function allocatorsAmong(expressions: readonly Expression[]): Expression[] {
  return expressions.filter(({ kind, subtype }) => kind === "allocator" && isAnonymousAccess(subtype.type));
}

/** The values of a discriminant constraint, or of the discriminants in an aggregate. */
export function checkAllocatedDiscriminants(survey: Survey, values: readonly Expression[]): void {
  for (const { span } of allocatorsAmong(values)) survey.forbid("a coextension", span, "No_Coextensions");
}

function checkCall(survey: Survey, call: Call): void {
  checkCallee(survey, call.target, call.span);
  for (const { span } of allocatorsAmong(call.arguments)) {
    survey.forbid("an allocator as an access parameter", span, "No_Access_Parameter_Allocators");
  }
}

function checkAllocator(survey: Survey, { span, subtype, allocated }: Allocator): void {
  const { type } = allocated;
  const [outermost] = survey.bodies;
  survey.forbid("an allocator", span, "No_Allocators");
  if (outermost !== undefined) survey.forbid("an allocator within a body", span, "No_Local_Allocators");
  if (isAnonymousAccess(subtype.type)) survey.forbid("an anonymous allocator", span, "No_Anonymous_Allocators");
  if (hasProtectedPart(type)) survey.forbid("allocating a protected object", span, "No_Protected_Type_Allocators");
  if (hasTaskPart(type)) {
    survey.forbid("allocating a task", span, "No_Task_Allocators");
    survey.limit("allocating a task", span, "Max_Tasks", 1n);
  }
  if (levelOf(subtype.type.region) > 0) {
    if (hasTaskPart(type)) survey.forbid("a task that is not at library level", span, "No_Task_Hierarchy");
    if (hasControlledPart(type)) survey.forbid("this allocator", span, "No_Nested_Finalization");
  }
  if (typeSpecifying(subtype.type, "storage_pool") !== null || subtype.type.isFormal) return;
  survey.forbid("this allocator", span, "No_Standard_Storage_Pools");
  const mayBeMain =
    outermost?.kind === "subprogram-body" &&
    outermost.subprogram === survey.unit.entity &&
    outermost.subprogram.profile.parameters.length === 0;
  if (mayBeMain || survey.isInTaskStatements) {
    survey.forbid("this allocator", span, "No_Standard_Allocators_After_Elaboration");
  }
}

function checkAttribute(survey: Survey, { name, prefix, span }: Attribute): void {
  if (name === "unchecked_access") survey.forbid("'Unchecked_Access", span, "No_Unchecked_Access");
  if (name === "priority") survey.forbid("'Priority", span, "No_Dynamic_Priorities");
  if (prefix.kind === "callee") checkCallee(survey, prefix.callee, span);
}

export function checkExpression(survey: Survey, root: Expression): void {
  forEachExpression(root, (expression) => {
    const { span } = expression;
    switch (expression.kind) {
      case "call":
        checkCall(survey, expression);
        break;
      case "allocator":
        checkAllocator(survey, expression);
        break;
      case "attribute":
        checkAttribute(survey, expression);
        break;
      case "raise":
        survey.forbid("a raise expression", span, "No_Exceptions");
        break;
      case "conversion":
      case "qualified":
        if (expression.kind === "qualified" || expression.isExplicit) checkSubtypeUse(survey, expression.subtype, span);
        break;
      case "record-aggregate":
        checkAllocatedDiscriminants(
          survey,
          expression.associations.flatMap(({ component, value }) => (component.isDiscriminant && value ? [value] : [])),
        );
        break;
      default:
        break;
    }
  });
}
