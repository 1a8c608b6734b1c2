// What a tagged type must do about the subprograms that it inherits (RM 3.9.2, 3.9.3, 9.1, 9.4). These rules are
// checked at the end of a list of declarations, when all the overridings are known.

import { rule } from "../../source/diagnostics.ts";
import type { Context } from "../checker.ts";
import { isSubtypeConformant } from "../declarations/conformance.ts";
import { operandTypesOf } from "../declarations/index.ts";
import { failsToOverride } from "../declarations/overriding.ts";
import type { ComponentEntity, Region, SubprogramEntity, Type } from "../model/index.ts";
import {
  flattenComponents,
  fullView,
  implementingOperation,
  isAbstract,
  isAnonymousAccess,
  isDescendant,
  isTagged,
  isTypeConformant,
  operandType,
  parentOf,
  primitiveEquality,
} from "../model/index.ts";
import { visibleComponents } from "../visibility/index.ts";
import { checkPreconditionsOfOverrider, inheritsConflictingPreconditions } from "./class-wide-preconditions.ts";
import { isNonreturning } from "./renamings.ts";

const MUST_OVERRIDE = rule("E03770", "3.9.3(6/4)", "`{0}` must override `{1}`, or be declared abstract");
const OVERRIDER_DIFFERS = rule(
  "E03771",
  "3.9.2(10/2)",
  "`{0}` is not subtype conformant with the subprogram that it overrides",
);
const MUST_NOT_RETURN = rule(
  "E06710",
  "6.5.1(6/2)",
  "`{0}` overrides a procedure with No_Return, so it needs that too",
);
const TWO_COMPONENTS = rule("E08710", "8.3(26/2)", "the extension `{0}` has two visible components called `{1}`");
const IMPLEMENTER_DIFFERS = rule("E09710", "9.4(11.7/2)", "`{0}` cannot implement the inherited subprogram: {1}");
const SYNCHRONIZATION = rule(
  "E09712",
  "9.5(16/3)",
  "this kind of synchronization does not suit the subprogram that is overridden",
);
const OPERATION_CLASH = rule("E09711", "9.4(11.4/3)", "`{0}` has the prefixed profile of an operation of `{1}`");

/** RM 3.9.1(4.1). A type that is derived from an untagged view of a tagged type adds no components either. */
function isNullExtension({ full }: Type): boolean {
  if (full?.structure === null) return true;
  if (full?.structure?.kind !== "record" || full.discriminants !== null) return false;
  return flattenComponents(full.structure.components).length === 0 && full.structure.components.variantPart === null;
}

/** RM 3.9.3(4-6). */
export function requiresOverriding(subprogram: SubprogramEntity): boolean {
  const { origin, profile, isAbstract: isAbstractItself } = subprogram;
  if (origin.kind !== "inherited" || isAbstractItself) return false;
  const { from, type } = origin;
  if (type.isFormal || type.full === null || !isTagged(null, type) || isAbstract(null, type)) return false;
  if (from.isAbstract || inheritsConflictingPreconditions(subprogram)) return true;
  if (profile.result === null || operandType(profile.result) !== type) return false;
  return isAnonymousAccess(profile.result.type) || !isNullExtension(type);
}

/** RM 9.5(11): the kind that applies to a subprogram, also by inheritance. */
function synchronizationOf({ aspects, origin, overrides }: SubprogramEntity): string | null {
  const aspect = aspects.get("synchronization");
  const inherited = [...(origin.kind === "inherited" ? [origin.from] : []), ...overrides].map(synchronizationOf);
  return (
    inherited.find((kind) => kind !== null && kind !== "optional") ??
    (aspect?.kind === "identifier" ? aspect.value : null)
  );
}

/** RM 9.5(15, 16). */
function checkSynchronization(context: Context, inherited: SubprogramEntity, operation: SubprogramEntity): void {
  const aspect = operation.aspects.get("synchronization");
  const demanded = synchronizationOf(inherited) ?? "optional";
  if (aspect?.kind !== "identifier") return;
  const isConcurrent = ["task", "protected"].includes(
    fullView(operandType(inherited.profile.parameters[0].subtype)).kind,
  );
  const isWrongKind = isConcurrent && aspect.value === "by_entry" && operation.form !== "entry";
  if (isWrongKind || (demanded !== "optional" && demanded !== aspect.value))
    context.report(SYNCHRONIZATION, aspect.span);
}

function faultOfImplementer(inherited: SubprogramEntity, operation: SubprogramEntity): string | null {
  const [first, ...parameters] = inherited.profile.parameters;
  if (!isSubtypeConformant({ ...inherited.profile, parameters }, operation.profile))
    return "it is not subtype conformant";
  const view = fullView(first.subtype.type);
  const isVariable = view.kind === "access" ? view.mode !== "constant" : first.mode !== "in";
  if (isVariable === (operation.form === "function") && operation.region.kind === "protected") {
    return `the first parameter of that must ${isVariable ? "not " : ""}be a variable`;
  }
  const kind = synchronizationOf(inherited);
  if (kind === "by_entry" && operation.form !== "entry") return "that must be implemented by an entry";
  return kind === "by_protected_procedure" && operation.form === "entry" ? "that needs a protected procedure" : null;
}

function checkOverrider(context: Context, inherited: SubprogramEntity, overrider: SubprogramEntity): void {
  if (overrider.origin.kind === "complement" || inherited.origin.kind !== "inherited") return;
  const args = [overrider.spelling];
  if (!isSubtypeConformant(inherited.profile, overrider.profile))
    context.report(OVERRIDER_DIFFERS, overrider.span, { args });
  else if (overrider.origin.kind === "inherited") return;
  else if (isNonreturning(inherited) && !isNonreturning(overrider)) {
    context.report(MUST_NOT_RETURN, overrider.span, { args });
  } else checkPreconditionsOfOverrider(context, inherited, overrider);
}

function reportNotOverridden(context: Context, type: Type, subprogram: SubprogramEntity): void {
  // One that is meant to override it, and does not, has been reported.
  const structure = fullView(type);
  const operations = structure.kind === "task" || structure.kind === "protected" ? structure.operations : [];
  if ([...operations, ...type.primitives].some((other) => other.name === subprogram.name && failsToOverride(other)))
    return;
  // So has one that is an operation of two tagged types.
  const owners = operandTypesOf(subprogram).filter((one) => isTagged(null, one) && one.primitives.includes(subprogram));
  if (owners.length > 1) return;
  const notes = [{ span: subprogram.span, text: "the inherited subprogram" }];
  context.report(MUST_OVERRIDE, (type.full ?? type).span, { args: [type.spelling, subprogram.spelling], notes });
}

function checkInherited(context: Context, type: Type, inherited: SubprogramEntity, from: SubprogramEntity): void {
  const operation = implementingOperation(type, inherited);
  const implementation = inherited.overriddenBy ?? operation;
  if (implementation !== null) checkSynchronization(context, inherited, implementation);
  if (inherited.overriddenBy !== null) {
    checkOverrider(context, inherited, inherited.overriddenBy);
    return;
  }
  const fault = operation === null ? null : faultOfImplementer(inherited, operation);
  if (operation !== null && fault !== null)
    context.report(IMPLEMENTER_DIFFERS, operation.span, { args: [operation.spelling, fault] });
  const isOfOtherType = from.controllingType !== null && !isDescendant(null, type, from.controllingType);
  if (operation === null && !isOfOtherType && from.origin.kind !== "complement" && requiresOverriding(inherited))
    reportNotOverridden(context, type, from);
}

/** RM 9.1(9.5), 9.4(11.4). */
function checkAgainstOperations(context: Context, type: Type, primitive: SubprogramEntity): void {
  const structure = fullView(type);
  const [first, ...parameters] = primitive.profile.parameters;
  if ((structure.kind !== "task" && structure.kind !== "protected") || first === undefined) return;
  const clashes = ({ name, profile }: SubprogramEntity): boolean =>
    name === primitive.name && isTypeConformant(profile, { ...primitive.profile, parameters });
  if (operandType(first.subtype) === type && structure.operations.some(clashes)) {
    context.report(OPERATION_CLASH, primitive.span, { args: [primitive.spelling, type.spelling] });
  }
}

/** The predefined "=" of an extension is abstract if its parent's is (RM 3.9.3(4)). */
function checkEquality(context: Context, type: Type): void {
  const parent = parentOf(type);
  const inherited = parent === null || type.isFormal || isAbstract(null, type) ? null : primitiveEquality(parent.type);
  if (inherited?.isAbstract && primitiveEquality(type) === null) reportNotOverridden(context, type, inherited);
}

function checkComponentNames(context: Context, type: Type): void {
  // The rule is not enforced in the private part of an instance (RM 12.3(11)).
  const { owner } = type.region;
  if (type.partial !== null && owner?.kind === "package" && owner.instance !== null) return;
  const seen = new Map<string, ComponentEntity>();
  for (const component of visibleComponents(context.place, type)) {
    const earlier = seen.get(component.name);
    const own = [component, earlier].find((one) => one?.owner === type);
    if (earlier !== undefined && own !== undefined) {
      context.report(TWO_COMPONENTS, own.span, { args: [type.spelling, own.spelling] });
    }
    seen.set(component.name, component);
  }
}

export function checkInheritedOperations(context: Context, region: Region): void {
  for (const entity of region.entities) {
    if (entity.kind !== "subtype" && entity.kind !== "object") continue;
    const { type } = entity.subtype;
    if (type.span !== entity.span || type.full === null || !isTagged(null, type)) continue;
    for (const primitive of type.primitives) {
      if (primitive.origin.kind === "inherited") checkInherited(context, type, primitive, primitive.origin.from);
      else checkAgainstOperations(context, type, primitive);
    }
    checkEquality(context, type);
    if (type.full.parent !== null) checkComponentNames(context, type);
  }
}
