#!/usr/bin/env node
// Starts the command from V8's cache of its compiled code, which spares a cold build the parsing of the compiler.
// V8 ignores a cache that another version made. A developer gets the ordinary modules, which have source maps.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

const beside = (name: string): URL => new URL(name, import.meta.url);

function launchFromCache(): void {
  const [path, cachePath] = ["command.cjs", "command.cache"].map((name) => fileURLToPath(beside(name)));
  const cachedData = existsSync(cachePath) ? readFileSync(cachePath) : undefined;
  const script = new Script(readFileSync(path).toString("latin1"), { filename: path, cachedData });
  // The build sets this for one typical run, so that the cache holds the functions which that has compiled.
  if (process.env.ADA_ARM_WRITE_CACHE) process.on("exit", () => writeFileSync(cachePath, script.createCachedData()));
  script.runInThisContext()(createRequire(import.meta.url), (name: string) => import(name), import.meta.url);
}

if (process.env.ADA_ARM_DEBUG) await import(beside("command.js").href);
else launchFromCache();
