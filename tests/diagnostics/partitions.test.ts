// The rules that only a build checks, since they need the whole partition (RM 10.2).

import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadBoard } from "../../driver/boards.ts";
import { compilePlan } from "../../driver/pipeline.ts";
import { errorsIn, planFor } from "../../driver/plan.ts";

const board = loadBoard();
const MAIN = "procedure Main is begin null; end Main;";

async function refusal(lines: string[], main: string | null = null): Promise<string> {
  const { diagnostics } = await compilePlan(planFor(board, [{ path: "all.ada", text: lines.join("\n") }], { main }));
  return errorsIn(diagnostics)
    .flatMap(({ text }) => text.split("\n"))
    .filter((line) => /^\S|^ += (note|E)/.test(line))
    .map((line) => line.trim().replace(/, RM .*/, ""))
    .join("\n");
}

test("no main subprogram", async () => {
  assert.is(await refusal(["package P is end P;"]), "all.ada:1:1: error: there is no main subprogram\n= E10117");
});

test("a main subprogram that is not there, or is not fit to be one", async () => {
  assert.is(await refusal([MAIN], "Other"), "all.ada:1:1: error: the main subprogram `Other` was not found\n= E10118");
  assert.is(
    await refusal(["package P is end P;"], "P"),
    "all.ada:1:9: error: `P` cannot be the main subprogram\n= E10119",
  );
});

test("a missing body", async () => {
  const text = await refusal(["package P is procedure Q; end P;", `with P; ${MAIN}`]);
  assert.is(text, "all.ada:1:9: error: the body of `P` was not found\n= E10120");
});

test("a missing subunit", async () => {
  const text = await refusal(["procedure Main is procedure Part is separate; begin Part; end Main;"]);
  assert.is(text, "all.ada:1:29: error: the subunit for this stub was not found\n= E10121");
});

test("a subunit and a child with one name", async () => {
  const text = await refusal([
    "package P is pragma Elaborate_Body; end P;",
    "package P.Q is end P.Q;",
    "package body P is procedure Q is separate; end P;",
    "separate (P) procedure Q is begin null; end Q;",
    `with P.Q; ${MAIN}`,
  ]);
  assert.is(
    text,
    "all.ada:2:11: error: a subunit of the partition has the same name as the library unit `P.Q`\n= E10122",
  );
});

test("a circular elaboration shows its circle", async () => {
  const text = await refusal([
    "package A is procedure P; end A;",
    "package B is procedure P; end B;",
    "with B; pragma Elaborate (B); package body A is procedure P is null; end A;",
    "with A; pragma Elaborate (A); package body B is procedure P is null; end B;",
    `with A; ${MAIN}`,
  ]);
  assert.match(
    text,
    /^all.ada:\d:27: error: there is no order in which these units can be elaborated\n.*\n.*\n= E10116$/,
  );
  assert.match(text, "the body of `A` must follow the body of `B`, because of pragma Elaborate");
  assert.match(text, "the body of `B` must follow the body of `A`, because of pragma Elaborate");
});

test("generic units that instantiate one another", async () => {
  const text = await refusal([
    "generic procedure G;",
    "with G; generic package H is procedure P is new G; end H;",
    "with H; procedure G is package I is new H; begin null; end G;",
    `with G; ${MAIN}`,
  ]);
  assert.match(text, /^all.ada:3:\d+: error: this instance of `H` would contain an instance of `G`, .*\n= E12101$/);
});

test.run();
