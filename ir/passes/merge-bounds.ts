// Turns a test of both bounds of a range into one unsigned comparison. It runs late: analysis prefers the two.
import type { Emitter } from "../build/emitter.ts";
import { Cursor, rewriteBlock } from "../edit/cursor.ts";
import { remove, tidy } from "../edit/tidy.ts";
import { type Instruction, int32Of, type Value } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { isPure } from "../model/opcodes.ts";
import type { Program } from "../program/program.ts";

interface Bound {
  readonly value: Value;
  readonly isUpper: boolean;
  readonly limit: number;
}

function boundOf({ op, args }: Value, holds: boolean): Bound | null {
  const known = op === "lt" || op === "le" || op === "gt" || op === "ge" ? int32Of(args[1]) : null;
  if (known === null) return null;
  const isUpper = (op === "lt" || op === "le") === holds;
  const isStrict = (op === "lt" || op === "gt") === holds;
  return { value: args[0], isUpper, limit: isStrict ? known + (isUpper ? -1 : 1) : known };
}

/** Whether the value is within the two bounds, or else outside them. */
function merged(emit: Emitter, first: Value, second: Value, holds: boolean): Value | null {
  const [a, b] = [boundOf(first, holds), boundOf(second, holds)];
  if (a === null || b === null || a.value !== b.value || a.isUpper === b.isUpper) return null;
  const [low, high] = a.isUpper ? [b.limit, a.limit] : [a.limit, b.limit];
  return low > high ? null : emit.compare(holds ? "ule" : "ugt", emit.sub(a.value, low), high - low);
}

export function mergeBounds(fn: IrFunction, program: Program): void {
  const cursor = new Cursor(fn);
  const lineOf = ({ position }: Instruction): number | undefined => program.module.locate(position)?.line;
  for (const block of fn.blocks) {
    let previous: Instruction | null = null;
    rewriteBlock(cursor, block, (instruction) => {
      const { op, args } = instruction;
      if (op === "and" || op === "or") instruction.replacement = merged(cursor, args[0], args[1], op === "and");
      if (isPure(op)) return;
      const follows = op === "check" && previous?.immediate === instruction.immediate && instruction.edges.length === 0;
      const both =
        previous !== null && follows && lineOf(previous) === lineOf(instruction)
          ? merged(cursor, previous.args[0], args[0], true)
          : null;
      if (previous !== null && both !== null) {
        remove(previous);
        args[0] = both;
      }
      previous = op === "check" ? instruction : null;
    });
  }
  tidy(fn);
}
