// Where the parameters and results of a call travel.
//
// "aapcs" is the Procedure Call Standard, in its hard-float variant where there is an FPU. The internal convention
// differs in two ways: a 64-bit value needs no even register or aligned offset, and there may be many results.
import type { Signature, Type } from "../../ir/index.ts";
import { alignUp } from "../bytes.ts";
import { type Reg, S0 } from "../machine/registers.ts";

/** The place of one word: a register, or else an offset from SP at the call. */
export interface WordPlace {
  readonly reg: Reg | null;
  readonly offset: number;
}

export interface Passing {
  /** A place for each word of each value, low word first. */
  readonly places: readonly WordPlace[];
  readonly stackSize: number;
}

const CORE_ARGUMENTS = 4;
const FLOAT_ARGUMENTS = 16;

export function passingOf(types: readonly Type[], convention: Signature["convention"]): Passing {
  const places: WordPlace[] = [];
  let nextCore = 0;
  let usedSingles = 0;
  let stackSize = 0;
  for (const type of types) {
    const words = type === "i64" || type === "f64" ? 2 : 1;
    const isAligned = words === 2 && convention === "aapcs";
    let first: Reg | null = null;
    if (type === "f32" || type === "f64") {
      // A single may fill the gap that aligning a double left (AAPCS 6.1.2.3, C.1.vfp).
      const mask = 2 * words - 1;
      let single = 0;
      while (single < FLOAT_ARGUMENTS && (usedSingles & (mask << single)) !== 0) single += words;
      if (single < FLOAT_ARGUMENTS) first = S0 + single;
      usedSingles |= first === null ? -1 : mask << single;
    } else {
      if (isAligned) nextCore = alignUp(nextCore, 2);
      if (nextCore + words <= CORE_ARGUMENTS) first = nextCore;
      if (first !== null || convention === "aapcs") nextCore += words;
    }
    if (first === null && isAligned) stackSize = alignUp(stackSize, 8);
    for (let word = 0; word < words; word++) {
      places.push({ reg: first === null ? null : first + word, offset: stackSize });
      if (first === null) stackSize += 4;
    }
  }
  return { places, stackSize };
}
