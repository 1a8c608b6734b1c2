// Concatenation (RM 4.5.3). A chain of "&" is built at once, with no intermediate arrays.

import type { Value } from "../../../ir/index.ts";
import { constraintOf, type Expression, type Operation, rootOf } from "../../semantics/model/index.ts";
import { lowerInto, lowerPlace, lowerValueAs } from "../api.ts";
import {
  arrayViewOf,
  boundsOf,
  compareValues,
  type Destination,
  type FunctionContext,
  intoPlace,
  irTypeOf,
  isByValue,
  isPlace,
  lengthOf,
  type Place,
  type Range,
  rangeOf,
  reserve,
  store,
  UNCONSTRAINED,
} from "../core/index.ts";
import { elementAt, sliceAt } from "./components.ts";
import { adjustNew, buildElements } from "./controlled.ts";
import { transfer } from "./transfers.ts";

interface Operand {
  readonly expression: Expression;
  readonly isComponent: boolean;
}

function flatten({ operands, isComponent, subtype }: Operation): Operand[] {
  return operands.flatMap((expression, at) => {
    let inner = expression;
    while (inner.kind === "parenthesized") inner = inner.operand;
    const isChain = inner.kind === "operation" && inner.operator === "&" && inner.subtype.type === subtype.type;
    if (isChain && inner.kind === "operation" && !isComponent[at]) return flatten(inner);
    return [{ expression, isComponent: isComponent[at] }];
  });
}

interface Piece {
  /** An array or an elementary component; a composite component is built in place later. */
  readonly source: Place | Value | null;
  readonly expression: Expression;
  readonly range: Range;
  readonly length: Value;
}

/** RM 4.5.3(5-8). The last operand is the result if all before it are null. */
function resultRange(cx: FunctionContext, operation: Operation, pieces: readonly Piece[], total: Value): Range {
  const { b } = cx;
  const { type } = operation.subtype;
  const limits = rangeOf(cx, arrayViewOf(type).indices[0]);
  const last = pieces[pieces.length - 1];
  const isFromFirst = constraintOf(rootOf(type).first) !== null;
  const low = pieces
    .slice(0, -1)
    .reduceRight(
      (later, { length, range }) => b.select(b.compare("ne", length, 0), isFromFirst ? limits.low : range.low, later),
      last.range.low,
    );
  const span = b.resize(b.sub(total, 1), irTypeOf(limits.type), true);
  const isNull = b.compare("eq", total, 0);
  const fits = b.and(
    compareValues(cx, limits.type, "<=", low, limits.high),
    b.compare("ule", span, b.sub(limits.high, low)),
  );
  cx.check("range", b.or(isNull, fits));
  return { type: limits.type, low, high: b.select(isNull, last.range.high, b.add(low, span)) };
}

export function buildConcatenation(cx: FunctionContext, operation: Operation, destination: Destination): Place {
  const { b } = cx;
  const { type } = operation.subtype;
  const { component, indices } = arrayViewOf(type);
  const pieces = flatten(operation).map(({ expression, isComponent }): Piece => {
    if (isComponent) {
      const source = isByValue(component.type) ? lowerValueAs(cx, expression, component) : null;
      const { low } = rangeOf(cx, indices[0]);
      return { source, expression, range: { type: indices[0].type, low, high: low }, length: b.i32(1) };
    }
    const source = lowerPlace(cx, expression);
    const [range] = boundsOf(source);
    return { source, expression, range, length: lengthOf(cx, range) };
  });
  cx.span = operation.span;
  const total = pieces.reduce((sum, { length }) => b.add(sum, length), b.i32(0));
  const bounds = [resultRange(cx, operation, pieces, total)];
  const result = reserve(cx, destination, { ...UNCONSTRAINED, type, bounds, size: null });
  buildElements(cx, result, (finished) => {
    let position = b.i32(0);
    for (const { source, expression, range, length } of pieces) {
      if (source === null) lowerInto(cx, expression, intoPlace(elementAt(cx, result, position)));
      else if (!isPlace(source)) store(cx, elementAt(cx, result, position), source);
      else {
        const slice = sliceAt(cx, result, position, range);
        transfer(cx, slice, source);
        adjustNew(cx, slice);
      }
      position = b.add(position, length);
      finished(b.sub(position, 1));
    }
  });
  return result;
}
