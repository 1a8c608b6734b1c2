// Default storage pools (RM 13.11.3).

import { rule } from "../../source/diagnostics.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import {
  type Aspect,
  type Entity,
  type Expression,
  fullView,
  hasFlag,
  inheritedAspect,
  levelOf,
  literal,
  type Region,
  rootOf,
  type SubtypeEntity,
  standard,
  type Type,
} from "../model/index.ts";
import { lookupDirect } from "../visibility/index.ts";
import { ScopedSettings } from "./policies.ts";
import type { Specification } from "./specification.ts";
import { typeDeclaredBy } from "./subjects.ts";
import { integerOf, resolveStoragePool } from "./values.ts";

const NOT_ON_INSTANCE = rule("E13540", "13.11.3(5/4)", "the aspect Default_Storage_Pool applies only to an instance");
const POOL_IN_CONFIGURATION = rule("E13541", "13.11.3(4.2/4)", "a configuration pragma can name only null or Standard");
const STANDARD_HIDDEN = rule(
  "E13542",
  "13.11.3(4.1/4)",
  "`Standard` is ambiguous here: another declaration has that name",
);

const NO_POOL = rule(
  "E13543",
  "13.11.2(3.1/3)",
  "nothing can be deallocated through `{0}`, whose Storage_Size is zero",
);

/** The aspect that an access type gets for want of one of its own; null for the standard pool. */
type DefaultPool = { readonly name: "storage_pool" | "storage_size"; readonly aspect: Aspect } | null;

const defaults = new ScopedSettings<DefaultPool>();
const defaultOfType = new WeakMap<Type, DefaultPool>();

function resolveIndicator(context: Context, value: syntax.Expression, isConfiguration: boolean): DefaultPool {
  const { span } = value;
  if (value.kind === "null") {
    const zero = literal(standard.universalInteger.base, 0n, span);
    return { name: "storage_size", aspect: { kind: "expression", span, value: zero } };
  }
  if (value.kind === "identifier" && value.name === "standard") {
    if (!lookupDirect(context.place, value.name).includes(standard.package)) context.report(STANDARD_HIDDEN, span);
    return null;
  }
  if (isConfiguration) {
    context.report(POOL_IN_CONFIGURATION, span);
    return null;
  }
  const aspect = resolveStoragePool(context, value, span);
  return aspect === null ? null : { name: "storage_pool", aspect };
}

export function setDefaultPool(context: Context, value: syntax.Expression, isConfiguration: boolean): void {
  defaults.set(context, isConfiguration, "pool", resolveIndicator(context, value, isConfiguration));
}

export function noteDefaultPool(context: Context, entity: SubtypeEntity): void {
  const type = typeDeclaredBy(entity);
  if (type?.full?.structure?.kind === "access" && !type.isFormal) {
    defaultOfType.set(type, defaults.get(context, "pool") ?? null);
  }
}

/** Tells an aspect that is only a default from one that a type specifies, also in the copy that an instance has. */
const defaultSpans = new WeakSet<object>();

function givePool(type: Type, pool: DefaultPool | undefined): void {
  const hasOwn = type.aspects.has("storage_pool") || type.aspects.has("storage_size");
  if (!pool || hasOwn) return;
  type.aspects.set(pool.name, pool.aspect);
  defaultSpans.add(pool.aspect.span);
}

/** Under `Default_Storage_Pool (null)` an anonymous access type has no allocators either (RM 13.11.3(6.1)). */
export function denyPoolIfNull(context: Context, anonymous: Type): void {
  const pool = defaults.get(context, "pool");
  if (pool?.name === "storage_size") givePool(anonymous, pool);
}

export function hasDefaultPool({ aspects }: Type): boolean {
  return [...aspects.values()].some(({ span }) => defaultSpans.has(span));
}

/** Once a Storage_Pool or Storage_Size is resolved: that is also where it is evaluated (RM 13.1.1(37), 13.3). */
export function notePoolAspect({ context, entity, span }: Specification): void {
  const type = typeDeclaredBy(entity);
  if (type !== null && fullView(type).kind === "access")
    context.part.implicit.push({ kind: "pool-aspect", span, type });
}

/** At the type's freezing point. */
export function settlePool(type: Type): void {
  givePool(type, defaultOfType.get(type));
}

const defaultOfInstance = new WeakMap<object, DefaultPool>();

export function applyDefaultPoolAspect(context: Context, entity: Entity, { span, value }: syntax.Aspect): void {
  const instance = entity.kind === "package" || entity.kind === "subprogram" ? entity.instance : null;
  if (instance === null || value === null) context.report(NOT_ON_INSTANCE, span);
  else defaultOfInstance.set(instance, resolveIndicator(context, value, false));
}

/** For a named access type that has been copied into the instance. */
export function settlePoolInInstance(instance: object, type: Type): void {
  const structure = type.full?.structure;
  if (structure?.kind !== "access" || structure.anonymous !== null || !defaultOfInstance.has(instance)) return;
  for (const [name, { span }] of type.aspects) if (defaultSpans.has(span)) type.aspects.delete(name);
  givePool(type, defaultOfInstance.get(instance));
}

function isInGeneric({ owner, parent }: Region): boolean {
  return (owner !== null && "generic" in owner && owner.generic !== null) || (parent !== null && isInGeneric(parent));
}

/** RM 13.11.2(3.1). */
export function checkDeallocation(context: Context, call: Expression): void {
  const subprogram = call.kind === "call" && call.target.kind === "subprogram" ? call.target.subprogram : null;
  if (subprogram?.instance?.generic.name !== "unchecked_deallocation" || !hasFlag(subprogram, "import")) return;
  const { type } = subprogram.profile.parameters[0].subtype;
  const root = rootOf(type);
  const unit =
    levelOf(root.region) === 0 && !isInGeneric(root.region)
      ? context.library.unitOf(root.region.owner ?? subprogram)?.entity
      : null;
  const size =
    integerOf(inheritedAspect(type, "storage_size")) ?? (unit?.kind === "package" && hasFlag(unit, "pure") ? 0n : null);
  if (size === 0n) context.report(NO_POOL, call.span, { args: [type.spelling] });
}
