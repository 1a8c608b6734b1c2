// Access-to-subprogram values (RM 3.10.2(32)): the address of a descriptor that holds the code and its context.
// That of a nested subprogram lies in the enclosing frame, so it lasts as long as the subprogram does.

import type { DataSymbol, IrFunction, Slot, Value } from "../../../ir/index.ts";
import {
  type Callee,
  fullView,
  inheritedAspect,
  type SubprogramEntity,
  type Type,
} from "../../semantics/model/index.ts";
import type { Frame, FunctionContext, Place, ProgramContext } from "../core/index.ts";
import { currentInstance } from "../declarations/bindings.ts";
import { isForeign, symbolName } from "../declarations/linkage.ts";
import { levelOfRegion, levelOfType } from "../expressions/accessibility.ts";
import { lowerPlace, lowerPointer } from "../expressions/names.ts";
import { lowerAdapter } from "./bodies.ts";
import { checkingFunction, preconditionOwners } from "./contracts.ts";
import { conventionOf, signatureFor } from "./conventions.ts";
import {
  callOf,
  checksAsBody,
  isProtectedOperation,
  lockingFunction,
  parentFrameOf,
  subprogramFunction,
} from "./functions.ts";
import { isIntrinsic } from "./intrinsics.ts";
import { renamedCallee } from "./renamings.ts";

interface Descriptors {
  readonly adapters: Map<SubprogramEntity, [IrFunction?, IrFunction?]>;
  readonly storage: Map<IrFunction, Slot | DataSymbol>;
}

function descriptors(): Descriptors {
  return { adapters: new Map(), storage: new Map() };
}

export function descriptorAlias(cx: FunctionContext): number {
  return cx.lowering.aliasClass(descriptors);
}

/** Whether a value of the access type is a plain code address, as C has. */
export function hasForeignCode(type: Type): boolean {
  const convention = inheritedAspect(type, "convention");
  return convention !== null && isForeign({ aspects: new Map([["convention", convention]]) });
}

/** A function that has the subprogram's profile in the given convention, and in Ada's takes `parentFrameOf` it. */
export function codeOf(lowering: ProgramContext, subprogram: SubprogramEntity, asForeign: boolean): IrFunction {
  const isPlain = subprogram.origin.kind === "declared" && subprogram.overriddenBy === null && !isIntrinsic(subprogram);
  const { controllingType } = subprogram;
  const hasClassWideContract =
    controllingType !== null &&
    (preconditionOwners(lowering, subprogram).length > 0 ||
      (isPlain && checkingFunction(lowering, controllingType, subprogram) !== null));
  const parent = parentFrameOf(lowering, subprogram);
  if (isPlain && !hasClassWideContract && isForeign(subprogram) === asForeign && !(asForeign && parent !== null)) {
    const fn = subprogramFunction(lowering, subprogram);
    if ((fn.signature.convention === "aapcs") === asForeign) return fn;
  }
  const { adapters } = lowering.state(descriptors);
  const known = adapters.get(subprogram) ?? [];
  adapters.set(subprogram, known);
  const convention = conventionOf(subprogram.profile, { isForeign: asForeign });
  const signature = signatureFor(convention, { hasContext: parent !== null && !asForeign });
  const at = Number(asForeign);
  known[at] ??= lowering.define(
    `${symbolName(subprogram)}A`,
    signature,
    { parent, isDetached: asForeign, span: subprogram.span },
    (cx) => lowerAdapter(cx, convention, callOf(cx, subprogram)),
  );
  return known[at];
}

/** The descriptor of a function that needs no context. */
export function staticDescriptor(lowering: ProgramContext, code: IrFunction): DataSymbol {
  const { storage } = lowering.state(descriptors);
  const relocations = [{ offset: 0, target: code, addend: 0 }];
  const known =
    storage.get(code) ??
    lowering.module.addData(`${code.name}.access`, { bytes: new Uint8Array(8), readOnly: true, relocations });
  storage.set(code, known);
  return known as DataSymbol;
}

function descriptorOf(cx: FunctionContext, code: IrFunction, frame: Frame | null): Value {
  const { b, lowering } = cx;
  if (frame === null) return b.addressOf(staticDescriptor(lowering, code));
  const { storage } = lowering.state(descriptors);
  const slot = storage.get(code) ?? frame.fn.newSlot(8, 4);
  storage.set(code, slot);
  const address = cx.addressIn(frame, slot);
  b.store("i32", address, b.addressOf(code), { alias: descriptorAlias(cx) });
  b.store("i32", address, cx.frameAddress(frame), { offset: 4, alias: descriptorAlias(cx) });
  return address;
}

/** What a callee denotes, behind any renamings of subprograms and access values. */
export function denotedCallee(lowering: ProgramContext, callee: Callee): Callee {
  if (callee.kind !== "subprogram" || callee.subprogram.origin.kind !== "renaming") return callee;
  if (checksAsBody(lowering, callee.subprogram)) return callee;
  const renamed = renamedCallee(lowering, callee.subprogram);
  return ["subprogram", "member", "indirect"].includes(renamed.kind) ? denotedCallee(lowering, renamed) : callee;
}

/** P'Access, as a value of the access type. */
export function accessToSubprogram(cx: FunctionContext, prefix: Callee, type: Type, isChecked: boolean): Value {
  const { b, lowering } = cx;
  const callee = denotedCallee(lowering, prefix);
  if (callee.kind === "indirect") return lowerPointer(cx, callee.pointer);
  if (callee.kind !== "subprogram" && callee.kind !== "member")
    return cx.unsupported("'Access of an intrinsic subprogram");
  const { subprogram } = callee;
  const frame = parentFrameOf(lowering, subprogram);
  if (isProtectedOperation(subprogram)) {
    const object =
      callee.kind === "member"
        ? lowerPlace(cx, callee.target)
        : (currentInstance(cx, subprogram.unitType as Type) as Place);
    return b.pair(descriptorOf(cx, lockingFunction(lowering, subprogram), frame), object.address);
  }
  const view = fullView(type);
  const isNamed = view.kind === "access-subprogram" && view.anonymous === null;
  if (isChecked && isNamed && levelOfRegion(subprogram.region) > levelOfType(type)) cx.check("accessibility", b.i32(0));
  if (!hasForeignCode(type)) return descriptorOf(cx, codeOf(lowering, subprogram, false), frame);
  return b.addressOf(codeOf(lowering, subprogram, true));
}
