// Instantiations and formal packages (RM 12.3, 12.7): each is a copy of a generic unit's checked specification.

import { rule } from "../../source/diagnostics.ts";
import { asName } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { applyAspects } from "../aspects/index.ts";
import { type Context, withoutFreezing } from "../checker.ts";
import { freezeEntity } from "../declarations/freezing.ts";
import { declareSubprogram } from "../declarations/index.ts";
import type { Entity, GenericEntity, Instance, PackageEntity, SubprogramEntity } from "../model/index.ts";
import { enterEntity, isWithin, newObject, newRegion, standard } from "../model/index.ts";
import { declare, hidingPackageName, resolveEntity } from "../visibility/index.ts";
import { type Actual, associate } from "./associations.ts";
import { Copier } from "./copying.ts";
import { inheritFromActuals } from "./inheritance.ts";
import { type Elaboration, type Matching, refuseActual } from "./matching.ts";
import { matchObject } from "./object-actuals.ts";
import { matchPackage, renamedGeneric } from "./package-actuals.ts";
import { recheckInstance } from "./rechecking.ts";
import { matchSubprogram } from "./subprogram-actuals.ts";
import { matchType } from "./type-actuals.ts";

const WRONG_KIND = rule("E12570", "12.3(8)", "`{0}` is a generic {1}, not a generic {2}");
const WITHIN_ITSELF = rule("E12571", "8.6(18)", "`{0}` cannot be instantiated within itself");
const NO_ACTUAL = rule("E12572", "12.3(10)", "no actual is given for `{0}`, which has no default");

type Unit = PackageEntity | SubprogramEntity;
type Node = syntax.Instantiation | syntax.FormalPackage;

/** RM 10.1.5(7.1): these are of the generic unit, and not of its instances. */
const LIBRARY_UNIT_ASPECTS = `pure preelaborate elaborate_body remote_types shared_passive remote_call_interface
  all_calls_remote no_elaboration_code_all`.split(/\s+/);

function hidingOwnName(context: Context, node: Node): Context {
  return node.kind === "instantiation" && node.unit !== "package" ? context : hidingPackageName(context, node.name);
}

function resolveTemplate(context: Context, node: Node): GenericEntity | null {
  const named = resolveEntity(hidingOwnName(context, node), asName(node.generic), "generic");
  if (named === null) return null;
  const generic = renamedGeneric(named);
  const kind = generic.unit.kind === "package" ? "package" : generic.unit.form;
  const wanted = node.kind === "instantiation" ? node.unit : "package";
  if (kind !== wanted) context.report(WRONG_KIND, node.generic.span, { args: [named.spelling, kind, wanted] });
  else if (isWithin(context.place, generic.formalPart)) {
    context.report(WITHIN_ITSELF, node.generic.span, { args: [named.spelling] });
  } else {
    freezeEntity(context, generic);
    return generic;
  }
  return null;
}

function hasDefault(formal: Entity): boolean {
  if (formal.kind === "object") return formal.initial !== null;
  return formal.kind === "subprogram" && formal.origin.kind === "formal" && formal.origin.default !== null;
}

function matchActual(matching: Matching, formal: Entity, actual: Actual): Elaboration {
  if (actual === "box" || (actual === "erroneous" && formal.kind === "subprogram")) return [];
  if (actual === "absent" && !hasDefault(formal))
    refuseActual(matching.context, NO_ACTUAL, formal, matching.instance.span);
  const isErroneous = formal.kind === "object" && formal.subtype.type === standard.error;
  const node = typeof actual === "string" || isErroneous ? null : actual;
  if (formal.kind === "object") return matchObject(matching, formal, node);
  if (formal.kind === "subprogram") return matchSubprogram(matching, formal, node);
  if (formal.kind === "subtype") matchType(matching, formal, node);
  if (formal.kind === "package") matchPackage(matching, formal, node);
  return [];
}

/** RM 12.7(10): of a formal package's formals, only those given as `<>`, with their operations, can be seen outside. */
function hideGivenFormals({ formalPart }: Instance, boxed: readonly Entity[]): void {
  const operations = boxed.flatMap((formal): Entity[] =>
    formal.kind === "subtype" ? formal.subtype.type.primitives : [],
  );
  for (const entity of formalPart.entities) {
    const declared = entity.kind === "subprogram" && entity.origin.kind === "complement" ? entity.origin.of : entity;
    entity.isPrivate = !boxed.includes(declared) && !operations.includes(declared);
  }
}

function makeInstance(context: Context, generic: GenericEntity, node: Node): Unit {
  const { region } = context.place;
  const unit = { ...generic.unit, body: null };
  const formalPart = newRegion("formal-part", region, unit);
  const substitution = new Map<object, object>().set(generic.unit, unit).set(generic.formalPart, formalPart);
  const isFormalPackage = node.kind === "formal-package";
  const instance: Instance = {
    generic,
    span: node.generic.span,
    formalPart,
    actuals: [],
    substitution,
    isFormalPackage,
  };
  const copier = new Copier(instance);
  const matching = {
    context: hidingOwnName(isFormalPackage ? withoutFreezing(context) : context, node),
    instance,
    copier,
  };

  const actuals = associate(context, generic, node);
  for (const [formal, actual] of actuals) instance.actuals.push(...matchActual(matching, formal, actual));
  for (const entity of generic.formalPart.entities) enterEntity(formalPart, copier.copy(entity));

  copier.copyInto<Unit>(unit, generic.unit);
  const { name, spelling, span } = node.name;
  Object.assign(unit, { name, spelling, span, region, instance, generic: null, isPrivate: false });
  for (const aspect of LIBRARY_UNIT_ASPECTS) unit.aspects.delete(aspect);
  const boxed = generic.formals.filter((formal) => actuals.get(formal) === "box");
  if (isFormalPackage) hideGivenFormals(instance, copier.copy(boxed));
  if (unit.kind === "package") inheritFromActuals(context, instance);
  return unit;
}

/** Keeps the uses of a name from being reported when its declaration has been. */
function declareErroneous(context: Context, name: syntax.DefiningName): Entity {
  const entity = newObject(name, context.place.region, "declared", standard.error.first);
  declare(context, entity);
  return entity;
}

function hasErroneousActual({ formalPart }: Instance): boolean {
  return formalPart.entities.some((entity) => entity.kind === "subtype" && entity.subtype.type === standard.error);
}

export function instantiate(context: Context, node: syntax.Instantiation): Unit | null {
  const generic = resolveTemplate(context, node);
  if (generic === null) return null;
  const unit = makeInstance(context, generic, node);
  if (unit.kind === "package") declare(context, unit);
  else declareSubprogram(context, unit, node.overriding);
  applyAspects(context, unit, node.aspects);
  if (unit.instance !== null && !hasErroneousActual(unit.instance)) recheckInstance(context, unit, unit.instance);
  return unit;
}

export function declareFormalPackage(context: Context, node: syntax.FormalPackage): Entity {
  const generic = resolveTemplate(context, node);
  if (generic === null) return declareErroneous(context, node.name);
  const unit = makeInstance(context, generic, node);
  declare(context, unit);
  applyAspects(context, unit, node.aspects);
  return unit;
}
