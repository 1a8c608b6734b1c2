// The prefix of an attribute, which is resolved without any context (RM 4.1.4(6)), and what each attribute asks of it.

import { asName } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { enclosingAspect } from "../aspects/index.ts";
import { isErroneous, isInvalid, type Resolution } from "../expressions/meanings.ts";
import { dereference } from "../expressions/names.ts";
import { isObject } from "../expressions/objects.ts";
import { meaningsOf, reportAmbiguity, resolve } from "../expressions/resolve.ts";
import { type AttributePrefix, type Place, type Structure, type Subtype, standard, viewFrom } from "../model/index.ts";
import { isIncompleteView } from "../visibility/index.ts";

export interface PrefixRule {
  readonly description: string;
  readonly accepts: (prefix: AttributePrefix, place: Place) => boolean;
  /** Whether an access value stands for what it designates. */
  readonly dereferences?: boolean;
  /** Whether the name of a function denotes the function, and not a call. */
  readonly namesCallable?: boolean;
}

/** The subtype that the prefix denotes, or its nominal subtype. */
export function subtypeOfPrefix(prefix: AttributePrefix): Subtype {
  return prefix.kind === "subtype" ? prefix.subtype : prefix.kind === "value" ? prefix.value.subtype : standard.void;
}

type Test = (view: Structure, subtype: Subtype, place: Place) => boolean;

function passes(test: Test, prefix: AttributePrefix, place: Place): boolean {
  const subtype = subtypeOfPrefix(prefix);
  return !isIncompleteView(place, subtype.type) && test(viewFrom(place, subtype.type), subtype, place);
}

export function aSubtype(description: string, test: Test): PrefixRule {
  return { description, accepts: (prefix, place) => prefix.kind === "subtype" && passes(test, prefix, place) };
}

export function anObject(description: string, test: Test, dereferences = false): PrefixRule {
  const accepts: PrefixRule["accepts"] = (prefix, place) =>
    prefix.kind === "value" &&
    prefix.value.kind !== "literal" &&
    isObject(place, prefix.value) &&
    passes(test, prefix, place);
  return { description, accepts, dereferences };
}

export function aValue(description: string, test: Test, dereferences = false): PrefixRule {
  return {
    description,
    accepts: (prefix, place) => prefix.kind === "value" && passes(test, prefix, place),
    dereferences,
  };
}

export function either(one: PrefixRule, other: PrefixRule): PrefixRule {
  return {
    description: `${one.description} or ${other.description}`,
    accepts: (prefix, place) => one.accepts(prefix, place) || other.accepts(prefix, place),
    dereferences: one.dereferences || other.dereferences,
    namesCallable: one.namesCallable || other.namesCallable,
  };
}

/** Null after an error. */
export function resolvePrefix(context: Resolution, node: syntax.Name, wanted: PrefixRule): AttributePrefix | null {
  const { place } = context;
  const name = asName(node);
  const meanings = meaningsOf(context, name);
  if (isErroneous(meanings)) return null;
  const subtype = meanings.find((meaning) => meaning.kind === "subtype");
  const [first] = meanings;
  if (first.kind === "subtype") return first;
  if (first.kind === "entity") return first;
  const callables = meanings.filter((meaning) => meaning.kind === "callable");
  if (wanted.namesCallable && callables.length === meanings.length) {
    if (callables.length === 1) return { kind: "callee", callee: callables[0].build() };
    reportAmbiguity(context, name.span, callables);
    return null;
  }
  let value = resolve(context, name, "any");
  if (isInvalid(value)) return null;
  if (
    wanted.dereferences &&
    viewFrom(place, value.subtype.type).kind === "access" &&
    !wanted.accepts({ kind: "value", value }, place)
  ) {
    value = dereference(value, name.span);
  }
  // In a predicate the subtype's own name may still be the prefix of an attribute that only subtypes have.
  const isOnlyOfSubtypes =
    subtype !== undefined && !wanted.accepts({ kind: "value", value }, place) && enclosingAspect(place) !== null;
  return isOnlyOfSubtypes ? subtype : { kind: "value", value };
}
