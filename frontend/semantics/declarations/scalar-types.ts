// Enumeration, integer and real type definitions (RM 3.5).

import { rule } from "../../source/diagnostics.ts";
import { isCharacterLiteral } from "../../source/identifier.ts";
import { Rational } from "../../source/rational.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { resolveStatic, resolveStaticInteger } from "../expressions/index.ts";
import type { Expression, FixedStructure, RangeConstraint, Structure, Subtype, Type } from "../model/index.ts";
import { literal, newRegion, newSubprogram, newSubtype, rangeSubtype, standard } from "../model/index.ts";
import { fixedPointOf, staticInteger, staticReal } from "../static/index.ts";
import { declare } from "../visibility/index.ts";

const INTEGER_TOO_WIDE = rule("E03110", "3.5.4(6)", "the bounds must lie within System.Min_Int .. System.Max_Int");
const BAD_MODULUS = rule("E03111", "3.5.4(7)", "the modulus must be positive, and at most {0}");
const BAD_DIGITS = rule("E03112", "3.5.7(6)", "the number of digits must be from 1 to {0}");
const FLOAT_TOO_WIDE = rule("E03113", "3.5.7(6)", "no floating point type has this range");
const BAD_DELTA = rule("E03114", "3.5.9(7)", "the delta must be {0}");
const FIXED_TOO_WIDE = rule("E03115", "3.5.9(10)", "this fixed point type needs more than 64 bits");
const DECIMAL_RANGE = rule("E03116", "3.5.9(9)", "this bound has more digits than the type");

const INTEGER_WIDTHS = [8, 16, 32, 64];
const MOST_FLOAT_DIGITS = 15n;
const MOST_DECIMAL_DIGITS = 18n;
const ERROR: Structure = { kind: "error" };

function realOf(context: Context, expression: Expression | null): Rational | null {
  return expression && staticReal(expression, context.place);
}

function resolveStaticReal(context: Context, node: syntax.Expression): Rational | null {
  return realOf(context, resolveStatic(context, node, "real"));
}

export function defineEnumeration(node: syntax.EnumerationDefinition, type: Type): Structure {
  const literals = node.literals.map(({ name, spelling }) => ({ name, spelling }));
  const isCharacter = literals.some(({ name }) => isCharacterLiteral(name));
  type.first.parent = rangeSubtype(type.base, 0n, BigInt(literals.length - 1), node.span);
  return {
    kind: "enumeration",
    literals,
    count: literals.length,
    isStandardCharacter: false,
    isCharacter,
    isBoolean: false,
  };
}

export function declareLiterals(context: Context, node: syntax.EnumerationDefinition, type: Type): void {
  const { region } = context.place;
  const profile = { region: newRegion("profile", region, null), parameters: [], result: type.base };
  for (const [position, name] of node.literals.entries()) {
    const entity = newSubprogram(name, region, "function", profile, { kind: "literal", position });
    if (declare(context, entity)) type.primitives.push(entity);
    context.part.unfrozen.delete(entity);
  }
}

export function defineSignedInteger(context: Context, node: syntax.SignedIntegerDefinition, type: Type): Structure {
  const low = resolveStaticInteger(context, node.range.low);
  const high = resolveStaticInteger(context, node.range.high);
  if (low === null || high === null) return ERROR;
  const bits = INTEGER_WIDTHS.find((width) => [low, high].every((bound) => BigInt.asIntN(width, bound) === bound));
  if (bits === undefined) {
    context.report(INTEGER_TOO_WIDE, node.span);
    return ERROR;
  }
  type.first.parent = rangeSubtype(type.base, low, high, node.span);
  return { kind: "integer", bits };
}

export function defineModular(context: Context, node: syntax.ModularDefinition, type: Type): Structure {
  const modulus = resolveStaticInteger(context, node.modulus);
  if (modulus === null) return ERROR;
  const isBinary = (modulus & (modulus - 1n)) === 0n;
  if (modulus <= 0n || modulus > (isBinary ? 2n ** 64n : 2n ** 32n - 1n)) {
    context.report(BAD_MODULUS, node.modulus.span, {
      args: [isBinary ? "2**64" : "2**32 - 1 unless it is a power of two"],
    });
    return ERROR;
  }
  type.first.parent = rangeSubtype(type.base, 0n, modulus - 1n, node.span);
  return { kind: "modular", modulus };
}

export function defineFloat(context: Context, node: syntax.FloatDefinition, type: Type): Structure {
  const digits = resolveStaticInteger(context, node.digits);
  const bounds =
    node.range === null
      ? []
      : [resolveStaticReal(context, node.range.low), resolveStaticReal(context, node.range.high)];
  if (digits === null || !bounds.every((bound) => bound !== null)) return ERROR;
  if (digits < 1n || digits > MOST_FLOAT_DIGITS) {
    context.report(BAD_DIGITS, node.digits.span, { args: [`${MOST_FLOAT_DIGITS}`] });
    return ERROR;
  }
  const fits = (width: 32 | 64): boolean => bounds.every((bound) => Number.isFinite(bound.toNumber(width)));
  if (!fits(64)) {
    context.report(FLOAT_TOO_WIDE, node.span);
    return ERROR;
  }
  const bits = digits <= 6n && fits(32) ? 32 : 64;
  const [low, high] = bounds.map((bound) => Rational.ofNumber(bound.toNumber(bits)));
  const subtype =
    low === undefined ? newSubtype(type, type.base, null, node.span) : rangeSubtype(type.base, low, high, node.span);
  subtype.digits = literal(standard.universalInteger.base, digits, node.digits.span);
  type.first.parent = subtype;
  return { kind: "float", digits: Number(digits), bits };
}

function isPowerOfTen({ numerator, denominator }: Rational): boolean {
  return /^10*$/.test(`${numerator}`) && /^10*$/.test(`${denominator}`);
}

function greatestDecimal(digits: bigint, delta: Rational): Rational {
  return Rational.of(10n ** digits - 1n).times(delta);
}

/** The range that a digits constraint without one implies (RM 3.5.9(18)). */
export function decimalRange(context: Context, digits: Expression, mark: Subtype): RangeConstraint | null {
  const count = staticInteger(digits, context.place);
  if (count === null || mark.type.isFormal) return null;
  if (count < 1n || count > MOST_DECIMAL_DIGITS) {
    context.report(BAD_DIGITS, digits.span, { args: [`${MOST_DECIMAL_DIGITS}`] });
    return null;
  }
  const greatest = greatestDecimal(count, fixedPointOf(mark.type).delta);
  return {
    kind: "range",
    low: literal(mark, greatest.negated(), digits.span),
    high: literal(mark, greatest, digits.span),
  };
}

/** The bounds of a decimal type, or null after an error. */
function decimalBounds(
  context: Context,
  node: syntax.FixedDefinition,
  digits: bigint,
  delta: Rational,
): Rational[] | null {
  if (!isPowerOfTen(delta)) context.report(BAD_DELTA, node.delta.span, { args: ["a power of ten"] });
  else if (digits < 1n || digits > MOST_DECIMAL_DIGITS) {
    context.report(BAD_DIGITS, node.span, { args: [`${MOST_DECIMAL_DIGITS}`] });
  } else return [greatestDecimal(digits, delta).negated(), greatestDecimal(digits, delta)];
  return null;
}

export function defineFixed(context: Context, node: syntax.FixedDefinition, type: Type): Structure {
  const delta = resolveStaticReal(context, node.delta);
  const digits = node.digits === null ? null : resolveStaticInteger(context, node.digits);
  const given =
    node.range === null
      ? []
      : [resolveStaticReal(context, node.range.low), resolveStaticReal(context, node.range.high)];
  if (delta === null || (node.digits !== null && digits === null) || !given.every((bound) => bound !== null))
    return ERROR;
  if (delta.sign <= 0) {
    context.report(BAD_DELTA, node.delta.span, { args: ["positive"] });
    return ERROR;
  }
  const widest = digits === null ? given : decimalBounds(context, node, digits, delta);
  if (widest === null || widest.length === 0) return ERROR;
  if (digits !== null && given.some((bound) => bound.abs().compare(widest[1]) > 0))
    context.report(DECIMAL_RANGE, node.span);
  const [low, high] = given.length > 0 ? given : widest;
  const real = (value: Rational): Expression => literal(standard.universalReal.base, value, node.span);
  type.first.parent = rangeSubtype(type.base, low, high, node.span);
  return {
    kind: "fixed",
    isDecimal: digits !== null,
    delta: real(delta),
    digits: digits === null ? null : literal(standard.universalInteger.base, digits, node.span),
    low: real(low),
    high: real(high),
  };
}

/** Once the small is known, each bound of the first subtype becomes a value of the type (RM 3.5.9(13-16)). */
export function settleFixedPointRange(context: Context, type: Type, structure: FixedStructure): void {
  const bounds = [realOf(context, structure.low), realOf(context, structure.high)];
  if (!bounds.every((bound) => bound !== null)) return;
  const { small, bits } = fixedPointOf(type);
  const limit = 1n << BigInt(Math.min(bits, 64) - 1);
  const [low, high] = bounds.map((bound) => {
    const count = structure.isDecimal ? bound.dividedBy(small).truncate() : bound.dividedBy(small).round();
    if (count > limit || count < -limit - 1n) context.report(FIXED_TOO_WIDE, type.span);
    return Rational.of(count >= limit ? limit - 1n : count < -limit ? -limit : count).times(small);
  });
  type.first.parent = rangeSubtype(type.base, low, high, type.span);
}

export function defineFormalScalar({ category }: syntax.FormalScalarDefinition): Structure {
  switch (category) {
    case "discrete":
      return { kind: "discrete" };
    case "signed-integer":
      return { kind: "integer", bits: 64 };
    case "modular":
      return { kind: "modular", modulus: 2n ** 64n };
    case "float":
      return { kind: "float", digits: Number(MOST_FLOAT_DIGITS), bits: 64 };
    case "ordinary-fixed":
    case "decimal-fixed":
      return {
        kind: "fixed",
        isDecimal: category === "decimal-fixed",
        delta: null,
        digits: null,
        low: null,
        high: null,
      };
  }
}
