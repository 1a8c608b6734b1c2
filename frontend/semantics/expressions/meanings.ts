// The possible interpretations of a name or an expression (RM 8.6).
//
// Resolution has two passes. `meaningsOf` gathers interpretations bottom-up, once for each node, and reports only
// what is wrong in every context. Then `choose` picks one top-down, and its `build` makes the typed tree.

import type { Span } from "../../source/source-file.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import {
  type Callee,
  type Entity,
  type Expression,
  invalidExpression,
  type Profile,
  type SubprogramEntity,
  type Subtype,
  standard,
  type Type,
} from "../model/index.ts";

/** The context of one complete context (RM 8.6(4)), with what has been found out about its nodes. */
export interface Resolution extends Context {
  readonly meanings: Map<syntax.Expression, readonly Meaning[]>;
  readonly values: Map<syntax.Expression, readonly Value[]>;
  /** The target of the assignment, for `@`. */
  readonly assigned: Expression | null;
}

/** `asVariable` says that the context may update the object, which selects a Variable_Indexing (RM 4.1.6(12)). */
export type Builder = (target: Subtype, asVariable: boolean) => Expression;

/**
 * "preferred" wins an ambiguity (RM 8.6(29)). "dereferenced" is a generalized reference, and a "reference" has one
 * beside it already. A "suggestion" only names a type for a pattern beside it, where the context gives none.
 */
export type Rank = "plain" | "preferred" | "dereferenced" | "reference" | "suggestion";

/** A procedure call is one of these too, of the type of `standard.void`. */
export interface TypedValue {
  readonly kind: "typed";
  readonly type: Type;
  readonly rank: Rank;
  /** What is named or called, for messages. */
  readonly entity: Entity | null;
  readonly build: Builder;
}

/** What takes its type from the context: a literal, an aggregate, an allocator, an operator on such operands. */
export interface Pattern {
  readonly kind: "pattern";
  readonly description: string;
  /** Whether the context must give a single type (RM 8.6(27)), so that none is looked for. */
  readonly needsSingleType: boolean;
  readonly fits: (type: Type) => boolean;
  /** Reports why it does not fit the type, if there is more to say than that. */
  readonly explain: ((type: Type) => boolean) | null;
  readonly build: Builder;
}

export type Value = TypedValue | Pattern;

/** A subprogram or an entry that is not called yet. */
export interface Callable {
  readonly kind: "callable";
  /** Null for the dereference of an access value. */
  readonly entity: SubprogramEntity | null;
  /** Without the first parameter, in a prefixed view. */
  readonly profile: Profile;
  /** The index subtype of an entry family whose index is still to come. */
  readonly family: Subtype | null;
  readonly build: () => Callee;
}

export type Meaning =
  | Value
  | Callable
  | { readonly kind: "subtype"; readonly subtype: Subtype }
  | { readonly kind: "entity"; readonly entity: Entity };

export function beginResolution(context: Context, assigned: Expression | null = null): Resolution {
  const { place, report, library, unit, part, freezes } = context;
  return { place, report, library, unit, part, freezes, meanings: new Map(), values: new Map(), assigned };
}

export function typed(type: Type, build: Builder, entity: Entity | null = null, rank: Rank = "plain"): TypedValue {
  return { kind: "typed", type, rank, entity, build };
}

export function known(expression: Expression, entity: Entity | null = null): TypedValue {
  return typed(expression.subtype.type, () => expression, entity);
}

export function pattern(description: string, fits: Pattern["fits"], build: Builder): Pattern {
  return { kind: "pattern", description, needsSingleType: true, fits, explain: null, build };
}

/** For a pattern that asks the same of its operands, which would otherwise take exponential time. */
export function remembering(fits: Pattern["fits"]): Pattern["fits"] {
  const answers = new Map<Type, boolean>();
  return (type) => {
    const answer = answers.get(type) ?? fits(type);
    answers.set(type, answer);
    return answer;
  };
}

/** The meaning of something for which an error has been reported. */
export function erroneous(span: Span): TypedValue[] {
  return [known(invalidExpression(span))];
}

export function isErroneous(meanings: readonly Meaning[]): boolean {
  return meanings.some((meaning) => meaning.kind === "typed" && meaning.type === standard.error);
}

export function isInvalid(expression: Expression): boolean {
  return expression.subtype.type === standard.error;
}

/** A node that stands for an expression that is resolved already, to be given as an actual parameter. */
export function nodeFor(context: Resolution, value: TypedValue, span: Span): syntax.Expression {
  const node: syntax.Expression = { kind: "error", span };
  context.meanings.set(node, [value]);
  context.values.set(node, [value]);
  return node;
}
