// Tokens and expressions of GNU ld scripts. What a token is depends on the place, so the parser says what it expects.
import { LinkError, type LinkerScript, type SourceLocation } from "../image.ts";
import type { Expression } from "./script-tree.ts";

const SPACE = /(?:\s+|\/\*[\s\S]*?\*\/|#[^\n]*)*/y;
const SYMBOL = /"[^"]*"|[A-Za-z_.$][\w.$]*/y;
const NUMBER = /(?:0[xX][\da-fA-F]+|\d[\da-fA-F]*[hH]|\d+)[kKmM]?(?!\w)/y;
const BINARY_OPERATOR = /(?:\|\||&&|==|!=|<=|>=|<<|>>|[-+*/%&|^<>])(?!=)/y;
const NAME_IN_QUERY = /"[^"]*"|[^\s(),]+/y;

const PRECEDENCE: readonly (readonly string[])[] = [
  ["||"],
  ["&&"],
  ["|"],
  ["^"],
  ["&"],
  ["==", "!="],
  ["<", ">", "<=", ">="],
  ["<<", ">>"],
  ["+", "-"],
  ["*", "/", "%"],
];
const QUERIES = new Set(["ORIGIN", "LENGTH", "ADDR", "LOADADDR", "SIZEOF", "ALIGNOF", "DEFINED"]);
const FUNCTIONS = new Set(["ALIGN", "NEXT", "BLOCK", "ABSOLUTE", "MAX", "MIN", "LOG2CEIL"]);

function numberFrom(token: string): number {
  const suffix = token.at(-1)?.toLowerCase();
  if (suffix === "k" || suffix === "m") return numberFrom(token.slice(0, -1)) * (suffix === "k" ? 1024 : 1024 * 1024);
  if (suffix === "h") return Number.parseInt(token, 16);
  return /^0\d/.test(token) ? Number.parseInt(token, 8) : Number(token);
}

export class Scanner {
  readonly source: LinkerScript;
  offset = 0;

  constructor(source: LinkerScript) {
    this.source = source;
  }

  private skipSpace(): void {
    SPACE.lastIndex = this.offset;
    SPACE.test(this.source.text);
    this.offset = SPACE.lastIndex;
  }

  location(): SourceLocation {
    this.skipSpace();
    const lines = this.source.text.slice(0, this.offset).split("\n");
    return { file: this.source.name, line: lines.length, column: lines[lines.length - 1].length + 1 };
  }

  fail(message: string): never {
    throw new LinkError(message, this.location());
  }

  atEnd(): boolean {
    this.skipSpace();
    return this.offset >= this.source.text.length;
  }

  sees(text: string): boolean {
    this.skipSpace();
    return this.source.text.startsWith(text, this.offset);
  }

  accept(text: string): boolean {
    if (!this.sees(text)) return false;
    this.offset += text.length;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`expected "${text}" in the linker script`);
  }

  /** Takes what a sticky pattern matches here, without any quotes around it. */
  match(pattern: RegExp): string | null {
    this.skipSpace();
    pattern.lastIndex = this.offset;
    const token = pattern.exec(this.source.text)?.[0];
    if (token === undefined) return null;
    this.offset += token.length;
    return token.startsWith('"') ? token.slice(1, -1) : token;
  }

  require(pattern: RegExp, what: string): string {
    return this.match(pattern) ?? this.fail(`expected ${what} in the linker script`);
  }

  optionalSymbol(): string | null {
    return this.match(SYMBOL);
  }

  symbol(): string {
    return this.require(SYMBOL, "a name");
  }

  parenthesised<T>(parse: () => T): T {
    this.expect("(");
    const result = parse();
    this.expect(")");
    return result;
  }

  expression(): Expression {
    const test = this.binary(0);
    if (!this.accept("?")) return test;
    const yes = this.expression();
    this.expect(":");
    return { kind: "choice", test, yes, no: this.expression() };
  }

  private binary(level: number): Expression {
    if (level === PRECEDENCE.length) return this.primary();
    let left = this.binary(level + 1);
    for (;;) {
      const before = this.offset;
      const operator = this.sees("/DISCARD/") ? null : this.match(BINARY_OPERATOR);
      if (operator === null || !PRECEDENCE[level].includes(operator)) {
        this.offset = before;
        return left;
      }
      left = { kind: "binary", operator, left, right: this.binary(level + 1) };
    }
  }

  private primary(): Expression {
    for (const operator of ["-", "+", "~", "!"]) {
      if (this.accept(operator)) return { kind: "unary", operator, operand: this.primary() };
    }
    if (this.sees("(")) return this.parenthesised(() => this.expression());
    const number = this.match(NUMBER);
    if (number !== null) return { kind: "number", value: numberFrom(number) };
    const name = this.require(SYMBOL, "an expression");
    if (QUERIES.has(name)) {
      return { kind: "query", query: name, name: this.parenthesised(() => this.require(NAME_IN_QUERY, "a name")) };
    }
    if (!FUNCTIONS.has(name)) return { kind: "symbol", name };
    this.expect("(");
    const operands = [this.expression()];
    while (this.accept(",")) operands.push(this.expression());
    this.expect(")");
    return { kind: "call", name, operands };
  }
}
