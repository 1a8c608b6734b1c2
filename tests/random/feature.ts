// A part of the language that a random program may use besides its integers, vectors and plain records.
import type { Expressions, Scalar, Term } from "./expressions.ts";

/** A line that stands for more random statements. */
export const NESTED = "...";

export interface Feature {
  readonly declarations: string;
  /** Parts of its objects that any expression may read, and any assignment write. */
  readonly scalars?: readonly Scalar[];
  readonly terms?: readonly Term[];
  /** Each makes the lines of one statement. */
  readonly statements: readonly ((make: Expressions) => string[])[];
  /** Statements that cannot fail, and fold the rest of its state into the checksum. */
  readonly summary?: readonly string[];
}

export const mixing = (value: string): string => `Mix (Unsigned_32'Mod (${value}));`;
