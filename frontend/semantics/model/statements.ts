// The typed tree of declarations, bodies and statements: what is elaborated or executed, in order.

import type { Span } from "../../source/source-file.ts";
import type { Aspects, Assertion } from "./aspects.ts";
import type {
  ExceptionEntity,
  GenericEntity,
  LabelEntity,
  ObjectEntity,
  PackageEntity,
  SubprogramEntity,
} from "./entities.ts";
import type { Call, CallTarget, Choice, Expression, Iteration } from "./expressions.ts";
import type { Region } from "./regions.ts";
import type { Subtype } from "./subtypes.ts";
import type { Type } from "./types.ts";

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

/** pragma Assert and its like. */
export interface AssertPragma extends Node<"assert"> {
  readonly assertion: Assertion;
  /** For Compile_Time_Error and Compile_Time_Warning, whose condition is a fault, and whose policy is "ignore". */
  readonly atCompileTime?: "error" | "warning";
}

/** pragma Suppress or Unsuppress, to the end of the enclosing region. The check's name is in lower case. */
export interface SuppressPragma extends Node<"suppress"> {
  readonly check: string;
  readonly isSuppressed: boolean;
}

/** An expression function and a null procedure have one too. An entry body has a barrier. */
export interface SubprogramBody extends Node<"subprogram-body"> {
  readonly subprogram: SubprogramEntity;
  readonly region: Region;
  declarations: readonly Declaration[];
  statements: HandledStatements;
  barrier: Expression | null;
  entryIndex: ObjectEntity | null;
  /** No declaration came before it, so that a call needs no elaboration check (RM 3.11(10)). */
  readonly isOwnDeclaration: boolean;
}

export interface PackageBody extends Node<"package-body"> {
  readonly package: PackageEntity;
  readonly region: Region;
  declarations: readonly Declaration[];
  statements: HandledStatements;
}

export interface TaskBody extends Node<"task-body"> {
  readonly type: Type;
  readonly region: Region;
  declarations: readonly Declaration[];
  statements: HandledStatements;
  readonly aspects: Aspects;
}

export interface ProtectedBody extends Node<"protected-body"> {
  readonly type: Type;
  readonly region: Region;
  declarations: readonly Declaration[];
}

/** A subunit stands in the place of its stub. */
export type Declaration =
  /** Also a renaming; a deferred constant only at its full declaration. `A, B : T` is two, each analysed by itself. */
  | (Node<"object"> & { readonly object: ObjectEntity })
  /**
   * A full type declaration. Its anonymous subtypes are elaborated: the parent, index, component, discriminant and
   * designated subtypes, and `type.first.parent`. An anonymous array, task or protected type has one before its
   * object; an anonymous access type has none.
   */
  | (Node<"type"> & { readonly type: Type })
  /** Where the Storage_Pool or Storage_Size that is specified for an access type is evaluated. */
  | (Node<"pool-aspect"> & { readonly type: Type })
  /** `subtype.parent` is the subtype indication. */
  | (Node<"subtype"> & { readonly subtype: Subtype })
  | (Node<"exception"> & { readonly exception: ExceptionEntity })
  /**
   * A declaration, a renaming (whose callee's expressions are evaluated here; a renaming-as-body is listed a second
   * time, with `isRenaming`), or an instance (`subprogram.instance`).
   */
  | (Node<"subprogram"> & { readonly subprogram: SubprogramEntity; readonly isRenaming: boolean })
  /** A declaration, or an instance, whose actuals are elaborated before it and whose body straight after it. */
  | (Node<"package"> & { readonly package: PackageEntity })
  /** These two do nothing but allow the check of RM 3.11(13). */
  | (Node<"generic"> & { readonly generic: GenericEntity })
  | (Node<"generic-body"> & { readonly generic: GenericEntity })
  | SubprogramBody
  | PackageBody
  | TaskBody
  | ProtectedBody
  | AssertPragma
  | SuppressPragma;

export interface Handler {
  readonly span: Span;
  readonly parameter: ObjectEntity | null;
  readonly exceptions: readonly ExceptionEntity[];
  readonly hasOthers: boolean;
  readonly statements: readonly Statement[];
}

export interface HandledStatements {
  readonly statements: readonly Statement[];
  readonly handlers: readonly Handler[];
}

export interface IfStatement extends Node<"if"> {
  readonly branches: readonly { readonly condition: Expression; readonly statements: readonly Statement[] }[];
  readonly otherwise: readonly Statement[];
}

export interface CaseStatement extends Node<"case"> {
  readonly selector: Expression;
  readonly alternatives: readonly { readonly choices: readonly Choice[]; readonly statements: readonly Statement[] }[];
}

export interface LoopStatement extends Node<"loop"> {
  readonly label: LabelEntity;
  readonly condition: Expression | null;
  readonly iteration: Iteration | null;
  readonly statements: readonly Statement[];
}

export interface BlockStatement extends Node<"block"> {
  readonly region: Region;
  readonly declarations: readonly Declaration[];
  readonly statements: HandledStatements;
}

export interface ExtendedReturn extends Node<"extended-return"> {
  readonly object: ObjectEntity;
  readonly statements: HandledStatements;
}

export interface AcceptStatement extends Node<"accept"> {
  readonly entry: SubprogramEntity;
  readonly index: Expression | null;
  readonly statements: HandledStatements | null;
}

/** Any of the four forms of RM 9.7. An alternative's first statement is its accept, call, delay or terminate. */
export interface SelectStatement extends Node<"select"> {
  readonly alternatives: readonly { readonly guard: Expression | null; readonly statements: readonly Statement[] }[];
  readonly otherwise: readonly Statement[] | null;
  readonly abortable: readonly Statement[] | null;
}

export type Statement =
  | Node<"null">
  /** Stands before the statement that it labels. */
  | (Node<"label"> & { readonly label: LabelEntity })
  | (Node<"assignment"> & { readonly target: Expression; readonly value: Expression })
  /** A "call", or an "attribute" that is a procedure. */
  | (Node<"call"> & { readonly call: Call | Expression })
  | IfStatement
  | CaseStatement
  | LoopStatement
  | BlockStatement
  | (Node<"exit"> & { readonly loop: LabelEntity; readonly condition: Expression | null })
  | (Node<"goto"> & { readonly label: LabelEntity })
  /** Inside an extended return statement it has no value. */
  | (Node<"return"> & { readonly value: Expression | null })
  | ExtendedReturn
  /** With no exception, a re-raise. */
  | (Node<"raise"> & { readonly exception: ExceptionEntity | null; readonly message: Expression | null })
  | (Node<"delay"> & { readonly isUntil: boolean; readonly value: Expression })
  | (Node<"requeue"> & { readonly target: CallTarget; readonly withAbort: boolean })
  | (Node<"abort"> & { readonly tasks: readonly Expression[] })
  | Node<"terminate">
  | AcceptStatement
  | SelectStatement
  | AssertPragma;

export const NO_STATEMENTS: HandledStatements = { statements: [], handlers: [] };
