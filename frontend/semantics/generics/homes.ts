// Which region a subtype was made in. Entities and types say so themselves; for a subtype its text decides.

import type { SourceFile, Span } from "../../source/source-file.ts";
import type { Region, Subtype } from "../model/index.ts";

interface Text {
  readonly span: Span;
  readonly region: Region;
}

/** By starting offset. */
const textsOfFile = new WeakMap<SourceFile, Map<number, Text>>();
const homesOfCopies = new WeakMap<Subtype, Region>();

/** Records that the text is a generic declaration, or a body within a generic unit. */
export function noteText(span: Span, region: Region): void {
  const texts = textsOfFile.get(span.file) ?? new Map<number, Text>();
  textsOfFile.set(span.file, texts.set(span.start, { span, region }));
}

/** A copy keeps the span of its original, which would mislead. */
export function noteHome(subtype: Subtype, region: Region): void {
  homesOfCopies.set(subtype, region);
}

/** A region that lies within the same generic units as the subtype; null if it lies in none. */
export function homeOf(subtype: Subtype): Region | null {
  const known = homesOfCopies.get(subtype);
  if (known !== undefined) return known;
  const { file, start, end } = subtype.span;
  let innermost: Text | null = null;
  for (const text of textsOfFile.get(file)?.values() ?? []) {
    if (text.span.start <= start && end <= text.span.end && text.span.start > (innermost?.span.start ?? -1)) {
      innermost = text;
    }
  }
  return innermost?.region ?? null;
}
