// Writes System.Unicode.Tables from the Unicode data of the Node.js that runs it.

import { writeFileSync } from "node:fs";

const TARGET = new URL("../ravenscar-rt/library/characters/system-unicode-tables.ads", import.meta.url);
const LAST = 0x10ffff;

/** In the order of System.Unicode.Category. What matches none is Other_Graphic. */
const CATEGORIES = ["Lu", "Ll", "Lt Lm Lo Nl", "Nd", "Mn Mc", "Pc", "Zs", "Zl Zp", "Cc", "Cf", "Co Cs"].map(
  (names) => new RegExp(`[${names.replace(/(\w+) ?/g, "\\p{$1}")}]`, "u"),
);
const [UPPER, LOWER] = [0, 1];
/** Marks a run in which upper and lower case letters take turns, starting with upper case. */
const ALTERNATING = 15;

function categoryOf(code) {
  if (code === 0xaa || code === 0xba) return LOWER; // As in ISO/IEC 10646:2011, which RM 2.1 names.
  const found = CATEGORIES.findIndex((pattern) => pattern.test(String.fromCodePoint(code)));
  return found < 0 ? CATEGORIES.length : found;
}

function categoryRuns() {
  const categories = Array.from({ length: LAST + 1 }, (_, code) => categoryOf(code));
  const startsPair = (code) => categories[code] === UPPER && categories[code + 1] === LOWER;
  const runs = [];
  for (let code = 0; code <= LAST; ) {
    const kind = startsPair(code) ? ALTERNATING : categories[code];
    runs.push(code * 16 + kind);
    if (kind === ALTERNATING) while (startsPair(code)) code += 2;
    else while (categories[code] === kind && !startsPair(code)) code++;
  }
  return runs;
}

/** JavaScript has only the full mappings. Where one gives several characters, the simple one is found otherwise. */
function simpleMappings() {
  const [lower, upper] = [new Map(), new Map()];
  for (let code = 0; code <= LAST; code++) {
    const text = String.fromCodePoint(code);
    const [small, capital] = [text.toLowerCase(), text.toUpperCase()];
    if (small !== text) lower.set(code, small.codePointAt(0));
    if (capital !== text && [...capital].length === 1) upper.set(code, capital.codePointAt(0));
  }
  for (const [capital, small] of lower) {
    if (!upper.has(small) && small !== "ß".codePointAt(0)) upper.set(small, capital);
  }
  return { lower, upper };
}

function mappingRuns(mapping) {
  const runs = [];
  for (const [code, target] of [...mapping].sort(([a], [b]) => a - b)) {
    const run = runs.at(-1);
    const step = code - run?.last;
    if (run?.offset === target - code && (run.first === run.last ? step <= 2 : step === run.step)) {
      Object.assign(run, { last: code, step });
    } else runs.push({ first: code, last: code, step: 1, offset: target - code });
  }
  return runs.map(({ first, last, step, offset }) => `(${first}, ${last}, ${step}, ${offset})`);
}

function table(name, type, items) {
  const lines = `${items.join(",|")});`.split("|").reduce((done, item) => {
    if (done.length > 0 && done.at(-1).length + item.length < 114) done[done.length - 1] += ` ${item}`;
    else done.push(item);
    return done;
  }, []);
  return `   ${name} : constant ${type} :=\n     (${lines.join("\n      ")}\n`;
}

const { lower, upper } = simpleMappings();
writeFileSync(
  TARGET,
  `--  Written by scripts/unicode-tables.js.

private package System.Unicode.Tables is
   pragma Pure;

   Version : constant String := "Unicode ${process.versions.unicode}";

   --  The first code of a run, times 16, plus the position of its category or Alternating.
   type Category_Runs is array (Positive range <>) of Natural;

   Alternating : constant := ${ALTERNATING};

   type Mapping_Run is record
      First, Last, Step, Offset : Integer;
   end record;

   type Mapping_Runs is array (Positive range <>) of Mapping_Run;

${table("Categories", "Category_Runs", categoryRuns())}
${table("Lower_Case", "Mapping_Runs", mappingRuns(lower))}
${table("Upper_Case", "Mapping_Runs", mappingRuns(upper))}
end System.Unicode.Tables;
`,
);
