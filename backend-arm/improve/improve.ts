// The improvements that are made once registers are allocated, in order.
import type { MachineFunction } from "../machine/code.ts";
import { orderBlocks } from "./block-order.ts";
import { joinBlocks, skipEmptyBlocks } from "./flow-graph.ts";

/** Before the frame is built. */
export function improveAllocated(fn: MachineFunction): void {
  skipEmptyBlocks(fn);
  joinBlocks(fn, true);
}

export function improveFramed(fn: MachineFunction): void {
  skipEmptyBlocks(fn);
  joinBlocks(fn, true);
  orderBlocks(fn);
}
