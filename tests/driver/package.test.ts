// The packed package, its API and the examples, as a new user meets them.

import { spawn } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { installedPath } from "../../driver/installation.ts";
import { adaArm, folderWith, outcomeOf, program, startAdaArm } from "../support/command.ts";

async function succeed(folder: string, command: string, ...words: string[]): Promise<string> {
  const { status, stdout, stderr } = await outcomeOf(spawn(command, words, { cwd: folder }));
  assert.is(status, 0, `${command} ${words.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/** Packs a copy of the manifest without its scripts, since they would rebuild dist/ under the other tests. */
async function installPacked(): Promise<string> {
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(installedPath("package.json"), "utf8"));
  const copy = folderWith({ "package.json": JSON.stringify(manifest) });
  await succeed(installedPath(), "cp", "-R", ...manifest.files, copy);
  const archive = join(copy, (await succeed(copy, "npm", "pack", "--silent")).trim());
  const home = folderWith();
  const installed = join(home, "node_modules", "ada-arm");
  mkdirSync(installed, { recursive: true });
  await succeed(installed, "tar", "-xf", archive, "--strip-components=1");
  // Only what the manifest declares is there to be found, and no network is needed.
  for (const name of Object.keys(manifest.dependencies)) {
    symlinkSync(installedPath("node_modules", name), join(home, "node_modules", name));
  }
  return home;
}

const home = await installPacked();

test("new, run and test work from the packed package", async () => {
  const command = join(home, "node_modules", "ada-arm", "dist", "cli.js");
  await succeed(home, command, "new", "demo");
  assert.match(await succeed(join(home, "demo"), command, "run"), /^Hello from Demo!/);
  assert.match(await succeed(join(home, "demo"), command, "test"), "1 passed, 0 failed");
});

test("the API checks, builds and runs", async () => {
  const sources = folderWith({ "good.adb": program("Good", 'Put ("ok");'), "bad.adb": program("Bad", "Missing;") });
  const script = `import { build, check, run } from "ada-arm";
    const checked = check({ sources: [process.argv[1] + "/bad.adb"] });
    const { firmware } = await build({ sources: [process.argv[1] + "/good.adb"], board: "netduinoplus2" });
    const { status, output } = await run(firmware, { fast: true });
    console.log(checked.ok, checked.diagnostics.find((it) => it.severity === "error").line, status, output);`;
  assert.match(await succeed(home, process.execPath, "--input-type=module", "-e", script, sources), /^false 5 0 ok/);
});

const examples = installedPath("examples");

test("the examples that end print what they should", async () => {
  const { status, stdout } = await adaArm(examples, "test preemption control-loop");
  assert.is(status, 0, stdout);
});

test("the echo example answers in capitals", async () => {
  const { status, stdout } = await outcomeOf(startAdaArm(examples, "run uart-echo/echo.adb --timeout 60"), "ab\x04");
  assert.match(stdout, /AB\s*$/);
  assert.is(status, 0);
});

for (const board of ["stm32f4-discovery", "stm32f469disco", "nucleo-f401re", "nucleo-f411re", "bluepill"]) {
  test(`blinky builds for ${board}`, async () => {
    const { status, stderr } = await adaArm(examples, `build blinky/blinky.adb --board ${board} -o ${home}/blinky.bin`);
    assert.is(status, 0, stderr);
  });
}

test.run();
