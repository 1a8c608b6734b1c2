// Static expressions and static subtypes (RM 4.9), as queries on the typed tree. Values are exact.
//
// A query without a place sees every full view, as layout and lowering do.

export * from "./attributes.ts";
export * from "./images.ts";
export * from "./matching.ts";
export * from "./reals.ts";
export * from "./subtypes.ts";
export * from "./value-sets.ts";
export * from "./values.ts";
