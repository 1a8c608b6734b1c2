// Array aggregates, built in place (RM 4.3.3). First the choices are evaluated, which gives the bounds; then the
// components, in the order of their indices.

import { constantOf, int32Of, type Value } from "../../../ir/index.ts";
import type {
  ArrayAggregate,
  ArrayAssociation,
  Choice,
  Expression,
  ObjectEntity,
  StringLiteral,
  Subtype,
} from "../../semantics/model/index.ts";
import { valuesOfChoice } from "../../semantics/static/index.ts";
import { bindValue, checkDefaultInvariants, convertValue, elaborateSubtype, lowerInto, lowerValue } from "../api.ts";
import {
  arrayViewOf,
  baseRange,
  checkCompatible,
  compareValues,
  type Destination,
  type FunctionContext,
  intoPlace,
  irTypeOf,
  isSigned,
  lengthOf,
  type Place,
  type Range,
  rangeOf,
  reserve,
  store,
  UNCONSTRAINED,
} from "../core/index.ts";
import { elementAt, offsetIn, positionOf, repeatScoped } from "./components.ts";
import { buildElements } from "./controlled.ts";
import { aggregateByte, fillWithByte } from "./fills.ts";
import { initializeElement } from "./initialization.ts";

/** What a run of components gets: an expression, a character of a literal, their default, or a subaggregate. */
type Content = Expression | number | null | Plan;

interface Run {
  readonly start: Value;
  readonly count: Value;
  readonly content: Content;
  readonly parameter: ObjectEntity | null;
}

/** An aggregate or subaggregate whose choices have been evaluated. */
interface Plan {
  readonly kind: "plan";
  readonly range: Range;
  readonly runs: readonly Run[];
}

/** The bounds of `count` components by position (RM 4.3.3(26), 4.2(11)). */
export function positionalRange(cx: FunctionContext, index: Subtype, applicable: Range | null, count: number): Range {
  const { b } = cx;
  const { type } = index;
  const limits = rangeOf(cx, index);
  const { low } = applicable ?? limits;
  if (count === 0) {
    cx.check("range", compareValues(cx, type, ">", low, b.constant(irTypeOf(type), baseRange(type).low)));
  } else {
    cx.check("range", compareValues(cx, type, "<=", low, limits.high));
    if (count > 1) cx.check("range", b.compare("uge", b.sub(limits.high, low), count - 1));
  }
  return { type, low, high: b.add(low, count - 1) };
}

/** The ranges that a choice covers, evaluated. */
export function rangesOfChoice(cx: FunctionContext, choice: Choice, { type }: Subtype): Range[] {
  if (choice.kind === "others") return [];
  const constant = (value: bigint): Value => cx.b.constant(irTypeOf(type), value);
  const values = valuesOfChoice(choice);
  if (values !== null && values.length > 0) {
    return values.map(({ low, high }) => ({ type, low: constant(low), high: constant(high) }));
  }
  if (choice.kind === "value") {
    const value = lowerValue(cx, choice.value);
    return [{ type, low: value, high: value }];
  }
  elaborateSubtype(cx, choice.subtype);
  return [{ ...rangeOf(cx, choice.subtype), type }];
}

function isOthers({ choices }: ArrayAssociation): boolean {
  return choices.some((choice) => choice.kind === "others");
}

function staticLow({ type, low }: Range): bigint {
  const value = constantOf(low) ?? 0n;
  return isSigned(type) ? value : BigInt.asUintN(low.type === "i64" ? 64 : 32, value);
}

class Planner {
  /** Of each dimension, once a subaggregate has given it. */
  readonly bounds: Range[] = [];
  private readonly cx: FunctionContext;
  private readonly indices: readonly Subtype[];
  private readonly applicable: readonly Range[] | null;

  constructor(cx: FunctionContext, indices: readonly Subtype[], applicable: readonly Range[] | null) {
    this.cx = cx;
    this.indices = indices;
    this.applicable = applicable;
  }

  plan(aggregate: ArrayAggregate | StringLiteral, dimension: number): Plan {
    const { cx } = this;
    const plan =
      aggregate.kind === "array-aggregate" && aggregate.positional.length === 0 && aggregate.named.length > 0
        ? this.planNamed(aggregate.named, dimension)
        : this.planPositional(aggregate, dimension);
    this.bounds[dimension] ??= plan.range;
    for (const end of ["low", "high"] as const) {
      const [one, other] = [this.bounds[dimension][end], plan.range[end]];
      if (one !== other) cx.check("index", cx.b.compare("eq", one, other));
    }
    return plan;
  }

  private contentOf(value: Expression | null, dimension: number): Content {
    if (dimension === this.indices.length - 1) return value;
    if (value?.kind === "array-aggregate" || value?.kind === "string") return this.plan(value, dimension + 1);
    if (value?.kind === "parenthesized") return this.contentOf(value.operand, dimension);
    return this.planNamed(
      [{ choices: [{ kind: "others", span: this.cx.span }], parameter: null, value }],
      dimension + 1,
    );
  }

  private applicableRange(dimension: number): Range {
    return this.applicable?.[dimension] ?? this.cx.unsupported("`others` where no index constraint applies");
  }

  private planPositional(aggregate: ArrayAggregate | StringLiteral, dimension: number): Plan {
    const { cx } = this;
    const { b } = cx;
    const isLiteral = aggregate.kind === "string";
    const contents = isLiteral
      ? aggregate.positions
      : aggregate.positional.map((each) => this.contentOf(each, dimension));
    const runs: Run[] = contents.map((content, at) => ({
      start: b.i32(at),
      count: b.i32(1),
      content,
      parameter: null,
    }));
    const others = isLiteral ? undefined : aggregate.named.at(-1);
    if (others === undefined) {
      const range = positionalRange(cx, this.indices[dimension], this.applicable?.[dimension] ?? null, runs.length);
      return { kind: "plan", range, runs };
    }
    const range = this.applicableRange(dimension);
    const [start, length] = [b.i32(runs.length), lengthOf(cx, range)];
    cx.check("length", b.compare("ge", length, start));
    const content = this.contentOf(others.value, dimension);
    runs.push({ start, count: b.sub(length, start), content, parameter: others.parameter });
    return { kind: "plan", range, runs };
  }

  private planNamed(named: readonly ArrayAssociation[], dimension: number): Plan {
    const { cx } = this;
    const { b } = cx;
    const index = this.indices[dimension];
    const others = named.find(isOthers);
    const pieces = named
      .filter((association) => association !== others)
      .flatMap(({ choices, parameter, value }) => {
        const ranges = choices.flatMap((choice) => rangesOfChoice(cx, choice, index));
        const content = this.contentOf(value, dimension);
        return ranges.map((range) => ({ range, content, parameter }));
      })
      .sort((left, right) => Number(staticLow(left.range) - staticLow(right.range)));
    const range =
      others === undefined
        ? { type: index.type, low: pieces[0].range.low, high: pieces[pieces.length - 1].range.high }
        : this.applicableRange(dimension);
    if (others === undefined) checkCompatible(cx, "range", range, rangeOf(cx, index));
    const otherwise = others && { content: this.contentOf(others.value, dimension), parameter: others.parameter };
    const runs: Run[] = [];
    let next = b.i32(0);
    for (const piece of pieces) {
      if (otherwise) checkCompatible(cx, "index", piece.range, range);
      const [start, count] = [offsetIn(cx, range, piece.range.low), lengthOf(cx, piece.range)];
      if (otherwise) runs.push({ start: next, count: b.sub(start, next), ...otherwise });
      runs.push({ start, count, content: piece.content, parameter: piece.parameter });
      next = b.add(start, count);
    }
    if (otherwise) runs.push({ start: next, count: b.sub(lengthOf(cx, range), next), ...otherwise });
    this.bounds[dimension] ??= range;
    return { kind: "plan", range, runs };
  }
}

function buildElement(cx: FunctionContext, array: Place, position: Value, content: Exclude<Content, Plan>): void {
  const element = elementAt(cx, array, position);
  if (content === null) {
    initializeElement(cx, array, element);
    checkDefaultInvariants(cx, element);
  } else if (typeof content !== "number") lowerInto(cx, content, intoPlace(element));
  else store(cx, element, convertValue(cx, cx.b.i32(content), element.subtype.type.base, element));
}

function buildRuns(cx: FunctionContext, array: Place, plan: Plan, outer: Value[], finished: (at: Value) => void): void {
  const { b } = cx;
  const { type, low } = plan.range;
  for (const { start, count, content, parameter } of plan.runs) {
    if (int32Of(count) === 0) continue;
    repeatScoped(cx, count, (index) => {
      const offsets = [...outer, b.add(start, index)];
      if (parameter !== null) bindValue(cx, parameter, b.add(low, b.resize(b.add(start, index), irTypeOf(type), true)));
      if (typeof content === "object" && content?.kind === "plan") {
        buildRuns(cx, array, content, offsets, finished);
        return;
      }
      const position = positionOf(cx, array, offsets);
      buildElement(cx, array, position, content);
      finished(position);
    });
  }
}

export function buildArrayAggregate(
  cx: FunctionContext,
  aggregate: ArrayAggregate | StringLiteral,
  destination: Destination,
): Place {
  const { type } = aggregate.subtype;
  const planner = new Planner(cx, arrayViewOf(type).indices, destination.bounds);
  const plan = planner.plan(aggregate, 0);
  const array = reserve(cx, destination, { ...UNCONSTRAINED, type, bounds: planner.bounds, size: null });
  if (aggregate.kind === "string" || !fillWithByte(cx, array, aggregateByte(cx.lowering, aggregate))) {
    buildElements(cx, array, (finished) => buildRuns(cx, array, plan, [], finished));
  }
  return array;
}
