// Checking every unit of the named files, with no partition in view.

import { rule } from "../../source/diagnostics.ts";
import { textOf } from "../../source/source-file.ts";
import type { Environment } from "./environment.ts";
import type { SourceUnit } from "./sources.ts";

const NO_PARENT_BODY = rule("E10123", "10.1.3(9)", "no body of `{0}` with a stub for this subunit was found");

/** A subunit is checked when its parent body is, in the place of its stub. */
function checkSubunit(environment: Environment, { name, node }: SourceUnit, isChecked: () => boolean): void {
  const parts = name.split(".");
  for (let count = parts.length - 1; count > 0 && !isChecked(); count--) {
    const ancestor = environment.unitNamed(parts.slice(0, count).join("."), true);
    ancestor?.environment.analyseBody(ancestor, true);
  }
  if (isChecked() || node.separateFrom === null) return;
  const { span } = node.separateFrom;
  environment.report(NO_PARENT_BODY, span, { args: [textOf(span)] });
}

export function checkNamedUnits(environment: Environment): void {
  const { units } = environment.named;
  for (const source of units) {
    if (source.role !== "subunit") environment.analyseItem(source);
  }
  for (const source of units) {
    if (source.role === "subunit") checkSubunit(environment, source, () => environment.checkedSubunits.has(source));
  }
}
