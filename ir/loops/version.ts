// Covers the checks of a counted loop by one test before it.
//
// A value that is linear in the loop's counters moves one way, so a check of it that passes in the first iteration
// and in the last passes in all. Those two are tried out before the loop, by checks that report nothing. If they pass,
// the loop runs without the checks. If not, a cold copy runs that has them all, and fails exactly where it should.
import { costOf, costOfBlocks } from "../analysis/cost.ts";
import type { Loop } from "../analysis/loops.ts";
import { Builder, UNCHECKED } from "../build/builder.ts";
import { factorOf, isDifference, isExact, isSum } from "../build/simplify-arithmetic.ts";
import { Cloner } from "../edit/clone.ts";
import { isolateRegions, isSelfContained } from "../edit/regions.ts";
import { makeJump, remove, tidy } from "../edit/tidy.ts";
import { Edge, type Instruction, int32Of, SILENT_REASON, type Value } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { isChecked, isIntegerComparison } from "../model/opcodes.ts";
import { promoteSlots } from "../passes/promote.ts";
import type { Program } from "../program/program.ts";
import { asCounted, type CountedLoop, type Counter, countersOf, tripCountOf } from "./counted.ts";
import { entryOf, type ShapedLoops, shapeLoops } from "./shape.ts";

const LARGEST_LOOP = 100;
const FEWEST_TRIPS = 4;
/** The checks must be at least this part of the loop. */
const LEAST_SHARE = 1 / 8;

type End = "first" | "last";

class Versioner {
  private readonly loops: ShapedLoops;
  readonly loop: Loop;
  private readonly counted: CountedLoop;
  private readonly counters: Counter[];
  /** The change of a value in each iteration: NaN if it is linear at an unknown rate, and null if it is not linear. */
  private readonly slopes = new Map<Value, number | null>();
  /** Linear only if they overflow at neither end. */
  private readonly mayWrap = new Set<Value>();
  private readonly atEnds = { first: new Map<Value, Value>(), last: new Map<Value, Value>() };
  readonly checks: Instruction[];

  constructor(loops: ShapedLoops, loop: Loop, counted: CountedLoop) {
    this.loops = loops;
    this.loop = loop;
    this.counted = counted;
    this.counters = countersOf(loop).filter(
      (each) => each.parameter === counted.counter.parameter || isExact(each.next),
    );
    for (const { parameter, step } of this.counters) this.slopes.set(parameter, step);
    const onEveryWay = loop.blocks.filter((block) => loops.dominators.dominates(block, counted.backEdge.from));
    this.checks = onEveryWay.flatMap((block) => block.instructions.filter((each) => this.endsFor(each).length > 0));
  }

  apply(fn: IrFunction): void {
    const cloner = new Cloner(fn, fn);
    cloner.copy(this.loop.blocks);
    const entry = entryOf(this.loop);
    const slow = fn.newBlock();
    slow.instructions.push(makeJump(fn, new Edge(slow, cloner.blockFor(this.loop.header), [...entry.args])));
    entry.from.instructions.pop();
    const build = new Builder(fn, entry.from);
    build.position = this.checks[0].position;
    build.handler = slow;
    this.findEnds(build);
    for (const check of this.checks) {
      for (const end of this.endsFor(check)) {
        if (check.op === "check") build.check(this.valueAt(build, check.args[0], end), SILENT_REASON);
        else this.valueAt(build, check, end);
      }
    }
    build.jump(this.loop.header, entry.args);
    for (const check of this.checks) {
      if (!isChecked(check.op)) remove(check);
      else {
        check.op = UNCHECKED[check.op];
        check.immediate = 0;
        check.exact = true;
        if (check.edges.length > 0) check.block?.instructions.push(makeJump(fn, check.edges[0]));
        check.edges = [];
      }
    }
  }

  /** The iterations in which a check must be tried. None if it cannot be covered. */
  private endsFor(check: Instruction): End[] {
    if (isChecked(check.op)) return this.slopeOf(check) === null ? [] : ["first", "last"];
    if (check.op !== "check") return [];
    const [condition] = check.args;
    if (this.isInvariant(condition)) return ["first"];
    const { op, args } = condition;
    const [left, right] = isIntegerComparison(op) ? args.map((value) => this.slopeOf(value)) : [null, null];
    if (left === null || right === null) return [];
    if (left === 0 && right === 0) return ["first"];
    const isRange = (op === "ule" || op === "ult") && (int32Of(args[1]) ?? -1) >= 0;
    if (isRange) return ["first", "last"];
    if (op !== "lt" && op !== "le" && op !== "gt" && op !== "ge") return [];
    const towardsFailure = op === "lt" || op === "le" ? left - right : right - left;
    return Number.isNaN(towardsFailure) || args.some((value) => this.mayWrap.has(value))
      ? ["first", "last"]
      : [towardsFailure > 0 ? "last" : "first"];
  }

  private isInvariant(value: Value): boolean {
    return this.loops.forest.isInvariant(this.loop, value);
  }

  private slopeOf(value: Value): number | null {
    if (this.isInvariant(value)) return 0;
    if (!this.slopes.has(value)) {
      const isArithmetic = isSum(value) || isDifference(value) || ["mul", "checkedMul", "shl"].includes(value.op);
      this.slopes.set(value, isArithmetic ? this.slopeOfOperation(value) : null);
      if (!isExact(value) || value.args.some((operand) => this.mayWrap.has(operand))) this.mayWrap.add(value);
    }
    return this.slopes.get(value) ?? null;
  }

  private slopeOfOperation(value: Value): number | null {
    if (value.type !== "i32" || value.args.length !== 2) return null;
    const [left, right] = value.args.map((operand) => this.slopeOf(operand));
    if (left === null || right === null) return null;
    if (isSum(value) || isDifference(value)) return isSum(value) ? left + right : left - right;
    const factor = factorOf(value);
    if (factor !== null) return factor < 2n ** 31n ? left * Number(factor) : null;
    if (value.op === "shl" || (left !== 0 && right !== 0)) return null;
    return left === 0 && right === 0 ? 0 : Number.NaN;
  }

  /** The main counter steps by one, so it is enough that it starts no further than it ends. */
  private findEnds(build: Builder): void {
    const { counter, op, testsNext, limit } = this.counted;
    const { start, step } = counter;
    const beyond = Number(op === "le" || op === "ge") - Number(testsNext);
    const last = build.checked("checkedAdd", limit, beyond * step, SILENT_REASON);
    if (op === "le" || op === "ge") build.checked("checkedAdd", limit, step, SILENT_REASON);
    build.check(build.compare(step > 0 ? "le" : "ge", start, last), SILENT_REASON);
    for (const each of this.counters) this.atEnds.first.set(each.parameter, each.start);
    this.atEnds.last.set(counter.parameter, last);
  }

  private valueAt(build: Builder, value: Value, end: End): Value {
    if (this.isInvariant(value)) return value;
    const known = this.atEnds[end].get(value) ?? this.evaluate(build, value, end);
    this.atEnds[end].set(value, known);
    return known;
  }

  private evaluate(build: Builder, value: Value, end: End): Value {
    const other = this.counters.find(({ parameter }) => parameter === value);
    if (other !== undefined) {
      const { parameter, start, step } = this.counted.counter;
      const travelled = build.checked("checkedSub", this.valueAt(build, parameter, "last"), start, SILENT_REASON);
      const moved = build.checked("checkedMul", travelled, other.step * step, SILENT_REASON);
      return build.checked("checkedAdd", other.start, moved, SILENT_REASON);
    }
    const [left, right] = value.args.map((operand) => this.valueAt(build, operand, end));
    if (isIntegerComparison(value.op)) return build.compare(value.op, left, right);
    const op = isSum(value) ? "checkedAdd" : isDifference(value) ? "checkedSub" : "checkedMul";
    return build.checked(op, left, factorOf(value) ?? right, SILENT_REASON);
  }
}

function planFor(loops: ShapedLoops, loop: Loop): Versioner[] {
  const cost = costOfBlocks(loop.blocks);
  const counted = loop.isInnermost && !loop.header.cold && cost <= LARGEST_LOOP ? asCounted(loops.forest, loop) : null;
  if (counted === null || !isCopyable(loop) || (tripCountOf(counted) ?? FEWEST_TRIPS) < FEWEST_TRIPS) return [];
  const { step } = counted.counter;
  if (Math.abs(step) !== 1 || !(step > 0 ? ["ne", "lt", "le"] : ["ne", "gt", "ge"]).includes(counted.op)) return [];
  const versioner = new Versioner(loops, loop, counted);
  const saved = versioner.checks.reduce((sum, check) => sum + costOf(check), 0);
  return saved > 0 && saved >= cost * LEAST_SHARE ? [versioner] : [];
}

export function isCopyable({ blocks }: Loop): boolean {
  return isSelfContained(blocks) && blocks.every((block) => block.instructions.every(({ op }) => op !== "assembly"));
}

/** Tells whether anything changed. */
export function versionLoops(fn: IrFunction, program: Program): boolean {
  const loops = shapeLoops(fn);
  const chosen = loops.forest.loops.flatMap((loop) => planFor(loops, loop)).map(({ loop }) => loop);
  if (chosen.length === 0) return false;
  isolateRegions(
    fn,
    chosen.map(({ blocks }) => blocks),
  );
  // Isolation may have put a load from a slot in the place of a value, so the plans are made again.
  for (const versioner of chosen.flatMap((loop) => planFor(loops, loop))) versioner.apply(fn);
  tidy(fn);
  promoteSlots(fn, program);
  return true;
}
