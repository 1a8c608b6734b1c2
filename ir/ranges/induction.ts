// What holds of a loop's parameters on every iteration, by induction from the way in.
import type { Dominators } from "../analysis/dominators.ts";
import type { Loop, LoopForest } from "../analysis/loops.ts";
import { addendOf, isDifference, isExact, isSum } from "../build/simplify-arithmetic.ts";
import { current } from "../edit/tidy.ts";
import type { Edge, Value } from "../model/instruction.ts";
import { type IntegerComparison, isIntegerComparison, NEGATED, SWAPPED } from "../model/opcodes.ts";
import type { Facts } from "./facts.ts";
import { isInteger, limitsOf } from "./interval.ts";
import { combine, difference } from "./linear.ts";

const GUARDS_SOUGHT = 12;

/** `left op right`, where `right` does not change in the loop. */
interface Guard {
  readonly op: IntegerComparison;
  readonly left: Value;
  readonly right: Value;
}

/** Which ways a parameter may move from one iteration to the next. */
interface Drift {
  readonly rises: boolean;
  readonly falls: boolean;
}

export class Induction {
  private readonly facts: Facts;
  private readonly dominators: Dominators;
  private readonly loops: LoopForest;

  constructor(facts: Facts, dominators: Dominators, loops: LoopForest) {
    this.facts = facts;
    this.dominators = dominators;
    this.loops = loops;
  }

  /** Call it at the header, with the facts that hold on the loop's only way in. */
  learn(loop: Loop, entry: Edge): void {
    const guards = loop.backEdges.map((edge) => this.guardsOf(loop, edge));
    const counters: { parameter: Value; start: Value; step: number }[] = [];
    loop.header.parameters.forEach((parameter, index) => {
      if (!isInteger(parameter)) return;
      const start = current(entry.args[index]);
      const nexts = loop.backEdges.map((edge) => current(edge.args[index]));
      const step = nexts.every((next) => next === nexts[0]) ? stepOf(nexts[0], parameter) : null;
      for (const guard of guards[0]) {
        const holdsOnAll = guards.every((others) => others.some((other) => isSameGuard(guard, other)));
        if (holdsOnAll && nexts.every((next) => next === nexts[0]))
          this.learnBound(parameter, start, nexts[0], step, guard);
      }
      const drift = this.driftOf(loop, nexts, parameter);
      if (!drift.falls) this.facts.order(start, parameter, 0);
      if (!drift.rises) this.facts.order(parameter, start, 0);
      if (step !== null && isExact(nexts[0])) counters.push({ parameter, start, step });
    });
    // Counters that step together keep their distance.
    const travelled = ({ parameter, start }: (typeof counters)[0]) =>
      difference(this.facts.formOf(parameter), this.facts.formOf(start));
    for (const other of counters.slice(1, 4)) {
      const [a, b] = [travelled(counters[0]), travelled(other)];
      for (const sign of [1, -1])
        this.facts.relate(a && b && combine(a, sign * other.step, b, -sign * counters[0].step));
    }
  }

  /** The comparisons with an invariant that are true whenever the back edge is taken. */
  private guardsOf(loop: Loop, backEdge: Edge): Guard[] {
    const guards: Guard[] = [];
    const note = (condition: Value, holds: boolean): void => {
      if (!isIntegerComparison(condition.op)) return;
      const op = holds ? condition.op : NEGATED[condition.op];
      const [left, right] = condition.args.map(current);
      if (this.loops.isInvariant(loop, right)) guards.push({ op, left, right });
      else if (this.loops.isInvariant(loop, left))
        guards.push({ op: SWAPPED[op] as IntegerComparison, left: right, right: left });
    };
    let edge: Edge | null = backEdge;
    let block = backEdge.from;
    for (let count = 0; count < GUARDS_SOUGHT; count++) {
      const terminator = edge?.from.terminator;
      if (terminator?.op === "branch") note(current(terminator.args[0]), edge === terminator.edges[0]);
      if (block === loop.header) break;
      edge = block.predecessors.length === 1 ? block.predecessors[0] : null;
      block = this.dominators.parentOf(block);
    }
    return guards;
  }

  private learnBound(
    parameter: Value,
    start: Value,
    next: Value,
    step: number | null,
    { op, left, right }: Guard,
  ): void {
    const { facts } = this;
    const testsNext = left === next;
    if (!testsNext && (left !== parameter || step === null)) return;
    const isUnit = step === 1 || step === -1;
    const isUpper = op === "ne" ? step === 1 : op === "lt" || op === "le" || op === "ult" || op === "ule";
    const isStrict = op === "ne" || op === "lt" || op === "gt" || op === "ult";
    if (op === "eq" || op === "ugt" || op === "uge" || (op === "ne" && !isUnit)) return;
    if ((op === "ult" || op === "ule") && !facts.isNatural(right)) return;
    const cannotWrap = isStrict && isUnit && isUpper === (step === 1);
    if (!testsNext && !cannotWrap && !isExact(next)) return;
    // How far inside the bound the next value is. For `ne` that rests on the present value being so too.
    const margin = Number(isStrict) - (testsNext ? 0 : (step ?? 0) * (isUpper ? 1 : -1));
    const holdsAtStart = (kept: number): boolean =>
      isUpper ? facts.isOrdered(start, right, kept) : facts.isOrdered(right, start, kept);
    const kept = holdsAtStart(margin) ? margin : op !== "ne" && holdsAtStart(margin - 1) ? margin - 1 : null;
    if (kept === null) return;
    if (isUpper) facts.order(parameter, right, kept);
    else facts.order(right, parameter, kept);
    if (isUnit && isUpper === (step === 1) && (kept > 0 || (cannotWrap && !testsNext))) {
      if (isUpper) facts.order(start, parameter, 0);
      else facts.order(parameter, start, 0);
    }
  }

  /** Follows the next values back to the parameter, through exact steps and the joins of this loop and inner ones. */
  private driftOf(loop: Loop, nexts: readonly Value[], parameter: Value): Drift {
    const drift = { rises: false, falls: false };
    const seen = new Set([parameter]);
    const work = [...nexts];
    for (let value = work.pop(); value !== undefined; value = work.pop()) {
      if (seen.has(value)) continue;
      seen.add(value);
      const { block, args } = value;
      if (seen.size > 32 || this.loops.isInvariant(loop, value)) return { rises: true, falls: true };
      if (value.op === "parameter" && block !== null && block !== loop.header) {
        const index = block.parameters.indexOf(value);
        for (const edge of block.predecessors) work.push(current(edge.args[index]));
      } else if (value.op === "select") work.push(current(args[1]), current(args[2]));
      else if (isExact(value) && (isSum(value) || isDifference(value))) {
        const amount = current(args[1]);
        const isInvariant = this.loops.isInvariant(loop, amount);
        const { low, high } = isInvariant ? this.facts.intervalOf(amount) : (amount.bounds ?? limitsOf(amount));
        drift.rises ||= isSum(value) ? high > 0 : low < 0;
        drift.falls ||= isSum(value) ? low < 0 : high > 0;
        work.push(current(args[0]));
      } else return { rises: true, falls: true };
    }
    return drift;
  }
}

const isSameGuard = (a: Guard, b: Guard): boolean => a.op === b.op && a.left === b.left && a.right === b.right;

/** The constant by which `next` exceeds the parameter, or null. */
export function stepOf(next: Value, parameter: Value): number | null {
  const step = next.args[0] === parameter ? addendOf(next) : null;
  return step !== null && step > -(2n ** 31n) && step < 2n ** 31n ? Number(step) : null;
}
