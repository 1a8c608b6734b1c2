// Writes a linked program as an ELF32 executable for ARM, with its symbols and build attributes.
import { ByteWriter } from "../bytes.ts";
import type { Processor } from "../processor.ts";
import type { LinkedProgram, LinkedSymbol } from "./linker.ts";
import type { OutputSection } from "./section.ts";

export const SECTION_TYPE = {
  progbits: 1,
  symtab: 2,
  strtab: 3,
  rela: 4,
  nobits: 8,
  rel: 9,
  attributes: 0x70000003,
} as const;
export const SECTION_FLAG = { write: 1, alloc: 2, execute: 4 } as const;
export const ABSOLUTE_SECTION = 0xfff1;
export const MACHINE_ARM = 40;

const HEADER_SIZE = 52;
const PROGRAM_HEADER_SIZE = 32;
const SECTION_HEADER_SIZE = 40;
const SYMBOL_SIZE = 16;
const EABI_VERSION_5 = 0x05000000;
const SYMBOL_TYPES = { label: 0, object: 1, function: 2 } as const;
const BINDINGS = { local: 0, global: 1, weak: 2 } as const;

/** A section that is not loaded, such as DWARF's. */
export interface ExtraSection {
  readonly name: string;
  readonly bytes: Uint8Array;
}

interface SectionHeader {
  readonly name: string;
  readonly type: number;
  readonly offset: number;
  readonly size: number;
  readonly flags?: number;
  readonly address?: number;
  readonly link?: number;
  readonly info?: number;
  readonly alignment?: number;
  readonly entrySize?: number;
}

/** Tags from "Addenda to, and Errata in, the ABI for the Arm Architecture", 3.3. */
function buildAttributes(processor: Processor): Uint8Array {
  const architecture = { "v7-M": 10, "v7E-M": 13, "v8-M.main": 17 }[processor.architecture];
  const tags = new ByteWriter().u8(5).string(processor.assemblerName); // CPU_name
  tags.u8(6, architecture, 7, "M".charCodeAt(0)); // CPU_arch, CPU_arch_profile
  tags.u8(9, processor.architecture === "v8-M.main" ? 3 : 2); // THUMB_ISA_use
  if (processor.fpu !== null) tags.u8(10, processor.fpu === "fpv4-sp" ? 6 : 8); // FP_arch
  tags.u8(20, 1, 23, 3, 24, 1, 25, 1); // IEEE 754 with denormals; 8-byte alignment needed and preserved
  if (processor.fpu !== null) tags.u8(27, 1, 28, 1); // Single precision only; arguments in VFP registers
  tags.u8(34, 1); // CPU_unaligned_access
  const file = new ByteWriter()
    .u8(1)
    .u32(tags.length + 5)
    .bytes(tags.finish());
  return new ByteWriter()
    .u8("A".charCodeAt(0))
    .u32(file.length + 10)
    .string("aeabi")
    .bytes(file.finish())
    .finish();
}

function flagsOf(section: OutputSection): number {
  const has = (kind: string): boolean => section.inputs.some((input) => input.kind === kind);
  const writable = section.bytes === null || has("data") || has("zero");
  return SECTION_FLAG.alloc | (writable ? SECTION_FLAG.write : 0) | (has("code") ? SECTION_FLAG.execute : 0);
}

function symbolTable(symbols: readonly LinkedSymbol[], sections: readonly OutputSection[]): [Uint8Array, Uint8Array] {
  const names = new ByteWriter().u8(0);
  const offsets = new Map<string, number>();
  const table = new ByteWriter().padTo(SYMBOL_SIZE);
  for (const { name, kind, binding, address, size, section } of symbols) {
    const offset = offsets.get(name) ?? names.length;
    if (offset === names.length) names.string(name);
    offsets.set(name, offset);
    table.u32(offset).u32(address + (kind === "function" ? 1 : 0));
    table.u32(size).u8((BINDINGS[binding] << 4) | SYMBOL_TYPES[kind], 0);
    table.u16(section === null ? ABSOLUTE_SECTION : sections.indexOf(section) + 1);
  }
  return [table.finish(), names.finish()];
}

function writeProgramHeader(head: ByteWriter, section: OutputSection, offset: number): void {
  const flags = flagsOf(section);
  const access = 4 | (flags & SECTION_FLAG.write ? 2 : 0) | (flags & SECTION_FLAG.execute ? 1 : 0);
  const loadAddress = section.bytes === null ? section.address : section.loadAddress;
  for (const word of [1, offset, section.address, loadAddress, section.bytes?.length ?? 0, section.size, access, 4]) {
    head.u32(word);
  }
}

export function writeElf(program: LinkedProgram, processor: Processor, extras: readonly ExtraSection[]): Uint8Array {
  const { sections } = program;
  // A loader would clear a NOLOAD section that had a segment.
  const loaded = sections.filter((section) => !section.noLoad);
  const file = new ByteWriter().padTo(HEADER_SIZE + loaded.length * PROGRAM_HEADER_SIZE);
  const programHeaders = new ByteWriter();
  const headers: SectionHeader[] = [{ name: "", type: 0, offset: 0, size: 0, alignment: 0 }];
  const append = (bytes: Uint8Array): { offset: number; size: number } => {
    const offset = file.align(4).length;
    file.bytes(bytes);
    return { offset, size: bytes.length };
  };

  for (const section of sections) {
    const { name, address, size, bytes } = section;
    const offset = file.align(4).padTo(file.length + (address % 4)).length;
    if (bytes !== null) file.bytes(bytes);
    const type = bytes === null ? SECTION_TYPE.nobits : SECTION_TYPE.progbits;
    const alignment = address % section.alignment === 0 ? section.alignment : 1;
    headers.push({ name, type, offset, size, flags: flagsOf(section), address, alignment });
    if (!section.noLoad) writeProgramHeader(programHeaders, section, offset);
  }
  for (const { name, bytes } of extras) headers.push({ name, type: SECTION_TYPE.progbits, ...append(bytes) });
  headers.push({ name: ".ARM.attributes", type: SECTION_TYPE.attributes, ...append(buildAttributes(processor)) });

  const locals = program.symbols.filter((symbol) => symbol.binding === "local");
  const others = program.symbols.filter((symbol) => symbol.binding !== "local");
  const [symbols, strings] = symbolTable([...locals, ...others], sections);
  const links = { link: headers.length + 1, info: locals.length + 1, alignment: 4, entrySize: SYMBOL_SIZE };
  headers.push({ name: ".symtab", type: SECTION_TYPE.symtab, ...append(symbols), ...links });
  headers.push({ name: ".strtab", type: SECTION_TYPE.strtab, ...append(strings) });

  const names = new ByteWriter();
  const nameOffsets = [...headers.map((header) => header.name), ".shstrtab"].map((name) => {
    const offset = names.length;
    names.string(name);
    return offset;
  });
  headers.push({ name: ".shstrtab", type: SECTION_TYPE.strtab, ...append(names.finish()) });

  const headersOffset = file.align(4).length;
  headers.forEach((header, index) => {
    const { type, flags = 0, address = 0, offset, size, link = 0, info = 0, alignment = 1, entrySize = 0 } = header;
    for (const word of [nameOffsets[index], type, flags, address, offset, size, link, info, alignment, entrySize]) {
      file.u32(word);
    }
  });

  const head = new ByteWriter().u8(0x7f, 0x45, 0x4c, 0x46, 1, 1, 1).padTo(16);
  head.u16(2).u16(MACHINE_ARM).u32(1).u32(program.entry).u32(HEADER_SIZE).u32(headersOffset);
  head.u32(EABI_VERSION_5 | (processor.fpu === null ? 0x200 : 0x400));
  head.u16(HEADER_SIZE).u16(PROGRAM_HEADER_SIZE).u16(loaded.length);
  head
    .u16(SECTION_HEADER_SIZE)
    .u16(headers.length)
    .u16(headers.length - 1);
  const bytes = file.finish();
  bytes.set(head.bytes(programHeaders.finish()).finish());
  return bytes;
}
