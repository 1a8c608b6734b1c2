// What every part of lowering is written against. docs/lowering.md gives the representations and conventions.

export * from "./checks.ts";
export * from "./cleanups.ts";
export * from "./context.ts";
export * from "./destinations.ts";
export * from "./frames.ts";
export * from "./memory.ts";
export * from "./places.ts";
export * from "./program.ts";
export * from "./representation.ts";
export * from "./subtypes.ts";
