// Replaces a branch whose ways only choose values, or compute very little, by `select`.
import { costOf } from "../analysis/cost.ts";
import { emitAtEnd } from "../edit/cursor.ts";
import { becomeJump, insertBeforeTerminator, tidy } from "../edit/tidy.ts";
import { forgetContext } from "../loops/hoist.ts";
import { Edge, type Instruction } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { isComparison, type Opcode } from "../model/opcodes.ts";
import type { Program } from "../program/program.ts";

/** A taken branch costs as much as three instructions, and most such shapes take one. */
const MOST_INSTRUCTIONS = { O0: 0, Os: 3, O2: 5 } as const;

const CHEAP: ReadonlySet<Opcode> = new Set([
  ...(["add", "sub", "mul", "and", "or", "xor", "shl", "lshr", "ashr", "rotr", "signExtend", "select"] as const),
  ...(["eq", "ne", "lt", "le", "gt", "ge", "ult", "ule", "ugt", "uge", "fneg", "fabs"] as const),
  ...(["low", "high", "pair", "widenSigned", "widenUnsigned"] as const),
]);

interface Arm {
  readonly instructions: readonly Instruction[];
  readonly onward: Edge;
}

function armOf(edge: Edge): Arm {
  const { instructions, predecessors, parameters, terminator } = edge.to;
  const isPassage =
    predecessors.length === 1 && parameters.length === 0 && terminator.op === "jump" && instructions.length < 8;
  return isPassage
    ? { instructions: instructions.slice(0, -1), onward: terminator.edges[0] }
    : { instructions: [], onward: edge };
}

/** Tells whether anything changed. */
export function makeSelects(fn: IrFunction, program: Program): boolean {
  const isCheap = ({ op, args }: Instruction): boolean =>
    CHEAP.has(op) || (isComparison(op) && args[0].type === "f32" && program.features.singleFloat);
  let changed = false;
  for (const block of fn.blocks.toReversed()) {
    const { terminator } = block;
    if (terminator.op !== "branch") continue;
    const [yes, no] = terminator.edges.map(armOf);
    const moved = [...yes.instructions, ...no.instructions];
    if (yes.onward.to !== no.onward.to || !moved.every(isCheap)) continue;
    let cost = moved.reduce((sum, instruction) => sum + costOf(instruction), 0);
    yes.onward.args.forEach((value, index) => {
      const other = no.onward.args[index];
      // An arm's last instruction is made conditional, and then needs no move.
      const moves = value === other ? 0 : 1 - Number(moved.includes(value) || moved.includes(other)) / 2;
      cost += moves * (value.type === "i64" || value.type === "f64" ? 3 : 1);
    });
    if (cost > MOST_INSTRUCTIONS[program.levelOf(fn)]) continue;
    moved.forEach(forgetContext);
    insertBeforeTerminator(block, moved);
    const chosen = emitAtEnd(fn, block, (cursor) =>
      yes.onward.args.map((value, index) => cursor.select(terminator.args[0], value, no.onward.args[index])),
    );
    becomeJump(terminator, new Edge(block, yes.onward.to, chosen));
    changed = true;
  }
  if (changed) tidy(fn);
  return changed;
}
