// The aspects of user-defined references, indexing and iteration (RM 4.1.5, 4.1.6, 5.5.1).

import { rule } from "../../source/diagnostics.ts";
import { asName } from "../../syntax/names.ts";
import type { Context } from "../checker.ts";
import { resolveSubtypeMark } from "../declarations/index.ts";
import { loneDiscriminant } from "../legality/index.ts";
import {
  type Aspect,
  type ComponentEntity,
  constraintOf,
  covers,
  discriminantsOf,
  type Entity,
  fullView,
  inheritedAspect,
  interfacesOf,
  isAnonymousAccess,
  operandType,
  type Place,
  parentOf,
  type SubprogramEntity,
  specificOf,
  standard,
  type Type,
  type TypeDeclaration,
} from "../model/index.ts";
import { resolveEntities } from "../visibility/index.ts";
import type { Definition, Specification } from "./specification.ts";
import { typeDeclaredBy } from "./subjects.ts";

const NOT_ACCESS_DISCRIMINANT = rule("E04510", "4.1.5(2/3)", "Implicit_Dereference must name an access discriminant");
const NOT_INDEXING = rule("E04511", "4.1.6(2/3)", "this does not name a function that suits {0}: {1}");
const NOT_ITERATOR = rule("E05510", "5.5.1(8/3)", "Default_Iterator must name exactly one function {0}");
const NOT_INDEXABLE = rule("E05511", "5.5.1(7/3)", "an iterable type needs Constant_Indexing or Variable_Indexing");
const NO_DEFAULT_INDEXING = rule(
  "E05512",
  "5.5.1(12/3)",
  "of an iterable type, exactly one of these functions must take a cursor and give an element",
);
const NOT_CONFIRMING = rule("E13530", "13.1.1(18.3/4)", "{0} is inherited, and cannot be changed");
const ONLY_ON_PARTIAL_VIEW = rule("E13531", "13.1.1(18.4/4)", "{0} must be specified on the partial view");

export function resolveImplicitDereference({ context, entity, span, value }: Definition): Aspect | null {
  const type = typeDeclaredBy(entity);
  const discriminants = type === null ? [] : discriminantsOf(context.place, type);
  const named = discriminants.find(({ name }) => value.kind === "identifier" && name === value.name);
  if (named !== undefined && isAnonymousAccess(named.subtype.type) && fullView(named.subtype.type).kind === "access") {
    return { kind: "entities", span, value: [named] };
  }
  context.report(NOT_ACCESS_DISCRIMINANT, value.span);
  return null;
}

/** The functions of that name that are declared beside the type; null if the name denotes nothing. */
function localFunctions({ context, entity, value }: Definition): SubprogramEntity[] | null {
  const found = resolveEntities(context, asName(value));
  const isLocalFunction = (candidate: Entity): candidate is SubprogramEntity =>
    candidate.kind === "subprogram" && candidate.form === "function" && candidate.region === entity.region;
  return found.length === 0 ? null : found.filter(isLocalFunction);
}

function takesContainer({ profile }: SubprogramEntity, type: Type | null): boolean {
  return profile.parameters.length > 0 && specificOf(operandType(profile.parameters[0].subtype)) === type;
}

function faultInIndexing(candidate: SubprogramEntity, isVariable: boolean): string | null {
  const { parameters, result } = candidate.profile;
  if (parameters.length < 2) return "it needs two parameters or more";
  const first = fullView(parameters[0].subtype.type);
  if (first.kind === "access" && (first.mode === "constant") === isVariable) {
    return `an access parameter for the container must be access-to-${isVariable ? "variable" : "constant"}`;
  }
  if (!isVariable || result === null) return null;
  const reference = inheritedAspect(result.type, "implicit_dereference");
  const discriminant = reference?.kind === "entities" ? reference.value[0] : null;
  const view = discriminant?.kind === "component" ? fullView(discriminant.subtype.type) : null;
  return view?.kind === "access" && view.mode !== "constant" ? null : "it must return a reference to a variable";
}

export function resolveIndexing(definition: Definition): Aspect | null {
  const { context, entity, name, span, spelling, value } = definition;
  const functions = localFunctions(definition);
  if (functions === null) return null;
  const own = functions.filter((candidate) => takesContainer(candidate, typeDeclaredBy(entity)));
  const faults = own.map((candidate) => faultInIndexing(candidate, name === "variable_indexing"));
  const none = `it must be declared in the same list as ${entity.spelling}, with a first parameter of that type`;
  const fault = own.length === 0 ? none : faults.find((found) => found !== null);
  if (fault) context.report(NOT_INDEXING, value.span, { args: [spelling, fault] });
  return own.length === 0 ? null : { kind: "entities", span, value: own };
}

function isIteratorType(place: Place, type: Type): boolean {
  const specific = specificOf(type);
  return [specific, ...interfacesOf(specific, place)].some(({ spelling }) => spelling === "Forward_Iterator");
}

export function resolveDefaultIterator(definition: Definition): Aspect | null {
  const { context, entity, span, value } = definition;
  const suitable = localFunctions(definition)?.filter(
    (candidate) =>
      takesContainer(candidate, typeDeclaredBy(entity)) &&
      candidate.profile.parameters.slice(1).every(({ initial }) => initial !== null) &&
      candidate.profile.result !== null &&
      isIteratorType(context.place, candidate.profile.result.type),
  );
  if (suitable === undefined) return null;
  if (suitable.length === 1) return { kind: "entities", span, value: suitable };
  context.report(NOT_ITERATOR, value.span, { args: [`that needs only a ${entity.spelling} and returns an iterator`] });
  return null;
}

export function resolveIteratorElement({ context, span, value }: Definition): Aspect {
  return { kind: "subtype", span, value: resolveSubtypeMark(context, value) };
}

/** The discriminant that corresponds to the one that the parent type's Implicit_Dereference names. */
export function inheritedReferenceDiscriminant(declaration: TypeDeclaration | null): ComponentEntity | null {
  const parent = declaration?.parent ?? null;
  if (parent === null) return null;
  const specified = parent.type.aspects.get("implicit_dereference");
  const named =
    specified?.kind === "entities"
      ? specified.value[0]
      : inheritedReferenceDiscriminant(parent.type.full ?? parent.type.partial);
  const constraint = constraintOf(parent);
  if (named?.kind !== "component") return null;
  if (constraint?.kind !== "discriminant") return named;
  const value = constraint.values[constraint.discriminants.indexOf(named)];
  return value === undefined ? null : loneDiscriminant(value);
}

function confirms(type: Type, aspect: Aspect, inherited: Aspect): boolean {
  if (aspect.kind === "subtype" && inherited.kind === "subtype") return aspect.value === inherited.value;
  if (aspect.kind !== "entities" || inherited.kind !== "entities") return false;
  const [named] = aspect.value;
  const corresponding = named.kind === "component" ? inheritedReferenceDiscriminant(type.full ?? type.partial) : null;
  return named.name === (corresponding ?? inherited.value[0]).name;
}

/** RM 13.1.1(18.2-18.4). */
export function verifyNonoverridable({ context, entity, name, span, spelling }: Specification, aspect: Aspect): void {
  const type = typeDeclaredBy(entity);
  if (type === null) return;
  const parent = parentOf(type, context.place);
  const inherited = parent === null ? null : inheritedAspect(parent.type, name);
  if (inherited !== null && !confirms(type, aspect, inherited)) {
    const notes = [{ span: inherited.span, text: "it is specified here" }];
    context.report(NOT_CONFIRMING, span, { args: [spelling], notes });
  }
  const { partial, full } = type;
  if (partial === null || full === null || span.start < full.span.start) return;
  const suitsPartialView = name === "implicit_dereference" ? partial.discriminants !== null : partial.isTagged;
  if (suitsPartialView) context.report(ONLY_ON_PARTIAL_VIEW, span, { args: [spelling] });
}

/** RM 5.5.1(12-21): whether the function can be the one that `for ... of` indexes with. */
function suitsIteration(
  { profile: { parameters, result } }: SubprogramEntity,
  cursor: Type | null,
  element: Type,
): boolean {
  const reference = result === null ? null : inheritedAspect(result.type, "implicit_dereference");
  const discriminant = reference?.kind === "entities" ? reference.value[0] : null;
  const yielded = discriminant?.kind === "component" ? [operandType(discriminant.subtype)] : [];
  return (
    [...yielded, ...(result === null ? [] : [result.type])].some((type) => covers(null, element, type)) &&
    (cursor === null || covers(null, parameters[1].subtype.type, cursor)) &&
    parameters.slice(2).every(({ initial }) => initial !== null)
  );
}

function cursorOf(iterator: Aspect | null): Type | null {
  const result =
    iterator?.kind === "entities" && iterator.value[0].kind === "subprogram" ? iterator.value[0].profile.result : null;
  const first =
    result &&
    specificOf(result.type).primitives.find(({ name, profile }) => name === "first" && profile.parameters.length === 1);
  return first?.profile.result?.type ?? null;
}

/** Called once all of a type's aspects have their values. */
export function checkIterableType(context: Context, type: Type): void {
  const own = type.aspects.get("default_iterator") ?? type.aspects.get("iterator_element");
  if (own === undefined) return;
  const indexings = ["constant_indexing", "variable_indexing"].flatMap((name) => inheritedAspect(type, name) ?? []);
  if (indexings.length === 0) context.report(NOT_INDEXABLE, own.span);
  const element = inheritedAspect(type, "iterator_element");
  const iterator = inheritedAspect(type, "default_iterator");
  if (element?.kind !== "subtype" || iterator === null || element.value.type === standard.error) return;
  for (const indexing of indexings) {
    const functions =
      indexing.kind === "entities" ? indexing.value.filter((entity) => entity.kind === "subprogram") : [];
    if (functions.some(({ profile }) => profile.parameters.length < 2)) continue;
    const suitable = functions.filter((candidate) => suitsIteration(candidate, cursorOf(iterator), element.value.type));
    if (suitable.length !== 1) context.report(NO_DEFAULT_INDEXING, indexing.span);
  }
}
