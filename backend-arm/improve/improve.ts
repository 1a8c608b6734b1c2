// The improvements that are made once registers are allocated, in order.
import type { MachineFunction } from "../machine/code.ts";
import { foldSteps, pairAccesses } from "./accesses.ts";
import { dropJumps, orderBlocks } from "./block-order.ts";
import { removeCopies } from "./copies.ts";
import { pairAlternatives, reuseFlags } from "./flags.ts";
import { joinBlocks, removeUnreachable, skipEmptyBlocks } from "./flow-graph.ts";
import { Liveness } from "./liveness.ts";
import { predicateArms } from "./predicate.ts";
import { schedule } from "./schedule.ts";
import { sinkEntryCopies } from "./sink-copies.ts";
import { speculate } from "./speculate.ts";
import { copyShortTargets, mergeTails } from "./tails.ts";

function tidy(fn: MachineFunction): void {
  skipEmptyBlocks(fn);
  joinBlocks(fn, true);
}

/** Before the frame is built, while it can still be changed which registers are written. */
export function improveAllocated(fn: MachineFunction): void {
  if (fn.goal === "simple") return;
  tidy(fn);
  removeCopies(fn);
  if (fn.goal === "speed" && sinkEntryCopies(fn)) removeCopies(fn);
  fn.blocks.forEach(reuseFlags);
  let liveness = new Liveness(fn);
  if (speculate(fn, liveness)) {
    tidy(fn);
    liveness = new Liveness(fn);
  }
  for (const block of fn.blocks) if (block.loop !== null) foldSteps(fn, block, liveness);
  if (fn.goal === "speed") schedule(fn, liveness);
}

export function improveFramed(fn: MachineFunction): void {
  tidy(fn);
  if (fn.goal !== "simple") {
    while (predicateArms(fn)) tidy(fn);
    mergeTails(fn);
    tidy(fn);
    for (const block of fn.blocks) {
      pairAlternatives(block);
      if (fn.goal === "size" || block.cold || block.frequency <= 1) pairAccesses(block);
    }
  }
  orderBlocks(fn);
  if (fn.goal === "speed") {
    copyShortTargets(fn);
    removeUnreachable(fn);
  }
  dropJumps(fn);
}
