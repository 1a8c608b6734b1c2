// Tags at run time (RM 3.9): those of objects and types, membership in a class, and the targets of dispatching calls.

import { type DataSymbol, makeSignature, type Value } from "../../../ir/index.ts";
import { hasTag } from "../../layout/index.ts";
import {
  isEquality,
  isInterface,
  operandType,
  parentOf,
  rootsOf,
  type SubprogramEntity,
  specificOf,
  type Type,
} from "../../semantics/model/index.ts";
import type { FunctionContext, Kept, Place, ProgramContext } from "../core/index.ts";
import { primitiveEqualityRoutine } from "./equality.ts";
import { type TypeRoutine, words } from "./routines.ts";
import { DESCRIPTION, HEADER, hasUnit, loadFromTable, loadSlot, tablesOf } from "./tables.ts";
import { numberTag } from "./tag-levels.ts";

/** The alias class of the tags in objects. */
const TAGS = {};
const REGISTRATION_BYTES = 8;

function nestedTags(): Map<Type, Kept> {
  return new Map();
}

export function tagOf(cx: FunctionContext, object: Place): Value {
  return cx.b.load("i32", object.address, { alias: cx.lowering.aliasClass(TAGS) });
}

export function storeTag(cx: FunctionContext, object: Place, type: Type): void {
  if (hasTag(type)) cx.b.store("i32", object.address, tagOfType(cx, type), { alias: cx.lowering.aliasClass(TAGS) });
}

/** A tag to compare others with, which no object gets. */
function identityOf(cx: FunctionContext, type: Type): Value {
  const kept = cx.lowering.state(nestedTags).get(type);
  return kept === undefined ? cx.b.addressOf(tablesOf(cx.lowering).tableOf(type).symbol) : cx.recall(kept);
}

export function tagOfType(cx: FunctionContext, of: Type): Value {
  const type = specificOf(of);
  tablesOf(cx.lowering).tableOf(type).isLive = true;
  return identityOf(cx, type);
}

/** The tag of a type, if it is the address of static data. */
export function staticTagOf(lowering: ProgramContext, type: Type): DataSymbol | null {
  if (lowering.frameOf(type.region) !== null) return null;
  const table = tablesOf(lowering).tableOf(type);
  table.isLive = true;
  return table.symbol;
}

/** Each elaboration of a nested type makes a tag of its own: a copy of the table that knows the frame (RM 3.9(4)). */
function instantiateTag(cx: FunctionContext, type: Type): void {
  const { b, lowering } = cx;
  const table = tablesOf(lowering).tableOf(type);
  const slot = b.newSlot(HEADER.size, 4);
  table.copies.push(slot);
  const [tag, template] = [b.addressOf(slot), b.addressOf(table.symbol)];
  const size = loadFromTable(cx, loadFromTable(cx, template, HEADER.description), DESCRIPTION.tableSize);
  b.copy(tag, template, size, 4);
  const parent = parentOf(type);
  if (parent !== null) b.store("i32", tag, identityOf(cx, parent.type), { offset: HEADER.parent });
  b.store("i32", tag, cx.contextFor(lowering.frameOf(type.region))[0], { offset: HEADER.context });
  numberTag(cx, tag, size);
  lowering.state(nestedTags).set(type, cx.keep(tag));
}

export function elaborateTag(cx: FunctionContext, type: Type): void {
  const { lowering } = cx;
  const isNested = lowering.frameOf(type.region) !== null;
  if (isNested && !isInterface(null, type)) instantiateTag(cx, type);
  const tables = tablesOf(lowering);
  const isNamed = tables.hasNames(type);
  if (!isNamed && !hasUnit(lowering, "ada.streams")) return;
  // Whether any class-wide value goes through a stream is known only at the end.
  const ifNamed = ({ b }: FunctionContext, build: () => void): void =>
    b.ifThen(isNamed ? b.i32(1) : b.load("i32", b.addressOf(tables.namesFlag)), build);
  tables.tableOf(type).isRegistered = true;
  const node = cx.keep(cx.allocate(REGISTRATION_BYTES, 4));
  ifNamed(cx, () => cx.callRuntime("__ada_tag_register", [cx.recall(node), identityOf(cx, type)]));
  if (!isNested) return;
  cx.cleanups.push({
    emit: (inner) => ifNamed(inner, () => inner.callRuntime("__ada_tag_unregister", [inner.recall(node)])),
  });
}

/** Whether the tag is that of the type or of a descendant. */
export function isInClass(cx: FunctionContext, tag: Value, of: Type): Value {
  const { b } = cx;
  const type = specificOf(of);
  const wanted = identityOf(cx, type);
  if (isInterface(null, type)) {
    tablesOf(cx.lowering).needsDescriptions = true;
    return cx.callRuntime("__ada_tag_implements", [tag, wanted])[0];
  }
  const [test, climb, done] = [b.newBlock(["i32"]), b.newBlock(), b.newBlock(["i32"])];
  b.continueAt(test, [tag]);
  b.branch(b.compare("eq", test.parameters[0], wanted), done, climb, [b.i32(1)]);
  b.switchTo(climb);
  const parent = loadFromTable(cx, test.parameters[0], HEADER.parent);
  b.branch(parent, test, done, [parent], [b.i32(0)]);
  b.switchTo(done);
  return done.parameters[0];
}

/** An operation declared for an untagged partial view has no controlling type of its own. */
function ownerOf(operation: SubprogramEntity): Type {
  const { parameters, result } = operation.profile;
  const subtypes = [...parameters.map((parameter) => parameter.subtype), ...(result === null ? [] : [result])];
  const owner =
    operation.controllingType ?? subtypes.map(operandType).find((type) => type.primitives.includes(operation));
  if (owner === undefined) throw new Error(`${operation.spelling} is not a dispatching operation`);
  return specificOf(owner);
}

/** The code to call, and the argument to add after the others. */
export function dispatchTarget(
  cx: FunctionContext,
  tag: Value,
  operation: SubprogramEntity,
): { code: Value; context: Value } {
  const { origin, region } = operation;
  if (region.kind === "formal-part" && origin.kind === "renaming" && origin.callee.kind === "subprogram") {
    return dispatchTarget(cx, tag, origin.callee.subprogram);
  }
  const owner = ownerOf(operation);
  if (isEquality(operation, owner)) return { code: loadSlot(cx, tag, primitiveEqualityRoutine(), owner), context: tag };
  const roots = rootsOf(operation);
  const root = roots.find((each) => !isInterface(null, ownerOf(each))) ?? roots[0];
  return { code: loadSlot(cx, tag, root, ownerOf(root)), context: tag };
}

/** Calls the routine of the type that a tag identifies, which descends from `ancestor`. */
export function dispatchRoutine(
  cx: FunctionContext,
  routine: TypeRoutine,
  ancestor: Type,
  tag: Value,
  args: readonly Value[],
): readonly Value[] {
  const code = loadSlot(cx, tag, routine, specificOf(ancestor));
  const signature = makeSignature(words(routine.parameterCount + 1), words(routine.resultCount));
  return cx.b.callIndirect(code, signature, [...args, tag]);
}

/** Calls the routine of the specific type of a class-wide object. */
export function callForTag(
  cx: FunctionContext,
  routine: TypeRoutine,
  object: Place,
  args: readonly Value[],
): readonly Value[] {
  return dispatchRoutine(cx, routine, object.subtype.type, tagOf(cx, object), args);
}
