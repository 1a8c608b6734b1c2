// Starts the programs that the benchmarks need.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { installedPath } from "../driver/installation.ts";

const PACKAGES = "gcc qemu-system-arm gnat-12-arm-linux-gnueabihf gcc-arm-none-eabi libnewlib-arm-none-eabi time";
const TIME_LIMIT = 900_000;

export const ADA_ARM = [process.execPath, installedPath("dist", "cli.js")];
export const benchPath = (...parts: string[]): string => installedPath("bench", ...parts);

/** Gives all that the command printed, and throws if it fails. */
export async function run([program, ...words]: readonly string[], cwd?: string): Promise<string> {
  try {
    const { stdout, stderr } = await promisify(execFile)(program, words, { cwd, timeout: TIME_LIMIT });
    return (stdout + stderr).replaceAll("\r\n", "\n");
  } catch (error) {
    const { code, stdout = "", stderr = "" } = error as { code?: unknown; stdout?: string; stderr?: string };
    if (code === "ENOENT") throw new Error(`${program} is missing; run: apt-get install ${PACKAGES}`);
    throw new Error(`${program} failed: ${(stdout + stderr).slice(0, 600).trim()}`);
  }
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
