// Makes the addresses in loops cheap. The invariant part of each is summed before the loop. One that is linear in a
// counter becomes a pointer that steps along, and a counter that is then left only to end the loop gives way to such
// a pointer, or counts down to zero.
import type { Loop, LoopForest } from "../analysis/loops.ts";
import { factorOf, isDifference, isSum } from "../build/simplify-arithmetic.ts";
import { Cursor, emitAtEnd, rewriteBlock } from "../edit/cursor.ts";
import { countUses, tidy } from "../edit/tidy.ts";
import { accessOf, type Instruction, int32Of, type Value } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import type { Program } from "../program/program.ts";
import { asCounted, type CountedLoop, type Counter, countersOf, tripCountOf } from "./counted.ts";
import { entryOf, type ShapedLoops, shapeLoops } from "./shape.ts";
import { copiesFor, type Unrolling, unrollAll } from "./unroll.ts";

const MOST_POINTERS = 4;
const FEWEST_TRIPS_WITH_REMAINDER = 16;
const DEPTH = 6;

const isProduct = ({ op }: Value): boolean => op === "mul" || op === "checkedMul" || op === "shl";

/** The loads and stores of the loop's own blocks, by their address, where that varies. */
function accessesIn(forest: LoopForest, loop: Loop): Map<Value, Instruction[]> {
  const accesses = new Map<Value, Instruction[]>();
  for (const block of loop.blocks) {
    if (forest.loopOf(block) !== loop) continue;
    for (const access of block.instructions) {
      const [address] = access.args;
      if (access.access === null || forest.isInvariant(loop, address)) continue;
      if (accesses.get(address)?.push(access) === undefined) accesses.set(address, [access]);
    }
  }
  return accesses;
}

/** Whether the processor can add a scaled index to a base as part of these accesses. */
const suitsIndexing = (accesses: readonly Instruction[]): boolean =>
  accesses.every(
    (access) => access.immediate === accesses[0].immediate && !["f32", "f64", "i64"].includes(accessOf(access).kind),
  );

class Regrouper {
  private readonly forest: LoopForest;
  private readonly loop: Loop;
  private readonly uses: Int32Array;

  constructor(forest: LoopForest, loop: Loop, uses: Int32Array) {
    this.forest = forest;
    this.loop = loop;
    this.uses = uses;
  }

  /** Tells whether anything changed. */
  run(fn: IrFunction): boolean {
    const cursor = new Cursor(fn);
    const plans = new Map<Instruction, { address: Value; base: Value; taken: number }>();
    for (const [address, accesses] of accessesIn(this.forest, this.loop)) {
      const taken = suitsIndexing(accesses) ? accesses[0].immediate : 0;
      const count = this.invariantTerms(address, DEPTH);
      if (count === 0 || count + Number(taken !== 0) < 2) continue;
      const base = emitAtEnd(fn, entryOf(this.loop).from, (before) =>
        before.add(this.part(before, address, true, DEPTH), taken),
      );
      for (const access of accesses) plans.set(access, { address, base, taken });
    }
    for (const block of plans.size === 0 ? [] : this.loop.blocks) {
      rewriteBlock(cursor, block, (access) => {
        const plan = plans.get(access);
        if (plan === undefined) return;
        access.args[0] = cursor.add(plan.base, this.part(cursor, plan.address, false, DEPTH));
        access.immediate -= plan.taken;
      });
    }
    return plans.size > 0;
  }

  private isLinear(value: Value, depth: number): boolean {
    if (depth === 0 || !(isSum(value) || isDifference(value) || factorOf(value) !== null)) return false;
    // Taking apart a sum that is needed anyway only keeps its operands alive.
    return (
      depth === DEPTH ||
      isProduct(value) ||
      (this.uses[value.id] ?? 1) === 1 ||
      value.args.some(({ op }) => op === "parameter")
    );
  }

  private invariantTerms(value: Value, depth: number): number {
    if (this.forest.isInvariant(this.loop, value)) return 1;
    if (!this.isLinear(value, depth)) return 0;
    return (
      this.invariantTerms(value.args[0], depth - 1) +
      (isProduct(value) ? 0 : this.invariantTerms(value.args[1], depth - 1))
    );
  }

  private part(cursor: Cursor, value: Value, invariant: boolean, depth: number): Value {
    if (this.forest.isInvariant(this.loop, value)) return invariant ? value : cursor.i32(0);
    if (this.invariantTerms(value, depth) === 0) return invariant ? cursor.i32(0) : value;
    const left = this.part(cursor, value.args[0], invariant, depth - 1);
    if (isProduct(value)) return cursor.mul(left, factorOf(value) ?? 1);
    return cursor.binary(isSum(value) ? "add" : "sub", left, this.part(cursor, value.args[1], invariant, depth - 1));
  }
}

export function regroupAddresses(fn: IrFunction): boolean {
  const { forest } = shapeLoops(fn);
  const uses = countUses(fn);
  return forest.loops.filter((loop) => !loop.header.cold && new Regrouper(forest, loop, uses).run(fn)).length > 0;
}

/** The loop goes on while `next` differs from `end`. */
interface Test {
  readonly next: Value;
  readonly end: Value;
  readonly step: number;
  /** The number of iterations, modulo 2**32, if it can be told. */
  readonly count: Value | null;
}

class Reducer {
  private test: Test | null = null;
  private readonly fn: IrFunction;
  private readonly loops: ShapedLoops;
  private readonly loop: Loop;
  private readonly counters: Counter[];
  private readonly counted: CountedLoop | null;
  private readonly pointers: (Counter & { readonly isSure: boolean })[] = [];

  constructor(fn: IrFunction, loops: ShapedLoops, loop: Loop) {
    this.fn = fn;
    this.loops = loops;
    this.loop = loop;
    this.counters = countersOf(loop);
    this.counted = asCounted(loops.forest, loop);
  }

  run(uses: Int32Array, isForSpeed: boolean): void {
    const { counted, loop } = this;
    const linear = [...accessesIn(this.loops.forest, loop)].filter(
      ([address]) => address.op !== "parameter" && this.isLinear(address, DEPTH),
    );
    const endsExactly = counted !== null && (counted.op === "ne" || tripCountOf(counted) !== null);
    const fewEnough = linear.length <= (isForSpeed ? MOST_POINTERS : 1);
    const freesCounter =
      endsExactly &&
      fewEnough &&
      this.isOnlyForAddresses(
        counted,
        linear.flatMap(([, each]) => each),
        uses,
      );
    const chosen = freesCounter
      ? linear
      : linear.filter(([address, accesses]) => isForSpeed && !this.isIndexed(address, accesses));
    for (const [address, accesses] of chosen.slice(0, MOST_POINTERS)) this.makePointer(address, accesses);
    if (counted !== null && endsExactly) this.replaceTest(counted, freesCounter);
  }

  private isInvariant(value: Value): boolean {
    return this.loops.forest.isInvariant(this.loop, value);
  }

  private isLinear(value: Value, depth: number): boolean {
    if (this.isInvariant(value) || this.counters.some(({ parameter }) => parameter === value)) return true;
    if (depth === 0 || !(isSum(value) || isDifference(value) || isProduct(value))) return false;
    const [left, right] = value.args;
    if (isProduct(value) && !this.isInvariant(right) && (value.op === "shl" || !this.isInvariant(left))) return false;
    return this.isLinear(left, depth - 1) && this.isLinear(right, depth - 1);
  }

  private isIndexed({ op, args }: Value, accesses: readonly Instruction[]): boolean {
    const index = args.find((operand) => !this.isInvariant(operand));
    if (op !== "add" || index === undefined || !args.some((operand) => this.isInvariant(operand))) return false;
    const scaled = index.op === "shl" && (int32Of(index.args[1]) ?? 4) <= 3 ? index.args[0] : index;
    const isCounter = this.counters.some(({ parameter, next }) => scaled === parameter || scaled === next);
    return isCounter && (accesses.length > 2 || (suitsIndexing(accesses) && accesses[0].immediate === 0));
  }

  /** Whether the counter would die with these accesses' addresses and the test. */
  private isOnlyForAddresses(
    { counter, backEdge }: CountedLoop,
    accesses: readonly Instruction[],
    uses: Int32Array,
  ): boolean {
    const released = new Map<Value, number>();
    const release = (value: Value): void => {
      released.set(value, (released.get(value) ?? 0) + 1);
      const dies = released.get(value) === uses[value.id] && !this.isInvariant(value) && value.op !== "parameter";
      if (dies && value.immediate === 0 && !value.op.startsWith("checked")) value.args.forEach(release);
    };
    for (const value of [backEdge.from.terminator.args[0], counter.next, ...accesses.map(({ args }) => args[0])])
      release(value);
    return released.get(counter.parameter) === uses[counter.parameter.id];
  }

  /** The value in the first iteration, or else its change in each. */
  private evaluate(cursor: Cursor, value: Value, wanted: "start" | "step"): Value {
    if (this.isInvariant(value)) return wanted === "start" ? value : cursor.i32(0);
    const counter = this.counters.find(({ parameter }) => parameter === value);
    if (counter !== undefined) return wanted === "start" ? counter.start : cursor.i32(counter.step);
    const [left, right] = value.args.map((operand) =>
      isProduct(value) && this.isInvariant(operand) ? operand : this.evaluate(cursor, operand, wanted),
    );
    return cursor.binary(
      isSum(value) ? "add" : isDifference(value) ? "sub" : value.op === "shl" ? "shl" : "mul",
      left,
      right,
    );
  }

  private addCounter(start: Value, step: Value): { parameter: Value; next: Value } {
    const { fn, loop } = this;
    const parameter = fn.addParameter(loop.header, "i32");
    const [backEdge] = loop.backEdges;
    const next = emitAtEnd(fn, backEdge.from, (cursor) => cursor.add(parameter, step));
    entryOf(loop).args.push(start);
    backEdge.args.push(next);
    return { parameter, next };
  }

  private makePointer(address: Value, accesses: readonly Instruction[]): void {
    const bias = Math.min(...accesses.map(({ immediate }) => immediate));
    const [start, stride] = emitAtEnd(this.fn, entryOf(this.loop).from, (cursor) => [
      cursor.add(this.evaluate(cursor, address, "start"), bias),
      this.evaluate(cursor, address, "step"),
    ]);
    const { parameter, next } = this.addCounter(start, stride);
    for (const access of accesses) {
      access.args[0] = parameter;
      access.immediate -= bias;
      access.operandBounds = [];
    }
    const latch = this.loop.backEdges[0].from;
    const isSure = accesses.some(({ block }) => block !== null && this.loops.dominators.dominates(block, latch));
    const step = int32Of(stride) ?? 0;
    if (step !== 0) this.pointers.push({ parameter, start, next, step, isSure });
  }

  /** A pointer can stand for the counter if it cannot come round to its last value early. */
  private canEndLoop({ counter }: CountedLoop, step: number, isSure: boolean): boolean {
    const { bounds } = counter.parameter;
    if (Math.abs(step) === 1 || (bounds !== null && (bounds.high - bounds.low + 1) * Math.abs(step) < 2 ** 32))
      return true;
    const mayRaise = this.loop.blocks.some((block) =>
      block.instructions.some(({ op }) => op === "call" || op.startsWith("check")),
    );
    return isSure && !mayRaise && this.loops.forest.exitsOf(this.loop).length === 1;
  }

  /** Leaves a test of a next value for inequality, so that no old value outlives its step. */
  private replaceTest(counted: CountedLoop, freesCounter: boolean): void {
    const { counter, backEdge, exit, testsNext, limit } = counted;
    const trips = tripCountOf(counted);
    const pointer = this.pointers.find(({ step, isSure }) => this.canEndLoop(counted, step, isSure));
    const test = emitAtEnd(this.fn, entryOf(this.loop).from, (cursor): Test => {
      const { start, step, next } = counter;
      const stop = trips === null ? cursor.add(limit, testsNext ? 0 : step) : cursor.add(start, trips * step);
      const counting = Math.abs(step) === 1 ? cursor.mul(cursor.sub(stop, start), step) : null;
      const count = trips === null ? counting : cursor.i32(trips);
      if (!freesCounter || count === null) return { next, end: stop, step, count };
      if (pointer !== undefined)
        return { ...pointer, end: cursor.add(pointer.start, cursor.mul(count, pointer.step)), count };
      return { next: this.addCounter(count, cursor.i32(-1)).next, end: cursor.i32(0), step: -1, count };
    });
    // The step after the last iteration is now looked at, and it may wrap.
    if (!testsNext && test.next === counter.next) test.next.exact = false;
    const { terminator } = backEdge.from;
    terminator.args[0] = emitAtEnd(this.fn, backEdge.from, (cursor) =>
      cursor.place(cursor.make("ne", "i32", [test.next, test.end])),
    );
    terminator.edges = [backEdge, exit];
    this.test = test;
  }

  /** Call it after `run`. */
  planUnrolling(most: number): Unrolling | null {
    const { fn, loop, counted, test } = this;
    if (counted === null || !test?.count) return null;
    const { count, end, step } = test;
    const trips = tripCountOf(counted);
    let copies = most;
    while (trips !== null && trips % copies !== 0) copies--;
    if (trips !== null && copies > 1) return { loop, copies, counted, isFull: false };
    const bounds = counted.counter.parameter.bounds;
    if (
      most < 4 ||
      (trips ?? (bounds === null ? Infinity : bounds.high - bounds.low + 1)) < FEWEST_TRIPS_WITH_REMAINDER
    )
      return null;
    const preheader = entryOf(loop).from;
    const remainder = emitAtEnd(fn, preheader, (cursor) => {
      const leftOver = cursor.and(count, most - 1);
      const isShort = cursor.compare("ult", cursor.sub(count, 1), most - 1);
      return { isShort, leftOver, earlyEnd: cursor.sub(end, cursor.mul(leftOver, step)) };
    });
    const isLocal = Object.values(remainder).every(({ block }) => block === null || block === preheader);
    return isLocal ? { loop, copies: most, counted, isFull: false, remainder } : null;
  }
}

/** Also unrolls the loops whose count is known before they start. */
export function reduceStrength(fn: IrFunction, program: Program): void {
  const loops = shapeLoops(fn);
  const uses = countUses(fn);
  const unrollings = loops.forest.loops.flatMap((loop) => {
    if (loop.backEdges.length > 1 || loop.backEdges[0].from.terminator.edges.length > 2) return [];
    const reducer = new Reducer(fn, loops, loop);
    const counted = asCounted(loops.forest, loop);
    const copies = counted === null ? 1 : copiesFor(fn, program, loop, tripCountOf(counted));
    reducer.run(uses, program.levelOf(fn) === "O2" && loop.isInnermost && !loop.header.cold);
    return reducer.planUnrolling(copies) ?? [];
  });
  if (!unrollAll(fn, program, unrollings)) tidy(fn);
}
