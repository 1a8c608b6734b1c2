// Bounds on the expansion of generic units, which a few lines of text can make endless or exponential.

import { Unsupported } from "../../source/diagnostics.ts";
import type { Library } from "../checker.ts";
import type { Instance } from "../model/index.ts";

const DEEPEST_INSTANCE = 100;
/** Instances of one generic unit within one another. */
const DEEPEST_RECURSION = 4;
/** Instances in a program whose bodies are compiled. */
const MOST_INSTANCES = 20_000;
/** The entities, types, subtypes and regions of one instance, with those of the instances in it. */
const LARGEST_INSTANCE = 100_000;

const expansionCounts = new WeakMap<Library, number>();

/** Before the body of an instance is copied. `nest` is that instance and those around it. */
export function checkExpansion(library: Library, { generic, span }: Instance, nest: readonly Instance[]): void {
  const count = (expansionCounts.get(library) ?? 0) + 1;
  expansionCounts.set(library, count);
  if (nest.filter((outer) => outer.generic.span === generic.span).length > DEEPEST_RECURSION) {
    throw new Unsupported(span, `an instance of \`${generic.spelling}\` that contains another, without end`);
  }
  if (nest.length > DEEPEST_INSTANCE)
    throw new Unsupported(span, `instances nested more than ${DEEPEST_INSTANCE} deep`);
  if (count > MOST_INSTANCES) throw new Unsupported(span, `more than ${MOST_INSTANCES} instances in a program`);
}

export function checkSize({ span, substitution }: Instance): void {
  if (substitution.size <= LARGEST_INSTANCE) return;
  throw new Unsupported(
    span,
    `an instance with more than ${LARGEST_INSTANCE} declarations, counting those of nested instances`,
  );
}
