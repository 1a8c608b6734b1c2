// The legality rules for atomic and volatile objects and types (RM C.6(12, 13)).

import { isByReference } from "../../layout/index.ts";
import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import type { Context } from "../checker.ts";
import type { Expression, HasAspects, ObjectEntity, Type } from "../model/index.ts";
import { fullView, hasFlag, inheritsFlag, isElementary, standard } from "../model/index.ts";

const LOSES_SHARING = rule("E16511", "C.6(12/3)", "this is {0}, so {1} must be {0} too");
const CONSTANT_NOT_IMPORTED = rule(
  "E16512",
  "C.6(13/3)",
  "a constant can be volatile or atomic only if it is imported",
);

/** In rising order: whatever is atomic is volatile. */
const SHARINGS = ["plain", "volatile", "atomic"] as const;
const PLAIN = 0;
const VOLATILE = 1;
const ATOMIC = 2;

function sharingBy(isSet: (name: string) => boolean, suffix = ""): number {
  if (isSet(`atomic${suffix}`)) return ATOMIC;
  return isSet(`volatile${suffix}`) || isSet(`volatile_full_access${suffix}`) ? VOLATILE : PLAIN;
}

function sharingOfType(type: Type): number {
  return sharingBy((name) => inheritsFlag(type, name));
}

function sharingOfDeclaration(declared: HasAspects): number {
  return sharingBy((name) => hasFlag(declared, name));
}

/** RM C.6(7, 8). */
function sharingOfObject(object: Expression): number {
  const own = sharingOfType(object.subtype.type);
  switch (object.kind) {
    case "object":
      return Math.max(
        own,
        object.entity.renames ? sharingOfObject(object.entity.renames) : sharingOfDeclaration(object.entity),
      );
    case "selected":
      return Math.max(own, sharingOfDeclaration(object.component), Math.min(VOLATILE, sharingOfObject(object.prefix)));
    case "indexed": {
      const asComponent = sharingBy((name) => inheritsFlag(object.prefix.subtype.type, name), "_components");
      return Math.max(own, asComponent, Math.min(VOLATILE, sharingOfObject(object.prefix)));
    }
    case "slice":
      return Math.min(VOLATILE, sharingOfObject(object.prefix));
    default:
      return own;
  }
}

function requireSharing(context: Context, sharing: number, type: Type, what: string, span: Span): void {
  if (sharing <= sharingOfType(type) || type === standard.error) return;
  context.report(LOSES_SHARING, span, { args: [SHARINGS[sharing], what] });
}

/** For the actual of a formal object of mode `in out`, and the prefix of 'Access. `what` names `type` in a message. */
export function checkSharedView(context: Context, object: Expression, type: Type, what: string): void {
  requireSharing(context, sharingOfObject(object), type, what, object.span);
}

export function checkSharedParameter(context: Context, actual: Expression, formal: ObjectEntity): void {
  const { type } = formal.subtype;
  const sharing = sharingOfObject(actual);
  if (sharing === PLAIN || (!formal.isAliased && (isElementary(fullView(type)) || !isByReference(type)))) return;
  requireSharing(context, sharing, type, `the type of ${formal.spelling}`, actual.span);
}

export function checkSharedDerivation(context: Context, actual: Type, ancestor: Type, span: Span): void {
  requireSharing(context, sharingOfType(actual), ancestor, "the ancestor of the formal type", span);
}

export function checkSharedArray(context: Context, actual: Type, component: Type, span: Span): void {
  const sharing = Math.max(
    sharingOfType(actual),
    sharingBy((name) => inheritsFlag(actual, name), "_components"),
  );
  requireSharing(context, Math.min(VOLATILE, sharing), component, "the component type of the formal type", span);
}

export function checkSharedConstant(context: Context, object: ObjectEntity): void {
  if (!object.isConstant || object.role !== "declared" || hasFlag(object, "import")) return;
  const name = ["atomic", "volatile", "atomic_components", "volatile_components"].find((flag) => hasFlag(object, flag));
  const aspect = object.aspects.get(name ?? "");
  if (aspect !== undefined)
    context.report(CONSTANT_NOT_IMPORTED, object.span, {
      notes: [{ span: aspect.span, text: "it is specified here" }],
    });
}
