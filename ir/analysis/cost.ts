// Estimates of code size, in instructions of the processor.
import type { Block, Instruction } from "../model/instruction.ts";
import { isChecked, isComparison } from "../model/opcodes.ts";

export function costOf({ op, args, type, cases }: Instruction): number {
  switch (op) {
    case "jump":
    case "unreachable":
    case "return":
    case "assume":
    case "readsWithin":
    case "frameSlot":
    case "low":
    case "high":
    case "pair":
    case "bitcast":
      return 0;
    case "call":
      return args.length;
    case "copy":
    case "move":
    case "fill":
      return 4;
    case "switch":
      return 3 + cases.length;
    case "check":
    case "select":
      return 2;
    default:
      if (isChecked(op)) return 3;
      return (isComparison(op) ? args[0].type : type) === "i64" ? 2 : 1;
  }
}

export function costOfBlocks(blocks: readonly Block[]): number {
  let cost = 0;
  for (const block of blocks) for (const instruction of block.instructions) cost += costOf(instruction);
  return cost;
}
