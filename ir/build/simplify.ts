// Simplification of one pure operation, from its operands alone.
import { constantOf, typeOf, type Value } from "../model/instruction.ts";
import type { Opcode, Type } from "../model/opcodes.ts";
import type { Emitter } from "./emitter.ts";
import { type Constant, fold } from "./fold.ts";

const valueOfConstant = (value: Value): Constant => (value.type === "i64" ? value.wide : value.immediate);

/** A simpler value equal to the operation, or null. It may put `args` into their canonical order. */
export function simplify(
  emit: Emitter,
  op: Opcode,
  type: Type,
  args: Value[],
  immediate: number,
  _exact: boolean,
): Value | null {
  const a = args[0];
  const b = args[args.length - 1];
  if (op === "select") return a.op === "const" ? args[a.immediate === 0 ? 2 : 1] : null;
  if (a.op === "const" && b.op === "const") {
    const folded = fold(op, type, typeOf(a), valueOfConstant(a), valueOfConstant(b), immediate);
    return folded === null ? null : emit.constant(type, folded);
  }
  if ((op === "add" || op === "sub") && constantOf(b) === 0n) return a;
  return op === "mul" && constantOf(b) === 1n ? a : null;
}
