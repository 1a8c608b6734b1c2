// The legality rules that are enforced again in the specification of an instance (RM 12.3(11)).

import type { Reporter } from "../../source/diagnostics.ts";
import { checkCompileTimeAssertion } from "../aspects/assertion-pragmas.ts";
import { settlePoolInInstance } from "../aspects/pools.ts";
import type { Context } from "../checker.ts";
import type { Entity, Instance } from "../model/index.ts";
import { aspectAssertions, regionEncloses } from "../model/index.ts";
import { isType } from "./copying.ts";

/** A fault is the instantiation's; a note shows the place in the generic unit. */
function reportingAt({ generic, span }: Instance, report: Reporter): Reporter {
  return (broken, inner, details = {}) => {
    const note = { span: inner, text: `in this part of the instance of ${generic.spelling}` };
    report(broken, span, { ...details, notes: [note, ...(details.notes ?? [])] });
  };
}

export function recheckSpecification(outer: Context, unit: Entity, instance: Instance): void {
  const context = { ...outer, report: reportingAt(instance, outer.report) };
  for (const name of ["compile_time_error", "compile_time_warning"]) {
    for (const assertion of aspectAssertions(unit, name)) {
      checkCompileTimeAssertion(context, name, assertion, assertion.condition.span);
    }
  }
  for (const copy of instance.substitution.values()) {
    if (isType(copy) && regionEncloses(instance.formalPart, copy.region)) settlePoolInInstance(instance, copy);
  }
}
