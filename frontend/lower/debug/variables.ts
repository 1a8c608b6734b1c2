// Tells a debugger where the user's objects are.
//
// Objects at fixed addresses are always described, which costs nothing. With `debugLocals` so are all others:
// whatever has only a value, or a computed address or bounds, gets a copy of those in storage of its own.

import {
  type DebugScope,
  type DebugType,
  type DebugVariable,
  sizeOfType,
  typeOf,
  type Value,
} from "../../../ir/index.ts";
import type { ObjectEntity } from "../../semantics/model/index.ts";
import { fullView } from "../../semantics/model/index.ts";
import type { Span } from "../../source/source-file.ts";
import { type FunctionContext, type IntegerRange, isPlace, type Place, type ProgramContext } from "../core/index.ts";
import { isPredefined, symbolName } from "../declarations/linkage.ts";
import { knownBounds } from "../expressions/conversions.ts";
import { DebugTypes } from "./types.ts";

const debugTypes = (): DebugTypes => new DebugTypes();
const openScopes = (): DebugScope[] => [];

type Whereabouts = Pick<DebugVariable, "storage" | "offset" | "isIndirect" | "type">;

/** Lowers a block or loop, outside which its objects are not visible. */
export function inDebugScope<Result>(cx: FunctionContext, span: Span, lower: () => Result): Result {
  if (!cx.lowering.options.debugLocals) return lower();
  const scopes = cx.state(openScopes);
  const start = cx.lowering.positionOf(span);
  scopes.push({ parent: scopes.at(-1) ?? null, start, end: start + span.end - span.start });
  const result = lower();
  scopes.pop();
  return result;
}

function variableFor(lowering: ProgramContext, object: ObjectEntity, name: string, where: Whereabouts): DebugVariable {
  return {
    name,
    position: lowering.positionOf(object.span),
    isParameter: object.role === "parameter",
    scope: null,
    ...where,
  };
}

function typeWithBounds(
  lowering: ProgramContext,
  { subtype }: ObjectEntity,
  bounds: readonly IntegerRange[] | null,
): () => DebugType {
  const types = lowering.state(debugTypes);
  return () =>
    types.of(subtype) ??
    (bounds === null
      ? types.orOpaque(subtype)
      : types.array(
          subtype,
          bounds.map(({ low, high }) => [low, high]),
        ));
}

export function describeStatic(lowering: ProgramContext, object: ObjectEntity): void {
  const binding = lowering.bindings.get(object);
  if (binding?.kind !== "static" || isPredefined(object)) return;
  const where = {
    storage: binding.symbol,
    offset: binding.offset,
    isIndirect: false,
    type: typeWithBounds(lowering, object, binding.bounds),
  };
  lowering.module.variables.push(variableFor(lowering, object, symbolName(object), where));
}

/** Stores the values one after another. */
function copyOf(
  cx: FunctionContext,
  values: readonly Value[],
  isIndirect: boolean,
  type: () => DebugType,
): Whereabouts | null {
  if (!cx.lowering.options.debugLocals) return null;
  const size = values.reduce((sum, value) => sum + sizeOfType(typeOf(value)), 0);
  const storage = cx.isLibraryLevel ? cx.lowering.module.addData("debug", { size }) : cx.b.newSlot(size, 4);
  let offset = 0;
  for (const value of values) {
    cx.b.store(typeOf(value), cx.b.addressOf(storage), value, { offset, volatile: true });
    offset += sizeOfType(typeOf(value));
  }
  return { storage, offset: 0, isIndirect, type };
}

function whereaboutsOf(cx: FunctionContext, object: ObjectEntity, item: Place | Value): Whereabouts | null {
  const types = cx.lowering.state(debugTypes);
  if (!isPlace(item)) return copyOf(cx, [item], false, () => types.inRegister(object.subtype));
  if (item.bitOffset !== null) return null;
  const { address, subtype } = item;
  // The bounds that an access subtype has are those of what it designates.
  const isArray = fullView(subtype.type).kind === "array";
  const bounds = isArray ? knownBounds(item.bounds ?? []) : [];
  if (bounds === null) {
    const values = (item.bounds ?? []).flatMap(({ low, high }) => [low, high]);
    return copyOf(cx, [address, ...values], false, () =>
      types.array(subtype, types.storedBounds(subtype.type, 4), true),
    );
  }
  const type = typeWithBounds(cx.lowering, object, isArray ? item.bounds && bounds : null);
  const storage =
    address.op === "slot"
      ? address.slot
      : address.op === "symbol" && address.symbol?.kind === "data"
        ? address.symbol
        : null;
  return storage === null
    ? copyOf(cx, [address], true, type)
    : { storage, offset: address.immediate, isIndirect: false, type };
}

/** Call it where the object is bound. */
export function describeObject(cx: FunctionContext, object: ObjectEntity, item: Place | Value): void {
  const { lowering, isLibraryLevel } = cx;
  if (!(isLibraryLevel || lowering.options.debugLocals) || object.name === "" || isPredefined(object)) return;
  const where = whereaboutsOf(cx, object, item);
  if (where === null) return;
  const isInPackage = object.region.owner?.kind === "package";
  const variable = variableFor(
    lowering,
    object,
    isLibraryLevel || isInPackage ? symbolName(object) : object.name,
    where,
  );
  if (isLibraryLevel) lowering.module.variables.push(variable);
  else cx.frame.fn.variables.push({ ...variable, scope: cx.state(openScopes).at(-1) ?? null });
}
