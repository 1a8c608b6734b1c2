// Runs the built command as a user does, in a folder made for the test.

import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { scratchFolder, writeOutput } from "../../driver/files.ts";
import { installedPath } from "../../driver/installation.ts";

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export function folderWith(files: Readonly<Record<string, string | Uint8Array>> = {}): string {
  const folder = scratchFolder();
  for (const [path, contents] of Object.entries(files)) writeOutput(join(folder, path), contents);
  return folder;
}

export async function outcomeOf(child: ChildProcessWithoutNullStreams, input = ""): Promise<Outcome> {
  const collected = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].on("data", (bytes: Buffer) => {
      collected[name] += bytes.toString();
    });
  }
  child.stdin.on("error", () => child.stdin.destroy()).end(input);
  const [status] = await once(child, "close");
  return { status, ...collected };
}

/** A command line that is one string is split at spaces. */
export function startAdaArm(
  folder: string,
  commandLine: string | readonly string[],
  environment: NodeJS.ProcessEnv = {},
): ChildProcessWithoutNullStreams {
  const env = { ...process.env, ADA_ARM_DEBUG: "", ...environment };
  const words = typeof commandLine === "string" ? commandLine.split(" ") : commandLine;
  return spawn(process.execPath, [installedPath("dist", "cli.js"), ...words], { cwd: folder, env });
}

export function adaArm(folder: string, commandLine: string, environment: NodeJS.ProcessEnv = {}): Promise<Outcome> {
  return outcomeOf(startAdaArm(folder, commandLine, environment));
}

/** A main subprogram that sees Ada.Text_IO. */
export function program(name: string, statements: string, declarations = ""): string {
  const context = "with Ada.Text_IO; use Ada.Text_IO;";
  return [context, `procedure ${name} is`, declarations, "begin", statements, `end ${name};`, ""].join("\n");
}
