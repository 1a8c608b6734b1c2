// Explicit and implicit type conversions, and qualified expressions (RM 4.6, 4.7, 8.6(27.1)).

import { rule, warningRule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { isSubtypeConformant, resolveMarkOfOtherType } from "../declarations/index.ts";
import {
  type ArrayStructure,
  ancestorsOf,
  type Conversion,
  componentsOf,
  covers,
  type Expression,
  fullView,
  inheritsFlag,
  invalidExpression,
  isAccess,
  isAnonymousAccess,
  isClassWide,
  isDescendant,
  isDiscrete,
  isInterface,
  isLimited,
  isNumeric,
  isTagged,
  type Mode,
  type Place,
  type Region,
  regionEncloses,
  rootOf,
  type Subtype,
  standard,
  type Type,
  typeSpecifying,
  viewFrom,
} from "../model/index.ts";
import { isFormalDescendant, isUniversal, staticallyMatch } from "../static/index.ts";
import {
  aliasedActualsOf,
  isStaticallyDeeper,
  objectAccessibility,
  pointerAccessibility,
  staticLimitOf,
  typeAccessibility,
} from "./accessibility.ts";
import { buildConditional } from "./conditionals.ts";
import { describeType } from "./describe.ts";
import { taggedness } from "./dispatching.ts";
import { withoutRoot } from "./expected.ts";
import { isInvalid, type Resolution, type TypedValue, typed, type Value } from "./meanings.ts";
import { canBeViewedAs } from "./objects.ts";
import { resultsOf } from "./operands.ts";
import { buildAlone, choose, resolve, resolveUnconverted } from "./resolve.ts";

const NOT_CONVERTIBLE = rule("E04321", "4.6(24/3)", "{0} cannot be converted to {1}");
const NEEDS_CONVERSION = warningRule("W08301", "8.6(28)", "standard Ada needs an explicit conversion to `{0}` here");
const DYNAMIC_TAG = rule("E03304", "3.9.2(9/1)", "a dynamically tagged value cannot stand for one of the specific {0}");
const BAD_ACCESS_CONVERSION = rule("E04322", "4.6(24.11/2)", "this access value cannot be converted to {0}");
const BAD_VIEW_CONVERSION = rule("E04317", "4.6(8/2)", "a variable of {0} cannot be viewed as one of {1}");

export function convert(operand: Expression, subtype: Subtype, isExplicit: boolean, span = operand.span): Expression {
  return { kind: "conversion", span, subtype, operand, isExplicit };
}

/** Makes a resolved expression one of its expected type. A controlling operand may be dynamically tagged. */
export function convertImplicitly(
  context: Context,
  value: Expression,
  target: Subtype,
  isControlling = false,
): Expression {
  const { place, report } = context;
  const [source, type] = [value.subtype.type, withoutRoot(target.type)];
  if (source === standard.error || type === standard.error) return value;
  const view = viewFrom(place, type);
  const operand = view.kind === "access" && isAnonymousAccess(type) ? view.designated.type : type;
  if (!isClassWide(operand) && isTagged(place, operand) && taggedness(value) === "dynamic") {
    if (isControlling) return value;
    report(DYNAMIC_TAG, value.span, { args: [describeType(operand)], hint: `convert it to \`${operand.spelling}\`` });
  }
  if (source === type) return value;
  if (view.kind === "access-subprogram" && view.anonymous === null && value.kind === "selected") {
    report(NEEDS_CONVERSION, value.span, { args: [type.spelling] });
  }
  if (isAccess(view)) {
    const reason = whyNotImplicit(place, value, type) ?? whyAccessNotConvertible(place, value, target);
    if (reason !== null) report(BAD_ACCESS_CONVERSION, value.span, { args: [describeType(type)], hint: reason });
  }
  return convert(value, type.base, false);
}

/** RM 8.6(27.1-27.3). */
function whyNotImplicit(place: Place, value: Expression, target: Type): string | null {
  const [from, to] = [viewFrom(place, value.subtype.type), viewFrom(place, target)];
  if (isAnonymousAccess(target) || from.kind !== "access" || to.kind !== "access") return null;
  if (!covers(place, to.designated.type, from.designated.type))
    return "it needs an explicit conversion, which checks the tag";
  return pointerAccessibility(value).kind === "dynamic"
    ? "it needs an explicit conversion, which checks accessibility"
    : null;
}

function whyAccessNotConvertible(place: Place, value: Expression, target: Subtype): string | null {
  const source = value.subtype.type;
  const reason = whyAccessTypesDiffer(place, source, target.type) ?? whyTooDeep(value, target.type);
  if (reason !== null) return reason;
  const isSubprogram = viewFrom(place, source).kind === "access-subprogram" && !isAnonymousAccess(source);
  const escapes =
    isSubprogram && staticLimitOf(target.type) !== null && leavesGenericBody(place, source.region, target.type);
  return escapes ? "its type is declared in a generic body, and the target type outside" : null;
}

function whyTooDeep(value: Expression, target: Type): string | null {
  const source = value.subtype.type;
  // The master of a call that is converted is that of the target type (RM 3.10.2(10.3)).
  const levels = resultsOf(value).flatMap((result) =>
    result.kind === "call" && isAnonymousAccess(source)
      ? aliasedActualsOf(result).map(objectAccessibility)
      : [pointerAccessibility(result)],
  );
  const limit = staticLimitOf(target);
  const isResult = typeAccessibility(target).kind === "result" && value.kind === "call";
  const isTooDeep =
    !isResult && !isFormalDescendant(source) && levels.some((level) => isStaticallyDeeper(level, limit));
  return isTooDeep ? "what it designates may not live as long as that type (RM 3.10.2)" : null;
}

/** The part of the rules on a conversion that the actuals of an instance can break. */
export function recheckConversion(context: Context, { operand, subtype: { type }, span }: Conversion): void {
  const isUnrelated = isAccess(fullView(type)) && rootOf(type) !== rootOf(operand.subtype.type);
  const hint = isUnrelated ? whyTooDeep(operand, type) : null;
  if (hint !== null) context.report(BAD_ACCESS_CONVERSION, span, { args: [describeType(type)], hint });
}

function hasSubcomponent(place: Place, type: Type, test: (part: Type) => boolean): boolean {
  const view = viewFrom(place, type);
  const parts = view.kind === "array" ? [view.component] : componentsOf(place, type).map(({ subtype }) => subtype);
  return parts.some((part) => test(part.type) || hasSubcomponent(place, part.type, test));
}

/** The further rules for a view conversion of an untagged type (RM 4.6(8, 24.8, 24.9), 6.4.1(5.1)). */
export function checkViewConversion(context: Context, { operand, subtype, span }: Conversion, mode: Mode): void {
  const { place } = context;
  const [source, target] = [operand.subtype.type, subtype.type];
  if (isTagged(place, target) || isUniversal(source)) return;
  const [from, to] = [viewFrom(place, source), viewFrom(place, target)];
  const areRelated = haveCommonAncestor(place, source, target);
  const hasDefault = (type: Type): boolean => typeSpecifying(type, "default_value") !== null;
  const isByReference = (part: Type): boolean =>
    isTagged(place, part) || viewFrom(place, part).kind === "partial" || inheritsFlag(part, "volatile");
  let hint: string | null = null;
  if (whyNotConvertible(place, target, source) !== null) hint = "the value could not be converted back";
  else if (mode === "out" && hasDefault(target) && !(areRelated && hasDefault(source)))
    hint = "the operand must be of a related type with a Default_Value too";
  else if (from.kind === "array" && to.kind === "array" && !areRelated) {
    if (from.hasAliasedComponents !== to.hasAliasedComponents) hint = "only one of the types has aliased components";
    else if (hasSubcomponent(place, source, isByReference))
      hint = "the array has a tagged, private or volatile subcomponent";
  }
  if (hint !== null)
    context.report(BAD_VIEW_CONVERSION, span, { args: [describeType(source), describeType(target)], hint });
}

/** The formal parts of the generic units that enclose a generic body which the place is in (RM 3.10.2(32)). */
export function genericUnitsAroundBody(place: Place): Region[] {
  const units: Region[] = [];
  for (let at: Region | null = genericBodiesAround(place)[0] ?? null; at !== null; at = at.parent) {
    if (at.kind === "formal-part") units.push(at);
  }
  return units;
}

function leavesGenericBody(place: Place, declared: Region, target: Type): boolean {
  return genericBodiesAround(place).some(
    (body) => regionEncloses(body, declared) && !regionEncloses(body, rootOf(target).region),
  );
}

/** The bodies of the generic units that the place is in. */
function genericBodiesAround(place: Place): Region[] {
  const bodies: Region[] = [];
  for (let at: Place | null = place; at !== null; at = at.outer) {
    const { kind, owner } = at.region;
    const isGeneric = (owner?.kind === "package" || owner?.kind === "subprogram") && owner.generic !== null;
    if (isGeneric && (kind === "package-body" || kind === "subprogram-body")) bodies.push(at.region);
  }
  return bodies;
}

/** RM 4.6(24.11-24.21), accessibility aside. */
function whyAccessTypesDiffer(place: Place, source: Type, target: Type): string | null {
  const [from, to] = [viewFrom(place, source), viewFrom(place, target)];
  if (from.kind === "access-subprogram" && to.kind === "access-subprogram") {
    const conforms = from.isProtected === to.isProtected && isSubtypeConformant(from.profile, to.profile);
    return conforms ? null : "the designated profiles are not subtype conformant";
  }
  if (from.kind !== "access" || to.kind !== "access")
    return "both must be access-to-object types, or both access-to-subprogram types";
  if (to.mode === "pool") return `\`${target.spelling}\` is pool-specific: it is not declared with \`access all\``;
  if (from.mode === "constant" && to.mode !== "constant") return "it would give a variable view of a constant";
  const [given, wanted] = [from.designated, to.designated];
  if (given.type === standard.error || wanted.type === standard.error) return null;
  if (isTagged(place, wanted.type))
    return isConvertible(place, wanted, given) ? null : "the designated types are not convertible";
  if (given.type !== wanted.type) return "the designated types differ";
  return canBeViewedAs(place, given, wanted) ? null : "the designated subtypes do not statically match";
}

function whyTaggedDiffer(place: Place, source: Type, target: Type): string | null {
  if (isDescendant(place, source, target) || covers(place, source, target)) return null;
  if (isClassWide(source) && isClassWide(target) && (isInterface(place, source) || isInterface(place, target)))
    return null;
  return isDescendant(place, target, source)
    ? "only a class-wide value can be converted to a descendant"
    : "neither descends from the other";
}

function whyArraysDiffer(place: Place, source: Type, target: Type): string | null {
  const [from, to] = [viewFrom(place, source), viewFrom(place, target)] as ArrayStructure[];
  if (from.indices.length !== to.indices.length) return "they have different numbers of dimensions";
  if (!to.indices.every((index, at) => isConvertible(place, index, from.indices[at])))
    return "the index types are not convertible";
  if (!staticallyMatch(from.component, to.component, place)) return "the component subtypes do not statically match";
  if (isLimited(place, source) || isLimited(place, target))
    return "unrelated limited array types are never convertible";
  const isDeeper =
    isAnonymousAccess(from.component.type) && isStaticallyDeeper(typeAccessibility(source), staticLimitOf(target));
  return isDeeper ? "the components may designate objects that do not live as long as the target type" : null;
}

function haveCommonAncestor(place: Place, one: Type, other: Type): boolean {
  return ancestorsOf(one, place).at(-1) === ancestorsOf(other, place).at(-1);
}

/** Null if the types are convertible; an empty text if there is nothing to add. */
function whyNotConvertible(place: Place, source: Type, target: Type): string | null {
  if (source === target || source === standard.error || target === standard.error) return null;
  if (isTagged(place, target) && (isTagged(place, source) || isDescendant(place, source, target)))
    return whyTaggedDiffer(place, source, target);
  if (!isTagged(place, target) && haveCommonAncestor(place, source, target)) return null;
  const [from, to] = [viewFrom(place, source), viewFrom(place, target)];
  if (isNumeric(to) && isNumeric(from)) return null;
  if (to.kind === "array" && from.kind === "array") return whyArraysDiffer(place, source, target);
  if (isAccess(to) && isAccess(from)) return whyAccessTypesDiffer(place, source, target);
  return isDiscrete(from) && isDiscrete(to) ? "use the attributes `Pos` and `Val`" : "";
}

export function isConvertible(place: Place, target: Subtype, source: Subtype): boolean {
  return whyNotConvertible(place, source.type, target.type) === null;
}

export function conversionMeaning(context: Resolution, target: Subtype, operand: syntax.Expression, span: Span): Value {
  return typed(target.type, (_, asVariable) => buildConversion(context, target, operand, span, asVariable));
}

function withoutParentheses(node: syntax.Expression): syntax.Expression {
  return node.kind === "parenthesized" ? withoutParentheses(node.operand) : node;
}

function buildConversion(
  context: Resolution,
  target: Subtype,
  node: syntax.Expression,
  span: Span,
  asVariable: boolean,
): Expression {
  const { place, report } = context;
  const inner = withoutParentheses(node);
  if (inner.kind === "if-expression" || inner.kind === "case-expression") {
    // RM 4.5.7(10): the conversion is of each dependent expression.
    return buildConditional(context, inner, target, (dependent) =>
      buildConversion(context, target, dependent, dependent.span, false),
    );
  }
  if (inner.kind === "raise-expression" || (inner.kind === "null" && isAccess(viewFrom(place, target.type)))) {
    return convert(resolve(context, node, target), target, true, span);
  }
  const value = choose(context, node, "any") as TypedValue | null;
  if (value === null) return invalidExpression(span);
  const isFixedProduct = value.type === standard.universalFixed && isNumeric(viewFrom(place, target.type));
  const operand = isFixedProduct ? value.build(target, false) : buildAlone(value, asVariable);
  if (isInvalid(operand)) return operand;
  const source = operand.subtype.type;
  let reason = whyNotConvertible(place, source, target.type);
  if (reason === null && isAccess(viewFrom(place, target.type)) && !haveCommonAncestor(place, source, target.type)) {
    reason = whyAccessNotConvertible(place, operand, target);
  }
  if (reason === null) return convert(operand, target, true, span);
  const args = [describeType(source, target.type), describeType(target.type, source)];
  report(NOT_CONVERTIBLE, span, { args, hint: reason === "" ? undefined : reason });
  return invalidExpression(span);
}

export function buildQualified(context: Resolution, subtype: Subtype, node: syntax.Qualified): Expression {
  // The parentheses belong to the qualified expression, and do not make a value of an object.
  const inner = node.operand.kind === "parenthesized" ? node.operand.operand : node.operand;
  const operand = resolveUnconverted(context, inner, subtype);
  if (isInvalid(operand)) return operand;
  const { type } = operand.subtype;
  const isCovered = isClassWide(subtype.type) || isUniversal(type) || isAnonymousAccess(type);
  if (type !== subtype.type && !isCovered) {
    context.report(DYNAMIC_TAG, inner.span, { args: [describeType(subtype.type)] });
    return invalidExpression(node.span);
  }
  return { kind: "qualified", span: node.span, subtype, operand: convertImplicitly(context, operand, subtype, true) };
}

export function qualifiedMeaning(context: Resolution, node: syntax.Qualified): Value {
  const subtype = resolveMarkOfOtherType(context, node.mark);
  return typed(subtype.type, () => buildQualified(context, subtype, node));
}
