// Guesses at what a name that is not visible was meant to denote.

import type { Span } from "../../source/source-file.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import type { Entity } from "../model/index.ts";

/** The predefined packages whose with clause is most often forgotten. */
const COMMON_PACKAGES = [
  "Ada.Text_IO",
  "Interfaces",
  "Ada.Real_Time",
  "System",
  "System.Storage_Elements",
  "System.Machine_Code",
  "Ada.Exceptions",
  "Ada.Synchronous_Task_Control",
  "Ada.Numerics",
  "Ada.Numerics.Elementary_Functions",
  "Ada.Strings.Unbounded",
];

export function predefinedPackageHint({ library, unit }: Context, { name }: syntax.DirectName): string | undefined {
  const home = unit.isPredefined ? undefined : COMMON_PACKAGES.find((one) => library.declaresVisibly(one, name));
  return home && `${home} declares one: add \`with ${home}; use ${home};\``;
}

/** The longest name of a library unit that the text spells from the name on, where `prefix` stands before it. */
export function unitNamedAt(
  { library }: Context,
  prefix: readonly string[],
  name: syntax.DirectName,
): string | undefined {
  const { file, end } = name.span;
  const selectors =
    /^(\.\w+)*/
      .exec(file.text.slice(end, end + 200))?.[0]
      .split(".")
      .slice(1) ?? [];
  const parts = [name.spelling, ...selectors];
  return parts
    .map((_, at) => [...prefix, ...parts.slice(0, at + 1)].join("."))
    .findLast((unit) => library.hasUnit(unit));
}

/** Text further on in the file that looks like a declaration of the name. */
export function laterDeclarationOf({ name, span: { file, end } }: syntax.DirectName): Span | null {
  if (!/^\w+$/.test(name)) return null;
  const unit = String.raw`(?:procedure|function|package|type|subtype|task|protected) +${name}\b`;
  const pattern = new RegExp(String.raw`(?<=^[ \t]{0,80})(?:${unit}|${name}(?= *:[^=]))`, "gim");
  pattern.lastIndex = end;
  const match = pattern.exec(file.text);
  return match && { file, start: pattern.lastIndex - name.length, end: pattern.lastIndex };
}

export function instantiationHint(entity: Entity): string | undefined {
  if (entity.kind !== "generic") return undefined;
  const kind = entity.unit.kind === "package" ? "package" : entity.unit.form;
  return `instantiate it first: \`${kind} Name is new ${entity.spelling} (...);\``;
}
