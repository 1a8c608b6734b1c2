// How types, profiles and interpretations are named in messages.

import type { Note } from "../../source/diagnostics.ts";
import { type Span, textOf } from "../../source/source-file.ts";
import {
  type Entity,
  expandedName,
  isAnonymousAccess,
  NOWHERE,
  type Profile,
  type Subtype,
  standard,
  type Type,
} from "../model/index.ts";
import { describeKind } from "../visibility/index.ts";
import { withoutRoot } from "./expected.ts";
import type { Meaning, Value } from "./meanings.ts";

/** `other` is a type named in the same message, from which this one must be told apart. */
export function describeType(of: Type, other: Type | null = null): string {
  const type = withoutRoot(of);
  if (type === standard.universalInteger) return "a universal integer";
  if (type === standard.universalReal) return "a universal real";
  if (type === standard.universalFixed) return "a product or quotient of fixed point values";
  if (type === standard.void.type) return "a procedure call";
  if (type.spelling.startsWith("the ")) return type.spelling;
  const { owner } = type.region;
  const isAmbiguous = other !== null && other.spelling === type.spelling && owner !== null && !isAnonymousAccess(type);
  return `type \`${isAmbiguous ? `${expandedName(owner)}.` : ""}${type.spelling}\``;
}

export function describeValues(values: readonly Value[], other: Type | null = null): string {
  const typedOnes = values.filter((value) => value.kind === "typed");
  const wanted = typedOnes.some(({ type }) => type !== standard.universalFixed) ? typedOnes : values;
  const texts = wanted
    .filter((value) => wanted.length === 1 || value.kind === "pattern" || value.type !== standard.universalFixed)
    .map((value) => (value.kind === "typed" ? describeType(value.type, other) : value.description));
  const distinct = [...new Set(texts)];
  return distinct.length > 3 ? `${distinct.slice(0, 3).join(", ")} or others` : distinct.join(" or ");
}

export function describeMeaning(meaning: Meaning): string {
  switch (meaning.kind) {
    case "subtype":
      return "a subtype";
    case "entity":
      return describeKind(meaning.entity);
    case "callable":
      return meaning.entity === null ? "a subprogram" : describeKind(meaning.entity);
    case "pattern":
      return meaning.description;
    case "typed": {
      const text = describeType(meaning.type);
      return text.startsWith("a ") ? text : `of ${text}`;
    }
  }
}

export function describeProfile(name: string, { parameters, result }: Profile): string {
  const nameOf = (subtype: Subtype): string => subtype.spelling ?? subtype.type.spelling;
  const list = parameters.map(({ spelling, subtype }) => `${spelling} : ${nameOf(subtype)}`).join("; ");
  return `\`${name}${list === "" ? "" : ` (${list})`}${result === null ? "" : ` return ${nameOf(result)}`}\``;
}

/** The text of a construct on one line, shortened if it is long. */
export function quote(span: Span): string {
  const text = textOf(span).replace(/\s+/g, " ");
  return `\`${text.length > 40 ? `${text.slice(0, 37)}...` : text}\``;
}

/** A note at an entity's declaration, if that is in a file. */
export function noteAt(entity: Entity | null, text: string): Note {
  return { span: entity === null || entity.span === NOWHERE ? null : entity.span, text };
}

/** At most a few notes, and how many more there are. */
export function someNotes(notes: readonly Note[]): Note[] {
  return notes.length <= 6 ? [...notes] : [...notes.slice(0, 5), { span: null, text: `and ${notes.length - 5} more` }];
}
