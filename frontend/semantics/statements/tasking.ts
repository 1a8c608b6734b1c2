// Accept, requeue, delay, select and abort statements (RM 9.5 to 9.8).

import { rule } from "../../source/diagnostics.ts";
import type * as syntax from "../../syntax/tree.ts";
import { isTaskLike } from "../attributes/table.ts";
import { type Context, within } from "../checker.ts";
import { checkFullConformance, checkProfile, isSubtypeConformant } from "../declarations/index.ts";
import { isStaticallyDeeper, objectAccessibility } from "../expressions/accessibility.ts";
import { checkTargetObject } from "../expressions/calls.ts";
import { finish, resolveExpression } from "../expressions/complete.ts";
import { describeProfile, noteAt, quote } from "../expressions/describe.ts";
import type { TypeClass } from "../expressions/expected.ts";
import { beginResolution, type Callable, isErroneous, isInvalid } from "../expressions/meanings.ts";
import { rootOfName } from "../expressions/objects.ts";
import { expressionsOfCallee } from "../expressions/operands.ts";
import { meaningsOf, reportAmbiguity } from "../expressions/resolve.ts";
import {
  ancestorSubprogram,
  type Callee,
  type CallTarget,
  type ConcurrentStructure,
  expandedName,
  fullView,
  isInterface,
  isLimited,
  isTypeConformant,
  levelOf,
  newRegion,
  operandType,
  type Place,
  type Profile,
  parentOf,
  type Statement,
  type SubprogramEntity,
  standard,
  type Type,
} from "../model/index.ts";
import { lookupDirect } from "../visibility/index.ts";
import { checkHandledStatements } from "./exceptions.ts";
import { type Flow, inside } from "./flow.ts";
import { enclosingCallable } from "./returns.ts";
import { checkSequence, checkStatement } from "./sequences.ts";

const ACCEPT_OUTSIDE_TASK = rule(
  "E09303",
  "9.5.2(14)",
  "an accept statement must be in a task body, and not within an inner unit",
);
const ACCEPT_ABORTABLE = rule("E09311", "9.5.2(14)", "an accept statement cannot be within an asynchronous select");
const NO_SUCH_ENTRY = rule("E09304", "9.5.2(11)", "the task has no entry `{0}` with this profile");
const INDEX_MISMATCH = rule("E09305", "9.5.2(14)", "`{0}` is {1}");
const NESTED_ACCEPT = rule(
  "E09306",
  "9.5.2(15)",
  "an accept statement for `{0}` cannot be within another for the same entry",
);
const REQUEUE_OUTSIDE = rule(
  "E09307",
  "9.5.4(4)",
  "a requeue statement must be within an entry body or an accept statement",
);
const BAD_REQUEUE = rule("E09308", "9.5.4(3/3)", "the call cannot be requeued on {0}: {1}");
const NOT_AN_ENTRY_CALL = rule("E09309", "9.7.2(3.1/2)", "this alternative must begin with an entry call");
const MIXED_DELAYS = rule(
  "E09310",
  "9.7.1(13)",
  "the delay alternatives must be all relative, or all absolute with one time type",
);

function enclosingTask({ body: { region } }: Flow): ConcurrentStructure | null {
  const { owner, kind } = region;
  const view =
    kind === "task-body" && (owner?.kind === "subtype" || owner?.kind === "object")
      ? fullView(owner.subtype.type)
      : null;
  return view?.kind === "task" ? view : null;
}

function acceptedEntry(
  context: Context,
  flow: Flow,
  node: syntax.AcceptStatement,
  profile: Profile,
): SubprogramEntity | null {
  const { report } = context;
  const { name, spelling, span } = node.entry;
  const args = [spelling];
  const task = enclosingTask(flow);
  if (task === null) {
    report(ACCEPT_OUTSIDE_TASK, span);
    return null;
  }
  const named = lookupDirect(context.place, name).filter((entity): entity is SubprogramEntity =>
    task.operations.some((own) => own === entity),
  );
  const entry = named.find((candidate) => isTypeConformant(candidate.profile, profile));
  if (entry === undefined) {
    const notes = named.map((candidate) =>
      noteAt(candidate, `it has ${describeProfile(candidate.spelling, candidate.profile)}`),
    );
    if (!profile.parameters.some(({ subtype }) => subtype.type === standard.error))
      report(NO_SUCH_ENTRY, span, { args, notes });
    return null;
  }
  checkFullConformance(context, entry.profile, node.profile, span);
  if (flow.enclosures.some(({ kind }) => kind === "asynchronous-select")) report(ACCEPT_ABORTABLE, span);
  if ((entry.family === null) !== (node.index === null)) {
    report(INDEX_MISMATCH, span, {
      args: [spelling, entry.family === null ? "not an entry family" : "an entry family, and needs an index"],
    });
  }
  if (flow.enclosures.some((enclosure) => enclosure.kind === "accept" && enclosure.entry === entry))
    report(NESTED_ACCEPT, span, { args });
  return entry;
}

export function checkAccept(outer: Context, flow: Flow, node: syntax.AcceptStatement): Statement | null {
  const profile = checkProfile(outer, node.profile);
  const entry = acceptedEntry(outer, flow, node, profile);
  const index = node.index && resolveExpression(outer, node.index, entry?.family ?? standard.error.first);
  // The statements use the parameters of the entry declaration.
  const region = newRegion("accept", outer.place.region, entry);
  for (const parameter of (entry?.profile ?? profile).parameters) region.names.set(parameter.name, [parameter]);
  const statements =
    node.body && checkHandledStatements(within(outer, region), inside(flow, { kind: "accept", entry }), node.body);
  return entry && { kind: "accept", span: node.span, entry, index, statements };
}

/** Whether a call of it is, or by dispatching may be, an entry call (RM 9.7.2(3.1)). */
function mayBeEntry(callee: Callee): boolean {
  if (callee.kind !== "subprogram" && callee.kind !== "member" && callee.kind !== "prefixed") return false;
  const { form, origin, controllingType, profile } = callee.subprogram;
  if (form === "entry") return true;
  if (origin.kind === "renaming") return mayBeEntry(origin.callee);
  const [first] = profile.parameters;
  if (controllingType === null || first === undefined || operandType(first.subtype) !== controllingType) return false;
  return isLimited(null, controllingType) && (isInterface(null, controllingType) || origin.kind === "inherited");
}

/** The entry behind any renamings; or a procedure that an entry implements (RM 9.5.4(5.6)). */
function requeueTarget(callee: Callee): CallTarget | null {
  if (callee.kind === "prefixed") {
    const kind = ancestorSubprogram(callee.subprogram).aspects.get("synchronization");
    const isByEntry = kind?.kind === "identifier" && kind.value.toLowerCase() === "by_entry";
    return isByEntry ? { kind: "member", subprogram: callee.subprogram, target: callee.prefix, index: null } : null;
  }
  if (callee.kind !== "subprogram" && callee.kind !== "member") return null;
  const { form, origin } = callee.subprogram;
  return form === "entry" ? callee : origin.kind === "renaming" ? requeueTarget(origin.callee) : null;
}

function whyNotRequeueable(
  place: Place,
  entry: SubprogramEntity,
  callable: Callable,
  target: CallTarget | null,
): string | null {
  if (target === null) return "it is not an entry";
  if (callable.profile.parameters.length > 0 && !isSubtypeConformant(callable.profile, entry.profile))
    return "the profiles are not subtype conformant";
  if (target.kind !== "member") return null;
  // RM 9.5.4(6): the object is a parameter, or is declared outside the entry body and every accept statement.
  const root = rootOfName(target.target);
  if (root.kind === "object" && entry.profile.parameters.includes(root.entity)) return null;
  let limit = levelOf(entry.region);
  for (let at: Place | null = place; at !== null && at.region !== entry.region; at = at.outer) {
    if (at.region.kind === "accept") limit = levelOf(at.region) - 1;
  }
  const level = objectAccessibility(target.target);
  return level.kind !== "instance" && isStaticallyDeeper(level, limit)
    ? "its object may not live as long as the call"
    : null;
}

export function checkRequeue(outer: Context, flow: Flow, node: syntax.RequeueStatement): Statement | null {
  const context = beginResolution(outer);
  const { span, withAbort } = node;
  const entry = enclosingCallable(flow);
  if (entry?.form !== "entry") {
    if (!flow.enclosures.some(({ kind }) => kind === "accept")) context.report(REQUEUE_OUTSIDE, span);
    return null;
  }
  const meanings = meaningsOf(context, node.target);
  if (isErroneous(meanings)) return null;
  const fits = ({ profile, family }: Callable): boolean =>
    family === null &&
    profile.result === null &&
    (profile.parameters.length === 0 || isTypeConformant(profile, entry.profile));
  const callables = meanings.filter((meaning) => meaning.kind === "callable").filter(fits);
  if (callables.length > 1) {
    reportAmbiguity(context, node.target.span, callables);
    return null;
  }
  const callee = callables[0]?.build();
  const target = callee === undefined ? null : requeueTarget(callee);
  const reason =
    callee === undefined
      ? "it is not an entry with no parameters or with the same ones"
      : whyNotRequeueable(context.place, entry, callables[0], target);
  if (reason !== null) context.report(BAD_REQUEUE, node.target.span, { args: [quote(node.target.span), reason] });
  if (target === null) return null;
  checkTargetObject(context, target, node.target.span);
  for (const operand of expressionsOfCallee(target)) finish(context, operand);
  return { kind: "requeue", span, target, withAbort };
}

const TIME_PACKAGES = new Set(["Ada.Calendar", "Ada.Real_Time"]);

const TIMES: TypeClass = {
  description: "a value of Ada.Real_Time.Time or Ada.Calendar.Time",
  includes: (_, type) => {
    for (let at: Type | undefined = type; at !== undefined; at = parentOf(at)?.type) {
      if (at.spelling === "Time" && at.region.owner !== null && TIME_PACKAGES.has(expandedName(at.region.owner)))
        return true;
    }
    return false;
  },
};

export function checkDelay(context: Context, { span, isUntil, value }: syntax.DelayStatement): Statement {
  return {
    kind: "delay",
    span,
    isUntil,
    value: resolveExpression(context, value, isUntil ? TIMES : standard.duration.first),
  };
}

export function checkAbort(context: Context, { span, tasks }: syntax.AbortStatement): Statement {
  const wanted: TypeClass = { description: "a task", includes: (view) => isTaskLike(view) };
  return { kind: "abort", span, tasks: tasks.map((task) => resolveExpression(context, task, wanted)) };
}

export function checkSelect(context: Context, outer: Flow, node: syntax.SelectStatement): Statement {
  const { span } = node;
  const isAsynchronous = node.form === "asynchronous";
  const flow = isAsynchronous ? inside(outer, { kind: "asynchronous-select" }) : outer;
  let firstDelay: Extract<Statement, { kind: "delay" }> | null = null;
  const alternatives = node.alternatives.map((alternative) => {
    const guard = alternative.guard && resolveExpression(context, alternative.guard, "boolean");
    const first = checkStatement(context, flow, alternative.first);
    if (first?.kind === "call" && !(first.call.kind === "call" && mayBeEntry(first.call.target)))
      context.report(NOT_AN_ENTRY_CALL, first.span);
    if (first?.kind === "delay" && !isInvalid(first.value)) {
      firstDelay ??= first;
      if (firstDelay.value.subtype.type !== first.value.subtype.type) context.report(MIXED_DELAYS, first.span);
    }
    return {
      guard,
      statements: [first ?? { kind: "null" as const, span }, ...checkSequence(context, flow, alternative.statements)],
    };
  });
  const rest = node.otherwise && checkSequence(context, flow, node.otherwise);
  return {
    kind: "select",
    span,
    alternatives,
    otherwise: isAsynchronous ? null : rest,
    abortable: isAsynchronous ? rest : null,
  };
}
