// The dominator tree of a tidy function, by the iterative method of Cooper, Harvey and Kennedy.
import type { Block } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";

export class Dominators {
  /** Every block after its dominators, and after all its predecessors but those on back edges. */
  readonly preorder: Block[];
  private readonly blocks: readonly Block[];
  private readonly parents: number[];
  /** Each block's place in `preorder`, and the number of blocks that it dominates. */
  private readonly places: number[];
  private readonly sizes: number[];

  constructor(fn: IrFunction) {
    const { blocks } = fn;
    this.blocks = blocks;
    this.parents = findParents(blocks);
    this.places = new Array<number>(blocks.length).fill(0);
    this.sizes = new Array<number>(blocks.length).fill(1);
    this.preorder = blocks.slice();
    for (let id = blocks.length - 1; id > 0; id--) this.sizes[this.parents[id]] += this.sizes[id];
    const taken = new Array<number>(blocks.length).fill(1);
    for (let id = 1; id < blocks.length; id++) {
      const parent = this.parents[id];
      this.places[id] = this.places[parent] + taken[parent];
      taken[parent] += this.sizes[id];
      this.preorder[this.places[id]] = blocks[id];
    }
  }

  /** The immediate dominator. The entry is its own. */
  parentOf(block: Block): Block {
    return this.blocks[this.parents[block.id]];
  }

  /** A block dominates itself. */
  dominates(first: Block, second: Block): boolean {
    const distance = this.places[second.id] - this.places[first.id];
    return distance >= 0 && distance < this.sizes[first.id];
  }

  /** The nearest block that dominates both. */
  common(first: Block, second: Block): Block {
    let block = first;
    while (!this.dominates(block, second)) block = this.parentOf(block);
    return block;
  }

  /** For each block, the joins where its dominance ends. */
  frontiers(): Block[][] {
    const frontiers: Block[][] = this.blocks.map(() => []);
    for (const join of this.blocks) {
      if (join.predecessors.length < 2) continue;
      for (const edge of join.predecessors) {
        for (let id = edge.from.id; id !== this.parents[join.id]; id = this.parents[id]) {
          const frontier = frontiers[id];
          if (frontier.at(-1) === join) break;
          frontier.push(join);
        }
      }
    }
    return frontiers;
  }
}

/** Predecessors are taken last first: a handler reached from a long chain of blocks then costs one walk up it. */
function findParents(blocks: readonly Block[]): number[] {
  const parents = new Array<number>(blocks.length).fill(-1);
  parents[0] = 0;
  let changed = true;
  while (changed) {
    changed = false;
    let skipped = false;
    for (let id = 1; id < blocks.length; id++) {
      const { predecessors } = blocks[id];
      let parent = -1;
      for (let index = predecessors.length - 1; index >= 0; index--) {
        let other = predecessors[index].from.id;
        if (parents[other] < 0) skipped = true;
        else if (parent < 0) parent = other;
        else {
          while (parent !== other) {
            if (parent > other) parent = parents[parent];
            else other = parents[other];
          }
        }
      }
      if (parents[id] !== parent && (skipped || parents[id] >= 0)) changed = true;
      parents[id] = parent;
    }
  }
  return parents;
}
