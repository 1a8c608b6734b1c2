// Guesses how often functions run: those that loops call are repeated, and those that only serve a raise are cold.
import { markColdBlocks } from "../analysis/cold.ts";
import { findLoops, hasCycle } from "../analysis/loops.ts";
import { blockOf, calleeOf } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import type { CallGraph } from "./call-graph.ts";
import type { Program } from "./program.ts";

const COLD_ROUTINES = [
  "__ada_check_failed",
  "__ada_set_check_failure",
  "__ada_raise",
  "__ada_raise_message",
  "__ada_reraise",
  "__ada_propagate",
  "__ada_stack_overflow",
  "__ada_fault",
];

export function estimateHeat(program: Program, graph: CallGraph): void {
  const { module } = program;
  const repeated = new Set<IrFunction>();
  const warm = new Set<IrFunction>();
  const seeds = new Set(COLD_ROUTINES.map((name) => module.alreadyResolved(name)));
  for (const { fn, isRecursive, escapes, callees } of graph.bottomUp.toReversed()) {
    fn.cold = fn.prefersSize || seeds.has(fn) || !(warm.has(fn) || escapes || isRecursive);
    if (!fn.cold && (isRecursive || (escapes && !module.roots.has(fn)))) repeated.add(fn);
    if (fn.cold || callees.size === 0) continue;
    const loops = findLoops(fn);
    const returns = fn.blocks.some(({ terminator }) => terminator.op === "return");
    markColdBlocks(fn);
    for (const call of program.referencesOf(fn).calls) {
      const [callee, block] = [calleeOf(call) ?? fn, blockOf(call)];
      // What does not return may also be the program's main loop.
      if (!(block.cold && returns && callee.signature.noReturn && !hasCycle(callee))) warm.add(callee);
      if (!block.cold && !callee.signature.noReturn && (repeated.has(fn) || loops.depthOf(block) > 0))
        repeated.add(callee);
    }
    for (const block of fn.blocks) block.cold = false;
  }
  program.repeated = repeated;
}
