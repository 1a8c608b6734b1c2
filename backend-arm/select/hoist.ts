// Moves the constants that a loop uses most in front of it. The allocator makes again those that find no register.
import type { Inst, MachineBlock, MachineFunction, MachineLoop } from "../machine/code.ts";
import type { Reg } from "../machine/registers.ts";

/** More than there are registers for would only make work for the allocator. */
const MOST_FOR_A_LOOP = 20;
const MOST_FOR_A_NEST = 40;

/** Equal constants in one loop, not counting the loops inside it. */
interface Group {
  readonly insts: Inst[];
  frequency: number;
}

export function areEqual(fn: MachineFunction, left: Inst, right: Inst): boolean {
  if (left.immediate !== right.immediate || left.symbol !== right.symbol || left.frame !== right.frame) return false;
  return fn.isFloat(left.defs[0]) === fn.isFloat(right.defs[0]);
}

function groupsByLoop(fn: MachineFunction, constants: ReadonlySet<Inst>): Map<MachineLoop, Map<number, Group[]>> {
  const byLoop = new Map<MachineLoop, Map<number, Group[]>>();
  for (const { loop, cold, insts, frequency } of fn.blocks) {
    if (loop === null || cold) continue;
    const byValue = byLoop.get(loop) ?? new Map<number, Group[]>();
    byLoop.set(loop, byValue);
    for (const inst of insts) {
      if (!constants.has(inst)) continue;
      const rivals = byValue.get(inst.immediate) ?? [];
      byValue.set(inst.immediate, rivals);
      const group =
        rivals.find((rival) => areEqual(fn, rival.insts[0], inst)) ??
        rivals[rivals.push({ insts: [], frequency: 0 }) - 1];
      group.insts.push(inst);
      group.frequency += frequency;
    }
  }
  return byLoop;
}

/** Gives the register that now stands for each constant that was moved or dropped. */
export function hoistConstants(fn: MachineFunction, constants: ReadonlySet<Inst>): Map<Reg, Reg> {
  const replacements = new Map<Reg, Reg>();
  const hoisted = new Map<MachineBlock, Inst[]>();
  for (const [innermost, byValue] of groupsByLoop(fn, constants)) {
    const groups = [...byValue.values()].flat().sort((left, right) => right.frequency - left.frequency);
    for (const { insts, frequency } of groups.slice(0, MOST_FOR_A_LOOP)) {
      let home: MachineBlock | null = null;
      for (let loop: MachineLoop | null = innermost; loop !== null; loop = loop.parent) {
        const hasRoom = loop === innermost || (hoisted.get(loop.preheader)?.length ?? 0) < MOST_FOR_A_NEST;
        if (hasRoom && loop.preheader.frequency < (home?.frequency ?? frequency)) home = loop.preheader;
      }
      if (home === null) continue;
      const present = hoisted.get(home) ?? [];
      hoisted.set(home, present);
      const shared =
        present.find((other) => areEqual(fn, other, insts[0])) ?? present[present.push(insts[0].clone()) - 1];
      for (const inst of insts) replacements.set(inst.defs[0], shared.defs[0]);
    }
  }
  for (const [home, insts] of hoisted) home.insts.splice(-1, 0, ...insts);
  return replacements;
}
