import { test } from "uvu";
import * as assert from "uvu/assert";
import { mutantOf, tryMutant } from "./mutants.ts";

const COUNT = 150;

test("no mutant of a valid program makes the compiler fail", async () => {
  const faults = [];
  let built = 0;
  for (let seed = 0; seed < COUNT; seed++) {
    const outcome = await tryMutant(seed);
    if (outcome === "built") built++;
    else if (outcome !== "refused") faults.push(`seed ${seed}, from ${mutantOf(seed).path}: ${outcome.trace}`);
  }
  assert.equal(faults, []);
  assert.ok(built > 0 && built < COUNT / 2, `${built} of the mutants were legal`);
});

test.run();
