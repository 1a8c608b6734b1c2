// Block copies and fills become loads and stores, or calls; and accesses the processor cannot make are taken apart.
import type { Cursor } from "../edit/cursor.ts";
import { alignmentAt, KIND_OF_SIZE } from "../edit/pieces.ts";
import { remove } from "../edit/tidy.ts";
import { accessOf, type Instruction, int32Of, type Value } from "../model/instruction.ts";
import { isFloatType, type MemoryKind, sizeOfKind, typeOfKind } from "../model/opcodes.ts";
import type { Program } from "../program/program.ts";
import { BLOCK_ROUTINES } from "./routines.ts";

/** The most accesses worth making in place of a call. A move holds them all in registers at once. */
function pieceLimit(program: Program, cursor: Cursor, instruction: Instruction): number {
  const isForSpeed = program.levelOf(cursor.fn) === "O2" && !instruction.block?.cold;
  if (instruction.op === "fill") return isForSpeed ? 16 : 4;
  if (instruction.op === "move") return isForSpeed ? 4 : 2;
  return isForSpeed ? 12 : 3;
}

function cutIntoPieces(size: number, widest: number): { offset: number; kind: MemoryKind }[] {
  const pieces: { offset: number; kind: MemoryKind }[] = [];
  let offset = 0;
  for (let width = widest; width > 0; width >>= 1) {
    for (; offset + width <= size; offset += width) pieces.push({ offset, kind: KIND_OF_SIZE[width] });
  }
  return pieces;
}

export function expandBlockOperation(program: Program, cursor: Cursor, instruction: Instruction): void {
  const { op, args } = instruction;
  const [destination, source] = args;
  const align = Math.max(instruction.immediate, 1);
  const size = int32Of(args[2]);
  const widest = program.features.unalignedAccess ? 4 : Math.min(align, 4);
  remove(instruction);
  if (size === null || size < 0 || size > widest * pieceLimit(program, cursor, instruction)) {
    cursor.call(program.routine(BLOCK_ROUTINES[op] ?? op), args);
    return;
  }
  const pieces = cutIntoPieces(size, widest).map(({ offset, kind }) => ({
    kind,
    options: { offset, align: Math.min(alignmentAt(align, offset), sizeOfKind(kind)) },
  }));
  if (op === "fill") {
    const pattern = cursor.mul(cursor.and(source, 0xff), 0x01010101);
    for (const { kind, options } of pieces) cursor.store(kind, destination, pattern, options);
    return;
  }
  // Loading two words before storing them lets the back end pair the accesses.
  const groupSize = op === "move" ? pieces.length : 2;
  for (let start = 0; start < pieces.length; start += groupSize) {
    const group = pieces.slice(start, start + groupSize);
    const values = group.map(({ kind, options }) => cursor.load(kind, source, options));
    group.forEach(({ kind, options }, index) => {
      cursor.store(kind, destination, values[index], options);
    });
  }
}

/** Splits a load or store whose alignment is too low for the processor. */
export function expandMisaligned(program: Program, cursor: Cursor, instruction: Instruction): void {
  const { kind, align, volatile, alias } = accessOf(instruction);
  const size = sizeOfKind(kind);
  const type = typeOfKind(kind);
  const { unalignedAccess } = program.features;
  if (align >= Math.min(size, 4) || (unalignedAccess && type === "i32")) return;
  const integer = size === 8 ? "i64" : "i32";
  const [address, stored] = instruction.args;
  const pieces = cutIntoPieces(size, unalignedAccess ? 4 : align);
  const optionsAt = (offset: number) => ({ offset: instruction.immediate + offset, align, volatile, alias });
  if (instruction.op === "store") {
    const bits = isFloatType(type) ? cursor.convert("bitcast", integer, stored) : stored;
    for (const piece of pieces) {
      const part = cursor.resize(cursor.binary("lshr", bits, piece.offset * 8), "i32", false);
      cursor.store(piece.kind, address, part, optionsAt(piece.offset));
    }
    remove(instruction);
    return;
  }
  let bits: Value = cursor.constant(integer, 0);
  for (const piece of pieces) {
    const part = cursor.resize(cursor.load(piece.kind, address, optionsAt(piece.offset)), integer, false);
    bits = cursor.or(bits, cursor.binary("shl", part, piece.offset * 8));
  }
  if (kind === "s16") bits = cursor.extend(bits, 16, true);
  instruction.replacement = isFloatType(type) ? cursor.convert("bitcast", type, bits) : bits;
}
