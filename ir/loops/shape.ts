// Gives loops the shape that the other loop passes expect: one way in, from a block of its own, and the test last.
import { markColdBlocks } from "../analysis/cold.ts";
import { costOfBlocks } from "../analysis/cost.ts";
import { Dominators } from "../analysis/dominators.ts";
import { findLoops, type Loop, type LoopForest } from "../analysis/loops.ts";
import { Cloner } from "../edit/clone.ts";
import { isolateRegions } from "../edit/regions.ts";
import { insertBeforeTerminator, makeJump, tidy } from "../edit/tidy.ts";
import { type Block, Edge, typeOf } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { isFloating } from "../model/opcodes.ts";
import { promoteSlots } from "../passes/promote.ts";
import type { Program } from "../program/program.ts";

/** The largest header that is copied in order to test at the bottom. */
const LARGEST_ROTATED = { O0: 0, Os: 2, O2: 20 } as const;

export interface ShapedLoops {
  readonly forest: LoopForest;
  readonly dominators: Dominators;
}

/** Leads the edges, which have one target, through a new block. */
function gather(fn: IrFunction, edges: readonly Edge[]): void {
  const { to } = edges[0];
  const block = fn.newBlock(edges.length > 1 ? to.parameters.map(typeOf) : []);
  block.instructions.push(makeJump(fn, new Edge(block, to, edges.length > 1 ? [...block.parameters] : edges[0].args)));
  for (const edge of edges) edge.to = block;
  if (edges.length === 1) edges[0].args = [];
}

/** Gives every loop a preheader, and works out afresh which blocks are cold. */
export function shapeLoops(fn: IrFunction): ShapedLoops {
  let dominators = new Dominators(fn);
  let forest = findLoops(fn, dominators);
  const entries = forest.loops.map((loop) => forest.entriesOf(loop));
  const lacking = entries.filter((edges) => edges.length > 1 || edges[0].from.terminator.op !== "jump");
  if (lacking.length > 0) {
    for (const edges of lacking) gather(fn, edges);
    tidy(fn);
    dominators = new Dominators(fn);
    forest = findLoops(fn, dominators);
  }
  for (const block of fn.blocks) block.cold = false;
  markColdBlocks(fn);
  return { forest, dominators };
}

/** The jump from a loop's preheader. */
export const entryOf = (loop: Loop): Edge => loop.header.predecessors[0];

function testsAtBottom(forest: LoopForest, loop: Loop): boolean {
  const leaves = ({ successors, terminator }: Block): boolean =>
    terminator.op === "branch" && successors.some(({ to }) => !forest.contains(loop, to) && !to.cold);
  return loop.backEdges.some(({ from }) => leaves(from));
}

/** A latch that only steps counters, after the test, does so before it. */
function foldLatch(forest: LoopForest, loop: Loop, { from: latch, args }: Edge): boolean {
  if (latch.predecessors.length !== 1 || latch.parameters.length > 0 || latch.terminator.op !== "jump") return false;
  const [edge] = latch.predecessors;
  const steps = latch.instructions.slice(0, -1);
  const areSteps = steps.every(
    ({ op, args: [base, amount] }) => op === "add" && base.block === loop.header && isFloating(amount.op),
  );
  const { terminator, successors } = edge.from;
  if (!areSteps || terminator.op !== "branch" || successors.every(({ to }) => forest.contains(loop, to))) return false;
  insertBeforeTerminator(edge.from, steps);
  edge.to = loop.header;
  edge.args = args;
  return true;
}

export function foldLatches(fn: IrFunction): void {
  const forest = findLoops(fn);
  const folded = forest.loops.flatMap((loop) => loop.backEdges.filter((edge) => foldLatch(forest, loop, edge)));
  if (folded.length > 0) tidy(fn);
}

/** Turns `while` into `if` and `repeat`: the way in gets its own copy of the test. */
export function rotateLoops(fn: IrFunction, program: Program): boolean {
  const { forest } = shapeLoops(fn);
  const rotated = forest.loops.filter((loop) => {
    const { header } = loop;
    const exits = header.successors.filter(({ to }) => !forest.contains(loop, to));
    if (header.terminator.op !== "branch" || exits.length !== 1 || header.cold || testsAtBottom(forest, loop))
      return false;
    const isCopyable = header.instructions.every(({ op }) => op !== "assembly");
    return isCopyable && costOfBlocks([header]) <= LARGEST_ROTATED[program.levelOf(fn)];
  });
  if (rotated.length === 0) return false;
  isolateRegions(
    fn,
    rotated.map(({ header }) => [header]),
  );
  for (const loop of rotated) {
    const cloner = new Cloner(fn, fn);
    cloner.copy([loop.header]);
    entryOf(loop).to = cloner.blockFor(loop.header);
  }
  tidy(fn);
  promoteSlots(fn, program);
  return true;
}
