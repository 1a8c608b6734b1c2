// Simplifies the flow graph: redundant block parameters, constant branches, empty blocks and straight lines.
import { becomeJump, current, filterParameters, hasNormalEdge, tidy } from "../edit/tidy.ts";
import type { Block, Edge, Instruction, Value } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";

/**
 * Replaces each parameter that only ever receives one value. It is optimistic, so it sees through cycles of
 * parameters that pass the value around: each starts as unknown, and ends as that value or as itself.
 */
function removeRedundantParameters(fn: IrFunction): boolean {
  const joins = fn.blocks.filter((block) => block.parameters.length > 0 && block !== fn.entry);
  if (joins.length === 0) return false;
  const sources = new Array<Value | undefined>(fn.valueCount);
  const sourceOf = (value: Value): Value | undefined =>
    value.op === "parameter" && value.block !== fn.entry ? sources[value.id] : value;
  const meet = (block: Block, parameter: Value, index: number): Value => {
    let only: Value | undefined;
    for (const edge of block.predecessors) {
      const source = edge.args[index] === parameter ? undefined : sourceOf(edge.args[index]);
      if (only !== undefined && source !== undefined && source !== only) return parameter;
      only ??= source;
    }
    return only ?? parameter;
  };
  for (let changed = true; changed; ) {
    changed = false;
    for (const block of joins) {
      for (let index = 0; index < block.parameters.length; index++) {
        const parameter = block.parameters[index];
        const before = sources[parameter.id];
        const after = before === parameter ? before : meet(block, parameter, index);
        if (after === before) continue;
        sources[parameter.id] = after;
        changed = true;
      }
    }
  }
  let found = false;
  for (const block of joins) {
    for (const parameter of block.parameters) {
      const source = sources[parameter.id] ?? parameter;
      if (source === parameter) continue;
      parameter.replacement = source;
      found = true;
    }
  }
  if (found) for (const block of joins) filterParameters(block, (parameter) => parameter.replacement === null);
  return found;
}

const haveSameArguments = (first: Edge, second: Edge): boolean =>
  first.args.every((value, index) => current(value) === current(second.args[index]));

/** The edge that a branch or switch is sure to take, or null. */
export function certainEdge(terminator: Instruction): Edge | null {
  const { op, edges } = terminator;
  if (op !== "branch" && op !== "switch") return null;
  const selector = current(terminator.args[0]);
  if (selector.op === "const") return edgeForValue(terminator, selector.immediate);
  for (let index = 1; index < edges.length; index++) {
    if (edges[index].to !== edges[0].to || !haveSameArguments(edges[index], edges[0])) return null;
  }
  return edges[0];
}

export function edgeForValue({ op, edges, cases }: Instruction, value: number): Edge {
  if (op === "branch") return edges[value === 0 ? 1 : 0];
  return edges[cases.find(({ low, high }) => low <= value && value <= high)?.edge ?? 0];
}

/** Leads the edge past an empty block. A parameter there may have uses further on, so such a block stays. */
function skipEmptyBlock(edge: Edge): boolean {
  const { instructions, parameters } = edge.to;
  if (instructions.length > 1 || parameters.length > 0 || instructions[0].op !== "jump") return false;
  const onward = instructions[0].edges[0];
  if (onward.to.id <= edge.to.id && onward.to.instructions.length === 1) return false;
  // A cold block marks its way as unlikely, and gives the arguments a place outside the hot path.
  if (edge.to.cold && onward.args.length > 0) return false;
  edge.to = onward.to;
  edge.args = [...onward.args];
  return true;
}

function shortenEdges(fn: IrFunction): boolean {
  let changed = false;
  for (let id = fn.blocks.length - 1; id >= 0; id--) {
    const { terminator } = fn.blocks[id];
    const first = hasNormalEdge(terminator) ? 1 : 0;
    for (let index = first; index < terminator.edges.length; index++) {
      if (skipEmptyBlock(terminator.edges[index])) changed = true;
    }
    const edge = certainEdge(terminator);
    if (edge === null) continue;
    becomeJump(terminator, edge);
    changed = true;
  }
  return changed;
}

function mergeStraightLines(fn: IrFunction): boolean {
  const merged = new Set<Block>();
  for (const block of fn.blocks) {
    if (merged.has(block)) continue;
    while (block.terminator.op === "jump") {
      const { to, args } = block.successors[0];
      if (to.predecessors.length > 1) break;
      for (let index = 0; index < args.length; index++) to.parameters[index].replacement = args[index];
      block.instructions.pop();
      for (const instruction of to.instructions) block.instructions.push(instruction);
      merged.add(to);
    }
  }
  return merged.size > 0;
}

export function simplifyFlow(fn: IrFunction): void {
  for (let changed = fn.blocks.length > 1; changed; ) {
    changed = removeRedundantParameters(fn);
    if (shortenEdges(fn)) changed = true;
    if (changed) tidy(fn);
    if (mergeStraightLines(fn)) tidy(fn);
  }
}
