// What a row of the pragma table is, and the matching of a pragma's arguments with it (RM 2.8).

import { rule } from "../../source/diagnostics.ts";
import { isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { resolveExpression } from "../expressions/index.ts";
import { type Statement, type SuppressPragma, standard } from "../model/index.ts";
import { staticString } from "../static/index.ts";

export const BAD_ARGUMENT = rule("E02510", "2.8(3/3)", "pragma {0} {1}");
const NOT_STATIC_STRING = rule("E02511", "4.9(2)", "this argument of pragma {0} must be a static string");

/** Worded as a message uses them. */
export type Position =
  | "before the first unit of a file"
  | "in a context clause"
  | "after a library unit"
  | "among declarations"
  | "in a generic formal part"
  | "among components"
  | "among statements";

export interface PragmaUse {
  readonly context: Context;
  readonly node: syntax.Pragma;
  readonly position: Position;
  /** In the order of the row's parameters, with null for one left out. */
  readonly args: readonly (syntax.Expression | null)[];
}

export type PragmaEffect = Statement | SuppressPragma;

export interface PragmaRow {
  readonly at: readonly Position[] | "anywhere";
  /** The names of the arguments, with `?` after an optional one. A row with "list" reads `node.arguments` itself. */
  readonly parameters: readonly string[] | "list";
  /** A row without one is checked for its form and has no effect. */
  readonly apply?: ((use: PragmaUse) => PragmaEffect | undefined) | ((use: PragmaUse) => void);
}

export function refuse({ context, node }: Pick<PragmaUse, "context" | "node">, at: syntax.Node, fault: string): null {
  context.report(BAD_ARGUMENT, at.span, { args: [node.name.spelling, fault] });
  return null;
}

export function argumentName({ choices: [choice] }: syntax.Association): string | null {
  if (choice?.kind === "attribute" && choice.prefix.kind === "identifier") {
    return `${choice.prefix.name}'${choice.designator.name}`;
  }
  return choice?.kind === "identifier" ? choice.name : null;
}

/** Null after an error. */
export function matchArguments(context: Context, node: syntax.Pragma, row: PragmaRow): PragmaUse["args"] | null {
  const use = { context, node };
  const values: syntax.Expression[] = [];
  for (const { value } of node.arguments) {
    if (value.kind === "error") return null;
    if (!isExpression(value)) return refuse(use, value, "needs a name or an expression here");
    values.push(value);
  }
  if (row.parameters === "list") return values;
  const names = row.parameters.map((parameter) => parameter.replace("?", ""));
  const args: (syntax.Expression | null)[] = names.map(() => null);
  for (const [index, association] of node.arguments.entries()) {
    const name = argumentName(association);
    const at = name === null ? index : names.findIndex((known) => known.toLowerCase() === name);
    if (at < 0) return refuse(use, association, "has no argument of this name");
    if (at >= names.length)
      return refuse(use, association, names.length === 0 ? "takes no arguments" : "has too many arguments");
    if (args[at] !== null) return refuse(use, association, `has its argument ${names[at]} twice`);
    args[at] = values[index];
  }
  const missing = row.parameters.findIndex((parameter, at) => args[at] === null && !parameter.endsWith("?"));
  return missing < 0 ? args : refuse(use, node, `lacks its argument ${names[missing]}`);
}

/** The argument, in lower case, if it is one of the identifiers. */
export function choiceOf(
  use: PragmaUse,
  argument: syntax.Expression | null,
  choices: readonly string[],
): string | null {
  if (argument?.kind === "identifier" && choices.some((choice) => choice.toLowerCase() === argument.name)) {
    return argument.name;
  }
  return refuse(use, argument ?? use.node, `needs one of ${choices.join(", ")} here`);
}

export function staticStringOf({ context, node }: PragmaUse, argument: syntax.Expression): string | null {
  const resolved = resolveExpression(context, argument, standard.string.first);
  const text = staticString(resolved);
  if (text === null && resolved.kind !== "invalid") {
    context.report(NOT_STATIC_STRING, argument.span, { args: [node.name.spelling] });
  }
  return text;
}

export function isConfiguration({ position }: PragmaUse): boolean {
  return position === "before the first unit of a file";
}
