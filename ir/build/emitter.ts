// Makes operations, simplifying each pure one as it goes. The builder and the passes differ in where they put them.
import {
  type AccessOptions,
  type Instruction,
  makeAccess,
  NO_POSITION,
  type Position,
  typeOf,
  type Value,
} from "../model/instruction.ts";
import type { IrFunction, IrSymbol, Slot } from "../model/module.ts";
import {
  type BinaryOpcode,
  type Comparison,
  type ConversionOpcode,
  type MemoryKind,
  type Opcode,
  type Type,
  typeOfKind,
  type UnaryOpcode,
} from "../model/opcodes.ts";
import { simplify } from "./simplify.ts";

/** A plain number stands for a constant of the other operand's type. */
export type Operand = Value | number | bigint;

export interface MemoryOptions extends AccessOptions {
  /** Added to the address. */
  offset?: number;
}

export abstract class Emitter {
  readonly fn: IrFunction;
  /** Given to each new instruction. */
  position: Position = NO_POSITION;

  constructor(fn: IrFunction) {
    this.fn = fn;
  }

  /** Places a new instruction, and gives it or an equal value. */
  protected abstract place(instruction: Instruction): Value;

  /** Any pure operation. */
  pure(op: Opcode, type: Type, args: Value[], immediate = 0, exact = false): Value {
    const simpler = simplify(this, op, type, args, immediate, exact);
    if (simpler !== null) return simpler;
    const instruction = this.fn.newInstruction(op, type, args, immediate);
    instruction.position = this.position;
    instruction.exact = exact;
    return this.place(instruction);
  }

  i32(value: number): Value {
    return this.fn.i32(value);
  }

  constant(type: Type, value: number | bigint): Value {
    return this.fn.constant(type, value);
  }

  /** The address of a function, of data, or of one of this function's own slots. */
  addressOf(target: IrSymbol | Slot, offset = 0): Value {
    return this.fn.addressOf(target, offset);
  }

  operand(type: Type, operand: Operand): Value {
    return typeof operand === "object" ? operand : this.fn.constant(type, operand);
  }

  binary(op: BinaryOpcode, left: Value, right: Operand): Value {
    const type = typeOf(left);
    const isShift = op === "shl" || op === "lshr" || op === "ashr" || op === "rotr";
    return this.pure(op, type, [left, this.operand(isShift ? "i32" : type, right)]);
  }

  /** Arithmetic that is known not to overflow as signed, such as the step of a loop that has tested its bound. */
  exact(op: "add" | "sub" | "mul", left: Value, right: Operand): Value {
    return this.pure(op, typeOf(left), [left, this.operand(typeOf(left), right)], 0, true);
  }

  unary(op: UnaryOpcode, operand: Value): Value {
    return this.pure(op, typeOf(operand), [operand]);
  }

  convert(op: ConversionOpcode, to: Type, operand: Value): Value {
    return this.pure(op, to, [operand]);
  }

  compare(op: Comparison, left: Value, right: Operand): Value {
    return this.pure(op, "i32", [left, this.operand(typeOf(left), right)]);
  }

  select(condition: Value, ifTrue: Value, ifFalse: Operand): Value {
    return this.pure("select", typeOf(ifTrue), [condition, ifTrue, this.operand(typeOf(ifTrue), ifFalse)]);
  }

  add(left: Value, right: Operand): Value {
    return this.binary("add", left, right);
  }

  sub(left: Value, right: Operand): Value {
    return this.binary("sub", left, right);
  }

  mul(left: Value, right: Operand): Value {
    return this.binary("mul", left, right);
  }

  and(left: Value, right: Operand): Value {
    return this.binary("and", left, right);
  }

  or(left: Value, right: Operand): Value {
    return this.binary("or", left, right);
  }

  xor(left: Value, right: Operand): Value {
    return this.binary("xor", left, right);
  }

  negate(operand: Value): Value {
    return this.sub(this.constant(typeOf(operand), 0), operand);
  }

  /** Inverts every bit. */
  complement(operand: Value): Value {
    return this.xor(operand, -1);
  }

  /** Boolean negation: 1 for zero, else 0. */
  not(condition: Value): Value {
    return this.compare("eq", condition, 0);
  }

  /** Signed. */
  min(left: Value, right: Operand): Value {
    return this.select(this.compare("lt", left, right), left, right);
  }

  max(left: Value, right: Operand): Value {
    return this.select(this.compare("gt", left, right), left, right);
  }

  /** Keeps the low `bits` bits, and fills the rest of the same type with their sign or with zeros. */
  extend(operand: Value, bits: number, signed: boolean): Value {
    if (bits >= (operand.type === "i32" ? 32 : 64)) return operand;
    if (signed && bits > 0) return this.pure("signExtend", typeOf(operand), [operand], bits);
    return this.and(operand, (1n << BigInt(bits)) - 1n);
  }

  /** Converts between i32 and i64, either way or not at all. `signed` says how to widen. */
  resize(operand: Value, to: Type, signed: boolean): Value {
    if (operand.type === to) return operand;
    if (to === "i32") return this.convert("low", to, operand);
    return this.convert(signed ? "widenSigned" : "widenUnsigned", to, operand);
  }

  pair(low: Value, high: Value): Value {
    return this.pure("pair", "i64", [low, high]);
  }

  load(kind: MemoryKind, address: Value, options: MemoryOptions = {}): Value {
    const load = this.make("load", typeOfKind(kind), [address], options.offset ?? 0);
    load.access = makeAccess(kind, options);
    return this.place(load);
  }

  store(kind: MemoryKind, address: Value, value: Operand, options: MemoryOptions = {}): void {
    const store = this.make("store", "void", [address, this.operand(typeOfKind(kind), value)], options.offset ?? 0);
    store.access = makeAccess(kind, options);
    this.place(store);
  }

  /** A new instruction at the current position, not yet placed. */
  make(op: Opcode, type: Type | "void", args: Value[], immediate = 0): Instruction {
    const instruction = this.fn.newInstruction(op, type, args, immediate);
    instruction.position = this.position;
    return instruction;
  }

  protected withResults(instruction: Instruction, types: readonly Type[]): Instruction {
    instruction.results = types.map((type, index) => this.make("result", type, [instruction], index));
    return instruction;
  }
}
