// From an address in an image to a subprogram, a file and a line.

import { posix } from "node:path";
import type { ElfFile } from "./elf.ts";
import { type LineRow, readLines } from "./lines.ts";

/** A line of the run-time's crash report that holds a code address. */
const CRASH_LINE = /^ {2}(?:at|from) (?:0x|16#)?([0-9a-f]{4}_?[0-9a-f]{4})#?(?=\r?$)/gim;

const RAISING = /^ {2}from \S+ in (system__(exceptions|crash_reports)__|__ada_(check_failed|raise|reraise))/;
const FAULT_STATUS = /^processor fault, status 0x([0-9a-f]{8})/gm;

/** By their bits in the Configurable Fault Status Register (ARMv7-M ARM B3.2.15). */
const FAULT_CAUSES: Readonly<Record<number, string>> = {
  0: "execution from protected memory",
  1: "access to protected memory",
  3: "protected memory on exception return",
  4: "protected memory on exception entry",
  8: "bus error on an instruction fetch",
  9: "bus error",
  10: "bus error on an earlier write",
  11: "bus error on exception return",
  12: "bus error on exception entry",
  16: "undefined instruction",
  17: "jump to an address without the Thumb bit",
  18: "invalid exception return",
  19: "no such coprocessor",
  20: "stack limit passed",
  24: "unaligned access",
  25: "division by zero",
};

function describeFault(status: number): string {
  const causes = Object.entries(FAULT_CAUSES).filter(([bit]) => (status >>> Number(bit)) & 1);
  return causes.map(([, cause]) => cause).join(", ") || "an exception or interrupt that has no handler";
}

export class Places {
  private readonly rows: readonly LineRow[];

  constructor(private readonly elf: ElfFile) {
    this.rows = readLines(elf);
  }

  functionAt(address: number): string | null {
    const symbol = this.elf.symbols.findLast((it) => it.kind === "function" && it.address <= address);
    return symbol && address < symbol.address + symbol.size ? symbol.name : null;
  }

  lineAt(address: number): LineRow | null {
    let [low, high] = [0, this.rows.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.rows[middle].address <= address) low = middle + 1;
      else high = middle;
    }
    return low > 0 && this.rows[low - 1].line > 0 ? this.rows[low - 1] : null;
  }

  describe(address: number): string {
    const row = this.lineAt(address);
    const name = this.functionAt(address) ?? "unknown code";
    return row === null ? name : `${name} at ${posix.basename(row.file)}:${row.line}`;
  }

  /** The lines of a crash report with their places, but for those of the run-time's own raising. */
  callChain(lines: readonly string[]): string {
    const annotated = lines.map((line) => this.annotate(line));
    return annotated.filter((line) => !RAISING.test(line)).join("\n");
  }

  /** `text`, with the place of each address of a crash report after it. */
  annotate(text: string): string {
    const describe = (digits: string): string => this.describe(Number.parseInt(digits.replace("_", ""), 16));
    return text
      .replace(FAULT_STATUS, (line, digits: string) => `${line} (${describeFault(Number.parseInt(digits, 16))})`)
      .replace(CRASH_LINE, (line, digits: string) => `${line} in ${describe(digits)}`);
  }
}

export function crashLinesIn(text: string): string[] {
  return [...(text.match(FAULT_STATUS) ?? []), ...(text.match(CRASH_LINE) ?? [])];
}
