// The partition (RM 10.2): the main subprogram, the units that it needs, and the rules checked once all are known.

import { rule } from "../../source/diagnostics.ts";
import { SourceFile, type Span } from "../../source/source-file.ts";
import { needsCompletion } from "../declarations/index.ts";
import { completeInstance } from "../generics/index.ts";
import { hasUnitFlag, isPreelaborated } from "../legality/categorization.ts";
import type {
  ElaborationStep,
  Entity,
  LibraryUnit,
  PackageEntity,
  Program,
  SubprogramEntity,
  Type,
} from "../model/index.ts";
import { aspectExpression, expandedName, fullView, hasFlag, isInteger } from "../model/index.ts";
import { staticString } from "../static/index.ts";
import { elaborationOrder } from "./elaboration-order.ts";
import { type AnalysedUnit, analysisOf, type Environment } from "./environment.ts";
import { checkRecursiveInstances } from "./recursive-instances.ts";
import type { SourceUnit } from "./sources.ts";

const NO_MAIN = rule("E10117", "10.2(7)", "there is no main subprogram");
const MAIN_NOT_FOUND = rule("E10118", "10.2(7)", "the main subprogram `{0}` was not found");
const BAD_MAIN = rule("E10119", "10.2(29)", "`{0}` cannot be the main subprogram");
const MISSING_BODY = rule("E10120", "10.2(19)", "the body of `{0}` was not found");
const MISSING_SUBUNIT = rule("E10121", "10.2(19)", "the subunit for this stub was not found");
const NAME_SHARED = rule(
  "E10122",
  "10.2(19)",
  "a subunit of the partition has the same name as the library unit `{0}`",
);

function mayBeMain({ node: { item }, role }: SourceUnit): boolean {
  if (role === "subunit") return false;
  if (item.kind === "instantiation") return item.unit !== "package";
  return "specification" in item && item.specification.profile.parameters.length === 0;
}

function isFitForMain(entity: Entity): entity is SubprogramEntity {
  if (entity.kind !== "subprogram") return false;
  const { parameters, result } = entity.profile;
  return parameters.length === 0 && (result === null || isInteger(fullView(result.type)));
}

function findMain(environment: Environment, name: string | null, file: SourceFile | undefined): AnalysedUnit | null {
  const start: Span = { file: file ?? new SourceFile("", ""), start: 0, end: 0 };
  const hint = "it must be a library procedure without parameters, or such a function with an integer result";
  if (name === null) {
    for (const source of environment.named.units.filter(mayBeMain).reverse()) {
      const candidate = environment.unitNamed(source.name, false);
      if (candidate === null || isFitForMain(candidate.unit.entity)) return candidate;
    }
    if (!environment.collector.hasErrors) environment.report(NO_MAIN, start, { hint });
    return null;
  }
  const main = environment.unitNamed(name, true);
  if (main !== null && isFitForMain(main.unit.entity)) return main;
  if (main !== null) environment.report(BAD_MAIN, main.unit.entity.span, { args: [name], hint });
  else if (!environment.collector.hasErrors) environment.report(MAIN_NOT_FOUND, start, { args: [name] });
  return null;
}

/** A body of the run-time that needs no elaboration is analysed only if some of its code is reached. */
function itemsOf(environment: Environment, unit: LibraryUnit): ElaborationStep[] {
  const analysed = analysisOf(unit);
  const declaration = { unit, item: unit.declaration };
  if (unit.isPredefined && (isPreelaborated(unit) || hasUnitFlag(unit, "no_elaboration_code_all")))
    return [declaration];
  analysed.environment.analyseBody(analysed, needsCompletion(unit.entity));
  if (unit.body === null && needsCompletion(unit.entity) && !analysed.source.node.hasSyntaxErrors) {
    const hint = `name its file, or give the folder of ${unit.name.replaceAll(".", "-")}.adb with -I`;
    environment.report(MISSING_BODY, unit.entity.span, { args: [expandedName(unit.entity)], hint });
  }
  return unit.body === null || unit.body === unit.declaration
    ? [declaration]
    : [declaration, { unit, item: unit.body }];
}

/** RM 10.2(2-6.1). */
function neededItems(environment: Environment, main: LibraryUnit): ElaborationStep[] {
  const units = new Set([main]);
  const items: ElaborationStep[] = [];
  for (const unit of units) {
    const home = analysisOf(unit).environment;
    for (const step of itemsOf(environment, unit)) {
      items.push(step);
      for (const dependence of step.item.dependences) units.add(dependence.unit);
      for (const other of step.item.limitedWiths.flatMap((name) => home.unitNamed(name, true) ?? []))
        units.add(other.unit);
      for (const { name, span } of home.missingSubunits.get(step.item) ?? []) {
        const hint = `name its file, or give the folder of ${name.replaceAll(".", "-")}.adb with -I`;
        environment.report(MISSING_SUBUNIT, span, { hint });
      }
    }
  }
  const subunitNames = new Set([...environment.checkedSubunits].map(({ name }) => name));
  for (const { name, entity } of units) {
    if (subunitNames.has(name)) environment.report(NAME_SHARED, entity.span, { args: [expandedName(entity)] });
  }
  return items;
}

function externalNameOf(entity: Entity): string {
  const given = aspectExpression(entity, "link_name") ?? aspectExpression(entity, "external_name");
  return (given === null ? null : staticString(given)) ?? entity.name;
}

/** What a library unit exports, itself or from the packages within it. */
function collectExports(entity: Entity, exports: Map<string, Entity>): Map<string, Entity> {
  if (hasFlag(entity, "export")) exports.set(externalNameOf(entity), entity);
  if (entity.kind !== "package" || entity.renames !== null) return exports;
  for (const inner of [...entity.contents.entities, ...(entity.body?.region.entities ?? [])])
    collectExports(inner, exports);
  return exports;
}

const runtimeExports = new WeakMap<LibraryUnit, Map<string, Entity>>();

/** Thrown when a body that is analysed on demand turns out to have errors. They are among the diagnostics. */
export class IllegalBody extends Error {}

function programOf(
  environment: Environment,
  main: SubprogramEntity,
  elaboration: readonly ElaborationStep[],
  exporters: Readonly<Record<string, string>>,
): Program {
  const ownExports = new Map<string, Entity>();
  for (const { unit } of elaboration) {
    if (!unit.isPredefined) collectExports(unit.entity, ownExports);
  }
  const checked = <Result>(result: Result): Result => {
    if (environment.runtime.collector.hasErrors) throw new IllegalBody();
    return result;
  };
  const complete = (of: SubprogramEntity | PackageEntity | Type, within: Entity | null): void => {
    if (of.body === null) completeInstance(environment, of);
    if (of.body === null && within !== null) environment.requireBodyOf(within);
  };
  return {
    main,
    configuration: environment.configuration,
    elaboration,
    subprogramBody: (subprogram) => {
      if (!hasFlag(subprogram, "import")) complete(subprogram, subprogram);
      return checked(subprogram.body);
    },
    packageBody: (entity) => {
      complete(entity, entity);
      return checked(entity.body);
    },
    typeBody: (type) => {
      complete(type, type.region.owner);
      return checked(type.body);
    },
    predefinedUnit: (name) => checked(environment.predefinedUnit(name)),
    predefined: (unit, name) => checked(environment.predefined(unit, name)),
    exported: (name) => {
      const own = ownExports.get(name);
      if (own !== undefined || !Object.hasOwn(exporters, name)) return own ?? null;
      const unit = checked(environment.predefinedUnit(exporters[name]));
      const exports = runtimeExports.get(unit) ?? collectExports(unit.entity, new Map());
      runtimeExports.set(unit, exports);
      return exports.get(name) ?? null;
    },
  };
}

export interface PartitionRequest {
  readonly main: string | null;
  /** Where to report that there is no main subprogram. */
  readonly lastFile: SourceFile | undefined;
  /** From each external name of the run-time to the unit that exports it. */
  readonly exporters: Readonly<Record<string, string>>;
}

/** Null after an error that leaves no program. Other errors are only among the environment's diagnostics. */
export function buildPartition(environment: Environment, request: PartitionRequest): Program | null {
  const main = findMain(environment, request.main, request.lastFile);
  if (main === null) return null;
  const items = neededItems(environment, main.unit);
  checkRecursiveInstances(items, environment.report);
  const elaboration = environment.collector.hasErrors ? null : elaborationOrder(items, environment, environment.report);
  if (elaboration === null) return null;
  return programOf(environment, main.unit.entity as SubprogramEntity, elaboration, request.exporters);
}
