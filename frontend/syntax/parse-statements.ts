// Parses statements and exception handlers (RM 5, 6.5, 11.2, 11.3).

import { rule } from "../source/diagnostics.ts";
import { parseIterationScheme, parseWhenChoices } from "./parse-associations.ts";
import { parseDeclaration, parseDeclarations } from "./parse-declarations.ts";
import { parseEnclosed } from "./parse-endings.ts";
import { parseExpression, parseName } from "./parse-expressions.ts";
import { parsePragma, parsePragmas } from "./parse-representation.ts";
import { parseInitialValue, parseSubtypeOrAccess } from "./parse-subtypes.ts";
import { parseAbort, parseAccept, parseDelay, parseRequeue, parseSelect } from "./parse-tasking-statements.ts";
import { parseList, type TokenStream } from "./token-stream.ts";
import { kinds, type TokenKind } from "./tokens.ts";
import type * as syntax from "./tree.ts";

const NO_STATEMENTS = rule("E05901", "5.1(2/3)", "a sequence of statements cannot be empty");
const DECLARATION_AMONG_STATEMENTS = rule("E05902", "5.1(3)", "a declaration cannot appear among statements");
const MISPLACED_PART = rule("E05903", "5.1(2/3)", "`{0}` does not belong to the statement that it is in");

const ENDS_STATEMENTS = kinds("end", "else", "elsif", "when", "exception", "or", "then", "end of file");
const STARTS_NAMED_STATEMENT = kinds("loop", "while", "for", "declare", "begin");
const FOLLOWS_STATEMENT_NAME = kinds(":=", "(", ".", ";", "'");
// biome-ignore format: a list of words reads best filled
const STARTS_DECLARATION = kinds(
  "type", "subtype", "procedure", "function", "package", "generic", "task", "protected", "use", "overriding", "entry",
);

/** The statements within which each of the words that end a sequence can appear. */
const OWNERS: Partial<Record<TokenKind, readonly (TokenKind | null)[]>> = {
  else: ["if", "select"],
  elsif: ["if"],
  or: ["select"],
  // biome-ignore lint/suspicious/noThenProperty: the key is Ada's reserved word
  then: ["select"],
  exception: [null, "return"],
};

function atMisspeltElsif(tokens: TokenStream): boolean {
  const { kind, value } = tokens.token;
  if (kind !== "identifier" || (value !== "elif" && value !== "elseif")) return false;
  const next = tokens.peek(1).kind;
  return (
    tokens.openConstructs.at(-1)?.keyword === "if" && !FOLLOWS_STATEMENT_NAME.has(next) && next !== ":" && next !== ","
  );
}

/** Whether the current token ends a sequence of statements, rather than being astray in it. */
function atEndOfSequence(tokens: TokenStream): boolean {
  if (atMisspeltElsif(tokens)) return true;
  if (!tokens.atAny(ENDS_STATEMENTS)) return false;
  const owners = OWNERS[tokens.token.kind];
  if (owners === undefined || owners.includes(tokens.openConstructs.at(-1)?.keyword ?? null)) return true;
  const indentation = tokens.indentationAt(tokens.start);
  return tokens.openConstructs.some(
    ({ keyword, start }) => owners.includes(keyword) && tokens.indentationAt(start) === indentation,
  );
}

function atDeclaration(tokens: TokenStream): boolean {
  if (tokens.atAny(STARTS_DECLARATION) || tokens.atPair("identifier", ",")) return true;
  return (
    tokens.atPair("identifier", ":") && !STARTS_NAMED_STATEMENT.has(tokens.peek(2).kind) && tokens.peek(3).kind !== ":"
  );
}

/** Whether what starts here is a statement, and could not be a declaration. */
export function atStatement(tokens: TokenStream): boolean {
  const next = tokens.peek(1).kind;
  if (tokens.at("identifier")) return FOLLOWS_STATEMENT_NAME.has(next);
  if (tokens.at("for")) return tokens.peek(2).kind === "in" || tokens.peek(2).kind === "of";
  return tokens.token.kind in PARSERS && !tokens.at("begin") && !tokens.at("pragma") && next !== ":" && next !== ",";
}

/** A sequence that may be empty, as after the first statement of a select alternative. */
export function parseOptionalStatements(tokens: TokenStream): syntax.Statement[] {
  const statements: syntax.Statement[] = [];
  while (!atEndOfSequence(tokens)) statements.push(parseStatement(tokens));
  return statements;
}

export function parseStatements(tokens: TokenStream): syntax.Statement[] {
  const statements = parseOptionalStatements(tokens);
  if (statements.every(({ kind }) => kind === "label")) {
    tokens.complain(NO_STATEMENTS, tokens.spanOf(tokens.token), { hint: "write `null;`" });
  }
  return statements;
}

function parseHandler(tokens: TokenStream): syntax.ExceptionHandler {
  const { start } = tokens;
  tokens.expect("when");
  const parameter = tokens.atPair("identifier", ":") ? tokens.takeName() : null;
  if (parameter !== null) tokens.advance();
  const choices = parseList(tokens, "|", (): syntax.Name | syntax.Others =>
    tokens.at("others") ? { kind: "others", span: tokens.spanOf(tokens.advance()) } : parseName(tokens),
  );
  tokens.expect("=>");
  const statements = parseStatements(tokens);
  return { span: tokens.spanFrom(start), parameter, choices, statements };
}

export function parseHandledStatements(tokens: TokenStream): syntax.HandledStatements {
  const { start } = tokens;
  const statements = parseStatements(tokens);
  const handlers: syntax.ExceptionHandler[] = [];
  if (tokens.at("when") && !tokens.openConstructs.some(({ keyword }) => keyword === "case")) {
    tokens.reportExpected("`exception`");
    while (tokens.at("when")) handlers.push(parseHandler(tokens));
  }
  while (tokens.at("exception")) {
    const span = tokens.spanOf(tokens.advance());
    if (handlers.length > 0) tokens.complain(MISPLACED_PART, span, { args: ["exception"] });
    parsePragmas(tokens);
    if (tokens.at("end")) tokens.reportExpected("an exception handler");
    else handlers.push(parseHandler(tokens));
    while (tokens.at("when")) handlers.push(parseHandler(tokens));
  }
  return { span: tokens.spanFrom(start), statements, handlers };
}

/** The span of a simple statement, whose semicolon comes next. */
export function finishStatement(tokens: TokenStream, start: number): syntax.Node["span"] {
  tokens.expect(";");
  return tokens.spanFrom(start);
}

function parseIf(tokens: TokenStream): syntax.IfStatement {
  const { start } = tokens.advance();
  const parseBranch = (): syntax.IfStatement["branches"][number] => {
    const condition = parseExpression(tokens);
    tokens.expect("then");
    return { condition, statements: parseStatements(tokens) };
  };
  const parts = parseEnclosed(tokens, { start, keyword: "if" }, () => {
    const branches = [parseBranch()];
    while (tokens.at("elsif") || atMisspeltElsif(tokens)) {
      if (!tokens.at("elsif")) tokens.reportExpected("`elsif`");
      tokens.advance();
      branches.push(parseBranch());
    }
    const otherwise = tokens.accept("else") ? parseStatements(tokens) : null;
    while (
      (tokens.at("else") || tokens.at("elsif")) &&
      tokens.indentationAt(tokens.start) >= tokens.indentationAt(start)
    ) {
      const extra = tokens.advance();
      tokens.reject(MISPLACED_PART, tokens.spanOf(extra), { args: [extra.kind] });
      if (extra.kind === "elsif") parseBranch();
      else parseStatements(tokens);
    }
    return { branches, otherwise };
  });
  return { kind: "if", span: tokens.spanFrom(start), ...parts };
}

function parseCase(tokens: TokenStream): syntax.CaseStatement {
  const { start } = tokens.advance();
  const selector = parseExpression(tokens);
  tokens.expect("is");
  const alternatives: syntax.CaseAlternative[] = [];
  parseEnclosed(tokens, { start, keyword: "case" }, () => {
    parsePragmas(tokens);
    if (tokens.at("end")) return tokens.reportExpected("`when`");
    do {
      const alternativeStart = tokens.start;
      const choices = parseWhenChoices(tokens);
      const statements = parseStatements(tokens);
      alternatives.push({ span: tokens.spanFrom(alternativeStart), choices, statements });
    } while (tokens.at("when"));
  });
  return { kind: "case", span: tokens.spanFrom(start), selector, alternatives };
}

function parseLoop(tokens: TokenStream, name: syntax.DefiningName | null = null): syntax.LoopStatement {
  const start = name?.span.start ?? tokens.start;
  let scheme: syntax.LoopStatement["scheme"] = null;
  if (tokens.accept("for")) scheme = parseIterationScheme(tokens);
  else if (tokens.accept("while")) {
    const condition = parseExpression(tokens);
    scheme = { kind: "while", span: condition.span, condition };
  }
  tokens.expect("loop");
  const opening = { start, keyword: "loop", name, mustRepeatName: true } as const;
  const statements = parseEnclosed(tokens, opening, () => parseStatements(tokens));
  return { kind: "loop", span: tokens.spanFrom(start), name, scheme, statements };
}

function parseBlock(tokens: TokenStream, name: syntax.DefiningName | null = null): syntax.BlockStatement {
  const start = name?.span.start ?? tokens.start;
  const parts = parseEnclosed(tokens, { start, name, mustRepeatName: true }, () => {
    const declarations = tokens.accept("declare") ? parseDeclarations(tokens, "declarative part") : [];
    if (!tokens.accept("begin")) tokens.reportExpected("`begin`");
    return { declarations, body: parseHandledStatements(tokens) };
  });
  return { kind: "block", span: tokens.spanFrom(start), name, ...parts };
}

function parseExit(tokens: TokenStream): syntax.ExitStatement {
  const { start } = tokens.advance();
  const loop = tokens.at("identifier") ? parseName(tokens) : null;
  const condition = tokens.accept("when") ? parseExpression(tokens) : null;
  return { kind: "exit", span: finishStatement(tokens, start), loop, condition };
}

function parseGoto(tokens: TokenStream): syntax.GotoStatement {
  const { start } = tokens.advance();
  const label = parseName(tokens);
  return { kind: "goto", span: finishStatement(tokens, start), label };
}

function parseReturnObject(tokens: TokenStream): syntax.ObjectDeclaration {
  const name = tokens.takeName();
  tokens.advance();
  const isAliased = tokens.accept("aliased");
  const isConstant = tokens.accept("constant");
  const subtype = parseSubtypeOrAccess(tokens);
  const initialValue = parseInitialValue(tokens);
  const span = tokens.spanFrom(name.span.start);
  return { kind: "object", span, names: [name], isAliased, isConstant, subtype, initialValue, aspects: [] };
}

/** `do ... end`, or only a semicolon. */
export function parseDoPart(
  tokens: TokenStream,
  opening: Parameters<typeof parseEnclosed>[1],
): syntax.HandledStatements | null {
  if (tokens.accept("do")) return parseEnclosed(tokens, opening, () => parseHandledStatements(tokens));
  tokens.expect(";");
  return null;
}

function parseReturn(tokens: TokenStream): syntax.ReturnStatement | syntax.ExtendedReturn {
  const { start } = tokens.advance();
  if (tokens.atPair("identifier", ":")) {
    const object = parseReturnObject(tokens);
    const body = parseDoPart(tokens, { start, keyword: "return" });
    return { kind: "extended-return", span: tokens.spanFrom(start), object, body };
  }
  const value = tokens.at(";") || tokens.at("end") ? null : parseExpression(tokens);
  return { kind: "return", span: finishStatement(tokens, start), value };
}

function parseRaise(tokens: TokenStream): syntax.RaiseStatement {
  const { start } = tokens.advance();
  const exception = tokens.at(";") ? null : parseName(tokens);
  const message = tokens.accept("with") ? parseExpression(tokens) : null;
  return { kind: "raise", span: finishStatement(tokens, start), exception, message };
}

function parseLabel(tokens: TokenStream): syntax.Label {
  const { start } = tokens.advance();
  const name = tokens.expectIdentifier();
  tokens.expect(">>");
  return { kind: "label", span: tokens.spanFrom(start), name };
}

function parseNull(tokens: TokenStream): syntax.NullStatement {
  return { kind: "null-statement", span: finishStatement(tokens, tokens.advance().start) };
}

function parseAssignmentOrCall(tokens: TokenStream): syntax.Statement {
  const { start } = tokens;
  const name = parseName(tokens);
  const value = parseInitialValue(tokens);
  const isComplete = tokens.at(";") || tokens.token.startsLine;
  const span = finishStatement(tokens, start);
  if (!isComplete) return { kind: "error", span };
  return value === null ? { kind: "call", span, call: name } : { kind: "assignment", span, target: name, value };
}

const PARSERS: Partial<Record<TokenKind, (tokens: TokenStream) => syntax.Statement>> = {
  "<<": parseLabel,
  null: parseNull,
  if: parseIf,
  case: parseCase,
  loop: parseLoop,
  while: parseLoop,
  for: parseLoop,
  declare: parseBlock,
  begin: parseBlock,
  exit: parseExit,
  goto: parseGoto,
  return: parseReturn,
  raise: parseRaise,
  accept: (tokens) => parseAccept(tokens),
  requeue: (tokens) => parseRequeue(tokens),
  delay: (tokens) => parseDelay(tokens),
  abort: (tokens) => parseAbort(tokens),
  select: (tokens) => parseSelect(tokens),
  pragma: (tokens) => parsePragma(tokens),
};

/** Always reads at least one token. */
export function parseStatement(tokens: TokenStream): syntax.Statement {
  const { token } = tokens;
  const parse = PARSERS[token.kind];
  if (parse !== undefined) return parse(tokens);
  if (atDeclaration(tokens)) {
    tokens.reject(DECLARATION_AMONG_STATEMENTS, tokens.spanOf(token), { hint: "put it in a `declare` block" });
    tokens.noteLost(parseDeclaration(tokens, "declarative part"));
    if (tokens.token === token) tokens.advance();
  } else if (tokens.atPair("identifier", ":")) {
    const name = tokens.takeName();
    tokens.advance();
    while (tokens.atPair("identifier", ":")) {
      tokens.reject(MISPLACED_PART, tokens.spanOf(tokens.token), { args: [tokens.takeName().spelling] });
      tokens.advance();
    }
    return tokens.at("declare") || tokens.at("begin") ? parseBlock(tokens, name) : parseLoop(tokens, name);
  } else if (tokens.at("identifier") || tokens.at("string")) return parseAssignmentOrCall(tokens);
  else if (tokens.at("exception")) skipStrayHandlers(tokens);
  else tokens.skipUnexpected("a statement");
  return { kind: "error", span: tokens.spanFrom(token.start) };
}

function skipStrayHandlers(tokens: TokenStream): void {
  const hint = "handlers belong to a body or a block: write `begin` and `end` around them";
  tokens.reject(MISPLACED_PART, tokens.spanOf(tokens.advance()), { args: ["exception"], hint });
  tokens.enter();
  while (tokens.at("when")) parseHandler(tokens);
  tokens.leave();
}
