// Makes a machine block for each block of the IR, estimates how often each runs, and gives edges their moves.
import { type Block, type Edge, isFloating, type Loop } from "../../ir/index.ts";
import { branchTo, MachineBlock, type MachineLoop } from "../machine/code.ts";
import { sequenceMoves } from "../machine/parallel-move.ts";
import { ALWAYS, type Condition } from "../machine/registers.ts";
import type { Selector } from "./selector.ts";

/** How often a loop is taken to repeat. */
const ITERATIONS = 8;
const COLD_WEIGHT = 0.0002;

export class Flow {
  private readonly s: Selector;
  private readonly blocks: MachineBlock[] = [];
  private readonly loops = new Map<Loop, MachineLoop>();

  constructor(s: Selector) {
    this.s = s;
    const arriving = new Float64Array(s.source.blocks.length);
    arriving[0] = 1;
    for (const block of s.source.blocks) {
      const loop = s.loops.loopOf(block);
      const isHeader = loop?.header === block;
      if (isHeader) this.addLoop(loop, arriving[block.id]);
      const frequency = Math.max(arriving[block.id], 1e-6) * (isHeader ? ITERATIONS : 1);
      this.blocks.push(this.add(block, frequency, this.machineLoop(loop)));
      const total = block.successors.reduce((sum, edge) => sum + this.weightOf(edge), 0);
      for (const edge of block.successors) {
        const limit = this.leavesLoop(edge) ? (this.machineLoop(loop)?.preheader.frequency ?? 0) : frequency;
        arriving[edge.to.id] += Math.min((frequency * this.weightOf(edge)) / total, limit);
      }
    }
    for (const [loop, { preheader }] of this.loops) preheader.insts.push(branchTo(this.blockFor(loop.header)));
  }

  blockFor(block: Block): MachineBlock {
    return this.blocks[block.id];
  }

  /** A new block that runs `share` times as often as the one being selected. `generate` emits its code. */
  newBlock(share: number, generate: () => void): MachineBlock {
    const current = this.blockFor(this.s.block);
    const block = this.add(this.s.block, current.frequency * share, current.loop);
    block.insts = this.s.capture(generate);
    return block;
  }

  /** Where a conditional branch goes to take the edge. */
  targetOf(edge: Edge): MachineBlock {
    const destination = this.destinationOf(edge);
    if (edge.args.length === 0) return destination;
    const block = this.s.fn.newBlockBetween(this.blockFor(edge.from), destination);
    block.insts = this.s.capture(() => this.take(edge));
    return block;
  }

  branch(target: MachineBlock, condition: Condition = ALWAYS): void {
    this.s.code.push(branchTo(target, condition, this.s.position));
  }

  /** Emits the moves of the edge, and the jump. */
  take(edge: Edge): void {
    const { s } = this;
    const parameters = s.words(edge.to.parameters);
    // A forward edge is selected after its target, so it knows which parameters are needed.
    const pairs = s
      .words(edge.args)
      .map((value, index) => ({ value, parameter: parameters[index] }))
      .filter(({ parameter }) => edge.to.id <= edge.from.id || s.isNeeded(parameter));
    const copies = pairs.filter(({ value }) => !isFloating(value.op));
    sequenceMoves(
      copies.map(({ value, parameter }) => ({ to: s.reg(parameter), from: s.reg(value) })),
      (to, from) => s.emit("mov", [to], [from]),
      (to, from) => {
        const saved = s.fn.newRegister(s.fn.isFloat(to));
        s.emit("mov", [saved], [to]);
        s.emit("mov", [to], [from]);
        return saved;
      },
    );
    for (const { value, parameter } of pairs) if (isFloating(value.op)) s.moveTo(s.reg(parameter), value);
    this.branch(this.destinationOf(edge));
  }

  private destinationOf({ from, to }: Edge): MachineBlock {
    const loop = this.s.loops.loopOf(to);
    const enters = loop?.header === to && !this.s.loops.contains(loop, from);
    return (enters ? this.loops.get(loop)?.preheader : undefined) ?? this.blockFor(to);
  }

  private add(origin: Block, frequency: number, loop: MachineLoop | null): MachineBlock {
    const block = new MachineBlock(frequency, origin.cold, loop);
    block.rank = origin.id;
    block.id = this.s.fn.blocks.push(block) - 1;
    return block;
  }

  private addLoop(loop: Loop, frequency: number): void {
    const parent = this.machineLoop(loop.parent);
    this.loops.set(loop, { parent, depth: loop.depth, preheader: this.add(loop.header, frequency, parent) });
  }

  private machineLoop(loop: Loop | null): MachineLoop | null {
    return (loop && this.loops.get(loop)) ?? null;
  }

  private leavesLoop({ from, to }: Edge): boolean {
    const loop = this.s.loops.loopOf(from);
    return loop !== null && !this.s.loops.contains(loop, to);
  }

  private weightOf(edge: Edge): number {
    if (edge.to.cold && !edge.from.cold) return COLD_WEIGHT;
    if (this.leavesLoop(edge)) return 1 / (ITERATIONS - 1);
    // A test that guards a loop mostly lets it run.
    return this.s.loops.depthOf(edge.to) > this.s.loops.depthOf(edge.from) ? 3 : 1;
  }
}
