// Reads GNAT project files. The language has no loops and no forward references, so a file is evaluated as it is
// parsed. The alternatives of a case construction that are not chosen are parsed with `live` off, and have no effect.

import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { isFile } from "../files.ts";
import { GprProject, GprScope, type GprValue } from "./gpr-model.ts";
import { type GprToken, GprTokens } from "./gpr-tokens.ts";

export interface GprEnvironment {
  /** The values for `external`, by name. */
  readonly externals: Readonly<Record<string, string | undefined>>;
  /** Where imported projects are looked for, after the importing project's folder. */
  readonly projectPath: readonly string[];
}

const QUALIFIERS = ["abstract", "aggregate", "library", "standard", "configuration"];
const DEEPEST_NESTING = 100;
const LONGEST_VALUE = 100_000;
const DEFAULTS: Readonly<Record<string, GprValue>> = {
  object_dir: ".",
  exec_dir: ".",
  source_dirs: ["."],
  languages: ["Ada"],
  target: "arm-eabi",
};

function splitAt(text: string, separator: string): string[] {
  return (separator === "" ? [text] : text.split(separator)).filter((part) => part !== "");
}

function mapValue(value: GprValue, change: (text: string) => string): GprValue {
  return typeof value === "string" ? change(value) : value.map(change);
}

type Builtin = (values: readonly GprValue[], externals: GprEnvironment["externals"]) => GprValue | undefined;

const BUILTINS = new Map<string, Builtin>([
  ["external", ([name, fallback], externals) => externals[String(name)] ?? fallback],
  ["external_as_list", ([name, separator = ""], externals) => splitAt(externals[String(name)] ?? "", `${separator}`)],
  ["split", ([text, separator = ""]) => splitAt(String(text), String(separator))],
  ["lower", ([value]) => mapValue(value, (text) => text.toLowerCase())],
  ["upper", ([value]) => mapValue(value, (text) => text.toUpperCase())],
  ["default", ([value, fallback = ""]) => (value.length > 0 ? value : fallback)],
  ["alternative", ([value, alternative = ""]) => (value.length > 0 ? alternative : value)],
]);

class FileReader {
  private readonly tokens: GprTokens;
  private scope: GprScope;
  private live = true;
  private depth = 0;

  constructor(
    private readonly project: GprProject,
    private readonly loader: GprLoader,
  ) {
    this.tokens = new GprTokens(project.path);
    this.scope = project.top;
  }

  read(): void {
    const { tokens, project } = this;
    while (tokens.at("with") || tokens.at("limited")) this.withClause();
    for (const word of QUALIFIERS) if (tokens.accept(word)) project.qualifier ||= word;
    tokens.expect("project");
    project.name = tokens.name().join(".");
    project.top.set("name", null, project.name);
    if (tokens.accept("extends")) {
      tokens.accept("all");
      project.extended = this.importNow(tokens.take("string"));
    }
    tokens.expect("is");
    this.declarations();
    this.ending(project.name);
    if (tokens.current.kind !== "end") tokens.fail("nothing may follow the end of the project");
    if (project.qualifier === "aggregate") this.importAggregated();
  }

  /** To import an aggregate library is to import all that it gathers. */
  private importAggregated(): void {
    const { project, loader, tokens } = this;
    const folders = (project.top.list("project_path") ?? []).map((folder) => resolve(project.folder, folder));
    loader.addedPath.push(...folders);
    for (const name of project.top.list("project_files") ?? []) {
      const path = resolve(project.folder, name);
      if (!isFile(path)) tokens.fail(`Project_Files names ${name}, which is not a file`);
      loader.limitedImports.push([project, path]);
    }
  }

  private pathOf(name: GprToken): string {
    const folders = [this.project.folder, ...this.loader.environment.projectPath, ...this.loader.addedPath];
    const path = folders.flatMap((it) => [resolve(it, `${name.text}.gpr`), resolve(it, name.text)]).find(isFile);
    return path ?? this.tokens.fail(`there is no project ${name.spelling} here or on GPR_PROJECT_PATH`, name);
  }

  private importNow(name: GprToken): GprProject {
    const imported = this.loader.read(this.pathOf(name));
    return imported ?? this.tokens.fail(`${name.spelling} imports this project in turn: use \`limited with\``, name);
  }

  private withClause(): void {
    const isLimited = this.tokens.accept("limited");
    this.tokens.expect("with");
    for (const name of this.tokens.separatedBy(",", () => this.tokens.take("string"))) {
      if (isLimited) this.loader.limitedImports.push([this.project, this.pathOf(name)]);
      else this.project.imports.push(this.importNow(name));
    }
    this.tokens.expect(";");
  }

  private ending(name: string): void {
    this.tokens.expect("end");
    const start = this.tokens.current;
    if (this.tokens.name().join(".") !== name) this.tokens.fail(`expected \`end ${name}\``, start);
    this.tokens.expect(";");
  }

  private nested<Result>(read: () => Result): Result {
    if (++this.depth > DEEPEST_NESTING) this.tokens.fail("this is nested too deeply");
    const result = read();
    this.depth--;
    return result;
  }

  private declarations(): void {
    const { tokens } = this;
    while (!tokens.at("end") && !tokens.at("when")) {
      if (tokens.accept("null")) tokens.expect(";");
      else if (tokens.accept("type")) this.typeDeclaration();
      else if (tokens.accept("for")) this.attributeDeclaration();
      else if (tokens.accept("package")) this.packageDeclaration();
      else if (tokens.accept("case")) this.nested(() => this.caseConstruction());
      else this.variableDeclaration();
    }
  }

  private typeDeclaration(): void {
    const { tokens } = this;
    const name = tokens.take("word").text;
    tokens.expect("is", "(");
    const values = tokens.separatedBy(",", () => tokens.take("string").text);
    this.project.types.set(name, values);
    tokens.expect(")", ";");
  }

  private variableDeclaration(): void {
    const { tokens } = this;
    const name = tokens.take("word");
    const allowed = tokens.accept(":") ? this.typeReference() : null;
    tokens.expect(":=");
    const value = this.expression();
    tokens.expect(";");
    if (!this.live) {
      if (!this.scope.variables.has(name.text) && this.variable(this.project, name.text) === undefined) {
        this.scope.variables.set(name.text, typeof value === "string" ? "" : []);
      }
      return;
    }
    if (allowed !== null && (typeof value !== "string" || !allowed.includes(value))) {
      tokens.fail(`${name.spelling} cannot be "${value}": its values are ${allowed.join(", ")}`, name);
    }
    this.scope.variables.set(name.text, value);
  }

  private attributeDeclaration(): void {
    const { tokens } = this;
    const name = tokens.take("word").text;
    const index = this.index();
    tokens.expect("use");
    const value = this.expression();
    if (tokens.accept("at")) tokens.take("word");
    tokens.expect(";");
    if (this.live) this.scope.set(name, index, value);
  }

  private index(): string | null {
    const { tokens } = this;
    if (!tokens.accept("(")) return null;
    const index = tokens.accept("others") ? "others" : tokens.take("string").text;
    if (tokens.accept("at")) tokens.take("word");
    tokens.expect(")");
    return index;
  }

  private packageDeclaration(): void {
    const { tokens, project } = this;
    if (this.scope !== project.top) tokens.fail("a package cannot be declared in a package");
    const name = tokens.take("word").text;
    const scope = new GprScope();
    const isRenaming = tokens.accept("renames");
    if (isRenaming || tokens.accept("extends")) {
      const start = tokens.current;
      const [owner, rest] = this.splitProject(tokens.name());
      if (rest.length !== 1) tokens.fail("expected a package of an imported project", start);
      scope.copyFrom(owner.packageNamed(rest[0]));
    }
    project.packages.set(name, scope);
    tokens.expect(isRenaming ? ";" : "is");
    if (isRenaming) return;
    this.scope = scope;
    this.declarations();
    this.scope = project.top;
    this.ending(name);
  }

  private caseConstruction(): void {
    const { tokens, live } = this;
    const selector = this.term();
    tokens.expect("is");
    let chosen = false;
    while (tokens.accept("when")) {
      const choices = tokens.separatedBy("|", () => tokens.accept("others") || tokens.take("string").text === selector);
      tokens.expect("=>");
      this.live = live && !chosen && choices.includes(true);
      chosen ||= this.live;
      this.declarations();
    }
    this.live = live;
    tokens.expect("end", "case", ";");
  }

  private expression(): GprValue {
    let value = this.term();
    while (this.tokens.accept("&")) {
      const start = this.tokens.current;
      const right = this.term();
      if (typeof value !== "string") value = value.concat(right);
      else if (typeof right === "string") value += right;
      else if (this.live && value !== "") this.tokens.fail("a list cannot be appended to a string", start);
      else value = right;
      if (value.length > LONGEST_VALUE) this.tokens.fail("this value is too long", start);
    }
    return value;
  }

  private valuesInParentheses(): GprValue[] {
    const { tokens } = this;
    const values = tokens.at(")") ? [] : this.nested(() => tokens.separatedBy(",", () => this.expression()));
    tokens.expect(")");
    return values;
  }

  private term(): GprValue {
    const { tokens } = this;
    const start = tokens.current;
    if (start.kind === "string") return tokens.take("string").text;
    if (tokens.accept("(")) return this.valuesInParentheses().flat();
    const parts = tokens.name();
    if (tokens.accept("(")) return this.builtinCall(start);
    const [owner, rest] = this.splitProject(parts);
    if (tokens.accept("'")) {
      if (rest.length > 1) tokens.fail(`no imported project is named in ${parts.join(".")}`, start);
      return this.attributeReference(owner, rest[0]);
    }
    const value =
      rest.length === 2
        ? owner.packageNamed(rest[0]).variables.get(rest[1])
        : ((parts.length === 1 ? this.scope.variables.get(parts[0]) : undefined) ??
          this.variable(rest.length === 0 ? this.project : owner, parts[parts.length - 1]));
    return value ?? (this.live ? tokens.fail(`there is no variable ${parts.join(".")}`, start) : "");
  }

  private builtinCall(name: GprToken): GprValue {
    const builtin = BUILTINS.get(name.text) ?? this.tokens.fail(`the function ${name.spelling} is not supported`, name);
    const values = this.valuesInParentheses();
    if (values.length === 0) this.tokens.fail(`${name.spelling} needs an argument`, name);
    const value = builtin(values, this.loader.environment.externals);
    if (value !== undefined || !this.live) return value ?? "";
    return this.tokens.fail(`${values[0]} has no value: give it one with -X ${values[0]}=VALUE`, name);
  }

  private attributeReference(owner: GprProject, packageName: string | undefined): GprValue {
    const name = this.tokens.take("word").text;
    const index = this.index();
    if (packageName !== undefined) return owner.packageNamed(packageName).getOrDefault(name, index);
    const declared = owner.lineage.map((it) => it.top.get(name, index)).find((value) => value !== undefined);
    return declared ?? (Object.hasOwn(DEFAULTS, name) ? DEFAULTS[name] : owner.top.getOrDefault(name, index));
  }

  /** The project that a name begins with, or else this one, and the rest of the name. */
  private splitProject(parts: readonly string[]): [GprProject, readonly string[]] {
    if (parts[0] === "project") return [this.project, parts.slice(1)];
    const visible = [this.project, ...this.project.imports].flatMap((project) => project.lineage);
    for (let length = parts.length; length > 0; length--) {
      const named = visible.find((project) => project.name === parts.slice(0, length).join("."));
      if (named !== undefined) return [named, parts.slice(length)];
    }
    return [this.project, parts];
  }

  /** Those whose variables and types are visible in `owner` by their simple names. */
  private ancestorsOf(owner: GprProject): GprProject[] {
    return [owner, ...owner.imports.filter((it) => owner.name.startsWith(`${it.name}.`))].flatMap((it) => it.lineage);
  }

  private variable(owner: GprProject, name: string): GprValue | undefined {
    const declarer = this.ancestorsOf(owner).find((project) => project.top.variables.has(name));
    return declarer?.top.variables.get(name);
  }

  private typeReference(): readonly string[] {
    const start = this.tokens.current;
    const parts = this.tokens.name();
    const [owner] = this.splitProject(parts.slice(0, -1));
    const name = parts[parts.length - 1];
    const declarer = this.ancestorsOf(owner).find((project) => project.types.has(name));
    return declarer?.types.get(name) ?? this.tokens.fail(`there is no type ${parts.join(".")}`, start);
  }
}

class GprLoader {
  /** The folders that aggregate projects have named in Project_Path. */
  readonly addedPath: string[] = [];
  readonly limitedImports: [GprProject, string][] = [];
  /** Null while the project is being read. */
  private readonly projects = new Map<string, GprProject | null>();

  constructor(readonly environment: GprEnvironment) {}

  /** Null if the project is still being read. */
  read(path: string): GprProject | null {
    const key = realpathSync(path);
    if (!this.projects.has(key)) {
      this.projects.set(key, null);
      const project = new GprProject(resolve(path));
      new FileReader(project, this).read();
      this.projects.set(key, project);
    }
    return this.projects.get(key) ?? null;
  }
}

export function readGpr(path: string, environment: GprEnvironment): GprProject {
  const loader = new GprLoader(environment);
  const root = loader.read(path) as GprProject; // Nothing else is being read.
  for (const [importer, imported] of loader.limitedImports) importer.imports.push(loader.read(imported) as GprProject);
  return root;
}
