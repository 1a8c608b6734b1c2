// npm run fuzz -- FIRST COUNT: tries the mutants with those seeds, and keeps one for each fault in .cache/fuzz/.

import { mkdirSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { installedPath } from "../../driver/installation.ts";
import { mutantOf, tryMutant } from "./mutants.ts";

const [first = 0, count = 1000] = process.argv.slice(2).map(Number);
const tally = { refused: 0, built: 0, faults: 0 };
const causes = new Map<string, number>();

function keep(seed: number): string {
  const { path, text } = mutantOf(seed);
  const kept = installedPath(".cache", "fuzz", `${seed}-${basename(path)}`);
  writeFileSync(kept, text);
  return kept;
}

mkdirSync(installedPath(".cache", "fuzz"), { recursive: true });
for (let seed = first; seed < first + count; seed++) {
  // After a hang, this file says which mutant caused it.
  writeFileSync(installedPath(".cache", "fuzz", `running-${first}`), `${seed}`);
  const outcome = await tryMutant(seed);
  if (typeof outcome === "string") {
    tally[outcome]++;
    continue;
  }
  tally.faults++;
  const cause = outcome.trace.split("\n")[1] ?? outcome.message;
  if (!causes.has(cause)) console.log(`${keep(seed)}\n  ${outcome.trace.split("\n").slice(0, 4).join("\n")}`);
  causes.set(cause, (causes.get(cause) ?? 0) + 1);
}
console.log(
  `${count} mutants: ${tally.refused} refused, ${tally.built} built, ${tally.faults} faults of ${causes.size} causes`,
);
process.exitCode = tally.faults === 0 ? 0 : 1;
