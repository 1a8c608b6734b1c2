// The list of passes, and the loop that runs it.
import { markColdBlocks } from "./analysis/cold.ts";
import { verifyModule } from "./analysis/verify.ts";
import { expandChecks } from "./expand/checks.ts";
import { softenFloats } from "./expand/floats.ts";
import { addLandingBlocks } from "./expand/landings.ts";
import { expandOperations } from "./expand/operations.ts";
import { requestRoutines } from "./expand/routines.ts";
import type { IrFunction, Module } from "./model/module.ts";
import type { OptimiseOptions } from "./model/target.ts";
import { removeDeadCode } from "./passes/dead-code.ts";
import { simplifyFlow } from "./passes/simplify-flow.ts";
import { closeFrames, openFrames } from "./program/frames.ts";
import { Program } from "./program/program.ts";
import { answerHasHandlers, hasHandlers, inferRaising } from "./program/raising.ts";
import { bindImports, removeDeadSymbols } from "./program/symbols.ts";

interface Pass {
  readonly name: string;
  readonly run: (program: Program) => void;
}

function eachFunction(...steps: ((fn: IrFunction, program: Program) => void)[]): (program: Program) => void {
  return (program) => {
    for (const fn of program.bodies) for (const step of steps) step(fn, program);
  };
}

function settleUnwinding(program: Program): void {
  for (const fn of answerHasHandlers(program, hasHandlers(program))) simplifyFlow(fn);
}

function releaseRoutines(program: Program): void {
  program.routines.clear();
  removeDeadSymbols(program);
}

const PASSES: readonly Pass[] = [
  { name: "request-routines", run: requestRoutines },
  { name: "bind-imports", run: bindImports },
  { name: "dead-symbols", run: removeDeadSymbols },
  { name: "open-frames", run: openFrames },
  { name: "infer-raising", run: inferRaising },
  { name: "close-frames", run: closeFrames },
  { name: "expand-operations", run: eachFunction(expandOperations) },
  { name: "expand-checks", run: expandChecks },
  { name: "settle-unwinding", run: settleUnwinding },
  { name: "clean-up", run: eachFunction(simplifyFlow, removeDeadCode) },
  { name: "soften-floats", run: softenFloats },
  { name: "release-routines", run: releaseRoutines },
  { name: "landing-blocks", run: eachFunction(addLandingBlocks, markColdBlocks) },
];

/** Optimises the whole program in place, and leaves it in the form that the back end takes. */
export function optimise(module: Module, options: OptimiseOptions): void {
  const program = new Program(module, options);
  for (const { name, run } of PASSES) {
    run(program);
    try {
      if (options.verify) verifyModule(module);
    } catch (error) {
      throw new Error(`after ${name}: ${error instanceof Error ? error.message : error}`, { cause: error });
    }
    options.afterPass?.(name);
  }
}
