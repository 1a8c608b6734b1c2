// pragma Warnings: the stretches of text, and the entities, about which no warning is wanted.

import type { SourceFile, Span } from "../../source/source-file.ts";
import { asName } from "../../syntax/names.ts";
import { lookupName } from "../visibility/index.ts";
import { argumentName, choiceOf, type PragmaUse } from "./pragma-arguments.ts";
import { holderOf } from "./subjects.ts";

interface Switch {
  readonly offset: number;
  readonly isOff: boolean;
  /** The messages that it is about, with `*` for any text. */
  readonly pattern: string;
}

const switches = new WeakMap<SourceFile, Switch[]>();

/** Whether a pragma Warnings (Off) covers the place. The patterns are of GNAT's wording, so any one covers all. */
export function areWarningsOff({ file, start }: Span): boolean {
  const off = new Set<string>();
  for (const { offset, isOff, pattern } of switches.get(file) ?? []) {
    if (offset > start) continue;
    if (isOff) off.add(pattern);
    else off.delete(pattern);
  }
  return off.size > 0;
}

export function applyWarnings(use: PragmaUse): void {
  const { context, node } = use;
  const [first, ...rest] = use.args.filter((_, at) => argumentName(node.arguments[at]) !== "reason");
  const tool = first?.kind === "identifier" && first.name.startsWith("gnat") ? first.name : null;
  const [setting, subject] = tool === null ? [first, ...rest] : rest;
  if (tool === "gnatprove" || setting?.kind === "string") return;
  const choice = choiceOf(use, setting ?? null, ["On", "Off"]);
  if (choice === null) return;
  const entities = subject ? lookupName(context, asName(subject)) : null;
  const { file, start } = node.span;
  if (entities === null) {
    const pattern = subject?.kind === "string" ? subject.value : "*";
    switches.set(file, [...(switches.get(file) ?? []), { offset: start, isOff: choice === "off", pattern }]);
  }
  for (const entity of entities ?? []) {
    if (entity.span.file !== file) continue;
    holderOf(entity).aspects.set("warnings", { kind: "identifier", span: node.span, value: choice });
  }
}
