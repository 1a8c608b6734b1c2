// Finds the tests in a folder of ACATS, and gathers the files of each (user's guide, 4.3).

import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, extname, join, resolve } from "node:path";
import { UsageError } from "../../driver/errors.ts";
import { filesIn, foldersUnder, isFolder, stemOf } from "../../driver/files.ts";
import { installedPath } from "../../driver/installation.ts";
import { decodeSource } from "../../frontend/source/decoding.ts";
import { substituteBrackets, substituteMacros } from "./macros.ts";

export interface AdaFile {
  readonly path: string;
  readonly text: string;
  /** The text in lower case, without comments and string literals. */
  readonly code: string;
}

export interface Test {
  readonly name: string;
  /** Such as "c3", "cxa" or "l". */
  readonly group: string;
  readonly paths: readonly string[];
}

export interface LoadedTest extends Test {
  readonly files: readonly AdaFile[];
  /** The foundations and other support that it needs, each after those that it depends on. */
  readonly support: readonly AdaFile[];
  readonly main: string | null;
  readonly usesTasking: boolean;
  /** The tests that write the external files that this one reads. */
  readonly writers: readonly string[];
}

const TEST_FILE = /^[a-el][0-9a-ex][0-9a-z]{5,6}\.(a|ada|am|au|aw|dep|tst|c|cbl|ftn)$/i;
const ADA_FILE = /\.(a|ada|am|au|aw|dep|tst)$/i;
const COMMENT_OR_LITERAL = /--.*|"[^"\n]*"|'.'/g;
const UNIT_HEADING = /^[ \t]*(?:private\s+)?(?:package|procedure|function)\s+(?:body\s+)?([\w.]+)/gm;
const WITH_CLAUSE = /\bwith\s+([\w.]+(?:\s*,\s*[\w.]+)*)\s*;/g;
const TASKING = /\b(task|protected|delay|select|abort|accept|requeue|entry)\b/;
const NAMED_FILE = /legal_file_name\s*\([^")]*"(\w{7})"/gi;
/** Nearly every test uses these, so each compiler analyses them once. */
const SHARED_FILES = ["version", "report", "repspec", "repbody"];

export function withoutComments(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (match) => (match.startsWith("--") ? "" : '""')).toLowerCase();
}

function readAda(path: string): AdaFile {
  const raw = decodeSource(readFileSync(path));
  const ending = extname(path).toLowerCase();
  const text = ending === ".tst" ? substituteMacros(raw) : ending === ".aw" ? substituteBrackets(raw) : raw;
  return { path, text, code: withoutComments(text) };
}

/** The names in with clauses, and their ancestors. */
function unitsWithed({ code }: AdaFile): string[] {
  const names = [...code.matchAll(WITH_CLAUSE)].flatMap((match) => match[1].split(/\s*,\s*/));
  return names.flatMap((name) => name.split(".").map((_, index, parts) => parts.slice(0, index + 1).join(".")));
}

/** The file of a main subprogram has the ending .am; an older test gives it the test's name, perhaps with an M. */
function mainOf(name: string, files: readonly AdaFile[]): string | null {
  const marked = files.find((file) => /\.am$/i.test(file.path));
  const patterns = [...(marked ? [stemOf(marked.path).toLowerCase()] : []), `${name}\\w?m`, name];
  const code = files.map((file) => file.code).join("\n");
  const found = patterns.map((pattern) => new RegExp(`\\b(?:procedure|function)\\s+(${pattern})\\s`).exec(code)?.[1]);
  return found.find((main) => main !== undefined) ?? null;
}

export class Suite {
  /** Such as "acats-2.6". */
  readonly name: string;
  readonly tests = new Map<string, Test>();
  readonly shared: readonly AdaFile[];
  private readonly supportByUnit = new Map<string, AdaFile[]>();

  constructor(folder: string) {
    const supportFolder = resolve(folder, "support");
    if (!isFolder(supportFolder)) throw new UsageError(`${folder} is not a suite: it has no folder "support"`);
    const supportPaths = filesIn(supportFolder);
    const version = supportPaths.map((path) => /acats(\d)(\d)\.lst$/i.exec(path)).findLast((match) => match);
    this.name = version ? `acats-${version[1]}.${version[2]}` : basename(resolve(folder));

    const theirs = supportPaths.filter((path) => ADA_FILE.test(path));
    const named = (stem: string): string[] => theirs.filter((path) => stemOf(path).toLowerCase() === stem);
    this.shared = SHARED_FILES.flatMap(named).map(readAda);
    const sharedPaths = this.shared.map((file) => file.path);
    const ours = filesIn(installedPath("tests", "conformance", "support"));
    const replaced = ["impdef", "impdefc", "impdefd", "impdefg", "fcndecl"].flatMap(named);
    for (const path of [...theirs, ...ours]) {
      if (!sharedPaths.includes(path) && !replaced.includes(path)) this.addSupport(readAda(path));
    }

    const testFolders = foldersUnder(resolve(folder)).filter((it) => it !== supportFolder && !/[\\/]docs$/.test(it));
    for (const path of testFolders.flatMap(filesIn)) this.addTestFile(path);
  }

  private addSupport(file: AdaFile): void {
    const stem = stemOf(file.path).toLowerCase();
    const names = new Set([...file.code.matchAll(UNIT_HEADING)].map((match) => match[1]));
    // A foundation's units have its name. Any other file holds the one unit that it begins with.
    const ownNames = [...names].filter((name) => name.startsWith(stem.slice(0, 7)));
    for (const name of /^f[0-9a-dx]\w{4}\d/.test(stem) ? ownNames : [...names].slice(0, 1)) {
      this.supportByUnit.set(name, [...(this.supportByUnit.get(name) ?? []), file]);
    }
  }

  private addTestFile(path: string): void {
    if (!TEST_FILE.test(basename(path))) return;
    const name = stemOf(path).slice(0, 7).toLowerCase();
    const group = /^[ade]/.test(name) ? name[0] : name.slice(0, name[1] === "x" ? 3 : name[0] === "l" ? 1 : 2);
    this.tests.set(name, { name, group, paths: [...(this.tests.get(name)?.paths ?? []), path] });
  }

  load(test: Test): LoadedTest {
    const files = test.paths.filter((path) => ADA_FILE.test(path)).map(readAda);
    const support: AdaFile[] = [];
    const seen = new Set<AdaFile>();
    const addNeeds = (file: AdaFile): void => {
      const parents = [...file.code.matchAll(UNIT_HEADING)].map((match) => match[1].split(".")[0]);
      for (const needed of [...unitsWithed(file), ...parents].flatMap((name) => this.supportByUnit.get(name) ?? [])) {
        if (seen.has(needed)) continue;
        seen.add(needed);
        addNeeds(needed);
        support.push(needed);
      }
    };
    for (const file of files) addNeeds(file);
    const mentioned = files.flatMap((file) => [...file.text.matchAll(NAMED_FILE)].map((it) => it[1].toLowerCase()));
    return {
      ...test,
      files,
      support,
      main: mainOf(test.name, files),
      usesTasking: [...files, ...support].some((file) => TASKING.test(file.code)),
      writers: [...new Set(mentioned)].filter((name) => name < test.name && this.tests.has(name)),
    };
  }
}

const DEBIAN_SOURCES = "/usr/src/gcc-12";

function mustRun(program: string, ...commandLine: string[]): void {
  if (spawnSync(program, commandLine, { stdio: "inherit" }).status !== 0) throw new UsageError(`${program} failed`);
}

/** The suite in Debian's gcc-12-source, installed and unpacked into the user's cache on first use. */
export function debianSuiteFolder(): string {
  const folder = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "ada-arm", "acats-gcc-12");
  if (existsSync(folder)) return folder;
  mustRun(process.execPath, installedPath("scripts", "setup.js"), "acats");
  const archive = filesIn(DEBIAN_SOURCES).find((path) => /^gcc-.*\.tar\./.test(basename(path)));
  if (archive === undefined) throw new UsageError(`${DEBIAN_SOURCES} holds no archive of GCC`);
  console.error(`unpacking ${archive} into ${folder}`);
  mkdirSync(dirname(folder), { recursive: true });
  const partial = mkdtempSync(`${folder}-`);
  mustRun("tar", "-xf", archive, "-C", partial, "--strip-components=5", "--wildcards", "*/gcc/testsuite/ada/acats");
  renameSync(partial, folder);
  return folder;
}
