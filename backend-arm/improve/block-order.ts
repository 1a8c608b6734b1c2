// Orders the blocks so that the busiest edges need no jump (Pettis and Hansen), with the cold blocks last.
import type { MachineBlock, MachineFunction } from "../machine/code.ts";
import { opposite } from "../machine/registers.ts";
import { jumpTarget } from "./flow-graph.ts";

interface Candidate {
  readonly from: MachineBlock;
  readonly to: MachineBlock;
  readonly gain: number;
}

/** Falling through saves all three cycles of a jump, but only two of a conditional branch. */
const JUMP_GAIN = 1.5;

function candidatesOf(fn: MachineFunction): Candidate[] {
  const candidates: Candidate[] = [];
  for (const from of fn.blocks) {
    const jump = jumpTarget(from);
    if (jump === null) continue;
    const branch = from.insts.at(-2);
    const other = branch?.op === "b" ? branch.target : null;
    const isTwoWay = other !== null && other.cold === from.cold;
    for (const to of other === null ? [jump] : [jump, other]) {
      // A loop that ends in a test is best left with that test at the bottom.
      const closesLoop = isTwoWay && to.rank <= from.rank && to.loop === from.loop && to.frequency >= from.frequency;
      if (
        to.id === 0 ||
        to === from ||
        closesLoop ||
        (to.cold !== from.cold && (fn.goal === "speed" || other !== null))
      )
        continue;
      const frequency = Math.min(from.frequency, to.frequency);
      if (fn.goal === "simple" && to.rank < from.rank) continue;
      candidates.push({
        from,
        to,
        gain: isTwoWay ? frequency * (to.frequency > from.frequency * 0.99 ? 0.45 : 1) : frequency * JUMP_GAIN,
      });
    }
  }
  return candidates.sort((left, right) => right.gain - left.gain);
}

function chainBlocks(fn: MachineFunction): MachineBlock[][] {
  const next: (MachineBlock | null)[] = fn.blocks.map(() => null);
  const isContinuation = new Uint8Array(fn.blocks.length);
  // For a block at either end of a chain: the block at the other end.
  const otherEnd = [...fn.blocks];
  for (const { from, to } of candidatesOf(fn)) {
    if (next[from.id] !== null || isContinuation[to.id] === 1 || otherEnd[from.id] === to) continue;
    const [head, tail] = [otherEnd[from.id], otherEnd[to.id]];
    next[from.id] = to;
    isContinuation[to.id] = 1;
    otherEnd[head.id] = tail;
    otherEnd[tail.id] = head;
  }
  return fn.blocks
    .filter((block) => isContinuation[block.id] === 0)
    .map((head) => {
      const chain: MachineBlock[] = [];
      for (let block: MachineBlock | null = head; block !== null; block = next[block.id]) chain.push(block);
      return chain;
    });
}

export function orderBlocks(fn: MachineFunction): void {
  const [first, ...others] = chainBlocks(fn).map((chain) => ({
    chain,
    cold: Number(chain.every((block) => block.cold)),
    rank: chain.reduce((least, block) => Math.min(least, block.rank), Number.POSITIVE_INFINITY),
  }));
  others.sort((left, right) => left.cold - right.cold || left.rank - right.rank);
  fn.blocks = [first, ...others].flatMap(({ chain }) => chain);
  fn.renumber();
}

/** Afterwards a block that does not end in a barrier runs on into the next. */
export function dropJumps(fn: MachineFunction): void {
  for (const block of fn.blocks) {
    const jump = jumpTarget(block);
    const branch = block.insts.at(-2);
    if (jump === null) continue;
    const following = fn.blocks[block.id + 1];
    const other = branch?.op === "b" ? branch.target : null;
    if (
      branch &&
      other &&
      jump !== following &&
      (other === following || (other.frequency < jump.frequency * 0.5 && !other.cold))
    ) {
      branch.condition = opposite(branch.condition);
      branch.target = jump;
      block.last.target = other;
    }
    if (block.last.target === following) block.insts.pop();
  }
}
