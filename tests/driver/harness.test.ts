// `ada-arm test`, and the compiler process under it.

import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadBoard } from "../../driver/boards.ts";
import { planFor } from "../../driver/plan.ts";
import { CompilerProcess } from "../../driver/testing/compiler-process.ts";
import { findMainFiles } from "../../driver/testing/discovery.ts";
import { junitReport } from "../../driver/testing/junit.ts";
import { adaArm, folderWith, program } from "../support/command.ts";

const folder = folderWith({
  "asserts.adb": program("Asserts", "pragma Assert (False); null;"),
  "differs.adb": program("Differs", 'Put_Line ("one"); Put_Line ("two");'),
  "differs.out": "one\nthree\n",
  "good.adb": `with Helper;\n${program("Good", "Helper;")}`,
  "good.out": "helped\r\n",
  "helper.adb": program("Helper", 'Put_Line ("helped");'),
  "hangs.adb": program("Hangs", "loop null; end loop;"),
  "library.adb": "package body Library is end Library;",
  "takes.adb": "procedure Takes (X : Integer) is begin null; end;",
  "unparsable.adb": "procedure (",
  "with/waits.adb": program("Waits", "delay 3600.0;"),
});

test("main programs are found, with damaged files and without helpers", () => {
  const names = findMainFiles([folder]).map((path) => basename(path, ".adb"));
  assert.equal(names, ["asserts", "differs", "good", "hangs", "unparsable", "waits"]);
});

test("each kind of failure fails its own test alone", async () => {
  const { status, stdout } = await adaArm(folder, "test . --timeout 1 --jobs 2 --junit out/results.xml");
  const verdicts = [
    /^FAIL asserts.adb: exited with status 1/m,
    /^FAIL differs.adb: .*\n(.*\n)+ +-three\n +\+two$/m,
    /^PASS good.adb$/m,
    /^FAIL hangs.adb: timed out/m,
    /^FAIL unparsable.adb: did not compile/m,
    /^PASS with.waits.adb\n2 passed, 4 failed\n$/m,
  ];
  for (const verdict of verdicts) assert.match(stdout, verdict);
  assert.is(status, 1);
  assert.match(readFileSync(join(folder, "out/results.xml"), "utf8"), '<testsuites tests="6" failures="4"');
});

test("shards, filters and boards choose the tests", async () => {
  const shard = await adaArm(folder, "test . --shard 3/3");
  assert.equal([shard.status, shard.stdout], [0, "PASS good.adb\nPASS with/waits.adb\n2 passed, 0 failed\n"]);
  const boards = await adaArm(folder, "test . --filter good --board mps2-an385 --board netduinoplus2");
  assert.is(boards.stdout, "PASS good.adb on mps2-an385\nPASS good.adb on netduinoplus2\n2 passed, 0 failed\n");
});

test("JUnit XML holds no character that XML forbids", () => {
  const nasty = '<&"]]>\x00\x1b\ud800\uffff';
  const xml = junitReport([{ name: nasty, board: "b", seconds: 0, problem: nasty, detail: nasty, output: nasty }]);
  assert.is(xml.split("&#60;&#38;&#34;]]&#62;\\x00\\x1b\\xd800\\xffff").length, 5);
});

test("a compiler that loops or fills the memory is replaced", async () => {
  const worker = `process.on("message", ({ plan }) => {
    const hoard = [];
    while (plan.main === "loops");
    while (plan.main === "hoards") hoard.push(new Array(1e6).fill(0.5));
    process.send({ kind: "compiled" });
  });`;
  const path = join(folderWith({ "worker.cjs": worker }), "worker.cjs");
  const compiler = new CompilerProcess({ program: path, seconds: 2, megabytes: 32 });
  const ask = (main: string) => compiler.ask({ action: "check", plan: planFor(loadBoard(), [], { main }) });
  const answers = [await ask("loops"), await ask("hoards"), await ask("sound")];
  compiler.close();
  assert.equal(answers, [
    { kind: "stopped", reason: "the front end ran out of time" },
    { kind: "stopped", reason: "the front end ran out of memory" },
    { kind: "compiled" },
  ]);
});

test.run();
