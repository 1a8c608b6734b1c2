// Names in the form in which they are compared (RM 2.3(5/3)).

/**
 * An identifier, folded to lower case and interned. An operator symbol is folded too and keeps its quotation marks
 * (`"+"`, `"and"`). A character literal keeps its apostrophes and its case (`'a'`).
 */
export type Identifier = string;

const foldedSpellings = new Map<string, Identifier>();

/** Simple case folding maps one character to one, so a mapping that changes the length does not apply. */
function foldCharacter(character: string): string {
  const upper = character.toUpperCase();
  const hasSimpleUpperCase = upper.length === character.length && character !== "\u0131";
  const folded = (hasSimpleUpperCase ? upper : character).toLowerCase();
  return folded.length === character.length ? folded : character;
}

export function identifierOf(spelling: string): Identifier {
  const known = foldedSpellings.get(spelling);
  if (known !== undefined) return known;
  const folded = /^[ -~]*$/.test(spelling) ? spelling.toLowerCase() : Array.from(spelling, foldCharacter).join("");
  const interned = foldedSpellings.get(folded) ?? folded;
  foldedSpellings.set(folded, interned).set(spelling, interned);
  return interned;
}

/** The designator of an operator: `+` gives `"+"`. */
export function operatorSymbolOf(operator: string): Identifier {
  return identifierOf(`"${operator}"`);
}

export function characterLiteralOf(codePoint: number): Identifier {
  return `'${String.fromCodePoint(codePoint)}'`;
}

export function isOperatorSymbol(name: Identifier): boolean {
  return name.startsWith('"');
}

export function isCharacterLiteral(name: Identifier): boolean {
  return name.startsWith("'");
}
