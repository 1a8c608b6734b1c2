// Promotes the scalars in private slots to values.
//
// A slot is cut where its accesses are, and accesses that overlap share one integer. What a volatile access, a
// computed address or a large block operation may touch is pinned in memory; the rest of the same slot is still
// promoted, so the counter beside a buffer lives in a register. Small block operations are cut up first.
import { isAddressOperand, isBlockOperation, Memory } from "../analysis/memory.ts";
import { type Cursor, rewrite } from "../edit/cursor.ts";
import { alignmentAt, asType, extractPiece, insertPiece, KIND_OF_SIZE, repeatByte } from "../edit/pieces.ts";
import { forEachInstruction, remove, tidy } from "../edit/tidy.ts";
import { Renamer, Variable } from "../edit/variables.ts";
import { accessOf, blockOf, type Instruction, type Interval, slotOf, type Value } from "../model/instruction.ts";
import { type IrFunction, Slot } from "../model/module.ts";
import { type MemoryKind, sizeOfKind, typeOfKind } from "../model/opcodes.ts";
import type { Program } from "../program/program.ts";

/** The largest block operation that is cut up, in bytes: always, and when scalar accesses stand to gain. */
const SMALL_BLOCK = 16;
const LARGE_BLOCK = 64;

/** Bytes `first .. last` of a slot, which one variable holds. */
interface Piece {
  readonly first: number;
  last: number;
  /** The kind of all its accesses, or null if they differ. */
  kind: MemoryKind | null;
  variable: Variable | null;
}

class SlotUses {
  /** The widest scalar access at each offset. */
  readonly kinds = new Map<number, MemoryKind>();
  readonly mixed = new Set<number>();
  readonly pinned: Interval[] = [];
  readonly pieces = new Map<number, Piece>();

  noteScalar(offset: number, kind: MemoryKind): void {
    const known = this.kinds.get(offset);
    if (known !== undefined && sizeOfKind(known) !== sizeOfKind(kind)) this.mixed.add(offset);
    const isSignedLoad = kind === "s8" || kind === "s16";
    if (known === undefined || sizeOfKind(kind) + Number(isSignedLoad) / 2 > sizeOfKind(known))
      this.kinds.set(offset, kind);
  }

  pin(low: number, high: number): void {
    if (!this.pinned.some((each) => each.low <= low && high <= each.high)) this.pinned.push({ low, high });
  }

  isPinned(first: number, last: number): boolean {
    return this.pinned.some(({ low, high }) => low <= last && first <= high);
  }

  /** Gives the new variables. */
  cutIntoPieces(): Variable[] {
    const pieces: Piece[] = [];
    for (const [offset, kind] of [...this.kinds].sort((first, second) => first[0] - second[0])) {
      const last = offset + sizeOfKind(kind) - 1;
      let piece = pieces.at(-1);
      if (piece === undefined || piece.last < offset) {
        piece = { first: offset, last, kind: this.mixed.has(offset) ? null : kind, variable: null };
        pieces.push(piece);
      } else {
        piece.last = Math.max(piece.last, last);
        piece.kind = null;
      }
      this.pieces.set(offset, piece);
    }
    return pieces.flatMap((piece) => {
      const { first, last, kind } = piece;
      if (last - first >= 8 || this.isPinned(first, last)) return [];
      piece.variable = new Variable(kind === null ? (last - first < 4 ? "i32" : "i64") : typeOfKind(kind));
      return [piece.variable];
    });
  }
}

class Promoter {
  private readonly fn: IrFunction;
  private readonly memory: Memory;
  private readonly largestCut: number;
  private readonly uses = new Map<Slot, SlotUses>();
  private readonly scalars: Instruction[] = [];
  private readonly blockOperations = new Set<Instruction>();

  constructor(fn: IrFunction, program: Program) {
    this.fn = fn;
    this.memory = new Memory(fn, program.effects);
    this.largestCut = program.levelOf(fn) === "O2" ? LARGE_BLOCK : SMALL_BLOCK;
    for (const slot of fn.slots) if (this.memory.isPrivate(slot)) this.uses.set(slot, new SlotUses());
    if (this.uses.size === 0) return;
    forEachInstruction(fn, (instruction) => {
      for (let index = 0; isAddressOperand(instruction, index); index++) this.noteAccess(instruction, index);
    });
  }

  /** Tells whether it cut any. The others are pinned. */
  cutBlockOperations(): boolean {
    for (const operation of this.blockOperations) {
      if (this.isWorthCutting(operation)) continue;
      this.blockOperations.delete(operation);
      for (let index = 0; isAddressOperand(operation, index); index++) {
        const { first, last } = this.memory.placeOf(operation, index);
        this.usesAt(operation.args[index])?.pin(first, last);
      }
    }
    if (this.blockOperations.size === 0) return false;
    rewrite(this.fn, (instruction, cursor) => {
      if (isBlockOperation(instruction) && this.blockOperations.has(instruction)) this.cut(instruction, cursor);
    });
    tidy(this.fn);
    return true;
  }

  promote(): boolean {
    const variables = [...this.uses.values()].flatMap((uses) => uses.cutIntoPieces());
    if (variables.length === 0) return false;
    const pieces = new Map<Instruction, Piece>();
    for (const access of this.scalars) {
      const piece = this.usesAt(access.args[0])?.pieces.get(offsetOf(access));
      if (!piece?.variable) continue;
      pieces.set(access, piece);
      if (access.op === "load" || !isWhole(access, piece)) piece.variable.noteRead(blockOf(access));
      if (access.op === "store") piece.variable.noteWrite(blockOf(access));
    }
    const renamer = new Renamer(this.fn, variables);
    renamer.run((instruction) => {
      const piece = instruction.access === null ? undefined : pieces.get(instruction);
      if (piece?.variable) renameAccess(renamer, instruction, piece, piece.variable);
    });
    return true;
  }

  private usesAt(address: Value): SlotUses | undefined {
    return address.op === "slot" ? this.uses.get(slotOf(address)) : undefined;
  }

  private noteAccess(instruction: Instruction, index: number): void {
    const object = this.memory.objectOf(instruction.args[index]);
    const uses = object instanceof Slot ? this.uses.get(object) : undefined;
    if (uses === undefined) return;
    const { base, size, first, last } = this.memory.placeOf(instruction, index);
    if (base !== null || size > LARGE_BLOCK || instruction.access?.volatile) uses.pin(first, last);
    else if (isBlockOperation(instruction)) this.blockOperations.add(instruction);
    else {
      uses.noteScalar(first, accessOf(instruction).kind);
      this.scalars.push(instruction);
    }
  }

  private isWorthCutting({ args }: Instruction): boolean {
    const size = args[2].immediate;
    return args.slice(0, 2).some((address) => {
      const uses = this.usesAt(address);
      if (uses === undefined || uses.isPinned(address.immediate, address.immediate + size - 1)) return false;
      return size <= SMALL_BLOCK || (size <= this.largestCut && uses.kinds.size > 0 && uses.kinds.size * 16 >= size);
    });
  }

  /** The kind of access that suits the slots at this offset into a block operation. */
  private kindAt({ args }: Instruction, offset: number): MemoryKind {
    const room = args[2].immediate - offset;
    const knownAt = (at: number): MemoryKind | undefined =>
      this.usesAt(args[0])?.kinds.get(args[0].immediate + at) ??
      this.usesAt(args[1])?.kinds.get(args[1].immediate + at);
    const known = knownAt(offset);
    if (known !== undefined && sizeOfKind(known) <= room) return known;
    let size = alignmentAt(4, offset);
    while (size > room) size >>= 1;
    for (let inside = size - 1; inside > 0; inside--) {
      while (inside < size && knownAt(offset + inside) !== undefined) size >>= 1;
    }
    return KIND_OF_SIZE[size];
  }

  private cut(operation: Instruction, cursor: Cursor): void {
    const { op, args } = operation;
    const stores: (() => void)[] = [];
    for (let offset = 0; offset < args[2].immediate; ) {
      const kind = this.kindAt(operation, offset);
      const options = {
        offset,
        align: Math.min(alignmentAt(Math.max(operation.immediate, 1), offset), sizeOfKind(kind), 4),
      };
      const value = op === "fill" ? repeatByte(cursor, args[1], kind) : cursor.load(kind, args[1], options);
      stores.push(() => cursor.store(kind, args[0], value, options));
      offset += sizeOfKind(kind);
    }
    for (const store of stores) store();
    remove(operation);
  }
}

const offsetOf = (access: Instruction): number => access.args[0].immediate + access.immediate;
const isWhole = (access: Instruction, { first, last }: Piece): boolean =>
  sizeOfKind(accessOf(access).kind) === last - first + 1;

/** A narrow variable is kept extended as its loads want it, so that they cost nothing. */
function renameAccess(renamer: Renamer, access: Instruction, piece: Piece, variable: Variable): void {
  const { cursor } = renamer;
  const { kind } = accessOf(access);
  const offset = offsetOf(access) - piece.first;
  if (access.op === "load") {
    const whole = renamer.read(variable);
    access.replacement = kind === piece.kind ? whole : extractPiece(cursor, whole, offset, kind);
    return;
  }
  const stored = access.args[1];
  if (piece.kind !== null) renamer.write(variable, extractPiece(cursor, stored, 0, piece.kind));
  else if (isWhole(access, piece)) renamer.write(variable, asType(cursor, stored, variable.type));
  else renamer.write(variable, insertPiece(cursor, renamer.read(variable), offset, sizeOfKind(kind), stored));
  remove(access);
}

/** Tells whether anything was promoted. */
export function promoteSlots(fn: IrFunction, program: Program): boolean {
  if (fn.slots.length === 0) return false;
  let promoter = new Promoter(fn, program);
  while (promoter.cutBlockOperations()) promoter = new Promoter(fn, program);
  return promoter.promote();
}
