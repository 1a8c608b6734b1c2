// The parser's place among the tokens, and its recovery from errors.
//
// No parsing function fails. When a token is not the one expected, the stream looks for it further on in the same
// construct, and otherwise carries on as if it were there. It then says nothing more until the parser is back in step,
// so that one mistake gives one message.

import { garbling } from "../source/cascades.ts";
import { type Details, type Reporter, type Rule, rule } from "../source/diagnostics.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import { nearestSpelling } from "../source/spelling.ts";
import { hintForToken } from "./habits.ts";
import { DEEPEST_NESTING, LONGEST_CHAIN } from "./limits.ts";
import { kinds, RESERVED, type Token, type TokenKind } from "./tokens.ts";
import type * as syntax from "./tree.ts";

const EXPECTED = garbling(rule("E02020", "1.1.4", "expected {0}, found {1}"));
const DECREMENT = garbling(rule("E02025", "2.7(2)", "`--` starts a comment, which leaves this statement unfinished"));
const MISSING = rule("E02021", "1.1.4", "missing `{0}`");
const RESERVED_AS_NAME = rule("E02022", "2.9(2/3)", "`{0}` is a reserved word, and cannot be used as a name");
const TOO_DEEP = rule("E02023", "1.1.3(3)", "constructs are nested more than {0} deep");
const CHAIN_TOO_LONG = rule("E02024", "1.1.3(3)", "more than {0} operators or parts of a name follow one another");

/** Thrown, once the reason is reported, when the rest of the file is not worth reading. */
export class ParseAbandoned extends Error {}

/** What people write by mistake, by the token that they mean. */
const CONFUSIONS: Partial<Record<TokenKind, ReadonlySet<TokenKind>>> = {
  ":=": kinds("="),
  "=>": kinds("=", ":=", ":", "then"),
  is: kinds("=", ":=", "of"),
  // biome-ignore lint/suspicious/noThenProperty: the key is Ada's reserved word
  then: kinds("loop", "do", "is"),
  loop: kinds("then", "do"),
};

/** A search for a token never passes one of these at the start of a line. */
// biome-ignore format: a list of words reads best filled
const LANDMARKS = kinds(
  "abort", "accept", "begin", "case", "declare", "delay", "else", "elsif", "end", "entry", "exception", "exit", "for",
  "function", "generic", "goto", "if", "loop", "overriding", "package", "pragma", "private", "procedure", "protected",
  "raise", "requeue", "return", "select", "subtype", "task", "type", "use", "when", "while", "<<",
);

const FOLLOWS_NAME = kinds(":", ",", ";", ")", ":=", "is", "=>", ".", ">>", "renames");

/** After an error, this many tokens must be read, and a line begun, before the next error is believed. */
const TOKENS_TO_RESUME = 3;

/** A construct that awaits its `end`. */
export interface OpenConstruct {
  readonly start: number;
  /** What follows `end`, if it is a reserved word. */
  readonly keyword: TokenKind | null;
  /** In lower case, with dots. */
  readonly name: string | null;
}

export class TokenStream {
  readonly file: SourceFile;
  readonly openConstructs: OpenConstruct[] = [];
  readonly lostNames: string[] = [];
  token: Token;
  /** How many times the tree has come out different from what was written. */
  damageCount = 0;
  readonly #tokens: readonly Token[];
  readonly #report: Reporter;
  #index = 0;
  #depth = 0;
  /** The index at which the parser last lost its way, or -1 when it is in step. */
  #lostAt = -1;

  constructor(file: SourceFile, tokens: readonly Token[], report: Reporter) {
    this.file = file;
    this.#tokens = tokens;
    this.#report = report;
    this.token = tokens[0];
  }

  get start(): number {
    return this.token.start;
  }

  get isLost(): boolean {
    return this.#lostAt >= 0;
  }

  peek(distance: number): Token {
    return this.#tokens[Math.max(0, Math.min(this.#index + distance, this.#tokens.length - 1))];
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  atAny(candidates: ReadonlySet<TokenKind>): boolean {
    return candidates.has(this.token.kind);
  }

  atPair(first: TokenKind, second: TokenKind): boolean {
    return this.token.kind === first && this.peek(1).kind === second;
  }

  advance(): Token {
    const token = this.token;
    if (token.kind !== "end of file") this.token = this.#tokens[++this.#index];
    if (this.isLost && this.token.startsLine && this.#index - this.#lostAt > TOKENS_TO_RESUME) this.#lostAt = -1;
    return token;
  }

  accept(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.advance();
    return true;
  }

  acceptPair(first: TokenKind, second: TokenKind): boolean {
    return this.atPair(first, second) && this.accept(first) && this.accept(second);
  }

  acceptOneOf<Kind extends TokenKind>(...candidates: Kind[]): Kind | null {
    return candidates.find((kind) => this.accept(kind)) ?? null;
  }

  expect(kind: TokenKind): void {
    if (!this.accept(kind)) this.#recover(kind);
    if (kind === ";" && this.peek(-1).kind === ";") this.#lostAt = -1;
  }

  /** From an offset to the end of the last token read. */
  spanFrom(start: number): Span {
    return { file: this.file, start, end: Math.max(start, this.peek(-1).end) };
  }

  spanOf({ start, end }: Token): Span {
    return { file: this.file, start, end };
  }

  /** The column at which the line that holds an offset begins its text. */
  indentationAt(offset: number): number {
    return this.file.lineText(this.file.lineOf(offset)).search(/\S/);
  }

  /** Reads the current token as a name. */
  takeName(name: string = this.token.value): syntax.DirectName {
    const token = this.advance();
    return { kind: "identifier", span: this.spanOf(token), name, spelling: this.#textOf(token) };
  }

  /** Where there is none, the result has an empty name. */
  expectIdentifier(): syntax.DirectName {
    if (this.at("identifier") || this.reportReservedWordAsName()) return this.takeName();
    this.reportExpected("an identifier");
    const span = this.spanOf(this.token);
    if (this.at("invalid") || this.at("string") || this.at("character") || this.at("integer")) this.advance();
    return { kind: "identifier", span, name: "", spelling: "" };
  }

  /** Says whether the current token is a reserved word that is evidently meant as a name, and if so reports it. */
  reportReservedWordAsName(): boolean {
    if (!RESERVED.has(this.token.kind) || !FOLLOWS_NAME.has(this.peek(1).kind)) return false;
    this.complain(RESERVED_AS_NAME, this.spanOf(this.token), { args: [this.token.kind] });
    return true;
  }

  /** Reports a fault in text that was nevertheless understood. */
  complain(broken: Rule, span: Span, details?: Details): void {
    if (!this.isLost) this.#report(broken, span, details);
  }

  /** Reports a construct that was understood, but is left out of the tree. */
  reject(broken: Rule, span: Span, details?: Details): void {
    this.complain(broken, span, details);
    this.damageCount++;
  }

  /** Records the names that a declaration, which is left out of the tree, would have declared. */
  noteLost(node: syntax.Declaration | syntax.GenericFormal | null): void {
    if (node === null) return;
    if ("names" in node && node.kind !== "use") this.lostNames.push(...node.names.map(({ name }) => name));
    else if ("specification" in node && node.specification) this.lostNames.push(node.specification.name.name);
    else if ("name" in node && node.kind !== "pragma") this.lostNames.push(node.name.name);
  }

  /** Reports text that was not understood. The lexer has already reported an invalid token. */
  fail(broken: Rule, span: Span, details?: Details): void {
    if (!this.at("invalid") && this.peek(-1).kind !== "invalid") this.complain(broken, span, details);
    this.damageCount++;
    this.fallSilent();
  }

  /** Says nothing more until the parser is back in step. */
  fallSilent(): void {
    this.#lostAt = this.#index;
  }

  reportExpected(what: string, hint?: string): void {
    const found = this.at("end of file") ? "the end of the file" : `\`${this.#textOf(this.token).slice(0, 40)}\``;
    const span = this.spanOf(this.at("end of file") ? this.peek(-1) : this.token);
    this.fail(EXPECTED, span, { args: [what, found], hint: hint ?? hintForToken(what, this.#textOf(this.token)) });
  }

  /** Reports that a token should have followed the last one read. */
  reportMissing(kind: TokenKind): void {
    const { file } = this;
    const { end } = this.peek(-1);
    if (file.text.startsWith("--;", end))
      this.fail(DECREMENT, { file, start: end, end: end + 2 }, { hint: "write `X := X - 1;`" });
    else if (kind === ";" && this.#startsConstruct(0) && !this.isLost && this.peek(-1).kind !== "invalid") {
      // The tree is as it would be with the semicolon, so what the unit lacks can still be reported.
      this.complain(MISSING, { file, start: end, end }, { args: [kind] });
      this.fallSilent();
    } else this.fail(MISSING, { file, start: end, end }, { args: [kind] });
  }

  /** Reports that the current token cannot start `what`, and skips what seems to be the rest of that construct. */
  skipUnexpected(what: string): void {
    this.reportExpected(what);
    while (!this.at("end of file")) {
      if (this.advance().kind === ";") {
        this.#lostAt = -1;
        return;
      }
      this.#lostAt = this.#index;
      if (this.token.startsLine && this.atAny(LANDMARKS)) return;
    }
  }

  /** Brackets each recursive construct, with `leave`. */
  enter(): void {
    if (++this.#depth > DEEPEST_NESTING) this.#abandon(TOO_DEEP, DEEPEST_NESTING);
  }

  leave(): void {
    this.#depth--;
  }

  checkChainLength(length: number): void {
    if (length > LONGEST_CHAIN) this.#abandon(CHAIN_TOO_LONG, LONGEST_CHAIN);
  }

  #abandon(broken: Rule, limit: number): never {
    this.#report(broken, this.spanOf(this.token), { args: [String(limit)] });
    throw new ParseAbandoned();
  }

  #textOf(token: Token): string {
    return this.file.text.slice(token.start, token.end);
  }

  #recover(kind: TokenKind): void {
    const isMisspelt = this.at("identifier") && nearestSpelling(this.token.value, [kind]) !== null;
    if (isMisspelt || CONFUSIONS[kind]?.has(this.token.kind)) {
      this.reportExpected(`\`${kind}\``);
      this.advance();
      return;
    }
    const endsLine = this.token.startsLine && this.#index > 0;
    const distance = endsLine && kind === ";" && this.#startsConstruct(0) ? -1 : this.#distanceTo(kind);
    if (distance < 0 && endsLine) this.reportMissing(kind);
    else this.reportExpected(`\`${kind}\``);
    if (distance >= 0) this.#skip(distance + 1);
    else if (kind === ";") this.#skip(this.#distanceToNextConstruct());
    if (distance >= 0 && this.token.startsLine && (kind === "then" || kind === "loop")) this.#lostAt = -1;
  }

  #skip(count: number): void {
    this.#index += count;
    this.token = this.#tokens[this.#index];
    this.#lostAt = this.#index;
  }

  #startsConstruct(distance: number): boolean {
    const { kind, startsLine } = this.peek(distance);
    return kind === "end of file" || (startsLine && (kind === "identifier" || LANDMARKS.has(kind)));
  }

  #distanceToNextConstruct(): number {
    let distance = 0;
    while (!this.#startsConstruct(distance) && this.peek(distance).kind !== "end") distance++;
    return distance;
  }

  /** How far ahead a token lies within the current statement or declaration, or -1. */
  #distanceTo(wanted: TokenKind): number {
    let parentheses = 0;
    for (let distance = 0; distance < LONGEST_CHAIN; distance++) {
      const { kind, startsLine } = this.peek(distance);
      if (kind === wanted && parentheses === 0) return distance;
      if (kind === "end of file" || kind === "end" || (startsLine && LANDMARKS.has(kind))) return -1;
      if (kind === ";" && parentheses === 0) return -1;
      if (kind === "(" || kind === "[") parentheses++;
      else if ((kind === ")" || kind === "]") && parentheses > 0) parentheses--;
    }
    return -1;
  }
}

/** One or more items with a separator between them. */
export function parseList<Item>(
  tokens: TokenStream,
  separator: TokenKind,
  parseItem: (tokens: TokenStream) => Item,
): Item[] {
  const items = [parseItem(tokens)];
  while (tokens.accept(separator)) items.push(parseItem(tokens));
  return items;
}
