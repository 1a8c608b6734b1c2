// What an aspect is specified for: the categories that an entity belongs to, and where its aspects are kept.

import type { Context } from "../checker.ts";
import { concurrentTypeOf } from "../declarations/index.ts";
import type { Entity, HasAspects, Place, Structure, Subtype, Type } from "../model/index.ts";
import { isElementary, isScalar, isTagged, viewFrom } from "../model/index.ts";

/** Worded as a message uses them. */
export type Category =
  | "a type"
  | "a subtype"
  | "a scalar type"
  | "an enumeration type"
  | "an ordinary fixed point type"
  | "a decimal type"
  | "an elementary type"
  | "a composite type"
  | "an array type"
  | "a record type"
  | "a tagged type"
  | "a private type"
  | "an interface type"
  | "an access-to-object type"
  | "a task"
  | "a protected unit"
  | "an object"
  | "a parameter"
  | "a component"
  | "a subprogram"
  | "a procedure"
  | "a protected procedure"
  | "an entry"
  | "a package"
  | "a generic unit"
  | "an exception"
  | "a label"
  | "a named number";

export function isFirstSubtype(entity: Entity): boolean {
  if (entity.kind !== "subtype") return false;
  const { type } = entity.subtype;
  return entity.subtype === type.first && entity.region === type.region;
}

/** The type that a type declaration, or a single task or protected declaration, declares. */
export function typeDeclaredBy(entity: Entity): Type | null {
  if (entity.kind === "subtype") return isFirstSubtype(entity) ? entity.subtype.type : null;
  return concurrentTypeOf(entity);
}

export function isGenericFormal(entity: Entity): boolean {
  return entity.region.kind === "formal-part";
}

export function isRenaming(entity: Entity): boolean {
  if (entity.kind === "subprogram") return entity.origin.kind === "renaming";
  return "renames" in entity && entity.renames !== null;
}

function categoryOfStructure(view: Structure): Category[] {
  switch (view.kind) {
    case "enumeration":
      return ["an enumeration type"];
    case "fixed":
      return [view.isDecimal ? "a decimal type" : "an ordinary fixed point type"];
    case "array":
      return ["an array type"];
    case "record":
      return ["a record type"];
    case "partial":
      return ["a private type"];
    case "interface":
      return ["an interface type"];
    case "access":
      return ["an access-to-object type"];
    case "task":
      return ["a task"];
    case "protected":
      return ["a protected unit"];
    default:
      return [];
  }
}

function categoriesOfType(place: Place, type: Type): Category[] {
  const view = viewFrom(place, type);
  const categories = categoryOfStructure(view);
  if (type.partial !== null) categories.push("a private type");
  if (isScalar(view)) categories.push("a scalar type");
  if (isTagged(place, type)) categories.push("a tagged type");
  return [...categories, isElementary(view) ? "an elementary type" : "a composite type", "a type", "a subtype"];
}

/** The most telling one first. */
export function categoriesOf(place: Place, entity: Entity): Category[] {
  const type = typeDeclaredBy(entity);
  switch (entity.kind) {
    case "subtype":
      return type === null ? ["a subtype"] : categoriesOfType(place, type);
    case "object":
      if (type !== null) return [...categoryOfStructure(viewFrom(place, type)), "an object"];
      return [entity.role === "parameter" ? "a parameter" : "an object"];
    case "component":
      return ["a component"];
    case "subprogram":
      if (entity.form === "entry") return ["an entry"];
      if (entity.form === "function") return ["a subprogram"];
      if (entity.unitType === null) return ["a procedure", "a subprogram"];
      return ["a protected procedure", "a procedure", "a subprogram"];
    case "package":
      return entity.generic === null ? ["a package"] : ["a generic unit", "a package"];
    case "generic":
      return ["a generic unit", ...categoriesOf(place, entity.unit)];
    case "exception":
      return ["an exception"];
    case "label":
      return ["a label"];
    case "number":
      return ["a named number"];
  }
}

/** Where the model keeps what is said of the entity itself. */
export function holderOf(entity: Entity): HasAspects {
  if (entity.kind === "generic") return entity.unit;
  if (entity.kind !== "subtype") return entity;
  return isFirstSubtype(entity) ? entity.subtype.type : entity.subtype;
}

export function isErroneous(entity: Entity): boolean {
  return "subtype" in entity && viewFrom(null, entity.subtype.type).kind === "error";
}

export function predefinedSubtype(context: Context, unit: string, name: string): Subtype {
  const entity = context.library.predefined(unit, name);
  if (entity.kind !== "subtype") throw new Error(`${unit}.${name} is not a subtype`);
  return entity.subtype;
}
