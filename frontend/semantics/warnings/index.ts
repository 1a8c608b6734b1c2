// Warnings about legal code that is probably wrong. They are looked for only in a unit that has no errors.

import type { Reporter } from "../../source/diagnostics.ts";
import { areWarningsOff } from "../aspects/index.ts";
import type { Library } from "../checker.ts";
import { type Declaration, type Entity, forEachDeclaration, type LibraryUnit } from "../model/index.ts";
import { warnOfBlocking } from "./blocking.ts";
import { warnOfFailingChecks } from "./failing-checks.ts";
import { warnOfUncheckedConversion } from "./unchecked-conversions.ts";
import { warnOfMissingReturn, warnOfUnreachableCode } from "./unreachable.ts";
import { warnOfUnsetVariables } from "./unset-variables.ts";
import { warnOfUnused } from "./unused.ts";

const CHECKS: readonly ((declaration: Declaration, warn: Reporter) => void)[] = [
  warnOfFailingChecks,
  warnOfUnsetVariables,
  warnOfUnreachableCode,
  warnOfMissingReturn,
  warnOfUncheckedConversion,
];

/** `isWhole` tells whether all the text that could name a unit's declarations has been analysed. */
export function reportWarnings(
  units: readonly LibraryUnit[],
  isWhole: (unit: LibraryUnit) => boolean,
  library: Library,
  report: Reporter,
): void {
  const warn: Reporter = (rule, span, details) => {
    if (!areWarningsOff(span)) report(rule, span, details);
  };
  const isOwn = (entity: Entity): boolean => library.unitOf(entity)?.isPredefined === false;
  for (const unit of units) {
    for (const item of new Set([unit.declaration, unit.body])) {
      forEachDeclaration(item?.declarations ?? [], (declaration) => {
        for (const check of CHECKS) check(declaration, warn);
        warnOfBlocking(declaration, isOwn, warn);
      });
    }
    if (isWhole(unit)) warnOfUnused(unit, warn);
  }
}
