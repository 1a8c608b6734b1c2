// Encodings of integer data-processing instructions (ARMv7-M ARM A5.2.1-A5.2.3, A5.3.1-A5.3.3, A5.3.11-A5.3.17).
import {
  type AluOp,
  type CompareOp,
  type FieldOp,
  type Inst,
  type MultiplyOp,
  SHIFT,
  shiftAmount,
  shiftType,
} from "../machine/code.ts";
import { ALWAYS, isLow, PC, SP } from "../machine/registers.ts";
import { immediate5Fields, immediate12Fields, immediate16Fields, modifiedImmediate } from "./fields.ts";

/** What an encoder gives when the operands do not fit any form. */
export const NO_ENCODING = -1;

const S_BIT = 1 << 20;

/** `wide` is the operation's number in the 32-bit forms; `narrow` is the 16-bit form `op Rdn, Rm`, or 0. */
const ALU: Record<AluOp | CompareOp, { wide: number; narrow: number; commutative: boolean }> = {
  and: { wide: 0, narrow: 0x4000, commutative: true },
  bic: { wide: 1, narrow: 0x4380, commutative: false },
  orr: { wide: 2, narrow: 0x4300, commutative: true },
  orn: { wide: 3, narrow: 0, commutative: false },
  eor: { wide: 4, narrow: 0x4040, commutative: true },
  add: { wide: 8, narrow: 0, commutative: true },
  adc: { wide: 10, narrow: 0x4140, commutative: true },
  sbc: { wide: 11, narrow: 0x4180, commutative: false },
  sub: { wide: 13, narrow: 0, commutative: false },
  rsb: { wide: 14, narrow: 0, commutative: false },
  tst: { wide: 0, narrow: 0x4200, commutative: true },
  teq: { wide: 4, narrow: 0, commutative: true },
  cmn: { wide: 8, narrow: 0x42c0, commutative: true },
  cmp: { wide: 13, narrow: 0x4280, commutative: false },
};

const MULTIPLY: Record<MultiplyOp, number> = {
  mul: 0xfb00f000,
  mla: 0xfb000000,
  mls: 0xfb000010,
  smull: 0xfb800000,
  umull: 0xfba00000,
  smlal: 0xfbc00000,
  umlal: 0xfbe00000,
  sdiv: 0xfb90f0f0,
  udiv: 0xfbb0f0f0,
};

const NARROW_REGISTER_SHIFTS = [0x4080, 0x40c0, 0x4100, 0x41c0];
const ONE_OPERAND = { clz: 0xfab0f080, rbit: 0xfa90f0a0, rev: 0xfa90f080 } as const;

/** Most 16-bit forms set the flags outside an IT block, and leave them inside one. */
function suitsNarrowForm(inst: Inst, flagsLive: boolean): boolean {
  return inst.condition === ALWAYS ? inst.setsFlags || !flagsLive : !inst.setsFlags;
}

function wideRegister(operation: number, inst: Inst, rd: number, rn: number, rm: number): number {
  const shift = immediate5Fields(shiftAmount(inst.shift)) | (shiftType(inst.shift) << 4);
  return 0xea000000 | (operation << 21) | (inst.setsFlags ? S_BIT : 0) | (rn << 16) | (rd << 8) | shift | rm;
}

function wideImmediate(operation: number, inst: Inst, rd: number, rn: number, value: number): number {
  const field = modifiedImmediate(value);
  if (field < 0) return NO_ENCODING;
  return (
    0xf0000000 | (operation << 21) | (inst.setsFlags ? S_BIT : 0) | (rn << 16) | (rd << 8) | immediate12Fields(field)
  );
}

function addOrSubtractImmediate(inst: Inst, flagsLive: boolean): number {
  const { immediate } = inst;
  const rd = inst.defs[0];
  const rn = inst.uses[0];
  const subtracts = inst.op === "sub";
  if (rn === SP && !inst.setsFlags && immediate >= 0 && immediate % 4 === 0) {
    if (rd === SP && immediate < 512) return (subtracts ? 0xb080 : 0xb000) | (immediate >> 2);
    if (isLow(rd) && !subtracts && immediate < 1024) return 0xa800 | (rd << 8) | (immediate >> 2);
  }
  if (isLow(rd) && isLow(rn) && immediate >= 0 && suitsNarrowForm(inst, flagsLive)) {
    if (rd === rn && immediate < 256) return (subtracts ? 0x3800 : 0x3000) | (rd << 8) | immediate;
    if (immediate < 8) return (subtracts ? 0x1e00 : 0x1c00) | (immediate << 6) | (rn << 3) | rd;
  }
  const modified = wideImmediate(subtracts ? ALU.sub.wide : ALU.add.wide, inst, rd, rn, immediate);
  if (modified !== NO_ENCODING || inst.setsFlags || immediate < 0 || immediate > 4095) return modified;
  return (subtracts ? 0xf2a00000 : 0xf2000000) | (rn << 16) | (rd << 8) | immediate12Fields(immediate);
}

export function encodeAlu(op: AluOp, inst: Inst, flagsLive: boolean): number {
  const { wide, narrow, commutative } = ALU[op];
  const rd = inst.defs[0];
  const rn = inst.uses[0];
  const mayNarrow = isLow(rd) && isLow(rn) && suitsNarrowForm(inst, flagsLive);
  if (inst.uses.length === 1) {
    if (op === "add" || op === "sub") return addOrSubtractImmediate(inst, flagsLive);
    if (op === "rsb" && inst.immediate === 0 && mayNarrow) return 0x4240 | (rn << 3) | rd;
    return wideImmediate(wide, inst, rd, rn, inst.immediate);
  }
  const rm = inst.uses[1];
  if (inst.shift === 0) {
    const other = rd === rn ? rm : commutative && rd === rm ? rn : -1;
    if (mayNarrow && isLow(rm)) {
      if (op === "add" || op === "sub") return (op === "add" ? 0x1800 : 0x1a00) | (rm << 6) | (rn << 3) | rd;
      if (narrow !== 0 && other >= 0) return narrow | (other << 3) | rd;
    }
    if (op === "add" && other >= 0 && !inst.setsFlags) return 0x4400 | ((rd & 8) << 4) | (other << 3) | (rd & 7);
  }
  return wideRegister(wide, inst, rd, rn, rm);
}

export function encodeCompare(op: CompareOp, inst: Inst): number {
  const { wide, narrow } = ALU[op];
  const rn = inst.uses[0];
  if (inst.uses.length === 1) {
    if (op === "cmp" && isLow(rn) && inst.immediate >>> 0 < 256) return 0x2800 | (rn << 8) | inst.immediate;
    return wideImmediate(wide, inst, PC, rn, inst.immediate);
  }
  const rm = inst.uses[1];
  if (inst.shift === 0 && narrow !== 0 && isLow(rn) && isLow(rm)) return narrow | (rm << 3) | rn;
  if (inst.shift === 0 && op === "cmp") return 0x4500 | ((rn & 8) << 4) | (rm << 3) | (rn & 7);
  return wideRegister(wide, inst, PC, rn, rm);
}

export function encodeMove(inst: Inst): number {
  const rd = inst.defs[0];
  const rm = inst.uses[0];
  if (!inst.setsFlags) return 0x4600 | ((rd & 8) << 4) | (rm << 3) | (rd & 7);
  if (isLow(rd) && isLow(rm) && inst.condition === ALWAYS) return (rm << 3) | rd;
  return wideRegister(ALU.orr.wide, inst, rd, PC, rm);
}

export function encodeNot(inst: Inst, flagsLive: boolean): number {
  const rd = inst.defs[0];
  const rm = inst.uses[0];
  if (inst.shift === 0 && isLow(rd) && isLow(rm) && suitsNarrowForm(inst, flagsLive)) return 0x43c0 | (rm << 3) | rd;
  return wideRegister(ALU.orn.wide, inst, rd, PC, rm);
}

export function encodeShift(inst: Inst, flagsLive: boolean): number {
  const rd = inst.defs[0];
  const rn = inst.uses[0];
  const type = shiftType(inst.shift);
  const mayNarrow = isLow(rd) && isLow(rn) && suitsNarrowForm(inst, flagsLive);
  if (inst.uses.length === 1) {
    if (mayNarrow && type !== SHIFT.ror) return (type << 11) | (shiftAmount(inst.shift) << 6) | (rn << 3) | rd;
    return wideRegister(ALU.orr.wide, inst, rd, PC, rn);
  }
  const rm = inst.uses[1];
  if (mayNarrow && rd === rn && isLow(rm)) return NARROW_REGISTER_SHIFTS[type] | (rm << 3) | rd;
  return 0xfa00f000 | (type << 21) | (inst.setsFlags ? S_BIT : 0) | (rn << 16) | (rd << 8) | rm;
}

/** Has no encoding where the value must come from a literal pool. */
export function encodeConstant(inst: Inst, flagsLive: boolean): number {
  const rd = inst.defs[0];
  const value = inst.immediate;
  if (isLow(rd) && value >>> 0 < 256 && suitsNarrowForm(inst, flagsLive)) return 0x2000 | (rd << 8) | value;
  if (modifiedImmediate(value) >= 0) return wideImmediate(ALU.orr.wide, inst, rd, PC, value);
  if (value >>> 0 <= 0xffff) return 0xf2400000 | (rd << 8) | immediate16Fields(value);
  return wideImmediate(ALU.orn.wide, inst, rd, PC, ~value);
}

export function encodeMultiply(op: MultiplyOp, inst: Inst, flagsLive: boolean): number {
  const [rn, rm, accumulator = 0] = inst.uses;
  const rd = inst.defs[0];
  if (op === "mul" && isLow(rn) && isLow(rm) && (rd === rn || rd === rm) && suitsNarrowForm(inst, flagsLive)) {
    return 0x4340 | ((rd === rm ? rn : rm) << 3) | rd;
  }
  const results = inst.defs.length === 2 ? (rd << 12) | (inst.defs[1] << 8) : (accumulator << 12) | (rd << 8);
  return MULTIPLY[op] | (rn << 16) | results | rm;
}

export function encodeOneOperand(op: keyof typeof ONE_OPERAND, inst: Inst): number {
  const rd = inst.defs[0];
  const rm = inst.uses[0];
  if (op === "rev" && isLow(rd) && isLow(rm)) return 0xba00 | (rm << 3) | rd;
  return ONE_OPERAND[op] | (rm << 16) | (rd << 8) | rm;
}

export function encodeField(op: FieldOp, inst: Inst): number {
  const { immediate: lowest, width } = inst;
  const rd = inst.defs[0];
  const rn = op === "bfc" ? PC : inst.uses[0];
  const operands = (rn << 16) | (rd << 8);
  switch (op) {
    case "ubfx":
    case "sbfx":
      if (lowest === 0 && (width === 8 || width === 16) && isLow(rd) && isLow(rn)) {
        return 0xb200 | (op === "ubfx" ? 0x80 : 0) | (width === 8 ? 0x40 : 0) | (rn << 3) | rd;
      }
      return (op === "ubfx" ? 0xf3c00000 : 0xf3400000) | operands | immediate5Fields(lowest) | (width - 1);
    case "bfi":
    case "bfc":
      return 0xf3600000 | operands | immediate5Fields(lowest) | (lowest + width - 1);
    case "ssat":
    case "usat": {
      const shift = (shiftType(inst.shift) === SHIFT.asr ? 1 << 21 : 0) | immediate5Fields(shiftAmount(inst.shift));
      return (op === "ssat" ? 0xf3000000 | (width - 1) : 0xf3800000 | width) | operands | shift;
    }
    case "uxta":
    case "sxta":
      return (
        0xfa00f080 |
        (op === "uxta" ? 1 << 20 : 0) |
        (width === 8 ? 1 << 22 : 0) |
        operands |
        (lowest << 1) |
        inst.uses[1]
      );
  }
}
