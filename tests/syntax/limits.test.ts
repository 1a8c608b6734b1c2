// A few lines of text must not take unbounded time or memory.

import { test } from "uvu";
import * as assert from "uvu/assert";
import { diagnosticsOf } from "../diagnostics/cases.ts";

async function errorsOf(declarations: readonly string[]): Promise<string[]> {
  const diagnostics = await diagnosticsOf("p.ads", `package P is\n${declarations.join("\n")}\nend P;`);
  return diagnostics.filter(({ severity }) => severity === "error").map(({ message }) => message);
}

function series(count: number, line: (at: number) => string): string[] {
  return Array.from({ length: count }, (_, at) => line(at + 1));
}

test("instances that double at each level", async () => {
  const doubling = (at: number): string =>
    `generic package G${at} is package A is new G${at - 1}; package B is new G${at - 1}; end;`;
  const first = "generic package G0 is X : Integer; end;";
  assert.equal(await errorsOf([first, ...series(6, doubling)]), []);
  assert.match((await errorsOf([first, ...series(40, doubling)])).join(), "an instance with more than");
});

test("a static string that doubles at each line", async () => {
  const doubling = (at: number): string => `S${at} : constant String := S${at - 1} & S${at - 1};`;
  const errors = await errorsOf(['S0 : constant String := "ab";', ...series(40, doubling)]);
  assert.match(errors[0], "the string has more than");
});

test("a static number with too many bits", async () => {
  assert.match((await errorsOf(["X : constant := 10 ** 100_000_000;"])).join(), "bits");
});

test("an aggregate of 100,000 elements", async () => {
  const elements = series(100_000, (at) => `${at % 97}`).join(",\n");
  assert.equal(await errorsOf([`type T is array (1 .. 100_000) of Integer; X : constant T := (${elements});`]), []);
});

test.run();
