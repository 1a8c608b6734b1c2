// Makes a random module in the manner of the front end: variables in slots, checked indexing, counted loops, nested
// functions and handlers. Nothing is simplified as it is built, so the module is its own reference.
import {
  type BinaryOpcode,
  Builder,
  type IntegerComparison,
  type IrFunction,
  type MemoryKind,
  Module,
  makeSignature,
  type Opcode,
  type Slot,
  sizeOfKind,
  type Type,
  typeOfKind,
  type Value,
} from "../../ir/index.ts";
import { Random } from "../support/random.ts";

const AREA_SIZE = 48;
const KINDS: readonly MemoryKind[] = ["u8", "s8", "u16", "s16", "i32", "i32", "i32", "i64"];
const COMPARISONS: readonly IntegerComparison[] = [
  "eq",
  "ne",
  "lt",
  "le",
  "gt",
  "ge",
  "lt",
  "le",
  "ult",
  "ule",
  "ugt",
  "uge",
];
const OPERATIONS: readonly BinaryOpcode[] = ["add", "add", "sub", "sub", "mul", "and", "or", "xor"];
const EDGES = [7n, 8n, 15n, 16n, 24n, 31n, 32n, 33n, 53n, 62n, 63n];

const IMPORTS: Readonly<Record<string, [Type[], Type[]]>> = {
  print: [["i32", "i64"], []],
  occurrence: [[], ["i32"]],
  memcpy: [["i32", "i32", "i32"], []],
  memmove: [["i32", "i32", "i32"], []],
  memset: [["i32", "i32", "i32"], []],
  __ada_check_failed: [["i32", "i32", "i32"], []],
  __ada_set_check_failure: [["i32", "i32", "i32"], []],
  __divdi3: [["i64", "i64"], ["i64"]],
  __udivdi3: [["i64", "i64"], ["i64"]],
  __moddi3: [["i64", "i64"], ["i64"]],
  __umoddi3: [["i64", "i64"], ["i64"]],
};

class PlainBuilder extends Builder {
  override pure(op: Opcode, type: Type, args: Value[], immediate = 0, exact = false): Value {
    const instruction = this.make(op, type, args, immediate);
    instruction.exact = exact;
    return this.place(instruction);
  }
}

interface Variable {
  readonly kind: MemoryKind;
  readonly slot: Slot;
}

/** Every function takes (number, number, address of an area, enclosing frame). */
class FunctionMaker {
  readonly fn: IrFunction;
  private readonly b: Builder;
  private readonly random: Random;
  private readonly module: Module;
  private readonly parent: FunctionMaker | null;
  private readonly variables: Variable[] = [];
  private readonly areas: Slot[] = [];
  private readonly callees: FunctionMaker[];
  /** Values that are available here, which the next expressions are likely to use again. */
  private recent: Value[];
  private counters: Value[] = [];

  constructor(module: Module, random: Random, parent: FunctionMaker | null, siblings: FunctionMaker[], depth: number) {
    this.module = module;
    this.random = random;
    this.parent = parent;
    const signature = makeSignature(["i32", "i32", "i32", "i32"], ["i32"]);
    this.fn = module.addFunction(parent === null ? "main" : "f", signature, {
      linkage: parent === null ? "exported" : "internal",
    });
    const b = new PlainBuilder(this.fn);
    this.b = b;
    b.position = 1;
    this.recent = b.parameters.slice(0, 2);
    for (let count = random.between(2, 5); count > 0; count--) {
      const variable = { kind: random.chance(0.6) ? "i32" : random.pick(KINDS), slot: b.newSlot(8, 8) };
      b.store(variable.kind, b.addressOf(variable.slot), this.leaf(typeOfKind(variable.kind)));
      this.variables.push(variable);
    }
    for (let count = 2; count > 0; count--) {
      this.areas.push(b.newSlot(AREA_SIZE, 8));
      b.fill(b.addressOf(this.areas[2 - count]), random.between(0, 2), AREA_SIZE);
    }
    const children: FunctionMaker[] = [];
    for (let count = random.between(0, depth + 1) * Math.sign(depth); count > 0; count--) {
      children.push(new FunctionMaker(module, random, this, [...children], depth - 1));
    }
    this.callees = [...siblings, ...children];
    for (let count = parent === null ? 5 : random.between(1, 3); count > 0; count--) {
      if (parent === null && random.chance(0.7)) this.handled(3);
      else this.statement(3);
    }
    if (parent === null) for (const { kind, slot } of this.variables) this.print(b.load(kind, b.addressOf(slot)));
    b.return([this.expression("i32", 1)]);
  }

  private constant(type: Type): Value {
    const { random } = this;
    if (random.chance(0.8)) return this.b.constant(type, random.between(-2, 12));
    return this.b.constant(
      type,
      ((random.chance(0.3) ? -1n : 1n) << random.pick(EDGES)) + BigInt(random.between(-1, 1)),
    );
  }

  private slotAddress(choose: (maker: FunctionMaker) => Slot): Value {
    if (this.parent === null || this.random.chance(0.75)) return this.b.addressOf(choose(this));
    return this.b.frameSlot(this.b.parameters[3], choose(this.parent));
  }

  private variable(): { kind: MemoryKind; address: Value } {
    let kind: MemoryKind = "i32";
    const address = this.slotAddress((maker) => {
      const variable = this.random.pick(maker.variables);
      kind = variable.kind;
      return variable.slot;
    });
    return { kind, address };
  }

  private area(isWritten: boolean): Value {
    const { random, b } = this;
    if (random.chance(0.25))
      return b.addressOf(random.pick(this.module.data.filter(({ readOnly }) => !readOnly || !isWritten)));
    if (this.parent !== null && random.chance(0.25)) return b.parameters[2];
    return this.slotAddress((maker) => random.pick(maker.areas));
  }

  private element(kind: MemoryKind, isWritten: boolean): Value {
    const { random, b } = this;
    const size = sizeOfKind(kind);
    const first = random.between(-1, 1);
    const skipped = random.pick([0, 8, 16]);
    const last = first + (AREA_SIZE - skipped) / size - 1;
    if (random.chance(0.4)) return b.add(this.area(isWritten), random.between(0, 16 / size - 1) * size);
    let index =
      this.counters.length > 0 && random.chance(0.7) ? random.pick(this.counters) : b.and(this.leaf("i32"), 3);
    if (random.chance(0.4))
      index = b.checked("checkedAdd", index, random.chance(0.7) ? random.between(-1, 2) : this.leaf("i32"), 5);
    b.position++;
    if (random.chance(0.5)) b.checkRange(index, first, last, 3);
    else b.check(b.compare("ule", b.sub(index, first), last - first), 3);
    return b.add(b.add(this.area(isWritten), skipped), b.mul(b.sub(index, first), size));
  }

  private leaf(type: Type): Value {
    const { random, b } = this;
    if (random.chance(0.25)) return this.constant(type);
    if (this.variables.length === 0 || random.chance(0.5))
      return b.resize(random.pick(this.recent.slice(-6)), type, true);
    const { kind, address } = this.variable();
    return b.resize(b.load(kind, address), type, random.chance(0.7));
  }

  private condition(depth: number): Value {
    const { random, b } = this;
    if (depth > 0 && random.chance(0.15))
      return b.binary(random.pick(["and", "or", "xor"]), this.condition(0), this.condition(0));
    if (depth > 0 && random.chance(0.15)) {
      return b.conditional(
        this.condition(0),
        ["i32"],
        this.scoped(() => [this.condition(0)]),
        () => [b.i32(random.between(0, 1))],
      )[0];
    }
    const type = random.chance(0.12) ? "i64" : "i32";
    const test = b.compare(random.pick(COMPARISONS), this.expression(type, depth), this.leaf(type));
    return random.chance(0.15) ? b.not(test) : test;
  }

  private expression(type: Type, depth: number): Value {
    if (depth === 0 || this.random.chance(0.2)) return this.leaf(type);
    const value = this.operation(type, () => this.expression(type, depth - 1), depth - 1);
    this.recent.push(value);
    return value;
  }

  private operation(type: Type, operand: () => Value, depth: number): Value {
    const { random, b } = this;
    const width = type === "i32" ? 32 : 64;
    b.position++;
    switch (random.between(0, 11)) {
      case 0:
      case 1:
        return b.checked(
          random.pick(["checkedAdd", "checkedAdd", "checkedSub", "checkedMul"]),
          operand(),
          operand(),
          5,
        );
      case 2: {
        const divisor = random.chance(0.7) ? this.constant(type) : operand();
        b.check(b.compare("ne", divisor, 0), 2);
        return b.binary(random.pick(["sdiv", "udiv", "srem", "urem", "smod"]), operand(), divisor);
      }
      case 3: {
        const amount = random.chance(0.8)
          ? random.pick([1, 2, 8, 16, 24, 31, width / 2, width - 1])
          : b.and(this.leaf("i32"), width - 1);
        return b.binary(random.pick(["shl", "lshr", "ashr", "rotr"]), operand(), amount);
      }
      case 4:
        return random.chance(0.5)
          ? b.select(this.condition(depth), operand(), operand())
          : b[random.pick(["min", "max"] as const)](operand(), operand());
      case 5:
        return b.extend(operand(), random.pick([1, 3, 8, 16, 32]), random.chance(0.5));
      case 6:
        return b.resize(
          random.chance(0.3) ? this.condition(depth) : this.expression(type === "i32" ? "i64" : "i32", depth),
          type,
          random.chance(0.5),
        );
      case 7:
      case 8: {
        const kind = random.pick(KINDS);
        return b.resize(b.load(kind, this.element(kind, false), { volatile: random.chance(0.02) }), type, true);
      }
      default:
        return b.binary(random.pick(OPERATIONS), operand(), operand());
    }
  }

  private print(value: Value): void {
    const { b, module } = this;
    b.call(module.functions[0], [b.resize(value, "i32", true), b.resize(value, "i64", true)]);
  }

  private scoped<Result>(build: () => Result): () => Result {
    return () => {
      const [recent, counters] = [[...this.recent], [...this.counters]];
      const result = build();
      [this.recent, this.counters] = [recent, counters];
      return result;
    };
  }

  private statements(depth: number): () => void {
    return this.scoped(() => {
      for (let count = this.random.between(1, 3); count > 0; count--) this.statement(depth);
    });
  }

  private statement(depth: number): void {
    const { random, b } = this;
    const choice = random.between(depth > 0 ? 0 : 8, 19);
    if (choice < 2)
      b.ifThen(
        this.condition(1),
        this.statements(depth - 1),
        random.chance(0.5) ? this.statements(depth - 1) : undefined,
      );
    else if (choice < 6) this.loop(depth - 1);
    else if (choice === 6) this.selection(depth - 1);
    else if (choice === 7) this.handled(depth - 1);
    else if (choice < 12) {
      const { kind, address } = this.variable();
      const stepped = (): Value => b.checked("checkedAdd", b.load(kind, address), random.between(-1, 2), 5);
      b.store(kind, address, random.chance(0.35) ? stepped() : this.expression(typeOfKind(kind), 2));
    } else if (choice < 15) {
      const kind = random.pick(KINDS);
      b.store(kind, this.element(kind, true), this.expression(typeOfKind(kind), 1));
    } else if (choice === 15) this.blockOperation();
    else if (choice < 18 && this.callees.length > 0) {
      const callee = random.pick(this.callees);
      const frame = callee.parent === this ? b.frameAddress() : b.parameters[3];
      this.recent.push(b.call(callee.fn, [this.leaf("i32"), this.leaf("i32"), this.area(true), frame])[0]);
    } else if (choice === 18 && random.chance(0.3)) b.check(this.condition(1), 6);
    else this.print(this.expression(random.chance(0.2) ? "i64" : "i32", 2));
  }

  private blockOperation(): void {
    const { random, b } = this;
    const at = (isWritten: boolean): Value => b.add(this.area(isWritten), random.pick([0, 0, 1, 4, 8]));
    const size = random.chance(0.2) ? b.and(this.leaf("i32"), 15) : random.pick([1, 3, 4, 8, 12, 16, 40]);
    if (random.chance(0.3)) b.fill(at(true), this.leaf("i32"), size);
    else b.move(at(true), at(false), size);
  }

  private handled(depth: number): void {
    const { b } = this;
    const [outer, handler, after] = [b.handler, b.newBlock(), b.newBlock()];
    b.handler = handler;
    this.statements(depth)();
    b.jump(after);
    b.handler = outer;
    b.switchTo(handler);
    this.print(b.call(this.module.functions[1], [])[0]);
    b.continueAt(after);
  }

  private selection(depth: number): void {
    const { b, random } = this;
    const [after, ...arms] = [b.newBlock(), b.newBlock(), b.newBlock(), b.newBlock()];
    const ranges = [0, 1].map((arm) => ({ low: arm * 2, high: arm * 2 + random.between(0, 1), target: arms[arm] }));
    b.switch(random.chance(0.5) ? b.and(this.leaf("i32"), 3) : this.leaf("i32"), ranges, arms[2]);
    for (const arm of arms) {
      b.switchTo(arm);
      this.statements(depth)();
      b.jump(after);
    }
    b.switchTo(after);
  }

  /** A `for` loop in either direction, or a `while` loop over a counter. */
  private loop(depth: number): void {
    const { b, random } = this;
    const origin = random.chance(0.1) ? random.pick([2 ** 31 - 9, -(2 ** 31) + 1]) : 0;
    const bound = (low: number, high: number): Value =>
      random.chance(0.5)
        ? b.i32(origin + random.between(low, high))
        : b.add(b.and(this.leaf("i32"), high), origin + random.between(-1, 1));
    const most = origin === 0 && depth === 0 && random.chance(0.4) ? 31 : 7;
    const step = random.chance(0.75) ? 1 : -1;
    const [start, end] = step > 0 ? [bound(0, 1), bound(2, most)] : [bound(2, most), bound(0, 1)];
    const counter = b.addressOf(b.newSlot(4, 4));
    const [head, body, latch, exit] = [b.newBlock(), b.newBlock(), b.newBlock(), b.newBlock()];
    const isWhile = random.chance(0.35);
    b.store("i32", counter, start);
    b.continueAt(head);
    const test = isWhile && random.chance(0.5) ? (step > 0 ? "lt" : "gt") : step > 0 ? "le" : "ge";
    b.branch(b.compare(test, b.load("i32", counter), end), body, exit);
    b.switchTo(body);
    const index = b.load("i32", counter);
    this.scoped(() => {
      this.counters.push(index);
      if (random.chance(0.5)) this.recent.push(index);
      this.statements(random.between(0, depth))();
      if (random.chance(0.2)) b.ifThen(this.condition(0), () => b.jump(exit));
    })();
    if (isWhile) b.store("i32", counter, b.checked("checkedAdd", index, step * random.pick([1, 1, 2]), 5));
    else {
      b.branch(b.compare("eq", index, end), exit, latch);
      b.switchTo(latch);
      b.store("i32", counter, b.exact("add", index, step));
    }
    b.jump(isWhile ? head : body);
    b.switchTo(exit);
  }
}

/** The entry is the export `main`. A check's position is its line. */
export function randomModule(seed: number): Module {
  const random = new Random(seed);
  const module = new Module();
  for (const [name, [parameters, results]] of Object.entries(IMPORTS)) {
    const noReturn = name === "__ada_check_failed";
    module.addFunction(name, makeSignature(parameters, results, { noReturn }), { linkage: "imported" });
  }
  for (const readOnly of [false, false, true]) {
    const bytes = Uint8Array.from({ length: AREA_SIZE }, (_, index) => (index % 4 === 0 ? random.between(0, 255) : 0));
    module.addData("data", { bytes, readOnly, align: 8 });
  }
  new FunctionMaker(module, random, null, [], 2);
  module.resolver = (name) => module.functions.find((fn) => fn.name === name) ?? null;
  module.locateInSource = (line) => ({ file: "random", line, column: 1 });
  return module;
}
