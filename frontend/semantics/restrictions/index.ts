// Enforces the restrictions that pragmas Restrictions and Profile have recorded (RM 13.12, D.7, D.13, H.4).
// They hold for every unit of the partition but those of the run-time, so they are checked when all are analysed.

import { type Reporter, rule, warningRule } from "../../source/diagnostics.ts";
import type { Library } from "../checker.ts";
import type { Configuration, LibraryUnit } from "../model/index.ts";
import { checkDeclarations } from "./declarations.ts";
import { checkDependences } from "./dependences.ts";
import { Survey, type Violate } from "./survey.ts";

const VIOLATED = rule("E13901", "13.12(8/3)", "{0} violates the restriction {1}");
const WOULD_VIOLATE = warningRule("W13901", "13.12(8/3)", "{0} violates the restriction {1}");

/** With `warnOnly`, the configuration is that of pragmas Restriction_Warnings and Profile_Warnings. */
export function checkRestrictions(
  library: Library,
  units: readonly LibraryUnit[],
  configuration: Configuration,
  report: Reporter,
  warnOnly = false,
): void {
  if (configuration.restrictions.size === 0 && configuration.forbiddenUnits.size === 0) return;
  const reported = new Set<string>();
  const violate: Violate = (construct, span, restriction, given, instance) => {
    // What is wrong with a generic unit itself is not said again of each instance.
    const key = `${span.file.path}:${span.start}:${restriction}`;
    if (reported.has(key)) return;
    if (instance === null) reported.add(key);
    const notes = [{ span: given, text: "the restriction is given here" }];
    if (instance !== null) notes.push({ span, text: "in the instance, it is here" });
    report(warnOnly ? WOULD_VIOLATE : VIOLATED, instance ?? span, { args: [construct, restriction], notes });
  };
  for (const unit of units) {
    if (unit.isPredefined) continue;
    for (const item of new Set([unit.declaration, unit.body])) {
      if (item === null) continue;
      const survey = new Survey(library, configuration, violate, unit);
      checkDependences(survey, item);
      checkDeclarations(survey, item.declarations);
    }
  }
}
