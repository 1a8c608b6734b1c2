// Loops (RM 5.5) and iteration over ranges, arrays and containers (RM 5.5.2).

import type { Value } from "../../../ir/index.ts";
import {
  constraintOf,
  forEachExpression,
  forEachStatement,
  type Iteration,
  type LoopStatement,
  type ObjectEntity,
  predicatesOf,
  type Statement,
  sequencesOf,
  standard,
  type Type,
} from "../../semantics/model/index.ts";
import { staticValuesOf, type ValueSet } from "../../semantics/static/index.ts";
import {
  boundsOf,
  checkCompatible,
  compareValues,
  type FunctionContext,
  intoPlace,
  irTypeOf,
  isByValue,
  isSigned,
  type Range,
  rangeOf,
  scalarConstant,
} from "../core/index.ts";
import { bindPlace, bindValue, nameOf, placeOfObject } from "../declarations/bindings.ts";
import { elaborateSubtype } from "../declarations/constraints.ts";
import { lowerDeclarations } from "../declarations/declarations.ts";
import { conventionName } from "../declarations/linkage.ts";
import { withRenamedLevel } from "../expressions/accessibility.ts";
import { lowerInto } from "../expressions/composites.ts";
import { branchOn } from "../expressions/conditionals.ts";
import { intervalOf, intervalOfSubtype, isWithin } from "../expressions/intervals.ts";
import { lowerPlace, validParameters } from "../expressions/names.ts";
import { lowerCondition } from "../expressions/values.ts";
import { elementPlace, lowerAssignment } from "../objects/index.ts";
import { isEnabled, satisfiesPredicates } from "../subprograms/assertions.ts";
import { attributesIn, remember } from "../subprograms/contracts.ts";
import { lowerStatements, targets } from "./statements.ts";

export function lowerLoop(cx: FunctionContext, { label, condition, iteration, statements }: LoopStatement): void {
  const { b } = cx;
  const done = b.newBlock();
  cx.state(targets).set(label, { block: done, depth: cx.cleanups.depth });
  cx.cleanups.scoped(() => {
    rememberEntryValues(cx, statements, 0);
    if (iteration !== null) {
      if (iteration.kind === "range" && iteration.filter === null && indexesVariable(iteration.parameter, statements))
        cx.lowering.state(validParameters).add(iteration.parameter);
      iterate(cx, iteration, () => lowerStatements(cx, statements));
      return;
    }
    const [head, body, exit] = [b.newBlock(), b.newBlock(), b.newBlock()];
    b.continueAt(head);
    if (condition === null) b.jump(body);
    else branchOn(cx, condition, body, exit);
    b.switchTo(body);
    lowerStatements(cx, statements);
    b.jump(head);
    b.switchTo(exit);
  });
  b.continueAt(done);
}

/** Takes the values of the 'Loop_Entry attributes that are about a loop. `depth` counts the loops within it. */
function rememberEntryValues(cx: FunctionContext, statements: readonly Statement[], depth: number): void {
  for (const statement of statements) {
    if (statement.kind === "assert" && isEnabled(cx.lowering, statement.assertion)) {
      for (const attribute of attributesIn(statement.assertion.condition, "loop_entry")) {
        if (attribute.dimension === depth) remember(cx, attribute);
      }
    }
    const inner = statement.kind === "loop" ? depth + 1 : depth;
    for (const sequence of sequencesOf(statement)) rememberEntryValues(cx, sequence, inner);
  }
}

/** Whether the parameter is an index in the target of an assignment, or in a procedure's actual. */
function indexesVariable(parameter: ObjectEntity, statements: readonly Statement[]): boolean {
  let isFound = false;
  forEachStatement([statements], (statement) => {
    if (statement.kind !== "assignment" && statement.kind !== "call") return;
    forEachExpression(statement.kind === "call" ? statement.call : statement.target, (part) => {
      isFound ||=
        part.kind === "indexed" && part.indices.some((index) => index.kind === "object" && index.entity === parameter);
    });
  });
  return isFound;
}

/** One check of bounds that may be invalid spares one for each component that is written. */
function validateBounds(cx: FunctionContext, parameter: ObjectEntity, range: Range): void {
  const known = intervalOf(nameOf(parameter, cx));
  const checked = intervalOfSubtype(parameter.subtype);
  if (constraintOf(parameter.subtype)?.kind !== "range" || isWithin(checked, known)) return;
  const type = irTypeOf(range.type);
  const low = known.low > checked.low ? cx.b.constant(type, known.low) : range.low;
  const high = known.high < checked.high ? cx.b.constant(type, known.high) : range.high;
  checkCompatible(cx, "index", range, { type: range.type, low, high });
}

/** Runs the body for each value of a range. The last value is tested for before the step, which cannot overflow. */
function forEachValue(cx: FunctionContext, range: Range, isReverse: boolean, body: (value: Value) => void): void {
  const { b, span } = cx;
  const { type, low, high } = range;
  const [first, last] = isReverse ? [high, low] : [low, high];
  const [loop, step, exit] = [b.newBlock([irTypeOf(type)]), b.newBlock(), b.newBlock()];
  const [value] = loop.parameters;
  b.branch(compareValues(cx, type, "<=", low, high), loop, exit, [first]);
  b.switchTo(loop);
  b.assumeRange(value, low, high, isSigned(type));
  body(value);
  cx.span = span;
  b.branch(b.compare("ne", value, last), step, exit);
  b.switchTo(step);
  const by = isReverse ? -1 : 1;
  b.jump(loop, [isSigned(type) ? b.exact("add", value, by) : b.add(value, by)]);
  b.switchTo(exit);
}

/** Lowers the body once, to be run for each value of the loop parameter. */
export function iterate(cx: FunctionContext, iteration: Iteration, statements: () => void): void {
  const { filter } = iteration;
  const body = filter === null ? statements : () => cx.b.ifThen(lowerCondition(cx, filter), statements);
  cx.cleanups.scoped(() => {
    if (iteration.kind === "range") iterateOverRange(cx, iteration, body);
    else if (iteration.kind === "array") iterateOverArray(cx, iteration, body);
    else iterateOverContainer(cx, iteration, body);
  });
}

function iterateOverRange(
  cx: FunctionContext,
  { parameter, range, isReverse }: Iteration & { kind: "range" },
  body: () => void,
): void {
  cx.cleanups.scoped(() => elaborateSubtype(cx, range));
  const pieces = predicatesOf(range).length === 0 ? null : staticValuesOf(range);
  if (pieces !== null) {
    forEachPiece(cx, range.type, pieces, isReverse, (value) => {
      bindValue(cx, parameter, value);
      body();
    });
    return;
  }
  const bounds = rangeOf(cx, range);
  if (cx.lowering.state(validParameters).has(parameter)) validateBounds(cx, parameter, bounds);
  forEachValue(cx, bounds, isReverse, (value) => {
    bindValue(cx, parameter, value);
    if (predicatesOf(range).length === 0) body();
    else cx.b.ifThen(satisfiesPredicates(cx, range, value), body);
  });
}

/** The values of a static predicate, without visiting the gaps between them. */
function forEachPiece(
  cx: FunctionContext,
  type: Type,
  pieces: ValueSet,
  isReverse: boolean,
  body: (value: Value) => void,
): void {
  const { b } = cx;
  const numbers = { type: standard.integer, low: b.i32(0), high: b.i32(pieces.length - 1) };
  forEachValue(cx, numbers, isReverse, (number) => {
    const bound = (which: "low" | "high"): Value =>
      pieces.reduce(
        (other, piece, at) =>
          b.select(b.compare("eq", number, b.i32(at)), scalarConstant(cx, type, piece[which]), other),
        scalarConstant(cx, type, pieces[0]?.[which] ?? 0n),
      );
    forEachValue(cx, { type, low: bound("low"), high: bound("high") }, isReverse, body);
  });
}

/** The last dimension varies fastest, unless the convention is Fortran (RM 5.5.2(11)). */
function iterateOverArray(
  cx: FunctionContext,
  { parameter, array, isReverse }: Iteration & { kind: "array" },
  body: () => void,
): void {
  const place = withRenamedLevel(cx, parameter, array, () => lowerPlace(cx, array, null, "write"));
  const bounds = boundsOf(place);
  const order = bounds.map((_, at) => at);
  if (conventionName(array.subtype.type) === "fortran") order.reverse();
  const indices: Value[] = [];
  const nest = (depth: number): void => {
    if (depth === bounds.length) {
      bindPlace(cx, parameter, elementPlace(cx, place, indices));
      body();
      return;
    }
    forEachValue(cx, bounds[order[depth]], isReverse, (index) => {
      indices[order[depth]] = index;
      nest(depth + 1);
    });
  };
  nest(0);
}

function iterateOverContainer(
  cx: FunctionContext,
  iteration: Iteration & { kind: "iterator" },
  body: () => void,
): void {
  const { b, cleanups, span } = cx;
  const [head, each, exit] = [b.newBlock(), b.newBlock(), b.newBlock()];
  lowerDeclarations(cx, iteration.setup);
  b.continueAt(head);
  branchOn(cx, iteration.hasElement, each, exit);
  b.switchTo(each);
  cleanups.scoped(() => {
    lowerDeclarations(cx, iteration.each);
    body();
  });
  cx.span = span;
  cleanups.scoped(() => {
    const cursor = placeOfObject(cx, iteration.cursor);
    if (isByValue(cursor.subtype.type)) lowerInto(cx, iteration.next, intoPlace(cursor));
    else lowerAssignment(cx, cursor, iteration.next);
  });
  b.jump(head);
  b.switchTo(exit);
}
