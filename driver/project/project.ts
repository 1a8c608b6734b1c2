// What a build needs to know of a project: its sources with those of its imports, its mains and its settings.

import { basename, delimiter, dirname, join, resolve } from "node:path";
import type { Processor } from "../../backend-arm/processor.ts";
import { builtInBoardNames } from "../boards.ts";
import { compileForeignSources, type ForeignSource } from "../c-compiler.ts";
import { InputError, UsageError } from "../errors.ts";
import { displayPath, filesIn, isFile, isFolder, readInput, stemOf } from "../files.ts";
import type { LocalSettings } from "../plan.ts";
import { prepareCrate } from "./alire.ts";
import type { GprProject, GprScope } from "./gpr-model.ts";
import { readGpr } from "./gpr-reader.ts";
import { type ProjectSource, sourceFolders, sourcesOf } from "./sources.ts";
import { type CompilerSettings, type LinkerSettings, readCompilerSwitches, readLinkerSwitches } from "./switches.ts";

const MANIFEST = "alire.toml";
const PROFILE_FOLDER = /[\\/](sfp|full|zfp)[\\/]?$/;
const RUNTIME_PROFILE = /^(light-tasking|light|embedded|zfp|ravenscar-sfp|ravenscar-full|ravenscar)-/;

/** The boards for GNAT's run-times whose names are not those of a board. */
const RUNTIME_BOARDS = new Map([
  ["cortex-m3", "mps2-an385"],
  ["cortex-m4", "mps2-an385"], // This run-time is for a processor with no floating-point unit.
  ["cortex-m4f", "mps2-an386"],
  ["cortex-m7f", "mps2-an500"],
  ["cortex-m7df", "mps2-an500"],
  ["cortex-m33f", "mps2-an505"],
  ["cortex-m33df", "mps2-an505"],
  ["stm32f4", "stm32f4-discovery"],
  ["feather_stm32f405", "feather-stm32f405"],
]);

/** What the run-times that name only a processor stand for in a project with start-up code for a chip of its own. */
const BARE_PROCESSORS = new Map([
  ["cortex-m3", "chips/cortex-m3"],
  ["cortex-m4", "chips/cortex-m3"],
  ["cortex-m4f", "chips/cortex-m4f"],
  ["cortex-m7f", "chips/cortex-m4f"],
  ["cortex-m7df", "chips/cortex-m7"],
  ["cortex-m33f", "chips/cortex-m33"],
  ["cortex-m33df", "chips/cortex-m33"],
]);

/** Whether a C or assembly source has a reset handler that calls `main`. */
function isStartUpFile({ path, language }: ProjectSource): boolean {
  const text = language === "ada" ? "" : readInput(path).toString("latin1");
  return /\bReset_Handler\b/.test(text) && /\b(bl?\s+main\b|main\s*\()|=main\b/i.test(text);
}

/** GNAT takes the switches for the file, or else for its language, or else for the others. */
function switchesFor(tool: GprScope, file: string, language: string): readonly string[] {
  const specific = [basename(file), stemOf(file), language, "others"].map((index) => tool.list("switches", index));
  return specific.find(Boolean) ?? tool.list("default_switches", language) ?? [];
}

/** A project that takes its package Compiler from another names the file as that one does. */
function localPragmaFiles(project: GprProject): string[] {
  const name = project.packageNamed("compiler").string("local_configuration_pragmas");
  if (!name) return [];
  const others = [...project.lineage, ...closureOf(project)].map(({ folder }) => resolve(folder, name));
  return [others.find(isFile) ?? others[0]];
}

/** `root` and all that it imports, but for projects that another extends. */
function closureOf(root: GprProject): GprProject[] {
  const found = new Set([root]);
  for (const project of found) for (const it of project.lineage.flatMap((each) => each.imports)) found.add(it);
  const extended = new Set([...found].flatMap((project) => project.lineage.slice(1)));
  return [...found].filter((project) => project === root || !extended.has(project));
}

export class Project {
  readonly path: string;
  readonly folder: string;
  /** The Ada files of the project itself. */
  readonly ownFiles: readonly string[];
  /** Those, and the Ada files of all that it imports. */
  readonly adaFiles: readonly string[];
  private readonly members: ReadonlyMap<GprProject, readonly ProjectSource[]>;
  private readonly objects = new Map<string, readonly string[]>();

  constructor(private readonly gpr: GprProject) {
    this.path = displayPath(gpr.path);
    this.folder = gpr.folder;
    if (gpr.qualifier === "aggregate") {
      throw new InputError(`${this.path}: an aggregate project is not supported; name one of its projects with -P`);
    }
    this.members = new Map(closureOf(gpr).map((member) => [member, sourcesOf(member)]));
    const adaPaths = (sources: readonly ProjectSource[], isChosen: boolean): string[] =>
      sources.filter((it) => it.language === "ada" && it.isChosen === isChosen).map((it) => it.path);
    const own = this.members.get(gpr) ?? [];
    const all = [...this.members.values()].flat();
    // Of two files with the same unit, the later counts among those to check, and the earlier among those to search.
    this.ownFiles = [...adaPaths(own, false), ...adaPaths(own, true)];
    this.adaFiles = [...new Set([...adaPaths(all, true), ...adaPaths(all, false)])];
  }

  /** By a file's name, in any letter case and with or without its ending. */
  findBody(name: string): string | null {
    const lowered = name.toLowerCase();
    const wanted = [lowered, `${lowered}.adb`, `${lowered.replaceAll(".", "-")}.adb`];
    return this.adaFiles.find((path) => wanted.includes(basename(path).toLowerCase())) ?? null;
  }

  mainFiles(): string[] {
    return (this.gpr.inherited("main") ?? []).map((name) => {
      const path = this.findBody(name);
      if (path === null) throw new InputError(`${this.path}: the main ${name} is not among the Ada sources`);
      return path;
    });
  }

  outputFor(main: string): string {
    const { top } = this.gpr;
    const builder = this.gpr.packageNamed("builder");
    const name = builder.string("executable", basename(main)) ?? builder.string("executable", stemOf(main));
    const folder = resolve(this.folder, top.string("exec_dir") ?? top.string("object_dir") ?? ".");
    return displayPath(join(folder, `${(name ?? stemOf(main)).replace(/\.elf$/, "")}.elf`));
  }

  /** The board that the attribute Runtime stands for, if there is one. */
  board(): string | undefined {
    const target = this.gpr.inherited("target")?.[0] ?? "arm-eabi";
    if (!/^arm-(none-)?(eabi|elf)$/.test(target)) {
      throw new InputError(`${this.path}: the target ${target} is not arm-eabi. --board overrides it.`);
    }
    const runtime = this.gpr.inherited("runtime", "ada")?.[0];
    if (!runtime) return undefined;
    if (isFile(resolve(this.folder, runtime, "board.toml"))) return resolve(this.folder, runtime);
    const name = basename(runtime.replace(PROFILE_FOLDER, ""))
      .toLowerCase()
      .replaceAll("_", "-")
      .replace(RUNTIME_PROFILE, "");
    if (BARE_PROCESSORS.has(name) && [...this.members.values()].flat().some(isStartUpFile)) {
      return BARE_PROCESSORS.get(name);
    }
    const board = RUNTIME_BOARDS.get(name) ?? builtInBoardNames().find((it) => it === name);
    if (board !== undefined) return board;
    throw new InputError(`${this.path}: no board matches the run-time ${runtime}. Choose or add one with --board.`);
  }

  /** The switches for a file of one of the projects, with those that the main project's builder gives to all. */
  private switchesOf(member: GprProject, file: string): string[] {
    const builder = this.gpr.packageNamed("builder");
    return [
      ...switchesFor(member.packageNamed("compiler"), file, "ada"),
      ...switchesFor(builder, file, "ada").filter((option) => /^-(O|gnat)/.test(option)),
      ...(builder.list("global_compilation_switches", "ada") ?? []),
    ];
  }

  /** What holds for the whole program. The main's own switches stand for the run-time's too. */
  compilerSettings(main: string): CompilerSettings {
    const settings = readCompilerSwitches(this.switchesOf(this.gpr, main), this.gpr);
    const members = [...this.members.keys()];
    const imported = members.map((member) => readCompilerSwitches(this.switchesOf(member, main), member));
    settings.isUtf8 ??= imported.some(({ isUtf8 }) => isUtf8);
    const global = this.gpr.packageNamed("builder").string("global_configuration_pragmas");
    const usual = join(this.folder, "gnat.adc");
    const files = [
      ...(isFile(usual) && !localPragmaFiles(this.gpr).includes(usual) ? [usual] : []),
      ...(global ? [resolve(this.folder, global)] : []),
      ...settings.configurationFiles,
    ];
    return { ...settings, configurationFiles: [...new Set(files.map(displayPath))] };
  }

  /** Each project's own pragmas, and the checks and assertions that its switches give each of its files. */
  localSettings(): LocalSettings[] {
    return [...this.members].flatMap(([member, sources]) => {
      const configurationFiles = localPragmaFiles(member).map(displayPath);
      const bySwitches = new Map<string, LocalSettings & { files: string[] }>();
      for (const { path } of sources.filter(({ language }) => language === "ada")) {
        // GNAT compiles a declaration with its body.
        const switches = this.switchesOf(member, path.replace(/\.ads$/, ".adb"));
        const key = switches.join(" ");
        if (!bySwitches.has(key)) {
          const { checks = true, assertions = false } = readCompilerSwitches(switches, member);
          bySwitches.set(key, { files: [], configurationFiles, checks, assertions });
        }
        bySwitches.get(key)?.files.push(path);
      }
      return [...bySwitches.values()];
    });
  }

  linkerSettings(main: string): LinkerSettings {
    const all = [...this.members.keys()].map((member) => {
      const linker = member.packageNamed("linker");
      const switches = member === this.gpr ? switchesFor(linker, main, "ada") : (linker.list("linker_options") ?? []);
      return readLinkerSwitches(switches, member);
    });
    return { script: all.find((it) => it.script)?.script, files: all.flatMap((it) => it.files) };
  }

  /** The C and assembly sources are compiled once for all the programs that are built from this project. */
  foreignObjects(processor: Processor, level: string): readonly string[] {
    const key = `${processor.name} ${level}`;
    const objects = this.objects.get(key) ?? compileForeignSources(this.foreignSources(), processor, level);
    this.objects.set(key, objects);
    return objects;
  }

  private foreignSources(): ForeignSource[] {
    const includes = [...this.members.keys()].flatMap((it) => it.lineage.flatMap(sourceFolders)).map((it) => `-I${it}`);
    return [...this.members].flatMap(([member, sources]) =>
      sources
        .filter(({ language }) => language !== "ada")
        .map(({ path, language }) => ({
          path,
          switches: [...includes, ...switchesFor(member.packageNamed("compiler"), path, language)],
        })),
    );
  }
}

/** The manifest or the only project file in a folder, or null if it has neither. */
export function projectIn(folder: string): string | null {
  if (isFile(join(folder, MANIFEST))) return join(folder, MANIFEST);
  const files = filesIn(folder).filter((path) => /\.gpr$/i.test(path));
  if (files.length <= 1) return files[0] ?? null;
  const usual = files.find((path) => basename(path) === "default.gpr");
  if (usual === undefined) throw new UsageError(`there are several projects; choose one with -P: ${files.join(", ")}`);
  return usual;
}

/** `name` is a project file, with or without its ending, an Alire manifest, or a folder with one of those. */
export function loadProject(name: string, scenario: Readonly<Record<string, string>> = {}): Project {
  const path = [name, `${name}.gpr`].find(isFile) ?? (isFolder(name) ? projectIn(name) : null);
  if (path === null) throw new UsageError(`there is no project ${name}`);
  const manifest = join(dirname(path), MANIFEST);
  const crate = isFile(manifest) ? prepareCrate(manifest) : null;
  const listed = [process.env.GPR_PROJECT_PATH, process.env.ADA_PROJECT_PATH].flatMap(
    (it) => it?.split(delimiter) ?? [],
  );
  const file = crate !== null && basename(path) === MANIFEST ? crate.projectFile : path;
  if (!isFile(file)) throw new InputError(`${manifest}: the project file ${displayPath(file)} does not exist`);
  return new Project(
    readGpr(file, {
      externals: Object.assign(Object.create(null), crate?.externals, process.env, scenario),
      projectPath: [...(crate?.projectPath ?? []), ...listed],
    }),
  );
}
