// Initialisation by default (RM 3.3.1(9-20), 7.6(10)).

import type { Value } from "../../../ir/index.ts";
import { hasControlledPart, hasTag, isConcurrent, memoised } from "../../layout/index.ts";
import {
  type ComponentEntity,
  type ComponentList,
  componentListsOf,
  componentsOf,
  type Expression,
  excludesNull,
  fullView,
  inheritedExpression,
  inheritsFlag,
  isAccess,
  type Subtype,
  type Type,
} from "../../semantics/model/index.ts";
import { callSubprogram, convertValue, lowerInto, lowerValue, lowerValueAs } from "../api.ts";
import {
  type Constraints,
  type Destination,
  type FunctionContext,
  intoPlace,
  irTypeOf,
  isByValue,
  type Place,
  reserve,
  store,
  UNCONSTRAINED,
} from "../core/index.ts";
import { initializeConcurrent } from "../tasking/index.ts";
import { forEachElement, newComponentPlace, requiresLateInitialization } from "./components.ts";
import {
  buildElements,
  finalize,
  finalizeLater,
  guardComponents,
  isControlledComponent,
  objectAt,
  pushForVariants,
  userOperation,
} from "./controlled.ts";
import {
  discriminantsOfType,
  storeDiscriminants,
  switchOnVariant,
  variantsHave,
  withDiscriminants,
} from "./discriminants.ts";
import { defaultByte, fillWithByte } from "./fills.ts";
import { normalizeScalars } from "./normalization.ts";
import { TypeRoutine } from "./routines.ts";
import { storeTag } from "./tags.ts";
import { isOrdinary } from "./transfers.ts";

/** GNAT's Suppress_Initialization of a type. Controlled parts are still initialised, since they will be finalized. */
export function isLeftUnset(type: Type): boolean {
  return inheritsFlag(type, "suppress_initialization") && !hasControlledPart(type);
}

const typeNeedsInitialization = memoised((type: Type): boolean => {
  const view = fullView(type);
  if (isLeftUnset(type)) return false;
  if (isAccess(view)) return true;
  if (isByValue(type)) return inheritedExpression(type, "default_value") !== null;
  if (view.kind === "array") {
    return inheritedExpression(type, "default_component_value") !== null || needsInitialization(view.component);
  }
  return hasTag(type) || isConcurrent(type) || discriminantsOfType(type).length > 0 || hasInitialComponents(type);
});

/** Whether an object without an initial value needs any code or data. */
export function needsInitialization(subtype: Subtype): boolean {
  return typeNeedsInitialization(subtype.type);
}

function hasInitialComponents(type: Type): boolean {
  const hasDiscriminants = discriminantsOfType(type).length > 0;
  return componentsOf(null, type).some((component) => needsAttention(component, hasDiscriminants));
}

/** A component whose constraint depends on a discriminant has that checked, even if it gets no value. */
function needsAttention(component: ComponentEntity, hasDiscriminants: boolean): boolean {
  const { subtype } = component;
  return (
    component.default !== null || needsInitialization(subtype) || (hasDiscriminants && subtype.constraint !== null)
  );
}

/** Gives a component of a new record its default, if it has one. */
export function initializeComponent(cx: FunctionContext, record: Place, component: ComponentEntity): Place {
  const { default: initial } = component;
  return cx.cleanups.scoped(() => {
    const destination = intoPlace(newComponentPlace(cx, record, component));
    if (initial === null) return initializeByDefault(cx, destination);
    return cx.withInstance(record, () => lowerInto(cx, initial, destination));
  });
}

function initializeList(cx: FunctionContext, record: Place, list: ComponentList, isLate: boolean): void {
  const wanted = (component: ComponentEntity): boolean =>
    needsAttention(component, true) && requiresLateInitialization(component) === isLate;
  for (const component of list.components.filter(wanted)) {
    finalizeLater(cx, initializeComponent(cx, record, component), "exception");
  }
  const { variantPart } = list;
  if (variantPart === null || !variantsHave(variantPart, wanted)) return;
  switchOnVariant(cx, record, variantPart, (inner) => initializeList(cx, record, inner, isLate));
  const isGuarded = (component: ComponentEntity): boolean => wanted(component) && isControlledComponent(component);
  pushForVariants(cx, record, list, isGuarded, finalize, "exception");
}

function initializeLists(cx: FunctionContext, record: Place): undefined {
  const lists = componentListsOf(null, record.subtype.type);
  cx.cleanups.scoped(() => {
    for (const isLate of [false, true]) for (const list of lists) initializeList(cx, record, list, isLate);
  });
}

const INITIALIZE = new TypeRoutine("initialize", 1, 0, (cx, type, [address]) =>
  initializeLists(cx, objectAt(cx, type, address)),
);

/** Initialises all of a record but its tag and discriminants, which it has already. */
export function initializeRest(cx: FunctionContext, record: Place): void {
  const { type } = record.subtype;
  if (hasInitialComponents(type)) {
    const isShared = hasControlledPart(type) || (isOrdinary(record) && !type.aspects.has("unchecked_union"));
    if (isShared) INITIALIZE.call(cx, type, [record.address]);
    else initializeLists(cx, record);
  }
  if (isConcurrent(type)) cx.withInstance(record, () => initializeConcurrent(cx, record));
  const operation = userOperation(type, "initialize");
  if (operation === null) return;
  cx.cleanups.scoped(() => {
    guardComponents(cx, record);
    callSubprogram(cx, operation, [record]);
  });
}

/** The value of a discriminant: the one given, or its default. */
export function discriminantFrom(cx: FunctionContext, discriminant: ComponentEntity, given: Expression | null): Value {
  const value = given ?? discriminant.default;
  if (value === null) throw new Error(`${discriminant.spelling} has no default`);
  return lowerValueAs(cx, value, discriminant.subtype);
}

/** Reserves a record of the type with these discriminants, and writes them and its tag. */
export function beginRecord(cx: FunctionContext, destination: Destination, type: Type, known: Constraints): Place {
  const { bounds, discriminants, constrainedBy } = known;
  const place = reserve(cx, destination, { type, bounds, discriminants, constrainedBy, size: null });
  const record = { ...place, bounds, discriminants, constrainedBy, subtype: type.base };
  storeTag(cx, record, type);
  storeDiscriminants(cx, record);
  return record;
}

/** The place that a destination's owner is given for a record that `beginRecord` made. */
export function finishedRecord(destination: Destination, record: Place): Place {
  const { subtype, bounds, discriminants, constrainedBy, storage } = destination;
  return typeof storage === "object" ? storage : { ...record, subtype, bounds, discriminants, constrainedBy };
}

/** The value that an elementary object gets by default, converted to its subtype; null if there is none. */
function implicitValue(cx: FunctionContext, place: Place, specified: Expression | null): Value | null {
  const { type } = place.subtype;
  if (isAccess(fullView(type))) {
    if (excludesNull(place.subtype)) cx.check("access", cx.b.i32(0));
    return cx.b.constant(irTypeOf(type), 0);
  }
  const initial = specified ?? inheritedExpression(type, "default_value");
  return initial === null ? null : convertValue(cx, lowerValue(cx, initial), type.base, place);
}

/** Initialises a component of a new array by default. */
export function initializeElement(cx: FunctionContext, array: Place, element: Place): void {
  const specified = inheritedExpression(array.subtype.type, "default_component_value");
  const value = specified === null ? null : implicitValue(cx, element, specified);
  if (value !== null) store(cx, element, value);
  else initializeByDefault(cx, intoPlace(element));
}

function initializeArray(cx: FunctionContext, array: Place): void {
  const { type } = array.subtype;
  if (!typeNeedsInitialization(type) || fillWithByte(cx, array, defaultByte(cx.lowering, type))) return;
  buildElements(cx, array, (finished) =>
    forEachElement(cx, array, (element, position) => {
      initializeElement(cx, array, element);
      finished(position);
    }),
  );
}

/** Creates an object that has no initial value. Its subtype is definite, or the destination constrains it. */
export function initializeByDefault(cx: FunctionContext, destination: Destination): Place {
  const { type } = destination.subtype;
  if (isLeftUnset(type)) return reserve(cx, destination, { ...destination, type, size: null });
  if (isByValue(type) || fullView(type).kind === "array") {
    const bounds = isByValue(type) ? null : destination.bounds;
    const place = reserve(cx, destination, { ...UNCONSTRAINED, type, bounds, size: null });
    normalizeScalars(cx, place);
    const value = isByValue(type) ? implicitValue(cx, place, null) : null;
    if (value !== null) store(cx, place, value);
    else if (bounds !== null) initializeArray(cx, place);
    return place;
  }
  const defaults = (): Value[] => discriminantsOfType(type).map((each) => discriminantFrom(cx, each, null));
  const known = destination.discriminants === null ? withDiscriminants(type, defaults()) : destination;
  const record = beginRecord(cx, destination, type, known);
  normalizeScalars(cx, record);
  initializeRest(cx, record);
  return finishedRecord(destination, record);
}
