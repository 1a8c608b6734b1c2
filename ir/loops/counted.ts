// Recognises loops that step a counter towards a limit, and test it last.
import type { Loop, LoopForest } from "../analysis/loops.ts";
import { type Edge, int32Of, type Value } from "../model/instruction.ts";
import { type IntegerComparison, isIntegerComparison, NEGATED, SWAPPED } from "../model/opcodes.ts";
import { stepOf } from "../ranges/induction.ts";
import { entryOf } from "./shape.ts";

/** An i32 parameter of the header that changes by a constant. */
export interface Counter {
  readonly parameter: Value;
  readonly start: Value;
  readonly next: Value;
  readonly step: number;
}

export interface CountedLoop {
  readonly counter: Counter;
  readonly backEdge: Edge;
  readonly exit: Edge;
  /** The loop goes on while `tested op limit`. The tested value is the counter, or its next value. */
  readonly op: IntegerComparison;
  readonly testsNext: boolean;
  readonly limit: Value;
}

export function countersOf(loop: Loop): Counter[] {
  return loop.header.parameters.flatMap((parameter, index) => {
    const next = loop.backEdges[0].args[index];
    const isOnAll = parameter.type === "i32" && loop.backEdges.every(({ args }) => args[index] === next);
    const step = isOnAll ? stepOf(next, parameter) : null;
    return step === null ? [] : [{ parameter, start: entryOf(loop).args[index], next, step }];
  });
}

export function asCounted(forest: LoopForest, loop: Loop): CountedLoop | null {
  const [backEdge] = loop.backEdges;
  const { op, args, edges } = backEdge.from.terminator;
  if (loop.backEdges.length > 1 || op !== "branch") return null;
  const exit = edges[edges[0] === backEdge ? 1 : 0];
  const [condition] = args;
  if (forest.contains(loop, exit.to) || !isIntegerComparison(condition.op)) return null;
  const staying = edges[0] === backEdge ? condition.op : NEGATED[condition.op];
  for (const counter of countersOf(loop)) {
    const side = condition.args.findIndex((value) => value === counter.parameter || value === counter.next);
    if (side < 0 || !forest.isInvariant(loop, condition.args[1 - side])) continue;
    const oriented = side === 0 ? staying : (SWAPPED[staying] as IntegerComparison);
    const testsNext = condition.args[side] === counter.next;
    return { counter, backEdge, exit, op: oriented, testsNext, limit: condition.args[1 - side] };
  }
  return null;
}

/** How often the body runs if nothing else ends the loop. Null unless that is a constant, and nothing wraps. */
export function tripCountOf({ counter, op, testsNext, limit }: CountedLoop): number | null {
  const { step } = counter;
  const [start, end] = [int32Of(counter.start), int32Of(limit)];
  if (start === null || end === null) return null;
  const first = start + (testsNext ? step : 0);
  const distance = (end - first) / step;
  let further: number;
  if (op === "ne") further = distance;
  else if (op === (step > 0 ? "lt" : "gt")) further = Math.max(Math.ceil(distance), 0);
  else if (op === (step > 0 ? "le" : "ge")) further = Math.max(Math.floor(distance) + 1, 0);
  else return null;
  const last = first + further * step;
  return Number.isInteger(further) && further >= 0 && (last | 0) === last && (first | 0) === first ? further + 1 : null;
}
