// Seeded damage to text and to bytes.

export type Random = (limit: number) => number;

/** A 32-bit xorshift generator, whose results are below the limit. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
}

/** Deletes one of the pieces, swaps two, replaces one by another, or inserts a copy of one. */
function disturb<Piece>(pieces: Piece[], random: Random): Piece[] {
  const at = random(pieces.length);
  const other = random(2) === 0 ? random(pieces.length) : Math.min(at + 1 + random(4), pieces.length - 1);
  switch (random(4)) {
    case 0:
      return pieces.toSpliced(at, 1);
    case 1:
      return pieces.with(at, pieces[other]).with(other, pieces[at]);
    case 2:
      return pieces.with(at, pieces[other]);
    default:
      return pieces.toSpliced(at, 0, pieces[other]);
  }
}

/** A token, with the comments and the space after it. */
const TOKEN = /(?:"(?:[^"\n]|"")*"|'.'(?!\w)|\d[\w#]*(?:\.\d[\w#]*)?|\w+|=>|:=|\.\.|\*\*|[/<>]=|<>|\S)(?:\s|--.*)*/g;

/** Replaces a word by another of the text, which often leaves the syntax whole and so reaches the later phases. */
function exchangeWord(tokens: string[], random: Random): string[] {
  const words = [...tokens.keys()].filter((at) => /^[A-Z0-9]/.test(tokens[at]));
  if (words.length === 0) return tokens;
  const [at, from] = [words[random(words.length)], words[random(words.length)]];
  return tokens.with(at, tokens[at].replace(/^[\w#.]+/, /^[\w#.]+/.exec(tokens[from])?.[0] ?? ""));
}

export function mutateText(text: string, random: Random): string {
  let mutant = text.replace(/^\s*--.*\n/gm, "");
  for (let count = 1 + random(2); count > 0; count--) {
    const tokens = mutant.match(TOKEN) ?? [""];
    const way = random(3);
    if (way === 0) mutant = disturb(mutant.split("\n"), random).join("\n");
    else mutant = (way === 1 ? disturb(tokens, random) : exchangeWord(tokens, random)).join("");
  }
  return mutant;
}

/** Overwrites a few bytes, most often in the headers at either end, and sometimes cuts the end off. */
export function mutateBytes(bytes: Uint8Array, random: Random): Buffer {
  const mutant = Buffer.from(bytes);
  for (let count = 1 + random(4); count > 0; count--) {
    const offset = random(Math.min(mutant.length, [160, 600, mutant.length][random(3)]));
    mutant[random(2) === 0 ? offset : mutant.length - 1 - offset] = [0, 0xff, 0x7f, random(256)][random(4)];
  }
  return random(8) === 0 ? mutant.subarray(0, random(mutant.length)) : mutant;
}
