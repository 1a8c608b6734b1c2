// Aspect specifications, pragmas and representation clauses. All three end as the `Aspect`s of the model.

export { applyRepresentationClause } from "./clauses.ts";
export { checkFrozen } from "./frozen.ts";
export { checkDeallocation, denyPoolIfNull, hasDefaultPool } from "./pools.ts";
export { applyConfigurationPragma, applyContextPragma, applyPragma, applyStatementPragma } from "./pragmas.ts";
export { checkLanguageDefined, checkRestrictedUse, restrictionWarningsOf } from "./restrictions.ts";
export { enclosingAspect } from "./scopes.ts";
export { checkSharedParameter, checkSharedView } from "./shared-variables.ts";
export { applyAspects, applyBodyAspects, hasAspectSpecification } from "./specify.ts";
export { withLoopVariants } from "./statement-pragmas.ts";
export { isStreamAttributeAvailable } from "./streams.ts";
export { checkUnionSelector } from "./unions.ts";
export { areWarningsOff } from "./warning-pragmas.ts";
