// Where the kernel's records lie, and their fields as System.Protection declares them.

import type { Value } from "../../../ir/index.ts";
import { recordLayout } from "../../layout/index.ts";
import { type ConcurrentStructure, fullView, type Type } from "../../semantics/model/index.ts";
import { type FunctionContext, OCCURRENCE_SIZE } from "../core/index.ts";

export const CONTROL = { ceiling: 4, first: 8, serving: 12 } as const;

export const CALL = {
  next: 0,
  caller: 4,
  number: 8,
  index: 12,
  target: 24,
  requeue: 28,
  parameters: 32 + OCCURRENCE_SIZE,
} as const;

export function concurrentViewOf(type: Type): ConcurrentStructure {
  const view = fullView(type);
  if (view.kind !== "task" && view.kind !== "protected") throw new Error(`${type.spelling} is not a concurrent type`);
  return view;
}

/** The control block of the task or protected object at an address. A task's is its Task_Id. */
export function controlOf(cx: FunctionContext, type: Type, object: Value): Value {
  return cx.b.add(object, recordLayout(type).controlOffset);
}

export function loadField(cx: FunctionContext, record: Value, offset: number): Value {
  return cx.b.load("i32", record, { offset });
}

export function hasPolicy(cx: FunctionContext, name: string, value: string): boolean {
  return cx.program.configuration.policies.get(name) === value;
}

/** Whether tasks and handlers start only when the whole partition has been elaborated (RM H.6). */
export function isSequential(cx: FunctionContext): boolean {
  return hasPolicy(cx, "partition_elaboration_policy", "sequential");
}
