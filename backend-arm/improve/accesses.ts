// Improves loads and stores once their registers and offsets are known: write-back, and pairs.
import { offsetFits } from "../encode/memory.ts";
import type { Inst, MachineBlock, MachineFunction } from "../machine/code.ts";
import { accessesMemory, hasEffect, isLoad, isStore } from "../machine/properties.ts";
import { ALWAYS, isLow, type Reg, SP } from "../machine/registers.ts";
import { WINDOW } from "./copies.ts";
import { type Liveness, maskOf, readBy, writtenBy } from "./liveness.ts";

const valuesOf = (access: Inst): Reg[] => (isLoad(access) ? access.defs : access.uses.slice(1));

/** An access at a constant offset from the register, which it neither loads nor stores. */
function isBasedOn(inst: Inst, base: Reg): boolean {
  return (
    accessesMemory(inst) && inst.addressing === "offset" && inst.uses[0] === base && !valuesOf(inst).includes(base)
  );
}

/** The constant that the instruction adds to a register in place, or 0. */
function stepOf(inst: Inst): number {
  const isStep =
    inst.uses.length === 1 && inst.defs[0] === inst.uses[0] && !inst.setsFlags && inst.condition === ALWAYS;
  if (!isStep || inst.uses[0] === SP || inst.immediate >>> 0 > 255) return 0;
  return inst.op === "add" ? inst.immediate : inst.op === "sub" ? -inst.immediate : 0;
}

/** Makes an access do the step, if its offset allows. `comesFirst` says that the access runs before the step. */
function writeBack(access: Inst, step: number, comesFirst: boolean): boolean {
  const offset = access.immediate + (comesFirst ? 0 : step);
  const isFloat = access.op === "vldr" || access.op === "vstr";
  if (access.condition !== ALWAYS || (offset !== 0 && offset !== step)) return false;
  if (isFloat && (offset !== 0 || step !== 4)) return false;
  if (!offsetFits(access.op, step)) return false;
  access.addressing = offset === 0 ? "post" : "pre";
  access.immediate = step;
  access.defs = [...access.defs, access.uses[0]];
  return true;
}

/** Moves the step at `at` onto an access on one side of it, and corrects the offsets of the accesses that it passes. */
function foldStep(insts: readonly Inst[], at: number, direction: 1 | -1, liveness: Liveness): boolean {
  const step = stepOf(insts[at]);
  const [base] = insts[at].defs;
  const passed: Inst[] = [];
  for (
    let index = at + direction;
    index >= 0 && index < insts.length && Math.abs(index - at) < 3 * WINDOW;
    index += direction
  ) {
    const inst = insts[index];
    if (isBasedOn(inst, base)) {
      if (writeBack(inst, step, direction < 0)) {
        for (const other of passed) other.immediate += direction * step;
        return true;
      }
      if (!offsetFits(inst.op, inst.immediate + direction * step)) return false;
      passed.push(inst);
    } else if (((readBy(inst) | writtenBy(inst) | liveness.alongBranches(inst)) & (1 << base)) !== 0) return false;
  }
  return false;
}

export function foldSteps(fn: MachineFunction, block: MachineBlock, liveness: Liveness): void {
  const { insts } = block;
  for (let index = 0; index < insts.length; index++) {
    if (stepOf(insts[index]) === 0) continue;
    if (foldStep(insts, index, -1, liveness) || foldStep(insts, index, 1, liveness)) insts.splice(index--, 1);
  }
  // One word can also move by a 16-bit `ldm` or `stm`, which is no faster.
  for (const inst of insts) if (inst.addressing === "post" && fn.goal === "size") inst.prefersShort = true;
}

const isPairable = (inst: Inst): boolean =>
  (inst.op === "ldr" || inst.op === "str") &&
  inst.addressing === "offset" &&
  inst.aligned &&
  !inst.volatile &&
  inst.condition === ALWAYS;

function isNarrow(access: Inst): boolean {
  const [base] = access.uses;
  const reach = base === SP ? 1024 : isLow(base) ? 128 : 0;
  return isLow(valuesOf(access)[0]) && access.immediate >= 0 && access.immediate < reach;
}

/** Joins `second` to `first` if they move adjacent words, and one instruction is shorter than the two. */
function pair(first: Inst, second: Inst): boolean {
  const [base] = first.uses;
  if (second.op !== first.op || !isPairable(second) || second.uses[0] !== base) return false;
  if (Math.abs(second.immediate - first.immediate) !== 4 || (isNarrow(first) && isNarrow(second))) return false;
  const [lower, upper] = first.immediate < second.immediate ? [first, second] : [second, first];
  const values = [...valuesOf(lower), ...valuesOf(upper)];
  if (!offsetFits("ldrd", lower.immediate)) return false;
  if (isLoad(first) && (values[0] === values[1] || values[0] === base || first.defs[0] === base)) return false;
  first.immediate = lower.immediate;
  if (isLoad(first)) Object.assign(first, { op: "ldrd", defs: values });
  else Object.assign(first, { op: "strd", uses: [base, ...values] });
  return true;
}

/** A pair takes no less time than its two accesses, so it is made only where size counts. */
export function pairAccesses({ insts }: MachineBlock): void {
  for (let index = 0; index < insts.length; index++) {
    const first = insts[index];
    if (!isPairable(first)) continue;
    let [read, written] = [0, 0];
    for (let next = index + 1; next < insts.length && next < index + 4; next++) {
      const second = insts[next];
      const canMoveUp = (readBy(second) & written) === 0 && (maskOf(second.defs) & (read | written)) === 0;
      if (canMoveUp && pair(first, second)) insts.splice(next, 1);
      if (!isPairable(first) || hasEffect(second) || (isStore(first) && isLoad(second))) break;
      read |= readBy(second);
      written |= writtenBy(second);
    }
  }
}
