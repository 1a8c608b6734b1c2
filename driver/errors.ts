// The ways in which a command can fail, each with its exit status.

import { closest, distance } from "fastest-levenshtein";

export const EXIT = { success: 0, failure: 1, usage: 2, compilerFault: 70 } as const;

/** Wrong usage, or a missing tool. */
export class UsageError extends Error {}

/** A fault in the user's input that has no place in Ada source: a damaged image, a bad board or project file. */
export class InputError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** " Did you mean X?" where one of `known` is near to `given`, and otherwise nothing. */
export function suggestion(given: string, known: readonly string[]): string {
  if (known.length === 0) return "";
  const lowered = given.toLowerCase();
  const nearest = known.find((name) => name.includes(lowered)) ?? closest(lowered, known);
  const isNear = nearest.includes(lowered) || distance(lowered, nearest) <= Math.max(2, given.length / 3);
  return isNear ? ` Did you mean ${nearest}?` : "";
}

/** Whether the person at the keyboard works on the compiler, and wants stack traces and its internal checks. */
export function isDeveloping(): boolean {
  return Boolean(process.env.ADA_ARM_DEBUG);
}
