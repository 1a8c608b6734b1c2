// Syntax of statements (RM 5, 6.5, 9, 11).

import type { Declaration, ObjectDeclaration, Pragma } from "./tree-declarations.ts";
import type {
  Choice,
  DefiningName,
  ErrorNode,
  Expression,
  IterationScheme,
  Name,
  Node,
  Others,
} from "./tree-expressions.ts";
import type { Profile } from "./tree-types.ts";

/** An element of a sequence of statements. A label is one, and precedes the statement that it labels. */
export type Statement =
  | Label
  | NullStatement
  | Assignment
  | CallStatement
  | IfStatement
  | CaseStatement
  | LoopStatement
  | BlockStatement
  | ExitStatement
  | GotoStatement
  | ReturnStatement
  | ExtendedReturn
  | RaiseStatement
  | AcceptStatement
  | RequeueStatement
  | DelayStatement
  | AbortStatement
  | SelectStatement
  | TerminateAlternative
  | Pragma
  | ErrorNode;

export interface HandledStatements extends Node {
  readonly statements: readonly Statement[];
  readonly handlers: readonly ExceptionHandler[];
}

export interface ExceptionHandler extends Node {
  readonly parameter: DefiningName | null;
  readonly choices: readonly (Name | Others)[];
  readonly statements: readonly Statement[];
}

export interface Label extends Node {
  readonly kind: "label";
  readonly name: DefiningName;
}

export interface NullStatement extends Node {
  readonly kind: "null-statement";
}

export interface Assignment extends Node {
  readonly kind: "assignment";
  readonly target: Name;
  readonly value: Expression;
}

/** A procedure or entry call, with its actual parameters; a qualified expression here is a code statement. */
export interface CallStatement extends Node {
  readonly kind: "call";
  readonly call: Name;
}

export interface IfStatement extends Node {
  readonly kind: "if";
  readonly branches: readonly { readonly condition: Expression; readonly statements: readonly Statement[] }[];
  readonly otherwise: readonly Statement[] | null;
}

export interface CaseStatement extends Node {
  readonly kind: "case";
  readonly selector: Expression;
  readonly alternatives: readonly CaseAlternative[];
}

export interface CaseAlternative extends Node {
  readonly choices: readonly Choice[];
  readonly statements: readonly Statement[];
}

export interface WhileScheme extends Node {
  readonly kind: "while";
  readonly condition: Expression;
}

export interface LoopStatement extends Node {
  readonly kind: "loop";
  readonly name: DefiningName | null;
  readonly scheme: WhileScheme | IterationScheme | null;
  readonly statements: readonly Statement[];
}

export interface BlockStatement extends Node {
  readonly kind: "block";
  readonly name: DefiningName | null;
  readonly declarations: readonly Declaration[];
  readonly body: HandledStatements;
}

export interface ExitStatement extends Node {
  readonly kind: "exit";
  readonly loop: Name | null;
  readonly condition: Expression | null;
}

export interface GotoStatement extends Node {
  readonly kind: "goto";
  readonly label: Name;
}

export interface ReturnStatement extends Node {
  readonly kind: "return";
  readonly value: Expression | null;
}

export interface ExtendedReturn extends Node {
  readonly kind: "extended-return";
  /** It has one name, and its subtype is no array definition. */
  readonly object: ObjectDeclaration;
  readonly body: HandledStatements | null;
}

export interface RaiseStatement extends Node {
  readonly kind: "raise";
  readonly exception: Name | null;
  readonly message: Expression | null;
}

export interface AcceptStatement extends Node {
  readonly kind: "accept";
  readonly entry: DefiningName;
  readonly index: Expression | null;
  readonly profile: Profile;
  readonly body: HandledStatements | null;
}

export interface RequeueStatement extends Node {
  readonly kind: "requeue";
  readonly target: Name;
  readonly withAbort: boolean;
}

export interface DelayStatement extends Node {
  readonly kind: "delay";
  readonly isUntil: boolean;
  readonly value: Expression;
}

export interface AbortStatement extends Node {
  readonly kind: "abort";
  readonly tasks: readonly Name[];
}

/** Only ever the first statement of a select alternative. */
export interface TerminateAlternative extends Node {
  readonly kind: "terminate";
}

/** The four forms of RM 9.7. The parser has checked that the alternatives suit the form. */
export interface SelectStatement extends Node {
  readonly kind: "select";
  readonly form: "selective-accept" | "timed-call" | "conditional-call" | "asynchronous";
  readonly alternatives: readonly SelectAlternative[];
  /** The else part, or the abortable part of an asynchronous select. */
  readonly otherwise: readonly Statement[] | null;
}

export interface SelectAlternative extends Node {
  readonly guard: Expression | null;
  readonly first: AcceptStatement | DelayStatement | CallStatement | TerminateAlternative;
  readonly statements: readonly Statement[];
}
