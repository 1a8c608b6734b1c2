// The restrictions on statements (RM D.7, H.4).

import {
  expressionsOfIteration,
  type HandledStatements,
  type SelectStatement,
  type Statement,
} from "../model/index.ts";
import { checkDeclarations } from "./declarations.ts";
import { checkExpression, checkSubtypeUse } from "./expressions.ts";
import type { Survey } from "./survey.ts";

function checkSelect(survey: Survey, { span, alternatives, otherwise, abortable }: SelectStatement): void {
  survey.forbid("a select statement", span, "No_Select_Statements");
  if (abortable !== null) survey.limit("an asynchronous select", span, "Max_Asynchronous_Select_Nesting", 1n);
  if (alternatives.some(({ statements }) => statements[0]?.kind === "accept")) {
    survey.limit("this selective accept", span, "Max_Select_Alternatives", BigInt(alternatives.length));
  }
  for (const { guard, statements } of alternatives) {
    if (guard !== null) checkExpression(survey, guard);
    checkStatements(survey, statements);
  }
  checkStatements(survey, [...(otherwise ?? []), ...(abortable ?? [])]);
}

function checkStatement(survey: Survey, statement: Statement): void {
  const { span } = statement;
  switch (statement.kind) {
    case "assignment":
      checkExpression(survey, statement.target);
      checkExpression(survey, statement.value);
      break;
    case "call":
      checkExpression(survey, statement.call);
      break;
    case "if":
      for (const { condition, statements } of statement.branches) {
        checkExpression(survey, condition);
        checkStatements(survey, statements);
      }
      checkStatements(survey, statement.otherwise);
      break;
    case "case":
      checkExpression(survey, statement.selector);
      for (const { statements } of statement.alternatives) checkStatements(survey, statements);
      break;
    case "loop":
      if (statement.condition !== null) checkExpression(survey, statement.condition);
      if (statement.iteration !== null) {
        for (const expression of expressionsOfIteration(statement.iteration)) checkExpression(survey, expression);
      }
      checkStatements(survey, statement.statements);
      break;
    case "block":
      checkDeclarations(survey, statement.declarations);
      checkHandled(survey, statement.statements);
      break;
    case "exit":
      if (statement.condition !== null) checkExpression(survey, statement.condition);
      break;
    case "return":
      if (statement.value !== null) checkExpression(survey, statement.value);
      break;
    case "extended-return":
      if (statement.object.initial !== null) checkExpression(survey, statement.object.initial);
      checkHandled(survey, statement.statements);
      break;
    case "raise":
      survey.forbid("a raise statement", span, "No_Exceptions");
      if (statement.message !== null) checkExpression(survey, statement.message);
      break;
    case "delay":
      if (statement.isUntil) survey.forbid("a delay statement", span, "No_Delay");
      else survey.forbid("a relative delay", span, "No_Delay", "No_Relative_Delay");
      checkSubtypeUse(survey, statement.value.subtype, statement.value.span);
      checkExpression(survey, statement.value);
      break;
    case "requeue":
      survey.forbid("a requeue statement", span, "No_Requeue_Statements");
      break;
    case "abort":
      survey.forbid("an abort statement", span, "No_Abort_Statements");
      break;
    case "terminate":
      survey.forbid("a terminate alternative", span, "No_Terminate_Alternatives");
      break;
    case "accept":
      if (statement.statements !== null) checkHandled(survey, statement.statements);
      break;
    case "select":
      checkSelect(survey, statement);
      break;
    case "assert":
      checkExpression(survey, statement.assertion.condition);
      break;
    case "null":
    case "label":
    case "goto":
      break;
  }
}

function checkStatements(survey: Survey, statements: readonly Statement[]): void {
  for (const statement of statements) checkStatement(survey, statement);
}

export function checkHandled(survey: Survey, { statements, handlers }: HandledStatements): void {
  checkStatements(survey, statements);
  for (const handler of handlers) {
    survey.forbid("an exception handler", handler.span, "No_Exceptions", "No_Exception_Handlers");
    checkStatements(survey, handler.statements);
  }
}
