// Inlining. Callees are optimised before their callers, so the size that is judged is the size that is copied.
import { markColdBlocks } from "../analysis/cold.ts";
import { costOf, costOfBlocks } from "../analysis/cost.ts";
import { findLoops, hasCycle } from "../analysis/loops.ts";
import { matchesCallee } from "../analysis/references.ts";
import { Cloner } from "../edit/clone.ts";
import { becomeJump, forEachInstruction, handlerEdgeOf, makeJump, tidy } from "../edit/tidy.ts";
import { type Block, blockOf, calleeOf, Edge, type Instruction, typeOf, type Value } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { isFloating } from "../model/opcodes.ts";
import type { CallGraph, CallNode } from "./call-graph.ts";
import type { Program } from "./program.ts";
import { frameSizeOf, mayRaise } from "./raising.ts";

/** Beyond this size a function takes in only what makes it smaller, which bounds the time spent on it. */
const LARGEST_CALLER = 2500;
/** A larger function goes into its only caller only if that may free a slot: the call itself hardly counts. */
const LARGEST_WITHOUT_GAIN = 120;
/** Bytes of stack that inlining may add to a caller: any, and one that is recursive or has a handler for the call. */
const FRAME_GROWTH = 512;
const GUARDED_FRAME_GROWTH = 64;

/** The largest callee to copy, and the most that all its copies may add, by how often the call runs. */
const BUDGETS = {
  once: { size: 12, growth: 60 },
  repeated: { size: 50, growth: 200 },
  nested: { size: 80, growth: 500 },
  hinted: { size: 150, growth: 1500 },
} as const;

/** The most bytes of a variable whose parts are likely to end up in registers. */
const SMALL_VARIABLE = 16;

const isSmallVariable = ({ op, slot }: Value): boolean =>
  op === "slot" && slot !== null && slot.members.size === 0 && slot.size <= SMALL_VARIABLE;

interface Measure {
  readonly size: number;
  readonly hasLoop: boolean;
  /** It has a volatile access or an intrinsic, which is where its time is likely to go. */
  readonly waits: boolean;
  readonly upLevelAccesses: number;
  /** For each parameter, the loads and stores at a constant offset from it. */
  readonly accessesThrough: readonly number[];
  readonly hasAssembly: boolean;
}

export class Inliner {
  private readonly program: Program;
  private readonly graph: CallGraph;
  private readonly callCounts = new Map<IrFunction, number>();
  private readonly measures = new Map<IrFunction, Measure>();

  constructor(program: Program, graph: CallGraph) {
    this.program = program;
    this.graph = graph;
    for (const { fn, sites } of graph.bottomUp) this.callCounts.set(fn, sites.length);
  }

  /** Tells whether it inlined anything. */
  inlineInto(node: CallNode): boolean {
    const { fn } = node;
    const calls = this.program.referencesOf(fn).calls.filter((call) => this.isCandidate(call, fn));
    if (calls.length === 0) return false;
    markColdBlocks(fn);
    const loops = findLoops(fn);
    const depthOf = (call: Instruction): number => loops.depthOf(blockOf(call));
    const chosen = new Set<Instruction>();
    let size = costOfBlocks(fn.blocks);
    let frameGrowth = 0;
    for (const call of calls.sort((first, second) => depthOf(second) - depthOf(first))) {
      const callee = calleeOf(call) ?? fn;
      const growth = this.measure(callee).size - costOf(call);
      const frameLimit = node.isRecursive || call.edges.length > 0 ? GUARDED_FRAME_GROWTH : FRAME_GROWTH - frameGrowth;
      const hasRoom = (growth <= 0 || size + growth <= LARGEST_CALLER) && frameSizeOf(callee) <= frameLimit;
      if (
        callee.inline !== "always" &&
        !(hasRoom && this.isWorthwhile(call, fn, callee, depthOf(call) + Number(this.program.repeated.has(fn))))
      )
        continue;
      chosen.add(call);
      size += growth;
      frameGrowth += frameSizeOf(callee);
    }
    for (const block of fn.blocks) block.cold = false;
    if (chosen.size === 0) return false;
    for (const block of new Set([...chosen].map(blockOf).sort((first, second) => first.id - second.id)))
      this.inlineIn(fn, block, chosen);
    tidy(fn);
    return true;
  }

  private isCandidate(call: Instruction, caller: IrFunction): boolean {
    const callee = calleeOf(call);
    if (callee === null || callee === caller || callee.blocks.length === 0 || !matchesCallee(call, callee))
      return false;
    if (callee.inline === "never" || callee.weak || callee.section !== caller.section) return false;
    if (this.program.level === "O0" && callee.inline !== "always") return false;
    return !this.graph.nodeOf(callee).isRecursive && !this.program.scratchRoles.has(callee);
  }

  private measure(fn: IrFunction): Measure {
    const known = this.measures.get(fn);
    if (known !== undefined) return known;
    const { parameters } = fn.entry;
    const accessesThrough = parameters.map(() => 0);
    const hasLoop = hasCycle(fn);
    const measure = { size: 0, hasLoop, waits: false, upLevelAccesses: 0, accessesThrough, hasAssembly: false };
    forEachInstruction(fn, (instruction) => {
      const { op, access, args } = instruction;
      measure.size += costOf(instruction);
      if (op === "intrinsic" || access?.volatile) measure.waits = true;
      if (access !== null && args[0].op === "frameSlot") measure.upLevelAccesses++;
      if (access?.volatile === false && args[0].op === "parameter" && args[0].block === fn.entry) {
        accessesThrough[parameters.indexOf(args[0])]++;
      }
      if (op === "assembly") measure.hasAssembly = true;
    });
    this.measures.set(fn, measure);
    return measure;
  }

  private isWorthwhile(call: Instruction, caller: IrFunction, callee: IrFunction, depth: number): boolean {
    const { size, hasLoop, waits, upLevelAccesses, accessesThrough, hasAssembly } = this.measure(callee);
    const count = this.callCounts.get(callee) ?? 0;
    const goesAway = !this.graph.nodeOf(callee).escapes;
    if (count === 1 && goesAway) {
      const gains = size <= LARGEST_WITHOUT_GAIN || call.args.some(({ op }) => op === "slot" || op === "parameter");
      return gains && (!callee.cold || caller.cold || this.program.level === "Os");
    }
    if (hasAssembly && callee.inline !== "hint") return false;
    // A known argument tends to fold an instruction or two, and an address of a slot to free the slot.
    const known = call.args.slice(1).filter(({ op }) => isFloating(op)).length;
    const passesFrame = call.args.some(({ slot, op }) => op === "slot" && slot?.members.size !== 0);
    const promotable = accessesThrough.reduce(
      (sum, accesses, index) => (isSmallVariable(call.args[index + 1]) ? sum + accesses : sum),
      0,
    );
    const growth = size - costOf(call) - known - promotable - (passesFrame ? upLevelAccesses : 0);
    if (growth * count <= (goesAway ? size + 2 : 0)) return true;
    if (this.program.levelOf(caller) !== "O2" || callee.cold || blockOf(call).cold || callee.signature.noReturn)
      return false;
    const budget =
      BUDGETS[callee.inline === "hint" ? "hinted" : depth > 1 ? "nested" : depth > 0 ? "repeated" : "once"];
    // A call costs little beside a loop, unless its arguments would change the loop.
    if (hasLoop && (depth === 0 || known === 0 || waits)) return false;
    return growth <= budget.size && growth * (count - 1) <= budget.growth;
  }

  private inlineIn(fn: IrFunction, first: Block, chosen: ReadonlySet<Instruction>): void {
    const { instructions } = first;
    let block = first;
    block.instructions = [];
    for (const instruction of instructions) {
      if (chosen.has(instruction)) block = this.expand(fn, block, instruction);
      else block.instructions.push(instruction);
    }
  }

  /** Ends the block with a jump into a copy of the callee, and gives the block in which to go on. */
  private expand(fn: IrFunction, block: Block, call: Instruction): Block {
    const callee = calleeOf(call) ?? fn;
    const cloner = new Cloner(callee, fn);
    cloner.copy(callee.blocks);
    const after = fn.newBlock(call.results.map(typeOf));
    call.results.forEach((result, index) => {
      result.replacement = after.parameters[index];
    });
    block.instructions.push(makeJump(fn, new Edge(block, cloner.blockFor(callee.entry), call.args.slice(1))));
    const handler = handlerEdgeOf(call);
    if (handler !== null) after.instructions.push(makeJump(fn, call.edges[0]));
    const count = (this.callCounts.get(callee) ?? 0) - 1;
    const remains = count > 0 || this.graph.nodeOf(callee).escapes;
    this.callCounts.set(callee, count);
    const site = { name: callee.name, declaration: callee.position, position: call.position };
    const positionOf = this.program.module.inlined.through(site);
    for (const copy of cloner.blocks.values()) {
      const { terminator } = copy;
      if (terminator.op === "return") becomeJump(terminator, new Edge(copy, after, terminator.args));
      for (const instruction of copy.instructions) {
        instruction.position = positionOf(instruction.position);
        const inner = remains ? calleeOf(instruction) : null;
        if (inner !== null) this.callCounts.set(inner, (this.callCounts.get(inner) ?? 0) + 1);
      }
      if (handler !== null) routeExceptions(fn, copy, handler);
    }
    return after;
  }
}

/** Gives the handler to each instruction of the block that would let an exception out. */
function routeExceptions(fn: IrFunction, first: Block, handler: Edge): void {
  const { instructions } = first;
  let block = first;
  block.instructions = [];
  for (const instruction of instructions) {
    block.instructions.push(instruction);
    if (instruction.edges.length > 0 || !mayRaise(instruction)) continue;
    const next = fn.newBlock();
    instruction.edges = [new Edge(block, next, []), new Edge(block, handler.to, [...handler.args])];
    block = next;
  }
}
