// Static data that the whole program never writes is constant, and data that it never reads need not be written.
import { isAddressOperand, Memory } from "../analysis/memory.ts";
import { remove, tidy } from "../edit/tidy.ts";
import type { Instruction, Value } from "../model/instruction.ts";
import { DataSymbol, type IrFunction, type IrSymbol } from "../model/module.ts";
import { isIntegerComparison } from "../model/opcodes.ts";
import type { Program } from "./program.ts";

/** Zeros cost nothing in the image while they are variables. */
const LARGEST_ZEROS = 32;

interface Uses {
  readonly writes: { fn: IrFunction; instruction: Instruction }[];
  readonly readers: Set<IrFunction>;
}

/** The uses of the data whose address goes nowhere but into plain accesses. */
function findUses(program: Program): Map<IrSymbol, Uses> {
  const { data } = program.module;
  const uses = new Map<IrSymbol, Uses>();
  for (const each of data)
    if (!each.readOnly && each.linkage === "internal") uses.set(each, { writes: [], readers: new Set() });
  for (const symbol of program.roots) uses.delete(symbol);
  for (const each of data) for (const { target } of each.relocations) uses.delete(target);
  for (const fn of program.bodies) {
    const memory = new Memory(fn, program.effects);
    const note = (value: Value, instruction: Instruction, index: number): void => {
      const object = memory.objectOf(value);
      if (!(object instanceof DataSymbol) || isIntegerComparison(instruction.op)) return;
      if (index < 0 || !isAddressOperand(instruction, index) || instruction.access?.volatile) {
        if (memory.objectOf(instruction) !== object) uses.delete(object);
      } else if (index === 0 && instruction.op !== "load") uses.get(object)?.writes.push({ fn, instruction });
      else uses.get(object)?.readers.add(fn);
    };
    for (const block of fn.blocks) {
      for (const instruction of block.instructions) {
        for (let index = 0; index < instruction.args.length; index++) note(instruction.args[index], instruction, index);
      }
      for (const edge of block.successors) for (const value of edge.args) note(value, block.terminator, -1);
    }
  }
  return uses;
}

/** A store of what the data holds from the start changes nothing, as long as no other store does. */
function storesInitialZero(data: DataSymbol, { op, args }: Instruction): boolean {
  const isZero = args[1].op === "const" && Object.is(args[1].immediate, 0) && args[1].wide === 0n;
  return (
    (op === "store" || op === "fill") &&
    isZero &&
    data.relocations.length === 0 &&
    !data.bytes?.some((byte) => byte !== 0)
  );
}

/** Gives the functions that stand to gain. */
export function settleData(program: Program): Set<IrFunction> {
  const changed = new Set<IrFunction>();
  for (const [data, { writes, readers }] of findUses(program)) {
    if (data.kind !== "data") continue;
    if (readers.size > 0 && !writes.every(({ instruction }) => storesInitialZero(data, instruction))) continue;
    for (const { fn, instruction } of writes) {
      remove(instruction);
      changed.add(fn);
    }
    if (data.bytes === null && data.size > LARGEST_ZEROS) continue;
    data.readOnly = true;
    for (const reader of readers) changed.add(reader);
  }
  changed.forEach(tidy);
  return changed;
}
