// Bundles the compiler as its sources are now, so that a run needs no build and edits made during it do not reach it.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { installedPath } from "../../driver/installation.ts";
import type { CompilerLimits } from "../../driver/testing/compiler-process.ts";

export function freshCompiler(seconds = 180): CompilerLimits {
  mkdirSync(installedPath(".cache"), { recursive: true });
  const folder = mkdtempSync(installedPath(".cache", "compiler-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const program = join(folder, "compile-worker.js");
  const source = installedPath("driver", "testing", "compile-worker.ts");
  execFileSync(process.execPath, [installedPath("scripts", "bundle.js"), source, program], { stdio: "inherit" });
  return { program, seconds, megabytes: 1536 };
}
