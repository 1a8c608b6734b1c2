// Settings that hold from a pragma to the end of its region, or of its compilation unit.

import type { Context } from "../checker.ts";
import type { LibraryItem, Place, Policy, Region } from "../model/index.ts";

export class ScopedSettings<Value> {
  readonly #byScope = new WeakMap<Region | LibraryItem, Map<string, Value>>();

  set(context: Context, isConfiguration: boolean, key: string, value: Value): void {
    this.setIn(isConfiguration ? context.unit.item : context.place.region, key, value);
  }

  setIn(scope: Region | LibraryItem, key: string, value: Value): void {
    const settings = this.#byScope.get(scope) ?? new Map<string, Value>();
    this.#byScope.set(scope, settings.set(key, value));
  }

  get(context: Context, key: string): Value | undefined {
    for (let at: Place | null = context.place; at !== null; at = at.outer) {
      const value = this.#byScope.get(at.region)?.get(key);
      if (value !== undefined) return value;
    }
    return this.#byScope.get(context.unit.item)?.get(key);
  }
}

/** RM 11.4.2(9.1), and GNAT's. */
export const ASSERTION_KINDS: readonly string[] = [
  ..."assert static_predicate dynamic_predicate pre pre'class post post'class type_invariant".split(" "),
  ..."type_invariant'class assert_and_cut assume contract_cases debug ghost loop_invariant loop_variant".split(" "),
  ..."default_initial_condition initial_condition refined_post subprogram_variant".split(" "),
];

export const assertionPolicies = new ScopedSettings<Policy | "disable">();

/** What the unit's own switches say of assertions that no pragma decides. */
export function setDefaultPolicy(context: Context, policy: Policy): void {
  assertionPolicies.set(context, true, "", policy);
}

/** A generic unit's switches do not count, since GNAT compiles an instance with those of its client. */
function defaultPolicy(context: Context): Policy | "disable" {
  const policy = assertionPolicies.get(context, "");
  if (policy === undefined) return "default";
  for (let at: Place | null = context.place; at !== null; at = at.outer) {
    if (at.region.kind === "formal-part") return "default";
  }
  return policy;
}

export function policyFor(context: Context, kind: string): Policy {
  const policy = assertionPolicies.get(context, kind) ?? defaultPolicy(context);
  return policy === "disable" ? "ignore" : policy;
}

/** Under GNAT's policy Disable the arguments of a pragma are not looked at, so they may name what does not exist. */
export function isDisabled(context: Context, kind: string): boolean {
  return assertionPolicies.get(context, kind) === "disable";
}
