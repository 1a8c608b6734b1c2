// Declarations (RM 3, 6 to 9): from their syntax to entities, and to the list of what is elaborated.

export * from "./completions.ts";
export * from "./conformance.ts";
export * from "./declarative-parts.ts";
export * from "./freezing.ts";
export * from "./inheritance.ts";
export * from "./objects.ts";
export * from "./overriding.ts";
export * from "./packages.ts";
export * from "./profiles.ts";
export * from "./subtypes.ts";
export * from "./types.ts";
