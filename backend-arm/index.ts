// The back end's interface: from an optimised IR module to a linked image. See docs/backend.md.
import type { Module } from "../ir/index.ts";
import { type Image, type ImageOptions, LinkError } from "./image.ts";

export * from "./image.ts";
export * from "./processor.ts";

/** Generates code for all that the vectors and exports reach, and links it. Rejects with a `LinkError`. */
export async function buildImage(_module: Module, options: ImageOptions): Promise<Image> {
  throw new LinkError(`code generation for ${options.processor.name} is not built yet`);
}
