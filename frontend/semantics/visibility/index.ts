// Visibility (RM 8): which declarations a name can denote at a place.

export * from "./characteristics.ts";
export * from "./declare.ts";
export * from "./lookup.ts";
export * from "./names.ts";
export * from "./suggestions.ts";
export * from "./use-clauses.ts";
