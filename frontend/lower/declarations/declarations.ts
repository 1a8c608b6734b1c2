// The elaboration of declarative parts (RM 3.11), packages (RM 7.1, 7.2) and instances (RM 12.3(20)).

import { progress } from "../../semantics/checker.ts";
import {
  type Declaration,
  flattenComponents,
  type Instance,
  type PackageBody,
  type PackageEntity,
  type SubprogramEntity,
  type Subtype,
  type Type,
} from "../../semantics/model/index.ts";
import { afterPragma, type FunctionContext } from "../core/index.ts";
import { sourcesOf, withMaster } from "../expressions/accessibility.ts";
import { elaborateAnonymousCollections, elaboratePoolAspect, elaborateType } from "../objects/index.ts";
import { lowerHandled } from "../statements/exceptions.ts";
import { checkAssertion } from "../subprograms/assertions.ts";
import { noteBody } from "../subprograms/functions.ts";
import { checkDeferredConstant } from "../subprograms/invariants.ts";
import { elaborateRenaming } from "../subprograms/renamings.ts";
import { activateTasks, elaborateConcurrentBody } from "../tasking/index.ts";
import { placeOfObject } from "./bindings.ts";
import { elaborateSubtype } from "./constraints.ts";
import { checkElaborated, noteDeclared, noteElaborated } from "./elaboration-checks.ts";
import { elaborateObject } from "./objects.ts";

export function lowerDeclarations(cx: FunctionContext, declarations: readonly Declaration[]): void {
  for (const declaration of declarations) {
    cx.span = declaration.span;
    progress.span = declaration.span;
    elaborate(cx, declaration);
  }
}

function elaborate(cx: FunctionContext, declaration: Declaration): void {
  switch (declaration.kind) {
    case "object": {
      const { object } = declaration;
      withMaster(cx, sourcesOf(object.subtype, object.initial), cx.b.i32(cx.level), () => elaborateObject(cx, object));
      checkDeferredConstant(cx, object, () => placeOfObject(cx, object));
      break;
    }
    case "type":
      cx.cleanups.scoped(() => elaborateSubtypesOf(cx, declaration.type));
      elaborateType(cx, declaration.type);
      if (declaration.type.full?.structure?.kind === "task") noteDeclared(cx, declaration.type);
      break;
    case "pool-aspect":
      elaboratePoolAspect(cx, declaration.type);
      break;
    case "subtype": {
      const { parent } = declaration.subtype;
      if (parent !== null) cx.cleanups.scoped(() => elaborateSubtype(cx, parent));
      break;
    }
    case "exception":
      break;
    case "subprogram":
      elaborateSubprogram(cx, declaration.subprogram, declaration.isRenaming);
      break;
    case "subprogram-body":
      elaborateAnonymousCollections(cx, [declaration.subprogram.profile.result]);
      noteBody(cx, declaration.subprogram);
      noteElaborated(cx, declaration.subprogram);
      break;
    case "package":
      elaboratePackage(cx, declaration.package);
      break;
    case "package-body":
      elaboratePackageBody(cx, declaration);
      break;
    case "generic":
      if (declaration.generic.renames === null) noteDeclared(cx, declaration.generic);
      break;
    case "generic-body":
      noteElaborated(cx, declaration.generic);
      break;
    case "protected-body":
      for (const inner of declaration.declarations) {
        if (inner.kind === "subprogram-body") noteBody(cx, inner.subprogram);
      }
      elaborateConcurrentBody(cx, declaration);
      break;
    case "task-body":
      elaborateConcurrentBody(cx, declaration);
      break;
    case "assert":
      checkAssertion(cx, declaration.assertion, "assertion");
      break;
    case "suppress":
      cx.suppressed = afterPragma(cx.suppressed, declaration.check, declaration.isSuppressed);
      break;
  }
}

function elaborateSubtypesOf(cx: FunctionContext, type: Type): void {
  const { full } = type;
  if (full === null) return;
  const subtypes = new Set<Subtype | null>(full.discriminants?.map((discriminant) => discriminant.subtype));
  subtypes.add(full.parent).add(type.first.parent);
  const { structure } = full;
  if (structure?.kind === "array") subtypes.add(structure.component);
  if (structure?.kind === "access") subtypes.add(structure.designated);
  if (structure?.kind === "record") {
    for (const component of flattenComponents(structure.components)) subtypes.add(component.subtype);
  }
  if (structure?.kind === "task" || structure?.kind === "protected") {
    for (const operation of structure.operations) subtypes.add(operation.family);
    for (const component of structure.components) subtypes.add(component.subtype);
  }
  for (const subtype of subtypes) if (subtype !== null) elaborateSubtype(cx, subtype);
}

function elaborateSubprogram(cx: FunctionContext, subprogram: SubprogramEntity, isRenaming: boolean): void {
  if (isRenaming) {
    elaborateRenaming(cx, subprogram);
    noteElaborated(cx, subprogram);
  } else if (subprogram.instance !== null) {
    elaborateActuals(cx, subprogram.instance);
    noteBody(cx, subprogram);
  } else {
    noteDeclared(cx, subprogram);
  }
}

function elaborateActuals(cx: FunctionContext, instance: Instance): void {
  const { span } = cx;
  lowerDeclarations(cx, instance.actuals);
  cx.span = span;
  const generic = instance.generic.renames ?? instance.generic;
  checkElaborated(cx, generic);
}

function elaboratePackage(cx: FunctionContext, entity: PackageEntity): void {
  if (entity.renames !== null) return;
  const { suppressed, region } = cx;
  if (entity.instance !== null) elaborateActuals(cx, entity.instance);
  cx.region = entity.contents;
  lowerDeclarations(cx, entity.visible);
  lowerDeclarations(cx, entity.private);
  cx.suppressed = suppressed;
  cx.region = region;
  const body = entity.instance === null ? null : cx.program.packageBody(entity);
  if (body !== null) elaboratePackageBody(cx, body);
}

function elaboratePackageBody(cx: FunctionContext, body: PackageBody): void {
  const { suppressed, region } = cx;
  const specification = [...body.package.visible, ...body.package.private];
  lowerDeclarations(
    cx,
    specification.filter(({ kind }) => kind === "suppress"),
  );
  cx.region = body.region;
  lowerDeclarations(cx, body.declarations);
  const { isLibraryLevel } = cx;
  cx.isLibraryLevel = false;
  lowerHandled(cx, body.statements, () => activateTasks(cx, [...specification, ...body.declarations]));
  cx.isLibraryLevel = isLibraryLevel;
  cx.suppressed = suppressed;
  cx.region = region;
}
