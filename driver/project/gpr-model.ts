// A GNAT project file once it has been evaluated for one scenario. All names and indices are in lower case.

import { dirname, sep } from "node:path";

export type GprValue = string | readonly string[];

/** Attributes that are lists: these, and any with one of these endings. */
const LIST_ATTRIBUTE = /^(main|languages|roots|interfaces|library_interface)$|(switches|options|files|dirs|path)$/;

/** The top level of a project, or one of its packages. */
export class GprScope {
  readonly variables = new Map<string, GprValue>();
  private readonly attributes = new Map<string, GprValue>();

  copyFrom(other: GprScope): void {
    for (const [name, value] of other.variables) this.variables.set(name, value);
    for (const [name, value] of other.attributes) this.attributes.set(name, value);
  }

  set(attribute: string, index: string | null, value: GprValue): void {
    this.attributes.set(`${attribute}(${index?.toLowerCase() ?? ""})`, value);
  }

  get(attribute: string, index: string | null = null): GprValue | undefined {
    return this.attributes.get(`${attribute}(${index?.toLowerCase() ?? ""})`);
  }

  /** The values of an attribute at all its indices. */
  all(attribute: string): string[] {
    return [...this.attributes].flatMap(([key, value]) => (key.startsWith(`${attribute}(`) ? value : []));
  }

  getOrDefault(attribute: string, index: string | null): GprValue {
    return this.get(attribute, index) ?? (LIST_ATTRIBUTE.test(attribute) ? [] : "");
  }

  list(attribute: string, index: string | null = null): readonly string[] | undefined {
    const value = this.get(attribute, index);
    return typeof value === "string" ? [value] : value;
  }

  string(attribute: string, index: string | null = null): string | undefined {
    return this.list(attribute, index)?.[0];
  }
}

export class GprProject {
  name = "";
  qualifier = "";
  extended: GprProject | null = null;
  readonly imports: GprProject[] = [];
  readonly top = new GprScope();
  readonly packages = new Map<string, GprScope>();
  readonly types = new Map<string, readonly string[]>();
  readonly folder: string;

  constructor(readonly path: string) {
    this.folder = dirname(path);
    this.top.set("project_dir", null, this.folder + sep);
  }

  /** This project, then those that it extends. */
  get lineage(): GprProject[] {
    return [this, ...(this.extended?.lineage ?? [])];
  }

  /** Empty if neither this project nor one that it extends declares the package. */
  packageNamed(name: string): GprScope {
    return this.packages.get(name) ?? this.extended?.packageNamed(name) ?? new GprScope();
  }

  /** For the attributes that an extending project inherits. */
  inherited(attribute: string, index: string | null = null): readonly string[] | undefined {
    return this.top.list(attribute, index) ?? this.extended?.inherited(attribute, index);
  }
}
