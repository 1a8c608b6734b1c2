// Chooses the shortest encoding of a machine instruction that does not depend on its address.
//
// An encoding is a number: 0 to 0xffff for a 16-bit instruction, and negative for a 32-bit one, whose first halfword
// always has its top bit set.
import type { Inst } from "../machine/code.ts";
import { isSingle } from "../machine/registers.ts";
import {
  encodeAlu,
  encodeCompare,
  encodeConstant,
  encodeField,
  encodeMove,
  encodeMultiply,
  encodeNot,
  encodeOneOperand,
  encodeShift,
  NO_ENCODING,
} from "./data-processing.ts";
import { encodeFloat, encodeFloatConstant, encodeFloatMove } from "./floating-point.ts";
import {
  encodeDualAccess,
  encodeFloatAccess,
  encodeFloatStack,
  encodePop,
  encodePush,
  encodeSingleAccess,
} from "./memory.ts";

export { NO_ENCODING };

export const sizeOfEncoding = (encoding: number): number => (encoding < 0 ? 4 : 2);

function encodeSystem(inst: Inst): number {
  const registers = [...inst.defs, ...inst.uses];
  return inst.fields.reduce((word, field, index) => word | (registers[index] << field), inst.immediate | 0);
}

/** `flagsLive` says whether a later instruction reads the flags as they are after this one. */
export function encode(inst: Inst, flagsLive: boolean): number {
  const { op, defs, uses } = inst;
  switch (op) {
    case "mov":
      return isSingle(defs[0]) || isSingle(uses[0]) ? encodeFloatMove(defs[0], uses[0]) : encodeMove(inst);
    case "const":
      return isSingle(defs[0]) ? encodeFloatConstant(defs[0], inst.immediate) : encodeConstant(inst, flagsLive);
    case "add":
    case "adc":
    case "sub":
    case "sbc":
    case "rsb":
    case "and":
    case "orr":
    case "eor":
    case "bic":
    case "orn":
      return encodeAlu(op, inst, flagsLive);
    case "cmp":
    case "cmn":
    case "tst":
    case "teq":
      return encodeCompare(op, inst);
    case "ldr":
    case "ldrb":
    case "ldrh":
    case "ldrsb":
    case "ldrsh":
      return encodeSingleAccess(op, inst, defs[0]);
    case "str":
    case "strb":
    case "strh":
      return encodeSingleAccess(op, inst, uses[uses.length - 1]);
    case "ldrd":
    case "strd":
      return encodeDualAccess(inst);
    case "vldr":
    case "vstr":
      return encodeFloatAccess(inst);

    case "shift":
      return encodeShift(inst, flagsLive);
    case "rrx":
      return 0xea4f0030 | (defs[0] << 8) | uses[0];
    case "mvn":
      return encodeNot(inst, flagsLive);
    case "mul":
    case "mla":
    case "mls":
    case "smull":
    case "umull":
    case "smlal":
    case "umlal":
    case "sdiv":
    case "udiv":
      return encodeMultiply(op, inst, flagsLive);
    case "clz":
    case "rbit":
    case "rev":
      return encodeOneOperand(op, inst);
    case "ubfx":
    case "sbfx":
    case "bfi":
    case "bfc":
    case "ssat":
    case "usat":
    case "uxta":
    case "sxta":
      return encodeField(op, inst);
    case "vadd":
    case "vsub":
    case "vmul":
    case "vnmul":
    case "vdiv":
    case "vmla":
    case "vmls":
    case "vneg":
    case "vabs":
    case "vsqrt":
    case "vcmp":
    case "vcvtFromSigned":
    case "vcvtFromUnsigned":
    case "vcvtToSigned":
    case "vcvtToUnsigned":
      return encodeFloat(op, inst);
    case "push":
      return encodePush(inst.immediate);
    case "pop":
      return encodePop(inst.immediate);
    case "vpush":
    case "vpop":
      return encodeFloatStack(op, inst.immediate);
    case "system":
      return encodeSystem(inst);
    case "return":
      return inst.immediate === 0 ? 0x4770 : encodePop(inst.immediate);
    case "call":
    case "tailCall":
      return inst.symbol === null ? (op === "call" ? 0x4780 : 0x4700) | (uses[0] << 3) : NO_ENCODING;
    case "address":
    case "frameAddress":
    case "swap":
    case "assembly":
    case "b":
    case "switch":
    case "stop":
    case "barrier":
      return NO_ENCODING;
  }
}
