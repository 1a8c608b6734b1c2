// The environment (RM 10.1.4): the library units of some sources, each analysed when it is first needed.
//
// Environments nest. That of a build lies within that of the run-time, whose analysed units all builds share.

import { DiagnosticCollector, type Reporter, rule } from "../../source/diagnostics.ts";
import { type Span, textOf } from "../../source/source-file.ts";
import { nearestSpelling } from "../../source/spelling.ts";
import { nameOfLibraryItem } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { type Library, progress } from "../checker.ts";
import type { Configuration, Entity, LibraryItem, LibraryUnit, PackageEntity, Region } from "../model/index.ts";
import { standard } from "../model/index.ts";
import type { Mentions } from "./context-clauses.ts";
import { checkLibraryItem, newLibraryItem, resolveParentUnit } from "./library-items.ts";
import { limitedViewOf } from "./limited-views.ts";
import { LocalConfigurations } from "./local-configurations.ts";
import { type ParsedFile, type SearchPath, type SourceUnit, UnitIndex, type UnitRole } from "./sources.ts";

const NOT_FOUND = rule("E10112", "10.1.4(5)", "the library unit `{0}` was not found");
const CIRCULAR = rule("E10113", "10.1.1(26/2)", "the unit `{0}` depends on itself");
const NO_LIMITED_VIEW = rule(
  "E10114",
  "10.1.2(17/2)",
  "a `limited with` can name only a package, and `{0}` is not one",
);
const NO_DECLARATION = rule("E10115", "7.2(4)", "the declaration of the package `{0}` was not found");

/** The roots under which the run-time's units come before any that a search finds. */
const PREDEFINED_NAME = /^(ada|system|interfaces|gnat)(\.|$)/;

export interface AnalysedUnit {
  readonly unit: LibraryUnit;
  readonly environment: Environment;
  readonly source: SourceUnit;
  readonly parent: AnalysedUnit | null;
  readonly isPrivate: boolean;
  readonly mentions: Mentions;
}

export interface MissingSubunit {
  readonly name: string;
  readonly span: Span;
}

const analysedUnits = new WeakMap<Entity | LibraryUnit, AnalysedUnit>();

export function analysisOf(unit: LibraryUnit): AnalysedUnit {
  return analysedUnits.get(unit) as AnalysedUnit;
}

/** The analysis of the library unit that is, or holds, the entity. */
function analysisAround(entity: Entity): AnalysedUnit | null {
  const find = (owner: Entity | null): AnalysedUnit | undefined =>
    owner === null ? undefined : analysedUnits.get(("generic" in owner && owner.generic) || owner);
  let found = find(entity);
  for (let region: Region | null = entity.region; found === undefined && region !== null; region = region.parent) {
    found = find(region.owner);
  }
  return found ?? null;
}

export class Environment implements Library {
  readonly outer: Environment | null;
  readonly named: UnitIndex;
  readonly collector = new DiagnosticCollector();
  readonly report: Reporter = this.collector.report;
  readonly configuration: Configuration = { restrictions: new Map(), forbiddenUnits: new Map(), policies: new Map() };
  readonly configurationPragmas: syntax.Pragma[] = [];
  readonly locals = new LocalConfigurations();
  readonly missingSubunits = new Map<LibraryItem, MissingSubunit[]>();
  readonly checkedSubunits = new Set<SourceUnit>();
  /** Stays above zero if an analysis is abandoned, which leaves the environment unfit for use. */
  openAnalyses = 0;
  readonly #search: SearchPath;
  /** Null while the context clause is being read, and after an error that left no unit. */
  readonly #units = new Map<string, AnalysedUnit | null>();
  readonly #open: string[] = [];
  readonly #limitedViews = new Map<string, PackageEntity>();
  readonly #usedFiles = new Set<ParsedFile>();
  readonly #soughtBodies = new Map<LibraryUnit, boolean>();

  constructor(outer: Environment | null, units: readonly SourceUnit[], search: SearchPath) {
    this.outer = outer;
    this.named = new UnitIndex(units);
    this.#search = search;
  }

  get isPredefined(): boolean {
    return this.outer === null;
  }

  get runtime(): Environment {
    return this.outer?.runtime ?? this;
  }

  useFile(file: ParsedFile): void {
    if (this.#usedFiles.has(file)) return;
    this.#usedFiles.add(file);
    for (const diagnostic of file.diagnostics) this.collector.add(diagnostic);
  }

  #find(name: string, role: UnitRole, searchesContents: boolean): SourceUnit | null {
    const found = this.named.find(name, role) ?? this.#search.findByFileName(name, role);
    return found ?? (searchesContents && !this.isPredefined ? this.#search.findByContents(name, role) : null);
  }

  /** The library unit's declaration, or the subprogram body that serves as one. */
  #findUnit(name: string, searchesContents: boolean): SourceUnit | null {
    const asSubprogram = (body: SourceUnit | null): SourceUnit | null =>
      body?.node.item.kind === "subprogram-body" ? body : null;
    const namedBody = asSubprogram(this.named.find(name, "body"));
    return (
      this.#find(name, "declaration", false) ??
      namedBody ??
      asSubprogram(this.#find(name, "body", false)) ??
      (searchesContents
        ? (this.#find(name, "declaration", true) ?? asSubprogram(this.#find(name, "body", true)))
        : null)
    );
  }

  /** The environment that has the unit, and its text there. */
  #locate(name: string, searchesContents = true): [Environment, SourceUnit] | null {
    const isNamed = this.named.find(name, "declaration") !== null || this.named.find(name, "body") !== null;
    const outer = (): [Environment, SourceUnit] | null =>
      this.outer === null ? null : this.outer.#locate(name, false);
    const own = (contents: boolean): [Environment, SourceUnit] | null => {
      const source = this.#findUnit(name, contents);
      return source === null ? null : [this, source];
    };
    const first = !isNamed && PREDEFINED_NAME.test(name) ? outer() : null;
    return first ?? own(false) ?? outer() ?? (searchesContents ? own(true) : null);
  }

  hasUnit(name: string): boolean {
    const key = name.toLowerCase();
    return (
      this.named.find(key, "declaration") !== null || this.#search.hasFileFor(key) || this.outer?.hasUnit(key) === true
    );
  }

  #unitNames(): string[] {
    const own = [...this.named.units.map(({ name }) => name), ...this.#search.unitNames];
    return this.outer === null ? own : [...own, ...this.outer.#unitNames()];
  }

  #reportNotFound(name: string, span: Span): void {
    const file = this.#search.fileNamedFor(name, "declaration");
    if (file !== null) this.useFile(file);
    if (file?.diagnostics.some(({ severity }) => severity === "error")) return;
    const nearest = nearestSpelling(name, this.#unitNames());
    const capitalised = nearest?.replace(/(^|[._])[a-z]/g, (start) => start.toUpperCase()).replace(/_Io\b/, "_IO");
    const fileName = `${name.replaceAll(".", "-")}.ads`;
    const hint = capitalised
      ? `did you mean \`${capitalised}\`?`
      : `name its file, or give the folder of ${fileName} with -I`;
    this.report(NOT_FOUND, span, { args: [textOf(span) || name], hint });
  }

  /** The analysed declaration of a library unit that `span` names. Null after an error. */
  declarationOf(name: string, span: Span): AnalysedUnit | null {
    const located = this.#locate(name);
    if (located === null) {
      this.#reportNotFound(name, span);
      return null;
    }
    const [environment, source] = located;
    const open = environment.#open;
    if (open.includes(name) && !environment.#units.get(name)) {
      const hint = `the circle is ${[...open.slice(open.indexOf(name)), name].join(" -> ")}; a \`limited with\` may break it`;
      this.report(CIRCULAR, span, { args: [textOf(span)], hint });
    }
    return environment.#analyse(source);
  }

  #analysing(source: SourceUnit, analyse: () => void): void {
    const { span } = progress;
    this.useFile(source.file);
    this.openAnalyses++;
    this.#open.push(source.role === "declaration" || !this.#units.get(source.name) ? source.name : "");
    analyse();
    this.#open.pop();
    this.openAnalyses--;
    progress.span = span;
  }

  #analyse(source: SourceUnit): AnalysedUnit | null {
    const { name } = source;
    if (this.#units.has(name)) return this.#units.get(name) ?? null;
    this.#units.set(name, null);
    this.#analysing(source, () => {
      const parent = resolveParentUnit(this, source);
      if (parent === undefined) return;
      const item = newLibraryItem();
      const declare = (entity: Entity, mentions: Mentions): void => {
        const body = source.role === "body" ? item : null;
        const unit: LibraryUnit = { name, entity, isPredefined: this.isPredefined, declaration: item, body };
        const analysed = { unit, environment: this, source, parent, isPrivate: source.node.isPrivate, mentions };
        analysedUnits.set(entity, analysed).set(unit, analysed);
        this.#units.set(name, analysed);
      };
      checkLibraryItem(this, {
        source,
        item,
        parent,
        declaration: null,
        declare,
        unit: () => this.#units.get(name)?.unit ?? null,
      });
    });
    return this.#units.get(name) ?? null;
  }

  /** The units of this environment's own sources that have been analysed. */
  get analysedUnits(): LibraryUnit[] {
    return [...this.#units.values()].flatMap((analysed) => analysed?.unit ?? []);
  }

  limitedViewOf(name: string, span: Span): PackageEntity | null {
    const located = this.#locate(name);
    if (located === null) {
      this.#reportNotFound(name, span);
      return null;
    }
    const [environment, { node }] = located;
    const known = environment.#limitedViews.get(name);
    if (known !== undefined) return known;
    if (node.item.kind !== "package") {
      this.report(NO_LIMITED_VIEW, span, { args: [textOf(span)] });
      return null;
    }
    const parent = name.includes(".")
      ? this.limitedViewOf(name.slice(0, name.lastIndexOf(".")), span)
      : standard.package;
    if (parent === null) return null;
    const view = limitedViewOf(node.item, parent.contents);
    view.isPrivate = node.isPrivate;
    environment.#limitedViews.set(name, view);
    return view;
  }

  /** Analyses the unit's body, if it can be found. One that is not required is not looked for in every file. */
  analyseBody(declaration: AnalysedUnit, isRequired: boolean): void {
    const { unit, parent } = declaration;
    const sought = this.#soughtBodies.get(unit);
    if (unit.body !== null || sought === true || sought === isRequired) return;
    this.#soughtBodies.set(unit, isRequired);
    const own = declaration.source.file.units.findLast(({ name, role }) => name === unit.name && role === "body");
    const isNamed = this.named.find(unit.name, "declaration") !== null;
    const source =
      this.#find(unit.name, "body", false) ?? (isNamed ? null : own) ?? this.#find(unit.name, "body", isRequired);
    if (source === null) {
      const file = this.#search.fileNamedFor(unit.name, "body");
      if (file !== null) this.useFile(file);
      return;
    }
    const item = newLibraryItem();
    unit.body = item;
    this.#analysing(source, () =>
      checkLibraryItem(this, { source, item, parent, declaration, declare: () => {}, unit: () => unit }),
    );
  }

  /** Analyses a library item of this environment's own files. */
  analyseItem(source: SourceUnit): void {
    const { name } = nameOfLibraryItem(source.node.item);
    const located = this.#locate(source.name, source.node.item.kind === "package-body");
    const declaration = located === null ? null : located[0].#analyse(located[1]);
    if (located === null) this.report(NO_DECLARATION, name.span, { args: [name.spelling] });
    if (declaration !== null && source.role === "body") declaration.environment.analyseBody(declaration, true);
  }

  /** The text of the subunit for a stub of `item`. */
  subunitOf(name: string, span: Span, item: LibraryItem): SourceUnit | null {
    const source = this.#find(name, "subunit", true);
    if (source === null) this.missingSubunits.set(item, [...(this.missingSubunits.get(item) ?? []), { name, span }]);
    else {
      this.useFile(source.file);
      this.checkedSubunits.add(source);
    }
    return source;
  }

  /** The library unit of that name, if there is one. Nothing is reported if there is not. */
  unitNamed(name: string, searchesContents: boolean): AnalysedUnit | null {
    const located = this.#locate(name.toLowerCase(), searchesContents);
    return located === null ? null : located[0].#analyse(located[1]);
  }

  predefinedUnit(name: string): LibraryUnit {
    const analysed = this.runtime.#units.get(name.toLowerCase()) ?? this.runtime.unitNamed(name, false);
    if (analysed === null) throw new Error(`the run-time has no unit ${name}`);
    return analysed.unit;
  }

  predefined(unit: string, name: string): Entity {
    const { entity } = this.predefinedUnit(unit);
    const found = entity.kind === "package" ? entity.contents.names.get(name.toLowerCase())?.[0] : undefined;
    if (found === undefined) throw new Error(`the run-time has no ${unit}.${name}`);
    return found;
  }

  declaresVisibly(unit: string, name: string): boolean {
    const entity = this.runtime.unitNamed(unit, false)?.unit.entity;
    return entity?.kind === "package" && entity.contents.names.get(name)?.some(({ isPrivate }) => !isPrivate) === true;
  }

  unitOf(entity: Entity): LibraryUnit | null {
    return analysisAround(entity)?.unit ?? null;
  }

  requireBodyOf(entity: Entity): void {
    const analysed = analysisAround(entity);
    analysed?.environment.analyseBody(analysed, true);
  }
}
