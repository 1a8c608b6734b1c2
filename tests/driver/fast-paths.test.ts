// The bundler's rewriting must not change what code computes.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { withFastPaths } from "../../scripts/fast-paths.js";
import * as routines from "../../scripts/fast-routines.js";

const BODIES = {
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
    const resultOf = (text) =>
      new Function(...Object.keys(routines), `${text}; return subject();`)(...Object.values(routines));
    assert.equal(resultOf(rewritten), resultOf(source));
  });
}

test.run();
