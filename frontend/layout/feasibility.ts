// Reports the representation items that cannot be met (RM 13.1(13)). Call these when the entity is frozen.

import {
  type ComponentClause,
  type ComponentEntity,
  type ComponentList,
  componentListsOf,
  flattenComponents,
  fullView,
  type HasAspects,
  hasFlag,
  isElementary,
  type ObjectEntity,
  parentOf,
  type Subtype,
  type Type,
} from "../semantics/model/index.ts";
import { type Reporter, rule } from "../source/diagnostics.ts";
import type { Span } from "../source/source-file.ts";
import { arrayLayout, hasWholeComponents } from "./arrays.ts";
import { knownBaseRange } from "./bounds.ts";
import { baseBits, minimumBits } from "./elementary.ts";
import { hasTag, ofAnyPart } from "./properties.ts";
import { isWholeComponent, placedBitsOf, recordLayout, TAG_BYTES } from "./records.ts";
import { alignmentOf, compositeMinimumSize, objectSize } from "./sizes.ts";
import { isHighOrderFirst, MACHINE_SCALAR_BITS, specifiedNumber } from "./specified.ts";

const TOO_SMALL = rule("E13900", "13.1(12)", "{0} bits are too few for {1}, which needs {2}");
const TOO_LARGE = rule("E13902", "13.1(13)", "{0} bits are too many for {1}: the most is {2}");
const NOT_FIXED = rule("E13903", "13.1(23)", "the size of {0} is not known at compile time");
const BAD_ALIGNMENT = rule("E13904", "13.3(30)", "an alignment must be a power of two, up to {0}");
const WEAK_ALIGNMENT = rule("E13905", "13.3(30)", "{0} needs an alignment of at least {1}");
const OVERLAP = rule("E13906", "13.5.1(11)", "component {0} overlaps {1}");
const NOT_WHOLE = rule(
  "E13907",
  "13.1(24)",
  "{0} must be addressable by itself: it needs {1} bits at a multiple of {2} bytes",
);
const NOT_BYTES = rule("E13908", "13.3(50)", "the size of {0} must be a multiple of 8 bits");
const UNALIGNED = rule("E13909", "13.5.1(19)", "{0} has more than 64 bits, so it must start at a byte boundary");
const NOT_ATOMIC = rule("E16901", "C.6(10)", "{0} cannot be read and written indivisibly: the limit is 32 bits");
const ORDERS_DIFFER = rule("E13910", "13.5.3(4)", "Scalar_Storage_Order must be the same as Bit_Order");

const LARGEST_ALIGNMENT = 2 ** 16;
const ATOMIC_BITS = 32;

/** Nothing is known of its layout: it is part of a generic unit, or an error has been reported. */
const isOpaque = ofAnyPart((type) => {
  const parent = parentOf(type);
  const { kind } = fullView(type);
  const isUnknown = kind === "partial" || kind === "incomplete" || kind === "error" || kind === "discrete";
  return type.isFormal || isUnknown || (parent !== null && isOpaque(parent.type));
});

function fewestBits(subtype: Subtype): number | null {
  return isElementary(fullView(subtype.type)) ? minimumBits(subtype) : compositeMinimumSize(subtype);
}

/** Reports unless so many bits can hold the subtype's values. */
function checkRoom(subtype: Subtype, bits: number, what: string, span: Span, report: Reporter): boolean {
  const needed = fewestBits(subtype);
  if (needed === null) report(NOT_FIXED, span, { args: [what] });
  else if (bits < needed) report(TOO_SMALL, span, { args: [`${bits}`, what, `${needed}`] });
  return needed !== null && bits >= needed;
}

function checkSizes(owner: HasAspects, subtype: Subtype, what: string, report: Reporter): void {
  for (const name of ["size", "value_size", "object_size"]) {
    const [aspect, bits] = [owner.aspects.get(name), specifiedNumber(owner, name)];
    if (aspect === undefined || bits === null || !checkRoom(subtype, bits, what, aspect.span, report)) continue;
    const { type } = subtype;
    const most = knownBaseRange(type) === null ? baseBits(type) : MACHINE_SCALAR_BITS;
    if (isElementary(fullView(type)) && bits > most) {
      report(TOO_LARGE, aspect.span, { args: [`${bits}`, what, `${most}`] });
    } else if (name === "object_size" && bits % 8 !== 0) report(NOT_BYTES, aspect.span, { args: [what] });
  }
}

function checkAlignment(owner: HasAspects, least: number, what: string, report: Reporter): void {
  const [aspect, align] = [owner.aspects.get("alignment"), specifiedNumber(owner, "alignment")];
  if (aspect === undefined || align === null) return;
  if (align < 0 || align > LARGEST_ALIGNMENT || (align & (align - 1)) !== 0) {
    report(BAD_ALIGNMENT, aspect.span, { args: [`${LARGEST_ALIGNMENT}`] });
  } else if (Math.max(align, 1) < least) report(WEAK_ALIGNMENT, aspect.span, { args: [what, `${least}`] });
}

function checkAtomic(owner: HasAspects, name: string, subtype: Subtype, what: string, report: Reporter): void {
  const aspect = owner.aspects.get(name);
  if (aspect === undefined || !hasFlag(owner, name)) return;
  const bits = objectSize(subtype);
  if (bits === null || bits > ATOMIC_BITS || bits === 24) report(NOT_ATOMIC, aspect.span, { args: [what] });
}

function reportNotWhole(subtype: Subtype, what: string, span: Span, report: Reporter): void {
  report(NOT_WHOLE, span, { args: [what, `${objectSize(subtype)}`, `${alignmentOf(subtype)}`] });
}

function checkComponentSize(type: Type, component: Subtype, report: Reporter): void {
  const [aspect, bits] = [type.aspects.get("component_size"), specifiedNumber(type, "component_size")];
  const what = `a component of ${type.spelling}`;
  checkAtomic(type, "atomic_components", component, what, report);
  if (aspect === undefined || bits === null || !checkRoom(component, bits, what, aspect.span, report)) return;
  if (bits > MACHINE_SCALAR_BITS && bits % 8 !== 0) report(NOT_BYTES, aspect.span, { args: [what] });
  else if (hasWholeComponents(type) && arrayLayout(type).packedBits !== null) {
    reportNotWhole(component, what, aspect.span, report);
  }
}

/** Whether the two lie in different variants of one variant part. */
function excludeEachOther(list: ComponentList, one: ComponentEntity, other: ComponentEntity): boolean {
  const variantOf = (component: ComponentEntity): ComponentList | undefined =>
    list.variantPart?.variants.find(({ components }) => flattenComponents(components).includes(component))?.components;
  const [first, second] = [variantOf(one), variantOf(other)];
  return first !== undefined && second !== undefined && (first !== second || excludeEachOther(first, one, other));
}

function checkComponentClause(
  type: Type,
  clause: ComponentClause,
  start: number,
  bits: number,
  report: Reporter,
): void {
  const { component, span } = clause;
  const { subtype, spelling } = component;
  if (!checkRoom(subtype, bits, spelling, span, report)) return;
  const isAligned = start % (8 * alignmentOf(subtype)) === 0;
  if (isWholeComponent(type, component) && (!isAligned || recordLayout(type).fields.get(component)?.bits !== null)) {
    reportNotWhole(subtype, spelling, span, report);
  } else if (start % 8 !== 0 && (fewestBits(subtype) ?? 0) > MACHINE_SCALAR_BITS) {
    report(UNALIGNED, span, { args: [spelling] });
  }
}

function checkRecordClause(type: Type, report: Reporter): void {
  const parent = type.full?.structure === null ? null : parentOf(type);
  const inherited = parent === null ? (hasTag(type) ? TAG_BYTES : 0) : recordLayout(parent.type).size;
  const lists = componentListsOf(null, type);
  const earlier: { component: ComponentEntity; start: number; bits: number }[] = [];
  for (const [clause, { start, bits }] of placedBitsOf(type)) {
    const { component, span } = clause;
    checkComponentClause(type, clause, start, bits, report);
    if (typeof inherited !== "number") report(NOT_FIXED, span, { args: ["the parent part"] });
    else if (start < inherited * 8) {
      report(OVERLAP, span, { args: [component.spelling, parent === null ? "the tag" : "the parent part"] });
    }
    const other = earlier.find(
      (placed) =>
        Math.max(start, placed.start) < Math.min(start + bits, placed.start + placed.bits) &&
        !lists.some((list) => excludeEachOther(list, component, placed.component)),
    );
    if (other !== undefined) report(OVERLAP, span, { args: [component.spelling, other.component.spelling] });
    earlier.push({ component, start, bits });
  }
}

export function checkTypeRepresentation(type: Type, report: Reporter): void {
  const view = fullView(type);
  const parts = view.kind === "record" ? flattenComponents(view.components) : [];
  if ((type.aspects.size === 0 && parts.every((part) => part.aspects.size === 0)) || isOpaque(type)) return;
  checkAlignment(type, hasTag(type) ? TAG_BYTES : 1, type.spelling, report);
  checkSizes(type, type.first, type.spelling, report);
  for (const name of ["atomic", "volatile_full_access"]) {
    checkAtomic(type, name, type.first, type.spelling, report);
    for (const part of parts) checkAtomic(part, name, part.subtype, part.spelling, report);
  }
  if (view.kind === "array") checkComponentSize(type, view.component, report);
  if (type.aspects.has("layout")) checkRecordClause(type, report);
  const order = type.aspects.get("scalar_storage_order");
  if (order !== undefined && type.aspects.has("bit_order")) {
    if (isHighOrderFirst(type, "bit_order") !== isHighOrderFirst(type, "scalar_storage_order")) {
      report(ORDERS_DIFFER, order.span);
    }
  }
}

export function checkObjectRepresentation(object: ObjectEntity, report: Reporter): void {
  const { subtype, spelling } = object;
  if (object.aspects.size === 0 || isOpaque(subtype.type)) return;
  checkAlignment(object, hasTag(subtype.type) ? alignmentOf(subtype) : 1, spelling, report);
  checkSizes(object, subtype, spelling, report);
  for (const name of ["atomic", "volatile_full_access"]) checkAtomic(object, name, subtype, spelling, report);
}
