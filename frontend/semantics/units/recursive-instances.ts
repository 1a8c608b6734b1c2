// Generic units that instantiate one another through their bodies (RM 12.3(19)), which only a whole partition shows.

import { type Reporter, rule } from "../../source/diagnostics.ts";
import type { Declaration, ElaborationStep, GenericEntity, Instance } from "../model/index.ts";
import { forEachDeclaration } from "../model/index.ts";

const RECURSIVE = rule(
  "E12101",
  "12.3(19)",
  "this instance of `{0}` would contain an instance of `{1}`, within which it stands",
);

function instanceDeclaredBy(declaration: Declaration): Instance | null {
  if (declaration.kind === "package") return declaration.package.instance;
  return declaration.kind === "subprogram" ? declaration.subprogram.instance : null;
}

export function checkRecursiveInstances(items: readonly ElaborationStep[], report: Reporter): void {
  const contained = new Map<GenericEntity, Instance[]>();
  const declarations = items.flatMap(({ unit, item }) => (unit.isPredefined ? [] : item.declarations));
  forEachDeclaration(declarations, (declaration) => {
    if (declaration.kind !== "generic" && declaration.kind !== "generic-body") return;
    const instances = contained.get(declaration.generic) ?? [];
    contained.set(declaration.generic, instances);
    forEachDeclaration([declaration], (inner) => {
      const instance = instanceDeclaredBy(inner);
      if (instance !== null) instances.push(instance);
    });
  });
  const leadsTo = ({ generic }: Instance, target: GenericEntity, seen: Set<GenericEntity>): boolean => {
    if (generic === target) return true;
    if (seen.has(generic)) return false;
    return (contained.get(generic) ?? []).some((inner) => leadsTo(inner, target, seen.add(generic)));
  };
  for (const [generic, instances] of contained) {
    const instance = instances.find((candidate) => leadsTo(candidate, generic, new Set()));
    if (instance === undefined) continue;
    report(RECURSIVE, instance.span, { args: [instance.generic.spelling, generic.spelling] });
    return;
  }
}
