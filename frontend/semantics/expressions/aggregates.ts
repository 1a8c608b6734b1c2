// Aggregates in general, and delta aggregates (RM 4.3).

import { NOT_SUPPORTED, rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { containerOperationsOf } from "../aspects/aggregate.ts";
import {
  type ArrayAssociation,
  type ComponentValue,
  type Expression,
  inheritedAspect,
  invalidExpression,
  isClassWide,
  isLimited,
  isTagged,
  parentOf,
  type Subtype,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { componentNamed } from "../visibility/index.ts";
import { arrayAssociation, buildArrayAggregate } from "./array-aggregates.ts";
import { buildContainerAggregate } from "./container-aggregates.ts";
import { describeType } from "./describe.ts";
import { isInvalid, pattern, type Resolution, type Value } from "./meanings.ts";
import { buildRecordAggregate } from "./record-aggregates.ts";
import { resolve } from "./resolve.ts";

const CLASS_WIDE_AGGREGATE = rule("E04333", "4.3(4)", "an aggregate cannot be of the class-wide {0}");
const BAD_DELTA = rule("E04334", "", "in a delta aggregate, {0}");

export function aggregateMeaning(context: Resolution, node: syntax.Aggregate): Value {
  const { place } = context;
  const fits = (type: Type): boolean => {
    const { kind } = viewFrom(place, type);
    if (node.isDelta) return kind === "array" || kind === "record" || isTagged(place, type);
    if (node.ancestor !== null) return kind === "record" && isTagged(place, type) && parentOf(type, place) !== null;
    return kind === "array" || (node.isBracketed ? containerOperationsOf(type) !== null : kind === "record");
  };
  const description = node.ancestor !== null && !node.isDelta ? "an extension aggregate" : "an aggregate";
  const explain = (type: Type): boolean => {
    const isContainer = node.isBracketed && inheritedAspect(type, "default_iterator") !== null;
    if (isContainer) context.report(NOT_SUPPORTED, node.span, { args: ["an aggregate of this container type"] });
    return isContainer;
  };
  return { ...pattern(description, fits, (target) => buildAggregate(context, node, target)), explain };
}

function buildAggregate(context: Resolution, node: syntax.Aggregate, target: Subtype): Expression {
  const { type } = target;
  if (node.isDelta && node.ancestor !== null)
    return buildDelta(context, resolve(context, node.ancestor, target), node.associations, node.span);
  if (isClassWide(type)) {
    context.report(CLASS_WIDE_AGGREGATE, node.span, {
      args: [describeType(type)],
      hint: "qualify it with a specific type",
    });
    return invalidExpression(node.span);
  }
  const operations = node.isBracketed ? containerOperationsOf(type) : null;
  if (operations !== null) return buildContainerAggregate(context, node, target, operations);
  const view = viewFrom(context.place, type);
  return view.kind === "array"
    ? buildArrayAggregate(context, node, target, view)
    : buildRecordAggregate(context, node, type);
}

/** Also the attribute Update. */
export function buildDelta(
  context: Resolution,
  base: Expression,
  associations: readonly syntax.Association[],
  span: Span,
): Expression {
  const { place } = context;
  const { type } = base.subtype;
  if (isInvalid(base)) return base;
  const refuse = (at: Span, reason: string): Expression => {
    context.report(BAD_DELTA, at, { args: [reason] });
    return invalidExpression(span);
  };
  const view = viewFrom(place, type);
  if (isLimited(place, type)) return refuse(span, "the type cannot be limited");
  if (view.kind === "array" && view.indices.length > 1) return refuse(span, "the array must have one dimension");
  const components: ComponentValue[] = [];
  const elements: ArrayAssociation[] = [];
  for (const association of associations) {
    const { choices, value } = association;
    if (choices.length === 0 || choices.some(({ kind }) => kind === "others") || !isExpression(value)) {
      return refuse(association.span, "each association names what it replaces, and gives a value");
    }
    if (view.kind === "array") {
      elements.push(
        arrayAssociation(context, association, view.indices[0], (inner, node) => resolve(inner, node, view.component)),
      );
      continue;
    }
    for (const choice of choices) {
      const component = choice.kind === "identifier" ? componentNamed(place, type, choice.name) : null;
      if (component === null || component.isDiscriminant || components.some((other) => other.component === component)) {
        return refuse(choice.span, "each choice names a different component that is not a discriminant");
      }
      components.push({ component, value: resolve(context, value, component.subtype) });
    }
  }
  return { kind: "delta-aggregate", span, subtype: type.base, base, components, elements };
}
