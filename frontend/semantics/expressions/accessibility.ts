// Accessibility levels (RM 3.10.2(3-22)).

import {
  type Call,
  type Callee,
  type Expression,
  expandedName,
  fullView,
  isAccess,
  isAnonymousAccess,
  levelOf,
  type ObjectEntity,
  type Region,
  rootOf,
  specificOf,
  type Type,
} from "../model/index.ts";
import { isFormalDescendant } from "../static/index.ts";
import { profileOfCallee } from "./callees.ts";

export type Accessibility =
  /** As `levelOf` counts: 0 is library level. */
  | { readonly kind: "static"; readonly level: number }
  /** That of the value of an access parameter, or of a stand-alone object of an anonymous access type. */
  | { readonly kind: "dynamic"; readonly object: ObjectEntity }
  /** That of the current instance of a type. */
  | { readonly kind: "instance"; readonly type: Type }
  /** That of the master of the call of the enclosing function. */
  | { readonly kind: "result" }
  /** That of the innermost master: deeper than whatever is declared. */
  | { readonly kind: "temporary" };

const LIBRARY_LEVEL: Accessibility = { kind: "static", level: 0 };
const TEMPORARY: Accessibility = { kind: "temporary" };

function levelWithin(region: Region): Accessibility {
  // Parameters belong to the master that is the body, or an accept statement within the task's body.
  const inner = region.kind !== "profile" ? 0 : region.parent?.kind === "task" ? 2 : 1;
  return { kind: "static", level: levelOf(region) + inner };
}

/**
 * What the result of a call designates through an anonymous access value. The function has checked it against the
 * master of the call, for which its aliased actuals stand where there are any (RM 3.10.2(10.1), 6.4.1(6.3)).
 */
function resultAccessibility(call: Call): Accessibility {
  const levels = aliasedActualsOf(call).map(objectAccessibility);
  if (levels.length === 1) return levels[0];
  const depths = levels.map((level) => (level.kind === "static" ? level.level : Number.NaN));
  return levels.length === 0 || depths.some(Number.isNaN) ? TEMPORARY : { kind: "static", level: Math.max(...depths) };
}

export function aliasedActualsOf(call: Call): Expression[] {
  const parameters = profileOfCallee(call.target)?.parameters ?? [];
  return call.arguments.filter((_, at) => parameters[at]?.isAliased);
}

/** Of an anonymous access type it depends on the object: see `pointerAccessibility`. */
export function typeAccessibility(of: Type): Accessibility {
  const type = isAccess(fullView(of)) ? rootOf(of) : specificOf(of);
  const view = fullView(type);
  const use = view.kind === "access" || view.kind === "access-subprogram" ? view.anonymous : null;
  if (use === "result") return { kind: "result" };
  return use === "parameter" || use === "discriminant" ? TEMPORARY : { kind: "static", level: levelOf(type.region) };
}

/** The level of the object that a name denotes. */
export function objectAccessibility(name: Expression): Accessibility {
  switch (name.kind) {
    case "object": {
      const denoted = name.entity.renames ?? name.entity.iteratesOver;
      return denoted === null ? levelWithin(name.entity.region) : renamedAccessibility(name.entity, denoted);
    }
    case "current-instance":
      return { kind: "instance", type: name.subtype.type };
    case "dereference":
      return pointerAccessibility(name.pointer);
    case "selected":
    case "indexed":
    case "slice":
      return objectAccessibility(name.prefix);
    case "conversion":
    case "qualified":
    case "parenthesized":
      return objectAccessibility(name.operand);
    case "invalid":
      return LIBRARY_LEVEL;
    default:
      return TEMPORARY;
  }
}

/** A renamed function result lives as long as the renaming. */
function renamedAccessibility(object: ObjectEntity, renamed: Expression): Accessibility {
  const level = objectAccessibility(renamed);
  return level.kind === "temporary" ? levelWithin(object.region) : level;
}

/** The level of the type of an access value: what it designates is at that level or a shallower one. */
export function pointerAccessibility(pointer: Expression): Accessibility {
  const { type } = pointer.subtype;
  if (pointer.kind === "null" || pointer.kind === "invalid" || pointer.kind === "raise") return LIBRARY_LEVEL;
  if (isFromAddress(type)) return LIBRARY_LEVEL;
  if (!isAnonymousAccess(type)) return typeAccessibility(type);
  switch (pointer.kind) {
    case "parenthesized":
    case "qualified":
    case "conversion":
      return pointerAccessibility(pointer.operand);
    case "object": {
      const { entity } = pointer;
      if (entity.renames !== null) return pointerAccessibility(entity.renames);
      if (entity.role === "return") return { kind: "result" };
      if (entity.role === "parameter" || (entity.role === "declared" && fullView(type).kind === "access")) {
        return { kind: "dynamic", object: entity };
      }
      return levelWithin(entity.region);
    }
    case "selected":
      if (!pointer.component.isDiscriminant) return typeAccessibility(type);
      return pointer.prefix.kind === "call" ? resultAccessibility(pointer.prefix) : objectAccessibility(pointer.prefix);
    case "attribute":
      if (pointer.name !== "access") return pointer.name.endsWith("access") ? LIBRARY_LEVEL : typeAccessibility(type);
      if (pointer.prefix.kind === "callee") return calleeAccessibility(pointer.prefix.callee);
      return pointer.prefix.kind === "value" ? objectAccessibility(pointer.prefix.value) : LIBRARY_LEVEL;
    case "call":
      return resultAccessibility(pointer);
    default:
      return typeAccessibility(type);
  }
}

export function calleeAccessibility(callee: Callee): Accessibility {
  switch (callee.kind) {
    case "subprogram": {
      const { origin, region, unitType } = callee.subprogram;
      if (origin.kind === "renaming" && callee.subprogram.body === null && origin.callee.kind !== "subprogram") {
        return calleeAccessibility(origin.callee);
      }
      const renamed =
        origin.kind === "renaming" && origin.callee.kind === "subprogram" ? origin.callee.subprogram : null;
      const level = Math.min(levelOf(region), levelOf(renamed?.region ?? region));
      return unitType === null ? { kind: "static", level } : { kind: "instance", type: unitType };
    }
    case "member":
      return objectAccessibility(callee.target);
    case "indirect":
      return pointerAccessibility(callee.pointer);
    default:
      return LIBRARY_LEVEL;
  }
}

/** The level for the "statically deeper" relationship, or null where that does not apply (RM 3.10.2(17-21)). */
function comparableLevel(accessibility: Accessibility): number | null {
  switch (accessibility.kind) {
    case "static":
      return accessibility.level;
    case "instance": {
      const { region } = accessibility.type;
      const isSingle = region.entities.some(
        (entity) => entity.kind === "object" && entity.subtype.type === accessibility.type,
      );
      const isNamed = region.entities.some(
        (entity) => entity.kind === "subtype" && entity.subtype.type === accessibility.type,
      );
      return levelOf(region) + (isSingle && !isNamed ? 0 : 0.5);
    }
    case "dynamic":
      return fullView(accessibility.object.subtype.type).kind === "access-subprogram" ? Number.POSITIVE_INFINITY : null;
    case "temporary":
      return Number.POSITIVE_INFINITY;
    case "result":
      return null;
  }
}

/** The level that a value converted to an access type must not be statically deeper than; null if there is none. */
export function staticLimitOf(type: Type): number | null {
  const view = fullView(type);
  const use = view.kind === "access" || view.kind === "access-subprogram" ? view.anonymous : null;
  if (use === "parameter" || use === "discriminant" || isFormalDescendant(type)) return null;
  // Within a function, the master of the call is presumed to be that which elaborated its body (RM 3.10.2(19.3)).
  return levelOf(isAccess(view) ? rootOf(type).region : specificOf(type).region);
}

export function isStaticallyDeeper(accessibility: Accessibility, limit: number | null): boolean {
  const level = comparableLevel(accessibility);
  return level !== null && limit !== null && level > limit;
}

/** As in GNAT, what `To_Pointer` gives may be converted to any type, like an 'Unchecked_Access (RM 13.7.2(5)). */
export function isFromAddress({ region: { owner } }: Type): boolean {
  const generic = owner?.kind === "package" ? owner.instance?.generic : null;
  return !!generic && expandedName(generic) === "System.Address_To_Access_Conversions";
}
