// What each machine instruction reads, writes and does.
import type { Inst, Op } from "./code.ts";
import { ALWAYS, CONDITION, isLow } from "./registers.ts";

const LOADS = 1;
const STORES = 2;
/** Must stay although nothing uses its results. */
const EFFECT = 4;
const ACCUMULATES = 8;
const CARRY = 16;

const TRAITS: ReadonlyMap<Op, number> = new Map<Op, number>([
  ...(["ldr", "ldrb", "ldrh", "ldrsb", "ldrsh", "ldrd", "vldr"] as const).map((op) => [op, LOADS] as const),
  ...(["str", "strb", "strh", "strd", "vstr"] as const).map((op) => [op, STORES | EFFECT] as const),
  ...(["bfi", "bfc", "smlal", "umlal", "vmla", "vmls"] as const).map((op) => [op, ACCUMULATES] as const),
  ...(["push", "pop", "vpush", "vpop", "system", "call", "tailCall"] as const).map((op) => [op, EFFECT] as const),
  ...(["b", "switch", "return", "stop", "assembly", "barrier"] as const).map((op) => [op, EFFECT] as const),
  ["adc", CARRY],
  ["sbc", CARRY],
  ["rrx", CARRY],
]);

const has = (inst: Inst, trait: number): boolean => ((TRAITS.get(inst.op) ?? 0) & trait) !== 0;

export const isLoad = (inst: Inst): boolean => has(inst, LOADS);
export const isStore = (inst: Inst): boolean => has(inst, STORES);
export const accessesMemory = (inst: Inst): boolean => has(inst, LOADS | STORES);
export const hasEffect = (inst: Inst): boolean => inst.volatile || has(inst, EFFECT);
export const readsFlags = (inst: Inst): boolean => inst.condition !== ALWAYS || has(inst, CARRY);
export const readsCarry = (inst: Inst): boolean => has(inst, CARRY);
export const destroysFlags = (inst: Inst): boolean => inst.setsFlags || inst.clobbers !== null;

/** The old values of its results matter: it changes them in part, or only under a condition. */
export const readsDefs = (inst: Inst): boolean => inst.condition !== ALWAYS || has(inst, ACCUMULATES);

export const isCopy = (inst: Inst): boolean => inst.op === "mov" && inst.condition === ALWAYS && !inst.setsFlags;

/** Control never goes on to the next instruction. */
export function isBarrier(inst: Inst): boolean {
  const { op } = inst;
  return (
    inst.condition === ALWAYS &&
    (op === "b" || op === "switch" || op === "return" || op === "tailCall" || op === "stop")
  );
}

/** It gives the same value wherever in the function it runs. */
export function isRematerialisable(inst: Inst): boolean {
  if (inst.condition !== ALWAYS) return false;
  if (inst.op === "const" || inst.op === "address" || inst.op === "frameAddress") return true;
  return inst.frame?.kind === "incoming" && isLoad(inst) && !inst.volatile;
}

/** The two do the same, wherever in the source they come from. */
export function sameInstruction(left: Inst, right: Inst): boolean {
  return (
    left.op === right.op &&
    left.immediate === right.immediate &&
    left.symbol === right.symbol &&
    left.target === right.target &&
    left.table === right.table &&
    left.condition === right.condition &&
    left.setsFlags === right.setsFlags &&
    left.shift === right.shift &&
    left.width === right.width &&
    left.addressing === right.addressing &&
    left.volatile === right.volatile &&
    left.aligned === right.aligned &&
    left.frame === right.frame &&
    left.assemble === right.assemble &&
    left.defs.length === right.defs.length &&
    left.uses.length === right.uses.length &&
    left.defs.every((reg, index) => reg === right.defs[index]) &&
    left.uses.every((reg, index) => reg === right.uses[index])
  );
}

/** The two together can be a `cbz` or `cbnz`. */
export function isZeroTest(compare: Inst | undefined, branch: Inst | undefined): boolean {
  if (compare?.op !== "cmp" || compare.uses.length !== 1 || compare.immediate !== 0) return false;
  return (
    compare.condition === ALWAYS && isLow(compare.uses[0]) && branch?.op === "b" && branch.condition <= CONDITION.ne
  );
}
