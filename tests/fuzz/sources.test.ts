import { test } from "uvu";
import * as assert from "uvu/assert";
import { mutantOf, tryMutants } from "./mutants.ts";

const COUNT = 300;

test("no mutant of a valid program makes the compiler fail", async () => {
  const faults = [];
  let built = 0;
  await tryMutants([...Array(COUNT).keys()], 1, (seed, outcome) => {
    if (outcome === "built") built++;
    else if (outcome !== "refused") faults.push(`seed ${seed}, from ${mutantOf(seed).path}: ${outcome.fault}`);
  });
  assert.equal(faults, []);
  assert.ok(built > 0 && built < COUNT / 2, `${built} of the mutants were legal`);
});

test.run();
