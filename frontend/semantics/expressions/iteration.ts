// Loop parameter and iterator specifications (RM 5.5, 5.5.2).

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { type IterableOperations, iterableOperationsOf } from "../aspects/iterable.ts";
import { titleCase } from "../aspects/specify.ts";
import type { Context } from "../checker.ts";
import { resolveSubtypeOrAccess } from "../declarations/index.ts";
import {
  classWideOf,
  type Declaration,
  type Entity,
  type Expression,
  expandedName,
  type Instance,
  type Iteration,
  type IterationDomain,
  inheritedAspect,
  interfacesOf,
  invalidExpression,
  isDiscrete,
  isLimited,
  isTagged,
  newObject,
  type ObjectEntity,
  type PackageEntity,
  type Place,
  rootsOf,
  type Structure,
  type SubprogramEntity,
  type Subtype,
  specificOf,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { staticallyMatch } from "../static/index.ts";
import { declare, prefixedCandidates } from "../visibility/index.ts";
import { generalizedIndexing } from "./apply.ts";
import { applyCallee } from "./callees.ts";
import { callWithoutActuals } from "./calls.ts";
import { convert } from "./conversions.ts";
import { describeType, describeValues, quote } from "./describe.ts";
import { accepts, typesAmong } from "./expected.ts";
import { isErroneous, isInvalid, known, nodeFor, type Resolution } from "./meanings.ts";
import { objectName, prefixedView, typedValuesOf } from "./names.ts";
import { dependsOnMutableDiscriminant, isVariable } from "./objects.ts";
import { checkEnumerable, discreteRange, isDiscreteRange } from "./ranges.ts";
import { buildAlone, requireValues, resolve, valuesOf } from "./resolve.ts";

const NOT_AN_ITERATOR = rule("E05305", "5.5.2(3/3)", "expected a discrete range or an iterator, found {0}");
const NOT_ITERABLE = rule("E05306", "5.5.2(3/3)", "expected an array or an iterable container, found {0}");
const NOT_REVERSIBLE = rule("E05307", "5.5.2(4/3)", "this iterator cannot go in reverse");
const ELEMENT_MISMATCH = rule("E05308", "5.5.2(5/4)", "the subtype of the loop parameter must statically match `{0}`");
const MUTABLE_DOMAIN = rule(
  "E05309",
  "5.5.2(6.1/4)",
  "{0} depends on a discriminant of an object that may change shape",
);
const LIMITED_CURSOR = rule("E05318", "5.5.2(6.3/4)", "the cursor of a loop cannot be of the limited {0}");
const CONSTANT_CONTAINER = rule(
  "E05310",
  "5.5.2(6/3)",
  "the container is a constant, and its type has no Constant_Indexing",
);

export function declareLoopParameter(context: Context, name: syntax.DefiningName, subtype: Subtype): ObjectEntity {
  const parameter = newObject(name, context.place.region, "loop", subtype);
  parameter.isConstant = true;
  declare(context, parameter);
  return parameter;
}

/** Declares the loop parameter in the region of the context. It hides outer homographs within its own specification. */
export function resolveIteration(
  context: Resolution,
  node: syntax.IterationScheme,
  expected: Subtype | null = null,
): Iteration {
  const parameter = declareLoopParameter(context, node.name, standard.error.first);
  parameter.isHidden = true;
  const domain = resolveDomain(context, node, parameter, expected);
  parameter.isHidden = false;
  const filter = node.filter && resolve(context, node.filter, "boolean");
  return {
    ...(domain ?? { kind: "range", parameter, isReverse: node.isReverse, range: standard.error.first }),
    filter,
  };
}

export function loopParameterOf(iteration: Iteration): ObjectEntity {
  return iteration.kind === "iterator"
    ? (iteration.each[0] as Declaration & { kind: "object" }).object
    : iteration.parameter;
}

function resolveDomain(
  context: Resolution,
  node: syntax.IterationScheme,
  parameter: ObjectEntity,
  expected: Subtype | null,
): IterationDomain | null {
  const { domain, isReverse } = node;
  if (!isExpression(domain) || (node.kind === "for-in" && isDiscreteRange(context, domain))) {
    const isDiscreteKey = expected !== null && isDiscrete(viewFrom(context.place, expected.type));
    parameter.subtype = discreteRange(context, domain, isDiscreteKey ? expected : null);
    checkEnumerable(context, parameter.subtype, domain.span, "the range of a loop");
    return { kind: "range", parameter, isReverse, range: parameter.subtype };
  }
  if (isErroneous(requireValues(context, domain))) return null;
  const { place } = context;
  const includes = (view: Structure, type: Type): boolean =>
    iterableOperationsOf(type) !== null ||
    (node.kind === "for-in"
      ? iteratorInterface(place, type, "Forward_Iterator") !== null
      : view.kind === "array" || defaultIterators(place, type).length > 0);
  const wanted = { description: "something to iterate over", includes };
  if (!accepts(context, domain, wanted) && typedValuesOf(context, domain).length > 0) {
    const types = node.kind === "for-in" ? typesAmong(context, [domain]) : [];
    const hint = types.some((type) => viewFrom(place, type).kind === "array")
      ? "write `'Range` for the indices, or `of` for the components"
      : types.some((type) => defaultIterators(place, type).length > 0)
        ? "write `of` for the elements"
        : undefined;
    context.report(node.kind === "for-in" ? NOT_AN_ITERATOR : NOT_ITERABLE, domain.span, {
      args: [describeValues(valuesOf(context, domain))],
      hint,
    });
    return null;
  }
  const value = resolve(context, domain, wanted, true);
  if (isInvalid(value)) return null;
  if (value.kind !== "slice" && dependsOnMutableDiscriminant(place, value))
    context.report(MUTABLE_DOMAIN, domain.span, { args: [quote(domain.span)] });
  const operations = iterableOperationsOf(value.subtype.type);
  if (operations !== null) return iterateByAspect(context, node, value, parameter, operations);
  if (node.kind === "for-in") return iterateWith(context, node, value, [], parameter, (cursor) => cursor);
  const view = viewFrom(place, value.subtype.type);
  if (view.kind !== "array") return iterateOverContainer(context, node, value, parameter);
  parameter.subtype = elementSubtype(context, node, view.component);
  parameter.isConstant = !isVariable(place, value);
  parameter.isAliased = view.hasAliasedComponents;
  parameter.iteratesOver = value;
  return { kind: "array", parameter, isReverse, array: value };
}

function elementSubtype(context: Context, { subtype: node }: syntax.IterationScheme, element: Subtype): Subtype {
  if (node !== null && !staticallyMatch(resolveSubtypeOrAccess(context, node, "renaming"), element, context.place)) {
    context.report(ELEMENT_MISMATCH, node.span, { args: [element.spelling ?? element.type.spelling] });
  }
  return element;
}

/** The interface of that name, from an instance of Ada.Iterator_Interfaces, that the type descends from. */
function iteratorInterface(place: Place, type: Type, spelling: string): Type | null {
  const isIt = (candidate: Type): boolean => {
    const { owner } = candidate.region;
    const generic = owner?.kind === "package" ? owner.instance?.generic : null;
    return (
      candidate.spelling === spelling &&
      !!generic &&
      expandedName(generic.renames ?? generic) === "Ada.Iterator_Interfaces"
    );
  };
  return [specificOf(type), ...interfacesOf(specificOf(type), place)].find(isIt) ?? null;
}

function defaultIterators(place: Place, type: Type): SubprogramEntity[] {
  const aspect = isTagged(place, type) ? inheritedAspect(type, "default_iterator") : null;
  const named =
    aspect?.kind === "callee" && "subprogram" in aspect.value
      ? [aspect.value.subprogram]
      : aspect?.kind === "entities"
        ? aspect.value
        : [];
  const specified = named.filter((entity) => entity.kind === "subprogram");
  if (specified.length === 0) return [];
  const isDefault = ({ profile: { parameters, result } }: SubprogramEntity): boolean =>
    result !== null &&
    iteratorInterface(place, result.type, "Forward_Iterator") !== null &&
    parameters.slice(1).every(({ initial }) => initial !== null);
  const visible = prefixedCandidates(place, type, specified[0].name).filter(isDefault);
  return visible.length === 1
    ? visible
    : [visible.find((entity) => rootsOf(entity).some((root) => rootsOf(specified[0]).includes(root))) ?? specified[0]];
}

/** An object that no name denotes. */
export function hiddenObject(context: Context, subtype: Subtype, span: Span): ObjectEntity {
  const object = newObject({ name: "", spelling: "", span }, context.place.region, "declared", subtype);
  context.place.region.entities.push(object);
  return object;
}

function hiddenRenaming(context: Context, value: Expression): ObjectEntity {
  const object = hiddenObject(context, value.subtype, value.span);
  object.renames = value;
  return object;
}

function iterateOverContainer(
  context: Resolution,
  node: syntax.IterationScheme,
  value: Expression,
  parameter: ObjectEntity,
): IterationDomain | null {
  const { place } = context;
  const {
    span,
    subtype: { type },
  } = value;
  const isConstant = !isVariable(place, value);
  const holder = hiddenRenaming(context, value);
  const container = known(objectName(holder, span));
  const iterator = buildAlone(
    callWithoutActuals(context, prefixedView(context, container, defaultIterators(place, type)[0]), span),
  );
  const aspect = inheritedAspect(type, "iterator_element");
  if (aspect?.kind !== "subtype" || isInvalid(iterator)) return null;
  if (isConstant && inheritedAspect(type, "constant_indexing") === null) {
    context.report(CONSTANT_CONTAINER, span);
    return null;
  }
  const element = elementSubtype(context, node, aspect.value);
  return iterateWith(context, node, iterator, [holder], parameter, (cursor) => {
    const actuals = [{ name: null, value: nodeFor(context, known(cursor), span) }];
    const indexing = generalizedIndexing(context, container, actuals, span).find(
      (candidate) => candidate.type === element.type,
    );
    if (indexing !== undefined) return buildAlone(indexing, !isConstant);
    context.report(NOT_ITERABLE, span, { args: ["one that cannot be indexed by its cursor"] });
    return invalidExpression(span);
  });
}

/** Over a type with GNAT's aspect Iterable. */
function iterateByAspect(
  context: Resolution,
  node: syntax.IterationScheme,
  value: Expression,
  parameter: ObjectEntity,
  operations: IterableOperations,
): IterationDomain | null {
  const { span } = value;
  const [start, step] = node.isReverse ? (["last", "previous"] as const) : (["first", "next"] as const);
  const absent = [start, step, ...(node.kind === "for-of" ? ["element"] : [])].find((name) => !operations.has(name));
  if (absent !== undefined) {
    context.report(NOT_ITERABLE, span, { args: [`a type whose aspect Iterable has no ${titleCase(absent)}`] });
    return null;
  }
  const holder = hiddenRenaming(context, value);
  const call = (name: string, ...others: Expression[]): Expression => {
    const subprogram = operations.get(name) as SubprogramEntity;
    const { type } = subprogram.profile.parameters[0].subtype;
    const container = objectName(holder, span);
    const operand = container.subtype.type === type ? container : convert(container, type.base, false);
    return applyCallee({ kind: "subprogram", subprogram, index: null }, [operand, ...others], span);
  };
  const first = call(start);
  const cursor = hiddenObject(context, first.subtype, span);
  cursor.initial = first;
  const position = objectName(cursor, span);
  parameter.renames = node.kind === "for-of" ? call("element", position) : position;
  parameter.subtype = elementSubtype(context, node, parameter.renames.subtype);
  const declared = (object: ObjectEntity): Declaration => ({ kind: "object", span, object });
  return {
    kind: "iterator",
    setup: [holder, cursor].map(declared),
    cursor,
    hasElement: call("has_element", position),
    each: [declared(parameter)],
    next: call(step, position),
  };
}

/** A predefined container has a private twin of its `Iterate (Container)`, whose result is of a specific type. */
function directIterator(value: Expression): Expression | null {
  if (value.kind !== "call" || value.target.kind !== "subprogram" || value.arguments.length !== 1) return null;
  const { name, region } = value.target.subprogram;
  const generic = region.owner?.kind === "package" ? region.owner.instance?.generic : null;
  const { type } = value.arguments[0].subtype;
  if (name !== "iterate" || !generic || !expandedName(generic).startsWith("Ada.Containers.")) return null;
  const twin = region.names.get("direct_iterate")?.[0];
  if (twin?.kind !== "subprogram" || twin.controllingType !== type) return null;
  return applyCallee({ kind: "subprogram", subprogram: twin, index: null }, value.arguments, value.span);
}

/** RM 5.5.2(10-13). `denote` gives what the loop parameter is for a cursor. */
function iterateWith(
  context: Resolution,
  { isReverse }: syntax.IterationScheme,
  value: Expression,
  holders: readonly ObjectEntity[],
  parameter: ObjectEntity,
  denote: (cursor: Expression) => Expression,
): IterationDomain | null {
  const { span } = value;
  const interfaceType = iteratorInterface(
    context.place,
    value.subtype.type,
    isReverse ? "Reversible_Iterator" : "Forward_Iterator",
  );
  if (interfaceType === null) {
    context.report(NOT_REVERSIBLE, span);
    return null;
  }
  const { formalPart } = (interfaceType.region.owner as PackageEntity).instance as Instance;
  const call = (entities: readonly Entity[], name: string, ...actuals: Expression[]): Expression => {
    const subprogram = entities.find((entity) => entity.name === name) as SubprogramEntity;
    return applyCallee({ kind: "subprogram", subprogram, index: null }, actuals, span);
  };
  const direct = directIterator(value);
  const holder = hiddenRenaming(context, direct ?? value);
  const object = objectName(holder, span);
  const iterator = direct === null ? convert(object, classWideOf(interfaceType).first, false) : object;
  const { primitives } = direct?.subtype.type ?? interfaceType;
  const first = call(primitives, isReverse ? "last" : "first", iterator);
  if (isLimited(context.place, first.subtype.type))
    context.report(LIMITED_CURSOR, span, { args: [describeType(first.subtype.type)] });
  const cursor = hiddenObject(context, first.subtype, span);
  cursor.initial = first;
  const position = objectName(cursor, span);
  parameter.renames = denote(position);
  parameter.subtype = parameter.renames.subtype;
  parameter.isConstant = holders.length === 0 || !isVariable(context.place, parameter.renames);
  const declared = (object: ObjectEntity): Declaration => ({ kind: "object", span, object });
  return {
    kind: "iterator",
    setup: [...holders, holder, cursor].map(declared),
    cursor,
    hasElement: call(formalPart.entities, "has_element", position),
    each: [declared(parameter)],
    next: call(primitives, isReverse ? "previous" : "next", iterator, position),
  };
}
