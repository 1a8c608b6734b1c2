// Takes one test through the compiler and QEMU.

import { extname } from "node:path";
import type { Board } from "../../driver/boards.ts";
import { compileForeignSources } from "../../driver/c-compiler.ts";
import { InputError } from "../../driver/errors.ts";
import { type Plan, planFor, type Source } from "../../driver/plan.ts";
import type { Answer } from "../../driver/testing/compiler-process.ts";
import type { Station } from "../../driver/testing/station.ts";
import type { OptimisationLevel } from "../../ir/index.ts";
import type { WarmRun } from "../../qemu/warm-machine.ts";
import { failure, type Grade, gradeBreakdown, gradeErrors, gradeRejection, gradeRun } from "./grading.ts";
import type { AdaFile, LoadedTest, Suite } from "./suite.ts";

export interface Settings {
  readonly suite: Suite;
  readonly board: Board;
  readonly levels: readonly OptimisationLevel[];
  /** Processor time for one run. */
  readonly seconds: number;
  readonly verify: boolean;
  readonly keepIr: boolean;
}

export interface Attempt {
  readonly level: OptimisationLevel;
  readonly grade: Grade;
  readonly answer: Answer | null;
  readonly run: WarmRun | null;
}

function planOf(test: LoadedTest, level: OptimisationLevel, { suite, board, verify, keepIr }: Settings): Plan {
  const sourceOf = ({ path, text }: AdaFile): Source => ({ path, text });
  const foreign = test.paths.filter((path) => extname(path) === ".c").map((path) => ({ path, switches: [] }));
  return planFor(board, [...test.support, ...test.files].map(sourceOf), {
    sharedSources: suite.shared.map(sourceOf),
    main: test.main,
    linkFiles: compileForeignSources(foreign, board.processor, level),
    level,
    verify,
    keepIr,
  });
}

async function attempt(
  test: LoadedTest,
  level: OptimisationLevel,
  station: Station,
  settings: Settings,
): Promise<Attempt> {
  const action = test.name.startsWith("b") ? "check" : "build";
  const answer = await station.compiler.ask({ action, plan: planOf(test, level, settings) });
  const unrun = (grade: Grade): Attempt => ({ level, grade, answer, run: null });
  if (answer.kind !== "compiled") return unrun(gradeBreakdown(answer));
  if (action === "check") return unrun(gradeErrors(answer.diagnostics, test));
  if (answer.image === null) return unrun(gradeRejection(answer.diagnostics, test));
  const run = await station.execute(settings.board, answer.image, settings.seconds);
  return { level, grade: gradeRun(run, answer.image, test), answer, run };
}

/** The front end does not know the level, so what stops there would do so at every level. */
function stoppedInFrontEnd({ answer }: Attempt): boolean {
  if (answer === null) return true;
  if (answer.kind === "fault") return answer.phase === "front end";
  if (answer.kind === "stopped") return answer.reason.includes("front end");
  return answer.image === null && !answer.diagnostics.some((diagnostic) => diagnostic.code === "link");
}

/** One attempt for each level, or only one if it speaks for all. */
export async function runTest(test: LoadedTest, station: Station, settings: Settings): Promise<Attempt[]> {
  const { suite } = settings;
  const writers = test.writers.flatMap((name) => suite.tests.get(name) ?? []).map((writer) => suite.load(writer));
  const attempts: Attempt[] = [];
  for (const level of settings.levels) {
    station.clearFolder();
    try {
      for (const writer of writers) await attempt(writer, level, station, settings);
      attempts.push(await attempt(test, level, station, settings));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      attempts.push({ level, grade: failure(error.message, error.message), answer: null, run: null });
    }
    if (stoppedInFrontEnd(attempts[0])) break;
  }
  return attempts;
}
