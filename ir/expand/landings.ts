// Gives handler edges the form that unwinding needs: no arguments, and a target that nothing else reaches.
import { handlerEdgeOf, splitEdge, tidy } from "../edit/tidy.ts";
import type { Block, Edge } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";

const isHandlerEdge = (edge: Edge): boolean => handlerEdgeOf(edge.from.terminator) === edge;

export function addLandingBlocks(fn: IrFunction): void {
  const landings = new Map<string, Block>();
  for (const handler of fn.blocks.slice()) {
    const edges = handler.predecessors.filter(isHandlerEdge);
    if (edges.length === handler.predecessors.length && handler.parameters.length === 0) continue;
    for (const edge of edges) {
      const key = `${handler.id} ${edge.args.map((value) => value.id)}`;
      edge.to = landings.get(key) ?? splitEdge(fn, edge);
      edge.args = [];
      landings.set(key, edge.to);
    }
  }
  if (landings.size > 0) tidy(fn);
}
