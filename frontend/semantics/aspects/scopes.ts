// The names that are visible within the definition of an aspect (RM 13.1.1(12)).

import { rule } from "../../source/diagnostics.ts";
import type * as syntax from "../../syntax/tree.ts";
import { type Context, within, withoutFreezing } from "../checker.ts";
import { deferUntilFrozen } from "../declarations/freezing.ts";
import type { Entity, Place, Region } from "../model/index.ts";
import { enterEntity, newRegion, standard, viewFrom } from "../model/index.ts";
import { lookupDirect, visibleComponents } from "../visibility/index.ts";
import type { Specification } from "./specification.ts";
import { typeDeclaredBy } from "./subjects.ts";

const MEANING_CHANGES = rule("E13517", "13.1.1(13/3)", "`{0}` changes its meaning after `{1}` is frozen");

export interface EnclosingAspect {
  readonly entity: Entity;
  /** As the model spells it: "post", "post'class". */
  readonly name: string;
}

const aspectRegions = new WeakMap<Region, EnclosingAspect>();

/** The contract whose expression holds the place, for the rules on 'Old and 'Result. */
export function enclosingAspect(place: Place): EnclosingAspect | null {
  for (let at: Place | null = place; at !== null; at = at.outer) {
    const found = aspectRegions.get(at.region);
    if (found !== undefined) return found;
  }
  return null;
}

/** Where the parameters of a subprogram, or the current instance of a subtype and its components, can be named. */
export function withinContract(outer: Context, entity: Entity, name: string): Context {
  const unit = entity.kind === "generic" ? entity.unit : entity;
  let context = withoutFreezing(outer);
  if (entity.kind === "generic") context = within(context, entity.formalPart);
  if (unit.kind === "subprogram") context = within(context, unit.profile.region);
  const isSubtype = unit.kind === "subtype";
  const region = newRegion(isSubtype ? "record" : "expression", context.place.region, isSubtype ? unit : null);
  const type = typeDeclaredBy(unit);
  if (type !== null) for (const component of visibleComponents(context.place, type)) enterEntity(region, component);
  aspectRegions.set(region, { entity: unit, name });
  return within(context, region);
}

/** Where the discriminants of a task or protected unit can be named. For any other entity, the context as it is. */
export function withinConcurrentUnit(context: Context, entity: Entity): Context {
  const type = typeDeclaredBy(entity);
  const view = type === null ? null : viewFrom(context.place, type);
  if (view?.kind !== "task" && view?.kind !== "protected") return context;
  return withoutFreezing(context.place.region === view.region ? context : within(context, view.region));
}

const PARTS_THAT_ARE_NOT_LOOKED_UP: ReadonlySet<string> = new Set([
  "span",
  "selector",
  "designator",
  "symbol",
  "choices",
]);

function directNamesIn(node: unknown): syntax.DirectName[] {
  if (typeof node !== "object" || node === null) return [];
  if ((node as syntax.Expression).kind === "identifier") return [node as syntax.DirectName];
  return Object.entries(node).flatMap(([key, part]) =>
    PARTS_THAT_ARE_NOT_LOOKED_UP.has(key) ? [] : directNamesIn(part),
  );
}

/** At a freezing point: each name must mean at the end of the list of declarations what it does now (RM 13.1.1(13)). */
export function holdMeanings({ context, entity, name, value }: Specification): void {
  const { place } = withinContract(context, entity, name);
  const meanings = directNamesIn(value).map((node) => [node, lookupDirect(place, node.name)[0]] as const);
  // Standard is never frozen, so this waits for the end of the list.
  deferUntilFrozen(context, standard.package, () => {
    for (const [node, before] of meanings) {
      const [after] = lookupDirect(place, node.name);
      if (before === undefined || after === before || (after?.kind === "subprogram" && before.kind === "subprogram"))
        continue;
      const notes =
        after === undefined ? [] : [{ span: after.span, text: "this later declaration hides the one that it meant" }];
      context.report(MEANING_CHANGES, node.span, { args: [node.spelling, entity.spelling], notes });
    }
  });
}
