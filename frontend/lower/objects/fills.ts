// Arrays whose every byte is the same, which are filled at once.

import { arrayLayout } from "../../layout/index.ts";
import { type ArrayAggregate, type Expression, inheritedExpression, type Type } from "../../semantics/model/index.ts";
import { arrayViewOf, type FunctionContext, type Place, type ProgramContext } from "../core/index.ts";
import { staticImage, storedCode } from "./images.ts";
import { isWholeBytes, storedBytes } from "./transfers.ts";

/** The byte that an array is made of, if each component is this static value or, for null, has its default. */
function componentByte(lowering: ProgramContext, type: Type, given: Expression | null): number | null {
  const { component } = arrayViewOf(type);
  const { packedBits } = arrayLayout(type);
  const value = given ?? inheritedExpression(type, "default_component_value");
  if (packedBits !== null) {
    const code = value === null ? null : storedCode(component, value);
    if (code === null || (code !== 0n && 8 % packedBits !== 0)) return null;
    return code === 0n ? 0 : (Number(BigInt.asUintN(packedBits, code)) * 255) / (2 ** packedBits - 1);
  }
  const image = staticImage(lowering, component, value);
  if (image === null || image.relocations.length > 0) return null;
  const { bytes } = image;
  return bytes === null ? 0 : bytes.every((byte) => byte === bytes[0]) ? bytes[0] : null;
}

export function defaultByte(lowering: ProgramContext, type: Type): number | null {
  return componentByte(lowering, type, null);
}

/** For an aggregate that has one association in each dimension. */
export function aggregateByte(lowering: ProgramContext, aggregate: ArrayAggregate): number | null {
  const { positional, named, dimension, subtype } = aggregate;
  if (positional.length > 0 || named.length !== 1 || named[0].value === null) return null;
  const { value } = named[0];
  const isLast = dimension === arrayViewOf(subtype.type).indices.length - 1;
  if (isLast) return componentByte(lowering, subtype.type, value);
  return value.kind === "array-aggregate" ? aggregateByte(lowering, value) : null;
}

/** Whether it could be done. */
export function fillWithByte(cx: FunctionContext, array: Place, byte: number | null): boolean {
  if (byte === null || !isWholeBytes(array) || array.isVolatile) return false;
  if (["volatile_components", "atomic_components"].some((name) => array.subtype.type.aspects.has(name))) return false;
  cx.b.fill(array.address, byte, storedBytes(cx, array, array), array.align);
  return true;
}
