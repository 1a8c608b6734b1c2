// 'Image, 'Value and Float_IO's Put round as the host's exact conversions do.

import { test } from "uvu";
import * as assert from "uvu/assert";
import { Random } from "../support/random.ts";
import { FORMATS, type Format, magnitude, numberOf, runProbes, signed } from "./probe.ts";

const COUNT = 400;

function values(format: Format): number[] {
  const random = new Random(format.mantissa);
  const least = 2 - format.maxExponent - format.mantissa;
  const draw = (): number =>
    random.chance(0.5) ? magnitude(random, format, -12, 30) : magnitude(random, format, least, format.maxExponent - 1);
  return Array.from({ length: COUNT }, () => signed(random, draw()));
}

/** For Long_Float, some are integers that lie halfway between two values, or next to that. */
function literals(format: Format): string[] {
  const random = new Random(format.maxExponent);
  const range = Math.floor(format.maxExponent * 0.3);
  return Array.from({ length: COUNT }, () => {
    if (random.chance(0.2)) {
      const halfway = (2n ** BigInt(format.mantissa) + BigInt(2 * random.between(0, 999) + 1)) << 12n;
      return `${halfway + BigInt(random.between(-1, 1))}.0`;
    }
    const figures = Array.from({ length: random.between(1, 30) }, () => random.between(0, 9)).join("");
    return `${random.pick(["", "-"])}${random.between(1, 9)}.${figures}E${random.between(-range - 12, range - 2)}`;
  });
}

function scientific(value: number, aft: number): string {
  const [mantissa, exponent] = value.toExponential(aft).split("e");
  return `${mantissa}E${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

const probes = FORMATS.map((format) => ({
  program: "image_probe",
  board: "mps2-an386",
  format,
  samples: values(format),
  texts: literals(format),
}));
const outputs = await runProbes(probes);

for (const [index, { format, samples, texts }] of probes.entries()) {
  test(`images of ${format.name}`, () => {
    for (const [line, value] of samples.entries()) {
      const aft = 1 + (line % 25);
      const plain = Math.abs(value) < 1e20 ? [value.toFixed(aft)] : [];
      const image = scientific(value, format.name === "Float" ? 5 : 14);
      assert.equal(outputs[index][line], [image, scientific(value, aft), ...plain]);
    }
  });

  test(`values of ${format.name}`, () => {
    for (const [line, text] of texts.entries()) {
      assert.is(numberOf(outputs[index][COUNT + line][0]), format.round(Number(text)), text);
    }
  });
}

test.run();
