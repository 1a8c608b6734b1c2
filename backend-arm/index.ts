// The back end's interface: from an optimised IR module to a linked image. See docs/backend.md.
export * from "./image.ts";
export * from "./processor.ts";
export { buildImage, requireSymbols } from "./program/build.ts";
