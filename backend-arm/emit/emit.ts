// The final layout of a function: every branch, load and table starts in its shortest form and grows until all reach.
import { ByteWriter } from "../bytes.ts";
import { branchWord, conditionalBranchWord } from "../encode/fields.ts";
import { singleD } from "../encode/floating-point.ts";
import { LinkError } from "../image.ts";
import { type InputSection, RELOCATION } from "../link/section.ts";
import type { Inst, MachineFunction } from "../machine/code.ts";
import { ALWAYS, CONDITION, isSingle } from "../machine/registers.ts";
import { type Item, ItemList } from "./items.ts";
import { placePools } from "./pools.ts";

/** From `offset` on, an exception in a call goes to the handler at that offset, or out of the function if it is -1. */
export interface HandlerRow {
  readonly offset: number;
  readonly handler: number;
}

export interface EmittedCode {
  readonly handlers: readonly HandlerRow[];
  /** Every piece of the code, with its final offset and size. */
  readonly items: readonly Item[];
  /** By block: its label among the items. */
  readonly labels: readonly Item[];
}

const NOP = 0xbf00;
const UNDEFINED = 0xde00;

const isWithin = (distance: number, reach: number): boolean => distance >= -reach && distance < reach;
const distanceOf = (item: Item, from: number): number => (item.target?.offset ?? 0) - (from + 4);
const hasByteEntries = (table: Item): boolean => table.size <= 5 + table.entries.length;

function neededSize(item: Item): number {
  const { kind, offset } = item;
  if (kind === "load") return distanceOf(item, offset & ~3) <= 1020 ? 2 : 4;
  if (kind === "table") {
    return item.entries.every((entry) => entry.offset - (offset + 4) <= 510) ? item.size : 4 + 2 * item.entries.length;
  }
  const distance = distanceOf(item, offset);
  if (item.value < 0) return isWithin(distance, item.inst?.condition === ALWAYS ? 2048 : 256) ? 2 : 4;
  if (item.size === 2 && distance >= 0 && distance <= 126) return 2;
  return isWithin(distance - 2, 256) ? 4 : 6;
}

/** Machine code that is long enough to refer to its own data is assembled as if at a word boundary, and put at one. */
const paddingBefore = (item: Item, offset: number): number =>
  item.kind === "align" || (item.code !== null && item.size > 4) ? offset & 2 : 0;

function relax(items: readonly Item[]): void {
  const variable = items.filter(({ kind }) => kind === "branch" || kind === "load" || kind === "table");
  for (let changed = true; changed; ) {
    let offset = 0;
    for (const item of items) {
      item.offset = offset + paddingBefore(item, offset);
      offset = item.offset + item.size;
    }
    changed = false;
    for (const item of variable) {
      const size = neededSize(item);
      if (size <= item.size) continue;
      item.size = size;
      changed = true;
    }
  }
}

class CodeWriter {
  readonly out = new ByteWriter();
  private readonly section: InputSection;
  private content: "code" | "data" | null = null;

  constructor(section: InputSection) {
    this.section = section;
  }

  write(item: Item): void {
    const { kind, inst } = item;
    if (kind === "label") return;
    if (this.out.length < item.offset) this.out.u16(NOP);
    if (kind === "align") return;
    this.begin(kind === "literal" ? "data" : "code");
    if (kind === "fixed") this.instruction(item.value);
    else if (inst === null) this.literal(item);
    else if (kind === "branch") this.branch(item, inst);
    else if (kind === "load") this.load(item, inst);
    else if (kind === "table") this.table(item, inst);
    else if (item.code !== null) {
      for (const each of item.code.relocations)
        this.section.relocations.push({ ...each, offset: item.offset + each.offset });
      this.out.bytes(item.code.bytes).align(2);
    } else if (inst.symbol !== null) {
      const links = inst.op === "call";
      this.section.relocations.push({
        offset: item.offset,
        type: links ? RELOCATION.call : RELOCATION.jump24,
        target: inst.symbol,
      });
      this.instruction(branchWord(-4, links));
    }
  }

  begin(content: "code" | "data"): void {
    if (content !== this.content) this.section.mark(this.out.length, content);
    this.content = content;
  }

  private instruction(encoding: number): void {
    if (encoding < 0) this.out.u16(encoding >>> 16);
    this.out.u16(encoding & 0xffff);
  }

  private literal({ offset, symbol, value }: Item): void {
    if (symbol !== null) this.section.relocations.push({ offset, type: RELOCATION.abs32, target: symbol });
    this.out.u32(value);
  }

  private branch(item: Item, { condition }: Inst): void {
    const register = item.value;
    if (register >= 0 && item.size > 2) this.instruction(0x2800 | (register << 8));
    const distance = distanceOf(item, this.out.length);
    const isWide = item.offset + item.size - this.out.length === 4;
    if (register >= 0 && item.size === 2) {
      const opcode = condition === CONDITION.eq ? 0xb100 : 0xb900;
      this.instruction(opcode | ((distance & 0x40) << 3) | ((distance & 0x3e) << 2) | register);
    } else if (condition === ALWAYS)
      this.instruction(isWide ? branchWord(distance, false) : 0xe000 | ((distance >> 1) & 0x7ff));
    else if (!isWide) this.instruction(0xd000 | (condition << 8) | ((distance >> 1) & 0xff));
    else if (isWithin(distance, 1 << 20)) this.instruction(conditionalBranchWord(condition, distance));
    else throw new LinkError(`the code of ${this.section.name} is too large: a branch spans more than 1 MiB`);
  }

  private load(item: Item, { defs: [target] }: Inst): void {
    const distance = distanceOf(item, item.offset & ~3);
    if (isSingle(target)) this.instruction(0xed9f0a00 | singleD(target) | (distance >> 2));
    else if (item.size === 2) this.instruction(0x4800 | (target << 8) | (distance >> 2));
    else this.instruction(0xf8df0000 | (target << 12) | distance);
  }

  private table(item: Item, { uses: [index] }: Inst): void {
    const isNarrow = hasByteEntries(item);
    this.instruction((isNarrow ? 0xe8dff000 : 0xe8dff010) | index);
    this.begin("data");
    for (const entry of item.entries) {
      const halfwords = (entry.offset - (item.offset + 4)) >> 1;
      if (isNarrow) this.out.u8(halfwords);
      else this.out.u16(halfwords);
    }
    this.out.align(2);
  }
}

function handlerRows(items: readonly Item[], labels: readonly Item[]): HandlerRow[] {
  const rows: HandlerRow[] = [];
  for (const { inst, offset } of items) {
    if (inst?.op !== "call") continue;
    const handler = inst.target === null ? -1 : labels[inst.target.id].offset;
    if (handler !== (rows.at(-1)?.handler ?? -1)) rows.push({ offset, handler });
  }
  return rows;
}

export function emitCode(fn: MachineFunction, section: InputSection): EmittedCode {
  const list = new ItemList(fn);
  const items = placePools(list.items);
  relax(items);
  const writer = new CodeWriter(section);
  for (const item of items) writer.write(item);
  if (writer.out.length === 0) {
    writer.begin("code");
    writer.out.u16(UNDEFINED);
  }
  section.setBytes(writer.out.finish());
  if (items.some((item) => paddingBefore(item, 2) > 0)) section.alignment = 4;
  return { handlers: handlerRows(items, list.labels), items, labels: list.labels };
}
