// Reads TOML files, with messages that name the file and the key.

import { readFileSync } from "node:fs";
import { parse } from "smol-toml";
import { InputError, messageOf, suggestion } from "./errors.ts";

export type TomlValues = Readonly<Record<string, unknown>>;

export function isTable(value: unknown): value is TomlValues {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

export function readToml(path: string): TomlTable {
  try {
    return new TomlTable(parse(readFileSync(path, "utf8")), path);
  } catch (error) {
    throw new InputError(`${path}: ${messageOf(error)}`);
  }
}

export class TomlTable {
  constructor(
    readonly values: TomlValues,
    readonly path: string,
    private readonly prefix = "",
  ) {}

  get keys(): string[] {
    return Object.keys(this.values);
  }

  has(key: string): boolean {
    return Object.hasOwn(this.values, key);
  }

  fail(key: string, problem: string): never {
    throw new InputError(`${this.path}: ${this.prefix}${key} ${problem}`);
  }

  allowOnly(known: readonly string[]): this {
    for (const key of this.keys) if (!known.includes(key)) this.fail(key, `is not a setting.${suggestion(key, known)}`);
    return this;
  }

  private get<T>(key: string, what: string, accepts: (value: unknown) => value is T, fallback?: T): T {
    const value = this.has(key) ? this.values[key] : fallback;
    if (value === undefined) this.fail(key, "is missing");
    if (!accepts(value)) this.fail(key, `must be ${what}`);
    return value;
  }

  string(key: string, fallback?: string): string {
    return this.get(key, "a string", isString, fallback);
  }

  natural(key: string, fallback?: number): number {
    return this.get(key, "a whole number, 0 or more", isNatural, fallback);
  }

  boolean(key: string, fallback?: boolean): boolean {
    return this.get(key, "true or false", (value) => typeof value === "boolean", fallback);
  }

  strings(key: string, fallback: string[] = []): string[] {
    return this.get(key, "a list of strings", listOf(isString), fallback);
  }

  naturals(key: string): number[] {
    return this.get(key, "a list of whole numbers", listOf(isNatural), []);
  }

  /** Empty where the key is absent. */
  table(key: string): TomlTable {
    return new TomlTable(this.get(key, "a table", isTable, {}), this.path, `${this.prefix}${key}.`);
  }

  tables(key: string): TomlTable[] {
    const tables = this.get(key, "a list of tables", listOf(isTable), []);
    return tables.map((values) => new TomlTable(values, this.path, `${this.prefix}${key}.`));
  }
}

function isString(value: unknown): value is string {
  return typeof value === "string";
}

function isNatural(value: unknown): value is number {
  return Number.isSafeInteger(value) && Number(value) >= 0;
}

function listOf<T>(accepts: (value: unknown) => value is T): (value: unknown) => value is T[] {
  return (value): value is T[] => Array.isArray(value) && value.every(accepts);
}
