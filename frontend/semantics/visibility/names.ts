// Names that must denote a declaration, and the explanation of why one does not (RM 4.1, 8.3).

import { repeating } from "../../source/cascades.ts";
import { type Details, rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { nearestSpelling } from "../../source/spelling.ts";
import { hintForName } from "../../syntax/habits.ts";
import { asName, partsOfExpandedName } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { checkLanguageDefined } from "../aspects/index.ts";
import { isImplementationIdentifier } from "../aspects/language-defined.ts";
import type { Context } from "../checker.ts";
import type { Entity, Place, Region } from "../model/index.ts";
import { expandedName, renamedPackage, standard } from "../model/index.ts";
import {
  expandedPrefix,
  genericChildrenOf,
  lookupName,
  potentiallyUseVisible,
  prematureDeclaration,
  usesAt,
} from "./lookup.ts";
import { instantiationHint, laterDeclarationOf, predefinedPackageHint, unitNamedAt } from "./suggestions.ts";

const NOT_DECLARED = repeating(rule("E08102", "8.3(24)", "`{0}` is not declared"));
const NOT_VISIBLE = repeating(rule("E08103", "8.3(24)", "`{0}` is not visible here"));
const NOT_DECLARED_IN = repeating(rule("E04101", "4.1.3(12)", "`{0}` is not declared in `{1}`"));
const PREMATURE = rule("E08104", "8.3(16)", "`{0}` cannot be used before the end of its own declaration");
const USE_CLASH = rule("E08105", "8.4(11)", "`{0}` is hidden, because several use clauses offer it");
const WRONG_KIND = rule("E08106", "8.6(28)", "expected {0}, but `{1}` is {2}");
const NOT_A_NAME = rule("E08107", "8.6(28)", "expected the name of {0}");

const KINDS: Readonly<Record<Entity["kind"], string>> = {
  object: "an object",
  component: "a component",
  number: "a named number",
  subtype: "a subtype",
  subprogram: "a subprogram",
  package: "a package",
  generic: "a generic unit",
  exception: "an exception",
  label: "a statement name",
};

export function describeKind(entity: Entity): string {
  if (entity.kind !== "subprogram") return KINDS[entity.kind];
  if (entity.origin.kind === "literal") return "an enumeration literal";
  return entity.form === "entry" ? "an entry" : `a ${entity.form}`;
}

function spellingsIn(region: Region, seesPrivate: boolean): string[] {
  return region.entities.filter((entity) => seesPrivate || !entity.isPrivate).map(({ spelling }) => spelling);
}

function visibleSpellings(place: Place): string[] {
  const spellings = [...place.units.values()].flat().map(({ entity }) => entity.spelling);
  for (let at: Place | null = place; at !== null; at = at.outer)
    spellings.push(...spellingsIn(at.region, at.seesPrivate));
  const used = usesAt(place).flatMap((use) => (use.kind === "package" ? spellingsIn(use.package.contents, false) : []));
  return [...spellings, ...used];
}

function spellingHint(name: syntax.DirectName, candidates: readonly string[]): string | undefined {
  const nearest = nearestSpelling(name.spelling, candidates);
  return nearest === null ? undefined : `did you mean \`${nearest}\`?`;
}

/** A declaration of the name in a package that the place could name, but has no use clause for. */
function declaredInNearbyPackage(place: Place, name: syntax.DirectName): Entity | undefined {
  const nearby = [...place.units.values()].flat().map(({ entity }) => entity);
  for (let at: Place | null = place; at?.outer; at = at.outer) nearby.push(...at.region.entities);
  return nearby
    .flatMap((entity) => (entity.kind === "package" ? (entity.contents.names.get(name.name) ?? []) : []))
    .find((entity) => !entity.isPrivate);
}

function declaredAt(entity: Entity, text: string): Details["notes"] {
  return entity.span.file.text === "" ? [] : [{ span: entity.span, text }];
}

function reportNotDirectlyVisible(context: Context, name: syntax.DirectName): void {
  const { place, report } = context;
  const args = [name.spelling];
  if (prematureDeclaration(place, name.name) !== null) {
    report(PREMATURE, name.span, { args });
    return;
  }
  const offered = potentiallyUseVisible(place, name.name);
  if (offered.length > 1) {
    const notes = offered.flatMap((entity) => declaredAt(entity, "one of the declarations") ?? []);
    report(USE_CLASH, name.span, { args, notes, hint: `write \`${expandedName(offered[0])}\`, for example` });
    return;
  }
  if (place.units.get(name.name)?.some(({ isPrivate }) => isPrivate)) {
    report(NOT_VISIBLE, name.span, { args, hint: "a `private with` serves only the private part and the body" });
    return;
  }
  const nearby = declaredInNearbyPackage(place, name);
  if (nearby?.region.owner) {
    const hint = `write \`${expandedName(nearby)}\`, or add \`use ${expandedName(nearby.region.owner)};\``;
    report(NOT_VISIBLE, name.span, { args, hint, notes: declaredAt(nearby, "it is declared here") });
    return;
  }
  const unit = unitNamedAt(context, [], name);
  const later = unit === undefined ? laterDeclarationOf(name) : null;
  if (unit !== undefined) report(NOT_VISIBLE, name.span, { args, hint: `add \`with ${unit};\`` });
  else if (later !== null) {
    const notes = [{ span: later, text: "a declaration of that name comes later" }];
    report(NOT_DECLARED, name.span, { args, notes, hint: "a name can be used only after its declaration" });
  } else {
    report(NOT_DECLARED, name.span, {
      args,
      // Not worked out where the report is silenced, since that would analyse units of the run-time for nothing.
      get hint() {
        return (
          hintForName(name.name) ?? predefinedPackageHint(context, name) ?? spellingHint(name, visibleSpellings(place))
        );
      },
    });
  }
}

function reportNotSelectable(context: Context, name: syntax.DirectName, prefix: Entity): void {
  const unit = prefix.kind === "package" ? renamedPackage(prefix) : prefix;
  const args = [name.spelling, expandedName(prefix)];
  const contents = unit.kind === "package" ? unit.contents : null;
  const hidden = contents?.names.get(name.name)?.[0];
  if (hidden?.isHidden) {
    context.report(PREMATURE, name.span, { args });
    return;
  }
  if (hidden !== undefined) {
    context.report(NOT_VISIBLE, name.span, { args, notes: declaredAt(hidden, "it is in the private part") });
    return;
  }
  const child = unitNamedAt(context, [expandedName(unit)], name);
  if (child !== undefined) {
    context.report(NOT_VISIBLE, name.span, { args, hint: `add \`with ${child};\`` });
    return;
  }
  const isLimited = unit.kind === "package" && unit.isLimitedView;
  const hint = isLimited
    ? "a `limited with` shows only types and packages"
    : spellingHint(name, contents === null ? [] : spellingsIn(contents, false));
  context.report(NOT_DECLARED_IN, name.span, { args, hint });
}

/** The names that have been reported in each unit, or that a failed clause or declaration should have declared. */
const excusedNames = new WeakMap<object, Set<string>>();

/** Says nothing more of a name in this unit, since an error about its declaration has been reported. */
export function excuseName(context: Context, name: string): void {
  const names = excusedNames.get(context.unit.item) ?? new Set();
  excusedNames.set(context.unit.item, names.add(name));
}

/** Stands for every name, after a use clause that failed. */
export const ANY_NAME = "*";

/** If a use clause names a package that could not be found, nothing is known of what it would have made visible. */
export function excuseAllAfter(context: Context, name: syntax.Name): void {
  const excused = excusedNames.get(context.unit.item);
  if (partsOfExpandedName(name)?.some((part) => excused?.has(part.name))) excuseName(context, ANY_NAME);
}

export function reportNotVisible(context: Context, name: syntax.DirectName, prefix: Entity | null): void {
  const excused = excusedNames.get(context.unit.item);
  if (excused?.has(name.name) || (prefix === null && excused?.has(ANY_NAME))) return;
  if (prefix === null) reportNotDirectlyVisible(context, name);
  else reportNotSelectable(context, name, prefix);
}

/** The restriction No_Implementation_Identifiers, for a name that can denote these. */
export function checkIdentifier(context: Context, entities: readonly Entity[], span: Span): readonly Entity[] {
  checkLanguageDefined(
    context,
    "identifiers",
    span,
    () => entities.length > 0 && entities.every(isImplementationIdentifier),
  );
  return entities;
}

/** The declarations that a direct or expanded name denotes. If there are none, that has been reported. */
export function resolveEntities(context: Context, node: syntax.Name, expected = "a declaration"): readonly Entity[] {
  const name = asName(node);
  const entities = lookupName(context, name);
  if (entities !== null && entities.length > 0) return checkIdentifier(context, entities, name.span);
  if (name.kind === "identifier") reportNotVisible(context, name, null);
  else if (name.kind === "selected") {
    const prefix = expandedPrefix(context, name.prefix);
    if (prefix !== null) reportNotVisible(context, name.selector, prefix);
    else {
      const [other] = resolveEntities(context, name.prefix, "a package");
      if (other !== undefined) reportWrongKind(context, name.prefix, other, "a package or an enclosing construct");
    }
  } else if (name.kind !== "error") context.report(NOT_A_NAME, name.span, { args: [expected] });
  return [];
}

function reportWrongKind(context: Context, name: syntax.Name, entity: Entity, expected: string): void {
  if ("subtype" in entity && entity.subtype.type === standard.error) return;
  const args = [expected, entity.spelling, describeKind(entity)];
  context.report(WRONG_KIND, name.span, {
    args,
    notes: declaredAt(entity, "it is declared here"),
    hint: instantiationHint(entity),
  });
}

/** A child of an instance that is enclosing or named in a use clause (RM 10.1.1(19)). */
function directlyVisibleGenericChild(context: Context, name: syntax.DirectName): Entity | undefined {
  const packages = usesAt(context.place).flatMap((use) => (use.kind === "package" ? [use.package] : []));
  for (let at: Place | null = context.place; at !== null; at = at.outer) {
    if (at.region.owner?.kind === "package") packages.push(at.region.owner);
  }
  return packages.flatMap((entity) => genericChildrenOf(context, renamedPackage(entity), name.name))[0];
}

function genericNamed(context: Context, name: syntax.Name): Entity | undefined {
  const entities = lookupName(context, name) ?? [];
  if (entities.length === 0 && name.kind === "identifier") return directlyVisibleGenericChild(context, name);
  return entities.flatMap((entity) => ("generic" in entity && entity.generic !== null ? [entity.generic] : []))[0];
}

/** The declaration of a given kind that a name denotes. Null if there is none, which has been reported. */
export function resolveEntity<Kind extends Entity["kind"]>(
  context: Context,
  name: syntax.Name,
  kind: Kind,
): Extract<Entity, { kind: Kind }> | null {
  const generic = kind === "generic" ? genericNamed(context, name) : undefined;
  const [entity] = generic === undefined ? resolveEntities(context, name, KINDS[kind]) : [generic];
  if (entity === undefined) return null;
  if (entity.kind === kind) return entity as Extract<Entity, { kind: Kind }>;
  reportWrongKind(context, name, entity, KINDS[kind]);
  return null;
}
