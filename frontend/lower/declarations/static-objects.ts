// Library-level objects that need no code: those with static initial data, and imported ones.

import type { DataSymbol } from "../../../ir/index.ts";
import { needsFinalization, objectAlignment, specifiedNumber, storageSize } from "../../layout/index.ts";
import {
  constraintOf,
  fixedLowerBoundsOf,
  fullView,
  hasFlag,
  isLimited,
  type ObjectEntity,
  predicatesOf,
  type Subtype,
} from "../../semantics/model/index.ts";
import { staticRange } from "../../semantics/static/index.ts";
import {
  arrayViewOf,
  type Binding,
  headerSize,
  type IntegerRange,
  irTypeOf,
  isByValue,
  isVolatileType,
  type ProgramContext,
} from "../core/index.ts";
import { describeStatic } from "../debug/variables.ts";
import { canGrow, isLeftUnset, staticImage } from "../objects/index.ts";
import { isEnabled } from "../subprograms/assertions.ts";
import { hasInvariant } from "../subprograms/invariants.ts";
import { isPredefined, symbolName, symbolOptions } from "./linkage.ts";

/** Whether 'Access of the object can be a value of an access-to-unconstrained type (RM 3.10.2(27)). */
export function storesBounds({ isAliased, subtype }: ObjectEntity): boolean {
  return isAliased && fullView(subtype.type).kind === "array" && constraintOf(subtype) === null;
}

/** GNAT's Suppress_Initialization, which does not hold back an explicit initial value. */
export function isLeftAsItIs(object: ObjectEntity): boolean {
  return object.initial === null && (hasFlag(object, "suppress_initialization") || isLeftUnset(object.subtype.type));
}

/** The bytes that a Size clause asks for. An aliased object needs an address of its own (RM 4.5.2(12)). */
export function fewestBytes(object: ObjectEntity): number {
  return Math.max(Math.ceil((specifiedNumber(object, "size") ?? 0) / 8), Number(object.isAliased));
}

function importedData(): Map<string, DataSymbol> {
  return new Map();
}

export function importData(lowering: ProgramContext, name: string, weak = false): DataSymbol {
  const resolved = lowering.module.resolve(name);
  if (resolved?.kind === "data") return resolved;
  const known = lowering.state(importedData);
  const symbol = known.get(name) ?? lowering.module.addData(name, { linkage: "imported", weak });
  known.set(name, symbol);
  return symbol;
}

function writeBounds(object: ObjectEntity, bytes: Uint8Array, end: number, bounds: readonly IntegerRange[]): void {
  const view = new DataView(bytes.buffer);
  const { indices } = arrayViewOf(object.subtype.type);
  let offset = end;
  for (let at = bounds.length - 1; at >= 0; at--) {
    const isWide = irTypeOf(indices[at].type) === "i64";
    for (const bound of [bounds[at].high, bounds[at].low]) {
      offset -= isWide ? 8 : 4;
      if (isWide) view.setBigInt64(offset, BigInt.asIntN(64, bound), true);
      else view.setInt32(offset, Number(BigInt.asIntN(32, bound)), true);
    }
  }
}

/** A constant may go to flash unless a part of it can change, as a controlled or limited one can (RM 13.9.1(13)). */
function isReadOnly(object: ObjectEntity): boolean {
  const { type } = object.subtype;
  if (!object.isConstant || hasFlag(object, "volatile") || isVolatileType(type)) return false;
  return isByValue(type) || !(isLimited(null, type) || needsFinalization(type));
}

/** Binds the object to static data, or gives null if code has to initialise it. */
export function staticBinding(lowering: ProgramContext, object: ObjectEntity): Binding | null {
  const known = lowering.bindings.get(object);
  if (known !== undefined) return known;
  const binding = hasFlag(object, "import") ? importedBinding(lowering, object) : initialisedBinding(lowering, object);
  if (binding !== null) lowering.bindings.set(object, binding);
  describeStatic(lowering, object);
  return binding;
}

function importedBinding(lowering: ProgramContext, object: ObjectEntity): Binding {
  const symbol = importData(lowering, symbolName(object), hasFlag(object, "weak_external"));
  return { kind: "static", symbol, offset: 0, bounds: null };
}

/** If not, code slides the value. */
function startsAtFixedBounds(subtype: Subtype, bounds: readonly IntegerRange[] | null): boolean {
  const fixed = fixedLowerBoundsOf(subtype) ?? [];
  return bounds === null || fixed.every((range, at) => range === null || staticRange(range)?.low === bounds[at].low);
}

function initialisedBinding(lowering: ProgramContext, object: ObjectEntity): Binding | null {
  const { subtype } = object;
  if (isLeftAsItIs(object)) return null;
  const hasPredicate = predicatesOf(subtype).some(({ assertion }) => isEnabled(lowering, assertion));
  if ((hasPredicate || (object.initial === null && hasInvariant(subtype.type))) && !isPredefined(object)) return null;
  const image = staticImage(lowering, subtype, object.initial);
  if (image === null || !startsAtFixedBounds(subtype, image.bounds)) return null;
  const largest = !object.isConstant && !isByValue(subtype.type) && canGrow(subtype) ? storageSize(subtype) : 0;
  const wanted = fewestBytes(object);
  if (typeof largest !== "number" || (wanted > image.size && isByValue(subtype.type) && image.bytes !== null))
    return null;
  const align = Math.max(objectAlignment(object), storesBounds(object) ? 4 : 1);
  const offset = storesBounds(object) ? headerSize(subtype.type, align) : 0;
  const size = offset + Math.max(image.size, largest, wanted);
  const readOnly = isReadOnly(object);
  const bytes =
    image.bytes === null && offset === 0 && !readOnly && image.relocations.length === 0 ? null : new Uint8Array(size);
  if (image.bytes !== null) bytes?.set(image.bytes, offset);
  if (bytes !== null && offset > 0) writeBounds(object, bytes, offset, image.bounds ?? []);
  const relocations = image.relocations.map((each) => ({ ...each, offset: each.offset + offset }));
  const options = { ...symbolOptions(lowering, object), size, align, readOnly, bytes, relocations };
  return { kind: "static", symbol: lowering.module.addData(symbolName(object), options), offset, bounds: image.bounds };
}
