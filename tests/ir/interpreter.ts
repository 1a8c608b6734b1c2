// Runs a module of the IR, before or after optimisation, and records all that it does that can be observed.
import { type Constant, fold } from "../../ir/build/fold.ts";
import {
  accessOf,
  type Edge,
  type Instruction,
  type IrFunction,
  type IrSymbol,
  isChecked,
  isPure,
  type MemoryKind,
  type Module,
  SILENT_REASON,
  type Slot,
  sizeOfKind,
  slotOf,
  symbolOf,
  type Type,
  typeOf,
  type Value,
} from "../../ir/index.ts";

const MEMORY_SIZE = 1 << 18;
const FIRST_ADDRESS = 0x100;
const MOST_STEPS = 3_000_000;
/** What memory starts as, and what an operation gives where its value is unspecified. */
const RUBBISH = 0x5a;

const ARITHMETIC: Record<string, (left: bigint, right: bigint) => bigint> = {
  checkedAdd: (left, right) => left + right,
  checkedSub: (left, right) => left - right,
  checkedMul: (left, right) => left * right,
  addOverflow: (left, right) => left + right,
  subOverflow: (left, right) => left - right,
  mulOverflow: (left, right) => left * right,
};
const DIVISIONS = { __divdi3: "sdiv", __udivdi3: "udiv", __moddi3: "srem", __umoddi3: "urem" } as const;

interface Activation {
  readonly values: Constant[];
  readonly slots: Map<Slot, number>;
}

const ofType = (type: Type, value: bigint): Constant =>
  type === "i64" ? BigInt.asIntN(64, value) : Number(BigInt.asIntN(32, value));

export class Interpreter {
  readonly trace: string[] = [];
  steps = 0;
  private readonly bytes = new Uint8Array(MEMORY_SIZE).fill(RUBBISH);
  private readonly view = new DataView(this.bytes.buffer);
  private readonly addresses = new Map<IrSymbol, number>();
  private readonly functions = new Map<number, IrFunction>();
  private readonly frames = new Map<number, Activation>();
  private top = FIRST_ADDRESS;
  private occurrence = 0;

  private readonly module: Module;

  constructor(module: Module) {
    this.module = module;
    for (const fn of module.functions) {
      this.functions.set(this.top, fn);
      this.addresses.set(fn, this.allocate(4));
    }
    for (const data of module.data) this.addresses.set(data, this.allocate(data.size));
    for (const data of module.data) {
      const address = this.addressOf(data);
      this.bytes.set(data.bytes ?? new Uint8Array(data.size), address);
      for (const { offset, target, addend } of data.relocations)
        this.store("i32", address + offset, this.addressOf(target) + addend);
    }
  }

  /** Null if the function raises. */
  call(fn: IrFunction, args: readonly Constant[]): Constant[] | null {
    if (fn.blocks.length === 0) return this.callImport(fn.name, args);
    const { top } = this;
    const activation: Activation = { values: [], slots: new Map() };
    for (const slot of new Set([...fn.slots, fn.frame]))
      if (slot !== null) activation.slots.set(slot, this.allocate(slot.size));
    if (fn.frame !== null) this.frames.set(activation.slots.get(fn.frame) ?? 0, activation);
    const results = this.run(fn, activation, args);
    this.bytes.fill(RUBBISH, top, this.top);
    this.top = top;
    return results;
  }

  private run(fn: IrFunction, activation: Activation, initial: readonly Constant[]): Constant[] | null {
    let block = fn.entry;
    let args = initial;
    for (;;) {
      for (const [index, { id }] of block.parameters.entries()) activation.values[id] = args[index];
      let edge: Edge | undefined;
      for (const instruction of block.instructions) {
        if (this.steps++ > MOST_STEPS) throw new Error("the program does not end");
        const operands = instruction.args.map((value) => this.valueOf(value, activation));
        if (instruction.op === "return") return operands;
        const way = this.execute(instruction, operands, activation);
        edge = instruction.edges[way];
        if (way === 1 && edge === undefined) return null;
      }
      if (edge === undefined) throw new Error(`control runs off a block of ${fn.name}`);
      args = edge.args.map((value) => this.valueOf(value, activation));
      block = edge.to;
    }
  }

  /** Gives the number of the edge to take, which is 1 for a failure. */
  private execute(instruction: Instruction, operands: Constant[], { values }: Activation): number {
    const { op, id, args, immediate } = instruction;
    const [a, b, c] = operands.map(Number);
    if (op === "frameSlot") values[id] = this.frames.get(a)?.slots.get(slotOf(instruction)) ?? Number.NaN;
    else if (op === "select") values[id] = operands[a === 0 ? 2 : 1];
    else if (isPure(op)) {
      const type = typeOf(instruction);
      values[id] =
        fold(op, type, typeOf(args[0]), operands[0], operands.at(-1) ?? 0, immediate) ?? ofType(type, BigInt(RUBBISH));
    } else if (op in ARITHMETIC) {
      const result = ARITHMETIC[op](BigInt(operands[0]), BigInt(operands[1]));
      values[id] = ofType(typeOf(instruction), result);
      if (BigInt(values[id]) !== result) return isChecked(op) ? this.fail(instruction) : 1;
    } else if (op === "load" || op === "store") {
      const { kind, volatile } = accessOf(instruction);
      if (op === "load") values[id] = this.load(kind, (a + immediate) | 0);
      else this.store(kind, (a + immediate) | 0, operands[1]);
      if (volatile) this.trace.push(`${op} ${kind} ${this.load(kind, (a + immediate) | 0)}`);
    } else if (op === "copy" || op === "move") this.copy(a, b, c, op === "move");
    else if (op === "fill") this.bytes.fill(b, a, a + c);
    else if (op === "check") return a === 0 ? this.fail(instruction) : 0;
    else if (op === "branch") return Number(a === 0);
    else if (op === "switch") return instruction.cases.find(({ low, high }) => low <= a && a <= high)?.edge ?? 0;
    else if (op === "call") {
      const callee = this.functions.get(a);
      if (callee === undefined) throw new Error(`a call of address ${a}`);
      const results = this.call(callee, operands.slice(1));
      if (results === null) return 1;
      for (const [index, result] of instruction.results.entries()) values[result.id] = results[index];
    } else if (op !== "jump" && (op !== "assume" || a === 0)) throw new Error(`'${op}' is reached`);
    return 0;
  }

  private fail({ immediate, position }: Instruction): number {
    if (immediate !== SILENT_REASON) this.occurrence = immediate * 100_000 + (this.module.locate(position)?.line ?? 0);
    return 1;
  }

  private callImport(name: string, args: readonly Constant[]): Constant[] | null {
    const [a, b, c] = args.map(Number);
    if (name === "print") this.trace.push(args.join(" "));
    else if (name === "occurrence") return [this.occurrence];
    else if (name === "memcpy" || name === "memmove") this.copy(a, b, c, name === "memmove");
    else if (name === "memset") this.bytes.fill(b, a, a + c);
    else if (name === "__ada_check_failed" || name === "__ada_set_check_failure") {
      this.occurrence = a * 100_000 + c;
      if (name === "__ada_check_failed") return null;
    } else if (name in DIVISIONS) {
      return [fold(DIVISIONS[name as keyof typeof DIVISIONS], "i64", "i64", args[0], args[1], 0) ?? 0n];
    } else throw new Error(`there is no routine '${name}'`);
    return [];
  }

  private copy(destination: number, source: number, size: number, mayOverlap: boolean): void {
    const distance = Math.abs(destination - source);
    if (!mayOverlap && distance > 0 && distance < size) throw new Error("a copy between blocks that overlap");
    this.bytes.copyWithin(destination, source, source + size);
  }

  private valueOf(value: Value, { values, slots }: Activation): Constant {
    if (value.op === "const") return value.type === "i64" ? value.wide : value.immediate;
    if (value.op === "symbol") return (this.addressOf(symbolOf(value)) + value.immediate) | 0;
    if (value.op === "slot") return ((slots.get(slotOf(value)) ?? Number.NaN) + value.immediate) | 0;
    return values[value.id];
  }

  private addressOf(symbol: IrSymbol): number {
    const address = this.addresses.get(symbol);
    if (address === undefined) throw new Error(`'${symbol.name}' is not in the module`);
    return address;
  }

  private allocate(size: number): number {
    const address = this.top;
    this.top += (size + 15) & ~7;
    return address;
  }

  private load(kind: MemoryKind, address: number): Constant {
    if (address < FIRST_ADDRESS) throw new Error(`a load from address ${address}`);
    if (kind === "i64") return this.view.getBigInt64(address, true);
    if (kind === "f32" || kind === "f64") return this.view[kind === "f32" ? "getFloat32" : "getFloat64"](address, true);
    const readers = { u8: "getUint8", s8: "getInt8", u16: "getUint16", s16: "getInt16", i32: "getInt32" } as const;
    return this.view[readers[kind]](address, true);
  }

  private store(kind: MemoryKind, address: number, value: Constant): void {
    if (typeof value === "bigint") this.view.setBigInt64(address, value, true);
    else if (kind === "f32" || kind === "f64")
      this.view[kind === "f32" ? "setFloat32" : "setFloat64"](address, value, true);
    else if (sizeOfKind(kind) === 1) this.view.setUint8(address, value);
    else this.view[kind === "i32" ? "setInt32" : "setUint16"](address, value, true);
  }
}
