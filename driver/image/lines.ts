// Reads an image's line table: the section .debug_line of DWARF 2 to 5.

import { posix } from "node:path";
import type { ElfFile } from "./elf.ts";

/** The code from `address` to the next row's comes from this line. Line 0 is no line. */
export interface LineRow {
  readonly address: number;
  readonly file: string;
  readonly line: number;
}

class Cursor {
  at = 0;

  constructor(readonly bytes: Buffer) {}

  unsigned(size: number): number {
    this.at += size;
    return this.bytes.readUIntLE(this.at - size, Math.min(size, 6));
  }

  leb(signed = false): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.unsigned(1);
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return signed && byte & 0x40 ? value - scale * 128 : value;
    }
  }

  string(): string {
    const start = this.at;
    while (this.unsigned(1) !== 0);
    return this.bytes.toString("utf8", start, this.at - 1);
  }
}

const FORM = { string: 0x08, udata: 0x0f, lineStringPointer: 0x1f } as const;
const FORM_SIZES: Readonly<Record<number, number>> = { 5: 2, 6: 4, 7: 8, 11: 1, 30: 16 };
const CONTENT = { path: 1, folder: 2 } as const;
const OPCODE = { extended: 0, copy: 1, advancePc: 2, advanceLine: 3, setFile: 4, constAddPc: 8, fixedPc: 9 } as const;
const EXTENDED = { endSequence: 1, setAddress: 2 } as const;

function inFolder(folder: string | undefined, name: string): string {
  return posix.isAbsolute(name) ? name : posix.join(folder ?? "", name);
}

function readOldFileTable(input: Cursor): string[] {
  const folders = [""];
  for (let name = input.string(); name !== ""; name = input.string()) folders.push(name);
  const files = [""];
  for (let name = input.string(); name !== ""; name = input.string()) {
    const [folder, _time, _size] = [input.leb(), input.leb(), input.leb()];
    files.push(inFolder(folders[folder], name));
  }
  return files;
}

function readVersion5Table(input: Cursor, strings: Cursor, folders: readonly string[]): string[] {
  const readValue = (form: number): string | number => {
    if (form === FORM.string) return input.string();
    if (form === FORM.udata) return input.leb();
    if (form !== FORM.lineStringPointer) return input.unsigned(FORM_SIZES[form]);
    strings.at = input.unsigned(4);
    return strings.string();
  };
  const format = Array.from({ length: input.unsigned(1) }, () => ({ content: input.leb(), form: input.leb() }));
  return Array.from({ length: Math.min(input.leb(), input.bytes.length) }, () => {
    const entry = new Map(format.map(({ content, form }) => [content, readValue(form)]));
    return inFolder(folders[Number(entry.get(CONTENT.folder))], String(entry.get(CONTENT.path)));
  });
}

function readUnit(input: Cursor, strings: Cursor, rows: LineRow[]): void {
  const end = input.unsigned(4) + input.at;
  const version = input.unsigned(2);
  if (version >= 5) input.at += 2;
  const programStart = input.unsigned(4) + input.at;
  const step = input.unsigned(1);
  input.at += version >= 4 ? 2 : 1;
  const lineBase = (input.unsigned(1) << 24) >> 24;
  const lineRange = input.unsigned(1);
  const opcodeBase = input.unsigned(1);
  const operandCounts = Array.from({ length: opcodeBase - 1 }, () => input.unsigned(1));
  const files =
    version >= 5 ? readVersion5Table(input, strings, readVersion5Table(input, strings, [])) : readOldFileTable(input);

  let [address, file, line] = [0, 1, 1];
  const advanceOf = (opcode: number): number => Math.floor((opcode - opcodeBase) / lineRange) * step;
  for (input.at = programStart; input.at < end; ) {
    const opcode = input.unsigned(1);
    if (opcode >= opcodeBase) {
      address += advanceOf(opcode);
      line += lineBase + ((opcode - opcodeBase) % lineRange);
    } else if (opcode === OPCODE.extended) {
      const next = input.leb() + input.at;
      const extended = input.unsigned(1);
      if (extended === EXTENDED.setAddress) address = input.unsigned(4);
      if (extended === EXTENDED.endSequence) {
        rows.push({ address, file: "", line: 0 });
        [address, file, line] = [0, 1, 1];
      }
      input.at = next;
    } else if (opcode === OPCODE.advancePc) address += input.leb() * step;
    else if (opcode === OPCODE.advanceLine) line += input.leb(true);
    else if (opcode === OPCODE.setFile) file = input.leb();
    else if (opcode === OPCODE.constAddPc) address += advanceOf(255);
    else if (opcode === OPCODE.fixedPc) address += input.unsigned(2);
    else for (let count = operandCounts[opcode - 1]; count > 0; count--) input.leb();
    if (opcode >= opcodeBase || opcode === OPCODE.copy) rows.push({ address, file: files[file] ?? "", line });
  }
  input.at = end;
}

/** In order of address. An image can be used without its lines, so a damaged table gives those before the damage. */
export function readLines(elf: ElfFile): LineRow[] {
  const open = (name: string): Cursor =>
    new Cursor(elf.sections.find((section) => section.name === name)?.bytes ?? Buffer.alloc(0));
  const input = open(".debug_line");
  const rows: LineRow[] = [];
  try {
    while (input.at < input.bytes.length) readUnit(input, open(".debug_line_str"), rows);
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
  }
  return rows.sort((left, right) => left.address - right.address || Math.sign(left.line) - Math.sign(right.line));
}
