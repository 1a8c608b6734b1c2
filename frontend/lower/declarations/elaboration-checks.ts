// Checks that a body has been elaborated before it is used (RM 3.11(9-14)).
//
// Declarations are lowered in the order of their elaboration, and before any body among them. If no call was generated
// between a declaration and its body, nothing can reach the body too early. Otherwise the body gets a flag.

import { type DataSymbol, makeAccess, type Slot } from "../../../ir/index.ts";
import type { GenericEntity, SubprogramEntity, Type } from "../../semantics/model/index.ts";
import { type Frame, type FunctionContext, insertAt, type Point, type ProgramContext } from "../core/index.ts";

type Unit = SubprogramEntity | GenericEntity | Type;

interface Status {
  readonly frame: Frame;
  readonly point: Point;
  readonly callCount: number;
  isElaborated: boolean;
  flag: Slot | DataSymbol | null;
}

function statuses(): Map<Unit, Status> {
  return new Map();
}

export function noteDeclared(cx: FunctionContext, unit: Unit): void {
  const { frame, point, lowering } = cx;
  lowering.state(statuses).set(unit, { frame, point, callCount: lowering.callCount, isElaborated: false, flag: null });
}

export function noteElaborated(cx: FunctionContext, unit: Unit): void {
  const { b, lowering } = cx;
  const status = lowering.state(statuses).get(unit);
  if (status === undefined || status.isElaborated) return;
  status.isElaborated = true;
  if (status.callCount === lowering.callCount || !cx.isChecking("elaboration")) return;
  const alias = lowering.aliasClass(status);
  status.flag = cx.isLibraryLevel ? lowering.module.addData("is_elaborated", { size: 1, align: 1 }) : b.newSlot(1, 1);
  if (!cx.isLibraryLevel) {
    const clear = b.make("store", "void", [b.addressOf(status.flag), b.i32(0)]);
    clear.access = makeAccess("u8", { alias });
    insertAt(status.point, clear);
  }
  b.store("u8", b.addressOf(status.flag), 1, { alias });
}

/** Whether the unit has a declaration before its completion. */
export function isDeclaredApart(lowering: ProgramContext, unit: Unit): boolean {
  return lowering.state(statuses).has(unit);
}

/** Whether a use that is lowered now could come before the body's elaboration. */
export function mayBeUnelaborated(lowering: ProgramContext, unit: Unit): boolean {
  const status = lowering.state(statuses).get(unit);
  return status !== undefined && (!status.isElaborated || status.flag !== null);
}

/** At the start of a subprogram's body, at an instantiation, or at a task's activation. */
export function checkElaborated(cx: FunctionContext, unit: Unit): void {
  const status = cx.lowering.state(statuses).get(unit);
  if (status === undefined) return;
  if (status.flag !== null) {
    const alias = cx.lowering.aliasClass(status);
    cx.check("elaboration", cx.b.load("u8", cx.addressIn(status.frame, status.flag), { alias }));
  } else if (!status.isElaborated && status.frame === cx.frame && "kind" in unit && unit.kind === "generic") {
    const { unit: inner } = unit;
    const body = inner.kind === "package" ? cx.program.packageBody(inner) : cx.program.subprogramBody(inner);
    if (body !== null) cx.check("elaboration", cx.b.i32(0));
  }
}
