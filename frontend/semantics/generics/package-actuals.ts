// The actuals of formal packages (RM 12.7).

import { rule } from "../../source/diagnostics.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Callee, Entity, Expression, GenericEntity, Instance, PackageEntity } from "../model/index.ts";
import { newPackage, renamedPackage, standard } from "../model/index.ts";
import { compareValues, staticallyMatch, staticString, staticValue } from "../static/index.ts";
import { resolveEntity } from "../visibility/index.ts";
import { copyOfChild } from "./bodies.ts";
import { isEntity } from "./copying.ts";
import { type Matching, refuseActual } from "./matching.ts";

const NOT_AN_INSTANCE = rule("E12560", "12.7(5/2)", "the actual for `{0}` must be an instance of `{1}`");
const ACTUALS_DIFFER = rule(
  "E12561",
  "12.7(5.3/2)",
  "the actual for `{0}` has another actual for `{1}` than `{0}` asks for",
);

export function renamedGeneric(generic: GenericEntity): GenericEntity {
  return generic.renames === null ? generic : renamedGeneric(generic.renames);
}

/** RM 12.7(8.1): behind renamings, and the constants that stand for actuals. */
function underlying(expression: Expression): Expression {
  if (expression.kind === "conversion" && !expression.isExplicit) return underlying(expression.operand);
  if (expression.kind !== "object") return expression;
  const { renames, initial, role, region } = expression.entity;
  const source = renames ?? (role === "declared" && region.kind === "formal-part" ? initial : null);
  if (source === null) return expression;
  const behind = underlying(source);
  return behind.kind === "object" || behind.kind === "null" ? behind : expression;
}

function expressionsMatch(one: Expression, other: Expression, isVariable: boolean): boolean {
  const [left, right] = [underlying(one), underlying(other)];
  if (left.kind === "invalid" || right.kind === "invalid") return true;
  const [leftValue, rightValue] = [staticValue(one), staticValue(other)];
  if (leftValue !== null && rightValue !== null) return compareValues(leftValue, rightValue) === 0;
  const [leftText, rightText] = [staticString(one), staticString(other)];
  if (leftText !== null && rightText !== null) return leftText === rightText;
  if (left.kind === "null") return right.kind === "null";
  if (left.kind !== "object" || right.kind !== "object") return false;
  return left.entity === right.entity && (isVariable || left.entity.isConstant);
}

function renamedCallee(callee: Callee): Callee {
  const origin = callee.kind === "subprogram" ? callee.subprogram.origin : null;
  return origin?.kind === "renaming" ? renamedCallee(origin.callee) : callee;
}

function calleesMatch(one: Callee, other: Callee): boolean {
  const [left, right] = [renamedCallee(one), renamedCallee(other)];
  switch (left.kind) {
    case "subprogram": {
      if (right.kind !== left.kind) return false;
      const areNullDefaults = [left, right].every(
        ({ subprogram }) => subprogram.isNull && subprogram.region.kind === "formal-part",
      );
      return (
        left.subprogram === right.subprogram ||
        areNullDefaults ||
        (left.subprogram.origin.kind === "inherited" &&
          left.subprogram.region.kind === "formal-part" &&
          left.subprogram.name === right.subprogram.name)
      );
    }
    case "operator":
      return right.kind === left.kind && left.operator === right.operator;
    case "attribute":
      return right.kind === left.kind && left.name === right.name && left.prefix.type === right.prefix.type;
    case "literal":
      return right.kind === left.kind && left.value === right.value;
    case "member":
      return (
        right.kind === left.kind &&
        left.subprogram === right.subprogram &&
        expressionsMatch(left.target, right.target, true)
      );
    default:
      return false;
  }
}

/** `wanted` stands for an actual in the formal package, and `given` for the same formal's in the actual package. */
function actualsMatch({ copier }: Matching, wanted: Entity, given: Entity): boolean {
  if (wanted.kind === "subtype" && given.kind === "subtype")
    return staticallyMatch(copier.copy(wanted.subtype), given.subtype);
  if (wanted.kind === "object" && given.kind === "object") {
    const expression = copier.copy(wanted.renames ?? wanted.initial);
    const { span, subtype } = given;
    return (
      expression === null ||
      expressionsMatch(expression, { kind: "object", span, subtype, entity: given }, !wanted.isConstant)
    );
  }
  if (wanted.kind === "subprogram" && given.kind === "subprogram") {
    const callee: Callee = { kind: "subprogram", subprogram: given, index: null };
    if (wanted.origin.kind === "renaming") return calleesMatch(copier.copy(wanted.origin.callee), callee);
    return !wanted.isNull || calleesMatch({ ...callee, subprogram: wanted }, callee);
  }
  if (wanted.kind !== "package" || given.kind !== "package" || wanted.renames === null) return true;
  return renamedPackage(copier.copy(wanted.renames)) === renamedPackage(given);
}

/** From a part of the template to its copy in the actual package, which may be the template's current instance. */
function partOfActual(actual: Instance | null, part: object): object | undefined {
  if (actual === null) return part;
  const isChild = isEntity(part) && part.kind === "generic" && !actual.substitution.has(part);
  return isChild ? copyOfChild(actual, part) : actual.substitution.get(part);
}

/** With no node, an error has been reported. */
export function matchPackage(matching: Matching, formal: PackageEntity, node: syntax.Expression | null): void {
  const { context, copier, instance } = matching;
  const { substitution } = instance;
  const named = node === null ? null : resolveEntity(context, node, "package");
  if (node === null || named === null || formal.instance === null) return;
  const actual = renamedPackage(named);
  const template = renamedGeneric(copier.copy(formal.instance.generic));
  if ((actual.instance?.generic ?? actual.generic) !== template) {
    refuseActual(context, NOT_AN_INSTANCE, formal, node.span, { args: [template.spelling] });
    return;
  }
  const renaming = newPackage(formal, instance.formalPart, actual.contents);
  renaming.renames = actual;
  substitution.set(formal, renaming);
  const inActual = (part: object) => partOfActual(actual.instance, substitution.get(part) ?? part);
  for (const [part, copy] of formal.instance.substitution) {
    const counterpart = substitution.has(copy) || !copier.isWithinGeneric(copy) ? undefined : inActual(part);
    if (counterpart !== undefined) substitution.set(copy, counterpart);
  }
  for (const parameter of formal.instance.generic.formals) {
    const wanted = formal.instance.substitution.get(parameter) as Entity;
    const given = inActual(parameter) as Entity;
    const isGivenByBox = !wanted.isPrivate;
    if (isGivenByBox || actualsMatch(matching, wanted, given)) continue;
    if ("subtype" in given && given.subtype.type === standard.error) continue;
    refuseActual(context, ACTUALS_DIFFER, formal, node.span, { args: [parameter.spelling] });
    return;
  }
}
