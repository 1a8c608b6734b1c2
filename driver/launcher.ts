#!/usr/bin/env node
// Starts the command from V8's cache of its compiled code, which spares a cold build the parsing of the compiler.
// V8 ignores a cache that another version made. A developer gets the ordinary modules, which have source maps.

import { createRequire } from "node:module";

// To import a module of Node.js is to load all that any of its exports needs, which `require` leaves until it is used.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync, writeFileSync }: typeof import("node:fs") = require("node:fs");
const { fileURLToPath }: typeof import("node:url") = require("node:url");
const { Script }: typeof import("node:vm") = require("node:vm");

const beside = (name: string): URL => new URL(name, import.meta.url);

/** V8 would drop the code that ran early. Its flag is put back in time, since a cache fits only the same flags. */
function writeCacheAtExit(script: InstanceType<typeof Script>, path: string): void {
  const { setFlagsFromString }: typeof import("node:v8") = require("node:v8");
  setFlagsFromString("--no-flush-bytecode");
  process.on("exit", () => {
    setFlagsFromString("--flush-bytecode");
    writeFileSync(path, script.createCachedData());
  });
}

function launchFromCache(): void {
  const [path, cachePath] = ["command.cjs", "command.cache"].map((name) => fileURLToPath(beside(name)));
  const cachedData = existsSync(cachePath) ? readFileSync(cachePath) : undefined;
  // The bundle is ASCII, which is read fastest as Latin-1.
  const script = new Script(readFileSync(path).toString("latin1"), { filename: path, cachedData });
  // The build sets this for one typical run, so that the cache holds the functions which that has compiled.
  if (process.env.ADA_ARM_WRITE_CACHE) writeCacheAtExit(script, cachePath);
  script.runInThisContext()(require, (name: string) => import(name), import.meta.url);
}

if (process.env.ADA_ARM_DEBUG) await import(beside("command.js").href);
else launchFromCache();
