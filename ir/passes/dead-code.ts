// Removes the instructions and block parameters that no effect depends on.
import { filterParameters, forEachInstruction } from "../edit/tidy.ts";
import { blockOf, type Instruction, slotOf, type Value } from "../model/instruction.ts";
import type { IrFunction, Slot } from "../model/module.ts";
import { isPure } from "../model/opcodes.ts";
import { keepSlots } from "../program/frames.ts";

function isRemovable(instruction: Instruction): boolean {
  return instruction.op === "load" ? !instruction.access?.volatile : isPure(instruction.op);
}

export function removeDeadCode(fn: IrFunction): void {
  const live = new Uint8Array(fn.valueCount);
  const work: Value[] = [];
  const slots = new Set<Slot>();
  const mark = (value: Value): void => {
    if (live[value.id] === 1) return;
    live[value.id] = 1;
    if (value.op === "slot") slots.add(slotOf(value));
    else if (value.op !== "const") work.push(value);
  };
  forEachInstruction(fn, (instruction) => {
    if (instruction.type === "void" || !isRemovable(instruction)) mark(instruction);
  });
  for (let value = work.pop(); value !== undefined; value = work.pop()) {
    if (value.op === "parameter") {
      const { parameters, predecessors } = blockOf(value);
      const index = parameters.indexOf(value);
      for (let at = 0; at < predecessors.length; at++) mark(predecessors[at].args[index]);
    } else for (let at = 0; at < value.args.length; at++) mark(value.args[at]);
  }
  const isLive = (value: Value): boolean => live[value.id] === 1;
  for (const block of fn.blocks) {
    if (!block.instructions.every(isLive)) block.instructions = block.instructions.filter(isLive);
    if (block.parameters.length > 0 && block !== fn.entry) filterParameters(block, isLive);
  }
  keepSlots(fn, slots);
}
