// Names of callable entities that are not calls: what is renamed, or given for a formal subprogram (RM 8.5.4, 12.6).

import { rule } from "../../source/diagnostics.ts";
import { isCharacterLiteral } from "../../source/identifier.ts";
import { type Span, textOf } from "../../source/source-file.ts";
import { asName } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { attributeSignature, callAttribute, isFunctionAttribute } from "../attributes/index.ts";
import type { Context } from "../checker.ts";
import {
  type Callee,
  type Expression,
  fullView,
  isTypeConformant,
  literal,
  type Profile,
  type Subtype,
  standard,
  typesConform,
  viewFrom,
} from "../model/index.ts";
import { checkTargetObject } from "./calls.ts";
import { finish } from "./complete.ts";
import { describeMeaning, describeProfile, noteAt, quote, someNotes } from "./describe.ts";
import { positionOfCharacter } from "./literals.ts";
import { beginResolution, type Callable, isErroneous, type Resolution } from "./meanings.ts";
import { expressionsOfCallee } from "./operands.ts";
import { declaredOperators, operatorNamedBy, predefinedWithProfile } from "./operators.ts";
import { meaningsOf, reportAmbiguity } from "./resolve.ts";

const NO_CONFORMING = rule("E08307", "8.6(26)", "no declaration of {0} has the expected profile");
const NOT_CALLABLE = rule("E08308", "8.6(26)", "expected a subprogram or an entry, but {0} is {1}");

/** The expression that calls something with one argument for each parameter. */
export function applyCallee(callee: Callee, actuals: readonly Expression[], span: Span): Expression {
  switch (callee.kind) {
    case "literal":
      return literal(callee.subtype, callee.value, span);
    case "operator": {
      const { operator, isComponent, result } = callee;
      return { kind: "operation", span, subtype: result.type.base, operator, operands: actuals, isComponent };
    }
    case "attribute":
      return callAttribute(callee.name, callee.prefix, actuals, span);
    case "prefixed":
      return applyCallee(
        { kind: "subprogram", subprogram: callee.subprogram, index: null },
        [callee.prefix, ...actuals],
        span,
      );
    default:
      return {
        kind: "call",
        span,
        subtype: profileOfCallee(callee)?.result ?? standard.void,
        target: callee,
        arguments: actuals,
      };
  }
}

/** Null for what has no parameter entities: an operator, an attribute or a literal. */
export function profileOfCallee(callee: Callee): Profile | null {
  switch (callee.kind) {
    case "subprogram":
    case "member":
      return callee.subprogram.profile;
    case "prefixed":
      return { ...callee.subprogram.profile, parameters: callee.subprogram.profile.parameters.slice(1) };
    case "indirect": {
      const view = fullView(callee.pointer.subtype.type);
      return view.kind === "access-subprogram" ? view.profile : null;
    }
    default:
      return null;
  }
}

/** Type conformance with a signature that has no Profile. */
export function hasTypesOf(profile: Profile, parameters: readonly Subtype[], result: Subtype | null): boolean {
  if (profile.parameters.length !== parameters.length || profile.result?.type !== result?.type) return false;
  return profile.parameters.every(({ subtype }, at) => typesConform(subtype.type, parameters[at].type));
}

function withoutEntity(profile: Profile, callee: Callee): Callable {
  return { kind: "callable", entity: null, profile, family: null, build: () => callee };
}

function characterCallables(context: Context, name: syntax.Name, profile: Profile): Callable[] {
  const literalName =
    name.kind === "selected"
      ? name.selector.name
      : name.kind === "character" || name.kind === "identifier"
        ? name.name
        : "";
  const { parameters, result } = profile;
  if (!isCharacterLiteral(literalName) || parameters.length > 0 || result === null) return [];
  const position = positionOfCharacter(viewFrom(context.place, result.type), literalName.codePointAt(1) ?? 0);
  return position < 0
    ? []
    : [withoutEntity(profile, { kind: "literal", subtype: result.type.base, value: BigInt(position) })];
}

/** What the name could denote; of what is no entity, only what has the profile. Null after an error. */
function callablesNamed(context: Resolution, name: syntax.Name, profile: Profile): Callable[] | null {
  const operator = operatorNamedBy(context, name);
  if (operator !== null) {
    const predefined = predefinedWithProfile(context, operator, profile).map((callee) =>
      withoutEntity(profile, callee),
    );
    return [...declaredOperators(context, operator), ...predefined];
  }
  const characters = characterCallables(context, name, profile);
  if (characters.length > 0 || name.kind === "character") return characters;
  if (name.kind === "attribute" && isFunctionAttribute(name)) {
    const signature = attributeSignature(context, name);
    if (signature === null) return null;
    return hasTypesOf(profile, signature.parameters, signature.result)
      ? [withoutEntity(profile, signature.callee)]
      : [];
  }
  const meanings = meaningsOf(context, name);
  if (isErroneous(meanings)) return null;
  const callables = meanings.filter((meaning) => meaning.kind === "callable");
  if (callables.length > 0) return callables;
  context.report(NOT_CALLABLE, name.span, { args: [quote(name.span), describeMeaning(meanings[0])] });
  return null;
}

/** The one callable entity of that name whose profile is type conformant. */
export function resolveCallable(outer: Context, node: syntax.Name, profile: Profile): Callee | null {
  const context = beginResolution(outer);
  const name = asName(node);
  const callables = callablesNamed(context, name, profile);
  const subtypes = [...profile.parameters.map(({ subtype }) => subtype), profile.result];
  if (callables === null || subtypes.some((subtype) => subtype?.type === standard.error)) return null;
  const conforming = callables.filter(
    (callable) => callable.family === null && isTypeConformant(callable.profile, profile),
  );
  if (conforming.length === 1) {
    const callee = conforming[0].build();
    for (const operand of expressionsOfCallee(callee)) finish(context, operand);
    checkTargetObject(context, callee, name.span);
    return callee;
  }
  if (conforming.length > 1) reportAmbiguity(context, name.span, conforming);
  else {
    const notes = callables.map(({ entity, profile }) =>
      noteAt(entity, `found ${describeProfile(entity?.spelling ?? "access", profile)}`),
    );
    const hint = `expected ${describeProfile(textOf(name.span), profile)}`;
    context.report(NO_CONFORMING, name.span, { args: [quote(name.span)], notes: someNotes(notes), hint });
  }
  return null;
}
