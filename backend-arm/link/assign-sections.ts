// Decides which rule of the script takes each input section, and drops the sections that nothing reaches.
import { LinkError } from "../image.ts";
import type { Expression, InputRule, OutputRule, Script, SortOrder } from "./script-tree.ts";
import type { InputSection, LinkSymbol, SectionKind } from "./section.ts";

export type SectionAssignment = ReadonlyMap<InputRule, readonly InputSection[]>;

const DISCARD = "/DISCARD/";

function matches(rule: InputRule, section: InputSection): boolean {
  if (!rule.sections.some((pattern) => pattern.test(section.name))) return false;
  const spellings = [section.file, section.file.replace(/^.*[/:]/, ""), section.file.replace(/:[^:]*$/, ":")];
  const matchesFile = (pattern: RegExp): boolean => spellings.some((spelling) => pattern.test(spelling));
  return matchesFile(rule.file) && !rule.excludedFiles.some(matchesFile);
}

const priorityOf = (section: InputSection): number => Number(/\d+$/.exec(section.name)?.[0] ?? 65536);

const COMPARISONS: Record<SortOrder, (left: InputSection, right: InputSection) => number> = {
  none: () => 0,
  name: (left, right) => Number(left.name > right.name) - Number(left.name < right.name),
  alignment: (left, right) => right.alignment - left.alignment,
  priority: (left, right) => priorityOf(left) - priorityOf(right),
};

function symbolsIn(expression: Expression): string[] {
  switch (expression.kind) {
    case "symbol":
      return [expression.name];
    case "unary":
      return symbolsIn(expression.operand);
    case "binary":
      return [expression.left, expression.right].flatMap(symbolsIn);
    case "choice":
      return [expression.test, expression.yes, expression.no].flatMap(symbolsIn);
    case "call":
      return expression.operands.flatMap(symbolsIn);
    case "number":
    case "query":
      return [];
  }
}

/** The symbols whose values the script itself needs. */
export function symbolsUsedBy(script: Script): string[] {
  const commands = script.commands.flatMap((command) => (command.kind === "output" ? command.commands : []));
  const used = [...script.commands, ...commands].flatMap((command) =>
    "value" in command ? symbolsIn(command.value) : [],
  );
  return [...used, ...script.externs, ...(script.entry === null ? [] : [script.entry])];
}

function reachableFrom(roots: InputSection[], symbols: ReadonlyMap<string, LinkSymbol>): Set<InputSection> {
  const reached = new Set(roots);
  for (const section of reached) {
    for (const { target } of section.relocations) {
      const next = (typeof target === "string" ? symbols.get(target) : target)?.section;
      if (next) reached.add(next);
    }
  }
  return reached;
}

const USUAL_NAMES: Record<SectionKind, readonly string[]> = {
  code: [".text"],
  constant: [".rodata", ".text"],
  data: [".data"],
  zero: [".bss"],
};

const VECTOR_NAMES: readonly string[] = [".isr_vector", ".vector_table", ".text"];

/** A section that the script does not name goes with the ordinary sections of its kind. */
function ruleForOrphan(section: InputSection, rules: readonly InputRule[]): InputRule {
  for (const name of section.name === ".vectors" ? VECTOR_NAMES : USUAL_NAMES[section.kind]) {
    const rule = rules.find((candidate) => candidate.sections.some((pattern) => pattern.test(name)));
    if (rule !== undefined) return rule;
  }
  throw new LinkError(`the linker script has no place for the section ${section.name}`);
}

export function assignSections(
  script: Script,
  sections: readonly InputSection[],
  symbols: ReadonlyMap<string, LinkSymbol>,
): SectionAssignment {
  const outputs = script.commands.filter((command): command is OutputRule => command.kind === "output");
  const inputRules = (output: OutputRule): InputRule[] => output.commands.filter((command) => command.kind === "input");
  const rules = outputs.flatMap(inputRules);
  const discarding = new Set(outputs.filter((output) => output.name === DISCARD).flatMap(inputRules));
  const ruleOf = new Map(sections.map((section) => [section, rules.find((rule) => matches(rule, section))]));

  const roots = sections.filter((section) => section.retained || ruleOf.get(section)?.keep);
  for (const name of symbolsUsedBy(script)) {
    const section = symbols.get(name)?.section;
    if (section) roots.push(section);
  }
  const live = reachableFrom(roots, symbols);

  const assignment = new Map<InputRule, InputSection[]>(rules.map((rule) => [rule, []]));
  const placing = rules.filter((rule) => !discarding.has(rule));
  for (const section of sections) {
    if (!live.has(section)) continue;
    const rule = ruleOf.get(section) ?? ruleForOrphan(section, placing);
    if (!discarding.has(rule)) assignment.get(rule)?.[section.name === ".vectors" ? "unshift" : "push"](section);
  }
  for (const [rule, taken] of assignment) taken.sort(COMPARISONS[rule.sort]);
  return assignment;
}
