// Takes bytes out of a value and puts them in, as a load or store of part of it would.
import type { Emitter } from "../build/emitter.ts";
import { typeOf, type Value } from "../model/instruction.ts";
import { isFloatType, type MemoryKind, sizeOfKind, sizeOfType, type Type, typeOfKind } from "../model/opcodes.ts";

export const KIND_OF_SIZE: Readonly<Record<number, MemoryKind>> = { 1: "u8", 2: "u16", 4: "i32", 8: "i64" };

/** The alignment of an address so many bytes past an aligned one. */
export const alignmentAt = (align: number, offset: number): number =>
  offset === 0 ? align : Math.min(align, offset & -offset);

const integerLike = (type: Type): Type => (sizeOfType(type) === 8 ? "i64" : "i32");

export function asType(emit: Emitter, value: Value, type: Type): Value {
  return value.type === type ? value : emit.convert("bitcast", type, value);
}

const asBits = (emit: Emitter, value: Value): Value => asType(emit, value, integerLike(typeOf(value)));

/** What a load of this kind would read, so many bytes into the value. */
export function extractPiece(emit: Emitter, whole: Value, offset: number, kind: MemoryKind): Value {
  const type = typeOfKind(kind);
  if (whole.type === kind) return whole;
  const bits = emit.resize(emit.binary("lshr", asBits(emit, whole), offset * 8), integerLike(type), false);
  if (isFloatType(type)) return asType(emit, bits, type);
  return emit.extend(bits, sizeOfKind(kind) * 8, kind === "s8" || kind === "s16");
}

/** The integer `whole` with `size` bytes replaced. */
export function insertPiece(emit: Emitter, whole: Value, offset: number, size: number, part: Value): Value {
  const bits = emit.extend(asBits(emit, part), size * 8, false);
  if (whole.type === "i64" && size === 4 && offset % 4 === 0) {
    const other = emit.convert(offset === 0 ? "high" : "low", "i32", whole);
    return offset === 0 ? emit.pair(bits, other) : emit.pair(other, bits);
  }
  const mask = ((1n << BigInt(size * 8)) - 1n) << BigInt(offset * 8);
  return emit.or(emit.and(whole, ~mask), emit.binary("shl", emit.resize(bits, typeOf(whole), false), offset * 8));
}

/** What a load of this kind reads from memory that is filled with the byte. */
export function repeatByte(emit: Emitter, byte: Value, kind: MemoryKind): Value {
  const word = emit.mul(emit.and(byte, 0xff), sizeOfKind(kind) === 1 ? 1 : 0x01010101);
  return extractPiece(emit, sizeOfKind(kind) === 8 ? emit.pair(word, word) : word, 0, kind);
}
