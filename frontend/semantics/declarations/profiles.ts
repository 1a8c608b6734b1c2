// Formal parts and result profiles (RM 6.1).

import type * as syntax from "../../syntax/tree.ts";
import { applyAspects } from "../aspects/index.ts";
import { type Context, within, withoutFreezing } from "../checker.ts";
import { resolveInitialValue } from "../expressions/index.ts";
import { checkProfileLegality, noteIncompleteViews } from "../legality/index.ts";
import type { ObjectEntity, Profile } from "../model/index.ts";
import { newObject, newRegion, standard } from "../model/index.ts";
import { declare } from "../visibility/index.ts";
import { resolveSubtypeOrAccess } from "./subtypes.ts";

function declareParameter(context: Context, name: syntax.DefiningName, node: syntax.Parameter): ObjectEntity {
  const parameter = newObject(name, context.place.region, "parameter", standard.error.first);
  parameter.mode = node.mode;
  parameter.isConstant = node.mode === "in";
  parameter.isAliased = node.isAliased;
  parameter.isHidden = true;
  declare(context, parameter);
  parameter.subtype = resolveSubtypeOrAccess(context, node.subtype, "parameter");
  if (node.defaultValue !== null)
    parameter.initial = resolveInitialValue(context, node.defaultValue, parameter.subtype);
  parameter.isHidden = false;
  if (node.aspects.length > 0) applyAspects(context, parameter, node.aspects);
  return parameter;
}

/** The profile has a region of its own, whose owner the caller sets. */
export function checkProfile(outer: Context, node: syntax.Profile): Profile {
  const region = newRegion("profile", outer.place.region, null);
  const context = withoutFreezing(within(outer, region));
  const parameters = node.parameters.flatMap((parameter) =>
    parameter.names.map((name) => declareParameter(context, name, parameter)),
  );
  const result = node.result === null ? null : resolveSubtypeOrAccess(context, node.result, "result");
  const profile = { region, parameters, result };
  checkProfileLegality(context, profile);
  noteIncompleteViews(context, profile, [
    ...parameters.map(({ subtype }) => subtype),
    ...(result === null ? [] : [result]),
  ]);
  return profile;
}
