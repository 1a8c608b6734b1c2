// Controlling operands, and where the tag of a dispatching call comes from (RM 3.9.2, 3.9.3).

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { enclosingAspect } from "../aspects/index.ts";
import type { Context } from "../checker.ts";
import {
  type Call,
  type Expression,
  fullView,
  hasControllingResult,
  isClassWide,
  isTagged,
  type ObjectEntity,
  operandType,
  type SubprogramEntity,
  type Type,
} from "../model/index.ts";
import { isInvalid } from "./meanings.ts";
import { operandsOf, resultsOf } from "./operands.ts";

const MIXED_TAGS = rule(
  "E03302",
  "3.9.2(8)",
  "the controlling operands must be all statically or all dynamically tagged",
);
const ABSTRACT_CALL = rule("E03303", "3.9.3(7)", "a call of the abstract subprogram `{0}` must dispatch");

export type Taggedness = "static" | "dynamic" | "indeterminate";

/** RM 3.9.2(2). */
export function isControllingParameter(subprogram: SubprogramEntity, parameter: ObjectEntity): boolean {
  return subprogram.controllingType !== null && operandType(parameter.subtype) === subprogram.controllingType;
}

export function controllingArguments({ target, arguments: actuals }: Call): Expression[] {
  if (target.kind !== "subprogram" || target.subprogram.controllingType === null) return [];
  const { subprogram } = target;
  return actuals.filter((_, at) => isControllingParameter(subprogram, subprogram.profile.parameters[at]));
}

function combined(operands: readonly Expression[]): Taggedness {
  const kinds = operands.map(taggedness);
  return kinds.includes("dynamic") ? "dynamic" : kinds.includes("static") ? "static" : "indeterminate";
}

/** RM 3.9.2(3-6). Of an access value, it is that of the designated object. Anything untagged is "static". */
export function taggedness(expression: Expression): Taggedness {
  const ofType = (type: Type): Taggedness => (isClassWide(type) ? "dynamic" : "static");
  switch (expression.kind) {
    case "parenthesized":
    case "qualified":
    case "declare":
    case "if":
    case "case":
      return isClassWide(expression.subtype.type) ? "dynamic" : combined(resultsOf(expression));
    case "call": {
      const { target } = expression;
      if (target.kind === "subprogram" && hasControllingResult(target.subprogram))
        return combined(controllingArguments(expression));
      break;
    }
    case "raise":
    case "null":
    case "invalid":
      return "indeterminate";
    case "conversion":
      if (expression.isExplicit || expression.operand.kind !== "call") break;
      if (taggedness(expression.operand) === "indeterminate") return "indeterminate";
      break;
    case "allocator":
      return ofType(expression.allocated.type);
    case "dereference":
      if (expression.pointer.kind === "call") return taggedness(expression.pointer);
      break;
    case "attribute": {
      const { name, prefix } = expression;
      if (name.endsWith("access") && prefix.kind === "value") return taggedness(prefix.value);
      if (name === "input" && !isClassWide(expression.subtype.type) && isTagged(null, expression.subtype.type))
        return "indeterminate";
      break;
    }
  }
  const view = fullView(expression.subtype.type);
  return ofType(view.kind === "access" ? view.designated.type : expression.subtype.type);
}

export function checkSameTaggedness(context: Context, operands: readonly Expression[], span: Span): void {
  const kinds = operands.map(taggedness);
  if (!kinds.includes("static") || !kinds.includes("dynamic")) return;
  const notes = (["static", "dynamic"] as const).map((kind) => ({
    span: operands[kinds.indexOf(kind)].span,
    text: `this one is ${kind}ally tagged`,
  }));
  context.report(MIXED_TAGS, span, { notes });
}

export function checkControllingOperands(context: Context, call: Call): void {
  checkSameTaggedness(context, controllingArguments(call), call.span);
}

/** `hasTag` says that the context gives a tag-indeterminate expression its tag at run time (RM 3.9.2(18)). */
export function checkAbstractCalls(context: Context, expression: Expression, hasTag: boolean): void {
  let controlling: readonly Expression[] = [];
  let passesTag = hasTag;
  if (expression.kind === "call" && expression.target.kind === "subprogram") {
    const { subprogram } = expression.target;
    controlling = controllingArguments(expression);
    const kind = combined(controlling);
    passesTag = kind === "dynamic" || (kind === "indeterminate" && hasTag && hasControllingResult(subprogram));
    // A class-wide contract is about a notional descendant, which is not abstract (RM 6.1.1(7)).
    const isInherited = subprogram.isAbstract && enclosingAspect(context.place)?.name.endsWith("'class");
    if (subprogram.isAbstract && !passesTag && !isInherited && !controlling.some(isInvalid)) {
      const hint = "a controlling operand must be of a class-wide type";
      context.report(ABSTRACT_CALL, expression.span, { args: [subprogram.spelling], hint });
    }
  } else if (expression.kind === "operation" && (expression.operator === "=" || expression.operator === "/=")) {
    controlling = expression.operands;
    passesTag = combined(controlling) === "dynamic";
  } else if (["parenthesized", "qualified", "if", "case", "declare", "dereference"].includes(expression.kind)) {
    controlling = operandsOf(expression);
  } else if (expression.kind === "conversion" && !expression.isExplicit) controlling = [expression.operand];
  for (const operand of operandsOf(expression))
    checkAbstractCalls(context, operand, passesTag && controlling.includes(operand));
}
