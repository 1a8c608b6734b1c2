// The attributes that say where and how an object is stored (RM 13.3, 13.5.2, 13.9.2), and 'Access (RM 3.10.2).

import { createHash } from "node:crypto";
import type { Value } from "../../../ir/index.ts";
import {
  alignmentOf,
  componentClausesOf,
  componentSize,
  fieldOf,
  inheritedNumber,
  isUncheckedUnion,
  MAXIMUM_ALIGNMENT,
  objectAlignment,
  objectSize,
  scalarLayout,
  specifiedNumber,
  streamSize,
  valueSize,
} from "../../layout/index.ts";
import {
  type Attribute,
  type ComponentEntity,
  componentListsOf,
  constraintOf,
  discriminantsOf,
  type Expression,
  fullView,
  hasFlag,
  isClassWide,
  isConstrained,
  isDefinite,
  isScalar,
  type SelectedComponent,
  type Subtype,
  standard,
} from "../../semantics/model/index.ts";
import { staticInteger } from "../../semantics/static/index.ts";
import {
  arrayViewOf,
  designatedOf,
  type FunctionContext,
  intoNew,
  isByValue,
  load,
  type Place,
  store,
} from "../core/index.ts";
import { isForeign } from "../declarations/linkage.ts";
import { storesBounds } from "../declarations/static-objects.ts";
import { checkLevel, levelOfObject } from "../expressions/accessibility.ts";
import { andThen, belongsTo } from "../expressions/choices.ts";
import { checkQualified, isConstrainedPlace } from "../expressions/conversions.ts";
import { lowerPlace, spill } from "../expressions/names.ts";
import { lowerNarrow } from "../expressions/operators.ts";
import {
  componentPlace,
  forEachComponent,
  forEachElement,
  sizeInBits,
  sizeOfSubtype,
  subtypeSizeInBits,
  tagOf,
  tagOfType,
} from "../objects/index.ts";
import { notePunned } from "../punning.ts";
import { exceptionSymbol } from "../statements/exceptions.ts";
import { accessToSubprogram, codeOf, denotedCallee } from "../subprograms/access-values.ts";
import { lowerApplied } from "../subprograms/calls.ts";
import { importFunction, subprogramFunction } from "../subprograms/functions.ts";
import { isIntrinsic } from "../subprograms/intrinsics.ts";
import type { AttributeRow, AttributeTable } from "./index.ts";
import { prefixSubtype } from "./scalars.ts";

const HIGH_ORDER_FIRST = 0;
const LOW_ORDER_FIRST = 1;

function prefixValue({ prefix, name }: Attribute): Expression {
  if (prefix.kind !== "value") throw new Error(`the prefix of '${name} is not an object`);
  return prefix.value;
}

/** The name behind any renamings. */
function renamed(name: Expression): Expression {
  return name.kind === "object" && name.entity.renames !== null ? renamed(name.entity.renames) : name;
}

const address: AttributeRow = (cx, { prefix }) => {
  const { b, lowering } = cx;
  if (prefix.kind === "value") {
    const place = lowerPlace(cx, prefix.value, null, "write");
    return place.bitOffset === null ? place.address : b.add(place.address, b.binary("lshr", place.bitOffset, 3));
  }
  const callee = prefix.kind === "callee" ? denotedCallee(lowering, prefix.callee) : null;
  const subprogram = callee?.kind === "subprogram" && callee.subprogram.form !== "entry" ? callee.subprogram : null;
  if (subprogram === null) return b.addressOf(cx.frame.fn);
  const isPlain = subprogram.origin.kind === "declared" && !isIntrinsic(subprogram);
  if (isPlain && hasFlag(subprogram, "import")) return b.addressOf(importFunction(lowering, subprogram));
  return b.addressOf(
    isPlain ? subprogramFunction(lowering, subprogram) : codeOf(lowering, subprogram, isForeign(subprogram)),
  );
};

/** Whether the bounds of an array are known to lie before it. */
function hasStoredBounds(prefix: Expression): boolean {
  const name = renamed(prefix);
  if (name.kind === "conversion" || name.kind === "qualified") return hasStoredBounds(name.operand);
  return name.kind === "object"
    ? storesBounds(name.entity)
    : name.kind === "dereference" && constraintOf(name.subtype) === null;
}

const access: AttributeRow = (cx, attribute) => {
  const { prefix, subtype, name } = attribute;
  if (prefix.kind === "callee") return accessToSubprogram(cx, prefix.callee, subtype.type, name === "access");
  const object = prefixValue(attribute);
  const place = lowerPlace(cx, object, null, "write");
  cx.span = attribute.span;
  if (fullView(subtype.type).kind !== "access") return place.address;
  const designated = designatedOf(subtype.type);
  if (name === "access") checkLevel(cx, () => levelOfObject(cx, object), subtype.type);
  if (name === "unrestricted_access") notePunned(cx.lowering, designated.type);
  if (fullView(designated.type).kind === "array" && constraintOf(designated) === null && !hasStoredBounds(object)) {
    return cx.unsupported(
      "an access-to-unconstrained value that designates an array with a constrained nominal subtype",
    );
  }
  if (!isByValue(designated.type) && designated !== object.subtype) checkQualified(cx, place, designated);
  return place.address;
};

function specifiedSizeOf(object: Expression): number | null {
  if (object.kind === "indexed") return inheritedNumber(object.prefix.subtype.type, "component_size");
  return object.kind === "object" ? specifiedNumber(object.entity, "size") : null;
}

function sizeOfObject(cx: FunctionContext, name: Expression): Value {
  const place = lowerPlace(cx, name);
  const object = renamed(name);
  const specified = specifiedSizeOf(object);
  const known = specified ?? place.bitSize ?? (isByValue(place.subtype.type) ? scalarLayout(place.subtype).bits : null);
  return known === null ? sizeInBits(cx, place) : cx.b.constant("i64", known);
}

function bitsOf(cx: FunctionContext, bytes: Value): Value {
  return cx.b.mul(cx.b.resize(bytes, "i64", false), 8);
}

const size: AttributeRow = (cx, attribute) => {
  if (attribute.prefix.kind === "value") return sizeOfObject(cx, attribute.prefix.value);
  const subtype = prefixSubtype(attribute);
  const isOfObjects = attribute.name === "object_size";
  const known = isOfObjects ? objectSize(subtype) : valueSize(subtype);
  if (known !== null) return cx.b.constant("i64", known);
  return isOfObjects ? bitsOf(cx, sizeOfSubtype(cx, subtype)) : subtypeSizeInBits(cx, subtype);
};

const alignment: AttributeRow = (cx, attribute) => {
  const name = attribute.prefix.kind === "value" ? renamed(attribute.prefix.value) : null;
  return cx.b.i32(name?.kind === "object" ? objectAlignment(name.entity) : alignmentOf(prefixSubtype(attribute)));
};

/** RM 13.5.2: with a clause in the nondefault bit order, the RM's three give what the clause says. */
const position: AttributeRow = (cx, attribute) => {
  const { b } = cx;
  const { prefix, component } = prefixValue(attribute) as SelectedComponent;
  const { type } = prefix.subtype;
  const record = lowerPlace(cx, prefix);
  const clause = componentClausesOf(type).find((each) => each.component === component);
  const isAsWritten = attribute.name !== "bit_position" && inheritedNumber(type, "bit_order") === HIGH_ORDER_FIRST;
  if (clause !== undefined && isAsWritten) {
    const given = { position: clause.position, first_bit: clause.firstBit, last_bit: clause.lastBit }[attribute.name];
    return b.constant("i32", staticInteger(given as Expression) ?? 0);
  }
  const place = componentPlace(cx, { ...record, address: b.i32(0), bitOffset: null, accessBytes: 0 }, component);
  const bits = place.bitOffset ?? b.i32(0);
  if (attribute.name === "bit_position") return b.add(b.mul(place.address, 8), bits);
  if (attribute.name === "position") return b.add(place.address, b.binary("lshr", bits, 3));
  if (attribute.name === "first_bit") return b.and(bits, 7);
  const width = fieldOf(type, component).bits ?? b.resize(sizeOfObject(cx, prefixValue(attribute)), "i32", false);
  return b.sub(b.add(b.and(bits, 7), width), 1);
};

/** RM 13.9.2. */
function isValid(cx: FunctionContext, place: Place, subtype: Subtype): Value {
  const { b } = cx;
  const value = load(cx, place);
  const { type } = subtype;
  if (fullView(type).kind !== "float") return belongsTo(cx, value, type, subtype, null);
  const isNumber = b.compare("flt", b.unary("fabs", value), Number.POSITIVE_INFINITY);
  return andThen(cx, isNumber, () => belongsTo(cx, value, type, subtype, null));
}

const valid: AttributeRow = (cx, attribute) => {
  const name = prefixValue(attribute);
  return isValid(cx, lowerPlace(cx, name), renamed(name).subtype);
};

/** GNAT's test of every scalar part. A variant is looked at only if the discriminants are valid. */
const validScalars: AttributeRow = (cx, attribute) => {
  const { b } = cx;
  const name = prefixValue(attribute);
  if (isClassWide(name.subtype.type)) return cx.unsupported("'Valid_Scalars of a class-wide object");
  const verdict = spill(cx, standard.boolean.first, b.i32(1));
  const visit = (place: Place, subtype: Subtype): void => {
    const view = fullView(subtype.type);
    const visitComponent = (component: ComponentEntity): void =>
      visit(componentPlace(cx, place, component), component.subtype);
    if (isScalar(view)) b.ifThen(b.not(isValid(cx, place, subtype)), () => store(cx, verdict, b.i32(0)));
    else if (view.kind === "array") forEachElement(cx, place, (element) => visit(element, view.component));
    else if (view.kind === "record") {
      if (isUncheckedUnion(subtype.type)) cx.unsupported("'Valid_Scalars of an unchecked union");
      for (const discriminant of discriminantsOf(null, subtype.type)) visitComponent(discriminant);
      b.ifThen(load(cx, verdict), () => {
        for (const list of componentListsOf(null, subtype.type))
          forEachComponent(cx, place, list, () => true, visitComponent);
      });
    }
  };
  visit(lowerPlace(cx, name), renamed(name).subtype);
  return load(cx, verdict);
};

function extentOf(cx: FunctionContext, place: Place): { start: Value; end: Value } {
  const { b } = cx;
  const start = b.add(bitsOf(cx, place.address), b.resize(place.bitOffset ?? b.i32(0), "i64", false));
  const bits =
    place.bitSize ??
    (isByValue(place.subtype.type) ? scalarLayout(place.subtype).bits : b.resize(sizeInBits(cx, place), "i64", false));
  return { start, end: b.add(start, bits) };
}

/** RM 13.3(73.1). */
const sharesStorage: AttributeRow = (cx, attribute) => {
  const { b } = cx;
  const [one, other] = [prefixValue(attribute), attribute.arguments[0]].map((name) =>
    extentOf(cx, lowerPlace(cx, name)),
  );
  const hasBits = b.and(b.compare("ne", one.start, one.end), b.compare("ne", other.start, other.end));
  if (attribute.name === "has_same_storage") {
    return b.and(hasBits, b.and(b.compare("eq", one.start, other.start), b.compare("eq", one.end, other.end)));
  }
  return b.and(hasBits, b.and(b.compare("lt", one.start, other.end), b.compare("lt", other.start, one.end)));
};

const constrained: AttributeRow = (cx, attribute) => {
  const { prefix } = attribute;
  if (prefix.kind === "subtype") {
    return cx.b.i32(Number(isByValue(prefix.subtype.type) || isConstrained(null, prefix.subtype))); // RM J.4
  }
  const name = prefixValue(attribute);
  const place = lowerPlace(cx, name);
  return isByValue(name.subtype.type) || isConstantName(name) ? cx.b.i32(1) : isConstrainedPlace(cx, place);
};

function isConstantName(prefix: Expression): boolean {
  const name = renamed(prefix);
  if (name.kind === "selected" || name.kind === "indexed" || name.kind === "slice") return isConstantName(name.prefix);
  if (name.kind === "conversion") return isConstantName(name.operand);
  if (name.kind === "dereference") {
    const view = fullView(name.pointer.subtype.type);
    return view.kind === "access" && view.mode === "constant";
  }
  if (name.kind !== "object") return name.kind !== "current-instance";
  const { isConstant, role, mode } = name.entity;
  return isConstant || (role === "parameter" && mode === "in");
}

/** RM E.3(3): it changes whenever the text does. */
const version: AttributeRow = (cx, attribute, destination) => {
  const { prefix, span, subtype, name } = attribute;
  const entity =
    prefix.kind === "entity"
      ? prefix.entity
      : prefix.kind === "callee" && "subprogram" in prefix.callee
        ? prefix.callee.subprogram
        : null;
  const digest = createHash("sha1").update(`${name} ${entity?.name} ${entity?.span.file.text}`).digest("hex");
  return lowerApplied(
    cx,
    { kind: "string", span, subtype, positions: [...Buffer.from(digest.slice(0, 8))] },
    destination ?? intoNew(cx, subtype),
  );
};

function constant(compute: (subtype: Subtype) => number | bigint): AttributeRow {
  return (cx, attribute) => cx.b.constant("i32", compute(prefixSubtype(attribute)));
}

function order(aspect: string): AttributeRow {
  return constant(({ type }) => inheritedNumber(type, aspect) ?? LOW_ORDER_FIRST);
}

export const OBJECT_ATTRIBUTES: AttributeTable = {
  address,
  code_address: address,
  access,
  unchecked_access: access,
  unrestricted_access: access,
  size,
  value_size: size,
  object_size: size,
  alignment,
  position,
  first_bit: position,
  bit_position: position,
  last_bit: position,
  valid,
  valid_scalars: validScalars,
  constrained,
  version,
  body_version: version,
  has_same_storage: sharesStorage,
  overlaps_storage: sharesStorage,
  bit_order: order("bit_order"),
  scalar_storage_order: order("scalar_storage_order"),
  definite: constant((subtype) => Number(isDefinite(null, subtype))),
  stream_size: constant((subtype) => streamSize(subtype.type)),
  initialized: (cx) => cx.b.i32(1),
  partition_id: (cx) => cx.b.i32(0),
  address_size: (cx) => cx.b.i32(32),
  maximum_alignment: (cx) => cx.b.i32(MAXIMUM_ALIGNMENT),
  to_address: (cx, attribute) => cx.b.resize(lowerNarrow(cx, attribute.arguments[0]), "i32", false),
  identity: (cx, { prefix }) => {
    if (prefix.kind !== "entity" || prefix.entity.kind !== "exception") throw new Error("'Identity of no exception");
    return cx.b.addressOf(exceptionSymbol(cx.lowering, prefix.entity));
  },
  tag: (cx, attribute) => {
    const { type } = prefixSubtype(attribute);
    return attribute.prefix.kind === "value"
      ? tagOf(cx, lowerPlace(cx, attribute.prefix.value))
      : tagOfType(cx, type.specific ?? type);
  },
  component_size: (cx, attribute) => {
    const { type } = prefixSubtype(attribute);
    if (attribute.prefix.kind === "value") lowerPlace(cx, attribute.prefix.value);
    const known = componentSize(type);
    return known === null ? cx.b.mul(sizeOfSubtype(cx, arrayViewOf(type).component), 8) : cx.b.i32(known);
  },
};
