// The conformance runner: `npm run conformance -- --help`.

import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Command } from "commander";
import { loadBoard } from "../../driver/boards.ts";
import { EXIT, UsageError } from "../../driver/errors.ts";
import { displayPath, writeOutput } from "../../driver/files.ts";
import { installedPath } from "../../driver/installation.ts";
import { mapOnStations } from "../../driver/testing/station.ts";
import type { OptimisationLevel } from "../../ir/index.ts";
import { freshCompiler } from "../support/fresh-compiler.ts";
import { showAttempt } from "../support/show.ts";
import { type Attempt, runTest, type Settings } from "./execution.ts";
import {
  failuresByCause,
  isCore,
  type Result,
  readKnownFailures,
  resultOf,
  surprisesIn,
  tableByChapter,
  updateKnownFailures,
} from "./results.ts";
import { debianSuiteFolder, type LoadedTest, Suite } from "./suite.ts";

interface Options {
  readonly suite?: string;
  readonly core?: boolean;
  readonly tasking?: boolean;
  readonly failedIn?: string;
  readonly cause?: string;
  readonly sample?: number;
  readonly O?: string[];
  readonly alternate?: boolean;
  readonly board?: string;
  readonly jobs: number;
  readonly timeout: number;
  readonly verify?: boolean;
  readonly show?: boolean;
  readonly list?: boolean;
  readonly causes: number;
  readonly results?: string;
  readonly update?: boolean;
}

const command = new Command("conformance")
  .argument("[prefixes...]", "the tests whose names begin so; by default all")
  .option("--suite <folder>", "a suite in ACATS's format; by default that of Debian's gcc-12-source")
  .option("--core", "only the executable tests of groups A, C2 to CD, D and E")
  .option("--tasking", "only tests that use tasking")
  .option("--no-tasking", "only tests that use none")
  .option("--failed-in <file>", "only the failures in an earlier result file")
  .option("--cause <text>", "with --failed-in: only those whose cause contains this")
  .option("--sample <count>", "only so many of the chosen tests, evenly spread", Number)
  .option("-O <level>", "0, s or 2, repeatable; by default 0 and 2", (it, all: string[] = []) => [...all, it])
  .option("--alternate", "each test at one of the levels, in turn, but a known failure at all of them")
  .option("--board <name>", "an emulated board")
  .option("-j, --jobs <count>", "tests at once", Number, availableParallelism())
  .option("--timeout <seconds>", "processor time for one run, and for one compilation", Number, 120)
  .option("--verify", "verify the IR after each pass, and each register allocation")
  .option("--show", "verify, print diagnostics, stack traces and output, and keep the IR and the image")
  .option("--list", "print the names of the chosen tests, and run nothing")
  .option("--causes <count>", "how many causes of failure to print", Number, 40)
  .option("--results <file>", "write every result there, as JSON")
  .option("--update", "rewrite the list of known failures")
  .parse();

function choose(suite: Suite, prefixes: readonly string[], options: Options): LoadedTest[] {
  const { failedIn, cause = "", tasking } = options;
  const earlier: Result[] = failedIn ? JSON.parse(readFileSync(failedIn, "utf8")) : [];
  const failed = new Set(
    earlier.filter((it) => it.outcome === "failed" && it.cause.includes(cause)).map((it) => it.name),
  );
  const tests = [...suite.tests.values()]
    .filter(({ name }) => prefixes.length === 0 || prefixes.some((it) => name.startsWith(it.toLowerCase().slice(0, 7))))
    .filter((test) => (!options.core || isCore(test)) && (!failedIn || failed.has(test.name)))
    .sort((left, right) => (left.name < right.name ? -1 : 1))
    .map((test) => suite.load(test))
    .filter((test) => tasking === undefined || test.usesTasking === tasking);
  if (tests.length === 0) throw new UsageError(`no test of ${suite.name} is chosen`);
  const count = Math.min(options.sample ?? tests.length, tests.length);
  return Array.from({ length: count }, (_, index) => tests[Math.floor((index * tests.length) / count)]);
}

function show(test: LoadedTest, attempts: readonly Attempt[]): void {
  for (const { level, grade, answer, run } of attempts) {
    console.log(`== ${test.name} at -${level}: ${[...test.support.map((file) => file.path), ...test.paths].join(" ")}`);
    if (answer !== null) showAttempt(`${test.name}-${level}`, answer, run);
    console.log(`${grade.outcome} ${grade.cause}\n${grade.detail}`.trimEnd());
  }
}

function knownFailuresPath(suite: Suite): string {
  return installedPath("tests", "conformance", "known-failures", `${suite.name}.txt`);
}

/** Returns the exit status. */
function summarise(suite: Suite, results: readonly Result[], options: Options): number {
  const listPath = knownFailuresPath(suite);
  if (options.results) writeOutput(options.results, `[\n${results.map((it) => JSON.stringify(it)).join(",\n")}\n]\n`);
  if (options.update) updateKnownFailures(listPath, results);
  const surprises = surprisesIn(results, readKnownFailures(listPath));
  if (!options.show) console.log(`${failuresByCause(results, options.causes)}\n\n${tableByChapter(results)}\n`);
  const announce = (what: string, some: readonly Result[]): void => {
    const names = some.slice(0, 60).map((result) => result.name);
    if (some.length > 0) console.log(`${some.length} ${what} ${displayPath(listPath)}: ${names.join(" ")}`);
  };
  const newFailures = surprises.filter((result) => result.outcome === "failed");
  announce("fail and are not in", newFailures);
  announce(
    "pass but are in",
    surprises.filter((result) => result.outcome !== "failed"),
  );
  const count = (outcome: string): number =>
    results.filter((result) => result.outcome === outcome && !surprises.includes(result)).length;
  const others = `${count("inapplicable")} inapplicable, ${count("failed")} known failures`;
  console.log(`${count("passed")} passed, ${surprises.length} failed, ${others}`);
  return surprises.length === 0 ? EXIT.success : EXIT.failure;
}

async function main(prefixes: readonly string[], options: Options): Promise<number> {
  const suite = new Suite(options.suite ?? debianSuiteFolder());
  const tests = choose(suite, prefixes, options);
  if (options.list) {
    console.log(tests.map((test) => test.name).join("\n"));
    return EXIT.success;
  }
  if (options.O?.some((level) => !/^[0s2]$/.test(level))) throw new UsageError("the levels are -O0, -Os and -O2");
  if (options.show) process.env.ADA_ARM_DEBUG = "1";
  const settings: Settings = {
    suite,
    board: loadBoard(options.board),
    levels: (options.O ?? ["0", "2"]).map((level) => `O${level}` as OptimisationLevel),
    seconds: options.timeout,
    verify: Boolean(options.verify || options.show),
    keepIr: Boolean(options.show),
  };
  const known = readKnownFailures(knownFailuresPath(suite));
  const settingsFor = (test: LoadedTest): Settings => {
    const level = settings.levels[tests.indexOf(test) % settings.levels.length];
    return options.alternate && !known.has(test.name) ? { ...settings, levels: [level] } : settings;
  };
  let done = 0;
  const results = await mapOnStations(tests, options.jobs, freshCompiler(options.timeout), async (test, station) => {
    const started = performance.now();
    const attempts = await runTest(test, station, settingsFor(test));
    if (options.show) show(test, attempts);
    if (++done % 250 === 0) console.error(`${done} of ${tests.length} after ${Math.round(process.uptime())} s`);
    return resultOf(test, attempts, Math.round(performance.now() - started) / 1000);
  });
  return summarise(suite, results, options);
}

try {
  process.exitCode = await main(command.args, command.opts<Options>());
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`conformance: ${error.message}`);
  process.exitCode = EXIT.usage;
}
