// The tokens of a GNAT project file.

import { decodeSource } from "../../frontend/source/decoding.ts";
import { SourceFile } from "../../frontend/source/source-file.ts";
import { InputError } from "../errors.ts";
import { displayPath, readInput } from "../files.ts";

export interface GprToken {
  readonly kind: "word" | "string" | "symbol" | "end";
  /** A string's value, and anything else in lower case. */
  readonly text: string;
  readonly spelling: string;
  readonly offset: number;
}

const TOKEN = /--.*|"((?:[^"\r\n]|"")*)"|([\p{L}\p{N}_]+)|:=|=>|\S/gu;

export class GprTokens {
  private readonly file: SourceFile;
  private readonly tokens: GprToken[] = [];
  private index = 0;

  constructor(path: string) {
    this.file = new SourceFile(displayPath(path), decodeSource(readInput(path)));
    for (const { 0: spelling, 1: string, 2: word, index: offset } of this.file.text.matchAll(TOKEN)) {
      if (spelling.startsWith("--")) continue;
      const kind = string !== undefined ? "string" : word !== undefined ? "word" : "symbol";
      this.tokens.push({ kind, text: string?.replaceAll('""', '"') ?? spelling.toLowerCase(), spelling, offset });
    }
    this.tokens.push({ kind: "end", text: "", spelling: "the end of the file", offset: this.file.text.length });
  }

  get current(): GprToken {
    return this.tokens[this.index];
  }

  fail(problem: string, token: GprToken = this.current): never {
    throw new InputError(problem, { file: this.file.path, ...this.file.locate(token.offset) });
  }

  at(text: string): boolean {
    return this.current.text === text && this.current.kind !== "string";
  }

  accept(text: string): boolean {
    const found = this.at(text);
    if (found) this.index++;
    return found;
  }

  expect(...texts: string[]): void {
    for (const text of texts) if (!this.accept(text)) this.fail(`expected \`${text}\`, found ${this.current.spelling}`);
  }

  take(kind: "word" | "string"): GprToken {
    if (this.current.kind === kind) return this.tokens[this.index++];
    return this.fail(`expected a ${kind === "word" ? "name" : kind}, found ${this.current.spelling}`);
  }

  separatedBy<Item>(separator: string, read: () => Item): Item[] {
    const items = [read()];
    while (this.accept(separator)) items.push(read());
    return items;
  }

  /** The parts of a dotted name, in lower case. */
  name(): string[] {
    return this.separatedBy(".", () => this.take("word").text);
  }
}
