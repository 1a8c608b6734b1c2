// Runs chosen programs with the compiler as its sources are now: `npm run programs -- --help`.

import { Command } from "commander";
import { loadBoard } from "../../driver/boards.ts";
import { isFile, isFolder, stemOf } from "../../driver/files.ts";
import { findMainFiles } from "../../driver/testing/discovery.ts";
import { mapOnStations } from "../../driver/testing/station.ts";
import type { OptimisationLevel } from "../../ir/index.ts";
import { freshCompiler } from "../support/fresh-compiler.ts";
import { showAttempt } from "../support/show.ts";
import { caseOf, nameOfCase, programFiles } from "./cases.ts";
import { runWithinBounds } from "./stack-marks.ts";

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const command = new Command("programs")
  .argument("[programs...]", "files or folders anywhere, or parts of paths under tests/programs; by default all")
  .option("-O <level>", "0, s or 2, repeatable; by default 0 and 2", repeated)
  .option("--board <name>", "repeatable", repeated)
  .option("-j, --jobs <count>", "programs at once", Number, 1)
  .option("--show", "print diagnostics and output, and keep the IR and the image")
  .parse();
const options = command.opts<{ O?: string[]; board?: string[]; jobs: number; show?: boolean }>();

function filesNamedBy(word: string): string[] {
  return isFile(word) || isFolder(word) ? findMainFiles([word]) : programFiles().filter((path) => path.includes(word));
}

process.env.ADA_ARM_DEBUG = "1";
const files = command.args.length > 0 ? command.args.flatMap(filesNamedBy) : programFiles();
const levels = (options.O ?? ["0", "2"]).map((level) => `O${level}` as OptimisationLevel);
const boards = options.board?.map((name) => loadBoard(name)) ?? [loadBoard()];
const cases = boards.flatMap((board) => files.flatMap((it) => levels.map((O) => caseOf(it, board, O, options.show))));
const passes = await mapOnStations(cases, options.jobs, freshCompiler(), async (test, station) => {
  const { problem, detail, answer, run, marks } = await runWithinBounds(test, station);
  if (options.show) showAttempt(`${stemOf(test.path)}-${test.plan.level}`, answer, run);
  for (const { name, used, bound } of options.show ? marks : []) console.log(`stack of ${name}: ${used} of ${bound}`);
  console.log(problem === null ? `ok   ${nameOfCase(test)}` : `FAIL ${nameOfCase(test)} ${problem}`);
  if (problem !== null && (!options.show || run !== null)) console.log(detail);
  return problem === null;
});
const passed = passes.filter(Boolean).length;
console.log(`${passed} passed, ${passes.length - passed} failed`);
process.exitCode = passed > 0 && passed === passes.length ? 0 : 1;
