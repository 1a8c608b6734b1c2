// The accessibility check on the type that a tag identifies (RM 4.8(10.1), 6.5(8)).
//
// A static level is too deep for a type that some caller declares: that type outlasts every master of the subprograms
// it has called, however they are nested. So where such a type may reach a check, nested tags get serial numbers as they
// are made, in 64 bits after their tables, and a frame notes the latest number as it is entered.

import type { Value } from "../../../ir/index.ts";
import type { Frame, FunctionContext, Kept, ProgramContext } from "../core/index.ts";
import { DESCRIPTION, HEADER, loadFromTable, tablesOf } from "./tables.ts";

class Serials {
  /** Until a check needs them, the ways to number the tags that have been made. */
  pending: (() => void)[] | null = [];
  readonly atEntry = new Map<Frame, Kept>();
}

function serials(): Serials {
  return new Serials();
}

/** `size` is that of the nested tag's table. */
export function numberTag(cx: FunctionContext, tag: Value, size: Value): void {
  const { point } = cx;
  const number = (): void => void cx.callRuntimeAt(point, "__ada_tag_number", [tag, size]);
  const { pending } = cx.lowering.state(serials);
  if (pending === null) number();
  else pending.push(number);
}

function serialAtEntry(lowering: ProgramContext, frame: Frame): Kept {
  const state = lowering.state(serials);
  for (const number of state.pending ?? []) number();
  state.pending = null;
  tablesOf(lowering).hasSerials = true;
  const kept = state.atEntry.get(frame) ?? frame.callAtEntry(lowering.runtimeFunction("__ada_tag_latest_number"));
  state.atEntry.set(frame, kept);
  return kept;
}

/** Whether the tag's type lasts as long as the master of that static level, which is in the frame. */
export function outlastsMaster(cx: FunctionContext, tag: Value, level: number, frame: Frame | null): Value {
  const { b, lowering } = cx;
  tablesOf(lowering).needsDescriptions = true;
  const description = loadFromTable(cx, tag, HEADER.description);
  const isShallow = b.compare("le", loadFromTable(cx, description, DESCRIPTION.level), level);
  if (level === 0 || frame === null || frame === lowering.mainFrame) return isShallow;
  const isOfCaller = (): Value[] => {
    const serial = b.load("i64", b.add(tag, loadFromTable(cx, description, DESCRIPTION.tableSize)));
    return [b.compare("le", serial, cx.recall(serialAtEntry(lowering, frame)))];
  };
  return b.conditional(isShallow, ["i32"], () => [b.i32(1)], isOfCaller)[0];
}
