// The table of pragmas, and what is done with any pragma wherever it stands (RM 2.8).

import { NOT_SUPPORTED, rule, warningRule } from "../../source/diagnostics.ts";
import { nearestSpelling } from "../../source/spelling.ts";
import { dottedNameOf } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { applyUnevaluatedUse } from "../attributes/unevaluated.ts";
import type { Context } from "../checker.ts";
import { resolveExpression, resolveStatic } from "../expressions/index.ts";
import type { AssertPragma, SuppressPragma } from "../model/index.ts";
import { type Statement, standard } from "../model/index.ts";
import { assertionPragmas } from "./assertion-pragmas.ts";
import { entityPragmas } from "./entity-pragmas.ts";
import { STANDARD_PRAGMAS } from "./language-defined.ts";
import { setDefaultPool } from "./pools.ts";
import {
  choiceOf,
  isConfiguration,
  matchArguments,
  type Position,
  type PragmaEffect,
  type PragmaRow,
  type PragmaUse,
  refuse,
  staticStringOf,
} from "./pragma-arguments.ts";
import { PRESENTATION_PRAGMAS } from "./presentation-pragmas.ts";
import { applyProfile, applyRestrictions, checkLanguageDefined, checkRestrictedUse } from "./restrictions.ts";
import { shiftOperatorsPragma } from "./shift-operators.ts";
import { titleCase } from "./specify.ts";
import { statementPragmas } from "./statement-pragmas.ts";
import { SYNONYMS, UNSUPPORTED, WITHOUT_EFFECT } from "./table.ts";
import { applyWarnings } from "./warning-pragmas.ts";

const UNKNOWN_PRAGMA = warningRule("W02500", "2.8(11/3)", "`{0}` is not a known pragma, and is ignored");
const MISPLACED = rule("E02500", "2.8(5)", "pragma {0} cannot stand {1}");
const NOT_WITHED = rule("E10514", "10.1.6(3)", "this is not a unit that an earlier with clause names");
const CONFLICTING_POLICY = rule("E17510", "10.1.5(8)", "another {0} is already given for this program");

const CONFIGURATION: readonly Position[] = ["before the first unit of a file"];

/** GNAT's pragmas about style, listings, language versions and optimisation, which change no program's meaning. */
const ADVISORY: ReadonlySet<string> = new Set(
  `ada_83 ada_95 ada_05 ada_2005 ada_12 ada_2012 ada_2020 ada_2022 extensions_allowed style_checks validity_checks
  loop_optimize optimize_alignment no_strict_aliasing warning_as_error license ident comment title subtitle
  source_reference source_file_name source_file_name_project wide_character_encoding elaboration_checks controlled
  inline_generic keep_names no_body task_name task_info fast_math check_float_overflow assume_no_invalid_values
  finalize_storage_only ordered no_heap_finalization static_elaboration_desired ghost
  preelaborate_05 pure_05 pure_12 compiler_unit_warning no_run_time polling interrupt_state memory_size
  storage_unit system_name unreserve_all_interrupts`.split(/\s+/),
);

function applyElaborate(use: PragmaUse): void {
  const { dependences } = use.context.unit.item;
  const kind = use.node.name.name === "elaborate" ? "elaborate" : "elaborate-all";
  if (use.args.length === 0) refuse(use, use.node, "needs the name of a library unit");
  for (const argument of use.args) {
    const name = argument === null ? null : dottedNameOf(argument);
    const span = argument?.span ?? use.node.span;
    const withed = dependences.find((dependence) => dependence.kind === "with" && dependence.unit.name === name);
    if (withed === undefined) use.context.report(NOT_WITHED, span);
    else dependences.push({ unit: withed.unit, span, kind });
  }
}

/** `others` are the language's policies that the kernel does not offer. */
function policy(offered: readonly string[], others: readonly string[] = []): PragmaRow {
  const apply = (use: PragmaUse): void => {
    const { context, node } = use;
    const choice = choiceOf(use, use.args[0], [...offered, ...others]);
    const { policies } = context.unit.configuration;
    if (choice === null) return;
    if (others.some((other) => other.toLowerCase() === choice)) {
      context.report(NOT_SUPPORTED, node.span, { args: [`the policy ${titleCase(choice)}`] });
    } else if ((policies.get(node.name.name) ?? choice) !== choice) {
      context.report(CONFLICTING_POLICY, node.span, { args: [node.name.spelling] });
    } else policies.set(node.name.name, choice);
  };
  return { at: CONFIGURATION, parameters: ["Policy"], apply };
}

function applySwitch({ context, node }: PragmaUse): void {
  context.unit.configuration.policies.set(node.name.name, "");
}

function applySpecificDispatching(use: PragmaUse): void {
  const [name, ...priorities] = use.args;
  for (const priority of priorities) if (priority) resolveStatic(use.context, priority, standard.integer.first);
  if (name?.kind === "identifier" && name.name === "fifo_within_priorities") return;
  use.context.report(NOT_SUPPORTED, use.node.span, {
    args: ["a dispatching policy other than FIFO_Within_Priorities"],
  });
}

function applyInspectionPoint({ context, args }: PragmaUse): void {
  for (const argument of args) if (argument) resolveExpression(context, argument, "any");
}

function applyDefaultPool(use: PragmaUse): void {
  if (use.args[0]) setDefaultPool(use.context, use.args[0], isConfiguration(use));
}

function applyLinkerOptions(use: PragmaUse): void {
  for (const argument of use.args) if (argument) staticStringOf(use, argument);
}

/** It holds for the whole of the subprogram or package that it stands in (RM 2.8(27)). */
function applyOptimize(use: PragmaUse): void {
  const goal = choiceOf(use, use.args[0], ["Time", "Space", "Off"]);
  const { owner } = use.context.place.region;
  if (
    goal === null ||
    (owner?.kind !== "subprogram" && owner?.kind !== "package") ||
    use.context.part.kind === "library"
  )
    return;
  owner.aspects.set("optimize", { kind: "identifier", span: use.node.span, value: goal });
}

function choosing(...choices: readonly string[]): PragmaRow["apply"] {
  return (use) => void choiceOf(use, use.args[0], choices);
}

function otherPragmas(): Record<string, PragmaRow> {
  const elaborate: PragmaRow = { at: ["in a context clause"], parameters: "list", apply: applyElaborate };
  const partitionSwitch: PragmaRow = { at: CONFIGURATION, parameters: [], apply: applySwitch };
  // GNAT also takes these within a unit, and firmware relies on that.
  const restrictions: PragmaRow = { at: "anywhere", parameters: "list", apply: applyRestrictions };
  const profile: PragmaRow = { at: CONFIGURATION, parameters: ["Profile"], apply: applyProfile };
  return {
    elaborate,
    elaborate_all: elaborate,
    restrictions,
    restriction_warnings: restrictions,
    profile,
    profile_warnings: profile,
    ravenscar: { ...profile, parameters: [] },
    detect_blocking: partitionSwitch,
    normalize_scalars: partitionSwitch,
    initialize_scalars: partitionSwitch,
    reviewable: partitionSwitch,
    locking_policy: policy(["Ceiling_Locking"]),
    queuing_policy: policy(["FIFO_Queuing", "Priority_Queuing"]),
    partition_elaboration_policy: policy(["Concurrent", "Sequential"]),
    task_dispatching_policy: policy(
      ["FIFO_Within_Priorities"],
      ["Non_Preemptive_FIFO_Within_Priorities", "Round_Robin_Within_Priorities", "EDF_Across_Priorities"],
    ),
    priority_specific_dispatching: {
      at: CONFIGURATION,
      parameters: ["Policy", "First_Priority", "Last_Priority"],
      apply: applySpecificDispatching,
    },
    default_storage_pool: {
      at: [...CONFIGURATION, "among declarations"],
      parameters: ["Pool"],
      apply: applyDefaultPool,
    },
    unevaluated_use_of_old: { at: "anywhere", parameters: ["Choice"], apply: applyUnevaluatedUse },
    provide_shift_operators: shiftOperatorsPragma(),
    linker_options: { at: ["among declarations"], parameters: "list", apply: applyLinkerOptions },
    inspection_point: {
      at: ["among declarations", "among statements"],
      parameters: "list",
      apply: applyInspectionPoint,
    },
    list: { at: "anywhere", parameters: ["Setting"], apply: choosing("On", "Off") },
    page: { at: "anywhere", parameters: [] },
    optimize: { at: "anywhere", parameters: ["Goal"], apply: applyOptimize },
    warnings: { at: "anywhere", parameters: "list", apply: applyWarnings },
  };
}

let rows: ReadonlyMap<string, PragmaRow> | null = null;

function apply(context: Context, node: syntax.Pragma, position: Position): PragmaEffect[] {
  rows ??= new Map([
    ...entityPragmas(),
    ...assertionPragmas(),
    ...statementPragmas(),
    ...Object.entries(otherPragmas()),
  ]);
  const { name, spelling, span } = node.name;
  const row =
    rows.get(SYNONYMS.get(name) ?? name) ?? (context.unit.isPredefined ? PRESENTATION_PRAGMAS.get(name) : undefined);
  checkRestrictedUse(context, "no_use_of_pragma", name, span);
  checkLanguageDefined(context, "pragmas", span, () => !STANDARD_PRAGMAS.has(name));
  if (row === undefined) {
    if (UNSUPPORTED.has(name)) context.report(NOT_SUPPORTED, span, { args: [`pragma ${spelling}`] });
    else if (!WITHOUT_EFFECT.has(name) && !ADVISORY.has(name)) {
      const near = nearestSpelling(name, rows.keys());
      context.report(UNKNOWN_PRAGMA, span, {
        args: [spelling],
        ...(near && { hint: `did you mean \`${titleCase(near)}\`?` }),
      });
    }
    return [];
  }
  if (row.at !== "anywhere" && !row.at.includes(position)) {
    context.report(MISPLACED, node.span, { args: [spelling, position], hint: `it belongs ${row.at.join(", or ")}` });
    return [];
  }
  const args = matchArguments(context, node, row);
  const effect = args === null ? undefined : row.apply?.({ context, node, position, args });
  return effect ? [effect] : [];
}

function positionIn({ part }: Context): Position {
  if (part.kind === "library") return "after a library unit";
  if (part.kind === "formal") return "in a generic formal part";
  return part.kind === "components" ? "among components" : "among declarations";
}

export function applyPragma(context: Context, node: syntax.Pragma): (AssertPragma | SuppressPragma)[] {
  return apply(context, node, positionIn(context)).filter(
    (effect) => effect.kind === "assert" || effect.kind === "suppress",
  );
}

export function applyStatementPragma(context: Context, node: syntax.Pragma): Statement[] {
  return apply(context, node, "among statements").filter((effect) => effect.kind !== "suppress");
}

export function applyContextPragma(context: Context, node: syntax.Pragma): void {
  apply(context, node, "in a context clause");
}

export function applyConfigurationPragma(context: Context, node: syntax.Pragma): void {
  apply(context, node, "before the first unit of a file");
}
