// Pragmas Present and Conceal, by which units of the run-time share one text for their visible parts. They are unknown
// elsewhere.
//
// `pragma Present (P);` makes the visible declarations of the package P visible as if they stood in its place.
// `pragma Conceal (A, B);` moves the declarations with those names, presented ones too, to the private part.

import { asName } from "../../syntax/names.ts";
import { resolveEntity } from "../visibility/index.ts";
import { type PragmaRow, type PragmaUse, refuse } from "./pragma-arguments.ts";

function present({ context, args: [name] }: PragmaUse): void {
  const presented = name === null ? null : resolveEntity(context, name, "package");
  const { names } = context.place.region;
  for (const [identifier, entities] of presented?.contents.names ?? []) {
    const visible = entities.filter((entity) => !entity.isPrivate);
    if (visible.length > 0) names.set(identifier, [...visible, ...(names.get(identifier) ?? [])]);
  }
}

function conceal(use: PragmaUse): void {
  for (const argument of use.args) {
    const name = argument === null ? null : asName(argument);
    const entities = name?.kind === "identifier" ? use.context.place.region.names.get(name.name) : undefined;
    if (entities === undefined) refuse(use, argument ?? use.node, "needs the names of declarations of this package");
    for (const entity of entities ?? []) entity.isPrivate = true;
  }
}

export const PRESENTATION_PRAGMAS: ReadonlyMap<string, PragmaRow> = new Map([
  ["present", { at: "anywhere", parameters: ["Entity"], apply: present }],
  ["conceal", { at: "anywhere", parameters: "list", apply: conceal }],
]);
