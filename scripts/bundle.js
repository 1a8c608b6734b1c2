// How every bundle is made. As a command, `node scripts/bundle.js SOURCE OUTPUT` bundles one program.

import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { fastPaths } from "./fast-paths.js";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export function bundle(options) {
  return build({
    absWorkingDir: ROOT,
    bundle: true,
    platform: "node",
    target: "node20",
    format: "esm",
    packages: "external",
    sourcemap: "linked",
    sourcesContent: false,
    plugins: [fastPaths],
    logLevel: "warning",
    ...options,
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await bundle({ entryPoints: [process.argv[2]], outfile: process.argv[3] });
}
