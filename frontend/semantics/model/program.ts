// Library units, and the partition that lowering is given (RM 10.1, 10.2).

import type { Span } from "../../source/source-file.ts";
import type { Entity, PackageEntity, SubprogramEntity } from "./entities.ts";
import type {
  Declaration,
  PackageBody,
  ProtectedBody,
  SubprogramBody,
  SuppressPragma,
  TaskBody,
} from "./statements.ts";
import type { Type } from "./types.ts";

export interface Dependence {
  readonly unit: LibraryUnit;
  readonly span: Span;
  /** "elaborate" and "elaborate-all" come from the pragmas, beside the "with" of the same unit. */
  readonly kind: "with" | "parent" | "elaborate" | "elaborate-all";
}

/** The declaration or the body of a library unit, the body with its subunits. */
export interface LibraryItem {
  readonly dependences: Dependence[];
  /** The units named in limited with clauses, which belong to the partition but order nothing. */
  readonly limitedWiths: string[];
  /** The configuration pragmas Suppress and Unsuppress that apply. */
  readonly suppressions: SuppressPragma[];
  declarations: readonly Declaration[];
}

export interface LibraryUnit {
  /** The expanded name in lower case. */
  readonly name: string;
  /** Pure, Preelaborate and Elaborate_Body are flags among its aspects (on a generic's `unit`). */
  entity: Entity;
  readonly isPredefined: boolean;
  /** A subprogram body that is its own declaration has the one item in both places. */
  readonly declaration: LibraryItem;
  body: LibraryItem | null;
}

/** One step of the environment task's declarative part. */
export interface ElaborationStep {
  readonly unit: LibraryUnit;
  readonly item: LibraryItem;
}

/** What pragmas have said of the whole partition. Names are in lower case. */
export interface Configuration {
  /** A restriction without a value has 0. */
  readonly restrictions: Map<string, { readonly value: bigint; readonly span: Span }>;
  readonly forbiddenUnits: Map<string, Span>;
  /** Such as "profile", "locking_policy", "detect_blocking", "normalize_scalars": the argument, or "". */
  readonly policies: Map<string, string>;
}

/** A legal partition. Bodies of predefined units and of instances are produced when they are first asked for. */
export interface Program {
  readonly main: SubprogramEntity;
  readonly configuration: Configuration;
  /**
   * The items in an order of elaboration. The body of a pure or preelaborated predefined unit is not among them, nor is
   * a unit that only `predefined` loads: their objects must be static data.
   */
  readonly elaboration: readonly ElaborationStep[];
  subprogramBody(subprogram: SubprogramEntity): SubprogramBody | null;
  packageBody(entity: PackageEntity): PackageBody | null;
  typeBody(type: Type): TaskBody | ProtectedBody | null;
  /** A unit of the run-time by its expanded name, in any letter case. It is a fault of ours if there is none. */
  predefinedUnit(name: string): LibraryUnit;
  /** The first declaration of `name`, visible or private, in such a package. */
  predefined(unit: string, name: string): Entity;
  /** What the program exports under that external name; or else what the run-time does. */
  exported(externalName: string): Entity | null;
}
