// Type declarations (RM 3.2.1), with those that are completed later (RM 3.10.1, 7.3) and formal types (RM 12.5).

import { rule } from "../../source/diagnostics.ts";
import type * as syntax from "../../syntax/tree.ts";
import { applyAspects } from "../aspects/index.ts";
import { type Context, within } from "../checker.ts";
import { PARENT_CLASS_WIDE } from "../legality/derivation.ts";
import { checkEarlierPrimitives, checkTypeLegality } from "../legality/index.ts";
import {
  type Declaration,
  isInterface,
  isTagged,
  newRegion,
  newSubtypeEntity,
  newType,
  newTypeDeclaration,
  ownComponentSubtypesOf,
  type RecordStructure,
  type Region,
  type Structure,
  type Subtype,
  type SubtypeEntity,
  specificOf,
  standard,
  type Type,
  type TypeDeclaration,
} from "../model/index.ts";
import { declare, declaredHere, isIncompleteView, visibleComponents } from "../visibility/index.ts";
import { defineAccessType } from "./access-types.ts";
import { checkComponentList, declareDiscriminants, defineArray } from "./composite-types.ts";
import { freezeType, isCompletelyDefined } from "./freezing.ts";
import { inheritPrimitives, noteDerivation } from "./inheritance.ts";
import { overrideNewOperators } from "./overriding.ts";
import {
  declareLiterals,
  defineEnumeration,
  defineFixed,
  defineFloat,
  defineFormalScalar,
  defineModular,
  defineSignedInteger,
} from "./scalar-types.ts";
import { nameOfSubtype, resolveSubtypeIndication, resolveSubtypeMark } from "./subtypes.ts";

const PARENT_NOT_DEFINED = rule(
  "E03120",
  "3.4(4)",
  "`{0}` must be completely defined before a type is derived from it",
);
const NOT_AN_INTERFACE = rule("E03122", "3.9.4(11/2)", "`{0}` is not an interface type");
const CONTAINS_ITSELF = rule("E03123", "3.11.1(8)", "the type `{0}` cannot contain itself");
const PARTIAL_VIEW_MISPLACED = rule(
  "E07101",
  "7.3(4)",
  "a private type must be declared in the visible part of a package",
);
const COMPLETION_MISPLACED = rule(
  "E03128",
  "3.10.1(3/3)",
  "`{0}` must be completed in the visible part, where it is declared",
);
const FULL_VIEW_MISPLACED = rule("E07102", "7.3(4)", "the full declaration of `{0}` must be in the private part");

/** The type of each first declaration. A limited view has these same types, maybe before they are declared. */
const typesByName = new WeakMap<syntax.DefiningName, Type>();

export function typeForName(name: syntax.DefiningName, region: Region): Type {
  const type = typesByName.get(name) ?? newType(name.spelling, name.span, region);
  typesByName.set(name, type);
  return type;
}

type DeclaredView = "incomplete" | "partial" | "full";

/** The earlier declaration that this one completes. */
function completedBy(context: Context, name: syntax.DefiningName, view: DeclaredView): SubtypeEntity | null {
  const [entity] = declaredHere(context, name.name);
  if (view === "incomplete" || entity?.kind !== "subtype") return null;
  const { type } = entity.subtype;
  if (entity.subtype !== type.first || type.full !== null || type.span !== entity.span) return null;
  return view === "full" || type.partial === null ? entity : null;
}

/** Declares the first subtype, hidden until its definition is read; or finds the declaration to be completed. */
export function beginType(context: Context, name: syntax.DefiningName, view: DeclaredView): SubtypeEntity {
  const { region } = context.place;
  const earlier = completedBy(context, name, view);
  if (earlier !== null) {
    const { type } = earlier.subtype;
    if (type.partial !== null && context.part.kind === "visible") {
      context.report(FULL_VIEW_MISPLACED, name.span, { args: [name.spelling] });
    }
    if (type.partial === null && !earlier.isPrivate && context.part.kind === "private") {
      context.report(COMPLETION_MISPLACED, name.span, { args: [name.spelling] });
    }
    if (view === "full" && (type.partial !== null || region !== type.region)) type.fullIsPrivateTo = region;
    context.part.unfrozen.add(earlier).add(type);
    return earlier;
  }
  const type = typeForName(name, region);
  type.region = region;
  const entity = newSubtypeEntity(name, region, type.first);
  entity.isHidden = true;
  declare(context, entity);
  if (view === "incomplete" || context.part.kind === "formal") context.part.unfrozen.delete(entity);
  else context.part.unfrozen.add(type);
  return entity;
}

export function applyDiscriminantPart(
  context: Context,
  part: syntax.DiscriminantPart,
  type: Type,
  declaration: TypeDeclaration,
): void {
  if (part === "unknown") declaration.hasUnknownDiscriminants = true;
  else if (part !== null) declaration.discriminants = declareDiscriminants(context, part, type);
}

export function resolveProgenitors(context: Context, names: readonly syntax.Name[]): Type[] {
  return names.flatMap((name) => {
    const subtype = resolveSubtypeMark(context, name);
    const { type } = subtype;
    if (isInterface(context.place, type) && type.specific === null && !isIncompleteView(context.place, type))
      return [type];
    if (type !== standard.error) context.report(NOT_AN_INTERFACE, name.span, { args: [nameOfSubtype(subtype)] });
    return [];
  });
}

/** Null after an error. */
function resolveParent(context: Context, node: syntax.DerivedDefinition, type: Type): Subtype | null {
  const parent = resolveSubtypeIndication(context, node.parent);
  if (parent.type === standard.error) return null;
  const isDefined = node.extension === "private" || isCompletelyDefined(parent.type);
  if (parent.type.specific !== null) context.report(PARENT_CLASS_WIDE, node.parent.span);
  else if (!isDefined || isIncompleteView(context.place, parent.type) || contains(parent.type, type)) {
    context.report(PARENT_NOT_DEFINED, node.parent.span, { args: [nameOfSubtype(parent)] });
  } else return parent;
  return null;
}

/** Whether the type is the target, or has it as an ancestor or as a part. */
function contains(type: Type, target: Type, seen = new Set<Type>()): boolean {
  if (type === target) return true;
  if (seen.has(type)) return false;
  seen.add(type);
  const parent = (type.full ?? type.partial)?.parent;
  const parts = [...ownComponentSubtypesOf(type), ...(parent ? [parent] : [])];
  return parts.some((part) => contains(specificOf(part.type), target, seen));
}

/** What a definition is checked with. */
interface Definition {
  /** In the type's own declarative region, after its discriminants. */
  readonly context: Context;
  readonly entity: SubtypeEntity;
  readonly type: Type;
  readonly declaration: TypeDeclaration;
}

/** The type is visible, as a record, from the word `record` on (RM 8.3(17)). */
function defineRecord({ context, entity, type, declaration }: Definition, node: syntax.ComponentList): Structure {
  const { region } = context.place;
  const structure: RecordStructure = { kind: "record", region, components: { components: [], variantPart: null } };
  const inherited = declaration.parent === null ? [] : visibleComponents(context.place, declaration.parent.type);
  for (const component of inherited) {
    if (!component.isDiscriminant || declaration.discriminants === null) {
      if (!region.names.has(component.name)) region.names.set(component.name, [component]);
    }
  }
  declaration.structure = structure;
  type.full = declaration;
  entity.isHidden = false;
  const { part } = context;
  const { kind } = part;
  part.kind = "components";
  structure.components = checkComponentList(context, node, type);
  part.kind = kind;
  return structure;
}

function defineDerived(definition: Definition, node: syntax.DerivedDefinition): Structure | null {
  const { context, type, declaration } = definition;
  const parent = resolveParent(context, node, type);
  if (parent === null) return { kind: "error" };
  declaration.parent = parent;
  declaration.progenitors = resolveProgenitors(context, node.interfaces);
  declaration.isTagged = node.extension !== null;
  declaration.isAbstract = node.isAbstract;
  declaration.isLimited = node.isLimited;
  declaration.isSynchronized = node.isSynchronized;
  const hasOwnDiscriminants = declaration.discriminants !== null || declaration.hasUnknownDiscriminants;
  type.first.parent = hasOwnDiscriminants ? type.base : parent;
  if (node.extension === null) return null;
  if (node.extension === "private") return { kind: "partial" };
  for (const ancestor of [parent.type, ...declaration.progenitors]) freezeType(context, ancestor, node.parent.span);
  return defineRecord(definition, node.extension);
}

function define(definition: Definition, outer: Context, node: syntax.TypeDefinition): Structure | null {
  const { context, type, declaration } = definition;
  switch (node.kind) {
    case "enumeration":
      return defineEnumeration(node, type);
    case "signed-integer":
      return defineSignedInteger(outer, node, type);
    case "modular":
      return defineModular(outer, node, type);
    case "float":
      return defineFloat(outer, node, type);
    case "fixed":
      return defineFixed(outer, node, type);
    case "formal-scalar":
      return defineFormalScalar(node);
    case "array":
      return defineArray(outer, node, type);
    case "access-object":
    case "access-subprogram":
      return defineAccessType(outer, node, type);
    case "derived":
      return defineDerived(definition, node);
    case "record":
    case "private":
      declaration.isAbstract = node.isAbstract;
      declaration.isTagged = node.isTagged;
      declaration.isLimited = node.isLimited;
      return node.kind === "record" ? defineRecord(definition, node.components) : { kind: "partial" };
    case "interface":
      declaration.progenitors = resolveProgenitors(context, node.interfaces).filter((other) => other !== type);
      declaration.isTagged = true;
      declaration.isAbstract = true;
      return { kind: "interface", category: node.modifier ?? "nonlimited" };
    case "incomplete":
      declaration.isTagged = node.isTagged;
      return { kind: "incomplete" };
    case "error":
      return { kind: "error" };
  }
}

function viewDeclaredBy({ definition }: syntax.TypeDeclaration): DeclaredView {
  if (definition.kind === "incomplete") return "incomplete";
  const isPartial =
    definition.kind === "private" || (definition.kind === "derived" && definition.extension === "private");
  return isPartial ? "partial" : "full";
}

/** Declares what a derived type inherits, and makes dispatching what a partial view did not show to be so. */
export function finishType(context: Context, entity: SubtypeEntity, declaration: TypeDeclaration): void {
  const { type } = entity.subtype;
  if (declaration === type.full && ownComponentSubtypesOf(type).some((part) => contains(specificOf(part.type), type))) {
    context.report(CONTAINS_ITSELF, declaration.span, { args: [type.spelling] });
    declaration.structure = { kind: "error" };
    declaration.discriminants = null;
  }
  if (declaration.structure?.kind === "error" && type.partial === null) entity.subtype = standard.error.first;
  entity.isHidden = false;
  if (isTagged(null, type)) {
    for (const primitive of type.primitives) primitive.controllingType ??= type;
    checkEarlierPrimitives(context, type);
  }
  checkTypeLegality(context, type, declaration);
  if (type.partial !== null && declaration === type.full) overrideNewOperators(context, type);
  noteDerivation(type, declaration);
  inheritPrimitives(context, type);
}

function declareType(context: Context, node: syntax.TypeDeclaration, isFormal: boolean): SubtypeEntity {
  const view = isFormal ? "full" : viewDeclaredBy(node);
  if (view === "partial" && (context.part.kind !== "visible" || context.place.region.kind !== "package")) {
    context.report(PARTIAL_VIEW_MISPLACED, node.name.span);
  }
  const entity = beginType(context, node.name, view);
  const { type } = entity.subtype;
  type.isFormal = isFormal;
  const declaration = newTypeDeclaration(node.name.span, null);
  const inner = within(context, newRegion("record", context.place.region, entity));
  if (view === "full") type.first.parent = type.base;
  applyDiscriminantPart(inner, node.discriminants, type, declaration);
  declaration.structure = define({ context: inner, entity, type, declaration }, context, node.definition);
  type[view] = declaration;
  if (node.definition.kind === "enumeration") declareLiterals(context, node.definition, type);
  finishType(context, entity, declaration);
  if (entity.subtype === type.first) applyAspects(context, entity, node.aspects);
  context.part.latest = [entity];
  return entity;
}

export function declareFormalType(context: Context, node: syntax.TypeDeclaration): SubtypeEntity {
  return declareType(context, node, true);
}

export function checkTypeDeclaration(context: Context, node: syntax.TypeDeclaration): Declaration[] {
  const { type } = declareType(context, node, false).subtype;
  return viewDeclaredBy(node) === "full" ? [{ kind: "type", span: node.span, type }] : [];
}
