// The record of an entry call: which entry it is for, and where its parameters lie.

import type { Value } from "../../../ir/index.ts";
import { type Expression, rootOf, type SubprogramEntity, type Type } from "../../semantics/model/index.ts";
import { conventionOf, lowerValueAs } from "../api.ts";
import type { FunctionContext } from "../core/index.ts";
import type { Passing } from "../subprograms/conventions.ts";
import { CALL, concurrentViewOf } from "./blocks.ts";

/** Each value that is passed has this many bytes. What is copied back takes the place of what was copied in. */
export const SLOT_BYTES = 8;

export interface Parameter {
  readonly passing: Passing;
  readonly offset: number;
}

/** Entries whose profiles conform have the same layout, so a requeue moves nothing. */
export function parametersOf(entry: SubprogramEntity): { parameters: Parameter[]; size: number } {
  let size: number = CALL.parameters;
  const parameters = conventionOf(entry.profile).passings.map((passing) => {
    const offset = size;
    size += SLOT_BYTES * Math.max(passing.types.length, 1);
    return { passing, offset };
  });
  return { parameters, size };
}

export function entriesOf(type: Type): SubprogramEntity[] {
  return concurrentViewOf(type).operations.filter(({ form }) => form === "entry");
}

export function unitTypeOf(operation: SubprogramEntity): Type {
  if (operation.unitType === null) throw new Error(`${operation.spelling} belongs to no task or protected type`);
  return rootOf(operation.unitType);
}

export function numberOf(entry: SubprogramEntity): number {
  return entriesOf(unitTypeOf(entry)).indexOf(entry);
}

/** The range of a family may depend on discriminants, so the target object has to be the current instance. */
export function lowerIndex(cx: FunctionContext, entry: SubprogramEntity, index: Expression | null): Value {
  if (index === null || entry.family === null) return cx.b.i32(0);
  const value = lowerValueAs(cx, index, entry.family);
  if (value.type !== "i32") cx.unsupported("an entry family with a 64-bit index");
  return value;
}

export function addressCall(cx: FunctionContext, call: Value, entry: SubprogramEntity, index: Value): void {
  cx.b.store("i32", call, numberOf(entry), { offset: CALL.number });
  cx.b.store("i32", call, index, { offset: CALL.index });
}
