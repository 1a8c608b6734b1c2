// Turns checks into branches to cold code that reports the reason, file and line.
//
// The failure path is shared as far as it can be. Checks of one line and reason share a block, which only loads the
// line. It jumps to a call that the function's checks of that reason and file share. That calls a stub, one for the
// whole program, which adds the reason and the file. A check with a local handler records the occurrence and jumps
// there, so it needs no unwinding.
import { Builder } from "../build/builder.ts";
import { Cursor } from "../edit/cursor.ts";
import { makeJump, tidy } from "../edit/tidy.ts";
import { type Block, Edge, type Instruction, SILENT_REASON, type Value } from "../model/instruction.ts";
import { type IrFunction, makeSignature } from "../model/module.ts";
import { isChecked } from "../model/opcodes.ts";
import type { Program } from "../program/program.ts";
import { CHECK_FAILED, SET_CHECK_FAILURE } from "./routines.ts";

const OVERFLOW_TERMINATORS = {
  checkedAdd: "addOverflow",
  checkedSub: "subOverflow",
  checkedMul: "mulOverflow",
} as const;

function cached<Key, Item>(cache: Map<Key, Item>, key: Key, make: () => Item): Item {
  const item = cache.get(key) ?? make();
  cache.set(key, item);
  return item;
}

/** Builds `(left, right) -> Boolean`: whether the signed product of two i64 fits in one. */
function buildProductFits(program: Program): IrFunction {
  const fn = program.module.addFunction("__ada_product_fits", makeSignature(["i64", "i64"], ["i32"]));
  const build = new Builder(fn);
  const half = (op: "low" | "high", value: Value): Value => build.convert(op, "i32", value);
  const widen = (value: Value): Value => build.resize(value, "i64", false);
  const product = (left: Value, right: Value): Value => build.mul(widen(left), widen(right));
  const [left, right] = build.parameters.map((value) => {
    const sign = build.binary("ashr", value, 63);
    const magnitude = build.sub(build.xor(value, sign), sign);
    return { low: half("low", magnitude), high: half("high", magnitude), sign: half("low", sign) };
  });
  const lower = product(left.low, right.low);
  const cross = build.add(product(left.high, right.low), product(left.low, right.high));
  const upper = build.add(cross, widen(half("high", lower)));
  const limit = build.add(widen(build.and(build.xor(left.sign, right.sign), 1)), (1n << 63n) - 1n);
  const isNarrow = build.and(build.or(build.not(left.high), build.not(right.high)), build.not(half("high", upper)));
  build.return([build.and(isNarrow, build.compare("ule", build.pair(half("low", lower), half("low", upper)), limit))]);
  fn.mayRaise = false;
  tidy(fn);
  return fn;
}

class CheckExpander {
  private readonly program: Program;
  readonly stubs = new Map<string, IrFunction>();
  private productFits: IrFunction | null = null;
  /** The current function's failure blocks. */
  private readonly blocks = new Map<string, Block>();

  constructor(program: Program) {
    this.program = program;
  }

  expand(fn: IrFunction): void {
    this.blocks.clear();
    const isCheck = ({ op }: Instruction): boolean => op === "check" || isChecked(op);
    const checking = fn.blocks.filter((block) => block.instructions.some(isCheck));
    for (const first of checking) {
      const { instructions } = first;
      let block = first;
      block.instructions = [];
      for (const instruction of instructions) {
        if (isCheck(instruction)) block = this.expandCheck(fn, block, instruction);
        else block.instructions.push(instruction);
      }
    }
    if (checking.length > 0) tidy(fn);
  }

  /** Ends the block with the test, and gives the block in which to go on. */
  private expandCheck(fn: IrFunction, block: Block, check: Instruction): Block {
    const next = check.edges[0]?.to ?? fn.newBlock();
    const failure =
      check.immediate === SILENT_REASON ? check.edges[1] : new Edge(block, this.failureBlock(fn, check), []);
    failure.to.cold = true;
    const edges = [new Edge(block, next, []), failure];
    const cursor = new Cursor(fn);
    cursor.position = check.position;
    cursor.output = block.instructions;
    const { op, type, args } = check;
    let terminator: Instruction;
    if (!isChecked(op)) terminator = cursor.make("branch", "void", args);
    else if (op === "checkedMul" && type === "i64") {
      this.productFits ??= buildProductFits(this.program);
      terminator = cursor.make("branch", "void", [...cursor.call(this.productFits, args).results]);
      check.replacement = cursor.mul(args[0], args[1]);
    } else {
      terminator = cursor.make(OVERFLOW_TERMINATORS[op], type, args);
      check.replacement = terminator;
    }
    terminator.edges = edges;
    cursor.place(terminator);
    return next;
  }

  private failureBlock(fn: IrFunction, check: Instruction): Block {
    const location = this.program.module.locate(check.position);
    const file = location?.file.replace(/^.*[\\/]/, "") ?? "";
    const line = location?.line ?? 0;
    const handler: Edge | null = check.edges[1] ?? null;
    const stub = this.stubFor(handler === null ? CHECK_FAILED : SET_CHECK_FAILURE, check.immediate, file);
    const key = `${stub.name} ${handler?.to.id} ${handler?.args.map((value) => value.id)}`;
    const newColdBlock = (build: (cursor: Cursor, block: Block) => Edge | null): Block => {
      const block = fn.newBlock();
      const cursor = new Cursor(fn);
      cursor.position = check.position;
      const edge = build(cursor, block);
      cursor.place(edge === null ? cursor.make("unreachable", "void", []) : makeJump(fn, edge));
      block.instructions = cursor.output;
      block.cold = true;
      return block;
    };
    const report = (cursor: Cursor, block: Block, lineValue: Value): Edge | null => {
      cursor.call(stub, [lineValue]);
      return handler && new Edge(block, handler.to, [...handler.args]);
    };
    // Unoptimised code keeps a call for each line, so that a debugger's backtrace shows the right one.
    return cached(this.blocks, `${key} ${line}`, () =>
      newColdBlock((cursor, block) => {
        if (this.program.level === "O0") return report(cursor, block, fn.i32(line));
        const shared = cached(this.blocks, key, () =>
          newColdBlock((inner, target) => report(inner, target, fn.addParameter(target, "i32"))),
        );
        return new Edge(block, shared, [fn.i32(line)]);
      }),
    );
  }

  private stubFor(routineName: string, reason: number, file: string): IrFunction {
    return cached(this.stubs, `${routineName} ${reason} ${file}`, () => {
      const { module } = this.program;
      const routine = this.program.routine(routineName);
      const noReturn = routineName === CHECK_FAILED;
      const stub = module.addFunction(`${routineName}.${reason}`, makeSignature(["i32"], [], { noReturn }));
      const build = new Builder(stub);
      const name = module.stringData(`${Buffer.from(file).toString("latin1")}\0`);
      build.call(routine, [build.i32(reason), build.addressOf(name), build.parameters[0]]);
      if (noReturn) build.unreachable();
      else build.return();
      stub.mayRaise = noReturn;
      stub.cold = true;
      tidy(stub);
      return stub;
    });
  }
}

/** Gives the stubs that it made. */
export function expandChecks(program: Program): IrFunction[] {
  const expander = new CheckExpander(program);
  for (const fn of program.bodies) expander.expand(fn);
  return [...expander.stubs.values()];
}
