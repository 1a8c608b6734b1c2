// The codes of the front end's rules.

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

test("every rule has a test", () => {
  const marks = caseNames().flatMap((name) => marksIn(readFileSync(pathOfCase(name), "latin1")));
  // These need text that is generated, or that no editor would keep.
  const inCode =
    readFileSync(installedPath("tests", "syntax", "source-files.test.ts"), "utf8").match(/[EW]\d{5}/g) ?? [];
  const tested = new Set([...marks, ...inCode].map((mark) => mark.slice(-6)));
  const untested = rules.filter(({ code }) => !tested.has(code)).map(({ code, file }) => `${code} ${file}`);
  assert.ok(untested.length === 0, untested.join("\n"));
});

test.run();
