// The semantic model: what checking produces and lowering consumes.
//
// Everything is plain data (objects, arrays and Maps), so that an instance can be made by copying it. Whatever depends
// on the actuals of an instance (staticness, layout, which body a dispatching operation runs) is a query, not a field.
// An analysed unit never changes, but for the completions that its own body adds: the `body` fields, and the full view
// of a type that the body completes (RM 3.10.1(3)).

export * from "./aspects.ts";
export * from "./entities.ts";
export * from "./expressions.ts";
export * from "./primitives.ts";
export * from "./profiles.ts";
export * from "./program.ts";
export * from "./regions.ts";
export * from "./standard.ts";
export * from "./statements.ts";
export * from "./subtypes.ts";
export * from "./traversal.ts";
export * from "./types.ts";
export * from "./views.ts";
export * from "./walking.ts";
