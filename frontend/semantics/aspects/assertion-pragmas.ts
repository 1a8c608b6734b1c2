// The pragmas that add checks or take them away (RM 11.4.2, 11.5), and GNAT's compile-time assertions.

import { NOT_SUPPORTED, warningRule } from "../../source/diagnostics.ts";
import { asName } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { resolveExpression } from "../expressions/index.ts";
import type { Assertion, AssertPragma } from "../model/index.ts";
import { standard } from "../model/index.ts";
import { staticValue } from "../static/index.ts";
import { resolveEntities } from "../visibility/index.ts";
import { decideAssertion } from "./compile-time.ts";
import { ASSERTION_KINDS, assertionPolicies, isDisabled, policyFor } from "./policies.ts";
import {
  argumentName,
  choiceOf,
  isConfiguration,
  type Position,
  type PragmaEffect,
  type PragmaRow,
  type PragmaUse,
  refuse,
} from "./pragma-arguments.ts";
import { SYNONYMS } from "./table.ts";

const STRICT_ASSERTIONS = warningRule(
  "W02514",
  "",
  "an intermediate result that overflows in an assertion still raises Constraint_Error",
);

const EXECUTABLE: readonly Position[] = ["among declarations", "among statements"];
const SCOPED: readonly Position[] = ["among declarations", "before the first unit of a file"];

function assertionOf(context: Context, kind: string, [check, text]: PragmaUse["args"]): Assertion | null {
  if (check === null) return null;
  const condition = resolveExpression(context, check, "boolean");
  const message = text === null ? null : resolveExpression(context, text, standard.string.first);
  return { condition, message, policy: policyFor(context, kind) };
}

function applyAssertion({ context, node, args }: PragmaUse): PragmaEffect | undefined {
  const isNamed = node.name.name === "check";
  const [first] = node.arguments;
  if (argumentName(first) === "message") refuse({ context, node }, first, "must have its condition before its message");
  const kind = isNamed && args[0]?.kind === "identifier" ? args[0].name : node.name.name;
  if (isDisabled(context, kind)) return undefined;
  const assertion = assertionOf(context, kind, isNamed ? args.slice(1) : args);
  return assertion === null ? undefined : { kind: "assert", span: node.span, assertion };
}

function kindsNamed(mark: string): readonly string[] {
  if (mark === "predicate") return ["static_predicate", "dynamic_predicate"];
  if (mark === "statement_assertions") return ["assert", "assert_and_cut", "assume", "loop_invariant", "loop_variant"];
  const [name, ...suffix] = mark.split("'");
  return ASSERTION_KINDS.filter((kind) => kind === [SYNONYMS.get(name) ?? name, ...suffix].join("'"));
}

function setPolicy(use: PragmaUse, kinds: readonly string[], value: syntax.Expression | null): void {
  const choice = choiceOf(use, value, ["Check", "Ignore", "Disable", "Suppressible", "On", "Off"]);
  const isChecked = choice === "check" || choice === "on" || choice === "suppressible";
  const policy = isChecked ? "check" : choice === "disable" ? choice : "ignore";
  if (choice !== null) for (const kind of kinds) assertionPolicies.set(use.context, isConfiguration(use), kind, policy);
}

function applyAssertionPolicy(use: PragmaUse): void {
  if (use.args.length === 0) refuse(use, use.node, "needs a policy");
  for (const [at, association] of use.node.arguments.entries()) {
    const mark = argumentName(association);
    const kinds = mark === null ? ASSERTION_KINDS : kindsNamed(mark);
    if (mark === null && use.args.length > 1) refuse(use, association, "needs the name of an assertion aspect here");
    else if (kinds.length === 0) refuse(use, association.choices[0], "does not know this kind of assertion");
    else setPolicy(use, kinds, use.args[at]);
  }
}

function applyCheckPolicy(use: PragmaUse): void {
  const [name, policy] = use.args;
  if (name?.kind !== "identifier") refuse(use, use.node, "needs the name of a check");
  else setPolicy(use, name.name === "assertion" ? ["assert"] : [name.name, ...kindsNamed(name.name)], policy);
}

/** Only Strict is offered. Assertions are often not evaluated at all, so another mode for them is not an error. */
function applyOverflowMode(use: PragmaUse): void {
  const { context, node } = use;
  const [general, assertions] = use.args.map(
    (mode) => mode && choiceOf(use, mode, ["Strict", "Minimized", "Eliminated"]),
  );
  if (general && general !== "strict") {
    context.report(NOT_SUPPORTED, node.span, { args: ["an overflow mode other than Strict"] });
  } else if (assertions && assertions !== "strict") context.report(STRICT_ASSERTIONS, node.span);
}

const CHECKS = `All_Checks Access_Check Discriminant_Check Division_Check Index_Check Length_Check Overflow_Check
  Range_Check Tag_Check Accessibility_Check Allocation_Check Elaboration_Check Storage_Check Program_Error_Check
  Tasking_Check Alignment_Check Validity_Check Predicate_Check Container_Checks Tampering_Check Duplicated_Tag_Check
  Atomic_Synchronization`.split(/\s+/);

function applySuppress(use: PragmaUse): PragmaEffect | undefined {
  const { context, node } = use;
  const [name, on] = use.args;
  const check = node.name.name === "suppress_all" ? "all_checks" : choiceOf(use, name, CHECKS);
  if (on) resolveEntities(context, asName(on));
  // Permission to omit the checks on one entity (RM J.10) is not used.
  if (check === null || on) return undefined;
  const effect = { kind: "suppress", span: node.span, check, isSuppressed: node.name.name !== "unsuppress" } as const;
  if (use.position === "among declarations") return effect;
  context.unit.item.suppressions.push(effect);
  return undefined;
}

/** A condition that is not static is kept until all is laid out, and for each instance if this is a generic unit. */
function applyCompileTimeAssertion({ context, node, args }: PragmaUse): PragmaEffect | undefined {
  const { name } = node.name;
  const assertion = assertionOf(context, name, args);
  if (assertion === null) return undefined;
  const pragma: AssertPragma = {
    kind: "assert",
    span: node.span,
    assertion: { ...assertion, policy: "ignore" },
    atCompileTime: name === "compile_time_error" ? "error" : "warning",
  };
  return decideAssertion(context.report, pragma, staticValue(assertion.condition)) ? undefined : pragma;
}

export function assertionPragmas(): [string, PragmaRow][] {
  const assertion: PragmaRow = { at: EXECUTABLE, parameters: ["Check", "Message?"], apply: applyAssertion };
  const compileTime: PragmaRow = {
    at: "anywhere",
    parameters: ["Condition", "Message"],
    apply: applyCompileTimeAssertion,
  };
  return Object.entries<PragmaRow>({
    assert: assertion,
    assume: assertion,
    assert_and_cut: assertion,
    loop_invariant: { ...assertion, at: ["among statements"] },
    check: { ...assertion, parameters: ["Name", "Check", "Message?"] },
    assertion_policy: { at: SCOPED, parameters: "list", apply: applyAssertionPolicy },
    check_policy: { at: SCOPED, parameters: ["Name", "Policy"], apply: applyCheckPolicy },
    debug_policy: { at: SCOPED, parameters: ["Policy"], apply: (use) => setPolicy(use, ["debug"], use.args[0]) },
    overflow_mode: { at: SCOPED, parameters: ["General", "Assertions?"], apply: applyOverflowMode },
    suppress: { at: SCOPED, parameters: ["Check", "On?"], apply: applySuppress },
    unsuppress: { at: SCOPED, parameters: ["Check"], apply: applySuppress },
    suppress_all: { at: "anywhere", parameters: [], apply: applySuppress },
    compile_time_error: compileTime,
    compile_time_warning: compileTime,
  });
}
