// The form of numeric literals (RM 2.4).

import { type Rule, rule } from "../source/diagnostics.ts";
import { LARGEST_EXPONENT } from "./limits.ts";

const MALFORMED = rule("E02010", "2.4.1(2)", "malformed numeric literal: {0}");
const BAD_BASE = rule("E02011", "2.4.2(6)", "the base of a literal must be from 2 to 16");
const BAD_DIGIT = rule("E02012", "2.4.2(6)", "`{0}` is not a digit in base {1}");
const NEGATIVE_EXPONENT = rule("E02013", "2.4.1(5)", "an integer literal cannot have a negative exponent");
const TOO_LARGE = rule("E02014", "1.1.3(3)", "the length and the exponent of a numeric literal are limited to {0}");

interface Fault {
  readonly rule: Rule;
  readonly args: readonly string[];
}

interface ScannedNumber {
  readonly kind: "integer" | "real";
  readonly end: number;
  readonly fault: Fault | null;
}

// These match more than is legal, so that a faulty literal is one token. Colons may stand for both signs (RM J.2(3)).
const EXPONENT = String.raw`(?:[eE](?<exponent>[+-]?[\d_]+|[+-]|(?![a-zA-Z])))?`;
const BASED = new RegExp(
  String.raw`(?<base>[\d_]+)(?<open>#|:(?=[\w.]+[#:]))` +
    String.raw`(?<whole>\w*)(?:\.(?!\.)(?<fraction>\w*))?(?<close>[#:]?)${EXPONENT}`,
  "y",
);
const DECIMAL = new RegExp(String.raw`(?<whole>[\d_]+)(?:\.(?!\.)(?<fraction>[\d_]*))?${EXPONENT}`, "y");
const PLAIN_INTEGER = /\d{1,30}(?![\w.#:])/y;
const C_BASED = /0([xXbB])(\w+)/y;

function malformed(why: string): Fault {
  return { rule: MALFORMED, args: [why] };
}

function faultIn(parts: Readonly<Record<string, string | undefined>>, length: number): Fault | null {
  const { base, open, whole, fraction, close, exponent } = parts;
  const numerals = [base, whole, fraction, exponent?.replace(/^[+-]/, "")].filter((numeral) => numeral !== undefined);
  if (open !== close) return malformed(`it must be closed by \`${open}\``);
  if (numerals.includes("")) return malformed("a digit is missing");
  if (numerals.some((numeral) => /^_|__|_$/.test(numeral))) return malformed("an underline must be between two digits");

  const radix = Number((base ?? "10").replaceAll("_", ""));
  if (radix < 2 || radix > 16) return { rule: BAD_BASE, args: [] };
  const badDigit = [...`${whole}${fraction ?? ""}`].find((digit) => Number.parseInt(digit, 36) >= radix);
  if (badDigit !== undefined) return { rule: BAD_DIGIT, args: [badDigit, String(radix)] };
  if (fraction === undefined && exponent?.startsWith("-")) return { rule: NEGATIVE_EXPONENT, args: [] };

  const isZero = !/[^0_]/.test(`${whole}${fraction ?? ""}`);
  const scale = isZero ? 0 : Math.abs(Number((exponent ?? "0").replaceAll("_", "")));
  return Math.max(scale, length) > LARGEST_EXPONENT ? { rule: TOO_LARGE, args: [String(LARGEST_EXPONENT)] } : null;
}

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

/** The literal that starts with the digit at `start`. */
export function scanNumber(text: string, start: number): ScannedNumber {
  PLAIN_INTEGER.lastIndex = start;
  if (PLAIN_INTEGER.test(text)) return { kind: "integer", end: PLAIN_INTEGER.lastIndex, fault: null };
  const foreign = matchAt(C_BASED, text, start);
  if (foreign !== null) {
    const base = foreign[1].toLowerCase() === "x" ? 16 : 2;
    return { kind: "integer", end: start + foreign[0].length, fault: malformed(`write \`${base}#${foreign[2]}#\``) };
  }
  const match = matchAt(BASED, text, start) ?? matchAt(DECIMAL, text, start);
  const parts = match?.groups ?? {};
  const length = match?.[0].length ?? 1;
  return {
    kind: parts.fraction === undefined ? "integer" : "real",
    end: start + length,
    fault: faultIn(parts, length),
  };
}
