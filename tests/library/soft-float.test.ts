// Floating-point arithmetic on a processor without an FPU gives the host's results, bit for bit.

import { test } from "uvu";
import * as assert from "uvu/assert";
import { Random } from "../support/random.ts";
import { FORMATS, type Format, magnitude, numberOf, runProbes, signed } from "./probe.ts";

const PAIRS = 1200;

function operands(format: Format): number[] {
  const random = new Random(format.mantissa);
  const least = 2 - format.maxExponent - format.mantissa;
  const largest = (2 - format.epsilon) * 2 ** format.maxExponent;
  const edges = [0, 2 ** least, 2 ** (1 - format.maxExponent), 1, 0.5, largest, Number.POSITIVE_INFINITY, Number.NaN];
  const any = (): number =>
    random.chance(0.1) ? random.pick(edges) : magnitude(random, format, least, format.maxExponent - 1);
  return Array.from({ length: PAIRS }, () => {
    const left = random.chance(0.3) ? magnitude(random, format, -2, 64) : any();
    const near = format.round(left * magnitude(random, format, -format.mantissa - 2, 0));
    const adjacent = format.round(left * (1 + random.between(0, 3) * format.epsilon));
    return [signed(random, left), signed(random, random.pick([any(), near, adjacent]))];
  }).flat();
}

/** In the order of arithmetic_probe.adb. Rounding a double's result once more is exact for single precision. */
function expected({ round }: Format, x: number, y: number): number[] {
  const nearest = Math.abs(x) < 2 ** 62 ? Math.sign(x) * Math.round(Math.abs(x)) + 0 : 0;
  const order = Number(x < y) + 2 * Number(x <= y) + 4 * Number(x === y);
  return [x + y, x - y, x * y, x / y, Math.sqrt(Math.abs(x)), Math.fround(x), nearest, order].map(round);
}

const probes = FORMATS.map((format) => ({
  program: "arithmetic_probe",
  board: "mps2-an385",
  format,
  samples: operands(format),
}));
const outputs = await runProbes(probes);

for (const [index, { format, samples }] of probes.entries()) {
  test(`soft ${format.name} arithmetic`, () => {
    assert.is(outputs[index].length, PAIRS);
    for (const [line, fields] of outputs[index].entries()) {
      const [x, y] = samples.slice(2 * line);
      const show = (value: number): string => (Object.is(value, -0) ? "-0" : `${value}`);
      assert.equal(fields.map(numberOf).map(show), expected(format, x, y).map(show), `for ${x} and ${y}`);
    }
  });
}

test.run();
