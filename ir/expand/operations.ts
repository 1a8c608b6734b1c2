// Rewrites the operations that the back end does not know in terms of those that it does.
import { type Cursor, rewrite } from "../edit/cursor.ts";
import { remove, tidy } from "../edit/tidy.ts";
import type { Instruction, Value } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import type { Program } from "../program/program.ts";
import { expandDivision } from "./division.ts";
import { expandBlockOperation, expandMisaligned } from "./memory.ts";

function expandWide(cursor: Cursor, { op, args, immediate }: Instruction): Value {
  const [value, amount] = args;
  if (op === "rotr") {
    const left = cursor.binary("shl", value, cursor.and(cursor.negate(amount), 63));
    return cursor.or(cursor.binary("lshr", value, cursor.and(amount, 63)), left);
  }
  const low = cursor.convert("low", "i32", value);
  if (op === "signExtend" && immediate <= 32) return cursor.resize(cursor.extend(low, immediate, true), "i64", true);
  const high = cursor.convert("high", "i32", value);
  if (op === "signExtend") return cursor.pair(low, cursor.extend(high, immediate - 32, true));
  if (op === "byteSwap") return cursor.pair(cursor.unary("byteSwap", high), cursor.unary("byteSwap", low));
  const count = cursor.select(high, cursor.unary("clz", high), cursor.add(cursor.unary("clz", low), 32));
  return cursor.resize(count, "i64", false);
}

export function expandOperations(fn: IrFunction, program: Program): void {
  rewrite(fn, (instruction, cursor) => {
    switch (instruction.op) {
      case "assume":
      case "readsWithin":
        remove(instruction);
        break;
      case "sdiv":
      case "udiv":
      case "srem":
      case "urem":
      case "smod":
        instruction.replacement = expandDivision(program, cursor, instruction);
        break;
      case "rotr":
      case "clz":
      case "byteSwap":
      case "signExtend":
        if (instruction.type === "i64") instruction.replacement = expandWide(cursor, instruction);
        break;
      case "copy":
      case "move":
      case "fill":
        expandBlockOperation(program, cursor, instruction);
        break;
      case "load":
      case "store":
        expandMisaligned(program, cursor, instruction);
        break;
      default:
        break;
    }
  });
  tidy(fn);
}
