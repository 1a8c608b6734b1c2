// Puts short cold runs of blocks where the 16-bit branches that lead to them reach: behind a jump in the warm code.

import { branchTo, type Inst, MachineBlock } from "../machine/code.ts";
import { isZeroTest } from "../machine/properties.ts";
import { ALWAYS, isLow } from "../machine/registers.ts";
import { countLeading } from "../search.ts";

export type Chain = readonly MachineBlock[];

/** A little less than the reach of a 16-bit conditional branch, since sizes are estimates. */
const REACH = 210;
const ZERO_TEST_REACH = 110;
const LONGEST_MOVED = 24;

const isLikelyNarrow = (inst: Inst): boolean =>
  inst.op !== "call" &&
  inst.shift === 0 &&
  inst.immediate >>> 0 < 128 &&
  inst.defs.every(isLow) &&
  inst.uses.every(isLow);
const sizeOf = (inst: Inst): number =>
  (inst.op === "b" && inst.condition === ALWAYS ? 1 : isLikelyNarrow(inst) ? 2.2 : 3.8) + inst.table.length;
const sizeOfChain = (chain: Chain): number =>
  chain.reduce((sum, { insts }) => insts.reduce((inner, inst) => inner + sizeOf(inst), sum), 0);

interface Gap {
  readonly offset: number;
  /** The bytes of the cold chains in it. */
  filled: number;
  /** The warm chain that it follows, and then those. */
  readonly chains: Chain[];
}

/** `cbz` saves a cycle, but reaches only a little way forwards. A jump there costs the bytes of the comparison. */
function relayZeroTests(gap: Gap, tests: readonly { branch: Inst; offset: number }[]): void {
  const relays = new Map<MachineBlock, MachineBlock>();
  for (const { branch, offset } of tests) {
    const { target } = branch;
    if (target === null || gap.offset - offset + 2 * relays.size > ZERO_TEST_REACH) continue;
    const relay = relays.get(target) ?? new MachineBlock(target.frequency, true, null);
    relay.insts = [branchTo(target, ALWAYS, branch.position)];
    relays.set(target, relay);
    branch.target = relay;
  }
  gap.chains.push(...[...relays.values()].map((relay) => [relay]));
  gap.filled += 2 * relays.size;
}

export function interleave(warm: readonly Chain[], cold: readonly Chain[], forSpeed: boolean): Chain[] {
  const sources = new Map<MachineBlock, number[]>(cold.map((chain) => [chain[0], []]));
  const gaps: Gap[] = [];
  let offset = 0;
  for (const chain of warm) {
    const tests: { branch: Inst; offset: number }[] = [];
    for (const { insts, loop } of chain) {
      insts.forEach((inst, index) => {
        offset += sizeOf(inst);
        if (inst.op !== "b" || inst.target === null) return;
        sources.get(inst.target)?.push(offset);
        if (forSpeed && loop !== null && inst.target.cold && isZeroTest(insts[index - 1], inst))
          tests.push({ branch: inst, offset });
      });
    }
    gaps.push({ offset, filled: 0, chains: [chain] });
    relayZeroTests(gaps[gaps.length - 1], tests);
  }
  const last: Chain[] = [];
  for (const chain of cold) {
    const from = sources.get(chain[0]) ?? [];
    const size = sizeOfChain(chain);
    const reached = (gap: Gap): number =>
      from.filter((source) => Math.abs(gap.offset - source) + gap.filled < REACH).length;
    let best = gaps[gaps.length - 1];
    if (size <= LONGEST_MOVED && from.length > 0) {
      for (
        let index = firstGapAfter(gaps, from[0] - REACH);
        index < gaps.length && gaps[index].offset < from[0] + 4 * REACH;
        index++
      ) {
        if (reached(gaps[index]) > reached(best)) best = gaps[index];
      }
    }
    (from.length === 0 || size > LONGEST_MOVED ? last : best.chains).push(chain);
    if (from.length > 0 && size <= LONGEST_MOVED) best.filled += size;
  }
  return [...gaps.flatMap((gap) => gap.chains), ...last];
}

function firstGapAfter(gaps: readonly Gap[], offset: number): number {
  return countLeading(gaps, (gap) => gap.offset < offset);
}
