// npm run fuzz -- FIRST COUNT [JOBS]: tries the mutants with those seeds, and keeps one for each fault in .cache/fuzz/.

import { mkdirSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { installedPath } from "../../driver/installation.ts";
import { mutantOf, tryMutants } from "./mutants.ts";

const [first = 0, count = 1000, jobs = 1] = process.argv.slice(2).map(Number);
const tally = { refused: 0, built: 0, faults: 0 };
const causes = new Set<string>();

function keep(seed: number): string {
  const { path, text } = mutantOf(seed);
  const kept = installedPath(".cache", "fuzz", `${seed}-${basename(path)}`);
  writeFileSync(kept, text);
  return kept;
}

mkdirSync(installedPath(".cache", "fuzz"), { recursive: true });
const seeds = Array.from({ length: count }, (_, index) => first + index);
await tryMutants(seeds, jobs, (seed, outcome) => {
  if (seed % 1000 === 0) console.log(`at mutant ${seed}`);
  if (typeof outcome === "string") {
    tally[outcome]++;
    return;
  }
  tally.faults++;
  const lines = outcome.fault.split("\n");
  const cause = lines[1] ?? lines[0];
  if (!causes.has(cause)) console.log(`${keep(seed)}\n  ${lines.slice(0, 6).join("\n")}`);
  causes.add(cause);
});
console.log(
  `${count} mutants: ${tally.refused} refused, ${tally.built} built, ${tally.faults} faults of ${causes.size} causes`,
);
process.exitCode = tally.faults === 0 ? 0 : 1;
