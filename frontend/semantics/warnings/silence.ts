// What a program can say to keep an entity out of the warnings.

import type { Entity } from "../model/index.ts";
import { hasFlag } from "../model/index.ts";

export function isSilenced(entity: Entity): boolean {
  const holders = entity.kind === "subtype" ? [entity, entity.subtype.type] : [entity];
  return holders.some((holder) => {
    const warnings = holder.aspects.get("warnings");
    const isOff =
      warnings?.kind === "identifier" ? warnings.value === "off" : warnings?.kind === "flag" && !warnings.value;
    return isOff || hasFlag(holder, "unreferenced") || hasFlag(holder, "unused");
  });
}

/** Whether something that the compiler cannot see may read or write it. */
export function isReachedFromOutside(entity: Entity): boolean {
  return ["import", "export", "volatile", "atomic", "address", "linker_section"].some((name) =>
    entity.aspects.has(name),
  );
}
