// The worst-case stack use of each task.

import type { Image, StackBound } from "../backend-arm/index.ts";
import type { Board } from "./boards.ts";
import type { TaskStack } from "./pipeline.ts";

export interface StackUse {
  readonly name: string;
  readonly size: number;
  /** Null, with a reason, where no bound exists. */
  readonly bound: number | null;
  readonly reason?: string;
  readonly path: readonly string[];
}

const HANDLER = /^(SysTick_Handler|__ada_interrupt|__ada_irq_\d+)$/;
/** What the processor pushes on taking an exception, with a word of padding, and what a task switch adds to it. */
const FRAME = { integer: 36, floating: 108 };
const SWITCH = { integer: 36, floating: 100 };

export function stackUses(image: Image, tasks: readonly TaskStack[], board: Board): StackUse[] {
  const addressOf = (name: string): number => image.symbols.find((symbol) => symbol.name === name)?.address ?? 0;
  const boundOf = (name: string): StackBound =>
    image.stackBound(name) ?? { bound: null, reason: `the image has no ${name}`, path: [] };
  const kind = board.processor.fpu === null ? "integer" : "floating";
  // With tasks, handlers run on a stack of their own. Without, they nest on the environment task's.
  const switchesTasks = image.frameSizes.has("PendSV_Handler") || tasks.length > 0;
  const handlers = switchesTasks ? [] : [...image.frameSizes.keys()].filter((name) => HANDLER.test(name)).map(boundOf);
  const overhead = switchesTasks ? FRAME[kind] + SWITCH[kind] : handlers.length * FRAME[kind];
  const environment = {
    name: "environment",
    entry: "__ada_start",
    size: addressOf("__stack_top") - addressOf("__heap_start"),
  };
  return [environment, ...tasks].map(({ name, entry, size }) => {
    const parts = [boundOf(entry), ...handlers];
    const unbounded = parts.find((part) => part.bound === null);
    if (unbounded) return { name, size, bound: null, reason: unbounded.reason ?? "", path: unbounded.path };
    return { name, size, bound: parts.reduce((sum, part) => sum + (part.bound ?? 0), overhead), path: parts[0].path };
  });
}
