// Unconstrained arrays with a fixed lower bound, `Low .. <>`: an extension of GNAT's.

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { fixedLowerBoundOf } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { callAttribute } from "../attributes/index.ts";
import type { Context } from "../checker.ts";
import { resolveDiscreteRange, resolveExpression } from "../expressions/index.ts";
import {
  constrainedSubtype,
  constraintOf,
  fixedLowerBoundsOf,
  newSubtype,
  type Subtype,
  standard,
  viewFrom,
} from "../model/index.ts";
import { describeValue, staticDiscreteRange, staticInteger } from "../static/index.ts";

const MIXED_INDICES = rule("E03130", "", "either every index of this constraint has a fixed lower bound, or none has");
const WRONG_LOWER_BOUND = rule("E03129", "", "the lower bound of `{0}` is fixed, and must be {1}");

/** `Low .. <>` as the range from there to the last value of the index. Null for any other node. */
export function resolveOpenRange(context: Context, node: syntax.DiscreteRange, expected: Subtype): Subtype | null {
  const bound = fixedLowerBoundOf(node);
  if (bound === null) return null;
  const { span } = node;
  const index = node.kind === "subtype-indication" ? resolveDiscreteRange(context, node.mark, expected) : expected;
  const low = resolveExpression(context, bound, index.type.base);
  if (low.subtype.type === standard.error) return index;
  const high = { ...callAttribute("last", index, [], span), subtype: index.type.base };
  return constrainedSubtype(index, { kind: "range", low, high }, span);
}

export function withFixedLowerBounds(mark: Subtype, ranges: readonly (Subtype | null)[], span: Span): Subtype {
  const subtype = newSubtype(mark.type, mark, null, span);
  subtype.fixedLowerBounds = ranges;
  return subtype;
}

/** The subtype that `Mark (Low .. <>)` defines. Null if the constraint is of another form. */
export function resolveOpenConstraint(
  context: Context,
  node: syntax.CompositeConstraint,
  mark: Subtype,
): Subtype | null {
  const view = viewFrom(context.place, mark.type);
  if (view.kind !== "array" || constraintOf(mark) !== null || node.associations.length !== view.indices.length)
    return null;
  const ranges = node.associations.map(({ value }, at) =>
    value.kind === "box" ? null : resolveOpenRange(context, value, view.indices[at]),
  );
  const open = ranges.filter((range) => range !== null);
  if (open.length === 0) return null;
  if (open.length < ranges.length) {
    context.report(MIXED_INDICES, node.span);
    return standard.error.first;
  }
  checkLowerBounds(context, mark, open, node.span);
  return withFixedLowerBounds(mark, open, node.span);
}

function staticLowerBound(range: Subtype): bigint | null {
  const constraint = constraintOf(range);
  return constraint?.kind === "range" ? staticInteger(constraint.low) : (staticDiscreteRange(range)?.low ?? null);
}

/** Where either bound is not static, this is checked when the constraint is elaborated. */
export function checkLowerBounds(context: Context, mark: Subtype, ranges: readonly Subtype[], span: Span): void {
  fixedLowerBoundsOf(mark)?.forEach((fixed, at) => {
    const [wanted, given] = [fixed && staticLowerBound(fixed), staticLowerBound(ranges[at])];
    if (wanted === null || given === null || wanted === given) return;
    context.report(WRONG_LOWER_BOUND, span, {
      args: [mark.spelling ?? mark.type.spelling, describeValue(ranges[at].type, wanted)],
    });
  });
}
