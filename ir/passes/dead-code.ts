// Removes the instructions and block parameters that no effect depends on.
import { filterParameters } from "../edit/tidy.ts";
import { blockOf, type Instruction, type Value } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { isPure } from "../model/opcodes.ts";
import { removeUnusedSlots } from "../program/frames.ts";

export function isRemovable(instruction: Instruction): boolean {
  return instruction.op === "load" ? !instruction.access?.volatile : isPure(instruction.op);
}

export function removeDeadCode(fn: IrFunction): void {
  const live = new Uint8Array(fn.valueCount);
  const work: Value[] = [];
  const mark = (value: Value): void => {
    if (live[value.id] === 1) return;
    live[value.id] = 1;
    work.push(value);
  };
  for (const block of fn.blocks) {
    for (const instruction of block.instructions) if (!isRemovable(instruction)) mark(instruction);
  }
  for (let value = work.pop(); value !== undefined; value = work.pop()) {
    if (value.op === "parameter") {
      const block = blockOf(value);
      const index = block.parameters.indexOf(value);
      for (const edge of block.predecessors) mark(edge.args[index]);
    } else for (const operand of value.args) mark(operand);
  }
  const isLive = (value: Value): boolean => live[value.id] === 1;
  for (const block of fn.blocks) {
    if (!block.instructions.every(isLive)) block.instructions = block.instructions.filter(isLive);
    if (block !== fn.entry) filterParameters(block, isLive);
  }
  removeUnusedSlots(fn);
}
