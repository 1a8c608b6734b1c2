// The legality rules that are enforced again in the specification of an instance (RM 12.3(11)).

import type { Reporter } from "../../source/diagnostics.ts";
import { checkAspectsOfParts } from "../aspects/frozen.ts";
import { settlePoolInInstance } from "../aspects/pools.ts";
import { checkHandler } from "../aspects/verification.ts";
import type { Context } from "../checker.ts";
import { newPart, within } from "../checker.ts";
import { checkSubprogramLegality, isOfPredefinedGeneric, recheckDeclarations } from "../legality/index.ts";
import type { Entity, Instance } from "../model/index.ts";
import { regionEncloses } from "../model/index.ts";
import { isEntity, isType } from "./copying.ts";
import { checkNullExclusion } from "./object-actuals.ts";
import { recheckSubprogramActual } from "./subprogram-actuals.ts";

/** A fault is the instantiation's; a note shows the place in the generic unit. */
export function reportingAt({ generic, span }: Instance, report: Reporter): Reporter {
  return (broken, inner, details = {}) => {
    const note = { span: inner, text: `in this part of the instance of \`${generic.spelling}\`` };
    report(broken, span, { ...details, notes: [note, ...(details.notes ?? [])] });
  };
}

/** The actuals of a nested instance may have been formals, of which the best was assumed. */
function recheckActuals(context: Context, nested: Instance): void {
  for (const formal of nested.generic.formals) {
    const copy = nested.substitution.get(formal) as Entity | undefined;
    const actual = copy?.kind === "object" ? (copy.renames ?? copy.initial) : null;
    if (formal.kind === "object" && actual !== null) checkNullExclusion(context, formal, actual);
    if (formal.kind === "subprogram" && copy?.kind === "subprogram")
      recheckSubprogramActual(context, formal, copy, nested.span);
  }
}

export function recheckInstance(outer: Context, unit: Entity, instance: Instance): void {
  const context = { ...outer, report: reportingAt(instance, outer.report) };
  const isPredefined = isOfPredefinedGeneric(context, instance);
  for (const copy of instance.substitution.values()) {
    const nested =
      isEntity(copy) && "instance" in copy && regionEncloses(instance.formalPart, copy.region) ? copy.instance : null;
    if (nested !== null && !nested.isFormalPackage) recheckActuals(context, nested);
    if (!isType(copy) || !regionEncloses(instance.formalPart, copy.region) || copy.isFormal) continue;
    settlePoolInInstance(instance, copy);
    if (isPredefined) continue;
    checkAspectsOfParts(context, copy);
    const structure = copy.full?.structure;
    for (const operation of structure?.kind === "protected" ? structure.operations : []) {
      const aspect = operation.aspects.get("attach_handler") ?? operation.aspects.get("interrupt_handler");
      if (aspect !== undefined) checkHandler(context, operation, aspect.span);
    }
  }
  const inner = within({ ...context, part: newPart("visible", null) }, instance.formalPart);
  if (unit.kind === "package" && !isPredefined) recheckDeclarations(inner, unit.contents);
  else if (unit.kind === "subprogram") checkSubprogramLegality(inner, unit);
}
