// Membership tests (RM 4.5.2(27)), and selection by discrete choices (RM 5.4).

import { type CaseRange, constantOf, type Value } from "../../../ir/index.ts";
import {
  type Choice,
  constraintOf,
  type Expression,
  excludesNull,
  expressionsOfChoice,
  fullView,
  isAnonymousAccess,
  isClassWide,
  isDescendant,
  isLimited,
  isScalar,
  isTagged,
  type Membership,
  predicatesOf,
  primitiveEquality,
  regionEncloses,
  type Subtype,
  specificOf,
  standard,
  type Type,
} from "../../semantics/model/index.ts";
import { valuesOfChoice } from "../../semantics/static/index.ts";
import {
  baseRange,
  boundsOf,
  compareValues,
  constraintsOf,
  designatedOf,
  type FunctionContext,
  type IntegerRange,
  irTypeOf,
  isByValue,
  isInRange,
  isPlace,
  isSigned,
  type Place,
  rangeOf,
} from "../core/index.ts";
import { elaborateSubtype } from "../declarations/constraints.ts";
import { equals, isInClass, tagOf, tagOfType } from "../objects/index.ts";
import { satisfiesPredicates } from "../subprograms/assertions.ts";
import { callSubprogram } from "../subprograms/calls.ts";
import { levelOfPointer, levelOfType } from "./accessibility.ts";
import { leavesTemporaries, orElseLasting } from "./conditionals.ts";
import { satisfies } from "./conversions.ts";
import { meet } from "./intervals.ts";
import { haveFixedLowerBounds, slidesValues } from "./lower-bounds.ts";
import { designatedPlace, lowerPlace } from "./names.ts";
import { convertScalar } from "./numeric-conversions.ts";
import { lowerValue } from "./values.ts";

/** The values of a static choice other than `others`. */
function staticChoiceRanges(choice: Choice): readonly IntegerRange[] {
  return valuesOfChoice(choice) ?? [];
}

/** Evaluates a selector, and lowers each alternative in a block of its own, which it must close. */
export function switchOn<Alternative extends { readonly choices: readonly Choice[] }>(
  cx: FunctionContext,
  selector: Expression,
  alternatives: readonly Alternative[],
  lower: (alternative: Alternative) => void,
): void {
  const value = cx.cleanups.scoped(() => lowerValue(cx, selector));
  switchOnValue(cx, value, selector.subtype.type, alternatives, lower);
}

export function switchOnValue<Alternative extends { readonly choices: readonly Choice[] }>(
  cx: FunctionContext,
  value: Value,
  type: Type,
  alternatives: readonly Alternative[],
  lower: (alternative: Alternative) => void,
): void {
  const { b } = cx;
  const base = baseRange(type);
  const blocks = alternatives.map(() => b.newBlock());
  const others = alternatives.findIndex(({ choices }) => choices[0].kind === "others");
  const otherwise = others < 0 ? b.newBlock() : blocks[others];
  const ranges: CaseRange[] = alternatives.flatMap(({ choices }, at) =>
    choices
      .flatMap(staticChoiceRanges)
      .filter(({ low, high }) => low <= base.high && high >= base.low)
      .map((range) => ({ ...meet(range, base), target: blocks[at] })),
  );
  const isTotal = others < 0 && !cx.isChecking("validity") && ranges.length > 0;
  b.switch(value, ranges, isTotal ? blocks[blocks.length - 1] : otherwise);
  if (others < 0) {
    b.switchTo(otherwise);
    cx.fail("validity");
  }
  alternatives.forEach((alternative, at) => {
    b.switchTo(blocks[at]);
    lower(alternative);
  });
}

/** `first and then second`. */
export function andThen(cx: FunctionContext, first: Value, second: () => Value): Value {
  return cx.b.conditional(
    first,
    ["i32"],
    () => [cx.cleanups.scoped(second)],
    () => [cx.b.i32(0)],
  )[0];
}

export function orElse(cx: FunctionContext, first: Value, second: () => Value): Value {
  return cx.b.conditional(
    first,
    ["i32"],
    () => [cx.b.i32(1)],
    () => [cx.cleanups.scoped(second)],
  )[0];
}

/** Whether any of the choices covers a value or an object. They are evaluated in order, until one does. */
function choicesContain(
  cx: FunctionContext,
  choices: readonly Choice[],
  tested: Value | Place,
  type: Type,
  operand: Expression | null = null,
): Value {
  const isPure = (choice: Choice): boolean => isScalar(fullView(type)) && valuesOfChoice(choice) !== null;
  return choices.reduce((found, choice) => {
    const test = (): Value => choiceContains(cx, choice, tested, type, operand);
    if (expressionsOfChoice(choice).some((part) => leavesTemporaries(cx, part))) return orElseLasting(cx, found, test);
    return isPure(choice) && choices.length <= 2 ? cx.b.or(found, test()) : orElse(cx, found, test);
  }, cx.b.i32(0));
}

export function lowerMembership(cx: FunctionContext, { operand, choices, isNegated }: Membership): Value {
  const { type } = operand.subtype;
  const tested = isByValue(type) ? lowerValue(cx, operand) : lowerPlace(cx, operand);
  const isMember = choicesContain(cx, choices, tested, type, operand);
  return isNegated ? cx.b.not(isMember) : isMember;
}

function choiceContains(
  cx: FunctionContext,
  choice: Choice,
  tested: Value | Place,
  type: Type,
  operand: Expression | null,
): Value {
  if (choice.kind === "others") return cx.b.i32(1);
  if (choice.kind === "subtype") {
    elaborateSubtype(cx, choice.subtype);
    return belongsTo(cx, tested, type, choice.subtype, operand);
  }
  const isLimitedHere =
    isLimited(null, type) || (type.partial?.isLimited === true && !regionEncloses(type.region, cx.region));
  const equality = isLimitedHere && !isTagged(null, type) ? primitiveEquality(type) : null;
  if (isPlace(tested)) {
    const other = lowerPlace(cx, choice.value);
    return equality === null
      ? equals(cx, type, tested, other)
      : (callSubprogram(cx, equality, [tested, other]) as Value);
  }
  const value = lowerValue(cx, choice.value);
  if (equality !== null) return callSubprogram(cx, equality, [tested, value]) as Value;
  return compareValues(cx, type, "=", tested, cx.b.resize(value, irTypeOf(type), isSigned(choice.value.subtype.type)));
}

/** Whether a value or object of the type belongs to a subtype, predicates included. */
export function belongsTo(
  cx: FunctionContext,
  tested: Value | Place,
  type: Type,
  subtype: Subtype,
  operand: Expression | null,
): Value {
  if (isPlace(tested)) {
    const viewed =
      subtype.type === type
        ? tested
        : { ...tested, subtype: subtype.type.base, discriminants: null, constrainedBy: null };
    const isOfType = hasTagOf(cx, tested, type, subtype.type);
    const isConstrained = andThen(cx, isOfType, () =>
      slidesValues(subtype)
        ? haveFixedLowerBounds(cx, boundsOf(viewed), subtype)
        : satisfies(cx, viewed, constraintsOf(cx, subtype)),
    );
    return andThen(cx, isConstrained, () => satisfiesPredicates(cx, subtype, viewed));
  }
  if (!isScalar(fullView(subtype.type))) {
    return andThen(cx, accessBelongsTo(cx, tested, type, subtype, operand), () =>
      satisfiesPredicates(cx, subtype, tested),
    );
  }
  const range = rangeOf(cx, subtype);
  const isUniversal = type === standard.universalInteger || type === standard.universalReal;
  const widen = (bound: Value): Value => (isUniversal ? convertScalar(cx, bound, subtype.type, type, null) : bound);
  const isUnconstrainedFloat = fullView(type).kind === "float" && constraintOf(subtype) === null;
  const isWithin = isUnconstrainedFloat
    ? cx.b.i32(1)
    : isInRange(cx, tested, { type, low: widen(range.low), high: widen(range.high) });
  if (predicatesOf(subtype).length === 0 || constantOf(isWithin) === 0n) return isWithin;
  return andThen(cx, isWithin, () =>
    satisfiesPredicates(cx, subtype, convertScalar(cx, tested, type, subtype.type, null)),
  );
}

/** RM 4.5.2(30.1). */
function hasTagOf(cx: FunctionContext, place: Place, type: Type, tested: Type): Value {
  if (!isTagged(null, tested) || type === tested) return cx.b.i32(1);
  if (!isClassWide(tested)) return cx.b.compare("eq", tagOf(cx, place), tagOfType(cx, tested));
  return isDescendant(null, type, tested) ? cx.b.i32(1) : isInClass(cx, tagOf(cx, place), specificOf(tested));
}

/** RM 4.5.2(30.3). */
function accessBelongsTo(
  cx: FunctionContext,
  pointer: Value,
  type: Type,
  subtype: Subtype,
  operand: Expression | null,
): Value {
  const { b } = cx;
  const isNull = b.compare("eq", pointer, 0);
  const ifNull = b.i32(excludesNull(subtype) ? 0 : 1);
  const [from, to] = [fullView(type), fullView(subtype.type)];
  if (from.kind !== "access" || to.kind !== "access") return b.select(isNull, ifNull, 1);
  if (from.mode === "constant" && to.mode !== "constant") return b.i32(0);
  const designates = (): Value[] => {
    const object = designatedPlace(cx, type, pointer);
    const wanted = designatedOf(subtype.type).type;
    const isOfType = isClassWide(object.subtype.type) ? hasTagOf(cx, object, object.subtype.type, wanted) : b.i32(1);
    return [andThen(cx, isOfType, () => satisfies(cx, object, constraintsOf(cx, subtype)))];
  };
  const [belongs] = b.conditional(isNull, ["i32"], () => [ifNull], designates);
  if (operand === null || !isAnonymousAccess(type)) return belongs;
  return b.and(belongs, b.compare("le", levelOfPointer(cx, operand), levelOfType(subtype.type)));
}
