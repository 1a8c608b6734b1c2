// Builds one random program at every level, and compares what they print, with one another and with an oracle's output.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Board } from "../../driver/boards.ts";
import { runTestCase } from "../../driver/testing/harness.ts";
import type { Station } from "../../driver/testing/station.ts";
import { caseOf } from "../programs/cases.ts";
import type { RandomProgram } from "./program.ts";

/** Gives what went wrong, or null. A program that fails stays in its folder, with the output that was expected. */
export async function compareProgram(
  { name, text }: RandomProgram,
  root: string,
  station: Station,
  { board, expected, verify }: { board: Board; expected?: string | Error; verify?: boolean },
): Promise<string | null> {
  const folder = join(root, name);
  const [path, expectedPath] = [join(folder, `${name}.adb`), join(folder, `${name}.out`)];
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, text);
  if (expected instanceof Error) return `${path} under GNAT: ${expected.message}`;
  if (expected !== undefined) writeFileSync(expectedPath, expected);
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
