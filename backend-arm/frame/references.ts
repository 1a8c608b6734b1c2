// Turns references to frame slots into offsets from SP, and expands what the register allocator left abstract.
import { isModifiedImmediate } from "../encode/fields.ts";
import { offsetFits } from "../encode/memory.ts";
import { Inst, type MachineFunction, NO_REGS } from "../machine/code.ts";
import { accessesMemory } from "../machine/properties.ts";
import { bitIn, FLOAT, isSingle, type Reg, SP } from "../machine/registers.ts";

/** `target = source + amount`, in as many steps as it takes and with no other register. */
export function addConstant(target: Reg, source: Reg, amount: number, position: number): Inst[] {
  const code: Inst[] = [];
  let rest = Math.abs(amount);
  do {
    const step = rest < 4096 || isModifiedImmediate(rest) ? rest : (rest & (0xff << (24 - Math.clz32(rest)))) >>> 0;
    code.push(
      new Inst(amount < 0 ? "sub" : "add", [target], [code.length === 0 ? source : target], step | 0, position),
    );
    rest -= step;
  } while (rest > 0);
  return code;
}

/** An access beyond the reach of its offset goes through a register: the one it loads, or one that it borrows. */
function distantAccess(inst: Inst): Inst[] {
  const { immediate: offset, position } = inst;
  const own = inst.defs.find((reg) => !isSingle(reg));
  const base = own ?? [0, 1, 2].find((reg) => !inst.uses.includes(reg)) ?? 0;
  inst.uses = [base, ...inst.uses.slice(1)];
  inst.immediate = 0;
  if (own !== undefined) return [...addConstant(base, SP, offset, position), inst];
  const stack = (op: "push" | "pop"): Inst => new Inst(op, NO_REGS, NO_REGS, 1 << base, position);
  return [stack("push"), ...addConstant(base, SP, offset + 4, position), inst, stack("pop")];
}

function exchange({ defs: [first, second], position }: Inst): Inst[] {
  if (!isSingle(first))
    return [first, second, first].map((reg) => new Inst("eor", [reg], [reg, first + second - reg], 0, position));
  return [
    new Inst("vpush", NO_REGS, NO_REGS, bitIn(FLOAT, first), position),
    new Inst("mov", [first], [second], 0, position),
    new Inst("vpop", [second], NO_REGS, bitIn(FLOAT, second), position),
  ];
}

function expansionOf(inst: Inst): Inst[] | null {
  if (inst.op === "swap") return exchange(inst);
  if (inst.frame !== null) inst.immediate += inst.frame.offset;
  if (inst.op === "frameAddress") {
    const code = addConstant(inst.defs[0], SP, inst.immediate, inst.position);
    if (inst.immediate === 0) code[0].op = "mov";
    for (const step of code) step.condition = inst.condition;
    return code;
  }
  return inst.uses[0] === SP && accessesMemory(inst) && !offsetFits(inst.op, inst.immediate)
    ? distantAccess(inst)
    : null;
}

export function resolveFrameReferences(fn: MachineFunction): void {
  for (const block of fn.blocks) {
    const insts: Inst[] = [];
    for (const inst of block.insts) {
      const expansion = expansionOf(inst);
      if (expansion === null) insts.push(inst);
      else insts.push(...expansion);
    }
    block.insts = insts;
  }
}
