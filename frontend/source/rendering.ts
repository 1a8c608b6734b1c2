// Diagnostics as text for people and editors, and as JSON for tools.

import picocolors from "picocolors";
import type { Diagnostic } from "./diagnostics.ts";
import { describePlace, type Span } from "./source-file.ts";

type Paint = (text: string) => string;

const TAB_WIDTH = 8;
/** Of a longer line, only the part around the span is shown. */
const WIDEST_EXCERPT = 160;
const CONTEXT_BEFORE_SPAN = 40;

/** Tabs become spaces, and what would disturb a terminal becomes a replacement character. */
function printable(text: string): string {
  let shown = "";
  for (const character of text.replace(/(?!\t)[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, "\ufffd")) {
    shown += character === "\t" ? " ".repeat(TAB_WIDTH - (shown.length % TAB_WIDTH)) : character;
  }
  return shown;
}

function widthOf(text: string): number {
  return Array.from(printable(text).replace(/\p{Mn}/gu, "")).length;
}

/** The first line of a span, and under it a row of markers. */
function excerpt(span: Span, gutterWidth: number, marker: string, paint: Paint): string[] {
  const { line, column } = span.file.locate(span.start);
  const whole = span.file.lineText(line);
  const from = whole.length > WIDEST_EXCERPT ? Math.max(0, column - 1 - CONTEXT_BEFORE_SPAN) : 0;
  const opening = from > 0 ? "..." : "";
  const closing = from + WIDEST_EXCERPT < whole.length ? "..." : "";
  const text = opening + whole.slice(from, from + WIDEST_EXCERPT);
  const start = opening.length + column - 1 - from;
  const indent = widthOf(text.slice(0, start));
  const length = Math.max(1, widthOf(text.slice(0, start + span.end - span.start).trimEnd()) - indent);
  return [
    `${String(line).padStart(gutterWidth)} | ${printable(text)}${closing}`.trimEnd(),
    `${" ".repeat(gutterWidth)} | ${" ".repeat(indent)}${paint(marker.repeat(length))}`,
  ];
}

/** Several lines, each ended by a newline. The first is `FILE:LINE:COLUMN: error: text`. */
export function renderDiagnostic(diagnostic: Diagnostic, options: { readonly color?: boolean } = {}): string {
  const { rule, severity, span, message, hint, notes } = diagnostic;
  const colors = picocolors.createColors(options.color ?? false);
  const paint = severity === "error" ? colors.red : colors.yellow;
  const spans = [span, ...notes.flatMap((note) => note.span ?? [])];
  const gutterWidth = 1 + Math.max(3, ...spans.map(({ file, start }) => String(file.lineOf(start)).length));
  const margin = `${" ".repeat(gutterWidth)} =`;

  const lines = [colors.bold(`${describePlace(span)}: ${paint(`${severity}:`)} ${message}`)];
  lines.push(...excerpt(span, gutterWidth, "^", paint));
  for (const note of notes) {
    const place = note.span === null ? "" : `${describePlace(note.span)}: `;
    lines.push(`${margin} ${colors.cyan("note:")} ${place}${note.text}`);
    if (note.span !== null) lines.push(...excerpt(note.span, gutterWidth, "-", colors.cyan));
  }
  if (hint !== null) lines.push(`${margin} ${colors.green("hint:")} ${hint}`);
  lines.push(`${margin} ${colors.dim(rule.paragraph === "" ? rule.code : `${rule.code}, RM ${rule.paragraph}`)}`);
  return `${lines.join("\n")}\n`;
}

function placeAsJson({ file, start, end }: Span): Record<string, string | number> {
  const last = file.locate(end);
  return { file: file.path, ...file.locate(start), endLine: last.line, endColumn: last.column };
}

/** One line of JSON, ended by a newline. The end column is that of the first character after the span. */
export function renderDiagnosticAsJson({ rule, severity, span, message, hint, notes }: Diagnostic): string {
  const fields = {
    ...placeAsJson(span),
    severity,
    code: rule.code,
    message,
    paragraph: rule.paragraph === "" ? null : rule.paragraph,
    hint,
    notes: notes.map((note) => ({ ...(note.span && placeAsJson(note.span)), message: note.text })),
  };
  return `${JSON.stringify(fields)}\n`;
}
