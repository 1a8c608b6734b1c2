// Static data, part by part. What the whole program never writes is constant, and so is what only the first
// instructions of the program set to a constant. What it never reads need not be written.
import { isAddressOperand, Memory, type Place } from "../analysis/memory.ts";
import { type Cursor, rewrite } from "../edit/cursor.ts";
import { extractPiece } from "../edit/pieces.ts";
import { remove, tidy } from "../edit/tidy.ts";
import { accessOf, type Instruction, type Value } from "../model/instruction.ts";
import { DataSymbol, type IrFunction, type IrSymbol } from "../model/module.ts";
import { isIntegerComparison } from "../model/opcodes.ts";
import { readInitial } from "../passes/known-memory.ts";
import { isPortable, portedTo } from "./arguments.ts";
import type { Program } from "./program.ts";

const START = "__ada_start";
/** Data with more pairs of a read and a write than this is judged only as a whole. */
const MOST_PAIRS = 20_000;

interface Use {
  readonly fn: IrFunction;
  readonly instruction: Instruction;
  readonly place: Place;
}

interface Uses {
  readonly writes: Use[];
  readonly reads: Use[];
}

/** The uses of the data whose address goes nowhere but into plain accesses. */
function findUses(program: Program): Map<IrSymbol, Uses> {
  const { data } = program.module;
  const uses = new Map<IrSymbol, Uses>();
  for (const each of data) if (!each.readOnly && each.linkage === "internal") uses.set(each, { writes: [], reads: [] });
  for (const symbol of program.roots) uses.delete(symbol);
  for (const each of data) for (const { target } of each.relocations) uses.delete(target);
  for (const fn of program.bodies) {
    const memory = new Memory(fn, program.effects);
    const note = (value: Value, instruction: Instruction, index: number): void => {
      const object = memory.objectOf(value);
      if (!(object instanceof DataSymbol) || isIntegerComparison(instruction.op)) return;
      if (index < 0 || !isAddressOperand(instruction, index) || instruction.access?.volatile) {
        if (memory.objectOf(instruction) !== object) uses.delete(object);
        return;
      }
      const kind = index === 0 && instruction.op !== "load" ? "writes" : "reads";
      uses.get(object)?.[kind].push({ fn, instruction, place: memory.placeOf(instruction, index) });
    };
    for (const block of fn.blocks) {
      for (const instruction of block.instructions) {
        for (let index = 0; index < instruction.args.length; index++) note(instruction.args[index], instruction, index);
      }
      for (const edge of block.successors) for (const value of edge.args) note(value, block.terminator, -1);
    }
  }
  return uses;
}

/** The stores of constants that the program makes before it reads any memory or calls anything. */
function firstStores({ module }: Program): Set<Instruction> {
  const start = module.alreadyResolved(START);
  const instructions = start?.kind === "function" && start.blocks.length > 0 ? start.entry.instructions : [];
  const end = instructions.findIndex(({ op }) => op !== "store");
  return new Set(instructions.slice(0, end).filter(({ args }) => isPortable(args[1])));
}

const overlap = ({ place: a }: Use, { place: b }: Use): boolean => a.first <= b.last && b.first <= a.last;

function writesZero({ instruction: { op, args } }: Use): boolean {
  return (
    (op === "store" || op === "fill") &&
    args[1].op === "const" &&
    Object.is(args[1].immediate, 0) &&
    args[1].wide === 0n
  );
}

type Folding = (cursor: Cursor) => Value | null;

function foldingOf(
  data: DataSymbol,
  read: Use,
  writes: readonly Use[],
  first: ReadonlySet<Instruction>,
): Folding | null {
  const { instruction, place } = read;
  if (instruction.op !== "load" || place.base !== null) return null;
  const { kind } = accessOf(instruction);
  const startsAsZero = data.bytes === null && data.relocations.length === 0;
  if (writes.length === 0 || (startsAsZero && writes.every(writesZero)))
    return (cursor) => readInitial(cursor, data, place.offset, kind);
  const [{ instruction: store, place: stored }] = writes;
  if (writes.length > 1 || !first.has(store) || stored.offset !== place.offset || stored.size !== place.size)
    return null;
  return (cursor) => extractPiece(cursor, portedTo(cursor.fn, store.args[1]), 0, kind);
}

/** Gives the functions that changed, or stand to gain. */
export function settleData(program: Program): Set<IrFunction> {
  const changed = new Set<IrFunction>();
  const foldings = new Map<Instruction, Folding>();
  const first = firstStores(program);
  for (const [data, { writes, reads }] of findUses(program)) {
    if (data.kind !== "data" || reads.length * writes.length > MOST_PAIRS) continue;
    // Zeros cost nothing in the image while they are variables.
    if (writes.length === 0 && data.bytes !== null) data.readOnly = true;
    for (const read of reads) {
      const folding = foldingOf(
        data,
        read,
        writes.filter((write) => overlap(read, write)),
        first,
      );
      if (folding !== null) foldings.set(read.instruction, folding);
      if (folding !== null || data.readOnly) changed.add(read.fn);
    }
    for (const write of writes) {
      if (reads.some((read) => overlap(read, write))) continue;
      remove(write.instruction);
      changed.add(write.fn);
    }
  }
  for (const fn of changed) {
    rewrite(fn, (instruction, cursor) => {
      instruction.replacement = foldings.get(instruction)?.(cursor) ?? null;
    });
    tidy(fn);
  }
  return changed;
}
