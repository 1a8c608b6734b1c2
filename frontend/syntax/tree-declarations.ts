// Syntax of declarations, bodies, representation items and compilation units (RM 3, 6 to 10, 12, 13).

import type { SourceFile } from "../source/source-file.ts";
import type {
  Association,
  Box,
  DefiningName,
  DirectName,
  DiscreteRange,
  Expression,
  Name,
  Node,
  NullLiteral,
  Range,
} from "./tree-expressions.ts";
import type { HandledStatements } from "./tree-statements.ts";
import type {
  ArrayDefinition,
  ComponentDeclaration,
  DiscriminantPart,
  Parameter,
  Profile,
  SubtypeIndication,
  SubtypeOrAccess,
  TypeDefinition,
} from "./tree-types.ts";

/** Whatever can stand in a declarative part, a package, or a task or protected unit. */
export type Declaration =
  | ObjectDeclaration
  | NumberDeclaration
  | ExceptionDeclaration
  | TypeDeclaration
  | SubtypeDeclaration
  | SubprogramDeclaration
  | PackageDeclaration
  | ConcurrentDeclaration
  | EntryDeclaration
  | ComponentDeclaration
  | GenericDeclaration
  | Instantiation
  | Renaming
  | ProperBody
  | EntryBody
  | BodyStub
  | UseClause
  | RepresentationClause
  | Pragma;

export type ProperBody = SubprogramBody | PackageBody | TaskBody | ProtectedBody;
export type Renaming = ObjectRenaming | ExceptionRenaming | SubprogramRenaming | UnitRenaming;

/** `Name'Class => Value`, in an aspect specification. */
export interface Aspect extends Node {
  readonly name: DirectName;
  readonly isClassWide: boolean;
  readonly value: Expression | null;
}

export interface Pragma extends Node {
  readonly kind: "pragma";
  readonly name: DirectName;
  readonly arguments: readonly Association[];
}

interface HasAspects extends Node {
  readonly aspects: readonly Aspect[];
}

/** The name of a program unit. Only a child library unit has a parent: `A.B` in `A.B.C`. */
interface NamedUnit {
  readonly parent: Name | null;
  readonly name: DefiningName;
}

export interface ObjectDeclaration extends HasAspects {
  readonly kind: "object";
  readonly names: readonly DefiningName[];
  readonly isAliased: boolean;
  readonly isConstant: boolean;
  readonly subtype: SubtypeOrAccess | ArrayDefinition;
  readonly initialValue: Expression | null;
}

export interface NumberDeclaration extends Node {
  readonly kind: "number";
  readonly names: readonly DefiningName[];
  readonly value: Expression;
}

export interface ExceptionDeclaration extends HasAspects {
  readonly kind: "exception";
  readonly names: readonly DefiningName[];
}

/** Any type declaration but that of a task or protected type. */
export interface TypeDeclaration extends HasAspects {
  readonly kind: "type";
  readonly name: DefiningName;
  readonly discriminants: DiscriminantPart;
  readonly definition: TypeDefinition;
}

export interface SubtypeDeclaration extends HasAspects {
  readonly kind: "subtype";
  readonly name: DefiningName;
  readonly subtype: SubtypeIndication;
}

export type OverridingIndicator = "overriding" | "not overriding" | null;

/** It is a function's when the profile has a result. */
export interface SubprogramSpecification extends Node, NamedUnit {
  readonly overriding: OverridingIndicator;
  readonly profile: Profile;
}

export interface SubprogramDeclaration extends HasAspects {
  readonly kind: "subprogram";
  readonly specification: SubprogramSpecification;
  /** What follows `is`, if anything: `abstract`, `null`, or the expression of an expression function. */
  readonly form: "plain" | "abstract" | "null" | "expression";
  /** With its parentheses. */
  readonly expression: Expression | null;
}

export interface SubprogramBody extends HasAspects {
  readonly kind: "subprogram-body";
  readonly specification: SubprogramSpecification;
  readonly declarations: readonly Declaration[];
  readonly body: HandledStatements;
}

export interface PackageDeclaration extends HasAspects, NamedUnit {
  readonly kind: "package";
  readonly visible: readonly Declaration[];
  readonly private: readonly Declaration[] | null;
}

export interface PackageBody extends HasAspects, NamedUnit {
  readonly kind: "package-body";
  readonly declarations: readonly Declaration[];
  readonly body: HandledStatements | null;
}

/** A task or protected type, or a single task or protected object. */
export interface ConcurrentDeclaration extends HasAspects {
  readonly kind: "task" | "protected";
  readonly isType: boolean;
  readonly name: DefiningName;
  readonly discriminants: DiscriminantPart;
  readonly interfaces: readonly Name[];
  readonly visible: readonly Declaration[];
  readonly private: readonly Declaration[] | null;
}

export interface TaskBody extends HasAspects {
  readonly kind: "task-body";
  readonly name: DefiningName;
  readonly declarations: readonly Declaration[];
  readonly body: HandledStatements;
}

export interface ProtectedBody extends HasAspects {
  readonly kind: "protected-body";
  readonly name: DefiningName;
  readonly declarations: readonly Declaration[];
}

export interface EntryDeclaration extends HasAspects {
  readonly kind: "entry";
  readonly overriding: OverridingIndicator;
  readonly name: DefiningName;
  readonly family: DiscreteRange | null;
  readonly profile: Profile;
}

export interface EntryBody extends HasAspects {
  readonly kind: "entry-body";
  readonly name: DefiningName;
  readonly index: { readonly name: DefiningName; readonly range: DiscreteRange } | null;
  readonly profile: Profile;
  readonly barrier: Expression;
  readonly declarations: readonly Declaration[];
  readonly body: HandledStatements;
}

export interface BodyStub extends HasAspects {
  readonly kind: "stub";
  readonly unit: "subprogram" | "package" | "task" | "protected";
  readonly name: DefiningName;
  /** Of a subprogram. */
  readonly specification: SubprogramSpecification | null;
}

export interface ObjectRenaming extends HasAspects {
  readonly kind: "object-renaming";
  readonly name: DefiningName;
  readonly subtype: SubtypeOrAccess | null;
  readonly renamed: Name;
}

export interface ExceptionRenaming extends HasAspects {
  readonly kind: "exception-renaming";
  readonly name: DefiningName;
  readonly renamed: Name;
}

export interface SubprogramRenaming extends HasAspects {
  readonly kind: "subprogram-renaming";
  readonly specification: SubprogramSpecification;
  readonly renamed: Name;
}

export type UnitKind = "package" | "procedure" | "function";

export interface UnitRenaming extends HasAspects, NamedUnit {
  readonly kind: "package-renaming" | "generic-renaming";
  readonly unit: UnitKind;
  readonly renamed: Name;
}

/** The aspects of a generic unit are those of `unit`. */
export interface GenericDeclaration extends Node {
  readonly kind: "generic";
  readonly formals: readonly GenericFormal[];
  readonly unit: PackageDeclaration | SubprogramDeclaration;
}

export type GenericFormal = Parameter | TypeDeclaration | FormalSubprogram | FormalPackage | UseClause | Pragma;

export interface FormalSubprogram extends HasAspects {
  readonly kind: "formal-subprogram";
  readonly specification: SubprogramSpecification;
  readonly isAbstract: boolean;
  readonly defaultName: Name | Box | NullLiteral | null;
}

/** `(<>)` is one association, `others => <>`. */
export interface FormalPackage extends HasAspects {
  readonly kind: "formal-package";
  readonly name: DefiningName;
  readonly generic: Name;
  readonly actuals: readonly Association[];
}

export interface Instantiation extends HasAspects, NamedUnit {
  readonly kind: "instantiation";
  readonly unit: UnitKind;
  readonly overriding: OverridingIndicator;
  readonly generic: Name;
  readonly actuals: readonly Association[];
}

export interface UseClause extends Node {
  readonly kind: "use";
  readonly form: "package" | "type" | "all type";
  readonly names: readonly Name[];
}

export type RepresentationClause = AttributeClause | EnumerationClause | RecordClause;

/** `for Entity'Designator use Value;`. An at clause (RM J.7) is one whose designator is `Address`. */
export interface AttributeClause extends Node {
  readonly kind: "attribute-clause";
  readonly entity: Name;
  readonly designator: DirectName;
  readonly value: Expression;
}

export interface EnumerationClause extends Node {
  readonly kind: "enumeration-clause";
  readonly entity: Name;
  readonly value: Expression;
}

export interface RecordClause extends Node {
  readonly kind: "record-clause";
  readonly entity: Name;
  /** `at mod` (RM J.8). */
  readonly alignment: Expression | null;
  readonly components: readonly ComponentClause[];
}

export interface ComponentClause extends Node {
  readonly component: Name;
  readonly position: Expression;
  readonly bits: Range;
}

export interface WithClause extends Node {
  readonly kind: "with";
  readonly isLimited: boolean;
  readonly isPrivate: boolean;
  readonly names: readonly Name[];
}

export type ContextItem = WithClause | UseClause | Pragma;

export type LibraryItem =
  | SubprogramDeclaration
  | PackageDeclaration
  | GenericDeclaration
  | Instantiation
  | SubprogramRenaming
  | UnitRenaming
  | ProperBody;

export interface CompilationUnit extends Node {
  readonly context: readonly ContextItem[];
  readonly isPrivate: boolean;
  /** The parent of a subunit: `separate (Parent)`. */
  readonly separateFrom: Name | null;
  readonly item: LibraryItem;
  /** Those that follow the unit at once, such as `pragma Inline` after a library subprogram. */
  readonly pragmas: readonly Pragma[];
  /** Whether the parser reported an error within the unit, so that parts of it may be missing. */
  readonly hasSyntaxErrors: boolean;
  /** What the declarations that were reported and left out would have declared. */
  readonly lostNames: readonly string[];
}

export interface Compilation {
  readonly file: SourceFile;
  /** The pragmas before the first unit (RM 10.1.5(8)). */
  readonly configurationPragmas: readonly Pragma[];
  readonly units: readonly CompilationUnit[];
}
