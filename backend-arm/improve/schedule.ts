// Local scheduling for the Cortex-M3 and M4 pipelines. A load that directly follows another takes one cycle less,
// and a floating-point result is ready one cycle late. Nothing moves above a branch, and no register is newly saved.
import type { Inst, MachineBlock, MachineFunction, Op } from "../machine/code.ts";
import {
  accessesMemory,
  destroysFlags,
  hasEffect,
  isLoad,
  isStore,
  readsDefs,
  readsFlags,
} from "../machine/properties.ts";
import { ALWAYS, isSingle, type Reg, SP } from "../machine/registers.ts";
import { takesAnyRegisters, WINDOW } from "./copies.ts";
import { type Liveness, maskOf, readBy, writtenBy } from "./liveness.ts";

const SLOW_RESULTS: ReadonlySet<Op> = new Set<Op>([
  ...(["vadd", "vsub", "vmul", "vnmul", "vdiv", "vmla", "vmls", "vsqrt"] as const),
  ...(["vcvtFromSigned", "vcvtFromUnsigned", "vcvtToSigned", "vcvtToUnsigned"] as const),
]);

const shares = (left: readonly Reg[], right: readonly Reg[]): boolean => left.some((reg) => right.includes(reg));
const isFence = (inst: Inst): boolean => hasEffect(inst) && !accessesMemory(inst);
const leads = (inst: Inst): boolean =>
  inst.op === "address" || (isLoad(inst) && inst.defs.length === 1 && inst.condition === ALWAYS);

function canOverlap(first: Inst, second: Inst): boolean {
  const address = second.uses.slice(0, second.addressing === "indexed" ? 2 : 1);
  const isSlow = isStore(second)
    ? second.addressing === "indexed" || second.op === "vstr"
    : isLoad(second) && second.op !== "ldrd";
  return (isSlow || second.op === "address") && !shares(first.defs, address);
}

const stalls = (first: Inst, second: Inst): boolean => SLOW_RESULTS.has(first.op) && shares(first.defs, second.uses);

/** It has been checked that no instruction between the two changes a base that they share. */
function areDisjoint(first: Inst, second: Inst): boolean {
  if (first.frame !== second.frame)
    return (
      (first.frame !== null && second.frame !== null) || first.frame?.kind === "spill" || second.frame?.kind === "spill"
    );
  const sameBase = first.addressing === "offset" && second.addressing === "offset" && first.uses[0] === second.uses[0];
  return (
    sameBase &&
    Math.abs(first.immediate - second.immediate) >=
      (first.op === "strd" || second.op === "ldrd" || first.op === "ldrd" || second.op === "strd" ? 8 : 4)
  );
}

/** Whether `second` must stay after `first`, leaving aside the registers that `second` writes. */
function mustFollow(first: Inst, second: Inst): boolean {
  if (isFence(first) || isFence(second) || shares(first.defs, second.uses)) return true;
  if ((destroysFlags(first) || readsFlags(first)) && (destroysFlags(second) || readsFlags(second))) return true;
  if (!accessesMemory(first) || !accessesMemory(second)) return false;
  if (first.volatile || second.volatile)
    return (first.volatile && second.volatile) || isStore(first) || isStore(second);
  if (isLoad(second) && first.alias !== 0 && second.alias !== 0 && first.alias !== second.alias) return false;
  return (isStore(first) || isStore(second)) && !areDisjoint(first, second);
}

const overwrites = (second: Inst, first: Inst): boolean =>
  shares(second.defs, first.uses) || shares(second.defs, first.defs);

class Scheduler {
  private readonly insts: Inst[];
  private readonly liveness: Liveness;
  private readonly available: number;
  /** By instruction: the registers that are live after it. */
  private readonly live: number[];

  constructor({ insts }: MachineBlock, liveness: Liveness, available: number) {
    this.insts = insts;
    this.liveness = liveness;
    this.available = available;
    this.live = insts.map(() => 0);
    this.updateLiveness(0, insts.length - 1);
  }

  run(): void {
    const { insts } = this;
    for (let index = 0; index + 2 < insts.length; index++) {
      const [inst, next] = [insts[index], insts[index + 1]];
      if (stalls(inst, next)) this.bringUp(index, (other) => !stalls(inst, other) && !destroysFlags(other));
      else if (leads(inst) && !canOverlap(inst, next) && !this.bringUp(index, (other) => canOverlap(inst, other))) {
        if ((index === 0 || !leads(insts[index - 1])) && this.sink(index)) index--;
      }
    }
  }

  private updateLiveness(first: number, last: number): void {
    for (let index = last; index > first; index--)
      this.live[index - 1] = this.liveness.before(this.insts[index], this.live[index]);
  }

  /** Moves the first suitable instruction that can be moved to just after the one at `index`. */
  private bringUp(index: number, suits: (inst: Inst) => boolean): boolean {
    const { insts } = this;
    for (let from = index + 2; from < insts.length && from < index + WINDOW && !isFence(insts[from - 1]); from++) {
      const inst = insts[from];
      if (inst.condition !== ALWAYS || !suits(inst)) continue;
      const passed = insts.slice(index + 1, from);
      if (passed.some((other) => mustFollow(other, inst))) continue;
      const end = passed.some((other) => overwrites(inst, other)) ? this.rename(index, from) : from;
      if (end < 0) continue;
      insts.copyWithin(index + 2, index + 1, from)[index + 1] = inst;
      this.updateLiveness(index, end);
      return true;
    }
    return false;
  }

  /** Moves a load down to just before the next one. */
  private sink(index: number): boolean {
    const { insts } = this;
    const load = insts[index];
    for (let to = index + 1; to < insts.length && to < index + WINDOW && !load.volatile; to++) {
      const inst = insts[to];
      if (to > index + 1 && canOverlap(load, inst) && !leads(insts[to - 1])) {
        insts.copyWithin(index, index + 1, to)[to - 1] = load;
        this.updateLiveness(index, to - 1);
        return true;
      }
      const isNeededThere = load.defs.some(isSingle) || (this.liveness.alongBranches(inst) & maskOf(load.defs)) !== 0;
      if (inst.op === "b" ? isNeededThere : mustFollow(load, inst) || overwrites(inst, load)) return false;
    }
    return false;
  }

  /** Moves the result made at `from` to a register that is free after `index`. Gives its last use, or -1. */
  private rename(index: number, from: number): number {
    const { insts, live } = this;
    const [old] = insts[from].defs;
    if (insts[from].defs.length !== 1 || isSingle(old) || readsDefs(insts[from])) return -1;
    let last = from;
    let busy = live[index];
    do {
      const inst = insts[++last];
      if (inst === undefined || last > from + WINDOW || (this.liveness.alongBranches(inst) & (1 << old)) !== 0)
        return -1;
      if (
        (readBy(inst) & (1 << old)) !== 0 &&
        (!takesAnyRegisters(inst) || (readsDefs(inst) && inst.defs.includes(old)))
      )
        return -1;
    } while ((live[last] & ~writtenBy(insts[last]) & (1 << old)) !== 0);
    for (let between = index + 1; between < last; between++) if (between !== from) busy |= writtenBy(insts[between]);
    const free = this.available & ~busy & ~(insts[last].clobbers?.core ?? 0);
    if (free === 0) return -1;
    const reg = 31 - Math.clz32(free & -free);
    insts[from].defs = [reg];
    for (const user of insts.slice(from + 1, last + 1))
      user.uses = user.uses.map((used) => (used === old ? reg : used));
    return last;
  }
}

export function schedule(fn: MachineFunction, liveness: Liveness): void {
  let written = 0;
  for (const { insts } of fn.blocks) for (const inst of insts) written |= maskOf(inst.defs);
  for (const block of fn.blocks) {
    // Outside loops a saved register might bring the prologue to a path that had none.
    const available = 0x100f | (block.loop === null ? 0 : written & ~(1 << SP));
    if (!block.cold) new Scheduler(block, liveness, available).run();
  }
}
