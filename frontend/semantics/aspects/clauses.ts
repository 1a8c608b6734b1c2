// Attribute definition clauses, and enumeration and record representation clauses (RM 13.3 to 13.5).

import { NOT_SUPPORTED, rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { subtypeNamed } from "../declarations/index.ts";
import { resolveDiscreteRange, resolveStatic, resolveStaticInteger } from "../expressions/index.ts";
import type { ComponentClause, ComponentEntity, Entity, EnumerationStructure, Type } from "../model/index.ts";
import { componentsOf, discriminantsOf, flattenComponents, isTagged, parentOf, viewFrom } from "../model/index.ts";
import { staticRange, staticValue } from "../static/index.ts";
import { resolveLocalName } from "./local-names.ts";
import type { Request } from "./specification.ts";
import { checkOccasion, claim, specify } from "./specify.ts";
import { isErroneous, isFirstSubtype, isGenericFormal } from "./subjects.ts";
import { aspectRows, UNSUPPORTED } from "./table.ts";

const NOT_SPECIFIABLE = rule("E13560", "13.3(5/3)", "the attribute {0} cannot be specified by a clause");
const OVERLOADED = rule("E13561", "13.1(5/1)", "`{0}` names more than one subprogram");
const NOT_ENUMERATION = rule("E13562", "13.4(5)", "`{0}` is not an enumeration type declared here");
const BAD_CODES = rule("E13563", "13.4(6/2)", "the codes must be an aggregate with one expression for each literal");
const CODES_UNORDERED = rule("E13564", "13.4(6/2)", "the code of `{0}` must be greater than that of `{1}`");
const CODE_MISSING = rule("E13565", "13.4(6/2)", "`{0}` has {1} code");
const NOT_RECORD = rule("E13566", "13.5.1(8/2)", "`{0}` is not a record type declared here");
const NOT_COMPONENT = rule("E13567", "13.5.1(9)", "this is not a component that `{0}` itself declares");
const BAD_PLACE = rule("E13568", "13.5.1(10)", "{0}");
const PLACED_TWICE = rule("E13569", "13.5.1(11)", "`{0}` already has a component clause");

function soleEntity(context: Context, name: syntax.Name): Entity | null {
  const entities = resolveLocalName(context, name);
  if (entities.length > 1) context.report(OVERLOADED, name.span, { args: [entities[0].spelling] });
  return entities.length === 1 && !isErroneous(entities[0]) ? entities[0] : null;
}

function clauseRequest(entity: Entity, spelling: string, span: Span, value: syntax.Expression | null): Request {
  return { entity, name: spelling.toLowerCase(), spelling, isClassWide: false, form: "clause", span, value };
}

function applyAttributeClause(
  context: Context,
  { entity: name, designator, span, value }: syntax.AttributeClause,
): void {
  const isClassWide = name.kind === "attribute" && name.designator.name === "class";
  const entity = soleEntity(context, isClassWide ? name.prefix : name);
  if (entity === null) return;
  if (UNSUPPORTED.has(designator.name)) {
    context.report(NOT_SUPPORTED, designator.span, { args: [`the aspect ${designator.spelling}`] });
  } else if (!aspectRows().get(designator.name)?.isAttribute) {
    context.report(NOT_SPECIFIABLE, designator.span, { args: [designator.spelling] });
  } else specify(context, { ...clauseRequest(entity, designator.spelling, span, value), isClassWide });
}

/** The type that an enumeration or record clause is about, if the clause is allowed. */
function typeToRepresent(context: Context, clause: syntax.EnumerationClause | syntax.RecordClause): Type | null {
  const entity = soleEntity(context, clause.entity);
  if (entity === null) return null;
  const isRecord = clause.kind === "record-clause";
  const type =
    entity.kind === "subtype" && isFirstSubtype(entity) && !isGenericFormal(entity) ? entity.subtype.type : null;
  if (type === null || viewFrom(context.place, type).kind !== (isRecord ? "record" : "enumeration")) {
    context.report(isRecord ? NOT_RECORD : NOT_ENUMERATION, clause.entity.span, { args: [entity.spelling] });
    return null;
  }
  const request = clauseRequest(entity, "the representation", clause.entity.span, null);
  return claim(context, type, clause.kind, request) && checkOccasion(context, request, "type") ? type : null;
}

/** The positions that a choice covers; null after an error. */
function positionsOf(context: Context, type: Type, choice: syntax.Choice): number[] | null {
  if (choice.kind === "others") return [];
  if (isExpression(choice) && subtypeNamed(context, choice) === null) {
    const position = staticValue(resolveStatic(context, choice, type.base));
    return position === null ? null : [Number(position)];
  }
  const range = staticRange(resolveDiscreteRange(context, choice, type.base));
  if (range === null) return [];
  return Array.from({ length: Number(range.high) - Number(range.low) + 1 }, (_, at) => Number(range.low) + at);
}

interface Code {
  readonly value: bigint;
  readonly span: Span;
}

function readCodes(context: Context, type: Type, view: EnumerationStructure, node: syntax.Expression): Code[] | null {
  const spellingOf = (position: number): string => view.literals[position]?.spelling ?? `position ${position}`;
  const associations = node.kind === "aggregate" && node.ancestor === null ? node.associations : [];
  const codes = new Map<number, Code>();
  for (const [index, { choices, span, value: given }] of associations.entries()) {
    const isMixed = (choices.length === 0) !== (associations[0].choices.length === 0);
    if (!isExpression(given) || isMixed || index >= view.count || choices.some(({ kind }) => kind === "others")) {
      context.report(BAD_CODES, span);
      return null;
    }
    const value = resolveStaticInteger(context, given);
    const covered = choices.length === 0 ? [[index]] : choices.map((choice) => positionsOf(context, type, choice));
    for (const position of covered.flat()) {
      if (value === null || position === null) return null;
      if (codes.has(position)) {
        context.report(CODE_MISSING, span, { args: [spellingOf(position), "more than one"] });
        return null;
      }
      codes.set(position, { value, span });
    }
  }
  if (codes.size === view.count) return [...codes].sort(([left], [right]) => left - right).map(([, code]) => code);
  let missing = 0;
  while (codes.has(missing)) missing++;
  context.report(codes.size === 0 ? BAD_CODES : CODE_MISSING, node.span, { args: [spellingOf(missing), "no"] });
  return null;
}

function applyEnumerationClause(context: Context, clause: syntax.EnumerationClause): void {
  const type = typeToRepresent(context, clause);
  const view = type === null ? null : viewFrom(context.place, type);
  if (type === null || view?.kind !== "enumeration") return;
  // Naming the literals here does not freeze their type (RM 13.14(10)).
  const unfrozen = context.part.unfrozen.delete(type);
  const codes = readCodes(context, type, view, clause.value);
  if (unfrozen) context.part.unfrozen.add(type);
  if (codes === null) return;
  const wrong = codes.findIndex((code, at) => at > 0 && code.value <= codes[at - 1].value);
  if (wrong < 0)
    type.aspects.set("coding", { kind: "coding", span: clause.span, value: codes.map(({ value }) => value) });
  else {
    const args = [wrong, wrong - 1].map((at) => view.literals[at]?.spelling ?? `position ${at}`);
    context.report(CODES_UNORDERED, codes[wrong].span, { args });
  }
}

/** RM 13.5.1(9). */
function placeableComponents(context: Context, type: Type): readonly ComponentEntity[] {
  const { place } = context;
  const view = viewFrom(place, type);
  if (parentOf(type) === null || !isTagged(place, type) || view.kind !== "record") {
    return [...discriminantsOf(place, type), ...componentsOf(place, type)];
  }
  const constraint = type.full?.parent?.constraint;
  const values = constraint?.kind === "discriminant" ? constraint.values : [];
  const corresponds = (own: ComponentEntity) =>
    values.some((value) => value.kind === "selected" && value.component === own);
  return [
    ...(type.full?.discriminants ?? []).filter((own) => !corresponds(own)),
    ...flattenComponents(view.components),
  ];
}

function resolvePlace(
  context: Context,
  component: ComponentEntity,
  node: syntax.ComponentClause,
): ComponentClause | null {
  const parts = [node.position, node.bits.low, node.bits.high].map((part) => resolveStatic(context, part, "integer"));
  const [position, first, last] = parts.map((part) => staticValue(part));
  if (typeof position !== "bigint" || typeof first !== "bigint" || typeof last !== "bigint") return null;
  if (position < 0n) context.report(BAD_PLACE, node.position.span, { args: ["a position cannot be negative"] });
  else if (first < 0n) context.report(BAD_PLACE, node.bits.low.span, { args: ["the first bit cannot be negative"] });
  else if (last < first - 1n) context.report(BAD_PLACE, node.bits.span, { args: ["the last bit is before the first"] });
  else return { component, span: node.span, position: parts[0], firstBit: parts[1], lastBit: parts[2] };
  return null;
}

function applyRecordClause(context: Context, clause: syntax.RecordClause): void {
  const type = typeToRepresent(context, clause);
  if (type === null) return;
  if (clause.alignment !== null) {
    const [entity] = resolveLocalName(context, clause.entity);
    specify(context, clauseRequest(entity, "Alignment", clause.alignment.span, clause.alignment));
  }
  const components = new Map(placeableComponents(context, type).map((component) => [component.name, component]));
  const placed = new Map<ComponentEntity, ComponentClause>();
  for (const node of clause.components) {
    const component = node.component.kind === "identifier" ? components.get(node.component.name) : undefined;
    if (component === undefined) context.report(NOT_COMPONENT, node.component.span, { args: [type.spelling] });
    else if (placed.has(component)) context.report(PLACED_TWICE, node.component.span, { args: [component.spelling] });
    else {
      const place = resolvePlace(context, component, node);
      if (place !== null) placed.set(component, place);
    }
  }
  type.aspects.set("layout", { kind: "layout", span: clause.span, value: [...placed.values()] });
}

export function applyRepresentationClause(context: Context, clause: syntax.RepresentationClause): void {
  if (clause.kind === "attribute-clause") applyAttributeClause(context, clause);
  else if (clause.kind === "enumeration-clause") applyEnumerationClause(context, clause);
  else applyRecordClause(context, clause);
}
