// Conditional, quantified, declare and raise expressions (RM 4.5.7, 4.5.8, 11.3).

import { rule } from "../../source/diagnostics.ts";
import type * as syntax from "../../syntax/tree.ts";
import { type Context, within, withinPart } from "../checker.ts";
import { checkDeclarativePart } from "../declarations/index.ts";
import {
  type ExceptionEntity,
  type Expression,
  invalidExpression,
  isBoolean,
  isClassWide,
  isTagged,
  literal,
  newRegion,
  type Subtype,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { isUniversal } from "../static/index.ts";
import { resolveEntity } from "../visibility/index.ts";
import { resolveCase } from "./choices.ts";
import { convertImplicitly } from "./conversions.ts";
import { describeType } from "./describe.ts";
import { taggedness } from "./dispatching.ts";
import { accepts, asRoot, typesAmong, withoutRoot } from "./expected.ts";
import { resolveIteration } from "./iteration.ts";
import {
  type Builder,
  beginResolution,
  erroneous,
  isErroneous,
  pattern,
  type Resolution,
  remembering,
  typed,
  type Value,
} from "./meanings.ts";
import { resultsOf } from "./operands.ts";
import { choose, requireValues, resolve, resolveUnconverted, wrapValues } from "./resolve.ts";

const ELSE_NEEDED = rule("E04323", "4.5.7(18/3)", "an if expression of {0} needs an `else`");

const PARTLY_DYNAMIC = rule(
  "E04362",
  "4.5.7(17/3)",
  "either all or none of the dependent expressions must be dynamically tagged",
);

type Conditional = syntax.IfExpression | syntax.CaseExpression;

function dependentsOf(node: Conditional): syntax.Expression[] {
  if (node.kind === "case-expression") return node.alternatives.map(({ value }) => value);
  return [...node.branches.map(({ value }) => value), ...(node.otherwise === null ? [] : [node.otherwise])];
}

export function conditionalMeanings(context: Resolution, node: Conditional): Value[] {
  const dependents = dependentsOf(node);
  if (dependents.map((dependent) => isErroneous(requireValues(context, dependent))).includes(true))
    return erroneous(node.span);
  const fits = remembering((type) => dependents.every((dependent) => accepts(context, dependent, type.base)));
  const build: Builder = (target) => {
    // The operands of a root operator are of the root type, which takes no other.
    const expected = isUniversal(target.type) ? asRoot(target.type).base : target;
    const isTaggedType = isTagged(context.place, target.type);
    return buildConditional(context, node, target, (dependent) =>
      convertImplicitly(context, resolveUnconverted(context, dependent, expected), expected, isTaggedType),
    );
  };
  const explain = (type: Type): boolean =>
    dependents.map((dependent) => choose(context, dependent, type.base)).includes(null);
  const suggestions = typesAmong(context, dependents).filter(fits);
  const roots = suggestions.filter((type) => withoutRoot(type) !== type);
  return [
    ...(roots.length > 0 ? roots : suggestions).map((type) => typed(type, build, null, "suggestion")),
    { ...pattern("a conditional expression", fits, build), explain },
  ];
}

export function buildConditional(
  context: Resolution,
  node: Conditional,
  target: Subtype,
  buildDependent: (dependent: syntax.Expression) => Expression,
): Expression {
  const { span } = node;
  const subtype = target.type.base;
  let result: Expression;
  if (node.kind === "case-expression") {
    const { selector, choices } = resolveCase(context, node.selector, node.alternatives, span);
    const alternatives = node.alternatives.map(({ value }, at) => ({
      choices: choices[at],
      value: buildDependent(value),
    }));
    result = { kind: "case", span, subtype, selector, alternatives };
  } else {
    const branches = node.branches.map(({ condition, value }) => ({
      condition: resolve(context, condition, "boolean"),
      whenTrue: buildDependent(value),
    }));
    if (node.otherwise === null && !isBoolean(viewFrom(context.place, target.type))) {
      context.report(ELSE_NEEDED, span, { args: [describeType(target.type)] });
      return invalidExpression(span);
    }
    const otherwise = node.otherwise === null ? literal(subtype, 1n, span) : buildDependent(node.otherwise);
    result = branches.reduceRight(
      (whenFalse, branch) => ({ kind: "if", span, subtype, ...branch, whenFalse }),
      otherwise,
    );
  }
  if (!isClassWide(target.type) && isTagged(context.place, target.type)) {
    const kinds = resultsOf(result)
      .filter(({ kind }) => kind !== "raise" && kind !== "invalid")
      .map(taggedness);
    if (kinds.includes("dynamic") && kinds.some((kind) => kind !== "dynamic")) context.report(PARTLY_DYNAMIC, span);
  }
  return result;
}

/** The context within a new region of an expression, in which names may mean something else. */
export function withinExpression(context: Resolution): Resolution {
  return beginResolution(within(context, newRegion("expression", context.place.region, null)), context.assigned);
}

export function quantifiedMeanings(context: Resolution, node: syntax.QuantifiedExpression): Value[] {
  const { quantifier, span } = node;
  const build: Builder = ({ type }) => {
    const inner = withinExpression(context);
    const iteration = resolveIteration(inner, node.iterator);
    const predicate = resolve(inner, node.predicate, type.base);
    return { kind: "quantified", span, subtype: type.base, quantifier, iteration, predicate };
  };
  const fits = (type: Type): boolean => isBoolean(viewFrom(context.place, type));
  return [typed(standard.boolean, build, null, "suggestion"), pattern("a quantified expression", fits, build)];
}

export function declareMeanings(context: Resolution, node: syntax.DeclareExpression): Value[] {
  const part = withinPart(context, newRegion("expression", context.place.region, null), "declarative");
  const inner = beginResolution({ ...part, freezes: context.freezes }, context.assigned);
  const declarations = checkDeclarativePart(inner, node.declarations);
  return wrapValues(requireValues(inner, node.value), (value) => ({
    kind: "declare",
    span: node.span,
    subtype: value.subtype.type.base,
    declarations,
    value,
  }));
}

/** The exception itself, behind any renaming. */
export function resolveException(context: Context, name: syntax.Name): ExceptionEntity | null {
  const entity = resolveEntity(context, name, "exception");
  return entity === null ? null : (entity.renames ?? entity);
}

export function raiseMeaning(context: Resolution, node: syntax.RaiseExpression): Value {
  const { span } = node;
  const build: Builder = ({ type }) => {
    const exception = resolveException(context, node.exception);
    const message = node.message && resolve(context, node.message, standard.string.first);
    return exception === null
      ? invalidExpression(span)
      : { kind: "raise", span, subtype: type.base, exception, message };
  };
  return pattern("a raise expression", (type) => type !== standard.void.type, build);
}
