// Which declarations the text of each file has named, for the warnings about those that nothing names.

import type { SourceFile } from "../../source/source-file.ts";
import { progress } from "../checker.ts";
import type { Entity } from "../model/index.ts";

const references = new WeakMap<SourceFile, Set<Entity>>();

/** Every overloading that a name could denote counts as named. */
export function noteReferences(entities: readonly Entity[]): readonly Entity[] {
  const file = progress.span?.file;
  if (file === undefined || entities.length === 0) return entities;
  const named = references.get(file) ?? new Set();
  if (named.size === 0) references.set(file, named);
  for (const entity of entities) named.add(entity);
  return entities;
}

export function referencesIn(file: SourceFile): ReadonlySet<Entity> {
  return references.get(file) ?? new Set();
}

/** Before the file is analysed again. What it named would keep the whole of the earlier analysis alive. */
export function forgetReferencesIn(file: SourceFile): void {
  references.delete(file);
}
