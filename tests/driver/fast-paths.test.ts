// The bundler's rewriting must not change what code computes.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { withFastPaths } from "../../scripts/fast-paths.js";
import * as routines from "../../scripts/fast-routines.js";

const NOTING = "const log = []; const note = (value) => (log.push(value), value);";

const BODIES = {
  searches: `const items = [4, 7, 9];
    return [items.find((x) => x > 5), items.findLast((x) => x < 9), items.findIndex((x) => x > 9), items.find((x) => !x)];`,
  "searches that stop early": `${NOTING} [1, 2, 3].some((x) => note(x) > 1); [1, 2].every((x) => !note(x)); return log;`,
  "the order of operands": `${NOTING} let n = 1;
    return [note("a"), n, { n, list: [5].map((x) => note(x + n++)), after: n }, Math.max(n, ...[1].map(() => ++n)), log];`,
  "operands that are not evaluated": `${NOTING}
    const a = note(0) && [1].some((x) => note(x));
    const b = note(null) ?? (note(2) ? [3].map((x) => note(x)) : [4].map((x) => note(x)));
    if (note(5) || [6].every((x) => note(x))) return [a, b, log];`,
  "an else that holds a callback": `${NOTING}
    for (const n of [0, 1, 2]) if (n === 0) continue; else if ([1].some((x) => note(x) === n)) note("hit"); else break;
    return log;`,
  "returns from a callback": `return [1, 2, 3].flatMap((x, at) => {
      for (const y of [2]) if (x === y) return [y, () => { return at; }].map((z) => (z === y ? z : z()));
      if (x === 3) return;
      return x;
    });`,
  "names that a callback hides": "const x = [[1, 2]]; const y = x.map(([x, y]) => x + y); return [x, y];",
  "closures that a callback makes": "return [1, 2].map((x, at) => () => x + at).map((each) => each());",
  "the target of an assignment": `let target = {}; const first = target;
    target.list = [1].map((x) => ((target = {}), x)); return [first, target];`,
  "a loop's test": "let n = 0; while ([3].some((x) => n < x)) n++; return n;",
  "map of a Buffer": "const bytes = Buffer.of(1, 2); return [[...bytes.map((x) => x + 1)], [...bytes]];",
  "literals of every form": "return [[], [1], [1.5, null], ['a', 'b'], [...'ab', 3], [[1, [2]], {}],];",
  "a literal as a receiver": "return [3, 4].map((each, at, all) => [each, at, all.length]).flat();",
  "map over holes": "const items = [1, 2]; items[4] = 5; return Object.entries(items.map((each) => each + 1));",
  "map over undefined": "return [undefined, 1].map((each) => each ?? 'none');",
  "map and filter of typed arrays": "return Uint8Array.of(1, 200).map((each) => each * 2).filter((each) => each > 2);",
  "map and filter leave their source": "const a = [1, 2]; return [a.map((x) => -x), a.filter((x) => x > 1), a];",
  "results that are not shared":
    "const a = []; const [b, c] = [a.map(Number), a.filter(Number)]; b.push(1); return [a, c];",
  "filter over holes": "const items = [undefined]; items[3] = 0; return items.filter(() => true);",
  "filter of a list that grows": "const items = [1, 2]; return items.filter((each) => items.push(each));",
  "an optional chain": "const none = null; return [none?.map(Number), (none ?? [7]).map(String)];",
  flatMap: "return [1, 2, 3].flatMap((each) => (each === 2 ? [] : each === 3 ? [each, [each]] : each));",
  "loops and patterns":
    "let text = ''; for (const [k, v] of new Map([[1, 2]])) for (const x of [k, v]) text += x; return text;",
};

for (const [name, body] of Object.entries(BODIES)) {
  test(`fast paths keep the meaning of ${name}`, () => {
    const source = `function subject() { ${body} }`;
    const rewritten = withFastPaths(source).replace(/^import .*$/m, "");
    assert.not.equal(rewritten.trim(), source);
    assert.is(rewritten.trimEnd().split("\n").length, source.split("\n").length);
    const resultOf = (text) =>
      new Function(...Object.keys(routines), `${text}; return subject();`)(...Object.values(routines));
    assert.equal(resultOf(rewritten), resultOf(source));
  });
}

test.run();
