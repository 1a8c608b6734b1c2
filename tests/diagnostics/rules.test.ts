// The codes of the front end's rules. With the argument `--untested`, lists those that no case marks.

import { readdirSync, readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { installedPath } from "../../driver/installation.ts";
import { caseNames, marksIn, pathOfCase } from "./cases.ts";

const rules = readdirSync(installedPath("frontend"), { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) => {
    const declarations = readFileSync(installedPath("frontend", file), "utf8").matchAll(
      /\b(rule|warningRule)\(\s*"(.*?)"/g,
    );
    return [...declarations].map(([, maker, code]) => ({ file, maker, code }));
  });

test("each rule has a well-formed code", () => {
  const odd = rules.filter(({ maker, code }) => !(maker === "rule" ? /^E\d{5}$/ : /^W\d{5}$/).test(code));
  assert.equal(odd, []);
  assert.ok(rules.length > 100);
});

test("no two rules share a code", () => {
  const shared = rules.filter((rule) => rules.some((other) => other !== rule && other.code === rule.code));
  assert.equal(shared, []);
});

if (process.argv.includes("--untested")) {
  const marks = caseNames().flatMap((name) => marksIn(readFileSync(pathOfCase(name), "latin1")));
  const marked = new Set(marks.map((mark) => mark.slice(-6)));
  for (const { file, code } of rules) if (!marked.has(code)) console.log(`${code} ${file}`);
}

test.run();
