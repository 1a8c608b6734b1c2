// The caller's side of a function's result: where it is built, and how it reaches its destination.

import type { Value } from "../../../ir/index.ts";
import { alignmentOf } from "../../layout/index.ts";
import { isClassWide, isLimited, type Subtype } from "../../semantics/model/index.ts";
import {
  allocateFor,
  CHECKS,
  checkLengths,
  constraintsOf,
  type Destination,
  decode,
  type FunctionContext,
  intoNew,
  type Place,
  placeAt,
  reserve,
  storeBounds,
} from "../core/index.ts";
import { checkSatisfies } from "../expressions/conversions.ts";
import { checkingNew, copyInto, isMutable, sizeOf, sizeOfSubtype } from "../objects/index.ts";
import { boundsFrom, forwardedStorage } from "./bodies.ts";
import type { CallingConvention } from "./conventions.ts";
import { storePieces } from "./foreign-records.ts";

export interface Reception {
  /** The argument that precedes the parameters, if there is one. */
  readonly storage: Value | null;
  /** Given the function's own results. */
  readonly finish: (results: readonly Value[]) => Place | Value | null;
}

/** Call it once the actuals have been evaluated. */
export function prepareResult(
  cx: FunctionContext,
  convention: CallingConvention,
  wanted: Destination | null,
): Reception {
  const subtype = convention.profile.result;
  if (subtype === null) return { storage: null, finish: () => null };
  if (convention.result === "value") {
    return { storage: null, finish: ([value]) => (convention.isForeign ? decode(cx, subtype.type, value) : value) };
  }
  const destination = wanted ?? intoNew(cx, subtype);
  if (convention.result === "fixed") return receiveFixed(cx, subtype, destination);
  if (convention.result === "open") return receiveOpen(cx, subtype, destination, convention.takesStorage);
  const finish = (pieces: readonly Value[]): Place =>
    copyInto(cx, placeAt(cx, subtype, storePieces(cx, pieces)), destination, false);
  return { storage: null, finish };
}

function canReceiveResult({ storage }: Destination, subtype: Subtype): boolean {
  if (typeof storage !== "object" || isLimited(null, subtype.type)) return true;
  const isAligned = storage.align >= Math.min(alignmentOf(subtype), 4);
  return isAligned && storage.bitOffset === null && storage.bitSize === null && !storage.isVolatile;
}

function receiveFixed(cx: FunctionContext, subtype: Subtype, destination: Destination): Reception {
  const constraints = constraintsOf(cx, subtype);
  const mayBeLarger = isMutable(subtype) && destination.discriminants !== null;
  const isIndirect = mayBeLarger || !canReceiveResult(destination, subtype);
  const size = isMutable(subtype) ? sizeOfSubtype(cx, subtype) : null;
  const shape = { type: subtype.type, ...constraints, size };
  const place = reserve(cx, isIndirect ? intoNew(cx, subtype) : destination, shape);
  const move = (): Place => checkingNew(cx, place, () => copyInto(cx, place, destination, false));
  return { storage: place.address, finish: isIndirect ? move : () => place };
}

/** A descriptor through which the callee allocates the destination, or 0 for the secondary stack. */
function allocatorFor(cx: FunctionContext, destination: Destination): Value {
  const { b } = cx;
  const { storage, storesBounds } = destination;
  if (typeof storage === "string" && !storesBounds) return b.i32(0);
  const forwarded = typeof storage === "function" ? forwardedStorage.get(storage) : undefined;
  if (forwarded !== undefined) return cx.recall(forwarded);
  const room = typeof storage === "object" ? roomIn(cx, storage).map((value) => cx.keep(value)) : null;
  const allocator = cx.nested("allocate", ["i32", "i32"], ["i32"], (inner) => {
    const [bytes] = inner.b.parameters;
    if (room === null) {
      const placed = storage === "scope" ? { ...destination, storage: "secondary" as const } : destination;
      inner.b.return([
        allocateFor(
          inner,
          placed,
          bytes,
          Math.max(alignmentOf(destination.subtype), isClassWide(destination.subtype.type) ? 8 : 1),
        ),
      ]);
      return;
    }
    inner.b.check(inner.b.compare("ule", bytes, inner.recall(room[1])), CHECKS.discriminant.reason);
    inner.b.return([inner.recall(room[0])]);
  });
  const descriptor = b.addressOf(b.newSlot(8, 4));
  b.store("i32", descriptor, b.addressOf(allocator));
  b.store("i32", descriptor, b.frameAddress(), { offset: 4 });
  return descriptor;
}

/** The address and the size of a place that holds no value yet. */
function roomIn(cx: FunctionContext, place: Place): Value[] {
  const isKnown = place.bounds !== null || place.discriminants !== null;
  return [place.address, isKnown ? sizeOf(cx, place) : sizeOfSubtype(cx, place.subtype)];
}

function receiveOpen(
  cx: FunctionContext,
  subtype: Subtype,
  destination: Destination,
  takesStorage: boolean,
): Reception {
  const { storage, storesBounds, bounds, discriminants, constrainedBy } = destination;
  const canGrow = !destination.isConstant && isMutable(destination.subtype) && !isLimited(null, subtype.type);
  const isAdopted = takesStorage
    ? !canGrow && canReceiveResult(destination, subtype)
    : !storesBounds &&
      !canGrow &&
      (storage === "secondary" || (storage === "scope" && bounds === null && discriminants === null));
  cx.cleanups.useSecondaryStack();
  const finish = ([address, ...limits]: readonly Value[]): Place => {
    const own = limits.length === 0 ? null : boundsFrom(subtype, limits);
    const type = isClassWide(destination.subtype.type) ? destination.subtype.type : subtype.type;
    const result = placeAt(cx, type.base, address, { bounds: own });
    if (!isAdopted) return checkingNew(cx, result, () => copyInto(cx, result, destination, false));
    if (own !== null && bounds !== null) checkingNew(cx, result, () => checkLengths(cx, bounds, own));
    if (discriminants !== null) {
      checkingNew(cx, result, () =>
        checkSatisfies(cx, { ...result, subtype: destination.subtype.type.base }, destination),
      );
    }
    if (storesBounds) storeBounds(cx, subtype.type, address, bounds ?? own ?? []);
    if (typeof storage === "object") return storage;
    return placeAt(cx, destination.subtype, address, { bounds: bounds ?? own, discriminants, constrainedBy });
  };
  return { storage: !takesStorage ? null : isAdopted ? allocatorFor(cx, destination) : cx.b.i32(0), finish };
}
