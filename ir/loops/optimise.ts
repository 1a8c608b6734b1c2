// The order of the loop passes.
import { hasCycle } from "../analysis/loops.ts";
import type { IrFunction } from "../model/module.ts";
import { removeDeadCode } from "../passes/dead-code.ts";
import { makeSelects } from "../passes/make-selects.ts";
import { numberValuesInPlace } from "../passes/number-values.ts";
import { simplifyFlow } from "../passes/simplify-flow.ts";
import type { Program } from "../program/program.ts";
import { cleanUp, simplifyAfresh, simplifyFunction } from "../program/rounds.ts";
import { hoistInvariants, promoteInLoops } from "./hoist.ts";
import { foldLatches, rotateLoops } from "./shape.ts";
import { reduceStrength, regroupAddresses } from "./strength.ts";
import { unrollInFull } from "./unroll.ts";
import { versionLoops } from "./version.ts";

/** Unrolling an inner loop makes the one around it innermost. */
const DEEPEST_UNROLLING = 3;

export function chooseWithoutBranches(fn: IrFunction, program: Program): void {
  for (let rounds = 0; rounds < 2 && program.apply(fn, makeSelects); rounds++) program.apply(fn, simplifyFlow);
}

/** While checks are still instructions, and addresses still show what they point into. */
export function restructureLoops(fn: IrFunction, program: Program): void {
  if (!hasCycle(fn)) return;
  program.apply(fn, foldLatches);
  let changed = program.apply(fn, rotateLoops);
  if (changed) {
    cleanUp(fn, program);
    program.apply(fn, foldLatches);
  }
  for (let depth = 0; depth < DEEPEST_UNROLLING && program.apply(fn, unrollInFull); depth++) {
    simplifyAfresh(fn, program);
    program.apply(fn, foldLatches);
    changed = false;
  }
  const hasMoved = program.apply(fn, hoistInvariants, promoteInLoops);
  if (hasMoved) cleanUp(fn, program);
  if (hasMoved || changed) simplifyFunction(fn, program);
  if (program.levelOf(fn) === "O2" && program.apply(fn, foldLatches, versionLoops)) {
    program.apply(fn, hoistInvariants, promoteInLoops);
    simplifyAfresh(fn, program);
  }
}

/** Once nothing more is to be learnt from their form. */
export function tuneLoops(fn: IrFunction, program: Program): void {
  if (!hasCycle(fn)) return;
  program.apply(fn, foldLatches, hoistInvariants);
  if (program.apply(fn, regroupAddresses)) program.apply(fn, numberValuesInPlace, removeDeadCode);
  program.apply(fn, reduceStrength, simplifyFlow, numberValuesInPlace, removeDeadCode);
}
