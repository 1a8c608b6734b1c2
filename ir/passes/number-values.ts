// Value numbering. One walk down the dominator tree simplifies each instruction, replaces it by an equal one that
// dominates it, folds the branches that become constant, and replaces loads by what memory is known to hold.
import { Dominators } from "../analysis/dominators.ts";
import { findLoops } from "../analysis/loops.ts";
import { isBlockOperation, Memory } from "../analysis/memory.ts";
import { agreeingOn, isBoolean } from "../build/bits.ts";
import { foldChecked, UNCHECKED } from "../build/builder.ts";
import { simplify } from "../build/simplify.ts";
import { addendOf, factorOf, isDifference, isSum } from "../build/simplify-arithmetic.ts";
import { Cursor, rewriteBlock } from "../edit/cursor.ts";
import { becomeJump, current, cutAfter, filterParameters, remove, tidy } from "../edit/tidy.ts";
import {
  accessOf,
  type Block,
  blockOf,
  constantOf,
  type Edge,
  type Instruction,
  int32Of,
  slotOf,
  typeOf,
  type Value,
} from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { type CheckedOpcode, isChecked, isCommutative, isFloating, isPure, sizeOfKind } from "../model/opcodes.ts";
import type { Program } from "../program/program.ts";
import { KnownMemory } from "./known-memory.ts";
import { certainEdge } from "./simplify-flow.ts";

function hashOf({ args }: Instruction): number {
  let hash = 0;
  for (const operand of args) hash = (hash + Math.imul(operand.id + 1, Math.imul(operand.id + 7, 0x9e3779b1))) | 0;
  return hash >>> 8;
}

function isSameOperation(known: Instruction, other: Instruction): boolean {
  const agrees = known.op === other.op || (isChecked(known.op) && UNCHECKED[known.op] === other.op);
  if (!agrees || known.type !== other.type || known.slot !== other.slot) return false;
  if (!isChecked(known.op) && known.immediate !== other.immediate) return false;
  const [a, b] = [known.args, other.args];
  return (
    (a[0] === b[0] && a[1] === b[1] && a[2] === b[2]) || (a[0] === b[1] && a[1] === b[0] && isCommutative(known.op))
  );
}

class Numberer extends Cursor {
  private readonly dominators: Dominators;
  private readonly memory: Memory;
  private readonly known: KnownMemory;
  /** Instructions by the hash of their operands: the first of each chain, and by id the next. */
  private readonly firsts: (Instruction | undefined)[];
  private readonly nexts: (Instruction | undefined)[];
  /** 1 for a block that has been walked, and 2 for one that turned out to be unreachable. */
  private readonly states: Uint8Array;
  /** Whether addresses are put into the form `base + constant`, which suits analysis rather than the processor. */
  private readonly splitsAddresses: boolean;
  private failing: Instruction | null = null;

  constructor(fn: IrFunction, program: Program, splitsAddresses: boolean) {
    super(fn);
    this.dominators = new Dominators(fn);
    this.memory = new Memory(fn, program.effects);
    this.known = new KnownMemory(this.memory, this, findLoops(fn, this.dominators));
    this.firsts = new Array(1 + (fn.valueCount >> 1));
    this.nexts = new Array(fn.valueCount + 8);
    this.states = new Uint8Array(fn.blocks.length);
    this.splitsAddresses = splitsAddresses;
  }

  run(): void {
    const visit = (instruction: Instruction): void => this.visit(instruction);
    for (const block of this.dominators.preorder) {
      const isReached = this.states[this.dominators.parentOf(block).id] !== 2 && this.enter(block);
      if (isReached) {
        this.failing = null;
        rewriteBlock(this, block, visit);
        const edge = certainEdge(block.terminator);
        if (this.failing !== null) cutAfter(this.fn, block, this.failing);
        else if (edge !== null) becomeJump(block.terminator, edge);
      } else this.known.enter(block, [], false);
      this.known.leave(block);
      this.states[block.id] = isReached ? 1 : 2;
    }
    for (const block of this.fn.blocks) filterParameters(block, (parameter) => parameter.replacement === null);
    tidy(this.fn);
  }

  override place(instruction: Instruction): Value {
    instruction.block = this.block;
    if (instruction.op === "load") this.visit(instruction);
    else if (isPure(instruction.op)) instruction.replacement = this.findEqual(instruction);
    return instruction.replacement ?? super.place(instruction);
  }

  private enter(block: Block): boolean {
    const { predecessors } = block;
    if (predecessors.length === 1 && block.parameters.length === 0) {
      if (!this.isTaken(predecessors[0])) return false;
      this.known.enter(block, predecessors, false);
      return true;
    }
    const edges: Edge[] = [];
    let hasOthers = false;
    let isReached = block === this.fn.entry;
    for (const edge of block.predecessors) {
      const { from } = edge;
      if (this.states[from.id] === 0) {
        hasOthers = true;
        isReached ||= !this.dominators.dominates(block, from);
      } else if (this.isTaken(edge)) edges.push(edge);
    }
    if (!isReached && edges.length === 0) return false;
    if (!hasOthers && edges.length > 0 && block.parameters.length > 0) this.numberParameters(block, edges);
    this.known.enter(block, edges, hasOthers);
    return true;
  }

  private isTaken(edge: Edge): boolean {
    return this.states[edge.from.id] === 1 && edge.from.successors.includes(edge);
  }

  private numberParameters({ parameters }: Block, edges: readonly Edge[]): void {
    const byFirstArgument = new Map<Value, number>();
    parameters.forEach((parameter, index) => {
      const first = current(edges[0].args[index]);
      const twin = byFirstArgument.get(first);
      byFirstArgument.set(first, index);
      if (edges.every(({ args }) => current(args[index]) === first)) parameter.replacement = first;
      else if (twin !== undefined && edges.every(({ args }) => current(args[index]) === current(args[twin]))) {
        parameter.replacement = current(parameters[twin]);
      }
    });
  }

  private visit(instruction: Instruction): void {
    const { op, args, access } = instruction;
    if (this.failing !== null) return;
    if (access !== null) this.visitAccess(instruction);
    else if (op === "frameSlot" && args[0].op === "slot" && slotOf(args[0]).members.has(slotOf(instruction))) {
      instruction.replacement = this.addressOf(slotOf(args[0]).members.get(slotOf(instruction)) ?? slotOf(instruction));
    } else if (isPure(op)) {
      const simpler = simplify(this, op, typeOf(instruction), args, instruction.immediate, instruction.exact);
      instruction.replacement = simpler ?? this.findEqual(instruction);
    } else if (isChecked(op)) instruction.replacement = this.simplifyChecked(op, instruction);
    else if (op === "check" || op === "assume") {
      if (int32Of(args[0]) === 0 && op === "check") this.failing = instruction;
      else if (args[0].op === "const") remove(instruction);
    } else if (op === "branch") this.visitBranch(instruction);
    else if (!isBlockOperation(instruction)) this.known.forget(this.memory.writesOf(instruction));
    else if (int32Of(args[2]) === 0 || (op !== "fill" && args[0] === args[1])) remove(instruction);
    else this.known.blockOperation(instruction);
  }

  /** A branch on a negation is a branch on its operand, the other way round. */
  private visitBranch(branch: Instruction): void {
    const { op, args } = branch.args[0];
    const isNegation = op === "eq" ? int32Of(args[1]) === 0 : op === "xor" && int32Of(args[1]) === 1;
    if (!isNegation || !isBoolean(args[0])) return;
    branch.args[0] = args[0];
    branch.edges = branch.edges.toReversed();
  }

  private visitAccess(instruction: Instruction): void {
    const { op, args } = instruction;
    const { kind, volatile } = accessOf(instruction);
    if (this.splitsAddresses && !isFloating(args[0].op)) {
      const offset = this.constantPart(args[0], 4);
      if (offset !== 0) args[0] = this.variablePart(args[0], 4) ?? this.i32(0);
      instruction.immediate = (instruction.immediate + offset) | 0;
    }
    if (op === "store" && sizeOfKind(kind) < 4) args[1] = agreeingOn(args[1], (1 << (sizeOfKind(kind) * 8)) - 1);
    if (volatile) this.known.forget(this.memory.writesOf(instruction));
    else if (op === "store") this.known.store(instruction);
    else instruction.replacement = this.known.load(instruction);
  }

  /** The constant that can be taken out of an address, through its sums and scalings. */
  private constantPart(value: Value, depth: number): number {
    const { op, args } = value;
    if (isFloating(op)) return value.immediate;
    if (depth === 0) return 0;
    if (isSum(value)) return (this.constantPart(args[0], depth - 1) + this.constantPart(args[1], depth - 1)) | 0;
    if (isDifference(value)) return (this.constantPart(args[0], depth - 1) - this.constantPart(args[1], depth - 1)) | 0;
    const factor = factorOf(value);
    return factor === null ? 0 : Math.imul(this.constantPart(args[0], depth - 1), Number(factor));
  }

  /** What is left without `constantPart`. Null for zero. */
  private variablePart(value: Value, depth: number): Value | null {
    if (value.op === "const") return null;
    if (this.constantPart(value, depth) === 0) return value;
    const { args, slot, symbol } = value;
    const target = slot ?? symbol;
    if (target !== null) return this.addressOf(target);
    const left = this.variablePart(args[0], depth - 1) ?? this.i32(0);
    const factor = factorOf(value);
    if (factor !== null) return this.mul(left, factor);
    if (addendOf(value) !== null) return left;
    return this.binary(isSum(value) ? "add" : "sub", left, this.variablePart(args[1], depth - 1) ?? 0);
  }

  private simplifyChecked(op: CheckedOpcode, instruction: Instruction): Value | null {
    const { args } = instruction;
    if (args[0].op === "const" && op !== "checkedSub") args.reverse();
    const [left, right] = [constantOf(args[0]), constantOf(args[1])];
    if (left !== null && right !== null) {
      const result = foldChecked(op, typeOf(instruction), left, right);
      return result === null ? null : this.constant(typeOf(instruction), result);
    }
    const isSafe =
      right === 0n || (right === 1n && op === "checkedMul") || (args[0] === args[1] && op === "checkedSub");
    return isSafe ? this.binary(UNCHECKED[op], args[0], args[1]) : this.findEqual(instruction);
  }

  /** Gives an equal value that is available here, or else enters the instruction in the table. */
  private findEqual(instruction: Instruction): Value | null {
    const chain = hashOf(instruction) % this.firsts.length;
    let equal = this.firsts[chain];
    while (equal !== undefined && !isSameOperation(equal, instruction)) equal = this.nexts[equal.id];
    if (equal === undefined || !this.isAvailable(equal, blockOf(instruction))) {
      this.nexts[instruction.id] = this.firsts[chain];
      this.firsts[chain] = instruction;
      return null;
    }
    equal.exact &&= instruction.exact;
    if (instruction.bounds === null) equal.bounds = null;
    return equal;
  }

  private isAvailable(value: Value, block: Block): boolean {
    return this.dominators.dominates(value.edges.length > 0 ? value.edges[0].to : blockOf(value), block);
  }
}

export function numberValues(fn: IrFunction, program: Program): void {
  new Numberer(fn, program, true).run();
}

/** For use once addresses have the form that the processor wants. */
export function numberValuesInPlace(fn: IrFunction, program: Program): void {
  new Numberer(fn, program, false).run();
}
