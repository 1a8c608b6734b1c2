// An image's code as assembly, beside the source lines that it comes from.

import { posix, resolve } from "node:path";
import type { Capstone } from "capstone-wasm";
import { readSourceFile } from "../../frontend/source/decoding.ts";
import type { SourceFile } from "../../frontend/source/source-file.ts";
import { isFile } from "../files.ts";
import { INSTALLED_PREFIX, installedPath } from "../installation.ts";
import type { ElfFile, ElfSymbol } from "./elf.ts";
import type { LineRow } from "./lines.ts";
import { Places } from "./places.ts";

/** $t begins Thumb code and $d data (ELF for the Arm Architecture, "Mapping symbols"). */
const MAPPING_SYMBOL = /^\$[td]/;
const BRANCH = /^(b|bl|b[a-z]{2})(\.w)?$/;

interface Item {
  readonly address: number;
  readonly bytes: Buffer;
  readonly mnemonic: string;
  readonly operands: string;
}

function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, "0");
}

/** The instructions up to the first that cannot be decoded. */
function decode(capstone: Capstone, bytes: Buffer, address: number): Item[] {
  try {
    return capstone.disasm(bytes, { address }).map((it) => ({
      address: Number(it.address),
      bytes: Buffer.from(it.bytes.subarray(0, it.size)),
      mnemonic: it.mnemonic,
      operands: it.opStr,
    }));
  } catch {
    return []; // Capstone throws if it cannot decode the first.
  }
}

function dataItem(bytes: Buffer, address: number): Item {
  const size = bytes.length >= 4 && address % 4 === 0 ? 4 : Math.min(2, bytes.length);
  const mnemonic = size === 4 ? ".word" : size === 2 ? ".short" : ".byte";
  return {
    address,
    bytes: bytes.subarray(0, size),
    mnemonic,
    operands: `0x${hex(bytes.readUIntLE(0, size), 2 * size)}`,
  };
}

function itemsOf(symbol: ElfSymbol, mappings: readonly ElfSymbol[], capstone: Capstone): Item[] {
  const { section } = symbol;
  if (section === null) return [];
  const end = Math.min(symbol.address + symbol.size, section.address + section.bytes.length);
  const inside = mappings.filter(({ address }) => address > symbol.address && address < end);
  const items: Item[] = [];
  for (let address = Math.max(symbol.address, section.address); address < end; ) {
    const stop = inside.find((mapping) => mapping.address > address)?.address ?? end;
    const isData = inside.findLast((mapping) => mapping.address <= address)?.name[1] === "d";
    const bytes = section.bytes.subarray(address - section.address, stop - section.address);
    const decoded = isData ? [] : decode(capstone, bytes, address);
    for (const item of decoded.length > 0 ? decoded : [dataItem(bytes, address)]) {
      items.push(item);
      address += item.bytes.length;
    }
  }
  return items;
}

function formatItem({ address, bytes, mnemonic, operands }: Item, symbol: ElfSymbol, places: Places): string {
  const target =
    BRANCH.test(mnemonic) && operands.startsWith("#") ? places.functionAt(Number(operands.slice(1))) : null;
  const comment = target !== null && (target !== symbol.name || mnemonic === "bl") ? `  @ ${target}` : "";
  const halfwords = Array.from({ length: bytes.length >> 1 }, (_, index) => hex(bytes.readUInt16LE(2 * index), 4));
  const text = `${mnemonic.padEnd(7)} ${operands}${comment}`;
  return `  ${hex(address, 8)}  ${halfwords.join(" ").padEnd(9)}  ${text}`.trimEnd();
}

/** Sources are looked for relative to `folders`. `filter` keeps the subprograms whose names contain it. */
export async function disassemble(elf: ElfFile, folders: readonly string[], filter = ""): Promise<string> {
  const { Capstone, Const, loadCapstone } = await import("capstone-wasm");
  await loadCapstone();
  const capstone = new Capstone(Const.CS_ARCH_ARM, Const.CS_MODE_THUMB | Const.CS_MODE_MCLASS);
  const places = new Places(elf);
  const sources = new Map<string, SourceFile | null>();
  const sourceLine = ({ file, line }: LineRow): string => {
    if (!sources.has(file)) {
      const candidates = file.startsWith(`${INSTALLED_PREFIX}/`)
        ? [installedPath(file.slice(INSTALLED_PREFIX.length))]
        : folders.map((folder) => resolve(folder, file));
      const path = candidates.find(isFile);
      sources.set(file, path === undefined ? null : readSourceFile(path));
    }
    const source = sources.get(file);
    const text = source && line <= source.lineOf(source.text.length) ? source.lineText(line).trim() : "";
    return `@ ${posix.basename(file)}:${line}  ${text}`.trimEnd();
  };

  const mappings = elf.symbols.filter((symbol) => MAPPING_SYMBOL.test(symbol.name));
  const lines: string[] = [];
  for (const symbol of elf.symbols) {
    if (symbol.kind !== "function" || !symbol.name.toLowerCase().includes(filter.toLowerCase())) continue;
    lines.push(`${symbol.name}:`);
    let shown: LineRow | null = null;
    for (const item of itemsOf(symbol, mappings, capstone)) {
      const row = places.lineAt(item.address);
      if (row !== null && (row.line !== shown?.line || row.file !== shown.file)) lines.push(sourceLine(row));
      shown = row ?? shown;
      lines.push(formatItem(item, symbol, places));
    }
    lines.push("");
  }
  capstone.close();
  return lines.join("\n");
}
