// From the options of a command or of the API, and the project that they name, to plans.

import { dirname, isAbsolute, join } from "node:path";
import type { OptimisationLevel } from "../ir/index.ts";
import { findLinkerScript, loadBoard } from "./boards.ts";
import { compileForeignSources, isForeignSource } from "./c-compiler.ts";
import { isDeveloping, UsageError } from "./errors.ts";
import { isFile, isFolder, stemOf } from "./files.ts";
import { type Plan, planFor } from "./plan.ts";
import { loadProject, type Project, projectIn } from "./project/project.ts";

/** What is given here overrides what a project says. */
export interface BuildOptions {
  /** Ada, C and assembly files. With none, and no `project`, the project in the current folder is built. */
  readonly sources?: readonly string[];
  readonly project?: string;
  /** The values of a project's scenario variables. */
  readonly scenario?: Readonly<Record<string, string>>;
  /** More folders in which units are looked for. */
  readonly includes?: readonly string[];
  readonly main?: string;
  /** The name of a board, or the path of its folder. */
  readonly board?: string;
  readonly level?: OptimisationLevel;
  readonly checks?: boolean;
  readonly assertions?: boolean;
  readonly warningsAreErrors?: boolean;
  /** ARM EABI objects and archives. */
  readonly link?: readonly string[];
  readonly linkerScript?: string;
}

export interface Target {
  readonly plan: Plan;
  /** Where the image goes unless the user says. */
  readonly output: string;
}

export function projectOf({ project, scenario, sources = [] }: BuildOptions): Project | null {
  const path = project ?? (sources.length === 0 ? projectIn(".") : null);
  return path === null ? null : loadProject(path, scenario);
}

function existingFile(path: string): string {
  if (isFile(path)) return path;
  throw new UsageError(
    `${path}: ${isFolder(path) ? "it is a folder; name its files, or use -I or -P" : "no such file"}`,
  );
}

/** The Ada files that were named. Within a project, a file's simple name is enough. */
function namedAdaFiles(options: BuildOptions, project: Project | null): string[] {
  const named = (options.sources ?? []).filter((path) => !isForeignSource(path));
  if (named.length === 0 && project === null) {
    throw new UsageError('no Ada file is named, and there is no project here. "ada-arm new NAME" starts one.');
  }
  return named.map((path) => (isFile(path) ? path : (project?.findBody(path) ?? existingFile(path))));
}

/** A plan with nothing to link. */
function frontEndPlan(files: readonly string[], options: BuildOptions, project: Project | null): Plan {
  const { includes = [] } = options;
  const absent = includes.find((folder) => !isFolder(folder));
  if (absent !== undefined) throw new UsageError(`-I ${absent}: no such folder`);
  const settings = project?.compilerSettings(files[files.length - 1]);
  const beside = files.filter((path) => !project?.adaFiles.includes(path)).map(dirname);
  const configuration = [...beside, "."].map((folder) => join(folder, "gnat.adc")).filter(isFile);
  const sources = files.map((path) => ({ path }));
  const checks = options.checks ?? settings?.checks ?? true;
  const assertions = options.assertions ?? settings?.assertions ?? false;
  const locals = (project?.localSettings() ?? []).map((local) => ({
    ...local,
    checks: options.checks !== undefined || local.checks === checks ? null : local.checks,
    assertions: options.assertions !== undefined || local.assertions === assertions ? null : local.assertions,
  }));
  return planFor(loadBoard(options.board ?? project?.board()), sources, {
    searchFolders: [...new Set([...beside, ...includes])],
    searchFiles: project?.adaFiles ?? [],
    byteLiterals: settings !== undefined && !settings.isUtf8,
    configurationFiles: settings?.configurationFiles ?? configuration.slice(0, 1),
    main: options.main ?? null,
    root: project?.folder ?? (isAbsolute(files[0]) ? dirname(files[0]) : "."),
    level: options.level ?? settings?.level ?? "O2",
    locals,
    checks,
    assertions,
    warningsAreErrors: options.warningsAreErrors ?? false,
    verify: isDeveloping(),
  });
}

export function planToCheck(options: BuildOptions): Plan {
  const project = projectOf(options);
  const named = namedAdaFiles(options, project);
  const files = named.length > 0 ? named : (project?.ownFiles ?? []);
  if (files.length === 0) throw new UsageError(`${project?.path} has no Ada sources`);
  return frontEndPlan(files, options, project);
}

/** `files` are Ada sources. */
export function planToBuild(files: readonly string[], options: BuildOptions, project: Project | null): Plan {
  const plan = frontEndPlan(files, options, project);
  const linker = project?.linkerSettings(files[files.length - 1]);
  const named = (options.sources ?? []).filter(isForeignSource).map(existingFile);
  const switches = (options.includes ?? []).map((folder) => `-I${folder}`);
  const foreign = named.map((path) => ({ path, switches }));
  const script = options.linkerScript ?? linker?.script ?? plan.linkerScript;
  return {
    ...plan,
    linkerScript: isFile(script) ? script : (findLinkerScript(script, plan.board.folders) ?? existingFile(script)),
    linkFiles: [
      ...(options.link ?? []).map(existingFile),
      ...(linker?.files ?? []),
      ...(project?.foreignObjects(plan.board.processor, plan.level) ?? []),
      ...compileForeignSources(foreign, plan.board.processor, plan.level),
    ],
  };
}

function mainsOf(project: Project, main: string | undefined): string[] {
  const files = main === undefined ? project.mainFiles() : [project.findBody(main) ?? []].flat();
  if (files.length > 0) return files;
  if (main !== undefined) throw new UsageError(`${project.path} has no file for the main subprogram ${main}`);
  throw new UsageError(`${project.path} names no Main. Give one with --main, or use "ada-arm check".`);
}

/** One target for the named files, or else one for each main of the project. */
export function targetsOf(options: BuildOptions): Target[] {
  const project = projectOf(options);
  const named = namedAdaFiles(options, project);
  const programs = named.length > 0 || project === null ? [named] : mainsOf(project, options.main).map((it) => [it]);
  return programs.map((files) => {
    const last = files[files.length - 1];
    const output = project?.outputFor(last) ?? `${options.main?.toLowerCase() ?? stemOf(last)}.elf`;
    return { plan: planToBuild(files, options, project), output };
  });
}

export function onlyTarget(targets: readonly Target[]): Target {
  if (targets.length === 1) return targets[0];
  const names = targets.map((target) => stemOf(target.plan.sources[0].path));
  throw new UsageError(`the project has several mains; choose one with --main: ${names.join(", ")}`);
}
