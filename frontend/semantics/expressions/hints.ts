// What to write instead, where a value or an operator does not suit the types around it.

import type * as syntax from "../../syntax/tree.ts";
import {
  expandedName,
  isBoolean,
  isCharacter,
  isInteger,
  isLimited,
  isNumeric,
  isReal,
  isScalar,
  isString,
  type Place,
  type Structure,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { isUniversal } from "../static/index.ts";
import { withoutRoot } from "./expected.ts";
import type { Pattern, Value } from "./meanings.ts";

const REAL_LITERAL = "a real literal has a point, as in `1.0`";

/** By the expanded name of a private type of the run-time, for which people write a plain number. */
const FROM_NUMBER: Readonly<Record<string, string>> = {
  "System.Address": "System.Storage_Elements has `To_Address` for a number, and the arithmetic of addresses",
  "Ada.Real_Time.Time_Span": "call `Milliseconds`, `Microseconds` or `To_Time_Span`",
  "Ada.Real_Time.Time": "a time is `Clock` plus a span, such as `Milliseconds (10)`",
};

function hintForNumber({ region: { owner }, spelling }: Type): string | undefined {
  return owner === null ? undefined : FROM_NUMBER[`${expandedName(owner)}.${spelling}`];
}

function hintForPattern({ description }: Pattern, view: Structure, isText: boolean): string | undefined {
  if (description === "an aggregate" && view.kind === "partial")
    return "the type is private here, so it has no aggregates";
  if (description === "a string literal" && isCharacter(view)) return "a character is written between `'`";
  if (description === "a character literal" && isText) return 'a string is written between `"`';
  if (description === 'the result of "+"' && isText) return "strings are joined with `&`";
  if (description === 'the result of "&"' && view.kind === "modular") return "write `and`: `&` joins arrays";
  return undefined;
}

export function mismatchHint(
  place: Place,
  node: syntax.Expression,
  wanted: Type,
  values: readonly Value[],
): string | undefined {
  const view = viewFrom(place, wanted);
  const value = values.find((one) => one.kind === "typed") ?? values[0];
  if (value.kind === "pattern") return hintForPattern(value, view, isString(place, wanted));
  const found = withoutRoot(value.type);
  const other = viewFrom(place, found);
  if (other.kind === "access" && other.designated.type === wanted) return "add `.all` for the designated object";
  if (node.kind === "parenthesized" && (view.kind === "array" || view.kind === "record")) {
    return `an aggregate of one component must name it, as in \`(${view.kind === "array" ? "1" : "Name"} => ...)\``;
  }
  if (wanted === standard.string && isScalar(other) && !isCharacter(other) && !isUniversal(found)) {
    return `write \`${found.spelling}'Image (...)\` for its text`;
  }
  if (isBoolean(view) && isInteger(other)) return "compare it, as in `X /= 0`";
  if (!isNumeric(other)) return undefined;
  if (!isNumeric(view)) return hintForNumber(wanted);
  return found === standard.universalInteger && isReal(view)
    ? REAL_LITERAL
    : `convert it: \`${wanted.spelling} (...)\``;
}

/** For an operator, given by its symbol in quotes, that none of the operands' types has. */
export function operatorHint(place: Place, symbol: string, types: readonly Type[]): string | undefined {
  const views = types.map((type) => viewFrom(place, type));
  if (/^"(and|or|xor|not)"$/.test(symbol) && views.every(({ kind }) => kind === "integer")) {
    return "only a modular type has bitwise operators: use one such as `Interfaces.Unsigned_32`";
  }
  if (types.length === 2 && views.every(isNumeric)) {
    const lacksPoint = views.some(isReal) && types.some((type) => withoutRoot(type) === standard.universalInteger);
    return lacksPoint ? REAL_LITERAL : "convert one operand to the type of the other";
  }
  if (symbol === '"or"' && views.some((view) => view.kind === "enumeration" && !view.isBoolean)) {
    return "list the values with `|`, as in `when A | B` or `X in A | B`";
  }
  const ofNumber = views.some(isNumeric) ? types.map(hintForNumber).find(Boolean) : undefined;
  if (ofNumber !== undefined) return ofNumber;
  const formal = types.find((type, at) => type.isFormal && views[at].kind === "partial");
  if (formal !== undefined)
    return `give the generic unit a formal function for it: \`with function ${symbol} (...) return ... is <>;\``;
  const limited = types.find((type) => isLimited(place, type));
  return limited && `\`${limited.spelling}\` is a limited type, which has no predefined operators`;
}
