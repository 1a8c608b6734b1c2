// What to write instead, where a value or an operator does not suit the types around it.

import type * as syntax from "../../syntax/tree.ts";
import {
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

function hintForPattern({ description }: Pattern, view: Structure, isText: boolean): string | undefined {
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
  if (!isNumeric(view) || !isNumeric(other)) return undefined;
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
  const formal = types.find((type, at) => type.isFormal && views[at].kind === "partial");
  if (formal !== undefined)
    return `give the generic unit a formal function for it: \`with function ${symbol} (...) return ... is <>;\``;
  const limited = types.find((type) => isLimited(place, type));
  return limited && `\`${limited.spelling}\` is a limited type, which has no predefined operators`;
}
