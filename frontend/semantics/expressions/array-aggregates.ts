// Array aggregates (RM 4.3.3).

import { NOT_SUPPORTED, rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import {
  type ArrayAssociation,
  type ArrayStructure,
  constraintOf,
  type Expression,
  invalidExpression,
  isCharacter,
  type ObjectEntity,
  type Subtype,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { difference, valuesOfChoice } from "../static/index.ts";
import {
  type CoveredChoice,
  checkDisjoint,
  checkOthersIsLast,
  describeSet,
  isInvalidChoice,
  resolveChoice,
} from "./choices.ts";
import { withinExpression } from "./conditionals.ts";
import { declareLoopParameter } from "./iteration.ts";
import { buildString } from "./literals.ts";
import type { Resolution } from "./meanings.ts";
import { checkEnumerable } from "./ranges.ts";
import { resolveInitializer } from "./resolve.ts";

const MIXED_FORMS = rule("E04335", "4.3.3(2)", "an array aggregate is positional or named, but for a last `others`");
const NO_BOUNDS = rule("E04336", "4.3.3(10)", "`others` needs bounds, and nothing here gives the aggregate any");
const NOT_ALONE = rule(
  "E04337",
  "4.3.3(17/3)",
  "a choice that is not static, or is a null range, must be the only one",
);
const GAP = rule("E04338", "4.3.3(18/3)", "the aggregate has no value for {0}");
const NOT_SUBAGGREGATE = rule("E04339", "4.3.3(6)", "the array has {0} dimensions, so this must be a subaggregate");

const NULL_RECORD = rule("E04341", "4.3.3(2)", "`null record` is not an aggregate of an array type");

interface ArrayShape {
  readonly type: Type;
  readonly view: ArrayStructure;
  /** Whether there is an applicable index constraint. */
  readonly hasBounds: boolean;
}

export function buildArrayAggregate(
  context: Resolution,
  node: syntax.Aggregate,
  target: Subtype,
  view: ArrayStructure,
): Expression {
  return buildDimension(context, node, { type: target.type, view, hasBounds: constraintOf(target) !== null }, 0);
}

function buildPart(context: Resolution, node: syntax.Expression, shape: ArrayShape, dimension: number): Expression {
  const { type, view } = shape;
  const { length } = view.indices;
  if (dimension === length) return resolveInitializer(context, node, view.component);
  if (node.kind === "aggregate" && node.ancestor === null) return buildDimension(context, node, shape, dimension);
  if (node.kind === "string" && dimension === length - 1 && isCharacter(viewFrom(context.place, view.component.type))) {
    return buildString(context, node, type, view.component.type);
  }
  if (node.kind !== "error") context.report(NOT_SUBAGGREGATE, node.span, { args: [`${length}`] });
  return invalidExpression(node.span);
}

/** A named association, which may be an iterated one. */
export function arrayAssociation(
  context: Resolution,
  association: syntax.Association,
  index: Subtype,
  buildValue: (context: Resolution, node: syntax.Expression) => Expression,
): ArrayAssociation {
  const { iterator, value: node } = association;
  if (iterator !== null && (iterator.kind === "for-of" || iterator.filter !== null)) {
    const form = iterator.kind === "for-of" ? "`for ... of`" : "a filter";
    context.report(NOT_SUPPORTED, iterator.span, { args: [`${form} in an array aggregate`] });
    const value = invalidExpression(iterator.span);
    return { choices: [{ kind: "value", span: iterator.span, value }], parameter: null, value };
  }
  const choices = association.choices.map((choice) => resolveChoice(context, choice, index));
  let [inner, parameter]: [Resolution, ObjectEntity | null] = [context, null];
  if (iterator !== null) {
    inner = withinExpression(context);
    parameter = declareLoopParameter(inner, iterator.name, index);
  }
  if (node.kind === "box") return { choices, parameter, value: null };

  return { choices, parameter, value: isExpression(node) ? buildValue(inner, node) : invalidExpression(node.span) };
}

function buildDimension(context: Resolution, node: syntax.Aggregate, shape: ArrayShape, dimension: number): Expression {
  const { report } = context;
  const { associations, span } = node;
  const index = shape.view.indices[dimension];
  const buildValue = (inner: Resolution, value: syntax.Expression): Expression =>
    buildPart(inner, value, shape, dimension + 1);
  if (associations.length === 0 && !node.isBracketed) report(NULL_RECORD, span);
  const positional: Expression[] = [];
  const named: ArrayAssociation[] = [];
  for (const association of associations) {
    const { choices, value, iterator } = association;
    const isPositional = choices.length === 0 && iterator === null;
    if (isPositional ? named.length > 0 : positional.length > 0 && choices[0]?.kind !== "others") {
      if (!isPositional) report(MIXED_FORMS, association.span); // The parser has reported the other order.
      return invalidExpression(span);
    }
    if (!isPositional) named.push(arrayAssociation(context, association, index, buildValue));
    else positional.push(isExpression(value) ? buildValue(context, value) : invalidExpression(value.span));
    if (value.kind === "box" && dimension < shape.view.indices.length - 1) {
      report(NOT_SUBAGGREGATE, value.span, { args: [`${shape.view.indices.length}`] });
    }
  }
  checkChoices(context, named, shape, index, span);
  return { kind: "array-aggregate", span, subtype: shape.type.base, dimension, positional, named };
}

function checkChoices(
  context: Context,
  named: readonly ArrayAssociation[],
  shape: ArrayShape,
  index: Subtype,
  span: Span,
): void {
  const { place, report } = context;
  const choices = named.flatMap((association) => association.choices);
  checkOthersIsLast(
    context,
    named.map((association) => association.choices),
  );
  const others = choices.find(({ kind }) => kind === "others");
  if (others !== undefined && !shape.hasBounds) {
    report(NO_BOUNDS, others.span, {
      hint: "qualify it with a constrained subtype, or write the range of the indices",
    });
  }
  if (choices.some(isInvalidChoice) || index.type === standard.error) return;
  const covered: CoveredChoice[] = [];
  for (const choice of choices) {
    if (choice.kind === "others") continue;
    if (choice.kind === "subtype") checkEnumerable(context, choice.subtype, choice.span, "a choice of an aggregate");
    const values = valuesOfChoice(choice, place);
    if (values !== null && values.length > 0) covered.push({ span: choice.span, values });
    else if (choices.length > 1) {
      report(NOT_ALONE, choice.span);
      return;
    }
  }
  const all = checkDisjoint(context, index.type, covered);
  if (others !== undefined || all.length < 2) return;
  const gaps = difference([{ low: all[0].low, high: all[all.length - 1].high }], all);
  report(GAP, span, { args: [describeSet(index.type, gaps)] });
}
