// Parses task units, protected units and entries (RM 9.1, 9.4, 9.5.2).

import { parseDeclarations } from "./parse-declarations.ts";
import { parseEnclosed } from "./parse-endings.ts";
import { parseExpression, parseSubtypeMark } from "./parse-expressions.ts";
import { parseBody, parseStub, skipStatementPart } from "./parse-program-units.ts";
import { parseAspects } from "./parse-representation.ts";
import {
  atFormalPart,
  complainOfPart,
  parseDiscreteRange,
  parseDiscriminantPart,
  parseProfile,
} from "./parse-subtypes.ts";
import { parseList, type TokenStream } from "./token-stream.ts";
import type * as syntax from "./tree.ts";

type Unit = "task" | "protected";

function parseConcurrentBody(tokens: TokenStream, start: number, unit: Unit): syntax.Declaration {
  const name = tokens.expectIdentifier();
  const aspects = parseAspects(tokens);
  tokens.expect("is");
  if (tokens.accept("separate")) return parseStub(tokens, start, { unit, name, specification: null, aspects });
  if (unit === "task") {
    const parts = parseBody(tokens, start, { name });
    return { kind: "task-body", span: tokens.spanFrom(start), name, ...parts, aspects };
  }
  const declarations = parseEnclosed(tokens, { start, name }, () => {
    const operations = parseDeclarations(tokens, "protected body");
    skipStatementPart(tokens, "a protected body");
    return operations;
  });
  return { kind: "protected-body", span: tokens.spanFrom(start), name, declarations, aspects };
}

function parseDefinition(
  tokens: TokenStream,
  start: number,
  unit: Unit,
  name: syntax.DefiningName,
): Pick<syntax.ConcurrentDeclaration, "interfaces" | "visible" | "private"> {
  if (unit === "task" && tokens.accept(";")) return { interfaces: [], visible: [], private: null };
  tokens.expect("is");
  const interfaces = tokens.accept("new") ? parseList(tokens, "and", parseSubtypeMark) : [];
  if (interfaces.length > 0) tokens.expect("with");
  return parseEnclosed(tokens, { start, name }, () => {
    const visible = parseDeclarations(tokens, unit === "task" ? "task definition" : "protected type's visible part");
    const privateList = unit === "task" ? "task definition" : "protected type's private part";
    const hidden = tokens.accept("private") ? parseDeclarations(tokens, privateList) : null;
    skipStatementPart(tokens, `a ${unit} definition`);
    return { interfaces, visible, private: hidden };
  });
}

export function parseConcurrentUnit(tokens: TokenStream): syntax.Declaration {
  const { start, kind: word } = tokens.advance();
  const kind = word === "task" ? "task" : "protected";
  if (tokens.accept("body")) return parseConcurrentBody(tokens, start, kind);
  const isType = tokens.accept("type");
  const name = tokens.expectIdentifier();
  const discriminantStart = tokens.start;
  let discriminants = parseDiscriminantPart(tokens);
  if (discriminants === "unknown") {
    complainOfPart(tokens, discriminantStart, "`(<>)`", `a ${kind} unit`);
    discriminants = null;
  } else if (discriminants !== null && !isType) {
    complainOfPart(tokens, discriminantStart, "a discriminant part", `a single ${kind} unit`);
  }
  const aspects = parseAspects(tokens);
  const definition = parseDefinition(tokens, start, kind, name);
  return { kind, span: tokens.spanFrom(start), isType, name, discriminants, ...definition, aspects };
}

function parseEntryIndex(tokens: TokenStream): syntax.EntryBody["index"] {
  const isEnclosed = tokens.acceptPair("(", "for");
  if (!isEnclosed && !tokens.at("for")) return null;
  if (!isEnclosed) {
    tokens.reportExpected("`(`");
    tokens.advance();
  }
  const name = tokens.expectIdentifier();
  tokens.expect("in");
  const range = isEnclosed ? parseDiscreteRange(tokens) : parseSubtypeMark(tokens);
  if (isEnclosed) tokens.expect(")");
  return { name, range };
}

export function parseEntry(tokens: TokenStream, overriding: syntax.OverridingIndicator): syntax.Declaration {
  const { start } = tokens.advance();
  const name = tokens.expectIdentifier();
  const index = parseEntryIndex(tokens);
  const family = index === null && !atFormalPart(tokens) && tokens.accept("(") ? parseDiscreteRange(tokens) : null;
  if (family !== null) tokens.expect(")");
  const profile = parseProfile(tokens, false);
  const aspects = parseAspects(tokens);
  if (index === null && !tokens.at("when") && !tokens.at("is")) {
    tokens.expect(";");
    return { kind: "entry", span: tokens.spanFrom(start), overriding, name, family, profile, aspects };
  }
  if (overriding !== null) complainOfPart(tokens, start, "an overriding indicator", "an entry body");
  if (family !== null) complainOfPart(tokens, family.span.start, "an index without `for`", "an entry body");
  if (!tokens.accept("when")) tokens.reportExpected("`when` and a barrier");
  const barrier = parseExpression(tokens);
  tokens.expect("is");
  const parts = parseBody(tokens, start, { name });
  return { kind: "entry-body", span: tokens.spanFrom(start), name, index, profile, barrier, ...parts, aspects };
}
