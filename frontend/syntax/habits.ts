// What people write out of habit from other languages, and what Ada has in its place.

import type { TokenKind } from "./tokens.ts";

const SHIFTS = "call `Shift_Left` or `Shift_Right`, which the package Interfaces declares";
const BRACES = "Ada has no braces: write `then ... end if;`, `loop ... end loop;` or `begin ... end;`";

/** By a character that is no part of Ada's syntax. */
export const CHARACTER_HINTS: ReadonlyMap<string, string> = new Map([
  ["{", BRACES],
  ["}", BRACES],
  ["~", "write `not`"],
  ["^", "write `xor`, or `**` for a power"],
  ["?", "write `(if Condition then A else B)`"],
]);

export interface ForeignOperator {
  /** What it is read as. */
  readonly meant: TokenKind;
  readonly hint: string;
}

/** No legal text has these pairs of characters outside a comment or a literal. */
export const FOREIGN_OPERATORS: ReadonlyMap<string, ForeignOperator> = new Map<string, ForeignOperator>([
  ["==", { meant: "=", hint: "write `=`" }],
  ["!=", { meant: "/=", hint: "write `/=`" }],
  ["&&", { meant: "and", hint: "write `and then`, or `and`" }],
  ["||", { meant: "or", hint: "write `or else`, or `or`" }],
  ["->", { meant: ".", hint: "write `.`, which also selects through an access value" }],
  ["++", { meant: "invalid", hint: "write `X := X + 1;`" }],
  ["+=", { meant: ":=", hint: "write `X := X + Y;`" }],
  ["-=", { meant: ":=", hint: "write `X := X - Y;`" }],
  ["*=", { meant: ":=", hint: "write `X := X * Y;`" }],
  ["|=", { meant: ":=", hint: "write `X := X or Y;`" }],
  ["&=", { meant: ":=", hint: "write `X := X and Y;`" }],
]);

/** Each row has what was expected, or null for anything, and the text that was found. */
const TOKEN_HINTS: readonly (readonly [expected: string | null, found: RegExp, hint: string])[] = [
  ["`=>`", /^,$/, "choices are separated by `|`"],
  ["`then`", /^:=$/, "compare with `=`: an assignment is not an expression"],
  ["`loop`", /^to$/i, "write a range as `1 .. 10`"],
  ["`)`", /^;$/, "actual parameters are separated by commas"],
  ["`:`", /^[a-z]/i, "the name comes before the type, as in `Count : Integer := 0;`"],
  ["a name", /^range$/i, "name the type first, as in `Integer range 1 .. 10`"],
  [
    "a compilation unit",
    /^[a-z]/i,
    "put it in a package or a procedure, such as `procedure Main is begin ... end Main;`",
  ],
  ["a statement", /^\*$/, "write `Pointer.all`"],
  ["an expression", /^\*$/, "write `Pointer.all`"],
  ["an expression", /^&$/, "write `Object'Access` or `Object'Address`"],
  ["an expression", /^!$/, "write `not`"],
  ["an expression", /^\.$/, "a real literal starts with a digit, as in `0.5`"],
  ["`;`", /^\|$/, "write `or`"],
  ["`then`", /^<>$/, "write `/=`"],
  ["`loop`", /^<>$/, "write `/=`"],
  [null, /^\[$/, "an array is indexed with parentheses"],
  [null, /^(<<|>>)$/, SHIFTS],
];

export function hintForToken(expected: string, found: string): string | undefined {
  return TOKEN_HINTS.find(([wanted, text]) => (wanted ?? expected) === expected && text.test(found))?.[2];
}

const NAME_HINTS: ReadonlyMap<string, string> = new Map([
  ["break", "write `exit;` to leave a loop; an alternative of a case statement needs nothing"],
  ["continue", "put the rest of the loop in an if statement"],
  ["default", "the last choice is `others`"],
  ["endif", "write `end if;`"],
  ["printf", "call `Ada.Text_IO.Put_Line`"],
  ["print", "call `Ada.Text_IO.Put_Line`"],
  ["sizeof", "write `X'Size`, which counts bits"],
  ["int", "write `Integer`"],
  ["bool", "write `Boolean`"],
  ["char", "write `Character`"],
  ["double", "write `Long_Float`"],
  ["void", "a subprogram without a result is a procedure"],
]);

/** For a name, in lower case, that nothing declares. */
export function hintForName(name: string): string | undefined {
  const [, unsigned, bits] = /^(u?)int(8|16|32|64)_t$/.exec(name) ?? [];
  if (bits === undefined) return NAME_HINTS.get(name);
  return `write \`Interfaces.${unsigned ? "Unsigned" : "Integer"}_${bits}\`, after \`with Interfaces;\``;
}
