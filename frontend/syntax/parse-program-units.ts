// Parses subprograms and packages in all their forms: declarations, bodies, stubs, renamings, instances (RM 6, 7).

import { rule } from "../source/diagnostics.ts";
import { isOperatorSymbol } from "../source/identifier.ts";
import { parseAssociations, parseParenthesized } from "./parse-associations.ts";
import { parseDeclarations, parseRenamed } from "./parse-declarations.ts";
import { parseEnclosed } from "./parse-endings.ts";
import { parseDesignator, parseSubtypeMark } from "./parse-expressions.ts";
import { parseAspects } from "./parse-representation.ts";
import { parseHandledStatements } from "./parse-statements.ts";
import { complainOfPart, parseProfile } from "./parse-subtypes.ts";
import type { TokenStream } from "./token-stream.ts";
import type * as syntax from "./tree.ts";

const OPERATOR_NOT_FUNCTION = rule("E06902", "6.1(4.1/2)", "only a function can be named by an operator symbol");
const EARLY_ASPECTS = rule("E13001", "13.1.1(2/3)", "the aspects of this declaration go just before its semicolon");
const WRONG_SUBPROGRAM_KIND = rule("E06903", "6.7(2/3)", "only {0}");

interface UnitName {
  readonly parent: syntax.Name | null;
  readonly name: syntax.DefiningName;
}

export function parseUnitName(tokens: TokenStream, unit: syntax.UnitKind): UnitName {
  let parent: syntax.Name | null = null;
  let name = parseDesignator(tokens);
  for (let length = 1; tokens.at("."); length++) {
    tokens.checkChainLength(length);
    parent = parent
      ? { kind: "selected", span: tokens.spanFrom(parent.span.start), prefix: parent, selector: name }
      : name;
    tokens.advance();
    name = parseDesignator(tokens);
  }
  if (unit !== "function" && isOperatorSymbol(name.name)) tokens.complain(OPERATOR_NOT_FUNCTION, name.span);
  return { parent, name };
}

/** `new Generic (Actuals)` and the rest of the declaration. */
export function parseInstance(tokens: TokenStream): Pick<syntax.Instantiation, "generic" | "actuals" | "aspects"> {
  tokens.expect("new");
  const generic = parseSubtypeMark(tokens);
  const actuals = tokens.at("(") ? parseAssociations(tokens) : [];
  const aspects = parseAspects(tokens);
  tokens.expect(";");
  return { generic, actuals, aspects };
}

/** The aspects and the semicolon that end a declaration, where aspects may wrongly have come before `is`. */
function parseFinalAspects(tokens: TokenStream, early: readonly syntax.Aspect[]): readonly syntax.Aspect[] {
  if (early.length > 0) tokens.complain(EARLY_ASPECTS, early[0].span);
  const aspects = parseAspects(tokens);
  tokens.expect(";");
  return aspects;
}

/** What follows `is separate`. */
export function parseStub(
  tokens: TokenStream,
  start: number,
  stub: Pick<syntax.BodyStub, "unit" | "name" | "specification" | "aspects">,
): syntax.BodyStub {
  const aspects = parseFinalAspects(tokens, stub.aspects);
  return { kind: "stub", span: tokens.spanFrom(start), ...stub, aspects };
}

/** From the declarative part of a body to its last semicolon. */
export function parseBody(
  tokens: TokenStream,
  start: number,
  unitName: Partial<UnitName>,
): Pick<syntax.SubprogramBody, "declarations" | "body"> {
  return parseEnclosed(tokens, { start, name: unitName.name, parent: unitName.parent }, () => {
    const declarations = parseDeclarations(tokens, "declarative part");
    if (!tokens.accept("begin")) tokens.reportExpected("`begin`");
    return { declarations, body: parseHandledStatements(tokens) };
  });
}

export function parseSpecification(
  tokens: TokenStream,
  start: number,
  unit: "procedure" | "function",
  unitName: UnitName,
  overriding: syntax.OverridingIndicator,
): syntax.SubprogramSpecification {
  const profile = parseProfile(tokens, unit === "function");
  return { span: tokens.spanFrom(start), parent: unitName.parent, name: unitName.name, overriding, profile };
}

/** What follows `is` in a declaration that needs no body, if this is one. */
function parseShortForm(
  tokens: TokenStream,
  unit: "procedure" | "function",
): Pick<syntax.SubprogramDeclaration, "form" | "expression"> | null {
  const span = tokens.spanOf(tokens.token);
  if (tokens.accept("abstract")) return { form: "abstract", expression: null };
  if (tokens.accept("null")) {
    if (unit === "procedure") return { form: "null", expression: null };
    tokens.complain(WRONG_SUBPROGRAM_KIND, span, { args: ["a procedure can be declared `is null`"] });
    return { form: "expression", expression: { kind: "error", span } };
  }
  if (!tokens.at("(") && !tokens.at("[")) return null;
  const expression = parseParenthesized(tokens);
  if (unit === "function") return { form: "expression", expression };
  tokens.complain(WRONG_SUBPROGRAM_KIND, span, { args: ["a function can be defined by an expression"] });
  return { form: "null", expression: null };
}

/** A semicolon in place of `is` shows in a `begin` that is aligned with the subprogram. */
function atSemicolonForIs(tokens: TokenStream, start: number): boolean {
  if (!tokens.atPair(";", "begin")) return false;
  const indentation = tokens.indentationAt(tokens.peek(1).start);
  const enclosing = tokens.openConstructs.at(-1);
  return (
    enclosing === undefined ||
    (indentation === tokens.indentationAt(start) && indentation > tokens.indentationAt(enclosing.start))
  );
}

/** Whether a declarative part seems to start here, although `is` has not come. */
function atIndentedDeclaration(tokens: TokenStream, start: number): boolean {
  const startsDeclaration = tokens.atPair("identifier", ":") || tokens.atPair("identifier", ",") || tokens.at("type");
  return (
    startsDeclaration && tokens.token.startsLine && tokens.indentationAt(tokens.start) > tokens.indentationAt(start)
  );
}

export function parseSubprogram(tokens: TokenStream, overriding: syntax.OverridingIndicator): syntax.Declaration {
  const { start, kind } = tokens.advance();
  const unit = kind === "function" ? "function" : "procedure";
  const unitName = parseUnitName(tokens, unit);
  if (tokens.atPair("is", "new")) {
    tokens.advance();
    return {
      kind: "instantiation",
      unit,
      overriding,
      ...unitName,
      ...parseInstance(tokens),
      span: tokens.spanFrom(start),
    };
  }
  const specification = parseSpecification(tokens, start, unit, unitName, overriding);
  if (tokens.at("renames")) {
    return { kind: "subprogram-renaming", specification, ...parseRenamed(tokens), span: tokens.spanFrom(start) };
  }
  const aspects = parseAspects(tokens);
  if (atSemicolonForIs(tokens, start)) {
    tokens.reportExpected("`is`");
    tokens.advance();
  } else if (tokens.at("begin")) tokens.expect("is");
  else if (atIndentedDeclaration(tokens, start)) tokens.reportMissing("is");
  else if (!tokens.accept("is")) {
    tokens.expect(";");
    return {
      kind: "subprogram",
      span: tokens.spanFrom(start),
      specification,
      form: "plain",
      expression: null,
      aspects,
    };
  }
  if (tokens.at("new")) {
    complainOfPart(tokens, specification.profile.span.start, "a profile", "an instantiation");
    return {
      kind: "instantiation",
      unit,
      overriding,
      ...unitName,
      ...parseInstance(tokens),
      span: tokens.spanFrom(start),
    };
  }
  if (tokens.accept("separate")) {
    if (unitName.parent !== null) complainOfPart(tokens, start, "a parent unit's name", "a body stub");
    return parseStub(tokens, start, { unit: "subprogram", name: unitName.name, specification, aspects });
  }
  const shortForm = parseShortForm(tokens, unit);
  if (shortForm !== null) {
    const finalAspects = parseFinalAspects(tokens, aspects);
    return { kind: "subprogram", span: tokens.spanFrom(start), specification, ...shortForm, aspects: finalAspects };
  }
  const { declarations, body } = parseBody(tokens, start, unitName);
  return { kind: "subprogram-body", span: tokens.spanFrom(start), specification, declarations, body, aspects };
}

function parsePackageBody(tokens: TokenStream, start: number): syntax.PackageBody | syntax.BodyStub {
  const { parent, name } = parseUnitName(tokens, "package");
  const aspects = parseAspects(tokens);
  tokens.expect("is");
  if (tokens.accept("separate")) {
    if (parent !== null) complainOfPart(tokens, start, "a parent unit's name", "a body stub");
    return parseStub(tokens, start, { unit: "package", name, specification: null, aspects });
  }
  const parts = parseEnclosed(tokens, { start, name, parent }, () => {
    const declarations = parseDeclarations(tokens, "declarative part");
    if (tokens.at("exception")) tokens.reportExpected("`begin`");
    return {
      declarations,
      body: tokens.accept("begin") || tokens.at("exception") ? parseHandledStatements(tokens) : null,
    };
  });
  return { kind: "package-body", span: tokens.spanFrom(start), parent, name, ...parts, aspects };
}

/** Statements in a specification are reported, and left out. */
export function skipStatementPart(tokens: TokenStream, whole: string): void {
  if (!tokens.at("begin") && !tokens.at("exception")) return;
  const { start } = tokens;
  tokens.accept("begin");
  complainOfPart(tokens, start, "a statement part", whole);
  parseHandledStatements(tokens);
}

export function parsePackage(tokens: TokenStream): syntax.Declaration {
  const { start } = tokens.advance();
  if (tokens.accept("body")) return parsePackageBody(tokens, start);
  const unitName = parseUnitName(tokens, "package");
  if (tokens.at("renames")) {
    return {
      kind: "package-renaming",
      unit: "package",
      ...unitName,
      ...parseRenamed(tokens),
      span: tokens.spanFrom(start),
    };
  }
  const aspects = parseAspects(tokens);
  tokens.expect("is");
  if (tokens.at("new")) {
    if (aspects.length > 0) tokens.complain(EARLY_ASPECTS, aspects[0].span);
    const instance = parseInstance(tokens);
    return {
      kind: "instantiation",
      span: tokens.spanFrom(start),
      unit: "package",
      overriding: null,
      ...unitName,
      ...instance,
    };
  }
  const parts = parseEnclosed(tokens, { start, ...unitName }, () => {
    const visible = parseDeclarations(tokens, "package specification");
    const hidden = tokens.accept("private") ? parseDeclarations(tokens, "package specification") : null;
    while (tokens.accept("private")) {
      complainOfPart(tokens, tokens.peek(-1).start, "a second private part", "a package");
      for (const declaration of parseDeclarations(tokens, "package specification")) hidden?.push(declaration);
    }
    skipStatementPart(tokens, "a package specification");
    return { visible, private: hidden };
  });
  return { kind: "package", span: tokens.spanFrom(start), ...unitName, ...parts, aspects };
}
