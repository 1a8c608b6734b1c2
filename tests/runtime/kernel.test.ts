// The kernel under stress and over time, and what its operations cost. QEMU counts instructions, so all of it repeats.

import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadBoard } from "../../driver/boards.ts";
import { installedPath } from "../../driver/installation.ts";
import { planFor } from "../../driver/plan.ts";
import { runTestCase } from "../../driver/testing/harness.ts";
import { Station } from "../../driver/testing/station.ts";
import { stackMarks } from "../programs/stack-marks.ts";
import { freshCompiler } from "../support/fresh-compiler.ts";

const station = new Station(freshCompiler());
const mps2 = loadBoard("mps2-an386");
const netduino = loadBoard("netduinoplus2");

async function run(path: string, board = mps2, assertions = true) {
  const plan = planFor(board, [{ path: installedPath(path) }], { level: "O2", assertions });
  const { problem, detail, answer, run } = await runTestCase({ path, plan, seconds: 240 }, station);
  assert.is(problem, null, `${problem}\n${detail}`);
  if (answer.kind !== "compiled" || answer.image === null || run === null) throw new Error("nothing ran");
  return { image: answer.image, output: run.output.toString() };
}

test("an interrupt at any instruction loses no wake-up and breaks no ceiling", async () => {
  const { output } = await run("tests/runtime/interrupt_sweep.ada");
  assert.ok(Number(/rounds: (\d+)/.exec(output)?.[1]) > 1000, output);
});

test("a periodic task does not drift in 30 days", async () => {
  assert.is((await run("tests/runtime/thirty_days.ada")).output, "days: 30\n");
});

test("with no counter, alarms are on time and each costs the clock less than a third of a cycle", async () => {
  const board = loadBoard(installedPath("tests/runtime/no-counter"));
  assert.is((await run("tests/programs/tasking/timing.ada", board)).output, "on time\n");
  const { output } = await run("tests/runtime/many_alarms.ada", board);
  assert.ok(Number(/(\d+)\s*$/.exec(output)?.[1]) <= 13, output);
});

const MOST_INSTRUCTIONS = {
  protected_call: 35,
  entry_ping_pong: 400,
  suspension_ping_pong: 300,
  delay_lateness: 300,
  clock_call: 36,
};

for (const [name, most] of Object.entries(MOST_INSTRUCTIONS)) {
  test(`${name} takes at most ${most} instructions`, async () => {
    const { output } = await run(`bench/tasking/${name}.ada`, netduino, false);
    const figure = Number(/(\d+)\s*$/.exec(output)?.[1]);
    assert.ok(figure > 0 && figure <= most, output);
  });
}

test("two tasks and a protected object fit in 5,000 bytes, and their stacks are measured", async () => {
  const { image } = await run("bench/tasking/two_tasks.ada", netduino, false);
  const flash = image.segments.reduce((sum, { bytes }) => sum + bytes.length, 0);
  assert.ok(flash <= 5000, `${flash} bytes`);
  const marks = await stackMarks(station, image);
  assert.equal(marks.map(({ name }) => name).sort(), ["Two_Tasks_Work.Fast", "Two_Tasks_Work.Slow", "environment"]);
  for (const { used, bound } of marks) assert.ok(used > 0 && used <= bound, `${used} of ${bound}`);
});

test.after(() => station.close());
test.run();
