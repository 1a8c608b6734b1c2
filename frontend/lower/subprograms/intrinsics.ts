// Subprograms that the compiler implements: those imported with the convention Intrinsic (RM 6.3.1(4)).

import { ANY_ALIAS, type Type as IrType, type Value } from "../../../ir/index.ts";
import {
  alignmentOf,
  componentSize,
  isHighOrderFirst,
  isSignedIn,
  objectSize,
  scalarLayout,
  valueSize,
} from "../../layout/index.ts";
import {
  type Call,
  classWideOf,
  type Expression,
  fullView,
  hasFlag,
  isDefinite,
  type Operator,
  type SubprogramEntity,
  type Subtype,
  specificOf,
} from "../../semantics/model/index.ts";
import {
  arrayViewOf,
  baseRange,
  constraintsOf,
  type Destination,
  decode,
  encode,
  type FunctionContext,
  intoNew,
  irTypeOf,
  isByValue,
  isSigned,
  load,
  loadBits,
  type Place,
  placeAt,
  rangeOf,
  store,
  storeBits,
} from "../core/index.ts";
import { conventionName, specifiedName } from "../declarations/linkage.ts";
import { levelOfRegion } from "../expressions/accessibility.ts";
import { convertValue } from "../expressions/conversions.ts";
import { lowerPlace } from "../expressions/names.ts";
import { lowerValue, lowerValueAs } from "../expressions/values.ts";
import { copyInto, deallocate, sizeOf, sizeOfSubtype, tagOfType } from "../objects/index.ts";
import { notePunned } from "../punning.ts";
import { callWith, lowerApplied, type Outcome } from "./calls.ts";
import { callDispatching } from "./dispatching.ts";
import { lowerAtomic, lowerMachineCode, lowerSourceInformation } from "./machine-intrinsics.ts";

type Intrinsic = (
  cx: FunctionContext,
  call: Call,
  subprogram: SubprogramEntity,
  destination: Destination | null,
) => Outcome;

/** The declaration that says that it is imported: for an instance, the generic unit's. */
function declarationOf(subprogram: SubprogramEntity): SubprogramEntity {
  const generic = subprogram.instance?.generic;
  const unit = (generic?.renames ?? generic)?.unit;
  return unit?.kind === "subprogram" ? unit : subprogram;
}

export function isIntrinsic(subprogram: SubprogramEntity): boolean {
  const declaration = declarationOf(subprogram);
  return [declaration, declaration.generic].some(
    (owner) => owner !== null && hasFlag(owner, "import") && conventionName(owner) === "intrinsic",
  );
}

export function lowerIntrinsic(
  cx: FunctionContext,
  call: Call,
  subprogram: SubprogramEntity,
  destination: Destination | null,
): Outcome {
  const declaration = declarationOf(subprogram);
  const name = specifiedName(declaration) ?? declaration.name;
  const intrinsic = INTRINSICS.get(name) ?? (name.startsWith('"') ? lowerOperator : null);
  if (intrinsic !== null) return intrinsic(cx, call, subprogram, destination);
  if (/^__(atomic|sync)_/.test(name)) {
    return callWith(cx, direct(call, subprogram), (values) => lowerAtomic(cx, name, values, subprogram.profile.result));
  }
  const information = lowerSourceInformation(cx, name, call);
  if (information !== null) return lowerApplied(cx, information, destination);
  if (specifiedName(declaration) === null) return cx.unsupported(`the intrinsic subprogram ${subprogram.spelling}`);
  return callWith(cx, direct(call, subprogram), (values, { results }) => {
    const operation = OPERATIONS.get(name);
    return operation === undefined
      ? cx.b.intrinsic(name, values, results, hasFlag(subprogram, "no_return"))
      : [operation(cx, values)];
  });
}

function direct(call: Call, subprogram: SubprogramEntity): Call {
  return { ...call, target: { kind: "subprogram", subprogram, index: null } };
}

const clz = (cx: FunctionContext, [word]: Value[]): Value => cx.b.resize(cx.b.unary("clz", word), "i32", false);
const byteSwap = (cx: FunctionContext, [word]: Value[]): Value => cx.b.unary("byteSwap", word);
const squareRoot = (cx: FunctionContext, [value]: Value[]): Value => cx.b.unary("fsqrt", value);

/** What the IR has an operation for, so that the optimiser understands it. */
const OPERATIONS = new Map<string, (cx: FunctionContext, values: Value[]) => Value>([
  ["clz", clz],
  ["__builtin_clz", clz],
  ["__builtin_clzl", clz],
  ["__builtin_clzll", clz],
  ["rev", byteSwap],
  ["__builtin_bswap16", (cx, values) => cx.b.binary("lshr", byteSwap(cx, values), 16)],
  ["__builtin_bswap32", byteSwap],
  ["__builtin_bswap64", byteSwap],
  ["__builtin_sqrt", squareRoot],
  ["__builtin_sqrtf", squareRoot],
  ["multiply_high", (cx, [left, right]) => cx.b.binary("umulHigh", left, right)],
]);

/** An operator on a type whose full view has the predefined one. */
function lowerOperator(cx: FunctionContext, call: Call, { name, profile }: SubprogramEntity): Value {
  const symbol = name.slice(1, -1);
  const isUnary = profile.parameters.length === 1;
  const operator = (isUnary && symbol === "+" ? "plus" : isUnary && symbol === "-" ? "minus" : symbol) as Operator;
  const result = profile.result as Subtype;
  const isRelation = fullView(result.type).kind === "enumeration";
  const common = (isRelation ? profile.parameters[0].subtype : result).type.base;
  const operands = call.arguments.map((operand, at): Expression => {
    const isKept =
      operand.subtype.type === common.type || (operator === "**" && at === 1) || fullView(common.type).kind === "fixed";
    return isKept ? operand : { kind: "conversion", span: operand.span, subtype: common, operand, isExplicit: false };
  });
  return lowerValueAs(
    cx,
    { kind: "operation", span: call.span, subtype: result.type.base, operator, operands, isComponent: [] },
    result,
  );
}

/** RM B.2(9). A signed type is shifted as its bits. */
function shift(kind: "left" | "right" | "arithmetic" | "rotate-left" | "rotate-right"): Intrinsic {
  return (cx, call, { profile }) => {
    const { b } = cx;
    const { type } = profile.parameters[0].subtype;
    const [value, count] = call.arguments.map((argument, at) =>
      lowerValueAs(cx, argument, profile.parameters[at].subtype),
    );
    const amount = b.resize(count, "i32", true);
    const { low, high } = baseRange(type);
    const width = (high - low).toString(2).length;
    const bits = b.extend(value, width, false);
    const unlessTooFar = (shifted: Value): Value => b.select(b.compare("ult", amount, width), shifted, 0);
    let result: Value;
    if (kind === "left") result = unlessTooFar(b.binary("shl", bits, amount));
    else if (kind === "right") result = unlessTooFar(b.binary("lshr", bits, amount));
    else if (kind === "arithmetic") {
      result = b.binary(
        "ashr",
        b.extend(value, width, true),
        b.select(b.compare("ult", amount, width), amount, width - 1),
      );
    } else if (width === 32 || width === 64)
      result = b.binary("rotr", bits, kind === "rotate-left" ? b.negate(amount) : amount);
    else {
      const by = b.binary("urem", amount, width);
      const [up, down] = kind === "rotate-left" ? [by, b.sub(b.i32(width), by)] : [b.sub(b.i32(width), by), by];
      result = b.or(b.binary("shl", bits, up), b.binary("lshr", bits, down));
    }
    return b.extend(result, width, low < 0n);
  };
}

/** The bits that represent an elementary value, as an integer. */
function bitsOf(cx: FunctionContext, value: Value, subtype: Subtype): Value {
  if (value.type === "f32" || value.type === "f64")
    return cx.b.convert("bitcast", value.type === "f32" ? "i32" : "i64", value);
  return encode(cx, subtype.type, value);
}

function valueFrom(cx: FunctionContext, bits: Value, isSourceSigned: boolean, subtype: Subtype): Value {
  const { b } = cx;
  const type = irTypeOf(subtype.type);
  const carrier: IrType = type === "f32" ? "i32" : type === "f64" ? "i64" : type;
  const word = b.resize(bits, carrier, isSourceSigned);
  if (carrier !== type) return b.convert("bitcast", type, word);
  const view = fullView(subtype.type);
  if (view.kind === "access") notePunned(cx.lowering, view.designated.type);
  if (view.kind === "access" || view.kind === "access-subprogram") return word;
  const size = valueSize(subtype) ?? 64;
  const isNegative = isSignedIn(subtype, size);
  const kept = isNegative || view.kind === "modular" ? size : scalarLayout(subtype).bits;
  return decode(cx, subtype.type, b.extend(word, kept, isSignedIn(subtype, kept)));
}

/** As in GNAT, a scalar is converted to or from such a type in that type's storage order. */
function isBigEndian({ type }: Subtype): boolean {
  return isHighOrderFirst(type, "scalar_storage_order");
}

/** RM 13.9. */
const uncheckedConversion: Intrinsic = (cx, call, { profile }, destination) => {
  const { b } = cx;
  const source = profile.parameters[0].subtype;
  const target = profile.result as Subtype;
  const [actual] = call.arguments;
  if (isByValue(source.type)) {
    const value = lowerValue(cx, actual);
    let bits = bitsOf(
      cx,
      actual.subtype.type === source.type ? value : convertValue(cx, value, actual.subtype, source),
      source,
    );
    const isNegative = isSigned(source.type) && isSignedIn(source, scalarLayout(source).bits);
    if (isByValue(target.type)) {
      const size = valueSize(source);
      const isSameSize = size !== null && size === valueSize(target) && !isSignedIn(target, size);
      if (isSameSize) bits = b.extend(bits, size, false);
      return valueFrom(cx, bits, isNegative, target);
    }
    const size = Math.min(objectSize(target) ?? 64, 64);
    const copy = placeAt(
      cx,
      target,
      cx.allocate(b.max(roomFor(cx, target), 8), 8),
      viewOf(cx, target, b.i32(scalarLayout(source).bits / 8)),
    );
    storeBits(
      cx,
      { ...copy, accessBytes: 0, isVolatile: false, isReversed: isBigEndian(target), align: 8 },
      size,
      b.resize(bits, size > 32 ? "i64" : "i32", isNegative),
    );
    return copyInto(cx, copy, destination ?? intoNew(cx, target), false);
  }
  const place = lowerPlace(cx, actual, constraintsOf(cx, source));
  if (isByValue(target.type)) {
    const known = isDefinite(null, source) ? valueSize(source) : null;
    const size = Math.min(known ?? 64, scalarLayout(target).bits);
    return valueFrom(cx, loadBits(cx, { ...place, isReversed: isBigEndian(source) }, size), false, target);
  }
  const whole: Place = place.bitOffset === null ? place : copyInto(cx, place, intoNew(cx, source), false);
  const bytes = sizeOf(cx, whole);
  const address = cx.allocate(b.max(roomFor(cx, target), bytes), Math.max(alignmentOf(target), whole.align));
  b.copy(address, whole.address, bytes, whole.align);
  return copyInto(
    cx,
    placeAt(cx, target, address, viewOf(cx, target, bytes)),
    destination ?? intoNew(cx, target),
    false,
  );
};

function roomFor(cx: FunctionContext, target: Subtype): Value {
  return isDefinite(null, target) ? sizeOfSubtype(cx, target) : cx.b.i32(0);
}

/** An unconstrained array gets as many components as the bytes hold. Reads may alias the writes of another type. */
function viewOf(cx: FunctionContext, target: Subtype, bytes: Value): Partial<Place> {
  const { b } = cx;
  if (isDefinite(null, target) || fullView(target.type).kind !== "array") return { alias: ANY_ALIAS };
  const { indices } = arrayViewOf(target.type);
  const bits = componentSize(target.type);
  if (indices.length > 1 || bits === null)
    return cx.unsupported("unchecked conversion to this unconstrained array type");
  const { type, low } = rangeOf(cx, indices[0]);
  const count = b.resize(b.binary("udiv", b.mul(bytes, 8), bits), irTypeOf(type), false);
  return { alias: ANY_ALIAS, bounds: [{ type, low, high: b.sub(b.add(low, count), 1) }] };
}

/** RM 13.11.2. */
const uncheckedDeallocation: Intrinsic = (cx, call, { profile }) => {
  const [actual] = call.arguments;
  const place = lowerPlace(cx, actual.kind === "conversion" ? actual.operand : actual, null, "write");
  const pointer = load(cx, place);
  const { subtype } = profile.parameters[0];
  cx.b.ifThen(cx.b.compare("ne", pointer, 0), () => cx.cleanups.scoped(() => deallocate(cx, subtype.type, pointer)));
  store(cx, place, convertValue(cx, cx.b.i32(0), subtype.type.base, place));
  return null;
};

/** RM 3.9(25.1). */
const dispatchingConstructor: Intrinsic = (cx, call, { instance, profile }, destination) => {
  const make = instance?.formalPart.entities.find((entity) => entity.kind === "subprogram") as SubprogramEntity;
  const result = classWideOf((profile.result as Subtype).type).first;
  const [tag, parameters] = call.arguments.map((argument, at) =>
    lowerValueAs(cx, argument, profile.parameters[at].subtype),
  );
  cx.callRuntime("__ada_tag_check_constructible", [
    tag,
    tagOfType(cx, specificOf(result.type)),
    levelOfRegion(make.region),
  ]);
  return callDispatching(cx, make, tag, [parameters], destination ?? intoNew(cx, result));
};

const INTRINSICS = new Map<string, Intrinsic>([
  ["shift_left", shift("left")],
  ["shift_right", shift("right")],
  ["shift_right_arithmetic", shift("arithmetic")],
  ["rotate_left", shift("rotate-left")],
  ["rotate_right", shift("rotate-right")],
  ["unchecked_conversion", uncheckedConversion],
  ["unchecked_deallocation", uncheckedDeallocation],
  ["generic_dispatching_constructor", dispatchingConstructor],
  ["abort_task", (cx) => cx.unsupported("aborting a task")],
  ["asm", (cx, call, subprogram) => lowerMachineCode(cx, call, subprogram)],
]);
