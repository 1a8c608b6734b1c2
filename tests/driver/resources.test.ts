// What keeps the command quick and small, as far as that can be seen without a clock.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { adaArm, folderWith, program } from "../support/command.ts";

const WATCH_CACHE = `import vm from "node:vm";
vm.Script = class extends vm.Script {
  constructor(...given) {
    super(...given);
    console.log("rejected:", this.cachedDataRejected);
  }
};`;

test("V8 accepts the code cache that the build wrote", async () => {
  const folder = folderWith({ "watch.mjs": WATCH_CACHE, "hello.adb": program("Hello", 'Put_Line ("Hello");') });
  const NODE_OPTIONS = `--import ${pathToFileURL(join(folder, "watch.mjs"))}`;
  const { status, stdout } = await adaArm(folder, "build hello.adb", { NODE_OPTIONS });
  assert.is(status, 0);
  assert.is(stdout, "rejected: false\n");
});

test("check keeps nothing of a unit that a later one has replaced", async () => {
  const text = program("Main", "Put_Line (Integer'Image (1 + 2 * Count));\n".repeat(100), "Count : Integer := 3;");
  const paths = Array.from({ length: 50 }, (_, index) => `copy${index}/main.adb`);
  const folder = folderWith(Object.fromEntries(paths.map((path) => [path, text])));
  const outcome = await adaArm(folder, `check ${paths.join(" ")}`, { NODE_OPTIONS: "--max-old-space-size=100" });
  assert.is(outcome.status, 0, outcome.stderr);
});

test.run();
