// The command ada-arm.

import { spawnSync } from "node:child_process";
import { CommanderError } from "commander";
import { FlashError } from "../flash/serial-line.ts";
import { QemuMissingError } from "../qemu/launch.ts";
import { createProgram } from "./commands/program.ts";
import { CompilerFault, describeFileError, EXIT, InputError, isDeveloping, messageOf, UsageError } from "./errors.ts";

function statusOf(error: unknown): number | null {
  if (error instanceof InputError || error instanceof FlashError) return EXIT.failure;
  const isUsage = error instanceof UsageError || error instanceof QemuMissingError || describeFileError(error) !== null;
  return isUsage ? EXIT.usage : null;
}

/** Prints what went wrong, and returns the exit status. */
function report(error: unknown, asJson: boolean): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.usage;
  const status = statusOf(error);
  if (status === null) {
    const trace = (error instanceof Error && error.stack) || "";
    const fault = error instanceof CompilerFault ? error : new CompilerFault(messageOf(error), "driver", null, trace);
    process.stderr.write(fault.describe(isDeveloping()));
    return EXIT.compilerFault;
  }
  const message = describeFileError(error) ?? messageOf(error);
  const place = error instanceof InputError ? error.place : null;
  const prefix = place === null ? "ada-arm" : `${place.file}:${place.line}:${place.column}`;
  console.error(asJson ? JSON.stringify({ ...place, severity: "error", message }) : `${prefix}: error: ${message}`);
  return status;
}

/** In kilobytes, within the 8 MB that operating systems give a main thread. */
const LARGE_STACK = "--stack-size=6000";

/** A chain of thousands of operators needs a larger stack than Node.js has, which only a new process can be given. */
function retryWithLargeStack(error: unknown): number | null {
  if (!messageOf(error).includes("Maximum call stack size") || process.execArgv.includes(LARGE_STACK)) return null;
  const commandLine = [...process.execArgv, LARGE_STACK, ...process.argv.slice(1)];
  return spawnSync(process.execPath, commandLine, { stdio: "inherit" }).status;
}

if (isDeveloping()) {
  process.setSourceMapsEnabled(true);
  Error.stackTraceLimit = 40;
}
// A reader that has seen enough, such as `head`, closes the pipe.
const BROKEN_PIPE_STATUS = 141;
process.stdout.on("error", () => process.exit(BROKEN_PIPE_STATUS));
process.on("uncaughtException", (error) => process.exit(report(error, false)));

let asJson = false;
const program = createProgram().hook("preAction", (_, command) => {
  asJson = command.opts().diagnostics === "json";
});
program.parseAsync().catch((error: unknown) => {
  process.exitCode = retryWithLargeStack(error) ?? report(error, asJson);
});
