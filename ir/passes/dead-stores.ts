// Removes stores that nothing reads: to parts of a private slot that are never read, to memory that is written again
// first, and to slots just before a return.
import {
  covers,
  isBlockOperation,
  loosened,
  Memory,
  type MemoryObject,
  type Place,
  wholeOf,
} from "../analysis/memory.ts";
import type { Block, Instruction } from "../model/instruction.ts";
import { type IrFunction, Slot } from "../model/module.ts";
import type { Program } from "../program/program.ts";
import { mayRaise } from "../program/raising.ts";

const CAPACITY = 16;

const isPlainWrite = (instruction: Instruction): boolean =>
  instruction.op === "store" ? !instruction.access?.volatile : isBlockOperation(instruction);

/** Tells whether it removed any. */
export function removeDeadStores(fn: IrFunction, program: Program): boolean {
  if (!fn.blocks.some((block) => block.instructions.some(isPlainWrite))) return false;
  let changed = false;
  const memory = new Memory(fn, program.effects);
  const privateReads = new Map<MemoryObject | null, Place[]>();
  for (const block of fn.slots.length === 0 ? [] : fn.blocks) {
    for (const instruction of block.instructions) {
      if (instruction.op === "call") continue;
      for (const place of memory.readsOf(instruction)) {
        if (!memory.isPrivate(place.object)) continue;
        const reads = privateReads.get(place.object) ?? [];
        if (reads.length < CAPACITY) reads.push(place);
        else reads[0] = loosened(place, null, -Infinity, Infinity, place.isInvariant);
        privateReads.set(place.object, reads);
      }
    }
  }
  const isNeverRead = (place: Place): boolean =>
    memory.isPrivate(place.object) &&
    !privateReads.get(place.object)?.some(({ first, last }) => first <= place.last && place.first <= last);
  const isOwn = ({ object, base }: Place): boolean => base === null && object instanceof Slot;
  const wholeSlots = fn.slots.slice(0, CAPACITY).map(wholeOf);

  /** For each block, the places that are written again, or cease to exist, before any read from its start. */
  const atStart: Place[][] = [];
  const atEnd = ({ successors, terminator, id }: Block): Place[] => {
    if (terminator.op === "return") return wholeSlots;
    if (successors.length === 0 || successors.some(({ to }) => to.id <= id)) return [];
    const isDeadAlong = (place: Place): boolean =>
      successors.every(({ to }) => atStart[to.id].some((other) => covers(other, place)));
    return atStart[successors[0].to.id].filter(isDeadAlong);
  };
  for (const block of fn.blocks.toReversed()) {
    let dead = atEnd(block);
    const removed = new Set<Instruction>();
    for (let index = block.instructions.length - 1; index >= 0; index--) {
      const instruction = block.instructions[index];
      if (isPlainWrite(instruction)) {
        const place = memory.placeOf(instruction);
        if (isNeverRead(place) || dead.some((other) => covers(other, place))) {
          removed.add(instruction);
          continue;
        }
        if (place.size !== Infinity) dead = [...dead.slice(1 - CAPACITY), place];
      }
      if (dead.length === 0) continue;
      if (mayRaise(instruction)) dead = dead.filter(isOwn);
      for (const read of memory.readsOf(instruction)) dead = dead.filter((place) => !memory.mayOverlap(read, place));
    }
    atStart[block.id] = dead;
    if (removed.size === 0) continue;
    block.instructions = block.instructions.filter((each) => !removed.has(each));
    changed = true;
  }
  return changed;
}
