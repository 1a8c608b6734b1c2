// Starts qemu-system-arm for a board, and separates its own remarks from real errors.

import { type ChildProcess, type StdioOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { tieToThisProcess } from "./processes.ts";

/** How QEMU emulates a board. */
export interface Emulation {
  readonly machine: string;
  /** Which of the machine's serial ports is the console, counted from 0. */
  readonly serial: number;
  /** Whether that port drops what it is sent before the program has enabled it. */
  readonly dropsEarlyInput?: boolean;
}

export class QemuMissingError extends Error {
  constructor() {
    super(`${qemuProgram()} was not found. Install it with: ${qemuInstallCommand()}`);
  }
}

export function qemuProgram(): string {
  return process.env.ADA_ARM_QEMU ?? "qemu-system-arm";
}

export function qemuInstallCommand(): string {
  if (process.platform === "darwin") return "brew install qemu";
  if (process.platform === "win32") return "winget install SoftwareFreedomConservancy.QEMU";
  return "sudo apt-get install qemu-system-arm";
}

export interface Launch {
  readonly emulation: Emulation;
  /** The QEMU character device that the console is connected to, without its id. */
  readonly console: string;
  /** Makes an instruction take a nanosecond and skips idle time, so that a run repeats exactly. */
  readonly fast: boolean;
  readonly extraArguments: readonly string[];
  readonly stdio: StdioOptions;
  /** The folder in which the program's files are opened. */
  readonly directory?: string;
  /** Keeps the terminal's Ctrl-C away from QEMU. */
  readonly detached?: boolean;
}

/** Makes `text` safe as a value in one of QEMU's comma-separated options. */
export function optionValue(text: string): string {
  return text.replaceAll(",", ",,");
}

export async function launchQemu(launch: Launch): Promise<ChildProcess> {
  const unusedPorts = Array.from({ length: launch.emulation.serial }, () => ["-serial", "null"]).flat();
  const commandLine = [
    ...["-M", launch.emulation.machine, "-nodefaults", "-no-user-config", "-display", "none"],
    ...["-chardev", `${launch.console},id=console`, ...unusedPorts, "-serial", "chardev:console"],
    ...["-semihosting-config", "enable=on,target=native"],
    ...(launch.fast ? ["-icount", "shift=0,sleep=off"] : []),
    ...launch.extraArguments,
  ];
  const qemu = spawn(qemuProgram(), commandLine, {
    stdio: launch.stdio,
    cwd: launch.directory,
    detached: launch.detached,
  });
  tieToThisProcess(qemu);
  try {
    await once(qemu, "spawn");
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ENOENT" ? new QemuMissingError() : error;
  }
  return qemu;
}

const REMARKS = /has no peer|icount sleep disabled|terminating on signal|Terminated via GDBstub|Timer with period zero/;

/** What QEMU wrote to its standard error, without the remarks that it makes on a sound run. */
export function withoutRemarks(stderr: string): string {
  const lines = stderr.split("\n").filter((line) => line.trim() !== "" && !REMARKS.test(line));
  return lines.join("\n");
}
