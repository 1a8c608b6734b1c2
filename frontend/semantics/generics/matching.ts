// What the matching of one actual with its formal is given.

import type { Details, Rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import type { Context } from "../checker.ts";
import type { Declaration, Entity, Instance, Place, Region } from "../model/index.ts";
import { excludesNull, isAnonymousAccess, regionEncloses, type Subtype } from "../model/index.ts";
import type { Copier } from "./copying.ts";

export interface Matching {
  readonly context: Context;
  readonly instance: Instance;
  readonly copier: Copier;
}

/** The declarations that elaborate an actual. */
export type Elaboration = Declaration[];

export function refuseActual(context: Context, broken: Rule, formal: Entity, span: Span, details: Details = {}): void {
  const notes = [{ span: formal.span, text: "the formal is declared here" }, ...(details.notes ?? [])];
  context.report(broken, span, { ...details, args: [formal.spelling, ...(details.args ?? [])], notes });
}

/** Whether the place is in the body of the generic unit that has this formal part, or of one nested in it. */
export function isInGenericBody(place: Place, formalPart: Region): boolean {
  for (let at: Place | null = place; at !== null && at.region !== formalPart; at = at.outer) {
    const { kind, owner } = at.region;
    const unit = kind === "package-body" || kind === "subprogram-body" ? owner : null;
    if (unit !== null && "generic" in unit && unit.generic !== null) return regionEncloses(formalPart, at.region);
  }
  return false;
}

/** Whether a formal's declaration has a null exclusion of its own, rather than through its subtype mark. */
export function saysNotNull(subtype: Subtype): boolean {
  return isAnonymousAccess(subtype.type) ? excludesNull(subtype) : subtype.excludesNull;
}
