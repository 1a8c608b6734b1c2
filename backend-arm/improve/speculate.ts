// Moves instructions from the start of a branch's arms to before the branch: one that both arms start with, or a
// copy on the way round a loop whose result the other arm does not mind.
import type { Inst, MachineBlock, MachineFunction } from "../machine/code.ts";
import { destroysFlags, hasEffect, isCopy, readsFlags, sameInstruction } from "../machine/properties.ts";
import { isSingle } from "../machine/registers.ts";
import { countEntries, jumpTarget } from "./flow-graph.ts";
import { type Liveness, maskOf, readBy, writtenBy } from "./liveness.ts";

const isMovable = (inst: Inst): boolean =>
  !hasEffect(inst) && !readsFlags(inst) && !destroysFlags(inst) && !inst.defs.some(isSingle);

/** Before the comparison if possible, where a 16-bit form may set the flags and `cbz` can still be made. */
function insertBeforeBranch({ insts }: MachineBlock, inst: Inst): void {
  const compare = insts.at(-3);
  const precedes = compare?.op === "cmp" && !readsFlags(compare) && (readBy(compare) & writtenBy(inst)) === 0;
  insts.splice(precedes ? -3 : -2, 0, inst);
}

/** Says whether it moved anything, in which case `liveness` no longer holds. */
export function speculate(fn: MachineFunction, liveness: Liveness): boolean {
  const entries = countEntries(fn);
  const changed = new Set<MachineBlock>();
  for (const block of fn.blocks) {
    const branch = block.insts.at(-2);
    const [first, second] = [branch?.op === "b" ? branch.target : null, jumpTarget(block)];
    if (first === null || second === null || first === block || second === block) continue;
    if (changed.has(first) || changed.has(second)) continue;
    const areOwn = entries[first.id] === 1 && entries[second.id] === 1;
    while (areOwn && isMovable(first.insts[0]) && sameInstruction(first.insts[0], second.insts[0])) {
      insertBeforeBranch(block, first.insts[0]);
      for (const arm of [first, second]) arm.insts.shift();
      changed.add(first).add(second);
    }
    for (const [arm, other] of [
      [first, second],
      [second, first],
    ]) {
      const moves = arm.insts.slice(0, -1);
      if (changed.has(arm) || changed.has(other) || entries[arm.id] !== 1 || jumpTarget(arm) === null || arm.cold)
        continue;
      const isSmall = (inst: Inst): boolean => isCopy(inst) || (inst.op === "const" && fn.goal === "speed");
      const isHarmless = (inst: Inst): boolean =>
        isSmall(inst) && isMovable(inst) && (maskOf(inst.defs) & liveness.into(other)) === 0;
      const pays = fn.goal === "size" || moves.length * other.frequency < 2 * arm.frequency;
      if (moves.length === 0 || !pays || !moves.every(isHarmless)) continue;
      for (const inst of arm.insts.splice(0, moves.length)) insertBeforeBranch(block, inst);
      changed.add(arm);
    }
  }
  return changed.size > 0;
}
