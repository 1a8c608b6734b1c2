// Parses pragmas, aspect specifications and representation clauses (RM 2.8, 13.1, 13.1.1, J.7, J.8).

import { parseAssociations } from "./parse-associations.ts";
import { parseUpToEndRecord } from "./parse-endings.ts";
import { parseExpression, parseName, parseSubtypeMark } from "./parse-expressions.ts";
import { parseExplicitRange } from "./parse-subtypes.ts";
import { parseList, type TokenStream } from "./token-stream.ts";
import type * as syntax from "./tree.ts";

export function parsePragma(tokens: TokenStream): syntax.Pragma {
  const { start } = tokens.advance();
  const name = tokens.at("interface") ? tokens.takeName() : tokens.expectIdentifier(); // RM J.12
  const associations = tokens.at("(") ? parseAssociations(tokens) : [];
  tokens.expect(";");
  return { kind: "pragma", span: tokens.spanFrom(start), name, arguments: associations };
}

export function parsePragmas(tokens: TokenStream): syntax.Pragma[] {
  const pragmas: syntax.Pragma[] = [];
  while (tokens.at("pragma")) pragmas.push(parsePragma(tokens));
  return pragmas;
}

function parseAspect(tokens: TokenStream): syntax.Aspect {
  const name = tokens.expectIdentifier();
  const isClassWide = tokens.at("'") && tokens.peek(1).value === "class" && tokens.acceptPair("'", "identifier");
  const value = tokens.accept("=>") ? parseExpression(tokens) : null;
  return { span: tokens.spanFrom(name.span.start), name, isClassWide, value };
}

const NO_ASPECTS: readonly syntax.Aspect[] = [];

/** An aspect specification, if one is present. */
export function parseAspects(tokens: TokenStream): readonly syntax.Aspect[] {
  if (!tokens.atPair("with", "identifier")) return NO_ASPECTS;
  tokens.advance();
  return parseList(tokens, ",", parseAspect);
}

function parseComponentClause(tokens: TokenStream): syntax.ComponentClause {
  const component = parseSubtypeMark(tokens);
  tokens.expect("at");
  const position = parseExpression(tokens);
  tokens.expect("range");
  const bits = parseExplicitRange(tokens);
  tokens.expect(";");
  return { span: tokens.spanFrom(component.span.start), component, position, bits };
}

function parseRecordClause(tokens: TokenStream, start: number, entity: syntax.Name): syntax.RecordClause {
  const components: syntax.ComponentClause[] = [];
  const alignment = parseUpToEndRecord(tokens, tokens.advance().start, () => {
    parsePragmas(tokens);
    const modulus = tokens.acceptPair("at", "mod") ? parseExpression(tokens) : null;
    if (modulus !== null) tokens.expect(";");
    while (!tokens.at("end") && !tokens.at("begin") && !tokens.at("end of file")) {
      if (tokens.at("pragma")) parsePragma(tokens);
      else if (tokens.at("identifier")) components.push(parseComponentClause(tokens));
      else tokens.skipUnexpected("a component clause");
    }
    return modulus;
  });
  tokens.expect(";");
  return { kind: "record-clause", span: tokens.spanFrom(start), entity, alignment, components };
}

export function parseRepresentationClause(tokens: TokenStream): syntax.RepresentationClause {
  const { start } = tokens.advance();
  const name = parseName(tokens);
  tokens.expect("use");
  if (tokens.at("record")) return parseRecordClause(tokens, start, name);
  const atClause = tokens.at("at") ? { ...tokens.takeName("address"), spelling: "Address" } : null;
  const value = parseExpression(tokens);
  tokens.expect(";");
  const span = tokens.spanFrom(start);
  if (atClause !== null) return { kind: "attribute-clause", span, entity: name, designator: atClause, value };
  if (name.kind !== "attribute") return { kind: "enumeration-clause", span, entity: name, value };
  return { kind: "attribute-clause", span, entity: name.prefix, designator: name.designator, value };
}
