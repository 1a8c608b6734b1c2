// The aspects Priority, Interrupt_Priority and CPU (RM D.1, D.3, D.16).

import type { Value } from "../../../ir/index.ts";
import { aspectExpression, type Expression, type HasAspects } from "../../semantics/model/index.ts";
import { staticValue } from "../../semantics/static/index.ts";
import { lowerValue } from "../api.ts";
import type { FunctionContext } from "../core/index.ts";

export const LAST_PRIORITY = 240;
export const LAST_INTERRUPT_PRIORITY = 255;

export interface PriorityAspect {
  readonly value: Expression;
  /** The last value of the subtype that it is converted to. */
  readonly last: number;
}

export function priorityAspectOf(owner: HasAspects, isCeiling: boolean): PriorityAspect | null {
  const ordinary = aspectExpression(owner, "priority");
  const value = ordinary ?? aspectExpression(owner, "interrupt_priority");
  if (value === null) return null;
  return { value, last: ordinary === null || isCeiling ? LAST_INTERRUPT_PRIORITY : LAST_PRIORITY };
}

export function staticPriority({ value, last }: PriorityAspect): number | null {
  const known = staticValue(value);
  return typeof known === "bigint" && known >= 0n && known <= BigInt(last) ? Number(known) : null;
}

/** Evaluates an aspect of an integer type, whose value has to be in `0 .. last`. */
export function lowerBounded(cx: FunctionContext, expression: Expression, last: number): Value {
  const value = cx.cleanups.scoped(() => lowerValue(cx, expression));
  cx.check("range", cx.b.compare("ule", value, last));
  return cx.b.resize(value, "i32", true);
}

export function lowerPriority(cx: FunctionContext, { value, last }: PriorityAspect): Value {
  return lowerBounded(cx, value, last);
}

/** There is one processor, so the aspect is only evaluated. */
export function lowerCpu(cx: FunctionContext, owner: HasAspects): void {
  const cpu = aspectExpression(owner, "cpu");
  if (cpu !== null) lowerBounded(cx, cpu, 1);
}
