// Static data and the members of frames, part by part. What the whole program never writes is constant, and so is
// what only ever gets one constant before it is read. What it never reads need not be written.
import { isAddressOperand, Objects, type Place } from "../analysis/memory.ts";
import { type Cursor, rewrite } from "../edit/cursor.ts";
import { extractPiece } from "../edit/pieces.ts";
import { remove, tidy } from "../edit/tidy.ts";
import { accessOf, type Instruction, type Value } from "../model/instruction.ts";
import { type DataSymbol, IrFunction, type IrSymbol, Slot } from "../model/module.ts";
import { isIntegerComparison } from "../model/opcodes.ts";
import { readInitial } from "../passes/known-memory.ts";
import { isPortable, isSameConstant, portedTo } from "./arguments.ts";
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
function findUses(program: Program): Map<IrSymbol | Slot, Uses> {
  const { data } = program.module;
  const uses = new Map<IrSymbol | Slot, Uses>();
  for (const each of data) if (!each.readOnly && each.linkage === "internal") uses.set(each, { writes: [], reads: [] });
  for (const symbol of program.roots) uses.delete(symbol);
  for (const each of data) for (const { target } of each.relocations) uses.delete(target);
  const { bodies } = program;
  for (const origin of bodies.flatMap((fn) => fn.slots.flatMap((slot) => [...slot.members.keys()]))) {
    uses.set(origin, { writes: [], reads: [] });
  }
  for (const fn of bodies) {
    const memory = new Objects(fn);
    const note = (value: Value, instruction: Instruction, index: number): void => {
      const object = memory.objectOf(value);
      if (object === null || isIntegerComparison(instruction.op)) return;
      const key = object instanceof Slot ? object.origin : object;
      if (!uses.has(key)) return;
      if (index < 0 || !isAddressOperand(instruction, index) || instruction.access?.volatile) {
        if (memory.objectOf(instruction) !== object) uses.delete(key);
        return;
      }
      const kind = index === 0 && instruction.op !== "load" ? "writes" : "reads";
      uses.get(key)?.[kind].push({ fn, instruction, place: memory.placeOf(instruction, index) });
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

const isFixed = ({ place }: Use): boolean => place.last - place.first + 1 === place.size;

function foldingOf(
  data: DataSymbol | Slot,
  read: Use,
  writes: readonly Use[],
  first: ReadonlySet<Instruction>,
): Folding | null {
  const { instruction, place } = read;
  if (instruction.op !== "load" || !isFixed(read)) return null;
  const { kind } = accessOf(instruction);
  if (!(data instanceof Slot)) {
    const startsAsZero = data.bytes === null && data.relocations.length === 0;
    if (writes.length === 0 || (startsAsZero && writes.every(writesZero)))
      return (cursor) => readInitial(cursor, data, place.first, kind);
  }
  const value = writes[0]?.instruction.args[1];
  const storesIt = ({ instruction: store, place: { first: low, last: high, size } }: Use): boolean =>
    store.op === "store" &&
    isSameConstant(store.args[1], value) &&
    low === place.first &&
    high === place.last &&
    size === place.size;
  if (value === undefined || !isPortable(value) || !writes.every(storesIt)) return null;
  // A slot holds nothing in particular before its first store.
  if (!(data instanceof Slot) && !writes.some((write) => first.has(write.instruction))) return null;
  return (cursor) => extractPiece(cursor, portedTo(cursor.fn, value), 0, kind);
}

/** Gives the functions that changed, or stand to gain. */
export function settleData(program: Program): Set<IrFunction> {
  const changed = new Set<IrFunction>();
  const foldings = new Map<Instruction, Folding>();
  const first = firstStores(program);
  for (const [data, { writes, reads }] of findUses(program)) {
    if (data instanceof IrFunction || reads.length * writes.length > MOST_PAIRS) continue;
    // Zeros cost nothing in the image while they are variables.
    const isConstant = writes.length === 0 && !(data instanceof Slot) && data.bytes !== null;
    if (isConstant) data.readOnly = true;
    for (const read of reads) {
      const folding = foldingOf(
        data,
        read,
        writes.filter((write) => overlap(read, write)),
        first,
      );
      if (folding !== null) foldings.set(read.instruction, folding);
      if (folding !== null || isConstant) changed.add(read.fn);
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
