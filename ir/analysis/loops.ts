// The natural loops of a tidy function, and how they nest. A cycle with several entries is not a loop here.
import type { Block, Edge, Value } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { Dominators } from "./dominators.ts";

export interface Loop {
  readonly header: Block;
  readonly backEdges: readonly Edge[];
  /** In reverse postorder, with those of inner loops. */
  readonly blocks: Block[];
  parent: Loop | null;
  isInnermost: boolean;
  /** 1 for an outermost loop. */
  depth: number;
}

export class LoopForest {
  /** Inner loops come before those that hold them. */
  readonly loops: Loop[] = [];
  private readonly blocks: readonly Block[];
  /** By the ids that the blocks had when the loops were found. */
  readonly innermost: (Loop | undefined)[];
  private formerIds: Map<Block, number> | null = null;

  constructor(blocks: readonly Block[]) {
    this.blocks = blocks.slice();
    this.innermost = new Array(blocks.length);
  }

  /** A block that was made since is in no loop. */
  loopOf(block: Block): Loop | null {
    const id = this.blocks[block.id] === block ? block.id : this.formerIdOf(block);
    return id === undefined ? null : (this.innermost[id] ?? null);
  }

  private formerIdOf(block: Block): number | undefined {
    this.formerIds ??= new Map(this.blocks.map((each, id) => [each, id]));
    return this.formerIds.get(block);
  }

  depthOf(block: Block): number {
    return this.loopOf(block)?.depth ?? 0;
  }

  contains(loop: Loop, block: Block): boolean {
    let inner = this.loopOf(block);
    while (inner !== null && inner.depth > loop.depth) inner = inner.parent;
    return inner === loop;
  }

  /** Whether the value is defined outside the loop. */
  isInvariant(loop: Loop, value: Value): boolean {
    const { block } = value.op === "result" ? value.args[0] : value;
    return block === null || !this.contains(loop, block);
  }

  entriesOf(loop: Loop): Edge[] {
    return loop.header.predecessors.filter((edge) => !this.contains(loop, edge.from));
  }

  exitsOf(loop: Loop): Edge[] {
    return loop.blocks.flatMap((block) => block.successors.filter((edge) => !this.contains(loop, edge.to)));
  }
}

function isReachedFromBelow({ predecessors, id }: Block): boolean {
  return predecessors.length > 0 && predecessors[predecessors.length - 1].from.id >= id;
}

export function hasCycle(fn: IrFunction): boolean {
  return fn.blocks.some(isReachedFromBelow);
}

export function findLoops(fn: IrFunction, known: Dominators | null = null): LoopForest {
  const forest = new LoopForest(fn.blocks);
  if (!hasCycle(fn)) return forest;
  const dominators = known ?? new Dominators(fn);
  for (const header of fn.blocks.filter(isReachedFromBelow).reverse()) {
    const backEdges = header.predecessors.filter((edge) => dominators.dominates(header, edge.from));
    if (backEdges.length > 0) gatherLoop(forest, header, backEdges);
  }
  for (const loop of forest.loops.toReversed()) loop.depth = (loop.parent?.depth ?? 0) + 1;
  for (const block of fn.blocks) {
    for (let loop = forest.loopOf(block); loop !== null; loop = loop.parent) loop.blocks.push(block);
  }
  return forest;
}

/** Walks back from the latches to the header, stepping over the inner loops found before. */
function gatherLoop(forest: LoopForest, header: Block, backEdges: readonly Edge[]): void {
  const loop: Loop = { header, backEdges, blocks: [], parent: null, isInnermost: true, depth: 0 };
  forest.loops.push(loop);
  forest.innermost[header.id] = loop;
  const work = backEdges.map((edge) => edge.from);
  for (let block = work.pop(); block !== undefined; block = work.pop()) {
    let inner = forest.loopOf(block);
    while (inner?.parent) inner = inner.parent;
    if (inner === loop) continue;
    if (inner === null) forest.innermost[block.id] = loop;
    else {
      inner.parent = loop;
      loop.isInnermost = false;
    }
    for (const edge of (inner?.header ?? block).predecessors) work.push(edge.from);
  }
}
