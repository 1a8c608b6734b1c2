// Variables and `out` parameters that are read where no path can have set them. The statements are taken in the order of
// the text, and whatever a loop sets counts as set throughout it, so that a warning is never a guess. A composite
// variable counts as set once any part of it may be.

import { type Reporter, warningRule } from "../../source/diagnostics.ts";
import {
  componentsOf,
  type Declaration,
  discriminantsOf,
  type Expression,
  expressionsOfDeclaration,
  expressionsOfStatement,
  forEachDeclaration,
  forEachExpression,
  forEachStatement,
  fullView,
  hasFlag,
  inheritedAspect,
  inheritsFlag,
  isAccess,
  isScalar,
  isTagged,
  type ObjectEntity,
  type Statement,
  sequencesOf,
  sequencesOfHandled,
  type Type,
} from "../model/index.ts";
import { isFormalDescendant } from "../static/index.ts";
import { sequencesThatEnd } from "./completion.ts";
import { isReachedFromOutside, isSilenced } from "./silence.ts";

const READ_BEFORE_SET = warningRule("W03802", "13.9.1(9)", "`{0}` is read here before it has been given a value");

const NEVER_SET = warningRule("W06802", "6.4.1(15/3)", "the `out` parameter `{0}` is never given a value");

const BOUND_ATTRIBUTES = new Set(["first", "last", "length"]);

/** Whether nothing gives any part of a new object of the type a value. */
function lacksDefault(type: Type): boolean {
  const view = fullView(type);
  if (isFormalDescendant(type) || inheritsFlag(type, "volatile") || inheritsFlag(type, "atomic")) return false;
  if (view.kind === "array")
    return inheritedAspect(type, "default_component_value") === null && lacksDefault(view.component.type);
  if (view.kind !== "record") return isScalar(view) && inheritedAspect(type, "default_value") === null;
  const isPlain = !isTagged(null, type) && discriminantsOf(null, type).length === 0;
  return isPlain && componentsOf(null, type).every((part) => part.default === null && lacksDefault(part.subtype.type));
}

function startsUnset(object: ObjectEntity): boolean {
  const { initial, renames, isAliased, subtype, role } = object;
  if (initial !== null || renames !== null || isAliased || isReachedFromOutside(object) || isSilenced(object))
    return false;
  // Any other parameter may bring the value of its actual.
  if (role === "parameter")
    return object.mode === "out" && isScalar(fullView(subtype.type)) && lacksDefault(subtype.type);
  return isAccess(fullView(subtype.type)) || lacksDefault(subtype.type);
}

/** The variable that a name is a part or a view of. */
function variableOf(name: Expression): ObjectEntity | null {
  if (name.kind === "conversion") return variableOf(name.operand);
  if (name.kind === "selected" || name.kind === "indexed" || name.kind === "slice") return variableOf(name.prefix);
  return name.kind === "object" ? name.entity : null;
}

/** The variable whose value the expression needs: an access value is null at first, which only a dereference minds. */
function variableReadBy(expression: Expression): ObjectEntity | null {
  if (expression.kind === "dereference") return variableOf(expression.pointer);
  return expression.kind !== "conversion" && isScalar(fullView(expression.subtype.type))
    ? variableOf(expression)
    : null;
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
      this.#forgetIterated(statement);
      if (statement.kind === "block") this.#forgetDeclarations(statement.declarations);
    });
  }

  /** A loop may set the components of an array through its parameter. */
  #forgetIterated(statement: Statement): void {
    if (statement.kind === "loop" && statement.iteration?.kind === "array") this.#forget(statement.iteration.array);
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
    if (expression.kind === "attribute" && !expression.name.endsWith("image") && !BOUND_ATTRIBUTES.has(expression.name))
      this.#forgetAll(expression);
    if (expression.kind !== "call") return;
    const { target } = expression;
    for (const [at, argument] of expression.arguments.entries()) {
      // Foreign code may fill in a composite that is passed by reference, whatever the mode says.
      const mayBeFilled =
        target.kind === "indirect" ||
        (hasFlag(target.subprogram, "import") && !isScalar(fullView(argument.subtype.type)));
      if (mayBeFilled || target.subprogram.profile.parameters[at]?.mode !== "in") this.#forget(argument);
    }
  }

  #read(root: Expression): void {
    forEachExpression(root, (expression) => {
      this.#forgetWritten(expression);
      const variable = variableReadBy(expression);
      if (variable !== null && this.#unset.delete(variable))
        this.#warn(READ_BEFORE_SET, expression.span, { args: [variable.spelling] });
    });
  }

  /** Starts to follow the variable, if it has no value. Says whether that is so. */
  track(variable: ObjectEntity): boolean {
    if (startsUnset(variable)) this.#unset.add(variable);
    return this.isUnset(variable);
  }

  isUnset(variable: ObjectEntity): boolean {
    return this.#unset.has(variable);
  }

  declare(declarations: readonly Declaration[]): void {
    for (const declaration of declarations) {
      const object =
        declaration.kind === "object" && !declaration.object.aspects.has("address") ? declaration.object : null;
      if (object?.initial) this.#read(object.initial);
      else if (object === null || !this.track(object)) this.#forgetDeclarations([declaration]);
    }
  }

  execute(sequences: readonly (readonly Statement[])[]): void {
    for (const statement of sequences.flat()) {
      if (statement.kind === "label") this.#unset.clear();
      if (statement.kind === "loop" && this.#unset.size > 0) this.#forgetStatements([statement.statements], true);
      this.#forgetIterated(statement);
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
  const isWritten =
    declaration.kind === "subprogram-body" && declaration.statements.statements.some(({ kind }) => kind !== "null");
  const results = isWritten
    ? declaration.subprogram.profile.parameters.filter((parameter) => flow.track(parameter))
    : [];
  flow.declare(declaration.declarations);
  flow.execute(sequencesOfHandled(declaration.statements));
  if (!isWritten || sequencesThatEnd(declaration).length === 0) return;
  for (const result of results.filter((parameter) => flow.isUnset(parameter))) {
    warn(NEVER_SET, result.span, { args: [result.spelling] });
  }
}
