// The attributes Access, Unchecked_Access and Unrestricted_Access (RM 3.10.2, 13.10).

import { rule, warningRule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { asName } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { checkSharedView } from "../aspects/index.ts";
import type { Context } from "../checker.ts";
import { isSubtypeConformant } from "../declarations/index.ts";
import {
  aliasedActualsOf,
  calleeAccessibility,
  isStaticallyDeeper,
  objectAccessibility,
  staticLimitOf,
  typeAccessibility,
} from "../expressions/accessibility.ts";
import { checkTargetObject } from "../expressions/calls.ts";
import { genericUnitsAroundBody } from "../expressions/conversions.ts";
import { describeValues, quote } from "../expressions/describe.ts";
import { acceptsDesignated } from "../expressions/expected.ts";
import {
  type Builder,
  type Callable,
  erroneous,
  isErroneous,
  isInvalid,
  type Meaning,
  pattern,
  type Resolution,
  type TypedValue,
} from "../expressions/meanings.ts";
import { generalizedReference } from "../expressions/names.ts";
import {
  canBeViewedAs,
  dependsOnMutableDiscriminant,
  isAliasedView,
  isVariable,
  rootOfName,
  whyConstant,
} from "../expressions/objects.ts";
import { buildAlone, meaningsOf, reportAmbiguity } from "../expressions/resolve.ts";
import {
  type AccessStructure,
  type AccessSubprogramStructure,
  type Attribute,
  type AttributePrefix,
  type Callee,
  covers,
  type Expression,
  fullView,
  invalidExpression,
  isAnonymousAccess,
  isTagged,
  isTypeConformant,
  type Place,
  regionEncloses,
  rootOf,
  type Subtype,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { isFormalDescendant } from "../static/index.ts";

const NOT_ALIASED = rule("E03316", "3.10.2(24/1)", "{0} is not aliased");
const NOT_GENERAL = rule("E03317", "3.10.2(25)", "`{0}` is pool-specific, so it can designate only allocated objects");
const NOT_VARIABLE = rule(
  "E03318",
  "3.10.2(25)",
  "{0} is a constant, and the access type is an access-to-variable type",
);
const DEPENDENT = rule("E03319", "3.10.2(26/3)", "{0} depends on a discriminant of an object that may change shape");
const SUBTYPE_MISMATCH = rule(
  "E03320",
  "3.10.2(27.2/3)",
  "the subtype of {0} does not statically match the designated subtype",
);
const TOO_DEEP = rule("E03321", "3.10.2(28/3)", "{0} may not live as long as the access type");
const MAY_OUTLIVE_INSTANCE = warningRule(
  "W03902",
  "3.10.2(32/3)",
  "standard Ada forbids this: {0} is declared in a generic unit, and the access value may outlive an instance",
);
const BAD_SUBPROGRAM = rule("E03322", "3.10.2(32/3)", "{0} cannot be designated: {1}");
const BAD_PREFIX = rule("E03323", "3.10.2(23)", "the prefix of `{0}` must be an object or a subprogram");

function attributeOf(name: string, prefix: AttributePrefix, target: Subtype, span: Span): Expression {
  return { kind: "attribute", span, subtype: target.type.base, name, prefix, arguments: [], dimension: 0 };
}

export function accessToObject(
  context: Context,
  name: string,
  object: Expression,
  target: Subtype,
  span: Span,
): Expression {
  if (isInvalid(object)) return object;
  if (name !== "unrestricted_access") checkDesignatedObject(context, name, object, target.type);
  return attributeOf(name, { kind: "value", value: object }, target, span);
}

function checkDesignatedObject(context: Context, name: string, object: Expression, type: Type): void {
  const { place, report } = context;
  const { designated, mode } = viewFrom(place, type) as AccessStructure;
  const { span, subtype } = object;
  const args = [quote(span)];
  const isCovered = isTagged(place, designated.type) || designated.type === standard.error;
  if (!isAliasedView(place, object)) report(NOT_ALIASED, span, { args, hint: "declare it with `aliased`" });
  else if (mode === "pool")
    report(NOT_GENERAL, span, { args: [type.spelling], hint: "declare the type with `access all`" });
  else if (mode === "all" && !isVariable(place, object))
    report(NOT_VARIABLE, span, { args, notes: whyConstant(object) });
  else if (dependsOnMutableDiscriminant(place, object)) report(DEPENDENT, span, { args });
  else if (!isCovered && !canBeViewedAs(place, subtype, designated)) report(SUBTYPE_MISMATCH, span, { args });
  else if (
    name === "access" &&
    isStaticallyDeeper(objectAccessibility(object), staticLimitOf(type)) &&
    !outlastsCall(object, type)
  ) {
    report(TOO_DEEP, span, { args, hint: "declare it further out, or take the risk with `'Unchecked_Access`" });
  } else checkSharedView(context, object, designated.type, "the designated type");
}

/** An explicitly aliased parameter lives as long as the result of the function (RM 3.10.2(19.2)). */
export function isPartOfAliasedParameter(name: Expression): boolean {
  const root = rootOfName(name);
  if (root.kind === "object") return root.entity.role === "parameter" && root.entity.isAliased;
  if (root.kind !== "dereference") return false;
  const { pointer } = root;
  const holder = pointer.kind === "selected" && pointer.component.isDiscriminant ? pointer.prefix : pointer;
  if (holder.kind === "call") return aliasedActualsOf(holder).some(isPartOfAliasedParameter);
  return holder !== pointer && isPartOfAliasedParameter(holder);
}

/** The rule of accessibility again, for an instance, in which the access type or the object may be an actual. */
export function recheckAccess({ report }: Context, { name, prefix, subtype: { type }, span }: Attribute): void {
  if (name !== "access" || (prefix.kind !== "value" && prefix.kind !== "callee")) return;
  const level = prefix.kind === "value" ? objectAccessibility(prefix.value) : calleeAccessibility(prefix.callee);
  if (!isStaticallyDeeper(level, staticLimitOf(type)) || (prefix.kind === "value" && outlastsCall(prefix.value, type)))
    return;
  report(TOO_DEEP, span, { args: [`the prefix of ${quote(span)}`] });
}

function outlastsCall(object: Expression, type: Type): boolean {
  return typeAccessibility(type).kind === "result" && isPartOfAliasedParameter(object);
}

/** RM 6.3.1(4-11). */
function isIntrinsic(callee: Callee): boolean {
  if (callee.kind === "indirect" || callee.kind === "member") return false;
  if (callee.kind !== "subprogram") return true;
  const { origin, aspects, body } = callee.subprogram;
  const convention = aspects.get("convention");
  if (convention?.kind === "identifier" && convention.value.toLowerCase() === "intrinsic") return true;
  if (origin.kind === "renaming")
    return body === null && callee.subprogram.region.kind !== "formal-part" && isIntrinsic(origin.callee);
  if (origin.kind === "inherited") return origin.type.isFormal || isIntrinsic({ ...callee, subprogram: origin.from });
  return origin.kind === "literal" || origin.kind === "complement";
}

function isProtectedCallee(callee: Callee): boolean {
  if (callee.kind === "indirect")
    return (fullView(callee.pointer.subtype.type) as AccessSubprogramStructure).isProtected;
  if (callee.kind !== "subprogram" && callee.kind !== "member") return false;
  const { unitType, origin, region } = callee.subprogram;
  return origin.kind === "renaming"
    ? isProtectedCallee(origin.callee)
    : unitType !== null || region.kind === "protected-body";
}

function whyNotDesignatable(place: Place, name: string, callable: Callable, callee: Callee, type: Type): string | null {
  const view = viewFrom(place, type) as AccessSubprogramStructure;
  const { entity } = callable;
  if (name === "unchecked_access") return "`Unchecked_Access` is only for objects";
  if (entity?.form === "entry") return "it is an entry";
  if (entity?.isAbstract) return "it is abstract";
  if (isIntrinsic(callee)) return "its convention is Intrinsic";
  if (isProtectedCallee(callee) !== view.isProtected)
    return `the type is ${view.isProtected ? "" : "not "}an access-to-protected type`;
  if (!isSubtypeConformant(callable.profile, view.profile))
    return "its profile is not subtype conformant with that of the type";
  if (entity?.origin.kind === "formal") return "a generic formal subprogram is not subtype conformant with any profile";
  if (name === "unrestricted_access" || view.anonymous === "parameter") return null;
  if (isStaticallyDeeper(calleeAccessibility(callee), staticLimitOf(type)))
    return "it may not live as long as the access type";
  return escapesGenericUnit(place, callable, type) && view.anonymous === null
    ? "it is declared in a generic unit, and the access type is not"
    : null;
}

/** RM 3.10.2(32): in a generic body, the worst is assumed of how long an instance lives. */
function escapesGenericUnit(place: Place, { entity }: Callable, type: Type): boolean {
  return genericUnitsAroundBody(place).some((unit) => {
    if (entity === null || !regionEncloses(unit, entity.region)) return false;
    return isFormalDescendant(type) || !regionEncloses(unit, rootOf(type).region);
  });
}

/** GNAT applies that rule only to named types. */
function warnOfEscape(context: Context, name: string, callable: Callable, type: Type, span: Span): void {
  const { anonymous } = viewFrom(context.place, type) as AccessSubprogramStructure;
  if (name === "access" && anonymous !== "parameter" && escapesGenericUnit(context.place, callable, type))
    context.report(MAY_OUTLIVE_INSTANCE, span, { args: [quote(span)] });
}

/** RM 3.10.2(2): the expected type helps to resolve the prefix, which is never an implicit call or dereference. */
export function accessMeanings(context: Resolution, node: syntax.Attribute): readonly Meaning[] {
  const { place, report } = context;
  const { designator, span } = node;
  const prefix = asName(node.prefix);
  const meanings = meaningsOf(context, prefix);
  if (isErroneous(meanings)) return erroneous(span);
  const objects = meanings
    .filter((meaning) => meaning.kind === "typed")
    .flatMap((value) => [value, ...generalizedReference(context, value, span)]);
  const callables = meanings.filter(
    (meaning): meaning is Callable => meaning.kind === "callable" && meaning.family === null,
  );
  if (objects.length + callables.length === 0) {
    report(BAD_PREFIX, prefix.span, { args: [designator.spelling] });
    return erroneous(span);
  }
  const fitting = (type: Type): readonly (TypedValue | Callable)[] => {
    const view = viewFrom(place, type);
    if (view.kind === "access-subprogram")
      return callables.filter(({ profile }) => isTypeConformant(profile, view.profile));
    if (view.kind !== "access") return [];
    const designates = isAnonymousAccess(type) ? acceptsDesignated : covers;
    return objects.filter(
      (object) => view.designated.type === standard.error || designates(place, view.designated.type, object.type),
    );
  };
  const build: Builder = (target) => {
    const [chosen, ...others] = fitting(target.type);
    if (others.length > 0) {
      reportAmbiguity(context, prefix.span, [chosen, ...others]);
      return invalidExpression(span);
    }
    if (chosen.kind === "typed") {
      const object = buildAlone(chosen, (viewFrom(place, target.type) as AccessStructure).mode !== "constant");
      return accessToObject(context, designator.name, object, target, span);
    }
    const callee = chosen.build();
    const reason = whyNotDesignatable(place, designator.name, chosen, callee, target.type);
    if (reason !== null) report(BAD_SUBPROGRAM, prefix.span, { args: [quote(prefix.span), reason] });
    else {
      checkTargetObject(context, callee, prefix.span);
      warnOfEscape(context, designator.name, chosen, target.type, prefix.span);
    }
    return attributeOf(designator.name, { kind: "callee", callee }, target, span);
  };
  const designated = objects.length > 0 ? describeValues(objects) : `the subprogram ${quote(prefix.span)}`;
  return [pattern(`an access to ${designated}`, (type) => fitting(type).length > 0, build)];
}
