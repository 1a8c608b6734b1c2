// Up-level access. A slot that a nested function reaches is a member of its owner's frame.
//
// Members stay separate slots for as long as possible: once the nested functions are inlined, or stop using one, it
// is an ordinary slot again and can be promoted. Closing lays out what is left as one slot. Every inlined copy of a
// frame gets the same layout, since the same code reads them all.
import { isAddressOperand } from "../analysis/memory.ts";
import { rewrite } from "../edit/cursor.ts";
import { forEachInstruction, forEachUse, mapUses, tidy } from "../edit/tidy.ts";
import { NONE, slotOf } from "../model/instruction.ts";
import type { IrFunction, Slot } from "../model/module.ts";
import type { Program } from "./program.ts";

function capturedSlots(program: Program): Set<Slot> {
  const captured = new Set<Slot>();
  for (const fn of program.bodies) {
    forEachInstruction(fn, (instruction) => {
      if (instruction.op === "frameSlot") captured.add(slotOf(instruction));
    });
  }
  return captured;
}

export function openFrames(program: Program): void {
  for (const slot of capturedSlots(program)) slot.owner.frame?.members.set(slot, slot);
  for (const fn of program.bodies) {
    if (fn.frame !== null && !fn.slots.includes(fn.frame)) fn.slots.push(fn.frame);
  }
}

export function hasMembers(program: Program): boolean {
  return program.bodies.some(({ slots }) => slots.some(({ members }) => members.size > 0));
}

/** Frees the members that no nested function mentions any more, and gives their functions. */
export function releaseMembers(program: Program): Set<IrFunction> {
  const freed = new Set<IrFunction>();
  if (!hasMembers(program)) return freed;
  const captured = capturedSlots(program);
  for (const fn of program.bodies) {
    for (const { members } of fn.slots) {
      for (const origin of members.keys()) if (!captured.has(origin) && members.delete(origin)) freed.add(fn);
    }
  }
  return freed;
}

/** Drops the slots that are neither used nor members of a frame that is. */
export function keepSlots(fn: IrFunction, used: Set<Slot>): void {
  if (used.size === fn.slots.length) return;
  for (const slot of used) for (const member of slot.members.values()) used.add(member);
  fn.slots = fn.slots.filter((slot) => used.has(slot));
}

function removeUnusedSlots(fn: IrFunction): void {
  const used = new Set<Slot>();
  forEachUse(fn, (value) => {
    if (value.op === "slot") used.add(slotOf(value));
  });
  keepSlots(fn, used);
}

/** Small members come first, where short offsets reach them. */
function layOut(captured: ReadonlySet<Slot>): Map<Slot, number> {
  const offsets = new Map<Slot, number>();
  const sizes = new Map<IrFunction, number>();
  for (const slot of [...captured].sort((first, second) => first.size - second.size)) {
    const offset = Math.ceil((sizes.get(slot.owner) ?? 0) / slot.align) * slot.align;
    offsets.set(slot, offset);
    sizes.set(slot.owner, offset + slot.size);
  }
  return offsets;
}

export function closeFrames(program: Program): void {
  releaseMembers(program);
  const offsets = layOut(capturedSlots(program));
  if (offsets.size === 0) return;
  program.effects.clear();
  for (const fn of program.bodies) {
    const isInvolved =
      fn.slots.some(({ members }) => members.size > 0) ||
      fn.blocks.some((block) => block.instructions.some(({ op }) => op === "frameSlot"));
    if (!isInvolved) continue;
    removeUnusedSlots(fn);
    const homes = new Map<Slot, { frame: Slot; offset: number }>();
    for (const frame of fn.slots) {
      for (const [origin, member] of frame.members) {
        const offset = offsets.get(origin) ?? 0;
        member.home = { frame, offset };
        homes.set(member, member.home);
        frame.size = Math.max(frame.size, offset + member.size);
        frame.align = Math.max(frame.align, member.align);
      }
      frame.members.clear();
    }
    fn.slots = fn.slots.filter((slot) => !homes.has(slot));
    mapUses(fn, (value) => {
      const home = value.op === "slot" ? homes.get(slotOf(value)) : undefined;
      return home === undefined ? value : fn.addressOf(home.frame, home.offset + value.immediate);
    });
    rewrite(fn, (instruction, cursor) => {
      if (isAddressOperand(instruction, 0)) instruction.operandBounds = NONE;
      if (instruction.op !== "frameSlot") return;
      instruction.replacement = cursor.add(instruction.args[0], offsets.get(slotOf(instruction)) ?? 0);
    });
    tidy(fn);
  }
}
