// Giving an aspect its value: the rules that all aspects share (RM 13.1, 13.1.1), and the moment of resolution.

import { isByReference } from "../../layout/index.ts";
import { NOT_SUPPORTED, type Rule, rule, warningRule } from "../../source/diagnostics.ts";
import { nearestSpelling } from "../../source/spelling.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { deferUntilFrozen, isCompletelyDefined, isFrozen } from "../declarations/freezing.ts";
import type { Entity, HasAspects, Type } from "../model/index.ts";
import {
  type Aspect,
  classWideOf,
  forEachExpression,
  fullView,
  inheritsFlag,
  isScalar,
  isTagged,
  parentOf,
} from "../model/index.ts";
import { isFormalDescendant } from "../static/index.ts";
import { isIncompleteView } from "../visibility/index.ts";
import { STANDARD_ASPECTS } from "./language-defined.ts";
import { policyFor } from "./policies.ts";
import { applyDefaultPoolAspect, noteDefaultPool } from "./pools.ts";
import { checkLanguageDefined, checkRestrictedUse } from "./restrictions.ts";
import { holdMeanings } from "./scopes.ts";
import type { AspectRow, Request, Specification } from "./specification.ts";
import { categoriesOf, holderOf, isErroneous, isGenericFormal, isRenaming, typeDeclaredBy } from "./subjects.ts";
import { aspectRows, SYNONYMS, UNSUPPORTED, WITHOUT_EFFECT } from "./table.ts";
import { resolveFlag } from "./values.ts";

const UNKNOWN_ASPECT = warningRule("W13500", "13.1.1(38/3)", "`{0}` is not a known aspect, and is ignored");
const MISSPELT_ASPECT = rule("E13500", "13.1.1(14/3)", "`{0}` is not an aspect");
const WRONG_ENTITY = rule("E13501", "13.1.1(14/3)", "{0} cannot be specified for {1}");
const NEEDS_VALUE = rule("E13502", "13.1.1(15/3)", "{0} needs a value");
const NO_CLASS = rule("E13503", "13.1.1(16/3)", "{0}'Class cannot be specified for {1}");
const TWICE = rule("E13504", "13.1(9.2/4)", "{0} is already specified for `{1}`");
const TOO_LATE = rule("E13505", "13.1(9/4)", "{0} is specified too late: `{1}` is already frozen");
const TOO_EARLY = rule("E13506", "13.1(9/4)", "{0} cannot be specified before `{1}` is completely defined");
const OF_FORMAL = rule("E13507", "13.1(9.3/4)", "{0} cannot be specified for `{1}`, which is a generic formal");
const OF_DERIVED = rule("E13508", "13.1(10/4)", "{0} cannot be specified for `{1}`: {2}");
const ON_COMPLETION = rule("E13509", "13.1.1(17/3)", "{0} cannot be specified on {1}");
const INHERITED_TRUE = rule("E13515", "13.1.1(18.1/4)", "{0} is inherited as True, and cannot be made False");

const FREEZES_ITSELF = rule("E13516", "13.14(19/1)", "the value of {0} freezes `{1}` before it can be specified");

/** What has been specified, with or without a value so far. */
const claims = new WeakMap<HasAspects, Map<string, Pick<Request, "span" | "form">>>();

/** As against a pragma or a clause. */
export function hasAspectSpecification(holder: HasAspects, key: string): boolean {
  return claims.get(holder)?.get(key)?.form === "aspect";
}

/** Also if its value is still to be resolved. */
export function isSpecified(holder: HasAspects, name: string): boolean {
  return holder.aspects.has(name) || claims.get(holder)?.has(name) === true;
}

/** False, after a report, if the aspect has been specified before. */
export function claim(context: Context, holder: HasAspects, key: string, request: Request): boolean {
  const claimed = claims.get(holder) ?? new Map<string, Pick<Request, "span" | "form">>();
  const earlier = claimed.get(key);
  if (earlier === undefined) claims.set(holder, claimed.set(key, { span: request.span, form: request.form }));
  else {
    const notes = [{ span: earlier.span, text: "it is first specified here" }];
    context.report(TWICE, request.span, { args: [request.spelling, request.entity.spelling], notes });
  }
  return earlier === undefined;
}

const SHARED_VARIABLE_ASPECTS = ["atomic", "volatile", "independent", "volatile_full_access", "full_access_only"];

/** RM 13.1(10, 11): why a type cannot have a representation of its own. */
function obstacleToRepresentation(type: Type, name: string): string | null {
  const parent = parentOf(type);
  if (parent === null || isTagged(null, type)) return null;
  if (isFormalDescendant(type)) return "it is derived from a generic formal type";
  if (isByReference(parent.type)) return "its parent is a by-reference type";
  // As in GNAT and Ada 2022: these do not change how a scalar is passed to the parent's subprograms.
  if (SHARED_VARIABLE_ASPECTS.includes(name) && isScalar(fullView(type))) return null;
  const inherits = type.primitives.some(
    ({ origin }) => origin.kind === "inherited" && origin.from.origin.kind !== "literal",
  );
  return inherits ? "its parent has primitive subprograms" : null;
}

/** The rules of RM 13.1(9-11), on when and for what an aspect of that nature can be specified. */
export function checkOccasion(context: Context, request: Request, nature: AspectRow["nature"]): boolean {
  const { entity, form, span, spelling } = request;
  const refuse = (broken: Rule, reason = ""): false => {
    context.report(broken, span, { args: [spelling, entity.spelling, reason] });
    return false;
  };
  if (nature === "other") return true;
  const type = entity.kind === "subtype" ? typeDeclaredBy(entity) : null;
  const isOwnBody = entity.kind === "subprogram" && entity.body?.isOwnDeclaration;
  const isLate = form !== "aspect" && context.part.kind !== "library" && context.part.kind !== "components";
  if (isLate && !isOwnBody && entity.region === context.place.region && isFrozen(context, type ?? entity)) {
    return refuse(TOO_LATE);
  }
  if (type === null || nature === "operational") return true;
  if (form === "aspect" ? type.full === null : !isCompletelyDefined(type)) return refuse(TOO_EARLY);
  const obstacle = nature === "type" ? obstacleToRepresentation(type, request.name) : null;
  return obstacle === null || refuse(OF_DERIVED, obstacle);
}

function allowsClassWide(context: Context, entity: Entity): boolean {
  const type = typeDeclaredBy(entity);
  if (type !== null) return isTagged(context.place, type);
  return entity.kind === "subprogram" && entity.controllingType !== null;
}

function suitsEntity(context: Context, request: Request, row: AspectRow): boolean {
  const { entity, isClassWide, span, spelling } = request;
  const categories = categoriesOf(context.place, entity);
  const args = [spelling, `\`${entity.spelling}\`, ${categories[0]}`];
  const isSingleTaskClause = request.form === "clause" && entity.kind === "object" && !row.on.includes("an object");
  if (isSingleTaskClause || !row.on.some((category) => categories.includes(category))) {
    context.report(WRONG_ENTITY, span, { args, hint: `it applies to ${row.on.join(", ")}` });
  } else if (entity.kind === "subtype" && isIncompleteView(context.place, entity.subtype.type) && !row.isExtension) {
    context.report(TOO_EARLY, span, { args: [spelling, entity.subtype.type.spelling] });
  } else if (isGenericFormal(entity) && !row.allowsFormal) {
    context.report(OF_FORMAL, span, { args: [spelling, entity.spelling] });
  } else if (isClassWide && !(row.allowsClass && allowsClassWide(context, entity))) {
    context.report(NO_CLASS, span, { args });
  } else if (request.form === "aspect" && isRenaming(entity) && !row.isExtension) {
    context.report(ON_COMPLETION, span, { args: [spelling, "a renaming"] });
  } else if (request.value === null && row.resolve !== undefined) context.report(NEEDS_VALUE, span, { args });
  else return true;
  return false;
}

function holderFor({ entity, isClassWide }: Request, row: AspectRow): HasAspects {
  if (entity.kind === "subtype" && row.isOfSubtype) return entity.subtype;
  if (entity.kind === "subtype" && isClassWide && row.isAttribute) return classWideOf(entity.subtype.type);
  if (entity.kind === "object" && !row.on.includes("an object")) return typeDeclaredBy(entity) ?? entity;
  return holderOf(entity);
}

/** RM 13.14(7.2, 19): the value would freeze what it is a value for. */
function freezesItself(aspect: Aspect, holder: HasAspects, name: string): boolean {
  let isFound = false;
  if (aspect.kind !== "expression") return false;
  forEachExpression(aspect.value, (part) => {
    const prefix = part.kind === "attribute" && part.prefix.kind === "subtype" ? part.prefix.subtype : null;
    // A Default_Value is of the type itself, so only naming the type freezes it.
    if (name === "default_value" && prefix === null) return;
    isFound ||=
      part.kind === "object"
        ? part.entity === holder
        : part.kind !== "current-instance" && (prefix ?? part.subtype).type === holder;
  });
  return isFound;
}

function resolve(specification: Specification, row: AspectRow): void {
  const { context, entity, holder, name, span, spelling, value } = specification;
  const aspect = row.resolve && value ? row.resolve({ ...specification, value }) : resolveFlag(specification);
  if (aspect === null) return;
  if (aspect.kind === "flag" && !aspect.value) {
    const type = typeDeclaredBy(entity);
    const parent = type === null ? null : parentOf(type);
    if (parent !== null && inheritsFlag(parent.type, name)) context.report(INHERITED_TRUE, span, { args: [spelling] });
  }
  if (row.nature !== "other" && freezesItself(aspect, holder, name)) {
    context.report(FREEZES_ITSELF, value?.span ?? span, { args: [spelling, entity.spelling] });
    return;
  }
  holder.aspects.set(name, aspect);
  if (aspect.kind !== "flag" || aspect.value) row.verify?.(specification, aspect);
}

function isTruthValue(value: syntax.Expression | null): boolean {
  return value === null || (value.kind === "identifier" && (value.name === "true" || value.name === "false"));
}

/** The name in `request` must be that of a row. */
export function specify(context: Context, request: Request): void {
  const { entity, form, isClassWide, name } = request;
  const row = aspectRows().get(name);
  if (row === undefined) throw new Error(`no row for the aspect ${name}`);
  if (isErroneous(entity) || !suitsEntity(context, request, row)) return;
  const holder = holderFor(request, row);
  const key = isClassWide && !row.isAttribute ? `${name}'class` : name;
  const mayRepeat = row.isRepeatable && form === "pragma" && (row.isExtension || !claims.get(holder)?.has(key));
  if (!checkOccasion(context, request, row.nature) || (!mayRepeat && !claim(context, holder, key, request))) return;
  checkRestrictedUse(context, "no_specification_of_aspect", name, request.span, request.spelling);
  const policy = policyFor(context, name === "predicate" ? "dynamic_predicate" : key);
  const specification = { ...request, context, holder, policy, isInPrivatePart: context.part.kind === "private" };
  const isKnownNow = row.isImmediate || (row.resolve === undefined && isTruthValue(request.value));
  if (form !== "aspect" || isKnownNow) resolve(specification, row);
  else
    deferUntilFrozen(context, freezingKeyOf(entity), () => {
      holdMeanings(specification);
      resolve(specification, row);
    });
}

/** What must be frozen for the aspects of an entity to be resolved. */
export function freezingKeyOf(entity: Entity): Entity | Type {
  return (entity.kind === "subtype" ? typeDeclaredBy(entity) : null) ?? entity;
}

/** The row's name, or null for an aspect that has none, after any report that this deserves. */
function recognise(context: Context, { name, spelling, span }: syntax.DirectName): string | null {
  const known = SYNONYMS.get(name) ?? name;
  // GNAT lets SPARK_Mode pass, so that a library can be both portable and proved.
  checkLanguageDefined(
    context,
    "aspect_specifications",
    span,
    () => !STANDARD_ASPECTS.has(name) && name !== "spark_mode",
  );
  if (aspectRows().has(known)) return known;
  if (UNSUPPORTED.has(name)) context.report(NOT_SUPPORTED, span, { args: [`the aspect ${spelling}`] });
  else if (!WITHOUT_EFFECT.has(name)) {
    // Ignoring a misspelt Volatile or Address would change what the program does.
    const near = nearestSpelling(name, aspectRows().keys());
    if (near === null) context.report(UNKNOWN_ASPECT, span, { args: [spelling] });
    else context.report(MISSPELT_ASPECT, span, { args: [spelling], hint: `did you mean \`${titleCase(near)}\`?` });
  }
  return null;
}

export function titleCase(name: string): string {
  return name.replace(/(^|_)[a-z]/g, (start) => start.toUpperCase());
}

function requestOf(entity: Entity, name: string, { name: mark, isClassWide, span, value }: syntax.Aspect): Request {
  return { entity, name, spelling: mark.spelling, isClassWide, form: "aspect", span, value };
}

export function applyAspects(context: Context, entity: Entity, aspects: readonly syntax.Aspect[]): void {
  if (entity.kind === "subtype") noteDefaultPool(context, entity);
  for (const aspect of aspects) {
    if (aspect.name.name === "default_storage_pool") applyDefaultPoolAspect(context, entity, aspect);
    else {
      const name = recognise(context, aspect.name);
      if (name !== null) specify(context, requestOf(entity, name, aspect));
    }
  }
}

/** On a body or stub that completes an earlier declaration. */
export function applyBodyAspects(context: Context, entity: Entity, aspects: readonly syntax.Aspect[]): void {
  for (const aspect of aspects) {
    const name = recognise(context, aspect.name);
    // GNAT lets a body repeat the categorization of its declaration.
    if (name === null || ((name === "pure" || name === "preelaborate") && entity.aspects.has(name))) continue;
    if (aspectRows().get(name)?.isExtension) specify(context, { ...requestOf(entity, name, aspect), form: "pragma" });
    else {
      const hint = "move it to the first declaration";
      context.report(ON_COMPLETION, aspect.span, { args: [aspect.name.spelling, "a completion"], hint });
    }
  }
}
