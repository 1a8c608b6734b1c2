// Random modules must do the same at every level as they do unoptimised. IR_SEEDS=first..last chooses others.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { type Module, type OptimisationLevel, optimise, parseModule, printModule, tidy } from "../../ir/index.ts";
import { FEATURES } from "./features.ts";
import { Interpreter } from "./interpreter.ts";
import { randomModule } from "./random-module.ts";

const [FIRST, LAST] = (process.env.IR_SEEDS ?? "1..60").split("..").map(Number);
const INPUTS = [
  [0, 1],
  [3, -2],
  [7, 2 ** 31 - 1],
];

function behaviourOf(module: Module): string[] {
  const main = module.functions.find(({ name }) => name === "main");
  assert.ok(main);
  return INPUTS.flatMap((input) => {
    const interpreter = new Interpreter(module);
    const results = interpreter.call(main, [...input, 0, 0]);
    return [...interpreter.trace, `gives ${results}`];
  });
}

function tidyModule(seed: number): Module {
  const module = randomModule(seed);
  for (const fn of module.functions) if (fn.blocks.length > 0) tidy(fn);
  return module;
}

for (const level of ["O0", "Os", "O2"] satisfies OptimisationLevel[]) {
  test(`random modules behave the same at -${level}`, () => {
    for (let seed = FIRST; seed <= LAST; seed++) {
      const module = tidyModule(seed);
      const expected = behaviourOf(module);
      optimise(module, { level, features: FEATURES, verify: true });
      assert.equal(behaviourOf(module), expected, `seed ${seed}`);
    }
  });
}

test("the text form reads back as it was written", () => {
  for (let seed = 1; seed <= 20; seed++) {
    const withoutNumbers = (text: string): string => text.replace(/%\d+/g, "%");
    const text = printModule(tidyModule(seed));
    assert.is(withoutNumbers(printModule(parseModule(text))), withoutNumbers(text));
  }
});

test.run();
