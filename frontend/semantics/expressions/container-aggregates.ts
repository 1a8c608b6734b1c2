// Ada 2022's container aggregates: an empty container, and a call that adds each element.

import { NOT_SUPPORTED, rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { ContainerOperations } from "../aspects/aggregate.ts";
import {
  type AccumulationStep,
  type Expression,
  type Iteration,
  isDefinite,
  literal,
  type ObjectEntity,
  type SubprogramEntity,
  type Subtype,
} from "../model/index.ts";
import { staticValuesOf } from "../static/index.ts";
import { applyCallee } from "./callees.ts";
import { withinExpression } from "./conditionals.ts";
import { describeType } from "./describe.ts";
import { hiddenObject, loopParameterOf, resolveIteration } from "./iteration.ts";
import { known, nodeFor, type Resolution } from "./meanings.ts";
import { objectName } from "./names.ts";
import { isDiscreteRange } from "./ranges.ts";
import { resolve } from "./resolve.ts";

const NEEDS_KEY = rule("E04371", "", "each element of an aggregate of {0} needs a key");
const NEEDS_ELEMENT = rule("E04372", "", "a container aggregate has neither `others` nor `<>`");

/** A call of the procedure that adds, whose other parameters have their defaults. */
function addition(
  context: Resolution,
  add: SubprogramEntity,
  container: ObjectEntity,
  items: readonly syntax.Expression[],
  span: Span,
): Expression {
  const actuals = add.profile.parameters.map((parameter, at) => {
    if (at === 0) return objectName(container, span);
    return at <= items.length ? resolve(context, items[at - 1], parameter.subtype) : (parameter.initial as Expression);
  });
  return applyCallee({ kind: "subprogram", subprogram: add, index: null }, actuals, span);
}

function stepsOf(
  context: Resolution,
  { add, isNamed }: ContainerOperations,
  container: ObjectEntity,
  { choices, iterator, value, span }: syntax.Association,
): AccumulationStep[] {
  const key = add.profile.parameters[1].subtype;
  if (!isExpression(value) || choices.some(({ kind }) => kind === "others")) {
    context.report(NEEDS_ELEMENT, span);
    return [];
  }
  const repeated = (inner: Resolution, iteration: Iteration): AccumulationStep => {
    const parameter = nodeFor(inner, known(objectName(loopParameterOf(iteration), span)), span);
    return { iteration, action: addition(inner, add, container, isNamed ? [parameter, value] : [value], span) };
  };
  if (iterator !== null && choices.length === 1) {
    const inner = withinExpression(context);
    return [repeated(inner, resolveIteration(inner, iterator, isNamed ? key : null))];
  }
  if (iterator !== null || (choices.length > 0 && !isNamed)) {
    context.report(NOT_SUPPORTED, span, { args: ["an indexed container aggregate"] });
    return [];
  }
  if (!isNamed) return [{ iteration: null, action: addition(context, add, container, [value], span) }];
  if (choices.length === 0) context.report(NEEDS_KEY, span, { args: [describeType(container.subtype.type)] });
  return (choices as readonly syntax.DiscreteRange[]).map((choice) => {
    if (isExpression(choice) && !isDiscreteRange(context, choice)) {
      return { iteration: null, action: addition(context, add, container, [choice, value], span) };
    }
    const inner = withinExpression(context);
    const name = { kind: "identifier", span, name: "", spelling: "" } as const;
    const scheme = { span, name, subtype: null, isReverse: false, domain: choice, filter: null };
    return repeated(inner, resolveIteration(inner, { kind: "for-in", ...scheme }, key));
  });
}

/** Null if it is not known without evaluating anything. */
function elementCount(steps: readonly AccumulationStep[]): bigint | null {
  let count = 0n;
  for (const { iteration } of steps) {
    const values = iteration?.kind === "range" && iteration.filter === null ? staticValuesOf(iteration.range) : null;
    if (iteration !== null && values === null) return null;
    count += values?.reduce((sum, { low, high }) => sum + high - low + 1n, 0n) ?? 1n;
  }
  return count;
}

/** A function is told the number of elements, which is the capacity of a bounded container. */
function emptyContainer(
  context: Resolution,
  { empty }: ContainerOperations,
  target: Subtype,
  count: bigint | null,
  span: Span,
): Expression {
  if (empty.kind === "object") return objectName(empty, span);
  const actuals = empty.profile.parameters.map(({ subtype, initial }) => {
    if (count !== null || initial !== null)
      return count === null ? (initial as Expression) : literal(subtype.type.base, count, span);
    if (!isDefinite(null, target.type.first)) {
      context.report(NOT_SUPPORTED, span, { args: ["an aggregate of a bounded container whose length is not static"] });
    }
    return literal(subtype.type.base, 0n, span);
  });
  return applyCallee({ kind: "subprogram", subprogram: empty, index: null }, actuals, span);
}

export function buildContainerAggregate(
  context: Resolution,
  { associations, span }: syntax.Aggregate,
  target: Subtype,
  operations: ContainerOperations,
): Expression {
  const subtype = target.type.base;
  const inner = withinExpression(context);
  const object = hiddenObject(inner, subtype, span);
  const steps = associations.flatMap((association) => stepsOf(inner, operations, object, association));
  const initial = emptyContainer(context, operations, target, elementCount(steps), span);
  return { kind: "accumulation", span, subtype, object, initial, steps };
}
