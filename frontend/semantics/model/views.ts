// What a type looks like from a place (RM 7.3, 7.3.1). A null place sees every full view, as lowering does.

import type { ComponentEntity } from "./entities.ts";
import type { Place } from "./regions.ts";
import { placeKnownTo, seesPrivatePartOf } from "./regions.ts";
import type { Subtype } from "./subtypes.ts";
import type { ComponentList, Structure, Type, TypeDeclaration } from "./types.ts";
import { specificOf } from "./types.ts";

const INCOMPLETE: Structure = { kind: "incomplete" };

/** The declaration that the place sees; for T'Class, T's. Null while the type's first declaration is being read. */
export function declarationFrom(place: Place | null, of: Type): TypeDeclaration | null {
  const type = specificOf(of);
  const { full, fullIsPrivateTo } = type;
  if (full !== null && (fullIsPrivateTo === null || place === null || seesPrivatePartOf(place, fullIsPrivateTo))) {
    return full;
  }
  return type.partial ?? type.incomplete ?? full;
}

/** The structure that the place sees. That of an extension has only the components that the extension adds. */
export function viewFrom(place: Place | null, type: Type): Structure {
  const declaration = declarationFrom(place, type);
  if (declaration === null) return INCOMPLETE;
  if (declaration.structure !== null) return declaration.structure;
  return declaration.parent === null ? INCOMPLETE : viewFrom(placeKnownTo(type.region, place), declaration.parent.type);
}

export function fullView(type: Type): Structure {
  return viewFrom(null, type);
}

/** The parent subtype, or the ancestor subtype where only a private extension is seen. */
export function parentOf(type: Type, place: Place | null = null): Subtype | null {
  return declarationFrom(place, type)?.parent ?? null;
}

/** The type, its parent, and so on. */
export function ancestorsOf(type: Type, place: Place | null = null): Type[] {
  const parent = parentOf(type, place);
  return parent === null ? [type] : [type, ...ancestorsOf(parent.type, place)];
}

/** The ultimate ancestor (RM 3.4.1(10)) along the parents. */
export function rootOf(type: Type, place: Place | null = null): Type {
  const parent = parentOf(type, place);
  return parent === null ? specificOf(type) : rootOf(parent.type, place);
}

/** RM 3.4.1(10): a type is a descendant of itself, of its parent's ancestors and of its progenitors'. */
export function isDescendant(place: Place | null, type: Type, ancestor: Type): boolean {
  if (specificOf(type) === specificOf(ancestor)) return true;
  const declaration = declarationFrom(place, type);
  if (declaration === null) return false;
  if (declaration.parent !== null && isDescendant(place, declaration.parent.type, ancestor)) return true;
  return declaration.progenitors.some((progenitor) => isDescendant(place, progenitor, ancestor));
}

/** RM 3.4.1(9): T'Class covers every type in its class, and any other type only itself. */
export function covers(place: Place | null, type: Type, other: Type): boolean {
  return type === other || (type.specific !== null && isDescendant(place, other, type));
}

/** Every interface that the type implements, each once, the type itself aside. */
export function interfacesOf(type: Type, place: Place | null = null): Type[] {
  const found = new Set<Type>();
  const visit = (at: Type): void => {
    const declaration = declarationFrom(place, at);
    if (declaration === null) return;
    if (declaration.parent !== null) visit(declaration.parent.type);
    declaration.progenitors.forEach(visit);
    if (at !== type && declaration.structure?.kind === "interface") found.add(at);
  };
  visit(type);
  return [...found];
}

export function discriminantsOf(place: Place | null, type: Type): readonly ComponentEntity[] {
  const declaration = declarationFrom(place, type);
  if (declaration === null || declaration.hasUnknownDiscriminants) return [];
  if (declaration.discriminants !== null) return declaration.discriminants;
  return declaration.parent === null ? [] : discriminantsOf(placeKnownTo(type.region, place), declaration.parent.type);
}

/** RM 3.7(26). */
export function hasUnknownDiscriminants(place: Place | null, type: Type): boolean {
  if (type.specific !== null) return true;
  const declaration = declarationFrom(place, type);
  if (declaration === null || declaration.discriminants !== null) return false;
  if (declaration.hasUnknownDiscriminants) return true;
  return (
    declaration.parent !== null && hasUnknownDiscriminants(placeKnownTo(type.region, place), declaration.parent.type)
  );
}

/** The component lists that the place sees, the oldest ancestor's first. Discriminants are not in them. */
export function componentListsOf(place: Place | null, type: Type): ComponentList[] {
  const declaration = declarationFrom(place, type);
  if (declaration === null) return [];
  const lists =
    declaration.parent === null ? [] : componentListsOf(placeKnownTo(type.region, place), declaration.parent.type);
  const { structure } = declaration;
  if (structure?.kind === "record") lists.push(structure.components);
  else if (structure?.kind === "protected") lists.push({ components: structure.components, variantPart: null });
  return lists;
}

/** The components of a list and of all its variants, in the order of the text. */
export function flattenComponents(list: ComponentList): ComponentEntity[] {
  const nested = list.variantPart?.variants.flatMap((variant) => flattenComponents(variant.components)) ?? [];
  return [...list.components, ...nested];
}

export function componentsOf(place: Place | null, type: Type): ComponentEntity[] {
  return componentListsOf(place, type).flatMap(flattenComponents);
}

/** The subtypes of the components and discriminants that the type's own full declaration gives it. */
export function ownComponentSubtypesOf(type: Type): Subtype[] {
  const structure = type.full?.structure;
  const discriminants = (type.full?.discriminants ?? []).map(({ subtype }) => subtype);
  switch (structure?.kind) {
    case "array":
      return [structure.component];
    case "record":
      return [...discriminants, ...flattenComponents(structure.components).map(({ subtype }) => subtype)];
    case "protected":
      return [...discriminants, ...structure.components.map(({ subtype }) => subtype)];
    default:
      return discriminants;
  }
}

export function isTagged(place: Place | null, type: Type): boolean {
  const declaration = declarationFrom(place, type);
  if (declaration === null) return false;
  return (
    declaration.isTagged ||
    (declaration.parent !== null && isTagged(placeKnownTo(type.region, place), declaration.parent.type))
  );
}

export function isClassWide(type: Type): boolean {
  return type.specific !== null;
}

export function isAbstract(place: Place | null, type: Type): boolean {
  return type.specific === null && declarationFrom(place, type)?.isAbstract === true;
}

export function isInterface(place: Place | null, type: Type): boolean {
  return viewFrom(place, type).kind === "interface";
}

/** RM 7.5(3). `visiting` guards against a type that illegally contains itself. */
export function isLimited(place: Place | null, type: Type, visiting: readonly Type[] = []): boolean {
  const declaration = declarationFrom(place, type);
  if (declaration === null || visiting.includes(type)) return false;
  if (declaration.isLimited || declaration.isSynchronized) return true;
  const { structure, parent } = declaration;
  if (structure?.kind === "interface") return structure.category !== "nonlimited";
  const within = [...visiting, type];
  const known = placeKnownTo(type.region, place);
  if (parent !== null && !isInterface(place, parent.type) && isLimited(known, parent.type, within)) return true;
  switch (structure?.kind) {
    case "task":
    case "protected":
    case "incomplete":
      return true;
    case "array":
      return isLimited(known, structure.component.type, within);
    case "record":
      return flattenComponents(structure.components).some((part) => isLimited(known, part.subtype.type, within));
    default:
      return false;
  }
}

/** RM 7.5(8.1). */
export function isImmutablyLimited(place: Place | null, type: Type): boolean {
  const declaration = declarationFrom(place, type);
  if (declaration === null) return false;
  const { structure, parent } = declaration;
  if (declaration.isSynchronized || structure?.kind === "task" || structure?.kind === "protected") return true;
  if (structure?.kind === "interface") return structure.category !== "nonlimited" && structure.category !== "limited";
  if (declaration.isLimited && structure?.kind === "record") return true;
  if (structure?.kind === "partial" && !specificOf(type).isFormal && isLimited(place, type)) {
    const hasAccessDefault = (declaration.discriminants ?? []).some(
      (discriminant) => discriminant.default !== null && isAnonymousAccess(discriminant.subtype.type),
    );
    if (declaration.isTagged || hasAccessDefault) return true;
  }
  return parent !== null && isImmutablyLimited(place, parent.type);
}

export function isAnonymousAccess(type: Type): boolean {
  const structure = type.full?.structure;
  return (structure?.kind === "access" || structure?.kind === "access-subprogram") && structure.anonymous !== null;
}

export function isInteger(view: Structure): boolean {
  return view.kind === "integer" || view.kind === "modular";
}

export function isDiscrete(view: Structure): boolean {
  return isInteger(view) || view.kind === "enumeration" || view.kind === "discrete";
}

export function isReal(view: Structure): boolean {
  return view.kind === "float" || view.kind === "fixed" || view.kind === "universal-fixed";
}

export function isNumeric(view: Structure): boolean {
  return isInteger(view) || isReal(view);
}

export function isScalar(view: Structure): boolean {
  return isDiscrete(view) || isReal(view);
}

export function isAccess(view: Structure): boolean {
  return view.kind === "access" || view.kind === "access-subprogram" || view.kind === "universal-access";
}

/** RM 3.2(3). A partial or incomplete view is composite whatever its full type is: 3.2(4.1/2). */
export function isElementary(view: Structure): boolean {
  return isScalar(view) || isAccess(view);
}

export function isBoolean(view: Structure): boolean {
  return view.kind === "enumeration" && view.isBoolean;
}

export function isCharacter(view: Structure): boolean {
  return view.kind === "enumeration" && view.isCharacter;
}

/** RM 3.6.3(1). */
export function isString(place: Place | null, type: Type): boolean {
  const view = viewFrom(place, type);
  return (
    view.kind === "array" &&
    view.indices.length === 1 &&
    isCharacter(viewFrom(placeKnownTo(type.region, place), view.component.type))
  );
}
