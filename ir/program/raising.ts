// Works out which functions can let an exception out, and removes the handler edges of calls to the others.
//
// An exception starts at a check, at a call or intrinsic that does not return, or at the entry of a function whose
// stack use the back end checks. Code outside the module raises nothing.
import { dropHandler, handlerEdgeOf, tidy } from "../edit/tidy.ts";
import { calleeOf, type Instruction, signatureOf } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { canRaise } from "../model/opcodes.ts";
import { CallGraph, type CallNode } from "./call-graph.ts";
import type { Program } from "./program.ts";

/** A function with this many bytes of slots is taken to be able to overflow the stack. */
const LARGE_FRAME = 128;

export function mayRaise(instruction: Instruction): boolean {
  if (instruction.op === "intrinsic") return instruction.intrinsic?.noReturn ?? false;
  if (instruction.op !== "call") return canRaise(instruction.op);
  return signatureOf(instruction).noReturn || (calleeOf(instruction)?.mayRaise ?? true);
}

export const frameSizeOf = (fn: IrFunction): number => fn.slots.reduce((sum, slot) => sum + slot.size, 0);

/** Call it on callees first. */
export function inferRaisingOf({ fn, isRecursive }: CallNode): void {
  let changed = false;
  for (const block of fn.blocks) {
    if (handlerEdgeOf(block.terminator) === null || mayRaise(block.terminator)) continue;
    dropHandler(fn, block);
    changed = true;
  }
  if (changed) tidy(fn);
  const propagates = (instruction: Instruction): boolean => instruction.edges.length === 0 && mayRaise(instruction);
  fn.mayRaise =
    isRecursive ||
    fn.weak ||
    frameSizeOf(fn) >= LARGE_FRAME ||
    fn.blocks.some((block) => block.instructions.some(propagates));
}

export function inferRaising(program: Program): void {
  for (const fn of program.module.functions) fn.mayRaise = fn.linkage !== "imported" || fn.signature.noReturn;
  for (const node of new CallGraph(program).bottomUp) inferRaisingOf(node);
}

export function hasHandlers(program: Program): boolean {
  return program.bodies.some((fn) => fn.blocks.some((block) => handlerEdgeOf(block.terminator) !== null));
}
