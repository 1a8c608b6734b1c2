// Mutants of our own valid programs. Each goes through `check`, and through `build` if that accepts it.

import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { loadBoard } from "../../driver/boards.ts";
import { CompilerFault } from "../../driver/errors.ts";
import { checkPlan, compilePlan } from "../../driver/pipeline.ts";
import { errorsIn, planFor } from "../../driver/plan.ts";
import { programFiles } from "../programs/cases.ts";
import { mutateText, seeded } from "./mutations.ts";

const board = loadBoard();
const originals = programFiles().map((path) => ({ path, text: readFileSync(path, "utf8") }));

/** The same seed gives the same mutant, for as long as the programs stay as they are. */
export function mutantOf(seed: number) {
  const random = seeded(seed);
  const { path, text } = originals[random(originals.length)];
  return { path, text: mutateText(text, random) };
}

export type Outcome = "refused" | "built" | CompilerFault;

export async function tryMutant(seed: number): Promise<Outcome> {
  const source = mutantOf(seed);
  const level = seed % 4 === 0 ? "O2" : "O0";
  const plan = planFor(board, [source], { searchFolders: [dirname(source.path)], level, assertions: true });
  try {
    if (errorsIn(checkPlan(plan)).length > 0) return "refused";
    return (await compilePlan(plan)).image === null ? "refused" : "built";
  } catch (error) {
    if (error instanceof CompilerFault) return error;
    throw error;
  }
}
