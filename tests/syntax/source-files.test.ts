// Files as people save them, the limits on text, and the JSON form of a message.

import { test } from "uvu";
import * as assert from "uvu/assert";
import { decodeSource } from "../../frontend/source/decoding.ts";
import { type Diagnostic, DiagnosticCollector } from "../../frontend/source/diagnostics.ts";
import { renderDiagnostic, renderDiagnosticAsJson } from "../../frontend/source/rendering.ts";
import { SourceFile } from "../../frontend/source/source-file.ts";
import { parseFile } from "../../frontend/syntax/index.ts";

function parse(bytes: Buffer | string): { tree: string; diagnostics: Diagnostic[] } {
  const { report, diagnostics } = new DiagnosticCollector();
  const { units } = parseFile(new SourceFile("a.adb", decodeSource(Buffer.from(bytes))), report);
  const tree = JSON.stringify(units, (key, value) => (key === "span" || key === "spelling" ? undefined : value));
  return { tree, diagnostics };
}

function codesOf(bytes: Buffer | string): string[] {
  return parse(bytes).diagnostics.map(({ rule }) => rule.code);
}

const PROGRAM = 'procedure Größe is\n  S : String := "é"; -- naïve\nbegin\n  null;\nend Größe;\n';

const SAVED: Record<string, Buffer | string> = {
  "UTF-8 with a byte-order mark": `\ufeff${PROGRAM}`,
  "UTF-16LE": Buffer.from(`\ufeff${PROGRAM}`, "utf16le"),
  "UTF-16BE": Buffer.from(`\ufeff${PROGRAM}`, "utf16le").swap16(),
  "Latin-1": Buffer.from(PROGRAM, "latin1"),
  "Windows-1252": Buffer.from(PROGRAM.replace("naïve", "\x93quoted\x94 \x85 null;"), "latin1"),
  "CR LF": PROGRAM.replaceAll("\n", "\r\n"),
  CR: PROGRAM.replaceAll("\n", "\r"),
  "tabs and form feeds": PROGRAM.replaceAll("  ", "\t").replace("begin", "\fbegin"),
  "a last Ctrl-Z": `${PROGRAM}\x1a`,
  "no last newline": PROGRAM.trimEnd(),
  "other letter case": PROGRAM.replace("procedure Größe", "PROCEDURE grÖßE"),
  "bracket notation": PROGRAM.replace("ö", '["F6"]').replace("é", '["00E9"]'),
};

for (const [how, bytes] of Object.entries(SAVED)) {
  test(`the same program: ${how}`, () => assert.equal(parse(bytes), { tree: parse(PROGRAM).tree, diagnostics: [] }));
}

function initializedBy(expression: string): string {
  return `package P is X : Integer := ${expression}; end;`;
}

test("a no-break space is named", () => {
  const [{ rule, message }] = parse(initializedBy("1\u00a0+ 2")).diagnostics;
  assert.is(rule.code, "W02001");
  assert.match(message, "U+00A0 (no-break space)");
});

test("a file that is not text gets one message", () => {
  assert.equal(codesOf(Buffer.from(Array.from({ length: 5000 }, (_, at) => (at * 37) % 256))), ["E02040"]);
  assert.equal(codesOf(Buffer.from(PROGRAM, "utf16le")), ["E02040"]);
});

test("nesting is limited", () => {
  const nested = (depth: number): string => initializedBy(`${"(".repeat(depth)}1${")".repeat(depth)}`);
  assert.equal(codesOf(nested(240)), []);
  assert.equal(codesOf(nested(100_000)), ["E02023"]);
});

test("a chain of operators is limited", () => {
  assert.equal(codesOf(initializedBy(`1${" + 1".repeat(1900)}`)), []);
  assert.equal(codesOf(initializedBy(`1${" + 1".repeat(100_000)}`)), ["E02024"]);
});

test("the number of errors is limited", () => {
  const codes = codesOf(`package P is\n${"A__B : Integer;\n".repeat(600)}end;`);
  assert.equal([codes.length, codes.at(-1)], [501, "E02041"]);
});

test("a caret stands under its token after a tab", () => {
  const [diagnostic] = parse("package P is\r\n\tX : Integer = 1;\r\nend;").diagnostics;
  const [heading, line, carets] = renderDiagnostic(diagnostic).split("\n");
  assert.is(heading, "a.adb:2:14: error: expected `:=`, found `=`");
  assert.is(carets.indexOf("^"), line.indexOf("="));
});

test("a message as JSON", () => {
  const [diagnostic] = parse(initializedBy("1 == 2")).diagnostics;
  assert.equal(JSON.parse(renderDiagnosticAsJson(diagnostic)), {
    file: "a.adb",
    line: 1,
    column: 31,
    endLine: 1,
    endColumn: 33,
    severity: "error",
    code: "E02006",
    message: "`==` is not a delimiter of Ada",
    paragraph: "2.2(9)",
    hint: "write `=`",
    notes: [],
  });
});

test.run();
