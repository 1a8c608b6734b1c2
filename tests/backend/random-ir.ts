// Makes random programs in the IR. Each node of a program can both build its code and work out its own value.
import { type Constant, fold } from "../../ir/build/fold.ts";
import {
  Builder,
  type IrFunction,
  type MemoryKind,
  Module,
  makeSignature,
  type Opcode,
  sizeOfKind,
  type Type,
  typeOfKind,
  type Value,
} from "../../ir/index.ts";

interface Built {
  readonly build: Builder;
  variables: Value[];
  /** The addresses of a global and of a local buffer. */
  readonly buffers: Value[];
}

interface Running {
  readonly variables: Constant[];
  readonly buffers: DataView[];
}

interface Node<Code, Result> {
  readonly emit: (built: Built) => Code;
  readonly run: (running: Running) => Result;
}

type Expression = Node<Value, Constant>;
type Statement = Node<void, void>;

interface Routine {
  readonly fn: IrFunction;
  readonly run: (args: Constant[], global: DataView) => Constant[];
}

const BUFFER_SIZE = 96;
const TRACE = BUFFER_SIZE - 4;
const WORDS = [0, 1, 2, 3, 5, 7, 8, 15, 31, 32, 127, 128, 255, 256, 257, 4095, 4096, 0xff00, 0xfff0, 0xffff, 0x3fc00];
export const EDGES = [...WORDS, ...WORDS.map((word) => ~word), 2 ** 31 - 1, -(2 ** 31), 0x01010101, -32768, 32767];
const ACCESSORS = { u8: "Uint8", s8: "Int8", u16: "Uint16", s16: "Int16", i32: "Int32", i64: "BigInt64" } as const;
export const COMPARISONS: Opcode[] = ["eq", "ne", "lt", "le", "gt", "ge", "ult", "ule", "ugt", "uge"];

const wrap = (type: Type, value: bigint): Constant =>
  type === "i64" ? BigInt.asIntN(64, value) : Number(BigInt.asIntN(32, value));

function constant(type: Type, value: Constant): Expression & { type: Type } {
  return { type, emit: ({ build }) => build.constant(type, value), run: () => value };
}

type Typed = Expression & { readonly type: Type };

function operation(op: Opcode, type: Type, operands: Typed[], immediate = 0): Typed {
  return {
    type,
    emit: (built) =>
      built.build.pure(
        op,
        type,
        operands.map((operand) => operand.emit(built)),
        immediate,
      ),
    run: (running) => {
      const [first, second = 0, third] = operands.map((operand) => operand.run(running));
      if (op === "select") return first === 0 ? third : second;
      const value = fold(op, type, operands[0].type, first, second, immediate);
      if (value === null && type !== "f32" && op !== "bitcast") throw new Error(`${op} of ${first} has no value`);
      return value ?? Number.NaN;
    },
  };
}

const word = (value: number): Typed => constant("i32", value | 0);
const masked = (value: Typed, mask: number): Typed => operation("and", "i32", [value, word(mask)]);

class Generator {
  readonly module = new Module();
  readonly global = this.module.addData("buffer", { size: BUFFER_SIZE, align: 8 });
  private readonly routines: Routine[] = [];
  private readonly allTypes: Type[];
  private types: Type[] = [];
  private state: number;

  constructor(seed: number, floats: boolean) {
    this.state = Math.imul(seed, 0x9e3779b1) | 1;
    this.allTypes = ["i32", "i32", "i32", "i64", ...(floats ? (["f32"] as const) : [])];
  }

  below(limit: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) % limit;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  several<Item>(count: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: count }, (_, index) => make(index));
  }

  literal(type: Type): Typed {
    const bits = (): number => (this.below(4) === 0 ? this.below(2 ** 32) | 0 : this.pick(EDGES));
    if (type === "f32") return constant(type, Math.fround(this.pick([0, 0.5, 1, -2, 0.1, 1000.25])));
    return constant(
      type,
      type === "i32" ? bits() : wrap(type, (BigInt(this.below(2) * bits()) << 32n) + BigInt(bits())),
    );
  }

  variableOf(type: Type): number {
    return this.pick(this.types.flatMap((each, index) => (each === type ? [index] : [])));
  }

  expression(type: Type, depth = this.below(4)): Typed {
    if (depth <= 0) {
      const index = this.variableOf(type);
      if (this.below(4) === 0) return this.literal(type);
      return { type, emit: ({ variables }) => variables[index], run: ({ variables }) => variables[index] };
    }
    const inner = (of: Type = type): Typed => this.expression(of, depth - 1 - this.below(2));
    if (this.below(8) === 0) return operation("select", type, [this.condition(depth - 1), inner(), inner()]);
    if (type === "f32") return this.float(inner);
    const bits = type === "i32" ? 32 : 64;
    const shift = (value: Typed): Typed => {
      const amount =
        this.below(4) === 0
          ? masked(inner("i32"), bits - 1)
          : word(this.pick([this.below(bits), this.below(bits), bits / 2, 1]));
      return operation(this.pick<Opcode>(["shl", "lshr", "ashr", "rotr"]), type, [value, amount]);
    };
    const arithmetic = (): Typed =>
      operation(this.pick<Opcode>(["add", "add", "sub", "mul", "and", "or", "xor"]), type, [inner(), inner()]);
    const common = [
      arithmetic,
      arithmetic,
      arithmetic,
      arithmetic,
      () => shift(inner()),
      () => shift(inner()),
      () => this.load(type),
    ];
    const others = type === "i32" ? this.wordForms(inner, depth) : this.wideForms(inner);
    return this.pick([
      ...common,
      ...others,
      () => operation("signExtend", type, [inner()], this.pick([8, 16, 1 + this.below(bits - 1)])),
    ])();
  }

  wordForms(inner: (type?: Type) => Typed, depth: number): (() => Typed)[] {
    const limit = (op: Opcode, value: Typed, bound: number): Typed => {
      const shared: { value?: Value } = {};
      const first: Typed = { ...value, emit: (built) => (shared.value = value.emit(built)) };
      return operation("select", "i32", [
        operation(op, "i32", [first, word(bound)]),
        { ...value, emit: () => shared.value as Value },
        word(bound),
      ]);
    };
    return [
      () => this.condition(depth - 1),
      () => operation(this.pick<Opcode>(["low", "high"]), "i32", [inner("i64")]),
      () => operation(this.pick<Opcode>(["clz", "byteSwap"]), "i32", [inner()]),
      () => operation(this.pick<Opcode>(["smulHigh", "umulHigh"]), "i32", [inner(), inner()]),
      () =>
        operation(this.pick<Opcode>(["sdiv", "udiv", "srem", "urem", "smod"]), "i32", [
          inner(),
          operation("or", "i32", [inner(), word(1)]),
        ]),
      () => limit(this.pick<Opcode>(["lt", "le", "gt", "ge"]), inner(), this.below(3) - 1),
      () => limit("lt", limit("gt", inner(), this.pick([0, -128, -127])), this.pick([127, 255])),
      () => {
        const [lowest, ones] = [this.below(24), 2 ** (1 + this.below(8)) - 1];
        return operation("or", "i32", [
          masked(inner(), ~(ones << lowest)),
          operation("shl", "i32", [masked(inner(), ones), word(lowest)]),
        ]);
      },
    ];
  }

  wideForms(inner: (type?: Type) => Typed): (() => Typed)[] {
    const op = this.pick<Opcode>(["widenSigned", "widenUnsigned"]);
    const widened = (): Typed => operation(op, "i64", [inner("i32")]);
    const product = (): Typed => operation("mul", "i64", [widened(), widened()]);
    return [
      widened,
      product,
      () => operation("add", "i64", [inner(), product()]),
      () => operation("pair", "i64", [inner("i32"), inner("i32")]),
    ];
  }

  float(inner: (type?: Type) => Typed): Typed {
    const binary = (): Typed =>
      operation(this.pick<Opcode>(["fadd", "fsub", "fmul", "fdiv"]), "f32", [inner(), inner()]);
    const converted = (): Typed =>
      operation(this.pick<Opcode>(["signedToFloat", "unsignedToFloat"]), "f32", [inner("i32")]);
    return this.pick([
      binary,
      binary,
      converted,
      () => operation(this.pick<Opcode>(["fneg", "fabs", "fsqrt"]), "f32", [inner()]),
    ])();
  }

  condition(depth: number): Typed {
    if (depth > 0 && this.below(3) === 0) {
      return operation(this.pick<Opcode>(["and", "or", "xor"]), "i32", [
        this.condition(depth - 1),
        this.below(6) === 0 ? word(1) : this.condition(depth - 1),
      ]);
    }
    if (this.below(6) === 0)
      return operation(this.pick<Opcode>(["eq", "ne"]), "i32", [
        masked(this.expression("i32", depth), this.pick(EDGES)),
        word(0),
      ]);
    const type = this.pick(this.allTypes);
    const op = this.pick<Opcode>(type === "f32" ? ["feq", "fne", "flt", "fle", "fgt", "fge"] : COMPARISONS);
    return operation(op, "i32", [
      this.expression(type, depth),
      this.below(5) === 0 ? constant(type, wrap(type, 0n)) : this.expression(type, depth - 1),
    ]);
  }

  place(type: Type) {
    const kind = type === "i64" ? type : this.pick(["u8", "s8", "u16", "s16", "i32", "i32", "i32"] as const);
    const size = sizeOfKind(kind as MemoryKind);
    const index = operation("mul", "i32", [
      this.below(2) === 0 ? word(this.below(8)) : masked(this.expression("i32", 0), 7),
      word(size),
    ]);
    const [buffer, offset] = [this.below(2), size * this.below(4)];
    const options = { offset, volatile: this.below(10) === 0 };
    const address = (built: Built): Value => built.build.add(built.buffers[buffer], index.emit(built));
    return { kind, buffer, options, address, at: (running: Running) => Number(index.run(running)) + offset };
  }

  load(type: Type): Typed {
    const { kind, buffer, options, address, at } = this.place(type);
    return {
      type: typeOfKind(kind),
      emit: (built) => built.build.load(kind, address(built), options),
      run: (running) => running.buffers[buffer][`get${ACCESSORS[kind]}`](at(running), true),
    };
  }

  store(): Statement {
    const value = this.expression(this.pick<Type>(["i32", "i32", "i64"]));
    const { kind, buffer, options, address, at } = this.place(value.type);
    return {
      emit: (built) => built.build.store(kind, address(built), value.emit(built), options),
      run: (running) =>
        running.buffers[buffer][`set${ACCESSORS[kind]}`](at(running), value.run(running) as never, true),
    };
  }

  assignment(index: number, value: Expression): Statement {
    return {
      emit: (built) => {
        built.variables[index] = value.emit(built);
      },
      run: (running) => {
        running.variables[index] = value.run(running);
      },
    };
  }

  /** Builds each arm in its own block, from the same variables, and joins them. */
  arms(built: Built, blocks: ReturnType<Builder["newBlock"]>[], bodies: Statement[]): void {
    const { build, variables } = built;
    const join = build.newBlock(variables.map((variable) => variable.type as Type));
    blocks.forEach((block, index) => {
      build.switchTo(block);
      built.variables = [...variables];
      bodies[index].emit(built);
      build.jump(join, built.variables);
    });
    build.switchTo(join);
    built.variables = [...join.parameters];
  }

  choice(depth: number): Statement {
    const test = this.condition(this.below(3));
    const bodies = this.several(2, () => this.sequence(depth - 1, this.below(3)));
    return {
      emit: (built) => {
        const blocks = bodies.map(() => built.build.newBlock());
        built.build.branch(test.emit(built), blocks[0], blocks[1]);
        this.arms(built, blocks, bodies);
      },
      run: (running) => bodies[test.run(running) === 0 ? 1 : 0].run(running),
    };
  }

  selection(depth: number): Statement {
    const selector = operation("signExtend", "i32", [this.expression("i32")], 3 + this.below(4));
    const bodies = this.several(2 + this.below(5), () => this.sequence(depth - 2, 1));
    const spread = this.pick([1, 2, 20]);
    let next = -this.below(20);
    const cases = this.several(1 + this.below(12), () => {
      const low = next + this.below(spread);
      next = low + 1 + this.below(2) * this.below(3);
      return { low, high: next - 1, arm: this.below(bodies.length) };
    });
    return {
      emit: (built) => {
        const blocks = bodies.map(() => built.build.newBlock());
        built.build.switch(
          selector.emit(built),
          cases.map((each) => ({ ...each, target: blocks[each.arm] })),
          blocks[0],
        );
        this.arms(built, blocks, bodies);
      },
      run: (running) => {
        const value = selector.run(running);
        bodies[cases.find(({ low, high }) => low <= value && value <= high)?.arm ?? 0].run(running);
      },
    };
  }

  /** The loop walks a pointer over a buffer, and adds what it finds there to a variable. */
  loop(depth: number): Statement {
    const [count, sum, buffer] = [1 + this.below(4), this.variableOf("i32"), this.below(2)];
    const body = this.sequence(depth - 1, 1 + this.below(4));
    return {
      emit: (built) => {
        const { build, variables, buffers } = built;
        const header = build.newBlock(["i32", ...variables.map((variable) => variable.type as Type)]);
        const [pointer, ...current] = header.parameters;
        build.continueAt(header, [buffers[buffer], ...variables]);
        built.variables = current;
        current[sum] = build.add(current[sum], build.load("i32", pointer));
        body.emit(built);
        const [next, exit] = [build.add(pointer, 4), build.newBlock()];
        build.branch(build.compare("ne", next, build.add(buffers[buffer], 4 * count)), header, exit, [
          next,
          ...built.variables,
        ]);
        build.switchTo(exit);
      },
      run: (running) => {
        for (let index = 0; index < count; index++) {
          running.variables[sum] =
            (Number(running.variables[sum]) + running.buffers[buffer].getInt32(4 * index, true)) | 0;
          body.run(running);
        }
      },
    };
  }

  /** Checked arithmetic, with a local handler that assigns something else. */
  checked(): Statement {
    const op = this.pick(["checkedAdd", "checkedSub", "checkedMul"] as const);
    const type = this.pick<Type>(["i32", "i64"]);
    const [left, right] = this.several(2, () => this.expression(type, 1));
    const target = this.variableOf(type);
    const handler = this.assignment(this.variableOf(type), this.expression(type));
    const success = (built: Built): void => {
      built.variables[target] = built.build.checked(op, left.emit(built), right.emit(built), 5);
      built.build.handler = null;
    };
    return {
      emit: (built) => {
        const blocks = this.several(2, () => built.build.newBlock());
        built.build.jump(blocks[0]);
        built.build.handler = blocks[1];
        this.arms(built, blocks, [{ emit: success, run: () => {} }, handler]);
      },
      run: (running) => {
        const [a, b] = [BigInt(left.run(running)), BigInt(right.run(running))];
        const exact = op === "checkedAdd" ? a + b : op === "checkedSub" ? a - b : a * b;
        if (BigInt(wrap(type, exact)) === exact) running.variables[target] = wrap(type, exact);
        else handler.run(running);
      },
    };
  }

  call({ fn, run } = this.pick(this.routines)): Statement {
    const args = fn.signature.parameters.map((type) => this.expression(type, this.below(2)));
    const targets = fn.signature.results.map((type) => this.variableOf(type));
    return {
      emit: (built) => {
        const results = built.build.call(
          fn,
          args.map((arg) => arg.emit(built)),
        );
        for (const [index, target] of targets.entries()) built.variables[target] = results[index];
      },
      run: (running) => {
        const results = run(
          args.map((arg) => arg.run(running)),
          running.buffers[0],
        );
        for (const [index, target] of targets.entries()) running.variables[target] = results[index];
      },
    };
  }

  statement(depth: number): Statement {
    const assign = (): Statement => {
      const type = this.pick(this.allTypes);
      return this.assignment(this.variableOf(type), this.expression(type));
    };
    const simple = [assign, assign, assign, assign, () => this.store(), () => this.store(), () => this.checked()];
    const compound = [
      () => this.choice(depth),
      () => this.choice(depth),
      () => this.loop(depth),
      () => this.selection(depth),
    ];
    return this.pick([
      ...simple,
      ...(depth > 0 ? compound : []),
      ...(this.routines.length > 0 ? [() => this.call()] : []),
    ])();
  }

  sequence(depth: number, length: number): Statement {
    const observation = (): Statement[] =>
      this.several(this.below(3), () => this.observe(this.below(this.types.length)));
    const statements = this.several(length, () => [this.statement(depth), ...(length > 1 ? observation() : [])]).flat();
    return {
      emit: (built) => {
        for (const statement of statements) statement.emit(built);
      },
      run: (running) => {
        for (const statement of statements) statement.run(running);
      },
    };
  }

  /** Folds a variable into the word that follows the global buffer's others, so that a wrong value shows. */
  observe(index: number): Statement {
    const type = this.types[index];
    let value: Typed = { type, emit: (built) => built.variables[index], run: (running) => running.variables[index] };
    if (type === "i64")
      value = operation("xor", "i32", [operation("low", "i32", [value]), operation("high", "i32", [value])]);
    if (type === "f32")
      value = operation("select", "i32", [
        operation("feq", "i32", [value, value]),
        operation("bitcast", "i32", [value]),
        word(1),
      ]);
    return {
      emit: (built) => {
        const { build, buffers } = built;
        const trace = build.mul(build.load("i32", buffers[0], { offset: TRACE }), 31);
        build.store("i32", buffers[0], build.add(trace, value.emit(built)), { offset: TRACE });
      },
      run: (running) => {
        const [global] = running.buffers;
        global.setInt32(TRACE, Math.imul(global.getInt32(TRACE, true), 31) + Number(value.run(running)), true);
      },
    };
  }

  addRoutine(isMain: boolean): Routine {
    const parameters = this.several(isMain ? 0 : this.below(8), () => this.pick(this.allTypes));
    const locals = [
      ...new Set(this.allTypes),
      ...this.several(this.pick([0, 0, 3, 8, 30]), () => this.pick(this.allTypes)),
    ];
    const types = [...parameters, ...locals];
    this.types = types;
    const convention = this.below(4) === 0 ? "aapcs" : "internal";
    const others = this.several(isMain || convention === "aapcs" ? 0 : this.below(5), () => this.below(types.length));
    const returned = [types.indexOf("i32"), ...others];
    const initial = locals.map((type) => this.literal(type));
    const body = [
      this.sequence(3, this.pick([1, 2, 6, 14])),
      ...(isMain ? this.routines.map((routine) => this.call(routine)) : []),
      ...types.map((_, index) => this.observe(index)),
    ];
    const signature = makeSignature(
      parameters,
      returned.map((index) => types[index]),
      { convention },
    );
    const fn = this.module.addFunction(`routine${this.routines.length}`, signature, { inline: "never" });
    const build = new Builder(fn);
    // Some frames are too large for an offset from SP.
    const spare = this.pick([0, 0, 0, 1000, 5000]);
    const local = build.addressOf(build.newSlot(spare + BUFFER_SIZE, this.pick([4, 8, 8, 32])), spare);
    const isSmall = this.below(3) === 0;
    const built: Built = {
      build,
      variables: [],
      buffers: [build.addressOf(this.global), isSmall ? build.addressOf(this.global) : local],
    };
    for (let offset = 0; offset < BUFFER_SIZE && !isSmall; offset += 4) build.store("i32", local, offset, { offset });
    built.variables = [...build.parameters, ...initial.map((value) => value.emit(built))];
    for (const statement of body) statement.emit(built);
    build.return(returned.map((index) => built.variables[index]));
    const run = (args: Constant[], global: DataView): Constant[] => {
      const own = new DataView(Int32Array.from({ length: BUFFER_SIZE / 4 }, (_, index) => 4 * index).buffer);
      const running: Running = { variables: [...args], buffers: [global, isSmall ? global : own] };
      running.variables.push(...initial.map((value) => value.run(running)));
      for (const statement of body) statement.run(running);
      return returned.map((index) => running.variables[index]);
    };
    this.routines.push({ fn, run });
    return { fn, run };
  }
}

/** The program's `main` takes nothing and returns `expected`. */
export function randomProgram(seed: number, floats: boolean): { module: Module; main: IrFunction; expected: number } {
  const generator = new Generator(seed, floats);
  for (let count = 0; count < 4; count++) generator.addRoutine(false);
  const { fn, run } = generator.addRoutine(true);
  const global = new DataView(new ArrayBuffer(BUFFER_SIZE));
  const main = generator.module.addFunction("main", makeSignature([], ["i32"]));
  const build = new Builder(main);
  build.return([build.add(build.call(fn, [])[0], build.load("i32", build.addressOf(generator.global, TRACE)))]);
  return { module: generator.module, main, expected: (Number(run([], global)[0]) + global.getInt32(TRACE, true)) | 0 };
}
