// Reading, writing and checking discriminants, and choosing among variants (RM 3.7, 3.8.1).

import { constantOf, type Value } from "../../../ir/index.ts";
import { choiceValues, isUncheckedUnion, recordLayout, selects } from "../../layout/index.ts";
import {
  type ComponentEntity,
  type ComponentList,
  componentListsOf,
  discriminantsOf,
  flattenComponents,
  parentOf,
  type Subtype,
  specificOf,
  type Type,
  type VariantPart,
} from "../../semantics/model/index.ts";
import { checkPerObjectConstraint } from "../api.ts";
import {
  type Constraints,
  compareValues,
  constraintsOf,
  type FunctionContext,
  irTypeOf,
  isSigned,
  load,
  type Place,
  type Shape,
  store,
  UNCONSTRAINED,
} from "../core/index.ts";
import { componentPlace } from "./components.ts";
import { isAmong } from "./measures.ts";

/** Those of T for T'Class. */
export function discriminantsOfType(type: Type): readonly ComponentEntity[] {
  return discriminantsOf(null, specificOf(type));
}

/** Constraints that give these values to the discriminants of a type. */
export function withDiscriminants(type: Type, values: readonly Value[]): Constraints {
  const discriminants = discriminantsOfType(type);
  if (discriminants.length === 0) return UNCONSTRAINED;
  return { bounds: null, discriminants: values, constrainedBy: { kind: "discriminant", discriminants, values: [] } };
}

function constrainedDiscriminants({ constrainedBy }: Constraints, type: Type): readonly ComponentEntity[] {
  return constrainedBy?.kind === "discriminant" ? constrainedBy.discriminants : discriminantsOfType(type);
}

/** The value that the constraints on an object of the type give to a discriminant, or to one that shares its field. */
export function knownDiscriminant(known: Constraints, type: Type, discriminant: ComponentEntity): Value | null {
  if (known.discriminants === null) return null;
  const named = constrainedDiscriminants(known, type);
  let index = named.indexOf(discriminant);
  if (index < 0) {
    const { fields } = recordLayout(type);
    const field = fields.get(discriminant);
    const isSame = (other: ComponentEntity): boolean =>
      fields.get(other)?.offset === field?.offset && fields.get(other)?.firstBit === field?.firstBit;
    if (field !== undefined) index = named.findIndex(isSame);
  }
  return known.discriminants[index] ?? null;
}

/** An unchecked union has none in memory, so that one that cannot be inferred raises Program_Error (RM B.3.3(22)). */
export function discriminantValue(cx: FunctionContext, record: Place, discriminant: ComponentEntity): Value {
  const { type } = record.subtype;
  const known = knownDiscriminant(record, type, discriminant);
  if (known !== null) return known;
  if (!isUncheckedUnion(type)) return load(cx, componentPlace(cx, record, discriminant));
  cx.fail("program");
  return cx.b.constant(irTypeOf(discriminant.subtype.type), 0);
}

/** The discriminants that a record has now, seen as one of the type. */
export function currentDiscriminants(cx: FunctionContext, record: Place, type = record.subtype.type): Constraints {
  if (isUncheckedUnion(type) && record.discriminants === null) return UNCONSTRAINED;
  const values = discriminantsOfType(type).map((discriminant) => discriminantValue(cx, record, discriminant));
  return withDiscriminants(type, values);
}

/** Checks the discriminants of a value against a constraint (RM 4.6(43)). */
export function checkDiscriminants(
  cx: FunctionContext,
  required: Constraints & { readonly subtype: Subtype },
  shape: Shape,
): void {
  if (!cx.isChecking("discriminant") || isUncheckedUnion(shape.type)) return;
  constrainedDiscriminants(required, required.subtype.type).forEach((discriminant, at) => {
    const [wanted, actual] = [required.discriminants?.[at], knownDiscriminant(shape, shape.type, discriminant)];
    if (wanted === undefined || actual === null || actual === wanted) return;
    cx.check("discriminant", compareValues(cx, discriminant.subtype.type, "=", actual, wanted));
  });
}

export function matchesDiscriminants(cx: FunctionContext, record: Place, required: Constraints): Value {
  const { b } = cx;
  const named = constrainedDiscriminants(required, record.subtype.type);
  return (required.discriminants ?? []).reduce((all, wanted, at) => {
    const actual = discriminantValue(cx, record, named[at]);
    return actual === wanted ? all : b.and(all, compareValues(cx, named[at].subtype.type, "=", actual, wanted));
  }, b.i32(1));
}

/** Writes the discriminants that a new record's place gives, and those of its ancestors that follow from them. */
export function storeDiscriminants(cx: FunctionContext, record: Place): void {
  const { type } = record.subtype;
  if (isUncheckedUnion(type)) return;
  const storeAll = (known: Constraints, of: Type): void => {
    constrainedDiscriminants(known, of).forEach((discriminant, at) => {
      const value = known.discriminants?.[at];
      if (value !== undefined) store(cx, componentPlace(cx, record, discriminant), value);
    });
  };
  const pending: [Constraints, Type][] = [[record, type]];
  let view = record;
  for (let at = specificOf(type), parent = parentOf(at); parent !== null; at = parent.type, parent = parentOf(at)) {
    if (at.full?.discriminants === null || discriminantsOfType(parent.type).length === 0) continue;
    const subtype = parent;
    const known = cx.withInstance(view, () => {
      checkPerObjectConstraint(cx, subtype);
      return constraintsOf(cx, subtype);
    });
    view = { ...record, ...known, subtype };
    pending.unshift([known, parent.type]);
  }
  for (const [known, of] of pending) storeAll(known, of);
}

/** Builds one arm for each variant, and runs the one that the record's discriminant selects. */
export function switchOnVariant(
  cx: FunctionContext,
  record: Place,
  { discriminant, variants }: VariantPart,
  build: (list: ComponentList) => void,
): void {
  const { b } = cx;
  const selector = discriminantValue(cx, record, discriminant);
  const known = constantOf(selector);
  if (known !== null) {
    const value = isSigned(discriminant.subtype.type)
      ? known
      : BigInt.asUintN(selector.type === "i64" ? 64 : 32, known);
    const chosen = variants.find(({ choices }) => selects(choiceValues(choices), value));
    if (chosen !== undefined) cx.cleanups.scoped(() => build(chosen.components), true);
    return;
  }
  const arms = variants.map((variant) => ({ variant, values: choiceValues(variant.choices), target: b.newBlock() }));
  const join = b.newBlock();
  const ranges = arms.flatMap(({ values, target }) => (values ?? []).map(({ low, high }) => ({ low, high, target })));
  b.switch(selector, ranges, arms.find(({ values }) => values === null)?.target ?? join);
  for (const { variant, target } of arms) {
    b.switchTo(target);
    cx.cleanups.scoped(() => build(variant.components));
    b.jump(join);
  }
  b.switchTo(join);
}

/** Visits the components of a list that the record has, in order. */
export function forEachComponent(
  cx: FunctionContext,
  record: Place,
  list: ComponentList,
  isWanted: (component: ComponentEntity) => boolean,
  visit: (component: ComponentEntity) => void,
): void {
  list.components.filter(isWanted).forEach(visit);
  const { variantPart } = list;
  if (variantPart === null || !variantsHave(variantPart, isWanted)) return;
  switchOnVariant(cx, record, variantPart, (inner) => forEachComponent(cx, record, inner, isWanted, visit));
}

export function variantsHave({ variants }: VariantPart, test: (component: ComponentEntity) => boolean): boolean {
  return variants.some((variant) => flattenComponents(variant.components).some(test));
}

/** Checks that the record has a component that lies in a variant (RM 4.1.3(15)). */
export function checkVariant(cx: FunctionContext, record: Place, component: ComponentEntity): void {
  const { owner } = component;
  if (component.isDiscriminant || !cx.isChecking("discriminant") || isUncheckedUnion(record.subtype.type)) return;
  let list = componentListsOf(null, owner).at(-1);
  while (list?.variantPart != null && !list.components.includes(component)) {
    const { discriminant, variants }: VariantPart = list.variantPart;
    const holder = variants.find((variant) => flattenComponents(variant.components).includes(component));
    if (holder === undefined) return;
    const selector = discriminantValue(cx, record, discriminant);
    const values = choiceValues(holder.choices);
    const tested = values ?? variants.flatMap(({ choices }) => choiceValues(choices) ?? []);
    const isListed = isAmong(cx, selector, discriminant.subtype.type, tested);
    cx.check("discriminant", values === null ? cx.b.not(isListed) : isListed);
    list = holder.components;
  }
}
