// Keeps one mistake to one message, where the parser and the checker cannot tell that it is the same mistake.

import type { Diagnostic, Rule } from "./diagnostics.ts";

const garblingRules = new WeakSet<Rule>();
const repeatingRules = new WeakSet<Rule>();

/** Marks a rule after whose breach the rest of the line is read by guesswork. */
export function garbling(broken: Rule): Rule {
  garblingRules.add(broken);
  return broken;
}

/** Marks a rule that every use of a name breaks, until one declaration or clause is added. */
export function repeating(broken: Rule): Rule {
  repeatingRules.add(broken);
  return broken;
}

function lineKey({ span: { file, start } }: Diagnostic): string {
  return `${file.path}:${file.lineOf(start)}`;
}

/** Of the reports on a line that could not be read, only the first that says so is kept. */
export function withoutCascades(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const causes = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics.filter(({ rule }) => garblingRules.has(rule)).reverse()) {
    causes.set(lineKey(diagnostic), diagnostic);
  }
  if (causes.size === 0) return [...diagnostics];
  return diagnostics.filter((diagnostic) => (causes.get(lineKey(diagnostic)) ?? diagnostic) === diagnostic);
}

/** The first of the same reports in a file tells of the others, which are marked as repeats. */
export function markRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ span, message, hint }: Diagnostic): string => `${span.file.path}:${message}:${hint}`;
  const groups = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics.filter(({ rule }) => repeatingRules.has(rule))) {
    const group = groups.get(keyOf(diagnostic));
    if (group === undefined) groups.set(keyOf(diagnostic), [diagnostic]);
    else group.push(diagnostic);
  }
  return diagnostics.map((diagnostic) => {
    const group = groups.get(keyOf(diagnostic)) ?? [];
    if (group.length < 2) return diagnostic;
    if (group[0] !== diagnostic) return { ...diagnostic, isRepeat: true };
    const others = group.length === 2 ? "one more use" : `${group.length - 1} more uses`;
    return {
      ...diagnostic,
      notes: [...diagnostic.notes, { span: null, text: `the same holds for ${others} in this file` }],
    };
  });
}
