// .debug_frame (DWARF 4, 6.4): at each address, how far SP has moved since the call, and where registers are saved.
import { ByteWriter } from "../bytes.ts";
import type { Item } from "../emit/items.ts";
import { addressOf } from "../link/section.ts";
import { countBits, LR, registersIn, SP } from "../machine/registers.ts";
import type { CompiledFunction } from "../program/compile.ts";

const INSTRUCTION = {
  advance: 0x40,
  advance4: 0x04,
  offset: 0x80,
  restore: 0xc0,
  defineFrame: 0x0c,
  frameOffset: 0x0e,
  offsetExtended: 0x05,
  restoreExtended: 0x06,
} as const;
const FIRST_DOUBLE = 256;

function growthOf({ inst, kind, bindsNext }: Item): number {
  if (inst === null || kind !== "fixed" || bindsNext) return 0;
  const { op, immediate } = inst;
  if (op === "push" || op === "vpush") return 4 * countBits(immediate);
  if (op === "pop" || op === "vpop") return -4 * countBits(immediate);
  return inst.defs[0] !== SP ? 0 : op === "sub" ? immediate : -immediate;
}

/** By item: the bytes that the function has on the stack before it runs. */
function depthsOf({ code: { items, labels } }: CompiledFunction): Map<Item, number> {
  const depths = new Map<Item, number>();
  for (let known = -1; known < depths.size; ) {
    known = depths.size;
    let depth: number | undefined = 0;
    for (const item of items) {
      depth ??= depths.get(item);
      if (depth === undefined) continue;
      depths.set(item, depth);
      for (const entry of item.entries) depths.set(entry, depth);
      if (item.inst?.op === "call" && item.inst.target) depths.set(labels[item.inst.target.id], depth);
      if (item.kind === "branch" && item.target !== null) depths.set(item.target, depth);
      depth = item.endsFlow ? undefined : depth + growthOf(item);
    }
  }
  return depths;
}

function describe(out: ByteWriter, fn: CompiledFunction): void {
  const { savedCore, savedFloat } = fn.frame;
  const core = registersIn(savedCore).reverse();
  const doubles = Array.from({ length: countBits(savedFloat) / 2 }, (_, index) => FIRST_DOUBLE + 8 + index).reverse();
  const saves = [
    ...core.map((reg, index) => ({ reg, below: 4 * (index + 1), from: 4 * core.length })),
    ...doubles.map((reg, index) => ({
      reg,
      below: 4 * core.length + 8 * (index + 1),
      from: 4 * core.length + 8 * doubles.length,
    })),
  ];
  const depths = depthsOf(fn);
  let [offset, current] = [0, 0];
  for (const item of fn.code.items) {
    const depth = depths.get(item) ?? current;
    if (depth === current || item.size === 0) continue;
    const halfwords = (item.offset - offset) / 2;
    if (halfwords < 64) out.u8(INSTRUCTION.advance | halfwords);
    else out.u8(INSTRUCTION.advance4).u32(halfwords);
    out.u8(INSTRUCTION.frameOffset).uleb(depth);
    for (const { reg, below, from } of saves) {
      if (depth >= from && current < from)
        out
          .u8(INSTRUCTION.offsetExtended)
          .uleb(reg)
          .uleb(below / 4);
      if (depth < from && current >= from) out.u8(INSTRUCTION.restoreExtended).uleb(reg);
    }
    [offset, current] = [item.offset, depth];
  }
}

export function callFrames(functions: readonly CompiledFunction[]): Uint8Array {
  const out = new ByteWriter();
  const entry = (write: () => void): void => {
    const start = out.u32(0).length;
    write();
    out.patch32(start - 4, out.align(4).length - start);
  };
  entry(() => out.u32(-1).u8(1).string("").uleb(2).sleb(-4).u8(LR, INSTRUCTION.defineFrame, SP, 0));
  for (const fn of functions) entry(() => describe(out.u32(0).u32(addressOf(fn.symbol)).u32(fn.symbol.size), fn));
  return out.finish();
}
