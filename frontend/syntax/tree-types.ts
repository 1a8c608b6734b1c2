// Syntax of type definitions, subtype indications and profiles (RM 3, 6.1, 12.5).

import type { Aspect, Pragma, RepresentationClause } from "./tree-declarations.ts";
import type {
  Association,
  Choice,
  DefiningName,
  DirectName,
  DiscreteRange,
  ErrorNode,
  Expression,
  Name,
  Node,
  Range,
} from "./tree-expressions.ts";

export interface SubtypeIndication extends Node {
  readonly kind: "subtype-indication";
  readonly excludesNull: boolean;
  readonly mark: Name;
  readonly constraint: Constraint | null;
}

export type Constraint = RangeConstraint | AccuracyConstraint | CompositeConstraint;

export interface RangeConstraint extends Node {
  readonly kind: "range-constraint";
  /** An expression here is a range attribute. */
  readonly range: Range | Expression;
}

export interface AccuracyConstraint extends Node {
  readonly kind: "digits-constraint" | "delta-constraint";
  readonly accuracy: Expression;
  readonly range: Range | Expression | null;
}

/** An index constraint or a discriminant constraint. */
export interface CompositeConstraint extends Node {
  readonly kind: "composite-constraint";
  readonly associations: readonly Association[];
}

/** The definition of a named access type, or an anonymous one. */
export type AccessDefinition = AccessToObject | AccessToSubprogram;

export interface AccessToObject extends Node {
  readonly kind: "access-object";
  readonly excludesNull: boolean;
  readonly modifier: "all" | "constant" | null;
  readonly designated: SubtypeIndication;
}

export interface AccessToSubprogram extends Node {
  readonly kind: "access-subprogram";
  readonly excludesNull: boolean;
  readonly isProtected: boolean;
  readonly profile: Profile;
}

/** Where the grammar allows only a subtype mark, the parser has refused a constraint. */
export type SubtypeOrAccess = SubtypeIndication | AccessDefinition;

export interface Profile extends Node {
  readonly parameters: readonly Parameter[];
  /** `null` for a procedure or an entry. */
  readonly result: SubtypeOrAccess | null;
}

export type Mode = "in" | "in out" | "out";

/** A parameter specification, a discriminant specification, or a generic formal object. */
export interface Parameter extends Node {
  readonly kind: "parameter";
  readonly names: readonly DefiningName[];
  readonly isAliased: boolean;
  readonly mode: Mode;
  readonly subtype: SubtypeOrAccess;
  readonly defaultValue: Expression | null;
  readonly aspects: readonly Aspect[];
}

/** `(<>)` is "unknown". */
export type DiscriminantPart = readonly Parameter[] | "unknown" | null;

export type TypeDefinition =
  | EnumerationDefinition
  | SignedIntegerDefinition
  | ModularDefinition
  | FloatDefinition
  | FixedDefinition
  | ArrayDefinition
  | RecordDefinition
  | DerivedDefinition
  | InterfaceDefinition
  | AccessDefinition
  | PrivateDefinition
  | IncompleteDefinition
  | FormalScalarDefinition
  | ErrorNode;

export interface EnumerationDefinition extends Node {
  readonly kind: "enumeration";
  readonly literals: readonly DefiningName[];
}

export interface SignedIntegerDefinition extends Node {
  readonly kind: "signed-integer";
  readonly range: Range;
}

export interface ModularDefinition extends Node {
  readonly kind: "modular";
  readonly modulus: Expression;
}

export interface FloatDefinition extends Node {
  readonly kind: "float";
  readonly digits: Expression;
  readonly range: Range | null;
}

/** Decimal when it has `digits`. */
export interface FixedDefinition extends Node {
  readonly kind: "fixed";
  readonly delta: Expression;
  readonly digits: Expression | null;
  readonly range: Range | null;
}

export interface ArrayDefinition extends Node {
  readonly kind: "array";
  readonly isConstrained: boolean;
  /** For an unconstrained array, the subtype marks that precede `range <>`; or all of `Index range 1 .. <>`. */
  readonly indexes: readonly DiscreteRange[];
  readonly hasAliasedComponents: boolean;
  readonly component: SubtypeOrAccess;
}

export interface RecordDefinition extends Node {
  readonly kind: "record";
  readonly isAbstract: boolean;
  readonly isTagged: boolean;
  readonly isLimited: boolean;
  readonly components: ComponentList;
}

/** `null record` and `null;` have no items. */
export interface ComponentList extends Node {
  readonly items: readonly (ComponentDeclaration | Pragma | RepresentationClause)[];
  readonly variantPart: VariantPart | null;
}

export interface ComponentDeclaration extends Node {
  readonly kind: "component";
  readonly names: readonly DefiningName[];
  readonly isAliased: boolean;
  readonly subtype: SubtypeOrAccess;
  readonly defaultValue: Expression | null;
  readonly aspects: readonly Aspect[];
}

export interface VariantPart extends Node {
  readonly discriminant: DirectName;
  readonly variants: readonly Variant[];
}

export interface Variant extends Node {
  readonly choices: readonly Choice[];
  readonly components: ComponentList;
}

/** A derived type, a record extension, a private extension, or a formal derived type. */
export interface DerivedDefinition extends Node {
  readonly kind: "derived";
  readonly isAbstract: boolean;
  readonly isLimited: boolean;
  readonly isSynchronized: boolean;
  readonly parent: SubtypeIndication;
  readonly interfaces: readonly Name[];
  readonly extension: ComponentList | "private" | null;
}

export interface InterfaceDefinition extends Node {
  readonly kind: "interface";
  readonly modifier: "limited" | "task" | "protected" | "synchronized" | null;
  readonly interfaces: readonly Name[];
}

export interface PrivateDefinition extends Node {
  readonly kind: "private";
  readonly isAbstract: boolean;
  readonly isTagged: boolean;
  readonly isLimited: boolean;
}

export interface IncompleteDefinition extends Node {
  readonly kind: "incomplete";
  readonly isTagged: boolean;
}

/** `(<>)`, `range <>` and the like. The parser allows it only in a generic formal part. */
export interface FormalScalarDefinition extends Node {
  readonly kind: "formal-scalar";
  readonly category: "discrete" | "signed-integer" | "modular" | "float" | "ordinary-fixed" | "decimal-fixed";
}
