// Runs an Ada program of this folder on numbers that a test has chosen, and reads back the numbers that it prints.

import * as assert from "uvu/assert";
import { loadBoard } from "../../driver/boards.ts";
import { installedPath } from "../../driver/installation.ts";
import { planFor, type Source } from "../../driver/plan.ts";
import type { BuiltImage } from "../../driver/testing/compiler-process.ts";
import { mapOnStations, type Station } from "../../driver/testing/station.ts";
import { freshCompiler } from "../support/fresh-compiler.ts";
import type { Random } from "../support/random.ts";

const SECONDS = 60;
const FOLDER = installedPath("tests", "library");

export interface Format {
  readonly name: "Float" | "Long_Float";
  readonly epsilon: number;
  readonly maxExponent: number;
  readonly mantissa: number;
  round(value: number): number;
}

export const FORMATS: readonly Format[] = [
  { name: "Float", epsilon: 2 ** -23, maxExponent: 127, mantissa: 24, round: Math.fround },
  { name: "Long_Float", epsilon: 2 ** -52, maxExponent: 1023, mantissa: 53, round: (value) => value },
];

const view = new DataView(new ArrayBuffer(8));

export function bitsOf(value: number): bigint {
  view.setFloat64(0, value);
  return view.getBigUint64(0);
}

/** Of a field that Probes.Put has written. */
export function numberOf(field: string): number {
  view.setBigUint64(0, BigInt(`0x${field}`));
  return view.getFloat64(0);
}

/** A positive number of the format with a binary exponent in the range. One in four has few bits, so ties occur. */
export function magnitude(random: Random, format: Format, low: number, high: number): number {
  const bits = random.chance(0.25) ? random.between(0, 12) : 52;
  const fraction = Math.floor((random.fraction() + random.fraction() * 2 ** -32) * 2 ** bits) / 2 ** bits;
  return format.round((1 + fraction) * 2 ** random.between(low, high));
}

export function signed(random: Random, value: number): number {
  return random.chance(0.5) ? value : -value;
}

function samplesUnit(format: Format, samples: readonly number[], texts: readonly string[]): Source {
  const words = samples.map((sample) => `16#${bitsOf(sample).toString(16)}#`);
  const text = `with Interfaces;
    package Samples is
       subtype Real is ${format.name};
       Bits : constant array (0 .. ${samples.length - 1}) of Interfaces.Unsigned_64 := (${words.join(",\n")});
       Texts : constant String := "" ${texts.map((each) => `& "${each};"`).join("\n")};
    end Samples;`;
  return { path: "samples.ads", text };
}

export interface Probe {
  readonly program: string;
  readonly board: string;
  readonly format: Format;
  readonly samples: readonly number[];
  readonly texts?: readonly string[];
}

async function imageOf(station: Station, { program, board, format, samples, texts = [] }: Probe): Promise<BuiltImage> {
  const sources = [samplesUnit(format, samples, texts), { path: `${FOLDER}/${program}.adb` }];
  const plan = planFor(loadBoard(board), sources, { searchFolders: [FOLDER], level: "O2" });
  const answer = await station.compiler.ask({ action: "build", plan });
  if (answer.kind !== "compiled" || answer.image === null) throw new Error(JSON.stringify(answer, null, 1));
  return answer.image;
}

/** For each probe, the fields of each line that it prints. */
export function runProbes(probes: readonly Probe[]): Promise<string[][][]> {
  return mapOnStations(probes, 1, freshCompiler(), async (probe, station) => {
    const { ending, output } = await station.execute(loadBoard(probe.board), await imageOf(station, probe), SECONDS);
    const text = output.toString();
    assert.equal(ending, { kind: "exited", status: 0 }, text.slice(-500));
    return text
      .trimEnd()
      .split("\n")
      .map((line) => line.trim().split(/ +/));
  });
}
