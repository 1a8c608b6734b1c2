// Encodings of single-precision instructions (ARMv7-M ARM A6.4, A6.6).
import type { FloatOp, Inst } from "../machine/code.ts";
import { isSingle, type Reg, S0 } from "../machine/registers.ts";
import { NO_ENCODING } from "./data-processing.ts";
import { floatImmediate } from "./fields.ts";

const OPERATIONS: Record<FloatOp, number> = {
  vmla: 0xee000a00,
  vmls: 0xee000a40,
  vmul: 0xee200a00,
  vnmul: 0xee200a40,
  vadd: 0xee300a00,
  vsub: 0xee300a40,
  vdiv: 0xee800a00,
  vabs: 0xeeb00ac0,
  vneg: 0xeeb10a40,
  vsqrt: 0xeeb10ac0,
  vcmp: 0xeeb40a40,
  vcvtFromUnsigned: 0xeeb80a40,
  vcvtFromSigned: 0xeeb80ac0,
  vcvtToUnsigned: 0xeebc0ac0,
  vcvtToSigned: 0xeebd0ac0,
};

/** `vmrs APSR_nzcv, fpscr`. */
export const TRANSFER_FLAGS = 0xeef1fa10 | 0;

export const singleD = (reg: Reg): number => (((reg - S0) >> 1) << 12) | ((reg & 1) << 22);
const singleN = (reg: Reg): number => (((reg - S0) >> 1) << 16) | ((reg & 1) << 7);
const singleM = (reg: Reg): number => ((reg - S0) >> 1) | ((reg & 1) << 5);

export function encodeFloat(op: FloatOp, { defs, uses }: Inst): number {
  if (op === "vcmp") return OPERATIONS.vcmp | singleD(uses[0]) | (uses.length === 1 ? 1 << 16 : singleM(uses[1]));
  const operands = uses.length === 1 ? singleM(uses[0]) : singleN(uses[0]) | singleM(uses[1]);
  return OPERATIONS[op] | singleD(defs[0]) | operands;
}

/** At least one of the two is a floating-point register. */
export function encodeFloatMove(to: Reg, from: Reg): number {
  if (!isSingle(to)) return 0xee100a10 | singleN(from) | (to << 12);
  return isSingle(from) ? 0xeeb00a40 | singleD(to) | singleM(from) : 0xee000a10 | singleN(to) | (from << 12);
}

export function encodeFloatConstant(to: Reg, bits: number): number {
  const field = floatImmediate(bits);
  return field < 0 ? NO_ENCODING : 0xeeb00a00 | singleD(to) | ((field >> 4) << 16) | (field & 15);
}
