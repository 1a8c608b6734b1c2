// The attributes First, Last, Length and Range (RM 3.5, 3.6.2).

import { rule } from "../../source/diagnostics.ts";
import type * as syntax from "../../syntax/tree.ts";
import { resolveStatic } from "../expressions/complete.ts";
import { erroneous, known, type Meaning, type Resolution } from "../expressions/meanings.ts";
import { checkNoPredicate } from "../expressions/ranges.ts";
import {
  type AttributePrefix,
  constrainedSubtype,
  constraintOf,
  isConstrained,
  isScalar,
  type Structure,
  type Subtype,
  standard,
  viewFrom,
} from "../model/index.ts";
import { staticInteger } from "../static/index.ts";
import { positionalArguments, requirePrefix } from "./index.ts";
import { aSubtype, aValue, either, type PrefixRule, subtypeOfPrefix } from "./prefixes.ts";

const BAD_DIMENSION = rule("E03324", "3.6.2(1)", "the dimension must be from 1 to {0}");
const SCALAR_DIMENSION = rule("E03325", "3.5(11)", "a scalar subtype has no dimensions");

function boundsRule(name: string): PrefixRule {
  const isArray = ({ kind }: Structure): boolean => kind === "array";
  const constrained = aSubtype(
    "a constrained array subtype",
    (view, subtype, place) => isArray(view) && isConstrained(place, subtype),
  );
  const arrays = either(aValue("an array", isArray, true), constrained);
  return name === "length" ? arrays : either(aSubtype("a scalar subtype", isScalar), arrays);
}

interface Bounds {
  readonly prefix: AttributePrefix;
  readonly dimension: number;
  /** The index subtype, or the scalar subtype. */
  readonly index: Subtype;
}

function resolveBounds(context: Resolution, node: syntax.Attribute, call: syntax.Apply | null): Bounds | null {
  const { name } = node.designator;
  const prefix = requirePrefix(context, node, boundsRule(name), "3.6.2(2/1)");
  if (prefix === null) return null;
  const subtype = subtypeOfPrefix(prefix);
  const view = viewFrom(context.place, subtype.type);
  if (view.kind !== "array") {
    checkNoPredicate(context, subtype, node.span, `the prefix of \`${node.designator.spelling}\``);
    if (call !== null) context.report(SCALAR_DIMENSION, call.span);
    return { prefix, dimension: 0, index: subtype };
  }
  if (call === null) return { prefix, dimension: 0, index: view.indices[0] };
  const [argument] = positionalArguments(context, node, call, 1) ?? [];
  const value = argument === undefined ? null : staticInteger(resolveStatic(context, argument, "integer"));
  if (value === null) return null;
  if (value >= 1n && value <= view.indices.length)
    return { prefix, dimension: Number(value) - 1, index: view.indices[Number(value) - 1] };
  context.report(BAD_DIMENSION, argument.span, { args: [`${view.indices.length}`] });
  return null;
}

export function boundMeanings(
  context: Resolution,
  node: syntax.Attribute,
  call: syntax.Apply | null,
): readonly Meaning[] {
  const { span } = call ?? node;
  const { name } = node.designator;
  const bounds = resolveBounds(context, node, call);
  if (bounds === null) return erroneous(span);
  const { prefix, dimension, index } = bounds;
  const subtype = name === "length" ? standard.universalInteger.base : index.type.base;
  return [known({ kind: "attribute", span, subtype, name, prefix, arguments: [], dimension })];
}

/** `Prefix'Range` or `Prefix'Range (N)`, as a discrete range. */
export function rangeAttribute(context: Resolution, node: syntax.Expression): Subtype {
  const call = node.kind === "apply" ? node : null;
  const bounds = resolveBounds(context, (call?.prefix ?? node) as syntax.Attribute, call);
  if (bounds === null || bounds.index.type === standard.error) return standard.error.first;
  const { prefix, dimension, index } = bounds;
  const { base } = index.type;
  if (prefix.kind === "value")
    return constrainedSubtype(base, { kind: "array-range", array: prefix.value, dimension }, node.span);
  const constraint = constraintOf(subtypeOfPrefix(prefix));
  const subtype = constraint?.kind === "index" ? constraint.ranges[dimension] : index;
  return constrainedSubtype(base, { kind: "subtype-range", subtype }, node.span);
}
