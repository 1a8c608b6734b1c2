// Numbers a function's instructions and lists its edges, for the register allocator.
//
// Instruction i reads its operands at point 2i and writes its results at point 2i + 1. Each block starts with a
// number that no instruction has, so that a value can arrive in one place and be moved before the first instruction.
import { forEachTarget, type Inst, type MachineBlock, type MachineFunction } from "../machine/code.ts";

export interface FlowEdge {
  readonly from: MachineBlock;
  readonly to: MachineBlock;
  /** The branch, switch or call that takes the edge, and its number. */
  readonly inst: Inst;
  readonly index: number;
  readonly frequency: number;
}

export class Numbering {
  readonly insts: (Inst | null)[] = [];
  readonly blockAt: MachineBlock[] = [];
  /** By block: its first point, the point after its last, the edges that lead to it, and the cost of code in it. */
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly incoming: FlowEdge[][];
  readonly weights: number[];
  /** The numbers of the instructions that destroy registers, in order. */
  readonly calls: number[] = [];

  constructor(fn: MachineFunction) {
    fn.renumber();
    // For size, every instruction counts nearly the same however often it runs.
    this.weights = fn.blocks.map(({ frequency }) =>
      fn.goal === "size" ? Math.max(frequency, 0.1) ** 0.15 : frequency,
    );
    this.incoming = fn.blocks.map(() => []);
    for (const from of fn.blocks) {
      this.starts.push(2 * this.insts.length);
      this.insts.push(null);
      this.blockAt.push(from);
      for (const inst of from.insts) {
        const index = this.insts.push(inst) - 1;
        this.blockAt.push(from);
        if (inst.clobbers !== null) this.calls.push(index);
        if (inst.target === null && inst.op !== "switch") continue;
        forEachTarget(inst, (to) => {
          const frequency = Math.min(this.weights[from.id], this.weights[to.id]);
          this.incoming[to.id].push({ from, to, inst, index, frequency });
        });
      }
      this.ends.push(2 * this.insts.length);
    }
  }

  weightAt(index: number): number {
    return this.weights[this.blockAt[index].id];
  }

  isBlockBoundary(point: number): boolean {
    return point % 2 === 0 && (this.insts[point / 2] ?? null) === null;
  }
}
