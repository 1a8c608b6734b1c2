// Direct names, selected components and dereferences (RM 4.1, 4.1.3, 4.1.5).

import { rule } from "../../source/diagnostics.ts";
import { isCharacterLiteral } from "../../source/identifier.ts";
import type { Span } from "../../source/source-file.ts";
import { nearestSpelling } from "../../source/spelling.ts";
import type * as syntax from "../../syntax/tree.ts";
import { checkUnionSelector } from "../aspects/index.ts";
import { accessToObject } from "../attributes/access.ts";
import type { Context } from "../checker.ts";
import { newAnonymousAccess } from "../declarations/access-types.ts";
import {
  type Callee,
  type ComponentEntity,
  componentsOf,
  discriminantsOf,
  type Entity,
  type Expression,
  fullView,
  inheritedAspect,
  invalidExpression,
  isAnonymousAccess,
  isScalar,
  isTagged,
  isTypeConformant,
  isWithin,
  type ObjectEntity,
  type Place,
  type SubprogramEntity,
  type Subtype,
  specificOf,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import {
  checkIdentifier,
  componentNamed,
  expandedPrefix,
  instantiationHint,
  isCurrentInstance,
  isIncompleteView,
  lookupDirect,
  lookupName,
  lookupSelected,
  operatorsAreDeclaredIn,
  prefixedCandidates,
  reportNotVisible,
  visibleComponents,
  visiblePrimitives,
} from "../visibility/index.ts";
import { passActual } from "./calls.ts";
import { describeMeaning, describeType, describeValues, quote } from "./describe.ts";
import { asSubtypeOrClass, type TypeClass } from "./expected.ts";
import { characterLiteral } from "./literals.ts";
import {
  type Builder,
  type Callable,
  erroneous,
  isErroneous,
  known,
  type Meaning,
  type Resolution,
  type TypedValue,
  typed,
  type Value,
} from "./meanings.ts";
import { isAliasedView } from "./objects.ts";
import { buildAlone, meaningsOf, requireValues, searchTypes, valuesOf } from "./resolve.ts";

const NO_SELECTOR = rule("E04307", "4.1.3(7)", "{0} has no {1} `{2}`");
const BAD_PREFIX = rule("E04308", "4.1.3(4)", "nothing can be selected from {0}, which is {1}");
const NOT_ACCESS = rule("E04309", "4.1(8)", "only an access value can be dereferenced, and this is of {0}");
const NO_TARGET = rule("E05301", "5.2(2)", "`@` can stand only in the expression of an assignment");
const INCOMPLETE_PREFIX = rule("E03301", "3.10.1(10/3)", "{0} is incomplete here, so its objects cannot be a prefix");
const PREFIX_NOT_ALIASED = rule(
  "E04310",
  "4.1.3(13.1/2)",
  "the prefix must be aliased, for `{0}` takes an access to it",
);
const AMBIGUOUS_CONSTRUCT = rule("E04311", "4.1.3(13)", "{0} denotes more than one enclosing subprogram");

export function currentInstance(subtype: Subtype, span: Span): Expression {
  return { kind: "current-instance", span, subtype };
}

export function selectComponent(prefix: Expression, component: ComponentEntity, span: Span): Expression {
  return { kind: "selected", span, subtype: component.subtype, prefix, component };
}

export function objectName(entity: ObjectEntity, span: Span): Expression {
  return { kind: "object", span, subtype: entity.subtype, entity };
}

export function subprogramMeaning(entity: SubprogramEntity): Callable {
  const { origin, profile, family } = entity;
  const build = (): Callee =>
    origin.kind === "literal" && profile.result !== null
      ? { kind: "literal", subtype: profile.result, value: BigInt(origin.position) }
      : { kind: "subprogram", subprogram: entity, index: null };
  return { kind: "callable", entity, profile, family, build };
}

function entityMeanings(context: Context, entity: Entity, span: Span): Meaning[] {
  switch (entity.kind) {
    case "object":
      return [known(objectName(entity, span), entity)];
    case "component":
      return [known(selectComponent(currentInstance(entity.owner.first, span), entity, span), entity)];
    case "number":
      return [known({ kind: "number", span, subtype: entity.value.subtype.type.base, entity }, entity)];
    case "subtype": {
      const { subtype } = entity;
      if (subtype.type === standard.error) return erroneous(span);
      if (!isCurrentInstance(context.place, entity)) return [{ kind: "subtype", subtype }];
      // In a predicate the current instance need not satisfy that predicate.
      const isScalarValue = isScalar(viewFrom(context.place, subtype.type));
      return [
        known(currentInstance(isScalarValue ? subtype.type.base : subtype, span), entity),
        { kind: "subtype", subtype },
      ];
    }
    case "subprogram":
      return [subprogramMeaning(entity)];
    default:
      return [{ kind: "entity", entity }];
  }
}

export function directNameMeanings(context: Resolution, node: syntax.DirectName): readonly Meaning[] {
  const entities = checkIdentifier(context, lookupDirect(context.place, node.name), node.span);
  if (entities.length > 0) return entities.flatMap((entity) => entityMeanings(context, entity, node.span));
  reportNotVisible(context, node, null);
  return erroneous(node.span);
}

export function targetNameMeanings({ assigned, report }: Resolution, { span }: syntax.TargetName): Value[] {
  if (assigned !== null) return [known({ kind: "target-name", span, subtype: assigned.subtype })];
  report(NO_TARGET, span);
  return erroneous(span);
}

export function dereference(pointer: Expression, span: Span): Expression {
  const view = fullView(pointer.subtype.type);
  return view.kind === "access"
    ? { kind: "dereference", span, subtype: view.designated, pointer }
    : invalidExpression(span);
}

function dereferenced(context: Context, value: TypedValue, span: Span): TypedValue | Callable | null {
  const view = viewFrom(context.place, value.type);
  if (view.kind === "access")
    return typed(view.designated.type, () => dereference(buildAlone(value), span), value.entity);
  if (view.kind !== "access-subprogram") return null;
  const build = (): Callee => ({ kind: "indirect", pointer: buildAlone(value) });
  return { kind: "callable", entity: null, profile: view.profile, family: null, build };
}

/** The values of a name, which can have no type from the context where it is a prefix. */
export function typedValuesOf(context: Resolution, node: syntax.Expression): TypedValue[] {
  const values = valuesOf(context, node);
  const found = values.filter(
    (value): value is TypedValue => value.kind === "typed" && value.type !== standard.void.type,
  );
  return found.length > 0 ? found : searchTypes(context, values, asSubtypeOrClass("any") as TypeClass);
}

/** What a prefix can be: the name's values, and their implicit dereferences (RM 4.1(4)). */
export function prefixMeanings(context: Resolution, node: syntax.Expression): (TypedValue | Callable)[] {
  return typedValuesOf(context, node).flatMap((value) => {
    const designated = dereferenced(context, value, node.span);
    return designated === null ? [value] : [value, designated];
  });
}

function prefixValues(context: Resolution, node: syntax.Expression): TypedValue[] {
  return prefixMeanings(context, node).filter((meaning) => meaning.kind === "typed");
}

/** GNAT's `X'Unrestricted_Access.all`, which needs no access type to be declared. */
function asVariableView({ place }: Context, object: TypedValue, span: Span): TypedValue {
  return typed(object.type, () => {
    const value = buildAlone(object);
    const structure = { kind: "access", designated: object.type.base, mode: "all", anonymous: "object" } as const;
    const subtype = newAnonymousAccess({ span, region: place.region }, structure, true);
    const prefix = { kind: "value", value } as const;
    return dereference(
      { kind: "attribute", span, subtype, name: "unrestricted_access", prefix, arguments: [], dimension: 0 },
      span,
    );
  });
}

export function dereferenceMeanings(context: Resolution, { prefix, span }: syntax.Dereference): readonly Meaning[] {
  if (prefix.kind === "attribute" && prefix.designator.name === "unrestricted_access") {
    return typedValuesOf(context, prefix.prefix).map((object) => asVariableView(context, object, span));
  }
  const values = requireValues(context, prefix);
  if (isErroneous(values)) return erroneous(span);
  const found = typedValuesOf(context, prefix).flatMap((value) => dereferenced(context, value, span) ?? []);
  if (found.length > 0) return found;
  context.report(NOT_ACCESS, prefix.span, { args: [describeValues(values)] });
  return erroneous(span);
}

/** The discriminant that the aspect Implicit_Dereference names (RM 4.1.5(2)). */
function referenceDiscriminant(place: Place, type: Type): ComponentEntity | null {
  const aspect = inheritedAspect(type, "implicit_dereference");
  if (aspect?.kind !== "entities" || aspect.value.length === 0) return null;
  const discriminants = discriminantsOf(place, specificOf(type));
  const { name } = aspect.value[0];
  const isAccessDiscriminant = ({ subtype }: ComponentEntity): boolean => isAnonymousAccess(subtype.type);
  return discriminants.find((candidate) => candidate.name === name) ?? discriminants.find(isAccessDiscriminant) ?? null;
}

/** RM 4.1.5(4): the name of a reference object can also denote what its discriminant designates. */
export function generalizedReference(context: Context, value: Value, span: Span): TypedValue[] {
  if (value.kind !== "typed" || value.rank === "dereferenced" || value.rank === "reference") return [];
  const discriminant = referenceDiscriminant(context.place, value.type);
  const view = discriminant && viewFrom(context.place, discriminant.subtype.type);
  if (discriminant === null || view?.kind !== "access") return [];
  const build = (): Expression => dereference(selectComponent(buildAlone(value), discriminant, span), span);
  return [typed(view.designated.type, build, value.entity, "dereferenced")];
}

export function selectedMeanings(context: Resolution, node: syntax.Selected): readonly Meaning[] {
  const { prefix, selector, span } = node;
  const construct = expandedPrefix(context, prefix);
  if (construct !== null) {
    const meanings = expandedNameMeanings(context, node, construct);
    if (meanings.length > 0) return meanings;
    if (construct.kind !== "subtype" && construct.kind !== "object") {
      reportNotVisible(context, selector, construct);
      return erroneous(span);
    }
  }
  if (isErroneous(valuesOf(context, prefix))) return erroneous(span);
  const values = prefixValues(context, prefix);
  const found = values.flatMap((value) => selectFrom(context, value, node));
  if (found.length > 0) return found;
  reportNoSelector(context, node, values);
  return erroneous(span);
}

function expandedNameMeanings(context: Resolution, node: syntax.Selected, construct: Entity): readonly Meaning[] {
  const { prefix, selector, span } = node;
  const { place } = context;
  if (construct.kind === "subprogram") {
    const isEnclosing = (entity: Entity): boolean =>
      entity.kind === "subprogram" && isWithin(place, entity.profile.region);
    const enclosing = (lookupName(context, prefix) ?? []).filter(isEnclosing);
    if (enclosing.length > 1) context.report(AMBIGUOUS_CONSTRUCT, prefix.span, { args: [quote(prefix.span)] });
  }
  const entities = checkIdentifier(context, lookupSelected(context, construct, selector.name), span);
  const meanings = entities.flatMap((entity) => entityMeanings(context, entity, span));
  if (!isCharacterLiteral(selector.name)) return meanings;
  const isDeclared = (type: Type): boolean => {
    const view = viewFrom(place, type);
    return view.kind === "enumeration" && view.isStandardCharacter && operatorsAreDeclaredIn(place, type, construct);
  };
  return [...meanings, characterLiteral(context, selector.name.codePointAt(1) ?? 0, span, isDeclared)];
}

/** The entries and protected subprograms of a type that the place can name. */
function visibleOperations(place: Place, type: Type): SubprogramEntity[] {
  const view = viewFrom(place, type);
  if (view.kind !== "task" && view.kind !== "protected") return [];
  return view.operations.filter((operation) => !operation.isPrivate || isWithin(place, view.region));
}

function selectFrom(context: Resolution, value: TypedValue, { selector, span }: syntax.Selected): Meaning[] {
  const { place } = context;
  const { type } = value;
  if (isIncompleteView(place, type)) return [];
  const component = componentNamed(place, type, selector.name);
  if (component !== null) {
    const build: Builder = (_, asVariable) => {
      checkUnionSelector(context, type, component, selector.span);
      return selectComponent(buildAlone(value, asVariable), component, span);
    };
    return [typed(component.subtype.type, build, component)];
  }
  const operations = visibleOperations(place, type).filter(({ name }) => name === selector.name);
  const members = operations.map((subprogram): Callable => {
    const build = (): Callee => {
      const target = buildAlone(value, subprogram.form !== "function");
      return { kind: "member", subprogram, target, index: null };
    };
    return { ...subprogramMeaning(subprogram), build };
  });
  if (!isTagged(place, type)) return members;
  const views = prefixedCandidates(place, type, selector.name).map((entity) => prefixedView(context, value, entity));
  return [
    ...members,
    ...views.filter((view) => !members.some(({ profile }) => isTypeConformant(profile, view.profile))),
  ];
}

/** RM 4.1.3(9.2). */
export function prefixedView(context: Resolution, value: TypedValue, subprogram: SubprogramEntity): Callable {
  const [first, ...parameters] = subprogram.profile.parameters;
  const build = (): Callee => {
    const view = fullView(first.subtype.type);
    const takesAccess = view.kind === "access" && isAnonymousAccess(first.subtype.type);
    let prefix = buildAlone(value, first.mode !== "in" || (takesAccess && view.mode !== "constant"));
    if (takesAccess && !isAliasedView(context.place, prefix)) {
      context.report(PREFIX_NOT_ALIASED, prefix.span, { args: [subprogram.spelling] });
      prefix = invalidExpression(prefix.span);
    } else if (takesAccess) prefix = accessToObject(context, "access", prefix, first.subtype, prefix.span);
    return { kind: "prefixed", subprogram, prefix: passActual(context, subprogram, first, prefix) };
  };
  return { kind: "callable", entity: subprogram, profile: { ...subprogram.profile, parameters }, family: null, build };
}

function reportNoSelector(
  context: Resolution,
  { prefix, selector }: syntax.Selected,
  values: readonly TypedValue[],
): void {
  const { place, report } = context;
  const type = values.at(-1)?.type;
  if (type === undefined) {
    const [meaning] = meaningsOf(context, prefix);
    const hint =
      meaning.kind === "subtype"
        ? "an attribute follows an apostrophe, as in `Integer'Image`"
        : meaning.kind === "entity"
          ? instantiationHint(meaning.entity)
          : undefined;
    report(BAD_PREFIX, prefix.span, { args: [quote(prefix.span), describeMeaning(meaning)], hint });
  } else if (isIncompleteView(place, type)) report(INCOMPLETE_PREFIX, prefix.span, { args: [describeType(type)] });
  else if (type !== standard.error) {
    const operations = [
      ...visibleOperations(place, type),
      ...(isTagged(place, type) ? visiblePrimitives(place, type) : []),
    ];
    const spellings = [...visibleComponents(place, type), ...operations].map(({ spelling }) => spelling);
    const nearest = nearestSpelling(selector.spelling, spellings);
    const isHidden = componentsOf(null, type).some(({ name }) => name === selector.name);
    const isArray = viewFrom(place, type).kind === "array";
    const hint = isHidden
      ? "the type has one, but it is private"
      : isArray && /^(length|first|last|size)$/.test(selector.name)
        ? `write the attribute \`'${selector.spelling}\``
        : nearest === null
          ? undefined
          : `did you mean \`${nearest}\`?`;
    const args = [
      describeType(type),
      operations.length > 0 ? "component or operation" : "component",
      selector.spelling,
    ];
    report(NO_SELECTOR, selector.span, { args, hint });
  }
}
