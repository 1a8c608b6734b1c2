// A text form of machine instructions, for messages and tests.
import { type Inst, shiftAmount, shiftType } from "./code.ts";
import { CONDITION, FIRST_VIRTUAL, isSingle, isVirtual, type Reg, S0 } from "./registers.ts";

export function registerName(reg: Reg): string {
  if (isVirtual(reg)) return `v${reg - FIRST_VIRTUAL}`;
  return isSingle(reg) ? `s${reg - S0}` : (["sp", "lr", "pc"][reg - 13] ?? `r${reg}`);
}

export function printInst(inst: Inst): string {
  const operands = inst.uses.map(registerName);
  if (inst.shift !== 0)
    operands.push(`${["lsl", "lsr", "asr", "ror"][shiftType(inst.shift)]} ${shiftAmount(inst.shift)}`);
  if (inst.symbol !== null) operands.push(typeof inst.symbol === "string" ? inst.symbol : inst.symbol.name);
  if (inst.immediate !== 0 || inst.op === "const") operands.push(`#${inst.immediate}`);
  if (inst.target !== null) operands.push(`block ${inst.target.id}`);
  const results = inst.defs.length === 0 ? "" : `${inst.defs.map(registerName).join(", ")} = `;
  const condition = Object.keys(CONDITION)[inst.condition] ?? "";
  return `${results}${inst.op}${inst.setsFlags ? ".s" : ""}${condition && `.${condition}`} ${operands.join(", ")}`;
}
