// Legality of type declarations: discriminants, components and index subtypes (RM 3.6, 3.7, 3.8, 7.5).

import { rule } from "../../source/diagnostics.ts";
import { type Span, textOf } from "../../source/source-file.ts";
import type { Context } from "../checker.ts";
import { checkNoPredicate } from "../expressions/ranges.ts";
import type { ComponentEntity, Expression, Place, Structure, Subtype, Type, TypeDeclaration } from "../model/index.ts";
import {
  expressionsOfSubtype,
  flattenComponents,
  forEachExpression,
  isAbstract,
  isAccess,
  isAnonymousAccess,
  isDefinite,
  isDiscrete,
  isElementary,
  isImmutablyLimited,
  isLimited,
  isScalar,
  isTagged,
  standard,
  viewFrom,
} from "../model/index.ts";
import { isIncompleteView } from "../visibility/index.ts";
import { checkDerivation, isInBodyOf } from "./derivation.ts";
import { checkCompletion } from "./private-types.ts";

const INCOMPLETE_USE = rule("E03701", "3.10.1(9.4/2)", "the incomplete type `{0}` cannot be used here");
const INDEFINITE_COMPONENT = rule("E03702", "3.6(10)", "a component needs a definite subtype, and `{0}` is not one");
const ABSTRACT_COMPONENT = rule("E03703", "3.9.3(8/3)", "a component cannot be of the abstract type `{0}`");
const DISCRIMINANTS_NOT_ALLOWED = rule(
  "E03704",
  "3.7(8/2)",
  "an elementary, array or interface type has no discriminants",
);
const DISCRIMINANT_TYPE = rule("E03705", "3.7(9/2)", "a discriminant must be of a discrete or an access type");
const SOME_DEFAULTS = rule("E03706", "3.7(9.1/3)", "either all the discriminants have defaults, or none has");
const DEFAULT_NOT_ALLOWED = rule("E03707", "3.7(9.1/3)", "a discriminant of {0} cannot have a default");
const ACCESS_DEFAULT = rule(
  "E03708",
  "3.7(10/3)",
  "an access discriminant has a default only in an immutably limited type",
);
const UNKNOWN_DISCRIMINANTS = rule("E03709", "3.2.1(3/3)", "a full type declaration cannot have unknown discriminants");
const DISCRIMINANT_NOT_ALONE = rule("E03710", "3.8(12/3)", "in a constraint, a discriminant must stand alone");
const SCALAR_BY_DISCRIMINANT = rule("E03711", "3.8(12/3)", "a discriminant cannot constrain a scalar component");
const DISCRIMINANT_IN_OWN_PART = rule(
  "E03712",
  "3.8(12/3)",
  "a discriminant cannot be named within the discriminant part",
);
const COMPONENT_NAMED = rule("E03713", "3.8(10)", "the component `{0}` cannot be named within the type's declaration");
const INSTANCE_NOT_ALONE = rule(
  "E03714",
  "3.8(13)",
  "in a constraint, the current instance must be the prefix of a lone 'Access",
);
const ABSTRACT_UNTAGGED = rule("E03716", "3.9.3(2/2)", "only a tagged type can be abstract");
const LIMITED_COMPONENT = rule(
  "E07701",
  "7.5(2/2)",
  "a tagged type that is not limited cannot have a limited component",
);

/** Where the parts of an array definition stand. A named subtype does not know where it is used. */
export const arraySpans = new WeakMap<Structure, { readonly component: Span; readonly indices: readonly Span[] }>();

/** Returns whether the subtype is of a complete view, having reported if it is not. */
export function checkComplete(context: Context, subtype: Subtype, span: Span): boolean {
  // A subtype that was declared where the type was complete is so everywhere, beside a limited view too.
  const { type, spelling, span: declared } = subtype;
  const isFromElsewhere =
    spelling !== null && subtype !== type.first && declared.file !== span.file && type.full !== null;
  if (isFromElsewhere || !isIncompleteView(context.place, type)) return type !== standard.error;
  context.report(INCOMPLETE_USE, span, { args: [subtype.type.spelling] });
  return false;
}

export function checkIndexRange(context: Context, range: Subtype, span: Span): void {
  checkNoPredicate(context, range, span, "the range of an index");
}

function checkComponentSubtype(context: Context, subtype: Subtype, span: Span): void {
  const args = [subtype.spelling ?? subtype.type.spelling];
  if (!checkComplete(context, subtype, span)) return;
  if (!isDefinite(context.place, subtype))
    context.report(INDEFINITE_COMPONENT, span, { args, hint: "give it a constraint" });
  else if (isAbstract(context.place, subtype.type)) context.report(ABSTRACT_COMPONENT, span, { args });
}

/** The component of the type's current instance that the expression is, if it is one. */
function ownComponent(expression: Expression, type: Type): ComponentEntity | null {
  const isOwn = expression.kind === "selected" && expression.prefix.kind === "current-instance";
  return isOwn && expression.prefix.subtype.type === type ? expression.component : null;
}

function withoutImplicitConversion(expression: Expression): Expression {
  return expression.kind === "conversion" && !expression.isExplicit ? expression.operand : expression;
}

/** The discriminant that stands alone as an expression of a constraint. */
export function loneDiscriminant(expression: Expression): ComponentEntity | null {
  const name = withoutImplicitConversion(expression);
  return name.kind === "selected" && name.prefix.kind === "current-instance" ? name.component : null;
}

/** RM 3.8(10-12): of its components, a type's declaration can name only its own discriminants. */
function checkNamesIn(
  context: Context,
  expression: Expression,
  type: Type,
  onDiscriminant: (span: Span) => void,
): void {
  forEachExpression(expression, (part) => {
    const component = ownComponent(part, type);
    if (component === null) return true;
    if (component.isDiscriminant && component.owner === type) onDiscriminant(part.span);
    else context.report(COMPONENT_NAMED, part.span, { args: [component.spelling] });
    return false;
  });
}

function isAccessToInstance(expression: Expression): boolean {
  const attribute = withoutImplicitConversion(expression);
  if (attribute.kind !== "attribute" || !isAccess(viewFrom(null, attribute.subtype.type))) return false;
  const prefix = attribute.prefix.kind === "value" ? attribute.prefix.value : null;
  return prefix?.kind === "current-instance" && !textOf(prefix.span).includes(".");
}

/** The constraint of a component, an entry family or a parent subtype (RM 3.8(12, 13)). */
export function checkPerObjectConstraint(context: Context, subtype: Subtype, type: Type, isComponent: boolean): void {
  for (const expression of expressionsOfSubtype(subtype)) {
    checkNamesIn(context, expression, type, (span) => {
      if (loneDiscriminant(expression) === null) context.report(DISCRIMINANT_NOT_ALONE, span);
      else if (isComponent && isScalar(viewFrom(context.place, subtype.type)))
        context.report(SCALAR_BY_DISCRIMINANT, span);
    });
    if (isAccessToInstance(expression)) continue;
    forEachExpression(expression, (part) => {
      if (part.kind === "current-instance" && part.subtype.type === type) context.report(INSTANCE_NOT_ALONE, part.span);
      return ownComponent(part, type) === null;
    });
  }
}

/** In the specification of a generic unit, a limited formal type is assumed to be immutably limited. */
function isCheckedInInstance(place: Place, { parent }: TypeDeclaration): boolean {
  return parent?.type.isFormal === true && isLimited(place, parent.type) && !isInBodyOf(place, parent.type.region);
}

function checkDiscriminant(
  context: Context,
  discriminant: ComponentEntity,
  type: Type,
  declaration: TypeDeclaration,
): void {
  const { place, report } = context;
  const { subtype, default: initial } = discriminant;
  const view = viewFrom(place, subtype.type);
  if (checkComplete(context, subtype, discriminant.span) && !isDiscrete(view) && !isAccess(view)) {
    report(DISCRIMINANT_TYPE, discriminant.span);
  }
  if (initial === null) return;
  checkNamesIn(context, initial, type, (span) => report(DISCRIMINANT_IN_OWN_PART, span));
  if (declaration.structure?.kind === "incomplete" && !type.isFormal) return;
  if (type.isFormal) report(DEFAULT_NOT_ALLOWED, initial.span, { args: ["a formal type"] });
  else if (isTagged(place, type) && !isLimited(place, type)) {
    report(DEFAULT_NOT_ALLOWED, initial.span, { args: ["a tagged type that is not limited"] });
  } else if (
    isAnonymousAccess(subtype.type) &&
    !isImmutablyLimited(place, type) &&
    !isCheckedInInstance(place, declaration)
  )
    report(ACCESS_DEFAULT, initial.span);
}

function checkDiscriminantPart(context: Context, type: Type, declaration: TypeDeclaration): void {
  const { discriminants, span } = declaration;
  if (discriminants === null && !declaration.hasUnknownDiscriminants) return;
  const view = declaration.structure ?? viewFrom(context.place, type);
  if (isElementary(view) || view.kind === "array" || view.kind === "interface") {
    context.report(DISCRIMINANTS_NOT_ALLOWED, discriminants?.[0].span ?? span);
    return;
  }
  if (discriminants === null) {
    if (declaration === type.full && !type.isFormal) context.report(UNKNOWN_DISCRIMINANTS, span);
    return;
  }
  const isRepeated = declaration === type.full && discriminants === type.partial?.discriminants;
  const odd = discriminants.find((other) => (other.default === null) !== (discriminants[0].default === null));
  if (odd !== undefined && !isRepeated) context.report(SOME_DEFAULTS, odd.span);
  for (const discriminant of discriminants) {
    // What is wrong with a repeated discriminant part only for the full type is reported at that type.
    const report: Context["report"] = (broken, at, details) => {
      if (!isRepeated) context.report(broken, at, details);
      else if (broken === DEFAULT_NOT_ALLOWED || broken === ACCESS_DEFAULT) context.report(broken, span, details);
    };
    checkDiscriminant({ ...context, report }, discriminant, type, declaration);
  }
}

function checkComponents(
  context: Context,
  components: readonly ComponentEntity[],
  type: Type,
  mustBeNonlimited: boolean,
): void {
  for (const component of components) {
    checkComponentSubtype(context, component.subtype, component.span);
    checkPerObjectConstraint(context, component.subtype, type, true);
    if (component.default !== null) checkNamesIn(context, component.default, type, () => {});
    if (
      mustBeNonlimited &&
      isLimited(context.place, component.subtype.type) &&
      !isIncompleteView(context.place, component.subtype.type)
    ) {
      context.report(LIMITED_COMPONENT, component.span);
    }
  }
}

/** Whether a tagged record type or a record extension is nonlimited, whatever its own components are. */
function isNonlimitedTagged(context: Context, { isTagged, isLimited: saysLimited, parent }: TypeDeclaration): boolean {
  if (!isTagged || saysLimited) return false;
  return (
    parent === null ||
    viewFrom(context.place, parent.type).kind === "interface" ||
    !isLimited(context.place, parent.type)
  );
}

function checkStructure(context: Context, type: Type, declaration: TypeDeclaration): void {
  const { structure, span } = declaration;
  switch (structure?.kind) {
    case "array":
      checkComponentSubtype(context, structure.component, arraySpans.get(structure)?.component ?? span);
      for (const [at, index] of structure.indices.entries()) {
        checkIndexRange(context, index, arraySpans.get(structure)?.indices[at] ?? span);
      }
      return;
    case "record":
      checkComponents(context, flattenComponents(structure.components), type, isNonlimitedTagged(context, declaration));
      return;
    case "protected":
    case "task":
      for (const { family, span: at } of structure.operations) {
        if (family !== null) checkIndexRange(context, family, at);
        if (family !== null) checkPerObjectConstraint(context, family, type, false);
      }
      checkComponents(context, structure.components, type, false);
      return;
    default:
  }
}

export function checkTypeLegality(context: Context, type: Type, declaration: TypeDeclaration): void {
  if (declaration.structure?.kind === "error") return;
  if (declaration.isAbstract && !declaration.isTagged) context.report(ABSTRACT_UNTAGGED, declaration.span);
  checkDiscriminantPart(context, type, declaration);
  checkStructure(context, type, declaration);
  if (declaration.parent !== null) checkPerObjectConstraint(context, declaration.parent, type, false);
  checkDerivation(context, type, declaration);
  checkCompletion(context, type, declaration);
}
