// The state of instruction selection for one function, and the ways to emit an instruction or to get an operand.
//
// Selection runs backwards, so every use of a value is seen before its definition. Asking for a value's register is
// what makes it needed; a pure operation that all its users have folded into their own instructions gets no code.
import {
  type Block,
  bitsOfFloat,
  type Instruction,
  type IrFunction,
  type IrSymbol,
  int32Of,
  isFloating,
  type LoopForest,
  type Slot,
  slotOf,
  symbolOf,
  type Value,
} from "../../ir/index.ts";
import {
  type Clobbers,
  type FrameSlot,
  Inst,
  type MachineFunction,
  NO_REGS,
  type Op,
  type SymbolReference,
} from "../machine/code.ts";
import type { Reg } from "../machine/registers.ts";
import type { Processor } from "../processor.ts";
import type { Assembler } from "./assembly.ts";

/** A symbol's address as a distance from a base, which neighbouring objects share. */
export interface Anchored {
  readonly base: SymbolReference;
  readonly offset: number;
}

/** What selection needs to know of the rest of the program. */
export interface Surroundings {
  readonly processor: Processor;
  readonly assembler: Assembler | null;
  readonly anchorOf: (symbol: IrSymbol) => Anchored;
  /** What a call of the function destroys, if its code has been generated. */
  readonly clobbersOf: (callee: IrFunction) => Clobbers | null;
  readonly needsLink: (callee: IrFunction) => boolean;
}

export type Halves = readonly [low: Value, high: Value];

const NO_REGISTER = -1;

export const isWide = (value: Value): boolean => value.type === "i64" || value.type === "f64";

export class Selector {
  readonly source: IrFunction;
  readonly fn: MachineFunction;
  readonly surroundings: Surroundings;
  readonly loops: LoopForest;
  /** The block and the instruction being selected, and the code for that instruction so far. */
  block: Block;
  position = -1;
  code: Inst[] = [];
  /** Runs on entry, once the parameters have been taken. */
  readonly entryCode: Inst[] = [];
  /** The instructions that give a constant a register of its own, which may be shared or hoisted. */
  readonly constants = new Set<Inst>();
  readonly frameSlots = new Map<Slot, FrameSlot>();
  /** Slots that need more alignment than SP has, and the registers that point to them. */
  readonly realigned = new Map<Slot, Reg>();
  /** Where a structure that is returned through memory goes. */
  readonly resultAddress: Value;
  private readonly registers: Reg[];
  private readonly useCounts: Int32Array;
  private readonly addressUseCounts: Int32Array;
  /** For an address: the cycles that its accesses lose if they index, and do not share one addition. */
  private readonly indexingCosts: Int32Array;
  private readonly knownHalves = new Map<Value, Halves>();

  constructor(source: IrFunction, fn: MachineFunction, surroundings: Surroundings, loops: LoopForest) {
    this.source = source;
    this.fn = fn;
    this.surroundings = surroundings;
    this.loops = loops;
    this.block = source.entry;
    this.registers = new Array(source.valueCount).fill(NO_REGISTER);
    this.resultAddress = this.standIn();
    this.useCounts = new Int32Array(source.valueCount);
    this.indexingCosts = new Int32Array(source.valueCount);
    this.addressUseCounts = new Int32Array(source.valueCount);
    for (const block of source.blocks) {
      for (const { op, args, edges, immediate } of block.instructions) {
        for (const arg of args) this.useCounts[arg.id]++;
        if (op === "load" || op === "store") {
          this.addressUseCounts[args[0].id]++;
          const isPlainStore = op === "store" && args[0].block === block;
          if (immediate !== 0 || isPlainStore) this.indexingCosts[args[0].id] += immediate === 0 ? 1 : 2;
        }
        for (const edge of edges) for (const arg of edge.args) this.useCounts[arg.id]++;
      }
    }
  }

  emit(op: Op, defs: Reg[], uses: Reg[], immediate = 0): Inst {
    const inst = new Inst(op, defs, uses, immediate, this.position);
    this.code.push(inst);
    return inst;
  }

  /** Emits an instruction with a new register as its result. */
  compute(op: Op, uses: Reg[], immediate = 0, shift = 0): Reg {
    const result = this.fn.newRegister();
    this.emit(op, [result], uses, immediate).shift = shift;
    return result;
  }

  /** The code that `generate` emits, kept apart from the current instruction's. */
  capture(generate: () => void): Inst[] {
    const outer = this.code;
    const captured: Inst[] = [];
    this.code = captured;
    generate();
    this.code = outer;
    return captured;
  }

  /** Whether the user being selected is the value's only one, and runs no more often than its definition. */
  canFold(value: Value): boolean {
    return this.useCounts[value.id] === 1 && this.isNearby(value);
  }

  isOnlyAnAddress(value: Value): boolean {
    return this.useCounts[value.id] === this.addressUseCounts[value.id] && this.isNearby(value);
  }

  /** Whether all the accesses through a sum should take its operands as base and index. */
  suitsIndexing(sum: Value): boolean {
    const uses = this.useCounts[sum.id];
    return (
      this.isOnlyAnAddress(sum) &&
      (uses === 1 || ((uses === 2 || this.fn.goal === "speed") && this.indexingCosts[sum.id] < 2))
    );
  }

  isNearby({ block }: Value): boolean {
    return block === this.block || (block !== null && this.loops.loopOf(block) === this.loops.loopOf(this.block));
  }

  isNeeded(value: Value): boolean {
    if (!isWide(value)) return (this.registers[value.id] ?? NO_REGISTER) !== NO_REGISTER;
    return this.knownHalves.get(value)?.some((half) => this.isNeeded(half)) ?? false;
  }

  /** Looks through the operations that only name a half of a 64-bit value. */
  resolve(value: Value): Value {
    if (value.op !== "low" && value.op !== "high") return value;
    return this.halves(value.args[0])[value.op === "low" ? 0 : 1];
  }

  /** A 64-bit value as two of 32 bits: the IR's own where it has them, or else stand-ins that only have registers. */
  halves(value: Value): Halves {
    const { op, args } = value;
    const { source } = this;
    if (op === "const") {
      const bits = value.type === "i64" ? value.wide : BigInt(bitsOfFloat(value.immediate, "f64"));
      return [source.constant("i32", bits), source.constant("i32", bits >> 32n)];
    }
    if (op === "pair") return [this.resolve(args[0]), this.resolve(args[1])];
    if (op === "widenUnsigned") return [this.resolve(args[0]), source.i32(0)];
    if (op === "bitcast") return this.halves(args[0]);
    if (op === "shl" && int32Of(args[1]) === 32) return [source.i32(0), this.halves(args[0])[0]];
    if (op === "lshr" && int32Of(args[1]) === 32) return [this.halves(args[0])[1], source.i32(0)];
    const own = this.ownHalves(value);
    if (op === "widenSigned") return [this.resolve(args[0]), own[1]];
    return op === "ashr" && int32Of(args[1]) === 32 ? [this.halves(args[0])[1], own[1]] : own;
  }

  ownHalves(value: Value): Halves {
    let halves = this.knownHalves.get(value);
    if (halves === undefined) {
      halves = [this.standIn(), this.standIn()];
      this.knownHalves.set(value, halves);
    }
    return halves;
  }

  /** A value that is nothing but a register. */
  standIn(reg: Reg = NO_REGISTER): Value {
    const value = this.source.newInstruction("parameter", "i32", []);
    while (this.registers.length <= value.id) this.registers.push(NO_REGISTER);
    this.registers[value.id] = reg;
    return value;
  }

  /** The values one word at a time. */
  words(values: readonly Value[]): Value[] {
    const words: Value[] = [];
    for (const value of values) {
      if (isWide(value)) words.push(...this.halves(value));
      else words.push(this.resolve(value));
    }
    return words;
  }

  /** The register that holds a value of one word, or that its definition must write. */
  reg(operand: Value): Reg {
    const value = this.resolve(operand);
    if (isFloating(value.op)) {
      const reg = this.fn.newRegister(value.type === "f32");
      const inst = this.moveTo(reg, value);
      if (inst.uses.length === 0) this.constants.add(inst);
      return reg;
    }
    if (this.registers[value.id] === NO_REGISTER) this.registers[value.id] = this.fn.newRegister(value.type === "f32");
    return this.registers[value.id];
  }

  constant(value: number): Reg {
    return this.reg(this.source.i32(value));
  }

  address(base: SymbolReference, offset: number): Reg {
    const reg = this.fn.newRegister();
    const inst = this.emit("address", [reg], NO_REGS, offset);
    inst.symbol = base;
    this.constants.add(inst);
    return reg;
  }

  /** Gives the last instruction of the move. */
  moveTo(target: Reg, operand: Value): Inst {
    const value = this.resolve(operand);
    if (value.op === "const") {
      const bits = value.type === "f32" ? Number(bitsOfFloat(value.immediate, "f32")) : value.immediate;
      return this.emit("const", [target], NO_REGS, bits | 0);
    }
    if (value.op === "symbol") {
      const { base, offset } = this.surroundings.anchorOf(symbolOf(value));
      const inst = this.emit("address", [target], NO_REGS, offset + value.immediate);
      inst.symbol = base;
      return inst;
    }
    return value.op === "slot" ? this.slotAddress(target, value) : this.emit("mov", [target], [this.reg(value)]);
  }

  private slotAddress(target: Reg, value: Instruction): Inst {
    const pointer = this.realigned.get(slotOf(value));
    if (pointer !== undefined) return this.emit("add", [target], [pointer, this.constant(value.immediate)]);
    const inst = this.emit("frameAddress", [target], NO_REGS, value.immediate);
    inst.frame = this.frameSlot(slotOf(value));
    return inst;
  }

  frameSlot(slot: Slot): FrameSlot {
    let frameSlot = this.frameSlots.get(slot);
    if (frameSlot === undefined) {
      frameSlot = this.fn.newSlot("local", slot.size, slot.align);
      this.frameSlots.set(slot, frameSlot);
    }
    return frameSlot;
  }
}
