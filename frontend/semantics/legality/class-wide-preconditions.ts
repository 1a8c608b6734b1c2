// Class-wide preconditions, which must not let a body be called on weaker terms than it states (RM 6.1.1(10-17.1)).

import { rule } from "../../source/diagnostics.ts";
import { isSpecified } from "../aspects/specify.ts";
import type { Context } from "../checker.ts";
import { freezeEntity } from "../declarations/index.ts";
import {
  aspectAssertions,
  type Expression,
  forEachExpression,
  isInterface,
  type SubprogramEntity,
} from "../model/index.ts";
import { staticValue } from "../static/index.ts";
import { isRenamingAsBody } from "./renamings.ts";

const RENAMING_DIFFERS = rule(
  "E06711",
  "6.1.1(17/3)",
  "`{0}` overrides by renaming a subprogram whose class-wide preconditions differ",
);
const STRENGTHENS_NOTHING = rule(
  "E06514",
  "6.1.1(17.1/4)",
  "Pre'Class has no effect here, since the overridden subprogram has none",
);

const TRUE = "True";

function sourcesOf({ origin, overrides }: SubprogramEntity): readonly SubprogramEntity[] {
  return origin.kind === "inherited" ? [origin.from, ...overrides] : overrides;
}

function hasClassWidePrecondition(subprogram: SubprogramEntity): boolean {
  return isSpecified(subprogram, "pre'class") || sourcesOf(subprogram).some(hasClassWidePrecondition);
}

/** What two conditions share if they conform once inheritance has replaced their parameters and operations. */
function shapeOf(condition: Expression): string {
  if (staticValue(condition) === 1n) return TRUE;
  const words: string[] = [];
  forEachExpression(condition, (part) => {
    if (part.kind === "call" && part.target.kind !== "indirect") words.push(part.target.subprogram.name);
    else if (part.kind === "operation") words.push(part.operator);
    else if (part.kind === "selected") words.push(part.component.name);
    else if (part.kind === "literal") words.push(part.value.toString());
    else if (part.kind !== "conversion") words.push(part.kind);
  });
  return words.join(" ");
}

/** The shapes of the class-wide preconditions that apply to the subprogram. */
function preconditionsOf(subprogram: SubprogramEntity): string[] {
  const own = aspectAssertions(subprogram, "pre'class").map(({ condition }) => shapeOf(condition));
  const all = [...own, ...sourcesOf(subprogram).flatMap(preconditionsOf)];
  return all.length > 0 ? all : [TRUE];
}

/** Extending a type has frozen its primitive subprograms (RM 13.14(15.1)), so their aspects can be resolved. */
export function resolveInheritedPreconditions(context: Context, subprogram: SubprogramEntity): void {
  for (const source of sourcesOf(subprogram)) {
    if (isSpecified(source, "pre'class")) freezeEntity(context, source);
    resolveInheritedPreconditions(context, source);
  }
}

/** RM 6.1.1(10-13): the body of the parent's subprogram cannot serve for a progenitor's, which asks something else. */
export function inheritsConflictingPreconditions({ origin, overrides }: SubprogramEntity): boolean {
  if (origin.kind !== "inherited" || origin.from.isAbstract || origin.from.isNull) return false;
  const ofProgenitors = overrides.filter(
    ({ controllingType }) => controllingType && isInterface(null, controllingType),
  );
  if (ofProgenitors.length === 0) return false;
  const ofParent = preconditionsOf(origin.from);
  return !ofParent.includes(TRUE) && ofProgenitors.flatMap(preconditionsOf).some((one) => !ofParent.includes(one));
}

export function checkPreconditionsOfOverrider(
  context: Context,
  inherited: SubprogramEntity,
  overrider: SubprogramEntity,
): void {
  const { origin, aspects, overrides, span, spelling } = overrider;
  const own = aspects.get("pre'class");
  if (own !== undefined && !overrides.some(hasClassWidePrecondition)) context.report(STRENGTHENS_NOTHING, own.span);
  if (origin.kind !== "renaming" || origin.callee.kind !== "subprogram" || isRenamingAsBody(overrider)) return;
  resolveInheritedPreconditions(context, inherited);
  const [given, wanted] = [preconditionsOf(origin.callee.subprogram), preconditionsOf(inherited)];
  if (given.every((one) => wanted.includes(one)) && wanted.every((one) => given.includes(one))) return;
  context.report(RENAMING_DIFFERS, span, { args: [spelling], hint: "give it a body that calls the other subprogram" });
}
