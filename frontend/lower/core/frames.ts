// Frames, and the values that outlive the point where they are computed: bounds, addresses, constants.

import type { Block, DataSymbol, Instruction, IrFunction, Position, Slot, Value } from "../../../ir/index.ts";

/** One function's activation, as the functions nested in it see it. */
export class Frame {
  readonly fn: IrFunction;
  /** The frame whose address the function takes as its last parameter. Null at library level. */
  readonly parent: Frame | null;
  /** Called from outside Ada, so that it has no such parameter, and finds its parent's frame in static data. */
  readonly isDetached: boolean;
  /** Where a detached function that is nested in this one finds this frame's address. */
  published: DataSymbol | null = null;
  /** The parent's address, once the function has been begun. */
  link: Kept | null = null;

  constructor(fn: IrFunction, parent: Frame | null, isDetached = false) {
    this.fn = fn;
    this.parent = parent;
    this.isDetached = isDetached;
    fn.enclosing = parent?.fn ?? null;
  }

  /** Puts a call that does not raise into code that is already built. */
  callAt(point: Point, routine: IrFunction, args: readonly Value[], position: Position): Instruction {
    const { fn } = this;
    const call = fn.newInstruction("call", "void", [fn.addressOf(routine), ...args]);
    call.signature = routine.signature;
    call.results = routine.signature.results.map((type, at) => fn.newInstruction("result", type, [call], at));
    for (const instruction of [call, ...call.results]) instruction.position = position;
    insertAt(point, call);
    return call;
  }

  /** The result of a routine that is called before anything else. */
  callAtEntry(routine: IrFunction): Kept {
    const block = this.fn.entry;
    const call = this.callAt({ block, after: null }, routine, [], this.fn.position);
    return { value: call.results[0], frame: this, point: { block, after: call }, isGlobal: false, home: null };
  }
}

/** A position in code that is already built, where an instruction can still be put. */
export interface Point {
  readonly block: Block;
  /** Null for the start of the block. */
  readonly after: Instruction | null;
}

export function insertAt(point: Point, instruction: Instruction): void {
  const { instructions } = point.block;
  instruction.block = point.block;
  instructions.splice(point.after === null ? 0 : instructions.lastIndexOf(point.after) + 1, 0, instruction);
}

/**
 * A value that `FunctionContext.recall` gives again, in its own function or in any that is nested there. It stays in a
 * register until another function asks: only then does it get a home, and a store at the point where it was kept.
 */
export interface Kept {
  readonly value: Value;
  readonly frame: Frame;
  readonly point: Point;
  /** Kept at library level, so that every function may recall it. */
  readonly isGlobal: boolean;
  home: Slot | DataSymbol | null;
}
