// Debugging information entries (DWARF 4, chapters 2 and 7.5), and the sections .debug_info and .debug_abbrev.
import { ByteWriter } from "../bytes.ts";

export const TAG = {
  array: 0x01,
  enumeration: 0x04,
  parameter: 0x05,
  block: 0x0b,
  member: 0x0d,
  pointer: 0x0f,
  unit: 0x11,
  structure: 0x13,
  variant: 0x19,
  inlined: 0x1d,
  subrange: 0x21,
  base: 0x24,
  constant: 0x27,
  enumerator: 0x28,
  subprogram: 0x2e,
  variantPart: 0x33,
  variable: 0x34,
} as const;

const ATTRIBUTES = {
  location: 0x02,
  name: 0x03,
  byteSize: 0x0b,
  bitSize: 0x0d,
  lines: 0x10,
  lowPc: 0x11,
  highPc: 0x12,
  language: 0x13,
  selector: 0x15,
  directory: 0x1b,
  value: 0x1c,
  inline: 0x20,
  lowerBound: 0x22,

  bitStride: 0x2e,
  upperBound: 0x2f,
  origin: 0x31,
  memberLocation: 0x38,
  file: 0x3a,
  line: 0x3b,
  selectorList: 0x3d,
  encoding: 0x3e,
  external: 0x3f,
  frameBase: 0x40,
  type: 0x49,
  dataLocation: 0x50,
  ranges: 0x55,
  callFile: 0x58,
  callLine: 0x59,
  small: 0x5d,
  bitOffset: 0x6b,
  numerator: 0x2303,
  denominator: 0x2304,
} as const;

const FORM = {
  address: 0x01,
  string: 0x08,
  block: 0x09,
  signed: 0x0d,
  unsigned: 0x0f,
  reference: 0x13,
  offset: 0x17,
  expression: 0x18,
  flag: 0x19,
} as const;

export type AttributeValue =
  | string
  | number
  | bigint
  | true
  | Entry
  | { readonly form: "address" | "offset"; readonly word: number }
  | { readonly form: "expression" | "block"; readonly bytes: Uint8Array };

/** Those that are null are left out. */
export type Attributes = Partial<Record<keyof typeof ATTRIBUTES, AttributeValue | null>>;

export class Entry {
  readonly tag: number;
  readonly attributes: Attributes;
  readonly children: Entry[] = [];
  offset = 0;

  constructor(tag: number, attributes: Attributes) {
    this.tag = tag;
    this.attributes = attributes;
  }

  add(tag: number, attributes: Attributes = {}): Entry {
    const child = new Entry(tag, attributes);
    this.children.push(child);
    return child;
  }
}

class UnitWriter {
  readonly info = new ByteWriter().u32(0).u16(4).u32(0).u8(4);
  readonly abbreviations = new ByteWriter();
  readonly references: { at: number; entry: Entry }[] = [];
  private readonly codes = new Map<string, number>();

  write(entry: Entry): void {
    const { info } = this;
    const values = new ByteWriter();
    const shape = [entry.tag, Number(entry.children.length > 0)];
    const firstReference = this.references.length;
    for (const [name, value] of Object.entries(entry.attributes)) {
      if (value !== null) shape.push(ATTRIBUTES[name as keyof Attributes], this.writeValue(values, value));
    }
    entry.offset = info.length;
    info.uleb(this.codeFor(shape));
    for (const reference of this.references.slice(firstReference)) reference.at += info.length;
    info.bytes(values.finish());
    for (const child of entry.children) this.write(child);
    if (entry.children.length > 0) info.u8(0);
  }

  /** Gives the form. */
  private writeValue(out: ByteWriter, value: AttributeValue): number {
    if (value === true) return FORM.flag;
    if (typeof value === "string") {
      out.string(value);
      return FORM.string;
    }
    if (typeof value !== "object") {
      if (value < 0) out.sleb(value);
      else out.uleb(value);
      return value < 0 ? FORM.signed : FORM.unsigned;
    }
    if (value instanceof Entry) {
      this.references.push({ at: out.length, entry: value });
      out.u32(0);
      return FORM.reference;
    }
    if ("word" in value) out.u32(value.word);
    else out.uleb(value.bytes.length).bytes(value.bytes);
    return FORM[value.form];
  }

  private codeFor(shape: readonly number[]): number {
    const key = shape.join();
    let code = this.codes.get(key);
    if (code === undefined) {
      code = this.codes.size + 1;
      this.codes.set(key, code);
      for (const number of [code, ...shape, 0, 0]) this.abbreviations.uleb(number);
    }
    return code;
  }
}

export function writeUnit(root: Entry): { info: Uint8Array; abbreviations: Uint8Array } {
  const writer = new UnitWriter();
  writer.write(root);
  const { info, abbreviations, references } = writer;
  for (const { at, entry } of references) info.patch32(at, entry.offset);
  info.patch32(0, info.length - 4);
  return { info: info.finish(), abbreviations: abbreviations.u8(0).finish() };
}
