// Splits a source file into tokens (RM 2), reporting what is malformed and going on with the likeliest reading.

import { garbling } from "../source/cascades.ts";
import { type Details, type Reporter, type Rule, rule, warningRule } from "../source/diagnostics.ts";
import { identifierOf } from "../source/identifier.ts";
import type { SourceFile } from "../source/source-file.ts";
import { describeCharacter, LOOK_ALIKES } from "./characters.ts";
import { CHARACTER_HINTS, FOREIGN_OPERATORS } from "./habits.ts";
import { scanNumber } from "./numbers.ts";
import { DELIMITERS, type Delimiter, kinds, RESERVED, type Token, type TokenKind } from "./tokens.ts";

const ILLEGAL_CHARACTER = rule("E02001", "2.2(1)", "{0} cannot appear outside a comment or a literal");
const FOREIGN_COMMENT = rule("E02015", "2.7(2)", "`{0}` does not start a comment in Ada");
const MISPLACED_UNDERLINE = rule("E02002", "2.3(4/3)", "an identifier cannot {0}");
const UNTERMINATED_STRING = garbling(rule("E02003", "2.6(2)", "this string literal is not closed on its line"));
const NOT_GRAPHIC = rule("E02004", "2.1(14/3)", "{0} cannot appear in a character or string literal");
const QUOTE_IN_PERCENT_STRING = rule("E02005", "J.2(4)", "a string between percent signs cannot hold a quotation mark");
const FOREIGN_OPERATOR = rule("E02006", "2.2(9)", "`{0}` is not a delimiter of Ada");
const MISSING_SEPARATOR = garbling(
  rule("E02007", "2.2(7)", "a space must separate a numeric literal from the word after it"),
);
const BAD_CHARACTER_LITERAL = rule("E02008", "2.5(2)", "a character literal holds exactly one character");
const FOLDS_TO_RESERVED = rule(
  "E02009",
  "2.3(5.3/3)",
  "this identifier is the reserved word `{0}` once case is folded",
);
const UNUSUAL_SPACE = warningRule("W02001", "2.2(3/2)", "{0} is read as an ordinary space");

/** GNAT's notation for a character by its code, such as `["03C0"]`. */
const BRACKETS = String.raw`\["((?:[0-9A-Fa-f]{2}){1,3})"\]`;
const BRACKETED_CHARACTER = new RegExp(BRACKETS, "y");
const WORD = new RegExp(String.raw`(?:[\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}]|${BRACKETS})+`, "uy");
const WORD_START = /[\p{L}\p{Nl}\p{Pc}]/u;
const NON_GRAPHIC = /[\p{Cc}\p{Co}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/u;
const LINE_END = /[\n\v\f\r\x85\u2028\u2029]/g;
const SEPARATOR = /[\p{Zs}\p{Cf}]/u;

/** After these an apostrophe starts an attribute or a qualified expression, never a character literal. */
const ENDS_NAME = kinds("identifier", ")", "]", "all", "string", "character", "@");
const RESERVED_DESIGNATORS = kinds("access", "delta", "digits", "mod", "range");

const FOREIGN_COMMENT_START = /\/\/|\/\*|(?<!\S)#(?= |[a-z]{2})/y;

/** By first character, the longer first. */
const DELIMITERS_BY_CODE: readonly (readonly Delimiter[])[] = Array.from({ length: 128 }, (_, code) =>
  DELIMITERS.filter((delimiter) => delimiter.charCodeAt(0) === code),
);

const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const UNDERLINE = 0x5f;
const TILDE = 0x7e;

function isAsciiLetter(code: number): boolean {
  return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a);
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

function endsLine(code: number): boolean {
  return (code >= LINE_FEED && code <= CARRIAGE_RETURN) || code === 0x85 || code === 0x2028 || code === 0x2029;
}

function characterWithCode(hexadecimal: string): string {
  return String.fromCodePoint(Math.min(Number.parseInt(hexadecimal, 16), 0x10ffff));
}

class Lexer {
  readonly #tokens: Token[] = [];
  readonly #file: SourceFile;
  readonly #text: string;
  readonly #report: Reporter;
  #position = 0;
  #startsLine = true;

  constructor(file: SourceFile, report: Reporter) {
    this.#file = file;
    this.#text = file.text;
    this.#report = report;
  }

  run(): Token[] {
    const text = this.#text;
    while (this.#position < text.length) {
      const code = text.charCodeAt(this.#position);
      if (code === SPACE || code === TAB) this.#position++;
      else if (isAsciiLetter(code)) this.#scanWord();
      else if (isDigit(code)) this.#scanNumber();
      else if (endsLine(code)) this.#endLine();
      else this.#scanSymbol(text[this.#position]);
    }
    this.#startsLine = true;
    this.#emit("end of file", text.length, "");
    return this.#tokens;
  }

  #emit(kind: TokenKind, end: number, value: string): void {
    this.#tokens.push({ kind, start: this.#position, end, value, startsLine: this.#startsLine });
    this.#position = end;
    this.#startsLine = false;
  }

  #fault(broken: Rule, start: number, end: number, details?: Details): void {
    this.#report(broken, { file: this.#file, start, end }, details);
  }

  #previousKind(): TokenKind {
    return this.#tokens.at(-1)?.kind ?? ";";
  }

  #endLine(): void {
    this.#position++;
    this.#startsLine = true;
  }

  #endOfLine(): number {
    LINE_END.lastIndex = this.#position;
    return LINE_END.test(this.#text) ? LINE_END.lastIndex - 1 : this.#text.length;
  }

  #characterAt(offset: number): string {
    return String.fromCodePoint(this.#text.codePointAt(offset) ?? LINE_FEED);
  }

  #scanWord(): void {
    const text = this.#text;
    const start = this.#position;
    let end = start;
    let code = text.charCodeAt(end);
    while (isAsciiLetter(code) || isDigit(code) || (code === UNDERLINE && text.charCodeAt(end + 1) !== UNDERLINE)) {
      code = text.charCodeAt(++end);
    }
    const isPlain = !(
      code > TILDE ||
      code === UNDERLINE ||
      text[end] === "[" ||
      text.charCodeAt(end - 1) === UNDERLINE
    );
    if (isPlain) this.#emitWord(identifierOf(text.slice(start, end)), end);
    else this.#scanUnusualWord();
  }

  /** A word with characters outside ASCII, or with an underline where none may be. */
  #scanUnusualWord(): void {
    const start = this.#position;
    WORD.lastIndex = start;
    WORD.test(this.#text);
    const end = WORD.lastIndex;
    const spelling = this.#text
      .slice(start, end)
      .replace(new RegExp(BRACKETS, "g"), (_, code) => characterWithCode(code));
    const name = identifierOf(spelling);
    const fault = (what: string): void => this.#fault(MISPLACED_UNDERLINE, start, end, { args: [what] });
    if (/^\p{Pc}/u.test(spelling)) fault("start with an underline");
    else if (/\p{Pc}{2}/u.test(spelling)) fault("have two underlines in a row");
    else if (/\p{Pc}$/u.test(spelling)) fault("end with an underline");
    if (RESERVED.has(name) && /[^ -~]/.test(spelling)) {
      this.#fault(FOLDS_TO_RESERVED, start, end, { args: [name] });
      this.#emit("identifier", end, name);
    } else this.#emitWord(name, end);
  }

  #emitWord(name: string, end: number): void {
    const reserved = RESERVED.get(name);
    const isDesignator = reserved !== undefined && this.#previousKind() === "'" && RESERVED_DESIGNATORS.has(reserved);
    this.#emit(reserved === undefined || isDesignator ? "identifier" : reserved, end, name);
  }

  #scanNumber(): void {
    const start = this.#position;
    const { kind, end, fault } = scanNumber(this.#text, start);
    if (fault !== null) this.#fault(fault.rule, start, end, { args: fault.args });
    else if (isAsciiLetter(this.#text.charCodeAt(end))) this.#fault(MISSING_SEPARATOR, start, end + 1);
    this.#emit(fault === null ? kind : "invalid", end, this.#text.slice(start, end));
  }

  #scanSymbol(first: string): void {
    const text = this.#text;
    const start = this.#position;
    if (first === "-" && text[start + 1] === "-") this.#position = this.#endOfLine();
    else if (first === '"' || first === "%") this.#scanString(first);
    else if (first === "'" && !ENDS_NAME.has(this.#previousKind())) this.#scanCharacter("'");
    else if ((first === "/" || first === "#") && this.#skipForeignComment()) return;
    else if (text[start + 1] === first || text[start + 1] === "=" || first === "-") this.#scanPossiblyForeignOperator();
    else this.#scanDelimiter();
  }

  /** Says whether a comment of another language, or a directive of a preprocessor, started here. */
  #skipForeignComment(): boolean {
    const start = this.#position;
    FOREIGN_COMMENT_START.lastIndex = start;
    const opening = FOREIGN_COMMENT_START.exec(this.#text)?.[0];
    if (opening === undefined) return false;
    if (opening === "#" && this.#text[start + 1] !== " ") {
      const hint = "there is no preprocessor: name a unit in a with clause, or declare a constant";
      this.#fault(ILLEGAL_CHARACTER, start, start + 1, { args: [describeCharacter(opening)], hint });
    } else this.#fault(FOREIGN_COMMENT, start, start + opening.length, { args: [opening], hint: "write `--`" });
    const closing = opening === "/*" ? this.#text.indexOf("*/", start + 2) : -1;
    this.#position = closing < 0 ? this.#endOfLine() : closing + 2;
    return true;
  }

  #scanPossiblyForeignOperator(): void {
    const start = this.#position;
    const written = this.#text.slice(start, start + 2);
    const foreign = FOREIGN_OPERATORS.get(written);
    if (foreign === undefined) {
      this.#scanDelimiter();
      return;
    }
    this.#fault(FOREIGN_OPERATOR, start, start + 2, { args: [written], hint: foreign.hint });
    this.#emit(foreign.meant, start + 2, "");
  }

  #scanDelimiter(): void {
    const start = this.#position;
    for (const delimiter of DELIMITERS_BY_CODE[this.#text.charCodeAt(start)] ?? []) {
      if (!this.#text.startsWith(delimiter, start)) continue;
      this.#emit(delimiter, start + delimiter.length, "");
      return;
    }
    const character = this.#characterAt(start);
    if (character === "!")
      this.#emit("|", start + 1, ""); // RM J.2(2)
    else if (WORD_START.test(character)) this.#scanUnusualWord();
    else if (SEPARATOR.test(character)) this.#skipSeparator(character);
    else this.#scanIllegalCharacter(character);
  }

  /** Any space separates (RM 2.2(3/2)), but one that only looks like the usual space is rarely meant. */
  #skipSeparator(character: string): void {
    const start = this.#position;
    while (this.#text.startsWith(character, this.#position)) this.#position += character.length;
    if (!LOOK_ALIKES.has(character)) return;
    this.#fault(UNUSUAL_SPACE, start, this.#position, { args: [describeCharacter(character)] });
  }

  #scanIllegalCharacter(character: string): void {
    const start = this.#position;
    let end = start + character.length;
    const lookAlike = LOOK_ALIKES.get(character);
    if (lookAlike === undefined) while (this.#text.startsWith(character, end)) end += character.length;
    const hint = lookAlike ? `write \`${lookAlike.meant}\`` : CHARACTER_HINTS.get(character);
    this.#fault(ILLEGAL_CHARACTER, start, end, { args: [describeCharacter(character)], hint });
    if (lookAlike?.meant === '"') this.#scanString('"“”');
    else if (lookAlike?.meant === "-") this.#emit("-", end, "");
    else if (lookAlike?.meant === "'" && ENDS_NAME.has(this.#previousKind())) this.#emit("'", end, "");
    else if (lookAlike?.meant === "'") this.#scanCharacter("'‘’");
    else if (NON_GRAPHIC.test(character)) this.#position = end;
    else this.#emit("invalid", end, "");
  }

  /** One character of a literal, and the offset after it. */
  #readGraphic(offset: number): [character: string, end: number] {
    BRACKETED_CHARACTER.lastIndex = offset;
    const code = BRACKETED_CHARACTER.exec(this.#text)?.[1];
    if (code !== undefined) return [characterWithCode(code), BRACKETED_CHARACTER.lastIndex];
    const character = this.#characterAt(offset);
    const end = offset + character.length;
    if (NON_GRAPHIC.test(character)) this.#fault(NOT_GRAPHIC, offset, end, { args: [describeCharacter(character)] });
    return [character, end];
  }

  #scanCharacter(closers: string): void {
    const start = this.#position;
    if (!endsLine(this.#text.codePointAt(start + 1) ?? LINE_FEED)) {
      const [character, end] = this.#readGraphic(start + 1);
      if (closers.includes(this.#characterAt(end))) {
        this.#emit("character", end + 1, character);
        return;
      }
    }
    // It may be closed on its own line, or hold just a line break.
    const closed =
      /^.[^';]*'/.exec(this.#text.slice(start, this.#endOfLine())) ??
      /^'\r?\n?'/.exec(this.#text.slice(start, start + 4));
    const end = start + (closed?.[0].length ?? 1);
    this.#fault(BAD_CHARACTER_LITERAL, start, end, { hint: closed ? 'a string is written between `"`' : undefined });
    this.#emit("invalid", end, "");
  }

  #scanString(closers: string): void {
    const text = this.#text;
    const start = this.#position;
    let value = "";
    let offset = start + 1;
    while (offset < text.length && !endsLine(text.charCodeAt(offset))) {
      const code = text.charCodeAt(offset);
      const unit = text[offset];
      if (closers.includes(unit) && text[++offset] !== unit) {
        if (closers === "%" && value.includes('"')) this.#fault(QUOTE_IN_PERCENT_STRING, start, offset);
        this.#emit("string", offset, value);
        return;
      }
      if (code >= SPACE && code <= TILDE && unit !== "[") {
        value += unit;
        offset++;
      } else {
        const [character, end] = this.#readGraphic(offset);
        value += this.#file.hasByteLiterals && code > TILDE ? Buffer.from(character).toString("latin1") : character;
        offset = end;
      }
    }
    this.#abandonString(offset);
  }

  /** Leaves to the parser what probably was meant to follow the string: closing parentheses and a semicolon. */
  #abandonString(endOfLine: number): void {
    const start = this.#position;
    if (this.#text[start] === "%") {
      this.#fault(FOREIGN_OPERATOR, start, start + 1, { args: ["%"], hint: "write `mod` or `rem`" });
      this.#emit("mod", start + 1, "");
      return;
    }
    const tail = this.#text.slice(start, endOfLine).search(/\)*;\s*(--.*)?$/);
    const end = tail > 0 ? start + tail : endOfLine;
    const hasEscape = this.#file.lineText(this.#file.lineOf(start)).includes('\\"');
    this.#fault(UNTERMINATED_STRING, start, end, {
      hint: hasEscape ? 'within a string, a quotation mark is written `""`' : undefined,
    });
    this.#emit("invalid", end, "");
  }
}

/** The last token is the end of the file. */
export function tokenize(file: SourceFile, report: Reporter): Token[] {
  return new Lexer(file, report).run();
}
