// Runs the uvu files under tests/, each in a process of its own, and ends with "N passed, N failed".
// Arguments choose the files whose paths contain one of them.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { installedPath } from "../driver/installation.ts";
import { mapInParallel } from "../driver/parallel.ts";
import { tieToThisProcess } from "../qemu/processes.ts";

const FILE_LIMIT_MILLISECONDS = 10 * 60_000;

async function runFile(path: string): Promise<{ passed: number; failed: number }> {
  const started = performance.now();
  const child = spawn(process.execPath, ["--import", "tsx", path], {
    cwd: installedPath(),
    stdio: ["ignore", "pipe", "pipe"],
    timeout: FILE_LIMIT_MILLISECONDS,
  });
  tieToThisProcess(child);
  const chunks: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (bytes: Buffer) => chunks.push(bytes));
  const [status] = await once(child, "close");
  const output = stripVTControlCharacters(Buffer.concat(chunks).toString());
  const count = (label: string): number => Number(new RegExp(`^  ${label}: +(\\d+)$`, "m").exec(output)?.[1] ?? 0);
  const passed = count("Passed");
  // A skipped test is a failure, and so is a file that crashes or holds no test.
  const failed = Math.max(count("Total") - passed + count("Skipped"), status === 0 && passed > 0 ? 0 : 1);
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  console.log(`${failed === 0 ? "ok  " : "FAIL"} ${path} (${passed} of ${passed + failed}, ${seconds} s)`);
  if (failed > 0) console.log(output);
  return { passed, failed };
}

const filters = process.argv.slice(2);
const files = readdirSync(installedPath("tests"), { recursive: true, encoding: "utf8" })
  .map((path) => join("tests", path))
  .filter((path) => path.endsWith(".test.ts") && (filters.length === 0 || filters.some((it) => path.includes(it))))
  .sort();
const results = await mapInParallel(files, availableParallelism(), runFile);
const passed = results.reduce((sum, result) => sum + result.passed, 0);
const failed = results.reduce((sum, result) => sum + result.failed, 0);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
