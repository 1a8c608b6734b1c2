// The front end as the driver sees it: Ada sources in, diagnostics and IR out.

import { dirname, resolve } from "node:path";
import type { Module } from "../ir/index.ts";
import { type LoweringOptions, lowerProgram } from "./lower/index.ts";
import { checkCompileTimeAssertions } from "./semantics/aspects/compile-time.ts";
import { restrictionWarningsOf } from "./semantics/aspects/index.ts";
import { progress } from "./semantics/checker.ts";
import { checkRestrictions } from "./semantics/restrictions/index.ts";
import { Environment } from "./semantics/units/environment.ts";
import { checkNamedUnits, type Stage, stagesOf } from "./semantics/units/named-units.ts";
import { buildPartition, IllegalBody } from "./semantics/units/partition.ts";
import { type ParsedFile, parseSource, SearchPath, type SourceUnit } from "./semantics/units/sources.ts";
import { forgetReferencesIn } from "./semantics/visibility/references.ts";
import { reportWarnings } from "./semantics/warnings/index.ts";
import { markRepeats, withoutCascades } from "./source/cascades.ts";
import {
  type Diagnostic,
  DiagnosticCollector,
  inSourceOrder,
  type Reporter,
  Unsupported,
} from "./source/diagnostics.ts";
import type { SourceFile, Span } from "./source/source-file.ts";

export interface FrontendSettings {
  /** The folders of the run-time and the board, whose units are predefined. The first that has a file wins. */
  readonly runtimeFolders: readonly string[];
  /** Predefined units that have no file, found by their GNAT file names as if in the first of those folders. */
  readonly runtimeSources?: readonly SourceFile[];
  /** From each external name of the run-time to the unit that exports it. */
  readonly exports: Readonly<Record<string, string>>;
  /** Ordinary units that every request may use, and that are analysed only once. */
  readonly sharedSources?: readonly SourceFile[];
}

/** What holds for some of the files alone, as one project's switches and pragmas do. */
export interface LocalRequest {
  readonly files: readonly string[];
  readonly configurationFiles: readonly SourceFile[];
  /** Null where the build's options decide. */
  readonly checks: boolean | null;
  readonly assertions: boolean | null;
}

export interface Request {
  /** The named files. A later unit replaces an earlier one of the same name. */
  readonly sources: readonly SourceFile[];
  /** Where other units are looked for: first under GNAT's file names, then in every Ada file. */
  readonly searchFolders: readonly string[];
  /** More files to look in, the same way: those of a project. */
  readonly searchFiles?: readonly string[];
  /** Whether the string literals of files that are found so stand for their bytes. */
  readonly byteLiterals?: boolean;
  /** Files of configuration pragmas, such as gnat.adc. */
  readonly configurationFiles?: readonly SourceFile[];
  readonly locals?: readonly LocalRequest[];
  /** The main subprogram's name. Null for the last parameterless library subprogram of `sources`. */
  readonly main?: string | null;
}

export type CompileOptions = LoweringOptions;

export interface Compiled {
  /** What is not supported has the rule `NOT_SUPPORTED`. */
  readonly diagnostics: readonly Diagnostic[];
  /** Null if there is an error. */
  readonly module: Module | null;
}

/** The environment and those around it, the run-time's last. */
function chainOf(environment: Environment | null): Environment[] {
  return environment === null ? [] : [environment, ...chainOf(environment.outer)];
}

/** Of the units that builds share, only errors are shown. */
function diagnosticsOf(environment: Environment): Diagnostic[] {
  const shared = chainOf(environment.outer).flatMap(({ collector }) => collector.diagnostics);
  const errors = shared.filter(({ severity }) => severity === "error");
  return inSourceOrder(withoutCascades([...errors, ...environment.collector.diagnostics]));
}

function unitsIn(files: readonly ParsedFile[]): SourceUnit[] {
  return files.flatMap(({ units }) => units);
}

function hasErrors(environment: Environment): boolean {
  return chainOf(environment).some(({ collector }) => collector.hasErrors);
}

/** What can be checked only once all the units are known, and are free of errors. */
function checkWhole(environment: Environment, reportViolation = environment.report): void {
  if (hasErrors(environment)) return;
  const { analysedUnits, configuration, locals, report } = environment;
  checkCompileTimeAssertions(environment, analysedUnits, report);
  checkRestrictions(environment, analysedUnits, configuration, locals.confine(reportViolation));
  checkRestrictions(environment, analysedUnits, restrictionWarningsOf(configuration), locals.confine(report), true);
  reportWarnings(
    analysedUnits,
    ({ body }) => body !== null && !environment.missingSubunits.has(body),
    environment,
    report,
  );
}

/** With no partition in view, a restriction in the file of some units holds only for those and their descendants. */
function withinOwnUnits(report: Reporter, files: readonly ParsedFile[]): Reporter {
  const namesIn = (span: Span | null | undefined): string[] =>
    unitsIn(files.filter(({ compilation }) => compilation.file === span?.file)).map(({ name }) => `${name}.`);
  return (rule, span, details) => {
    const restricted = namesIn(details?.notes?.[0]?.span);
    const isRestricted = namesIn(span).some((name) => restricted.some((other) => name.startsWith(other)));
    if (isRestricted || restricted.length === 0) report(rule, span, details);
  };
}

/** Keeps the analysed units of the run-time from one request to the next. */
export class Frontend {
  readonly #settings: FrontendSettings;
  #shared: Environment | null = null;

  constructor(settings: FrontendSettings) {
    this.#settings = settings;
  }

  #sharedEnvironment(): Environment {
    const isUnfit = chainOf(this.#shared).some(
      ({ openAnalyses, collector }) => openAnalyses > 0 || collector.hasErrors,
    );
    if (this.#shared !== null && !isUnfit) return this.#shared;
    const { runtimeFolders, runtimeSources = [], sharedSources = [] } = this.#settings;
    const runtime = new Environment(null, [], new SearchPath(runtimeFolders, [], runtimeSources));
    this.#shared = new Environment(runtime, unitsIn(sharedSources.map(parseSource)), new SearchPath([], []));
    return this.#shared;
  }

  #environmentFor(request: Request, files: readonly ParsedFile[], units = unitsIn(files)): Environment {
    progress.span = null;
    const search = new SearchPath(request.searchFolders, request.searchFiles ?? [], [], request.byteLiterals);
    const environment = new Environment(this.#sharedEnvironment(), units, search);
    for (const file of [...(request.configurationFiles ?? []).map(parseSource), ...files]) {
      environment.useFile(file);
      // Pragmas that are a compilation by themselves apply to every unit (RM 10.1.5(8)).
      if (file.units.length === 0) environment.configurationPragmas.push(...file.compilation.configurationPragmas);
    }
    for (const { files: paths, configurationFiles, checks, assertions } of request.locals ?? []) {
      const parsed = configurationFiles.map(parseSource);
      for (const file of parsed) environment.useFile(file);
      const pragmas = parsed.flatMap(({ compilation }) => compilation.configurationPragmas);
      environment.locals.add(paths, { pragmas, checks, assertions });
    }
    return environment;
  }

  #isOfRuntime({ compilation }: ParsedFile): boolean {
    return this.#settings.runtimeFolders.some((folder) => resolve(folder) === resolve(dirname(compilation.file.path)));
  }

  /** Checks every unit of the named files. No main subprogram is needed, nor the bodies of other units. */
  check(request: Request): readonly Diagnostic[] {
    const files = request.sources.map(parseSource);
    const found = new DiagnosticCollector();
    for (const [at, stage] of stagesOf(unitsIn(files.filter((file) => !this.#isOfRuntime(file)))).entries()) {
      // An analysis leaves its marks on the syntax tree's names, so that each stage needs a tree of its own.
      this.#checkStage(request, at === 0 ? files : request.sources.map(parseSource), stage).forEach(found.add, found);
      request.sources.forEach(forgetReferencesIn);
    }
    return markRepeats(inSourceOrder(found.diagnostics));
  }

  #checkStage(request: Request, files: readonly ParsedFile[], stage: Stage): Diagnostic[] {
    const ofRuntime = files.filter((file) => this.#isOfRuntime(file));
    const own = files.filter((file) => !ofRuntime.includes(file));
    const units = unitsIn(own);
    const [present, checked] = [stage.present, stage.own].map((positions) => positions.map((at) => units[at]));
    const environment = this.#environmentFor(request, own, present);
    try {
      for (const file of ofRuntime) {
        environment.useFile(file);
        for (const unit of file.units.filter(({ role }) => role !== "subunit")) environment.runtime.analyseItem(unit);
      }
      checkNamedUnits(environment, checked);
      checkWhole(environment, withinOwnUnits(environment.report, own));
    } catch (error) {
      this.#absorb(error, environment);
    }
    const others = units.filter((unit) => !checked.includes(unit)).map(({ node }) => node.span);
    const isOfOtherStage = ({ span }: Diagnostic): boolean =>
      others.some(({ file, start, end }) => file === span.file && start <= span.start && span.start < end);
    return diagnosticsOf(environment).filter((diagnostic) => !isOfOtherStage(diagnostic));
  }

  compile(request: Request, options: CompileOptions): Compiled {
    const environment = this.#environmentFor(request, request.sources.map(parseSource));
    let module: Module | null = null;
    try {
      const { main = null, sources } = request;
      const program = buildPartition(environment, {
        main,
        lastFile: sources.at(-1),
        exporters: this.#settings.exports,
      });
      checkWhole(environment);
      if (program !== null && !hasErrors(environment)) module = lowerProgram(program, options);
    } catch (error) {
      this.#absorb(error, environment);
    }
    return { diagnostics: markRepeats(diagnosticsOf(environment)), module: hasErrors(environment) ? null : module };
  }

  /** Turns what stopped the work into a diagnostic. Anything else is a fault of ours, and is thrown on. */
  #absorb(error: unknown, environment: Environment): void {
    if (error instanceof Unsupported) environment.collector.add(error.diagnostic);
    else if (!(error instanceof IllegalBody)) throw error;
  }
}

/** The construct that was being compiled, for the report of a fault in the compiler. */
export function currentSpan(): Span | null {
  return progress.span;
}
