// The value types and the operations of the IR, with their exact meaning.

/** Addresses and Booleans (0 or 1) are i32. Integers have no sign: the operation says how it reads them. */
export type Type = "i32" | "i64" | "f32" | "f64";

/** Belongs to no block and is available everywhere in its function. The back end makes it where it is needed. */
const FLOATING = 1;
/** Has no effect, and its value depends on its operands alone, so it may be moved, shared or dropped. */
const PURE = 2;
const COMMUTATIVE = 4;
/** Yields 0 or 1 as an i32, from two operands of one type. */
const COMPARISON = 8;
/** Always the last instruction of its block. */
const TERMINATOR = 16;
/** May raise an exception, and ends its block if it has a local handler. */
const RAISES = 32;
/** Replaced by `optimise` at every level: the back end never sees it. */
const EXPANDED = 64;

const OPCODES = {
  /** `immediate` (an i32 is kept signed), or `wide` for an i64 (also signed). */
  const: FLOATING,
  /** The address of `symbol` plus `immediate`. A function's address is ready to be called. */
  symbol: FLOATING,
  /** The address of `slot` plus `immediate`. */
  slot: FLOATING,
  /** A parameter of a block. Those of the entry block are the function's. */
  parameter: 0,
  /** Result number `immediate` of the call, intrinsic or assembly `args[0]`. It is in its `results`, in no block. */
  result: 0,
  /** The address of `slot`, which belongs to another function, in the frame whose address is `args[0]`. */
  frameSlot: PURE | EXPANDED,

  // Integer arithmetic wraps. Operands and result have one type.
  add: PURE | COMMUTATIVE,
  sub: PURE,
  mul: PURE | COMMUTATIVE,
  /** The upper half of the double-width product. i32 only. */
  smulHigh: PURE | COMMUTATIVE,
  umulHigh: PURE | COMMUTATIVE,
  /** Truncates. A zero divisor gives an unspecified value and no trap; the most negative number over -1 wraps. */
  sdiv: PURE,
  udiv: PURE,
  /** The remainder with the sign of the dividend. */
  srem: PURE | EXPANDED,
  urem: PURE | EXPANDED,
  /** The remainder with the sign of the divisor. */
  smod: PURE | EXPANDED,
  and: PURE | COMMUTATIVE,
  or: PURE | COMMUTATIVE,
  xor: PURE | COMMUTATIVE,
  /** The amount of a shift is an i32. Outside 0 .. width - 1 the value is unspecified. */
  shl: PURE,
  lshr: PURE,
  ashr: PURE,
  /** Rotates right by an i32 amount, taken modulo the width. */
  rotr: PURE,
  /** Counts leading zeros, in the operand's type. Zero gives the width. */
  clz: PURE,
  byteSwap: PURE,
  /** Extends the sign of the low `immediate` bits over the rest of the same type. (`and` extends with zeros.) */
  signExtend: PURE,
  /** i32 to i64. */
  widenSigned: PURE,
  widenUnsigned: PURE,
  /** The halves of an i64. */
  low: PURE,
  high: PURE,
  /** The i64 whose halves are (low, high). */
  pair: PURE,

  eq: PURE | COMPARISON | COMMUTATIVE,
  ne: PURE | COMPARISON | COMMUTATIVE,
  lt: PURE | COMPARISON,
  le: PURE | COMPARISON,
  gt: PURE | COMPARISON,
  ge: PURE | COMPARISON,
  ult: PURE | COMPARISON,
  ule: PURE | COMPARISON,
  ugt: PURE | COMPARISON,
  uge: PURE | COMPARISON,

  // IEEE 754 arithmetic, rounding to nearest even, without traps.
  fadd: PURE | COMMUTATIVE,
  fsub: PURE,
  fmul: PURE | COMMUTATIVE,
  fdiv: PURE,
  fneg: PURE,
  fabs: PURE,
  fsqrt: PURE,
  /** With a NaN operand `fne` is true and the others are false. */
  feq: PURE | COMPARISON | COMMUTATIVE,
  fne: PURE | COMPARISON | COMMUTATIVE,
  flt: PURE | COMPARISON,
  fle: PURE | COMPARISON,
  fgt: PURE | COMPARISON,
  fge: PURE | COMPARISON,
  /** i32 or i64 to f32 or f64. */
  signedToFloat: PURE,
  unsignedToFloat: PURE,
  /** f32 or f64 to i32 or i64, toward zero. A value that does not fit gives an unspecified result. */
  floatToSigned: PURE,
  floatToUnsigned: PURE,
  /** f32 to f64, or back. */
  floatConvert: PURE,
  /** The same bits: i32 with f32, i64 with f64. */
  bitcast: PURE,

  /** (condition, ifTrue, ifFalse), of any type. A condition is an i32, and true unless zero. */
  select: PURE,

  /** Reads `access` at address `args[0]` plus `immediate`. */
  load: 0,
  /** Writes `args[1]` at address `args[0]` plus `immediate`. A narrow store ignores the upper bits. */
  store: 0,
  /** (destination, source, bytes), both aligned to `immediate`. The blocks are disjoint or identical. */
  copy: EXPANDED,
  /** As `copy`, but the blocks may overlap. */
  move: EXPANDED,
  /** (destination, byte, bytes), aligned to `immediate`. */
  fill: EXPANDED,

  /** (callee, arguments...) by `signature`, giving `results`. It is direct if the callee is a `symbol`. */
  call: RAISES,
  /** The back end's operation `intrinsic`, giving `results`. Only one that does not return can raise. */
  intrinsic: RAISES,
  /** The user's machine code `assembly`, with its inputs as operands and its outputs as `results`. */
  assembly: 0,

  /** Fails for reason `immediate` if `args[0]` is zero. */
  check: RAISES | EXPANDED,
  /** Signed arithmetic, on i32 or i64, that fails for reason `immediate` on overflow. */
  checkedAdd: RAISES | EXPANDED | COMMUTATIVE,
  checkedSub: RAISES | EXPANDED,
  checkedMul: RAISES | EXPANDED | COMMUTATIVE,
  /** A promise that `args[0]` is not zero here. It generates no code. */
  assume: EXPANDED,
  /**
   * (value, low, high): the reads that follow in the block may give anything if the value is outside these bounds.
   * It tells which part of an object they touch, and removes no check.
   */
  readsWithin: EXPANDED,

  jump: TERMINATOR,
  /** Takes `edges[0]` if `args[0]` is not zero, else `edges[1]`. */
  branch: TERMINATOR,
  /** Takes the edge of the one of `cases` that holds the i32 `args[0]`, else `edges[0]`. */
  switch: TERMINATOR,
  /**
   * What checked arithmetic expands to. Takes `edges[1]` on signed overflow. Otherwise it takes `edges[0]`, and
   * only there has its value; that edge has no arguments and is the only way into its block. `mulOverflow` is i32 only.
   */
  addOverflow: TERMINATOR,
  subOverflow: TERMINATOR,
  mulOverflow: TERMINATOR,
  /** Returns the operands as the function's results. */
  return: TERMINATOR,
  /** Control never gets here, as after a call that does not return. It generates no code. */
  unreachable: TERMINATOR,
} as const;

export type Opcode = keyof typeof OPCODES;

export type IntegerComparison = "eq" | "ne" | "lt" | "le" | "gt" | "ge" | "ult" | "ule" | "ugt" | "uge";
export type FloatComparison = "feq" | "fne" | "flt" | "fle" | "fgt" | "fge";
export type Comparison = IntegerComparison | FloatComparison;
export type DivisionOpcode = "sdiv" | "udiv" | "srem" | "urem" | "smod";
export type ShiftOpcode = "shl" | "lshr" | "ashr" | "rotr";
export type BinaryOpcode =
  | ("add" | "sub" | "mul" | "smulHigh" | "umulHigh" | "and" | "or" | "xor")
  | DivisionOpcode
  | ShiftOpcode
  | ("fadd" | "fsub" | "fmul" | "fdiv");
export type UnaryOpcode = "clz" | "byteSwap" | "fneg" | "fabs" | "fsqrt";
export type ConversionOpcode =
  | ("widenSigned" | "widenUnsigned" | "low" | "high")
  | ("signedToFloat" | "unsignedToFloat" | "floatToSigned" | "floatToUnsigned" | "floatConvert" | "bitcast");
export type CheckedOpcode = "checkedAdd" | "checkedSub" | "checkedMul";

const FLAGS: ReadonlyMap<string, number> = new Map(Object.entries(OPCODES));

function has(op: Opcode, flag: number): boolean {
  return ((FLAGS.get(op) ?? 0) & flag) !== 0;
}

export const isOpcode = (name: string): name is Opcode => FLAGS.has(name);
export const isFloating = (op: Opcode): boolean => op === "const" || op === "symbol" || op === "slot";
export const isPure = (op: Opcode): boolean => has(op, PURE);
export const isCommutative = (op: Opcode): boolean => has(op, COMMUTATIVE);
export const isComparison = (op: Opcode): op is Comparison => has(op, COMPARISON);
export const isTerminator = (op: Opcode): boolean => has(op, TERMINATOR);
export const canRaise = (op: Opcode): boolean => has(op, RAISES);
export const isExpanded = (op: Opcode): boolean => has(op, EXPANDED);
export const isChecked = (op: Opcode): op is CheckedOpcode =>
  op === "checkedAdd" || op === "checkedSub" || op === "checkedMul";
export const isFloatType = (type: Type | "void"): boolean => type === "f32" || type === "f64";
export const sizeOfType = (type: Type): number => (type === "i32" || type === "f32" ? 4 : 8);

/** The comparison that is true exactly when the given one is false. */
export const NEGATED: Readonly<Record<IntegerComparison, IntegerComparison>> = {
  eq: "ne",
  ne: "eq",
  lt: "ge",
  le: "gt",
  gt: "le",
  ge: "lt",
  ult: "uge",
  ule: "ugt",
  ugt: "ule",
  uge: "ult",
};

/** The comparison that gives the same answer with its operands exchanged. */
export const SWAPPED: Readonly<Record<Comparison, Comparison>> = {
  eq: "eq",
  ne: "ne",
  lt: "gt",
  le: "ge",
  gt: "lt",
  ge: "le",
  ult: "ugt",
  ule: "uge",
  ugt: "ult",
  uge: "ule",
  feq: "feq",
  fne: "fne",
  flt: "fgt",
  fle: "fge",
  fgt: "flt",
  fge: "fle",
};

const INTEGER_COMPARISONS: ReadonlySet<string> = new Set(Object.keys(NEGATED));

export const isIntegerComparison = (op: Opcode): op is IntegerComparison => INTEGER_COMPARISONS.has(op);

/** What a load or store moves. Memory is little-endian. The narrow kinds load as an extended i32. */
export type MemoryKind = "u8" | "s8" | "u16" | "s16" | Type;

export function sizeOfKind(kind: MemoryKind): number {
  if (kind === "u8" || kind === "s8") return 1;
  return kind === "u16" || kind === "s16" ? 2 : sizeOfType(kind);
}

export function typeOfKind(kind: MemoryKind): Type {
  return kind === "u8" || kind === "s8" || kind === "u16" || kind === "s16" ? "i32" : kind;
}
