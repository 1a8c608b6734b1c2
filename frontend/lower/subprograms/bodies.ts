// Subprogram bodies (RM 6.3): receiving the parameters, and returning (RM 6.5).

import { ANY_ALIAS, type Block, makeSignature, type Value } from "../../../ir/index.ts";
import { arrayLayout } from "../../layout/index.ts";
import {
  type Expression,
  type ExtendedReturn,
  fullView,
  hasFlag,
  isClassWide,
  isDefinite,
  isTagged,
  type ObjectEntity,
  operandType,
  type SubprogramBody,
  type SubprogramEntity,
  type Subtype,
} from "../../semantics/model/index.ts";
import {
  type Allocate,
  arrayViewOf,
  constraintsOf,
  type Destination,
  decode,
  encode,
  type FunctionContext,
  intoNew,
  intoPlace,
  isByValue,
  isPlace,
  type Kept,
  keepPlace,
  load,
  type Place,
  placeAt,
  type Range,
  rangeOf,
  recallPlace,
  store,
} from "../core/index.ts";
import { bind, bindPlace, held, nameOf } from "../declarations/bindings.ts";
import { elaborateSubtype } from "../declarations/constraints.ts";
import { lowerDeclarations } from "../declarations/declarations.ts";
import { checkElaborated } from "../declarations/elaboration-checks.ts";
import { elaborateObject, initialize } from "../declarations/objects.ts";
import {
  bindParameterLevel,
  receiveLevels,
  sourcesOf,
  withCheckedMaster,
  withMaster,
} from "../expressions/accessibility.ts";
import { lowerInto } from "../expressions/composites.ts";
import { checkSatisfies } from "../expressions/conversions.ts";
import { slideTo } from "../expressions/lower-bounds.ts";
import { lowerPlace } from "../expressions/names.ts";
import { lowerValueAs } from "../expressions/values.ts";
import {
  finalize,
  isFinalizable,
  isMutable,
  normalizeScalars,
  outlastsMaster,
  returnCoextensions,
  sizeOfSubtype,
  tagOf,
  tagOfType,
} from "../objects/index.ts";
import { lowerHandled } from "../statements/exceptions.ts";
import { enterBody, lowerProcedureCall } from "../statements/statements.ts";
import { activateTasks, beginBody } from "../tasking/index.ts";
import { checkPredicates } from "./assertions.ts";
import { beginContracts } from "./contracts.ts";
import type { CallingConvention, Passing } from "./conventions.ts";
import { loadPieces, roomFor, storePieces } from "./foreign-records.ts";
import { conventionOfSubprogram } from "./functions.ts";

/** (bytes, alignment, context) -> address. */
const ALLOCATOR_SIGNATURE = makeSignature(["i32", "i32", "i32"], ["i32"]);

/** What return statements need to know of the enclosing body. */
interface Activation {
  readonly convention: CallingConvention;
  /** The address of a fixed result, or the descriptor that allocates an open one. */
  readonly storage: Value | null;
  /** The level of the master of the call, if the function is told it. */
  readonly master: Value | null;
  /** Where the coextensions of the result go, if the function is told that. */
  readonly collection: Value | null;
  /** Takes the function's own results. */
  readonly epilogue: Block;
  /** Of the cleanup stack, outside the body's own master. */
  readonly depth: number;
  /** The accessibility level of the master that elaborated the body; null in an adapter, which checks nothing. */
  readonly outerLevel: number | null;
  /** Gives the results of the extended return statement that is being lowered. */
  pending: (() => Value[]) | null;
}

function activations(): Activation[] {
  return [];
}

/** The allocators that only ask a descriptor which this function was given, so that it can be handed on. */
export const forwardedStorage = new WeakMap<Allocate, Kept>();

export function boundsFrom(subtype: Subtype, values: readonly Value[]): Range[] {
  return arrayViewOf(subtype.type).indices.map(({ type }, at) => ({
    type,
    low: values[2 * at],
    high: values[2 * at + 1],
  }));
}

function receive(cx: FunctionContext, passing: Passing, values: readonly Value[], isForeign: boolean): Place | Value {
  const { b } = cx;
  const { parameter, by, extra } = passing;
  const { subtype } = parameter;
  if (by === "words") return placeAt(cx, subtype, storePieces(cx, values, parameter.name));
  if (by === "copy") {
    if (!passing.isCopiedOut) return isForeign ? decode(cx, subtype.type, values[0]) : values[0];
    const size = sizeOfSubtype(cx, subtype);
    const place = placeAt(cx, subtype, cx.allocate(size, 4, parameter.name), {
      alias: cx.lowering.aliasClass(parameter),
    });
    if (passing.isCopiedIn) store(cx, place, values[0]);
    else normalizeScalars(cx, place);
    return place;
  }
  if (extra === "bounds") return placeAt(cx, subtype, values[0], { bounds: boundsFrom(subtype, values.slice(1)) });
  if (isByValue(subtype.type)) return placeAt(cx, subtype, values[0], parameter.isAliased ? {} : { alias: ANY_ALIAS });
  if (isForeign && !isDefinite(null, subtype) && fullView(subtype.type).kind === "array") {
    return placeAt(cx, subtype, values[0], {
      bounds: arrayViewOf(subtype.type).indices.map((index) => rangeOf(cx, index)),
    });
  }
  const isFixed = isMutable(subtype) && (parameter.mode === "in" || isTagged(null, subtype.type));
  const isConstrained = extra === "constrained" ? values[1] : isFixed ? b.i32(1) : null;
  return placeAt(cx, subtype, values[0], { isConstrained });
}

interface Received {
  readonly storage: Value | null;
  readonly master: Value | null;
  readonly collection: Value | null;
  readonly items: readonly (Place | Value)[];
  readonly levels: readonly (Value | null)[];
}

export function receiveAll(cx: FunctionContext, convention: CallingConvention, values: readonly Value[]): Received {
  const hasStorage = convention.result === "fixed" || convention.takesStorage;
  const levels: (Value | null)[] = [];
  let next = hasStorage ? 1 : 0;
  const items = convention.passings.map((passing) => {
    const own = values.slice(next, next + passing.types.length);
    next += own.length;
    levels.push(passing.extra === "level" ? own[1] : null);
    return receive(cx, passing, own, convention.isForeign);
  });
  const master = convention.takesLevel ? values[next++] : null;
  const collection = convention.takesCollection ? values[next] : null;
  return { storage: hasStorage ? values[0] : null, master, collection, items, levels };
}

/** Lowers what runs between entry and return, and gives the function's own results. */
function withActivation(
  cx: FunctionContext,
  convention: CallingConvention,
  received: Received,
  outerLevel: number | null,
  build: () => void,
): readonly Value[] {
  const { b } = cx;
  const own = convention.results.slice(0, convention.resultCount);
  const storage = convention.result === "word" ? roomFor(cx, own) : received.storage;
  const epilogue = b.newBlock(convention.result === "word" ? [] : own);
  cx.state(activations).push({
    convention,
    master: received.master,
    collection: received.collection,
    storage,
    epilogue,
    depth: cx.cleanups.depth,
    outerLevel,
    pending: null,
  });
  cx.cleanups.scoped(build);
  if (convention.result === "none") b.jump(epilogue);
  else if (b.isOpen) cx.fail("missing-return");
  cx.state(activations).pop();
  b.switchTo(epilogue);
  return storage !== null && convention.result === "word" ? loadPieces(cx, storage, own) : [...epilogue.parameters];
}

/** The function's result, from the values that hold it. */
export function resultFrom(
  cx: FunctionContext,
  convention: CallingConvention,
  storage: Value | null,
  values: readonly Value[],
): Place | Value | null {
  const subtype = convention.profile.result;
  if (subtype === null) return null;
  if (convention.result === "value") return values[0];
  if (convention.result !== "open") return placeAt(cx, subtype, storage ?? values[0]);
  return placeAt(cx, subtype, values[0], values.length > 1 ? { bounds: boundsFrom(subtype, values.slice(1)) } : {});
}

function returnAll(
  cx: FunctionContext,
  convention: CallingConvention,
  received: Received,
  own: readonly Value[],
): void {
  const { result } = convention.profile;
  const copied = received.items.flatMap((item, at) =>
    convention.passings[at].isCopiedOut && isPlace(item) ? [load(cx, item)] : [],
  );
  const encoded =
    convention.isForeign && convention.result === "value" && result !== null ? [encode(cx, result.type, own[0])] : own;
  cx.cleanups.leave(0, { isReturn: true, keepsSecondaryStack: convention.result === "open" });
  cx.b.return([...encoded, ...copied]);
}

/** The subprogram's parameters are the function's, from number `first` on. */
export function lowerBody(cx: FunctionContext, body: SubprogramBody, first = 0): void {
  const { b } = cx;
  const { subprogram, declarations } = body;
  const convention = conventionOfSubprogram(subprogram);
  cx.span = body.span;
  cx.frame.fn.position = b.position;
  enterBody(cx, body.region);
  cx.cleanups.scoped(() => {
    const received = receiveAll(cx, convention, b.parameters.slice(first));
    for (const [at, parameter] of subprogram.profile.parameters.entries()) bind(cx, parameter, received.items[at]);
    const master = receiveLevels(cx, subprogram.profile, received.levels, received.master);
    checkElaborated(cx, subprogram);
    const finishContracts = beginContracts(cx, subprogram, received.items);
    const own = withActivation(cx, convention, { ...received, master }, cx.level - 2, () => {
      beginBody(cx, body);
      lowerDeclarations(cx, declarations);
      lowerHandled(cx, body.statements, () => activateTasks(cx, declarations));
      cx.span = { ...body.span, start: Math.max(body.span.start, body.span.end - 1) };
    });
    if (hasFlag(subprogram, "no_return")) cx.fail("program");
    finishContracts(resultFrom(cx, convention, received.storage, own));
    returnAll(cx, convention, received, own);
  });
}

/**
 * A body that passes its parameters to a call, or other expression, and returns its value. If it is the body of a
 * subprogram, it checks that one's contract.
 */
export function lowerAdapter(
  cx: FunctionContext,
  convention: CallingConvention,
  makeCall: (args: readonly Expression[]) => Expression,
  completed: SubprogramEntity | null = null,
): void {
  cx.cleanups.scoped(() => {
    const received = receiveAll(cx, convention, cx.b.parameters);
    const args = convention.profile.parameters.map((parameter, at) => {
      if (completed !== null) bind(cx, parameter, received.items[at]);
      const name = held(cx, received.items[at], parameter.subtype);
      const level = received.levels[at];
      if (level !== null && name.kind === "object") bindParameterLevel(cx, name.entity, level);
      return name;
    });
    const finishContracts = completed === null ? null : beginContracts(cx, completed, received.items);
    const own = withActivation(cx, convention, received, null, () => {
      if (convention.result === "none") lowerProcedureCall(cx, makeCall(args));
      else lowerReturn(cx, makeCall(args));
    });
    finishContracts?.(resultFrom(cx, convention, received.storage, own));
    returnAll(cx, convention, received, own);
  });
}

function currentActivation(cx: FunctionContext): Activation {
  return cx.state(activations).at(-1) ?? cx.unsupported("a return statement here");
}

/** Where a composite result is built. */
function resultDestination(cx: FunctionContext, { convention, storage }: Activation, subtype: Subtype): Destination {
  const result = convention.profile.result as Subtype;
  if (convention.result !== "open") return intoPlace(placeAt(cx, result, storage as Value));
  if (storage === null) return intoNew(cx, subtype, { storage: "secondary" });
  const descriptor = cx.keep(storage);
  const allocate: Allocate = (inner, bytes, align) => {
    const { b } = inner;
    const given = inner.recall(descriptor);
    const ask = (): Value[] => [
      ...b.callIndirect(b.load("i32", given), ALLOCATOR_SIGNATURE, [
        bytes,
        b.i32(align),
        b.load("i32", given, { offset: 4 }),
      ]),
    ];
    return b.conditional(given, ["i32"], ask, () => [inner.allocateSecondary(bytes, align)])[0];
  };
  forwardedStorage.set(allocate, descriptor);
  return intoNew(cx, subtype, { storage: allocate });
}

function returnedValues(cx: FunctionContext, { convention }: Activation, place: Place): Value[] {
  if (convention.result !== "open") return [];
  const { address, bounds } = slideTo(cx, place, convention.profile.result as Subtype);
  return [address, ...(bounds ?? []).flatMap(({ low, high }) => [low, high])];
}

/** RM 6.5(8): the type of a class-wide result must not be local to the function. */
function checkResultLevel(cx: FunctionContext, { convention, outerLevel }: Activation, place: Place): void {
  const type = convention.profile.result?.type;
  if (outerLevel === null || type === undefined || !isClassWide(type) || !cx.isChecking("accessibility")) return;
  cx.check("accessibility", outlastsMaster(cx, tagOf(cx, place), outerLevel, cx.frame.parent));
}

/** RM 6.5(8.1): an access result that designates a specific tagged type designates an object of just that type. */
function lowerElementaryResult(cx: FunctionContext, value: Expression, subtype: Subtype): Value {
  const { b } = cx;
  const result = lowerValueAs(cx, value, subtype);
  const type = operandType(subtype);
  if (type === subtype.type || !isTagged(null, type) || isClassWide(type) || currentActivation(cx).outerLevel === null)
    return result;
  b.ifThen(result, () =>
    cx.check("tag", b.compare("eq", tagOf(cx, placeAt(cx, type.base, result)), tagOfType(cx, type))),
  );
  return result;
}

function leaveWith(cx: FunctionContext, activation: Activation, results: Value[]): void {
  cx.cleanups.leave(activation.depth, { isReturn: true, keepsSecondaryStack: activation.convention.result === "open" });
  cx.b.jump(activation.epilogue, results);
}

/** Whether it is a local array, or a slice of one, that lies on the secondary stack and so can be the result itself. */
function isDyingArray(cx: FunctionContext, { depth }: Activation, value: Expression): boolean {
  const name = value.kind === "slice" ? value.prefix : value;
  const { type } = value.subtype;
  if (name.kind !== "object" || fullView(type).kind !== "array" || arrayLayout(type).isBitPacked) return false;
  const { entity } = name;
  const binding = cx.lowering.bindings.get(entity);
  if (entity.role !== "declared" || entity.renames !== null || entity.aspects.size > 0 || binding?.kind !== "place")
    return false;
  const [address] = binding.place.values;
  const isAllocated = address.value.op === "result" && address.frame === cx.frame;
  return isAllocated && !cx.cleanups.hasCleanupsAbove(depth);
}

/** Evaluates what gives the result its value or its discriminants, for the master of the call (RM 6.5(21)). */
function forResult<T>(cx: FunctionContext, activation: Activation, sources: readonly Expression[], build: () => T): T {
  const { master, collection, outerLevel } = activation;
  if (collection !== null) returnCoextensions(cx, sources, collection);
  if (master === null) return build();
  return (outerLevel === null ? withMaster : withCheckedMaster)(cx, sources, master, build);
}

export function lowerReturn(cx: FunctionContext, value: Expression | null): void {
  const activation = currentActivation(cx);
  const { convention } = activation;
  const subtype = convention.profile.result;
  const evaluate = (): Value[] => {
    if (value === null || subtype === null) return activation.pending?.() ?? [];
    if (convention.result === "value") return [lowerElementaryResult(cx, value, subtype)];
    if (convention.result === "open" && !convention.takesStorage && isDyingArray(cx, activation, value)) {
      const local = lowerPlace(cx, value);
      checkPredicates(cx, subtype, local);
      return returnedValues(cx, activation, local);
    }
    const place = lowerInto(cx, value, resultDestination(cx, activation, subtype));
    finalizeIfAbandoned(cx, place);
    checkResultLevel(cx, activation, place);
    return returnedValues(cx, activation, place);
  };
  cx.cleanups.scoped(() =>
    leaveWith(cx, activation, forResult(cx, activation, value === null ? [] : [value], evaluate)),
  );
}

function finalizeIfAbandoned(cx: FunctionContext, place: Place): void {
  if (!isFinalizable(cx.lowering, place.subtype.type)) return;
  const kept = keepPlace(cx, place);
  cx.cleanups.push({ when: "abandoned", emit: (inner) => finalize(inner, recallPlace(inner, kept)) });
}

function createReturnObject(cx: FunctionContext, activation: Activation, object: ObjectEntity): Place {
  const { subtype } = object;
  cx.cleanups.scoped(() => elaborateSubtype(cx, subtype));
  let destination = resultDestination(cx, activation, subtype);
  const { storage } = destination;
  const constraints = constraintsOf(cx, subtype);
  if (typeof storage === "object" && constraints.discriminants !== null) {
    destination = intoPlace({ ...storage, ...constraints, subtype });
  }
  const isConstant = object.isConstant || !isDefinite(null, subtype);
  const place = cx.cleanups.scoped(() => initialize(cx, object, { ...destination, isConstant }), true);
  bindPlace(cx, object, place);
  finalizeIfAbandoned(cx, place);
  checkResultLevel(cx, activation, place);
  return place;
}

export function lowerExtendedReturn(cx: FunctionContext, { object, statements }: ExtendedReturn): void {
  const activation = currentActivation(cx);
  const result = activation.convention.profile.result as Subtype;
  const sources = sourcesOf(object.subtype, object.initial);
  cx.cleanups.scoped(() => {
    if (activation.convention.result === "value") {
      forResult(cx, activation, sources, () => elaborateObject(cx, object));
      activation.pending = () => [lowerElementaryResult(cx, nameOf(object, cx), result)];
    } else {
      const place = forResult(cx, activation, sources, () => createReturnObject(cx, activation, object));
      activation.pending = () => {
        if (object.subtype !== result) checkSatisfies(cx, place, constraintsOf(cx, result));
        checkPredicates(cx, result, place);
        return returnedValues(cx, activation, place);
      };
    }
    lowerHandled(cx, statements);
    lowerReturn(cx, null);
    activation.pending = null;
  });
}
