// Checks each case against its marks, and against its rendered messages. Arguments choose the cases whose names
// contain one of them. UPDATE_GOLDEN=1 rewrites the rendered messages; marks are only ever written by their author.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { installedPath } from "../../driver/installation.ts";
import { decodeSource } from "../../frontend/source/decoding.ts";
import { caseNames, diagnosticsOf, marksIn, pathOfCase } from "./cases.ts";

const filters = process.argv.slice(2);

for (const name of caseNames().filter((it) => filters.length === 0 || filters.some((filter) => it.includes(filter)))) {
  test(name, async () => {
    const text = decodeSource(readFileSync(pathOfCase(name)));
    const marks = marksIn(text);
    const hasWarningMarks = marks.some((mark) => mark.includes("W"));
    // A case about errors need not be free of what the warnings are about.
    const found = (await diagnosticsOf(name, text)).filter(({ severity }) => severity === "error" || hasWarningMarks);
    const unmatched = [...marks];
    const unexpected = found.filter(({ line, code }) => {
      const at = unmatched.indexOf(`${line}: ${code}`);
      return at < 0 || unmatched.splice(at, 1).length === 0;
    });
    const faults = [
      ...unexpected.map(({ line, code, message }) => `unexpected ${line}: ${code} ${message}`),
      ...unmatched.map((mark) => `missed ${mark}`),
    ];
    assert.ok(faults.length === 0, faults.join("\n"));

    // The run-time's lines move, so a note that points into it is compared without its excerpt.
    const rendered = found
      .flatMap((diagnostic) => diagnostic.text || [])
      .join("\n")
      .replace(new RegExp(`${escaped(installedPath())}\\S*?([\\w.-]+):\\d+:\\d+:(.*\\n).*\\n.*\\n`, "g"), "$1:$2");
    const golden = pathOfCase(name.replace(/\.\w+$/, ".expected"));
    if (process.env.UPDATE_GOLDEN && rendered !== "") writeFileSync(golden, rendered);
    assert.fixture(rendered, existsSync(golden) ? readFileSync(golden, "utf8") : "");
  });
}

function escaped(text: string): string {
  return text.replace(/[^\w]/g, "\\$&");
}

test.run();
