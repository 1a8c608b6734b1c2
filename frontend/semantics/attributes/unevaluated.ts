// An attribute Old that may not be evaluated, while its prefix always is (RM 6.1.1(20-27)).

import { rule, warningRule } from "../../source/diagnostics.ts";
import { ScopedSettings } from "../aspects/policies.ts";
import { choiceOf, isConfiguration, type PragmaUse } from "../aspects/pragma-arguments.ts";
import type { Context } from "../checker.ts";
import { operandsOf } from "../expressions/index.ts";
import { dependsOnDiscriminant } from "../expressions/objects.ts";
import { type Expression, expressionsOfChoice } from "../model/index.ts";
import { staticIndexRanges, staticInteger, staticValue } from "../static/index.ts";

const MAY_FAIL_ON_ENTRY = rule(
  "E06331",
  "6.1.1(27/3)",
  "this `Old` may not be evaluated, but its prefix always is: that must name an object without any check",
);
const WOULD_FAIL_ON_ENTRY = warningRule(
  "W06331",
  "6.1.1(27/3)",
  "the prefix of this `Old` is evaluated even if the attribute is not",
);

/** What GNAT's pragma Unevaluated_Use_Of_Old has chosen. */
const leniency = new ScopedSettings<string>();

export function applyUnevaluatedUse(use: PragmaUse): void {
  const choice = choiceOf(use, use.args[0], ["Error", "Warn", "Allow"]);
  if (choice !== null) leniency.set(use.context, isConfiguration(use), "old", choice);
}

/** Ada 2022's "statically names", which lets a component be named too if no check is needed to reach it. */
function namesStatically(name: Expression): boolean {
  switch (name.kind) {
    case "selected":
      return !dependsOnDiscriminant(name.component) && namesStatically(name.prefix);
    case "indexed": {
      const ranges = staticIndexRanges(name.prefix.subtype);
      const isWithin = (index: Expression, at: number): boolean => {
        const value = staticInteger(index);
        return ranges !== null && value !== null && ranges[at].low <= value && value <= ranges[at].high;
      };
      return name.indices.every(isWithin) && namesStatically(name.prefix);
    }
    case "conversion":
      return !name.isExplicit && namesStatically(name.operand);
    default:
      return ["object", "current-instance", "invalid"].includes(name.kind) || staticValue(name) !== null;
  }
}

/** The operands that are evaluated whenever the expression is. */
function unconditionalOperands(expression: Expression): readonly Expression[] {
  const operands = operandsOf(expression);
  switch (expression.kind) {
    case "if":
    case "case":
      return operands.slice(0, 1);
    case "quantified":
      return operands.slice(0, -1);
    case "membership":
      return [expression.operand, ...expression.choices.slice(0, 1).flatMap(expressionsOfChoice)];
    case "operation":
      return expression.operator === "and then" || expression.operator === "or else" ? operands.slice(0, 1) : operands;
    default:
      return operands;
  }
}

export function checkUnevaluatedOld(context: Context, expression: Expression, isConditional = false): void {
  if (expression.kind === "attribute" && expression.name === "old" && expression.prefix.kind === "value") {
    const choice = leniency.get(context, "old") ?? "error";
    if (!isConditional || choice === "allow" || namesStatically(expression.prefix.value)) return;
    const hint = "apply `Old` to the whole object, or give `pragma Unevaluated_Use_Of_Old (Allow);`";
    context.report(choice === "warn" ? WOULD_FAIL_ON_ENTRY : MAY_FAIL_ON_ENTRY, expression.span, { hint });
    return;
  }
  const always = unconditionalOperands(expression);
  for (const operand of operandsOf(expression)) {
    checkUnevaluatedOld(context, operand, isConditional || !always.includes(operand));
  }
}
