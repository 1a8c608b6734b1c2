// Summarises what a function reads and writes, so that its callers keep what they know of the rest of memory.
import { type Effect, isAddressOperand, Memory, type Place, vaguePlace, writesOnEntry } from "../analysis/memory.ts";
import { forEachInstruction } from "../edit/tidy.ts";
import { ANY_ALIAS, calleeOf, type Instruction, type Value } from "../model/instruction.ts";
import { type IrFunction, Slot } from "../model/module.ts";
import type { CallNode } from "./call-graph.ts";
import type { Program } from "./program.ts";

const MOST_EFFECTS = 12;

class Summary {
  /** Null once it covers everything. */
  effects: Effect[] | null = [];

  add(place: Place, parameter: number | null): void {
    if (this.effects === null) return;
    const { object, alias } = place;
    const index = this.effects.findIndex(
      (each) => each.parameter === parameter && each.place.object === object && each.place.alias === alias,
    );
    const known = this.effects[index]?.place ?? place;
    const merged = vaguePlace(object, alias, Math.min(known.first, place.first), Math.max(known.last, place.last));
    this.effects[index < 0 ? this.effects.length : index] = { place: merged, parameter };
    const isEverything = object === null && parameter === null && alias === ANY_ALIAS;
    if (isEverything || this.effects.length > MOST_EFFECTS) this.effects = null;
  }
}

/**
 * The parameter that an address is an offset from. The other operand of a sum must be no address itself, which is
 * certain only for a constant or a scaled index.
 */
function parameterBehind(fn: IrFunction, address: Value): number | null {
  const { op, args } = address;
  if (op === "parameter") return address.block === fn.entry ? fn.entry.parameters.indexOf(address) : null;
  const isIndex = (value: Value): boolean => value.op === "const" || value.op === "shl" || value.op === "mul";
  return op === "add" && isIndex(args[1]) ? parameterBehind(fn, args[0]) : null;
}

function summarise(fn: IrFunction, program: Program, memory: Memory, kind: "reads" | "writes"): Effect[] | null {
  const summary = new Summary();
  const addressBehind = (instruction: Instruction, index: number): Value | undefined => {
    if (instruction.access?.volatile) return undefined;
    if (isAddressOperand(instruction, 0))
      return instruction.args[kind === "reads" && instruction.op !== "load" ? 1 : 0];
    const callee = calleeOf(instruction);
    const parameter = callee && program.effects.get(callee)?.[kind]?.[index].parameter;
    return typeof parameter === "number" ? instruction.args[parameter + 1] : undefined;
  };
  forEachInstruction(fn, (instruction) => {
    if (summary.effects === null) return;
    const places = kind === "reads" ? memory.readsOf(instruction) : memory.writesOf(instruction);
    places.forEach((place, index) => {
      const { object, base, offset, size, alias } = place;
      if (
        object instanceof Slot ? object.owner === fn && base?.op !== "frameSlot" && fn.frame === null : object?.readOnly
      )
        return;
      const address = object === null ? addressBehind(instruction, index) : undefined;
      const parameter = address === undefined ? null : parameterBehind(fn, address);
      const isAtParameter = parameter !== null && base?.op === "parameter";
      if (!memory.isPrivate(object))
        summary.add(isAtParameter ? vaguePlace(null, alias, offset, offset + size - 1) : place, parameter);
    });
  });
  return summary.effects;
}

/** Call it on callees first. */
export function inferEffectsOf({ fn }: CallNode, program: Program): void {
  program.effects.delete(fn);
  if (fn.weak) return;
  const memory = new Memory(fn, program.effects);
  const handles = fn.blocks.some((block) => writesOnEntry(block).length > 0);
  const reads = summarise(fn, program, memory, "reads");
  program.effects.set(fn, { reads, writes: handles ? null : summarise(fn, program, memory, "writes") });
}
