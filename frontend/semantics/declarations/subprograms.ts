// Subprogram declarations, bodies and renamings (RM 6.1, 6.3, 6.7, 6.8, 8.5.4).

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import type * as syntax from "../../syntax/tree.ts";
import { applyAspects, applyBodyAspects } from "../aspects/index.ts";
import { type Context, contextAt, seeingPrivateParts, within, withinPart, withoutFreezing } from "../checker.ts";
import { profileOfCallee, resolveCallable, resolveInitialValue } from "../expressions/index.ts";
import {
  checkProfileOfBody,
  checkRenamedSubprogram,
  noteNullExclusions,
  noteRenamingAsBody,
} from "../legality/index.ts";
import {
  type Callee,
  type Declaration,
  fullView,
  hasFlag,
  isAnonymousAccess,
  isTypeConformant,
  NO_STATEMENTS,
  newRegion,
  newSubprogram,
  type Profile,
  type SubprogramBody,
  type SubprogramEntity,
  type Subtype,
  standard,
} from "../model/index.ts";
import { checkBodyStatements, checkExpressionFunction } from "../statements/index.ts";
import { declaredHere } from "../visibility/index.ts";
import { concurrentTypeOf, isCompleted, markCompleted } from "./completions.ts";
import { checkProfilesConform, isModeConformant, isSubtypeConformant } from "./conformance.ts";
import { checkDeclarativePart } from "./declarative-parts.ts";
import { freezeAll, isFrozen } from "./freezing.ts";
import { checkOverridingIndicator, declareSubprogram } from "./overriding.ts";
import { checkProfile } from "./profiles.ts";

const BODY_OF_IMPORTED = rule("E06102", "B.1(22/3)", "`{0}` is imported, so it cannot have a body");
const RENAMING_NOT_CONFORMANT = rule(
  "E08111",
  "8.5.4(4/3)",
  "the profile must be {0} conformant with that of the renamed entity",
);
const RENAMES_INTRINSIC = rule(
  "E08114",
  "8.5.4(5/3)",
  "a frozen subprogram cannot be completed by renaming an intrinsic one",
);
const RENAMES_FORMAL = rule(
  "E08119",
  "6.3.1(17/3)",
  "a frozen subprogram cannot be completed by renaming a generic formal one",
);
const RENAMES_ITSELF = rule("E08112", "8.5.4(5/3)", "a subprogram cannot be completed by a renaming of itself");

export function newDeclaredSubprogram(
  context: Context,
  name: syntax.DefiningName,
  profile: Profile,
  form: SubprogramEntity["form"] = profile.result === null ? "procedure" : "function",
): SubprogramEntity {
  const { region } = context.place;
  const entity = newSubprogram(name, region, form, profile, { kind: "declared" });
  profile.region.owner = entity;
  const isOperation = region.kind === "protected" || region.kind === "protected-body" || region.kind === "task";
  if (isOperation && region.owner !== null) entity.unitType = concurrentTypeOf(region.owner);
  context.part.latest = [entity];
  return entity;
}

function awaitsBody(entity: SubprogramEntity): boolean {
  const { origin, isAbstract, instance, form } = entity;
  return origin.kind === "declared" && form !== "entry" && !isAbstract && instance === null && !isCompleted(entity);
}

/** A subprogram whose body is being given. */
export interface Completed {
  readonly entity: SubprogramEntity;
  readonly isOwnDeclaration: boolean;
  /** If not, that has been reported, and the body is not checked against a profile that it was not written for. */
  readonly isConformant: boolean;
}

/** The context in which the profile and the body of a subprogram are read: within its formal part, if it has one. */
function contextOf(context: Context, { generic }: SubprogramEntity): Context {
  const inner = contextAt(context, seeingPrivateParts(context.place));
  return generic === null ? inner : within(inner, generic.formalPart);
}

/** The earlier declaration that a specification repeats; or else a new subprogram, not declared yet. */
function matchSpecification(
  context: Context,
  { name, profile: node, overriding }: syntax.SubprogramSpecification,
): Completed {
  const declared = declaredHere(context, name.name);
  const unit = declared[0]?.kind === "generic" && declared[0].renames === null ? declared[0].unit : null;
  const generic = unit?.kind === "subprogram" && awaitsBody(unit) ? unit : null;
  const profile = checkProfile(generic === null ? context : contextOf(context, generic), node);
  const candidates = declared.filter((other) => other.kind === "subprogram").filter(awaitsBody);
  const isLibraryUnit = context.part.kind === "library";
  const entity = generic ?? candidates.find((other) => isLibraryUnit || isTypeConformant(other.profile, profile));
  if (entity === undefined)
    return { entity: newDeclaredSubprogram(context, name, profile), isOwnDeclaration: true, isConformant: true };
  if (hasFlag(entity, "import")) context.report(BODY_OF_IMPORTED, name.span, { args: [name.spelling] });
  const isConformant = checkProfilesConform(context, entity.profile, profile, name.span);
  checkOverridingIndicator(context, entity, overriding, name);
  context.part.latest = [entity];
  return { entity, isOwnDeclaration: false, isConformant };
}

/** Finds or declares the subprogram that a body, a stub, a null procedure or an expression function defines. */
export function beginSubprogramBody(
  context: Context,
  specification: syntax.SubprogramSpecification,
  aspects: readonly syntax.Aspect[],
  isNull = false,
): Completed {
  const completed = matchSpecification(context, specification);
  const { entity, isOwnDeclaration } = completed;
  markCompleted(entity);
  if (isOwnDeclaration) {
    entity.isNull = isNull;
    declareSubprogram(context, entity, specification.overriding);
    applyAspects(context, entity, aspects);
  } else applyBodyAspects(context, entity, aspects);
  return completed;
}

/** Gives the subprogram an empty body, and returns the context of its declarative part. */
export function openBody(
  outer: Context,
  { entity, isOwnDeclaration }: Omit<Completed, "isConformant">,
  span: Span,
): [SubprogramBody, Context] {
  const region = newRegion("subprogram-body", entity.profile.region, entity);
  const body: SubprogramBody = {
    kind: "subprogram-body",
    span,
    subprogram: entity,
    region,
    declarations: [],
    statements: NO_STATEMENTS,
    barrier: null,
    entryIndex: null,
    isOwnDeclaration,
  };
  entity.body = body;
  return [body, withinPart(within(outer, entity.profile.region), region, "declarative")];
}

export function checkProperSubprogramBody(
  outer: Context,
  completed: Completed,
  node: syntax.SubprogramBody,
): Declaration[] {
  if (!completed.isConformant) return [];
  const [body, context] = openBody(contextOf(outer, completed.entity), completed, node.span);
  checkProfileOfBody(context, completed.entity.profile, node.specification.profile.span);
  body.declarations = checkDeclarativePart(context, node.declarations);
  body.statements = checkBodyStatements(context, node.body);
  const { generic } = completed.entity;
  return [generic === null ? body : { kind: "generic-body", span: node.span, generic }];
}

/** The subunit of a stub repeats the specification once more. */
export function checkSubprogramSubunit(
  context: Context,
  completed: Completed,
  node: syntax.SubprogramBody,
): Declaration[] {
  const { entity } = completed;
  const profile = checkProfile(contextOf(context, entity), node.specification.profile);
  if (!checkProfilesConform(context, entity.profile, profile, node.specification.name.span)) return [];
  applyBodyAspects(context, entity, node.aspects);
  return checkProperSubprogramBody(context, completed, node);
}

export function checkSubprogramBody(context: Context, node: syntax.SubprogramBody): Declaration[] {
  const completed = beginSubprogramBody(context, node.specification, node.aspects);
  freezeAll(context, node.specification.span);
  const declarations = checkProperSubprogramBody(context, completed, node);
  context.part.latest = [completed.entity];
  return declarations;
}

export function checkSubprogramDeclaration(context: Context, node: syntax.SubprogramDeclaration): Declaration[] {
  const { specification, span } = node;
  if (node.form === "plain" || node.form === "abstract") {
    const entity = newDeclaredSubprogram(context, specification.name, checkProfile(context, specification.profile));
    entity.isAbstract = node.form === "abstract";
    declareSubprogram(context, entity, specification.overriding);
    applyAspects(context, entity, node.aspects);
    return [{ kind: "subprogram", span, subprogram: entity, isRenaming: false }];
  }
  const completed = beginSubprogramBody(context, specification, node.aspects, node.form === "null");
  const { entity } = completed;
  const outer = entity.generic === null ? context : contextOf(context, entity);
  const [body, inner] = openBody(outer, completed, span);
  if (!completed.isConformant) return [];
  if (node.expression !== null)
    body.statements = checkExpressionFunction(withoutFreezing(inner), node.expression, entity);
  return [entity.generic === null ? body : { kind: "generic-body", span, generic: entity.generic }];
}

/** The subtypes of a renaming are those of the renamed entity, whatever its own profile says (RM 8.5.4(7)). */
function adoptSubtypes(entity: SubprogramEntity, callee: Callee): void {
  const renamed = profileOfCallee(callee);
  const adopted = (own: Subtype, other: Subtype | null | undefined): Subtype => {
    if (isAnonymousAccess(own.type)) return own;
    if (renamed === null && callee.kind !== "operator") {
      const standsForUniversal =
        callee.kind === "attribute" && callee.prefix.type !== own.type && fullView(own.type).kind !== "array";
      return standsForUniversal ? own : own.type.base;
    }
    return other?.type === own.type ? other : own;
  };
  const { parameters, result } = entity.profile;
  for (const [at, parameter] of parameters.entries()) {
    const other = callee.kind === "operator" ? callee.operands[at] : renamed?.parameters[at]?.subtype;
    parameter.subtype = adopted(parameter.subtype, other);
  }
  if (result === null) return;
  entity.profile = {
    ...entity.profile,
    result: adopted(result, callee.kind === "operator" ? callee.result : renamed?.result),
  };
}

/** An aggregate that is a default takes its bounds from the subtype that the parameter has adopted. */
function recheckDefaults(context: Context, { parameters, region }: Profile, node: syntax.Profile): void {
  const defaults = node.parameters.flatMap(({ names, defaultValue }) => names.map(() => defaultValue));
  for (const [at, value] of defaults.entries()) {
    if (value?.kind !== "aggregate" || parameters[at].initial?.kind === "invalid") continue;
    parameters[at].initial = resolveInitialValue(
      withoutFreezing(within(context, region)),
      value,
      parameters[at].subtype,
    );
  }
}

/** The subprograms through which the callee is a renaming of the entity, with that entity. Null if it is not one. */
function renamingsLeadingTo(callee: Callee, entity: SubprogramEntity): SubprogramEntity[] | null {
  if (callee.kind !== "subprogram") return null;
  const { subprogram } = callee;
  if (subprogram === entity) return [entity];
  const rest = subprogram.origin.kind === "renaming" ? renamingsLeadingTo(subprogram.origin.callee, entity) : null;
  return rest && [subprogram, ...rest];
}

/** It is a bounded error to call a subprogram that renames itself (RM 8.5.4(8.1)). */
function bodyThatRaises(context: Context, entity: SubprogramEntity, span: Span): SubprogramBody {
  const [body] = openBody(context, { entity, isOwnDeclaration: false }, span);
  const raise = { kind: "raise", span, exception: standard.programError, message: null } as const;
  body.statements = { statements: [raise], handlers: [] };
  return body;
}

export function checkSubprogramRenaming(context: Context, node: syntax.SubprogramRenaming): Declaration[] {
  const { entity, isOwnDeclaration } = matchSpecification(context, node.specification);
  const callee = resolveCallable(context, node.renamed, entity.profile);
  const renamed = callee === null ? null : profileOfCallee(callee);
  markCompleted(entity);
  const needsSubtypes = !isOwnDeclaration && isFrozen(context, entity);
  if (renamed !== null && !(needsSubtypes ? isSubtypeConformant : isModeConformant)(entity.profile, renamed)) {
    context.report(RENAMING_NOT_CONFORMANT, node.renamed.span, { args: [needsSubtypes ? "subtype" : "mode"] });
  }
  if (needsSubtypes && callee !== null && ["operator", "attribute", "literal"].includes(callee.kind)) {
    context.report(RENAMES_INTRINSIC, node.renamed.span);
  }
  if (needsSubtypes && callee?.kind === "subprogram" && callee.subprogram.origin.kind === "formal") {
    context.report(RENAMES_FORMAL, node.renamed.span, { hint: "give it a body that calls the formal subprogram" });
  }
  const circle = callee === null ? null : renamingsLeadingTo(callee, entity);
  if (circle?.some((link) => isFrozen(context, link))) return [bodyThatRaises(context, entity, node.span)];
  if (circle !== null) context.report(RENAMES_ITSELF, node.renamed.span);
  else if (callee !== null) entity.origin = { kind: "renaming", callee };
  if (!isOwnDeclaration) noteRenamingAsBody(entity, node.span);
  if (isOwnDeclaration) {
    if (callee !== null) adoptSubtypes(entity, callee);
    recheckDefaults(context, entity.profile, node.specification.profile);
    entity.isAbstract = callee?.kind === "subprogram" && callee.subprogram.isAbstract;
    declareSubprogram(context, entity, node.specification.overriding);
    applyAspects(context, entity, node.aspects);
  } else applyBodyAspects(context, entity, node.aspects);
  const { parameters, result } = node.specification.profile;
  const subtypes = [...parameters.flatMap(({ names, subtype }) => names.map(() => subtype)), result];
  const exclusions = [...subtypes.keys()].filter((at) => subtypes[at]?.excludesNull);
  noteNullExclusions(entity, exclusions, node.span);
  if (callee !== null) checkRenamedSubprogram(context, entity, callee, node.renamed.span);
  return [{ kind: "subprogram", span: node.span, subprogram: entity, isRenaming: true }];
}
