// Names and expressions (RM 4, 6.4, 8.6): from the syntax tree to the typed tree, and queries on the result.

export * from "./accessibility.ts";
export { applyCallee, profileOfCallee, resolveCallable } from "./callees.ts";
export { resolveVariantChoices } from "./choices.ts";
export {
  checkRenameable,
  resolveExpression,
  resolveInitialValue,
  resolveObjectName,
  resolveStatic,
  resolveStaticInteger,
} from "./complete.ts";
export { controllingArguments, type Taggedness, taggedness } from "./dispatching.ts";
export type { Expected } from "./expected.ts";
export { isAliasedView, isObject, isVariable } from "./objects.ts";
export { operandsOf, resultsOf } from "./operands.ts";
export { resolveDiscreteRange, resolveRange } from "./ranges.ts";

export { recheckExpressionsOf } from "./rechecking.ts";
