// The conformance runner's own rules, on a small suite in ACATS's format that is made here.

import { basename, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { folderWith } from "../support/command.ts";
import { compareWithMarks, marksIn } from "./marks.ts";
import { type Result, readKnownFailures, surprisesIn, updateKnownFailures } from "./results.ts";
import { Suite } from "./suite.ts";

const marks = marksIn({
  path: "f",
  text: `-- A header may say -- ERROR: too.
    package P is
       A : T :=
          1;           -- ERROR:
       B : T;          -- OK.
       C : T;          -- POSSIBLE ERROR: [Set1]
       D : T;          -- POSSIBLE ERROR: [Set1]
       E : T;          -- OPTIONAL ERROR:
       F : T;
       G : T;          -- ERROR: {1:4;1}
    end P;`,
});

function grade(...lines: number[]): number[][] {
  const errors = lines.map((line) => ({ file: "f", line, endLine: line }));
  const { missed, unexpected } = compareWithMarks(errors, marks);
  return [missed.map((mark) => mark.line), unexpected.map((error) => error.line)];
}

test("an error counts anywhere in its construct or range, and one of a set is enough", () => {
  assert.equal(grade(3, 7, 9), [[], []]);
  assert.equal(grade(4, 6, 7, 8, 10), [[], []]);
});

test("a missed error and an error on legal code are both found", () => {
  assert.equal(grade(2, 5, 8), [
    [4, 6, 7, 10],
    [2, 5],
  ]);
});

test("a test's files, foundations, main, macros and tasking are worked out", () => {
  const suite = new Suite(
    folderWith({
      "support/acats99.lst": "",
      "support/f0zza00.a": "package F0ZZA00 is task T; end;",
      "tests/c0zza010.a": "with F0ZZA00; package C0ZZA010 is end;",
      "tests/c0zza011.am": "with C0ZZA010, ImpDef.Annex_D; procedure C0ZZA011 is begin null; end;",
      "tests/c0zz02a.tst": 'procedure C0ZZ02A is X : constant := $INTEGER_LAST; S : String := "task"; -- delay',
    }),
  );
  const [old, modern] = [...suite.tests.values()].map((it) => suite.load(it));
  assert.equal([suite.name, old.main, old.usesTasking], ["acats-9.9", "c0zz02a", false]);
  assert.match(old.files[0].text, ":= 2147483647;");
  assert.equal([modern.main, modern.files.length, modern.usesTasking], ["c0zza011", 2, true]);
  const support = modern.support.map((file) => basename(file.path));
  assert.equal(support, ["f0zza00.a", "impdef.ada", "impdef-annex_d.ada"]);
});

test("the list of known failures is compared both ways, and an update keeps explanations", () => {
  const path = join(folderWith({ list: "# Heading\none old ## why\ntwo old\nunrun old\n" }), "list");
  const result = (name: string, outcome: Result["outcome"]): Result => {
    return { name, outcome, group: "", cause: "new", detail: "", usesTasking: false, seconds: 0 };
  };
  const results = [result("one", "failed"), result("two", "passed"), result("three", "failed")];
  assert.equal(surprisesIn(results, readKnownFailures(path)), results.slice(1));
  updateKnownFailures(path, results);
  assert.equal(Object.fromEntries(readKnownFailures(path)), { one: "new ## why", three: "new", unrun: "old" });
});

test.run();
