// Turns a function's ordered blocks into a list of items: fixed encodings, and the things whose form depends on
// distances. This is where IT instructions are made, and where a comparison with zero may join its branch.
import { alignUp } from "../bytes.ts";
import { encode, NO_ENCODING, sizeOfEncoding } from "../encode/encode.ts";
import { TRANSFER_FLAGS } from "../encode/floating-point.ts";
import {
  branchTo,
  type Inst,
  type MachineBlock,
  type MachineCode,
  type MachineFunction,
  type SymbolReference,
} from "../machine/code.ts";
import { printInst } from "../machine/print.ts";
import { destroysFlags, isBarrier, isZeroTest, readsFlags } from "../machine/properties.ts";
import { ALWAYS, isLow, opposite } from "../machine/registers.ts";

export type ItemKind =
  | "label"
  /** `value` is the encoding. */
  | "fixed"
  /** To `target`. `value` is the register that it compares with zero, or -1. */
  | "branch"
  /** A call of, or jump to, the instruction's symbol. */
  | "linked"
  /** A load of the literal `target`. */
  | "load"
  /** The word `symbol` plus `value`. */
  | "literal"
  /** Pads to a word boundary. */
  | "align"
  /** A table branch with its table of `entries`. */
  | "table"
  /** The user's machine code, which starts at a word boundary. */
  | "bytes";

const NO_ITEMS: readonly Item[] = [];

export class Item {
  readonly kind: ItemKind;
  readonly inst: Inst | null;
  /** Starts at the smallest that the item can have. */
  size: number;
  value = 0;
  offset = 0;
  target: Item | null = null;
  symbol: SymbolReference | null = null;
  entries = NO_ITEMS;
  code: MachineCode | null = null;
  /** Nothing may be put between this item and the next. */
  bindsNext = false;
  /** Control does not run on into the next item. */
  endsFlow = false;

  constructor(kind: ItemKind, inst: Inst | null, size: number) {
    this.kind = kind;
    this.inst = inst;
    this.size = size;
  }
}

/** `tbh` reaches 128 KiB. No instruction takes more than 16 bytes, with its share of literals and IT blocks. */
const MOST_INSTRUCTIONS_FOR_TABLES = 8000;

function fixed(inst: Inst, encoding: number): Item {
  const item = new Item("fixed", inst, sizeOfEncoding(encoding));
  item.value = encoding;
  return item;
}

export function branchItem(inst: Inst, target: Item, register = -1): Item {
  const item = new Item("branch", inst, 2);
  item.target = target;
  item.value = register;
  item.endsFlow = inst.condition === ALWAYS;
  return item;
}

/** By instruction: whether the flags that it leaves are read. */
export function flagsLiveAfter(insts: readonly Inst[]): Uint8Array {
  const live = new Uint8Array(insts.length);
  for (let index = insts.length - 1; index > 0; index--) {
    const inst = insts[index];
    live[index - 1] = readsFlags(inst) ? 1 : destroysFlags(inst) ? 0 : live[index];
  }
  return live;
}

const needsIfThen = (inst: Inst): boolean => inst.condition !== ALWAYS && inst.op !== "b";

/** How many of the instructions from `start` one IT block can hold, and its encoding. */
function ifThen(insts: readonly Inst[], start: number): { count: number; encoding: number } {
  const { condition } = insts[start];
  let [count, slots, mask] = [0, 0, 0];
  for (const inst of insts.slice(start, start + 4)) {
    const width = inst.op === "vcmp" ? 2 : 1;
    if (!needsIfThen(inst) || slots + width > 4) break;
    if (inst.condition !== condition && inst.condition !== opposite(condition)) break;
    for (const end = slots + width; slots < end; slots++) if (slots > 0) mask |= (inst.condition & 1) << (4 - slots);
    count++;
    if (inst.op === "return" || inst.op === "tailCall" || inst.op === "call") break;
  }
  return { count, encoding: 0xbf00 | (condition << 4) | mask | (1 << (4 - slots)) };
}

export class ItemList {
  readonly items: Item[] = [];
  /** By block. */
  readonly labels: Item[];
  private readonly isHuge: boolean;

  constructor(fn: MachineFunction) {
    this.labels = fn.blocks.map(() => new Item("label", null, 0));
    const weight = (inst: Inst): number => 1 + (inst.table.length >> 3);
    const count = fn.blocks.reduce((sum, { insts }) => insts.reduce((inner, inst) => inner + weight(inst), sum), 0);
    this.isHuge = count > MOST_INSTRUCTIONS_FOR_TABLES;
    for (const block of fn.blocks) this.addBlock(block);
  }

  private addBlock(block: MachineBlock): void {
    const { items, labels } = this;
    const { insts } = block;
    const flagsLive = flagsLiveAfter(insts);
    items.push(labels[block.id]);
    for (let index = 0; index < insts.length; index++) {
      const [inst, next] = [insts[index], insts[index + 1]];
      if (needsIfThen(inst)) {
        const { count, encoding } = ifThen(insts, index);
        const first = items.push(fixed(inst, encoding)) - 1;
        for (const member of insts.slice(index, index + count)) this.addInstruction(block, member, true);
        for (const item of items.slice(first, -1)) item.bindsNext = true;
        index += count - 1;
      } else if (isZeroTest(inst, next) && next.target !== null && flagsLive[index + 1] === 0) {
        items.push(branchItem(next, labels[next.target.id], inst.uses[0]));
        index++;
      } else this.addInstruction(block, inst, flagsLive[index] === 1);
    }
  }

  private addInstruction(block: MachineBlock, inst: Inst, flagsLive: boolean): void {
    const { items } = this;
    const { op } = inst;
    const encoding = encode(inst, flagsLive);
    if (encoding !== NO_ENCODING) items.push(fixed(inst, encoding));
    else if (op === "b" && inst.target !== null) items.push(branchItem(inst, this.labels[inst.target.id]));
    else if (op === "call" || op === "tailCall") items.push(new Item("linked", inst, 4));
    else if (op === "const" || op === "address") items.push(new Item("load", inst, isLow(inst.defs[0]) ? 2 : 4));
    else if (op === "switch") this.addTable(block, inst);
    else if (inst.assemble !== null) {
      const item = new Item("bytes", inst, 0);
      item.code = inst.assemble(inst);
      item.size = alignUp(item.code.bytes.length, 2);
      items.push(item);
    } else if (op !== "stop" && op !== "barrier") throw new Error(`'${printInst(inst)}' has no encoding`);
    if (op === "vcmp") items.push(fixed(inst, TRANSFER_FLAGS));
    if (isBarrier(inst)) items[items.length - 1].endsFlow = true;
  }

  /** A table reaches only forwards, and not far. Any other target gets a jump just behind the table. */
  private addTable(block: MachineBlock, inst: Inst): void {
    const table = new Item("table", inst, 4 + inst.table.length + (inst.table.length & 1));
    const jumps = new Map<MachineBlock, Item>();
    this.items.push(table);
    table.entries = inst.table.map((target) => {
      if (target.id > block.id && !this.isHuge) return this.labels[target.id];
      let label = jumps.get(target);
      if (label === undefined) {
        label = new Item("label", null, 0);
        jumps.set(target, label);
        this.items.push(label, branchItem(branchTo(target, ALWAYS, inst.position), this.labels[target.id]));
      }
      return label;
    });
  }
}
