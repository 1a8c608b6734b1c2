// The layout of array types (RM 13.2, 13.3(67)). Components are contiguous, and the last index varies fastest.

import {
  type ArrayStructure,
  fullView,
  inheritedAspect,
  inheritsFlag,
  isElementary,
  type Type,
} from "../semantics/model/index.ts";
import { resistsPacking } from "./properties.ts";
import { granule, type Quantity, roundUp } from "./quantities.ts";
import { alignmentOf, objectSize, storageSize, valueSize } from "./sizes.ts";
import { inheritedNumber, isHighOrderFirst, MACHINE_SCALAR_BITS, memoised } from "./specified.ts";

export interface ArrayLayout {
  /** The bytes from one component to the next. Zero if `isBitPacked`. */
  readonly stride: Quantity;
  /** The Component_Size, if a component is a bit field and not an ordinary object of its subtype. */
  readonly packedBits: number | null;
  /** Components do not start at byte boundaries. */
  readonly isBitPacked: boolean;
  /** What holds of the address of any slice that starts at a byte boundary, and of any component. */
  readonly align: number;
  /** Scalars are big-endian, and bits count from the top of the first byte. */
  readonly isReversed: boolean;
  /** Convention Fortran: the first index varies fastest (RM 3.6.2(11)). */
  readonly isColumnMajor: boolean;
}

export function arrayViewOf(type: Type): ArrayStructure {
  const view = fullView(type);
  if (view.kind !== "array") throw new Error(`${type.spelling} is not an array type`);
  return view;
}

/** Whether each component must be an ordinary, aligned object. */
export function hasWholeComponents(type: Type): boolean {
  const view = arrayViewOf(type);
  return (
    view.hasAliasedComponents ||
    resistsPacking(view.component.type) ||
    inheritsFlag(type, "atomic_components") ||
    inheritsFlag(type, "independent_components")
  );
}

/** The Component_Size that the type's aspects ask for, if any. */
function requestedBits(type: Type): number | null {
  const specified = inheritedNumber(type, "component_size");
  if (specified !== null || !inheritsFlag(type, "pack") || hasWholeComponents(type)) return specified;
  const bits = valueSize(arrayViewOf(type).component);
  if (bits === null) return null;
  return bits > MACHINE_SCALAR_BITS ? roundUp(bits, 8) : Math.max(bits, 1);
}

/** An aliased component needs an address of its own (RM 4.5.2(12)). */
function naturalStride(type: Type): Quantity {
  const { component, hasAliasedComponents } = arrayViewOf(type);
  const size = storageSize(component);
  return size === 0 && hasAliasedComponents ? alignmentOf(component) : size;
}

export const arrayLayout = memoised((type: Type): ArrayLayout => {
  const { component, indices } = arrayViewOf(type);
  const natural = objectSize(component);
  const bits = natural === null ? null : requestedBits(type);
  const convention = inheritedAspect(type, "convention");
  const isColumnMajor = indices.length > 1 && convention?.kind === "identifier" && convention.value === "fortran";
  const isScalar = isElementary(fullView(component.type));
  const isBitPacked = bits !== null && bits % 8 !== 0;
  const isField =
    bits !== null &&
    natural !== null &&
    (isBitPacked || bits < natural || (isScalar && bits > natural && bits <= MACHINE_SCALAR_BITS));
  const stride = isBitPacked ? 0 : bits === null ? naturalStride(type) : bits / 8;
  const wanted = isField && isScalar ? MACHINE_SCALAR_BITS / 8 : alignmentOf(component);
  const align = isBitPacked ? 1 : Math.min(wanted, granule(stride), inheritedNumber(type, "alignment") || wanted);
  const isReversed = (isScalar || isField) && isHighOrderFirst(type, "scalar_storage_order");
  return { stride, packedBits: isField ? bits : null, isBitPacked, align, isReversed, isColumnMajor };
});

/** 'Component_Size in bits, if it is known. */
export function componentSize(type: Type): number | null {
  const { packedBits, stride } = arrayLayout(type);
  return packedBits ?? (typeof stride === "number" ? stride * 8 : null);
}
