// Instructions, which are also the values, and the blocks and edges that hold them.
import type { IrFunction, IrSymbol, Signature, Slot } from "./module.ts";
import { type MemoryKind, type Opcode, sizeOfKind, type Type } from "./opcodes.ts";

/** A place in the source, in the front end's own numbering. `Module.locate` gives its file, line and column. */
export type Position = number;
export const NO_POSITION: Position = -1;

/** The alias class of an access that may touch anything. */
export const ANY_ALIAS = 0;

/** The reason of a check that only branches to its handler, and raises nothing. The optimiser makes these. */
export const SILENT_REASON = -1;

export interface Interval {
  readonly low: number;
  readonly high: number;
}

/** How a load or store touches memory. */
export interface Access {
  readonly kind: MemoryKind;
  /** The known alignment of the address with its offset, in bytes. It may be as low as 1. */
  readonly align: number;
  /** The access keeps its width, its count and its order among volatile accesses, calls and intrinsics. */
  readonly volatile: boolean;
  /** Two accesses of different classes, neither of them `ANY_ALIAS`, never touch one live object's same byte. */
  readonly alias: number;
  /** A load of memory that nothing changes between two such loads of the same address value: a table, a bound. */
  readonly invariant: boolean;
  /** A promise about the loaded integer, read as signed. Give it only for a value that is known to be valid. */
  readonly range: Interval | null;
}

export type AccessOptions = Partial<Omit<Access, "kind">>;

/** By default an access is aligned to its size (at most 4), is not volatile, and may alias anything. */
export function makeAccess(kind: MemoryKind, options: AccessOptions = {}): Access {
  return {
    kind,
    align: options.align ?? Math.min(sizeOfKind(kind), 4),
    volatile: options.volatile ?? false,
    alias: options.alias ?? ANY_ALIAS,
    invariant: options.invariant ?? false,
    range: options.range ?? null,
  };
}

/** Every access comes from `makeAccess`, so that all have one hidden class in V8. */
export function withoutRange(access: Access): Access {
  return makeAccess(access.kind, { ...access, range: null });
}

/** The signed values `low .. high` of a switch take `edges[edge]`. Cases are sorted and disjoint. */
export interface SwitchCase {
  readonly low: number;
  readonly high: number;
  readonly edge: number;
}

/** An operation of the back end, known to the IR by name alone. It is a barrier to every memory access. */
export interface Intrinsic {
  readonly name: string;
  readonly noReturn: boolean;
}

/** Inline machine code. It is never dropped or reordered, and may read and write any memory that it can reach. */
export interface Assembly {
  /** In GCC's notation: `%0` is the first output, and the inputs are numbered after the outputs. */
  readonly template: string;
  /** A constraint for each result, such as `=r`. */
  readonly outputs: readonly string[];
  /** A constraint for each operand, such as `r`, `i` or `0`. */
  readonly inputs: readonly string[];
  readonly clobbers: readonly string[];
}

/** A way from one block to another, which gives a value to each of the target's parameters. */
export class Edge {
  /** Valid after `tidy`. */
  from: Block;
  to: Block;
  args: Value[];

  constructor(from: Block, to: Block, args: Value[]) {
    this.from = from;
    this.to = to;
    this.args = args;
  }
}

/** V8 boxes every number in a field that has held a fraction, unless the field has also held something else. */
const UNSET = null as unknown as number;

/** An empty list of the same inner kind as lists of objects, so that code that reads either stays fast. */
export const NONE: readonly never[] = [{}].slice(1) as never[];

/**
 * One operation. The opcode table says which fields each one uses.
 *
 * An instruction that can raise has no edges when an exception is to leave the function. With a local handler it
 * is the last of its block and has two: `edges[0]` is taken normally, has no arguments and is the only way into
 * its block; `edges[1]` leads to the handler. Its value and results exist only along `edges[0]`.
 */
export class Instruction {
  // The fields that every walk reads come first, so that they share a line of the processor's cache.
  op: Opcode;
  args: Value[];
  /** Set by a pass to redirect every use of this value. `tidy` carries it out and drops the instruction. */
  replacement: Value | null = null;
  /** Unique in the function, and below its `valueCount`. */
  id: number;
  edges: readonly Edge[] = NONE;
  /** "void" if it has no value of its own. Calls have none: see `results`. */
  type: Type | "void";
  immediate = UNSET;
  /** Null if floating. Valid after `tidy`. */
  block: Block | null = null;
  position: Position = NO_POSITION;
  symbol: IrSymbol | null = null;
  slot: Slot | null = null;
  access: Access | null = null;
  results: readonly Value[] = NONE;
  wide = 0n;
  signature: Signature | null = null;
  cases: readonly SwitchCase[] = NONE;
  intrinsic: Intrinsic | null = null;
  assembly: Assembly | null = null;
  /** On `add`, `sub`, `mul`, `shl`, `low` and `widenUnsigned`: wherever it is used, it is the exact signed result. */
  exact = false;
  /** On an integer parameter or result: what range analysis has learnt of its signed value. */
  bounds: Interval | null = null;
  /**
   * What range analysis has learnt of each operand at this place. On a call: its signed value. On a load, store or
   * block operation: the bytes that it touches, as offsets into the slot or data that the address is derived from.
   */
  operandBounds: readonly (Interval | null)[] = NONE;

  constructor(id: number, op: Opcode, type: Type | "void", args: Value[], immediate: number) {
    this.id = id;
    this.op = op;
    this.type = type;
    this.args = args;
    this.immediate = immediate;
  }
}

export type Value = Instruction;

export class Block {
  /** After `tidy`, the block's index in its function's `blocks`. */
  id: number;
  parameters: Value[] = [];
  /** The last one is a terminator, or an instruction with a handler. */
  instructions: Instruction[] = [];
  /** The edges that lead here. Valid after `tidy`. */
  predecessors: Edge[] = [];
  /** Seldom run, as on the way to a raise. `optimise` works it out for the back end. */
  cold = false;

  constructor(id: number) {
    this.id = id;
  }

  get terminator(): Instruction {
    return this.instructions[this.instructions.length - 1];
  }

  get successors(): readonly Edge[] {
    return this.terminator.edges;
  }
}

/** The signed value of an integer constant of either width, or null. */
export function constantOf(value: Value): bigint | null {
  if (value.op !== "const") return null;
  if (value.type === "i64") return value.wide;
  return value.type === "i32" ? BigInt(value.immediate) : null;
}

/** The signed value of an i32 constant, or null. */
export function int32Of(value: Value): number | null {
  return value.op === "const" && value.type === "i32" ? value.immediate : null;
}

export function floatOf(value: Value): number | null {
  return value.op === "const" && (value.type === "f32" || value.type === "f64") ? value.immediate : null;
}

/** The type of an instruction that is known to have a value. */
export function typeOf(value: Value): Type {
  if (value.type === "void") throw new Error(`'${value.op}' has no value`);
  return value.type;
}

export function accessOf(instruction: Instruction): Access {
  if (instruction.access === null) throw new Error(`'${instruction.op}' is not a load or store`);
  return instruction.access;
}

export function signatureOf(call: Instruction): Signature {
  if (call.signature === null) throw new Error(`'${call.op}' is not a call`);
  return call.signature;
}

export function slotOf(instruction: Instruction): Slot {
  if (instruction.slot === null) throw new Error(`'${instruction.op}' names no slot`);
  return instruction.slot;
}

export function symbolOf(instruction: Instruction): IrSymbol {
  if (instruction.symbol === null) throw new Error(`'${instruction.op}' names no symbol`);
  return instruction.symbol;
}

export function blockOf(instruction: Instruction): Block {
  if (instruction.block === null) throw new Error(`'${instruction.op}' is in no block`);
  return instruction.block;
}

/** The function that a direct call calls. Null for any other instruction. */
export function calleeOf(instruction: Instruction): IrFunction | null {
  if (instruction.op !== "call") return null;
  const { symbol, immediate } = instruction.args[0];
  return symbol?.kind === "function" && immediate === 0 ? symbol : null;
}
