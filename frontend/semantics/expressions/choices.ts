// Discrete choices, and the values that they must cover (RM 3.8.1, 5.4).

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { freezeExpression, freezeSubtype } from "../declarations/index.ts";
import {
  type Choice,
  type ComponentEntity,
  type Expression,
  expressionsOfChoice,
  isDiscrete,
  type Subtype,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import {
  describeValue,
  difference,
  evaluate,
  FailedCheck,
  intersection,
  isInBaseRange,
  isStaticSubtype,
  isUniversal,
  staticValue,
  staticValuesOf,
  type ValueSet,
  valueSetOf,
  valuesOfChoice,
} from "../static/index.ts";
import { compareValues } from "../static/operators.ts";
import { containsError, finish, whyNotStatic } from "./complete.ts";
import { convert } from "./conversions.ts";
import { describeType } from "./describe.ts";
import { beginResolution, isInvalid, type Resolution } from "./meanings.ts";
import { isDiscreteRange, rangeOfType } from "./ranges.ts";
import { resolve } from "./resolve.ts";

const CHOICE_NOT_STATIC = rule("E03311", "3.8.1(8/3)", "a choice must be static here");
const OTHERS_NOT_LAST = rule("E03312", "3.8.1(8/3)", "`others` must stand alone, in the last alternative");
const COVERED_TWICE = rule("E03313", "3.8.1(18)", "{0} is covered by an earlier choice too");
const NOT_COVERED = rule("E05302", "5.4(6/3)", "no choice covers {0}");
const OUTSIDE_SUBTYPE = rule("E05303", "5.4(7/4)", "{0} is not a value of the subtype `{1}`");
const OTHERS_NEEDED = rule("E05304", "5.4(8/3)", "`others` is needed, for the values of {0} are not all known");

/** A predicate is resolved when its subtype is frozen, which a choice in an expression function cannot await. */
function settlePredicates(context: Context, subtype: Subtype): void {
  freezeSubtype({ ...context, freezes: true }, subtype);
}

export function resolveChoice(context: Resolution, node: syntax.Choice, expected: Subtype): Choice {
  const { span } = node;
  if (node.kind === "others") return { kind: "others", span };
  const choice: Choice =
    isExpression(node) && !isDiscreteRange(context, node)
      ? { kind: "value", span, value: resolve(context, node, expected.type.base) }
      : { kind: "subtype", span, subtype: rangeOfType(context, node, expected) };
  // Its value is needed at once.
  for (const operand of expressionsOfChoice(choice)) finish(context, operand);
  if (choice.kind === "subtype" && choice.subtype.spelling !== null) settlePredicates(context, choice.subtype);
  return choice;
}

export function isInvalidChoice(choice: Choice): boolean {
  if (choice.kind === "subtype" && choice.subtype.type === standard.error) return true;
  return expressionsOfChoice(choice).some(
    (operand) => containsError(operand) || evaluate(operand) instanceof FailedCheck,
  );
}

/** Reports an `others` that is not the only choice of the last list. */
export function checkOthersIsLast(context: Context, lists: readonly (readonly (Choice | syntax.Choice)[])[]): void {
  for (const [at, list] of lists.entries()) {
    const others = list.find(({ kind }) => kind === "others");
    if (others !== undefined && (list.length > 1 || at < lists.length - 1))
      context.report(OTHERS_NOT_LAST, others.span);
  }
}

export function describeSet(type: Type, values: ValueSet): string {
  const texts = values.slice(0, 6).map(({ low, high }) => {
    if (low === high) return describeValue(type, low);
    return `${describeValue(type, low)}${high === low + 1n ? " | " : " .. "}${describeValue(type, high)}`;
  });
  return `\`${texts.join(" | ")}\`${values.length > 6 ? " and more" : ""}`;
}

export interface CoveredChoice {
  readonly span: Span;
  readonly values: ValueSet;
}

/** Reports values that two choices cover, and returns all that are covered. */
export function checkDisjoint(context: Context, type: Type, choices: readonly CoveredChoice[]): ValueSet {
  const ranges = choices.flatMap(({ span, values }) => values.map((range) => ({ ...range, span })));
  ranges.sort((one, other) => compareValues(one.low, other.low));
  let furthest = ranges[0];
  for (const range of ranges.slice(1)) {
    if (range.low <= furthest.high) {
      const [earlier, later] = furthest.span.start < range.span.start ? [furthest, range] : [range, furthest];
      const args = [describeSet(type, intersection([range], [furthest]))];
      context.report(COVERED_TWICE, later.span, { args, notes: [{ span: earlier.span, text: "the earlier choice" }] });
    }
    if (range.high > furthest.high) furthest = range;
  }
  return valueSetOf(ranges);
}

/** `nominal` is the subtype whose values are to be covered, if it is static; otherwise those of its base range are. */
function checkCoverage(context: Context, lists: readonly (readonly Choice[])[], nominal: Subtype, span: Span): void {
  const { place, report } = context;
  const { type } = nominal;
  checkOthersIsLast(context, lists);
  settlePredicates(context, nominal);
  const own = isStaticSubtype(nominal, place) && !isUniversal(type) ? staticValuesOf(nominal, place) : null;
  const covered: CoveredChoice[] = [];
  let isComplete = true;
  for (const choice of lists.flat()) {
    if (choice.kind === "others") continue;
    const values = valuesOfChoice(choice, place);
    if (values === null) {
      const notes = choice.kind === "value" ? whyNotStatic(place, choice.value) : [];
      if (!isInvalidChoice(choice)) report(CHOICE_NOT_STATIC, choice.span, { notes });
      isComplete = false;
      continue;
    }
    covered.push({ span: choice.span, values });
    const outside = own === null || nominal === type.base ? [] : difference(values, own);
    isComplete &&= outside.length === 0;
    if (
      outside.length > 0 &&
      expressionsOfChoice(choice).every((bound) => isInBaseRange(staticValue(bound) ?? 0n, type))
    ) {
      report(OUTSIDE_SUBTYPE, choice.span, { args: [describeSet(type, outside), nominal.spelling ?? type.spelling] });
    }
  }
  const all = checkDisjoint(context, type, covered);
  if (!isComplete || context.unit.hasSyntaxErrors || lists.some((list) => list.some(({ kind }) => kind === "others")))
    return;
  const needed = own ?? (isUniversal(type) ? null : staticValuesOf(type.base));
  const missing = needed === null ? [] : difference(needed, all);
  if (needed === null) report(OTHERS_NEEDED, span, { args: [describeType(type)] });
  else if (missing.length > 0)
    report(NOT_COVERED, span, {
      args: [describeSet(type, missing)],
      hint: "add the missing choices, or `when others`",
    });
}

function resolveChoiceLists(
  context: Resolution,
  lists: readonly (readonly syntax.Choice[])[],
  nominal: Subtype,
  span: Span,
): Choice[][] {
  const choices = lists.map((list) => list.map((choice) => resolveChoice(context, choice, nominal)));
  if (nominal.type !== standard.error) checkCoverage(context, choices, nominal, span);
  return choices;
}

function nominalSubtypeOf(selector: Expression): Subtype {
  if (selector.kind === "object" && selector.entity.role === "generic-formal" && selector.entity.mode !== "in") {
    return selector.subtype.type.base;
  }
  return selector.subtype;
}

/** The selecting expression and the choices of a case statement or expression. */
export function resolveCase(
  context: Resolution,
  node: syntax.Expression,
  alternatives: readonly { readonly choices: readonly syntax.Choice[] }[],
  span: Span,
): { selector: Expression; choices: Choice[][] } {
  const selector = resolve(context, node, "discrete");
  freezeExpression(context, selector);
  const nominal = nominalSubtypeOf(selector);
  const head = { ...span, end: node.span.end };
  const choices = resolveChoiceLists(
    context,
    alternatives.map((alternative) => alternative.choices),
    nominal,
    head,
  );
  if (!isUniversal(nominal.type)) return { selector, choices };
  const widen = (choice: Choice): Choice =>
    choice.kind === "value" && !isUniversal(choice.value.subtype.type) && !isInvalid(choice.value)
      ? { ...choice, value: convert(choice.value, nominal, false) }
      : choice;
  return { selector, choices: choices.map((list) => list.map(widen)) };
}

export function resolveVariantChoices(
  context: Context,
  lists: readonly (readonly syntax.Choice[])[],
  discriminant: ComponentEntity,
  span: Span,
): Choice[][] {
  const isValid = isDiscrete(viewFrom(context.place, discriminant.subtype.type));
  return resolveChoiceLists(
    beginResolution(context),
    lists,
    isValid ? discriminant.subtype : standard.error.first,
    span,
  );
}
