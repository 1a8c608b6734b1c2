// Intervals for the parameters of joins, from what one walk saw on their edges.
//
// The walk starts each loop by assuming nothing. Here the parameters are solved together, optimistically: one that
// passes another's value on, perhaps moved in one direction, adds nothing of its own on the other side. No bound is
// computed from another, so the solution is reached in a few rounds, and the next walk starts from it.
import { addendOf, isExact } from "../build/simplify-arithmetic.ts";
import { current } from "../edit/tidy.ts";
import type { Interval, Value } from "../model/instruction.ts";
import { hull, intersect, limitsOf } from "./interval.ts";

const MOST_ROUNDS = 12;

interface Arrival {
  readonly interval: Interval;
  readonly value: Value;
}

export class Joins {
  private readonly arrivals = new Map<Value, Arrival[]>();

  private readonly maybeZero = new Set<Value>();

  note(parameter: Value, value: Value, interval: Interval, isNonZero: boolean): void {
    if (!isNonZero) this.maybeZero.add(parameter);
    const arrivals = this.arrivals.get(parameter);
    if (arrivals === undefined) this.arrivals.set(parameter, [{ interval, value }]);
    else arrivals.push({ interval, value });
  }

  /** The parameters that no edge so far gives a zero, as a pointer that walks a list is never null. */
  nonZero(): Value[] {
    return [...this.arrivals.keys()].filter((parameter) => !this.maybeZero.has(parameter));
  }

  isNonZero(parameter: Value): boolean {
    return this.arrivals.has(parameter) && !this.maybeZero.has(parameter);
  }

  /** All that has been seen to arrive so far. */
  hullOf(parameter: Value): Interval {
    return (
      this.arrivals
        .get(parameter)
        ?.map(({ interval }) => interval)
        .reduce(hull) ?? limitsOf(parameter)
    );
  }

  /** Sets `bounds`, and tells whether any came out narrower than the walk assumed. */
  solve(assumed: ReadonlyMap<Value, Interval>): boolean {
    const solution = new Map<Value, Interval>();
    for (let round = 0, changed = true; changed; round++) {
      if (round === MOST_ROUNDS) return false;
      changed = false;
      for (const [parameter, arrivals] of this.arrivals) {
        const before = solution.get(parameter);
        let after = before;
        for (const arrival of arrivals) {
          const interval = this.contribution(arrival, solution);
          if (interval !== null) after = after === undefined ? interval : hull(after, interval);
        }
        if (after === undefined || (after.low === before?.low && after.high === before.high)) continue;
        solution.set(parameter, after);
        changed = true;
      }
    }
    let improved = false;
    for (const [parameter, interval] of solution) {
      const bounds = intersect(interval, parameter.bounds ?? limitsOf(parameter));
      if (bounds.low > bounds.high) continue;
      parameter.bounds = bounds;
      const before = assumed.get(parameter);
      improved ||= before !== undefined && (bounds.low > before.low || bounds.high < before.high);
    }
    return improved;
  }

  /** Null while nothing can arrive this way. */
  private contribution({ interval, value }: Arrival, solution: ReadonlyMap<Value, Interval>): Interval | null {
    const addend = isExact(value) ? addendOf(value) : null;
    const source = addend === null ? value : current(value.args[0]);
    if (!this.arrivals.has(source)) return interval;
    const known = solution.get(source);
    if (known === undefined) return null;
    const low = (addend ?? 0n) >= 0n ? Math.max(interval.low, known.low) : interval.low;
    const high = (addend ?? 0n) <= 0n ? Math.min(interval.high, known.high) : interval.high;
    return low <= high ? { low, high } : null;
  }
}
