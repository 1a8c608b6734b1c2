// Finding the text of a compilation unit by its name (RM 10.1.4).

import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { readSourceFile } from "../../source/decoding.ts";
import { type Diagnostic, DiagnosticCollector } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { parseFile } from "../../syntax/index.ts";
import { dottedNameOf, nameOfLibraryItem } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";

export type UnitRole = "declaration" | "body" | "subunit";

export interface ParsedFile {
  readonly compilation: syntax.Compilation;
  /** Reported only if a unit of the file is used. */
  readonly diagnostics: readonly Diagnostic[];
  readonly units: SourceUnit[];
}

export interface SourceUnit {
  /** The expanded name in lower case. */
  readonly name: string;
  readonly role: UnitRole;
  readonly node: syntax.CompilationUnit;
  readonly file: ParsedFile;
}

function roleOf({ item, separateFrom }: syntax.CompilationUnit): UnitRole {
  if (separateFrom !== null) return "subunit";
  return item.kind === "package-body" || item.kind === "subprogram-body" ? "body" : "declaration";
}

export function parseSource(source: SourceFile): ParsedFile {
  const collector = new DiagnosticCollector();
  const compilation = parseFile(source, collector.report);
  const file: ParsedFile = { compilation, diagnostics: collector.diagnostics, units: [] };
  for (const node of compilation.units) {
    const { parent, name } = nameOfLibraryItem(node.item);
    const prefix = node.separateFrom ?? parent;
    const fullName = prefix === null ? name.name : `${dottedNameOf(prefix)}.${name.name}`;
    file.units.push({ name: fullName, role: roleOf(node), node, file });
  }
  return file;
}

/** Whether a declaration is of the kind that the body completes. */
export function isCompletedBy(declaration: SourceUnit, body: SourceUnit): boolean {
  const { item } = declaration.node;
  return `${(item.kind === "generic" ? item.unit : item).kind}-body` === body.node.item.kind;
}

/** The units of some files, where a later one replaces an earlier one of the same name. */
export class UnitIndex {
  readonly #units = new Map<string, SourceUnit>();

  constructor(units: readonly SourceUnit[]) {
    for (const unit of units) this.#add(unit);
  }

  #add(unit: SourceUnit): void {
    const { name, role } = unit;
    const declaration = this.find(name, "declaration");
    const body = this.find(name, "body");
    if (role === "declaration" && body !== null && (declaration !== null || !isCompletedBy(unit, body))) {
      this.#units.delete(`body ${name}`);
    }
    const isSubprogram = role === "body" && unit.node.item.kind === "subprogram-body";
    if (isSubprogram && declaration !== null && !isCompletedBy(declaration, unit))
      this.#units.delete(`declaration ${name}`);
    this.#units.delete(`${role} ${name}`);
    this.#units.set(`${role} ${name}`, unit);
  }

  find(name: string, role: UnitRole): SourceUnit | null {
    return this.#units.get(`${role} ${name}`) ?? null;
  }

  /** In the order of the text. */
  get units(): SourceUnit[] {
    return [...this.#units.values()];
  }
}

const ADA_FILE = /\.(ad[sba]|a)$/i;

function filesIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => !entry.isDirectory());
    return entries.map(({ name }) => join(folder, name)).sort();
  } catch {
    return []; // A folder that is not there has no units, and the unit that is missed gets the message.
  }
}

/** Files that are read only when a unit is looked for in them. */
export class SearchPath {
  readonly #folders: readonly string[];
  readonly #files: readonly string[];
  readonly #texts: ReadonlyMap<string, SourceFile>;
  readonly #parsed = new Map<string, ParsedFile | null>();
  readonly #asBytes: boolean;
  #pathsByName: Map<string, string[]> | null = null;

  constructor(
    folders: readonly string[],
    files: readonly string[],
    texts: readonly SourceFile[] = [],
    asBytes = false,
  ) {
    this.#asBytes = asBytes;
    this.#folders = folders;
    this.#files = [...texts.map(({ path }) => path), ...files];
    this.#texts = new Map(texts.map((text) => [text.path, text]));
  }

  get #paths(): Map<string, string[]> {
    if (this.#pathsByName === null) {
      this.#pathsByName = new Map();
      for (const path of [...this.#files, ...this.#folders.flatMap(filesIn)]) {
        const name = basename(path).toLowerCase();
        this.#pathsByName.set(name, [...(this.#pathsByName.get(name) ?? []), path]);
      }
    }
    return this.#pathsByName;
  }

  #parse(path: string): ParsedFile | null {
    if (!this.#parsed.has(path)) this.#parsed.set(path, this.#read(path));
    return this.#parsed.get(path) ?? null;
  }

  #read(path: string): ParsedFile | null {
    let source = this.#texts.get(path);
    try {
      source ??= readSourceFile(path, this.#asBytes);
    } catch {
      return null; // A dangling link, say.
    }
    return parseSource(source);
  }

  #pathsFor(name: string, role: UnitRole): readonly string[] {
    return this.#paths.get(`${name.replaceAll(".", "-")}.${role === "declaration" ? "ads" : "adb"}`) ?? [];
  }

  #findIn(paths: readonly string[], name: string, role: UnitRole): SourceUnit | null {
    for (const path of paths) {
      const unit = this.#parse(path)?.units.findLast((other) => other.name === name && other.role === role);
      if (unit !== undefined) return unit;
    }
    return null;
  }

  /** Under GNAT's name for its file: `ada-text_io.ads`. */
  findByFileName(name: string, role: UnitRole): SourceUnit | null {
    return this.#findIn(this.#pathsFor(name, role), name, role);
  }

  /** The file that should hold the unit, whose syntax errors explain why the unit was not found. */
  fileNamedFor(name: string, role: UnitRole): ParsedFile | null {
    const [path] = this.#pathsFor(name, role);
    return path === undefined ? null : this.#parse(path);
  }

  hasFileFor(name: string): boolean {
    return this.#pathsFor(name, "declaration").length + this.#pathsFor(name, "body").length > 0;
  }

  /** In any Ada file. */
  findByContents(name: string, role: UnitRole): SourceUnit | null {
    const paths = [...this.#paths.values()].flat().filter((path) => ADA_FILE.test(path) || this.#files.includes(path));
    return this.#findIn(paths, name, role);
  }

  /** The names of the library units that have files under GNAT's names. */
  get unitNames(): string[] {
    const names = [...this.#paths.keys()].filter((name) => name.endsWith(".ads"));
    return names.map((name) => name.slice(0, -4).replaceAll("-", "."));
  }
}
