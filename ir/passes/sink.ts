// Moves a computation down to the one side of a branch that needs it, or out of a loop that does not.
import { Dominators } from "../analysis/dominators.ts";
import { findLoops } from "../analysis/loops.ts";
import type { Block, Instruction, Value } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { isFloating, isPure } from "../model/opcodes.ts";

export function sinkValues(fn: IrFunction): void {
  if (fn.blocks.length === 1) return;
  const dominators = new Dominators(fn);
  const loops = findLoops(fn, dominators);
  /** For each value, the nearest block that dominates the uses seen so far. */
  const needed: (Block | undefined)[] = new Array(fn.valueCount);
  const arrivals = new Map<Block, Instruction[]>();
  const noteUses = (values: readonly Value[], block: Block): void => {
    for (const { id, op } of values) if (!isFloating(op)) needed[id] = dominators.common(needed[id] ?? block, block);
  };
  const isInOtherLoop = (block: Block, home: Block): boolean => {
    const loop = loops.loopOf(block);
    return loop !== null && !loops.contains(loop, home);
  };
  const destinationOf = (instruction: Instruction, home: Block): Block => {
    let block = isPure(instruction.op) ? (needed[instruction.id] ?? home) : home;
    if (block === home) return home;
    while (block !== home && isInOtherLoop(block, home)) block = dominators.parentOf(block);
    // Past a join nothing is saved, and two operands would stay alive in the place of one result.
    const operands = instruction.args.filter(({ op }) => !isFloating(op)).length;
    while (block !== home && operands > 1 && block.predecessors.length > 1) block = dominators.parentOf(block);
    return block;
  };
  for (const block of fn.blocks.toReversed()) {
    for (const edge of block.successors) noteUses(edge.args, block);
    const staying: Instruction[] = [];
    for (const instruction of block.instructions.toReversed()) {
      const destination = destinationOf(instruction, block);
      noteUses(instruction.args, destination);
      instruction.block = destination;
      if (destination === block) staying.push(instruction);
      else if (arrivals.get(destination)?.push(instruction) === undefined) arrivals.set(destination, [instruction]);
    }
    if (staying.length < block.instructions.length) block.instructions = staying.reverse();
  }
  for (const [block, arrived] of arrivals) block.instructions = [...arrived.reverse(), ...block.instructions];
}
