// Membership tests (RM 4.5.2).

import { rule } from "../../source/diagnostics.ts";
import type * as syntax from "../../syntax/tree.ts";
import {
  type Choice,
  type Expression,
  invalidExpression,
  isAnonymousAccess,
  isClassWide,
  isEquality,
  isLimited,
  isScalar,
  isTagged,
  type Structure,
  specificOf,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { visiblePrimitives } from "../visibility/index.ts";
import { convertImplicitly, isConvertible } from "./conversions.ts";
import { describeType } from "./describe.ts";
import { accepts, typesAmong, typesInScope, withoutRoot } from "./expected.ts";
import { isErroneous, type Resolution, typed, type Value } from "./meanings.ts";
import { isDiscreteRange, rangeNamed, rangeOfType } from "./ranges.ts";
import { requireValues, resolve, resolveUnconverted } from "./resolve.ts";

const NO_TESTED_TYPE = rule("E04324", "4.5.2(3/3)", "the operand and the choices of this test have {0} type in common");
const NO_EQUALITY = rule("E04325", "4.5.2(4.1/4)", "the limited {0} has no equality with which to test this choice");
const NOT_TESTABLE = rule("E04326", "4.5.2(4/4)", "{0} cannot be tested for membership of {1}");
const RANGE_NOT_SCALAR = rule("E04327", "3.5(5)", "a range must be of a scalar type, and this is of {0}");

type MembershipChoice = syntax.Membership["choices"][number];

export function membershipMeaning(context: Resolution, node: syntax.Membership): Value {
  return typed(standard.boolean, () => buildMembership(context, node));
}

/** RM 4.5.2(3). Null after an error. */
function testedType(context: Resolution, { operand, choices, span }: syntax.Membership): Type | null {
  const { place } = context;
  const parts = [operand];
  let named: Type | null = null;
  for (const choice of choices) {
    if (choice.kind === "range") parts.push(choice.low, choice.high);
    else if (isDiscreteRange(context, choice)) named ??= rangeNamed(context, choice).type;
    else parts.push(choice);
  }
  if (parts.map((part) => isErroneous(requireValues(context, part))).includes(true) || named === standard.error)
    return null;
  if (named !== null) return named;
  const candidates = typesAmong(context, parts);
  const common = (candidates.length > 0 ? candidates : typesInScope(place)).filter((type) =>
    parts.every((part) => accepts(context, part, type.base)),
  );
  const best = common.length > 1 ? common.filter((type) => withoutRoot(type) !== type || isClassWide(type)) : common;
  if (best.length === 1 || (common.length > 0 && common.every(isAnonymousAccess))) return best[0] ?? common[0];
  const [own, ...others] = typesAmong(context, [operand]);
  if (common.length === 0 && own !== undefined && others.length === 0 && withoutRoot(own) === own) return own;
  context.report(NO_TESTED_TYPE, span, { args: [common.length === 0 ? "no" : "more than one"] });
  return null;
}

/** For a tagged or a general access type, the operand need only be convertible. */
function resolveOperand(context: Resolution, node: syntax.Expression, tested: Type): Expression {
  const { place } = context;
  const view = viewFrom(place, tested);
  if (!isTagged(place, tested) && !(view.kind === "access" && view.mode !== "pool"))
    return resolve(context, node, tested.base);
  if (accepts(context, node, tested.base)) return resolveUnconverted(context, node, tested.base);
  const includes = (_: Structure, type: Type): boolean => isConvertible(place, tested.base, type.base);
  const [only, ...others] = typesAmong(context, [node]);
  if (only === undefined || others.length > 0 || includes(view, only)) {
    return resolve(context, node, { description: `a value convertible to ${describeType(tested)}`, includes });
  }
  context.report(NOT_TESTABLE, node.span, { args: [describeType(only), describeType(tested)] });
  return invalidExpression(node.span);
}

function membershipChoice(context: Resolution, choice: MembershipChoice, tested: Type): Choice {
  const { place, report } = context;
  const { span } = choice;
  if (choice.kind === "range" || isDiscreteRange(context, choice)) {
    if (choice.kind === "range" && !isScalar(viewFrom(place, tested)))
      report(RANGE_NOT_SCALAR, span, { args: [describeType(tested)] });
    const isRelated =
      choice.kind !== "range" && isTagged(place, tested) && isTagged(place, rangeNamed(context, choice).type);
    return {
      kind: "subtype",
      span,
      subtype: isRelated ? rangeNamed(context, choice) : rangeOfType(context, choice, tested.base),
    };
  }
  if (
    isLimited(place, tested) &&
    !visiblePrimitives(place, tested, '"="').some((entity) => isEquality(entity, specificOf(tested)))
  ) {
    report(NO_EQUALITY, span, { args: [describeType(tested)] });
  }
  return {
    kind: "value",
    span,
    value: convertImplicitly(context, resolveUnconverted(context, choice, tested.base), tested.base, true),
  };
}

function buildMembership(context: Resolution, node: syntax.Membership): Expression {
  const { span, isNegated } = node;
  const tested = testedType(context, node);
  if (tested === null) return invalidExpression(span);
  const operand = resolveOperand(context, node.operand, tested);
  const choices = node.choices.map((choice) => membershipChoice(context, choice, tested));
  return { kind: "membership", span, subtype: standard.boolean.base, operand, isNegated, choices };
}
