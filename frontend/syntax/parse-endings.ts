// Matches each `end` with the construct that it closes, and checks the name that it repeats.

import { type Details, rule } from "../source/diagnostics.ts";
import { identifierOf } from "../source/identifier.ts";
import { textOf } from "../source/source-file.ts";
import { isOperator } from "./names.ts";
import type { OpenConstruct, TokenStream } from "./token-stream.ts";
import { kinds, type TokenKind } from "./tokens.ts";
import type * as syntax from "./tree.ts";

const MISSING_END = rule("E02030", "1.1.4", "missing `{0};`");
const WRONG_END = rule("E02031", "1.1.4", "expected `{0};`");

const END_KEYWORDS = kinds("if", "case", "loop", "record", "select", "return");
/** Not words that can follow `end`, but people write them for `loop`. */
const LOOP_SCHEMES = kinds("for", "while");
const NAME_PARTS = kinds("identifier", "string");

interface Opening {
  readonly start: number;
  readonly keyword?: TokenKind;
  readonly name?: syntax.DefiningName | null;
  readonly parent?: syntax.Name | null;
  /** A statement's name must be repeated (RM 5.5(5), 5.6(3)); a program unit's may be. */
  readonly mustRepeatName?: boolean;
}

interface Ending {
  readonly keyword: TokenKind | null;
  readonly name: string | null;
  readonly tokenCount: number;
}

/** What follows the `end` that is the current token. */
function peekEnding(tokens: TokenStream): Ending {
  let tokenCount = 1;
  const follows = (candidates: ReadonlySet<TokenKind>): boolean => {
    const { kind, startsLine } = tokens.peek(tokenCount);
    const next = tokens.peek(tokenCount + 1).kind;
    return (
      candidates.has(kind) && (!startsLine || next === ";" || next === "." || tokens.peek(tokenCount + 2).kind === ";")
    );
  };
  const keyword = follows(END_KEYWORDS) || follows(LOOP_SCHEMES) ? tokens.peek(tokenCount++).kind : null;
  if (keyword === "record" || !follows(NAME_PARTS)) return { keyword, name: null, tokenCount };
  const parts: string[] = [];
  do {
    if (parts.length > 0) tokenCount++;
    const { kind, value } = tokens.peek(tokenCount++);
    parts.push(kind === "string" ? identifierOf(isOperator(value) ? `"${value}"` : value) : value);
  } while (tokens.peek(tokenCount).kind === "." && NAME_PARTS.has(tokens.peek(tokenCount + 1).kind));
  return { keyword, name: parts.join("."), tokenCount };
}

function closes(ending: Ending, construct: OpenConstruct): boolean {
  return ending.keyword === construct.keyword && (ending.name === null || ending.name === construct.name);
}

/** Whether an `end` that does not suit a construct is better taken for that of one around it. */
function closesOuterConstruct(tokens: TokenStream, ending: Ending, inner: OpenConstruct): boolean {
  const indentation = tokens.indentationAt(tokens.start);
  const isAligned = indentation >= tokens.indentationAt(inner.start);
  const isDistinct = ending.keyword !== inner.keyword && (ending.name !== null || ending.keyword !== null);
  return tokens.openConstructs.some(
    (outer) =>
      closes(ending, outer) && (!isAligned || (isDistinct && indentation === tokens.indentationAt(outer.start))),
  );
}

function reportMissingEnd(tokens: TokenStream, { start, keyword }: OpenConstruct, details: Details): void {
  const inside = tokens.file.text.slice(start, tokens.start);
  // A closing brace has been reported, and was meant for the `end`.
  if (/^[ \t]*\}/m.test(inside)) tokens.fallSilent();
  const hint =
    keyword === "if" && /\belse +if\b/i.test(inside)
      ? "`else if` starts another if statement: write `elsif`"
      : undefined;
  tokens.fail(MISSING_END, tokens.spanOf(tokens.peek(tokens.at("end of file") ? -1 : 0)), { ...details, hint });
}

/** Parses the inside of a construct, then its `end`, but not the semicolon. Says whether the `end` was there. */
function parseToEnd<Inside>(tokens: TokenStream, opening: Opening, parseInside: () => Inside): [Inside, boolean] {
  const { start, keyword = null, name = null, parent = null, mustRepeatName = false } = opening;
  const spelling = name && (parent ? `${textOf(parent.span).replace(/\s+/g, "")}.${name.spelling}` : name.spelling);
  const folded = name && (parent && spelling ? identifierOf(spelling) : name.name);
  const construct: OpenConstruct = { start, keyword, name: folded };
  tokens.enter();
  tokens.openConstructs.push(construct);
  const inside = parseInside();
  tokens.openConstructs.pop();
  tokens.leave();

  const ending = tokens.at("end") ? peekEnding(tokens) : null;
  const fits = ending !== null && closes(ending, construct) && (!mustRepeatName || ending.name === folded);
  const endStart = tokens.start;
  const isPresent = fits || (ending !== null && !closesOuterConstruct(tokens, ending, construct));
  if (ending !== null && isPresent) for (let count = 0; count < ending.tokenCount; count++) tokens.advance();
  if (!fits && folded !== "") {
    const args = [["end", keyword, spelling].filter((word) => word !== null).join(" ")];
    const notes = [{ span: { file: tokens.file, start, end: start + 1 }, text: "to close what starts here" }];
    if (isPresent) tokens.complain(WRONG_END, tokens.spanFrom(endStart), { args, notes });
    else reportMissingEnd(tokens, construct, { args, notes });
  }
  return [inside, isPresent];
}

/** Parses the inside of a record definition, and `end record`. */
export function parseUpToEndRecord<Inside>(tokens: TokenStream, start: number, parseInside: () => Inside): Inside {
  return parseToEnd(tokens, { start, keyword: "record" }, parseInside)[0];
}

/** Parses the inside of a construct, and its `end` with the semicolon. */
export function parseEnclosed<Inside>(tokens: TokenStream, opening: Opening, parseInside: () => Inside): Inside {
  const [inside, hasEnd] = parseToEnd(tokens, opening, parseInside);
  if (hasEnd) tokens.expect(";");
  return inside;
}
