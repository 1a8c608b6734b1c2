// Array definitions, discriminant parts and component lists (RM 3.6, 3.7, 3.8).

import { rule } from "../../source/diagnostics.ts";
import { fixedLowerBoundOf, isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { applyAspects, applyPragma, applyRepresentationClause } from "../aspects/index.ts";
import { type Context, withoutFreezing } from "../checker.ts";
import { resolveDiscreteRange, resolveInitialValue, resolveVariantChoices } from "../expressions/index.ts";
import { arraySpans } from "../legality/index.ts";
import type { ComponentEntity, ComponentList, Structure, Subtype, Type, VariantPart } from "../model/index.ts";
import { constrainedSubtype, entityHead, flattenComponents, isDiscrete, standard, viewFrom } from "../model/index.ts";
import { declare, lookupDirect, reportNotVisible } from "../visibility/index.ts";
import { checkDiscriminantsConform } from "./conformance.ts";
import { freezeSubtype, hasPendingAspects } from "./freezing.ts";
import { resolveOpenRange, withFixedLowerBounds } from "./lower-bounds.ts";
import { nameOfSubtype, resolveSubtypeMark, resolveSubtypeOrAccess } from "./subtypes.ts";

const INDEX_NOT_DISCRETE = rule("E03117", "3.6(8)", "an index subtype must be discrete, and `{0}` is not");
const NOT_A_DISCRIMINANT = rule("E03118", "3.8.1(6)", "`{0}` is not a discriminant of this type");
const VARIANT_NOT_DISCRETE = rule("E03119", "3.8.1(7)", "the discriminant of a variant part must be discrete");

function resolveIndexSubtype(context: Context, node: syntax.DiscreteRange): Subtype {
  const mark = node.kind === "subtype-indication" && fixedLowerBoundOf(node) !== null ? node.mark : node;
  const subtype = isExpression(mark) ? resolveSubtypeMark(context, mark) : standard.error.first;
  const view = viewFrom(context.place, subtype.type);
  if (isDiscrete(view) || view.kind === "error") return resolveOpenRange(context, node, subtype) ?? subtype;
  context.report(INDEX_NOT_DISCRETE, node.span, { args: [nameOfSubtype(subtype)] });
  return standard.error.first;
}

export function defineArray(context: Context, node: syntax.ArrayDefinition, type: Type): Structure {
  const indices = node.indexes.map((index) =>
    node.isConstrained ? resolveDiscreteRange(context, index, null) : resolveIndexSubtype(context, index),
  );
  // Its predicate, which an index subtype must not have, is known once it is frozen.
  for (const index of indices) {
    if (hasPendingAspects(context, index)) freezeSubtype(context, index, node.span);
  }
  const component = resolveSubtypeOrAccess(context, node.component, "component");
  if (node.isConstrained)
    type.first.parent = constrainedSubtype(type.base, { kind: "index", ranges: indices }, node.span);
  const open = node.indexes.map((index, at) => (fixedLowerBoundOf(index) === null ? null : indices[at]));
  if (!node.isConstrained && open.some((index) => index !== null)) {
    type.first.parent = withFixedLowerBounds(type.base, open, node.span);
  }
  const structure: Structure = { kind: "array", indices, component, hasAliasedComponents: node.hasAliasedComponents };
  arraySpans.set(structure, { component: node.component.span, indices: node.indexes.map(({ span }) => span) });
  return structure;
}

/** Declares the components of one declaration, in the region of their type. */
export function declareComponents(
  context: Context,
  node: syntax.ComponentDeclaration | syntax.Parameter,
  owner: Type,
): ComponentEntity[] {
  const isDiscriminant = node.kind === "parameter";
  const components = node.names.map((name) => {
    const component: ComponentEntity = {
      kind: "component",
      ...entityHead(name, context.place.region),
      owner,
      isDiscriminant,
      subtype: standard.error.first,
      default: null,
      isAliased: node.isAliased,
    };
    component.isHidden = true;
    declare(context, component);
    const defaults = withoutFreezing(context);
    component.subtype = resolveSubtypeOrAccess(defaults, node.subtype, isDiscriminant ? "discriminant" : "component");
    if (node.defaultValue !== null)
      component.default = resolveInitialValue(defaults, node.defaultValue, component.subtype);
    component.isHidden = false;
    applyAspects(context, component, node.aspects);
    return component;
  });
  context.part.latest = components;
  return components;
}

/**
 * Declares a known discriminant part in the region of the context. A completion must repeat the part of the earlier
 * declaration, whose entities it then shares.
 */
export function declareDiscriminants(
  context: Context,
  nodes: readonly syntax.Parameter[],
  type: Type,
): readonly ComponentEntity[] {
  const discriminants = nodes.flatMap((node) => declareComponents(context, node, type));
  const earlier = (type.partial ?? type.incomplete)?.discriminants ?? null;
  if (earlier === null || !checkDiscriminantsConform(context, earlier, discriminants)) return discriminants;
  const { names, entities } = context.place.region;
  entities.splice(0, entities.length, ...earlier);
  for (const discriminant of earlier) names.set(discriminant.name, [discriminant]);
  return earlier;
}

function variantDiscriminant(context: Context, name: syntax.DirectName, owner: Type): ComponentEntity | null {
  const [entity] = lookupDirect(context.place, name.name);
  if (entity === undefined) reportNotVisible(context, name, null);
  else if (entity.kind !== "component" || !entity.isDiscriminant || entity.owner !== owner) {
    context.report(NOT_A_DISCRIMINANT, name.span, { args: [name.spelling] });
  } else if (isDiscrete(viewFrom(context.place, entity.subtype.type))) return entity;
  else if (entity.subtype.type !== standard.error) context.report(VARIANT_NOT_DISCRETE, name.span);
  return null;
}

export function checkComponentList(context: Context, node: syntax.ComponentList, owner: Type): ComponentList {
  const components: ComponentEntity[] = [];
  for (const item of node.items) {
    if (item.kind === "component") components.push(...declareComponents(context, item, owner));
    else if (item.kind === "pragma") applyPragma(context, item);
    else applyRepresentationClause(context, item);
  }
  if (node.variantPart === null) return { components, variantPart: null };
  const { variants, span } = node.variantPart;
  const discriminant = variantDiscriminant(context, node.variantPart.discriminant, owner);
  const alternatives = variants.map((variant) => variant.choices);
  const choices = discriminant === null ? [] : resolveVariantChoices(context, alternatives, discriminant, span);
  const lists = variants.map((variant) => checkComponentList(context, variant.components, owner));
  if (discriminant === null)
    return { components: [...components, ...lists.flatMap(flattenComponents)], variantPart: null };
  const variantPart: VariantPart = {
    discriminant,
    variants: variants.map((variant, at) => ({ span: variant.span, choices: choices[at], components: lists[at] })),
  };
  return { components, variantPart };
}
