// The actuals of formal types (RM 12.5).

import { isUncheckedUnion } from "../../layout/index.ts";
import { type Rule, rule } from "../../source/diagnostics.ts";
import { asName } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { checkSharedArray, checkSharedDerivation } from "../aspects/shared-variables.ts";
import { isSubtypeConformant } from "../declarations/conformance.ts";
import { freezeSubtype } from "../declarations/freezing.ts";
import { resolveMarkOfOtherType } from "../declarations/index.ts";
import { isSynchronizedTagged } from "../legality/derivation.ts";
import type {
  AccessStructure,
  ArrayStructure,
  ComponentEntity,
  Place,
  Structure,
  Subtype,
  SubtypeEntity,
  Type,
  TypeDeclaration,
} from "../model/index.ts";
import {
  constraintOf,
  declarationFrom,
  discriminantsOf,
  excludesNull,
  hasFlag,
  hasUnknownDiscriminants,
  isAbstract,
  isAccess,
  isConstrained,
  isDefinite,
  isDescendant,
  isDiscrete,
  isLimited,
  isScalar,
  isTagged,
  standard,
  viewFrom,
} from "../model/index.ts";
import { rangesMatch, staticallyCompatible, staticallyMatch } from "../static/index.ts";
import { isIncompleteView } from "../visibility/index.ts";
import { type Matching, refuseActual } from "./matching.ts";
import { hasPreelaborableInitialization } from "./preelaborable.ts";

const MUST = "the actual for `{0}` must {1}";
const WRONG_CATEGORY = rule("E12540", "12.5(7/2)", MUST);
const UNLIKE_DERIVED = rule("E12541", "12.5.1(5.1/4)", MUST);
const NOT_DEFINITE = rule("E12542", "12.5.1(6/3)", MUST);
const UNLIKE_ANCESTOR = rule("E12543", "12.5.1(7)", MUST);
const UNLIKE_DISCRIMINANTS = rule("E12544", "12.5.1(11/3)", MUST);
const UNLIKE_ARRAY = rule("E12545", "12.5.3(4)", MUST);
const UNLIKE_ACCESS = rule("E12546", "12.5.4(3)", MUST);
const UNLIKE_INTERFACE = rule("E12547", "12.5.5(3/2)", MUST);
const IS_ABSTRACT = rule("E12548", "3.9.3(9)", MUST);
const NOT_PREELABORABLE = rule("E12549", "10.2.1(11.8/2)", MUST);
const IS_INCOMPLETE = rule("E12550", "3.10.1(10/3)", MUST);

/** A rule, and what the actual must do to obey it. */
type Fault = readonly [Rule, string] | null;

interface Pair {
  readonly place: Place;
  readonly formal: Type;
  readonly declaration: TypeDeclaration;
  readonly actual: Subtype;
  readonly view: Structure;
  /** From a part of the formal's definition to what it is in the instance. */
  readonly inInstance: <Part>(part: Part) => Part;
}

function unless(holds: boolean, broken: Rule, demand: string): Fault {
  return holds ? null : [broken, demand];
}

function faultInScalar(structure: Structure, view: Structure): Fault {
  if (structure.kind === "discrete") return unless(isDiscrete(view), WRONG_CATEGORY, "be a discrete type");
  if (structure.kind === "fixed") {
    const demand = structure.isDecimal ? "be a decimal fixed point type" : "be an ordinary fixed point type";
    return unless(view.kind === "fixed" && view.isDecimal === structure.isDecimal, WRONG_CATEGORY, demand);
  }
  const category = { integer: "signed integer", modular: "modular" }[structure.kind as string] ?? "floating point";
  return unless(view.kind === structure.kind, WRONG_CATEGORY, `be a ${category} type`);
}

function indexRangesOf(place: Place | null, subtype: Subtype): readonly Subtype[] | null {
  const constraint = constraintOf(subtype, place);
  return constraint?.kind === "index" ? constraint.ranges : null;
}

function faultInArray({ place, formal, actual, view, inInstance }: Pair, structure: ArrayStructure): Fault {
  if (view.kind !== "array") return [WRONG_CATEGORY, "be an array type"];
  const count = structure.indices.length;
  if (view.indices.length !== count)
    return [UNLIKE_ARRAY, count === 1 ? "have 1 dimension" : `have ${count} dimensions`];
  const isFormalConstrained = indexRangesOf(null, formal.first) !== null;
  const ranges = indexRangesOf(place, actual);
  if (isFormalConstrained !== (ranges !== null))
    return [UNLIKE_ARRAY, `be ${ranges ? "unconstrained" : "constrained"}`];
  for (const [at, index] of structure.indices.map(inInstance).entries()) {
    const matches = ranges === null ? staticallyMatch(index, view.indices[at]) : rangesMatch(index, ranges[at]);
    if (!matches && index.type !== standard.error)
      return [UNLIKE_ARRAY, `have an index that matches \`${nameOf(index)}\``];
  }
  const component = inInstance(structure.component);
  return (
    unless(
      staticallyMatch(component, view.component),
      UNLIKE_ARRAY,
      `have components that match \`${nameOf(component)}\``,
    ) ?? unless(view.hasAliasedComponents || !structure.hasAliasedComponents, UNLIKE_ARRAY, "have aliased components")
  );
}

function nameOf(subtype: Subtype): string {
  return subtype.spelling ?? (subtype.parent === null ? subtype.type.spelling : nameOf(subtype.parent));
}

function faultInNullExclusion(broken: Rule, model: Subtype, actual: Subtype): Fault {
  return unless(
    excludesNull(model) === excludesNull(actual),
    broken,
    excludesNull(model) ? "exclude null" : "allow null",
  );
}

function faultInAccess({ formal, actual, view, inInstance }: Pair, structure: AccessStructure): Fault {
  if (view.kind !== "access") return [WRONG_CATEGORY, "be an access-to-object type"];
  const designated = inInstance(structure.designated);
  const mode = {
    constant: "an access-to-constant",
    all: "a general access-to-variable",
    pool: "an access-to-variable",
  };
  const suitsMode = structure.mode === "pool" ? view.mode !== "constant" : view.mode === structure.mode;
  return (
    unless(
      staticallyMatch(designated, view.designated),
      UNLIKE_ACCESS,
      `designate a subtype that matches \`${nameOf(designated)}\``,
    ) ??
    unless(suitsMode, UNLIKE_ACCESS, `be ${mode[structure.mode]} type`) ??
    faultInNullExclusion(UNLIKE_ACCESS, formal.first, actual)
  );
}

function faultInProgenitors({ place, declaration, actual, inInstance }: Pair, broken: Rule): Fault {
  const lacking = declaration.progenitors
    .map(inInstance)
    .find((progenitor) => progenitor !== standard.error && !isDescendant(place, actual.type, progenitor));
  return lacking === undefined ? null : [broken, `implement \`${lacking.spelling}\``];
}

function faultInDiscriminants({ place, actual, inInstance }: Pair, formals: readonly ComponentEntity[]): Fault {
  const discriminants = discriminantsOf(place, actual.type);
  if (discriminants.length !== formals.length)
    return [UNLIKE_DISCRIMINANTS, "have as many discriminants as the formal"];
  if (isConstrained(place, actual)) return [UNLIKE_DISCRIMINANTS, "be unconstrained"];
  if (isUncheckedUnion(actual.type)) return [UNLIKE_DISCRIMINANTS, "not be an unchecked union"];
  const odd = formals.find((formal, at) => !staticallyMatch(inInstance(formal.subtype), discriminants[at].subtype));
  return odd === undefined
    ? null
    : [UNLIKE_DISCRIMINANTS, `have a discriminant whose subtype matches that of \`${odd.spelling}\``];
}

/** RM 3.7(18): whether each discriminant of the type stands for one of the ancestor's. */
function discriminantsCorrespond(place: Place, type: Type, ancestor: Type): boolean {
  const declaration = declarationFrom(place, type);
  if (type === ancestor || !declaration?.parent) return true;
  const constraint = declaration.parent.constraint;
  const values = constraint?.kind === "discriminant" ? constraint.values : [];
  const isPassedOn = (own: ComponentEntity) =>
    values.some((value) => value.kind === "selected" && value.component === own);
  return (
    (declaration.discriminants ?? []).every(isPassedOn) &&
    discriminantsCorrespond(place, declaration.parent.type, ancestor)
  );
}

/** RM 12.5.1(7-10.1). */
function faultAgainstAncestor({ place, actual, view }: Pair, ancestor: Subtype): Fault {
  const count = discriminantsOf(place, ancestor.type).length;
  const nullFault = isAccess(view) ? faultInNullExclusion(UNLIKE_ANCESTOR, ancestor, actual) : null;
  if (isConstrained(place, ancestor)) {
    return (
      unless(isConstrained(place, actual), UNLIKE_ANCESTOR, "be constrained") ??
      nullFault ??
      unless(
        staticallyCompatible(actual, ancestor, place),
        UNLIKE_ANCESTOR,
        `be compatible with \`${nameOf(ancestor)}\``,
      )
    );
  }
  if (isScalar(view) || hasUnknownDiscriminants(place, ancestor.type)) return null;
  const corresponds =
    count === 0 ||
    (discriminantsOf(place, actual.type).length === count &&
      discriminantsCorrespond(place, actual.type, ancestor.type));
  return (
    unless(!isConstrained(place, actual), UNLIKE_ANCESTOR, "be unconstrained") ??
    unless(!hasUnknownDiscriminants(place, actual.type), UNLIKE_ANCESTOR, "have known discriminants") ??
    unless(corresponds, UNLIKE_ANCESTOR, `have discriminants that correspond to those of \`${nameOf(ancestor)}\``) ??
    nullFault
  );
}

function faultInDerived(pair: Pair, written: Subtype): Fault {
  const { place, declaration, actual, inInstance } = pair;
  const ancestor = inInstance(written);
  if (ancestor.type === standard.error) return null;
  const isExtension = declaration.structure !== null;
  return (
    unless(
      isDescendant(place, actual.type, ancestor.type),
      UNLIKE_DERIVED,
      `be derived from \`${ancestor.type.spelling}\``,
    ) ??
    faultInProgenitors(pair, UNLIKE_DERIVED) ??
    unless(isTagged(place, actual.type) === isExtension, UNLIKE_DERIVED, isExtension ? "be tagged" : "not be tagged") ??
    unless(
      !declaration.isSynchronized || isSynchronizedTagged(place, actual.type),
      UNLIKE_DERIVED,
      "be synchronized",
    ) ??
    (declaration.hasUnknownDiscriminants ? null : faultAgainstAncestor(pair, ancestor))
  );
}

/** A formal private, derived or incomplete type. */
function faultInPrivate(pair: Pair): Fault {
  const { place, formal, declaration, actual } = pair;
  const isIncomplete = declaration.structure?.kind === "incomplete";
  const allowsLimited = isIncomplete || isLimited(null, formal);
  return (
    (declaration.parent && faultInDerived(pair, declaration.parent)) ??
    unless(!declaration.isTagged || isTagged(place, actual.type), WRONG_CATEGORY, "be a tagged type") ??
    unless(allowsLimited || !isLimited(place, actual.type), WRONG_CATEGORY, "not be a limited type") ??
    unless(isIncomplete || declaration.isAbstract || !isAbstract(place, actual.type), IS_ABSTRACT, "not be abstract") ??
    (declaration.discriminants && faultInDiscriminants(pair, declaration.discriminants)) ??
    unless(
      isIncomplete || !isDefinite(null, formal.first) || isDefinite(place, actual),
      NOT_DEFINITE,
      "be a definite subtype",
    )
  );
}

function faultInActual(pair: Pair): Fault {
  const { place, formal, declaration, actual, view, inInstance } = pair;
  const { structure } = declaration;
  if (structure?.kind !== "incomplete" && isIncompleteView(place, actual.type))
    return [IS_INCOMPLETE, "not be incomplete"];
  switch (structure?.kind) {
    case "error":
      return null;
    case "discrete":
    case "integer":
    case "modular":
    case "float":
    case "fixed":
      return faultInScalar(structure, view);
    case "array":
      return faultInArray(pair, structure);
    case "access":
      return faultInAccess(pair, structure);
    case "access-subprogram":
      if (view.kind !== structure.kind || view.isProtected !== structure.isProtected) {
        return [WRONG_CATEGORY, `be an access-to-${structure.isProtected ? "protected-" : ""}subprogram type`];
      }
      return (
        unless(
          isSubtypeConformant(inInstance(structure.profile), view.profile),
          UNLIKE_ACCESS,
          "have a subtype conformant profile",
        ) ?? faultInNullExclusion(UNLIKE_ACCESS, formal.first, actual)
      );
    case "interface":
      if (view.kind === "interface" && view.category === structure.category && actual.type.specific === null) {
        return faultInProgenitors(pair, UNLIKE_INTERFACE);
      }
      return [UNLIKE_INTERFACE, `be a ${structure.category} interface`];
    default:
      return faultInPrivate(pair);
  }
}

/** With no node, an error has been reported. */
export function matchType(
  { context, copier, instance }: Matching,
  entity: SubtypeEntity,
  node: syntax.Expression | null,
): void {
  const { place } = context;
  const formal = entity.subtype.type;
  const declaration = declarationFrom(null, formal);
  const actual = node === null ? standard.error.first : resolveMarkOfOtherType(context, asName(node));
  const substitute = (subtype: Subtype): void => {
    instance.substitution.set(formal, subtype.type).set(formal.first, subtype).set(formal.base, subtype.type.base);
  };
  substitute(actual);
  if (node === null || declaration === null || actual.type === standard.error) return;
  const discriminants = discriminantsOf(place, actual.type);
  for (const [at, discriminant] of (declaration.discriminants ?? []).entries()) {
    if (at < discriminants.length) instance.substitution.set(discriminant, discriminants[at]);
  }
  const view = viewFrom(place, actual.type);
  const needsPreelaborable = hasFlag(formal, "preelaborable_initialization");
  const fault =
    faultInActual({ place, formal, declaration, actual, view, inInstance: (part) => copier.copy(part) }) ??
    unless(
      !needsPreelaborable || hasPreelaborableInitialization(place, actual.type),
      NOT_PREELABORABLE,
      "have preelaborable initialization",
    );
  if (fault !== null) {
    const indefinite = `Ada.Containers.Indefinite_${instance.generic.spelling}`;
    const isContainer = instance.generic.region.owner?.name === "containers" && context.library.hasUnit(indefinite);
    const hint = fault[0] === NOT_DEFINITE && isContainer ? `${indefinite} takes an indefinite one` : undefined;
    refuseActual(context, fault[0], entity, node.span, { args: [fault[1]], hint });
    substitute(standard.error.first);
    return;
  }
  const { structure, parent } = declaration;
  if (context.freezes && structure?.kind !== "incomplete") freezeSubtype(context, actual);
  if (parent !== null) checkSharedDerivation(context, actual.type, copier.copy(parent.type), node.span);
  if (structure?.kind === "array")
    checkSharedArray(context, actual.type, copier.copy(structure.component.type), node.span);
}
