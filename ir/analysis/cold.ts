// Finds the blocks that seldom run: handlers, and the ways to a raise.
import { handlerEdgeOf } from "../edit/tidy.ts";
import type { Block, Edge } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";

function isExceptional(edge: Edge): boolean {
  const { terminator } = edge.from;
  return edge === terminator.edges[1] && terminator.op !== "branch" && terminator.op !== "switch";
}

function endsInRaise(block: Block): boolean {
  const { terminator } = block;
  return terminator.op === "unreachable" || (handlerEdgeOf(terminator) !== null && !!terminator.signature?.noReturn);
}

function isReachedWarm({ id, predecessors }: Block): boolean {
  for (const edge of predecessors) if (edge.from.id < id && !edge.from.cold && !isExceptional(edge)) return true;
  return false;
}

/** Sets `cold` on the blocks of a tidy function. A block that is cold already stays so. */
export function markColdBlocks(fn: IrFunction): void {
  const returns = fn.blocks.some((block) => block.terminator.op === "return");
  const doomed = new Uint8Array(fn.blocks.length);
  const isDoomed = (edge: Edge): boolean => doomed[edge.to.id] === 1;
  for (const block of fn.blocks.toReversed()) {
    const { successors, instructions } = block;
    const leadsToRaise = successors.length > 0 && successors.every(isDoomed);
    if (!endsInRaise(block) && !leadsToRaise) continue;
    // Where the only way out is such an end, the calls on the way there are the function's ordinary work.
    if (returns || instructions.every(({ signature }) => signature?.noReturn !== false)) doomed[block.id] = 1;
  }
  const marksDoomed = returns || doomed[0] === 0;
  fn.entry.cold = false;
  for (const block of fn.blocks.slice(1)) {
    if (!isReachedWarm(block) || (marksDoomed && doomed[block.id] === 1)) block.cold = true;
  }
}
