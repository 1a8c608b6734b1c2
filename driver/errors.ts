// The ways in which a command can fail, each with its exit status.

import { closest, distance } from "fastest-levenshtein";

export const EXIT = { success: 0, failure: 1, usage: 2, compilerFault: 70 } as const;

/** Wrong usage, or a missing tool. */
export class UsageError extends Error {}

/** A fault in the user's input that has no place in Ada source: a damaged image, a bad board or project file. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly place: { readonly file: string; readonly line: number; readonly column: number } | null = null,
  ) {
    super(message);
  }
}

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

/** A fault in the compiler itself. */
export class CompilerFault extends Error {
  constructor(
    message: string,
    readonly phase: string,
    /** `FILE:LINE:COLUMN` of what was being compiled. */
    readonly place: string | null,
    /** The stack trace of the original error. */
    readonly trace: string,
  ) {
    super(message);
  }

  describe(withTrace: boolean): string {
    const heading = `${this.place ?? "ada-arm"}: error: internal fault in the ${this.phase}: ${this.message}`;
    const advice =
      "This is a fault in ada-arm. Please report it with the source; ADA_ARM_DEBUG=1 shows the stack trace.";
    return `${heading}\n${withTrace ? this.trace : advice}\n`;
  }
}

const FILE_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a file is in the way",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  ELOOP: "its links form a circle",
  ENAMETOOLONG: "the name is too long",
};

/** The words for a failed operation on a file, or null if `error` is something else. */
export function describeFileError(error: unknown, path?: string): string | null {
  if (!(error instanceof Error)) return null;
  const { code = "", path: ownPath } = error as NodeJS.ErrnoException;
  return Object.hasOwn(FILE_PROBLEMS, code) ? `${path ?? ownPath ?? "a file"}: ${FILE_PROBLEMS[code]}` : null;
}
