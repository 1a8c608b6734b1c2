// Assertions (RM 11.4.2) and subtype predicates (RM 3.2.4).

import { basename } from "node:path";
import type { Value } from "../../../ir/index.ts";
import {
  type Assertion,
  aspectAssertions,
  type HasAspects,
  predicatesOf,
  type Subtype,
  type Type,
} from "../../semantics/model/index.ts";
import { type FunctionContext, isByValue, isPlace, load, type Place, type ProgramContext } from "../core/index.ts";
import { andThen } from "../expressions/choices.ts";
import { lowerCondition, lowerValue } from "../expressions/values.ts";
import { raiseAssertion } from "../statements/exceptions.ts";

export function isEnabled(lowering: ProgramContext, { policy }: Assertion): boolean {
  return policy === "check" || (policy === "default" && lowering.options.assertions);
}

export function enabledAssertions(lowering: ProgramContext, owner: HasAspects, name: string): Assertion[] {
  return owner.aspects.size === 0 ? [] : aspectAssertions(owner, name).filter((each) => isEnabled(lowering, each));
}

export function failUnless(cx: FunctionContext, holds: Value, { condition, message }: Assertion, what: string): void {
  const { file, start } = condition.span;
  const place = `${basename(file.path)}:${file.lineOf(start)}`;
  const text = what === "assertion" ? place : `failed ${what} from ${place}`;
  cx.b.ifThen(cx.b.not(holds), () => raiseAssertion(cx, message ?? text));
}

export function checkAssertion(cx: FunctionContext, assertion: Assertion, what: string): void {
  if (!isEnabled(cx.lowering, assertion)) return;
  const { span } = cx;
  const holds = lowerCondition(cx, assertion.condition);
  cx.span = span;
  failUnless(cx, holds, assertion, what);
}

/** Lowers something in which an object is the current instance of a type that it is of, or descends from. */
export function asInstanceOf<T>(cx: FunctionContext, item: Place | Value, type: Type, build: () => T): T {
  if (!isPlace(item)) return cx.withInstance(item, build);
  if (isByValue(type)) return cx.withInstance(load(cx, item), build);
  const isSame = item.subtype.type === type;
  return cx.withInstance(
    isSame ? item : { ...item, subtype: type.base, discriminants: null, constrainedBy: null },
    build,
  );
}

/** The predicates whose code is being generated. */
function openPredicates(): Set<Assertion["condition"]> {
  return new Set();
}

export function isInPredicate(cx: FunctionContext): boolean {
  return cx.state(openPredicates).size > 0;
}

/** A predicate's code stands wherever it is tested, so one that leads to itself would have no end. */
function withinPredicate<T>(cx: FunctionContext, { condition }: Assertion, build: () => T): T {
  const open = cx.state(openPredicates);
  if (open.has(condition)) cx.unsupported("a predicate that tests itself other than through a function");
  open.add(condition);
  const result = build();
  open.delete(condition);
  return result;
}

export function checkPredicates(cx: FunctionContext, target: Subtype, item: Place | Value): void {
  for (const { subtype, assertion } of predicatesOf(target)) {
    if (!isEnabled(cx.lowering, assertion)) continue;
    const check = (): void => checkAssertion(cx, assertion, "predicate");
    withinPredicate(cx, assertion, () => asInstanceOf(cx, item, subtype.type, check));
  }
}

/** For a membership test, 'Valid and a loop, which do not depend on the assertion policy. */
export function satisfiesPredicates(cx: FunctionContext, target: Subtype, item: Place | Value): Value {
  return predicatesOf(target).reduce((holds, { subtype, assertion }) => {
    const test = (): Value => asInstanceOf(cx, item, subtype.type, () => lowerValue(cx, assertion.condition));
    return andThen(cx, holds, () => withinPredicate(cx, assertion, test));
  }, cx.b.i32(1));
}
