// A case is an Ada file under this folder. A comment `--  ERROR: E01234` or `--  WARNING: W01234` marks the line on
// which a message starts; several codes may follow the colon. NAME.expected holds the messages as they are printed.

import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { loadBoard } from "../../driver/boards.ts";
import { installedPath } from "../../driver/installation.ts";
import { checkPlan, compilePlan } from "../../driver/pipeline.ts";
import { type Diagnostic, planFor } from "../../driver/plan.ts";

export const CASES_FOLDER = installedPath("tests", "diagnostics");

/** Relative to the folder, with `/` between the parts. */
export function caseNames(): string[] {
  return readdirSync(CASES_FOLDER, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.ad[abs]$/.test(name))
    .map((name) => name.replaceAll(sep, "/"))
    .sort();
}

export function pathOfCase(name: string): string {
  return join(CASES_FOLDER, name);
}

/** As `LINE: CODE`, in order. */
export function marksIn(text: string): string[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    const codes = /-- +(?:ERROR|WARNING):((?: [EW]\d{5})+)/.exec(line)?.[1].trim().split(" ") ?? [];
    return codes.map((code) => `${index + 1}: ${code}`);
  });
}

const board = loadBoard();

/** A case with a comment `--  Build` is built, not only checked. `--  Build: NAME` also names its main subprogram. */
export async function diagnosticsOf(path: string, text: string): Promise<readonly Diagnostic[]> {
  const build = /^-- +Build(?:: (\S+))?$/m.exec(text);
  const plan = planFor(board, [{ path, text }], { main: build?.[1] ?? null });
  return build === null ? checkPlan(plan) : (await compilePlan(plan)).diagnostics;
}
