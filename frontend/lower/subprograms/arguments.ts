// Parameter associations (RM 6.4.1): evaluating an actual, passing it, and copying it back.

import type { Value } from "../../../ir/index.ts";
import { alignmentOf, isByReference } from "../../layout/index.ts";
import { isVariable as isVariableName, rootOfName } from "../../semantics/expressions/objects.ts";
import {
  type Conversion,
  type Expression,
  fullView,
  inheritedAspect,
  isAccess,
  isControllingAccessParameter,
  isTagged,
  type Subtype,
} from "../../semantics/model/index.ts";
import {
  boundsOf,
  constraintsOf,
  encode,
  type FunctionContext,
  intoNew,
  irTypeOf,
  isByValue,
  load,
  type Place,
  store,
} from "../core/index.ts";
import { checkLevel, evaluateWithLevel, levelOfType } from "../expressions/accessibility.ts";
import { convertPlace, convertValue, isConstrainedPlace } from "../expressions/conversions.ts";
import { isNeverNull, lowerPlace, spill } from "../expressions/names.ts";
import { lowerValueAs } from "../expressions/values.ts";
import { assign, changeRepresentation, copyInto, sizeOf } from "../objects/index.ts";
import { checkPredicates, isInPredicate } from "./assertions.ts";
import type { Passing } from "./conventions.ts";
import { loadPieces, roomFor } from "./foreign-records.ts";
import { checkViewedInvariants } from "./invariants.ts";

export interface Argument {
  readonly values: readonly Value[];
  /** The actual, if it is composite. */
  readonly place: Place | null;
  /** Runs after a normal return, with the parameter's new value if it is copied out. */
  readonly copyBack: ((value: Value) => void) | null;
}

export function lowerArgument(cx: FunctionContext, passing: Passing, actual: Expression, isForeign: boolean): Argument {
  const { parameter, by } = passing;
  const { subtype } = parameter;
  if (!isByValue(subtype.type)) return passComposite(cx, passing, actual);
  if (parameter.isAliased)
    return { values: [lowerPlace(cx, actual, null, "write").address], place: null, copyBack: null };
  if (parameter.mode !== "in") return passVariable(cx, passing, actual, by === "reference");
  const evaluate = (): Value => lowerValueAs(cx, actual, subtype);
  const [value, ...level] =
    passing.extra === "level" ? evaluateWithLevel(cx, actual, evaluate, passing.mayBeReturned) : [evaluate()];
  if (isControllingAccessParameter(parameter) && !isNeverNull(actual)) cx.check("access", cx.b.compare("ne", value, 0));
  const values = [isForeign ? encode(cx, subtype.type, value) : value, ...level];
  return { values, place: null, copyBack: null };
}

/** The variable inside any view conversions, and those conversions from the inside out. */
function unwrapped(actual: Expression): { variable: Expression; conversions: Conversion[] } {
  const conversions: Conversion[] = [];
  let variable = actual;
  for (; variable.kind === "conversion"; variable = variable.operand) conversions.unshift(variable);
  return { variable, conversions };
}

/** An elementary parameter of mode `out` or `in out`. */
function passVariable(cx: FunctionContext, { parameter }: Passing, actual: Expression, isByAddress: boolean): Argument {
  const { variable, conversions } = unwrapped(actual);
  const place = lowerPlace(cx, variable, null, "write");
  const formal = parameter.subtype;
  const steps: Subtype[] = conversions.map(({ subtype }) => subtype);
  let initial: Value | null = null;
  if (parameter.mode === "in out") {
    const chain = [place.subtype, ...steps, formal];
    initial = chain.slice(1).reduce((value, to, at) => convertValue(cx, value, chain[at], to), load(cx, place));
  } else if (isAccess(fullView(formal.type))) {
    initial = load(cx, place);
  } else if (inheritedAspect(formal.type, "default_value") !== null) {
    const isRelated = inheritedAspect(place.subtype.type, "default_value") !== null;
    initial = isRelated
      ? convertValue(cx, load(cx, place), place.subtype.type.base, formal.type.base)
      : cx.b.constant(irTypeOf(formal.type), 0);
  }
  const { span } = cx;
  const copyBack = (result: Value): void => {
    cx.span = span;
    const chain = [formal, ...steps.slice(0, -1).reverse()];
    const value = chain.slice(1).reduce((each, to, at) => convertValue(cx, each, chain[at], to), result);
    const from = chain[chain.length - 1];
    if (from.type !== place.subtype.type && fullView(from.type).kind === "access") {
      checkLevel(cx, () => cx.b.select(value, cx.b.i32(levelOfType(from.type)), 0), place.subtype.type);
    }
    store(cx, place, convertValue(cx, value, from, place));
  };
  if (!isByAddress) return { values: initial === null ? [] : [initial], place: null, copyBack };
  if (conversions.length === 0 && !isDisplaced(place) && place.bitSize === null)
    return { values: [place.address], place: null, copyBack: null };
  const copy = spill(cx, formal, initial ?? cx.b.constant(irTypeOf(formal.type), 0));
  return { values: [copy.address], place: null, copyBack: () => copyBack(load(cx, copy)) };
}

/** Whether a callee could not use the place as an ordinary object of its subtype. */
function isDisplaced(place: Place, subtype = place.subtype.type.base): boolean {
  return place.bitOffset !== null || place.align < Math.min(alignmentOf(subtype), 4);
}

/** RM C.6(19): a volatile actual is passed by copy to a formal that is not. */
function needsCopy(place: Place, formal: Subtype): boolean {
  const { type } = place.subtype;
  if (isByReference(type)) return false;
  return (
    isDisplaced(place, formal) || place.accessBytes !== 0 || (place.isVolatile && fullView(type).kind === "record")
  );
}

/**
 * An assignment to a component checks no predicate of the whole, so the next call must (RM 3.2.4(31)). What a predicate
 * itself passes is left out, and so is a dereference, through which the predicate of a linked structure would recur.
 */
function mayHaveChangedInPart(cx: FunctionContext, actual: Expression): boolean {
  return isVariableName(null, actual) && rootOfName(actual).kind === "object" && !isInPredicate(cx);
}

function passComposite(cx: FunctionContext, { parameter, by, extra, types }: Passing, actual: Expression): Argument {
  const { b } = cx;
  const { subtype, mode } = parameter;
  const isVariable = mode !== "in";
  const { variable, conversions } =
    isVariable && !isTagged(null, subtype.type) ? unwrapped(actual) : { variable: actual, conversions: [] };
  const applicable = fullView(subtype.type).kind === "array" ? constraintsOf(cx, subtype) : null;
  const original = lowerPlace(cx, variable, applicable, isVariable ? "write" : "read");
  const viewed = conversions.reduce((place, { subtype: to }) => convertPlace(cx, place, to), original);
  const converted = convertPlace(cx, viewed, subtype);
  if (mode !== "out" && (actual.subtype !== subtype || mayHaveChangedInPart(cx, actual)))
    checkPredicates(cx, subtype, converted);
  let place = converted;
  if (needsCopy(converted, subtype)) {
    const { bounds } = converted;
    place = copyInto(cx, converted, intoNew(cx, subtype, { bounds, isConstant: !isVariable }), false);
  }
  let values = [place.address];
  if (by === "words") {
    const padded = roomFor(cx, types);
    b.copy(padded, place.address, sizeOf(cx, place));
    values = loadPieces(cx, padded, types);
  }
  if (extra === "bounds") values.push(...boundsOf(place).flatMap(({ low, high }) => [low, high]));
  if (extra === "constrained") values.push(isConstrainedPlace(cx, converted));
  if (!isVariable) return { values, place, copyBack: null };
  const isCopy = place.address !== original.address;
  const copyBack = (): void => {
    if (isCopy) {
      const back =
        original.subtype.type === place.subtype.type ? place : changeRepresentation(cx, place, original.subtype.type);
      assign(cx, original, { ...back, bounds: original.bounds });
    }
    checkPredicates(cx, variable.subtype, original);
    checkViewedInvariants(cx, actual, original);
  };
  return { values, place, copyBack };
}
