// From an address in an image to a subprogram, a file and a line.

import { posix } from "node:path";
import type { ElfFile } from "./elf.ts";
import { type LineRow, readLines } from "./lines.ts";

/** A line of the run-time's crash report that holds a code address. */
const CRASH_LINE = /^ {2}(?:at|from) (?:0x|16#)?([0-9a-f]{4}_?[0-9a-f]{4})#?(?=\r?$)/gim;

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

  /** `text`, with the place of each address of a crash report after it. */
  annotate(text: string): string {
    const describe = (digits: string): string => this.describe(Number.parseInt(digits.replace("_", ""), 16));
    return text.replace(CRASH_LINE, (line, digits: string) => `${line} in ${describe(digits)}`);
  }
}

export function crashLinesIn(text: string): string[] {
  return text.match(CRASH_LINE) ?? [];
}
