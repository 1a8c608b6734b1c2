// The elementary functions stay within the relative errors of RM G.2.4, measured against the host's.
// With SHOW_ERRORS=1 it prints the largest error of each, in units of Model_Epsilon.

import { test } from "uvu";
import * as assert from "uvu/assert";
import { Random } from "../support/random.ts";
import { FORMATS, type Format, magnitude, numberOf, runProbes, signed } from "./probe.ts";

const EACH = 300;

type Draw = (random: Random, format: Format) => number;

const within =
  (low: number, high: number): Draw =>
  (random, format) =>
    magnitude(random, format, low, high);
const either =
  (draw: Draw): Draw =>
  (random, format) =>
    signed(random, draw(random, format));
const oneOf =
  (...draws: Draw[]): Draw =>
  (random, format) =>
    random.pick(draws)(random, format);

const positive: Draw = (random, format) => magnitude(random, format, -format.maxExponent, format.maxExponent - 1);
const aboveOne: Draw = (random, format) => format.round(1 + magnitude(random, format, -22, 0));
const belowOne: Draw = (random, format) => format.round(1 - magnitude(random, format, -22, -2));
const nearAxis: Draw = (random, format) => format.round((random.between(1, 5000) * Math.PI) / 2);
const angle = either(oneOf(within(-3, 3), within(-20, 30), nearAxis, positive));
const sine = either(oneOf(within(-8, -1), belowOne));
const moderate = either(within(-12, 5));
const base = oneOf(within(-4, 3), aboveOne, belowOne);

interface Row {
  readonly name: string;
  readonly host: (x: number, y: number) => number;
  readonly limit: (x: number, y: number) => number;
  readonly x: Draw;
  readonly y: Draw;
}

function row(name: string, host: Row["host"], limit: number | Row["limit"], x: Draw, y = moderate): Row {
  return { name, host, limit: typeof limit === "number" ? () => limit : limit, x, y };
}

/** In the order of the functions in elementary_probe.adb. */
const ROWS = [
  row("Sqrt", Math.sqrt, 2, positive),
  row("Log", Math.log, 4, oneOf(positive, base)),
  row("Exp", Math.exp, 4, moderate),
  row("**", Math.pow, (x, y) => 4 + Math.abs(y * Math.log(x)) / 32, base, either(within(-4, 3))),
  row("Sin", Math.sin, 2, angle),
  row("Cos", Math.cos, 2, angle),
  row("Tan", Math.tan, 4, angle),
  row("Cot", (x) => 1 / Math.tan(x), 4, angle),
  row("Arcsin", Math.asin, 4, sine),
  row("Arccos", Math.acos, 4, sine),
  row("Arctan", Math.atan2, 4, moderate),
  row("Sinh", Math.sinh, 8, moderate),
  row("Cosh", Math.cosh, 8, moderate),
  row("Tanh", Math.tanh, 8, moderate),
  row("Arcsinh", Math.asinh, 8, either(oneOf(moderate, positive))),
  row("Arccosh", Math.acosh, 8, oneOf(aboveOne, within(1, 100))),
  row("Arctanh", Math.atanh, 8, sine),
];

function argumentsFor(format: Format): number[] {
  const random = new Random(format.mantissa);
  return ROWS.flatMap(({ x, y }) => Array.from({ length: EACH }, () => [x(random, format), y(random, format)]).flat());
}

const probes = FORMATS.map((format) => ({
  program: "elementary_probe",
  board: "mps2-an386",
  format,
  samples: argumentsFor(format),
}));
const outputs = await runProbes(probes);

for (const [index, { format, samples }] of probes.entries()) {
  for (const [position, { name, host, limit }] of ROWS.entries()) {
    test(`${name} of ${format.name}`, () => {
      let worst = 0;
      for (let line = position * EACH; line < (position + 1) * EACH; line++) {
        const [x, y] = samples.slice(2 * line, 2 * line + 2);
        const [found, exact] = [numberOf(outputs[index][line][0]), host(x, y)];
        const scale = Math.max(Math.abs(exact), 2 ** (1 - format.maxExponent));
        const error = Math.abs(found - exact) / scale / format.epsilon;
        assert.ok(error <= limit(x, y), `${name} (${x}, ${y}) gave ${found}, not ${exact}`);
        worst = Math.max(worst, error);
      }
      if (process.env.SHOW_ERRORS) console.log(`${name} of ${format.name}: ${worst.toFixed(2)}`);
    });
  }
}

test.run();
