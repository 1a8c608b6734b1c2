// Syntax of names and expressions (RM 4), which are one union: only resolution can tell them apart.

import type { Identifier } from "../source/identifier.ts";
import type { Span } from "../source/source-file.ts";
import type { Declaration } from "./tree-declarations.ts";
import type { AccessDefinition, SubtypeIndication } from "./tree-types.ts";

export interface Node {
  readonly span: Span;
}

export type Expression =
  | DirectName
  | CharacterLiteral
  | NumericLiteral
  | StringLiteral
  | NullLiteral
  | Selected
  | Dereference
  | Apply
  | Attribute
  | Qualified
  | TargetName
  | Unary
  | Binary
  | ShortCircuit
  | Membership
  | Parenthesized
  | Aggregate
  | Allocator
  | IfExpression
  | CaseExpression
  | QuantifiedExpression
  | DeclareExpression
  | RaiseExpression
  | OpenBound
  | ErrorNode;

/** An expression in a place where the grammar asks for a name or a subtype mark. */
export type Name = Expression;

/**
 * An identifier or an operator symbol. As a selector or an enumeration literal it may also be a character literal.
 * A string in a place that could hold either (a generic actual, a pragma argument, an aspect) stays a
 * `StringLiteral`: see `asName` in names.ts.
 */
export interface DirectName extends Node {
  readonly kind: "identifier";
  readonly name: Identifier;
  readonly spelling: string;
}

export type DefiningName = DirectName;

export interface CharacterLiteral extends Node {
  readonly kind: "character";
  /** With its apostrophes. */
  readonly name: Identifier;
  readonly codePoint: number;
}

/** `integerValueOf` and `realValueOf` in literals.ts give the exact value. */
export interface NumericLiteral extends Node {
  readonly kind: "integer" | "real";
  readonly text: string;
}

export interface StringLiteral extends Node {
  readonly kind: "string";
  /** Without the brackets and the doubling of quotation marks. Iterate over it by code point. */
  readonly value: string;
}

export interface NullLiteral extends Node {
  readonly kind: "null";
}

export interface Selected extends Node {
  readonly kind: "selected";
  readonly prefix: Name;
  readonly selector: DirectName;
}

/** `Prefix.all` */
export interface Dereference extends Node {
  readonly kind: "dereference";
  readonly prefix: Name;
}

/** `Prefix (...)`: a call, an indexed component, a slice or a conversion. */
export interface Apply extends Node {
  readonly kind: "apply";
  readonly prefix: Name;
  readonly associations: readonly Association[];
}

/** `Prefix'Designator`. Arguments, as in `A'Range (2)` or `T'Image (X)`, are an `Apply` around this node. */
export interface Attribute extends Node {
  readonly kind: "attribute";
  readonly prefix: Name;
  readonly designator: DirectName;
}

export interface Qualified extends Node {
  readonly kind: "qualified";
  readonly mark: Name;
  readonly operand: Parenthesized | Aggregate | ErrorNode;
}

/** `@` */
export interface TargetName extends Node {
  readonly kind: "target";
}

export type UnaryOperator = "+" | "-" | "abs" | "not";
export type RelationalOperator = "=" | "/=" | "<" | "<=" | ">" | ">=";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "mod" | "rem" | "**";
export type BinaryOperator = "and" | "or" | "xor" | "&" | RelationalOperator | ArithmeticOperator;

export interface Unary extends Node {
  readonly kind: "unary";
  readonly operator: UnaryOperator;
  /** The operator as a name, such as `"-"`, with the span of its token. */
  readonly symbol: DirectName;
  readonly operand: Expression;
}

export interface Binary extends Node {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  /** The operator as a name, such as `"+"`, with the span of its token. */
  readonly symbol: DirectName;
  readonly left: Expression;
  readonly right: Expression;
}

export interface ShortCircuit extends Node {
  readonly kind: "short-circuit";
  readonly operator: "and then" | "or else";
  readonly left: Expression;
  readonly right: Expression;
}

export interface Membership extends Node {
  readonly kind: "membership";
  readonly operand: Expression;
  readonly isNegated: boolean;
  readonly choices: readonly (Expression | Range)[];
}

/** Also the parentheses of a conditional, quantified or declare expression, unless it is a sole argument. */
export interface Parenthesized extends Node {
  readonly kind: "parenthesized";
  readonly operand: Expression;
}

/** `(null record)` and `[]` have no associations. */
export interface Aggregate extends Node {
  readonly kind: "aggregate";
  /** What precedes `with`: the ancestor part, or the base of a delta aggregate. */
  readonly ancestor: Expression | null;
  readonly isDelta: boolean;
  readonly isBracketed: boolean;
  readonly associations: readonly Association[];
}

/** An element of a parenthesized list: aggregate, actual part, constraint, generic actual part, pragma arguments. */
export interface Association extends Node {
  readonly kind: "association";
  /** Empty when positional. For `for I in 1 .. 3 | 7 =>`, the choices after `in`. */
  readonly choices: readonly Choice[];
  /** The `for I in ...` or `for E of ...` of an iterated component association. */
  readonly iterator: IterationScheme | null;
  readonly value: DiscreteRange | Box;
}

export type Choice = DiscreteRange | Others;

/** A subtype mark alone, and a range attribute, are expressions. A subtype indication here has a constraint. */
export type DiscreteRange = Expression | Range | SubtypeIndication;

export interface Range extends Node {
  readonly kind: "range";
  readonly low: Expression;
  readonly high: Expression;
}

/** The `<>` of a fixed lower bound, `Low .. <>`, which only an index can have. */
export interface OpenBound extends Node {
  readonly kind: "open-bound";
}

export interface Others extends Node {
  readonly kind: "others";
}

export interface Box extends Node {
  readonly kind: "box";
}

export interface Allocator extends Node {
  readonly kind: "allocator";
  readonly subpool: Name | null;
  readonly subject: SubtypeIndication | Qualified;
}

export interface IfExpression extends Node {
  readonly kind: "if-expression";
  readonly branches: readonly { readonly condition: Expression; readonly value: Expression }[];
  readonly otherwise: Expression | null;
}

export interface CaseExpression extends Node {
  readonly kind: "case-expression";
  readonly selector: Expression;
  readonly alternatives: readonly CaseExpressionAlternative[];
}

export interface CaseExpressionAlternative extends Node {
  readonly choices: readonly Choice[];
  readonly value: Expression;
}

export interface QuantifiedExpression extends Node {
  readonly kind: "quantified";
  readonly quantifier: "all" | "some";
  readonly iterator: IterationScheme;
  readonly predicate: Expression;
}

/** `I in reverse Domain` (a discrete range or an iterator), or `E : Subtype of reverse Domain`. */
export interface IterationScheme extends Node {
  readonly kind: "for-in" | "for-of";
  readonly name: DefiningName;
  readonly subtype: SubtypeIndication | AccessDefinition | null;
  readonly isReverse: boolean;
  readonly domain: DiscreteRange;
  /** Ada 2022's `when Condition`. */
  readonly filter: Expression | null;
}

export interface DeclareExpression extends Node {
  readonly kind: "declare-expression";
  readonly declarations: readonly Declaration[];
  readonly value: Expression;
}

export interface RaiseExpression extends Node {
  readonly kind: "raise-expression";
  readonly exception: Name;
  readonly message: Expression | null;
}

/** Text that could not be parsed. It has been reported: say no more about it. */
export interface ErrorNode extends Node {
  readonly kind: "error";
}
