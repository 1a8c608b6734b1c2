// Bundles the command and the API into dist/. With --types it also writes the API's declarations.

import { spawnSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const DIST = join(ROOT, "dist");

rmSync(DIST, { recursive: true, force: true });
await build({
  absWorkingDir: ROOT,
  entryPoints: { cli: "driver/cli.ts", api: "driver/api.ts", "compile-worker": "driver/testing/compile-worker.ts" },
  outdir: DIST,
  bundle: true,
  splitting: true, // A command loads only the chunks that it uses.
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  minifyWhitespace: true,
  sourcemap: "linked",
  sourcesContent: false,
  logLevel: "warning",
});
chmodSync(join(DIST, "cli.js"), 0o755);

if (process.argv.includes("--types")) {
  const tsc = join(ROOT, "node_modules", "typescript", "bin", "tsc");
  const options = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly", "--rootDir", "."];
  const result = spawnSync(process.execPath, [tsc, ...options, "--outDir", "dist/types"], {
    cwd: ROOT,
    stdio: "inherit",
  });
  process.exitCode = result.status ?? 1;
}
