// The linker's model: input sections, their symbols and relocations, and the output sections that hold them.

/** Relocation types, numbered as in "ELF for the Arm Architecture". */
export const RELOCATION = {
  none: 0,
  abs32: 2,
  rel32: 3,
  abs16: 5,
  abs8: 8,
  call: 10,
  jump24: 30,
  target1: 38,
  v4bx: 40,
  target2: 41,
  prel31: 42,
  movw: 47,
  movt: 48,
  jump19: 51,
  jump11: 102,
  jump8: 103,
} as const;

/** As in ELF's REL form, the addend is in the bytes that are relocated. */
export interface Relocation {
  readonly offset: number;
  readonly type: number;
  /** A global symbol's name, or a local symbol. */
  readonly target: string | LinkSymbol;
}

export interface LinkSymbol {
  readonly name: string;
  readonly kind: "function" | "object" | "label";
  binding: "local" | "global" | "weak";
  /** Null for an absolute symbol. */
  readonly section: InputSection | null;
  /** From the section's start, without the Thumb bit. */
  offset: number;
  size: number;
}

export type SectionKind = "code" | "constant" | "data" | "zero";

export class InputSection {
  readonly name: string;
  readonly file: string;
  readonly kind: SectionKind;
  alignment: number;
  size = 0;
  /** Null where the section is all zeros. */
  bytes: Uint8Array | null = null;
  readonly relocations: Relocation[] = [];
  readonly symbols: LinkSymbol[] = [];
  /** Linked even if nothing refers to it. */
  retained = false;
  address = 0;
  output: OutputSection | null = null;

  constructor(name: string, kind: SectionKind, alignment: number, file = "ada.o") {
    this.name = name;
    this.file = file;
    this.kind = kind;
    this.alignment = Math.max(alignment, 1);
  }

  setBytes(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.size = bytes.length;
  }

  define(name: string, kind: LinkSymbol["kind"], binding: LinkSymbol["binding"], offset: number, size = 0): LinkSymbol {
    const symbol = { name, kind, binding, section: this, offset, size };
    this.symbols.push(symbol);
    return symbol;
  }

  /** Tells disassemblers whether code or data starts here. */
  mark(offset: number, content: "code" | "data"): void {
    this.define(content === "code" ? "$t" : "$d", "label", "local", offset);
  }
}

export interface OutputSection {
  readonly name: string;
  address: number;
  loadAddress: number;
  size: number;
  alignment: number;
  readonly noLoad: boolean;
  readonly inputs: InputSection[];
  /** What `BYTE`, `SHORT`, `LONG` and `QUAD` commands wrote. */
  data: { offset: number; size: number; value: number }[];
  fill: number;
  /** Null until relocated, and for a section that takes no room in the file. */
  bytes: Uint8Array | null;
}

export function addressOf(symbol: LinkSymbol): number {
  return (symbol.section?.address ?? 0) + symbol.offset;
}

/** The value that a pointer to the symbol has: with the Thumb bit for a function. */
export function pointerTo(symbol: LinkSymbol): number {
  return addressOf(symbol) + (symbol.kind === "function" ? 1 : 0);
}

export function hasContents(section: OutputSection): boolean {
  if (section.noLoad || section.size === 0) return false;
  return section.data.length > 0 || section.inputs.some((input) => input.kind !== "zero");
}
