// Removes the copies, constants and reloads that register allocation left needless, and dead instructions.
import type { Inst, MachineBlock, MachineFunction } from "../machine/code.ts";
import { hasEffect, isCopy, isLoad, isRematerialisable, isStore, readsDefs } from "../machine/properties.ts";
import { ALWAYS, isLow, isSingle, LR, type Reg, SP } from "../machine/registers.ts";
import { Liveness, maskOf, readBy, writtenBy } from "./liveness.ts";

/** How many instructions a search looks at. */
export const WINDOW = 16;

const isCoreCopy = (inst: Inst): boolean =>
  isCopy(inst) && !isSingle(inst.defs[0]) && !isSingle(inst.uses[0]) && inst.uses[0] !== SP;

/** Its operands can be any registers. */
export function takesAnyRegisters(inst: Inst): boolean {
  const { op } = inst;
  return (
    inst.clobbers === null &&
    !inst.earlyClobber &&
    op !== "system" &&
    op !== "return" &&
    op !== "swap" &&
    inst.addressing !== "post" &&
    inst.addressing !== "pre"
  );
}

/** The register that holds what a reload or a constant would give, if an earlier instruction left it in one. */
function earlierHolder(earlier: readonly Inst[], inst: Inst): Reg | null {
  const isReload = inst.op === "ldr" && inst.frame?.kind === "spill";
  if (!isReload && (!isRematerialisable(inst) || isSingle(inst.defs[0]))) return null;
  let written = 0;
  for (let index = earlier.length - 1; index >= 0 && index >= earlier.length - WINDOW; index--) {
    const other = earlier[index];
    const isSame = other.frame === inst.frame && other.symbol === inst.symbol && other.immediate === inst.immediate;
    const stores = isReload && isSame && isStore(other);
    if (stores || (isSame && other.op === inst.op && other.condition === ALWAYS)) {
      const holder = stores ? other.uses[1] : other.defs[0];
      if (!isSingle(holder) && (written & (1 << holder)) === 0) return holder;
      if (stores) return null;
    }
    written |= writtenBy(other);
  }
  return null;
}

/** Makes later instructions read the source of a copy, which may leave the copy dead. */
function forwardCopy(insts: readonly Inst[], at: number): void {
  const [to, from] = [insts[at].defs[0], insts[at].uses[0]];
  if (from === LR || (isLow(to) && !isLow(from))) return;
  for (const inst of insts.slice(at + 1, at + WINDOW)) {
    const keepsTwoAddresses = inst.defs.includes(to);
    if (inst.uses.includes(to) && takesAnyRegisters(inst) && !(keepsTwoAddresses && readsDefs(inst))) {
      inst.uses = inst.uses.map((reg) => (reg === to ? from : reg));
    }
    if ((writtenBy(inst) & maskOf([to, from])) !== 0) return;
  }
}

function reuseValues(block: MachineBlock): void {
  const kept: Inst[] = [];
  for (const inst of block.insts) {
    const holder = earlierHolder(kept, inst);
    if (holder !== null && holder === inst.defs[0]) continue;
    if (holder !== null && (isLoad(inst) || inst.op === "address")) {
      Object.assign(inst, { op: "mov", uses: [holder], immediate: 0, frame: null, symbol: null });
    }
    kept.push(inst);
  }
  block.insts = kept;
  kept.forEach((inst, index) => {
    if (isCoreCopy(inst)) forwardCopy(kept, index);
  });
}

/** For a copy whose source dies: makes the instruction that computed the source write the target instead. */
function computeInPlace(insts: readonly Inst[], at: number, liveness: Liveness): boolean {
  const [to, from] = [insts[at].defs[0], insts[at].uses[0]];
  for (let index = at - 1; index >= 0 && index >= at - WINDOW; index--) {
    const inst = insts[index];
    if ((writtenBy(inst) & (1 << from)) !== 0 && !readsDefs(inst)) {
      if (inst.defs.length !== 1 || !takesAnyRegisters(inst)) return false;
      for (const changed of insts.slice(index, at)) {
        changed.defs = changed.defs.map((reg) => (reg === from ? to : reg));
        if (changed !== inst) changed.uses = changed.uses.map((reg) => (reg === from ? to : reg));
      }
      return true;
    }
    const touched = readBy(inst) | writtenBy(inst);
    if (((touched & (1 << to)) | (liveness.alongBranches(inst) & maskOf([to, from]))) !== 0) return false;
    if ((touched & (1 << from)) !== 0 && !takesAnyRegisters(inst)) return false;
  }
  return false;
}

function isDead(inst: Inst, live: number): boolean {
  if (isCopy(inst) && inst.defs[0] === inst.uses[0]) return true;
  return (
    inst.defs.length > 0 &&
    !hasEffect(inst) &&
    !inst.setsFlags &&
    !inst.defs.some(isSingle) &&
    (maskOf(inst.defs) & live) === 0
  );
}

export function removeCopies(fn: MachineFunction): void {
  fn.blocks.forEach(reuseValues);
  const liveness = new Liveness(fn);
  for (const block of fn.blocks) {
    const { insts } = block;
    const kept: Inst[] = [];
    let live = 0;
    for (let index = insts.length - 1; index >= 0; index--) {
      const inst = insts[index];
      if (isDead(inst, live)) continue;
      if (isCoreCopy(inst) && (live & maskOf(inst.uses)) === 0 && computeInPlace(insts, index, liveness)) continue;
      kept.push(inst);
      live = liveness.before(inst, live);
    }
    block.insts = kept.reverse();
  }
}
