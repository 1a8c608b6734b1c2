// The IR function of each subprogram, made when it is first asked for.

import type { InlineHint, IrFunction, Signature } from "../../../ir/index.ts";
import {
  type Declaration,
  type Expression,
  fullView,
  hasFlag,
  type Region,
  type SubprogramEntity,
  standard,
  type Type,
} from "../../semantics/model/index.ts";
import {
  afterPragma,
  type Frame,
  type FunctionContext,
  type ProgramContext,
  placeAt,
  type Suppressed,
} from "../core/index.ts";
import { bindCurrentInstance } from "../declarations/bindings.ts";
import { checkElaborated, isDeclaredApart, mayBeUnelaborated } from "../declarations/elaboration-checks.ts";
import { isExternal, isForeign, isPredefined, symbolName, symbolOptions } from "../declarations/linkage.ts";
import { lockProtected } from "../tasking/index.ts";
import { lowerAdapter, lowerBody } from "./bodies.ts";
import { hasContract, withContract } from "./contracts.ts";
import { type CallingConvention, conventionOf, signatureFor } from "./conventions.ts";
import { returnsInvariants } from "./invariants.ts";

/** The back end refers to these by name alone. */
const VECTORS = /_Handler$|^__ada_(switch_context|interrupt|irq_\d+)$/;

interface Functions {
  readonly plain: Map<SubprogramEntity, IrFunction>;
  readonly locking: Map<SubprogramEntity, IrFunction>;
  readonly imported: Map<string, IrFunction>;
  readonly suppressed: Map<SubprogramEntity, Suppressed>;
}

function functions(): Functions {
  return { plain: new Map(), locking: new Map(), imported: new Map(), suppressed: new Map() };
}

/** At the elaboration of a body: its checks are those of this place, and an export is lowered unasked. */
export function noteBody(cx: FunctionContext, subprogram: SubprogramEntity): void {
  cx.lowering.state(functions).suppressed.set(subprogram, cx.suppressed);
  if (hasFlag(subprogram, "export") && !isPredefined(subprogram)) subprogramFunction(cx.lowering, subprogram);
}

/** What the pragmas of the enclosing packages suppress, for a unit that is never elaborated. */
function suppressedIn(lowering: ProgramContext, region: Region | null): Suppressed {
  if (region === null || region.parent === null) return lowering.suppressedByDefault;
  let suppressed = suppressedIn(lowering, region.parent);
  if (region.kind !== "package" || region.owner?.kind !== "package") return suppressed;
  const { owner } = region;
  const declarations: readonly Declaration[] = [
    ...owner.visible,
    ...owner.private,
    ...(owner.body?.declarations ?? []),
  ];
  for (const each of declarations) {
    if (each.kind === "suppress") suppressed = afterPragma(suppressed, each.check, each.isSuppressed);
  }
  return suppressed;
}

export function isProtectedOperation({ unitType }: SubprogramEntity): boolean {
  return unitType !== null && fullView(unitType).kind === "protected";
}

export function conventionOfSubprogram(subprogram: SubprogramEntity): CallingConvention {
  return conventionOf(subprogram.profile, { isForeign: isForeign(subprogram) });
}

/** The frame whose address a call passes last. */
export function parentFrameOf(lowering: ProgramContext, subprogram: SubprogramEntity): Frame | null {
  const isChecked = hasFlag(subprogram, "import") && hasContract(lowering, subprogram);
  return isExternal(subprogram) && !isChecked ? null : lowering.frameOf(subprogram.region);
}

function inlineHintOf(subprogram: SubprogramEntity): InlineHint {
  if (hasFlag(subprogram, "no_inline")) return "never";
  if (hasFlag(subprogram, "inline_always")) return "always";
  return hasFlag(subprogram, "inline") ? "hint" : "default";
}

/** What the nearest pragma Optimize says. */
function optimizationGoal(subprogram: SubprogramEntity): string | null {
  let aspect = subprogram.aspects.get("optimize");
  for (let at: Region | null = subprogram.region; aspect === undefined && at !== null; at = at.parent) {
    aspect = at.owner?.aspects.get("optimize");
  }
  return aspect?.kind === "identifier" ? aspect.value : null;
}

function signatureOfSubprogram(lowering: ProgramContext, subprogram: SubprogramEntity): Signature {
  return signatureFor(conventionOfSubprogram(subprogram), {
    hasObject: isProtectedOperation(subprogram),
    hasContext: !isExternal(subprogram) && lowering.frameOf(subprogram.region) !== null,
    noReturn: hasFlag(subprogram, "no_return"),
    isExternal: isExternal(subprogram) && (!isPredefined(subprogram) || VECTORS.test(symbolName(subprogram))),
  });
}

/** For a subprogram that has a body or is imported. A protected operation takes its object first, and does not lock. */
export function subprogramFunction(lowering: ProgramContext, subprogram: SubprogramEntity): IrFunction {
  const { plain } = lowering.state(functions);
  let fn = plain.get(subprogram);
  if (fn === undefined) {
    fn = hasFlag(subprogram, "import")
      ? withContract(lowering, subprogram, importFunction(lowering, subprogram))
      : defineFunction(lowering, subprogram);
    plain.set(subprogram, fn);
    if (isPredefined(subprogram)) lowering.predefinedFunctions.add(fn);
  }
  return fn;
}

/** The external function itself, without the checks of a contract. */
export function importFunction(lowering: ProgramContext, subprogram: SubprogramEntity): IrFunction {
  const name = symbolName(subprogram);
  const signature = signatureOfSubprogram(lowering, subprogram);
  const resolved = lowering.module.resolve(name);
  const shapeOf = ({ parameters, results }: Signature): string => `${parameters} ${results}`;
  if (resolved?.kind === "function" && shapeOf(resolved.signature) === shapeOf(signature)) return resolved;
  const { imported } = lowering.state(functions);
  const key = `${name} ${shapeOf(signature)}`;
  const options = { linkage: "imported", weak: hasFlag(subprogram, "weak_external") } as const;
  const fn = imported.get(key) ?? lowering.module.addFunction(name, signature, options);
  imported.set(key, fn);
  return fn;
}

function defineFunction(lowering: ProgramContext, subprogram: SubprogramEntity): IrFunction {
  const name = symbolName(subprogram);
  const isVector = hasFlag(subprogram, "export") && VECTORS.test(name);
  const { linkage, weak, section } = symbolOptions(lowering, subprogram);
  const definition = {
    linkage: isVector ? ("exported" as const) : linkage,
    weak,
    section,
    inline: inlineHintOf(subprogram),
    parent: lowering.frameOf(subprogram.region),
    isDetached: isExternal(subprogram),
    span: subprogram.span,
  };
  return lowering.define(name, signatureOfSubprogram(lowering, subprogram), definition, (cx) => {
    const body = lowering.program.subprogramBody(subprogram);
    cx.suppressed = lowering.state(functions).suppressed.get(subprogram) ?? suppressedIn(lowering, subprogram.region);
    cx.frame.fn.prefersSize = optimizationGoal(subprogram) === "space";
    const hasObject = isProtectedOperation(subprogram);
    if (hasObject) bindCurrentInstance(cx, placeAt(cx, (subprogram.unitType as Type).base, cx.b.parameters[0]));
    if (body !== null) lowerBody(cx, body, hasObject ? 1 : 0);
    else if (subprogram.origin.kind === "renaming") {
      checkElaborated(cx, subprogram);
      lowerAdapter(cx, conventionOfSubprogram(subprogram), callOf(cx, subprogram), subprogram);
    } else if (subprogram.isAbstract) cx.fail("program");
    else cx.unsupported(`${subprogram.spelling} has no body`);
  });
}

/** Whether a renaming-as-body has something to check as a body does: a contract, or invariants. */
export function checksAsBody(lowering: ProgramContext, renaming: SubprogramEntity): boolean {
  return hasContract(lowering, renaming) || (isDeclaredApart(lowering, renaming) && returnsInvariants(renaming));
}

/** It is then called as a body, and also where it needs an elaboration check (RM 3.11(10)); but not from that body. */
export function isCalledAsBody(cx: FunctionContext, renaming: SubprogramEntity): boolean {
  const { lowering, frame } = cx;
  const needsBody = mayBeUnelaborated(lowering, renaming) || checksAsBody(lowering, renaming);
  return needsBody && lowering.state(functions).plain.get(renaming) !== frame.fn;
}

/** Makes the calls of a subprogram. */
export function callOf(cx: FunctionContext, subprogram: SubprogramEntity): (args: readonly Expression[]) => Expression {
  const subtype = subprogram.profile.result ?? standard.void;
  const target = { kind: "subprogram", subprogram, index: null } as const;
  return (args) => ({ kind: "call", span: cx.span, subtype, target, arguments: args });
}

/** What an external call of a protected subprogram calls: the same, within a protected action (RM 9.5.1). */
export function lockingFunction(lowering: ProgramContext, subprogram: SubprogramEntity): IrFunction {
  const { locking } = lowering.state(functions);
  const known = locking.get(subprogram);
  if (known !== undefined) return known;
  const inner = subprogramFunction(lowering, subprogram);
  const parent = parentFrameOf(lowering, subprogram);
  const fn = lowering.define(`${inner.name}P`, inner.signature, { parent, span: subprogram.span }, (cx) => {
    const { b } = cx;
    const results = cx.cleanups.scoped(() => {
      lockProtected(cx, placeAt(cx, (subprogram.unitType as Type).base, b.parameters[0]), subprogram);
      return b.call(inner, b.parameters);
    });
    b.return(results);
  });
  locking.set(subprogram, fn);
  return fn;
}
