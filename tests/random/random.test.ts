// A short run of random Ada programs, whose levels must agree. `npm run random` also asks GNAT.
import { availableParallelism } from "node:os";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadBoard } from "../../driver/boards.ts";
import { scratchFolder } from "../../driver/files.ts";
import { mapOnStations } from "../../driver/testing/station.ts";
import { freshCompiler } from "../support/fresh-compiler.ts";
import { compareProgram } from "./compare.ts";
import { randomProgram } from "./program.ts";

const SEEDS = [1, 2, 3, 4, 5, 6];

const board = loadBoard();
const folder = scratchFolder();
const problems = await mapOnStations(SEEDS, availableParallelism(), freshCompiler(), (seed, station) =>
  compareProgram(randomProgram(seed), folder, station, { board, verify: true }),
);

for (const [index, problem] of problems.entries()) {
  test(`random program ${SEEDS[index]} prints the same at every level`, () => assert.is(problem, null, problem ?? ""));
}

test.run();
