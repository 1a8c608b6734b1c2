// The state of looking through one unit for what the restrictions forbid.

import type { Span } from "../../source/source-file.ts";
import type { Library } from "../checker.ts";
import type { Configuration, LibraryUnit, Region, SubprogramBody, TaskBody } from "../model/index.ts";

export type Violate = (construct: string, span: Span, restriction: string, given: Span, instance: Span | null) => void;

export class Survey {
  readonly library: Library;
  readonly configuration: Configuration;
  readonly violate: Violate;
  readonly unit: LibraryUnit;
  /** The subprogram, entry and task bodies around the construct, innermost last. */
  readonly bodies: (SubprogramBody | TaskBody)[] = [];
  /** Whether the construct is among the statements of a task body. */
  isInTaskStatements = false;
  /** The outermost instantiation that the construct comes from. */
  instance: Span | null = null;

  constructor(library: Library, configuration: Configuration, violate: Violate, unit: LibraryUnit) {
    this.library = library;
    this.configuration = configuration;
    this.violate = violate;
    this.unit = unit;
  }

  /** Reports the first of the restrictions that is in force. They are spelt as the RM spells them. */
  forbid(construct: string, span: Span, ...restrictions: readonly string[]): void {
    for (const restriction of restrictions) {
      const given = this.configuration.restrictions.get(restriction.toLowerCase());
      if (given === undefined) continue;
      this.violate(construct, span, restriction, given.span, this.instance);
      return;
    }
  }

  /** A count of null is one that is not known before the program runs. */
  limit(construct: string, span: Span, restriction: string, count: bigint | null): void {
    const given = this.configuration.restrictions.get(restriction.toLowerCase());
    if (given === undefined || (count !== null && count <= given.value)) return;
    this.violate(construct, span, `${restriction} => ${given.value}`, given.span, this.instance);
  }
}

const PREDEFINED_ROOTS: ReadonlySet<string> = new Set(["ada", "system", "interfaces", "gnat"]);

/** Whether the region lies in a unit of the run-time. */
export function isPredefinedRegion(region: Region): boolean {
  let root = region;
  while (root.parent?.parent) root = root.parent;
  return PREDEFINED_ROOTS.has(root.owner?.name ?? "");
}
