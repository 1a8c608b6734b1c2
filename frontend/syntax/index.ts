// The parser's entry point, and the syntax of compilations (RM 10.1.1, 10.1.2, 10.1.3).

import { type Reporter, rule } from "../source/diagnostics.ts";
import { isOperatorSymbol } from "../source/identifier.ts";
import type { SourceFile } from "../source/source-file.ts";
import { tokenize } from "./lexer.ts";
import { MOST_ERRORS } from "./limits.ts";
import { nameOfLibraryItem } from "./names.ts";
import { isLibraryItem, parseDeclaration, parseUseClause } from "./parse-declarations.ts";
import { parseSubtypeMark } from "./parse-expressions.ts";
import { parsePragma, parsePragmas } from "./parse-representation.ts";
import { ParseAbandoned, parseList, TokenStream } from "./token-stream.ts";
import { kinds } from "./tokens.ts";
import type * as syntax from "./tree.ts";

const NOT_TEXT = rule("E02040", "2.1(16/3)", "this is not a text file");
const TOO_MANY_ERRORS = rule("E02041", "", "too many syntax errors: the rest of the file was not read");
const BAD_UNIT = rule("E10902", "10.1.1(3)", "{0}");

const STARTS_UNIT = kinds("with", "limited", "private", "separate", "package", "procedure", "function", "generic");

function parseWithClause(tokens: TokenStream): syntax.WithClause {
  const { start } = tokens;
  const isLimited = tokens.accept("limited");
  const isPrivate = tokens.accept("private");
  tokens.expect("with");
  const names = parseList(tokens, ",", parseSubtypeMark);
  tokens.expect(";");
  return { kind: "with", span: tokens.spanFrom(start), isLimited, isPrivate, names };
}

function parseContext(tokens: TokenStream): syntax.ContextItem[] {
  const context: syntax.ContextItem[] = [];
  for (;;) {
    if (tokens.at("with") || tokens.at("limited") || tokens.atPair("private", "with"))
      context.push(parseWithClause(tokens));
    else if (tokens.at("use")) context.push(parseUseClause(tokens));
    else if (tokens.at("pragma")) context.push(parsePragma(tokens));
    else return context;
  }
}

/** Why an item cannot be a compilation unit of the kind that it is given as, if it cannot. */
function faultInUnit(item: syntax.LibraryItem, isPrivate: boolean, isSubunit: boolean): string | null {
  const { parent, name } = nameOfLibraryItem(item);
  const isBody = item.kind.endsWith("-body");
  if (isOperatorSymbol(name.name)) return "the name of a compilation unit cannot be an operator symbol";
  if (isSubunit && (!isBody || isPrivate)) return "a subunit must be a body";
  if (isSubunit) return parent === null ? null : "the name of a subunit must be an identifier";
  if (item.kind === "task-body" || item.kind === "protected-body") return "this body can be compiled only as a subunit";
  if (isPrivate && item.kind === "package-body") return "a package body cannot be `private`";
  if (item.kind !== "subprogram" || item.form === "plain") return null;
  return "an abstract subprogram, a null procedure or an expression function cannot be a library unit";
}

/** After text that is no unit, goes on at the next line that starts, in its first column, as a unit does. */
function skipToNextUnit(tokens: TokenStream): void {
  tokens.reportExpected("a compilation unit");
  do tokens.advance();
  while (!tokens.at("end of file") && !(tokens.atAny(STARTS_UNIT) && tokens.file.locate(tokens.start).column === 1));
}

function parseCompilationUnit(tokens: TokenStream): syntax.CompilationUnit | null {
  const { start, damageCount } = tokens;
  const context = parseContext(tokens);
  const privateWord = tokens.spanOf(tokens.token);
  const isPrivate = tokens.accept("private");
  let separateFrom: syntax.Name | null = null;
  if (tokens.accept("separate")) {
    tokens.expect("(");
    separateFrom = parseSubtypeMark(tokens);
    tokens.expect(")");
  }
  const item = tokens.at("identifier") ? null : parseDeclaration(tokens, "declarative part");
  if (item === null || tokens.start === start) {
    skipToNextUnit(tokens);
    return null;
  }
  if (!isLibraryItem(item)) {
    tokens.reject(BAD_UNIT, item.span, { args: ["this declaration can appear only within a package or a body"] });
    return null;
  }
  const span = tokens.spanFrom(start);
  const fault = faultInUnit(item, isPrivate, separateFrom !== null);
  if (fault !== null) tokens.reject(BAD_UNIT, isPrivate ? privateWord : item.span, { args: [fault] });
  const pragmas = parsePragmas(tokens);
  if (fault !== null) return null;
  const hasSyntaxErrors = tokens.damageCount > damageCount;
  return {
    span,
    context,
    isPrivate,
    separateFrom,
    item,
    pragmas,
    hasSyntaxErrors,
    lostNames: tokens.lostNames.splice(0),
  };
}

/** A stray NUL is only an illegal character; a file with many is an object file, an image or the like. */
function isText({ text }: SourceFile): boolean {
  const sample = text.slice(0, 4096);
  return (sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0) * 16 <= Math.max(sample.length, 64);
}

function limitingErrors(report: Reporter): Reporter {
  let count = 0;
  return (broken, span, details) => {
    if (broken.severity === "error" && ++count > MOST_ERRORS) {
      report(TOO_MANY_ERRORS, span);
      throw new ParseAbandoned();
    }
    report(broken, span, details);
  };
}

/** Never throws for a fault in the text: it reports the fault, and returns the units that it could read. */
export function parseFile(file: SourceFile, report: Reporter): syntax.Compilation {
  const units: syntax.CompilationUnit[] = [];
  let configurationPragmas: syntax.Pragma[] = [];
  if (!isText(file)) {
    report(NOT_TEXT, { file, start: 0, end: 0 }, { hint: "a file in UTF-16 needs a byte-order mark" });
    return { file, configurationPragmas, units };
  }
  try {
    const limited = limitingErrors(report);
    const tokens = new TokenStream(file, tokenize(file, limited), limited);
    configurationPragmas = parsePragmas(tokens);
    while (!tokens.at("end of file")) {
      const unit = parseCompilationUnit(tokens);
      if (unit !== null) units.push(unit);
    }
  } catch (error) {
    if (!(error instanceof ParseAbandoned)) throw error;
  }
  return { file, configurationPragmas, units };
}
