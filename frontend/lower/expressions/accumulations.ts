// Reduction expressions and container aggregates: an object is initialised, and then changed step by step.

import { type Accumulation, type Expression, fullView, standard } from "../../semantics/model/index.ts";
import { type Destination, type FunctionContext, isByValue, type Place, store } from "../core/index.ts";
import { bindPlace } from "../declarations/bindings.ts";
import { finalizeLater, isMutable, lowerAssignment } from "../objects/index.ts";
import { iterate } from "../statements/loops.ts";
import { lowerApplied } from "../subprograms/calls.ts";
import { lowerInto } from "./composites.ts";
import { lowerValueAs } from "./values.ts";

function update(cx: FunctionContext, object: Place, action: Expression): void {
  if (action.subtype === standard.void) lowerApplied(cx, action, null);
  else if (isByValue(object.subtype.type)) store(cx, object, lowerValueAs(cx, action, object));
  else lowerAssignment(cx, object, action);
}

/** Builds the value in a new variable, for which no cleanup is pushed. */
export function accumulate(
  cx: FunctionContext,
  { object, initial, steps }: Accumulation,
  destination: Destination,
): Place {
  const place = lowerInto(cx, initial, { ...destination, isConstant: false });
  bindPlace(cx, object, place);
  cx.cleanups.scoped(() => {
    finalizeLater(cx, place, "exception");
    for (const { iteration, action } of steps) {
      const step = (): void => cx.cleanups.scoped(() => update(cx, place, action));
      if (iteration === null) step();
      else iterate(cx, iteration, step);
    }
  });
  return place;
}

/** Whether the destination can be the variable: it is of the same type, and constrains nothing that a step may change. */
export function accumulatesInPlace({ subtype: { type } }: Accumulation, destination: Destination): boolean {
  return destination.subtype.type === type && fullView(type).kind !== "array" && !isMutable(type.base);
}
