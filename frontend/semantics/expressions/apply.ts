// `Prefix (...)`: a call, an indexed component, a slice, a conversion or a generalized indexing (RM 4.1, 4.6, 6.4).

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { asName, isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { attributeMeanings, takesArguments } from "../attributes/index.ts";
import type { Context } from "../checker.ts";
import {
  type ArrayStructure,
  type Expression,
  inheritedAspect,
  invalidExpression,
  isTagged,
  type Place,
  type SubprogramEntity,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { instantiationHint, lookupDirect, prefixedCandidates } from "../visibility/index.ts";
import { type Actual, callMeanings, reportNoMatch } from "./calls.ts";
import { conversionMeaning } from "./conversions.ts";
import { describeMeaning, quote } from "./describe.ts";
import { accepts } from "./expected.ts";
import {
  type Builder,
  type Callable,
  erroneous,
  isErroneous,
  type Meaning,
  type Resolution,
  type TypedValue,
  typed,
} from "./meanings.ts";
import { generalizedReference, prefixedView, prefixMeanings } from "./names.ts";
import { isVariable } from "./objects.ts";
import { operatorMeanings, operatorNamedBy } from "./operators.ts";
import { acceptsRange, checkNoPredicate, discreteRange, isDiscreteRange } from "./ranges.ts";
import { buildAlone, choose, meaningsOf, reportAmbiguity, requireValues, resolve, valuesOf } from "./resolve.ts";

const NOT_APPLICABLE = rule("E04312", "4.1.1(3)", "{0} cannot be called or indexed: it is {1}");
const WRONG_INDEX_COUNT = rule("E04313", "4.1.1(3)", "the array has {0}, but {1} given");
const NOT_POSITIONAL = rule("E04314", "4.1.1(2)", "{0} cannot be named");
const BAD_ASSOCIATION = rule("E06301", "6.4(5)", "expected an actual parameter, as `Value` or `Name => Value`");

const ONE_OPERAND = rule("E04315", "4.6(2)", "a conversion takes one operand, without a name");

/** Null, having reported, if one of them is not a parameter association. */
function actualsOf(context: Resolution, associations: readonly syntax.Association[]): Actual[] | null {
  const actuals: Actual[] = [];
  for (const { choices, value, iterator, span } of associations) {
    const name = choices.length === 0 ? null : choices[0];
    if (
      !isExpression(value) ||
      choices.length > 1 ||
      iterator !== null ||
      (name !== null && name.kind !== "identifier")
    ) {
      context.report(BAD_ASSOCIATION, span);
      return null;
    }
    if (name === null && actuals.at(-1)?.name) return null; // The parser has reported it.
    actuals.push({ name, value });
  }
  // Each is looked at, so that a mistake in one does not hide a mistake in the next.
  const areErroneous = actuals.map(({ value }) => isErroneous(requireValues(context, value)));
  return areErroneous.includes(true) ? null : actuals;
}

/** `P (Name = Value)`, where the name is that of a parameter and of nothing visible. */
function reportEqualsForArrow(
  context: Context,
  prefixes: readonly Meaning[],
  associations: readonly syntax.Association[],
): boolean {
  const namesParameter = ({ name }: syntax.DirectName): boolean =>
    prefixes.some(
      (one) => one.kind === "callable" && one.profile.parameters.some((parameter) => parameter.name === name),
    );
  for (const { value } of associations) {
    if (value.kind !== "binary" || value.operator !== "=" || value.left.kind !== "identifier") continue;
    if (!namesParameter(value.left) || lookupDirect(context.place, value.left.name).length > 0) continue;
    context.report(BAD_ASSOCIATION, value.span, { hint: "write `=>` for `=`" });
    return true;
  }
  return false;
}

export function applyMeanings(context: Resolution, node: syntax.Apply): readonly Meaning[] {
  const { associations, span } = node;
  const prefix = asName(node.prefix);
  if (prefix.kind === "attribute" && takesArguments(context, prefix, node))
    return attributeMeanings(context, prefix, node);
  const operator = operatorNamedBy(context, prefix);
  if (operator !== null) {
    const actuals = actualsOf(context, associations);
    return actuals === null ? erroneous(span) : operatorMeanings(context, operator, actuals, span);
  }
  const meanings = meaningsOf(context, prefix);
  if (isErroneous(valuesOf(context, prefix))) return erroneous(span);
  const [{ choices, value: only }] = associations;
  const isSingle = associations.length === 1 && choices.length === 0;
  if (meanings[0].kind === "subtype") {
    if (isSingle && isExpression(only)) return [conversionMeaning(context, meanings[0].subtype, only, span)];
    context.report(ONE_OPERAND, span);
    return erroneous(span);
  }
  const prefixes = [...meanings.filter((meaning) => meaning.kind === "callable"), ...prefixMeanings(context, prefix)];
  if (isErroneous(prefixes)) return erroneous(span);
  if (isSingle && only.kind !== "box" && isDiscreteRange(context, only)) {
    const slices = prefixes.flatMap((array) => (array.kind === "typed" ? slice(context, array, only, span) : []));
    return slices.length > 0 ? slices : reportNoSlice(context, node, prefixes, only);
  }
  if (reportEqualsForArrow(context, prefixes, associations)) return erroneous(span);
  const actuals = actualsOf(context, associations);
  if (actuals === null) return erroneous(span);
  const found = prefixes.flatMap((meaning): Meaning[] => {
    if (meaning.kind === "callable") return callMeanings(context, meaning, actuals, span);
    return [
      ...indexedComponent(context, meaning, actuals, span),
      ...generalizedIndexing(context, meaning, actuals, span),
    ];
  });
  if (found.length > 0) return found;
  reportNotApplicable(context, node, prefixes, actuals);
  return erroneous(span);
}

function indexedComponent(
  context: Resolution,
  array: TypedValue,
  actuals: readonly Actual[],
  span: Span,
): TypedValue[] {
  const view = viewFrom(context.place, array.type);
  if (view.kind !== "array" || view.indices.length !== actuals.length) return [];
  if (!actuals.every(({ name, value }, at) => name === null && accepts(context, value, view.indices[at]))) return [];
  const build: Builder = (_, asVariable) => ({
    kind: "indexed",
    span,
    subtype: view.component,
    prefix: buildAlone(array, asVariable),
    indices: actuals.map(({ value }, at) => resolve(context, value, view.indices[at])),
  });
  return [typed(view.component.type, build, array.entity)];
}

function slice(context: Resolution, array: TypedValue, range: syntax.DiscreteRange, span: Span): TypedValue[] {
  const view = viewFrom(context.place, array.type);
  if (view.kind !== "array" || view.indices.length !== 1 || !acceptsRange(context, range, view.indices[0])) return [];
  const build: Builder = (_, asVariable) => {
    const prefix = buildAlone(array, asVariable);
    const bounds = discreteRange(context, range, view.indices[0]);
    checkNoPredicate(context, bounds, range.span, "the range of a slice");
    return { kind: "slice", span, subtype: array.type.base, prefix, range: bounds };
  };
  return [typed(array.type, build, array.entity)];
}

function indexingFunctions(type: Type, name: string, place: Place): SubprogramEntity[] {
  const aspect = inheritedAspect(type, name);
  if (aspect?.kind !== "entities" || aspect.value.length === 0 || !isTagged(place, type)) return [];
  // The aspect names the functions of each descendant too, which may override or add to those of the ancestor.
  const visible = prefixedCandidates(place, type, aspect.value[0].name).filter(({ form }) => form === "function");
  return visible.length > 0 ? visible : aspect.value.filter((entity) => entity.kind === "subprogram");
}

/** RM 4.1.6. Which aspect applies is known only once the context is, so each type has one meaning for both. */
export function generalizedIndexing(
  context: Resolution,
  container: TypedValue,
  actuals: readonly Actual[],
  span: Span,
): TypedValue[] {
  const { place } = context;
  if (viewFrom(place, container.type).kind === "array") return [];
  let prefix: Expression = invalidExpression(span);
  const resultsFor = (aspect: string): TypedValue[] =>
    indexingFunctions(container.type, aspect, place)
      .map((entity) =>
        prefixedView(
          context,
          typed(container.type, () => prefix),
          entity,
        ),
      )
      .flatMap((view) => callMeanings(context, view, actuals, span))
      .filter((call) => call.kind === "typed")
      .flatMap((call) => [call, ...generalizedReference(context, call, span)]);
  const [constant, variable] = [resultsFor("constant_indexing"), resultsFor("variable_indexing")];
  const types = new Set([...constant, ...variable].map(({ type }) => type));
  return [...types].map((type) => {
    const [ofConstant, ofVariable] = [constant, variable].map((calls) => calls.filter((call) => call.type === type));
    const build: Builder = (target, asVariable) => {
      prefix = buildAlone(container, asVariable || ofConstant.length === 0);
      const updates = ofVariable.length > 0 && asVariable && isVariable(place, prefix);
      const calls = updates || ofConstant.length === 0 ? ofVariable : ofConstant;
      if (calls.length > 1) reportAmbiguity(context, span, calls);
      return calls[0].build(target, asVariable);
    };
    const { entity, rank } = ofConstant[0] ?? ofVariable[0];
    return typed(type, build, entity, rank === "plain" ? "reference" : rank);
  });
}

function arrayViewsAmong(place: Place, prefixes: readonly (TypedValue | Callable)[]): ArrayStructure[] {
  const views = prefixes.map((meaning) => (meaning.kind === "typed" ? viewFrom(place, meaning.type) : null));
  return views.filter((view) => view?.kind === "array");
}

function reportNoSlice(
  context: Resolution,
  node: syntax.Apply,
  prefixes: readonly (TypedValue | Callable)[],
  range: syntax.DiscreteRange,
): TypedValue[] {
  const [view] = arrayViewsAmong(context.place, prefixes);
  if (view?.indices.length === 1) discreteRange(context, range, view.indices[0]);
  else if (view !== undefined) reportIndexCount(context, view, 1, node.span);
  else if (isExpression(range) && prefixes.some(({ kind }) => kind === "callable")) requireValues(context, range);
  else context.report(NOT_AN_ARRAY, node.prefix.span, { args: [quote(node.prefix.span)] });
  return erroneous(node.span);
}

const NOT_AN_ARRAY = rule("E04316", "4.1.2(3)", "{0} is not an array, so it has no slices");

function reportIndexCount(context: Context, { indices }: ArrayStructure, given: number, span: Span): void {
  const args = [
    indices.length === 1 ? "one index" : `${indices.length} indices`,
    given === 1 ? "one is" : `${given} are`,
  ];
  context.report(WRONG_INDEX_COUNT, span, { args });
}

function reportNotApplicable(
  context: Resolution,
  { prefix, span }: syntax.Apply,
  prefixes: readonly (TypedValue | Callable)[],
  actuals: readonly Actual[],
): void {
  const { place, report } = context;
  const [view] = arrayViewsAmong(place, prefixes);
  const indexings = prefixes.flatMap((meaning) =>
    meaning.kind === "callable"
      ? [meaning]
      : ["constant_indexing", "variable_indexing"]
          .flatMap((aspect) => indexingFunctions(meaning.type, aspect, place))
          .map((entity) => prefixedView(context, meaning, entity)),
  );
  if (indexings.length > 0 && (view === undefined || indexings.some(({ profile }) => profile.parameters.length > 0))) {
    reportNoMatch(context, indexings, actuals, prefix.span, span);
  } else if (view === undefined) {
    const [meaning] = meaningsOf(context, asName(prefix));

    report(NOT_APPLICABLE, prefix.span, {
      args: [quote(prefix.span), describeMeaning(meaning)],
      hint: meaning.kind === "entity" ? instantiationHint(meaning.entity) : undefined,
    });
  } else if (view.indices.length !== actuals.length) reportIndexCount(context, view, actuals.length, span);
  else {
    for (const [at, { name, value }] of actuals.entries()) {
      if (name !== null) report(NOT_POSITIONAL, name.span, { args: ["the index of an array"] });
      else choose(context, value, view.indices[at]);
    }
  }
}
