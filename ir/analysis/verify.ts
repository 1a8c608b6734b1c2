// Checks the invariants of the IR: shape of blocks, types of operands, and that definitions dominate uses.
import { hasNormalEdge, tidy } from "../edit/tidy.ts";
import { accessOf, type Block, calleeOf, type Instruction, signatureOf, type Value } from "../model/instruction.ts";
import type { IrFunction, Module } from "../model/module.ts";
import {
  canRaise,
  isComparison,
  isFloating,
  isFloatType,
  isIntegerComparison,
  isTerminator,
  typeOfKind,
} from "../model/opcodes.ts";
import { printFunction } from "../text/print.ts";
import { Dominators } from "./dominators.ts";

const INTEGER_BINARY = ["i32 i32 > i32", "i64 i64 > i64"];
const INTEGER_UNARY = ["i32 > i32", "i64 > i64"];
const SHIFT = ["i32 i32 > i32", "i64 i32 > i64"];
const TO_FLOAT = ["i32 > f32", "i32 > f64", "i64 > f32", "i64 > f64"];
const FROM_FLOAT = ["f32 > i32", "f64 > i32", "f32 > i64", "f64 > i64"];

/** Opcodes, and the operand and result types that they admit. */
const PROFILE_ROWS: readonly (readonly [string, readonly string[]])[] = [
  ["add sub mul sdiv udiv srem urem smod and or xor", INTEGER_BINARY],
  ["checkedAdd checkedSub checkedMul addOverflow subOverflow", INTEGER_BINARY],
  ["smulHigh umulHigh mulOverflow", ["i32 i32 > i32"]],
  ["shl lshr ashr rotr", SHIFT],
  ["clz byteSwap signExtend", INTEGER_UNARY],
  ["widenSigned widenUnsigned", ["i32 > i64"]],
  ["low high", ["i64 > i32"]],
  ["pair", ["i32 i32 > i64"]],
  ["fadd fsub fmul fdiv", ["f32 f32 > f32", "f64 f64 > f64"]],
  ["fneg fabs fsqrt", ["f32 > f32", "f64 > f64"]],
  ["signedToFloat unsignedToFloat", TO_FLOAT],
  ["floatToSigned floatToUnsigned", FROM_FLOAT],
  ["floatConvert", ["f32 > f64", "f64 > f32"]],
  ["bitcast", ["i32 > f32", "f32 > i32", "i64 > f64", "f64 > i64"]],
  ["select", ["i32", "i64", "f32", "f64"].map((type) => `i32 ${type} ${type} > ${type}`)],
  ["frameSlot", ["i32 > i32"]],
  ["copy move fill readsWithin", ["i32 i32 i32 > void"]],
  ["check assume branch switch", ["i32 > void"]],
  ["jump unreachable", [" > void"]],
];
const PROFILES = new Map(PROFILE_ROWS.flatMap(([ops, profiles]) => ops.split(" ").map((op) => [op, profiles])));

const typesOf = (values: readonly Value[]): string => values.map((value) => value.type).join(" ");

function isWellTyped(fn: IrFunction, instruction: Instruction): boolean {
  const { op, args, type } = instruction;
  const operands = typesOf(args);
  if (isComparison(op)) {
    const agree = args.length === 2 && args[0].type === args[1].type && type === "i32";
    return agree && isFloatType(args[0].type) !== isIntegerComparison(op);
  }
  switch (op) {
    case "load":
      return operands === "i32" && type === typeOfKind(accessOf(instruction).kind);
    case "store":
      return operands === `i32 ${typeOfKind(accessOf(instruction).kind)}`;
    case "return":
      return operands === fn.signature.results.join(" ");
    case "call": {
      const { parameters, results } = signatureOf(instruction);
      return operands === ["i32", ...parameters].join(" ") && typesOf(instruction.results) === results.join(" ");
    }
    case "intrinsic":
    case "assembly":
      return true;
    default:
      return PROFILES.get(op)?.includes(`${operands} > ${type}`) ?? false;
  }
}

class Verifier {
  private readonly fn: IrFunction;
  private readonly dominators: Dominators;
  /** The block from which each value seen so far is available. */
  private readonly homes = new Map<Value, Block>();

  constructor(fn: IrFunction) {
    this.fn = fn;
    this.dominators = new Dominators(fn);
  }

  run(): void {
    const { entry, signature } = this.fn;
    if (entry.predecessors.length > 0) this.fail(entry.terminator, "an edge leads to the entry");
    if (typesOf(entry.parameters) !== signature.parameters.join(" ")) {
      this.fail(entry.terminator, "the entry's parameters differ from the signature");
    }
    for (const block of this.fn.blocks) {
      for (const parameter of block.parameters) this.homes.set(parameter, block);
      for (const instruction of block.instructions) this.verifyInstruction(instruction, block);
    }
  }

  private verifyInstruction(instruction: Instruction, block: Block): void {
    const { op, edges } = instruction;
    const endsBlock = isTerminator(op) || (canRaise(op) && edges.length > 0);
    if (endsBlock !== (instruction === block.terminator)) this.fail(instruction, "a block must end at its terminator");
    if (!isWellTyped(this.fn, instruction)) this.fail(instruction, `wrong types (${typesOf(instruction.args)})`);
    if (this.homes.has(instruction)) this.fail(instruction, "it is placed twice");
    if (calleeOf(instruction)?.linkage === "internal" && calleeOf(instruction)?.blocks.length === 0) {
      this.fail(instruction, "the callee has no body");
    }
    for (const value of instruction.args) this.verifyUse(value, instruction, block);
    for (const edge of edges) {
      if (typesOf(edge.args) !== typesOf(edge.to.parameters))
        this.fail(instruction, `wrong arguments to b${edge.to.id}`);
      for (const value of edge.args) this.verifyUse(value, instruction, block);
    }
    const home = hasNormalEdge(instruction) ? edges[0].to : block;
    for (const value of [instruction, ...instruction.results]) this.homes.set(value, home);
  }

  private verifyUse(value: Value, user: Instruction, block: Block): void {
    if (isFloating(value.op)) {
      const { slot, symbol, type } = value;
      if (slot !== null && slot.owner !== this.fn) this.fail(user, `slot '${slot.name}' is another function's`);
      const target = slot ?? symbol;
      if (type === "void") this.fail(user, "a constant has no type");
      const own =
        target === null
          ? this.fn.constant(type, type === "i64" ? value.wide : value.immediate)
          : this.fn.addressOf(target, value.immediate);
      if (own !== value) this.fail(user, "a constant or address was made for another function");
      return;
    }
    const home = this.homes.get(value);
    if (home === undefined || !this.dominators.dominates(home, block)) {
      this.fail(user, `the definition of %${value.id} ('${value.op}') does not dominate this use`);
    }
  }

  private fail(instruction: Instruction, message: string): never {
    const place = `'${instruction.op}' %${instruction.id} in b${instruction.block?.id} of ${this.fn.name}`;
    throw new Error(`invalid IR at ${place}: ${message}\n${printFunction(this.fn)}`);
  }
}

/** Tidies the function, and throws at its first fault. */
export function verifyFunction(fn: IrFunction): void {
  if (fn.blocks.length === 0) return;
  tidy(fn);
  new Verifier(fn).run();
}

export function verifyModule(module: Module): void {
  for (const fn of module.functions) verifyFunction(fn);
}
