// The sizes and alignments of subtypes and objects (RM 13.3), as GNAT has them for arm-eabi.

import {
  type ComponentEntity,
  type ComponentList,
  componentListsOf,
  constraintOf,
  discriminantsOf,
  fullView,
  hasFlag,
  isElementary,
  type ObjectEntity,
  type Subtype,
  specificOf,
} from "../semantics/model/index.ts";
import { arrayLayout, arrayViewOf, componentSize } from "./arrays.ts";
import { boundTerm, choiceValues, constraintTerm } from "./bounds.ts";
import { elementaryValueSize, scalarLayout } from "./elementary.ts";
import { hasTag, isConcurrent } from "./properties.ts";
import {
  aligned,
  type Binding,
  type Bindings,
  bytesOfBits,
  granule,
  knownQuantity,
  length,
  product,
  type Quantity,
  selects,
  substitute,
} from "./quantities.ts";
import { recordLayout } from "./records.ts";
import {
  inheritedNumber,
  isFullAccess,
  MACHINE_SCALAR_BITS,
  machineBits,
  matchingNumber,
  memoised,
  specifiedNumber,
} from "./specified.ts";

type Discriminants = readonly ComponentEntity[];

/** The number of components; that of the index subtypes if the subtype is unconstrained. */
function componentCount(subtype: Subtype, within: Discriminants): Quantity {
  const constraint = constraintOf(subtype);
  const { indices } = arrayViewOf(subtype.type);
  return (constraint?.kind === "index" ? constraint.ranges : indices)
    .map((range, at) => length(boundTerm(range, false, within), boundTerm(range, true, within), indices[at]))
    .reduce(product, 1);
}

/** The bits of a bit-packed array that is small enough to be held as one machine scalar. */
function scalarArrayBits(subtype: Subtype): number | null {
  const { isBitPacked, packedBits } = arrayLayout(subtype.type);
  if (!isBitPacked || constraintOf(subtype) === null) return null;
  const bits = knownQuantity(product(componentCount(subtype, []), packedBits ?? 0));
  return bits !== null && bits > 0 && bits <= MACHINE_SCALAR_BITS ? machineBits(bits) : null;
}

function unpaddedArraySize(subtype: Subtype, within: Discriminants): Quantity {
  const { isBitPacked, packedBits, stride } = arrayLayout(subtype.type);
  const count = componentCount(subtype, within);
  const bytes = isBitPacked ? bytesOfBits(product(count, packedBits ?? 0)) : product(count, stride);
  // It may be passed as a subtype that is held in one machine scalar, and is then written whole.
  if (typeof bytes !== "number") return isBitPacked ? aligned(bytes, MACHINE_SCALAR_BITS / 8) : bytes;
  const bits = matchingNumber(subtype, "object_size", "size") ?? 0;
  const scalarBits = scalarArrayBits(subtype);
  if (scalarBits !== null && bits <= MACHINE_SCALAR_BITS && matchingNumber(subtype, "object_size") === null) {
    return Math.max(scalarBits, machineBits(bits)) / 8;
  }
  return Math.max(bytes, Math.ceil(bits / 8));
}

/** What the subtype says of its discriminants. Without a constraint, each may have any value of its own subtype. */
function discriminantBindings(subtype: Subtype, within: Discriminants = []): Bindings {
  const bindings = new Map<ComponentEntity, Binding>();
  const constraint = constraintOf(subtype);
  if (constraint?.kind === "discriminant") {
    constraint.discriminants.forEach((discriminant, index) => {
      bindings.set(discriminant, constraintTerm(constraint, index, within));
    });
    return bindings;
  }
  for (const discriminant of discriminantsOf(null, specificOf(subtype.type))) {
    const [low, high] = [false, true].map((isHigh) => boundTerm(discriminant.subtype, isHigh));
    bindings.set(discriminant, { kind: "between", low, high });
  }
  return bindings;
}

function computeStorageSize(subtype: Subtype, within: Discriminants): Quantity {
  const view = fullView(subtype.type);
  if (isElementary(view)) return aligned(scalarLayout(subtype).bits / 8, alignmentOf(subtype));
  if (view.kind === "array") return aligned(unpaddedArraySize(subtype, within), alignmentOf(subtype));
  const { size } = recordLayout(subtype.type);
  return typeof size === "number" ? size : substitute(size, discriminantBindings(subtype, within));
}

const standaloneSize = memoised((subtype: Subtype) => computeStorageSize(subtype, []));

/**
 * The bytes that an object of the subtype takes: the most that any value needs, if the subtype is unconstrained.
 * For a component's subtype, `within` has the discriminants of the enclosing type.
 */
export function storageSize(subtype: Subtype, within: Discriminants = []): Quantity {
  const size = standaloneSize(subtype);
  return typeof size === "number" || within.length === 0 ? size : computeStorageSize(subtype, within);
}

/** 'Object_Size in bits, if it is known. */
export function objectSize(subtype: Subtype): number | null {
  if (isElementary(fullView(subtype.type))) return scalarLayout(subtype).bits;
  return subtype.type.specific === null ? knownQuantity(product(storageSize(subtype), 8)) : null;
}

/** The first bit after the last component that an object of the subtype can have. */
function recordValueSize(subtype: Subtype): number | null {
  const { type } = subtype;
  const { fields, size } = recordLayout(type);
  if (typeof size !== "number" || hasTag(type) || isConcurrent(type)) return objectSize(subtype);
  const bindings = discriminantBindings(subtype);
  const endOf = (component: ComponentEntity): number => {
    const field = fields.get(component);
    if (field === undefined) return 0;
    const bits = field.bits ?? objectSize(component.subtype) ?? 0;
    return (knownQuantity(field.offset) ?? 0) * 8 + field.firstBit + bits;
  };
  const endOfList = ({ components, variantPart }: ComponentList): number => {
    const selector = variantPart === null ? null : bindings.get(variantPart.discriminant);
    let variants = variantPart?.variants ?? [];
    if (typeof selector === "bigint") {
      variants = variants.filter(({ choices }) => selects(choiceValues(choices), selector)).slice(0, 1);
    }
    return Math.max(0, ...components.map(endOf), ...variants.map((variant) => endOfList(variant.components)));
  };
  const discriminants = [...fields.keys()].filter((component) => component.isDiscriminant);
  return Math.max(0, ...discriminants.map(endOf), ...componentListsOf(null, type).map(endOfList));
}

/** The fewest bits that a composite subtype's layout needs, if they are known. */
export function compositeMinimumSize(subtype: Subtype): number | null {
  if (fullView(subtype.type).kind !== "array") return recordValueSize(subtype);
  const bits = componentSize(subtype.type);
  return bits === null ? null : knownQuantity(product(componentCount(subtype, []), bits));
}

/** 'Size of a subtype in bits, if it is known. */
export function valueSize(subtype: Subtype): number | null {
  if (isElementary(fullView(subtype.type))) return elementaryValueSize(subtype);
  return matchingNumber(subtype, "value_size", "size") ?? compositeMinimumSize(subtype);
}

/** In bytes. For an array subtype it may be more than the `align` of its type's layout. */
export const alignmentOf = memoised((subtype: Subtype): number => {
  const { type } = subtype;
  const view = fullView(type);
  if (view.kind !== "array" && !isElementary(view)) return recordLayout(type).align;
  const specified = inheritedNumber(type, "alignment");
  if (specified !== null) return Math.max(specified, 1);
  if (view.kind === "access" || view.kind === "access-subprogram") return 4;
  if (view.kind !== "array") return scalarLayout(subtype).bits / 8;
  const size = unpaddedArraySize(subtype, []);
  if (scalarArrayBits(subtype) !== null) return Math.min(granule(size), MACHINE_SCALAR_BITS / 8);
  return isFullAccess(type) && (size === 2 || size === 4) ? size : arrayLayout(type).align;
});

/** The alignment of a stand-alone object. */
export function objectAlignment(object: ObjectEntity): number {
  const specified = specifiedNumber(object, "alignment");
  if (specified !== null) return Math.max(specified, 1);
  const natural = alignmentOf(object.subtype);
  if (!hasFlag(object, "atomic") && !hasFlag(object, "volatile_full_access")) return natural;
  const size = storageSize(object.subtype);
  return size === 2 || size === 4 ? size : natural;
}
