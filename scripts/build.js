// Bundles the command and the API into dist/. With --types it also writes the API's declarations.

import { spawnSync } from "node:child_process";
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, ROOT } from "./bundle.js";

const DIST = join(ROOT, "dist");

rmSync(DIST, { recursive: true, force: true });
await bundle({
  entryPoints: {
    cli: "driver/launcher.ts",
    command: "driver/cli.ts",
    api: "driver/api.ts",
    "compile-worker": "driver/testing/compile-worker.ts",
  },
  outdir: DIST,
  splitting: true,
  minifyWhitespace: true,
});
chmodSync(join(DIST, "cli.js"), 0o755);

// The command once more, as the one function that the launcher compiles from a cache.
const { outputFiles } = await bundle({
  entryPoints: ["driver/cli.ts"],
  format: "cjs",
  sourcemap: false,
  minifyWhitespace: true,
  define: { "import.meta.url": "launcherUrl" },
  write: false,
});
const text = outputFiles[0].text.replace(/\bimport\("/g, 'importPackage("');
writeFileSync(join(DIST, "command.cjs"), `(function (require, importPackage, launcherUrl) {${text}})`);
const image = join(DIST, "typical.elf");
const typical = spawnSync(
  process.execPath,
  ["dist/cli.js", "build", "examples/control-loop/control_loop.adb", "-o", image],
  {
    cwd: ROOT,
    env: { ...process.env, ADA_ARM_DEBUG: "", ADA_ARM_WRITE_CACHE: "1" },
  },
);
if (typical.status !== 0) throw new Error(`the bundled command does not work:\n${typical.stderr}`);
rmSync(image);

if (process.argv.includes("--types")) {
  const tsc = join(ROOT, "node_modules", "typescript", "bin", "tsc");
  const options = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly", "--rootDir", "."];
  const result = spawnSync(process.execPath, [tsc, ...options, "--outDir", "dist/types"], {
    cwd: ROOT,
    stdio: "inherit",
  });
  process.exitCode = result.status ?? 1;
}
