// Jump threading. Where a small block ends in a choice that is decided by the way it was entered, that way gets its
// own copy of the block, in which the choice folds. This is what removes Boolean results and flags after inlining.
import { costOfBlocks } from "../analysis/cost.ts";
import { simplify } from "../build/simplify.ts";
import { isRealAddress } from "../build/simplify-comparison.ts";
import { Cloner } from "../edit/clone.ts";
import { Cursor } from "../edit/cursor.ts";
import { isolateRegions } from "../edit/regions.ts";
import { becomeJump, tidy } from "../edit/tidy.ts";
import { type Block, type Edge, typeOf, type Value } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { isComparison, isFloating, isPure } from "../model/opcodes.ts";
import type { Program } from "../program/program.ts";
import { promoteSlots } from "./promote.ts";
import { edgeForValue } from "./simplify-flow.ts";

/** The constant that a value of the edge's target has when it is entered that way, or null. */
function constantAlong(scratch: Cursor, edge: Edge, value: Value, depth: number): Value | null {
  const { op, block, args } = value;
  if (isFloating(op)) return value;
  const { terminator } = edge.from;
  if (block !== edge.to) {
    const isDecided = terminator.op === "branch" && terminator.args[0] === value && terminator.edges[1] === edge;
    return isDecided ? scratch.i32(0) : null;
  }
  if (op === "parameter") {
    const argument = edge.args[block.parameters.indexOf(value)];
    return argument.block === block ? null : constantAlong(scratch, edge, argument, 0);
  }
  if (!isPure(op) || depth === 0) return null;
  const operands = args.flatMap((operand) => constantAlong(scratch, edge, operand, depth - 1) ?? []);
  const result =
    operands.length < args.length ? null : simplify(scratch, op, typeOf(value), operands, value.immediate, false);
  return result !== null && isFloating(result.op) ? result : null;
}

/** At or below this, a way gets a copy that still chooses, so that its comparison is next to the branch. */
const UNDECIDED = -2;

/** The number of the edge by which the target is left, or -1. */
function exitFor(scratch: Cursor, edge: Edge): number {
  const { terminator } = edge.to;
  const [selector] = terminator.args;
  const before = edge.from.terminator;
  const passed =
    selector.op === "parameter" && selector.block === edge.to
      ? edge.args[edge.to.parameters.indexOf(selector)]
      : selector;
  if (terminator.op === "branch" && before.op === "branch" && before.args[0] === passed)
    return before.edges.indexOf(edge);
  if (
    terminator.op === "branch" &&
    before.op === "jump" &&
    passed !== selector &&
    passed.block === edge.from &&
    isComparison(passed.op)
  ) {
    return UNDECIDED - edge.from.id;
  }
  const known = constantAlong(scratch, edge, selector, 3);
  if (known !== null && terminator.op === "branch" && isRealAddress(known)) return 0;
  return known?.op === "const" ? terminator.edges.indexOf(edgeForValue(terminator, known.immediate)) : -1;
}

/** Tells whether anything changed. */
export function threadJumps(fn: IrFunction, program: Program): boolean {
  const scratch = new Cursor(fn);
  const largest = program.levelOf(fn) === "O2" ? 8 : 2;
  const plans = new Map<Block, Map<number, Edge[]>>();
  for (const block of fn.blocks) {
    const { predecessors, terminator } = block;
    if (predecessors.length < 2 || (terminator.op !== "branch" && terminator.op !== "switch")) continue;
    // A copy of a loop's header would give the loop a second entry.
    if (predecessors.some(({ from }) => from.id >= block.id || plans.has(from))) continue;
    const cost = costOfBlocks([block]) - (terminator.op === "switch" ? terminator.cases.length + 2 : 0);
    if (cost > largest || block.instructions.some(({ op }) => op === "assembly")) continue;
    const groups = new Map<number, Edge[]>();
    for (const edge of predecessors) {
      const exit = exitFor(scratch, edge);
      if (exit >= 0 || (exit <= UNDECIDED && cost <= 2)) groups.set(exit, [...(groups.get(exit) ?? []), edge]);
    }
    if (groups.size > 0) plans.set(block, groups);
  }
  if (plans.size === 0) return false;
  isolateRegions(
    fn,
    Array.from(plans.keys(), (block) => [block]),
  );
  for (const [block, groups] of plans) {
    for (const [exit, edges] of groups) {
      const cloner = new Cloner(fn, fn);
      cloner.copy([block]);
      const copy = cloner.blockFor(block);
      if (exit >= 0) becomeJump(copy.terminator, copy.successors[exit]);
      for (const edge of edges) edge.to = copy;
    }
  }
  tidy(fn);
  promoteSlots(fn, program);
  return true;
}
