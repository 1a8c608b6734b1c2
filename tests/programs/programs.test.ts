// Every program runs at -O0 and -O2 on the default board, and at -Os on one of the other boards in turn.

import { availableParallelism } from "node:os";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadBoard } from "../../driver/boards.ts";
import { mapOnStations } from "../../driver/testing/station.ts";
import { freshCompiler } from "../support/fresh-compiler.ts";
import { caseOf, nameOfCase, programFiles } from "./cases.ts";
import { runWithinBounds } from "./stack-marks.ts";

const OTHER_BOARDS = ["mps2-an385", "mps2-an500", "mps2-an505", "netduinoplus2"].map((name) => loadBoard(name));

const files = programFiles();
const usual = loadBoard();
const cases = [
  ...files.flatMap((path) => [caseOf(path, usual, "O0"), caseOf(path, usual, "O2")]),
  ...OTHER_BOARDS.flatMap((board, turn) =>
    files.filter((_, index) => index % OTHER_BOARDS.length === turn).map((path) => caseOf(path, board, "Os")),
  ),
];
const verdicts = await mapOnStations(cases, availableParallelism(), freshCompiler(), runWithinBounds);

for (const [index, { problem, detail }] of verdicts.entries()) {
  test(nameOfCase(cases[index]), () => assert.is(problem, null, `${problem}\n${detail}`));
}

test.run();
