// The parts of statements and declarations, for analyses that look at a whole body.

import type { Expression } from "./expressions.ts";
import type { Declaration, HandledStatements, Statement } from "./statements.ts";
import type { Subtype } from "./subtypes.ts";
import { expressionsOfIteration, expressionsOfSubtype, present } from "./traversal.ts";
import type { Structure } from "./types.ts";
import { flattenComponents } from "./views.ts";

/** The expressions that are immediately within a statement. */
export function expressionsOfStatement(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case "assignment":
      return [statement.value, statement.target];
    case "call":
      return [statement.call];
    case "if":
      return statement.branches.map(({ condition }) => condition);
    case "case":
      return [statement.selector];
    case "loop":
      return statement.iteration === null ? present(statement.condition) : expressionsOfIteration(statement.iteration);
    case "exit":
      return present(statement.condition);
    case "return":
    case "delay":
      return present(statement.value);
    case "extended-return":
      return [...expressionsOfSubtype(statement.object.subtype), ...present(statement.object.initial)];
    case "raise":
      return present(statement.message);
    case "abort":
      return statement.tasks;
    case "accept":
      return present(statement.index);
    case "select":
      return present(...statement.alternatives.map(({ guard }) => guard));
    case "assert":
      return present(statement.assertion.condition, statement.assertion.message);
    default:
      return [];
  }
}

export function sequencesOfHandled(handled: HandledStatements | null): (readonly Statement[])[] {
  return handled === null ? [] : [handled.statements, ...handled.handlers.map(({ statements }) => statements)];
}

/** The sequences of statements that are immediately within a statement. */
export function sequencesOf(statement: Statement): (readonly Statement[])[] {
  switch (statement.kind) {
    case "if":
      return [...statement.branches.map(({ statements }) => statements), statement.otherwise];
    case "case":
      return statement.alternatives.map(({ statements }) => statements);
    case "loop":
      return [statement.statements];
    case "block":
    case "extended-return":
    case "accept":
      return sequencesOfHandled(statement.statements);
    case "select":
      return [
        ...statement.alternatives.map(({ statements }) => statements),
        statement.otherwise ?? [],
        statement.abortable ?? [],
      ];
    default:
      return [];
  }
}

/** Visits the statements and all those within them, but not those of the bodies that their blocks declare. */
export function forEachStatement(
  sequences: readonly (readonly Statement[])[],
  visit: (statement: Statement) => void,
): void {
  for (const statement of sequences.flat()) {
    visit(statement);
    forEachStatement(sequencesOf(statement), visit);
  }
}

/** The expressions that elaborating a declaration evaluates, those of declarations within it aside. */
export function expressionsOfDeclaration(declaration: Declaration): Expression[] {
  switch (declaration.kind) {
    case "object": {
      const { subtype, renames, initial } = declaration.object;
      return renames === null ? [...expressionsOfSubtype(subtype), ...present(initial)] : [renames];
    }
    case "subtype":
      return expressionsOfSubtype(declaration.subtype.parent ?? declaration.subtype);
    case "type": {
      const { first, full } = declaration.type;
      const subtypes = new Set([first.parent, full?.parent ?? null, ...indicationsOf(full?.structure ?? null)]);
      return [...subtypes].flatMap((subtype) => (subtype === null ? [] : expressionsOfSubtype(subtype)));
    }
    case "assert":
      return [declaration.assertion.condition];
    default:
      return [];
  }
}

function indicationsOf(structure: Structure | null): Subtype[] {
  switch (structure?.kind) {
    case "array":
      return [structure.component];
    case "access":
      return [structure.designated];
    case "record":
      return flattenComponents(structure.components).map(({ subtype }) => subtype);
    case "task":
    case "protected":
      return [
        ...structure.components.map(({ subtype }) => subtype),
        ...structure.operations.flatMap(({ family }) => family ?? []),
      ];
    default:
      return [];
  }
}

/** The declarations within a declaration, as they were written: a generic unit's, and not an instance's. */
function declarationsWithin(declaration: Declaration): readonly Declaration[] {
  switch (declaration.kind) {
    case "package":
      return declaration.package.instance?.actuals ?? [...declaration.package.visible, ...declaration.package.private];
    case "generic": {
      const { unit } = declaration.generic;
      return unit.kind === "package" ? [...unit.visible, ...unit.private] : [];
    }
    case "generic-body":
      return declaration.generic.unit.body === null ? [] : [declaration.generic.unit.body];
    default:
      return "declarations" in declaration ? declaration.declarations : [];
  }
}

/** Visits the declarations and those within them, also in the blocks of their bodies, unless the visitor returns false. */
export function forEachDeclaration(
  declarations: readonly Declaration[],
  visit: (declaration: Declaration) => unknown,
): void {
  for (const declaration of declarations) {
    if (visit(declaration) === false) continue;
    forEachDeclaration(declarationsWithin(declaration), visit);
    if (!("statements" in declaration)) continue;
    forEachStatement(sequencesOfHandled(declaration.statements), (statement) => {
      if (statement.kind === "block") forEachDeclaration(statement.declarations, visit);
    });
  }
}
