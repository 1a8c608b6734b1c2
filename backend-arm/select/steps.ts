// Delays `next = index + constant` until the old index is dead, so that the two can share a register.
import type { Inst, MachineBlock, MachineFunction } from "../machine/code.ts";
import { ALWAYS, isVirtual, type Reg } from "../machine/registers.ts";

const LONGEST_DELAY = 64;

const isStep = (inst: Inst): boolean =>
  (inst.op === "add" || inst.op === "sub") &&
  inst.uses.length === 1 &&
  !inst.setsFlags &&
  inst.condition === ALWAYS &&
  isVirtual(inst.defs[0]);

/** Only a block that leads nowhere is looked into. */
const mayRead = ({ insts, last }: MachineBlock, reg: Reg): boolean =>
  last.op !== "stop" || insts.some((inst) => inst.target !== null || inst.uses.includes(reg));

/** The index of the last instruction that reads the step's operand before anything needs its result. */
function lastReader(insts: readonly Inst[], at: number, isLocal: boolean): number {
  const [result, operand] = [insts[at].defs[0], insts[at].uses[0]];
  let last = at;
  for (let index = at + 1; index < insts.length && index < at + LONGEST_DELAY; index++) {
    const inst = insts[index];
    if (inst.uses.includes(result) || inst.defs.includes(operand) || inst.op === "switch") break;
    if (inst.defs.includes(result) || (inst.target !== null && !isLocal && mayRead(inst.target, result))) break;
    if (inst.uses.includes(operand) && inst.clobbers === null) last = index;
  }
  return last;
}

export function delaySteps(fn: MachineFunction): void {
  // By register: the one block that reads it, or -1 if several do.
  const readIn: (number | undefined)[] = new Array(fn.registerCount);
  for (const { id, insts } of fn.blocks) {
    for (const { uses } of insts) for (const reg of uses) readIn[reg] = (readIn[reg] ?? id) === id ? id : -1;
  }
  for (const { id, insts, loop } of fn.blocks) {
    for (let index = loop === null ? -1 : insts.length - 1; index >= 0; index--) {
      const step = insts[index];
      const last = isStep(step) ? lastReader(insts, index, readIn[step.defs[0]] === id) : index;
      insts.copyWithin(index, index + 1, last + 1)[last] = step;
    }
  }
}
