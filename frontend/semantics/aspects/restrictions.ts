// Pragmas Restrictions and Profile (RM 13.12, D.7, D.13, H.4). They are recorded here, and enforced where they apply.

import { rule } from "../../source/diagnostics.ts";
import { type Span, textOf } from "../../source/source-file.ts";
import { nearestSpelling } from "../../source/spelling.ts";
import { dottedNameOf } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { resolveStatic } from "../expressions/index.ts";
import type { Configuration, LibraryItem } from "../model/index.ts";
import { staticValue } from "../static/index.ts";
import { ScopedSettings } from "./policies.ts";
import { argumentName, choiceOf, type PragmaUse, refuse } from "./pragma-arguments.ts";
import { titleCase } from "./specify.ts";

const UNKNOWN_RESTRICTION = rule("E13580", "13.12(4.1/2)", "`{0}` is not a restriction{1}");
const VIOLATED = rule("E13581", "13.12.1(6.1/3)", "this violates the restriction {0} => {1}");

const NOT_OF_THE_LANGUAGE = rule(
  "E13582",
  "13.12.1(1/2)",
  "`{0}` is not language-defined, which violates the restriction {1}",
);

function words(text: string): readonly string[] {
  return text.split(/\s+/);
}

const PLAIN = words(`no_implementation_aspect_specifications no_implementation_attributes no_implementation_identifiers
  no_implementation_pragmas no_implementation_units no_obsolescent_features no_task_hierarchy no_nested_finalization
  no_abort_statements no_terminate_alternatives no_task_allocators no_implicit_heap_allocations no_dynamic_priorities
  no_dynamic_attachment no_dynamic_cpu_assignment no_local_protected_objects no_local_timing_events
  no_protected_type_allocators no_relative_delay no_requeue_statements no_select_statements no_tasks_unassigned_to_cpu
  no_specific_termination_handlers no_task_termination simple_barriers pure_barriers no_protected_types no_allocators
  no_local_allocators no_anonymous_allocators no_coextensions no_access_parameter_allocators immediate_reclamation
  no_standard_allocators_after_elaboration no_exceptions no_floating_point no_fixed_point no_access_subprograms
  no_unchecked_access no_dispatch no_io no_delay no_recursion no_reentrancy no_elaboration_code no_exception_handlers
  no_exception_propagation no_exception_registration no_finalization no_tasking no_secondary_stack no_streams
  no_implicit_dynamic_code no_implicit_loops no_implicit_conditionals no_implicit_aliasing no_initialize_scalars
  no_enumeration_maps no_dispatching_calls no_default_initialization no_direct_boolean_operators no_calendar
  no_entry_queue no_entry_calls_in_elaboration_code no_standard_storage_pools no_stream_optimizations no_wide_characters
  no_task_attributes_package no_long_long_integers no_multiple_elaboration no_implementation_restrictions
  no_default_stream_attributes no_dynamic_sized_objects no_implicit_task_allocations no_task_at_interrupt_priority
  no_implicit_protected_object_allocations static_priorities static_storage_size static_dispatch_tables spark_05`);

const LIMITS = words(`max_select_alternatives max_task_entries max_protected_entries max_storage_at_blocking max_tasks
  max_asynchronous_select_nesting max_entry_queue_length`);

/** These hold for the unit, and not for the partition (RM 13.12.1(6.1)). A key is like `no_use_of_pragma:inline`. */
const restrictedUses = new ScopedSettings<Span>();
/** Spares the other units a search at each name. */
const withImplementationRestrictions = new WeakSet<LibraryItem>();
const NAMING = words("no_specification_of_aspect no_use_of_attribute no_use_of_pragma no_use_of_entity");

/** RM J.13. */
const UNITS_OF_OLD_NAMES: ReadonlyMap<string, string> = new Map([
  ["no_asynchronous_control", "ada.asynchronous_task_control"],
  ["no_unchecked_conversion", "ada.unchecked_conversion"],
  ["no_unchecked_deallocation", "ada.unchecked_deallocation"],
]);

function restrict({ restrictions }: Configuration, name: string, value: bigint, span: Span): void {
  if (value <= (restrictions.get(name)?.value ?? value)) restrictions.set(name, { value, span });
}

/** Those against what the implementation defines hold only for the units that the pragma applies to (RM 13.12.1). */
function restrictPlainly(use: PragmaUse, name: string, span: Span): void {
  const configuration = configurationFor(use);
  const isOfUnit = name.startsWith("no_implementation_") && configuration === use.context.unit.configuration;
  if (isOfUnit) {
    restrictedUses.set(use.context, true, name, span);
    withImplementationRestrictions.add(use.context.unit.item);
  } else restrict(configuration, name, 0n, span);
}

function reportUnknown({ context }: PragmaUse, at: syntax.Node, known: readonly string[], kind: string): void {
  const near = nearestSpelling(textOf(at.span), known);
  const details = { args: [textOf(at.span), kind], ...(near !== null && { hint: `did you mean \`${near}\`?` }) };
  context.report(UNKNOWN_RESTRICTION, at.span, details);
}

function applyRestriction(
  use: PragmaUse,
  into: Configuration,
  node: syntax.Association,
  value: syntax.Expression,
): void {
  const parameter = argumentName(node);
  const name = dottedNameOf(value);
  if (parameter === null) {
    const unit = UNITS_OF_OLD_NAMES.get(name ?? "");
    if (unit !== undefined) into.forbiddenUnits.set(unit, node.span);
    else if (name !== null && PLAIN.includes(name)) restrictPlainly(use, name, node.span);
    else reportUnknown(use, value, PLAIN, LIMITS.includes(name ?? "") ? " without a value" : "");
  } else if (LIMITS.includes(parameter)) {
    const limit = staticValue(resolveStatic(use.context, value, "integer"));
    if (typeof limit !== "bigint") return;
    if (limit < 0n) refuse(use, value, "needs a value that is not negative");
    else restrict(into, parameter, limit, node.span);
  } else if (parameter !== "no_dependence" && !NAMING.includes(parameter)) {
    reportUnknown(use, node.choices[0], [...LIMITS, ...NAMING, "no_dependence"], " with a value");
  } else if (name === null) refuse(use, value, "needs a name here");
  else if (parameter === "no_dependence") into.forbiddenUnits.set(name, node.span);
  else if (into === use.context.unit.configuration)
    restrictedUses.set(use.context, true, `${parameter}:${name}`, node.span);
}

const warnedOnly = new WeakMap<Configuration, Configuration>();

/** What Restriction_Warnings and Profile_Warnings have asked for: breaking one of these is only a warning. */
export function restrictionWarningsOf(configuration: Configuration): Configuration {
  const found = warnedOnly.get(configuration) ?? {
    restrictions: new Map(),
    forbiddenUnits: new Map(),
    policies: new Map(),
  };
  warnedOnly.set(configuration, found);
  return found;
}

function configurationFor({ context, node }: PragmaUse): Configuration {
  const { configuration } = context.unit;
  return node.name.name.endsWith("_warnings") ? restrictionWarningsOf(configuration) : configuration;
}

export function applyRestrictions(use: PragmaUse): void {
  if (use.args.length === 0) refuse(use, use.node, "needs a restriction");
  for (const [at, value] of use.args.entries()) {
    if (value !== null) applyRestriction(use, configurationFor(use), use.node.arguments[at], value);
  }
}

interface Profile {
  readonly restrictions: readonly string[];
  readonly limits: Readonly<Record<string, bigint>>;
  readonly forbiddenUnits: readonly string[];
  readonly policies: Readonly<Record<string, string>>;
}

/** RM D.13 of Ada 2022. */
const JORVIK: Profile = {
  restrictions: words(`no_abort_statements no_dynamic_attachment no_dynamic_cpu_assignment no_dynamic_priorities
    no_local_protected_objects no_local_timing_events no_protected_type_allocators no_requeue_statements
    no_select_statements no_specific_termination_handlers no_task_allocators no_task_hierarchy no_task_termination
    pure_barriers`),
  limits: { max_task_entries: 0n },
  forbiddenUnits: words(`ada.asynchronous_task_control ada.execution_time.group_budgets ada.execution_time.timers
    ada.task_attributes system.multiprocessors.dispatching_domains`),
  policies: {
    task_dispatching_policy: "fifo_within_priorities",
    locking_policy: "ceiling_locking",
    detect_blocking: "",
  },
};

const RAVENSCAR: Profile = {
  restrictions: [
    ...JORVIK.restrictions.filter((name) => name !== "pure_barriers"),
    ...words("no_implicit_heap_allocations no_relative_delay simple_barriers"),
  ],
  limits: { max_task_entries: 0n, max_protected_entries: 1n, max_entry_queue_length: 1n },
  forbiddenUnits: [...JORVIK.forbiddenUnits, "ada.calendar", "ada.synchronous_barriers"],
  policies: JORVIK.policies,
};

const PROFILES: Readonly<Record<string, Profile>> = {
  Ravenscar: RAVENSCAR,
  Jorvik: JORVIK,
  GNAT_Extended_Ravenscar: JORVIK,
  No_Implementation_Extensions: {
    restrictions: PLAIN.slice(0, PLAIN.indexOf("no_obsolescent_features")),
    limits: {},
    forbiddenUnits: [],
    policies: {},
  },
};

/** Also pragma Ravenscar, which has no argument. */
export function applyProfile(use: PragmaUse): void {
  const name = use.args.length === 0 ? "ravenscar" : choiceOf(use, use.args[0], Object.keys(PROFILES));
  const profile = Object.entries(PROFILES).find(([spelling]) => spelling.toLowerCase() === name)?.[1];
  if (name === null || profile === undefined) return;
  const configuration = configurationFor(use);
  const { span } = use.node;
  configuration.policies.set("profile", name);
  for (const restriction of profile.restrictions) restrictPlainly(use, restriction, span);
  for (const [restriction, limit] of Object.entries(profile.limits)) restrict(configuration, restriction, limit, span);
  for (const unit of profile.forbiddenUnits) configuration.forbiddenUnits.set(unit, span);
  for (const [policy, value] of Object.entries(profile.policies)) configuration.policies.set(policy, value);
}

/** No_Specification_Of_Aspect, No_Use_Of_Attribute and No_Use_Of_Pragma. */
export function checkRestrictedUse(
  context: Context,
  restriction: string,
  name: string,
  span: Span,
  spelling = textOf(span),
): void {
  const given = restrictedUses.get(context, `${restriction}:${name}`);
  if (given === undefined) return;
  const notes = [{ span: given, text: "the restriction is given here" }];
  context.report(VIOLATED, span, { args: [titleCase(restriction), spelling], notes });
}

/** The restrictions No_Implementation_Attributes and its like. `isExtension` is asked only if one is in force. */
export function checkLanguageDefined(
  context: Context,
  kind: "aspect_specifications" | "attributes" | "identifiers" | "pragmas" | "units",
  span: Span,
  isExtension: () => boolean,
): void {
  if (!withImplementationRestrictions.has(context.unit.item)) return;
  const restriction = `no_implementation_${kind}`;
  const given = restrictedUses.get(context, restriction);
  if (given === undefined || !isExtension()) return;
  const notes = [{ span: given, text: "the restriction is given here" }];
  context.report(NOT_OF_THE_LANGUAGE, span, { args: [textOf(span), titleCase(restriction)], notes });
}
