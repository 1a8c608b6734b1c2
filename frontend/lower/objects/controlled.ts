// Adjustment and finalization (RM 7.6, 7.6.1).
//
// Objects carry no links or flags: the code that made an object pushes the cleanup that finalizes it. Within a type's
// routine each step is a cleanup too, so that all of them run even if one raises an exception.

import type { Value } from "../../../ir/index.ts";
import { arrayLayout, hasControlledPart, isControlled } from "../../layout/index.ts";
import {
  type ComponentEntity,
  type ComponentList,
  componentListsOf,
  fullView,
  implementationOf,
  isClassWide,
  rootOf,
  type SubprogramEntity,
  type Type,
} from "../../semantics/model/index.ts";
import { callSubprogram } from "../api.ts";
import {
  boundsOf,
  type Cleanup,
  type FunctionContext,
  keepPlace,
  type Place,
  type ProgramContext,
  placeAt,
  recallPlace,
  UNCONSTRAINED,
} from "../core/index.ts";
import { componentPlace, elementAt, requiresLateInitialization } from "./components.ts";
import { switchOnVariant, variantsHave } from "./discriminants.ts";
import { componentCount } from "./measures.ts";
import { TypeRoutine } from "./routines.ts";
import { hasUnit } from "./tables.ts";
import { callForTag } from "./tags.ts";

/** Whether adjusting or finalizing an object may run code. No class does in a program without controlled types. */
export function isFinalizable(lowering: ProgramContext, type: Type): boolean {
  return hasControlledPart(type) || (isClassWide(type) && hasUnit(lowering, "ada.finalization"));
}

/** The body that a controlled type has for one of its three operations, unless that does nothing. */
export function userOperation(type: Type, name: "initialize" | "adjust" | "finalize"): SubprogramEntity | null {
  if (!isControlled(type)) return null;
  const root = rootOf(type).primitives.find((primitive) => primitive.name === name);
  const body = root === undefined ? null : implementationOf(type, root);
  return body === null || body.isNull || body.isAbstract ? null : body;
}

/** An object of a specific type that a routine has the address of. */
export function objectAt(cx: FunctionContext, type: Type, address: Value): Place {
  return { ...placeAt(cx, type.base, address, UNCONSTRAINED), isVolatile: false };
}

type Step = (cx: FunctionContext, place: Place) => void;
type Selection = (component: ComponentEntity) => boolean;

export const isControlledComponent: Selection = (component) => hasControlledPart(component.subtype.type);

/** Pushes a cleanup for each selected component, so that the last is visited first. */
function pushForComponents(
  cx: FunctionContext,
  record: Place,
  list: ComponentList,
  wanted: Selection,
  step: Step,
): void {
  for (const component of list.components.filter(wanted)) {
    cx.cleanups.push({ emit: () => step(cx, componentPlace(cx, record, component)) });
  }
  pushForVariants(cx, record, list, wanted, step, "always");
}

export function pushForVariants(
  cx: FunctionContext,
  record: Place,
  { variantPart }: ComponentList,
  wanted: Selection,
  step: Step,
  when: Cleanup["when"],
): void {
  if (variantPart === null || !variantsHave(variantPart, wanted)) return;
  const emit = (): void =>
    switchOnVariant(cx, record, variantPart, (inner) => pushForComponents(cx, record, inner, wanted, step));
  cx.cleanups.push({ emit, when });
}

function pushForRecord(cx: FunctionContext, record: Place, step: Step): void {
  for (const isLate of [false, true]) {
    const wanted: Selection = (component) =>
      isControlledComponent(component) && requiresLateInitialization(component) === isLate;
    for (const list of componentListsOf(null, record.subtype.type)) pushForComponents(cx, record, list, wanted, step);
  }
}

/** Visits `count` components whatever any of them raises, and then raises Program_Error if one did. */
function visitElements(
  cx: FunctionContext,
  type: Type,
  address: Value,
  count: Value,
  step: Step,
  isReverse: boolean,
): undefined {
  const { b } = cx;
  const array = placeAt(cx, type.base, address, { bounds: [], align: arrayLayout(type).align });
  const isSound = b.addressOf(b.newSlot(4, 4));
  b.store("i32", isSound, 1);
  b.repeat(count, (index) => {
    const [failed, next] = [b.newBlock(), b.newBlock()];
    const position = isReverse ? b.sub(b.sub(count, 1), index) : index;
    cx.cleanups.handled(failed, () => step(cx, elementAt(cx, array, position)));
    b.jump(next);
    b.switchTo(failed);
    b.store("i32", isSound, 0);
    b.continueAt(next);
  });
  b.ifThen(b.not(b.load("i32", isSound)), () => cx.fail("finalization"));
}

const FINALIZE_ARRAY = new TypeRoutine("finalize", 2, 0, (cx, type, [address, count]) =>
  visitElements(cx, type, address, count, finalize, true),
);

const ADJUST_ARRAY = new TypeRoutine("adjust", 2, 0, (cx, type, [address, count]) =>
  visitElements(cx, type, address, count, adjust, false),
);

function pushUserOperation(cx: FunctionContext, record: Place, name: "adjust" | "finalize"): void {
  const operation = userOperation(record.subtype.type, name);
  if (operation !== null) cx.cleanups.push({ emit: () => callSubprogram(cx, operation, [record]) });
}

const FINALIZE = new TypeRoutine("finalize", 1, 0, (cx, type, [address]) => {
  const record = objectAt(cx, type, address);
  cx.cleanups.scoped(() => {
    pushForRecord(cx, record, finalize);
    pushUserOperation(cx, record, "finalize");
  });
});

const ADJUST = new TypeRoutine("adjust", 1, 0, (cx, type, [address]) => {
  const record = objectAt(cx, type, address);
  cx.cleanups.scoped(() => {
    pushUserOperation(cx, record, "adjust");
    pushForRecord(cx, record, adjust);
  });
});

function apply(cx: FunctionContext, place: Place, forRecord: TypeRoutine, forArray: TypeRoutine): void {
  const { type } = place.subtype;
  if (!isFinalizable(cx.lowering, type)) return;
  if (isClassWide(type)) callForTag(cx, forRecord, place, [place.address]);
  else if (fullView(type).kind !== "array") forRecord.call(cx, type, [place.address]);
  else forArray.call(cx, type, [place.address, componentCount(cx, boundsOf(place))]);
}

export function finalize(cx: FunctionContext, place: Place): void {
  apply(cx, place, FINALIZE, FINALIZE_ARRAY);
}

export function adjust(cx: FunctionContext, place: Place): void {
  apply(cx, place, ADJUST, ADJUST_ARRAY);
}

/** Adjusts a new object. If that fails nothing else will finalize the parts that were adjusted (RM 7.6.1(16)). */
export function adjustNew(cx: FunctionContext, place: Place): void {
  const { b } = cx;
  if (!isFinalizable(cx.lowering, place.subtype.type)) return;
  const [failed, raise, done] = [b.newBlock(), b.newBlock(), b.newBlock()];
  cx.cleanups.handled(failed, () => adjust(cx, place));
  b.jump(done);
  b.switchTo(failed);
  cx.cleanups.handled(raise, () => finalize(cx, place));
  b.continueAt(raise);
  cx.fail("finalization");
  b.switchTo(done);
}

/** Finalizes the object when the current scope is left. */
export function finalizeLater(cx: FunctionContext, place: Place, when: Cleanup["when"] = "always"): void {
  if (!isFinalizable(cx.lowering, place.subtype.type)) return;
  const kept = keepPlace(cx, place);
  cx.cleanups.push({ emit: (inner) => finalize(inner, recallPlace(inner, kept)), when });
}

/** Makes checks on a new object that nothing will finalize yet, and finalizes it if one of them fails. */
export function checkingNew<T>(cx: FunctionContext, object: Place, check: () => T): T {
  if (!isFinalizable(cx.lowering, object.subtype.type)) return check();
  return cx.cleanups.scoped(() => {
    finalizeLater(cx, object, "exception");
    return check();
  }, true);
}

/** Finalizes the components of a record, but not the record, if the current scope is left by an exception. */
export function guardComponents(cx: FunctionContext, record: Place): void {
  if (!componentListsOf(null, record.subtype.type).some((list) => hasSelected(list, isControlledComponent))) return;
  cx.cleanups.push({ emit: () => pushForRecord(cx, record, finalize), when: "exception" });
}

function hasSelected({ components, variantPart }: ComponentList, wanted: Selection): boolean {
  return components.some(wanted) || (variantPart !== null && variantsHave(variantPart, wanted));
}

/**
 * Builds the components of a new array in the order of storage. `build` reports the position of each as it is
 * finished, and those are finalized if an exception stops the rest (RM 7.6.1(4)).
 */
export function buildElements(
  cx: FunctionContext,
  array: Place,
  build: (finished: (position: Value) => void) => void,
): void {
  const { b } = cx;
  const { type } = array.subtype;
  if (!hasControlledPart(type)) {
    build(() => {});
    return;
  }
  const count = b.addressOf(b.newSlot(4, 4));
  b.store("i32", count, 0);
  cx.cleanups.scoped(() => {
    const emit = (): void => void FINALIZE_ARRAY.call(cx, type, [array.address, b.load("i32", count)]);
    cx.cleanups.push({ emit, when: "exception" });
    build((position) => b.store("i32", count, b.add(position, 1)));
  }, true);
}
