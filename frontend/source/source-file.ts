// The text of a source file, and places in it. A place is an offset: lines are counted only when one is reported.

/** The text from `start` up to, but not including, `end`. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** Both count from 1. */
export interface LineAndColumn {
  readonly line: number;
  readonly column: number;
}

export class SourceFile {
  readonly path: string;
  readonly text: string;
  /** Whether a string literal stands for its bytes in UTF-8, as it does for GNAT without -gnatW8. */
  readonly hasByteLiterals: boolean;
  #lineStarts: number[] | null = null;

  constructor(path: string, text: string, hasByteLiterals = false) {
    this.path = path;
    this.text = text;
    this.hasByteLiterals = hasByteLiterals;
  }

  /** The number, from 1, of the line that holds an offset. */
  lineOf(offset: number): number {
    const starts = this.#starts();
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  locate(offset: number): LineAndColumn {
    const line = this.lineOf(offset);
    return { line, column: offset - this.#starts()[line - 1] + 1 };
  }

  /** The text of a line, without its terminator. */
  lineText(line: number): string {
    const starts = this.#starts();
    return this.text.slice(starts[line - 1], starts[line] ?? this.text.length).replace(/[\r\n]+$/, "");
  }

  #starts(): number[] {
    if (this.#lineStarts === null) {
      this.#lineStarts = [0];
      for (const match of this.text.matchAll(/\r\n?|\n/g)) this.#lineStarts.push(match.index + match[0].length);
    }
    return this.#lineStarts;
  }
}

/** From the start of one span to the end of another in the same file. */
export function joinSpans(first: Span, last: Span): Span {
  return { file: first.file, start: first.start, end: last.end };
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

/** `FILE:LINE:COLUMN`, as editors read it. */
export function describePlace(span: Span): string {
  const { line, column } = span.file.locate(span.start);
  return `${span.file.path}:${line}:${column}`;
}
