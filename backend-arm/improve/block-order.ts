// Orders the blocks so that the busiest edges need no jump (Pettis and Hansen), with the cold blocks last.
import type { Goal, MachineBlock, MachineFunction } from "../machine/code.ts";
import { opposite } from "../machine/registers.ts";
import { interleave } from "./cold-blocks.ts";
import { jumpTarget } from "./flow-graph.ts";

interface Candidate {
  readonly from: MachineBlock;
  readonly to: MachineBlock;
  readonly gain: number;
}

/** Falling through saves all three cycles of a jump, but only two of a conditional branch. */
const JUMP_GAIN = 1.5;

/** What it saves to put `to` right behind `from`. `other` is where `from` may branch just before its jump. */
function gainOf(goal: Goal, from: MachineBlock, to: MachineBlock, other: MachineBlock | null): number {
  if (to.id === 0 || to === from || (goal === "simple" && to.rank < from.rank)) return 0;
  if (to.cold !== from.cold && (goal === "speed" || other !== null)) return 0;
  const isTwoWay = other !== null && other.cold === from.cold && jumpTarget(from)?.cold === from.cold;
  // A loop that ends in a test is best left with that test at the bottom.
  const closesLoop = isTwoWay && to.rank <= from.rank && to.loop === from.loop && to.frequency >= from.frequency;
  const frequency = Math.min(from.frequency, to.frequency);
  // Every jump has the same size, and a branch has two chances to lose its own.
  if (goal === "size")
    return (closesLoop ? 0.5 : isTwoWay ? 1 : 2) + (to.rank >= from.rank ? 0.2 : 0) + frequency * 1e-6;
  if (closesLoop) return 0;
  return frequency * (!isTwoWay ? JUMP_GAIN : to.frequency > from.frequency * 0.99 ? 0.45 : 1);
}

function candidatesOf(fn: MachineFunction): Candidate[] {
  const candidates: Candidate[] = [];
  for (const from of fn.blocks) {
    const jump = jumpTarget(from);
    if (jump === null) continue;
    const branch = from.insts.at(-2);
    const other = branch?.op === "b" ? branch.target : null;
    for (const to of other === null ? [jump] : [jump, other]) {
      const gain = gainOf(fn.goal, from, to, other);
      if (gain > 0) candidates.push({ from, to, gain });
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
  const chainsThatAre = (cold: number): MachineBlock[][] =>
    others.filter((other) => other.cold === cold).map(({ chain }) => chain);
  const [warm, cold] = [[first.chain, ...chainsThatAre(0)], chainsThatAre(1)];
  fn.blocks = (fn.goal === "simple" ? [...warm, ...cold] : interleave(warm, cold, fn.goal === "speed")).flat();
  fn.renumber();
}

/** Where neither follows, the likelier way should be the conditional branch, and not the jump behind it. */
function isLikelier(from: MachineBlock, first: MachineBlock, second: MachineBlock): boolean {
  const [stays, otherStays] = [first, second].map(({ loop }) => loop === from.loop);
  return stays === otherStays ? first.frequency > second.frequency : stays;
}

/** As short as a jump to it. */
const isShortReturn = ({ insts }: MachineBlock): boolean =>
  insts.length === 1 && insts[0].op === "return" && (insts[0].immediate & 0x7f00) === 0;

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
      (other === following || (!other.cold && isLikelier(block, jump, other)))
    ) {
      branch.condition = opposite(branch.condition);
      branch.target = jump;
      block.last.target = other;
    }
    const exit = block.last.target;
    if (exit === following) block.insts.pop();
    else if (exit !== null && isShortReturn(exit)) block.insts.splice(-1, 1, exit.last.clone());
  }
}
