// Generic declarations and their formal objects and subprograms (RM 12.1, 12.4, 12.6).

import { rule } from "../../source/diagnostics.ts";
import { asName, dottedNameOf } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { applyAspects, applyPragma } from "../aspects/index.ts";
import { type Context, progress, within, withinPart, withoutFreezing } from "../checker.ts";
import { freezeAll } from "../declarations/freezing.ts";
import {
  checkPackageSpecification,
  checkProfile,
  declareFormalType,
  declareSubprogram,
  resolveSubtypeOrAccess,
} from "../declarations/index.ts";
import { resolveInitialValue } from "../expressions/index.ts";
import { checkComplete, checkObjectLegality, checkSubprogramLegality } from "../legality/index.ts";
import {
  type Entity,
  entityHead,
  excludesNull,
  type GenericEntity,
  isAnonymousAccess,
  isScalar,
  isTagged,
  newObject,
  newPackage,
  newRegion,
  newSubprogram,
  newSubtype,
  operandType,
  type Profile,
  type Region,
  type SubprogramEntity,
  type Subtype,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { reportHomograph } from "../visibility/declare.ts";
import { applyUseClause, declare, isIncompleteView } from "../visibility/index.ts";
import { noteText } from "./homes.ts";
import { declareFormalPackage } from "./instantiation.ts";
import { resolveActualSubprogram } from "./subprogram-actuals.ts";

const DEFAULT_OF_VARIABLE = rule("E12501", "12.4(6)", "a formal object of mode `in out` cannot have a default");
const DEFAULT_IS_ITSELF = rule(
  "E12504",
  "8.3(16)",
  "the formal `{0}` hides the subprogram that its default is meant to name",
);
const CONTROLLING_TYPES = rule("E12502", "12.6(8.4/3)", "an abstract formal subprogram needs {0}");
const BAD_NULL_DEFAULT = rule(
  "E12503",
  "12.6(4.1/2)",
  "only a formal procedure that is not abstract can default to null",
);

/**
 * The subtype of a formal variable, and the result subtype of a formal function, are the actual's (RM 12.4(9),
 * 12.6(9)). Each gets a subtype of its own, for an instance to replace.
 */
function standInFor(context: Context, subtype: Subtype, node: syntax.Node): Subtype {
  const { type } = subtype;
  if (isAnonymousAccess(type)) return subtype;
  const parent = isScalar(viewFrom(context.place, type)) ? type.base : type.first;
  const standIn = newSubtype(type, parent, subtype.spelling ?? type.spelling, node.span);
  standIn.excludesNull = subtype.spelling === null && excludesNull(subtype);
  return standIn;
}

function declareFormalObjects(context: Context, node: syntax.Parameter): Entity[] {
  if (node.mode === "in out" && node.defaultValue) context.report(DEFAULT_OF_VARIABLE, node.defaultValue.span);
  const isConstant = node.mode === "in";
  return node.names.map((name) => {
    const object = newObject(name, context.place.region, "generic-formal", standard.error.first);
    object.mode = isConstant ? "in" : "in out";
    object.isConstant = isConstant;
    object.isHidden = true;
    declare(context, object);
    const written = resolveSubtypeOrAccess(context, node.subtype, isConstant ? "object" : "renaming");
    const subtype = isConstant ? written : standInFor(context, written, node.subtype);
    object.subtype = subtype;
    if (node.defaultValue) object.initial = resolveInitialValue(withoutFreezing(context), node.defaultValue, subtype);
    object.isHidden = false;
    if (checkComplete(context, subtype, name.span) && isConstant) checkObjectLegality(context, object);
    applyAspects(context, object, node.aspects);
    return object;
  });
}

function controllingTypeOf(context: Context, profile: Profile, node: syntax.FormalSubprogram): Type | null {
  const subtypes = [...profile.parameters.map(({ subtype }) => subtype), ...(profile.result ? [profile.result] : [])];
  const types = [...new Set(subtypes.map(operandType))];
  const tagged = types.filter((type) => type.specific === null && isTagged(context.place, type));
  if (tagged.length === 1 && !isIncompleteView(context.place, tagged[0])) return tagged[0];
  const need = tagged.length === 1 ? "a controlling type that is not incomplete" : "exactly one controlling type";
  context.report(CONTROLLING_TYPES, node.specification.span, { args: [need] });
  return null;
}

function declareFormalSubprogram(context: Context, node: syntax.FormalSubprogram): SubprogramEntity {
  const { specification, defaultName, isAbstract } = node;
  const written = checkProfile(context, specification.profile);
  const resultNode = specification.profile.result;
  const profile = {
    ...written,
    result: written.result && resultNode && standInFor(context, written.result, resultNode),
  };
  const form = profile.result === null ? "procedure" : "function";
  const entity = newSubprogram(specification.name, context.place.region, form, profile, {
    kind: "formal",
    default: null,
  });
  profile.region.owner = entity;
  entity.isAbstract = isAbstract;
  if (isAbstract) entity.controllingType = controllingTypeOf(context, profile, node);
  if (defaultName?.kind === "null" && (isAbstract || form === "function"))
    context.report(BAD_NULL_DEFAULT, defaultName.span);
  else if (defaultName?.kind === "box" || defaultName?.kind === "null") {
    entity.origin = { kind: "formal", default: defaultName.kind };
  } else if (defaultName !== null && dottedNameOf(asName(defaultName)) === entity.name) {
    context.report(DEFAULT_IS_ITSELF, defaultName.span, {
      args: [entity.spelling],
      hint: "write `is <>`, or an expanded name",
    });
  } else if (defaultName !== null) {
    const callee = resolveActualSubprogram(withoutFreezing(context), asName(defaultName), entity);
    entity.origin = { kind: "formal", default: callee ?? "box" };
  }
  declareSubprogram(context, entity, null);
  applyAspects(context, entity, node.aspects);
  return entity;
}

function declareFormal(context: Context, node: syntax.GenericFormal): Entity[] {
  switch (node.kind) {
    case "parameter":
      return declareFormalObjects(context, node);
    case "type":
      return [declareFormalType(context, node)];
    case "formal-subprogram":
      return [declareFormalSubprogram(context, node)];
    case "formal-package":
      return [declareFormalPackage(context, node)];
    case "use":
      applyUseClause(context, node);
      return [];
    case "pragma":
      applyPragma(context, node);
      return [];
  }
}

function newUnit(node: syntax.GenericDeclaration["unit"], region: Region, formalPart: Region): GenericEntity["unit"] {
  if (node.kind === "package") {
    const unit = newPackage(node.name, region, newRegion("package", formalPart, null));
    unit.contents.owner = unit;
    return unit;
  }
  const { name, profile } = node.specification;
  const unchecked = { region: newRegion("profile", formalPart, null), parameters: [], result: null };
  return newSubprogram(name, region, profile.result === null ? "procedure" : "function", unchecked, {
    kind: "declared",
  });
}

export function declareGeneric(context: Context, node: syntax.GenericDeclaration): GenericEntity {
  const { region } = context.place;
  const formalPart = newRegion("formal-part", region, null);
  const unit = newUnit(node.unit, region, formalPart);
  const generic: GenericEntity = {
    kind: "generic",
    ...entityHead(unit, region),
    formalPart,
    formals: [],
    unit,
    renames: null,
  };
  formalPart.owner = unit;
  unit.generic = generic;
  noteText(node.span, formalPart);
  declare(context, generic);
  const hide = (isHidden: boolean): void => {
    generic.isHidden = isHidden;
    unit.isHidden = isHidden;
  };
  hide(true);

  const formalContext = withinPart(context, formalPart, "formal");
  for (const formal of node.formals) {
    progress.span = formal.span;
    generic.formals.push(...declareFormal(formalContext, formal));
  }
  freezeAll(formalContext);

  const unitContext = within(context, formalPart);
  if (unit.kind === "package" && node.unit.kind === "package") {
    hide(false);
    checkPackageSpecification(formalContext, unit, node.unit);
    freezeAll(formalContext);
  } else if (unit.kind === "subprogram" && node.unit.kind === "subprogram") {
    unit.profile = checkProfile(unitContext, node.unit.specification.profile);
    unit.profile.region.owner = unit;
    hide(false);
    for (const parameter of unit.profile.parameters) {
      const [formal] = formalPart.names.get(parameter.name) ?? [];
      if (formal !== undefined) reportHomograph(context, parameter, formal);
    }
    checkSubprogramLegality(unitContext, unit);
    context.part.unfrozen.add(generic);
    applyAspects(context, generic, node.unit.aspects);
  }
  return generic;
}
