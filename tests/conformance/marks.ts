// The marks in a test's comments that say where errors belong, and the grading of errors against them
// (user's guide, 5.6.2 and 6.3.2). Lines are compared, and columns are not.

import { basename } from "node:path";
import type { Diagnostic } from "../../driver/plan.ts";
import { withoutComments } from "./suite.ts";

export type MarkKind = "error" | "possible" | "optional" | "inapplicable" | "ok";

export interface Mark {
  readonly kind: MarkKind;
  readonly file: string;
  readonly line: number;
  /** The lines on which an error counts for this mark. */
  readonly first: number;
  readonly last: number;
  /** One error among the possible errors of a set is enough. */
  readonly set: string;
  readonly comment: string;
}

const KINDS: readonly (readonly [RegExp, MarkKind])[] = [
  [/-- ?ERROR:/, "error"],
  [/-- ?POSSIBLE ERROR/, "possible"],
  [/-- ?OPTIONAL ERR/i, "optional"],
  [/-- ?N\/A *=> *ERROR/, "inapplicable"],
  [/-- ?OK\b/, "ok"],
];
/** A line of code that has been made a comment, with its mark. */
const COMMENTED_OUT = /^\s*--.*[;)]\s*--/;
const RANGE = /\{ *(?:(\d+):)?\d*(?:;(?:(-?\d+):)?\d*)?\}/;
const ENDS_CONSTRUCT = /(;|\b(is|begin|declare|then|else|loop|record|private|generic|do|select|exception))$/;

/**
 * A mark with no range indicator covers the declaration, statement or heading that it stands beside, up to the next
 * mark. One on a line of its own covers the construct before it and the line of code after it.
 */
function constructAround(index: number, code: readonly string[], marked: readonly boolean[]): [number, number] {
  let first = index;
  while (first > 0 && code[first] === "") first--;
  for (let above = first - 1; above >= 0 && !marked[above] && !ENDS_CONSTRUCT.test(code[above]); above--) {
    if (code[above] !== "") first = above;
  }
  let last = index;
  while (last + 1 < code.length && !marked[last + 1] && !ENDS_CONSTRUCT.test(code[last])) {
    last++;
    if (code[index] === "" && code[last] !== "") break;
  }
  return [first + 1, last + 1];
}

export function marksIn({ path, text }: { path: string; text: string }): Mark[] {
  const lines = text.split(/\r\n?|\n/);
  const code = lines.map((line) => withoutComments(line).trim());
  const headerEnd = code.findIndex((line) => line !== "");
  const isLive = (line: string, index: number): boolean => index >= headerEnd && !COMMENTED_OUT.test(line);
  const kinds = lines.map((line, index) => (isLive(line, index) ? KINDS.find(([it]) => it.test(line)) : undefined));
  const marked = kinds.map((kind) => kind !== undefined);
  return kinds.flatMap((kind, index) => {
    if (kind === undefined) return [];
    const line = index + 1;
    const comment = lines[index].slice(lines[index].search(kind[0]));
    const range = RANGE.exec(comment);
    const [first, last] = range
      ? [line - Number(range[1] ?? 0), line - Number(range[2] ?? 0)]
      : constructAround(index, code, marked);
    const set = /\[(\w+)\]/.exec(comment)?.[1].toLowerCase() ?? "";
    return [{ kind: kind[1], file: path, line, first, last, set, comment }];
  });
}

type Place = Pick<Diagnostic, "file" | "line" | "endLine">;

/** By the line on which the error's span starts, or else by that on which it ends. */
export function marksHitBy(error: Place, marks: readonly Mark[]): Mark[] {
  const on = (line: number): Mark[] =>
    marks.filter((mark) => mark.kind !== "ok" && mark.file === error.file && mark.first <= line && line <= mark.last);
  const atStart = on(error.line);
  return atStart.length > 0 ? atStart : on(error.endLine);
}

export function compareWithMarks<Found extends Place>(
  errors: readonly Found[],
  marks: readonly Mark[],
): { missed: Mark[]; unexpected: Found[] } {
  const hit = new Set(errors.flatMap((error) => marksHitBy(error, marks)));
  const sets = new Set([...hit].filter((mark) => mark.kind === "possible").map((mark) => `${mark.file} ${mark.set}`));
  const isMissed = (mark: Mark): boolean =>
    mark.kind === "possible" ? !sets.has(`${mark.file} ${mark.set}`) : mark.kind === "error" && !hit.has(mark);
  return { missed: marks.filter(isMissed), unexpected: errors.filter((it) => marksHitBy(it, marks).length === 0) };
}

export function describeMark(mark: Mark): string {
  return `${basename(mark.file)}:${mark.line}: ${mark.comment.trim()}`;
}
