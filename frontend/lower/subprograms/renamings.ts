// Subprogram renamings (RM 8.5.4), which formal subprograms in an instance are too. A call goes to what is renamed.

import type { Callee, Expression, SubprogramEntity } from "../../semantics/model/index.ts";
import { type FunctionContext, isByValue, type ProgramContext } from "../core/index.ts";
import { held } from "../declarations/bindings.ts";
import { lowerPlace, lowerPointer } from "../expressions/names.ts";
import { lowerValue } from "../expressions/values.ts";

function evaluatedCallees(): Map<SubprogramEntity, Callee> {
  return new Map();
}

/** Evaluates the names and expressions in what is renamed, once (RM 8.5.4(7)). */
export function elaborateRenaming(cx: FunctionContext, renaming: SubprogramEntity): void {
  if (renaming.origin.kind !== "renaming") return;
  const { callee } = renaming.origin;
  const hold = (expression: Expression): Expression => {
    const { subtype } = expression;
    return held(cx, isByValue(subtype.type) ? lowerValue(cx, expression) : lowerPlace(cx, expression), subtype);
  };
  let evaluated = callee;
  if (callee.kind === "indirect") {
    evaluated = { ...callee, pointer: held(cx, lowerPointer(cx, callee.pointer), callee.pointer.subtype) };
  } else if (callee.kind === "member") {
    evaluated = { ...callee, target: hold(callee.target), index: callee.index && hold(callee.index) };
  } else if (callee.kind === "subprogram") {
    evaluated = { ...callee, index: callee.index && hold(callee.index) };
  } else if (callee.kind === "prefixed") {
    evaluated = { ...callee, prefix: hold(callee.prefix) };
  }
  cx.lowering.state(evaluatedCallees).set(renaming, evaluated);
}

export function renamedCallee(lowering: ProgramContext, renaming: SubprogramEntity): Callee {
  if (renaming.origin.kind !== "renaming") throw new Error(`${renaming.spelling} is not a renaming`);
  return lowering.state(evaluatedCallees).get(renaming) ?? renaming.origin.callee;
}

/** AARM 8.5.4(8.g): a renaming of an inherited subprogram, made before that is overridden, runs the parent's body. */
export function isSquirrelled(renaming: SubprogramEntity, { overriddenBy }: SubprogramEntity): boolean {
  return overriddenBy !== null && overriddenBy.region === renaming.region;
}
