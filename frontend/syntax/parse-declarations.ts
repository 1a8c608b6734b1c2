// Parses lists of declarations, and the declarations that are not program units or types (RM 3.1, 3.3, 3.11, 8.4, 8.5).

import { rule } from "../source/diagnostics.ts";
import { nameOfLibraryItem } from "./names.ts";
import { parseConcurrentUnit, parseEntry } from "./parse-concurrency.ts";
import { parseName, parseSubtypeMark } from "./parse-expressions.ts";
import { parseGeneric } from "./parse-generics.ts";
import { parsePackage, parseSubprogram } from "./parse-program-units.ts";
import { parseAspects, parsePragma, parseRepresentationClause } from "./parse-representation.ts";
import { atStatement, parseStatement } from "./parse-statements.ts";
import {
  complainOfPart,
  parseDefiningNames,
  parseInitialValue,
  parseSubtypeIndication,
  parseSubtypeOrAccess,
  withoutConstraint,
} from "./parse-subtypes.ts";
import { parseArrayDefinition, parseComponentDeclaration, parseTypeDeclaration } from "./parse-types.ts";
import { parseList, type TokenStream } from "./token-stream.ts";
import { kinds } from "./tokens.ts";
import type * as syntax from "./tree.ts";

const MISPLACED_DECLARATION = rule("E03920", "3.11(3)", "{0} cannot appear in a {1}");
const STATEMENT_AMONG_DECLARATIONS = rule("E03921", "3.11(2)", "a statement cannot appear among declarations");
const FORMAL_DEFINITION = rule("E03922", "12.5(3/2)", "only a generic formal type can be defined with `<>`");
const NESTED_CHILD = rule("E10901", "10.1.1(8)", "only a library unit can have a parent unit's name before its own");

export type DeclarationList =
  | "declarative part"
  | "package specification"
  | "task definition"
  | "protected type's visible part"
  | "protected type's private part"
  | "protected body"
  | "declare expression";

type Kind = syntax.Declaration["kind"];

const BODIES: readonly Kind[] = ["subprogram-body", "package-body", "task-body", "protected-body", "stub"];
const MEMBERS: readonly Kind[] = ["entry", "entry-body", "component"];
const CLAUSES: readonly Kind[] = ["pragma", "attribute-clause", "enumeration-clause", "record-clause"];

const ADMITS: Readonly<Record<DeclarationList, (kind: Kind) => boolean>> = {
  "declarative part": (kind) => !MEMBERS.includes(kind),
  "package specification": (kind) => !MEMBERS.includes(kind) && !BODIES.includes(kind),
  "task definition": (kind) => kind === "entry" || CLAUSES.includes(kind),
  "protected type's visible part": (kind) => ["entry", "subprogram", ...CLAUSES].includes(kind),
  "protected type's private part": (kind) => ["entry", "subprogram", "component", ...CLAUSES].includes(kind),
  "protected body": (kind) => ["entry-body", "subprogram", "subprogram-body", ...CLAUSES].includes(kind),
  "declare expression": (kind) => kind === "object" || kind === "object-renaming" || kind === "pragma",
};

const ENDS_DECLARATIONS = kinds("begin", "end", "private", "exception", "end of file");

function describe(kind: Kind): string {
  if (BODIES.includes(kind)) return "a body";
  return kind === "entry" || kind === "entry-body" ? "this form of entry" : "this kind of declaration";
}

function homeOf(kind: Kind, list: DeclarationList): string | undefined {
  if (kind === "object" && list.startsWith("protected")) return "the data of a protected unit go in its private part";
  return BODIES.includes(kind) && list === "package specification"
    ? "it belongs in a unit that starts with `package body`"
    : undefined;
}

export function parseUseClause(tokens: TokenStream): syntax.UseClause {
  const { start } = tokens.advance();
  const form = tokens.acceptPair("all", "type") ? "all type" : tokens.accept("type") ? "type" : "package";
  const names = parseList(tokens, ",", parseSubtypeMark);
  tokens.expect(";");
  return { kind: "use", span: tokens.spanFrom(start), form, names };
}

function parseSubtypeDeclaration(tokens: TokenStream): syntax.SubtypeDeclaration {
  const { start } = tokens.advance();
  const name = tokens.expectIdentifier();
  tokens.expect("is");
  const subtype = parseSubtypeIndication(tokens);
  const aspects = parseAspects(tokens);
  tokens.expect(";");
  return { kind: "subtype", span: tokens.spanFrom(start), name, subtype, aspects };
}

/** From `renames` to the semicolon. */
export function parseRenamed(tokens: TokenStream): { renamed: syntax.Name; aspects: readonly syntax.Aspect[] } {
  tokens.advance();
  const renamed = parseName(tokens);
  const aspects = parseAspects(tokens);
  tokens.expect(";");
  return { renamed, aspects };
}

function soleRenamingName(tokens: TokenStream, names: readonly syntax.DefiningName[]): syntax.DefiningName {
  if (names.length > 1) complainOfPart(tokens, names[1].span.start, "a list of names", "a renaming");
  return names[0];
}

function parseException(tokens: TokenStream, names: readonly syntax.DefiningName[]): syntax.Declaration {
  const { start } = names[0].span;
  if (tokens.at("renames")) {
    const name = soleRenamingName(tokens, names);
    return { kind: "exception-renaming", name, ...parseRenamed(tokens), span: tokens.spanFrom(start) };
  }
  const aspects = parseAspects(tokens);
  tokens.expect(";");
  return { kind: "exception", span: tokens.spanFrom(start), names, aspects };
}

/** The declarations that start with their defining names. */
function parseObjectLike(tokens: TokenStream): syntax.Declaration {
  const { start } = tokens;
  if (tokens.peek(1).kind === "renames") {
    const name = tokens.expectIdentifier();
    return { kind: "object-renaming", name, subtype: null, ...parseRenamed(tokens), span: tokens.spanFrom(start) };
  }
  const names = parseDefiningNames(tokens);
  if (tokens.accept("exception")) return parseException(tokens, names);
  const modifierStart = tokens.start;
  const isAliased = tokens.accept("aliased");
  const isConstant = tokens.accept("constant");
  const value = isConstant && !isAliased ? parseInitialValue(tokens) : null;
  if (value !== null) {
    tokens.expect(";");
    return { kind: "number", span: tokens.spanFrom(start), names, value };
  }
  const written = tokens.at("array") ? parseArrayDefinition(tokens) : parseSubtypeOrAccess(tokens);
  if (tokens.at("renames") && written.kind !== "array") {
    if (isAliased || isConstant)
      complainOfPart(tokens, modifierStart, isAliased ? "`aliased`" : "`constant`", "a renaming");
    const name = soleRenamingName(tokens, names);
    const subtype = written.kind === "subtype-indication" ? withoutConstraint(tokens, written) : written;
    return { kind: "object-renaming", name, subtype, ...parseRenamed(tokens), span: tokens.spanFrom(start) };
  }
  const initialValue = parseInitialValue(tokens);
  const aspects = parseAspects(tokens);
  tokens.expect(";");
  const span = tokens.spanFrom(start);
  return { kind: "object", span, names, isAliased, isConstant, subtype: written, initialValue, aspects };
}

function parseNonformalType(tokens: TokenStream): syntax.TypeDeclaration {
  const declaration = parseTypeDeclaration(tokens);
  const { kind, span } = declaration.definition;
  if (kind !== "formal-scalar") return declaration;
  tokens.complain(FORMAL_DEFINITION, span);
  return { ...declaration, definition: { kind: "error", span } };
}

/** The declaration that starts here, or `null` if none does. */
export function parseDeclaration(tokens: TokenStream, list: DeclarationList): syntax.Declaration | null {
  const next = tokens.peek(1).kind;
  if (tokens.at("identifier") || next === ":" || next === ",") {
    return list === "protected type's private part" ? parseComponentDeclaration(tokens) : parseObjectLike(tokens);
  }
  const overriding = tokens.acceptPair("not", "overriding") ? "not overriding" : tokens.acceptOneOf("overriding");
  if (tokens.at("entry")) return parseEntry(tokens, overriding);
  if (tokens.at("procedure") || tokens.at("function")) return parseSubprogram(tokens, overriding);
  if (overriding !== null) tokens.reportExpected("`procedure`, `function` or `entry`");
  switch (tokens.token.kind) {
    case "type":
      return parseNonformalType(tokens);
    case "subtype":
      return parseSubtypeDeclaration(tokens);
    case "package":
      return parsePackage(tokens);
    case "generic":
      return parseGeneric(tokens);
    case "task":
    case "protected":
      return parseConcurrentUnit(tokens);
    case "use":
      return parseUseClause(tokens);
    case "for":
      return parseRepresentationClause(tokens);
    case "pragma":
      return parsePragma(tokens);
    default:
      return null;
  }
}

export function isLibraryItem(declaration: syntax.Declaration): declaration is syntax.LibraryItem {
  switch (declaration.kind) {
    case "subprogram":
    case "package":
    case "generic":
    case "instantiation":
    case "subprogram-renaming":
    case "package-renaming":
    case "generic-renaming":
      return true;
    default:
      return declaration.kind !== "stub" && BODIES.includes(declaration.kind);
  }
}

/** Statements are reported once for each run of them, which is most often a body that lacks its `begin`. */
function skipStatements(tokens: TokenStream): void {
  const span = tokens.spanOf(tokens.token);
  tokens.reject(STATEMENT_AMONG_DECLARATIONS, span, { hint: "statements follow `begin`" });
  while (atStatement(tokens)) parseStatement(tokens);
  if (!tokens.at("end") && !tokens.at("exception")) return;
  tokens.fallSilent();
}

export function parseDeclarations(tokens: TokenStream, list: DeclarationList): syntax.Declaration[] {
  const declarations: syntax.Declaration[] = [];
  const mayEndAtPrivate = list !== "declarative part" && list !== "protected body";
  while (
    !tokens.atAny(ENDS_DECLARATIONS) ||
    tokens.peek(1).kind === ":" ||
    (tokens.at("private") && !mayEndAtPrivate)
  ) {
    if (atStatement(tokens)) {
      skipStatements(tokens);
      continue;
    }
    const { token } = tokens;
    const declaration = parseDeclaration(tokens, list);
    if (declaration === null || tokens.token === token) tokens.skipUnexpected("a declaration");
    else if (ADMITS[list](declaration.kind)) {
      const parent = isLibraryItem(declaration) ? nameOfLibraryItem(declaration).parent : null;
      if (parent !== null) tokens.complain(NESTED_CHILD, parent.span);
      declarations.push(declaration);
    } else {
      tokens.reject(MISPLACED_DECLARATION, declaration.span, {
        args: [describe(declaration.kind), list],
        hint: homeOf(declaration.kind, list),
      });
      tokens.noteLost(declaration);
    }
  }
  return declarations;
}
