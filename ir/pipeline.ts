// The list of passes, and the loop that runs it.

import { markColdBlocks } from "./analysis/cold.ts";
import { verifyModule } from "./analysis/verify.ts";
import { expandChecks } from "./expand/checks.ts";
import { softenFloats } from "./expand/floats.ts";
import { addLandingBlocks } from "./expand/landings.ts";
import { expandOperations } from "./expand/operations.ts";
import { requestRoutines } from "./expand/routines.ts";
import { chooseWithoutBranches, restructureLoops, tuneLoops } from "./loops/optimise.ts";
import { unrollWithTests } from "./loops/unroll.ts";
import type { Module } from "./model/module.ts";
import type { OptimisationLevel, OptimiseOptions } from "./model/target.ts";
import { removeDeadCode } from "./passes/dead-code.ts";
import { mergeBounds } from "./passes/merge-bounds.ts";
import { simplifyFlow } from "./passes/simplify-flow.ts";
import { sinkValues } from "./passes/sink.ts";
import { foldIdenticalFunctions } from "./program/fold-identical.ts";
import { closeFrames, openFrames } from "./program/frames.ts";
import { type FunctionPass, Program } from "./program/program.ts";
import { answer } from "./program/questions.ts";
import { hasHandlers, inferRaising } from "./program/raising.ts";
import {
  cleanUp,
  fitStubs,
  markAllStale,
  optimiseDownward,
  optimiseUpward,
  settleScratch,
  specialiseFurther,
  summariseFunctions,
} from "./program/rounds.ts";
import { holdScratchRoutines } from "./program/scratch.ts";
import { bindImports, removeDeadSymbols } from "./program/symbols.ts";
import { progress } from "./progress.ts";

interface Pass {
  readonly name: string;
  /** The levels that run it, if not all do. */
  readonly levels?: readonly OptimisationLevel[];
  readonly run: (program: Program) => void;
}

const OPTIMISING: readonly OptimisationLevel[] = ["Os", "O2"];

/** A function goes through all the passes at once, while its code is in the processor's cache. */
function eachFunction(...passes: FunctionPass[]): (program: Program) => void {
  return (program) => {
    for (const fn of program.bodies) program.apply(fn, ...passes);
  };
}

function settleUnwinding(program: Program): void {
  for (const fn of answer(program, "program_has_handlers", hasHandlers(program))) program.apply(fn, simplifyFlow);
}

function releaseRoutines(program: Program): void {
  program.routines.clear();
  removeDeadSymbols(program);
}

const PASSES: readonly Pass[] = [
  { name: "request-routines", run: requestRoutines },
  { name: "bind-imports", run: bindImports },
  { name: "dead-symbols", run: removeDeadSymbols },
  { name: "tell-level", run: (program) => answer(program, "program_favours_size", program.level === "Os") },
  { name: "open-frames", run: openFrames },
  { name: "infer-raising", run: inferRaising },
  { name: "hold-scratch", levels: OPTIMISING, run: holdScratchRoutines },
  { name: "first-visit", levels: OPTIMISING, run: markAllStale },
  { name: "upward", run: (program) => optimiseUpward(program, "first") },
  { name: "downward", levels: OPTIMISING, run: (program) => optimiseDownward(program, true) },
  // With constants and ranges from their callers, functions have shrunk, and indirect calls have become direct.
  { name: "upward-again", levels: OPTIMISING, run: (program) => optimiseUpward(program, "middle") },
  { name: "specialise-further", levels: ["O2"], run: specialiseFurther },
  { name: "settle-scratch", levels: OPTIMISING, run: settleScratch },
  { name: "downward-again", levels: OPTIMISING, run: (program) => optimiseDownward(program, false) },
  { name: "upward-last", levels: OPTIMISING, run: (program) => optimiseUpward(program, "last") },
  { name: "loops", levels: OPTIMISING, run: eachFunction(restructureLoops, chooseWithoutBranches) },
  { name: "close-frames", run: closeFrames },
  { name: "expand-operations", run: eachFunction(expandOperations) },
  { name: "summarise-again", levels: OPTIMISING, run: summariseFunctions },
  { name: "tune", levels: ["Os"], run: eachFunction(mergeBounds, cleanUp, tuneLoops) },
  { name: "tune", levels: ["O2"], run: eachFunction(mergeBounds, cleanUp, tuneLoops, unrollWithTests) },
  { name: "expand-checks", run: (program) => fitStubs(program, expandChecks(program)) },
  { name: "settle-unwinding", run: settleUnwinding },
  { name: "clean-up", levels: ["O0"], run: eachFunction(simplifyFlow, removeDeadCode) },
  { name: "clean-up", levels: OPTIMISING, run: eachFunction(simplifyFlow, removeDeadCode, sinkValues) },
  { name: "soften-floats", run: softenFloats },
  { name: "release-routines", run: releaseRoutines },
  { name: "fold-identical", levels: OPTIMISING, run: foldIdenticalFunctions },
  { name: "landing-blocks", run: eachFunction(addLandingBlocks, markColdBlocks) },
];

/** Optimises the whole program in place, and leaves it in the form that the back end takes. */
export function optimise(module: Module, options: OptimiseOptions): void {
  const program = new Program(module, options);
  for (const { name, levels, run } of PASSES) {
    if (levels?.includes(options.level) === false) continue;
    run(program);
    try {
      if (options.verify) verifyModule(module);
    } catch (error) {
      throw new Error(`after ${name}: ${error instanceof Error ? error.message : error}`, { cause: error });
    }
    progress.current = null;
  }
}
