// Places literal pools. Distances are taken with every item at its largest, so no later choice can break them.
import { branchTo, MachineBlock } from "../machine/code.ts";
import { isSingle } from "../machine/registers.ts";
import { branchItem, Item } from "./items.ts";

/** The reach of `vldr` and of the 16-bit `ldr`, and that of the 32-bit `ldr`, less room for a jump and padding. */
const NEAR_REACH = 1020 - 12;
const FAR_REACH = 4095 - 12;
/** An IT block with its literals, which cannot be interrupted by a pool. */
const UNBROKEN_RUN = 40;

function largestSize(item: Item): number {
  if (item.kind === "branch") return item.value >= 0 ? 6 : 4;
  if (item.kind === "table") return 4 + 2 * item.entries.length;
  return item.kind === "load" ? 4 : item.kind === "bytes" ? item.size + 2 : item.size;
}

class Pool {
  readonly literals: Item[] = [];
  /** The last offsets at which the pool can start: for its loads to be short, and for them to work at all. */
  preferredLimit = Number.POSITIVE_INFINITY;
  limit = Number.POSITIVE_INFINITY;

  add(load: Item, offset: number): void {
    if (load.inst === null) return;
    const { symbol, immediate, defs } = load.inst;
    let index = this.literals.findIndex((literal) => literal.value === immediate && literal.symbol === symbol);
    if (index < 0) {
      const literal = new Item("literal", null, 4);
      literal.symbol = symbol;
      literal.value = immediate;
      index = this.literals.push(literal) - 1;
    }
    load.target = this.literals[index];
    this.preferredLimit = Math.min(this.preferredLimit, offset + NEAR_REACH - 4 * index);
    this.limit = Math.min(this.limit, offset + (isSingle(defs[0]) ? NEAR_REACH : FAR_REACH) - 4 * index);
  }
}

/** By item: the most bytes from its end to the next place where a pool needs no jump around it. */
function distancesToGaps(items: readonly Item[]): Int32Array {
  const distances = new Int32Array(items.length);
  for (let index = items.length - 2; index >= 0; index--) {
    distances[index] = largestSize(items[index + 1]) + (items[index + 1].endsFlow ? 0 : distances[index + 1]);
  }
  return distances;
}

export function placePools(items: Item[]): Item[] {
  if (!items.some((item) => item.kind === "load")) return items;
  const distances = distancesToGaps(items);
  const placed: Item[] = [];
  let pool = new Pool();
  let offset = 0;
  items.forEach((item, index) => {
    placed.push(item);
    if (item.kind === "load") pool.add(item, offset);
    offset += largestSize(item);
    if (pool.literals.length === 0 || item.bindsNext) return;
    const isLast = index === items.length - 1;
    // Most items turn out smaller than their largest, so the preferred limit can be stretched.
    const isGoodPlace =
      item.endsFlow && offset + distances[index] > Math.min(pool.preferredLimit + 200, pool.limit - UNBROKEN_RUN);
    const isFull = 4 * pool.literals.length + 2 * UNBROKEN_RUN > NEAR_REACH;
    if (!isLast && !isGoodPlace && !isFull && offset + largestSize(items[index + 1]) + UNBROKEN_RUN <= pool.limit)
      return;
    const after = new Item("label", null, 0);
    if (!item.endsFlow && !isLast) placed.push(branchItem(branchTo(new MachineBlock(0, false, null)), after));
    placed.push(new Item("align", null, 0), ...pool.literals, after);
    offset += 6 + 4 * pool.literals.length;
    pool = new Pool();
  });
  return placed;
}
