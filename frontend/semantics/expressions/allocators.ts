// Allocators (RM 4.8).

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { resolveSubtypeIndication, resolveSubtypeMark } from "../declarations/index.ts";
import {
  type AccessStructure,
  type Allocator,
  constraintOf,
  covers,
  discriminantsOf,
  type Expression,
  expressionsOfSubtype,
  fullView,
  inheritedExpression,
  isAbstract,
  isAnonymousAccess,
  isClassWide,
  isDefinite,
  isDescendant,
  isElementary,
  isTagged,
  type Structure,
  type Subtype,
  type SubtypeEntity,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { isFormalDescendant, staticValue } from "../static/index.ts";
import { isIncompleteView } from "../visibility/index.ts";
import {
  aliasedActualsOf,
  isStaticallyDeeper,
  objectAccessibility,
  pointerAccessibility,
  staticLimitOf,
  typeAccessibility,
} from "./accessibility.ts";
import { buildQualified, convertImplicitly } from "./conversions.ts";
import { describeType } from "./describe.ts";
import { acceptsDesignated } from "./expected.ts";
import { erroneous, pattern, type Resolution, type Value } from "./meanings.ts";
import { selectComponent } from "./names.ts";
import { checkNoLimitedCopy } from "./objects.ts";
import { resultsOf } from "./operands.ts";
import { resolve } from "./resolve.ts";

const NEEDS_VALUE = rule("E04328", "4.8(4)", "this allocator needs an initial value, for {0}");
const NULL_EXCLUSION = rule("E04329", "4.8(2.2/3)", "the subtype of an allocator cannot have a null exclusion");
const ABSTRACT_OBJECT = rule("E03314", "3.9.3(8/3)", "an object of the abstract {0} cannot be created");
const ELEMENTARY_CONSTRAINT = rule("E04361", "4.8(4)", "an allocator can constrain only a composite subtype");
const ACTUAL_TOO_DEEP = rule(
  "E06324",
  "6.4.1(6.3/3)",
  "this aliased actual may not live as long as the allocated result",
);
const TYPE_TOO_DEEP = rule("E04330", "4.8(5.2/3)", "{0} is declared deeper than the access type");
const DISCRIMINANT_TOO_DEEP = rule("E04331", "4.8(5.3/3)", "this access discriminant would outlive what it designates");
const NO_STORAGE = rule("E04332", "4.8(5.4/3)", "the Storage_Size of `{0}` is zero, so it has no allocators");
const INCOMPLETE_OBJECT = rule("E03315", "3.10.1(10/3)", "{0} is incomplete here, so no object of it can be created");

export function checkNotAbstract(context: Context, type: Type, span: Span): void {
  if (isAbstract(context.place, type)) context.report(ABSTRACT_OBJECT, span, { args: [describeType(type)] });
}

export function allocatorMeanings(context: Resolution, node: syntax.Allocator): Value[] {
  const { subject } = node;
  const allocated =
    subject.kind === "qualified"
      ? resolveSubtypeMark(context, subject.mark)
      : resolveSubtypeIndication(context, subject);
  if (allocated.type === standard.error) return erroneous(node.span);
  const fits = (type: Type): boolean => {
    const view = viewFrom(context.place, type);
    if (view.kind !== "access") return false;
    const designated = view.designated.type;
    return isAnonymousAccess(type)
      ? acceptsDesignated(context.place, designated, allocated.type)
      : covers(context.place, designated, allocated.type);
  };
  const description = `an allocator of ${describeType(allocated.type)}`;
  return [pattern(description, fits, ({ type }) => buildAllocator(context, node, allocated, type))];
}

function buildAllocator(context: Resolution, node: syntax.Allocator, allocated: Subtype, type: Type): Expression {
  const { place, report, library } = context;
  const { subject, span } = node;
  const initial = subject.kind === "qualified" ? buildQualified(context, allocated, subject) : null;
  if (initial !== null) checkNoLimitedCopy(context, initial);
  else if (subject.kind === "subtype-indication" && subject.excludesNull) report(NULL_EXCLUSION, subject.span);
  else if (
    subject.kind === "subtype-indication" &&
    subject.constraint !== null &&
    isElementary(viewFrom(place, allocated.type))
  )
    report(ELEMENTARY_CONSTRAINT, subject.span);
  else if (isIncompleteView(place, allocated.type))
    report(INCOMPLETE_OBJECT, span, { args: [describeType(allocated.type)] });
  else if (!isDefinite(place, allocated)) report(NEEDS_VALUE, span, { args: ["the subtype is indefinite"] });
  else if ((viewFrom(place, type) as AccessStructure).mode === "constant")
    report(NEEDS_VALUE, span, { args: ["the object is a constant"] });
  if (initial?.kind === "qualified" && !isClassWide(allocated.type) && isTagged(place, allocated.type)) {
    convertImplicitly(context, initial.operand, allocated);
  }
  let subpool: Expression | null = null;
  if (node.subpool !== null) {
    const handle = library.predefined("System.Storage_Pools.Subpools", "subpool_handle") as SubtypeEntity;
    const includes = (_: Structure, given: Type): boolean => isDescendant(place, given, handle.subtype.type);
    subpool = resolve(context, node.subpool, { description: "a subpool handle", includes });
  }
  const allocator: Allocator = { kind: "allocator", span, subtype: type.base, allocated, initial, subpool };
  checkAllocator(context, allocator);
  return allocator;
}

/** The rules that hold in an instance too. */
export function checkAllocator(context: Context, { allocated, initial, subtype: { type }, span }: Allocator): void {
  checkNotAbstract(context, allocated.type, span);
  checkAllocatedLevel(context, allocated, initial, type, span);
  const storageSize = inheritedExpression(type, "storage_size");
  if (storageSize !== null && staticValue(storageSize) === 0n)
    context.report(NO_STORAGE, span, { args: [type.spelling] });
}

/** The values that an expression is seen to give to access discriminants. */
export function accessDiscriminantValues(value: Expression): Expression[] {
  return resultsOf(value).flatMap((result) => {
    if (result.kind === "conversion") return accessDiscriminantValues(result.operand);
    if (result.kind !== "record-aggregate") {
      const isNamed = ["object", "dereference", "selected", "indexed"].includes(result.kind);
      const discriminants =
        isNamed && constraintOf(result.subtype) === null ? discriminantsOf(null, result.subtype.type) : [];
      const own = discriminants.filter(({ subtype }) => isAnonymousAccess(subtype.type));
      return own.map((discriminant) => selectComponent(result, discriminant, result.span));
    }
    const given = result.associations.filter(
      ({ component }) => component.isDiscriminant && isAnonymousAccess(component.subtype.type),
    );
    return given.flatMap((association) => association.value ?? []);
  });
}

/** Whether an access discriminant with that value would outlive what it designates, in an object at that level. */
export function outlives(value: Expression, limit: number | null): boolean {
  const isCreated = (result: Expression): boolean => result.kind === "allocator" || result.kind === "call";
  return resultsOf(value).some((result) => {
    const operand = result.kind === "conversion" ? result.operand : result;
    return !isCreated(operand) && isStaticallyDeeper(pointerAccessibility(operand), limit);
  });
}

function checkAllocatedLevel(
  context: Context,
  allocated: Subtype,
  initial: Expression | null,
  access: Type,
  span: Span,
): void {
  const limit = staticLimitOf(access);
  if (isClassWide((fullView(access) as AccessStructure).designated.type)) {
    const types =
      initial === null
        ? [allocated.type]
        : resultsOf(initial).map(
            (result) => (result.kind === "conversion" && !result.isExplicit ? result.operand : result).subtype.type,
          );
    const deeper = types.find(
      (type) => !isFormalDescendant(type) && isStaticallyDeeper(typeAccessibility(type), limit),
    );
    if (deeper !== undefined) context.report(TYPE_TOO_DEEP, span, { args: [describeType(deeper)] });
  }
  const given =
    initial === null
      ? expressionsOfSubtype(allocated).filter(({ subtype }) => isAnonymousAccess(subtype.type))
      : accessDiscriminantValues(initial);
  for (const result of initial === null ? [] : resultsOf(initial)) {
    const actuals = result.kind === "call" ? aliasedActualsOf(result) : [];
    const deeper = actuals.find((actual) => isStaticallyDeeper(objectAccessibility(actual), limit));
    if (deeper !== undefined) context.report(ACTUAL_TOO_DEEP, deeper.span);
  }
  for (const value of given) {
    if (outlives(value, limit)) context.report(DISCRIMINANT_TOO_DEEP, value.span);
  }
}
