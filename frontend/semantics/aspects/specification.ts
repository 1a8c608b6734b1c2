// One request to give an aspect a value, whether written as an aspect specification, a pragma or a clause.

import type { Span } from "../../source/source-file.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import type { Aspect, Entity, HasAspects, Policy } from "../model/index.ts";
import type { Category } from "./subjects.ts";

export interface Request {
  readonly entity: Entity;
  /** In lower case, without 'Class. */
  readonly name: string;
  readonly spelling: string;
  readonly isClassWide: boolean;
  readonly form: "aspect" | "pragma" | "clause";
  readonly span: Span;
  readonly value: syntax.Expression | null;
  /** Of a pragma that gives a contract. */
  readonly message?: syntax.Expression | null;
}

/** A request that has passed the checks that all aspects share. */
export interface Specification extends Request {
  readonly context: Context;
  readonly holder: HasAspects;
  /** The Assertion_Policy where it was written. */
  readonly policy: Policy;
  readonly isInPrivatePart: boolean;
}

export interface Definition extends Specification {
  readonly value: syntax.Expression;
}

export interface AspectRow {
  readonly on: readonly Category[];
  /** RM 13.1: "type" is a type-related aspect of representation, and "layout" any other of representation. */
  readonly nature: "type" | "layout" | "operational" | "other";
  /** Null after an error, or if it has put the value elsewhere itself. A Boolean aspect has no function. */
  readonly resolve?: (definition: Definition) => Aspect | null;
  /** Further rules, once the aspect has its value. */
  readonly verify?: (specification: Specification, aspect: Aspect) => void;
  /** It has no names in it, or others need it before the entity is frozen. */
  readonly isImmediate?: true;
  /** An attribute definition clause can specify it. */
  readonly isAttribute?: true;
  readonly allowsClass?: true;
  readonly allowsFormal?: true;
  /** It is kept on the subtype, even a first one. */
  readonly isOfSubtype?: true;
  /** Pragmas may give it again and again. */
  readonly isRepeatable?: true;
  /** GNAT's: it may also stand on a body or a renaming. */
  readonly isExtension?: true;
}
