// Ranges and discrete ranges (RM 3.5, 3.6, 3.6.1).

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { isExpression, isRangeAttribute } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { rangeAttribute } from "../attributes/arrays.ts";
import type { Context } from "../checker.ts";
import { resolveSubtypeIndication } from "../declarations/index.ts";
import {
  constrainedSubtype,
  invalidExpression,
  isDiscrete,
  predicatesOf,
  type RangeConstraint,
  type Subtype,
  standard,
  viewFrom,
} from "../model/index.ts";
import { isStaticSubtype } from "../static/index.ts";
import { finishRange } from "./complete.ts";
import { convertImplicitly } from "./conversions.ts";
import { describeType, quote } from "./describe.ts";
import { accepts, acceptsType, ROOT_INTEGER, typesAmong, typesInScope, withoutRoot } from "./expected.ts";
import { beginResolution, isErroneous, isInvalid, type Resolution } from "./meanings.ts";
import { isName, meaningsOf, requireValues, resolve } from "./resolve.ts";

const NOT_A_RANGE = rule("E03306", "3.5(3)", "expected a range or a subtype, but {0} is neither");
const WRONG_RANGE_TYPE = rule("E03307", "3.6.1(4)", "expected a range of {0}, found one of {1}");
const NOT_DISCRETE = rule("E03308", "3.6(8)", "expected a discrete range, found one of {0}");
const NO_COMMON_TYPE = rule("E03309", "3.6(8)", "the bounds of this range have {0} discrete type in common");
const HAS_PREDICATE = rule("E03310", "3.2.4(26/3)", "`{0}` has a predicate, so it cannot be {1}");

/** Whether something that could be a value is a range or a subtype. */
export function isDiscreteRange(context: Resolution, node: syntax.DiscreteRange): boolean {
  if (!isExpression(node) || isRangeAttribute(node)) return true;
  return isName(node) && meaningsOf(context, node)[0].kind === "subtype";
}

const indications = new WeakMap<Resolution["meanings"], Map<syntax.DiscreteRange, Subtype>>();

/** A subtype mark, a subtype indication or a range attribute, each of which has one meaning in any context. */
export function rangeNamed(context: Resolution, node: syntax.Expression | syntax.SubtypeIndication): Subtype {
  const resolved = indications.get(context.meanings) ?? new Map<syntax.DiscreteRange, Subtype>();
  indications.set(context.meanings, resolved);
  const subtype = resolved.get(node) ?? resolveNamedRange(context, node);
  resolved.set(node, subtype);
  return subtype;
}

function resolveNamedRange(context: Resolution, node: syntax.Expression | syntax.SubtypeIndication): Subtype {
  if (node.kind === "subtype-indication") return resolveSubtypeIndication(context, node);
  if (isRangeAttribute(node)) return rangeAttribute(context, node);
  const meanings = meaningsOf(context, node);
  const named = meanings.find((meaning) => meaning.kind === "subtype");
  if (named !== undefined) return named.subtype;
  const hint = node.kind === "integer" ? `give both bounds, as in \`1 .. ${node.text}\`` : undefined;
  if (!isErroneous(meanings)) context.report(NOT_A_RANGE, node.span, { args: [quote(node.span)], hint });
  return standard.error.first;
}

export function acceptsRange(context: Resolution, node: syntax.DiscreteRange, expected: Subtype): boolean {
  if (node.kind === "range") return accepts(context, node.low, expected) && accepts(context, node.high, expected);
  return acceptsType(context.place, expected.type, rangeNamed(context, node).type);
}

/** A range of the type of the expected subtype, which need not be discrete. */
export function rangeOfType(context: Resolution, node: syntax.DiscreteRange, expected: Subtype): Subtype {
  const type = withoutRoot(expected.type);
  if (node.kind === "range") {
    const [low, high] = [node.low, node.high].map((bound) => resolve(context, bound, expected.type.base));
    return isInvalid(low) || isInvalid(high)
      ? standard.error.first
      : constrainedSubtype(type.base, { kind: "range", low, high }, node.span);
  }
  const subtype = rangeNamed(context, node);
  if (subtype.type === type || subtype.type === standard.error || type === standard.error) return subtype;
  context.report(WRONG_RANGE_TYPE, node.span, {
    args: [describeType(type, subtype.type), describeType(subtype.type, type)],
  });
  return standard.error.first;
}

/** RM 3.6(8, 18): the bounds give the type, and root_integer means Integer. */
function selfTypedRange(context: Resolution, node: syntax.Range): Subtype {
  const { place, report } = context;
  const bounds = [node.low, node.high];
  if (bounds.map((bound) => isErroneous(requireValues(context, bound))).includes(true)) return standard.error.first;
  const own = typesAmong(context, bounds);
  const common = (own.length > 0 ? own : typesInScope(place)).filter((type) =>
    bounds.every((bound) => accepts(context, bound, type.base)),
  );
  const discrete = common.filter((type) => isDiscrete(viewFrom(place, type)));
  if (discrete.includes(ROOT_INTEGER)) {
    const { base } = standard.integer;
    const [low, high] = bounds.map((bound) =>
      convertImplicitly(context, resolve(context, bound, ROOT_INTEGER.base), base),
    );
    return constrainedSubtype(base, { kind: "range", low, high }, node.span);
  }
  if (discrete.length === 1) return rangeOfType(context, node, discrete[0].base);
  if (discrete.length === 0 && common.length > 0) report(NOT_DISCRETE, node.span, { args: [describeType(common[0])] });
  else {
    const hint = "name the type, as in `T range Low .. High`";
    report(NO_COMMON_TYPE, node.span, { args: [discrete.length === 0 ? "no" : "more than one"], hint });
  }
  return standard.error.first;
}

export function discreteRange(context: Resolution, node: syntax.DiscreteRange, expected: Subtype | null): Subtype {
  if (expected !== null) return rangeOfType(context, node, expected);
  if (node.kind === "range") return selfTypedRange(context, node);
  const subtype = rangeNamed(context, node);
  if (subtype.type === standard.error || isDiscrete(viewFrom(context.place, subtype.type))) return subtype;
  context.report(NOT_DISCRETE, node.span, { args: [describeType(subtype.type)] });
  return standard.error.first;
}

/** RM 3.2.4(26-28). */
export function checkNoPredicate(context: Context, subtype: Subtype, span: Span, role: string): void {
  const [predicate] = predicatesOf(subtype);
  if (predicate !== undefined)
    context.report(HAS_PREDICATE, span, { args: [subtype.spelling ?? predicate.subtype.spelling ?? "", role] });
}

/** A loop or an aggregate can enumerate only the values of a static predicate on a static subtype. */
export function checkEnumerable(context: Context, subtype: Subtype, span: Span, role: string): void {
  if (!isStaticSubtype(subtype, context.place)) checkNoPredicate(context, subtype, span, `${role} unless it is static`);
}

/** With no expected subtype, a discrete subtype definition. */
export function resolveDiscreteRange(context: Context, node: syntax.DiscreteRange, expected: Subtype | null): Subtype {
  return finishRange(context, discreteRange(beginResolution(context), node, expected));
}

/** The range of a range constraint. */
export function resolveRange(outer: Context, node: syntax.Range | syntax.Expression, mark: Subtype): RangeConstraint {
  const context = beginResolution(outer);
  if (node.kind === "range") {
    const [low, high] = [node.low, node.high].map((bound) => resolve(context, bound, mark.type.base));
    return finishRange(context, { kind: "range", low, high });
  }
  const { constraint, type } = isRangeAttribute(node) ? rangeOfType(context, node, mark) : standard.error.first;
  if (!isRangeAttribute(node) && node.kind !== "error")
    context.report(NOT_A_RANGE, node.span, { args: [quote(node.span)] });
  if (type !== standard.error && constraint !== null) return finishRange(context, constraint as RangeConstraint);
  return { kind: "range", low: invalidExpression(node.span), high: invalidExpression(node.span) };
}
