// Drops comparisons whose answer is in the flags already, or can be put there by an instruction that runs anyway.

import { isModifiedImmediate } from "../encode/fields.ts";
import type { Inst, MachineBlock, Op } from "../machine/code.ts";
import { destroysFlags, readsCarry, readsFlags, sameInstruction } from "../machine/properties.ts";
import { ALWAYS, CONDITION, isSingle, opposite, SP } from "../machine/registers.ts";
import { WINDOW } from "./copies.ts";
import { maskOf, writtenBy } from "./liveness.ts";

const CAN_SET_FLAGS: ReadonlySet<Op> = new Set<Op>([
  "add",
  "sub",
  "rsb",
  "and",
  "orr",
  "eor",
  "bic",
  "orn",
  "mvn",
  "shift",
  "mov",
]);
const SIGN_AND_ZERO: readonly number[] = [CONDITION.eq, CONDITION.ne, CONDITION.mi, CONDITION.pl];

function readsOnlySignAndZero(insts: readonly Inst[], from: number): boolean {
  for (let index = from; index < insts.length; index++) {
    const inst = insts[index];
    if (readsCarry(inst) || (readsFlags(inst) && !SIGN_AND_ZERO.includes(inst.condition))) return false;
    if (destroysFlags(inst)) return inst.condition === ALWAYS || readsOnlySignAndZero(insts, index + 1);
  }
  return true;
}

function canSetFlags(inst: Inst): boolean {
  if (!CAN_SET_FLAGS.has(inst.op) || inst.condition !== ALWAYS || inst.uses.some((reg) => reg === SP || isSingle(reg)))
    return false;
  return isModifiedImmediate(inst.immediate);
}

/** `sub a, b` sets the flags as `cmp a, b` does. */
function subtractsAlike(inst: Inst, compare: Inst): boolean {
  const sameOperands =
    inst.uses.length === compare.uses.length && inst.uses.every((reg, index) => reg === compare.uses[index]);
  return inst.op === "sub" && sameOperands && inst.immediate === compare.immediate && inst.shift === compare.shift;
}

function isRedundant(earlier: readonly Inst[], compare: Inst, testsZero: () => boolean): boolean {
  const operands = maskOf(compare.uses);
  let flagsAreRead = false;
  for (let index = earlier.length - 1; index >= 0 && index >= earlier.length - WINDOW; index--) {
    const inst = earlier[index];
    const writes = (writtenBy(inst) & operands) !== 0;
    if (sameInstruction(inst, compare)) return true;
    const standsIn =
      compare.op === "cmp" && canSetFlags(inst) && (writes ? testsZero() : subtractsAlike(inst, compare));
    if (standsIn && (inst.setsFlags || !flagsAreRead)) {
      inst.setsFlags = true;
      return true;
    }
    if (writes || destroysFlags(inst)) return false;
    flagsAreRead ||= readsFlags(inst);
  }
  return false;
}

/** A count that has just gone from 0 to -1 has borrowed, so the subtraction's carry can answer the test. */
function usesBorrow(step: Inst | undefined, test: Inst, insts: readonly Inst[], index: number): boolean {
  const isOne = (inst: Inst): boolean => inst.uses.length === 1 && inst.immediate === 1 && inst.condition === ALWAYS;
  if (test.op !== "cmn" || !isOne(test) || step?.op !== "sub" || !isOne(step) || step.defs[0] !== test.uses[0])
    return false;
  const [branch, next] = [insts[index + 1], insts[index + 2]];
  if (branch.op !== "b" || branch.condition > CONDITION.ne || next.op !== "b" || readsFlags(next)) return false;
  step.setsFlags = true;
  branch.condition = branch.condition === CONDITION.eq ? CONDITION.lo : CONDITION.hs;
  return true;
}

export function reuseFlags(block: MachineBlock): void {
  const { insts } = block;
  const kept: Inst[] = [];
  insts.forEach((inst, index) => {
    const isCompare = (inst.op === "cmp" || inst.op === "cmn" || inst.op === "tst") && inst.condition === ALWAYS;
    const testsZero = (): boolean =>
      inst.uses.length === 1 && inst.immediate === 0 && readsOnlySignAndZero(insts, index + 1);
    if (isCompare && usesBorrow(kept.at(-1), inst, insts, index)) return;
    if (!isCompare || !isRedundant(kept, inst, testsZero)) kept.push(inst);
  });
  block.insts = kept;
}

/** A constant that the next instruction may replace moves into its IT block, where it has a 16-bit form. */
export function pairAlternatives({ insts }: MachineBlock): void {
  for (let index = 1; index < insts.length; index++) {
    const [first, second] = [insts[index - 1], insts[index]];
    if (first.op !== "const" || first.condition !== ALWAYS || second.condition === ALWAYS) continue;
    const isMove = second.op === "const" || (second.op === "mov" && second.uses[0] !== first.defs[0]);
    if (isMove && second.defs[0] === first.defs[0] && !second.setsFlags) first.condition = opposite(second.condition);
  }
}
