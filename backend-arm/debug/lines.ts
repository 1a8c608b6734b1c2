// The line table: which place in the source each run of code comes from, and its DWARF 4 form (DWARF 4, 6.2).
import type { InlinedPositions } from "../../ir/index.ts";
import { ByteWriter } from "../bytes.ts";
import type { LineRow, SourceLocation } from "../image.ts";
import { addressOf } from "../link/section.ts";
import type { CompiledFunction } from "../program/compile.ts";

export type Locate = (position: number) => SourceLocation | null;

/** A row for the function's start, and wherever the line changes. */
export function lineRows(
  { source, symbol, code }: CompiledFunction,
  locate: Locate,
  inlined: InlinedPositions,
): LineRow[] {
  const start = addressOf(symbol);
  const rows: LineRow[] = [];
  let position = -1;
  const add = (offset: number, at: number): void => {
    const location = at === position || at < 0 ? null : locate(at);
    if (location === null) return;
    const isSameCall = inlined.callOf(at) === inlined.callOf(position);
    position = at;
    if (rows.at(-1)?.address === start + offset) rows.pop();
    const last = rows.at(-1);
    if (isSameCall && last?.line === location.line && last.file === location.file) return;
    rows.push({ address: start + offset, file: location.file, line: location.line, column: location.column });
  };
  add(0, source.position);
  for (const { inst, offset } of code.items) if (inst !== null) add(offset, inst.position);
  return rows;
}

const LINE_BASE = -5;
const LINE_RANGE = 14;
const OPCODE_BASE = 13;
const OPCODE = { advanceAddress: 2, advanceLine: 3, setFile: 4 } as const;
const EXTENDED = { endSequence: 1, setAddress: 2 } as const;
const OPERAND_COUNTS = [0, 1, 1, 1, 1, 0, 0, 0, 1, 0, 0, 1];

export class LineProgram {
  private readonly files = new Map<string, number>();
  private readonly program = new ByteWriter();

  /** The file's number, from 1. */
  fileNumber(file: string): number {
    const number = this.files.get(file) ?? this.files.size + 1;
    this.files.set(file, number);
    return number;
  }

  addSequence(rows: readonly LineRow[], end: number): void {
    if (rows.length === 0) return;
    const { program } = this;
    let [address, line, file] = [rows[0].address, 1, ""];
    program.u8(0, 5, EXTENDED.setAddress).u32(address);
    for (const row of rows) {
      if (row.file !== file) program.u8(OPCODE.setFile).uleb(this.fileNumber(row.file));
      let [lines, halfwords] = [row.line - line, (row.address - address) / 2];
      if (lines < LINE_BASE || lines >= LINE_BASE + LINE_RANGE) {
        program.u8(OPCODE.advanceLine).sleb(lines);
        lines = 0;
      }
      if (halfwords > 16) {
        program.u8(OPCODE.advanceAddress).uleb(halfwords);
        halfwords = 0;
      }
      program.u8(lines - LINE_BASE + LINE_RANGE * halfwords + OPCODE_BASE);
      ({ address, line, file } = row);
    }
    program
      .u8(OPCODE.advanceAddress)
      .uleb((end - address) / 2)
      .u8(0, 1, EXTENDED.endSequence);
  }

  finish(): Uint8Array {
    const header = new ByteWriter().u8(2, 1, 1, LINE_BASE, LINE_RANGE, OPCODE_BASE, ...OPERAND_COUNTS, 0);
    for (const file of this.files.keys()) header.string(file).u8(0, 0, 0);
    header.u8(0);
    const unit = new ByteWriter()
      .u32(6 + header.length + this.program.length)
      .u16(4)
      .u32(header.length);
    return unit.bytes(header.finish()).bytes(this.program.finish()).finish();
  }
}
