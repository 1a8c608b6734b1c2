// What the completion of a private or incomplete type must agree on with the first declaration (RM 7.3, 3.10.1).

import { rule } from "../../source/diagnostics.ts";
import { inheritedReferenceDiscriminant } from "../aspects/indexing.ts";
import type { Context } from "../checker.ts";
import type { Place, Subtype, Type, TypeDeclaration } from "../model/index.ts";
import {
  constraintOf,
  discriminantsOf,
  interfacesOf,
  isDefinite,
  isDescendant,
  isInterface,
  isLimited,
  isTagged,
} from "../model/index.ts";
import { constraintsMatch } from "../static/index.ts";
import { isSynchronizedTagged } from "./derivation.ts";

const FULL_VIEW_DIFFERS = rule("E07704", "7.3(4)", "the full declaration of `{0}` {1}");
const COMPLETION_DIFFERS = rule("E03740", "3.10.1(4/3)", "the completion of `{0}` {1}");

interface Views {
  /** It sees the full view. */
  readonly place: Place;
  readonly type: Type;
  readonly partial: TypeDeclaration;
  readonly full: TypeDeclaration;
}

/** Each says what the full declaration must do and does not, if anything. */
type Agreement = (views: Views) => string | null;

function isPartialLimited({ place, partial }: Views): boolean {
  if (partial.isLimited || partial.isSynchronized) return true;
  return partial.parent !== null && !isInterface(place, partial.parent.type) && isLimited(place, partial.parent.type);
}

const onLimitedness: Agreement = (views) => {
  const { place, type, partial, full } = views;
  if (!isPartialLimited(views) && isLimited(place, type)) return "cannot be limited, since the partial view is not";
  if (partial.isTagged && isPartialLimited(views) && !isLimited(place, type))
    return "must be limited, as the partial view is";
  const differs = partial.parent !== null && full.parent !== null && partial.isLimited !== full.isLimited;
  return differs ? "must say `limited` if, and only if, the private extension does" : null;
};

const onTag: Agreement = ({ place, type, partial, full }) => {
  if (partial.isTagged && !isTagged(place, type)) return "must be tagged, as the partial view is";
  if (type.classWide !== null && !isTagged(place, type)) return "must be tagged, since its 'Class is used";
  if (full.isAbstract && !partial.isAbstract) return "cannot be abstract, since the partial view is not";
  const differs = isSynchronizedTagged(place, type, partial) !== isSynchronizedTagged(place, type, full);
  return partial.isTagged && differs ? "must be synchronized if, and only if, the partial view is" : null;
};

const onAncestors: Agreement = ({ place, type, partial }) => {
  const ancestors = [...(partial.parent === null ? [] : [partial.parent.type]), ...partial.progenitors];
  const missing = ancestors.find((ancestor) => !isDescendant(place, type, ancestor));
  if (missing !== undefined) return `must be derived from \`${missing.spelling}\``;
  if (!partial.isTagged) return null;
  if (isInterface(place, type)) return "cannot be an interface, since the partial view is not";
  const hidden = interfacesOf(type, place).find(
    (other) => !ancestors.some((ancestor) => isDescendant(place, ancestor, other)),
  );
  return hidden === undefined ? null : `cannot implement \`${hidden.spelling}\`, since the partial view does not`;
};

function inheritsDiscriminants(views: Views, ancestor: Subtype): string | null {
  const { place, type, full } = views;
  if (full.parent === null || discriminantsOf(place, type) !== discriminantsOf(place, ancestor.type)) {
    return "must inherit the discriminants of the ancestor";
  }
  return onParentConstraint(views, ancestor);
}

function onParentConstraint({ place, full }: Views, ancestor: Subtype): string | null {
  const own = full.parent === null ? null : constraintOf(full.parent, place);
  const isOfAncestor = own?.kind !== "discriminant" || own.discriminants === discriminantsOf(place, ancestor.type);
  const matches = !isOfAncestor || constraintsMatch(constraintOf(ancestor, place), own);
  return matches ? null : "must constrain its parent just as the ancestor subtype is constrained";
}

const onDiscriminants: Agreement = (views) => {
  const { place, type, partial, full } = views;
  if (partial.hasUnknownDiscriminants) return null;
  const { parent } = partial;
  if (partial.discriminants !== null) {
    if (full.discriminants === null) return "must repeat the discriminant part";
    return parent === null || constraintOf(parent, place) === null ? null : onParentConstraint(views, parent);
  }
  if (parent !== null && discriminantsOf(place, parent.type).length > 0) return inheritsDiscriminants(views, parent);
  const mayBeIndefinite = parent !== null && !isDefinite(place, parent);
  return mayBeIndefinite || isDefinite(place, type.first)
    ? null
    : "must be definite, since the partial view has no `(<>)`";
};

/** RM 13.1.1(18.4). */
const onImplicitDereference: Agreement = ({ type, partial, full }) => {
  const inherited = partial.discriminants === null ? null : inheritedReferenceDiscriminant(full);
  const specified = type.aspects.get("implicit_dereference");
  const visible = specified?.kind === "entities" ? specified.value[0] : inheritedReferenceDiscriminant(partial);
  if (inherited === null || visible?.name === inherited.name) return null;
  return `inherits Implicit_Dereference for \`${inherited.spelling}\`, which the partial view must have too`;
};

const AGREEMENTS = [onTag, onAncestors, onLimitedness, onDiscriminants, onImplicitDereference];

function checkAgainstIncomplete(
  context: Context,
  type: Type,
  incomplete: TypeDeclaration,
  later: TypeDeclaration,
): void {
  const refuse = (text: string): void =>
    context.report(COMPLETION_DIFFERS, later.span, { args: [type.spelling, text] });
  if (incomplete.span === later.span) return;
  if (incomplete.isTagged && !isTagged(context.place, type)) refuse("must be tagged");
  else if (incomplete.discriminants !== null && later.discriminants === null)
    refuse("must repeat the discriminant part");
  else if (type.classWide !== null && !isTagged(context.place, type))
    refuse("must be tagged, since its 'Class is used");
}

export function checkCompletion(context: Context, type: Type, declaration: TypeDeclaration): void {
  const { incomplete, partial, full } = type;
  if (incomplete !== null && declaration === (partial ?? full))
    checkAgainstIncomplete(context, type, incomplete, declaration);
  if (partial === null || declaration !== full || partial.structure?.kind === "error") return;
  for (const agreement of AGREEMENTS) {
    const fault = agreement({ place: context.place, type, partial, full });
    if (fault === null) continue;
    const notes = [{ span: partial.span, text: "the partial view" }];
    context.report(FULL_VIEW_DIFFERS, full.span, { args: [type.spelling, fault], notes });
    return;
  }
}
