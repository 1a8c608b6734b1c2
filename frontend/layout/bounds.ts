// What is known at compile time of ranges and constraints, as the terms of size formulas.

import {
  type Choice,
  type ComponentEntity,
  constraintOf,
  type DiscriminantConstraint,
  type Expression,
  fullView,
  type Subtype,
  type Type,
} from "../semantics/model/index.ts";
import { fixedPointOf, staticInteger, staticRange, valuesOfChoice } from "../semantics/static/index.ts";
import { Rational } from "../source/rational.ts";
import type { Interval, Term } from "./quantities.ts";

/** The base range of a discrete type, or of a fixed point type in units of its small. */
export function knownBaseRange(type: Type): Interval | null {
  const view = fullView(type);
  switch (view.kind) {
    case "enumeration":
      return { low: 0n, high: BigInt(view.count - 1) };
    case "modular":
      return { low: 0n, high: view.modulus - 1n };
    case "integer":
      return signedRange(view.bits);
    case "fixed":
      return view.delta === null ? null : signedRange(fixedPointOf(type).bits);
    default:
      return null;
  }
}

export function signedRange(bits: number): Interval {
  const half = 1n << BigInt(bits - 1);
  return { low: -half, high: half - 1n };
}

/** The discriminant that the expression names, if it is just a discriminant of the current instance. */
export function discriminantNamedBy(expression: Expression): ComponentEntity | null {
  if (expression.kind === "conversion" && !expression.isExplicit) return discriminantNamedBy(expression.operand);
  const isDirect = expression.kind === "selected" && expression.prefix.kind === "current-instance";
  return isDirect && expression.component.isDiscriminant ? expression.component : null;
}

function termOf(expression: Expression, discriminants: readonly ComponentEntity[]): Term | null {
  const discriminant = discriminantNamedBy(expression);
  if (discriminant === null) return staticInteger(expression);
  return discriminants.includes(discriminant) ? { kind: "discriminant", discriminant } : null;
}

/** A bound of a discrete subtype that lies within the declaration of a type with these discriminants. */
export function boundTerm(subtype: Subtype, isHigh: boolean, discriminants: readonly ComponentEntity[] = []): Term {
  const constraint = constraintOf(subtype);
  let term: Term | null = null;
  if (constraint === null) {
    term = knownBaseRange(subtype.type)?.[isHigh ? "high" : "low"] ?? null;
  } else if (constraint.kind === "range") {
    term = termOf(isHigh ? constraint.high : constraint.low, discriminants);
  } else if (constraint.kind === "subtype-range") {
    term = boundTerm(constraint.subtype, isHigh, discriminants);
  } else if (constraint.kind === "array-range") {
    const nominal = constraintOf(constraint.array.subtype);
    const bound = nominal?.kind === "index" ? boundTerm(nominal.ranges[constraint.dimension], isHigh) : null;
    term = typeof bound === "bigint" ? bound : null;
  }
  return term ?? { kind: "bound", subtype, isHigh };
}

/** One value of a discriminant constraint that lies within the declaration of a type with these discriminants. */
export function constraintTerm(
  constraint: DiscriminantConstraint,
  index: number,
  discriminants: readonly ComponentEntity[] = [],
): Term {
  return termOf(constraint.values[index], discriminants) ?? { kind: "constraint", constraint, index };
}

/** The range of a discrete subtype, or of a fixed point subtype in units of its small, if it is known. */
export function knownRange(subtype: Subtype): Interval | null {
  if (fullView(subtype.type).kind === "fixed") return knownFixedRange(subtype);
  const [low, high] = [boundTerm(subtype, false), boundTerm(subtype, true)];
  return typeof low === "bigint" && typeof high === "bigint" ? { low, high } : null;
}

function knownFixedRange(subtype: Subtype): Interval | null {
  const range = staticRange(subtype);
  if (range === null || knownBaseRange(subtype.type) === null) return null;
  const { small } = fixedPointOf(subtype.type);
  const inSmalls = (bound: bigint | Rational): bigint => Rational.from(bound).dividedBy(small).round();
  return { low: inSmalls(range.low), high: inSmalls(range.high) };
}

/** The narrowest known range that includes the subtype's. */
export function enclosingRange(subtype: Subtype): Interval | null {
  for (let at: Subtype | null = subtype; at !== null; at = at.parent) {
    const range = knownRange(at);
    if (range !== null) return range;
  }
  return knownBaseRange(subtype.type);
}

/** The values that static choices cover; null if one of them is `others`. */
export function choiceValues(choices: readonly Choice[]): Interval[] | null {
  if (choices.some((choice) => choice.kind === "others")) return null;
  return choices.flatMap((choice) => valuesOfChoice(choice) ?? []);
}
