// The rounds over the call graph, and the passes that they run on each function.

import { costOfBlocks } from "../analysis/cost.ts";
import { shareArguments } from "../expand/stubs.ts";
import type { IrFunction } from "../model/module.ts";
import { removeDeadCode } from "../passes/dead-code.ts";
import { removeDeadStores } from "../passes/dead-stores.ts";
import { numberValues } from "../passes/number-values.ts";
import { promoteSlots } from "../passes/promote.ts";
import { proveRanges } from "../passes/prove-ranges.ts";
import { simplifyFlow } from "../passes/simplify-flow.ts";
import { threadJumps } from "../passes/thread-jumps.ts";
import { propagateArguments, trimSignatures } from "./arguments.ts";
import { CallGraph } from "./call-graph.ts";
import { settleData } from "./data.ts";
import { inferEffectsOf } from "./effects.ts";
import { hasMembers, releaseMembers } from "./frames.ts";
import { estimateHeat } from "./heat.ts";
import { Inliner } from "./inline.ts";
import type { Program } from "./program.ts";
import { answer } from "./questions.ts";
import { hasHandlers, inferRaisingOf } from "./raising.ts";
import { allocateInFrame, releaseScratchRoutines, removeIdleReleases } from "./scratch.ts";
import { specialise } from "./specialise.ts";
import { removeDeadSymbols } from "./symbols.ts";

/** Promoting a slot that held an address can free the slot that it points to, and so on down a static chain. */
const MOST_PROMOTIONS = 6;

export function cleanUp(fn: IrFunction, program: Program): void {
  program.apply(fn, numberValues, simplifyFlow, removeDeadCode);
}

function promoteAll(fn: IrFunction, program: Program): boolean {
  let rounds = 0;
  for (; rounds < MOST_PROMOTIONS && program.apply(fn, promoteSlots); rounds++) cleanUp(fn, program);
  return rounds > 0;
}

function simplifyLightly(fn: IrFunction, program: Program): void {
  program.apply(fn, simplifyFlow);
  program.apply(fn, promoteSlots);
  cleanUp(fn, program);
  promoteAll(fn, program);
  program.stale.delete(fn);
}

/** Equal bounds must have become one value before ranges can be compared, and ranges free parts of slots. */
export function simplifyFunction(fn: IrFunction, program: Program): void {
  if (program.stale.has(fn)) simplifyLightly(fn, program);
  for (let rounds = 0; rounds < 3 && program.apply(fn, threadJumps); rounds++) cleanUp(fn, program);
  if (program.apply(fn, proveRanges, allocateInFrame)) cleanUp(fn, program);
  if (promoteAll(fn, program) && program.apply(fn, proveRanges)) cleanUp(fn, program);
  if (program.apply(fn, removeDeadStores)) program.apply(fn, removeDeadCode);
  program.unproved.delete(fn);
}

export function simplifyAfresh(fn: IrFunction, program: Program): void {
  program.stale.add(fn);
  simplifyFunction(fn, program);
}

/** Works out again what each function may read, write and raise. */
export function summariseFunctions(program: Program): void {
  const graph = new CallGraph(program);
  estimateHeat(program, graph);
  for (const node of graph.bottomUp) {
    inferRaisingOf(node);
    inferEffectsOf(node, program);
  }
}

export function markAllStale(program: Program): void {
  for (const fn of program.bodies) program.noteChange(fn);
}

/** Ranges wait for the way down, when the arguments are known, unless a caller stands to gain from them now. */
const isNeededByCallers = (fn: IrFunction): boolean =>
  costOfBlocks(fn.blocks) <= (fn.signature.results.length > 0 ? 200 : 60);

/** Inlines into each function and simplifies it, callees first. */
export function optimiseUpward(program: Program, round: "first" | "middle" | "last"): void {
  const graph = new CallGraph(program);
  if (program.level !== "O0") estimateHeat(program, graph);
  const inliner = new Inliner(program, graph);
  for (const node of graph.bottomUp) {
    const { fn } = node;
    if (node.isRecursive) program.recursive.add(fn);
    if (inliner.inlineInto(node)) program.noteChange(fn);
    if (program.level === "O0") continue;
    inferRaisingOf(node);
    const hasChanged = program.stale.has(fn);
    if (hasChanged) {
      simplifyLightly(fn, program);
      if (round === "middle" || (round === "first" && isNeededByCallers(fn))) simplifyFunction(fn, program);
      inferRaisingOf(node);
    }
    if (hasChanged || round === "middle" || !program.effects.has(fn)) inferEffectsOf(node, program);
    program.referencesOf(fn); // While its code is in the processor's cache.
  }
  removeDeadSymbols(program);
}

/** An address that is no longer stored frees the data that it points to. */
export function settleAllData(program: Program): void {
  for (let rounds = 0, goesOn = true; goesOn && rounds < 4; rounds++) {
    const changed = settleData(program);
    for (const fn of changed) {
      cleanUp(fn, program);
      program.unproved.add(fn);
    }
    goesOn = changed.size > 0;
    for (const fn of goesOn ? releaseMembers(program) : []) program.stale.add(fn);
  }
}

/** Gives each function what its callers and the whole program know, callers first. */
export function optimiseDownward(program: Program, isFirst: boolean): void {
  const answered = hasHandlers(program) ? [] : answer(program, "program_has_handlers", false);
  for (const fn of [...answered, ...releaseMembers(program)]) program.stale.add(fn);
  settleAllData(program);
  const graph = new CallGraph(program);
  for (const node of graph.bottomUp.toReversed()) {
    propagateArguments(program, node);
    if (program.stale.has(node.fn) || program.unproved.has(node.fn)) {
      simplifyFunction(node.fn, program);
      graph.addCalls(node.fn);
    }
    if (!isFirst || program.level !== "O2") continue;
    for (const copy of specialise(program, node, (fn) => simplifyAfresh(fn, program))) {
      program.repeated.add(copy);
      graph.addCalls(copy);
    }
  }
  removeDeadSymbols(program);
  if (isFirst && hasMembers(program)) settleAllData(program);
  trimSignatures(program);
  for (const fn of releaseMembers(program)) program.stale.add(fn);
}

/** Once no more allocations can become slots, the routines of the scratch stack are functions like any other. */
export function settleScratch(program: Program): void {
  removeIdleReleases(program);
  releaseScratchRoutines(program);
  removeDeadSymbols(program);
}

/** A stub's reason is a constant, so a routine that is inlined there keeps only what that reason needs. */
export function fitStubs(program: Program, stubs: readonly IrFunction[]): void {
  const graph = new CallGraph(program);
  const inliner = new Inliner(program, graph);
  for (const stub of stubs) {
    while (inliner.inlineInto(graph.nodeOf(stub))) cleanUp(stub, program);
  }
  if (program.level !== "O0") shareArguments(program, stubs);
}

/** Follows constants, such as the bounds of a matrix, from the results of one call into the arguments of the next. */
export function specialiseFurther(program: Program): void {
  for (let rounds = 0; rounds < 2 && program.hasConstantResults; rounds++) {
    program.hasConstantResults = false;
    optimiseDownward(program, true);
    optimiseUpward(program, "middle");
  }
}
