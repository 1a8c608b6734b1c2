// Compares random programs across levels and with GNAT: `npm run random -- --help`.
import { resolve } from "node:path";
import { Command } from "commander";
import { loadBoard } from "../../driver/boards.ts";
import { mapOnStations } from "../../driver/testing/station.ts";
import { freshCompiler } from "../support/fresh-compiler.ts";
import { compareProgram } from "./compare.ts";
import { outputsUnderGnat } from "./oracle.ts";
import { randomProgram, USUAL_PARTS } from "./program.ts";

const LARGEST_BATCH = 25;

const options = new Command("random")
  .option("--first <seed>", "the first program's number", Number, 1)
  .option("--count <count>", "how many programs", Number, 20)
  .option("--parts <count>", "the length of each main subprogram", Number, USUAL_PARTS)
  .option("--board <name>", "such as mps2-an385, which has soft floating point")
  .option("--no-gnat", "compare the levels only with one another")
  .option("--verify", "verify the IR after each pass, and each register allocation")
  .option("--folder <path>", "where the programs that fail are left", ".cache/random")
  .option("-j, --jobs <count>", "programs at once", Number, 1)
  .parse()
  .opts<{
    first: number;
    count: number;
    parts: number;
    board?: string;
    gnat: boolean;
    verify?: boolean;
    folder: string;
    jobs: number;
  }>();

process.env.ADA_ARM_DEBUG = "1";
const board = loadBoard(options.board);
const seeds = Array.from({ length: options.count }, (_, index) => options.first + index);
const size = Math.min(LARGEST_BATCH, Math.ceil(seeds.length / options.jobs));
const batches = seeds.flatMap((_, index) => (index % size === 0 ? [seeds.slice(index, index + size)] : []));
let failed = 0;
await mapOnStations(batches, options.jobs, freshCompiler(), async (batch, station) => {
  const programs = batch.map((seed) => randomProgram(seed, options.parts));
  const outputs = options.gnat ? await outputsUnderGnat(programs) : [];
  for (const [index, program] of programs.entries()) {
    const settings = { board, expected: outputs.at(index), verify: options.verify };
    const problem = await compareProgram(program, resolve(options.folder), station, settings);
    if (problem === null) continue;
    failed++;
    console.log(`FAIL ${problem.split("\n").slice(0, 12).join("\n")}`);
  }
  console.log(`compared programs ${batch[0]} to ${batch.at(-1)}`);
});
console.log(`${seeds.length - failed} passed, ${failed} failed`);
process.exitCode = failed === 0 && seeds.length > 0 ? 0 : 1;
