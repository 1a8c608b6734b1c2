// Alire crates: finds the dependencies that are already on disk, and generates each crate's configuration.

import { cpSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../errors.ts";
import { displayPath, foldersUnder, isFile, isFolder } from "../files.ts";
import { isTable, readToml, TomlTable } from "../toml.ts";
import { type Crate, writeConfiguration } from "./alire-configuration.ts";

export interface PreparedCrate {
  readonly projectFile: string;
  readonly projectPath: readonly string[];
  readonly externals: Readonly<Record<string, string>>;
}

/** Crates that are compilers, builders or GNAT's run-times, whose jobs are ours. */
const TOOL_CRATE = /^(gnat|gnat_(native|external|arm_elf)|gprbuild|gnatprove|gnatcov|gnatformat)$/;
const HOSTS: Readonly<Record<string, string>> = { darwin: "macos", win32: "windows" };
const HOST = HOSTS[process.platform] ?? "linux";

/** The entries of a table, with each 'case(...)' in it replaced by the alternative for this computer. */
function entriesOf(table: TomlTable): [string, unknown][] {
  return Object.entries(table.values).flatMap(([key, value]) => {
    if (!key.startsWith("case(") || !isTable(value)) return [[key, value]];
    const choice = Object.keys(value).find((it) => it.split("|").includes(HOST)) ?? "...";
    return entriesOf(new TomlTable(value, table.path).table(choice));
  });
}

function readCrate(path: string): Crate {
  const manifest = readToml(displayPath(path));
  const name = manifest.string("name");
  const dependencies = manifest.tables("depends-on").flatMap(entriesOf);
  return {
    name,
    folder: resolve(dirname(path)),
    manifest,
    host: HOST,
    projectFiles: manifest.strings("project-files", [`${name}.gpr`]),
    dependencies: dependencies.map(([dependency]) => dependency).filter((it) => !TOOL_CRATE.test(it)),
  };
}

/** A release may hold several crates, in folders of their own. */
function manifestWithin(folder: string, name: string): string | undefined {
  const manifests = isFolder(folder) ? foldersUnder(folder).map((it) => join(it, "alire.toml")) : [];
  return manifests.find((path) => isFile(path) && readToml(path).string("name", "") === name);
}

function lockedVersion(root: Crate, name: string): string {
  const path = join(root.folder, "alire", "alire.lock");
  const states = isFile(path) ? readToml(path).table("solution").tables("state") : [];
  const state = states.find((it) => it.string("crate", "") === name);
  return state?.table("release").string("version", "") ?? "";
}

/** The release that the lock file names, or else the newest. */
function releaseIn(store: string, name: string, version: string): string | undefined {
  const isRelease = (it: string): boolean => it.startsWith(`${name}_`) && /^\d+\./.test(it.slice(name.length + 1));
  const releases = (isFolder(store) ? readdirSync(store) : [])
    .filter((it) => isRelease(it) && (version === "" || it.startsWith(`${name}_${version}_`)))
    .sort((left, right) => right.localeCompare(left, "en", { numeric: true }));
  return releases.length > 0 ? join(store, releases[0]) : undefined;
}

function findFetched(root: Crate, name: string): string | undefined {
  const cache = join(root.folder, "alire", "cache");
  const pinned = manifestWithin(join(cache, "pins"), name);
  if (pinned !== undefined) return pinned;
  const version = lockedVersion(root, name);
  const own = releaseIn(join(cache, "dependencies"), name, version);
  if (own !== undefined) return manifestWithin(own, name);
  const data = process.env.XDG_DATA_HOME ?? join(homedir(), ".local", "share");
  const shared = releaseIn(join(data, "alire", "releases"), name, version);
  if (shared === undefined) return undefined;
  // The configuration is written into the crate, and Alire's shared store is not ours to change.
  const copy = join(cache, "dependencies", basename(shared));
  cpSync(shared, copy, { recursive: true });
  return manifestWithin(copy, name);
}

/** The root first. A pin of a crate nearer to the root wins. */
function gatherCrates(root: Crate): Map<string, Crate> {
  const crates = new Map([[root.name, root]]);
  const pins = new Map<string, string>();
  for (const { manifest, folder, dependencies } of crates.values()) {
    const pinned = manifest.tables("pins").flatMap((table) => table.keys.map((it) => [it, table.table(it)] as const));
    for (const [name, pin] of pinned) {
      if (pin.has("path") && !pins.has(name)) pins.set(name, resolve(folder, pin.string("path")));
    }
    for (const name of [...dependencies, ...pinned.map(([it]) => it)]) {
      if (crates.has(name) || TOOL_CRATE.test(name)) continue;
      const pin = pins.get(name);
      const path = pin === undefined ? findFetched(root, name) : join(pin, "alire.toml");
      if (path === undefined || !isFile(path)) {
        const advice = pin ? `Its pin leads to ${pin}, which has no alire.toml.` : 'Run "alr update" to fetch it.';
        throw new InputError(`${manifest.path}: the crate ${name} is not on this computer. ${advice}`);
      }
      crates.set(name, readCrate(path));
    }
  }
  return crates;
}

export function prepareCrate(manifestPath: string): PreparedCrate {
  const root = readCrate(manifestPath);
  const crates = gatherCrates(root);
  const all = [...crates.values()];
  for (const crate of all) writeConfiguration(crate, crates, root);
  const externals = all.toReversed().flatMap((crate) => entriesOf(crate.manifest.table("gpr-set-externals")));
  return {
    projectFile: join(root.folder, root.projectFiles[0] ?? `${root.name}.gpr`),
    projectPath: all.flatMap((crate) => crate.projectFiles.map((file) => dirname(join(crate.folder, file)))),
    externals: Object.fromEntries(externals.map(([name, value]) => [name, String(value)])),
  };
}
