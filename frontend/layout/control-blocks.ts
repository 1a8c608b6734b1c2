// The room that the kernel needs in each task object and protected object.

import { aspectExpression, fullView, rootOf, type Type } from "../semantics/model/index.ts";
import { staticValue } from "../semantics/static/index.ts";

export interface ControlBlock {
  /** In bytes. */
  readonly size: number;
  readonly align: number;
}

/** The bytes of System.Contexts.Context, which a task's stack follows. */
export const CONTEXT_BYTES = 360;
/** System.Contexts.Stack_Slack, which a stack has beyond its Storage_Size. */
export const STACK_SLACK = 512;

const PROTECTION_BYTES = 16;
const DEFAULT_STORAGE_SIZE = 4096;
const LARGEST_STORAGE_SIZE = 1n << 28n;

/** The Storage_Size of a task type whose objects hold their own stacks. Null if they come from the heap. */
export function staticStackSize(type: Type): number | null {
  const specified = aspectExpression(rootOf(type), "storage_size");
  if (specified === null) return DEFAULT_STORAGE_SIZE;
  const size = staticValue(specified);
  if (typeof size !== "bigint" || size > LARGEST_STORAGE_SIZE) return null;
  return Math.max(0, Math.ceil(Number(size) / 8) * 8);
}

export function controlBlockOf(type: Type): ControlBlock | null {
  switch (fullView(type).kind) {
    case "task": {
      const stack = staticStackSize(type);
      return { size: CONTEXT_BYTES + (stack === null ? 0 : STACK_SLACK + stack), align: 8 };
    }
    case "protected":
      return { size: PROTECTION_BYTES, align: 4 };
    default:
      return null;
  }
}
