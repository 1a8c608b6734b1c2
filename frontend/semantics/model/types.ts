// Types (RM 3.2). A type has one identity, and up to three declarations; views.ts says which of them a place sees.

import type { Identifier } from "../../source/identifier.ts";
import type { Span } from "../../source/source-file.ts";
import type { Aspects } from "./aspects.ts";
import type { ComponentEntity, SubprogramEntity } from "./entities.ts";
import type { Choice, Expression } from "./expressions.ts";
import type { Profile } from "./profiles.ts";
import type { Region } from "./regions.ts";
import type { ProtectedBody, TaskBody } from "./statements.ts";
import type { Subtype } from "./subtypes.ts";

export interface Type {
  /** For messages. An anonymous type has a description. */
  readonly spelling: string;
  span: Span;
  /** Where it is declared. */
  region: Region;
  incomplete: TypeDeclaration | null;
  /** A private type or a private extension. */
  partial: TypeDeclaration | null;
  /** A formal type has only this one, even if its structure is "partial". */
  full: TypeDeclaration | null;
  /** The package region from whose private part or body on the full declaration is visible; null if everywhere. */
  fullIsPrivateTo: Region | null;
  isFormal: boolean;
  /** The first subtype, which the partial and full views share. */
  first: Subtype;
  /** T'Base: no constraint, predicate or null exclusion. */
  base: Subtype;
  /** T'Class, for a type with a tagged view. */
  classWide: Type | null;
  /** T, if this is T'Class. A class-wide type has no declarations of its own. */
  specific: Type | null;
  /** The user-defined primitive subprograms, inherited ones and overridden ones too, in order of declaration. */
  readonly primitives: SubprogramEntity[];
  readonly aspects: Aspects;
  /** Of a task or protected type. Ask the Program, which analyses or copies it on demand. */
  body: TaskBody | ProtectedBody | null;
}

/** What one declaration says of a type. */
export interface TypeDeclaration {
  readonly span: Span;
  /** Null for a derived type that is not an extension: it has its parent's, also once the parent is an actual. */
  structure: Structure | null;
  /** The parent subtype with its constraint; of a private extension or formal derived type, the ancestor subtype. */
  parent: Subtype | null;
  progenitors: readonly Type[];
  /** Its own known discriminant part. The partial and full declarations share the entities. */
  discriminants: readonly ComponentEntity[] | null;
  hasUnknownDiscriminants: boolean;
  /** These four are what the text says (an extension is tagged), and not what follows from the components. */
  isTagged: boolean;
  isLimited: boolean;
  isAbstract: boolean;
  isSynchronized: boolean;
}

export interface EnumerationLiteral {
  readonly name: Identifier;
  readonly spelling: string;
}

export interface EnumerationStructure {
  readonly kind: "enumeration";
  /** Empty for Standard's character types, whose literals are their code points. */
  readonly literals: readonly EnumerationLiteral[];
  readonly count: number;
  readonly isStandardCharacter: boolean;
  readonly isCharacter: boolean;
  readonly isBoolean: boolean;
}

/** The base range is that of `bits` bits in two's complement: 8, 16, 32 or 64. */
export interface IntegerStructure {
  readonly kind: "integer";
  readonly bits: number;
}

export interface ModularStructure {
  readonly kind: "modular";
  readonly modulus: bigint;
}

export interface FloatStructure {
  readonly kind: "float";
  readonly digits: number;
  readonly bits: 32 | 64;
}

/** The small and the base range depend on aspects: see `fixedPointOf` in static/. Null only in a formal type. */
export interface FixedStructure {
  readonly kind: "fixed";
  readonly isDecimal: boolean;
  readonly delta: Expression | null;
  readonly digits: Expression | null;
  readonly low: Expression | null;
  readonly high: Expression | null;
}

/** A formal discrete type. It never reaches lowering. */
export interface DiscreteStructure {
  readonly kind: "discrete";
}

export interface AccessStructure {
  readonly kind: "access";
  readonly designated: Subtype;
  readonly mode: "pool" | "all" | "constant";
  /** Where an anonymous access type stands, which decides its accessibility (RM 3.10.2). Null if it is named. */
  readonly anonymous: AnonymousUse | null;
}

export type AnonymousUse = "parameter" | "result" | "discriminant" | "component" | "object" | "renaming";

export interface AccessSubprogramStructure {
  readonly kind: "access-subprogram";
  readonly profile: Profile;
  readonly isProtected: boolean;
  readonly anonymous: AnonymousUse | null;
}

export interface ArrayStructure {
  readonly kind: "array";
  /** In a constrained definition these same subtypes are the first subtype's index constraint. */
  readonly indices: readonly Subtype[];
  readonly component: Subtype;
  readonly hasAliasedComponents: boolean;
}

export interface ComponentList {
  readonly components: readonly ComponentEntity[];
  readonly variantPart: VariantPart | null;
}

export interface VariantPart {
  readonly discriminant: ComponentEntity;
  readonly variants: readonly Variant[];
}

export interface Variant {
  readonly span: Span;
  readonly choices: readonly Choice[];
  readonly components: ComponentList;
}

/** A record type, or what an extension adds to its parent. A derived type shares its parent's component entities. */
export interface RecordStructure {
  readonly kind: "record";
  readonly region: Region;
  components: ComponentList;
}

export interface InterfaceStructure {
  readonly kind: "interface";
  readonly category: "nonlimited" | "limited" | "synchronized" | "task" | "protected";
}

/** The region holds the discriminants, the entries, and a protected type's subprograms and components. */
export interface ConcurrentStructure {
  readonly kind: "task" | "protected";
  readonly region: Region;
  readonly operations: SubprogramEntity[];
  readonly components: ComponentEntity[];
}

/** "universal-fixed" and "universal-access" are RM 3.4.1(6); "error" silences later messages. */
export interface OpaqueStructure {
  readonly kind: "partial" | "incomplete" | "universal-fixed" | "universal-access" | "error";
}

export type Structure =
  | EnumerationStructure
  | IntegerStructure
  | ModularStructure
  | FloatStructure
  | FixedStructure
  | DiscreteStructure
  | AccessStructure
  | AccessSubprogramStructure
  | ArrayStructure
  | RecordStructure
  | InterfaceStructure
  | ConcurrentStructure
  | OpaqueStructure;

export function newTypeDeclaration(span: Span, structure: Structure | null): TypeDeclaration {
  return {
    span,
    structure,
    parent: null,
    progenitors: [],
    discriminants: null,
    hasUnknownDiscriminants: false,
    isTagged: false,
    isLimited: false,
    isAbstract: false,
    isSynchronized: false,
  };
}

/** A type with no declaration yet, and its base and first subtypes. */
export function newType(spelling: string, span: Span, region: Region): Type {
  const pending = null as unknown as Subtype; // A type and its subtypes refer to one another.
  const type: Type = {
    spelling,
    span,
    region,
    incomplete: null,
    partial: null,
    full: null,
    fullIsPrivateTo: null,
    isFormal: false,
    first: pending,
    base: pending,
    classWide: null,
    specific: null,
    primitives: [],
    aspects: new Map(),
    body: null,
  };
  type.base = newSubtype(type, null, `${spelling}'Base`, span);
  type.first = newSubtype(type, type.base, spelling, span);
  return type;
}

export function newSubtype(type: Type, parent: Subtype | null, spelling: string | null, span: Span): Subtype {
  return {
    type,
    parent,
    spelling,
    span,
    constraint: null,
    digits: null,
    delta: null,
    excludesNull: false,
    fixedLowerBounds: null,
    aspects: new Map(),
  };
}

/** T'Class, made when first asked for. Ask only of a type with a tagged view. */
export function classWideOf(type: Type): Type {
  if (type.specific !== null) return type;
  if (type.classWide === null) {
    type.classWide = newType(`${type.spelling}'Class`, type.span, type.region);
    type.classWide.specific = type;
  }
  return type.classWide;
}

/** T for T'Class, and any other type itself. In an instance T may itself be class-wide. */
export function specificOf(type: Type): Type {
  return type.specific === null ? type : specificOf(type.specific);
}
