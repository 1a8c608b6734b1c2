// Checking every unit of the named files, with no partition in view.

import { rule } from "../../source/diagnostics.ts";
import { textOf } from "../../source/source-file.ts";
import type { Environment } from "./environment.ts";
import { isCompletedBy, type SourceUnit } from "./sources.ts";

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

/** Part of a sequence of units, as positions in it. */
export interface Stage {
  /** The units to check. */
  readonly own: readonly number[];
  /** The units that exist then: those up to the end of the stage, and the first of each name that comes later. */
  readonly present: readonly number[];
}

/** Cuts the units before each one that replaces another, so that every one is checked while it is current. */
export function stagesOf(units: readonly SourceUnit[]): Stage[] {
  const all = [...units.keys()];
  const latest = new Map<string, SourceUnit>();
  const replaces = units.map((unit) => {
    const declaration = latest.get(`declaration ${unit.name}`);
    const isUnfit = unit.role === "body" && declaration !== undefined && !isCompletedBy(declaration, unit);
    const isReplacement = isUnfit || latest.has(`${unit.role} ${unit.name}`);
    latest.set(`${unit.role} ${unit.name}`, unit);
    return isReplacement;
  });
  const starts = [0, ...all.filter((at) => replaces[at])];
  return starts.map((start, stage) => {
    const end = starts[stage + 1] ?? units.length;
    return { own: all.slice(start, end), present: all.filter((at) => at < end || !replaces[at]) };
  });
}

export function checkNamedUnits(environment: Environment, units: readonly SourceUnit[]): void {
  for (const source of units) {
    if (source.role !== "subunit") environment.analyseItem(source);
  }
  for (const source of units) {
    if (source.role === "subunit") checkSubunit(environment, source, () => environment.checkedSubunits.has(source));
  }
}
