// The two passes of overload resolution (RM 8.6).

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import type * as syntax from "../../syntax/tree.ts";
import { attributeMeanings } from "../attributes/index.ts";
import type { Context } from "../checker.ts";
import { type Expression, fullView, invalidExpression, type Subtype, standard, viewFrom } from "../model/index.ts";
import { hasErrorInProfile } from "../visibility/index.ts";
import { aggregateMeaning } from "./aggregates.ts";
import { allocatorMeanings } from "./allocators.ts";
import { applyMeanings } from "./apply.ts";
import { callWithoutActuals, canCallWithoutActuals, reportNoMatch } from "./calls.ts";
import { conditionalMeanings, declareMeanings, quantifiedMeanings, raiseMeaning } from "./conditionals.ts";
import { convertImplicitly, qualifiedMeaning } from "./conversions.ts";
import {
  describeMeaning,
  describeProfile,
  describeType,
  describeValues,
  noteAt,
  quote,
  someNotes,
} from "./describe.ts";
import {
  asSubtypeOrClass,
  type Expected,
  isAcceptable,
  type TypeClass,
  typesInScope,
  withoutRoot,
} from "./expected.ts";
import { mismatchHint } from "./hints.ts";
import { characterLiteral, nullLiteral, numericLiteral, stringLiteral } from "./literals.ts";
import {
  type Callable,
  erroneous,
  isErroneous,
  type Meaning,
  type Resolution,
  type TypedValue,
  typed,
  type Value,
} from "./meanings.ts";
import { membershipMeaning } from "./membership.ts";
import {
  dereferenceMeanings,
  directNameMeanings,
  generalizedReference,
  selectedMeanings,
  targetNameMeanings,
} from "./names.ts";
import { checkNoLimitedCopy } from "./objects.ts";
import { operationMeanings, shortCircuitMeanings } from "./operators.ts";

const WRONG_TYPE = rule("E08301", "8.6(28)", "expected {0}, found {1}");
const AMBIGUOUS = rule("E08302", "8.6(31)", "{0} is ambiguous");
const NO_SINGLE_TYPE = rule("E08303", "8.6(27/2)", "the type of {0} cannot be told from its context");
const MISPLACED_OPEN_BOUND = rule(
  "E03330",
  "3.5(3)",
  "only an index with a fixed lower bound can have `<>` as a bound",
);
const NOT_A_VALUE = rule("E04301", "4.4(8)", "expected a value, but {0} is {1}");

export function meaningsOf(context: Resolution, node: syntax.Expression): readonly Meaning[] {
  let meanings = context.meanings.get(node);
  if (meanings === undefined) {
    meanings = interpret(context, node);
    context.meanings.set(node, meanings);
  }
  return meanings;
}

function interpret(context: Resolution, node: syntax.Expression): readonly Meaning[] {
  switch (node.kind) {
    case "identifier":
      return directNameMeanings(context, node);
    case "selected":
      return selectedMeanings(context, node);
    case "dereference":
      return dereferenceMeanings(context, node);
    case "apply":
      return applyMeanings(context, node);
    case "attribute":
      return attributeMeanings(context, node);
    case "target":
      return targetNameMeanings(context, node);
    case "integer":
    case "real":
      return [numericLiteral(node)];
    case "character":
      return [characterLiteral(context, node.codePoint, node.span)];
    case "string":
      return [stringLiteral(context, node)];
    case "null":
      return [nullLiteral(context, node)];
    case "unary":
    case "binary":
      return operationMeanings(context, node);
    case "short-circuit":
      return shortCircuitMeanings(context, node);
    case "membership":
      return [membershipMeaning(context, node)];
    case "parenthesized":
      return parenthesizedMeanings(context, node);
    case "qualified":
      return [qualifiedMeaning(context, node)];
    case "aggregate":
      return [aggregateMeaning(context, node)];
    case "allocator":
      return allocatorMeanings(context, node);
    case "if-expression":
    case "case-expression":
      return conditionalMeanings(context, node);
    case "quantified":
      return quantifiedMeanings(context, node);
    case "declare-expression":
      return declareMeanings(context, node);
    case "raise-expression":
      return [raiseMeaning(context, node)];
    case "open-bound":
      context.report(MISPLACED_OPEN_BOUND, node.span);
      return erroneous(node.span);
    case "error":
      return erroneous(node.span);
  }
}

const NAMES = new Set(["identifier", "selected", "dereference", "apply", "attribute", "qualified", "target"]);

export function isName(node: syntax.Expression): boolean {
  return NAMES.has(node.kind) || node.kind === "character";
}

const isValue = (meaning: Meaning): meaning is Value => meaning.kind === "typed" || meaning.kind === "pattern";

function asValue(context: Resolution, meaning: Meaning, span: Span): Value[] {
  if (isValue(meaning)) return [meaning];
  return meaning.kind === "callable" && canCallWithoutActuals(meaning)
    ? [callWithoutActuals(context, meaning, span)]
    : [];
}

/** The meanings that are values, with calls that have no actual parameters and generalized references. */
export function valuesOf(context: Resolution, node: syntax.Expression): readonly Value[] {
  const remembered = context.values.get(node);
  if (remembered !== undefined) return remembered;
  const meanings = meaningsOf(context, node);
  let values = meanings.every(isValue) ? meanings : meanings.flatMap((meaning) => asValue(context, meaning, node.span));
  // A generalized indexing has offered what its references designate already.
  const isDereferenced = values.some((value) => value.kind === "typed" && value.rank === "dereferenced");
  if (NAMES.has(node.kind) && !isDereferenced) {
    const designated = values.flatMap((value) => generalizedReference(context, value, node.span));
    if (designated.length > 0) values = [...values, ...designated];
  }
  context.values.set(node, values);
  return values;
}

/** The values of a node that must be one. Having reported, it is erroneous if it is not. */
export function requireValues(context: Resolution, node: syntax.Expression): readonly Value[] {
  const values = valuesOf(context, node);
  if (values.length > 0) return values;
  const meanings = meaningsOf(context, node);
  const callables = meanings.filter((meaning) => meaning.kind === "callable");
  if (callables.length > 0) reportNoMatch(context, callables, [], node.span, node.span);
  else context.report(NOT_A_VALUE, node.span, { args: [quote(node.span), describeMeaning(meanings[0])] });
  context.values.set(node, erroneous(node.span));
  return valuesOf(context, node);
}

/** Values that differ from those of an operand only in what is built around it. */
export function wrapValues(values: readonly Value[], wrap: (operand: Expression) => Expression): Value[] {
  return values.map((value) => ({ ...value, build: (target: Subtype) => wrap(value.build(target, false)) }));
}

function parenthesizedMeanings(context: Resolution, { operand, span }: syntax.Parenthesized): Value[] {
  return wrapValues(requireValues(context, operand), (inner) => ({
    kind: "parenthesized",
    span,
    subtype: inner.subtype.type.base,
    operand: inner,
  }));
}

/** Applies the preferences of RM 8.6(29). Of a reference and what it designates, the latter is meant. */
export function preferred<V extends Value>(values: readonly V[]): readonly V[] {
  if (values.length < 2) return values;
  for (const rank of ["preferred", "dereferenced"]) {
    const best = values.filter((value) => value.kind === "typed" && value.rank === rank);
    if (best.length > 0) return best;
  }
  return values;
}

export function reportAmbiguity(context: Context, span: Span, values: readonly (Value | Callable)[]): void {
  const notes = values.map((value) => {
    const entity = value.kind === "pattern" ? null : value.entity;
    if (entity?.kind === "subprogram")
      return noteAt(entity, `it could be ${describeProfile(entity.spelling, entity.profile)}`);
    return noteAt(entity, `it could be ${describeMeaning(value)}`);
  });
  const hint = "qualify an operand with its type, as in `T'(X)`, or use an expanded name";
  context.report(AMBIGUOUS, span, { args: [quote(span)], notes: someNotes(notes), hint });
}

/** The types of a class for which an operation that gives no type of its own is defined. */
export function searchTypes(context: Resolution, values: readonly Value[], wanted: TypeClass): TypedValue[] {
  return values.flatMap((value) => {
    if (value.kind !== "pattern" || value.needsSingleType) return [];
    return typesInScope(context.place)
      .filter((type) => wanted.includes(viewFrom(context.place, type), type, context.place) && value.fits(type))
      .map((type) => typed(type, value.build));
  });
}

/** The one acceptable interpretation. Null after an error. */
export function choose(context: Resolution, node: syntax.Expression, expected: Expected): Value | null {
  const wanted = asSubtypeOrClass(expected);
  const values = requireValues(context, node);
  if (isErroneous(values) || (!("includes" in wanted) && wanted.type === standard.error)) return null;
  let acceptable = values.filter((value) => isAcceptable(context.place, value, wanted));
  if (acceptable.length === 0 && "includes" in wanted) acceptable = searchTypes(context, values, wanted);
  const best = preferred(acceptable);
  if (best.length === 1) return best[0];
  if (best.length === 0) reportMismatch(context, node, wanted);
  else if (!best.some(callsErroneousProfile)) reportAmbiguity(context, node.span, best);
  return null;
}

function callsErroneousProfile(value: Value): boolean {
  return value.kind === "typed" && value.entity?.kind === "subprogram" && hasErrorInProfile(value.entity);
}

function reportMismatch(context: Resolution, node: syntax.Expression, wanted: Subtype | TypeClass): void {
  const values = valuesOf(context, node);
  const { span } = node;
  if ("includes" in wanted) {
    if (values.some((value) => value.kind === "typed")) {
      const isCondition = wanted.includes(fullView(standard.boolean), standard.boolean, context.place);
      const hint = isCondition ? mismatchHint(context.place, node, standard.boolean, values) : undefined;
      context.report(WRONG_TYPE, span, { args: [wanted.description, describeValues(values)], hint });
    } else context.report(NO_SINGLE_TYPE, span, { args: [quote(span)], hint: "qualify it, as in `T'(...)`" });
    return;
  }
  if (values.some((value) => value.kind === "pattern" && value.explain?.(wanted.type))) return;
  const found = values.find((value) => value.kind === "typed")?.type ?? null;
  const args = [describeType(wanted.type, found), describeValues(values, wanted.type)];
  context.report(WRONG_TYPE, span, { args, hint: mismatchHint(context.place, node, wanted.type, values) });
}

/** Builds a value for which the context gives no type. */
export function buildAlone(value: TypedValue, asVariable = false): Expression {
  return value.build(withoutRoot(value.type).base, asVariable);
}

/** Resolves a constituent of a complete context, but does not convert it to the expected type. */
export function resolveUnconverted(
  context: Resolution,
  node: syntax.Expression,
  expected: Expected,
  asVariable = false,
): Expression {
  const value = choose(context, node, expected);
  if (value === null) return invalidExpression(node.span);
  // Where a static value of any real type will do, a product of fixed point values stays exact.
  if ((expected === "real" || expected === "numeric") && (value as TypedValue).type === standard.universalFixed) {
    return value.build(standard.universalReal.base, false);
  }
  const wanted = asSubtypeOrClass(expected);
  if ("includes" in wanted) return buildAlone(value as TypedValue, asVariable);
  const type = withoutRoot(wanted.type);
  return value.build(type === wanted.type ? wanted : type.base, asVariable);
}

/** Resolves a constituent of a complete context. */
export function resolve(
  context: Resolution,
  node: syntax.Expression,
  expected: Expected,
  asVariable = false,
): Expression {
  const expression = resolveUnconverted(context, node, expected, asVariable);
  const wanted = asSubtypeOrClass(expected);
  return "includes" in wanted ? expression : convertImplicitly(context, expression, wanted);
}

/** The same, for a value that initializes an object (RM 7.5(2.1)). */
export function resolveInitializer(context: Resolution, node: syntax.Expression, subtype: Subtype): Expression {
  const value = resolve(context, node, subtype);
  checkNoLimitedCopy(context, value);
  return value;
}
