// Aspects (RM 13.1). A pragma, an attribute definition clause and an aspect specification all end as one of these.

import type { Span } from "../../source/source-file.ts";
import type { ComponentEntity, Entity } from "./entities.ts";
import type { Callee, Expression } from "./expressions.ts";
import type { Subtype } from "./subtypes.ts";
import type { Type } from "./types.ts";
import { parentOf } from "./views.ts";

/** The Assertion_Policy in force. With "default" the build's options decide. */
export type Policy = "check" | "ignore" | "default";

export interface ComponentClause {
  readonly component: ComponentEntity;
  readonly span: Span;
  readonly position: Expression;
  readonly firstBit: Expression;
  readonly lastBit: Expression;
}

/** Pre, Post, Type_Invariant, a predicate, Contract_Cases. The current instance is a "current-instance" expression. */
export interface Assertion {
  readonly condition: Expression;
  readonly message: Expression | null;
  readonly policy: Policy;
  /** One case of Contract_Cases: `(if Guard'Old then Consequence)`. */
  readonly isCase?: true;
}

export type Aspect = { readonly span: Span } & (
  | { readonly kind: "flag"; readonly value: boolean } // Pack, Volatile, Import, Inline...
  | { readonly kind: "expression"; readonly value: Expression } // Size, Address, Small, Priority, External_Name...
  | { readonly kind: "identifier"; readonly value: string } // Convention
  | { readonly kind: "entities"; readonly value: readonly Entity[] } // Constant_Indexing, Implicit_Dereference...
  | { readonly kind: "callee"; readonly value: Callee } // Read, Write, Input, Output
  | { readonly kind: "subtype"; readonly value: Subtype } // Iterator_Element
  | { readonly kind: "assertions"; readonly value: readonly Assertion[] }
  | { readonly kind: "layout"; readonly value: readonly ComponentClause[] } // Named "layout" (RM 13.5.1)
  | { readonly kind: "coding"; readonly value: readonly bigint[] } // Named "coding" (RM 13.4), by position
);

/**
 * Keyed by the aspect's name in lower case: "size", "pre", "pre'class". The aspects of a type declaration are on the
 * Type, except for "static_predicate" and "dynamic_predicate", which are always on a Subtype.
 */
export type Aspects = Map<string, Aspect>;

export interface HasAspects {
  readonly aspects: Aspects;
}

export function hasFlag(owner: HasAspects, name: string): boolean {
  const aspect = owner.aspects.get(name);
  return aspect?.kind === "flag" && aspect.value;
}

export function aspectExpression(owner: HasAspects, name: string): Expression | null {
  const aspect = owner.aspects.get(name);
  return aspect?.kind === "expression" ? aspect.value : null;
}

export function aspectAssertions(owner: HasAspects, name: string): readonly Assertion[] {
  const aspect = owner.aspects.get(name);
  return aspect?.kind === "assertions" ? aspect.value : [];
}

/** The nearest of the type and its ancestors that specifies the aspect (RM 13.1(15)). */
export function typeSpecifying(type: Type, name: string): Type | null {
  for (let at: Type | null = type; at !== null; at = at.specific ?? parentOf(at)?.type ?? null) {
    if (at.aspects.has(name)) return at;
  }
  return null;
}

export function inheritedAspect(type: Type, name: string): Aspect | null {
  return typeSpecifying(type, name)?.aspects.get(name) ?? null;
}

export function inheritsFlag(type: Type, name: string): boolean {
  const owner = typeSpecifying(type, name);
  return owner !== null && hasFlag(owner, name);
}

export function inheritedExpression(type: Type, name: string): Expression | null {
  const owner = typeSpecifying(type, name);
  return owner === null ? null : aspectExpression(owner, name);
}
