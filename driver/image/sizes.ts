// Where an image's bytes go.

import type { ElfFile, ElfSection } from "./elf.ts";

export interface Use {
  readonly name: string;
  readonly flash: number;
  readonly ram: number;
}

export interface Sizes {
  readonly flash: number;
  readonly ram: number;
  readonly sections: readonly Use[];
  /** By the first part of each symbol's name, the largest first. */
  readonly units: readonly Use[];
  readonly symbols: readonly Use[];
}

function useOf(name: string, size: number, section: ElfSection): Use {
  return { name, flash: section.stored ? size : 0, ram: section.writable || !section.stored ? size : 0 };
}

function total(name: string, uses: readonly Use[]): Use {
  return {
    name,
    flash: uses.reduce((sum, use) => sum + use.flash, 0),
    ram: uses.reduce((sum, use) => sum + use.ram, 0),
  };
}

function largestFirst(uses: readonly Use[]): Use[] {
  return uses.toSorted((left, right) => right.flash + right.ram - left.flash - left.ram);
}

/** The children of Ada, System, Interfaces and GNAT count on their own. */
function unitOf(symbol: string): string {
  const parts = symbol.split(/\.|__/);
  if (parts[0] === "") return "(run-time support)";
  return parts.slice(0, /^(ada|system|interfaces|gnat)$/i.test(parts[0]) ? 2 : 1).join(".");
}

export function sizesOf(elf: ElfFile): Sizes {
  const sections = elf.sections.filter((it) => it.allocated && it.size > 0).map((it) => useOf(it.name, it.size, it));
  const symbols = elf.symbols.flatMap(({ name, size, section }) =>
    size > 0 && section?.allocated ? useOf(name, size, section) : [],
  );
  const byUnit = new Map<string, Use>();
  for (const use of symbols) {
    const unit = unitOf(use.name);
    byUnit.set(unit, total(unit, [use, byUnit.get(unit) ?? total(unit, [])]));
  }
  const { flash, ram } = total("", sections);
  return { flash, ram, sections, units: largestFirst([...byUnit.values()]), symbols: largestFirst(symbols) };
}
