// Pairs the associations of an instantiation or a formal package with the formals (RM 12.3(9, 10), 12.7(4.1, 4.2)).

import { rule } from "../../source/diagnostics.ts";
import { textOf } from "../../source/source-file.ts";
import { nearestSpelling } from "../../source/spelling.ts";
import { asName, isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import type { Entity, GenericEntity } from "../model/index.ts";

const TOO_MANY = rule("E12510", "12.3(9.1/3)", "too many actuals: `{0}` has {1}");
const NO_SUCH_FORMAL = rule("E12511", "12.3(9/3)", "`{0}` has no formal named `{1}`");
const OVERLOADED_FORMAL = rule("E12512", "12.3(9/3)", "`{0}` has more than one formal named `{1}`");
const TWO_ACTUALS = rule("E12513", "12.3(10)", "`{0}` already has an actual");
const BAD_ASSOCIATION = rule("E12514", "12.3(4)", "{0}");

/** "box" only in a formal package; "erroneous" once something has been reported. */
export type Actual = syntax.Expression | "box" | "absent" | "erroneous";

function formalsNamed(context: Context, generic: GenericEntity, choice: syntax.Choice): Entity[] {
  const name = isExpression(choice) ? asName(choice) : choice;
  const found = generic.formals.filter((formal) => name.kind === "identifier" && formal.name === name.name);
  const args = [generic.spelling, textOf(choice.span)];
  if (found.length > 1) context.report(OVERLOADED_FORMAL, choice.span, { args, hint: "give the actuals by position" });
  else if (found.length === 0) {
    const near = nearestSpelling(
      args[1],
      generic.formals.map(({ spelling }) => spelling),
    );
    context.report(NO_SUCH_FORMAL, choice.span, { args, ...(near !== null && { hint: `did you mean \`${near}\`?` }) });
  }
  return found;
}

function faultInForm(
  node: syntax.Association,
  allowsBox: boolean,
  followsNamed: boolean,
  isLast: boolean,
): string | null {
  const { choices, value } = node;
  if (choices.length > 1 || node.iterator !== null) return "an association can name only one formal";
  if (choices.length === 0 && followsNamed) return "a positional actual cannot follow a named one";
  if (choices[0]?.kind === "others" && !(allowsBox && isLast && value.kind === "box")) {
    return "`others => <>` can stand only at the end of a formal package";
  }
  if (value.kind === "box") return allowsBox ? null : "`<>` can be an actual only in a formal package";
  return isExpression(value) ? null : "an actual cannot have a constraint: declare a subtype for it";
}

export function associate(
  context: Context,
  generic: GenericEntity,
  node: syntax.Instantiation | syntax.FormalPackage,
): Map<Entity, Actual> {
  const actuals = new Map<Entity, Actual>();
  let rest: Actual = "absent";
  let followsNamed = false;
  for (const [index, association] of node.actuals.entries()) {
    const { choices, span, value } = association;
    const fault = faultInForm(
      association,
      node.kind === "formal-package",
      followsNamed,
      index === node.actuals.length - 1,
    );
    followsNamed ||= choices.length > 0;
    if (fault !== null) {
      context.report(BAD_ASSOCIATION, span, { args: [fault] });
      rest = "erroneous";
    } else if (choices[0]?.kind === "others") rest = "box";
    else {
      const formals =
        choices.length === 0 ? generic.formals.slice(index, index + 1) : formalsNamed(context, generic, choices[0]);
      const count = generic.formals.length;
      if (choices.length === 0 && index === count) {
        context.report(TOO_MANY, span, { args: [generic.spelling, count === 1 ? "1 formal" : `${count} formals`] });
      }
      if (formals.length !== 1) rest = "erroneous";
      else if (actuals.has(formals[0])) {
        context.report(TWO_ACTUALS, span, { args: [formals[0].spelling] });
        rest = "erroneous";
      } else actuals.set(formals[0], value.kind === "error" ? "erroneous" : isExpression(value) ? value : "box");
    }
  }
  return new Map(generic.formals.map((formal) => [formal, actuals.get(formal) ?? rest]));
}
