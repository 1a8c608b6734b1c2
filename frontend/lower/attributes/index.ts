// Attributes whose value is not static (RM K.2). Each is a row that names its function.

import type { Value } from "../../../ir/index.ts";
import { type Attribute, fullView, isScalar, standard } from "../../semantics/model/index.ts";
import { scalarAttributeValue } from "../../semantics/static/index.ts";
import {
  type Destination,
  type FunctionContext,
  irTypeOf,
  isByValue,
  isPlace,
  type Place,
  scalarConstant,
} from "../core/index.ts";
import { objectAttribute } from "../objects/index.ts";
import { lowerApplied } from "../subprograms/calls.ts";
import { rememberedName } from "../subprograms/contracts.ts";
import { taskingAttribute } from "../tasking/index.ts";
import { IMAGE_ATTRIBUTES } from "./images.ts";
import { OBJECT_ATTRIBUTES } from "./objects.ts";
import { SCALAR_ATTRIBUTES } from "./scalars.ts";

/** A universal integer may be given as a signed i32. */
export type AttributeRow = (
  cx: FunctionContext,
  attribute: Attribute,
  destination: Destination | null,
) => Place | Value | null;
export type AttributeTable = Readonly<Record<string, AttributeRow>>;

const STORAGE_AND_STREAMS: ReadonlySet<string> = new Set([
  ..."read write input output external_tag storage_size storage_pool".split(" "),
  ..."max_size_in_storage_elements max_alignment_for_allocation".split(" "),
]);
const TASKING: ReadonlySet<string> = new Set(
  "callable terminated count caller priority identity storage_size".split(" "),
);

function isAboutTasking({ name, prefix }: Attribute): boolean {
  if (!TASKING.has(name) || prefix.kind === "entity") return false;
  if (name !== "storage_size" || prefix.kind === "callee") return true;
  return fullView((prefix.kind === "value" ? prefix.value.subtype : prefix.subtype).type).kind !== "access";
}

function lowerRemembered(
  cx: FunctionContext,
  attribute: Attribute,
  destination: Destination | null,
): Place | Value | null {
  const name = rememberedName(cx, attribute);
  return name === null ? cx.unsupported(`'${attribute.name} here`) : lowerApplied(cx, name, destination);
}

function evaluate(cx: FunctionContext, attribute: Attribute, destination: Destination | null): Place | Value | null {
  const { name, prefix, subtype } = attribute;
  if (name === "old" || name === "result" || name === "loop_entry") return lowerRemembered(cx, attribute, destination);
  if (name === "assertions_enabled") return scalarConstant(cx, subtype.type, cx.lowering.options.assertions ? 1n : 0n);
  if (isAboutTasking(attribute)) return taskingAttribute(cx, attribute);
  if (STORAGE_AND_STREAMS.has(name)) return objectAttribute(cx, attribute, destination);
  if (prefix.kind === "subtype" && isScalar(fullView(prefix.subtype.type)) && attribute.arguments.length === 0) {
    const known = scalarAttributeValue(name, prefix.subtype);
    if (known !== null) return scalarConstant(cx, subtype.type, known);
  }
  const row = SCALAR_ATTRIBUTES[name] ?? OBJECT_ATTRIBUTES[name] ?? IMAGE_ATTRIBUTES[name];
  return row === undefined ? cx.unsupported(`the attribute '${name}`) : row(cx, attribute, destination);
}

/** A composite value is built in the destination. With `mayBeNarrow`, a universal integer may be an i32. */
export function lowerAttribute(
  cx: FunctionContext,
  attribute: Attribute,
  destination: Destination | null,
  mayBeNarrow = false,
): Place | Value | null {
  const result = evaluate(cx, attribute, destination);
  const { subtype } = attribute;
  if (result === null || isPlace(result) || mayBeNarrow || subtype === standard.void || !isByValue(subtype.type))
    return result;
  return subtype.type === standard.universalInteger ? cx.b.resize(result, irTypeOf(subtype.type), true) : result;
}
