// Entities: what declarations declare (RM 3.1). A completion adds to the entity of the first declaration.

import type { Identifier } from "../../source/identifier.ts";
import type { Span } from "../../source/source-file.ts";
import type { Aspects } from "./aspects.ts";
import type { Callee, Expression } from "./expressions.ts";
import type { Profile } from "./profiles.ts";
import type { Region } from "./regions.ts";
import type { Declaration, PackageBody, SubprogramBody } from "./statements.ts";
import type { Subtype } from "./subtypes.ts";
import type { Type } from "./types.ts";

export interface Named {
  readonly name: Identifier;
  readonly spelling: string;
  readonly span: Span;
}

export interface EntityHead extends Named {
  /** Where it is declared. For a library unit, its parent's region. */
  readonly region: Region;
  /** Declared in a private part, or a private library unit. */
  isPrivate: boolean;
  /** Hidden from all visibility, while its own declaration is being read (RM 8.3(16)). */
  isHidden: boolean;
  readonly aspects: Aspects;
}

export type Mode = "in" | "in out" | "out";

export type ObjectRole =
  | "declared" // By an object declaration, a renaming, or a single task or protected declaration.
  | "parameter"
  | "generic-formal"
  | "loop" // A loop parameter; with `of`, a view of the element.
  | "choice" // A handler's occurrence.
  | "return"
  | "entry-index";

export interface ObjectEntity extends EntityHead {
  readonly kind: "object";
  readonly role: ObjectRole;
  /** The nominal subtype. The full declaration of a deferred constant replaces it, and gives `initial`. */
  subtype: Subtype;
  /** "in" for whatever is neither a parameter nor a generic formal. */
  mode: Mode;
  isConstant: boolean;
  isAliased: boolean;
  /** The initial value; the default of a parameter or generic formal. */
  initial: Expression | null;
  renames: Expression | null;
  /** For the parameter of a loop over an array: the array, whose components it denotes (RM 5.5.2(11/3)). */
  iteratesOver: Expression | null;
  /** The visible declaration of a constant gave no value, so it is static only where the private part is seen. */
  isDeferred: boolean;
}

/** A component of a record or protected type, or a discriminant. */
export interface ComponentEntity extends EntityHead {
  readonly kind: "component";
  /** The type that declares it. */
  readonly owner: Type;
  readonly isDiscriminant: boolean;
  /** Its constraint may name discriminants, as components selected from the "current-instance". */
  subtype: Subtype;
  default: Expression | null;
  isAliased: boolean;
}

/** A named number: a static expression of a universal type. */
export interface NumberEntity extends EntityHead {
  readonly kind: "number";
  value: Expression;
}

/** The name of a type's first subtype, or of any other. In an instance, a formal type's name denotes the actual. */
export interface SubtypeEntity extends EntityHead {
  readonly kind: "subtype";
  subtype: Subtype;
}

/** Predefined operators are not entities: the view of a type says which it has. */
export type SubprogramOrigin =
  | { readonly kind: "declared" } // It has a body or is imported, abstract, an entry, or an instance.
  | { readonly kind: "literal"; readonly position: number } // An enumeration literal, inherited ones too.
  | { readonly kind: "renaming"; readonly callee: Callee } // Also a renaming-as-body, and a formal in an instance.
  /** RM 3.4(17). A call converts the operands and runs `implementationOf` the subprogram, for `type`. */
  | { readonly kind: "inherited"; readonly from: SubprogramEntity; readonly type: Type }
  | { readonly kind: "complement"; readonly of: SubprogramEntity } // The "/=" that comes with an "=" (RM 6.6(6)).
  | { readonly kind: "formal"; readonly default: Callee | "box" | "null" | null };

export interface SubprogramEntity extends EntityHead {
  readonly kind: "subprogram";
  readonly form: "procedure" | "function" | "entry";
  profile: Profile;
  origin: SubprogramOrigin;
  isAbstract: boolean;
  /** Declared as a null procedure. Like an expression function, it has a `body` at once. */
  isNull: boolean;
  /** The index subtype of an entry family. */
  family: Subtype | null;
  /** The task or protected type that it is an operation of. */
  unitType: Type | null;
  /** The tagged type that it is a dispatching operation of (RM 3.9.2(1)). */
  controllingType: Type | null;
  /** The ancestors' subprograms whose inherited copies this one overrides. */
  readonly overrides: SubprogramEntity[];
  overriddenBy: SubprogramEntity | null;
  /** Ask the Program, which analyses or copies it on demand. */
  body: SubprogramBody | null;
  instance: Instance | null;
  /** The generic unit, if this is the subprogram inside its declaration. */
  generic: GenericEntity | null;
}

export interface PackageEntity extends EntityHead {
  readonly kind: "package";
  /** A renaming has the renamed package's. */
  contents: Region;
  renames: PackageEntity | null;
  visible: Declaration[];
  private: Declaration[];
  /** Ask the Program, which analyses or copies it on demand. */
  body: PackageBody | null;
  /** Also of a formal package. */
  instance: Instance | null;
  /** The generic unit, if this is the package inside its declaration. */
  generic: GenericEntity | null;
  /** RM 10.1.1(12.1). Its types are those of the package itself. */
  isLimitedView: boolean;
}

/** Inside the unit its name denotes `unit`, the current instance (RM 8.6(18)), which owns the formal part too. */
export interface GenericEntity extends EntityHead {
  readonly kind: "generic";
  formalPart: Region;
  /** Objects, subtypes, subprograms and packages, in order. */
  formals: Entity[];
  unit: PackageEntity | SubprogramEntity;
  renames: GenericEntity | null;
}

export interface Instance {
  readonly generic: GenericEntity;
  readonly span: Span;
  /** Holds an entity for each formal: a constant, an object renaming, a subtype, a subprogram or package renaming. */
  readonly formalPart: Region;
  /** The declarations of those entities, elaborated before the specification. */
  actuals: Declaration[];
  /** From each part of the generic unit to its copy. */
  readonly substitution: Map<object, object>;
  readonly isFormalPackage: boolean;
}

export interface ExceptionEntity extends EntityHead {
  readonly kind: "exception";
  /** The exception itself, never another renaming. */
  renames: ExceptionEntity | null;
}

/** A statement identifier (RM 5.1). A loop or block without one has an entity with an empty name. */
export interface LabelEntity extends EntityHead {
  readonly kind: "label";
  readonly of: "statement" | "loop" | "block";
}

export type Entity =
  | ObjectEntity
  | ComponentEntity
  | NumberEntity
  | SubtypeEntity
  | SubprogramEntity
  | PackageEntity
  | GenericEntity
  | ExceptionEntity
  | LabelEntity;

export function entityHead({ name, spelling, span }: Named, region: Region): EntityHead {
  return { name, spelling, span, region, isPrivate: false, isHidden: false, aspects: new Map() };
}

/** Objects are most of all entities, so the head is written out: a spread within a literal is slow. */
export function newObject(named: Named, region: Region, role: ObjectRole, subtype: Subtype): ObjectEntity {
  return {
    kind: "object",
    name: named.name,
    spelling: named.spelling,
    span: named.span,
    region,
    isPrivate: false,
    isHidden: false,
    aspects: new Map(),
    role,
    subtype,
    mode: "in",
    isConstant: false,
    isAliased: false,
    initial: null,
    renames: null,
    iteratesOver: null,
    isDeferred: false,
  };
}

export function newSubtypeEntity(named: Named, region: Region, subtype: Subtype): SubtypeEntity {
  return { kind: "subtype", ...entityHead(named, region), subtype };
}

export function newSubprogram(
  named: Named,
  region: Region,
  form: SubprogramEntity["form"],
  profile: Profile,
  origin: SubprogramOrigin,
): SubprogramEntity {
  return {
    kind: "subprogram",
    ...entityHead(named, region),
    form,
    profile,
    origin,
    isAbstract: false,
    isNull: false,
    family: null,
    unitType: null,
    controllingType: null,
    overrides: [],
    overriddenBy: null,
    body: null,
    instance: null,
    generic: null,
  };
}

export function newPackage(named: Named, region: Region, contents: Region): PackageEntity {
  return {
    kind: "package",
    ...entityHead(named, region),
    contents,
    renames: null,
    visible: [],
    private: [],
    body: null,
    instance: null,
    generic: null,
    isLimitedView: false,
  };
}

export function newLabel(named: Named, region: Region, of: LabelEntity["of"]): LabelEntity {
  return { kind: "label", ...entityHead(named, region), of };
}

/** The package behind any renamings. */
export function renamedPackage(entity: PackageEntity): PackageEntity {
  return entity.renames === null ? entity : renamedPackage(entity.renames);
}
