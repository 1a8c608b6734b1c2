// The exact values of numeric literals (RM 2.4). The lexer has checked their form and bounded their exponents.

import type * as syntax from "./tree.ts";

/** Not in lowest terms. The denominator is positive. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

const RADIX_PREFIXES: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };

function valueOfDigits(digits: string, base: number): bigint {
  const prefix = RADIX_PREFIXES[base];
  if (prefix !== undefined) return BigInt(prefix + digits);
  let value = 0n;
  for (const digit of digits) value = value * BigInt(base) + BigInt(Number.parseInt(digit, 16));
  return value;
}

export function realValueOf(literal: syntax.NumericLiteral): Fraction {
  const text = literal.text.replaceAll("_", "").toLowerCase();
  const pieces = text.split(/[#:]/);
  const [base, mantissa, exponent] = pieces.length === 1 ? ["10", ...text.split(/(?=e)/)] : pieces;
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = valueOfDigits(whole + fraction, Number(base));
  const scale = digits === 0n ? 0 : Number(exponent?.slice(1) ?? "") - fraction.length;
  const power = BigInt(base) ** BigInt(Math.abs(scale));
  return scale >= 0 ? { numerator: digits * power, denominator: 1n } : { numerator: digits, denominator: power };
}

export function integerValueOf(literal: syntax.NumericLiteral): bigint {
  return /^\d+$/.test(literal.text) ? BigInt(literal.text) : realValueOf(literal).numerator;
}
