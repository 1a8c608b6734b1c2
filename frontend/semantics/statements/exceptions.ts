// Exception handlers and raise statements (RM 11.2, 11.3).

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import type * as syntax from "../../syntax/tree.ts";
import { predefinedSubtype } from "../aspects/subjects.ts";
import { type Context, within } from "../checker.ts";
import { resolveExpression } from "../expressions/complete.ts";
import { resolveException } from "../expressions/conditionals.ts";
import { quote } from "../expressions/describe.ts";
import {
  type Entity,
  type ExceptionEntity,
  type HandledStatements,
  type Handler,
  newObject,
  newRegion,
  type ObjectEntity,
  type Statement,
  standard,
} from "../model/index.ts";
import { declare } from "../visibility/index.ts";
import { type Flow, inside } from "./flow.ts";
import { checkSequence } from "./sequences.ts";

const HANDLED_TWICE = rule("E11301", "11.2(6)", "{0} is handled by an earlier handler too");
const OTHERS_NOT_LAST = rule("E11302", "11.2(7)", "`others` must stand alone, in the last handler");
const FORMAL_EXCEPTION = rule("E11303", "11.2(8)", "an exception of a formal package cannot be named in a handler");
const NOT_IN_HANDLER = rule("E11304", "11.3(3/4)", "`raise` without an exception can stand only in a handler");

export function checkHandledStatements(
  context: Context,
  flow: Flow,
  node: syntax.HandledStatements,
): HandledStatements {
  const statements = checkSequence(context, flow, node.statements);
  const handled = new Map<ExceptionEntity, Span>();
  const handlers = node.handlers.map((handler, at) => {
    const others = handler.choices.find(({ kind }) => kind === "others");
    const isOthers = ({ choices }: syntax.ExceptionHandler): boolean => choices.some(({ kind }) => kind === "others");
    // Of several handlers for `others`, the first is taken to be the one that was meant.
    const isMisplaced = node.handlers.slice(0, at).some(isOthers) || !node.handlers.slice(at).every(isOthers);
    if (others !== undefined && (handler.choices.length > 1 || isMisplaced))
      context.report(OTHERS_NOT_LAST, others.span);
    return checkHandler(context, flow, handler, handled);
  });
  return { statements, handlers };
}

function isInFormalPackage({ region }: Entity): boolean {
  const { owner } = region;
  return (
    owner?.kind === "package" &&
    region.parent !== null &&
    (owner.instance?.isFormalPackage === true || isInFormalPackage(owner))
  );
}

function checkHandler(
  outer: Context,
  flow: Flow,
  node: syntax.ExceptionHandler,
  handled: Map<ExceptionEntity, Span>,
): Handler {
  const region = newRegion("handler", outer.place.region, null);
  const context = within(outer, region);
  let parameter: ObjectEntity | null = null;
  if (node.parameter !== null) {
    parameter = newObject(
      node.parameter,
      region,
      "choice",
      predefinedSubtype(context, "Ada.Exceptions", "exception_occurrence"),
    );
    parameter.isConstant = true;
    declare(context, parameter);
  }
  const exceptions = new Map<ExceptionEntity, Span>();
  for (const choice of node.choices) {
    const exception = choice.kind === "others" ? null : resolveException(context, choice);
    if (exception === null) continue;
    const earlier = handled.get(exception);
    if (earlier !== undefined) {
      context.report(HANDLED_TWICE, choice.span, {
        args: [quote(choice.span)],
        notes: [{ span: earlier, text: "the earlier choice" }],
      });
    } else if (isInFormalPackage(exception)) context.report(FORMAL_EXCEPTION, choice.span);
    exceptions.set(exception, choice.span);
  }
  for (const [exception, span] of exceptions) handled.set(exception, span);
  return {
    span: node.span,
    parameter,
    exceptions: [...exceptions.keys()],
    hasOthers: node.choices.some(({ kind }) => kind === "others"),
    statements: checkSequence(context, inside(flow, { kind: "handler" }), node.statements),
  };
}

export function checkRaise(context: Context, flow: Flow, node: syntax.RaiseStatement): Statement | null {
  const { span } = node;
  const exception = node.exception && resolveException(context, node.exception);
  const message = node.message && resolveExpression(context, node.message, standard.string.first);
  if (node.exception !== null) return exception && { kind: "raise", span, exception, message };
  if (!flow.enclosures.some(({ kind }) => kind === "handler")) context.report(NOT_IN_HANDLER, span);
  return { kind: "raise", span, exception, message };
}
