// The readers of linker scripts, images and project files must accept or refuse a damaged file, and never fail.
// FUZZ_COUNT sets the number of mutants of each.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadBoard } from "../../driver/boards.ts";
import { InputError, UsageError } from "../../driver/errors.ts";
import { encodeImage, readImage } from "../../driver/image/formats.ts";
import { Places } from "../../driver/image/places.ts";
import { sizesOf } from "../../driver/image/sizes.ts";
import { installedPath } from "../../driver/installation.ts";
import { targetsOf } from "../../driver/options.ts";
import { compilePlan } from "../../driver/pipeline.ts";
import { planFor } from "../../driver/plan.ts";
import { folderWith } from "../support/command.ts";
import { mutateBytes, mutateText, type Random, seeded } from "./mutations.ts";

const COUNT = Number(process.env.FUZZ_COUNT ?? 150);
const MAIN = { path: "main.adb", text: "procedure Main is begin null; end Main;" };
const board = loadBoard();

const PROJECT = `
project App is
   type Modes is ("debug", "release");
   Mode : Modes := external ("MODE", "debug");
   for Main use ("main.adb");
   for Source_Dirs use (".", "./**");
   for Object_Dir use "obj/" & Mode;
   for Runtime ("Ada") use "light-cortex-m4f";
   package Compiler is
      case Mode is
         when "debug" => for Default_Switches ("Ada") use ("-O0", "-gnata");
         when others => for Default_Switches ("Ada") use Compiler'Default_Switches ("Ada") & "-O2";
      end case;
   end Compiler;
end App;`;

/** `read` says whether it accepted the file. */
async function fuzz(name: string, mutate: (random: Random) => string | Buffer, read: (path: string) => unknown) {
  const path = join(folderWith({ [MAIN.path]: MAIN.text }), name);
  const faults = [];
  let refused = 0;
  for (let seed = 0; seed < COUNT; seed++) {
    writeFileSync(path, mutate(seeded(seed)));
    try {
      if (!(await read(path))) refused++;
    } catch (error) {
      if (error instanceof InputError || error instanceof UsageError) refused++;
      else faults.push(`seed ${seed}: ${error.trace ?? error.stack}`);
    }
  }
  assert.equal(faults, []);
  assert.ok(refused > 0);
}

async function imageAs(name: string): Promise<Uint8Array> {
  const { image } = await compilePlan(planFor(board, [MAIN]));
  return encodeImage(image, name);
}

test("linker scripts", async () => {
  const [memory, sections] = ["mps2.ld", "sections.ld"].map((name) =>
    readFileSync(installedPath("linker-scripts", name), "utf8"),
  );
  const script = memory.replace(/INCLUDE.*/, sections).replace(/\/\*.*?\*\//gs, "");
  const link = async (linkerScript: string) =>
    (await compilePlan(planFor(board, [MAIN], { linkerScript, level: "O0" }))).image;
  await fuzz("memory.ld", (random) => mutateText(script, random), link);
});

test("ELF files", async () => {
  const image = await imageAs("main.elf");
  const read = (path: string) => {
    const { elf } = readImage(path, 0);
    return [sizesOf(elf), new Places(elf).describe(0x100)];
  };
  await fuzz("main.elf", (random) => mutateBytes(image, random), read);
});

test("HEX files", async () => {
  const image = await imageAs("main.hex");
  await fuzz(
    "main.hex",
    (random) => mutateBytes(image, random),
    (path) => readImage(path, 0),
  );
});

test("project files", async () => {
  await fuzz(
    "app.gpr",
    (random) => mutateText(PROJECT, random),
    (project) => targetsOf({ project }),
  );
});

test.run();
