// Parses type declarations, generic formal ones among them (RM 3.2.1 to 3.10, 7.3, 12.5).

import { rule } from "../source/diagnostics.ts";
import { fixedLowerBoundOf } from "./names.ts";
import { parseWhenChoices } from "./parse-associations.ts";
import { parseEnclosed, parseUpToEndRecord } from "./parse-endings.ts";
import { parseExpression, parseSubtypeMark, takeCharacterAsName } from "./parse-expressions.ts";
import { parseAspects, parsePragma, parsePragmas, parseRepresentationClause } from "./parse-representation.ts";
import {
  atAccessDefinition,
  complainOfPart,
  parseAccessDefinition,
  parseDefiningNames,
  parseDiscreteRange,
  parseDiscriminantPart,
  parseExplicitRange,
  parseInitialValue,
  parseSubtypeIndication,
  parseSubtypeOrAccess,
} from "./parse-subtypes.ts";
import { parseList, type TokenStream } from "./token-stream.ts";
import { kinds } from "./tokens.ts";
import type * as syntax from "./tree.ts";

const MIXED_INDEXES = rule("E03910", "3.6(2)", "either every index of an array type has `range <>`, or none has");
const NO_COMPONENTS = rule("E03911", "3.8(4)", "a component list cannot be empty");
const NULL_AMONG_COMPONENTS = rule("E03912", "3.8(4)", "`null` must be the whole of a component list");
const AFTER_VARIANT_PART = rule("E03913", "3.8(4)", "a variant part must come last in its component list");
const ANONYMOUS_ARRAY = rule("E03914", "3.6(7/2)", "a component cannot have an anonymous array type");
const BAD_MODIFIERS = rule("E03915", "3.2.1(4/2)", "`{0}` cannot begin this kind of type definition");

const MODIFIERS = kinds("abstract", "tagged", "limited", "synchronized", "task", "protected");
const ENDS_COMPONENTS = kinds(
  "end",
  "when",
  "begin",
  "private",
  "type",
  "procedure",
  "function",
  "package",
  "end of file",
);

/** The reserved words that may precede each kind of definition, in their order. */
const ALLOWED_MODIFIERS: Partial<Record<syntax.TypeDefinition["kind"], RegExp>> = {
  record: /^((abstract )?tagged )?(limited )?$/,
  private: /^((abstract )?tagged )?(limited )?$/,
  derived: /^(abstract )?(limited |synchronized )?$/,
  interface: /^(limited|synchronized|task|protected) $/,
  incomplete: /^tagged $/,
};

function parseIndex(tokens: TokenStream): { index: syntax.DiscreteRange; hasBox: boolean } {
  const index = parseDiscreteRange(tokens);
  const isFixed = index.kind === "subtype-indication" && fixedLowerBoundOf(index) !== null;
  return { index, hasBox: isFixed || tokens.acceptPair("range", "<>") };
}

export function parseArrayDefinition(tokens: TokenStream): syntax.ArrayDefinition {
  const { start } = tokens.advance();
  tokens.expect("(");
  const parts = parseList(tokens, ",", parseIndex);
  const odd = parts.find(({ hasBox }) => hasBox !== parts[0].hasBox);
  if (odd !== undefined) tokens.complain(MIXED_INDEXES, odd.index.span);
  tokens.expect(")");
  tokens.expect("of");
  const hasAliasedComponents = tokens.accept("aliased");
  const component = parseComponentSubtype(tokens);
  const indexes = parts.map(({ index }) => index);
  const isConstrained = parts.some(({ hasBox }) => !hasBox);
  return {
    kind: "array",
    span: tokens.spanFrom(start),
    isConstrained,
    indexes,
    hasAliasedComponents,
    component,
  };
}

function parseComponentSubtype(tokens: TokenStream): syntax.SubtypeOrAccess {
  if (!tokens.at("array")) return parseSubtypeOrAccess(tokens);
  tokens.enter();
  const { span } = parseArrayDefinition(tokens);
  tokens.leave();
  tokens.complain(ANONYMOUS_ARRAY, span, { hint: "declare the array type first, and name it here" });
  return { kind: "subtype-indication", span, excludesNull: false, mark: { kind: "error", span }, constraint: null };
}

export function parseComponentDeclaration(tokens: TokenStream): syntax.ComponentDeclaration {
  const { start } = tokens;
  const names = parseDefiningNames(tokens);
  const isAliased = tokens.accept("aliased");
  if (tokens.accept("constant")) complainOfPart(tokens, tokens.peek(-1).start, "`constant`", "a component");
  const subtype = parseComponentSubtype(tokens);
  const defaultValue = parseInitialValue(tokens);
  const aspects = parseAspects(tokens);
  tokens.expect(";");
  return { kind: "component", span: tokens.spanFrom(start), names, isAliased, subtype, defaultValue, aspects };
}

function parseVariantPart(tokens: TokenStream): syntax.VariantPart {
  const { start } = tokens.advance();
  const discriminant = tokens.expectIdentifier();
  tokens.expect("is");
  const variants: syntax.Variant[] = [];
  parseEnclosed(tokens, { start, keyword: "case" }, () => {
    parsePragmas(tokens);
    if (tokens.at("end")) return tokens.reportExpected("`when`");
    do {
      const variantStart = tokens.start;
      const choices = parseWhenChoices(tokens);
      const components = parseComponentList(tokens);
      variants.push({ span: tokens.spanFrom(variantStart), choices, components });
    } while (tokens.at("when"));
  });
  return { span: tokens.spanFrom(start), discriminant, variants };
}

function parseComponentList(tokens: TokenStream): syntax.ComponentList {
  const { start } = tokens;
  const items: ComponentItem[] = [];
  let variantPart: syntax.VariantPart | null = null;
  let last: "nothing" | "null" | "component" | "variant part" = "nothing";
  while (!tokens.atAny(ENDS_COMPONENTS)) {
    const span = tokens.spanOf(tokens.token);
    if (tokens.at("pragma")) {
      items.push(parsePragma(tokens));
      continue;
    }
    if (last === "variant part") tokens.reject(AFTER_VARIANT_PART, span);
    else if (last === "null" || (last === "component" && tokens.at("null")))
      tokens.complain(NULL_AMONG_COMPONENTS, span);
    last = tokens.at("null") ? "null" : tokens.at("case") ? "variant part" : "component";
    if (tokens.accept("null")) tokens.expect(";");
    else if (tokens.at("case")) variantPart = parseVariantPart(tokens);
    else if (tokens.at("for")) items.push(parseRepresentationClause(tokens));
    else if (tokens.at("identifier") || tokens.peek(1).kind === ":") items.push(parseComponentDeclaration(tokens));
    else tokens.skipUnexpected("a component declaration");
    if (tokens.start === span.start) tokens.advance();
  }
  if (last === "nothing") tokens.complain(NO_COMPONENTS, tokens.spanOf(tokens.token), { hint: "write `null;`" });
  return { span: tokens.spanFrom(start), items, variantPart };
}

type ComponentItem = syntax.ComponentList["items"][number];

function parseRecord(tokens: TokenStream): syntax.ComponentList {
  const { start } = tokens;
  const isNull = tokens.accept("null");
  tokens.expect("record");
  if (isNull) return { span: tokens.spanFrom(start), items: [], variantPart: null };
  return parseUpToEndRecord(tokens, start, () => parseComponentList(tokens));
}

/** `and A and B`, if present. */
export function parseInterfaces(tokens: TokenStream): syntax.Name[] {
  return tokens.accept("and") ? parseList(tokens, "and", parseSubtypeMark) : [];
}

function parseDerived(tokens: TokenStream, start: number, modifiers: readonly string[]): syntax.DerivedDefinition {
  tokens.advance();
  const parent = parseSubtypeIndication(tokens);
  const interfaces = parseInterfaces(tokens);
  let extension: syntax.DerivedDefinition["extension"] = null;
  if (tokens.acceptPair("with", "private")) extension = "private";
  else if (tokens.atPair("with", "record") || tokens.atPair("with", "null") || tokens.at("record")) {
    tokens.expect("with");
    extension = parseRecord(tokens);
  } else if (interfaces.length > 0) tokens.reportExpected("`with` and an extension");
  const isSynchronized = modifiers.includes("synchronized");
  if (isSynchronized && extension !== "private") complainOfPart(tokens, start, "`synchronized`", "a derived type");
  const isAbstract = modifiers.includes("abstract");
  const isLimited = modifiers.includes("limited");
  const span = tokens.spanFrom(start);
  return { kind: "derived", span, isAbstract, isLimited, isSynchronized, parent, interfaces, extension };
}

function parseEnumeration(tokens: TokenStream): syntax.EnumerationDefinition {
  const { start } = tokens.advance();
  const literals = parseList(tokens, ",", () =>
    tokens.at("character") ? takeCharacterAsName(tokens) : tokens.expectIdentifier(),
  );
  tokens.expect(")");
  return { kind: "enumeration", span: tokens.spanFrom(start), literals };
}

function parseFormalScalar(tokens: TokenStream): syntax.FormalScalarDefinition {
  const { start, kind } = tokens.advance();
  tokens.advance();
  let category: syntax.FormalScalarDefinition["category"] = "discrete";
  if (kind === "range") category = "signed-integer";
  else if (kind === "mod") category = "modular";
  else if (kind === "digits") category = "float";
  else if (kind === "delta") category = tokens.acceptPair("digits", "<>") ? "decimal-fixed" : "ordinary-fixed";
  else tokens.expect(")");
  return { kind: "formal-scalar", span: tokens.spanFrom(start), category };
}

function parseScalar(tokens: TokenStream): syntax.TypeDefinition {
  if (tokens.peek(1).kind === "<>") return parseFormalScalar(tokens);
  if (tokens.at("(")) return parseEnumeration(tokens);
  const { start, kind } = tokens.advance();
  if (kind === "range") {
    const range = parseExplicitRange(tokens);
    return { kind: "signed-integer", span: tokens.spanFrom(start), range };
  }
  const value = parseExpression(tokens);
  if (kind === "mod") return { kind: "modular", span: tokens.spanFrom(start), modulus: value };
  const digits = kind === "delta" && tokens.accept("digits") ? parseExpression(tokens) : null;
  const range = tokens.accept("range") ? parseExplicitRange(tokens) : null;
  const span = tokens.spanFrom(start);
  if (kind === "digits") return { kind: "float", span, digits: value, range };
  if (digits !== null || range !== null) return { kind: "fixed", span, delta: value, digits, range };
  tokens.reportExpected("`range` or `digits`");
  return { kind: "error", span };
}

function parseAfterModifiers(tokens: TokenStream, start: number, modifiers: readonly string[]): syntax.TypeDefinition {
  const isAbstract = modifiers.includes("abstract");
  const isTagged = modifiers.includes("tagged");
  const isLimited = modifiers.includes("limited");
  if (atAccessDefinition(tokens)) return parseAccessDefinition(tokens);
  if (isTagged && tokens.at(";")) return { kind: "incomplete", span: tokens.spanFrom(start), isTagged };
  switch (tokens.token.kind) {
    case "(":
    case "range":
    case "mod":
    case "digits":
    case "delta":
      return parseScalar(tokens);
    case "array":
      return parseArrayDefinition(tokens);
    case "new":
      return parseDerived(tokens, start, modifiers);
    case "record":
    case "null": {
      const components = parseRecord(tokens);
      return { kind: "record", span: tokens.spanFrom(start), isAbstract, isTagged, isLimited, components };
    }
    case "private":
      tokens.advance();
      return { kind: "private", span: tokens.spanFrom(start), isAbstract, isTagged, isLimited };
    case "interface": {
      tokens.advance();
      const modifier = (["limited", "task", "protected", "synchronized"] as const).find(
        (word) => word === modifiers[0],
      );
      const interfaces = parseInterfaces(tokens);
      return { kind: "interface", span: tokens.spanFrom(start), modifier: modifier ?? null, interfaces };
    }
    default:
      tokens.reportExpected(
        "a type definition",
        tokens.at("identifier") ? "write `new`, or declare a subtype" : undefined,
      );
      return { kind: "error", span: tokens.spanOf(tokens.token) };
  }
}

function parseTypeDefinition(tokens: TokenStream): syntax.TypeDefinition {
  const { start } = tokens;
  const modifiers: string[] = [];
  while (tokens.atAny(MODIFIERS)) modifiers.push(tokens.advance().kind);
  const span = tokens.spanFrom(start);
  const definition = parseAfterModifiers(tokens, start, modifiers);
  const written = modifiers.join(" ");
  if (written !== "" && !ALLOWED_MODIFIERS[definition.kind]?.test(`${written} `)) {
    tokens.complain(BAD_MODIFIERS, span, { args: [written] });
  }
  return definition;
}

/** The caller checks that the definition suits a formal type, or a type that is not formal. */
export function parseTypeDeclaration(tokens: TokenStream): syntax.TypeDeclaration {
  const { start } = tokens.advance();
  const name = tokens.expectIdentifier();
  const discriminants = parseDiscriminantPart(tokens);
  let definition: syntax.TypeDefinition = { kind: "incomplete", span: name.span, isTagged: false };
  if (!tokens.at(";")) {
    tokens.expect("is");
    definition = parseTypeDefinition(tokens);
  }
  const aspects = parseAspects(tokens);
  tokens.expect(";");
  return { kind: "type", span: tokens.spanFrom(start), name, discriminants, definition, aspects };
}
