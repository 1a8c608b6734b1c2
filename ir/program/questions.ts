// The intrinsics by which the run-time asks about the program that it is part of. Each becomes a constant.
import { forEachInstruction, remove, tidy } from "../edit/tidy.ts";
import type { IrFunction } from "../model/module.ts";
import type { Program } from "./program.ts";

/**
 * - "program_has_handlers": whether anything could handle an exception that the run-time propagates.
 * - "program_favours_size": whether the level is `-Os`.
 */
type Question = "program_has_handlers" | "program_favours_size";

/** Gives the functions that asked. */
export function answer(program: Program, question: Question, truth: boolean): Set<IrFunction> {
  const changed = new Set<IrFunction>();
  for (const fn of program.bodies) {
    forEachInstruction(fn, (instruction) => {
      if (instruction.op !== "intrinsic" || instruction.intrinsic?.name !== question) return;
      instruction.results[0].replacement = fn.i32(Number(truth));
      remove(instruction);
      changed.add(fn);
    });
  }
  changed.forEach(tidy);
  return changed;
}
