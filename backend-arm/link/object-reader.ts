// Reads ARM EABI relocatable objects into input sections.
import { viewOf } from "../bytes.ts";
import { LinkError, type LinkInput } from "../image.ts";
import { ABSOLUTE_SECTION, MACHINE_ARM, SECTION_FLAG, SECTION_TYPE } from "./elf-writer.ts";
import { InputSection, type LinkSymbol, type SectionKind } from "./section.ts";

export interface ObjectFile {
  readonly name: string;
  readonly sections: readonly InputSection[];
  readonly absoluteSymbols: readonly LinkSymbol[];
  readonly defined: readonly string[];
  readonly undefined: readonly string[];
  readonly weakReferences: readonly string[];
  /** The numeric build attributes, by tag. */
  readonly attributes: ReadonlyMap<number, number>;
}

interface Header {
  readonly name: string;
  readonly type: number;
  readonly flags: number;
  readonly size: number;
  readonly link: number;
  readonly info: number;
  readonly alignment: number;
  readonly bytes: Uint8Array;
}

const COMMON_SECTION = 0xfff2;
const SYMBOL_KINDS: readonly LinkSymbol["kind"][] = ["label", "object", "function"];
const BINDINGS: readonly LinkSymbol["binding"][] = ["local", "global", "weak"];
const SECTION_SYMBOL = 3;

export function stringAt(bytes: Uint8Array, offset: number): string {
  return Buffer.from(bytes.subarray(offset, bytes.indexOf(0, offset))).toString();
}

function readHeaders(bytes: Uint8Array): Header[] {
  const view = viewOf(bytes);
  const word = (index: number, field: number): number =>
    view.getUint32(view.getUint32(32, true) + 40 * index + 4 * field, true);
  const contents = (index: number): Uint8Array => bytes.subarray(word(index, 4), word(index, 4) + word(index, 5));
  const names = contents(view.getUint16(50, true));
  return Array.from({ length: view.getUint16(48, true) }, (_, index) => ({
    name: stringAt(names, word(index, 0)),
    type: word(index, 1),
    flags: word(index, 2),
    size: word(index, 5),
    link: word(index, 6),
    info: word(index, 7),
    alignment: word(index, 8),
    bytes: contents(index),
  }));
}

/** "Addenda to, and Errata in, the ABI for the Arm Architecture", 3.2. Only the file's own attributes are read. */
function readAttributes(bytes: Uint8Array | undefined): Map<number, number> {
  const attributes = new Map<number, number>();
  if (bytes === undefined || stringAt(bytes, 5) !== "aeabi" || bytes[11] !== 1) return attributes;
  let offset = 16;
  const number = (): number => {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      value |= (bytes[offset] & 0x7f) << shift;
      if ((bytes[offset++] & 0x80) === 0) return value;
    }
  };
  for (const end = Math.min(11 + viewOf(bytes).getUint32(12, true), bytes.length); offset < end; ) {
    const tag = number();
    const isText = tag === 4 || tag === 5 || (tag > 32 && tag % 2 === 1);
    if (!isText) attributes.set(tag, number());
    if (isText || tag === 32) offset = bytes.indexOf(0, offset) + 1 || end;
  }
  return attributes;
}

function inputSection(header: Header, file: string): InputSection | null {
  const { flags, type } = header;
  if ((flags & SECTION_FLAG.alloc) === 0) return null;
  let kind: SectionKind = flags & SECTION_FLAG.write ? "data" : "constant";
  if (type === SECTION_TYPE.nobits) kind = "zero";
  else if (flags & SECTION_FLAG.execute) kind = "code";
  const section = new InputSection(header.name, kind, header.alignment, file);
  section.size = header.size;
  if (kind !== "zero") section.bytes = header.bytes;
  return section;
}

function parse({ name, bytes }: LinkInput): ObjectFile {
  const headers = readHeaders(bytes);
  const sections = headers.map((header) => inputSection(header, name));
  const attributes = readAttributes(headers.find(({ type }) => type === SECTION_TYPE.attributes)?.bytes);
  const absoluteSymbols: LinkSymbol[] = [];
  const [defined, missing, weakReferences]: string[][] = [[], [], []];
  const targets: (string | LinkSymbol)[] = [];

  const table = headers.find(({ type }) => type === SECTION_TYPE.symtab);
  for (let offset = 0; table !== undefined && offset < table.size; offset += 16) {
    const view = viewOf(table.bytes);
    const symbolName = stringAt(headers[table.link].bytes, view.getUint32(offset, true));
    const [value, size] = [view.getUint32(offset + 4, true), view.getUint32(offset + 8, true)];
    const [info, index] = [view.getUint8(offset + 12), view.getUint16(offset + 14, true)];
    const kind = SYMBOL_KINDS[info & 15] ?? "label";
    const binding = BINDINGS[info >> 4] ?? "global";
    let section = sections[index] ?? null;
    let place = kind === "function" ? value & ~1 : value;
    if (index === COMMON_SECTION) {
      section = new InputSection("COMMON", "zero", value, name);
      section.size = size;
      sections.push(section);
      place = 0;
    }
    const symbol: LinkSymbol = {
      name: symbolName || (section?.name ?? ""),
      kind,
      binding,
      section,
      offset: place,
      size,
    };
    if ((info & 15) !== SECTION_SYMBOL) section?.symbols.push(symbol);
    targets.push(binding === "local" ? symbol : symbolName);
    if (binding === "local") continue;
    if (index === ABSOLUTE_SECTION) absoluteSymbols.push(symbol);
    (index !== 0 ? defined : binding === "weak" ? weakReferences : missing).push(symbolName);
  }

  for (const header of headers) {
    const section = sections[header.info];
    if (!section || (header.type !== SECTION_TYPE.rel && header.type !== SECTION_TYPE.rela)) continue;
    if (header.type === SECTION_TYPE.rela) throw new LinkError(`${name} has RELA relocations, which are not supported`);
    const view = viewOf(header.bytes);
    for (let offset = 0; offset < header.size; offset += 8) {
      const info = view.getUint32(offset + 4, true);
      const relocation = { offset: view.getUint32(offset, true), type: info & 0xff, target: targets[info >>> 8] };
      if (relocation.target === undefined || relocation.offset >= section.size) throw new RangeError();
      if (relocation.type !== 0) section.relocations.push(relocation);
    }
  }
  const present = sections.filter((section) => section !== null);
  return { name, sections: present, absoluteSymbols, defined, undefined: missing, weakReferences, attributes };
}

export function readObject(input: LinkInput): ObjectFile {
  const { name, bytes } = input;
  if (bytes.length < 52 || stringAt(Uint8Array.of(...bytes.subarray(0, 4), 0), 0) !== "\x7fELF") {
    throw new LinkError(`${name} is neither an ELF object nor an archive`);
  }
  const view = viewOf(bytes);
  if (bytes[4] !== 1 || bytes[5] !== 1 || view.getUint16(18, true) !== MACHINE_ARM) {
    throw new LinkError(`${name} is not an object for 32-bit little-endian ARM`);
  }
  if (view.getUint16(16, true) !== 1) throw new LinkError(`${name} is already linked; give a relocatable object`);
  try {
    return parse(input);
  } catch (error) {
    throw error instanceof RangeError || error instanceof TypeError ? new LinkError(`${name} is damaged`) : error;
  }
}
