// Rules, and the reports that a program breaks one.

import type { Span } from "./source-file.ts";

export type Severity = "error" | "warning";

export interface Rule {
  /** `E` (or `W` for a warning), the RM chapter in two digits, then three digits. Annexes A to J are 14 to 23. */
  readonly code: string;
  /** Such as `5.2(5/2)`. Empty where the RM has nothing to say. */
  readonly paragraph: string;
  /** The message, with holes `{0}`, `{1}` for the arguments of a report. */
  readonly text: string;
  readonly severity: Severity;
}

export function rule(code: string, paragraph: string, text: string): Rule {
  return { code, paragraph, text, severity: "error" };
}

export function warningRule(code: string, paragraph: string, text: string): Rule {
  return { code, paragraph, text, severity: "warning" };
}

export interface Note {
  readonly span: Span | null;
  readonly text: string;
}

export interface Details {
  readonly args?: readonly string[];
  readonly hint?: string;
  readonly notes?: readonly Note[];
}

export type Reporter = (rule: Rule, span: Span, details?: Details) => void;

export interface Diagnostic {
  readonly rule: Rule;
  readonly severity: Severity;
  readonly span: Span;
  /** The rule's text with its holes filled. */
  readonly message: string;
  readonly hint: string | null;
  readonly notes: readonly Note[];
  /** An earlier report in the file says the same, and tells of this one. */
  readonly isRepeat?: true;
}

export function diagnosticOf(broken: Rule, span: Span, details: Details = {}): Diagnostic {
  const message = broken.text.replace(/\{(\d)\}/g, (hole, index: string) => details.args?.[Number(index)] ?? hole);
  const { hint = null, notes = [] } = details;
  return { rule: broken, severity: broken.severity, span, message, hint, notes };
}

/** Gathers reports in the order in which they are made, and drops exact repeats. */
export class DiagnosticCollector {
  readonly diagnostics: Diagnostic[] = [];
  errorCount = 0;
  readonly #seen = new Set<string>();

  readonly report: Reporter = (broken, span, details) => this.add(diagnosticOf(broken, span, details));

  add(diagnostic: Diagnostic): void {
    const key = `${diagnostic.span.file.path}:${diagnostic.span.start}:${diagnostic.message}`;
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    this.diagnostics.push(diagnostic);
    if (diagnostic.severity === "error") this.errorCount++;
  }

  get hasErrors(): boolean {
    return this.errorCount > 0;
  }
}

/** Files in the order in which they first appear, and each file from top to bottom. */
export function inSourceOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const paths = [...new Set(diagnostics.map(({ span }) => span.file.path))];
  const rankOf = ({ span }: Diagnostic): number => paths.indexOf(span.file.path);
  return diagnostics.toSorted((left, right) => rankOf(left) - rankOf(right) || left.span.start - right.span.start);
}

export const NOT_SUPPORTED = rule("E01001", "1.1.3(6)", "not supported: {0}");

/** Thrown on meeting a legal construct for which no code can be generated. */
export class Unsupported extends Error {
  readonly span: Span;
  readonly construct: string;

  constructor(span: Span, construct: string) {
    super(`not supported: ${construct}`);
    this.span = span;
    this.construct = construct;
  }

  get diagnostic(): Diagnostic {
    return diagnosticOf(NOT_SUPPORTED, this.span, { args: [this.construct] });
  }
}
