// The predefined operators that the view of a type has (RM 4.5).

import type { Identifier } from "../../source/identifier.ts";
import {
  type Callee,
  isAnonymousAccess,
  isBoolean,
  isDiscrete,
  isInteger,
  isLimited,
  isNumeric,
  isScalar,
  type Operator,
  type Place,
  placeKnownTo,
  type Structure,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { isIncompleteView } from "../visibility/index.ts";
import { ROOT_INTEGER, ROOT_REAL } from "./expected.ts";

export type Signature = Extract<Callee, { kind: "operator" }>;

const UNARY: Readonly<Record<string, Operator>> = { "+": "plus", "-": "minus", abs: "abs", not: "not" };

/** The operator that a symbol such as `"+"` is with so many operands. */
export function operatorOf(symbol: Identifier, count: number): Operator | null {
  const text = symbol.slice(1, -1);
  if (count === 1) return UNARY[text] ?? null;
  return count === 2 && text !== "abs" && text !== "not" ? (text as Operator) : null;
}

export function signatureOf(
  operator: Operator,
  operands: readonly Type[],
  result: Type,
  isComponent: readonly boolean[] = [],
): Signature {
  return { kind: "operator", operator, operands: operands.map(({ base }) => base), result: result.base, isComponent };
}

/** The view of the components of a one-dimensional array type, as far as its operators go (RM 7.3.1(3)). */
function componentView(place: Place, type: Type, view: Structure): Structure | null {
  if (view.kind !== "array" || view.indices.length !== 1) return null;
  return viewFrom(placeKnownTo(type.region, place), view.component.type);
}

export function predefinedSignatures(place: Place, operator: Operator, type: Type): Signature[] {
  const view = viewFrom(place, type);
  const { integer, boolean } = standard;
  const when = (isDefined: boolean, operands: readonly Type[], result: Type): Signature[] =>
    isDefined ? [signatureOf(operator, operands, result)] : [];
  const component = componentView(place, type, view);
  const isLogical = isBoolean(view) || view.kind === "modular" || (component !== null && isBoolean(component));
  const isFloat = view.kind === "float";
  switch (operator) {
    case "=":
    case "/=":
      return when(
        !isLimited(place, type) && !isAnonymousAccess(type) && !isIncompleteView(place, type),
        [type, type],
        boolean,
      );
    case "<":
    case "<=":
    case ">":
    case ">=":
      return when(isScalar(view) || (component !== null && isDiscrete(component)), [type, type], boolean);
    case "and":
    case "or":
    case "xor":
      return when(isLogical, [type, type], type);
    case "and then":
    case "or else":
      return when(isBoolean(view), [type, type], type);
    case "not":
      return when(isLogical, [type], type);
    case "plus":
    case "minus":
    case "abs":
      return when(isNumeric(view), [type], type);
    case "+":
    case "-":
      return when(isNumeric(view), [type, type], type);
    case "mod":
    case "rem":
      return when(isInteger(view), [type, type], type);
    case "**":
      return when(isInteger(view) || isFloat, [type, integer], type);
    case "*":
    case "/": {
      const factor = type === ROOT_REAL ? ROOT_INTEGER : integer;
      const isMixed = type === ROOT_REAL || view.kind === "fixed";
      return [
        ...when(isInteger(view) || isFloat, [type, type], type),
        ...when(isMixed, [type, factor], type),
        ...when(isMixed && operator === "*", [factor, type], type),
      ];
    }
    case "&":
      if (view.kind !== "array" || view.indices.length !== 1 || isLimited(place, type)) return [];
      return CONCATENATIONS.map((isComponent) => ({
        ...signatureOf(operator, [], type, isComponent),
        operands: isComponent.map((is) => (is ? view.component : type.base)),
      }));
  }
}

const CONCATENATIONS = [
  [false, false],
  [false, true],
  [true, false],
  [true, true],
];
