// Reads an ARM executable: what it loads, its sections and its symbols.

import elfy from "elfy";
import type { Segment } from "../../qemu/warm-machine.ts";
import { InputError, messageOf } from "../errors.ts";

export interface ElfSection {
  readonly name: string;
  readonly address: number;
  readonly size: number;
  readonly bytes: Buffer;
  /** Whether it takes memory on the board. */
  readonly allocated: boolean;
  /** Whether the image holds its contents, unlike those of zeroed data and stacks. */
  readonly stored: boolean;
  readonly writable: boolean;
  readonly executable: boolean;
}

export interface ElfSymbol {
  readonly name: string;
  /** Without the Thumb bit. */
  readonly address: number;
  readonly size: number;
  readonly kind: "function" | "object" | "other";
  readonly section: ElfSection | null;
}

export interface ElfFile {
  readonly segments: readonly Segment[];
  readonly sections: readonly ElfSection[];
  /** In order of address. */
  readonly symbols: readonly ElfSymbol[];
}

const SYMBOL_SIZE = 16;
const SYMBOL_KINDS: Record<number, ElfSymbol["kind"]> = { 1: "object", 2: "function" };

export function isElf(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, 4)).toString("latin1") === "\x7fELF";
}

function readSymbols(table: Buffer, names: Buffer, sections: readonly ElfSection[]): ElfSymbol[] {
  const symbols: ElfSymbol[] = [];
  for (let at = SYMBOL_SIZE; at + SYMBOL_SIZE <= table.length; at += SYMBOL_SIZE) {
    const nameStart = table.readUInt32LE(at);
    const value = table.readUInt32LE(at + 4);
    const kind = SYMBOL_KINDS[table[at + 12] & 0xf] ?? "other";
    symbols.push({
      name: names.toString("utf8", nameStart, names.indexOf(0, nameStart)),
      address: kind === "function" ? value - (value % 2) : value,
      size: table.readUInt32LE(at + 8),
      kind,
      section: sections[table.readUInt16LE(at + 14)] ?? null,
    });
  }
  return symbols.sort((left, right) => left.address - right.address);
}

function parse(bytes: Buffer): ElfFile {
  const file = elfy.parse(bytes);
  if (file.class !== "32" || file.endian !== "lsb" || file.machine !== "arm") {
    throw new Error("it is for another processor");
  }
  if (file.type !== "exec") throw new Error("it is not linked");
  const loaded = file.body.programs.filter((program) => program.type === "load" && program.filesz > 0);
  if (loaded.some((program) => program.data.length < program.filesz)) throw new Error("it is cut short");
  const sections = file.body.sections.map((section) => ({
    name: section.name,
    address: section.addr,
    size: section.size,
    bytes: section.data,
    allocated: section.flags.alloc === true,
    stored: section.type !== "nobits",
    writable: section.flags.write === true,
    executable: section.flags.execinstr === true,
  }));
  const table = file.body.sections.find((section) => section.type === "symtab");
  return {
    segments: loaded.map((program) => ({ address: program.paddr, bytes: program.data })),
    sections,
    symbols: table ? readSymbols(table.data, sections[table.link].bytes, sections) : [],
  };
}

/** `name` is what to call the file in a message. */
export function readElf(bytes: Uint8Array, name = "the image"): ElfFile {
  if (!isElf(bytes)) throw new InputError(`${name} is not an ELF file`);
  try {
    return parse(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  } catch (error) {
    throw new InputError(`${name} is not a sound 32-bit ARM executable: ${messageOf(error)}`);
  }
}

export function hexAddress(address: number): string {
  return `0x${address.toString(16).padStart(8, "0")}`;
}
