// Scalar variables that are read where no path can have set them. The statements are taken in the order of the text,
// and whatever a loop sets counts as set throughout it, so that a warning is never a guess.

import { type Reporter, warningRule } from "../../source/diagnostics.ts";
import type { Declaration, Expression, ObjectEntity, Statement } from "../model/index.ts";
import {
  expressionsOfDeclaration,
  expressionsOfStatement,
  forEachDeclaration,
  forEachExpression,
  forEachStatement,
  fullView,
  inheritedAspect,
  isScalar,
  sequencesOf,
  sequencesOfHandled,
} from "../model/index.ts";
import { isReachedFromOutside, isSilenced } from "./silence.ts";

const READ_BEFORE_SET = warningRule("W03802", "13.9.1(9)", "`{0}` is read here before it has been given a value");

function startsUnset(object: ObjectEntity): boolean {
  const { initial, renames, isAliased, subtype } = object;
  if (initial !== null || renames !== null || isAliased || isReachedFromOutside(object) || isSilenced(object))
    return false;
  return isScalar(fullView(subtype.type)) && inheritedAspect(subtype.type, "default_value") === null;
}

function variableOf(name: Expression): ObjectEntity | null {
  if (name.kind === "conversion") return variableOf(name.operand);
  return name.kind === "object" ? name.entity : null;
}

class Flow {
  readonly #unset = new Set<ObjectEntity>();
  readonly #warn: Reporter;

  constructor(warn: Reporter) {
    this.#warn = warn;
  }

  #forget(name: Expression): void {
    const variable = variableOf(name);
    if (variable !== null) this.#unset.delete(variable);
  }

  /** Gives up on every variable that the expression names. */
  #forgetAll(root: Expression): void {
    forEachExpression(root, (expression) => this.#forget(expression));
  }

  #forgetStatements(sequences: readonly (readonly Statement[])[], onlyTargets: boolean): void {
    forEachStatement(sequences, (statement) => {
      const isPlain = onlyTargets && statement.kind === "assignment";
      if (isPlain) this.#forget(statement.target);
      for (const expression of expressionsOfStatement(statement)) {
        if (onlyTargets) forEachExpression(expression, (part) => this.#forgetWritten(part));
        else this.#forgetAll(expression);
      }
      if (statement.kind === "block") this.#forgetDeclarations(statement.declarations);
    });
  }

  #forgetDeclarations(declarations: readonly Declaration[]): void {
    forEachDeclaration(declarations, (declaration) => {
      for (const expression of expressionsOfDeclaration(declaration)) this.#forgetAll(expression);
      const address = declaration.kind === "object" ? declaration.object.aspects.get("address") : undefined;
      if (address?.kind === "expression") this.#forgetAll(address.value);
      if (declaration.kind === "subprogram") this.#forgetDeclarations(declaration.subprogram.instance?.actuals ?? []);
      if ("statements" in declaration) this.#forgetStatements(sequencesOfHandled(declaration.statements), false);
    });
  }

  /** An actual that may be written, and the prefix or argument of an attribute such as 'Address or 'Read. */
  #forgetWritten(expression: Expression): void {
    if (expression.kind === "attribute" && !expression.name.endsWith("image")) this.#forgetAll(expression);
    if (expression.kind !== "call") return;
    const { target } = expression;
    for (const [at, argument] of expression.arguments.entries()) {
      if (target.kind === "indirect" || target.subprogram.profile.parameters[at]?.mode !== "in") this.#forget(argument);
    }
  }

  #read(root: Expression): void {
    forEachExpression(root, (expression) => {
      this.#forgetWritten(expression);
      if (expression.kind === "object" && this.#unset.delete(expression.entity)) {
        this.#warn(READ_BEFORE_SET, expression.span, { args: [expression.entity.spelling] });
      }
    });
  }

  declare(declarations: readonly Declaration[]): void {
    for (const declaration of declarations) {
      const object =
        declaration.kind === "object" && !declaration.object.aspects.has("address") ? declaration.object : null;
      if (object?.initial) this.#read(object.initial);
      else if (object !== null && startsUnset(object)) this.#unset.add(object);
      else this.#forgetDeclarations([declaration]);
    }
  }

  execute(sequences: readonly (readonly Statement[])[]): void {
    for (const statement of sequences.flat()) {
      if (statement.kind === "label") this.#unset.clear();
      if (statement.kind === "loop" && this.#unset.size > 0) this.#forgetStatements([statement.statements], true);
      if (statement.kind === "block") this.declare(statement.declarations);
      for (const expression of expressionsOfStatement(statement)) {
        if (statement.kind === "assignment" && expression === statement.target) this.#forget(expression);
        this.#read(expression);
      }
      this.execute(sequencesOf(statement));
    }
  }
}

export function warnOfUnsetVariables(declaration: Declaration, warn: Reporter): void {
  if (declaration.kind !== "subprogram-body" && declaration.kind !== "task-body") return;
  const flow = new Flow(warn);
  flow.declare(declaration.declarations);
  flow.execute(sequencesOfHandled(declaration.statements));
}
