// What is known about integers at one point of a walk down the dominator tree, and what follows from it.
//
// Each value has an interval. Relations between values are linear forms known not to be positive, filed under the
// values that they mention. To prove that a form is not positive, the prover eliminates one of its values with a
// relation, as in Fourier's method, a few times at most, and then judges by intervals. All is undone on the way up.

import { addendOf, factorOf, isDifference, isExact, isSum } from "../build/simplify-arithmetic.ts";
import { isRealAddress, isUnsignedComparison } from "../build/simplify-comparison.ts";
import { current } from "../edit/tidy.ts";
import type { Interval, Value } from "../model/instruction.ts";
import { type IntegerComparison, isIntegerComparison, NEGATED, SWAPPED } from "../model/opcodes.ts";
import { fitsIn, INT32, intersect, intervalOfConstant, limitsOf, outward, roundDown, roundUp } from "./interval.ts";
import { atom, combine, difference, type Form, factorIn, plus, scaled, ZERO } from "./linear.ts";

const ELIMINATIONS = 3;
const STEPS = 40;
const RELATIONS_TRIED = 12;
/** How far what is learnt of a value is carried back, through operands and the conditions of selects. */
const DEEPEST_OPERAND = 4;
const SUMMABLE = 2 ** 37;

const SIGNED = { ult: "lt", ule: "le", ugt: "gt", uge: "ge" } as const;
const asSigned = (op: IntegerComparison): IntegerComparison => (op in SIGNED ? SIGNED[op as keyof typeof SIGNED] : op);

type Undo =
  | { readonly of: "interval"; readonly id: number; readonly before: Interval | undefined }
  | { readonly of: "relation" | "nonZero"; readonly id: number };

export class Facts {
  private readonly intervals: (Interval | undefined)[];
  private readonly forms: (Form | undefined)[];
  private readonly relations: (Form[] | undefined)[];
  private readonly nonZero = new Set<number>();
  private readonly trail: Undo[] = [];
  private steps = 0;
  private operandDepth = 0;

  constructor(valueCount: number) {
    this.intervals = new Array(valueCount);
    this.forms = new Array(valueCount);
    this.relations = new Array(valueCount);
  }

  mark(): number {
    return this.trail.length;
  }

  undoTo(mark: number): void {
    while (this.trail.length > mark) {
      const undo = this.trail.pop();
      if (undo?.of === "interval") this.intervals[undo.id] = undo.before;
      else if (undo?.of === "relation") this.relations[undo.id]?.pop();
      else if (undo !== undefined) this.nonZero.delete(undo.id);
    }
  }

  /** Gives a new value its interval, which holds wherever it is available. */
  define(value: Value, interval: Interval): void {
    this.intervals[value.id] = interval.low <= interval.high ? interval : limitsOf(value);
  }

  /** It takes in what has been learnt, since the value was defined, about the values that it is a sum of. */
  intervalOf(value: Value): Interval {
    const own = this.ownInterval(value);
    if (!isExact(value) && value.op !== "widenSigned") return own;
    const form = this.formOf(value);
    const [low, high] = [-this.highest(form, -1), this.highest(form, 1)];
    if (low <= own.low && high >= own.high) return own;
    return low <= own.high && high >= own.low && low <= high ? intersect(own, { low, high }) : own;
  }

  formOf(value: Value): Form {
    if (value.op === "const") {
      const { low, high } = intervalOfConstant(value);
      return low === high && Math.abs(low) < SUMMABLE ? plus(ZERO, low) : atom(value);
    }
    const form =
      this.forms[value.id] ??
      (isExact(value) || value.op === "widenSigned" ? this.unwrappedForm(value) : null) ??
      atom(value);
    this.forms[value.id] = form;
    return form;
  }

  /** The mathematical result of a linear operation, whether or not it fits. */
  unwrappedForm(value: Value): Form | null {
    const { op, args } = value;
    const left = this.formOf(args[0]);
    if (isSum(value) || isDifference(value)) return combine(left, 1, this.formOf(args[1]), isSum(value) ? 1 : -1);
    if (op === "widenSigned" || op === "widenUnsigned" || op === "low") return left;
    const factor = factorOf(value);
    return factor === null ? null : scaled(left, Number(factor));
  }

  narrow(value: Value, low: number, high: number): void {
    if (value.op === "const") return;
    const before = this.ownInterval(value);
    const after = intersect(before, { low, high });
    if ((after.low === before.low && after.high === before.high) || after.low > after.high) return;
    this.trail.push({ of: "interval", id: value.id, before: this.intervals[value.id] });
    this.intervals[value.id] = after;
    if (this.operandDepth === DEEPEST_OPERAND) return;
    this.operandDepth++;
    this.narrowOperands(value, after);
    this.operandDepth--;
  }

  /** Learns that the form is not positive. */
  relate(form: Form | null): void {
    if (form === null) return;
    form.values.forEach((value, index) => {
      const factor = form.factors[index];
      const room = this.highest(form, -1, index) / Math.abs(factor);
      if (factor > 0) this.narrow(value, -Infinity, Math.floor(room));
      else this.narrow(value, -Math.floor(room), Infinity);
      if (form.values.length < 2) return;
      this.relations[value.id] ??= [];
      this.relations[value.id]?.push(form);
      this.trail.push({ of: "relation", id: value.id });
    });
  }

  /** Learns `left + margin <= right`. */
  order(left: Value, right: Value, margin: number): void {
    const [a, b] = [this.intervalOf(left), this.intervalOf(right)];
    this.narrow(left, -Infinity, roundUp(b.high - margin));
    this.narrow(right, roundDown(a.low + margin), Infinity);
    const form = difference(this.formOf(left), this.formOf(right));
    this.relate(form && plus(form, margin));
  }

  assume(stale: Value, holds: boolean, depth = 4): void {
    const condition = current(stale);
    const { op, args } = condition;
    if (op === "const") return;
    if (holds) this.excludeZero(condition);
    else this.narrow(condition, 0, 0);
    if (isIntegerComparison(op)) this.assumeComparison(holds ? op : NEGATED[op], args[0], args[1], depth);
    else if (depth > 0 && op === (holds ? "and" : "or"))
      for (const operand of args) this.assume(operand, holds, depth - 1);
  }

  assumeComparison(op: IntegerComparison, a: Value, b: Value, depth = 4): void {
    if (op === "gt" || op === "ge" || op === "ugt" || op === "uge") {
      this.assumeComparison(SWAPPED[op] as IntegerComparison, b, a, depth);
    } else if (op === "eq" || op === "ne") {
      const isZeroTest = b.op === "const" && b.type === "i32" && b.immediate === 0;
      if (isZeroTest && depth > 0) this.assume(a, op === "ne", depth - 1);
      if (op === "ne") this.assumeDifferent(a, b);
      else {
        this.order(a, b, 0);
        this.order(b, a, 0);
      }
    } else if (!isUnsignedComparison(op)) this.order(a, b, Number(op === "lt"));
    else if (this.intervalOf(b).low >= 0) {
      this.narrow(a, 0, Infinity);
      this.relate(scaled(this.formOf(a), -1));
      this.order(a, b, Number(op === "ult"));
    }
  }

  /** Whether `left + margin <= right`. */
  isOrdered(left: Value, right: Value, margin: number): boolean {
    const [a, b] = [this.intervalOf(left), this.intervalOf(right)];
    if (roundUp(a.high + margin) <= b.low) return true;
    if (roundDown(a.low + margin) > b.high) return false;
    const form = difference(this.formOf(left), this.formOf(right));
    return form !== null && this.proves(plus(form, margin));
  }

  isNatural(value: Value): boolean {
    const { low, high } = this.intervalOf(value);
    return low >= 0 || (high >= 0 && this.proves(scaled(this.formOf(value), -1)));
  }

  /** Whether the form is not positive. */
  proves(form: Form | null): boolean {
    this.steps = STEPS;
    return form !== null && this.eliminate(form, ELIMINATIONS, null);
  }

  /** Whether it is known not to be zero, other than by its interval. */
  isNonZero(value: Value): boolean {
    return this.nonZero.has(value.id) || isRealAddress(value);
  }

  /** Null if either answer is possible. */
  truthOf(condition: Value): boolean | null {
    const { op, args } = condition;
    const { low, high } = this.intervalOf(condition);
    if (low > 0 || high < 0 || this.isNonZero(condition)) return true;
    if (low === 0 && high === 0) return false;
    return isIntegerComparison(op) ? this.decide(op, args[0], args[1]) : null;
  }

  decide(op: IntegerComparison, a: Value, b: Value): boolean | null {
    if (op === "eq" || op === "ne") {
      const isEqual = this.decideEquality(a, b);
      return isEqual === null ? null : isEqual === (op === "eq");
    }
    if (isUnsignedComparison(op))
      return this.isNatural(a) && this.isNatural(b) ? this.decide(asSigned(op), a, b) : null;
    const [left, right] = op === "lt" || op === "le" ? [a, b] : [b, a];
    const margin = Number(op === "lt" || op === "gt");
    if (this.isOrdered(left, right, margin)) return true;
    return this.isOrdered(right, left, 1 - margin) ? false : null;
  }

  private decideEquality(a: Value, b: Value): boolean | null {
    if (b.op === "const" && b.type === "i32" && b.immediate === 0 && this.nonZero.has(a.id)) return false;
    if (this.isOrdered(a, b, 0)) return this.isOrdered(b, a, 0) ? true : this.isOrdered(a, b, 1) ? false : null;
    return this.isOrdered(b, a, 1) ? false : null;
  }

  private ownInterval(value: Value): Interval {
    if (value.op === "const") return intervalOfConstant(value);
    return this.intervals[value.id] ?? limitsOf(value);
  }

  excludeZero(value: Value): void {
    const { low, high } = this.intervalOf(value);
    if (low === 0) this.narrow(value, 1, Infinity);
    else if (high === 0) this.narrow(value, -Infinity, -1);
    else if (!this.nonZero.has(value.id)) {
      this.nonZero.add(value.id);
      this.trail.push({ of: "nonZero", id: value.id });
    }
  }

  private assumeDifferent(a: Value, b: Value): void {
    if (this.isOrdered(a, b, 0)) this.order(a, b, 1);
    else if (this.isOrdered(b, a, 0)) this.order(b, a, 1);
  }

  private narrowOperands(value: Value, { low, high }: Interval): void {
    const { op, args } = value;
    const addend = value.type === "i32" ? addendOf(value) : null;
    if (addend !== null) {
      const before = outward(low - Number(addend), high - Number(addend));
      if (isExact(value) || fitsIn(before, INT32)) this.narrow(args[0], before.low, before.high);
    } else if (op === "widenSigned" || (op === "widenUnsigned" && high <= INT32.high)) this.narrow(args[0], low, high);
    else if (op === "select") {
      // With one arm ruled out, the condition is known and the value is the other arm.
      const excluded = [1, 2].find(
        (arm) => this.ownInterval(args[arm]).high < low || this.ownInterval(args[arm]).low > high,
      );
      if (excluded === undefined) return;
      this.assume(args[0], excluded === 2, 0);
      this.assumeComparison("eq", value, args[3 - excluded], 0);
    }
  }

  /** The greatest value of the form times `sign`, by intervals, leaving out one term if asked. */
  private highest({ values, factors, constant }: Form, sign: number, skipped = -1): number {
    let total = constant * sign;
    for (let index = 0; index < values.length; index++) {
      if (index === skipped) continue;
      const factor = factors[index] * sign;
      const { low, high } = this.ownInterval(values[index]);
      const bound = factor > 0 ? high : low;
      if (Math.abs(bound) > SUMMABLE) return Infinity;
      total += factor * bound;
    }
    return total;
  }

  private eliminate(goal: Form, depth: number, previous: Form | null): boolean {
    if (this.highest(goal, 1) <= 0) return true;
    if (depth === 0) return false;
    for (let index = 0; index < goal.values.length; index++) {
      const value = goal.values[index];
      const factor = goal.factors[index];
      const relations = this.relations[value.id] ?? [];
      for (let at = relations.length - 1, tried = 0; at >= 0 && tried < RELATIONS_TRIED; at--, tried++) {
        const relation = relations[at];
        const other = factorIn(relation, value);
        if (other * factor <= 0 || relation === previous) continue;
        if (this.steps-- <= 0) return false;
        // The goal is an integer, so it is enough that a multiple of it stays below that multiplier.
        const rest = combine(goal, Math.abs(other), relation, -Math.abs(factor));
        if (rest !== null && this.eliminate(plus(rest, 1 - Math.abs(other)), depth - 1, relation)) return true;
      }
      if (value.op === "select" && this.steps-- > 0 && this.holdsForBothArms(goal, value, factor, depth)) return true;
    }
    return false;
  }

  private holdsForBothArms(goal: Form, select: Value, factor: number, depth: number): boolean {
    const without = combine(goal, 1, atom(select), -factor);
    return [1, 2].every((arm) => {
      const rest = without && combine(without, 1, this.formOf(select.args[arm]), factor);
      return rest !== null && this.eliminate(rest, depth - 1, null);
    });
  }
}
