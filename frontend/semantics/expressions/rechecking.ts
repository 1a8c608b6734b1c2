// The rules on expressions that are enforced again in the specification of an instance (RM 12.3(11)).

import { titleCase } from "../aspects/specify.ts";
import { recheckAccess } from "../attributes/access.ts";
import type { Context } from "../checker.ts";
import {
  componentsOf,
  discriminantsOf,
  type Entity,
  type Expression,
  expressionsOfSubtype,
  fullView,
  isScalar,
} from "../model/index.ts";
import { checkAllocator, checkNotAbstract } from "./allocators.ts";
import { recheckConversion } from "./conversions.ts";
import { operandsOf } from "./operands.ts";
import { checkEnumerable, checkNoPredicate } from "./ranges.ts";

/** RM 3.2.4(26-28): the actual for a formal subtype may have a predicate. */
function recheckPredicates(context: Context, expression: Expression): void {
  const { span } = expression;
  if (expression.kind === "quantified" && expression.iteration.kind === "range") {
    checkEnumerable(context, expression.iteration.range, span, "the range of a loop");
  } else if (expression.kind === "attribute" && (expression.name === "first" || expression.name === "last")) {
    const subtype = expression.prefix.kind === "subtype" ? expression.prefix.subtype : null;
    if (subtype !== null && isScalar(fullView(subtype.type))) {
      checkNoPredicate(context, subtype, span, `the prefix of \`${titleCase(expression.name)}\``);
    }
  }
}

function recheckExpression(context: Context, expression: Expression): void {
  if (expression.kind === "attribute") recheckAccess(context, expression);
  else if (expression.kind === "conversion") recheckConversion(context, expression);
  else if (expression.kind === "allocator") checkAllocator(context, expression);
  else if (expression.kind === "record-aggregate") checkNotAbstract(context, expression.subtype.type, expression.span);
  recheckPredicates(context, expression);
  for (const operand of operandsOf(expression)) recheckExpression(context, operand);
}

function expressionsOf(entity: Entity): readonly (Expression | null)[] {
  switch (entity.kind) {
    case "object":
      return [entity.initial, entity.renames, ...expressionsOfSubtype(entity.subtype)];
    case "component":
      return [entity.default, ...expressionsOfSubtype(entity.subtype)];
    case "subprogram":
      return entity.origin.kind === "declared" ? entity.profile.parameters.flatMap(expressionsOf) : [];
    case "subtype": {
      const { type, parent } = entity.subtype;
      const isDeclaredHere = entity.subtype === type.first && type.region === entity.region;
      const parts = isDeclaredHere ? [...discriminantsOf(null, type), ...componentsOf(null, type)] : [];
      const own = parts.filter(({ owner }) => owner === type).flatMap(expressionsOf);
      return [...own, ...(parent === null ? [] : expressionsOfSubtype(parent))];
    }
    default:
      return [];
  }
}

/** The expressions in one declaration. */
export function recheckExpressionsOf(context: Context, entity: Entity): void {
  for (const expression of expressionsOf(entity)) {
    if (expression !== null) recheckExpression(context, expression);
  }
}
