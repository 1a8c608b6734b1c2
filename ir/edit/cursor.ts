// Emits instructions into the middle of existing code.
import { Emitter } from "../build/emitter.ts";
import type { Block, Instruction, Value } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { insertBeforeTerminator, updateValues } from "./tidy.ts";

/** Gathers new instructions in a list, which its user puts into a block. */
export class Cursor extends Emitter {
  output: Instruction[] = [];
  block: Block | null = null;

  place(instruction: Instruction): Value {
    instruction.block = this.block;
    this.output.push(instruction);
    return instruction;
  }

  /** A call with no local handler. */
  call(callee: IrFunction, args: readonly Value[]): Instruction {
    const call = this.withResults(
      this.make("call", "void", [this.addressOf(callee), ...args]),
      callee.signature.results,
    );
    call.signature = callee.signature;
    return this.place(call);
  }
}

/** Emits code just before the block's terminator. */
export function emitAtEnd<Result>(fn: IrFunction, block: Block, build: (cursor: Cursor) => Result): Result {
  const cursor = new Cursor(fn);
  cursor.block = block;
  cursor.position = block.terminator.position;
  const result = build(cursor);
  insertBeforeTerminator(block, cursor.output);
  return result;
}

export type Rewriter = (instruction: Instruction, cursor: Cursor) => void;

/**
 * Visits each instruction with its operands up to date. What the visitor emits goes before the instruction, which
 * it may then replace or remove. Call `tidy` afterwards.
 */
export function rewriteBlock(cursor: Cursor, block: Block, visit: Rewriter): void {
  if (cursor.output.length > 0) cursor.output = [];
  cursor.block = block;
  const { instructions } = block;
  // Most blocks come out as they were, so the list is copied only from the first change on.
  let isCopying = false;
  for (let index = 0; index < instructions.length; index++) {
    const instruction = instructions[index];
    if (instruction.replacement === null) {
      updateValues(instruction.args);
      cursor.position = instruction.position;
      visit(instruction, cursor);
    }
    const stays = instruction.replacement === null || instruction.edges.length > 0;
    if (!isCopying && (!stays || cursor.output.length > 0)) {
      isCopying = true;
      const emitted = cursor.output;
      cursor.output = instructions.slice(0, index);
      for (const each of emitted) cursor.output.push(each);
    }
    if (isCopying && stays) cursor.output.push(instruction);
  }
  if (!isCopying) return;
  block.instructions = cursor.output;
  cursor.output = [];
}

export function rewrite(fn: IrFunction, visit: Rewriter): void {
  const cursor = new Cursor(fn);
  for (const block of fn.blocks) rewriteBlock(cursor, block, visit);
}
