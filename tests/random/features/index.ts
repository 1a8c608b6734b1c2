// Each program gets only a few of the features, so that each is used often enough to meet itself.
import type { Random } from "../../support/random.ts";
import type { Feature } from "../feature.ts";
import { bitSets, grids, texts } from "./arrays.ts";
import { dispatching, finalization, indirectCalls, pointers } from "./indirection.ts";
import { enumerations, fixedPoint, floats, oddModuli } from "./numbers.ts";
import { aggregates, placedComponents, variants } from "./records.ts";

const MAKERS: readonly ((random: Random) => Feature)[] = [
  aggregates,
  bitSets,
  dispatching,
  enumerations,
  finalization,
  fixedPoint,
  floats,
  grids,
  indirectCalls,
  oddModuli,
  placedComponents,
  pointers,
  texts,
  variants,
];

export function randomFeatures(random: Random): Feature[] {
  const chosen = new Set(Array.from({ length: random.between(1, 4) }, () => random.pick(MAKERS)));
  return [...chosen].map((maker) => maker(random));
}
