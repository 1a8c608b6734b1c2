// Lists of declarations (RM 3.11).

import type * as syntax from "../../syntax/tree.ts";
import { applyPragma, applyRepresentationClause } from "../aspects/index.ts";
import { type Context, progress, within } from "../checker.ts";
import { declareGeneric, instantiate } from "../generics/index.ts";
import { checkFormalObject, checkInheritedOperations, checkSubprogramLegality } from "../legality/index.ts";
import type { Declaration } from "../model/index.ts";
import { applyUseClause, excuseName } from "../visibility/index.ts";
import { checkBodiesPresent, checkFullDeclarations } from "./completions.ts";
import {
  checkConcurrentBody,
  checkConcurrentDeclaration,
  checkEntryBody,
  checkEntryDeclaration,
  checkProtectedComponent,
} from "./concurrent-types.ts";
import { freezeAll } from "./freezing.ts";
import {
  checkExceptionDeclaration,
  checkExceptionRenaming,
  checkNumberDeclaration,
  checkObjectDeclaration,
  checkObjectRenaming,
} from "./objects.ts";
import { checkPackageBody, checkPackageDeclaration, checkUnitRenaming } from "./packages.ts";
import { checkStub } from "./stubs.ts";
import { checkSubprogramBody, checkSubprogramDeclaration, checkSubprogramRenaming } from "./subprograms.ts";
import { checkSubtypeDeclaration } from "./subtypes.ts";
import { checkTypeDeclaration } from "./types.ts";

function checkGenericDeclaration(context: Context, node: syntax.GenericDeclaration): Declaration[] {
  const generic = declareGeneric(context, node);
  const inner = within(context, generic.formalPart);
  if (generic.unit.kind === "subprogram") checkSubprogramLegality(inner, generic.unit);
  for (const formal of generic.formals) {
    if (formal.kind === "object") checkFormalObject(inner, formal);
  }
  context.part.latest = [generic];
  return [{ kind: "generic", span: node.span, generic }];
}

function checkInstantiation(context: Context, node: syntax.Instantiation): Declaration[] {
  const { span } = node;
  const entity = instantiate(context, node);
  if (entity === null) {
    excuseName(context, node.name.name);
    return [];
  }
  context.part.latest = [entity];
  if (entity.kind === "package") return [{ kind: "package", span, package: entity }];
  return [{ kind: "subprogram", span, subprogram: entity, isRenaming: false }];
}

export function checkDeclaration(context: Context, node: syntax.Declaration): readonly Declaration[] {
  progress.span = node.span;
  switch (node.kind) {
    case "object":
      return checkObjectDeclaration(context, node);
    case "number":
      return checkNumberDeclaration(context, node);
    case "exception":
      return checkExceptionDeclaration(context, node);
    case "type":
      return checkTypeDeclaration(context, node);
    case "subtype":
      return checkSubtypeDeclaration(context, node);
    case "subprogram":
      return checkSubprogramDeclaration(context, node);
    case "package":
      return checkPackageDeclaration(context, node);
    case "task":
    case "protected":
      return checkConcurrentDeclaration(context, node);
    case "entry":
      return checkEntryDeclaration(context, node);
    case "component":
      return checkProtectedComponent(context, node);
    case "generic":
      return checkGenericDeclaration(context, node);
    case "instantiation":
      return checkInstantiation(context, node);
    case "object-renaming":
      return checkObjectRenaming(context, node);
    case "exception-renaming":
      return checkExceptionRenaming(context, node);
    case "subprogram-renaming":
      return checkSubprogramRenaming(context, node);
    case "package-renaming":
    case "generic-renaming":
      return checkUnitRenaming(context, node);
    case "subprogram-body":
      return checkSubprogramBody(context, node);
    case "package-body":
      return checkPackageBody(context, node);
    case "task-body":
    case "protected-body":
      return checkConcurrentBody(context, node);
    case "entry-body":
      return checkEntryBody(context, node);
    case "stub":
      return checkStub(context, node);
    case "pragma":
      return applyPragma(context, node);
    case "use":
      applyUseClause(context, node);
      return [];
    case "attribute-clause":
    case "enumeration-clause":
    case "record-clause":
      applyRepresentationClause(context, node);
      return [];
  }
}

export function checkDeclarations(context: Context, nodes: readonly syntax.Declaration[], into: Declaration[]): void {
  for (const node of nodes) {
    const declarations = checkDeclaration(context, node);
    into.push(...context.part.implicit.splice(0), ...declarations);
  }
}

/** The context is that of the declarative part itself, from `withinPart`. */
export function checkDeclarativePart(context: Context, nodes: readonly syntax.Declaration[]): Declaration[] {
  const declarations: Declaration[] = [];
  checkDeclarations(context, nodes, declarations);
  freezeAll(context);
  declarations.push(...context.part.implicit.splice(0));
  checkFullDeclarations(context, context.place.region, false);
  checkBodiesPresent(context, context.place.region);
  checkInheritedOperations(context, context.place.region);
  return declarations;
}
