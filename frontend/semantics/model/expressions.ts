// The typed tree of names and expressions (RM 4). Every name is resolved; implicit dereferences, calls and conversions
// between types are explicit. Conversions to a target's subtype, and all checks, are left to lowering, which works
// them out from the subtypes: so they are right in an instance too. Nothing is folded: ask `staticValue`.

import type { Rational } from "../../source/rational.ts";
import type { Span } from "../../source/source-file.ts";
import type {
  ComponentEntity,
  Entity,
  ExceptionEntity,
  NumberEntity,
  ObjectEntity,
  SubprogramEntity,
} from "./entities.ts";
import type { Declaration } from "./statements.ts";
import type { Subtype } from "./subtypes.ts";

/** A discrete value is its position number. */
export type ScalarValue = bigint | Rational;

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
  /** The nominal subtype of a name or function call; of any other expression, the base subtype of its type. */
  readonly subtype: Subtype;
}

/** A numeric or enumeration literal. A numeric literal has the type that it is converted to. */
export interface Literal extends Node<"literal"> {
  readonly value: ScalarValue;
}

export interface StringLiteral extends Node<"string"> {
  /** The position numbers of the components. */
  readonly positions: readonly number[];
}

export interface NumberName extends Node<"number"> {
  readonly entity: NumberEntity;
}

export interface ObjectName extends Node<"object"> {
  readonly entity: ObjectEntity;
}

/**
 * RM 8.6(17): in a type's declaration or body, or in a predicate or invariant. A discriminant or a protected component
 * named directly is a component selected from this.
 */
export type CurrentInstance = Node<"current-instance">;

export interface Dereference extends Node<"dereference"> {
  readonly pointer: Expression;
}

export interface IndexedComponent extends Node<"indexed"> {
  readonly prefix: Expression;
  readonly indices: readonly Expression[];
}

export interface Slice extends Node<"slice"> {
  readonly prefix: Expression;
  readonly range: Subtype;
}

export interface SelectedComponent extends Node<"selected"> {
  readonly prefix: Expression;
  readonly component: ComponentEntity;
}

export type UnaryOperator = "plus" | "minus" | "abs" | "not";
export type LogicalOperator = "and" | "or" | "xor" | "and then" | "or else";
export type RelationalOperator = "=" | "/=" | "<" | "<=" | ">" | ">=";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "mod" | "rem" | "**";
export type Operator = UnaryOperator | LogicalOperator | RelationalOperator | ArithmeticOperator | "&";

/**
 * A predefined operator or a short-circuit form. The operands' types say which. A product or quotient of two fixed
 * point values has the type that it is converted to. "=" on a record type means its primitive equality (RM 4.5.2(15)),
 * which matters in an instance, and dispatches if the operands are class-wide.
 */
export interface Operation extends Node<"operation"> {
  readonly operator: Operator;
  readonly operands: readonly Expression[];
  /** For "&": whether each operand is a component and not an array. Otherwise empty. */
  readonly isComponent: readonly boolean[];
}

/** What a call can name. */
export type CallTarget =
  /** Also an internal call of a protected operation, or of the enclosing task's entry; `index` for a family. */
  | { readonly kind: "subprogram"; readonly subprogram: SubprogramEntity; readonly index: Expression | null }
  /** An operation of the task or protected object `target`. */
  | {
      readonly kind: "member";
      readonly subprogram: SubprogramEntity;
      readonly target: Expression;
      readonly index: Expression | null;
    }
  | { readonly kind: "indirect"; readonly pointer: Expression };

/** What a subprogram can rename. `applyCallee` in expressions/ makes the expression that calls one. */
export type Callee =
  | CallTarget
  | { readonly kind: "prefixed"; readonly subprogram: SubprogramEntity; readonly prefix: Expression }
  | {
      readonly kind: "operator";
      readonly operator: Operator;
      readonly operands: readonly Subtype[];
      readonly result: Subtype;
      readonly isComponent: readonly boolean[];
    }
  | { readonly kind: "attribute"; readonly name: string; readonly prefix: Subtype }
  | { readonly kind: "literal"; readonly subtype: Subtype; readonly value: bigint };

/**
 * A function call; or a procedure or entry call, whose subtype is `standard.void`. Whether it dispatches follows from
 * the arguments' types, as `taggedness` in expressions/ works out (RM 3.9.2). A class-wide controlling argument is not
 * wrapped in a conversion.
 */
export interface Call extends Node<"call"> {
  readonly target: CallTarget;
  /** One for each parameter, in their order. A default is the very expression that the parameter has. */
  readonly arguments: readonly Expression[];
}

/** The subtype is the target. An implicit one changes a universal, anonymous access or class-wide type. */
export interface Conversion extends Node<"conversion"> {
  readonly operand: Expression;
  readonly isExplicit: boolean;
  /** In an instance, of one to a formal type: it was not static in the generic unit, so its value is not exact. */
  readonly isRounded?: true;
}

export interface Qualified extends Node<"qualified"> {
  readonly operand: Expression;
}

export interface Parenthesized extends Node<"parenthesized"> {
  readonly operand: Expression;
}

export type Choice =
  | { readonly kind: "value"; readonly span: Span; readonly value: Expression }
  /** A range, or a subtype mark, whose predicates count. */
  | { readonly kind: "subtype"; readonly span: Span; readonly subtype: Subtype }
  | { readonly kind: "others"; readonly span: Span };

export interface Membership extends Node<"membership"> {
  readonly operand: Expression;
  readonly isNegated: boolean;
  readonly choices: readonly Choice[];
}

/** A null value is `<>`. */
export interface ComponentValue {
  readonly component: ComponentEntity;
  readonly value: Expression | null;
}

/** Also an extension aggregate. One association for each needed component: the discriminants first, then in order. */
export interface RecordAggregate extends Node<"record-aggregate"> {
  readonly ancestor: Expression | null;
  readonly ancestorSubtype: Subtype | null;
  readonly associations: readonly ComponentValue[];
}

/** A null value is `<>`. `for I in ... =>` has a parameter. */
export interface ArrayAssociation {
  readonly choices: readonly Choice[];
  readonly parameter: ObjectEntity | null;
  readonly value: Expression | null;
}

/**
 * Before the last dimension the values are subaggregates or string literals, of the same type. `others` is the last of
 * `named`, also after positional values. The applicable index constraint (RM 4.3.3(10)) comes from lowering's context.
 */
export interface ArrayAggregate extends Node<"array-aggregate"> {
  readonly dimension: number;
  readonly positional: readonly Expression[];
  readonly named: readonly ArrayAssociation[];
}

/** Also 'Update. */
export interface DeltaAggregate extends Node<"delta-aggregate"> {
  readonly base: Expression;
  readonly components: readonly ComponentValue[];
  readonly elements: readonly ArrayAssociation[];
}

/** `allocated` is the subtype indication, or the subtype mark of the qualified expression `initial`. */
export interface Allocator extends Node<"allocator"> {
  readonly allocated: Subtype;
  readonly initial: Expression | null;
  readonly subpool: Expression | null;
}

/** `elsif` nests, and a missing `else` is True. */
export interface IfExpression extends Node<"if"> {
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface CaseExpression extends Node<"case"> {
  readonly selector: Expression;
  readonly alternatives: readonly { readonly choices: readonly Choice[]; readonly value: Expression }[];
}

/** RM 5.5, 5.5.2. */
export type Iteration = IterationDomain & {
  /** The body is run only for the values that satisfy it. */
  readonly filter: Expression | null;
};

export type IterationDomain =
  | { readonly kind: "range"; readonly parameter: ObjectEntity; readonly isReverse: boolean; readonly range: Subtype }
  | {
      readonly kind: "array";
      readonly parameter: ObjectEntity;
      readonly isReverse: boolean;
      readonly array: Expression;
    }
  /**
   * A user-defined iterator, with its calls resolved. Elaborate `setup` (the container, the iterator, and `cursor`
   * with its first value). While `hasElement`: elaborate `each` (the loop parameter, as a renaming), run the body,
   * and assign `next` to `cursor`.
   */
  | {
      readonly kind: "iterator";
      readonly setup: readonly Declaration[];
      readonly cursor: ObjectEntity;
      readonly hasElement: Expression;
      readonly each: readonly Declaration[];
      readonly next: Expression;
    };

export interface QuantifiedExpression extends Node<"quantified"> {
  readonly quantifier: "all" | "some";
  readonly iteration: Iteration;
  readonly predicate: Expression;
}

/** Ada 2022's reduction expression or container aggregate: an object with an initial value, which the steps change. */
export interface Accumulation extends Node<"accumulation"> {
  readonly object: ObjectEntity;
  readonly initial: Expression;
  readonly steps: readonly AccumulationStep[];
}

/** Once, or for each value of an iteration: a procedure call, or the object's next value. */
export interface AccumulationStep {
  readonly iteration: Iteration | null;
  readonly action: Expression;
}

export interface RaiseExpression extends Node<"raise"> {
  readonly exception: ExceptionEntity;
  readonly message: Expression | null;
}

export interface DeclareExpression extends Node<"declare"> {
  readonly declarations: readonly Declaration[];
  readonly value: Expression;
}

export type AttributePrefix =
  | { readonly kind: "subtype"; readonly subtype: Subtype }
  | { readonly kind: "value"; readonly value: Expression } // Dereferenced already, where the attribute would.
  | { readonly kind: "callee"; readonly callee: Callee } // 'Access, 'Address, 'Count, 'Caller, 'Result
  | { readonly kind: "entity"; readonly entity: Entity }; // An exception, a package, a label

/**
 * An attribute's value, or a call of an attribute subprogram ('Write has the subtype `standard.void`). The name is in
 * lower case. 'Base, 'Class and 'Range never appear; the 'Class in T'Class'Write is part of the prefix.
 */
export interface Attribute extends Node<"attribute"> {
  readonly name: string;
  readonly prefix: AttributePrefix;
  readonly arguments: readonly Expression[];
  /** Of an array attribute, from 0. For 'Loop_Entry, how many loops lie between it and the one that it is about. */
  readonly dimension: number;
}

export type Expression =
  | Literal
  | StringLiteral
  | Node<"null">
  | NumberName
  | ObjectName
  | CurrentInstance
  | Node<"target-name"> // `@`
  | Dereference
  | IndexedComponent
  | Slice
  | SelectedComponent
  | Operation
  | Call
  | Conversion
  | Qualified
  | Parenthesized
  | Membership
  | RecordAggregate
  | ArrayAggregate
  | DeltaAggregate
  | Allocator
  | IfExpression
  | CaseExpression
  | QuantifiedExpression
  | Accumulation
  | RaiseExpression
  | DeclareExpression
  | Attribute
  | Node<"invalid">; // An error has been reported.
