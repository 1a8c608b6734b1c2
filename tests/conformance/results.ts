// The results of a run: the table by chapter, the failures by cause, and the list of known failures.

import { existsSync, readFileSync } from "node:fs";
import { writeOutput } from "../../driver/files.ts";
import { formatTable } from "../../driver/table.ts";
import type { Attempt } from "./execution.ts";
import type { Grade } from "./grading.ts";
import type { LoadedTest } from "./suite.ts";

export interface Result extends Grade {
  readonly name: string;
  readonly group: string;
  readonly usesTasking: boolean;
  readonly seconds: number;
}

/** A test passes if it does so at every level. */
export function resultOf(test: LoadedTest, attempts: readonly Attempt[], seconds: number): Result {
  const failed = attempts.filter((attempt) => attempt.grade.outcome === "failed");
  const { grade } = failed[0] ?? attempts[0];
  const isPartial = failed.length > 0 && failed.length < attempts.length;
  const cause = isPartial ? `only at ${failed.map(({ level }) => `-${level}`).join(" ")}: ${grade.cause}` : grade.cause;
  return { name: test.name, group: test.group, usesTasking: test.usesTasking, ...grade, cause, seconds };
}

function groupBy(results: readonly Result[], keyOf: (result: Result) => string): [string, Result[]][] {
  const groups = new Map<string, Result[]>();
  for (const result of results) groups.set(keyOf(result), [...(groups.get(keyOf(result)) ?? []), result]);
  return [...groups];
}

/** The executable tests of the core language: groups A, C2 to CD, D and E. */
export function isCore({ group }: { group: string }): boolean {
  return /^(a|c[2-9a-d]|d|e)$/.test(group);
}

export function tableByChapter(results: readonly Result[]): string {
  const share = (some: readonly Result[]): string =>
    some.length === 0 ? "" : `${some.filter((result) => result.outcome !== "failed").length} / ${some.length}`;
  const row = ([label, some]: [string, readonly Result[]]): string[] => [
    label,
    ...["passed", "inapplicable", "failed"].map((it) => String(some.filter(({ outcome }) => outcome === it).length)),
    share(some.filter((result) => !result.usesTasking)),
    share(some.filter((result) => result.usesTasking)),
  ];
  const totals: [string, readonly Result[]][] = [
    ["A, C2-CD, D, E", results.filter(isCore)],
    ["B2-BE", results.filter(({ group }) => /^b[^x]/.test(group))],
    ["L, but for Annex E", results.filter(({ group }) => group.startsWith("l") && group !== "lxe")],
    ["All", results],
  ];
  const groups = [...groupBy(results, ({ group }) => group.toUpperCase()), ...totals.filter(([, it]) => it.length > 0)];
  const heading = ["Group", "Passed", "Inapplicable", "Failed", "Without tasking", "With tasking"];
  return formatTable([heading, ...groups.map(row)], "lrrrrr");
}

const EXAMPLES = 3;
const NAMES = 16;

/** The largest cause first, each with a few examples and the names of further tests. */
export function failuresByCause(results: readonly Result[], limit: number): string {
  const failed = results.filter((result) => result.outcome === "failed");
  const causes = groupBy(failed, (result) => result.cause).sort((left, right) => right[1].length - left[1].length);
  const lines = causes.slice(0, limit).flatMap(([cause, some]) => {
    const brief = (detail: string): string => detail.replace(/\s+/g, " ").slice(0, 170);
    const others = some.slice(EXAMPLES, EXAMPLES + NAMES).map((result) => result.name);
    return [
      `${String(some.length).padStart(4)}  ${cause}`,
      ...some.slice(0, EXAMPLES).map(({ name, detail }) => `        ${name}  ${brief(detail)}`.trimEnd()),
      ...(others.length > 0 ? [`        ${others.join(" ")}${some.length > EXAMPLES + NAMES ? " ..." : ""}`] : []),
    ];
  });
  if (causes.length > limit) lines.push(`and ${causes.length - limit} more causes`);
  return lines.join("\n");
}

const LIST_HEADING = [
  "# Tests that are known to fail, each with its cause. `npm run conformance -- --update` rewrites this file.",
  '# It keeps an explanation that follows " ## " on a line for as long as the test fails.',
];

/** From a test's name to the rest of its line. */
export function readKnownFailures(path: string): Map<string, string> {
  const lines = existsSync(path) ? readFileSync(path, "utf8").split("\n") : [];
  const entries = lines.map((line) => /^(\w+) *(.*)/.exec(line)).filter((match) => match !== null);
  return new Map(entries.map((match) => [match[1], match[2]]));
}

/** The entries of tests that were not run stay as they are. */
export function updateKnownFailures(path: string, results: readonly Result[]): void {
  const known = readKnownFailures(path);
  for (const { name, outcome, cause } of results) {
    const explanation = / ## .*/.exec(known.get(name) ?? "")?.[0] ?? "";
    if (outcome === "failed") known.set(name, `${cause}${explanation}`);
    else known.delete(name);
  }
  const lines = [...known].map(([name, cause]) => `${name} ${cause}`).sort();
  writeOutput(path, `${[...LIST_HEADING, ...lines].join("\n")}\n`);
}

/** The results that contradict the list: failures that are not on it, and successes that are. */
export function surprisesIn(results: readonly Result[], known: ReadonlyMap<string, string>): Result[] {
  return results.filter((result) => (result.outcome === "failed") !== known.has(result.name));
}
