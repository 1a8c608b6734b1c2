// The lexical elements (RM 2.2, 2.9).

// biome-ignore format: a list of words reads best filled
const RESERVED_WORDS = [
  "abort", "abs", "abstract", "accept", "access", "aliased", "all", "and", "array", "at", "begin", "body", "case",
  "constant", "declare", "delay", "delta", "digits", "do", "else", "elsif", "end", "entry", "exception", "exit", "for",
  "function", "generic", "goto", "if", "in", "interface", "is", "limited", "loop", "mod", "new", "not", "null", "of",
  "or", "others", "out", "overriding", "package", "pragma", "private", "procedure", "protected", "raise", "range",
  "record", "rem", "renames", "requeue", "return", "reverse", "select", "separate", "some", "subtype", "synchronized",
  "tagged", "task", "terminate", "then", "type", "until", "use", "when", "while", "with", "xor",
] as const;

// biome-ignore format: a list of words reads best filled
export const DELIMITERS = [
  "=>", "..", "**", ":=", "/=", ">=", "<=", "<<", ">>", "<>",
  "&", "'", "(", ")", "*", "+", ",", "-", ".", "/", ":", ";", "<", "=", ">", "|", "[", "]", "@",
] as const;

export type ReservedWord = (typeof RESERVED_WORDS)[number];
export type Delimiter = (typeof DELIMITERS)[number];
export type TokenKind =
  ReservedWord | Delimiter | "identifier" | "integer" | "real" | "character" | "string" | "invalid" | "end of file";

export interface Token {
  readonly kind: TokenKind;
  readonly start: number;
  readonly end: number;
  /** An identifier, folded; the characters of a character or string literal; the text of a numeric literal. */
  readonly value: string;
  readonly startsLine: boolean;
}

export const RESERVED: ReadonlyMap<string, ReservedWord> = new Map(RESERVED_WORDS.map((word) => [word, word]));

export function kinds(...members: TokenKind[]): ReadonlySet<TokenKind> {
  return new Set(members);
}
