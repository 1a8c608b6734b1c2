// Where the objects of an access type come from (RM 13.11): the heap, a share of it, a user's pool or a subpool.

import type { Operand, Value } from "../../../ir/index.ts";
import { hasDefaultPool } from "../../semantics/aspects/index.ts";
import {
  aspectExpression,
  type Expression,
  inheritedExpression,
  isDescendant,
  rootOf,
  type Type,
  typeSpecifying,
} from "../../semantics/model/index.ts";
import { staticInteger } from "../../semantics/static/index.ts";
import { lowerPlace, lowerValue } from "../api.ts";
import type { FunctionContext, Kept } from "../core/index.ts";
import { hasUnit } from "./tables.ts";

const SIZED_POOL_BYTES = 8;

type PoolAspect = "storage_pool" | "storage_size";

/** The values of Storage_Pool and Storage_Size aspects that have been evaluated. */
function evaluatedAspects(): Map<Type, Kept> {
  return new Map();
}

function sizedPools(): Map<Type, Kept> {
  return new Map();
}

function evaluateAspect(cx: FunctionContext, name: PoolAspect, given: Expression): Value {
  return name === "storage_pool" ? lowerPlace(cx, given).address : cx.b.resize(lowerValue(cx, given), "i32", true);
}

/** The aspect's value, for the type or the one that it is derived from. That of a pool is its address. */
function aspectValue(cx: FunctionContext, accessType: Type, name: PoolAspect): Value | null {
  const owner = typeSpecifying(accessType, name);
  const given = owner === null ? null : aspectExpression(owner, name);
  if (owner === null || given === null) return null;
  const kept = cx.lowering.state(evaluatedAspects).get(owner);
  // Nothing is kept for a type of a unit that is never elaborated.
  return kept === undefined ? evaluateAspect(cx, name, given) : cx.recall(kept);
}

/** Evaluates the Storage_Pool or Storage_Size that is specified for the type. */
export function elaboratePoolAspect(cx: FunctionContext, accessType: Type): void {
  const name = accessType.aspects.has("storage_pool") ? "storage_pool" : "storage_size";
  const given = aspectExpression(accessType, name);
  if (given === null) return;
  const value = cx.cleanups.scoped(() => evaluateAspect(cx, name, given));
  cx.lowering.state(evaluatedAspects).set(accessType, cx.keep(value));
}

export function elaboratePool(cx: FunctionContext, accessType: Type): void {
  const { lowering, b } = cx;
  if (hasDefaultPool(accessType)) elaboratePoolAspect(cx, accessType);
  const size = aspectExpression(accessType, "storage_size");
  if (size === null || staticInteger(size) === 0n) return;
  const state = cx.keep(cx.allocate(SIZED_POOL_BYTES, 4, "pool"));
  lowering.state(sizedPools).set(accessType, state);
  if (cx.cleanups.isPermanent) return;
  b.fill(cx.recall(state), 0, SIZED_POOL_BYTES, 4);
  cx.cleanups.push({ emit: (inner) => inner.callRuntime("__ada_sized_pool_release", [inner.recall(state)]) });
}

/** The pool object that is specified for an access type or the one that it is derived from. */
export function userPoolOf(cx: FunctionContext, accessType: Type): Value | null {
  return aspectValue(cx, accessType, "storage_pool");
}

export function specifiedStorageSize(cx: FunctionContext, accessType: Type): Value | null {
  const size = aspectValue(cx, accessType, "storage_size");
  return size === null ? null : cx.b.max(size, 0);
}

function hasSubpools({ lowering, program }: FunctionContext, accessType: Type): boolean {
  const unit = "system.storage_pools.subpools";
  const pool = inheritedExpression(accessType, "storage_pool");
  if (pool === null || !hasUnit(lowering, unit)) return false;
  const root = program.predefined(unit, "root_storage_pool_with_subpools");
  return root.kind === "subtype" && isDescendant(null, pool.subtype.type, root.subtype.type);
}

/** The routine that gives an allocator its storage, and its arguments before the size and the alignment. */
export interface StorageSource {
  readonly routine: string;
  readonly leading: readonly Value[];
  readonly subpool: Value | null;
}

export function storageSourceOf(cx: FunctionContext, accessType: Type, named: Expression | null): StorageSource {
  const pool = userPoolOf(cx, accessType);
  if (pool !== null && hasSubpools(cx, accessType)) {
    const handle = named === null ? null : lowerValue(cx, named);
    if (handle !== null) cx.check("access", handle);
    const [subpool] = cx.callRuntime("__ada_subpool_choose", [pool, handle ?? 0]);
    return { routine: "__ada_subpool_allocate", leading: [subpool], subpool };
  }
  if (pool !== null) return { routine: "__ada_pool_allocate", leading: [pool], subpool: null };
  const sized = cx.lowering.state(sizedPools).get(rootOf(accessType));
  const limit = specifiedStorageSize(cx, accessType);
  if (sized === undefined || limit === null) return { routine: "__ada_allocate", leading: [], subpool: null };
  return { routine: "__ada_sized_pool_allocate", leading: [cx.recall(sized), limit], subpool: null };
}

/** Gives a function that frees a block. The size is worked out now, and only if the pool wants it. */
export function prepareRelease(
  cx: FunctionContext,
  accessType: Type,
  size: () => Value,
  align: Operand,
): (block: Value) => void {
  const pool = userPoolOf(cx, accessType);
  const sized = cx.lowering.state(sizedPools).get(rootOf(accessType));
  const owner = pool ?? (sized === undefined ? null : cx.recall(sized));
  if (owner === null) return (block) => void cx.callRuntime("__ada_deallocate", [block]);
  const bytes = size();
  const routine = pool === null ? "__ada_sized_pool_deallocate" : "__ada_pool_deallocate";
  return (block) => void cx.callRuntime(routine, [owner, block, bytes, align]);
}
