// The actuals and defaults of formal subprograms (RM 12.6).

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { asName } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { type Context, silenced } from "../checker.ts";
import { isModeConformant } from "../declarations/conformance.ts";
import { freezeCallable, freezeProfile } from "../declarations/freezing.ts";
import { profileOfCallee, resolveCallable } from "../expressions/index.ts";
import {
  type Callee,
  excludesNull,
  fullView,
  isAnonymousAccess,
  isControllingAccess,
  NO_STATEMENTS,
  newRegion,
  type Profile,
  type SubprogramEntity,
  type Subtype,
  specificOf,
} from "../model/index.ts";
import { type Elaboration, isInGenericBody, type Matching, refuseActual, saysNotNull } from "./matching.ts";

const NOT_CONFORMANT = rule("E12530", "12.6(8/3)", "the actual for `{0}` is not mode conformant with it");
const MAY_BE_NULL = rule("E12531", "12.6(8.1/2)", "the actual for `{0}` must exclude null wherever the formal does");
const NOT_DISPATCHING = rule("E12532", "12.6(8.5/2)", "the actual for `{0}` must be a dispatching operation of `{1}`");
const IS_ABSTRACT = rule("E12533", "3.9.3(11/2)", "the actual for `{0}` cannot be an abstract subprogram");
const NO_DEFAULT_VISIBLE = rule(
  "E12534",
  "12.6(10)",
  "no actual is given for `{0}`, and no one visible `{0}` has its profile",
);

function subtypesOf({ parameters, result }: Profile): Subtype[] {
  return [...parameters.map(({ subtype }) => subtype), ...(result === null ? [] : [result])];
}

function subprogramOf(callee: Callee): SubprogramEntity | null {
  return "subprogram" in callee ? callee.subprogram : null;
}

/** For an instance nested in the specification of another, whose actual was then a formal subprogram. */
export function recheckSubprogramActual(
  context: Context,
  formal: SubprogramEntity,
  { origin }: SubprogramEntity,
  span: Span,
): void {
  const profile = origin.kind === "renaming" ? profileOfCallee(origin.callee) : null;
  if (origin.kind !== "renaming" || profile === null || profile.parameters.length !== formal.profile.parameters.length)
    return;
  if (!keepsNullExclusions(context, formal.profile, profile, origin.callee))
    refuseActual(context, MAY_BE_NULL, formal, span);
}

function keepsNullExclusions(context: Context, formal: Profile, actual: Profile, callee: Callee): boolean {
  const source = subprogramOf(callee);
  const isFormal = source?.origin.kind === "formal";
  if (isFormal && !isInGenericBody(context.place, source.region)) return true;
  const given = subtypesOf(actual);
  return subtypesOf(formal).every(
    (subtype, at) =>
      !saysNotNull(subtype) ||
      (isFormal
        ? saysNotNull(given[at])
        : excludesNull(given[at]) || isControllingAccess(given[at], source?.controllingType ?? null)),
  );
}

function checkActual(context: Context, formal: SubprogramEntity, expected: Profile, callee: Callee, span: Span): void {
  const profile = profileOfCallee(callee);
  const subprogram = subprogramOf(callee);
  const { controllingType } = formal;
  const isAllIn = expected.parameters.every(({ mode }) => mode === "in");
  const isDispatching =
    callee.kind === "operator" || subprogram?.controllingType === (controllingType && specificOf(controllingType));
  if (profile === null ? callee.kind !== "attribute" && !isAllIn : !isModeConformant(expected, profile)) {
    refuseActual(context, NOT_CONFORMANT, formal, span);
  } else if (profile !== null && !keepsNullExclusions(context, expected, profile, callee)) {
    refuseActual(context, MAY_BE_NULL, formal, span);
  } else if (controllingType !== null && !isDispatching && callee.kind !== "attribute") {
    refuseActual(context, NOT_DISPATCHING, formal, span, { args: [controllingType.spelling] });
  } else if (subprogram?.isAbstract && !formal.isAbstract && expected === formal.profile) {
    refuseActual(context, IS_ABSTRACT, formal, span);
  }
}

/** For a default, or an actual once `formal` has the types of the instance. */
export function resolveActualSubprogram(context: Context, name: syntax.Name, formal: SubprogramEntity): Callee | null {
  const callee = resolveCallable(context, name, formal.profile);
  if (callee !== null) checkActual(context, formal, formal.profile, callee, name.span);
  return callee;
}

/** RM 12.6(9.1): where the actual for a formal type is T'Class, a primitive subprogram of T will do. */
function specificProfile(formal: SubprogramEntity, copy: SubprogramEntity): Profile | null {
  const written = subtypesOf(formal.profile);
  const specific = subtypesOf(copy.profile).map((subtype, at) =>
    subtype.type.specific !== null && written[at].type.specific === null ? subtype.type.specific.first : subtype,
  );
  if (copy.profile.parameters.every(({ subtype }, at) => subtype === specific[at])) return null;
  const parameters = copy.profile.parameters.map((parameter, at) => ({ ...parameter, subtype: specific[at] }));
  return { ...copy.profile, parameters, result: copy.profile.result && specific[parameters.length] };
}

function resolveInInstance(context: Context, name: syntax.Name, formal: SubprogramEntity, copy: SubprogramEntity) {
  const specific = specificProfile(formal, copy);
  if (specific !== null && resolveCallable(silenced(context), name, copy.profile) === null) {
    const callee = resolveCallable(silenced(context), name, specific);
    if (callee !== null && (callee.kind === "operator" || subprogramOf(callee)?.controllingType)) {
      checkActual(context, copy, specific, callee, name.span);
      return callee;
    }
  }
  return resolveActualSubprogram(context, name, copy);
}

function resolveBoxDefault(
  { context, instance }: Matching,
  formal: SubprogramEntity,
  copy: SubprogramEntity,
): Callee | null {
  const name: syntax.DirectName = {
    kind: "identifier",
    span: instance.span,
    name: formal.name,
    spelling: formal.spelling,
  };
  const reports: Parameters<Context["report"]>[] = [];
  const callee = resolveInInstance(
    { ...context, report: (...report) => void reports.push(report) },
    name,
    formal,
    copy,
  );
  if (callee !== null) for (const report of reports) context.report(...report);
  else if (subtypesOf(copy.profile).every(({ type }) => type.full?.structure?.kind !== "error")) {
    refuseActual(context, NO_DEFAULT_VISIBLE, formal, instance.span, { hint: "a `use` clause may be missing" });
  }
  return callee;
}

/** RM 12.6(9): the subtypes are those of the actual; the names and defaults stay those of the formal. */
function takeSubtypesOfActual(
  { instance }: Matching,
  formal: SubprogramEntity,
  copy: SubprogramEntity,
  callee: Callee,
): void {
  const profile = profileOfCallee(callee);
  const given = profile === null ? [] : subtypesOf(profile);
  const chosen = subtypesOf(copy.profile).map((own, at) => {
    if (isAnonymousAccess(own.type)) return own;
    return given[at]?.type === own.type ? given[at] : own.type.base;
  });
  for (const [at, parameter] of copy.profile.parameters.entries()) parameter.subtype = chosen[at];
  if (formal.profile.result === null) return;
  const result = chosen[chosen.length - 1];
  copy.profile = { ...copy.profile, result };
  instance.substitution.set(formal.profile.result, result);
}

function makeNullProcedure(subprogram: SubprogramEntity, span: Span): Elaboration {
  const region = newRegion("subprogram-body", subprogram.profile.region, subprogram);
  subprogram.origin = { kind: "declared" };
  subprogram.isNull = true;
  subprogram.aspects.set("convention", { kind: "identifier", span, value: "intrinsic" }); // RM 12.6(10.1)
  subprogram.body = {
    kind: "subprogram-body",
    span,
    subprogram,
    region,
    declarations: [],
    statements: NO_STATEMENTS,
    barrier: null,
    entryIndex: null,
    isOwnDeclaration: true,
  };
  return [subprogram.body];
}

/** With no node, the default is used if there is one. */
export function matchSubprogram(
  matching: Matching,
  formal: SubprogramEntity,
  node: syntax.Expression | null,
): Elaboration {
  const { context, copier, instance } = matching;
  const subprogram = copier.copy(formal);
  const span = node?.span ?? instance.span;
  const fallback = subprogram.origin.kind === "formal" ? subprogram.origin.default : null;
  let callee: Callee | null;
  if (node !== null) callee = resolveInInstance(context, asName(node), formal, subprogram);
  else if (fallback === "null") return makeNullProcedure(subprogram, span);
  else callee = fallback === "box" ? resolveBoxDefault(matching, formal, subprogram) : fallback;
  if (callee === null) return [];
  const actual = subprogramOf(callee);
  if (actual !== null && context.freezes) freezeCallable(context, actual, span);
  // RM 13.14(10.2): not if the formal's profile has a formal incomplete type.
  const namesIncomplete = subtypesOf(formal.profile).some(({ type }) => fullView(type).kind === "incomplete");
  if (context.freezes && !namesIncomplete) freezeProfile(context, subprogram.profile, span);
  takeSubtypesOfActual(matching, formal, subprogram, callee);
  subprogram.origin = { kind: "renaming", callee };
  subprogram.isAbstract = false;
  if (subprogram.controllingType !== null) subprogram.controllingType = actual?.controllingType ?? null;
  return [{ kind: "subprogram", span, subprogram, isRenaming: true }];
}
