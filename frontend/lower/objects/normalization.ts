// Pragma Normalize_Scalars (RM H.1): a scalar that has no initial value gets an invalid one, where there is one.

import { codingOf, ofAnyPart, scalarLayout } from "../../layout/index.ts";
import { componentListsOf, fullView, isScalar } from "../../semantics/model/index.ts";
import { staticRange } from "../../semantics/static/index.ts";
import { baseRange, type FunctionContext, type Place, registerValue, storeBits } from "../core/index.ts";
import { componentPlace, forEachElement } from "./components.ts";
import { forEachComponent } from "./discriminants.ts";

const hasScalarPart = ofAnyPart((type) => isScalar(fullView(type)));

export function normalizesScalars({ program, lowering, frame }: FunctionContext): boolean {
  const { policies } = program.configuration;
  if (!policies.has("normalize_scalars") && !policies.has("initialize_scalars")) return false;
  return !lowering.predefinedFunctions.has(frame.fn);
}

/** All ones, which is a NaN; for a signed representation, its least value if that is invalid, else its greatest. */
function invalidBits({ subtype }: Place, bits: number): bigint {
  const { type } = subtype;
  const { isFloat, isSigned } = scalarLayout(subtype);
  if (isFloat) return -1n;
  const range = staticRange(subtype);
  const position = range === null ? baseRange(type).low + 1n : BigInt(registerValue(type, range.low));
  const low = codingOf(type)?.[Number(position)] ?? position;
  const least = isSigned ? -(1n << BigInt(bits - 1)) : 0n;
  if (isSigned) return low > least ? least : -least - 1n;
  const isFull = range !== null && BigInt(registerValue(type, range.high)) === (1n << BigInt(bits)) - 1n;
  return isFull && low > 0n ? 0n : -1n;
}

/** Comes before the rest of an object's default initialisation, once any discriminants are set. */
export function normalizeScalars(cx: FunctionContext, place: Place): void {
  const { type } = place.subtype;
  if (!normalizesScalars(cx) || !hasScalarPart(type)) return;
  const view = fullView(type);
  if (view.kind === "array") {
    forEachElement(cx, place, (element) => normalizeScalars(cx, element));
  } else if (isScalar(view)) {
    const bits = Math.min(place.bitSize ?? scalarLayout(place.subtype).bits, 64);
    storeBits(cx, place, bits, cx.b.constant(bits > 32 ? "i64" : "i32", invalidBits(place, bits)));
  } else {
    for (const list of componentListsOf(null, type)) {
      forEachComponent(
        cx,
        place,
        list,
        ({ subtype }) => hasScalarPart(subtype.type),
        (component) => normalizeScalars(cx, componentPlace(cx, place, component)),
      );
    }
  }
}
