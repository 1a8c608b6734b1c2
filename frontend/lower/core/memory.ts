// Reading and writing elementary places, bit fields included, and the bounds that precede an array.

import { ANY_ALIAS, type DataSymbol, int32Of, type MemoryKind, sizeOfType, type Value } from "../../../ir/index.ts";
import { codingOf, isSignedIn, scalarLayout } from "../../layout/index.ts";
import type { Type } from "../../semantics/model/index.ts";
import type { FunctionContext } from "./context.ts";
import type { Place } from "./places.ts";
import { arrayViewOf, irTypeOf } from "./representation.ts";
import type { Range } from "./subtypes.ts";

function kindOf(bits: number, signed: boolean): MemoryKind {
  if (bits > 16) return bits > 32 ? "i64" : "i32";
  if (bits > 8) return signed ? "s16" : "u16";
  return signed ? "s8" : "u8";
}

function isPlainAccess(place: Place, bits: number): boolean {
  if (place.isReversed && bits > 8) return false;
  if (bits !== 8 && bits !== 16 && bits !== 32 && bits !== 64) return false;
  return place.bitOffset === null || (int32Of(place.bitOffset) === 0 && (place.accessBytes || bits / 8) === bits / 8);
}

/** The value of an elementary place. */
export function load(cx: FunctionContext, place: Place): Value {
  return decode(cx, place.subtype.type, loadRepresentation(cx, place));
}

/** As `load`, but an enumeration value is left as its code. */
function loadRepresentation(cx: FunctionContext, place: Place): Value {
  const { b } = cx;
  const layout = scalarLayout(place.subtype);
  const type = irTypeOf(place.subtype.type);
  const bits = place.bitSize ?? layout.bits;
  const options = { align: Math.min(place.align, 4), volatile: place.isVolatile, alias: place.alias };
  const isPlain = isPlainAccess(place, bits);
  if (layout.isFloat && isPlain && bits === layout.bits) return b.load(type, place.address, options);
  const isSigned = !layout.isFloat && isSignedIn(place.subtype, bits);
  const raw = isPlain
    ? b.load(kindOf(bits, isSigned), place.address, options)
    : b.extend(loadBits(cx, place, Math.min(bits, 64)), bits, isSigned);
  if (!layout.isFloat) return codingOf(place.subtype.type) === null ? b.resize(raw, type, isSigned) : raw;
  return b.convert("bitcast", type, b.resize(raw, type === "f32" ? "i32" : "i64", false));
}

/** Writes an elementary place, with no check. */
export function store(cx: FunctionContext, place: Place, value: Value): void {
  const { b } = cx;
  const layout = scalarLayout(place.subtype);
  const type = irTypeOf(place.subtype.type);
  const bits = place.bitSize ?? layout.bits;
  const options = { align: Math.min(place.align, 4), volatile: place.isVolatile, alias: place.alias };
  const isPlain = isPlainAccess(place, bits);
  if (layout.isFloat && isPlain && bits === layout.bits) {
    b.store(type, place.address, value, options);
    return;
  }
  const code = layout.isFloat
    ? b.convert("bitcast", type === "f32" ? "i32" : "i64", value)
    : encode(cx, place.subtype.type, value);
  const raw = b.resize(code, bits > 32 ? "i64" : "i32", layout.isSigned);
  if (isPlain) b.store(kindOf(bits, false), place.address, raw, options);
  else storeBits(cx, place, Math.min(bits, 64), raw);
}

/** The bytes that hold a bit field, and how far up in them its lowest bit is. */
interface Container {
  readonly address: Value;
  readonly bytes: number;
  readonly align: number;
  readonly shift: Value;
}

/** Null if no single access that stays within the field's aligned neighbourhood is known to cover it. */
function containerOf(cx: FunctionContext, place: Place, bits: number): Container | null {
  const { b } = cx;
  const offset = place.bitOffset ?? b.i32(0);
  const within = (address: Value, bytes: number, align: number, first: Value): Container => {
    const shift = place.isReversed ? b.sub(b.i32(8 * bytes - bits), first) : first;
    return { address, bytes, align, shift };
  };
  if (place.accessBytes !== 0) return within(place.address, place.accessBytes, place.align, offset);
  const known = int32Of(offset);
  if (known === null) {
    if (!isMultipleOf(offset, bits) || 8 % bits !== 0) return null;
    return within(b.add(place.address, b.binary("lshr", offset, 3)), 1, 1, b.and(offset, 7));
  }
  for (const bytes of [1, 2, 4]) {
    const first = known % (8 * bytes);
    if (bytes <= place.align && first + bits <= 8 * bytes) {
      return within(b.add(place.address, (known - first) / 8), bytes, bytes, b.i32(first));
    }
  }
  return null;
}

/** For a divisor that is a power of two. */
function isMultipleOf(value: Value, divisor: number): boolean {
  if (divisor === 1) return true;
  if (value.op === "const") return value.immediate % divisor === 0;
  const [left, right] = value.args;
  if (value.op === "add" || value.op === "sub") return isMultipleOf(left, divisor) && isMultipleOf(right, divisor);
  if (value.op === "shl") return 2 ** (int32Of(right) ?? 0) % divisor === 0;
  return value.op === "mul" && isMultipleOf(right, divisor);
}

function swapBytes(cx: FunctionContext, place: Place, word: Value, bytes: number): Value {
  if (!place.isReversed || bytes === 1) return word;
  return cx.b.binary("lshr", cx.b.unary("byteSwap", word), 32 - 8 * bytes);
}

function loadContainer(cx: FunctionContext, place: Place, { address, bytes, align }: Container): Value {
  const options = { align: Math.min(align, 4), volatile: place.isVolatile, alias: ANY_ALIAS };
  return swapBytes(cx, place, cx.b.load(kindOf(8 * bytes, false), address, options), bytes);
}

/**
 * Visits a field a byte at a time, from its first byte. `piece` gets the byte's address, the count of the field's bits
 * in it, their place in the byte and their place in the value; it is given, and gives, the value so far.
 */
function byBytes(
  cx: FunctionContext,
  place: Place,
  bits: number,
  initial: Value,
  piece: (address: Value, count: Value, inByte: Value, inValue: Value, value: Value) => Value,
): Value {
  const { b } = cx;
  const start = place.bitOffset ?? b.i32(0);
  const step = (done: Value, value: Value): [Value, Value] => {
    const offset = b.add(start, done);
    const first = b.and(offset, 7);
    const count = b.min(b.sub(b.i32(8), first), b.sub(b.i32(bits), done));
    const after = b.add(done, count);
    const inByte = place.isReversed ? b.sub(b.sub(b.i32(8), first), count) : first;
    const inValue = place.isReversed ? b.sub(b.i32(bits), after) : done;
    return [after, piece(b.add(place.address, b.binary("lshr", offset, 3)), count, inByte, inValue, value)];
  };
  if (int32Of(start) !== null) {
    let state: [Value, Value] = [b.i32(0), initial];
    while ((int32Of(state[0]) ?? bits) < bits) state = step(...state);
    return state[1];
  }
  const type = bits > 32 ? "i64" : "i32";
  const loop = b.newBlock(["i32", type]);
  const exit = b.newBlock([type]);
  b.continueAt(loop, [b.i32(0), initial]);
  const [done, value] = step(loop.parameters[0], loop.parameters[1]);
  b.branch(b.compare("lt", done, bits), loop, exit, [done, value], [value]);
  b.switchTo(exit);
  return exit.parameters[0];
}

function lowBits(cx: FunctionContext, count: Value): Value {
  return cx.b.sub(cx.b.binary("shl", cx.b.i32(1), count), 1);
}

/** The first `bits` bits (at most 64) of any place, extended with zeros to an i32, or above 32 bits to an i64. */
export function loadBits(cx: FunctionContext, place: Place, bits: number): Value {
  const { b } = cx;
  const type = bits > 32 ? "i64" : "i32";
  if (bits === 0) return b.i32(0);
  const container = containerOf(cx, place, bits);
  if (container !== null) {
    return b.extend(b.binary("lshr", loadContainer(cx, place, container), container.shift), bits, false);
  }
  return byBytes(cx, place, bits, b.constant(type, 0), (address, count, inByte, inValue, value) => {
    const byte = b.load("u8", address, { volatile: place.isVolatile });
    const part = b.and(b.binary("lshr", byte, inByte), lowBits(cx, count));
    return b.or(value, b.binary("shl", b.resize(part, type, false), inValue));
  });
}

/** Writes the low `bits` bits of a value, typed as `loadBits` gives it, and leaves their neighbours as they are. */
export function storeBits(cx: FunctionContext, place: Place, bits: number, value: Value): void {
  const { b } = cx;
  if (bits === 0) return;
  const merge = (old: () => Value, mask: Value, part: Value, shift: Value, isAll: boolean): Value => {
    if (isAll) return part;
    const cleared = b.and(old(), b.complement(b.binary("shl", mask, shift)));
    return b.or(cleared, b.binary("shl", b.and(part, mask), shift));
  };
  const container = containerOf(cx, place, bits);
  if (container !== null) {
    const { address, bytes, align, shift } = container;
    const word = merge(
      () => loadContainer(cx, place, container),
      b.i32(2 ** bits - 1),
      value,
      shift,
      bits === 8 * bytes,
    );
    const options = { align: Math.min(align, 4), volatile: place.isVolatile };
    b.store(kindOf(8 * bytes, false), address, swapBytes(cx, place, word, bytes), options);
    return;
  }
  byBytes(cx, place, bits, value, (address, count, inByte, inValue, whole) => {
    const options = { volatile: place.isVolatile };
    const part = b.resize(b.binary("lshr", whole, inValue), "i32", false);
    const byte = merge(() => b.load("u8", address, options), lowBits(cx, count), part, inByte, int32Of(count) === 8);
    b.store("u8", address, byte, options);
    return whole;
  });
}

function codeType(codes: readonly bigint[]): "i32" | "i64" {
  const last = codes[codes.length - 1];
  return codes[0] < -(1n << 31n) || last >= 1n << (codes[0] < 0n ? 31n : 32n) ? "i64" : "i32";
}

function isContiguous(codes: readonly bigint[]): boolean {
  return codes[codes.length - 1] - codes[0] === BigInt(codes.length - 1);
}

function codeTables(): Map<readonly bigint[], DataSymbol> {
  return new Map();
}

function codeAt(cx: FunctionContext, codes: readonly bigint[], position: Value): Value {
  const { b, lowering } = cx;
  const type = codeType(codes);
  const size = sizeOfType(type);
  const tables = lowering.state(codeTables);
  let table = tables.get(codes);
  if (table === undefined) {
    // One more entry stands for every invalid value.
    const all = [...codes, codes[codes.length - 1] + 1n];
    const words =
      size === 8 ? BigInt64Array.from(all) : Int32Array.from(all, (code) => Number(BigInt.asIntN(32, code)));
    table = lowering.module.addData("codes", { bytes: new Uint8Array(words.buffer), readOnly: true });
    tables.set(codes, table);
  }
  return b.load(type, b.add(b.addressOf(table), b.mul(position, size)), { invariant: true });
}

/** The code of an enumeration value (RM 13.4). Any other value is its own code. */
export function encode(cx: FunctionContext, type: Type, value: Value): Value {
  const { b } = cx;
  const codes = codingOf(type);
  if (codes === null) return value;
  const known = codes[int32Of(value) ?? -1];
  if (known !== undefined) return b.constant(codeType(codes), known);
  if (isContiguous(codes)) return b.add(b.resize(value, codeType(codes), true), codes[0]);
  return codeAt(cx, codes, b.select(b.compare("ult", value, codes.length), value, codes.length));
}

/** The position that has a code, or one outside the base range. */
export function decode(cx: FunctionContext, type: Type, raw: Value): Value {
  const { b } = cx;
  const codes = codingOf(type);
  if (codes === null) return raw;
  const code = b.resize(raw, codeType(codes), codes[0] < 0n);
  if (isContiguous(codes)) return b.resize(b.sub(code, codes[0]), "i32", true);
  if (codes.length <= 4 || code.op === "const") {
    return codes.reduce(
      (other, each, at) => b.select(b.compare("eq", code, each), b.i32(at), other),
      b.i32(codes.length),
    );
  }
  const exit = b.newBlock(["i32"]);
  const cases = codes.map((each) => ({ low: each, high: each, target: b.newBlock() }));
  const invalid = b.newBlock();
  b.switch(code, cases, invalid);
  [...cases.map(({ target }) => target), invalid].forEach((block, position) => {
    b.switchTo(block);
    b.jump(exit, [b.i32(position)]);
  });
  b.switchTo(exit);
  return exit.parameters[0];
}

/** The bytes of the bounds that lie just before an array that an access-to-unconstrained value may designate. */
export function boundsSize(type: Type): number {
  return arrayViewOf(type).indices.reduce((sum, index) => sum + 2 * sizeOfType(irTypeOf(index.type)), 0);
}

const STORED_BOUNDS = {};

export function loadBounds(cx: FunctionContext, type: Type, data: Value): Range[] {
  const alias = cx.lowering.aliasClass(STORED_BOUNDS);
  let offset = -boundsSize(type);
  return arrayViewOf(type).indices.map((index) => {
    const kind = irTypeOf(index.type);
    const low = cx.b.load(kind, data, { offset, alias });
    const high = cx.b.load(kind, data, { offset: offset + sizeOfType(kind), alias });
    offset += 2 * sizeOfType(kind);
    return { type: index.type, low, high };
  });
}

export function storeBounds(cx: FunctionContext, type: Type, data: Value, bounds: readonly Range[]): void {
  const alias = cx.lowering.aliasClass(STORED_BOUNDS);
  let offset = -boundsSize(type);
  for (const range of bounds) {
    const kind = irTypeOf(range.type);
    for (const bound of [range.low, range.high]) {
      cx.b.store(kind, data, bound, { offset, alias });
      offset += sizeOfType(kind);
    }
  }
}
