// Blocks that end alike share their end, for size; and for speed a jump to a short block becomes a copy of it.
import { branchTo, type Inst, MachineBlock, type MachineFunction, type SymbolReference } from "../machine/code.ts";
import { destroysFlags, readsFlags, sameInstruction } from "../machine/properties.ts";
import { jumpTarget } from "./flow-graph.ts";

/** How many earlier blocks with the same exit each block is compared with. */
const MOST_RIVALS = 12;
const LONGEST_COPY = 6;

/** How many instructions the two blocks end with in common. The flags are dead where the common part starts. */
function commonTail(first: readonly Inst[], second: readonly Inst[]): number {
  let [best, flagsLive] = [0, false];
  for (let length = 1; length <= first.length && length <= second.length; length++) {
    const inst = first[first.length - length];
    if (!sameInstruction(inst, second[second.length - length]) || inst.op === "system") break;
    flagsLive = readsFlags(inst) || (flagsLive && !destroysFlags(inst));
    if (!flagsLive) best = length;
  }
  return best;
}

/** The two share their last `length` instructions, which `keeper` or a block split from it goes on holding. */
function share(fn: MachineFunction, keeper: MachineBlock, other: MachineBlock, length: number): MachineBlock {
  let tail = keeper;
  if (length < keeper.insts.length || keeper.id === 0) {
    tail = new MachineBlock(keeper.frequency + other.frequency, keeper.cold && other.cold, keeper.loop);
    tail.rank = keeper.rank;
    tail.hasFrame = keeper.hasFrame;
    tail.id = fn.blocks.push(tail) - 1;
    tail.insts = keeper.insts.splice(-length, length, branchTo(tail));
  }
  other.insts.splice(-length, length, branchTo(tail));
  return tail;
}

export function mergeTails(fn: MachineFunction): void {
  const byExit = new Map<MachineBlock | SymbolReference, MachineBlock[]>();
  for (const block of [...fn.blocks]) {
    if (fn.goal === "speed" && !block.cold) continue;
    const { last } = block;
    const exit = last.target ?? last.symbol ?? (last.op === "stop" ? block.insts.at(-2)?.symbol : null) ?? last.op;
    const rivals = byExit.get(exit) ?? [];
    byExit.set(exit, rivals);
    let [best, longest] = [-1, 1];
    for (let index = Math.max(rivals.length - MOST_RIVALS, 0); index < rivals.length; index++) {
      const length = rivals[index].hasFrame === block.hasFrame ? commonTail(rivals[index].insts, block.insts) : 0;
      // One shared instruction pays only if no new jump is needed.
      const pays =
        length > 2 || length === block.insts.length || length === rivals[index].insts.length || last.op === "stop";
      if (length > longest && pays) [best, longest] = [index, length];
    }
    if (best < 0) rivals.push(block);
    else if (longest === block.insts.length && block.id !== 0) rivals[best] = share(fn, block, rivals[best], longest);
    else rivals[best] = share(fn, rivals[best], block, longest);
  }
}

/** For ordered blocks that still have their final jumps. */
export function copyShortTargets(fn: MachineFunction): void {
  for (const block of fn.blocks) {
    const target = jumpTarget(block);
    const following = fn.blocks[block.id + 1];
    if (target === null || target === following || target === block || block.cold || block.frequency < 0.2) continue;
    const own = block.insts.at(-2);
    if ((own?.op === "b" && !own.target?.cold) || target.hasFrame !== block.hasFrame) continue;
    if (
      target.insts.length > LONGEST_COPY ||
      target.insts.some((inst) => inst.op === "switch" || inst.op === "assembly")
    )
      continue;
    const branch = target.insts.at(-2);
    const exits = [jumpTarget(target), branch?.op === "b" && !branch.target?.cold ? branch.target : null];
    const [likelier] = exits.filter((exit) => exit !== null).sort((left, right) => right.frequency - left.frequency);
    // The copy gains nothing if it must jump to where the original runs on.
    const gains =
      likelier === undefined
        ? target.insts.length <= 3
        : exits.includes(following) || likelier !== fn.blocks[target.id + 1];
    if (gains) block.insts.splice(-1, 1, ...target.insts.map((inst) => inst.clone()));
  }
}
