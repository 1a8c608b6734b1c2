// Whether a program may keep what an access parameter designates beyond the call.
//
// An allocator that is an actual makes an object that ends with the call (RM 3.10.2(14.2)). GNAT leaves it on the heap,
// and code relies on that: AUnit's `Add_Test (Suite, new Test)` keeps its parameter by 'Unchecked_Access.

import { rootOfName } from "../../semantics/expressions/objects.ts";
import {
  type Expression,
  expressionsOfDeclaration,
  expressionsOfStatement,
  forEachDeclaration,
  forEachExpression,
  forEachStatement,
  isAnonymousAccess,
  isTagged,
  rootOf,
  sequencesOfHandled,
  type Type,
} from "../../semantics/model/index.ts";
import { designatedOf, type ProgramContext } from "../core/index.ts";

const UNCHECKED = ["unchecked_access", "unrestricted_access", "address"];

function isAccessParameter(name: Expression): boolean {
  return name.kind === "object" && name.entity.role === "parameter" && isAnonymousAccess(name.subtype.type);
}

/** The type of the parameter's object, if the expression makes a lasting pointer into it. */
function typeKeptBy(expression: Expression): Type | null {
  if (expression.kind === "conversion" && expression.isExplicit && isAccessParameter(expression.operand))
    return designatedOf(expression.operand.subtype.type).type;
  if (expression.kind !== "attribute" || !UNCHECKED.includes(expression.name) || expression.prefix.kind !== "value")
    return null;
  const root = rootOfName(expression.prefix.value);
  return root.kind === "dereference" && isAccessParameter(root.pointer) ? root.subtype.type : null;
}

function keptTypes({ program }: ProgramContext): Type[] {
  const types = new Set<Type>();
  const survey = (expression: Expression): void =>
    forEachExpression(expression, (part) => {
      const type = typeKeptBy(part);
      if (type !== null) types.add(type);
    });
  for (const { item } of program.elaboration.filter(({ unit }) => !unit.isPredefined)) {
    forEachDeclaration(item.declarations, (declaration) => {
      expressionsOfDeclaration(declaration).forEach(survey);
      if (!("statements" in declaration)) return;
      forEachStatement(sequencesOfHandled(declaration.statements), (statement) =>
        expressionsOfStatement(statement).forEach(survey),
      );
    });
  }
  return [...types];
}

/** Generic units are surveyed as they were written, so a formal type stands for any. */
export function mayBeKept(lowering: ProgramContext, designated: Type): boolean {
  const isAlike = (type: Type): boolean =>
    type.isFormal || rootOf(type) === rootOf(designated) || (isTagged(null, type) && isTagged(null, designated));
  return lowering.state(keptTypes).some(isAlike);
}
