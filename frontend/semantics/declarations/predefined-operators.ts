// Whether a user-defined operator is a homograph of a predefined one (RM 4.5), and so overrides it.

import type { Place, Structure, SubprogramEntity, Type } from "../model/index.ts";
import {
  isBoolean,
  isDiscrete,
  isInteger,
  isLimited,
  isNumeric,
  isScalar,
  standard,
  viewFrom,
} from "../model/index.ts";

function isVectorOf(place: Place, view: Structure, isComponent: (component: Structure) => boolean): boolean {
  return view.kind === "array" && view.indices.length === 1 && isComponent(viewFrom(place, view.component.type));
}

function hasLogicalOperators(place: Place, view: Structure): boolean {
  return isBoolean(view) || view.kind === "modular" || isVectorOf(place, view, isBoolean);
}

function hasRelation(place: Place, operator: string, type: Type): boolean {
  if (operator === "=" || operator === "/=") return !isLimited(place, type);
  const view = viewFrom(place, type);
  return isScalar(view) || isVectorOf(place, view, isDiscrete);
}

function hasBinaryOperator(place: Place, operator: string, left: Type, right: Type, type: Type): boolean {
  const view = viewFrom(place, type);
  const isClosed = left === type && right === type;
  const isScaling = left === type && right === standard.integer;
  switch (operator) {
    case "and":
    case "or":
    case "xor":
      return isClosed && hasLogicalOperators(place, view);
    case "+":
    case "-":
      return isClosed && isNumeric(view);
    case "*":
    case "/":
      if (view.kind !== "fixed") return isClosed && isNumeric(view);
      return isScaling || (operator === "*" && left === standard.integer && right === type);
    case "mod":
    case "rem":
      return isClosed && isInteger(view);
    case "**":
      return isScaling && (isInteger(view) || view.kind === "float");
    case "&":
      if (view.kind !== "array" || view.indices.length !== 1 || isLimited(place, type)) return false;
      return [left, right].every((operand) => operand === type || operand === view.component.type);
    default:
      return false;
  }
}

/** The type that has a predefined operator with the subprogram's name and profile, if any. */
export function typeOfOverriddenOperator(place: Place, { name, profile }: SubprogramEntity): Type | null {
  const [left, right] = profile.parameters.map(({ subtype }) => subtype.type);
  const result = profile.result?.type;
  if (!name.startsWith('"') || result === undefined || left === undefined || left.specific !== null) return null;
  const operator = name.slice(1, -1);
  if (right === undefined) {
    const view = viewFrom(place, result);
    return left === result && (operator === "not" ? hasLogicalOperators(place, view) : isNumeric(view)) ? result : null;
  }
  if (!/^(=|\/=|[<>]=?)$/.test(operator))
    return hasBinaryOperator(place, operator, left, right, result) ? result : null;
  return left === right && result === standard.boolean && hasRelation(place, operator, left) ? left : null;
}
