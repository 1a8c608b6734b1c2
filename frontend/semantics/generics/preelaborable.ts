// Which types have preelaborable initialization (RM 10.2.1(11.1-11.5)).

import type { Expression, Place, Type } from "../model/index.ts";
import { declarationFrom, flattenComponents, hasFlag } from "../model/index.ts";
import { evaluate } from "../static/index.ts";

/** Whether evaluating it neither calls a subprogram nor reads an object (RM 10.2.1(6-8)). */
function isPreelaborable(expression: Expression | null): boolean {
  if (expression === null || evaluate(expression) !== null) return true;
  switch (expression.kind) {
    case "call":
    case "object":
    case "dereference":
      return false;
    case "conversion":
    case "qualified":
    case "parenthesized":
      return isPreelaborable(expression.operand);
    case "selected":
    case "indexed":
    case "slice":
      return isPreelaborable(expression.prefix);
    case "operation":
      return expression.operands.every(isPreelaborable);
    case "allocator":
      return isPreelaborable(expression.initial);
    case "record-aggregate":
      return (
        isPreelaborable(expression.ancestor) && expression.associations.every(({ value }) => isPreelaborable(value))
      );
    case "array-aggregate":
      return (
        expression.positional.every(isPreelaborable) && expression.named.every(({ value }) => isPreelaborable(value))
      );
    default:
      return true;
  }
}

function overridesInitialize(type: Type): boolean {
  return type.primitives.some(
    ({ name, overrides, isNull }) => name === "initialize" && overrides.length > 0 && !isNull,
  );
}

/** By its declaration alone, without regard to a pragma on the type itself. */
export function isInitializedPreelaborably(place: Place | null, type: Type, isOfFullView = false): boolean {
  const declaration = isOfFullView ? type.full : declarationFrom(place, type);
  if (declaration === null) return true;
  const { structure, parent } = declaration;
  const holds = (part: Type): boolean =>
    part === type || hasPreelaborableInitialization(isOfFullView && part.region === type.region ? null : place, part);
  if (parent !== null && (!holds(parent.type) || overridesInitialize(type))) return false;
  if (!(declaration.discriminants ?? []).every((discriminant) => isPreelaborable(discriminant.default))) return false;
  switch (structure?.kind) {
    case "partial":
    case "task":
      return false;
    case "array":
      return holds(structure.component.type);
    case "record":
    case "protected": {
      if (structure.kind === "protected" && structure.operations.some(({ form }) => form === "entry")) return false;
      const components = structure.kind === "record" ? flattenComponents(structure.components) : structure.components;
      return components.every((part) =>
        part.default === null ? holds(part.subtype.type) : isPreelaborable(part.default),
      );
    }
    default:
      return true;
  }
}

export function hasPreelaborableInitialization(place: Place | null, type: Type): boolean {
  return hasFlag(type, "preelaborable_initialization") || isInitializedPreelaborably(place, type);
}
