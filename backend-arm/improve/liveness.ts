// Which core registers are live, once registers are allocated and before the frame is built. A set is a mask.
import type { Inst, MachineBlock, MachineFunction } from "../machine/code.ts";
import { readsDefs } from "../machine/properties.ts";
import { type Reg, SP } from "../machine/registers.ts";

export function maskOf(registers: readonly Reg[]): number {
  let mask = 0;
  for (const reg of registers) if (reg < 16) mask |= 1 << reg;
  return mask;
}

export const readBy = (inst: Inst): number => maskOf(inst.uses) | (readsDefs(inst) ? maskOf(inst.defs) : 0);
export const writtenBy = (inst: Inst): number => maskOf(inst.defs) | (inst.clobbers?.core ?? 0);

export class Liveness {
  private readonly liveIn: Int32Array;

  constructor(fn: MachineFunction) {
    this.liveIn = new Int32Array(fn.blocks.length);
    const backwards = fn.blocks.toSorted((left, right) => right.rank - left.rank);
    for (let changed = true; changed; ) {
      changed = false;
      for (const { id, insts } of backwards) {
        let live = 0;
        for (let index = insts.length - 1; index >= 0; index--) live = this.before(insts[index], live);
        changed ||= live !== this.liveIn[id];
        this.liveIn[id] = live;
      }
    }
  }

  into(block: MachineBlock): number {
    return this.liveIn[block.id];
  }

  /** What the instruction's targets need. */
  alongBranches(inst: Inst): number {
    if (inst.op !== "switch") return inst.target === null ? 0 : this.liveIn[inst.target.id];
    let live = 0;
    for (const target of inst.table) live |= this.liveIn[target.id];
    return live;
  }

  before(inst: Inst, after: number): number {
    return ((after | this.alongBranches(inst)) & ~writtenBy(inst)) | readBy(inst) | (1 << SP);
  }
}
