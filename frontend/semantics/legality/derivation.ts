// Legality of derived types, type extensions and types with progenitors (RM 3.4, 3.7, 3.9.1, 3.9.4, 7.3).

import { rule } from "../../source/diagnostics.ts";
import type { Context } from "../checker.ts";
import type { InterfaceStructure, Place, Region, Subtype, Type, TypeDeclaration } from "../model/index.ts";
import {
  constraintOf,
  declarationFrom,
  interfacesOf,
  isConstrained,
  isLimited,
  isTagged,
  isWithin,
  regionEncloses,
  viewFrom,
} from "../model/index.ts";
import { staticallyCompatible } from "../static/index.ts";
import { loneDiscriminant } from "./types.ts";

export const PARENT_CLASS_WIDE = rule("E03121", "3.9.1(3/2)", "the parent type cannot be class-wide");
const NEEDS_EXTENSION = rule("E03720", "3.4(5/2)", "`{0}` is tagged, so a type derived from it must be an extension");
const EXTENDS_UNTAGGED = rule("E03721", "3.4(5/2)", "`{0}` is not tagged, so it cannot be extended");
const LIMITED_FROM_NONLIMITED = rule(
  "E03722",
  "3.4(5.1/3)",
  "a type declared `limited` cannot be derived from `{0}`, which is not",
);
const PARENT_UNCONSTRAINED = rule(
  "E03723",
  "3.7(13)",
  "a derived type with its own discriminants needs a constrained parent subtype",
);
const DISCRIMINANT_UNUSED = rule(
  "E03724",
  "3.7(14)",
  "the discriminant `{0}` must be used to constrain the parent subtype",
);
const DISCRIMINANT_INCOMPATIBLE = rule(
  "E03725",
  "3.7(15)",
  "the subtype of `{0}` is not statically compatible with that of `{1}`",
);
const EXTENDS_SYNCHRONIZED = rule("E03726", "3.9.1(3/2)", "a synchronized tagged type cannot have a record extension");
const EXTENDS_FORMAL_IN_BODY = rule(
  "E03727",
  "3.9.1(4/2)",
  "in a generic body, a tagged type cannot be derived from the formal type `{0}`",
);
const FROM_NONLIMITED_INTERFACE = rule(
  "E03728",
  "3.9.4(12/2)",
  "a limited type cannot be derived from the nonlimited interface `{0}`",
);
const WRONG_FOR_INTERFACE = rule(
  "E03729",
  "3.9.4(13/2)",
  "this kind of type cannot be derived from the {0} interface `{1}`",
);
const TASK_AND_PROTECTED = rule(
  "E03730",
  "3.9.4(16/2)",
  "a type cannot be derived from both a task and a protected interface",
);
const SYNCHRONIZED_ANCESTOR = rule(
  "E07702",
  "7.3(8.1/2)",
  "the ancestor of a synchronized extension must be a limited interface",
);
const DERIVED_FROM_HIDDEN_TAGGED = rule(
  "E07703",
  "7.3(7)",
  "the full view of `{0}` is tagged, so no type can be derived from it here",
);

type Category = InterfaceStructure["category"];

function categoryOf(place: Place, type: Type): Category | null {
  const view = viewFrom(place, type);
  return view.kind === "interface" ? view.category : null;
}

function isSynchronizedCategory(category: Category | null): boolean {
  return category === "synchronized" || category === "task" || category === "protected";
}

/** RM 3.9.4(6). */
export function isSynchronizedTagged(place: Place, type: Type, declaration = declarationFrom(place, type)): boolean {
  if (declaration === null) return false;
  const { structure, parent, progenitors } = declaration;
  if (structure?.kind === "task" || structure?.kind === "protected") return declaration.isTagged;
  if (structure?.kind === "interface") return isSynchronizedCategory(structure.category);
  const ancestors = [...(parent === null ? [] : [parent.type]), ...progenitors];
  return declaration.isSynchronized || ancestors.some((ancestor) => isSynchronizedTagged(place, ancestor));
}

function checkNewDiscriminants(context: Context, declaration: TypeDeclaration, parent: Subtype): void {
  const { place, report } = context;
  if (!isConstrained(place, parent)) {
    report(PARENT_UNCONSTRAINED, declaration.span);
    return;
  }
  const constraint = constraintOf(parent, place);
  const used = constraint?.kind === "discriminant" ? constraint.values.map(loneDiscriminant) : [];
  for (const [at, own] of used.entries()) {
    const inherited = constraint?.kind === "discriminant" ? constraint.discriminants[at] : null;
    if (own !== null && inherited !== null && !staticallyCompatible(own.subtype, inherited.subtype)) {
      report(DISCRIMINANT_INCOMPATIBLE, parent.span, { args: [own.spelling, inherited.spelling] });
    }
  }
  const unused = declaration.discriminants?.find((discriminant) => !used.includes(discriminant));
  if (unused !== undefined && !declaration.isTagged)
    report(DISCRIMINANT_UNUSED, declaration.span, { args: [unused.spelling] });
}

/** Whether the place is in a body of the generic unit with that formal part, or of a unit declared within it. */
export function isInBodyOf(place: Place, formalPart: Region): boolean {
  for (let at: Place | null = place; at !== null && at.region !== formalPart; at = at.outer) {
    if (at.region.kind.endsWith("-body")) return isWithin(at, formalPart);
  }
  return false;
}

/** The formal part of the generic unit that declares the type, itself or in a formal package. */
function formalPartOf(type: Type): Region | null {
  for (let region: Region | null = type.region; region !== null; region = region.parent) {
    const { owner } = region;
    if (region.kind === "formal-part" && owner !== null && "generic" in owner && owner.generic !== null) return region;
    if (owner?.kind !== "package" || owner.instance?.isFormalPackage !== true) return null;
  }
  return null;
}

function formalAncestorInBody(place: Place, declaration: TypeDeclaration): Type | null {
  for (const ancestor of [
    ...(declaration.parent === null ? [] : [declaration.parent.type]),
    ...declaration.progenitors,
  ]) {
    const formalPart = ancestor.isFormal ? formalPartOf(ancestor) : null;
    if (formalPart !== null && isInBodyOf(place, formalPart)) return ancestor;
    const further = declarationFrom(null, ancestor);
    const found = further === null ? null : formalAncestorInBody(place, further);
    if (found !== null) return found;
  }
  return null;
}

function checkParent(context: Context, type: Type, declaration: TypeDeclaration, parent: Subtype): void {
  const { place, report } = context;
  const { span, structure } = declaration;
  const args = [parent.type.spelling];
  const isTaggedParent = isTagged(place, parent.type);
  if (parent.type.specific !== null && structure !== null) report(PARENT_CLASS_WIDE, span);
  else if (isTaggedParent && !declaration.isTagged)
    report(NEEDS_EXTENSION, span, { args, hint: "add `with null record`" });
  else if (!isTaggedParent && (declaration.isTagged || declaration.progenitors.length > 0))
    report(EXTENDS_UNTAGGED, span, { args });
  else if (declaration.isLimited && !isLimited(place, parent.type)) report(LIMITED_FROM_NONLIMITED, span, { args });
  else if (structure?.kind === "record" && isSynchronizedTagged(place, parent.type)) report(EXTENDS_SYNCHRONIZED, span);
  else if (declaration.isSynchronized && (categoryOf(place, parent.type) ?? "nonlimited") === "nonlimited") {
    report(SYNCHRONIZED_ANCESTOR, span);
  } else if (!isTaggedParent && isTagged(null, parent.type) && parent.type.partial !== null) {
    if (regionEncloses(parent.type.region, type.region)) report(DERIVED_FROM_HIDDEN_TAGGED, span, { args });
  }
  if (declaration.discriminants !== null && structure?.kind !== "partial" && !type.isFormal) {
    checkNewDiscriminants(context, declaration, parent);
  }
}

function mayBeDerivedFrom({ structure }: TypeDeclaration, category: Category): boolean {
  if (!isSynchronizedCategory(category) || structure?.kind === "partial") return true;
  const own = structure?.kind === "interface" ? structure.category : structure?.kind;
  return own === category || (category === "synchronized" && (own === "task" || own === "protected"));
}

function checkInterfaces(context: Context, type: Type, declaration: TypeDeclaration): void {
  const { place, report } = context;
  const { span, parent, progenitors } = declaration;
  const isOwnLimited =
    isLimited(place, type) &&
    (declaration.structure?.kind !== "record" || declaration.isLimited || isLimitedParent(place, parent));
  for (const ancestor of [...(parent === null ? [] : [parent.type]), ...progenitors]) {
    const category = categoryOf(place, ancestor);
    if (category === null || (ancestor === parent?.type && declaration.structure?.kind === "record")) continue;
    if (category === "nonlimited" && isOwnLimited)
      report(FROM_NONLIMITED_INTERFACE, span, { args: [ancestor.spelling] });
    else if (!mayBeDerivedFrom(declaration, category))
      report(WRONG_FOR_INTERFACE, span, { args: [category, ancestor.spelling] });
  }
  if (declaration.structure?.kind !== "partial") return;
  const categories = interfacesOf(type, place).map((other) => categoryOf(place, other));
  if (categories.includes("task") && categories.includes("protected")) report(TASK_AND_PROTECTED, span);
}

function isLimitedParent(place: Place, parent: Subtype | null): boolean {
  return parent !== null && categoryOf(place, parent.type) === null && isLimited(place, parent.type);
}

export function checkDerivation(context: Context, type: Type, declaration: TypeDeclaration): void {
  if (declaration.parent === null && declaration.progenitors.length === 0) return;
  if (declaration.parent !== null) checkParent(context, type, declaration, declaration.parent);
  checkInterfaces(context, type, declaration);
  const formal = declaration.isTagged && !type.isFormal ? formalAncestorInBody(context.place, declaration) : null;
  if (formal !== null) context.report(EXTENDS_FORMAL_IN_BODY, declaration.span, { args: [formal.spelling] });
}
