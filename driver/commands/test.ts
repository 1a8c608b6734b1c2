// ada-arm test.

import { availableParallelism } from "node:os";
import picocolors from "picocolors";
import { type Board, emulationOf, flashTargetOf } from "../boards.ts";
import { EXIT, UsageError } from "../errors.ts";
import { displayPath, isFolder, writeOutput } from "../files.ts";
import { planToBuild, projectOf } from "../options.ts";
import { findMainFiles } from "../testing/discovery.ts";
import { runTestCase, type TestCase } from "../testing/harness.ts";
import { junitReport, type TestRecord } from "../testing/junit.ts";
import { mapOnStations } from "../testing/station.ts";
import { type BuildFlags, optionsOf, wantsColor } from "./compiling.ts";

interface TestFlags extends Omit<BuildFlags, "board"> {
  readonly board?: string[];
  readonly filter?: string;
  readonly shard?: { readonly index: number; readonly count: number };
  readonly jobs?: number;
  readonly timeout: number;
  readonly junit?: string;
  readonly port?: string;
}

const COMPILER_LIMITS = { seconds: 300, megabytes: 4096 };
const LONGEST_OUTPUT = 64 * 1024;

/** On a real board, the program waits for the harness and then tells it how it ended. */
function boardUnderTest(board: Board, port: string | undefined): Board {
  if (port === undefined) emulationOf(board);
  else flashTargetOf(board);
  return port === undefined ? board : { ...board, parameters: { ...board.parameters, Under_Test: true } };
}

function casesOf(paths: readonly string[], flags: TestFlags): TestCase[] {
  const options = { ...optionsOf([], { ...flags, board: undefined }), assertions: true };
  const project = projectOf(options);
  const places = paths.length > 0 ? paths : [["tests", "test"].find(isFolder) ?? "."];
  const files = findMainFiles(places).filter((path) => path.includes(flags.filter ?? ""));
  if (files.length === 0) {
    throw new UsageError(`there is no main program in ${places.join(", ")}${flags.filter ? " for that filter" : ""}`);
  }
  const { index, count } = flags.shard ?? { index: 1, count: 1 };
  const chosen = files.filter((_, position) => position % count === index - 1).map(displayPath);
  return (flags.board ?? [undefined]).flatMap((name) => {
    let board: Board | undefined;
    return chosen.map((path) => {
      const plan = planToBuild([path], { ...options, board: name }, project);
      board ??= boardUnderTest(plan.board, flags.port);
      return { path, plan: { ...plan, board }, seconds: flags.timeout, port: flags.port };
    });
  });
}

function describe({ name, board, problem, detail }: TestRecord, withBoard: boolean): string {
  const colors = picocolors.createColors(wantsColor(process.stdout));
  const title = withBoard ? `${name} on ${board}` : name;
  if (problem === null) return `${colors.green("PASS")} ${title}`;
  const printable = detail.trimEnd().replace(/(?![\t\n])\p{Cc}/gu, (it) => (it === "\r" ? "" : "\ufffd"));
  return `${colors.red("FAIL")} ${title}: ${problem}\n${printable.replace(/^(?=.)/gm, "    ")}`.trimEnd();
}

export async function testCommand(paths: string[], flags: TestFlags): Promise<number> {
  const boardCount = flags.board?.length ?? 1;
  if (flags.port !== undefined && boardCount > 1) throw new UsageError("--port goes with one --board");
  const cases = casesOf(paths, flags);
  const lanes = flags.port === undefined ? (flags.jobs ?? availableParallelism()) : 1;
  const records = new Array<TestRecord | undefined>(cases.length);
  let printed = 0;
  const finished = await mapOnStations([...cases.entries()], lanes, COMPILER_LIMITS, async ([index, test], station) => {
    const started = performance.now();
    const { problem, detail, run } = await runTestCase(test, station);
    const seconds = (performance.now() - started) / 1000;
    const output = run?.output.toString("utf8", 0, LONGEST_OUTPUT) ?? "";
    const record = { name: test.path, board: test.plan.board.name, seconds, problem, detail, output };
    records[index] = record;
    // In the order of the tests, however the lanes finish.
    for (let next = records[printed]; next; next = records[++printed]) console.log(describe(next, boardCount > 1));
    return record;
  });
  if (flags.junit !== undefined) writeOutput(flags.junit, junitReport(finished));
  const failed = finished.filter((record) => record.problem !== null).length;
  console.log(`${finished.length - failed} passed, ${failed} failed`);
  return failed === 0 ? EXIT.success : EXIT.failure;
}
