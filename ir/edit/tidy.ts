// Brings a function back to its normal form after a pass has edited it. The IR keeps no lists of uses: a pass marks
// what it replaces or removes, and one sweep here carries it all out.
import { type Block, Edge, Instruction, NONE, type Value } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { canRaise } from "../model/opcodes.ts";

const REMOVED = new Instruction(-1, "unreachable", "void", [], 0);

/** Marks an instruction that has no uses for removal. If it had a handler, its block goes on normally. */
export function remove(instruction: Instruction): void {
  instruction.replacement = REMOVED;
}

/** The value that now stands for this one. */
export function current(value: Value): Value {
  let result = value;
  while (result.replacement !== null) result = result.replacement;
  if (result !== value) value.replacement = result;
  return result;
}

export function updateValues(values: Value[]): void {
  for (let index = 0; index < values.length; index++) {
    if (values[index].replacement !== null) values[index] = current(values[index]);
  }
}

/** Whether this terminator's value, results or facts hold along its first edge alone. */
export function hasNormalEdge(instruction: Instruction): boolean {
  const { op } = instruction;
  return instruction.edges.length === 2 && op !== "branch" && op !== "switch";
}

export function handlerEdgeOf(instruction: Instruction): Edge | null {
  return hasNormalEdge(instruction) && canRaise(instruction.op) ? instruction.edges[1] : null;
}

export function makeJump(fn: IrFunction, edge: Edge): Instruction {
  const jump = fn.newInstruction("jump", "void", []);
  jump.edges = [edge];
  jump.block = edge.from;
  return jump;
}

/** Turns a branch or switch into a jump along one of its edges. */
export function becomeJump(terminator: Instruction, edge: Edge): void {
  terminator.op = "jump";
  terminator.args = [];
  terminator.cases = NONE;
  terminator.edges = [edge];
}

/** Makes the block's last instruction, which cannot raise after all, an ordinary one. */
export function dropHandler(fn: IrFunction, block: Block): void {
  const raising = block.terminator;
  block.instructions.push(makeJump(fn, raising.edges[0]));
  raising.edges = NONE;
}

/** Drops the code that follows a check that always fails. */
export function cutAfter(fn: IrFunction, block: Block, failing: Instruction): void {
  if (failing.edges.length === 0) {
    block.instructions.length = block.instructions.indexOf(failing) + 1;
    block.instructions.push(fn.newInstruction("unreachable", "void", []));
  } else if (failing.edges[0].to.instructions[0].op !== "unreachable") {
    failing.edges = [new Edge(block, fn.newBlock(), []), failing.edges[1]];
  }
}

/** Puts an empty block on the edge, which then leads to that block and has no arguments. */
export function splitEdge(fn: IrFunction, edge: Edge): Block {
  const middle = fn.newBlock();
  middle.instructions.push(makeJump(fn, new Edge(middle, edge.to, edge.args)));
  edge.to = middle;
  edge.args = [];
  return middle;
}

export function insertBeforeTerminator(block: Block, instructions: readonly Instruction[]): void {
  const terminator = block.terminator;
  block.instructions.pop();
  for (const instruction of instructions) {
    instruction.block = block;
    block.instructions.push(instruction);
  }
  block.instructions.push(terminator);
}

function sweep(fn: IrFunction, block: Block): void {
  const { instructions } = block;
  let kept = 0;
  for (let at = 0; at < instructions.length; at++) {
    let instruction = instructions[at];
    if (instruction.replacement !== null) {
      if (instruction.edges.length === 0) continue;
      instruction = makeJump(fn, instruction.edges[0]);
    }
    updateValues(instruction.args);
    instruction.block = block;
    if (instruction.type === "void")
      for (let index = 0; index < instruction.results.length; index++) instruction.results[index].block = block;
    instructions[kept++] = instruction;
  }
  if (kept < instructions.length) instructions.length = kept;
  const last = kept === 0 ? null : block.terminator;
  if (last === null || (last.edges.length === 0 && last.op !== "return" && last.op !== "unreachable")) {
    instructions.push(fn.newInstruction("unreachable", "void", []));
    block.terminator.block = block;
  }
}

const UNSEEN = -1;
const SEEN = -2;

/** Later edges are explored first, so that a block's first successor tends to follow it. */
function reversePostorder(fn: IrFunction): Block[] {
  for (const block of fn.blocks) block.id = UNSEEN;
  const order: Block[] = [];
  const stack: Block[] = [];
  const remaining: number[] = [];
  const enter = (block: Block): void => {
    block.id = SEEN;
    sweep(fn, block);
    stack.push(block);
    remaining.push(block.successors.length);
  };
  enter(fn.entry);
  while (stack.length > 0) {
    const top = stack.length - 1;
    if (remaining[top] === 0) {
      order.push(stack[top]);
      stack.pop();
      remaining.pop();
      continue;
    }
    const target = stack[top].successors[--remaining[top]].to;
    if (target.id === UNSEEN) enter(target);
  }
  return order.reverse();
}

/**
 * Carries out replacements and removals, drops unreachable blocks, puts the rest in reverse postorder, and sets
 * `id`, `predecessors` (in the order of their blocks), `from` and `block`.
 */
export function tidy(fn: IrFunction): void {
  const blocks = reversePostorder(fn);
  fn.blocks = blocks;
  fn.references = null;
  const normalEdges: Edge[] = [];
  const counts = blocks.map((block, index) => {
    block.id = index;
    return 0;
  });
  for (const block of blocks) {
    const { terminator } = block;
    for (let at = 0; at < terminator.edges.length; at++) {
      const edge = terminator.edges[at];
      edge.from = block;
      updateValues(edge.args);
      // The lists are kept from one sweep to the next, and `push` would give a list of one the room for seventeen.
      if (edge.to.predecessors.length === 0) edge.to.predecessors = [edge];
      edge.to.predecessors[counts[edge.to.id]++] = edge;
    }
    if (hasNormalEdge(terminator)) normalEdges.push(terminator.edges[0]);
  }
  for (const { id, predecessors } of blocks) if (predecessors.length > counts[id]) predecessors.length = counts[id];
  const shared = normalEdges.filter((edge) => edge.args.length > 0 || edge.to.predecessors.length > 1);
  for (const edge of shared) splitEdge(fn, edge);
  if (shared.length > 0) tidy(fn);
}

/** Keeps the parameters that pass the test, and their arguments. Needs valid predecessors. */
export function filterParameters(block: Block, keep: (parameter: Value) => boolean): void {
  if (block.parameters.length === 0 || block.parameters.every(keep)) return;
  const kept = block.parameters.map(keep);
  block.parameters = block.parameters.filter((_, index) => kept[index]);
  for (const edge of block.predecessors) edge.args = edge.args.filter((_, index) => kept[index]);
}

export function forEachInstruction(fn: IrFunction, visit: (instruction: Instruction, block: Block) => void): void {
  const { blocks } = fn;
  for (let id = 0; id < blocks.length; id++) {
    const { instructions } = blocks[id];
    for (let index = 0; index < instructions.length; index++) visit(instructions[index], blocks[id]);
  }
}

/** Visits every operand and every edge's argument, with the instruction that has it. */
export function forEachUse(fn: IrFunction, visit: (value: Value, user: Instruction) => void): void {
  const { blocks } = fn;
  for (let id = 0; id < blocks.length; id++) {
    const { instructions, terminator } = blocks[id];
    for (let index = 0; index < instructions.length; index++) {
      const { args } = instructions[index];
      for (let at = 0; at < args.length; at++) visit(args[at], instructions[index]);
    }
    for (let index = 0; index < terminator.edges.length; index++) {
      const { args } = terminator.edges[index];
      for (let at = 0; at < args.length; at++) visit(args[at], terminator);
    }
  }
}

/** Replaces every operand and every edge's argument. */
export function mapUses(fn: IrFunction, map: (value: Value) => Value): void {
  fn.references = null;
  const mapAll = (values: Value[]): void => {
    for (let index = 0; index < values.length; index++) values[index] = map(values[index]);
  };
  for (const block of fn.blocks) {
    for (const instruction of block.instructions) mapAll(instruction.args);
    for (const edge of block.successors) mapAll(edge.args);
  }
}

export function countUses(fn: IrFunction): Int32Array {
  const counts = new Int32Array(fn.valueCount);
  forEachUse(fn, (value) => {
    counts[value.id]++;
  });
  return counts;
}
