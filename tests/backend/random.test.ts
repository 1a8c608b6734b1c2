// Random programs must compute under QEMU what they compute by themselves. FIRST_SEED and SEEDS choose a longer run.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PROCESSORS } from "../../backend-arm/index.ts";
import { addStart, compile, newMachine } from "./harness.ts";
import { randomProgram } from "./random-ir.ts";

const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const SEEDS = Number(process.env.SEEDS ?? 12);

const machine = newMachine();
test.after(() => machine.close());

for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
  for (const level of ["O0", "Os", "O2"] as const) {
    test(`random program ${seed} at -${level}`, async () => {
      const processor = PROCESSORS[seed % 2 === 0 ? "cortex-m4f" : "cortex-m3"];
      const { module, main, expected } = randomProgram(seed, processor.fpu !== null);
      addStart(module, main, expected);
      const { segments } = await compile(module, { level, processor });
      assert.equal((await machine.run(segments, 1)).ending, { kind: "exited", status: 0 });
    });
  }
}

test.run();
