// What every check is given: the place in the text, where to report, and the library.

import type { Reporter } from "../source/diagnostics.ts";
import type { Span } from "../source/source-file.ts";
import type * as syntax from "../syntax/tree.ts";
import type {
  Configuration,
  Declaration,
  Entity,
  LibraryItem,
  LibraryUnit,
  Place,
  Region,
  Type,
} from "./model/index.ts";
import { placeWithin } from "./model/index.ts";

/** The environment (RM 10.1.4). Unit names are expanded names, in any letter case. */
export interface Library {
  /** The first declaration of `name` in a package of the run-time, which is analysed if it has not been yet. */
  predefined(unit: string, name: string): Entity;
  /** Whether there is such a package in the run-time, with a visible declaration of `name`. It is analysed for this. */
  declaresVisibly(unit: string, name: string): boolean;
  /** Whether the source of such a unit can be found. Nothing is analysed. */
  hasUnit(name: string): boolean;
  /** The library unit that is, or holds, the entity. Null within Standard. */
  unitOf(entity: Entity): LibraryUnit | null;
  /** Analyses the body of the unit that holds the entity, if there is one and that has not begun yet. */
  requireBodyOf(entity: Entity): void;
}

/** The compilation unit being checked. A subunit shares the `item` of its parent body. */
export interface UnitState {
  /** The library unit's expanded name, in lower case. */
  readonly name: string;
  readonly isPredefined: boolean;
  readonly item: LibraryItem;
  readonly configuration: Configuration;
  /** Parts of it may be missing, so that nothing should be said of what it lacks. */
  readonly hasSyntaxErrors: boolean;
  /** Makes the library unit visible, as soon as its declaration has begun. */
  declareLibraryUnit(entity: Entity): void;
  /** Checks the subunit of a stub, in the stub's place. `check` is given the context with the subunit's clauses. */
  readonly subunits: SubunitReader;
}

export type SubunitReader = <Result>(
  context: Context,
  name: syntax.DefiningName,
  check: (context: Context, body: syntax.ProperBody) => Result,
) => Result | null;

export type PartKind = "library" | "formal" | "visible" | "private" | "declarative" | "components";

/** A list of declarations that is being checked. "library" holds just the library item and its pragmas. */
export interface Part {
  kind: PartKind;
  readonly outer: Part | null;
  /** What is done at the freezing point of an entity or type, or else at the end of the list (RM 13.1.1(11)). */
  readonly deferred: Map<Entity | Type, (() => void)[]>;
  /** Declared here or in a nested specification, and not frozen yet (RM 13.14). */
  readonly unfrozen: Set<Entity | Type>;
  /** What is to be elaborated before the declaration that is being checked, or else at the end of the list. */
  readonly implicit: Declaration[];
  /** What the last declaration declared, for the pragmas that apply to the declaration before them. */
  latest: readonly Entity[];
}

export interface Context {
  readonly place: Place;
  readonly report: Reporter;
  readonly library: Library;
  readonly unit: UnitState;
  readonly part: Part;
  /** False in a default expression, an aspect or an expression function, where only static expressions freeze. */
  readonly freezes: boolean;
}

export function newPart(kind: PartKind, outer: Part | null): Part {
  return { kind, outer, deferred: new Map(), unfrozen: new Set(), implicit: [], latest: [] };
}

/** Contexts are many and are read everywhere, and a spread would give each copy a hidden class of its own in V8. */
export function contextAt(context: Context, place: Place, part = context.part, freezes = context.freezes): Context {
  return { place, report: context.report, library: context.library, unit: context.unit, part, freezes };
}

/** The context within a region, in the same list of declarations: for profiles, loops, handlers and the like. */
export function within(context: Context, region: Region, seesPrivate = true): Context {
  return contextAt(context, placeWithin(context.place, region, seesPrivate));
}

/** The context within a region that has a list of declarations of its own. */
export function withinPart(context: Context, region: Region, kind: PartKind): Context {
  const place = placeWithin(context.place, region, kind !== "visible");
  return contextAt(context, place, newPart(kind, context.part), true);
}

/** From a private part or a body, the private parts of the enclosing library units are visible (RM 8.2(4)). */
export function seeingPrivateParts(place: Place): Place {
  const outer = place.outer === null ? null : seeingPrivateParts(place.outer);
  return outer === place.outer && place.seesPrivate ? place : { ...place, outer, seesPrivate: true };
}

export function withoutFreezing(context: Context): Context {
  return context.freezes ? contextAt(context, context.place, context.part, false) : context;
}

/** For trying something that may fail without that being an error. */
export function silenced(context: Context): Context {
  return { ...context, report: () => {} };
}

/** The construct that is being checked, for the report of a fault in the compiler. */
export const progress: { span: Span | null } = { span: null };
