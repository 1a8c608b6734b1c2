// The rules of single aspects that can be checked as soon as the aspect has its value.

import { NOT_SUPPORTED, rule } from "../../source/diagnostics.ts";
import { Rational } from "../../source/rational.ts";
import type { Span } from "../../source/source-file.ts";
import type { Context } from "../checker.ts";
import type { Aspect, Expression, Region, SubprogramEntity, Type } from "../model/index.ts";
import {
  componentListsOf,
  discriminantsOf,
  fullView,
  isConstrained,
  isLimited,
  isTagged,
  levelOf,
  parentOf,
  specificOf,
  viewFrom,
} from "../model/index.ts";
import { isWithinRange, staticValue } from "../static/index.ts";
import type { Specification } from "./specification.ts";
import { predefinedSubtype, typeDeclaredBy } from "./subjects.ts";
import { integerOf } from "./values.ts";

const BAD_RADIX = rule("E19510", "F.1(1)", "Machine_Radix must be 2 or 10");
const BAD_SMALL = rule("E03512", "3.5.9(8/2)", "the small of a type must be positive, and no greater than its delta");
const NOT_LIBRARY_UNIT = rule("E10510", "10.1.5(7/3)", "{0} applies only to a library unit");
const NULL_NO_RETURN = rule("E06512", "6.5.1(4/3)", "No_Return cannot be specified for {0}");
const BAD_UNION = rule(
  "E15511",
  "B.3.3(3.1/3)",
  "an unchecked union must be an untagged record type with a variant part",
);

const NOT_IN_VISIBLE_PART = rule(
  "E10515",
  "10.2.1(11.7/3)",
  "Preelaborable_Initialization belongs in the visible part of a package, or in a formal part",
);
const MAIN_NOT_STATIC = rule("E17511", "D.1(8/3)", "the {0} of a subprogram must be static");
const MAIN_PRIORITY = rule(
  "E17512",
  "D.1(8/3)",
  "the Priority of a subprogram must be in the range of System.Priority",
);
const NOT_HANDLER = rule(
  "E16513",
  "C.3.1(6.1/3)",
  "a handler must be a procedure of a protected definition, with no parameters",
);
const HANDLER_NESTED = rule(
  "E16514",
  "C.3.1(7/3)",
  "a unit with a handler must be at library level, and not in a generic body",
);
const SUBPOOL_GENERAL = rule("E13592", "13.11.4(22/3)", "an access type whose pool has subpools must be pool-specific");
const SUBPOOL_OUTLIVES = rule("E13593", "13.11.4(23/3)", "a pool with subpools must not outlive its access type");

export function verifyMachineRadix({ context, span }: Specification, aspect: Aspect): void {
  if (![2n, 10n].includes(integerOf(aspect) ?? 2n)) context.report(BAD_RADIX, span);
}

export function verifySmall({ context, entity, holder, name, span }: Specification, aspect: Aspect): void {
  const type = typeDeclaredBy(entity);
  const view = type === null ? null : viewFrom(context.place, type);
  const small = aspect.kind === "expression" ? staticValue(aspect.value) : null;
  const delta = view?.kind === "fixed" && view.delta !== null ? staticValue(view.delta) : null;
  if (small === null || delta === null) return;
  if (Rational.from(small).sign > 0 && Rational.from(small).compare(Rational.from(delta)) <= 0) return;
  context.report(BAD_SMALL, span);
  holder.aspects.delete(name);
}

export function verifyLibraryUnit({ context, entity, span, spelling }: Specification): void {
  const unit = context.library.unitOf(entity)?.entity;
  if (unit === entity || (unit?.kind === "generic" && unit.unit === entity)) return;
  context.report(NOT_LIBRARY_UNIT, span, { args: [spelling] });
}

export function verifyNoReturn({ context, entity, span }: Specification): void {
  if (entity.kind !== "subprogram" || (!entity.isNull && entity.instance === null)) return;
  context.report(NULL_NO_RETURN, span, { args: [entity.isNull ? "a null procedure" : "an instance"] });
}

export function verifyUnion({ context, entity, span }: Specification): void {
  const type = typeDeclaredBy(entity);
  if (type === null) return;
  const hasVariants = componentListsOf(null, type).some(({ variantPart }) => variantPart !== null);
  if (!hasVariants || isTagged(null, type) || isConstrained(null, type.first)) context.report(BAD_UNION, span);
}

/** RM D.1(8), D.16(9), J.15.11(7). */
export function verifyOfMain({ context, entity, name, spelling }: Specification, aspect: Aspect): void {
  if (entity.kind !== "subprogram" || aspect.kind !== "expression") return;
  const value = staticValue(aspect.value);
  const { span } = aspect.value;
  if (value === null) context.report(MAIN_NOT_STATIC, span, { args: [spelling] });
  else if (name === "priority" && !isWithinRange(value, predefinedSubtype(context, "System", "Priority"))) {
    context.report(MAIN_PRIORITY, span);
  }
}

export function checkHandler(context: Context, handler: SubprogramEntity, span: Span): void {
  const { region } = handler;
  let isInGeneric = false;
  for (let at: Region | null = region; at !== null; at = at.parent) {
    isInGeneric ||= at.kind === "package-body" && at.owner?.kind === "package" && at.owner.generic !== null;
  }
  if (handler.profile.parameters.length > 0 || region.kind !== "protected") context.report(NOT_HANDLER, span);
  else if (levelOf(region) > 0 || isInGeneric) context.report(HANDLER_NESTED, span);
}

export function verifyHandler({ context, entity, span }: Specification): void {
  if (entity.kind === "subprogram") checkHandler(context, entity, span);
}

/** RM 13.11.4(22, 23). */
export function checkSubpoolAccess(context: Context, type: Type, pool: Expression): void {
  const view = fullView(type);
  let ancestor: Type | undefined = specificOf(pool.subtype.type);
  while (ancestor !== undefined && ancestor.spelling !== "Root_Storage_Pool_With_Subpools")
    ancestor = parentOf(ancestor)?.type;
  if (ancestor === undefined || view.kind !== "access") return;
  let whole = pool;
  while ("prefix" in whole && whole.kind !== "attribute") whole = whole.prefix;
  while (whole.kind === "object" && whole.entity.renames !== null) whole = whole.entity.renames;
  const pointer = whole.kind === "dereference" ? whole.pointer.subtype.type : null;
  const pointerView = pointer === null ? null : fullView(pointer);
  const holder = whole.kind === "object" ? whole.entity : pointer;
  const isParameter = whole.kind === "object" && whole.entity.role === "parameter";
  const isLocalGeneral =
    pointer !== null && pointerView?.kind === "access" && pointerView.mode !== "pool" && levelOf(pointer.region) > 0;
  if (view.mode !== "pool") context.report(SUBPOOL_GENERAL, pool.span);
  else if (isParameter || isLocalGeneral || (holder !== null && levelOf(type.region) > levelOf(holder.region))) {
    context.report(SUBPOOL_OUTLIVES, pool.span);
  }
}

/** RM 10.2.1(11.7). */
export function verifyPreelaborable({ context, form, span }: Specification): void {
  if (form === "aspect") return; // Ada 2022's, which any composite type may have.
  if (context.part.kind !== "visible" && context.part.kind !== "formal") context.report(NOT_IN_VISIBLE_PART, span);
}

/** GNAT's Suppress_Initialization. */
export function verifyUninitialized({ context, entity, span }: Specification): void {
  if (entity.kind !== "object" && entity.kind !== "subtype") return;
  const { type } = entity.subtype;
  if (!isTagged(null, type) && !isLimited(null, type) && discriminantsOf(null, type).length === 0) return;
  const what = "Suppress_Initialization of what is tagged, is limited or has discriminants";
  context.report(NOT_SUPPORTED, span, { args: [what] });
}
