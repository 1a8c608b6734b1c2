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

export function plus(form: Form, constant: number): Form {
  return constant === 0 ? form : { values: form.values, factors: form.factors, constant: form.constant + constant };
}

export function factorIn(form: Form, value: Value): number {
  const index = form.values.indexOf(value);
  return index < 0 ? 0 : form.factors[index];
}

/** The terms of the sum that is being worked out. */
const values: Value[] = [];
const factors: number[] = [];

/** `left * leftFactor + right * rightFactor`, or null if that is too large. */
export function combine(left: Form, leftFactor: number, right: Form, rightFactor: number): Form | null {
  const first = left.constant * leftFactor;
  const second = right.constant * rightFactor;
  if (Math.abs(first) + Math.abs(second) > LARGEST_CONSTANT) return null;
  if (right.values.length === 0 && leftFactor === 1) return plus(left, second);
  let count = 0;
  for (let index = 0; index < left.values.length; index++) {
    values[count] = left.values[index];
    factors[count] = left.factors[index] * leftFactor + factorIn(right, left.values[index]) * rightFactor;
    if (factors[count] !== 0) count++;
  }
  for (let index = 0; index < right.values.length; index++) {
    if (left.values.includes(right.values[index]) || rightFactor === 0) continue;
    values[count] = right.values[index];
    factors[count++] = right.factors[index] * rightFactor;
  }
  if (count > MOST_TERMS) return null;
  for (let index = 0; index < count; index++) if (Math.abs(factors[index]) > LARGEST_FACTOR) return null;
  return { values: values.slice(0, count), factors: factors.slice(0, count), constant: first + second };
}

export const difference = (left: Form, right: Form): Form | null => combine(left, 1, right, -1);
export const scaled = (form: Form, factor: number): Form | null => combine(form, factor, ZERO, 0);
