// Unrolling: in full where the count is small and known, and otherwise a few times, to spread the cost of the branch.

import { costOf, costOfBlocks } from "../analysis/cost.ts";
import { hasCycle, type Loop } from "../analysis/loops.ts";
import { Memory } from "../analysis/memory.ts";
import { Builder } from "../build/builder.ts";
import { Cloner } from "../edit/clone.ts";
import { emitAtEnd } from "../edit/cursor.ts";
import { isolateRegions } from "../edit/regions.ts";
import { becomeJump, tidy } from "../edit/tidy.ts";
import { type Block, type Edge, typeOf, type Value } from "../model/instruction.ts";
import { type IrFunction, Slot } from "../model/module.ts";
import { isChecked, isFloating, isPure } from "../model/opcodes.ts";
import { promoteSlots } from "../passes/promote.ts";
import type { Program } from "../program/program.ts";
import { asCounted, type CountedLoop, tripCountOf } from "./counted.ts";
import { entryOf, shapeLoops } from "./shape.ts";
import { isCopyable } from "./version.ts";

const MOST_TRIPS = 32;
/** The most instructions that a loop unrolled in full may have, and one unrolled in part. */
const FULL_SIZE = 100;
const PARTIAL_SIZE = 48;
const SIZE_FOR_A_MOVE = 20;
/** Unrolling stops when the function has reached this size. */
const LARGEST_FUNCTION = 2000;
const MOST_BLOCKS = 500;

export interface Unrolling {
  readonly loop: Loop;
  readonly copies: number;
  /** Given if its test need be made only in the last copy. */
  readonly counted: CountedLoop | null;
  readonly isFull: boolean;
  /** Given if the count is not known to be a multiple of the copies. */
  readonly remainder?: Remainder;
}

/** Values from before the loop, which is to stop at a multiple of its copies. */
export interface Remainder {
  /** Whether there are too few iterations for one round. */
  readonly isShort: Value;
  readonly leftOver: Value;
  /** Stands in for the second operand of the loop's test. */
  readonly earlyEnd: Value;
}

/** Puts a plain copy of the loop after it, for the iterations that are left over. Gives that copy's header. */
function addRemainder(fn: IrFunction, loop: Loop, { backEdge, exit }: CountedLoop, remainder: Remainder): Block {
  const cloner = new Cloner(fn, fn);
  cloner.copy(loop.blocks);
  const rest = cloner.blockFor(loop.header);
  const entry = entryOf(loop);
  const test = backEdge.from.terminator;
  entry.from.instructions.pop();
  const build = new Builder(fn, entry.from);
  build.position = test.position;
  build.branch(remainder.isShort, rest, loop.header, entry.args, entry.args);
  test.args[0] = emitAtEnd(fn, backEdge.from, (cursor) =>
    cursor.compare("ne", test.args[0].args[0], remainder.earlyEnd),
  );
  const passed = [...backEdge.args, ...exit.args];
  const after = fn.newBlock(passed.map(typeOf));
  const { length } = backEdge.args;
  build.switchTo(after);
  build.branch(remainder.leftOver, rest, exit.to, after.parameters.slice(0, length), after.parameters.slice(length));
  exit.to = after;
  exit.args = passed;
  return rest;
}

/** The original is the first copy. */
function unroll(fn: IrFunction, program: Program, { loop, copies, counted, isFull, remainder }: Unrolling): void {
  if (counted !== null && remainder !== undefined) program.unrolled.add(addRemainder(fn, loop, counted, remainder));
  if (!isFull) program.unrolled.add(loop.header);
  const cloners = Array.from({ length: copies - 1 }, () => new Cloner(fn, fn));
  for (const cloner of cloners) cloner.copy(loop.blocks);
  const edgeIn = (copy: number, edge: Edge): Edge =>
    copy === 0 ? edge : cloners[copy - 1].blockFor(edge.from).successors[edge.from.successors.indexOf(edge)];
  for (let copy = copies - 1; copy >= 0; copy--) {
    const isLast = copy === copies - 1;
    for (const edge of loop.backEdges)
      edgeIn(copy, edge).to = isLast ? loop.header : cloners[copy].blockFor(loop.header);
    if (counted === null || (isLast && !isFull)) continue;
    const taken = edgeIn(copy, isLast ? counted.exit : counted.backEdge);
    becomeJump(taken.from.terminator, taken);
  }
}

export function unrollAll(fn: IrFunction, program: Program, plans: readonly Unrolling[]): boolean {
  if (plans.length === 0) return false;
  isolateRegions(
    fn,
    plans.map(({ loop }) => loop.blocks),
  );
  for (const plan of plans) unroll(fn, program, plan);
  tidy(fn);
  promoteSlots(fn, program);
  return true;
}

/** The size of one copy, less what will fold once the counters are constants. */
function costWhenUnrolled(loop: Loop, memory: Memory): number {
  const { header, backEdges } = loop;
  const known = new Set(header.parameters.filter((_, index) => isFloating(entryOf(loop).args[index].op)));
  const isKnown = (value: Value): boolean => isFloating(value.op) || known.has(value);
  const walk = (): number => {
    let cost = 0;
    for (const instruction of loop.blocks.flatMap((block) => block.instructions)) {
      const { op, args } = instruction;
      const object = op === "load" && !instruction.access?.volatile ? memory.objectOf(args[0]) : null;
      const isConstantData = object !== null && !(object instanceof Slot) && object.readOnly;
      const canFold = isPure(op) || isChecked(op) || isConstantData || op === "check" || op === "branch";
      if (canFold && args.every(isKnown)) known.add(instruction);
      else {
        known.delete(instruction);
        if (op !== "add" || !args.some((value) => known.has(value))) cost += costOf(instruction);
      }
    }
    return cost;
  };
  walk();
  header.parameters.forEach((parameter, index) => {
    if (!backEdges.every(({ args }) => isKnown(args[index]))) known.delete(parameter);
  });
  return walk();
}

const isWorthSpeeding = (fn: IrFunction, program: Program, loop: Loop): boolean =>
  program.levelOf(fn) === "O2" && !loop.header.cold && (loop.depth > 1 || program.repeated.has(fn));

/** Tells whether anything changed. */
export function unrollInFull(fn: IrFunction, program: Program): boolean {
  const { forest } = shapeLoops(fn);
  const memory = new Memory(fn, program.effects);
  let room = LARGEST_FUNCTION - costOfBlocks(fn.blocks);
  const plans = forest.loops.flatMap((loop): Unrolling[] => {
    const counted = loop.isInnermost ? asCounted(forest, loop) : null;
    const copies = counted && tripCountOf(counted);
    if (copies === null || copies > MOST_TRIPS || !isCopyable(loop)) return [];
    const size = copies * costWhenUnrolled(loop, memory);
    const growth = size - costOfBlocks(loop.blocks);
    const hasCall = loop.blocks.some((block) => !block.cold && block.instructions.some(({ op }) => op === "call"));
    if (growth > 0 && (!isWorthSpeeding(fn, program, loop) || hasCall || size > FULL_SIZE || growth > room)) return [];
    room -= growth;
    return [{ loop, copies, counted, isFull: true }];
  });
  return unrollAll(fn, program, plans);
}

/** The number of copies that suits the loop: 1, 2 or 4. */
export function copiesFor(fn: IrFunction, program: Program, loop: Loop, trips: number | null): number {
  const isBusy =
    isWorthSpeeding(fn, program, loop) || (program.levelOf(fn) === "O2" && !loop.header.cold && (trips ?? 0) >= 1000);
  if (
    !isBusy ||
    program.unrolled.has(loop.header) ||
    !loop.isInnermost ||
    !isCopyable(loop) ||
    fn.blocks.length > MOST_BLOCKS
  )
    return 1;
  const isSlow = loop.blocks.some((block) =>
    block.instructions.some(({ op, access }) => op === "call" || op === "intrinsic" || access?.volatile),
  );
  const cost = costOfBlocks(loop.blocks);
  // Values that are handed on from one parameter to the next cost a move each, and only once in all the copies.
  const { header, backEdges } = loop;
  const moves = backEdges[0].args.filter(
    (value, index) => value.op === "parameter" && value.block === header && value !== header.parameters[index],
  ).length;
  const room = PARTIAL_SIZE + moves * SIZE_FOR_A_MOVE;
  return isSlow || cost * 2 > room ? 1 : cost * 4 > room ? 2 : 4;
}

/** Each copy keeps its test, but falls through it. Nothing may simplify the counters afterwards. */
export function unrollWithTests(fn: IrFunction, program: Program): boolean {
  if (!hasCycle(fn)) return false;
  const { forest } = shapeLoops(fn);
  const plans = forest.loops.flatMap((loop): Unrolling[] => {
    const copies = Math.min(copiesFor(fn, program, loop, null), 2);
    const testsLast = loop.backEdges.length === 1 && loop.backEdges[0].from.terminator.op === "branch";
    return copies > 1 && testsLast ? [{ loop, copies, counted: null, isFull: false }] : [];
  });
  return unrollAll(fn, program, plans);
}
