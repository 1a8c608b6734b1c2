// Lets a pass copy parts of a function without minding SSA form. A value that is used outside its region is first
// passed through a slot, which every copy of the region then writes. Promoting those slots restores the form.
import { type Block, type Instruction, typeOf, type Value } from "../model/instruction.ts";
import type { IrFunction, Slot } from "../model/module.ts";
import { Cursor, rewriteBlock } from "./cursor.ts";
import { hasNormalEdge } from "./tidy.ts";

/** Whether every value of these blocks can be stored within them, straight after its definition. */
export function isSelfContained(blocks: readonly Block[]): boolean {
  return blocks.every(({ terminator }) => !hasNormalEdge(terminator) || blocks.includes(terminator.edges[0].to));
}

/** The regions are disjoint and self-contained. */
export function isolateRegions(fn: IrFunction, regions: readonly (readonly Block[])[]): void {
  const regionOf = new Int32Array(fn.blocks.length).fill(-1);
  regions.forEach((blocks, index) => {
    for (const block of blocks) regionOf[block.id] = index;
  });
  const slots = new Map<Value, Slot>();
  const cursor = new Cursor(fn);
  const reload = (values: Value[], user: Block): void => {
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      const region = value.block === null ? -1 : regionOf[value.block.id];
      if (region < 0 || region === regionOf[user.id]) continue;
      const slot = slots.get(value) ?? fn.newSlot(8, 4);
      slots.set(value, slot);
      values[index] = cursor.load(typeOf(value), fn.addressOf(slot));
    }
  };
  for (const block of fn.blocks) {
    rewriteBlock(cursor, block, (instruction) => {
      reload(instruction.args, block);
      for (const edge of instruction.edges) reload(edge.args, block);
    });
  }
  const save = (value: Value): void => {
    const slot = slots.get(value);
    if (slot !== undefined) cursor.store(typeOf(value), fn.addressOf(slot), value);
  };
  for (const block of regions.flat()) {
    let previous: Instruction | null = block.predecessors[0]?.from.terminator ?? null;
    if (previous !== null && (!hasNormalEdge(previous) || previous.edges[0].to !== block)) previous = null;
    let isFirst = true;
    rewriteBlock(cursor, block, (instruction) => {
      if (isFirst) block.parameters.forEach(save);
      if (previous !== null) [previous, ...previous.results].forEach(save);
      isFirst = false;
      previous = instruction;
    });
  }
}
