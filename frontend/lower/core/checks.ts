// The language-defined checks (RM 11.5): the name that suppresses each, and the reason that the run-time is given.

export const CHECKS = {
  access: { reason: 0, suppressedBy: "access_check" },
  discriminant: { reason: 1, suppressedBy: "discriminant_check" },
  division: { reason: 2, suppressedBy: "division_check" },
  index: { reason: 3, suppressedBy: "index_check" },
  length: { reason: 4, suppressedBy: "length_check" },
  overflow: { reason: 5, suppressedBy: "overflow_check" },
  range: { reason: 6, suppressedBy: "range_check" },
  tag: { reason: 7, suppressedBy: "tag_check" },
  validity: { reason: 8, suppressedBy: "validity_check" },
  accessibility: { reason: 10, suppressedBy: "accessibility_check" },
  elaboration: { reason: 11, suppressedBy: "elaboration_check" },
  "missing-return": { reason: 12, suppressedBy: "return_check" },
  finalization: { reason: 13, suppressedBy: "finalization_check" },
  allocation: { reason: 14, suppressedBy: "allocation_check" },
  alignment: { reason: 15, suppressedBy: "alignment_check" },
  blocking: { reason: 16, suppressedBy: "blocking_check" },
  program: { reason: 18, suppressedBy: "program_error_check" },
  storage: { reason: 19, suppressedBy: "storage_check" },
} as const;

export type Check = keyof typeof CHECKS;

/** The checks that are switched off at a place. */
export type Suppressed = ReadonlySet<Check>;

export const ALL_CHECKS: Suppressed = new Set(Object.keys(CHECKS) as Check[]);

/** What is suppressed after a pragma Suppress or Unsuppress of the named check. */
export function afterPragma(before: Suppressed, name: string, isSuppressed: boolean): Suppressed {
  const after = new Set(before);
  for (const check of ALL_CHECKS) {
    if (name !== "all_checks" && name !== CHECKS[check].suppressedBy) continue;
    if (isSuppressed) after.add(check);
    else after.delete(check);
  }
  return after;
}
