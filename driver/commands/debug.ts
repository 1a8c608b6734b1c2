// ada-arm debug.

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { launchQemu, withoutRemarks } from "../../qemu/launch.ts";
import { tieToThisProcess } from "../../qemu/processes.ts";
import { emulationOf } from "../boards.ts";
import { EXIT, messageOf, UsageError } from "../errors.ts";
import { INSTALLED_PREFIX, installedPath } from "../installation.ts";
import { findDebugger } from "../tools.ts";
import { type BuildFlags, obtainImage, type Subject } from "./compiling.ts";
import { emulatedFile } from "./run.ts";

interface DebugFlags extends BuildFlags {
  readonly gdbPort: number;
  readonly gdb: boolean;
  readonly ex?: string[];
  readonly fast?: boolean;
}

const LOOPBACK = "127.0.0.1";

/** Otherwise GDB would attach to whatever else listens there. */
async function requireFreePort(port: number): Promise<void> {
  const server = createServer();
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    throw new UsageError(`port ${port} cannot be used (${messageOf(error)}). Choose another with --gdb-port.`);
  }
  await once(server.close(), "close");
}

async function statusOf(child: ChildProcess): Promise<number> {
  const [code] = (await once(child, "close")) as [number | null];
  return code ?? EXIT.failure;
}

async function attach(program: string, path: string, subject: Subject, flags: DebugFlags): Promise<number> {
  const commands = [
    `set substitute-path ${INSTALLED_PREFIX} "${installedPath()}"`,
    `target remote ${LOOPBACK}:${flags.gdbPort}`, // GDB tries again until QEMU listens.
    ...(flags.ex ?? []),
  ];
  const commandLine = [
    flags.ex ? "-batch" : "-quiet",
    ...subject.sourceFolders.map((folder) => `--directory=${resolve(folder)}`),
    ...commands.flatMap((command) => ["-ex", command]),
    resolve(path),
  ];
  process.on("SIGINT", () => null); // Ctrl-C is for GDB.
  const gdb = spawn(program, commandLine, { stdio: "inherit" });
  tieToThisProcess(gdb);
  return statusOf(gdb);
}

export async function debugCommand(operands: string[], flags: DebugFlags): Promise<number> {
  const program = flags.gdb ? findDebugger() : null;
  if (flags.ex && program === null) throw new UsageError("--ex needs GDB. Install gdb-multiarch.");
  const subject = await obtainImage(operands, flags, emulationOf);
  if (subject === null) return EXIT.failure;
  const path = emulatedFile(subject);
  await requireFreePort(flags.gdbPort);
  const qemu = await launchQemu({
    emulation: emulationOf(subject.board),
    console: "stdio,signal=on",
    fast: flags.fast ?? false,
    extraArguments: ["-kernel", resolve(path), "-S", "-gdb", `tcp:${LOOPBACK}:${flags.gdbPort}`],
    stdio: [program === null ? "inherit" : "ignore", "pipe", "pipe"],
    detached: program !== null,
  });
  qemu.stdout?.on("data", (bytes: Buffer) => process.stdout.write(bytes));
  if (qemu.stderr !== null) {
    createInterface(qemu.stderr).on("line", (line) => withoutRemarks(line) !== "" && console.error(line));
  }
  const ended = statusOf(qemu);
  if (program === null) {
    console.error(`QEMU is halted, with a GDB server on ${LOOPBACK}:${flags.gdbPort}. To attach:`);
    console.error(`  gdb-multiarch ${path} -ex "target remote ${LOOPBACK}:${flags.gdbPort}"`);
    return ended;
  }
  const status = await attach(program, path, subject, flags);
  qemu.kill("SIGKILL");
  await ended;
  return status;
}
