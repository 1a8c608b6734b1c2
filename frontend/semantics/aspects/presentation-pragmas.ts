// Pragmas Present, Conceal, Choose and Widen, by which units of the run-time share one text for their visible parts.
// They are unknown elsewhere.
//
// `pragma Present (P);` makes the visible declarations of the package P visible as if they stood in its place.
// `pragma Present (P, A, B);` does so for those with the given names that are not dispatching operations.
// `pragma Conceal (A, B);` moves the declarations with those names, presented ones too, to the private part.
// `pragma Choose (F, X);` keeps the overloading of F whose last parameter is X. The others are concealed, and are not
// inherited. With several names, it keeps the overloading for each.
// `pragma Widen (F, T'Class);` gives the visible functions F that result subtype, which must cover the one they have.

import { asName } from "../../syntax/names.ts";
import { operandTypesOf, resolveSubtypeMark } from "../declarations/index.ts";
import { covers, type Entity, type Region, type SubprogramEntity } from "../model/index.ts";
import { resolveEntity } from "../visibility/index.ts";
import { type PragmaRow, type PragmaUse, refuse } from "./pragma-arguments.ts";

/** What operates on an untagged type of an inner package counts as primitive, so that `use type` finds it. */
function makePrimitive(subprogram: SubprogramEntity, { names }: Region): void {
  if (subprogram.controllingType !== null) return;
  for (const type of operandTypesOf(subprogram)) {
    const isPresented = names.get(type.spelling.toLowerCase())?.[0].region === type.region;
    if (isPresented && type.partial !== null && !type.primitives.includes(subprogram)) type.primitives.push(subprogram);
  }
}

function present({ context, args: [name, ...chosen] }: PragmaUse): void {
  const contents = name === null ? undefined : resolveEntity(context, name, "package")?.contents;
  const { names } = context.place.region;
  const isChosen = (entity: Entity): boolean =>
    chosen.some((other) => other?.kind === "identifier" && other.name === entity.name) &&
    (entity.kind !== "subprogram" || entity.controllingType === null);
  for (const [identifier, entities] of contents?.names ?? []) {
    const presented = entities.filter((entity) => !entity.isPrivate && (chosen.length === 0 || isChosen(entity)));
    if (presented.length > 0) names.set(identifier, [...presented, ...(names.get(identifier) ?? [])]);
    for (const entity of presented) {
      if (entity.kind === "subprogram" && contents !== undefined) makePrimitive(entity, contents);
    }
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

function choose(use: PragmaUse): void {
  const [name, ...lasts] = use.args.map((argument) => (argument?.kind === "identifier" ? argument.name : ""));
  const overloadings = (use.context.place.region.names.get(name) ?? []).filter((it) => it.kind === "subprogram");
  const others = overloadings.filter(({ profile }) => !lasts.includes(profile.parameters.at(-1)?.name ?? ""));
  if (others.length === overloadings.length) refuse(use, use.node, "needs a subprogram and its last parameter");
  for (const other of others) {
    other.isPrivate = true;
    const primitives = other.controllingType?.primitives ?? [];
    if (primitives.includes(other)) primitives.splice(primitives.indexOf(other), 1);
  }
}

function widen(use: PragmaUse): void {
  const [name, mark] = use.args.map((argument) => argument && asName(argument));
  if (name?.kind !== "identifier" || !mark) return;
  const result = resolveSubtypeMark(use.context, mark);
  for (const entity of use.context.place.region.names.get(name.name) ?? []) {
    if (entity.kind !== "subprogram" || entity.isPrivate || entity.profile.result === null) continue;
    if (covers(null, result.type, entity.profile.result.type)) entity.profile = { ...entity.profile, result };
    else refuse(use, mark, "needs a class-wide type that covers the result");
  }
}

export const PRESENTATION_PRAGMAS: ReadonlyMap<string, PragmaRow> = new Map([
  ["present", { at: "anywhere", parameters: "list", apply: present }],
  ["conceal", { at: "anywhere", parameters: "list", apply: conceal }],
  ["choose", { at: "anywhere", parameters: "list", apply: choose }],
  ["widen", { at: "anywhere", parameters: ["Function", "Result"], apply: widen }],
]);
