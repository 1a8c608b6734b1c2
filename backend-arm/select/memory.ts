// Selects loads and stores, and their addressing modes.
import { accessOf, type Instruction, int32Of, type MemoryKind, slotOf, symbolOf, type Value } from "../../ir/index.ts";
import { offsetFits } from "../encode/memory.ts";
import { type FrameSlot, type Inst, type LoadOp, NO_REGS, type StoreOp } from "../machine/code.ts";
import { type Reg, SP } from "../machine/registers.ts";
import { constantOperand, constantShift, flexible } from "./operands.ts";
import { isWide, type Selector } from "./selector.ts";

const OPERATIONS: Readonly<Record<MemoryKind, { load: LoadOp; store: StoreOp }>> = {
  u8: { load: "ldrb", store: "strb" },
  s8: { load: "ldrsb", store: "strb" },
  u16: { load: "ldrh", store: "strh" },
  s16: { load: "ldrsh", store: "strh" },
  i32: { load: "ldr", store: "str" },
  f32: { load: "vldr", store: "vstr" },
  i64: { load: "ldr", store: "str" },
  f64: { load: "ldr", store: "str" },
};

/** Devices are laid out in blocks of this size, so one base serves all the registers of each. */
const DEVICE_BLOCK = 0x400;
/** A slot beyond this size may lie out of reach of SP. */
const NEAR_SLOT_SIZE = 2048;

interface Address {
  /** The base, and any index. */
  readonly registers: Reg[];
  readonly offset: number;
  readonly shift: number;
  readonly frame: FrameSlot | null;
}

const based = (base: Reg, offset: number): Address => ({ registers: [base], offset, shift: 0, frame: null });

function displaced(s: Selector, value: Value, offset: number): Value | null {
  if (offset === 0) return value;
  if (value.op === "const") return s.source.i32(value.immediate + offset);
  if (value.op !== "symbol" && value.op !== "slot") return null;
  return s.source.addressOf(value.op === "slot" ? slotOf(value) : symbolOf(value), value.immediate + offset);
}

function indexed(s: Selector, sum: Value, offset: number): Address | null {
  const scale = (value: Value): number => (constantShift(value) <= 3 ? constantShift(value) : 0);
  const [left, right] = sum.args.map((arg) => s.resolve(arg));
  const swaps = scale(right) === 0 && (scale(left) !== 0 || displaced(s, right, 1) !== null);
  const index = swaps ? left : right;
  const base = displaced(s, swaps ? right : left, offset);
  if (base === null || (scale(index) === 0 && constantShift(index) !== 0 && s.canFold(index))) return null;
  const shift = s.fn.goal === "size" && !s.canFold(index) ? 0 : scale(index);
  return { registers: [s.reg(base), s.reg(shift === 0 ? index : index.args[0])], offset: 0, shift, frame: null };
}

/** `span` is how far beyond the address a second access lies. */
function addressOf(s: Selector, op: Inst["op"], pointer: Value, displacement: number, span: number): Address {
  const fits = (offset: number): boolean => offsetFits(op, offset) && offsetFits(op, offset + span);
  let [base, offset] = [s.resolve(pointer), displacement];
  const step = constantOperand(base, "add");
  if (step !== null && s.isOnlyAnAddress(base) && fits(offset + step))
    [base, offset] = [s.resolve(base.args[0]), offset + step];
  if (base.op === "slot" && !s.realigned.has(slotOf(base))) {
    const frame = s.frameSlot(slotOf(base));
    const total = offset + base.immediate;
    if (fits(total) && frame.size <= NEAR_SLOT_SIZE) return { registers: [SP], offset: total, shift: 0, frame };
    if (fits(total)) return based(s.reg(s.source.addressOf(slotOf(base))), total);
  } else if (base.op === "symbol") {
    const anchor = s.surroundings.anchorOf(symbolOf(base));
    const total = anchor.offset + base.immediate + offset;
    const near = fits(total) ? total : total & 0xfc;
    return based(s.address(anchor.base, total - near), near);
  } else if (base.op === "const") {
    const near = (base.immediate + offset) & (DEVICE_BLOCK - 1);
    if (fits(near)) return based(s.constant(base.immediate + offset - near), near);
  } else if (base.op === "add" && span === 0 && offsetFits(op, 1) && s.suitsIndexing(base)) {
    const address = int32Of(base.args[1]) === null || !fits(offset) ? indexed(s, base, offset) : null;
    if (address !== null) return address;
  }
  if (fits(offset)) return based(s.reg(base), offset);
  const sum = s.fn.newRegister();
  flexible(s, "add", [sum], base, s.source.i32(offset));
  return based(sum, 0);
}

function access(
  s: Selector,
  op: LoadOp | StoreOp,
  instruction: Instruction,
  at: Address,
  values: Reg[],
  extra = 0,
): Inst {
  const { volatile, align, alias } = accessOf(instruction);
  const loads = instruction.op === "load";
  const inst = s.emit(op, loads ? values : NO_REGS, [...at.registers, ...(loads ? [] : values)], at.offset + extra);
  inst.addressing = at.registers.length === 2 ? "indexed" : "offset";
  inst.shift = at.shift;
  inst.frame = at.frame;
  inst.volatile = volatile;
  inst.alias = alias;
  // A volatile word stays a single transfer, which also works at any address.
  inst.aligned = align >= 4 && !volatile;
  return inst;
}

/** A narrow store ignores the upper bits, so nothing need clear or extend them. */
function storedValue(value: Value, op: StoreOp): Value {
  const bits = op === "strb" ? 8 : op === "strh" ? 16 : 32;
  const mask = constantOperand(value, "and");
  const keepsBits = value.op === "signExtend" ? value.immediate >= bits : mask !== null && ~mask << (32 - bits) === 0;
  return keepsBits ? value.args[0] : value;
}

export function selectLoad(s: Selector, instruction: Instruction): void {
  const { kind, volatile } = accessOf(instruction);
  const op = volatile && isWide(instruction) ? "ldrd" : OPERATIONS[kind].load;
  const words = s.words([instruction]);
  const at = addressOf(s, op, instruction.args[0], instruction.immediate, 4 * (words.length - 1));
  if (op === "ldrd") {
    // Some Cortex-M3s give a wrong result if an `ldrd` that overwrites its base is interrupted.
    access(
      s,
      op,
      instruction,
      at,
      words.map((word) => s.reg(word)),
    ).earlyClobber = true;
    return;
  }
  words.forEach((word, index) => {
    if (volatile || s.isNeeded(word)) access(s, op, instruction, at, [s.reg(word)], 4 * index);
  });
}

export function selectStore(s: Selector, instruction: Instruction): void {
  const { kind, volatile } = accessOf(instruction);
  const [pointer, stored] = instruction.args;
  let op = volatile && isWide(stored) ? "strd" : OPERATIONS[kind].store;
  let values: Reg[];
  if (kind === "f32" && (stored.op === "const" || stored.op === "bitcast")) {
    op = "str";
    values = [s.fn.newRegister()];
    s.moveTo(values[0], stored.op === "const" ? stored : stored.args[0]);
  } else values = s.words([stored]).map((word) => s.reg(storedValue(word, op)));
  const at = addressOf(s, op, pointer, instruction.immediate, 4 * (values.length - 1));
  if (op === "strd") access(s, op, instruction, at, values);
  else for (const [index, value] of values.entries()) access(s, op, instruction, at, [value], 4 * index);
}
