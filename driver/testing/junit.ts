// Test results as JUnit XML.

export interface TestRecord {
  readonly name: string;
  readonly board: string;
  readonly seconds: number;
  /** Null if the test passed. */
  readonly problem: string | null;
  readonly detail: string;
  readonly output: string;
}

/** XML 1.0 has no way to write these, even as references. */
const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escaped(text: string): string {
  return text
    .replace(NOT_IN_XML, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`)
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function totals(records: readonly TestRecord[]): string {
  const failures = records.filter((record) => record.problem !== null).length;
  const seconds = records.reduce((sum, record) => sum + record.seconds, 0);
  return `tests="${records.length}" failures="${failures}" errors="0" time="${seconds.toFixed(3)}"`;
}

function testCase({ name, board, seconds, problem, detail, output }: TestRecord): string[] {
  return [
    `    <testcase name="${escaped(name)}" classname="${escaped(board)}" time="${seconds.toFixed(3)}">`,
    ...(problem === null ? [] : [`      <failure message="${escaped(problem)}">${escaped(detail)}</failure>`]),
    ...(output === "" ? [] : [`      <system-out>${escaped(output)}</system-out>`]),
    "    </testcase>",
  ];
}

/** One suite for each board. */
export function junitReport(records: readonly TestRecord[]): string {
  const suites = [...new Set(records.map((record) => record.board))].flatMap((board) => {
    const own = records.filter((record) => record.board === board);
    return [`  <testsuite name="${escaped(board)}" ${totals(own)}>`, ...own.flatMap(testCase), "  </testsuite>"];
  });
  const lines = ['<?xml version="1.0" encoding="UTF-8"?>', `<testsuites ${totals(records)}>`, ...suites];
  return `${lines.join("\n")}\n</testsuites>\n`;
}
