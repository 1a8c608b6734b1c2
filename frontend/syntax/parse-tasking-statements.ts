// Parses the statements of tasking (RM 9.5.2, 9.5.4, 9.6 to 9.8).

import { rule } from "../source/diagnostics.ts";
import type { Span } from "../source/source-file.ts";
import { parseEnclosed } from "./parse-endings.ts";
import { parseExpression, parseName } from "./parse-expressions.ts";
import { parsePragmas } from "./parse-representation.ts";
import {
  finishStatement,
  parseDoPart,
  parseOptionalStatements,
  parseStatement,
  parseStatements,
} from "./parse-statements.ts";
import { atFormalPart, parseProfile } from "./parse-subtypes.ts";
import { parseList, type TokenStream } from "./token-stream.ts";
import type * as syntax from "./tree.ts";

const BAD_ALTERNATIVE = rule("E09901", "9.7(2)", "{0}");
const NO_ACCEPT = rule("E09902", "9.7.1(8)", "a selective accept needs at least one accept alternative");
const EXCLUSIVE_ALTERNATIVES = rule(
  "E09903",
  "9.7.1(12)",
  "a selective accept can have only one of these: a terminate alternative, delay alternatives, an else part",
);

export function parseAccept(tokens: TokenStream): syntax.AcceptStatement {
  const { start } = tokens.advance();
  const entry = tokens.expectIdentifier();
  const index = !atFormalPart(tokens) && tokens.accept("(") ? parseExpression(tokens) : null;
  if (index !== null) tokens.expect(")");
  const profile = parseProfile(tokens, false);
  const body = parseDoPart(tokens, { start, name: entry });
  return { kind: "accept", span: tokens.spanFrom(start), entry, index, profile, body };
}

export function parseRequeue(tokens: TokenStream): syntax.RequeueStatement {
  const { start } = tokens.advance();
  const target = parseName(tokens);
  const withAbort = tokens.acceptPair("with", "abort");
  return { kind: "requeue", span: finishStatement(tokens, start), target, withAbort };
}

export function parseDelay(tokens: TokenStream): syntax.DelayStatement {
  const { start } = tokens.advance();
  const isUntil = tokens.accept("until");
  const value = parseExpression(tokens);
  return { kind: "delay", span: finishStatement(tokens, start), isUntil, value };
}

export function parseAbort(tokens: TokenStream): syntax.AbortStatement {
  const { start } = tokens.advance();
  const tasks = parseList(tokens, ",", parseName);
  return { kind: "abort", span: finishStatement(tokens, start), tasks };
}

function parseFirstStatement(tokens: TokenStream): syntax.Statement {
  const span = tokens.spanOf(tokens.token);
  if (tokens.accept("terminate")) return { kind: "terminate", span: finishStatement(tokens, span.start) };
  if (!["or", "else", "then", "end", "end of file"].includes(tokens.token.kind)) return parseStatement(tokens);
  tokens.reportExpected("a select alternative");
  return { kind: "error", span };
}

function parseAlternative(tokens: TokenStream): syntax.SelectAlternative | null {
  parsePragmas(tokens);
  const { start } = tokens;
  const guard = tokens.accept("when") ? parseExpression(tokens) : null;
  if (guard !== null) tokens.expect("=>");
  parsePragmas(tokens);
  const first = parseFirstStatement(tokens);
  const statements = parseOptionalStatements(tokens);
  if (first.kind === "accept" || first.kind === "delay" || first.kind === "call" || first.kind === "terminate") {
    return { span: tokens.spanFrom(start), guard, first, statements };
  }
  const args = ["a select alternative starts with `accept`, `delay`, `terminate` or an entry call"];
  if (first.kind !== "error") tokens.reject(BAD_ALTERNATIVE, first.span, { args });
  return null;
}

type Fault = readonly [where: syntax.Node, why: string] | null;

function faultInCallForm({ form, alternatives, otherwise }: syntax.SelectStatement): Fault {
  const [first, second, third] = alternatives;
  const guard = alternatives.find((alternative) => alternative.guard !== null)?.guard;
  if (guard) return [guard, "only the alternatives of a selective accept can have guards"];
  if (form === "asynchronous") {
    if (second !== undefined) return [second, "an asynchronous select has one triggering alternative"];
    const isTrigger = first.first.kind === "call" || first.first.kind === "delay";
    return isTrigger ? null : [first, "a triggering statement is an entry call or a delay statement"];
  }
  const why = "an entry call in a select statement goes with either one delay alternative or an else part";
  if (second === undefined) return otherwise === null ? [first, why] : null;
  if (second.first.kind !== "delay" || otherwise !== null) return [second, why];
  return third === undefined ? null : [third, why];
}

function faultInSelectiveAccept({ alternatives }: syntax.SelectStatement): Fault {
  for (const { first, statements } of alternatives) {
    if (first.kind === "call") return [first, "an entry call cannot be an alternative of a selective accept"];
    const extra = first.kind === "terminate" ? statements.find(({ kind }) => kind !== "pragma") : undefined;
    if (extra !== undefined) return [extra, "no statement can follow `terminate`"];
  }
  return null;
}

function checkSelectiveAccept(
  tokens: TokenStream,
  { alternatives, otherwise, span }: syntax.SelectStatement,
  elseWord: Span,
): void {
  const exclusive = alternatives.map(({ first }) => first).filter(({ kind }) => kind !== "accept");
  if (exclusive.length === alternatives.length) tokens.complain(NO_ACCEPT, span);
  const clash = exclusive.slice(1).find(({ kind }) => kind === "terminate" || exclusive[0].kind === "terminate");
  const offender = clash?.span ?? (exclusive.length > 0 && otherwise !== null ? elseWord : undefined);
  if (offender !== undefined) tokens.complain(EXCLUSIVE_ALTERNATIVES, offender);
}

export function parseSelect(tokens: TokenStream): syntax.SelectStatement | syntax.ErrorNode {
  const { start } = tokens.advance();
  const { written, isAsynchronous, otherwise, lastPart } = parseEnclosed(tokens, { start, keyword: "select" }, () => {
    const written = parseList(tokens, "or", parseAlternative);
    const isAsynchronous = tokens.accept("then");
    if (isAsynchronous) tokens.expect("abort");
    const lastPart = tokens.spanOf(tokens.token);
    const otherwise = isAsynchronous || tokens.accept("else") ? parseStatements(tokens) : null;
    while (
      (tokens.at("else") || tokens.at("or")) &&
      tokens.indentationAt(tokens.start) >= tokens.indentationAt(start)
    ) {
      tokens.reject(BAD_ALTERNATIVE, tokens.spanOf(tokens.advance()), { args: ["nothing can follow the else part"] });
      if (tokens.peek(-1).kind === "or") parseAlternative(tokens);
      else parseStatements(tokens);
    }
    return { written, isAsynchronous, otherwise, lastPart };
  });
  const span = tokens.spanFrom(start);
  const alternatives = written.filter((alternative) => alternative !== null);
  if (alternatives.length < written.length) return { kind: "error", span };

  let form: syntax.SelectStatement["form"] = "selective-accept";
  if (isAsynchronous) form = "asynchronous";
  else if (alternatives[0].first.kind === "call") form = otherwise === null ? "timed-call" : "conditional-call";
  const statement: syntax.SelectStatement = { kind: "select", span, form, alternatives, otherwise };
  const fault = form === "selective-accept" ? faultInSelectiveAccept(statement) : faultInCallForm(statement);
  if (fault !== null) {
    tokens.complain(BAD_ALTERNATIVE, fault[0].span, { args: [fault[1]] });
    return { kind: "error", span };
  }
  if (form === "selective-accept") checkSelectiveAccept(tokens, statement, lastPart);
  return statement;
}
