// Gives registers to pieces, greedily. Long pieces go first. A piece that finds no free register takes one from
// pieces that need it less, which go back in the queue; failing that it is split, and its parts are queued.
import type { MachineFunction } from "../machine/code.ts";
import { isCopy } from "../machine/properties.ts";
import { bitIn, CORE, FLOAT, isVirtual, LR, R12, type Reg, registersIn } from "../machine/registers.ts";
import type { Numbering } from "./numbering.ts";
import { Piece, type RegisterFile, STAGE } from "./pieces.ts";
import { split } from "./split.ts";
import type { Webs } from "./webs.ts";

/** An instruction needs more registers at once than there are. Only the user's machine code can. */
export class OutOfRegisters extends Error {
  readonly position: number;

  constructor(position: number) {
    super("an instruction needs more registers than there are");
    this.position = position;
  }
}

const ORDER_FOR_SIZE: readonly Reg[] = [3, 2, 1, 0, 4, 5, 6, 7, R12, LR, 8, 9, 10, 11];
const ORDER_FOR_SPEED: readonly Reg[] = [3, 2, 1, 0, R12, LR, 4, 5, 6, 7, 8, 9, 10, 11];
/** Neighbouring values start their search at different registers, which leaves the scheduler free to reorder them. */
const FLOAT_ORDERS: readonly (readonly Reg[])[] = Array.from({ length: 11 }, (_, turn) => {
  const first = 0xffff >> turn;
  return [first, 0xffff & ~first]
    .flatMap((mask) => registersIn(mask, FLOAT).reverse())
    .concat(registersIn(~0xffff, FLOAT));
});
const FIXED_HINT_PRIORITY = 1 << 28;

class PieceQueue {
  private readonly heap: Piece[] = [];

  push(piece: Piece): void {
    const { heap } = this;
    let index = heap.length;
    for (; index > 0 && heap[(index - 1) >> 1].priority < piece.priority; index = (index - 1) >> 1) {
      heap[index] = heap[(index - 1) >> 1];
    }
    heap[index] = piece;
  }

  pop(): Piece | undefined {
    const { heap } = this;
    const last = heap.pop();
    if (last === undefined || heap.length === 0) return last;
    const top = heap[0];
    let index = 0;
    for (let child = 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && heap[child + 1].priority > heap[child].priority) child++;
      if (heap[child].priority <= last.priority) break;
      heap[index] = heap[child];
      index = child;
    }
    heap[index] = last;
    return top;
  }
}

export class Assigner {
  private readonly fn: MachineFunction;
  private readonly numbering: Numbering;
  private readonly webs: Webs;
  private readonly file: RegisterFile;
  private readonly queue = new PieceQueue();
  private readonly created: Piece[] = [];

  constructor(fn: MachineFunction, numbering: Numbering, webs: Webs, file: RegisterFile) {
    this.fn = fn;
    this.numbering = numbering;
    this.webs = webs;
    this.file = file;
  }

  /** Gives the pieces that have registers. */
  run(): Piece[] {
    for (const web of this.webs.all)
      this.add(new Piece(web, web.ranges, web.occurrences, STAGE.byColdness, this.numbering));
    for (let piece = this.queue.pop(); piece !== undefined; piece = this.queue.pop()) this.place(piece);
    return this.created.filter((piece) => piece.register >= 0);
  }

  private add(piece: Piece): void {
    const { insts } = this.numbering;
    const hasFixedHint = piece.occurrences.some(({ index }) => {
      const inst = insts[index];
      return inst !== null && inst.op === "mov" && !(isVirtual(inst.defs[0]) && isVirtual(inst.uses[0]));
    });
    piece.priority =
      piece.spillCost === 0 && piece.weight === 0 ? -1 : piece.size + (hasFixedHint ? FIXED_HINT_PRIORITY : 0);
    this.created.push(piece);
    this.queue.push(piece);
  }

  private place(piece: Piece): void {
    const { web } = piece;
    if (piece.priority < 0 && web.isSplit) {
      // Nothing reads it here, so a register is of use only if it saves moving the value out and back.
      if (web.hint >= 0 && this.file.isFree(web.hint, piece)) this.file.assign(piece, web.hint);
      return;
    }
    let reg = this.hintedRegister(piece);
    if (reg < 0) reg = this.freeRegister(piece);
    if (reg < 0) reg = this.evictFor(piece);
    if (reg >= 0) {
      this.file.assign(piece, reg);
      return;
    }
    if (piece.weight === Number.POSITIVE_INFINITY) {
      throw new OutOfRegisters(this.numbering.insts[piece.occurrences[0].index]?.position ?? -1);
    }
    web.isSplit = true;
    for (const part of split(piece, this.numbering, this.fn.goal !== "simple")) this.add(part);
  }

  /** The free register that saves the most copies. */
  private hintedRegister(piece: Piece): Reg {
    const { web } = piece;
    const hints: { reg: Reg; saving: number }[] = web.hint < 0 ? [] : [{ reg: web.hint, saving: 0 }];
    for (const { index, reads } of piece.occurrences) {
      const inst = this.numbering.insts[index];
      if (inst === null || !isCopy(inst)) continue;
      const other = reads ? inst.defs[0] : inst.uses[0];
      const reg = isVirtual(other) ? this.webs.of(other).hint : other;
      if (reg < 0 || !this.order(piece).includes(reg)) continue;
      const known = hints.find((hint) => hint.reg === reg);
      if (known === undefined) hints.push({ reg, saving: this.numbering.weightAt(index) });
      else known.saving += this.numbering.weightAt(index);
    }
    if (hints.length > 1) hints.sort((left, right) => right.saving - left.saving);
    for (const { reg } of hints) if (this.file.isFree(reg, piece)) return reg;
    return -1;
  }

  private order(piece: Piece): readonly Reg[] {
    if (piece.web.float) return FLOAT_ORDERS[(piece.ranges[0].start >> 1) % FLOAT_ORDERS.length];
    return this.fn.goal === "speed" ? ORDER_FOR_SPEED : ORDER_FOR_SIZE;
  }

  /** For speed, a register that the function does not yet have to save comes last. */
  private freeRegister(piece: Piece): Reg {
    let unsaved = -1;
    for (const reg of this.order(piece)) {
      const mustBeSaved = (bitIn(CORE, reg) & (CORE.calleeSaved | (1 << LR))) !== 0 && this.file.isUnused(reg);
      if (mustBeSaved && unsaved >= 0) continue;
      if (!this.file.isFree(reg, piece)) continue;
      if (!mustBeSaved || this.fn.goal !== "speed") return reg;
      unsaved = reg;
    }
    return unsaved;
  }

  private evictFor(piece: Piece): Reg {
    let best = -1;
    let bestWeight = piece.weight;
    for (const reg of this.order(piece)) {
      if (this.file.isReserved(reg, piece)) continue;
      let heaviest = 0;
      const allLighter = this.file.everyConflict(reg, piece, (other) => {
        heaviest = Math.max(heaviest, other.weight);
        return heaviest < bestWeight;
      });
      if (!allLighter) continue;
      best = reg;
      bestWeight = heaviest;
    }
    if (best < 0) return best;
    const victims = new Set<Piece>();
    this.file.everyConflict(best, piece, (other) => victims.add(other).size > 0);
    for (const victim of victims) {
      this.file.release(victim);
      this.queue.push(victim);
    }
    return best;
  }
}
