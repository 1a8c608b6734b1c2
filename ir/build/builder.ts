// Builds the body of one function. Any number of builders may be at work at once.
import {
  type Assembly,
  type Block,
  constantOf,
  Edge,
  type Instruction,
  int32Of,
  typeOf,
  type Value,
} from "../model/instruction.ts";
import { type IrFunction, type Signature, Slot } from "../model/module.ts";
import type { CheckedOpcode, Opcode, Type } from "../model/opcodes.ts";
import { Emitter, type Operand } from "./emitter.ts";

/** The values `low .. high`, as bit patterns of the selector's type that are in order as signed or as unsigned. */
export interface CaseRange {
  readonly low: number | bigint;
  readonly high: number | bigint;
  readonly target: Block;
}

export const UNCHECKED = { checkedAdd: "add", checkedSub: "sub", checkedMul: "mul" } as const;

/** The result of checked arithmetic on constants, or null if it overflows. */
export function foldChecked(op: CheckedOpcode, type: Type, left: bigint, right: bigint): bigint | null {
  const result = op === "checkedAdd" ? left + right : op === "checkedSub" ? left - right : left * right;
  return BigInt.asIntN(type === "i32" ? 32 : 64, result) === result ? result : null;
}

/**
 * Appends to the current block. Operations on constants fold, so general code for dynamic bounds costs nothing when
 * they are static. Code after a terminator is accepted and dropped, and a block left open ends in `unreachable`.
 * A value may be used only where its definition dominates: pass others through a slot or a block parameter.
 */
export class Builder extends Emitter {
  /** The function's parameters. */
  readonly parameters: readonly Value[];
  /** Where an exception raised by a new call or check goes: a block without parameters, or null to propagate. */
  handler: Block | null = null;
  /** Null after a terminator. */
  private current: Block | null;

  /** Starts the function's body, or goes on in one of its blocks that has no terminator. */
  constructor(fn: IrFunction, open: Block | null = null) {
    super(fn);
    this.current = open ?? fn.newBlock(fn.signature.parameters);
    this.parameters = [...fn.entry.parameters];
    this.position = fn.position;
  }

  /** False after a terminator, until `switchTo`. */
  get isOpen(): boolean {
    return this.current !== null;
  }

  /** The block being filled, for a later `switchTo`. It changes at each raising instruction that has a handler. */
  get block(): Block {
    this.current ??= this.fn.newBlock();
    return this.current;
  }

  newBlock(parameterTypes: readonly Type[] = []): Block {
    return this.fn.newBlock(parameterTypes);
  }

  /** Goes on at the end of a block that has no terminator yet. The block that is left stays as it is. */
  switchTo(block: Block): void {
    this.current = block;
  }

  /** Jumps to the block if the current one is open, and goes on there. */
  continueAt(block: Block, args: Value[] = []): void {
    this.jump(block, args);
    this.current = block;
  }

  newSlot(size: number, align: number, name = ""): Slot {
    return this.fn.newSlot(size, align, name);
  }

  /** This call's frame, as an opaque address to be handed to nested functions. */
  frameAddress(): Value {
    this.fn.frame ??= new Slot(this.fn, 0, 1, "frame");
    return this.addressOf(this.fn.frame);
  }

  /** The address of a slot of an enclosing function, given the `frameAddress` of a call of it that is still active. */
  frameSlot(frame: Value, slot: Slot): Value {
    const address = this.make("frameSlot", "i32", [frame]);
    address.slot = slot;
    return this.place(address);
  }

  /** Copies between blocks that are disjoint or identical. `align` holds for both addresses, not for the size. */
  copy(destination: Value, source: Value, bytes: Operand, align = 1): void {
    this.blockOperation("copy", destination, source, bytes, align);
  }

  /** Copies between blocks that may overlap. */
  move(destination: Value, source: Value, bytes: Operand, align = 1): void {
    this.blockOperation("move", destination, source, bytes, align);
  }

  fill(destination: Value, byte: Operand, bytes: Operand, align = 1): void {
    this.blockOperation("fill", destination, this.operand("i32", byte), bytes, align);
  }

  /** Gives the results. A call that does not return closes the block. */
  call(callee: IrFunction, args: readonly Value[]): readonly Value[] {
    return this.callIndirect(this.addressOf(callee), callee.signature, args);
  }

  callIndirect(target: Value, signature: Signature, args: readonly Value[]): readonly Value[] {
    const call = this.withResults(this.make("call", "void", [target, ...args]), signature.results);
    call.signature = signature;
    this.placeRaising(call);
    if (signature.noReturn) this.unreachable();
    return call.results;
  }

  intrinsic(
    name: string,
    args: readonly Value[],
    resultTypes: readonly Type[] = [],
    noReturn = false,
  ): readonly Value[] {
    const instruction = this.withResults(this.make("intrinsic", "void", [...args]), resultTypes);
    instruction.intrinsic = { name, noReturn };
    if (noReturn) {
      this.placeRaising(instruction);
      this.unreachable();
    } else this.place(instruction);
    return instruction.results;
  }

  assembly(code: Assembly, inputs: readonly Value[], outputTypes: readonly Type[]): readonly Value[] {
    const instruction = this.withResults(this.make("assembly", "void", [...inputs]), outputTypes);
    instruction.assembly = code;
    return this.place(instruction).results;
  }

  /** Fails unless the condition holds. `reason` (0 .. 255) and the current position go to the run-time. */
  check(condition: Value, reason: number): void {
    const known = int32Of(condition);
    if (known !== null && known !== 0) return;
    this.placeRaising(this.make("check", "void", [condition], reason));
    if (known === 0) this.unreachable();
  }

  /** A check that always fails. It closes the block. */
  fail(reason: number): void {
    this.check(this.i32(0), reason);
  }

  /** Fails unless `low <= value <= high`, on integers of one type. The range may be null. */
  checkRange(value: Value, low: Operand, high: Operand, reason: number, signed = true): void {
    this.check(this.compare(signed ? "ge" : "uge", value, low), reason);
    this.check(this.compare(signed ? "le" : "ule", value, high), reason);
  }

  /** Signed arithmetic that fails on overflow. */
  checked(op: CheckedOpcode, left: Value, rightOperand: Operand, reason: number): Value {
    const type = typeOf(left);
    const right = this.operand(type, rightOperand);
    const knownLeft = constantOf(left);
    const knownRight = constantOf(right);
    if (knownRight === (op === "checkedMul" ? 1n : 0n)) return left;
    if (knownLeft === null || knownRight === null) return this.placeRaising(this.make(op, type, [left, right], reason));
    const result = foldChecked(op, type, knownLeft, knownRight);
    if (result === null) this.fail(reason);
    return this.constant(type, result ?? 0);
  }

  /** Promises that the condition holds here. A false promise removes checks that are needed. */
  assume(condition: Value): void {
    if (condition.op !== "const") this.place(this.make("assume", "void", [condition]));
  }

  /** For the index of a read that is not checked. It is of use only with constant bounds. */
  readsWithin(index: Value, low: Value, high: Value): void {
    const isUseful = index.type === "i32" && index.op !== "const" && low.op === "const" && high.op === "const";
    if (isUseful) this.place(this.make("readsWithin", "void", [index, low, high]));
  }

  assumeRange(value: Value, low: Operand, high: Operand, signed = true): void {
    this.assume(this.compare(signed ? "ge" : "uge", value, low));
    this.assume(this.compare(signed ? "le" : "ule", value, high));
  }

  jump(target: Block, args: Value[] = []): void {
    if (this.current !== null)
      this.terminate(this.make("jump", "void", []), [new Edge(this.current, target, [...args])]);
  }

  branch(condition: Value, ifTrue: Block, ifFalse: Block, trueArgs: Value[] = [], falseArgs: Value[] = []): void {
    const known = int32Of(condition);
    if (known === 0) this.jump(ifFalse, falseArgs);
    else if (known !== null) this.jump(ifTrue, trueArgs);
    else if (this.current !== null) {
      const edges = [new Edge(this.current, ifTrue, [...trueArgs]), new Edge(this.current, ifFalse, [...falseArgs])];
      this.terminate(this.make("branch", "void", [condition]), edges);
    }
  }

  /** Selects on an i32 or i64. The ranges are disjoint and not null, in any order. The targets have no parameters. */
  switch(selector: Value, ranges: readonly CaseRange[], otherwise: Block): void {
    if (selector.type === "i64" || selector.op === "const") {
      for (const { low, high, target } of ranges) {
        const next = this.newBlock();
        this.branch(this.compare("ule", this.sub(selector, low), BigInt(high) - BigInt(low)), target, next);
        this.switchTo(next);
      }
      this.jump(otherwise);
      return;
    }
    const from = this.block;
    const instruction = this.make("switch", "void", [selector]);
    const edgeNumbers = new Map([[otherwise, 0]]);
    const cases = ranges.flatMap((range) => {
      const edge = edgeNumbers.get(range.target) ?? edgeNumbers.size;
      edgeNumbers.set(range.target, edge);
      const low = Number(range.low) | 0;
      const high = Number(range.high) | 0;
      if (low <= high) return [{ low, high, edge }];
      return [
        { low, high: 2 ** 31 - 1, edge },
        { low: -(2 ** 31), high, edge },
      ];
    });
    instruction.cases = cases.sort((first, second) => first.low - second.low);
    this.terminate(
      instruction,
      Array.from(edgeNumbers.keys(), (target) => new Edge(from, target, [])),
    );
  }

  return(results: readonly Value[] = []): void {
    if (this.current !== null) this.terminate(this.make("return", "void", [...results]), []);
  }

  unreachable(): void {
    if (this.current !== null) this.terminate(this.make("unreachable", "void", []), []);
  }

  /** `if condition then ... else ... end if`. With a constant condition only the live arm is built. */
  ifThen(condition: Value, buildThen: () => void, buildElse: () => void = () => {}): void {
    const asArm = (build: () => void) => (): Value[] => {
      build();
      return [];
    };
    this.conditional(condition, [], asArm(buildThen), asArm(buildElse));
  }

  /** As `ifThen`, where each arm gives values of the given types. */
  conditional(
    condition: Value,
    types: readonly Type[],
    buildThen: () => Value[],
    buildElse: () => Value[],
  ): readonly Value[] {
    const known = int32Of(condition);
    if (known !== null) return known === 0 ? buildElse() : buildThen();
    const thenBlock = this.newBlock();
    const elseBlock = this.newBlock();
    const join = this.newBlock(types);
    this.branch(condition, thenBlock, elseBlock);
    this.switchTo(thenBlock);
    this.jump(join, buildThen());
    this.switchTo(elseBlock);
    this.continueAt(join, buildElse());
    return [...join.parameters];
  }

  /** Runs the body for each index from 0 to `count - 1`, where `count` is a signed i32. */
  repeat(count: Value, buildBody: (index: Value) => void): void {
    this.ifThen(this.compare("gt", count, 0), () => {
      const body = this.newBlock(["i32"]);
      const exit = this.newBlock();
      const index = body.parameters[0];
      this.continueAt(body, [this.i32(0)]);
      buildBody(index);
      const next = this.exact("add", index, 1);
      this.branch(this.compare("lt", next, count), body, exit, [next]);
      this.switchTo(exit);
    });
  }

  protected place(instruction: Instruction): Value {
    instruction.block = this.block;
    instruction.block.instructions.push(instruction);
    return instruction;
  }

  private blockOperation(op: Opcode, destination: Value, source: Value, bytes: Operand, align: number): void {
    const size = this.operand("i32", bytes);
    if (int32Of(size) !== 0) this.place(this.make(op, "void", [destination, source, size], align));
  }

  private placeRaising(instruction: Instruction): Value {
    if (this.handler === null) return this.place(instruction);
    const next = this.newBlock();
    this.terminate(instruction, [new Edge(this.block, next, []), new Edge(this.block, this.handler, [])]);
    this.current = next;
    return instruction;
  }

  private terminate(instruction: Instruction, edges: Edge[]): void {
    instruction.edges = edges;
    this.place(instruction);
    this.current = null;
  }
}
