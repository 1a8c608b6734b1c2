// Ada 2022's reduction expressions: `Items'Reduce (F, Initial)` and `[for I in Range => E]'Reduce (F, Initial)`.

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { withinExpression } from "../expressions/conditionals.ts";
import { accepts, typesAmong, withoutRoot } from "../expressions/expected.ts";
import { hiddenObject, loopParameterOf, resolveIteration } from "../expressions/iteration.ts";
import {
  type Builder,
  erroneous,
  isErroneous,
  known,
  type Meaning,
  nodeFor,
  pattern,
  type Resolution,
  remembering,
  typed,
} from "../expressions/meanings.ts";
import { objectName } from "../expressions/names.ts";
import { requireValues, resolve } from "../expressions/resolve.ts";
import {
  type Expression,
  inheritedAspect,
  invalidExpression,
  isLimited,
  type ObjectEntity,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { isUniversal } from "../static/index.ts";
import { positionalArguments } from "./index.ts";

const BAD_REDUCTION = rule("E04370", "", "in a reduction expression, {0}");

/** Where the values come from: an iteration, and what it gives each time; with none, the loop parameter. */
interface Sequence {
  readonly scheme: syntax.IterationScheme;
  readonly value: syntax.Expression | null;
}

function sequenceOf(prefix: syntax.Name): Sequence | null {
  const { span } = prefix;
  if (prefix.kind !== "aggregate") {
    const name = { kind: "identifier", span, name: "", spelling: "" } as const;
    return {
      scheme: { kind: "for-of", span, name, subtype: null, isReverse: false, domain: prefix, filter: null },
      value: null,
    };
  }
  const [only, ...others] = prefix.associations;
  if (only === undefined || others.length > 0 || only.iterator === null || only.choices.length > 1) return null;
  return isExpression(only.value) ? { scheme: only.iterator, value: only.value } : null;
}

/** The reducer is a function of the accumulator and a value, or a procedure that updates the accumulator. */
function resolveStep(
  context: Resolution,
  reducer: syntax.Expression,
  accumulator: ObjectEntity,
  value: syntax.Expression,
): Expression {
  const { span } = reducer;
  const associations = [nodeFor(context, known(objectName(accumulator, span)), span), value].map(
    (actual): syntax.Association => ({
      kind: "association",
      span: actual.span,
      choices: [],
      iterator: null,
      value: actual,
    }),
  );
  const call: syntax.Apply = { kind: "apply", span, prefix: reducer, associations };
  const isProcedure = !accepts(context, call, accumulator.subtype) && accepts(context, call, standard.void);
  return resolve(context, call, isProcedure ? standard.void : accumulator.subtype);
}

/** Where the context gives no type, that of the initial value will do, or else that of an array's components. */
function suggestedTypes(context: Resolution, prefix: syntax.Name, initial: syntax.Expression): Type[] {
  const own = typesAmong(context, [initial]).filter((type) => !isUniversal(withoutRoot(type)));
  if (own.length > 0 || prefix.kind === "aggregate") return own;
  return typesAmong(context, [prefix]).flatMap((type) => {
    const view = viewFrom(context.place, type);
    const element = inheritedAspect(type, "iterator_element");
    return view.kind === "array" ? [view.component.type] : element?.kind === "subtype" ? [element.value.type] : [];
  });
}

export function reductionMeanings(
  context: Resolution,
  node: syntax.Attribute,
  call: syntax.Apply | null,
): readonly Meaning[] {
  const { span } = call ?? node;
  const refuse = (at: Span, fault: string): Expression => {
    context.report(BAD_REDUCTION, at, { args: [fault] });
    return invalidExpression(span);
  };
  const [reducer, initial] = positionalArguments(context, node, call, 2) ?? [];
  if (initial === undefined || isErroneous(requireValues(context, initial))) return erroneous(span);
  const sequence = sequenceOf(node.prefix);
  if (sequence === null) return [known(refuse(node.prefix.span, "the brackets must hold one `for` association"))];
  const build: Builder = ({ type }) => {
    if (isLimited(context.place, type)) return refuse(span, "the type cannot be limited");
    const inner = withinExpression(context);
    const object = hiddenObject(inner, type.base, span);
    const iteration = resolveIteration(inner, sequence.scheme);
    const parameter = loopParameterOf(iteration);
    const value = sequence.value ?? nodeFor(inner, known(objectName(parameter, node.prefix.span)), node.prefix.span);
    const steps = [{ iteration, action: resolveStep(inner, reducer, object, value) }];
    return {
      kind: "accumulation",
      span,
      subtype: type.base,
      object,
      initial: resolve(context, initial, type.base),
      steps,
    };
  };
  const fits = remembering((type) => !isUniversal(withoutRoot(type)) && accepts(context, initial, type.base));
  const suggestions = suggestedTypes(context, node.prefix, initial).filter(fits);
  return [
    ...suggestions.map((type) => typed(type, build, null, "suggestion")),
    pattern("a reduction expression", fits, build),
  ];
}
