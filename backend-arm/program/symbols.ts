// Gives each function and object of the module its input section and its symbol for the linker.
import type { DataSymbol, IrFunction, IrSymbol, Module } from "../../ir/index.ts";
import { alignUp, viewOf } from "../bytes.ts";
import { InputSection, type LinkSymbol, RELOCATION, type SectionKind } from "../link/section.ts";
import type { Anchored } from "../select/selector.ts";

/** Small variables share a section, and so a base register, as far as a 16-bit load reaches. */
const GROUP_SIZE = 128;
const LARGEST_GROUPED = 32;

const PREFIXES: Readonly<Record<SectionKind, string>> = {
  code: ".text",
  constant: ".rodata",
  data: ".data",
  zero: ".bss",
};

function kindOf(data: DataSymbol): SectionKind {
  if (data.readOnly) return "constant";
  const isZero = data.relocations.length === 0 && (data.bytes?.every((byte) => byte === 0) ?? true);
  return isZero ? "zero" : "data";
}

export class ProgramSymbols {
  readonly sections: InputSection[] = [];
  readonly weakReferences = new Set<string>();
  private readonly module: Module;
  private readonly defined = new Map<IrSymbol, LinkSymbol>();
  private readonly byName = new Map<string, IrSymbol>();
  private readonly openGroups = new Map<SectionKind, InputSection>();

  constructor(module: Module) {
    this.module = module;
    for (const symbol of [...module.functions, ...module.data]) {
      if (!this.byName.has(symbol.name) || this.isGlobal(symbol)) this.byName.set(symbol.name, symbol);
      if (symbol.linkage !== "imported")
        this.defined.set(symbol, symbol.kind === "function" ? this.addFunction(symbol) : this.addData(symbol));
      else if (symbol.weak) this.weakReferences.add(symbol.name);
    }
    for (const data of module.data) this.fill(data);
  }

  /** Null for an import. */
  symbolOf(symbol: IrSymbol): LinkSymbol | null {
    return this.defined.get(symbol) ?? null;
  }

  named(name: string): IrSymbol | null {
    return this.byName.get(name) ?? null;
  }

  /** The function that the module defines under this external name. */
  functionNamed(name: string): IrFunction | null {
    const symbol = this.named(name);
    return symbol?.kind === "function" && symbol.linkage !== "imported" ? symbol : null;
  }

  referenceTo(symbol: IrSymbol): string | LinkSymbol {
    return symbol.weak ? symbol.name : (this.symbolOf(symbol) ?? symbol.name);
  }

  anchorOf(symbol: IrSymbol): Anchored {
    const reference = this.referenceTo(symbol);
    if (typeof reference === "string" || symbol.kind === "function") return { base: reference, offset: 0 };
    return { base: reference.section?.symbols[0] ?? reference, offset: reference.offset };
  }

  addSection(name: string, kind: SectionKind, alignment: number): InputSection {
    const section = new InputSection(name, kind, alignment);
    this.sections.push(section);
    return section;
  }

  private isGlobal(symbol: IrSymbol): boolean {
    return symbol.linkage === "exported" || this.module.roots.has(symbol);
  }

  private bindingOf(symbol: IrSymbol): LinkSymbol["binding"] {
    return !this.isGlobal(symbol) ? "local" : symbol.weak ? "weak" : "global";
  }

  private addFunction(fn: IrFunction): LinkSymbol {
    const section = this.addSection(fn.section ?? `.text.${fn.name}`, "code", 2);
    section.retained = fn.linkage === "exported" && !fn.name.startsWith("__");
    return section.define(fn.name, "function", this.bindingOf(fn), 0);
  }

  private addData(data: DataSymbol): LinkSymbol {
    const kind = kindOf(data);
    const isGrouped =
      kind !== "constant" && data.section === null && !data.weak && data.size <= LARGEST_GROUPED && data.align <= 8;
    let section = isGrouped ? this.openGroups.get(kind) : undefined;
    if (section === undefined || section.size + data.size > GROUP_SIZE) {
      section = this.addSection(data.section ?? `${PREFIXES[kind]}.${data.name}`, kind, data.align);
      if (isGrouped) this.openGroups.set(kind, section);
    }
    const offset = alignUp(section.size, Math.max(data.align, 1));
    section.alignment = Math.max(section.alignment, data.align);
    // An empty variable still has an address of its own.
    section.size = offset + Math.max(data.size, kind === "constant" ? 0 : 1);
    section.retained ||= data.linkage === "exported" && !data.name.startsWith("__");
    return section.define(data.name, "object", this.bindingOf(data), offset, data.size);
  }

  private fill(data: DataSymbol): void {
    const symbol = this.symbolOf(data);
    const section = symbol?.section;
    if (!symbol || !section || section.kind === "zero") return;
    if (section.bytes === null) {
      section.bytes = new Uint8Array(section.size);
      if (data.section !== null) section.mark(0, "data");
    }
    if (data.bytes !== null) section.bytes.set(data.bytes.subarray(0, data.size), symbol.offset);
    for (const { offset, target, addend } of data.relocations) {
      viewOf(section.bytes).setInt32(symbol.offset + offset, addend, true);
      section.relocations.push({
        offset: symbol.offset + offset,
        type: RELOCATION.abs32,
        target: this.referenceTo(target),
      });
    }
  }
}
