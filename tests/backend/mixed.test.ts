// Ada and C from arm-none-eabi-gcc call one another, with integers, 64-bit values, floats and structures.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { adaArm, folderWith } from "../support/command.ts";

const SOURCES = new URL("mixed/", import.meta.url);
const EXPECTED = ["floats", "doubles", "aligned", "small", "split", "data"].map((name) => `${name} TRUE\n`).join("");
const TARGETS = [
  { board: "mps2-an386", level: "-O2", flags: ["-mcpu=cortex-m4", "-mfloat-abi=hard"] },
  { board: "mps2-an385", level: "-O0", flags: ["-mcpu=cortex-m3", "-mfloat-abi=soft"] },
];

for (const { board, level, flags } of TARGETS) {
  test(`calls both ways on ${board}`, async () => {
    const folder = folderWith(
      Object.fromEntries(readdirSync(SOURCES).map((name) => [name, readFileSync(new URL(name, SOURCES))])),
    );
    const gcc = (...words: string[]): string =>
      execFileSync("arm-none-eabi-gcc", [...flags, "-mthumb", ...words], { cwd: folder, encoding: "utf8" });
    gcc("-O2", "-c", "peer.c");
    const libgcc = gcc("-print-libgcc-file-name").trim();
    const { stdout, stderr } = await adaArm(
      folder,
      `run mixed.adb ${level} --board ${board} --link peer.o --link ${libgcc} --timeout 60`,
    );
    assert.is(stdout.replaceAll("\r", ""), EXPECTED, stderr);
  });
}

test.run();
