// The programs under this folder, as test cases. Each is built with assertions on and with the compiler's verifiers.
// It must exit with 0, or with what a comment `--  Exit status: N` says, and print NAME.out where there is one.

import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Board } from "../../driver/boards.ts";
import { displayPath } from "../../driver/files.ts";
import { installedPath } from "../../driver/installation.ts";
import { planFor } from "../../driver/plan.ts";
import { findMainFiles } from "../../driver/testing/discovery.ts";
import type { TestCase } from "../../driver/testing/harness.ts";
import type { OptimisationLevel } from "../../ir/index.ts";

const SECONDS = 120;

export function programFiles(): string[] {
  return findMainFiles([displayPath(installedPath("tests", "programs"))]);
}

export function caseOf(path: string, board: Board, level: OptimisationLevel, keepIr = false): TestCase {
  const settings = { searchFolders: [dirname(path)], level, assertions: true, verify: true, keepIr };
  const expectedStatus = Number(/^-- +Exit status: (\d+)/m.exec(readFileSync(path, "latin1"))?.[1] ?? 0);
  return { path, plan: planFor(board, [{ path }], settings), seconds: SECONDS, expectedStatus };
}

export function nameOfCase({ path, plan }: TestCase): string {
  return `${path} -${plan.level} ${plan.board.name}`;
}
