// The files that Alire generates for a crate: config/NAME_config.gpr, .ads and .h.

import { basename, join } from "node:path";
import { isFile, readInput, writeOutput } from "../files.ts";
import type { TomlTable } from "../toml.ts";

export interface Crate {
  readonly name: string;
  readonly folder: string;
  readonly manifest: TomlTable;
  readonly host: string;
  readonly projectFiles: readonly string[];
  readonly dependencies: readonly string[];
}

interface Variable {
  readonly name: string;
  readonly type: string;
  readonly value: unknown;
  /** The literals of an enumeration. */
  readonly values?: readonly string[];
}

const PROFILE_SWITCHES = new Map([
  ["release", ["-O3"]],
  ["validation", ["-O3", "-gnata"]],
  ["development", ["-Og"]],
]);

function quoted(value: unknown): string {
  return `"${String(value).replaceAll('"', '""')}"`;
}

function isValid({ type, value, values }: Variable, declaration: TomlTable): boolean {
  if (type === "enum") return values?.includes(String(value)) ?? false;
  if (type === "string" || type === "boolean") return typeof value === type;
  const { first = -Infinity, last = Infinity } = declaration.values;
  const isNumber = type === "integer" ? Number.isInteger(value) : type === "real" && typeof value === "number";
  return isNumber && Number(value) >= Number(first) && Number(value) <= Number(last);
}

/** A value that any crate sets takes the place of the default. */
function declaredVariables(crate: Crate, crates: readonly Crate[]): Variable[] {
  const declarations: TomlTable = crate.manifest.table("configuration").table("variables");
  const settings = crates.map((it) => it.manifest.table("configuration").table("values").table(crate.name));
  return declarations.keys.flatMap((name) => {
    const declaration = declarations.table(name);
    const set = settings.flatMap((it) => Object.entries(it.values));
    const given = set.filter(([key]) => key.toLowerCase() === name.toLowerCase()).map(([, value]) => value);
    if (new Set(given).size > 1) declarations.fail(name, `is given different values: ${given.join(", ")}`);
    const value = given[0] ?? declaration.values.default;
    if (value === undefined) declarations.fail(name, "has no default. Set it under [configuration.values].");
    const type = declaration.string("type").toLowerCase();
    const variable = { name, type, value, values: type === "enum" ? declaration.strings("values") : undefined };
    if (!isValid(variable, declaration)) declarations.fail(name, `cannot be ${JSON.stringify(value)}`);
    const bounds = Object.entries({ First: declaration.values.first, Last: declaration.values.last });
    const named = bounds.filter(([, bound]) => bound !== undefined);
    return [...named.map(([which, bound]) => ({ name: `${name}_${which}`, type, value: bound })), variable];
  });
}

function profileOf(crate: Crate, root: Crate): string {
  const profiles: TomlTable = root.manifest.table("build-profiles");
  const profile = profiles.string(crate.name, profiles.string("*", crate === root ? "development" : "release"));
  if (PROFILE_SWITCHES.has(profile.toLowerCase())) return profile.toLowerCase();
  return profiles.fail(crate.name, "must be release, validation or development");
}

/** The profile's switches, then what the manifest's [build-switches] add to them. */
function switchesOf(crate: Crate, profile: string): string[] {
  const meanings: Readonly<Record<string, string>> = {
    "optimization performance": "-O3",
    "optimization size": "-Os",
    "optimization debug": "-Og",
    "runtime_checks none": "-gnatp",
    "contracts yes": "-gnata",
  };
  const table = crate.manifest.table("build-switches");
  const chosen = new Map(
    ["*", profile]
      .flatMap((key) => Object.entries(table.table(key).values))
      .map(([category, choice]) => [category.toLowerCase(), choice]),
  );
  const added = [...chosen].flatMap(([category, choice]) =>
    Array.isArray(choice) ? choice.map(String) : (meanings[`${category} ${String(choice).toLowerCase()}`] ?? []),
  );
  const usual = PROFILE_SWITCHES.get(profile) ?? [];
  return [...usual.filter((it) => it !== "-gnata" || !chosen.has("contracts")), ...added];
}

function realLiteral(value: unknown): string {
  return String(value).replace(/^(-?\d+)(e|$)/, "$1.0$2");
}

function inAda({ name, type, value, values }: Variable): string[] {
  if (values) return [`type ${name}_Kind is (${values.join(", ")});`, `${name} : constant ${name}_Kind := ${value};`];
  if (type === "string") return [`${name} : constant String := ${quoted(value)};`];
  if (type === "boolean") return [`${name} : constant Boolean := ${value ? "True" : "False"};`];
  return [`${name} : constant := ${type === "real" ? realLiteral(value) : value};`];
}

function inGpr({ name, type, value, values }: Variable): string[] {
  if (!values) return [`${name} := ${quoted(type === "boolean" ? (value ? "True" : "False") : value)};`];
  return [`type ${name}_Kind is (${values.map(quoted).join(", ")});`, `${name} : ${name}_Kind := ${quoted(value)};`];
}

function inC({ name, type, value, values }: Variable): string[] {
  const define = (macro: string, text: unknown): string => `#define ${macro.toUpperCase()} ${text}`;
  if (!values) return [define(name, type === "string" ? JSON.stringify(value) : Number(value))];
  const literals = values.map((literal, index) => define(`${name}_${literal}`, index + 1));
  return [...literals, define(name, values.indexOf(String(value)) + 1)];
}

export function writeConfiguration(crate: Crate, crates: ReadonlyMap<string, Crate>, root: Crate): void {
  const options = crate.manifest.table("configuration");
  if (options.boolean("disabled", false)) return;
  const profile = profileOf(crate, root);
  const facts = {
    Crate_Version: crate.manifest.string("version", "0.0.0"),
    Crate_Name: crate.name,
    Alire_Host_OS: crate.host,
    Alire_Host_Arch: process.arch === "arm64" ? "aarch64" : "x86_64",
    Alire_Host_Distro: "distribution_unknown",
  };
  const variables: Variable[] = [
    ...Object.entries(facts).map(([name, value]) => ({ name, type: "string", value })),
    { name: "Build_Profile", type: "enum", value: profile, values: [...PROFILE_SWITCHES.keys()] },
    ...declaredVariables(crate, [...crates.values()]),
  ];
  const unit = `${crate.name}_config`.replace(/(^|_)[a-z]/g, (start) => start.toUpperCase());
  const write = (kind: string, ending: string, lines: readonly string[]): void => {
    if (!options.boolean(`generate_${kind}`, true)) return;
    const path = join(crate.folder, options.string("output_dir", "config"), `${unit.toLowerCase()}.${ending}`);
    const text = `${lines.join("\n")}\n`;
    if (!isFile(path) || readInput(path).toString() !== text) writeOutput(path, text);
  };
  const enclosed = (heading: string, lines: readonly string[]): string[] => [
    `${heading} ${unit} is`,
    ...lines.map((line) => `   ${line}`),
    `end ${unit};`,
  ];
  const imports = (options.boolean("auto_gpr_with", true) ? crate.dependencies : [])
    .flatMap((name) => crates.get(name) ?? [])
    .filter((dependency) => dependency.manifest.boolean("auto-gpr-with", true))
    .flatMap((dependency) => dependency.projectFiles.map((file) => `with ${quoted(basename(file))};`));
  const switches = `External_As_List ("ADAFLAGS", " ") & (${switchesOf(crate, profile).map(quoted).join(", ")})`;
  const notice = "Generated from alire.toml.";
  write("gpr", "gpr", [
    `--  ${notice}`,
    ...imports,
    ...enclosed("abstract project", [`Ada_Compiler_Switches := ${switches};`, ...variables.flatMap(inGpr)]),
  ]);
  write("ada", "ads", [`--  ${notice}`, ...enclosed("package", ["pragma Pure;", ...variables.flatMap(inAda)])]);
  write("c", "h", [`/* ${notice} */`, "#pragma once", ...variables.flatMap(inC)]);
}
