// Tidies the graph of machine blocks: drops what is unreachable, skips empty blocks, and joins straight runs.
import { forEachTarget, type MachineBlock, type MachineFunction, redirect } from "../machine/code.ts";
import { isBarrier } from "../machine/properties.ts";

export function forEachSuccessor(block: MachineBlock, visit: (target: MachineBlock) => void): void {
  for (const inst of block.insts) if (inst.target !== null || inst.op === "switch") forEachTarget(inst, visit);
}

export function removeUnreachable(fn: MachineFunction): void {
  const reached = new Set([fn.blocks[0]]);
  const reach = (target: MachineBlock): unknown => reached.add(target);
  for (const block of reached) forEachSuccessor(block, reach);
  if (reached.size < fn.blocks.length) fn.blocks = fn.blocks.filter((block) => reached.has(block));
  fn.renumber();
}

/** By block: how many instructions lead to it. The function's caller counts for the first block. */
export function countEntries(fn: MachineFunction): Int32Array {
  const counts = new Int32Array(fn.blocks.length);
  const count = (target: MachineBlock): number => counts[target.id]++;
  counts[0] = 1;
  for (const block of fn.blocks) forEachSuccessor(block, count);
  return counts;
}

/** Where the block goes at its end, if it ends in a jump. */
export function jumpTarget({ last }: MachineBlock): MachineBlock | null {
  return last.op === "b" ? last.target : null;
}

/**
 * Appends to a block the one it jumps to, if nothing else leads there and the two run equally often, as they do when
 * the branches between them are checks. Preheaders stay apart until registers are allocated.
 */
export function joinBlocks(fn: MachineFunction, isAllocated: boolean): void {
  const entries = countEntries(fn);
  const preheaders = new Set(isAllocated ? [] : fn.blocks.map((block) => block.loop?.preheader));
  const joined = new Set<MachineBlock>();
  for (const block of fn.blocks) {
    if (joined.has(block)) continue;
    for (let next = jumpTarget(block); next !== null && next !== block; next = jumpTarget(block)) {
      if (entries[next.id] !== 1 || preheaders.has(next) || preheaders.has(block) || next.hasFrame !== block.hasFrame)
        break;
      const exit = block.insts.at(-2);
      const mayBranchOff = exit?.op === "b" && exit.target?.cold === block.cold;
      const isAlike = next.loop === block.loop && next.cold === block.cold && next.frequency > 0.9 * block.frequency;
      if (next.insts[0].op !== "stop" && (mayBranchOff || !(isAlike || (isAllocated && exit?.op !== "b")))) break;
      block.insts.pop();
      for (const inst of next.insts) block.insts.push(inst);
      joined.add(next);
    }
  }
  if (joined.size > 0) fn.blocks = fn.blocks.filter((block) => !joined.has(block));
  fn.renumber();
}

function finalTarget(start: MachineBlock): MachineBlock {
  let block = start;
  // The bound ends the search in an empty endless loop.
  for (let steps = 0; steps < 16 && block.insts.length === 1; steps++) block = jumpTarget(block) ?? block;
  return block;
}

export function skipEmptyBlocks(fn: MachineFunction): void {
  for (const { insts } of fn.blocks) {
    for (const inst of insts) if (inst.target !== null || inst.op === "switch") redirect(inst, finalTarget);
    const last = insts[insts.length - 1];
    while (last.op === "b" && isBarrier(last) && insts.at(-2)?.op === "b" && insts.at(-2)?.target === last.target) {
      insts.splice(-2, 1);
    }
  }
  removeUnreachable(fn);
}
