// Names for the characters that come into source text by accident, from word processors and web pages.

interface LookAlike {
  readonly name: string;
  readonly meant: string;
}

export const LOOK_ALIKES: ReadonlyMap<string, LookAlike> = new Map([
  ["\u00a0", { name: "no-break space", meant: " " }],
  ["\u202f", { name: "narrow no-break space", meant: " " }],
  ["\u2018", { name: "left single quotation mark", meant: "'" }],
  ["\u2019", { name: "right single quotation mark", meant: "'" }],
  ["\u00b4", { name: "acute accent", meant: "'" }],
  ["\u201c", { name: "left double quotation mark", meant: '"' }],
  ["\u201d", { name: "right double quotation mark", meant: '"' }],
  ["\u201e", { name: "low double quotation mark", meant: '"' }],
  ["\u2013", { name: "en dash", meant: "-" }],
  ["\u2014", { name: "em dash", meant: "--" }],
  ["\u2212", { name: "minus sign", meant: "-" }],
  ["\u00d7", { name: "multiplication sign", meant: "*" }],
  ["\u2026", { name: "horizontal ellipsis", meant: ".." }],
  ["\u2260", { name: "not equal to", meant: "/=" }],
  ["\u2264", { name: "less-than or equal to", meant: "<=" }],
  ["\u2265", { name: "greater-than or equal to", meant: ">=" }],
]);

export function describeCharacter(character: string): string {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  const name = character === "\t" ? "tab" : LOOK_ALIKES.get(character)?.name;
  if (name !== undefined) return `the character ${code} (${name})`;
  return /[!-~]/.test(character) ? `the character \`${character}\`` : `the character ${code}`;
}
