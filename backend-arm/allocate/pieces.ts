// A piece is a part of a web that stays in one register. This file also records which pieces hold each register.
import { clobbersIn } from "../machine/code.ts";
import { readsDefs } from "../machine/properties.ts";
import { CORE, FIRST_VIRTUAL, FLOAT, isVirtual, type Reg, registersIn, SP } from "../machine/registers.ts";
import type { Numbering } from "./numbering.ts";
import { firstEndingAfter, normalised, overlap, type Range } from "./ranges.ts";
import type { Occurrence, Web } from "./webs.ts";

/** The ways of splitting, in the order in which they are tried. */
export const STAGE = { byColdness: 0, byLoops: 1, aroundCalls: 2, byBlocks: 3, atGaps: 4 } as const;

/** Keeps a short piece with one use from outweighing everything. */
const SIZE_BIAS = 24;

/** A wish for two pieces to share a register, or for a piece to have a given one, and what it costs to refuse it. */
export interface Affinity {
  readonly partner: Piece | Reg;
  readonly cost: number;
}

export class Piece {
  readonly web: Web;
  readonly ranges: Range[];
  readonly occurrences: Occurrence[];
  readonly stage: number;
  readonly size: number;
  /** What its loads and stores would cost if it had no register. */
  readonly spillCost: number;
  /** That cost for each point that it covers; infinite if it cannot be split. */
  readonly weight: number;
  register: Reg = -1;
  priority = 0;
  affinities: Affinity[] = [];
  /** What it costs to be in a register above r7. */
  highCost = 0;
  /** Another piece that it is moved to or from; following these leads to one that stands for the whole group. */
  group: Piece = this;

  constructor(web: Web, ranges: Range[], occurrences: Occurrence[], stage: number, numbering: Numbering) {
    this.web = web;
    this.ranges = ranges;
    this.occurrences = occurrences;
    this.stage = stage;
    let size = 0;
    for (const { start, end } of ranges) size += end - start;
    let cost = 0;
    for (const { index, reads, writes } of occurrences) {
      const accesses = web.recipe === null ? Number(reads) + Number(writes) : reads ? 0.6 : 0;
      cost += accesses * numbering.weightAt(index);
    }
    this.size = size;
    this.spillCost = cost;
    const isMinimal = occurrences.length === 1 && size <= occurrences[0].end - occurrences[0].start;
    this.weight = isMinimal ? Number.POSITIVE_INFINITY : cost / (size + SIZE_BIAS);
  }
}

export interface Segment extends Range {
  readonly piece: Piece;
}

export class RegisterFile {
  /** By register: where instructions name it or destroy it, and the pieces that it holds. */
  private readonly fixed: Range[][] = [];
  private readonly held: Segment[][] = [];

  constructor(numbering: Numbering, usesFloat: boolean) {
    const count = usesFloat ? FIRST_VIRTUAL : 16;
    for (let reg = 0; reg < count; reg++) {
      this.fixed.push([]);
      this.held.push([]);
    }
    // An instruction that names a register reads what the same block, or the function's caller, put there.
    const definedAt: number[] = new Array(count).fill(0);
    const isAllocated = (reg: Reg): boolean => !isVirtual(reg) && reg !== SP && reg < count;
    numbering.insts.forEach((inst, index) => {
      if (inst === null) return;
      for (const reg of readsDefs(inst) ? [...inst.uses, ...inst.defs] : inst.uses) {
        if (isAllocated(reg)) this.reserve(reg, definedAt[reg], 2 * index + 1);
      }
      const point = 2 * index + (inst.earlyClobber ? 0 : 1);
      if (inst.clobbers !== null) {
        for (const bank of usesFloat ? [CORE, FLOAT] : [CORE]) {
          for (const reg of registersIn(clobbersIn(bank, inst), bank)) this.reserve(reg, point, 2 * index + 2);
        }
      }
      for (const reg of inst.defs) {
        if (!isAllocated(reg)) continue;
        definedAt[reg] = point;
        this.reserve(reg, point, 2 * index + 2);
      }
    });
  }

  private reserve(reg: Reg, start: number, end: number): void {
    const ranges = this.fixed[reg];
    const last = ranges.length > 0 ? ranges[ranges.length - 1] : null;
    if (last === null || last.end < start) ranges.push({ start, end });
    else if (last.start <= start) last.end = Math.max(last.end, end);
    else this.fixed[reg] = normalised([...ranges, { start, end }]);
  }

  isReserved(reg: Reg, piece: Piece): boolean {
    return overlap(piece.ranges, this.fixed[reg]);
  }

  isFree(reg: Reg, piece: Piece): boolean {
    return !overlap(piece.ranges, this.held[reg]) && !this.isReserved(reg, piece);
  }

  /** Visits the pieces in the register that overlap this one, perhaps more than once, while `visit` returns true. */
  everyConflict(reg: Reg, piece: Piece, visit: (other: Piece) => boolean): boolean {
    const held = this.held[reg];
    for (const { start, end } of piece.ranges) {
      for (let index = firstEndingAfter(held, start); index < held.length && held[index].start < end; index++) {
        if (!visit(held[index].piece)) return false;
      }
    }
    return true;
  }

  assign(piece: Piece, reg: Reg): void {
    const held = this.held[reg];
    for (const { start, end } of piece.ranges) held.splice(firstEndingAfter(held, start), 0, { start, end, piece });
    piece.register = reg;
    piece.web.hint = reg;
  }

  release(piece: Piece): void {
    const held = this.held[piece.register];
    for (const { start } of piece.ranges) held.splice(firstEndingAfter(held, start), 1);
    piece.register = -1;
  }

  isUnused(reg: Reg): boolean {
    return this.held[reg].length === 0 && this.fixed[reg].length === 0;
  }
}
