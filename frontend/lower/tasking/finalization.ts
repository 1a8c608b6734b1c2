// The callers that are queued on a protected object when it ceases to exist get Program_Error (RM 9.4(20)).
// A library-level object outlasts every task, so this is for local objects and for deallocation.

import { ofAnyPart } from "../../layout/index.ts";
import {
  type ComponentEntity,
  componentListsOf,
  fullView,
  isClassWide,
  isInterface,
  isLimited,
  rootOf,
  specificOf,
  type Type,
} from "../../semantics/model/index.ts";
import { type FunctionContext, keepPlace, type Place, recallPlace } from "../core/index.ts";
import { componentPlace, forEachElement } from "../objects/components.ts";
import { objectAt } from "../objects/controlled.ts";
import { forEachComponent } from "../objects/discriminants.ts";
import { TypeRoutine } from "../objects/routines.ts";
import { callForTag } from "../objects/tags.ts";
import { controlOf } from "./blocks.ts";

function hasEntries(type: Type): boolean {
  const view = fullView(type);
  return view.kind === "protected" && view.operations.some(({ form }) => form === "entry");
}

const hasQueue = ofAnyPart(hasEntries);

function mayHaveQueue(type: Type): boolean {
  const specific = specificOf(type);
  return hasQueue(specific) || (isClassWide(type) && isInterface(null, specific) && isLimited(null, specific));
}

const DISMISS = new TypeRoutine("dismiss", 1, 0, (cx, type, [address]) => {
  const object = objectAt(cx, type, address);
  const isWanted = ({ subtype }: ComponentEntity): boolean => hasQueue(subtype.type);
  if (hasEntries(type)) cx.callRuntime("__ada_dismiss_callers", [controlOf(cx, rootOf(type), address)]);
  for (const list of hasQueue(type) ? componentListsOf(null, type) : []) {
    forEachComponent(cx, object, list, isWanted, (part) => dismissCallers(cx, componentPlace(cx, object, part)));
  }
  return undefined;
});

export function dismissCallers(cx: FunctionContext, place: Place): void {
  const { type } = place.subtype;
  if (!mayHaveQueue(type)) return;
  if (isClassWide(type)) callForTag(cx, DISMISS, place, [place.address]);
  else if (fullView(type).kind === "array") forEachElement(cx, place, (element) => dismissCallers(cx, element));
  else DISMISS.call(cx, type, [place.address]);
}

/** When the current scope is left. It is asked for before the object's finalization, so that it comes after that. */
export function dismissCallersLater(cx: FunctionContext, place: Place): void {
  if (cx.isLibraryLevel || !mayHaveQueue(place.subtype.type)) return;
  const kept = keepPlace(cx, place);
  cx.cleanups.push({ emit: (inner) => dismissCallers(inner, recallPlace(inner, kept)) });
}
