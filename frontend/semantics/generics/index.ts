// Generic units (RM 12). A generic unit is checked once, and an instance is a copy of the checked tree.

export { childOfInstance, completeInstance, instancesAround } from "./bodies.ts";
export { declareGeneric } from "./declarations.ts";
export { instantiate } from "./instantiation.ts";
