// Builds one random program at every level, and with the host's GNAT if asked, and compares what they print.
import { execFile } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Board } from "../../driver/boards.ts";
import { runTestCase } from "../../driver/testing/harness.ts";
import type { Station } from "../../driver/testing/station.ts";
import { caseOf } from "../programs/cases.ts";
import { randomProgram } from "./program.ts";

const run = promisify(execFile);

async function outputUnderGnat(folder: string, name: string): Promise<string> {
  await run("gnatmake", ["-q", "-O0", "-gnat2012", "-gnatws", `${name}.adb`], { cwd: folder });
  return (await run(join(folder, name), [], { timeout: 10_000 })).stdout;
}

/** Gives what went wrong, or null. A program that fails stays in its folder, with the output that was expected. */
export async function compareProgram(
  seed: number,
  root: string,
  station: Station,
  { board, gnat, verify }: { board: Board; gnat: boolean; verify?: boolean },
): Promise<string | null> {
  const name = `random_${seed}`;
  const folder = join(root, name);
  const [path, expectedPath] = [join(folder, `${name}.adb`), join(folder, `${name}.out`)];
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, randomProgram(seed, name));
  try {
    if (gnat) writeFileSync(expectedPath, await outputUnderGnat(folder, name));
  } catch (error) {
    return `${path} under GNAT: ${error instanceof Error ? error.message : error}`;
  }
  for (const level of ["O0", "Os", "O2"] as const) {
    const test = caseOf(path, board, level);
    const plan = { ...test.plan, verify: verify ?? false };
    const { problem, detail, run: ending } = await runTestCase({ ...test, plan }, station);
    if (problem !== null || ending === null) return `${path} -${level} ${problem}\n${detail}`;
    writeFileSync(expectedPath, ending.output);
  }
  rmSync(folder, { recursive: true });
  return null;
}
