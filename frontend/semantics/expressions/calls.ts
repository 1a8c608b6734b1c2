// Calls, and the association of actual with formal parameters (RM 6.4, 6.4.1, 9.5).

import { type Note, rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { nearestSpelling } from "../../source/spelling.ts";
import type * as syntax from "../../syntax/tree.ts";
import { checkSharedParameter } from "../aspects/index.ts";
import type { Context } from "../checker.ts";
import {
  type Callee,
  type Expression,
  fullView,
  invalidExpression,
  isElementary,
  isTagged,
  type ObjectEntity,
  type SubprogramEntity,
  standard,
  viewFrom,
} from "../model/index.ts";
import { applyCallee } from "./callees.ts";
import { checkViewConversion, convertImplicitly } from "./conversions.ts";
import { describeProfile, describeType, describeValues, noteAt, quote, someNotes } from "./describe.ts";
import { checkControllingOperands, isControllingParameter } from "./dispatching.ts";
import { noteCall } from "./evaluation-order.ts";
import { accepts } from "./expected.ts";
import { mismatchHint } from "./hints.ts";
import { type Callable, isInvalid, type Resolution, type TypedValue, typed } from "./meanings.ts";
import { currentInstance } from "./names.ts";
import {
  canBeViewedAs,
  denoteSameObject,
  dependsOnMutableDiscriminant,
  isAliasedView,
  isVariable,
  whyConstant,
} from "./objects.ts";
import { choose, resolve, resolveUnconverted, valuesOf } from "./resolve.ts";

const NO_MATCH = rule("E06303", "6.4(8/2)", "no declaration of {0} fits this call");
const BAD_CALL = rule("E06304", "6.4(9)", "in this call of {0}, {1}");
const NOT_VARIABLE = rule("E06305", "6.4.1(5)", "the actual for `{0}` must be a variable, for its mode is `{1}`");
const NOT_ALIASED = rule("E06306", "6.4.1(6/3)", "the actual for the aliased parameter `{0}` must be aliased");
const ALIASED_MISMATCH = rule(
  "E06307",
  "6.4.1(6.2/3)",
  "the subtype of the actual must statically match that of `{0}`",
);
const OVERLAP = rule("E06308", "6.4.1(6.16/3)", "{0} is passed twice as a parameter that is written");
const CONSTANT_TARGET = rule(
  "E09301",
  "9.5(7.1/3)",
  "the protected object is a constant here, so `{0}` cannot be called",
);

export interface Actual {
  readonly name: syntax.DirectName | null;
  readonly value: syntax.Expression;
}

interface Mismatch {
  readonly span: Span | null;
  readonly reason: string;
  readonly hint?: string;
}

/** For each parameter its actual, or null for its default. */
function associate(
  parameters: readonly ObjectEntity[],
  actuals: readonly Actual[],
): (syntax.Expression | null)[] | (() => Mismatch) {
  const given: (syntax.Expression | null)[] = parameters.map(() => null);
  for (const [position, { name, value }] of actuals.entries()) {
    const at = name === null ? position : parameters.findIndex((parameter) => parameter.name === name.name);
    if (at >= parameters.length) return () => ({ span: value.span, reason: "there are too many actual parameters" });
    if (name !== null && at < 0) {
      return () => {
        const nearest = nearestSpelling(
          name.spelling,
          parameters.map(({ spelling }) => spelling),
        );
        const hint = nearest === null ? undefined : `did you mean \`${nearest}\`?`;
        return { span: name.span, reason: `no parameter is named \`${name.spelling}\``, hint };
      };
    }
    if (given[at] !== null)
      return () => ({ span: value.span, reason: `\`${parameters[at].spelling}\` is given twice` });
    given[at] = value;
  }
  const missing = parameters.find(({ initial }, at) => given[at] === null && initial === null);
  return missing === undefined
    ? given
    : () => ({ span: null, reason: `\`${missing.spelling}\` has no actual parameter` });
}

/** RM 6.4(8). */
function isCandidate({ entity }: Callable): boolean {
  return entity === null || !entity.isAbstract || entity.controllingType !== null || entity.origin.kind === "formal";
}

export function canCallWithoutActuals(callable: Callable): boolean {
  return (
    callable.family === null &&
    isCandidate(callable) &&
    callable.profile.parameters.every(({ initial }) => initial !== null)
  );
}

export function callWithoutActuals(context: Resolution, callable: Callable, span: Span): TypedValue {
  return callValue(
    context,
    callable,
    callable.profile.parameters.map(() => null),
    span,
  );
}

/** The call; or of an entry family, the entry. */
export function callMeanings(
  context: Resolution,
  callable: Callable,
  actuals: readonly Actual[],
  span: Span,
): (TypedValue | Callable)[] {
  const { family, profile } = callable;
  if (family !== null) {
    if (actuals.length !== 1 || actuals[0].name !== null || !accepts(context, actuals[0].value, family)) return [];
    const build = (): Callee => ({ ...callable.build(), index: resolve(context, actuals[0].value, family) }) as Callee;
    return [{ ...callable, family: null, build }];
  }
  if (actuals.length > profile.parameters.length || !isCandidate(callable)) return [];
  const given = associate(profile.parameters, actuals);
  if (!Array.isArray(given)) return [];
  const fits = given.every((node, at) => node === null || accepts(context, node, profile.parameters[at].subtype));
  return fits ? [callValue(context, callable, given, span)] : [];
}

function callValue(
  context: Resolution,
  callable: Callable,
  given: readonly (syntax.Expression | null)[],
  span: Span,
): TypedValue {
  const { entity, profile } = callable;
  const build = (): Expression => {
    const callee = callable.build();
    const actuals = profile.parameters.map((parameter, at) => {
      const node = given[at];
      if (node === null) return parameter.initial ?? invalidExpression(span);
      const actual = resolveUnconverted(context, node, parameter.subtype, parameter.mode !== "in");
      return passActual(context, entity, parameter, actual);
    });
    checkNoOverlap(context, profile.parameters, actuals);
    noteCall(context, profile);
    checkTargetObject(context, callee, span);
    const call = applyCallee(callee, actuals, span);
    if (call.kind === "call") checkControllingOperands(context, call);
    return call;
  };
  return typed((profile.result ?? standard.void).type, build, entity);
}

/** Checks an actual parameter, and converts it to the type of the formal one. */
export function passActual(
  context: Context,
  subprogram: SubprogramEntity | null,
  parameter: ObjectEntity,
  actual: Expression,
): Expression {
  if (isInvalid(actual)) return actual;
  if (parameter.mode !== "in") checkWritableActual(context, parameter, actual);
  if (parameter.isAliased && !isTagged(context.place, parameter.subtype.type))
    checkAliasedActual(context, parameter, actual);
  checkSharedParameter(context, actual, parameter);
  const isControlling = subprogram !== null && isControllingParameter(subprogram, parameter);
  return convertImplicitly(context, actual, parameter.subtype, isControlling);
}

export function checkWritableActual(
  context: Context,
  parameter: Pick<ObjectEntity, "spelling" | "mode">,
  actual: Expression,
): void {
  let variable = actual;
  for (; variable.kind === "conversion"; variable = variable.operand)
    checkViewConversion(context, variable, parameter.mode);
  if (isVariable(context.place, variable)) return;
  context.report(NOT_VARIABLE, actual.span, {
    args: [parameter.spelling, parameter.mode],
    notes: whyConstant(variable),
  });
}

function checkAliasedActual(context: Context, parameter: ObjectEntity, actual: Expression): void {
  const { place, report } = context;
  const args = [parameter.spelling];
  if (!isAliasedView(place, actual)) report(NOT_ALIASED, actual.span, { args });
  else if (dependsOnMutableDiscriminant(place, actual))
    report(NOT_ALIASED, actual.span, { args, hint: "it must be one that could be renamed" });
  else if (!canBeViewedAs(place, actual.subtype, parameter.subtype)) report(ALIASED_MISMATCH, actual.span, { args });
}

function checkNoOverlap(context: Context, parameters: readonly ObjectEntity[], actuals: readonly Expression[]): void {
  const isWritten = ({ mode, subtype }: ObjectEntity): boolean =>
    mode !== "in" && isElementary(viewFrom(context.place, subtype.type));
  const written = actuals.filter((_, at) => isWritten(parameters[at]));
  const again = written.find((actual, at) => written.slice(0, at).some((other) => denoteSameObject(actual, other)));
  if (again !== undefined) context.report(OVERLAP, again.span, { args: [quote(again.span)] });
}

/** A protected procedure or entry needs a variable for its target object. */
export function checkTargetObject(context: Context, callee: Callee, span: Span): void {
  if (callee.kind !== "member" && callee.kind !== "subprogram") return;
  const { unitType, form, spelling } = callee.subprogram;
  if (unitType === null || form === "function" || fullView(unitType).kind !== "protected") return;
  const target = callee.kind === "member" ? callee.target : currentInstance(unitType.first, span);
  if (!isInvalid(target) && !isVariable(context.place, target))
    context.report(CONSTANT_TARGET, span, { args: [spelling] });
}

function mismatchOf(context: Resolution, callable: Callable, actuals: readonly Actual[]): Mismatch {
  if (callable.family !== null) {
    return { span: null, reason: `the entry family needs an index of ${describeType(callable.family.type)}` };
  }
  if (!isCandidate(callable)) return { span: null, reason: "the subprogram is abstract" };
  const { parameters } = callable.profile;
  const given = associate(parameters, actuals);
  if (!Array.isArray(given)) return given();
  for (const [at, node] of given.entries()) {
    const { subtype, spelling } = parameters[at];
    if (node === null || accepts(context, node, subtype)) continue;
    const found = describeValues(valuesOf(context, node), subtype.type);
    const hint = mismatchHint(context.place, node, subtype.type, valuesOf(context, node));
    return {
      span: node.span,
      reason: `\`${spelling}\` is of ${describeType(subtype.type)}, but is given ${found}`,
      hint,
    };
  }
  return { span: null, reason: "its result does not fit" };
}

export function whyEachFails(context: Resolution, callables: readonly Callable[], actuals: readonly Actual[]): Note[] {
  return someNotes(
    callables.map((callable) => {
      const profile = describeProfile(callable.entity?.spelling ?? "access", callable.profile);
      return noteAt(callable.entity, `${profile}: ${mismatchOf(context, callable, actuals).reason}`);
    }),
  );
}

export function reportNoMatch(
  context: Resolution,
  callables: readonly Callable[],
  actuals: readonly Actual[],
  name: Span,
  span: Span,
): void {
  const ofRightShape = callables.filter(
    (callable) =>
      callable.family === null &&
      isCandidate(callable) &&
      Array.isArray(associate(callable.profile.parameters, actuals)),
  );
  if (ofRightShape.length === 1) {
    const { parameters } = ofRightShape[0].profile;
    for (const [at, node] of (associate(parameters, actuals) as (syntax.Expression | null)[]).entries()) {
      if (node !== null && !accepts(context, node, parameters[at].subtype))
        choose(context, node, parameters[at].subtype);
    }
  } else if (callables.length === 1) {
    const { entity, profile } = callables[0];
    const { span: place, reason, hint } = mismatchOf(context, callables[0], actuals);
    const notes =
      entity === null ? [] : [noteAt(entity, `it is declared as ${describeProfile(entity.spelling, profile)}`)];
    context.report(BAD_CALL, place ?? span, { args: [quote(name), reason], hint, notes });
  } else {
    const notes = whyEachFails(context, ofRightShape.length > 0 ? ofRightShape : callables, actuals);
    const hint = ofRightShape.map((callable) => mismatchOf(context, callable, actuals).hint).find(Boolean);
    context.report(NO_MATCH, span, { args: [quote(name)], notes, hint });
  }
}
