// Mutants of our own valid programs. Each goes through `check`, and through `build` if that accepts it.

import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { loadBoard } from "../../driver/boards.ts";
import { errorsIn, planFor } from "../../driver/plan.ts";
import { mapOnStations, type Station } from "../../driver/testing/station.ts";
import { programFiles } from "../programs/cases.ts";
import { freshCompiler } from "../support/fresh-compiler.ts";
import { mutateText, seeded } from "./mutations.ts";

/** Processor time after which a compilation counts as a hang. */
const SECONDS = 30;

const board = loadBoard();
const originals = programFiles().map((path) => ({ path, text: readFileSync(path, "utf8") }));

/** The same seed gives the same mutant, for as long as the programs stay as they are. */
export function mutantOf(seed: number) {
  const random = seeded(seed);
  const { path, text } = originals[random(originals.length)];
  return { path, text: mutateText(text, random) };
}

export type Outcome = "refused" | "built" | { readonly fault: string };

async function tryMutant(seed: number, { compiler }: Station): Promise<Outcome> {
  const source = mutantOf(seed);
  const level = seed % 4 === 0 ? "O2" : "O0";
  const plan = planFor(board, [source], { searchFolders: [dirname(source.path)], level, assertions: true });
  for (const action of ["check", "build"] as const) {
    const answer = await compiler.ask({ action, plan });
    if (answer.kind !== "compiled") return { fault: answer.kind === "fault" ? answer.trace : answer.reason };
    if (errorsIn(answer.diagnostics).length > 0) return "refused";
  }
  return "built";
}

export async function tryMutants(
  seeds: readonly number[],
  lanes: number,
  report: (seed: number, outcome: Outcome) => void,
): Promise<void> {
  await mapOnStations(seeds, lanes, freshCompiler(SECONDS), async (seed, station) =>
    report(seed, await tryMutant(seed, station)),
  );
}
