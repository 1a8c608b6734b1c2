// A record that C takes or returns by copy travels as a list of scalars, which the back end places as the AAPCS says.

import { type Type as IrType, sizeOfType, typeOf, type Value } from "../../../ir/index.ts";
import { alignmentOf, storageSize } from "../../layout/index.ts";
import { componentListsOf, componentsOf, fullView, type Subtype } from "../../semantics/model/index.ts";
import { type FunctionContext, irTypeOf } from "../core/index.ts";

const MOST_FLOATS = 4;

/** The types of all the elementary parts, one for each array, or null if there are variants. */
function partTypes({ type }: Subtype): (IrType | null)[] {
  const view = fullView(type);
  if (view.kind === "array") return partTypes(view.component);
  if (view.kind !== "record") return [irTypeOf(type)];
  const hasVariants = componentListsOf(null, type).some((list) => list.variantPart !== null);
  return hasVariants ? [null] : componentsOf(null, type).flatMap(({ subtype }) => partTypes(subtype));
}

/** The pieces of a composite that holds up to four floats of one size and nothing else, or else null. */
export function floatPieces(subtype: Subtype): IrType[] | null {
  const [first, ...others] = partTypes(subtype);
  const size = storageSize(subtype);
  if ((first !== "f32" && first !== "f64") || others.some((type) => type !== first) || typeof size !== "number")
    return null;
  const count = size / sizeOfType(first);
  return Number.isInteger(count) && count > others.length && count <= MOST_FLOATS ? new Array(count).fill(first) : null;
}

export function piecesOf(subtype: Subtype, size: number): IrType[] {
  const type = alignmentOf(subtype) >= 8 ? "i64" : "i32";
  return floatPieces(subtype) ?? new Array(Math.ceil(size / sizeOfType(type))).fill(type);
}

export function roomFor(cx: FunctionContext, types: readonly IrType[], name = ""): Value {
  return cx.allocate(types.length * sizeOfType(types[0] ?? "i32"), 8, name);
}

export function loadPieces(cx: FunctionContext, address: Value, types: readonly IrType[]): Value[] {
  return types.map((type, at) => cx.b.load(type, address, { offset: at * sizeOfType(type) }));
}

/** Gives the address of new storage that holds them. */
export function storePieces(cx: FunctionContext, values: readonly Value[], name = ""): Value {
  const address = roomFor(cx, values.map(typeOf), name);
  for (const [at, value] of values.entries())
    cx.b.store(typeOf(value), address, value, { offset: at * sizeOfType(typeOf(value)) });
  return address;
}
