// Linear forms: sums of values with integer factors, and a constant, in unbounded arithmetic.
import type { Value } from "../model/instruction.ts";

/** Within these limits all the arithmetic on a form is exact in doubles. */
const LARGEST_FACTOR = 2 ** 12;
const LARGEST_CONSTANT = 2 ** 44;
const MOST_TERMS = 5;

export interface Form {
  readonly values: readonly Value[];
  readonly factors: readonly number[];
  readonly constant: number;
}

export const ZERO: Form = { values: [], factors: [], constant: 0 };
export const atom = (value: Value): Form => ({ values: [value], factors: [1], constant: 0 });
export const plus = (form: Form, constant: number): Form => ({
  values: form.values,
  factors: form.factors,
  constant: form.constant + constant,
});

export function factorIn(form: Form, value: Value): number {
  const index = form.values.indexOf(value);
  return index < 0 ? 0 : form.factors[index];
}

/** `left * leftFactor + right * rightFactor`, or null if that is too large. */
export function combine(left: Form, leftFactor: number, right: Form, rightFactor: number): Form | null {
  const values: Value[] = [];
  const factors: number[] = [];
  for (let index = 0; index < left.values.length; index++) {
    const factor = left.factors[index] * leftFactor + factorIn(right, left.values[index]) * rightFactor;
    if (factor === 0) continue;
    values.push(left.values[index]);
    factors.push(factor);
  }
  for (let index = 0; index < right.values.length; index++) {
    if (left.values.includes(right.values[index]) || rightFactor === 0) continue;
    values.push(right.values[index]);
    factors.push(right.factors[index] * rightFactor);
  }
  const [first, second] = [left.constant * leftFactor, right.constant * rightFactor];
  if (values.length > MOST_TERMS || Math.abs(first) + Math.abs(second) > LARGEST_CONSTANT) return null;
  for (const factor of factors) if (Math.abs(factor) > LARGEST_FACTOR) return null;
  return { values, factors, constant: first + second };
}

export const difference = (left: Form, right: Form): Form | null => combine(left, 1, right, -1);
export const scaled = (form: Form, factor: number): Form | null => combine(form, factor, ZERO, 0);
