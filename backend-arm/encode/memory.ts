// Encodings of loads and stores (ARMv7-M ARM A5.2.4, A5.3.5-A5.3.10, A6.5).
import type { Inst, LoadOp, StoreOp } from "../machine/code.ts";
import { countBits, isLow, LR, PC, type Reg, S0, SP } from "../machine/registers.ts";
import { NO_ENCODING } from "./data-processing.ts";
import { singleD } from "./floating-point.ts";

type SingleOp = Exclude<LoadOp | StoreOp, "ldrd" | "strd" | "vldr" | "vstr">;

/** The 16-bit forms with an immediate (0 if none) and with an index, and the 32-bit form. */
const SINGLE: Record<SingleOp, { size: number; immediate: number; indexed: number; wide: number }> = {
  str: { size: 4, immediate: 0x6000, indexed: 0x5000, wide: 0xf8400000 },
  strh: { size: 2, immediate: 0x8000, indexed: 0x5200, wide: 0xf8200000 },
  strb: { size: 1, immediate: 0x7000, indexed: 0x5400, wide: 0xf8000000 },
  ldr: { size: 4, immediate: 0x6800, indexed: 0x5800, wide: 0xf8500000 },
  ldrh: { size: 2, immediate: 0x8800, indexed: 0x5a00, wide: 0xf8300000 },
  ldrb: { size: 1, immediate: 0x7800, indexed: 0x5c00, wide: 0xf8100000 },
  ldrsh: { size: 2, immediate: 0, indexed: 0x5e00, wide: 0xf9300000 },
  ldrsb: { size: 1, immediate: 0, indexed: 0x5600, wide: 0xf9100000 },
};

export function offsetFits(op: Inst["op"], offset: number): boolean {
  if (op === "ldrd" || op === "strd" || op === "vldr" || op === "vstr")
    return offset % 4 === 0 && Math.abs(offset) <= 1020;
  return offset >= -255 && offset <= 4095;
}

export function encodeSingleAccess(op: SingleOp, inst: Inst, rt: Reg): number {
  const { size, immediate, indexed, wide } = SINGLE[op];
  const rn = inst.uses[0];
  const offset = inst.immediate;
  const operands = wide | (rn << 16) | (rt << 12);
  if (inst.addressing === "indexed") {
    const rm = inst.uses[1];
    if (inst.shift === 0 && isLow(rt) && isLow(rn) && isLow(rm)) return indexed | (rm << 6) | (rn << 3) | rt;
    return operands | (inst.shift << 4) | rm;
  }
  if (
    inst.addressing === "post" &&
    size === 4 &&
    offset === 4 &&
    inst.aligned &&
    inst.prefersShort &&
    isLow(rt) &&
    isLow(rn)
  ) {
    return (op === "ldr" ? 0xc800 : 0xc000) | (rn << 8) | (1 << rt);
  }
  if (inst.addressing !== "offset" || offset < 0) {
    const mode = { offset: 0x400, pre: 0x500, post: 0x100 }[inst.addressing];
    return Math.abs(offset) > 255
      ? NO_ENCODING
      : operands | 0x800 | mode | (offset >= 0 ? 0x200 : 0) | Math.abs(offset);
  }
  if (isLow(rt) && offset % size === 0) {
    if (immediate !== 0 && isLow(rn) && offset < 32 * size) return immediate | ((offset / size) << 6) | (rn << 3) | rt;
    if (size === 4 && rn === SP && offset < 1024) return (op === "ldr" ? 0x9800 : 0x9000) | (rt << 8) | (offset >> 2);
  }
  return offset > 4095 ? NO_ENCODING : operands | 0x800000 | offset;
}

function scaledOffset(inst: Inst): number {
  return (inst.immediate >= 0 ? 1 << 23 : 0) | (inst.uses[0] << 16) | (Math.abs(inst.immediate) >> 2);
}

export function encodeDualAccess(inst: Inst): number {
  if (!offsetFits(inst.op, inst.immediate)) return NO_ENCODING;
  const [first, second] = inst.op === "ldrd" ? inst.defs : inst.uses.slice(1);
  const mode = (inst.addressing === "post" ? 0 : 1 << 24) | (inst.addressing === "offset" ? 0 : 1 << 21);
  return (inst.op === "ldrd" ? 0xe8500000 : 0xe8400000) | mode | scaledOffset(inst) | (first << 12) | (second << 8);
}

export function encodeFloatAccess(inst: Inst): number {
  const loads = inst.op === "vldr";
  const register = singleD(loads ? inst.defs[0] : inst.uses[1]);
  if (inst.addressing === "post") return (loads ? 0xecb00a01 : 0xeca00a01) | (inst.uses[0] << 16) | register;
  if (!offsetFits(inst.op, inst.immediate)) return NO_ENCODING;
  return (loads ? 0xed100a00 : 0xed000a00) | scaledOffset(inst) | register;
}

export function encodePush(mask: number): number {
  if ((mask & ~(0xff | (1 << LR))) === 0) return 0xb400 | (mask >> LR ? 0x100 : 0) | (mask & 0xff);
  return countBits(mask) === 1 ? 0xf84d0d04 | ((31 - Math.clz32(mask)) << 12) : 0xe92d0000 | mask;
}

export function encodePop(mask: number): number {
  if ((mask & ~(0xff | (1 << PC))) === 0) return 0xbc00 | (mask >> PC ? 0x100 : 0) | (mask & 0xff);
  return countBits(mask) === 1 ? 0xf85d0b04 | ((31 - Math.clz32(mask)) << 12) : 0xe8bd0000 | mask;
}

/** The registers of the mask are consecutive. */
export function encodeFloatStack(op: "vpush" | "vpop", mask: number): number {
  const first = S0 + 31 - Math.clz32(mask & -mask);
  return (op === "vpush" ? 0xed2d0a00 : 0xecbd0a00) | singleD(first) | countBits(mask);
}
