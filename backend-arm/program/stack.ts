// Stack depth over the call graph: which functions check it at run time, and the bound for a call where there is one.
import type { IrFunction, IrSymbol, Module } from "../../ir/index.ts";
import type { StackBound } from "../image.ts";
import type { CallGraph, CallNode } from "./call-graph.ts";

/** A function checks the stack if it and the unchecked functions below it can use more than this. */
const MOST_UNCHECKED = 256;

/** Decides on checks. It is asked about functions bottom-up. */
export class StackChecks {
  private readonly graph: CallGraph;
  /** What runs once the stack has overflowed. */
  private readonly exempt: ReadonlySet<CallNode>;
  private readonly uncheckedDepths = new Map<CallNode, number>();

  private readonly checksDepth: boolean;

  /** Without `checksDepth`, only recursion is checked. */
  constructor(graph: CallGraph, exempt: readonly IrFunction[], checksDepth: boolean) {
    this.checksDepth = checksDepth;
    this.graph = graph;
    this.exempt = graph.directlyReachableFrom(exempt);
  }

  /** How many bytes the function must find free on entry, or null if it need not look. */
  neededBy(fn: IrFunction, frameSize: number): number | null {
    const node = this.graph.nodeOf(fn);
    const depth = frameSize + this.depthBelow(node);
    // A cycle that closes at an indirect call is broken by the functions that make the call.
    const recurs = node.closesCycle || [...node.callees].some((callee) => callee.fn === null && callee.closesCycle);
    const checks = !this.exempt.has(node) && (recurs || (this.checksDepth && fn.mayRaise && depth > MOST_UNCHECKED));
    this.uncheckedDepths.set(node, checks ? 0 : depth);
    return checks ? depth + (recurs ? this.allowanceForOpenCalls(node) : 0) : null;
  }

  /** The targets of an indirect call that closes a cycle may not have been measured yet. */
  private allowanceForOpenCalls(node: CallNode): number {
    return [...node.callees].some((callee) => callee.fn === null && callee.closesCycle) ? MOST_UNCHECKED : 0;
  }

  /** The run-time leaves room beyond the limit for what a raise needs. */
  private depthBelow(node: CallNode): number {
    let deepest = 0;
    for (const callee of node.callees) {
      if (node.finalCallees.has(callee) && this.exempt.has(callee)) continue;
      deepest = Math.max(
        deepest,
        callee.fn === null ? this.depthBelow(callee) : (this.uncheckedDepths.get(callee) ?? 0),
      );
    }
    return deepest;
  }
}

/** With one stack and no heap, the run-time sets the limit once and for all. */
export function isLimitFixed(module: Module, limit: IrSymbol | null): boolean {
  let stores = 0;
  for (const { blocks } of module.functions) {
    for (const { instructions } of blocks)
      for (const { op, args } of instructions) if (op === "store" && args[0].symbol === limit) stores++;
  }
  return limit !== null && stores <= 1;
}

interface Depth {
  readonly bound: number | null;
  readonly reason: string | null;
  readonly next: CallNode | null;
}

/** `frameSizeOf` gives null for code whose stack use is unknown. */
export function stackBounds(
  graph: CallGraph,
  frameSizeOf: (fn: IrFunction) => number | null,
): (fn: IrFunction) => StackBound {
  const depths = new Map<CallNode, Depth>();
  for (const node of graph.bottomUp) {
    const own = node.fn === null ? 0 : frameSizeOf(node.fn);
    let depth: Depth = {
      bound: own,
      reason: own === null ? `${node.fn?.name} is not compiled from Ada` : null,
      next: null,
    };
    for (const callee of node.callees) {
      if (own === null || depth.bound === null) break;
      const below = depths.get(callee);
      const recursion = callee.fn === null ? "recursion through an indirect call" : `${callee.fn.name} is recursive`;
      if (below === undefined) depth = { bound: null, reason: recursion, next: callee };
      else if (below.bound === null) depth = { bound: null, reason: below.reason, next: callee };
      else if (own + below.bound > depth.bound) depth = { bound: own + below.bound, reason: null, next: callee };
    }
    depths.set(node, depth);
  }
  return (fn) => {
    const start = graph.nodeOf(fn);
    const path = new Set([start]);
    for (const node of path) path.add(depths.get(node)?.next ?? node);
    const { bound = null, reason = null } = depths.get(start) ?? {};
    return { bound, reason, path: [...path].flatMap((node) => (node.fn === null ? [] : [node.fn.name])) };
  };
}
