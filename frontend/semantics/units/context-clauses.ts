// Context clauses (RM 10.1.2, 10.1.6), and the place in which a library item is checked.

import { rule } from "../../source/diagnostics.ts";
import type { Identifier } from "../../source/identifier.ts";
import { textOf } from "../../source/source-file.ts";
import { partsOfExpandedName } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { applyContextPragma, checkLanguageDefined } from "../aspects/index.ts";
import { isImplementationUnit } from "../aspects/language-defined.ts";
import type { Context } from "../checker.ts";
import type { Entity, Place, Region, Use, VisibleUnit } from "../model/index.ts";
import { expandedName, renamedPackage, standard } from "../model/index.ts";
import { ANY_NAME, excuseName, resolveUseClause } from "../visibility/index.ts";
import type { AnalysedUnit, Environment } from "./environment.ts";

const PRIVATE_CHILD = rule("E10102", "10.1.2(8/2)", "`{0}` is a private unit, which {1}");
const USE_WITHOUT_WITH = rule("E10125", "10.1.6(3)", "`{0}` needs an earlier with clause here, that is not private");
const LIMITED_WITH_MISPLACED = rule("E10103", "10.1.2(18/2)", "a `limited with` cannot apply to a body or a renaming");
const LIMITED_WITH_OF_ANCESTOR = rule(
  "E10104",
  "10.1.2(20/3)",
  "a `limited with` cannot name the unit or its ancestor",
);
const LIMITED_AND_NONLIMITED = rule(
  "E10105",
  "10.1.2(21/3)",
  "`{0}` is also mentioned in a with clause that is not limited",
);
const LIMITED_AND_USED = rule("E10106", "10.1.2(22/3)", "a use clause that names an entity of `{0}` applies here");

/** What a context clause makes visible. */
export interface Mentions {
  readonly units: VisibleUnit[];
  readonly uses: Use[];
  /** The simple names of units that could not be found, and `ANY_NAME` if a use clause names one. */
  readonly missing: Identifier[];
}

export type UnitsByName = Map<Identifier, readonly VisibleUnit[]>;

function isLimitedView(entity: Entity): boolean {
  return entity.kind === "package" && entity.isLimitedView;
}

/** The nonlimited view of a package hides its limited view (RM 8.3(20)). Both have the span of the one name. */
export function addVisibleUnit(units: UnitsByName, unit: VisibleUnit): void {
  const { entity } = unit;
  const others = units.get(entity.name) ?? [];
  const same = others.find((other) => other.entity.span === entity.span);
  if (same === undefined) {
    units.set(entity.name, [...others, unit]);
    return;
  }
  const preferred = isLimitedView(same.entity) ? entity : same.entity;
  const merged = { entity: preferred, isPrivate: same.isPrivate && unit.isPrivate };
  units.set(entity.name, [...others.filter((other) => other !== same), merged]);
}

export function rootPlace(units: Place["units"], contextUses: readonly Use[], seesPrivate: boolean): Place {
  return { region: standard.region, outer: null, seesPrivate, contextUses, units };
}

/** The regions that a library package, or a generic one, gives its children. Empty if it can have none. */
export function regionsOfParent(entity: Entity): Region[] {
  if (entity.kind === "package") return entity.renames === null ? [entity.contents] : [];
  const isPackage = entity.kind === "generic" && entity.renames === null;
  return isPackage && entity.unit.kind === "package" ? [entity.formalPart, entity.unit.contents] : [];
}

/** The unit and its ancestors, the root first. */
export function lineageOf(unit: AnalysedUnit | null): AnalysedUnit[] {
  return unit === null ? [] : [...lineageOf(unit.parent), unit];
}

/**
 * The place of a library item. `own` are its context clauses: those of its declaration and of the item itself. A body
 * and a private unit see the private parts of the ancestors at once.
 */
export function placeOfItem(parent: AnalysedUnit | null, own: readonly Mentions[], seesPrivate: boolean): Place {
  const ancestors = lineageOf(parent);
  const isPrivateBelow = (at: number): boolean =>
    seesPrivate || ancestors.slice(at + 1).some(({ isPrivate }) => isPrivate);
  const units: UnitsByName = new Map();
  for (const [at, { mentions, unit }] of ancestors.entries()) {
    for (const { entity, isPrivate } of mentions.units) {
      addVisibleUnit(units, { entity, isPrivate: isPrivate && !isPrivateBelow(at) });
    }
    addVisibleUnit(units, { entity: unit.entity, isPrivate: false });
  }
  for (const unit of own.flatMap((mentions) => mentions.units)) addVisibleUnit(units, unit);
  const uses = [...ancestors.map(({ mentions }) => mentions), ...own].flatMap((mentions) => mentions.uses);
  let place = rootPlace(units, uses, seesPrivate || isPrivateBelow(-1));
  for (const [at, { unit }] of ancestors.entries()) {
    for (const region of regionsOfParent(unit.entity)) {
      place = { region, outer: place, seesPrivate: isPrivateBelow(at), contextUses: [], units };
    }
  }
  return place;
}

/** What the rules for with clauses need to know of the unit that has them. */
export interface Client {
  readonly node: syntax.CompilationUnit;
  readonly parent: AnalysedUnit | null;
  /** The library unit is private. */
  readonly isPrivate: boolean;
  /** A subunit, or a body that is not its own declaration. */
  readonly isCompletion: boolean;
}

function isDescendantName(name: string, ancestor: string): boolean {
  return ancestor === "" || name === ancestor || name.startsWith(`${ancestor}.`);
}

function checkPrivateChild(
  context: Context,
  client: Client,
  clause: syntax.WithClause,
  name: syntax.Name,
  child: string,
): void {
  const parent = child.slice(0, Math.max(child.lastIndexOf("."), 0));
  const refuse = (why: string): void => context.report(PRIVATE_CHILD, name.span, { args: [textOf(name.span), why] });
  if (!isDescendantName(context.unit.name, parent)) {
    refuse("only its parent's descendants can name");
    return;
  }
  const between = lineageOf(client.parent).filter(({ unit }) => unit.name.length > parent.length);
  const isPrivateDescendant =
    context.unit.name !== parent && (client.isPrivate || between.some(({ isPrivate }) => isPrivate));
  if (!client.isCompletion && !clause.isPrivate && !isPrivateDescendant) {
    refuse("the declaration of a public unit can name only in a `private with`");
  }
}

function checkLimitedWith(context: Context, client: Client, own: Mentions, name: syntax.Name, view: Entity): void {
  const { kind } = client.node.item;
  const args = [textOf(name.span)];
  const scopes = [...lineageOf(client.parent).map(({ mentions }) => mentions), own];
  const isWithinView = (region: Region | null): boolean =>
    region !== null && (region.owner?.span === view.span || isWithinView(region.parent));
  const isUsed = (use: Use): boolean => isWithinView(use.kind === "package" ? use.package.contents : use.type.region);
  const ofAncestors = lineageOf(client.parent).flatMap(({ unit }) => regionsOfParent(unit.entity));
  const isNonlimited = ({ entity }: VisibleUnit): boolean =>
    (entity.kind === "package" ? renamedPackage(entity) : entity).span === view.span && !isLimitedView(entity);
  if (kind.endsWith("-body") || kind.endsWith("-renaming")) context.report(LIMITED_WITH_MISPLACED, name.span);
  else if (isDescendantName(context.unit.name, expandedName(view).toLowerCase())) {
    context.report(LIMITED_WITH_OF_ANCESTOR, name.span);
  } else if (scopes.some(({ units }) => units.some(isNonlimited)))
    context.report(LIMITED_AND_NONLIMITED, name.span, { args });
  else if ([...scopes, ...ofAncestors].some(({ uses }) => uses.some(isUsed)))
    context.report(LIMITED_AND_USED, name.span, { args });
}

/** Each prefix of the name is mentioned too (RM 10.1.2(6)). Returns the entities, or fewer if one is missing. */
function mention(
  environment: Environment,
  context: Context,
  client: Client,
  clause: syntax.WithClause,
  name: syntax.Name,
): Entity[] {
  const entities: Entity[] = [];
  const parts = partsOfExpandedName(name) ?? [];
  const { item } = context.unit;
  let unitName = "";
  for (const at of parts.keys()) {
    // A prefix may be a renaming of the parent.
    const parent = entities.at(-1);
    const prefix =
      parent?.kind === "package" && parent.renames !== null
        ? expandedName(renamedPackage(parent)).toLowerCase()
        : unitName;
    unitName = at === 0 ? parts[0].name : `${prefix}.${parts[at].name}`;
    const span = { ...name.span, end: parts[at].span.end };
    const analysed = clause.isLimited ? null : environment.declarationOf(unitName, span);
    const entity = clause.isLimited ? environment.limitedViewOf(unitName, span) : analysed?.unit.entity;
    if (entity === null || entity === undefined) break;
    entities.push(entity);
    if (entity.isPrivate) checkPrivateChild(context, client, clause, name, unitName);
    if (analysed === null) item.limitedWiths.push(unitName);
    else item.dependences.push({ unit: analysed.unit, span, kind: "with" });
  }
  return entities;
}

/** RM 10.1.6(3), 10.1.2(12): only the units of the earlier with clauses that are not private can be named. */
function resolveContextUse(context: Context, clause: syntax.UseClause, { units, missing }: Mentions): Use[] {
  const names = clause.names.filter((name) => {
    const parts = partsOfExpandedName(name.kind === "attribute" ? name.prefix : name) ?? [];
    const mentionsOf = (part: syntax.DirectName): VisibleUnit[] =>
      units.filter(({ entity }) => entity.name === part.name);
    const isPrivate = (part: syntax.DirectName): boolean =>
      mentionsOf(part).length > 0 && mentionsOf(part).every((unit) => unit.isPrivate);
    const isWithed = parts.length === 0 || mentionsOf(parts[0]).length > 0 || missing.includes(parts[0].name);
    if (parts.some((part) => missing.includes(part.name))) missing.push(ANY_NAME);
    if (isWithed && !parts.some(isPrivate)) return true;
    const hint =
      isWithed || clause.form !== "package" ? undefined : `add \`with ${textOf(name.span)};\` before this clause`;
    context.report(USE_WITHOUT_WITH, name.span, { args: [textOf(name.span)], hint });
    if (!isWithed) missing.push(ANY_NAME);
    return false;
  });
  return resolveUseClause(context, { ...clause, names });
}

export function checkContextClause(environment: Environment, outer: Context, client: Client): Mentions {
  const mentions: Mentions = { units: [], uses: [], missing: [] };
  const units: UnitsByName = new Map();
  const context = { ...outer, place: rootPlace(units, [], true) };
  const limited: [syntax.Name, Entity][] = [];
  const checkWith = (clause: syntax.WithClause, name: syntax.Name): void => {
    const entities = mention(environment, context, client, clause, name);
    for (const entity of entities) {
      mentions.units.push({ entity, isPrivate: clause.isPrivate });
      addVisibleUnit(units, { entity, isPrivate: false });
    }
    const missing = (partsOfExpandedName(name) ?? []).slice(entities.length).map((part) => part.name);
    mentions.missing.push(...missing);
    for (const part of missing) excuseName(context, part);
    const unitName = (partsOfExpandedName(name) ?? []).map((part) => part.name).join(".");
    checkLanguageDefined(context, "units", name.span, () => missing.length === 0 && isImplementationUnit(unitName));
    if (clause.isLimited && missing.length === 0 && entities.length > 0)
      limited.push([name, entities[entities.length - 1]]);
  };
  for (const clause of client.node.context) {
    if (clause.kind === "pragma") applyContextPragma(context, clause);
    else if (clause.kind === "use") mentions.uses.push(...resolveContextUse(context, clause, mentions));
    else for (const name of clause.names) checkWith(clause, name);
  }
  for (const [name, view] of limited) checkLimitedWith(context, client, mentions, name, view);
  return mentions;
}
