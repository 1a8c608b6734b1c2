// Times clean builds, by ada-arm and by GNAT, in one run.
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { Gnat } from "./gnat.ts";
import { writeLargeProgram } from "./large-program.ts";
import { ADA_ARM, benchPath, run } from "./tools.ts";

const COLD_RUNS = 7;

interface Cost {
  readonly seconds: number;
  readonly processorSeconds: number;
  readonly megabytes: number;
}

async function costOf(command: readonly string[], folder: string): Promise<Cost> {
  const output = await run(["time", "-f", "%e %U %S %M", ...command], folder);
  const [seconds, user, system, kilobytes] = (output.trim().split("\n").at(-1) ?? "").split(" ").map(Number);
  return { seconds, processorSeconds: user + system, megabytes: Math.round(kilobytes / 1024) };
}

const describe = ({ seconds, processorSeconds, megabytes }: Cost): string =>
  `${seconds.toFixed(1)} s (${processorSeconds.toFixed(1)} s of processor time), ${megabytes} MB`;

async function buildLarge(work: string, packages: number): Promise<{ folder: string; cost: Cost }> {
  const folder = mkdtempSync(join(work, "large-"));
  const lines = writeLargeProgram(folder, packages);
  const cost = await costOf(
    [...ADA_ARM, "build", "large.adb", "--board", "mps2-an386", "-O2", "-o", "large.elf"],
    folder,
  );
  console.log(`${packages} packages, ${lines} lines: ${describe(cost)}`);
  return { folder, cost };
}

async function secondsFor(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}

export async function compareBuildTimes(work: string): Promise<void> {
  const { folder, cost } = await buildLarge(work, 100);
  const theirs = await costOf(["gnatmake", "-q", "-c", "-j2", "-O2", "large.adb"], folder);
  console.log(`gnatmake -c -j2 -O2: ${describe(theirs)}; ratio ${(cost.seconds / theirs.seconds).toFixed(2)}`);
  const tenfold = await buildLarge(work, 1000);
  console.log(`ten times the source takes ${(tenfold.cost.seconds / cost.seconds).toFixed(1)} times the time`);

  const gnat = new Gnat(work, "-O2");
  await gnat.compileRuntime();
  const [source, elf] = [benchPath("baseline.adb"), join(work, "baseline.elf")];
  const times: number[][] = [[], []];
  for (let count = 0; count < COLD_RUNS; count++) {
    times[0].push(
      await secondsFor(() => run([...ADA_ARM, "build", source, "--board", "mps2-an386", "-O2", "-o", elf])),
    );
    times[1].push(await secondsFor(() => gnat.build(source, elf)));
  }
  const [ours, others] = times.map((each) => each.sort((first, second) => first - second)[COLD_RUNS >> 1]);
  console.log(
    `baseline.adb, median: ${ours.toFixed(3)} s, GNAT ${others.toFixed(3)} s; ratio ${(ours / others).toFixed(1)}`,
  );
}
