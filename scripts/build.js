// Bundles the command and the API into dist/. With --types it also writes the API's declarations.

import { isAscii } from "node:buffer";
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { bundle, ROOT } from "./bundle.js";

const DIST = join(ROOT, "dist");
/** Every build loads these, and to find and parse them would be a twentieth of a small one. */
const IN_CACHE = ["commander", "elfy", "fastest-levenshtein", "nrf-intel-hex", "picocolors", "smol-toml"];
const { dependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** A package with no file for its licence has it in its README. */
function licenceOf(name) {
  const folder = createRequire(import.meta.url)
    .resolve.paths(name)
    .map((each) => join(each, name))
    .find(existsSync);
  const file = readdirSync(folder).find((each) => each.startsWith("LICENSE")) ?? "README.md";
  return `===== ${name} =====\n\n${readFileSync(join(folder, file), "utf8")}`;
}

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
  packages: "bundle",
  external: Object.keys(dependencies).filter((name) => !IN_CACHE.includes(name)),
  minifySyntax: true,
  sourcemap: false,
  minifyWhitespace: true,
  define: { "import.meta.url": "launcherUrl" },
  write: false,
});
const text = outputFiles[0].text.replace(/\bimport\("/g, 'importPackage("');
if (!isAscii(outputFiles[0].contents))
  throw new Error("the launcher reads the bundled command as ASCII, and it is not");
writeFileSync(join(DIST, "command.cjs"), `(function (require, importPackage, launcherUrl) {${text}})`);
writeFileSync(join(DIST, "command.licences.txt"), IN_CACHE.map(licenceOf).join("\n"));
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
