// Finds where each virtual register is live, and joins registers related by copies into webs where they do not overlap.
//
// Liveness is found for one register at a time, by walking backwards from each use until a definition. The cost is
// the size of the answer.
import type { FrameSlot, Inst, MachineBlock, MachineFunction } from "../machine/code.ts";
import { isCopy, isRematerialisable, readsDefs } from "../machine/properties.ts";
import { FIRST_VIRTUAL, isVirtual, type Reg } from "../machine/registers.ts";
import type { Numbering } from "./numbering.ts";
import type { Piece, Segment } from "./pieces.ts";
import { firstEndingAfter, normalised, overlap, type Range } from "./ranges.ts";

/** One instruction's use of a web. `start` and `end` bound the points at which it needs a register. */
export interface Occurrence extends Range {
  readonly index: number;
  reads: boolean;
  writes: boolean;
}

export class Web {
  readonly reg: Reg;
  readonly float: boolean;
  ranges: Range[] = [];
  occurrences: Occurrence[] = [];
  liveIn: MachineBlock[] = [];
  /** The one instruction that defines it, if running that again can take the place of a reload. */
  recipe: Inst | null = null;
  mergedInto: Web | null = null;
  /** The register that one of its pieces was given last. */
  hint: Reg = -1;
  /** After allocation: its pieces that have registers, and their ranges in order. Elsewhere it is in `slot`. */
  pieces: Piece[] = [];
  segments: Segment[] = [];
  isSplit = false;
  slot: FrameSlot | null = null;

  constructor(reg: Reg, float: boolean) {
    this.reg = reg;
    this.float = float;
  }
}

function note(occurrences: Occurrence[], index: number, start: number, reads: boolean, writes: boolean): void {
  const end = 2 * index + (writes ? 2 : 1);
  const last = occurrences.length > 0 ? occurrences[occurrences.length - 1] : null;
  if (last === null || last.index !== index) {
    occurrences.push({ start, end, index, reads, writes });
    return;
  }
  last.start = Math.min(last.start, start);
  last.end = Math.max(last.end, end);
  last.reads ||= reads;
  last.writes ||= writes;
}

export class Webs {
  private readonly byRegister: (Web | null)[];
  private readonly fn: MachineFunction;
  private readonly numbering: Numbering;
  readonly all: Web[];

  constructor(fn: MachineFunction, numbering: Numbering) {
    this.fn = fn;
    this.numbering = numbering;
    this.byRegister = new Array(fn.registerCount - FIRST_VIRTUAL).fill(null);
    const copies = this.collectOccurrences();
    const webs = this.byRegister.filter((web) => web !== null);
    const visitedBy: Reg[] = new Array(fn.blocks.length).fill(-1);
    for (const web of webs) this.findRanges(web, visitedBy);
    copies.sort((left, right) => numbering.weightAt(right) - numbering.weightAt(left));
    const merged = new Set<Web>();
    for (const index of copies) this.coalesce(index, merged);
    for (const web of merged) if (web.mergedInto === null) this.tidy(web);
    this.all = webs.filter((web) => web.mergedInto === null);
  }

  of(reg: Reg): Web {
    let web = this.byRegister[reg - FIRST_VIRTUAL] ?? new Web(reg, this.fn.isFloat(reg));
    while (web.mergedInto !== null) web = web.mergedInto;
    this.byRegister[reg - FIRST_VIRTUAL] = web;
    return web;
  }

  /** A copy within one web, which needs no code. */
  isIdentity(inst: Inst): boolean {
    if (!isCopy(inst) || !isVirtual(inst.defs[0]) || !isVirtual(inst.uses[0])) return false;
    return this.of(inst.defs[0]) === this.of(inst.uses[0]);
  }

  private collectOccurrences(): number[] {
    const copies: number[] = [];
    const { insts } = this.numbering;
    for (let index = 0; index < insts.length; index++) {
      const inst = insts[index];
      if (inst === null) continue;
      for (const reg of inst.uses) if (isVirtual(reg)) note(this.of(reg).occurrences, index, 2 * index, true, false);
      for (const reg of inst.defs) {
        if (!isVirtual(reg)) continue;
        const reads = readsDefs(inst);
        note(this.of(reg).occurrences, index, 2 * index + (reads || inst.earlyClobber ? 0 : 1), reads, true);
      }
      if (isCopy(inst) && isVirtual(inst.defs[0]) && isVirtual(inst.uses[0])) copies.push(index);
    }
    return copies;
  }

  private findRanges(web: Web, visitedBy: Reg[]): void {
    const { blockAt, starts, incoming, insts } = this.numbering;
    const definitions = web.occurrences.filter((occurrence) => occurrence.writes);
    const only = definitions.length === 1 ? insts[definitions[0].index] : null;
    if (only !== null && isRematerialisable(only)) web.recipe = only.clone();
    const [first, last] = [web.occurrences[0], web.occurrences[web.occurrences.length - 1]];
    // Most values are made once and used up within their block.
    if (only !== null && !first.reads && blockAt[first.index] === blockAt[last.index]) {
      web.ranges = [{ start: first.start, end: last.end }];
      return;
    }
    const ranges: Range[] = definitions.map(({ start, end }) => ({ start, end }));
    // Each entry is a point that needs the value which earlier instructions left.
    const needed: number[] = [];
    for (const { reads, index } of web.occurrences) if (reads) needed.push(2 * index);
    for (let point = needed.pop(); point !== undefined; point = needed.pop()) {
      const block = blockAt[point >> 1];
      const previous = firstEndingAfter(definitions, point) - 1;
      if (previous >= 0 && definitions[previous].start >= starts[block.id]) {
        ranges.push({ start: definitions[previous].start, end: point + 1 });
        continue;
      }
      ranges.push({ start: starts[block.id], end: point + 1 });
      if (visitedBy[block.id] === web.reg) continue;
      visitedBy[block.id] = web.reg;
      if (block.id === 0) throw new Error(`${this.fn.name} uses a register that it has not defined`);
      web.liveIn.push(block);
      for (const edge of incoming[block.id]) needed.push(2 * edge.index + 1);
    }
    web.ranges = normalised(ranges);
  }

  private coalesce(index: number, merged: Set<Web>): void {
    const copy = this.numbering.insts[index];
    if (copy === null) return;
    let [small, large] = [this.of(copy.defs[0]), this.of(copy.uses[0])];
    if (small === large || small.float !== large.float || small.recipe !== null || large.recipe !== null) return;
    if (small.ranges.length > large.ranges.length) [small, large] = [large, small];
    if (overlap(small.ranges, large.ranges)) return;
    for (const range of small.ranges) large.ranges.splice(firstEndingAfter(large.ranges, range.start), 0, range);
    for (const occurrence of small.occurrences) large.occurrences.push(occurrence);
    for (const block of small.liveIn) large.liveIn.push(block);
    small.mergedInto = large;
    merged.add(large);
  }

  private tidy(web: Web): void {
    const occurrences: Occurrence[] = [];
    for (const { index, start, reads, writes } of web.occurrences.sort((left, right) => left.index - right.index)) {
      const inst = this.numbering.insts[index];
      if (inst !== null && !this.isIdentity(inst)) note(occurrences, index, start, reads, writes);
    }
    web.occurrences = occurrences;
    web.ranges = normalised(web.ranges);
  }
}
