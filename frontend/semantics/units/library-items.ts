// Checking one library item, with its subunits (RM 10.1.1, 10.1.3).

import { rule } from "../../source/diagnostics.ts";
import { isOperatorSymbol } from "../../source/identifier.ts";
import { dottedNameOf, nameOfLibraryItem } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { applyConfigurationPragma, applyPragma } from "../aspects/index.ts";
import { setDefaultPolicy } from "../aspects/policies.ts";
import { type Context, newPart, progress, type SubunitReader, silenced, type UnitState } from "../checker.ts";
import { checkDeclaration, freezeAll } from "../declarations/index.ts";
import { checkCategorization } from "../legality/categorization.ts";
import type { Entity, LibraryItem, LibraryUnit } from "../model/index.ts";
import { excuseName, lookupSelected, reportHomograph, resolveEntity } from "../visibility/index.ts";
import {
  addVisibleUnit,
  type Client,
  checkContextClause,
  lineageOf,
  type Mentions,
  placeOfItem,
  regionsOfParent,
  rootPlace,
  type UnitsByName,
} from "./context-clauses.ts";
import type { AnalysedUnit, Environment } from "./environment.ts";
import type { SourceUnit } from "./sources.ts";

const PARENT_NOT_A_PACKAGE = rule(
  "E10107",
  "10.1.1(13)",
  "the parent `{0}` must be a library package or a generic one",
);
const CHILD_OF_GENERIC = rule("E10108", "10.1.1(17/3)", "a child of a generic package must be a generic unit");
const CHILD_OF_INSTANCE = rule("E10109", "10.1.1(16)", "a child of an instance must be an instance or a renaming");
const RENAMES_INNER_UNIT = rule("E10124", "10.1.1(14)", "a library unit can rename only another library unit");
const STUB_MISPLACED = rule(
  "E10110",
  "10.1.3(13)",
  "a stub must stand immediately within the body of a compilation unit",
);
const OPERATOR_STUB = rule("E10126", "10.1.1(21)", "the name of a subunit cannot be an operator symbol");
const PRIVATE_BODY = rule("E10127", "10.1.1(4)", "a body that completes a declaration cannot be `private`");
const SECOND_STUB = rule("E10111", "10.1.3(14)", "there is a stub called `{0}` already");

export function newLibraryItem(): LibraryItem {
  return { dependences: [], limitedWiths: [], suppressions: [], declarations: [] };
}

/** What is known of a library item before it is checked. */
export interface ItemPlan {
  readonly source: SourceUnit;
  readonly item: LibraryItem;
  readonly parent: AnalysedUnit | null;
  /** The declaration that a body completes. */
  readonly declaration: AnalysedUnit | null;
  declare(entity: Entity, mentions: Mentions): void;
  /** Null if the declaration was too wrong to declare anything. */
  unit(): LibraryUnit | null;
}

/** The parent of a library unit. Undefined if it has one that cannot be used, which has been reported. */
export function resolveParentUnit(environment: Environment, { node }: SourceUnit): AnalysedUnit | null | undefined {
  const { parent: name, name: own } = nameOfLibraryItem(node.item);
  if (name === null) return null;
  const parent = environment.declarationOf(dottedNameOf(name) ?? "", name.span);
  if (parent === null) return undefined;
  const { entity } = parent.unit;
  if (regionsOfParent(entity).length === 0) {
    environment.report(PARENT_NOT_A_PACKAGE, name.span, { args: [entity.spelling] });
    return undefined;
  }
  const { kind } = node.item;
  if (entity.kind === "generic" && !kind.startsWith("generic")) environment.report(CHILD_OF_GENERIC, own.span);
  if (
    entity.kind === "package" &&
    entity.instance !== null &&
    kind !== "instantiation" &&
    !kind.endsWith("-renaming")
  ) {
    environment.report(CHILD_OF_INSTANCE, own.span);
  }
  return parent;
}

/** RM 10.1.1(14). */
function checkLibraryRenaming(
  environment: Environment,
  context: Context,
  { entity }: LibraryUnit,
  node: syntax.LibraryItem,
): void {
  if (!("renamed" in node)) return;
  const origin = entity.kind === "subprogram" && entity.origin.kind === "renaming" ? entity.origin.callee : null;
  // A generic renaming keeps only the unit behind all renamings, and this rule is about the one that it names.
  const generic = entity.kind === "generic" ? resolveEntity(silenced(context), node.renamed, "generic") : null;
  const unit = entity.kind === "package" ? entity.renames : generic;
  const renamed = origin?.kind === "subprogram" ? origin.subprogram : unit;
  if (renamed === null ? origin !== null : environment.unitOf(renamed)?.entity.span !== renamed.span) {
    environment.report(RENAMES_INNER_UNIT, node.renamed.span);
  }
}

function applyConfiguration(environment: Environment, context: Context, { file, node }: SourceUnit): void {
  const { pragmas, checks, assertions } = environment.locals.of(file.compilation.file);
  const { item } = context.unit;
  if (checks !== null)
    item.suppressions.push({ kind: "suppress", span: node.span, check: "all_checks", isSuppressed: !checks });
  if (assertions !== null) setDefaultPolicy(context, assertions ? "check" : "ignore");
  for (const pragma of [...environment.configurationPragmas, ...pragmas, ...file.compilation.configurationPragmas]) {
    applyConfigurationPragma(context, pragma);
  }
}

/** `owner` is the compilation unit whose stubs are read. */
function subunitReader(environment: Environment, owner: SourceUnit, client: Client): SubunitReader {
  const { item } = owner.node;
  const stubs = "declarations" in item ? item.declarations.filter((node) => node.kind === "stub") : [];
  return (outer, name, check) => {
    const namesakes = stubs.filter((stub) => stub.name.name === name.name);
    const at = namesakes.findIndex((stub) => stub.name === name);
    if (isOperatorSymbol(name.name)) {
      outer.report(OPERATOR_STUB, name.span);
      return null;
    }
    if (at !== 0) {
      outer.report(at < 0 ? STUB_MISPLACED : SECOND_STUB, name.span, { args: [name.spelling] });
      return null;
    }
    const source = environment.subunitOf(`${owner.name}.${name.name}`, name.span, outer.unit.item);
    if (source === null) return null;
    const { node } = source;
    const subunitClient = { ...client, node, isCompletion: true };
    const hasSyntaxErrors = outer.unit.hasSyntaxErrors || node.hasSyntaxErrors;
    const unit = { ...outer.unit, hasSyntaxErrors, subunits: subunitReader(environment, source, subunitClient) };
    const mentions = checkContextClause(environment, { ...outer, unit, part: newPart("library", null) }, subunitClient);
    const units: UnitsByName = new Map(outer.place.units);
    for (const { entity } of mentions.units) addVisibleUnit(units, { entity, isPrivate: false });
    const place = { ...outer.place, units, contextUses: [...outer.place.contextUses, ...mentions.uses] };
    progress.span = node.span;
    for (const { entity } of mentions.units) {
      const [homograph] = entity.region.owner === null ? [] : lookupSelected(outer, entity.region.owner, entity.name);
      if (homograph?.region.kind !== "package-body") continue;
      reportHomograph(outer, { ...entity, span: nameOfLibraryItem(node.item).name.span }, homograph);
    }
    for (const lost of node.lostNames) excuseName(outer, lost);
    return check({ ...outer, unit, place }, node.item as syntax.ProperBody);
  };
}

export function checkLibraryItem(environment: Environment, plan: ItemPlan): void {
  const { source, item, parent, declaration } = plan;
  const { node } = source;
  const isPrivate = declaration?.isPrivate ?? node.isPrivate;
  const client: Client = { node, parent, isPrivate, isCompletion: declaration !== null };
  const unit: UnitState = {
    name: source.name,
    isPredefined: environment.isPredefined,
    item,
    configuration: environment.configuration,
    hasSyntaxErrors: node.hasSyntaxErrors,
    subunits: subunitReader(environment, source, client),
    declareLibraryUnit: (entity) => {
      entity.isPrivate = isPrivate;
      addVisibleUnit(place.units as UnitsByName, { entity, isPrivate: false });
      plan.declare(entity, mentions);
    },
  };
  const part = newPart("library", null);
  const { report } = environment;
  const start: Context = {
    place: rootPlace(new Map(), [], true),
    report,
    library: environment,
    unit,
    part,
    freezes: true,
  };
  progress.span = node.span;
  if (declaration !== null && node.isPrivate) report(PRIVATE_BODY, node.item.span);
  applyConfiguration(environment, start, source);
  if (parent !== null) item.dependences.push({ unit: parent.unit, span: node.item.span, kind: "parent" });
  const mentions = checkContextClause(environment, start, client);
  const own = declaration === null ? [mentions] : [declaration.mentions, mentions];
  const place = placeOfItem(parent, own, declaration !== null || isPrivate);
  if (declaration !== null)
    addVisibleUnit(place.units as UnitsByName, { entity: declaration.unit.entity, isPrivate: false });
  const context = { ...start, place };
  const scopes = [...lineageOf(parent).map((ancestor) => ancestor.mentions), ...own];
  for (const name of [...scopes.flatMap(({ missing }) => missing), ...node.lostNames]) excuseName(context, name);
  item.declarations = checkDeclaration(context, node.item);
  for (const pragma of node.pragmas) applyPragma(context, pragma);
  freezeAll(context);
  const checked = plan.unit();
  if (checked === null || checked.isPredefined) return;
  checkCategorization(context, checked, item);
  if (declaration === null) checkLibraryRenaming(environment, context, checked, node.item);
}
