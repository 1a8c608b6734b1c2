// Task and protected units: their declarations, entries and bodies (RM 9.1, 9.4, 9.5.2).

import { rule } from "../../source/diagnostics.ts";
import type * as syntax from "../../syntax/tree.ts";
import { applyAspects, applyBodyAspects } from "../aspects/index.ts";
import { type Context, within, withinPart } from "../checker.ts";
import { resolveDiscreteRange, resolveExpression } from "../expressions/index.ts";
import { checkProfileOfBody } from "../legality/index.ts";
import type {
  ConcurrentStructure,
  Declaration,
  ObjectEntity,
  ProtectedBody,
  SubprogramEntity,
  SubtypeEntity,
  TaskBody,
  Type,
} from "../model/index.ts";
import {
  fullView,
  implementingOperation,
  isTypeConformant,
  NO_STATEMENTS,
  newObject,
  newRegion,
  newSubtypeEntity,
  newType,
  newTypeDeclaration,
} from "../model/index.ts";
import { checkBodyStatements } from "../statements/index.ts";
import { declare, declaredHere } from "../visibility/index.ts";
import { checkBodiesPresent, concurrentTypeOf, endOf, isCompleted, markCompleted } from "./completions.ts";
import { declareComponents } from "./composite-types.ts";
import { checkProfilesConform } from "./conformance.ts";
import { checkDeclarativePart } from "./declarative-parts.ts";
import { freezeAll, freezeType } from "./freezing.ts";
import { checkOverridingIndicator, declareSubprogram, noteImplementation } from "./overriding.ts";
import { checkVisibleAndPrivate } from "./packages.ts";
import { checkProfile } from "./profiles.ts";
import { newDeclaredSubprogram, openBody } from "./subprograms.ts";
import { applyDiscriminantPart, beginType, finishType, resolveProgenitors } from "./types.ts";

const NO_DECLARATION = rule(
  "E09101",
  "9.1(8/3)",
  "there is no {0} `{1}` in this declarative region that awaits this body",
);
const FAMILY_MISMATCH = rule(
  "E09102",
  "9.5.2(17)",
  "an entry body has an index if, and only if, its entry is a family",
);

function enclosingType(context: Context): Type | null {
  const { owner } = context.place.region;
  return owner === null ? null : concurrentTypeOf(owner);
}

export function checkProtectedComponent(context: Context, node: syntax.ComponentDeclaration): Declaration[] {
  const type = enclosingType(context);
  const structure = type?.full?.structure;
  if (type && structure?.kind === "protected") structure.components.push(...declareComponents(context, node, type));
  return [];
}

export function checkEntryDeclaration(context: Context, node: syntax.EntryDeclaration): Declaration[] {
  const family = node.family === null ? null : resolveDiscreteRange(context, node.family, null);
  const entry = newDeclaredSubprogram(context, node.name, checkProfile(context, node.profile), "entry");
  entry.family = family;
  declareSubprogram(context, entry, null);
  applyAspects(context, entry, node.aspects);
  return [];
}

/** Whether an operation overrides is known only once the type has inherited its progenitors' subprograms. */
function withoutIndicator(node: syntax.Declaration): syntax.Declaration {
  return node.kind === "subprogram" ? { ...node, specification: { ...node.specification, overriding: null } } : node;
}

function checkIndicators(
  context: Context,
  node: syntax.ConcurrentDeclaration,
  type: Type,
  structure: ConcurrentStructure,
): void {
  for (const primitive of type.primitives) {
    const operation = implementingOperation(type, primitive);
    if (operation !== null) noteImplementation(operation);
  }
  for (const item of [...node.visible, ...(node.private ?? [])]) {
    const specification = item.kind === "subprogram" ? item.specification : item.kind === "entry" ? item : null;
    const operation = structure.operations.find(({ span }) => span === specification?.name.span);
    if (specification !== null && operation !== undefined) {
      checkOverridingIndicator(context, operation, specification.overriding);
    }
  }
}

function beginSingleUnit(context: Context, name: syntax.DefiningName): [SubtypeEntity, ObjectEntity] {
  const { region } = context.place;
  const type = newType(name.spelling, name.span, region);
  const object = newObject(name, region, "declared", type.first);
  declare(context, object);
  context.part.unfrozen.add(type);
  return [newSubtypeEntity(name, region, type.first), object];
}

export function checkConcurrentDeclaration(outer: Context, node: syntax.ConcurrentDeclaration): Declaration[] {
  const [first, object] = node.isType ? [beginType(outer, node.name, "full"), null] : beginSingleUnit(outer, node.name);
  const entity = object ?? first;
  const { type } = first.subtype;
  const region = newRegion(node.kind, outer.place.region, entity);
  const structure: ConcurrentStructure = { kind: node.kind, region, operations: [], components: [] };
  const declaration = newTypeDeclaration(node.name.span, structure);
  const context = withinPart(outer, region, "visible");
  type.first.parent = type.base;
  applyDiscriminantPart(context, node.discriminants, type, declaration);
  declaration.progenitors = resolveProgenitors(context, node.interfaces);
  declaration.isTagged = node.interfaces.length > 0;
  type.full = declaration;
  first.isHidden = false;
  const items = { visible: node.visible.map(withoutIndicator), private: (node.private ?? []).map(withoutIndicator) };
  checkVisibleAndPrivate(outer, context, items, { visible: [], private: [] });
  for (const member of region.entities) {
    if (member.kind === "subprogram" && member.origin.kind !== "complement") structure.operations.push(member);
  }
  finishType(outer, first, declaration);
  checkIndicators(outer, node, type, structure);
  applyAspects(outer, entity, node.aspects);
  outer.part.latest = [entity];
  const { span } = node;
  if (object === null) return [{ kind: "type", span, type }];
  if (!declaration.isTagged) freezeType(outer, type, node.name.span);
  return [
    { kind: "type", span, type },
    { kind: "object", span, object },
  ];
}

/** The type that a body or a stub completes. Null if there is none, which has been reported. */
export function beginConcurrentBody(
  context: Context,
  kind: "task" | "protected",
  name: syntax.DefiningName,
): Type | null {
  const [entity] = declaredHere(context, name.name);
  const type = entity === undefined ? null : concurrentTypeOf(entity);
  if (type === null || type.full?.structure?.kind !== kind || isCompleted(type)) {
    context.report(NO_DECLARATION, name.span, { args: [kind === "task" ? "task" : "protected unit", name.spelling] });
    return null;
  }
  markCompleted(type);
  return type;
}

export function checkProperConcurrentBody(
  outer: Context,
  type: Type,
  node: syntax.TaskBody | syntax.ProtectedBody,
): Declaration[] {
  const specification = (fullView(type) as ConcurrentStructure).region;
  const region = newRegion(node.kind, specification, specification.owner);
  const context = withinPart(within(outer, specification), region, "declarative");
  if (region.owner !== null) applyBodyAspects(outer, region.owner, node.aspects);
  const common = { span: node.span, type, region, declarations: [] };
  const body: TaskBody | ProtectedBody =
    node.kind === "task-body"
      ? { kind: node.kind, ...common, statements: NO_STATEMENTS, aspects: new Map() }
      : { kind: node.kind, ...common };
  type.body = body;
  body.declarations = checkDeclarativePart(context, node.declarations);
  if (body.kind === "task-body" && node.kind === "task-body") body.statements = checkBodyStatements(context, node.body);
  else checkBodiesPresent(context, specification, endOf(node));
  return [body];
}

export function checkConcurrentBody(context: Context, node: syntax.TaskBody | syntax.ProtectedBody): Declaration[] {
  freezeAll(context, node.name.span);
  const type = beginConcurrentBody(context, node.kind === "task-body" ? "task" : "protected", node.name);
  return type === null ? [] : checkProperConcurrentBody(context, type, node);
}

function declareEntryIndex(context: Context, { name, range }: NonNullable<syntax.EntryBody["index"]>): ObjectEntity {
  const index = newObject(name, context.place.region, "entry-index", resolveDiscreteRange(context, range, null));
  index.isConstant = true;
  declare(context, index);
  return index;
}

export function checkEntryBody(outer: Context, node: syntax.EntryBody): Declaration[] {
  freezeAll(outer, node.name.span);
  const indexed = within(outer, newRegion("profile", outer.place.region, null));
  const index = node.index === null ? null : declareEntryIndex(indexed, node.index);
  const profile = checkProfile(indexed, node.profile);
  const entries = declaredHere(outer, node.name.name).filter(
    (other): other is SubprogramEntity => other.kind === "subprogram" && other.form === "entry" && !isCompleted(other),
  );
  const entry = entries.length === 1 ? entries[0] : entries.find((other) => isTypeConformant(other.profile, profile));
  if (entry === undefined) {
    outer.report(NO_DECLARATION, node.name.span, { args: ["entry", node.name.spelling] });
    return [];
  }
  markCompleted(entry);
  indexed.place.region.owner = entry;
  checkProfilesConform(outer, entry.profile, profile, node.name.span);
  if ((index === null) !== (entry.family === null)) outer.report(FAMILY_MISMATCH, node.name.span);
  // The index has the subtype that the declaration elaborated, which the body only repeats.
  if (index !== null && entry.family?.type === index.subtype.type) index.subtype = entry.family;
  applyBodyAspects(outer, entry, node.aspects);
  const [body, context] = openBody(indexed, { entity: entry, isOwnDeclaration: false }, node.span);
  checkProfileOfBody(context, entry.profile, node.profile.span);
  body.entryIndex = index;
  body.barrier = resolveExpression(indexed, node.barrier, "boolean");
  body.declarations = checkDeclarativePart(context, node.declarations);
  body.statements = checkBodyStatements(context, node.body);
  return [body];
}
