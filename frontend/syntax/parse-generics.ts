// Parses generic declarations and their formal parts (RM 12.1, 12.4 to 12.7, 8.5.5).

import { rule } from "../source/diagnostics.ts";
import { isOperatorSymbol } from "../source/identifier.ts";
import { isExpression, isRangeAttribute, nameOfLibraryItem } from "./names.ts";
import { parseDeclaration, parseRenamed, parseUseClause } from "./parse-declarations.ts";
import { parseName } from "./parse-expressions.ts";
import { parseInstance, parseSpecification, parseUnitName } from "./parse-program-units.ts";
import { parseAspects, parsePragma } from "./parse-representation.ts";
import { complainOfPart, parseParameter, parseProfile, withoutConstraint } from "./parse-subtypes.ts";
import { parseTypeDeclaration } from "./parse-types.ts";
import type { TokenStream } from "./token-stream.ts";
import { kinds } from "./tokens.ts";
import type * as syntax from "./tree.ts";

const NOT_A_FORMAL_DEFINITION = rule("E12901", "12.5(3/2)", "a generic formal type cannot be defined in this way");
const NOT_A_GENERIC_UNIT = rule("E12902", "12.1(2)", "a generic formal part must be followed by a specification");
const FORMAL_OUT = rule("E12903", "12.4(6/2)", "the mode of a generic formal object must be `in` or `in out`");

const INDEX_NOT_A_MARK = rule("E12904", "12.5.3(3)", "an index of a formal array type must be a subtype mark");
const GENERIC_OPERATOR = rule("E12905", "12.1(7)", "the name of a generic subprogram cannot be an operator symbol");

const ENDS_FORMAL_PART = kinds(
  "package",
  "procedure",
  "function",
  "task",
  "protected",
  "generic",
  "begin",
  "end",
  "end of file",
);

function isFormalDefinition(definition: syntax.TypeDefinition): boolean {
  if (definition.kind === "derived") return definition.extension === null || definition.extension === "private";
  return !["enumeration", "signed-integer", "modular", "float", "fixed", "record"].includes(definition.kind);
}

/** RM 12.1(7), 12.5.3(3). */
function formalArray(tokens: TokenStream, definition: syntax.ArrayDefinition): syntax.TypeDefinition {
  const range = definition.indexes.find((index) => !isExpression(index) || isRangeAttribute(index));
  if (definition.component.kind === "subtype-indication") withoutConstraint(tokens, definition.component);
  if (range === undefined) return definition;
  tokens.complain(INDEX_NOT_A_MARK, range.span);
  return { kind: "error", span: definition.span };
}

function parseFormalType(tokens: TokenStream): syntax.TypeDeclaration {
  const declaration = parseTypeDeclaration(tokens);
  const { definition } = declaration;
  if (!isFormalDefinition(definition)) {
    tokens.complain(NOT_A_FORMAL_DEFINITION, definition.span);
    return { ...declaration, definition: { kind: "error", span: definition.span } };
  }
  if (definition.kind === "array") return { ...declaration, definition: formalArray(tokens, definition) };
  if (definition.kind === "access-object") withoutConstraint(tokens, definition.designated);
  if (definition.kind !== "derived") return declaration;
  if (Array.isArray(declaration.discriminants)) {
    complainOfPart(
      tokens,
      declaration.discriminants[0]?.span.start ?? definition.span.start,
      "a known discriminant part",
      "a formal derived type",
    );
    return { ...declaration, discriminants: "unknown" };
  }
  return { ...declaration, definition: { ...definition, parent: withoutConstraint(tokens, definition.parent) } };
}

function parseFormalObject(tokens: TokenStream): syntax.Parameter {
  const object = parseParameter(tokens, "a formal object");
  tokens.expect(";");
  if (object.mode !== "out") return object;
  tokens.complain(FORMAL_OUT, object.span);
  return { ...object, mode: "in out" };
}

function parseSubprogramDefault(tokens: TokenStream): syntax.FormalSubprogram["defaultName"] {
  const span = tokens.spanOf(tokens.token);
  if (tokens.accept("<>")) return { kind: "box", span };
  return tokens.accept("null") ? { kind: "null", span } : parseName(tokens);
}

function parseFormalSubprogram(tokens: TokenStream, start: number): syntax.FormalSubprogram {
  const unit = tokens.accept("function") ? "function" : "procedure";
  if (unit === "procedure") tokens.expect("procedure");
  const unitName = parseUnitName(tokens, unit);
  if (unitName.parent !== null) complainOfPart(tokens, start, "a parent unit's name", "a formal subprogram");
  const specification = parseSpecification(tokens, start, unit, unitName, null);
  const hasIs = tokens.accept("is");
  const isAbstract = hasIs && tokens.accept("abstract");
  const hasDefault = hasIs && !(isAbstract && (tokens.at(";") || tokens.at("with")));
  const defaultName = hasDefault ? parseSubprogramDefault(tokens) : null;
  const aspects = parseAspects(tokens);
  tokens.expect(";");
  return { kind: "formal-subprogram", span: tokens.spanFrom(start), specification, isAbstract, defaultName, aspects };
}

function parseFormalPackage(tokens: TokenStream, start: number): syntax.FormalPackage {
  const name = tokens.expectIdentifier();
  tokens.expect("is");
  const { generic, actuals: written, aspects } = parseInstance(tokens);
  const [first] = written;
  const isBox = written.length === 1 && first.choices.length === 0 && first.value.kind === "box";
  const actuals: readonly syntax.Association[] = isBox
    ? [{ ...first, choices: [{ kind: "others", span: first.span }] }]
    : written;
  return { kind: "formal-package", span: tokens.spanFrom(start), name, generic, actuals, aspects };
}

function parseFormalPart(tokens: TokenStream): syntax.GenericFormal[] {
  const formals: syntax.GenericFormal[] = [];
  if (tokens.at("(")) {
    const { start } = tokens;
    parseProfile(tokens, false);
    complainOfPart(tokens, start, "a list in parentheses", "a generic formal part");
  }
  while (!tokens.atAny(ENDS_FORMAL_PART)) {
    const { start } = tokens;
    if (tokens.at("identifier")) formals.push(parseFormalObject(tokens));
    else if (tokens.at("type")) formals.push(parseFormalType(tokens));
    else if (tokens.at("use")) formals.push(parseUseClause(tokens));
    else if (tokens.at("pragma")) formals.push(parsePragma(tokens));
    else if (tokens.acceptPair("with", "package")) formals.push(parseFormalPackage(tokens, start));
    else if (tokens.accept("with")) formals.push(parseFormalSubprogram(tokens, start));
    else tokens.skipUnexpected("a generic formal parameter");
  }
  return formals;
}

function atGenericRenaming(tokens: TokenStream): boolean {
  let distance = 2;
  while (tokens.peek(distance).kind === ".") distance += 2;
  return tokens.peek(distance).kind === "renames";
}

/** `null` if no unit that can be generic follows the formal part. */
export function parseGeneric(tokens: TokenStream): syntax.Declaration | null {
  const { start } = tokens.advance();
  const formals = parseFormalPart(tokens);
  const renamedKind = atGenericRenaming(tokens) ? tokens.acceptOneOf("package", "procedure", "function") : null;
  if (renamedKind !== null) {
    if (formals.length > 0) complainOfPart(tokens, formals[0].span.start, "a formal part", "a generic renaming");
    const unitName = parseUnitName(tokens, renamedKind);
    return {
      kind: "generic-renaming",
      unit: renamedKind,
      ...unitName,
      ...parseRenamed(tokens),
      span: tokens.spanFrom(start),
    };
  }
  const unit = parseDeclaration(tokens, "declarative part");
  if (unit === null) return null;
  if (unit.kind === "package" || (unit.kind === "subprogram" && unit.form === "plain")) {
    const { name } = nameOfLibraryItem(unit);
    if (isOperatorSymbol(name.name) && tokens.openConstructs.length > 0) tokens.complain(GENERIC_OPERATOR, name.span);
    return { kind: "generic", span: tokens.spanFrom(start), formals, unit };
  }
  tokens.reject(NOT_A_GENERIC_UNIT, unit.span, { hint: "only a package, a procedure or a function can be generic" });
  for (const formal of formals) tokens.noteLost(formal);
  return unit;
}
