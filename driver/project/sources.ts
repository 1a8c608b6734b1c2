// Which files belong to a project, and in which language each is.

import { basename, resolve } from "node:path";
import { InputError } from "../errors.ts";
import { displayPath, filesIn, foldersUnder, isFolder, readInput, stemOf } from "../files.ts";
import type { GprProject } from "./gpr-model.ts";

export interface ProjectSource {
  readonly path: string;
  /** In lower case. */
  readonly language: string;
  /** The package Naming gives this file for a unit, so it counts before any other that holds the same unit. */
  readonly isChosen: boolean;
}

const SUFFIXES = new Map<string, { readonly spec: string[]; readonly body: string[] }>([
  ["ada", { spec: [".ads"], body: [".adb"] }],
  ["c", { spec: [], body: [".c"] }],
  ["asm", { spec: [], body: [".s", ".S"] }],
  ["asm2", { spec: [], body: [".asm"] }],
  ["asm_cpp", { spec: [], body: [".S"] }],
  ["c++", { spec: [], body: [".cpp"] }],
]);

function expandFolders(project: GprProject, patterns: readonly string[]): string[] {
  return patterns.flatMap((pattern) => {
    const folder = resolve(project.folder, pattern.replaceAll("\\", "/").replace(/\*\*\/?$/, ""));
    if (isFolder(folder)) return /\*\*\/?$/.test(pattern) ? foldersUnder(folder) : [folder];
    throw new InputError(`${displayPath(project.path)}: the source folder "${pattern}" does not exist`);
  });
}

export function sourceFolders(project: GprProject): string[] {
  if (project.qualifier === "abstract" || project.qualifier === "aggregate") return [];
  const excluded = expandFolders(project, project.top.list("excluded_source_dirs") ?? []);
  return expandFolders(project, project.top.list("source_dirs") ?? ["."]).filter((it) => !excluded.includes(it));
}

/** The names in a list attribute, or in the file that another attribute names. */
function listedNames(project: GprProject, attribute: string, fileAttribute: string): readonly string[] | undefined {
  const file = project.top.string(fileAttribute);
  const lines = file === undefined ? undefined : readInput(resolve(project.folder, file)).toString().split("\n");
  return project.top.list(attribute) ?? lines?.map((line) => line.trim()).filter((line) => /^[^-]/.test(line));
}

function isChosenByNaming(name: string, project: GprProject): boolean {
  const naming = project.packageNamed("naming");
  return ["spec", "body", "specification", "implementation"].some((it) => naming.all(it).includes(name));
}

/** No unit has a file name such as `timer__linux` or `timer.old`: those are for alternatives that Naming can choose. */
function isAlternative(stem: string, project: GprProject): boolean {
  const dot = project.packageNamed("naming").string("dot_replacement") ?? "-";
  return stem.split(dot).some((part) => /__|\./.test(part));
}

function languageOf(name: string, project: GprProject): string | undefined {
  const naming = project.packageNamed("naming");
  if (isChosenByNaming(name, project)) return "ada";
  const isMain = project.inherited("main")?.some((main) => [name, stemOf(name)].includes(main));
  const languages = (project.inherited("languages") ?? ["ada"]).map((language) => language.toLowerCase());
  return languages.find((language) => {
    const suffix = (...attributes: string[]) => attributes.map((it) => naming.list(it, language)).find(Boolean);
    const usual = SUFFIXES.get(language) ?? { spec: [], body: [] };
    const bodies = suffix("body_suffix", "implementation_suffix") ?? usual.body;
    const specs = suffix("spec_suffix", "specification_suffix") ?? usual.spec;
    const suffixes = language === "ada" ? [...bodies, ...specs, ...(naming.list("separate_suffix") ?? [])] : bodies;
    const isSource = (stem: string) => language !== "ada" || isMain || !isAlternative(stem, project);
    return suffixes.some((it) => name.endsWith(it) && isSource(name.slice(0, -it.length)));
  });
}

/** A body or specification that the package Naming gives another file hides the file of the usual name. */
function hiddenByNaming(name: string, project: GprProject): boolean {
  const match = /^(.*)\.ad([sb])$/.exec(name);
  if (match === null) return false;
  const attributes = match[2] === "s" ? ["spec", "specification"] : ["body", "implementation"];
  const chosen = attributes.map((it) => project.packageNamed("naming").string(it, match[1].replaceAll("-", ".")));
  return chosen.some((file) => file !== undefined && file !== name);
}

/** Of several files with one name, the first counts: an extending project's comes before the one that it replaces. */
export function sourcesOf(project: GprProject): ProjectSource[] {
  const only = listedNames(project, "source_files", "source_list_file");
  const excluded = [
    ...(listedNames(project, "excluded_source_files", "excluded_source_list_file") ?? []),
    ...(project.top.list("locally_removed_files") ?? []),
  ];
  const own = sourceFolders(project)
    .flatMap(filesIn)
    .filter((path) => only?.includes(basename(path)) ?? true);
  const absent = only?.find((name) => !own.some((path) => basename(path) === name));
  if (absent !== undefined) throw new InputError(`${displayPath(project.path)}: the source ${absent} was not found`);
  const candidates = [
    ...own.map((path) => ({
      path: displayPath(path),
      language: languageOf(basename(path), project),
      isChosen: isChosenByNaming(basename(path), project),
    })),
    ...(project.extended ? sourcesOf(project.extended) : []),
  ];
  const sources = new Map<string, ProjectSource>();
  for (const { path, language, isChosen } of candidates) {
    const name = basename(path);
    if (language === undefined || excluded.includes(name) || sources.has(name)) continue;
    if (!hiddenByNaming(name, project)) sources.set(name, { path, language, isChosen });
  }
  return [...sources.values()];
}
