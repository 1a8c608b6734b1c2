// Runs one ELF file in a QEMU of its own, with the board's console on streams.

import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { isatty } from "node:tty";
import { type Emulation, launchQemu, withoutRemarks } from "./launch.ts";

export const TIMED_OUT_STATUS = 124;

export interface EmulatorOptions {
  /** Skips idle time, so that the run is quick and repeats exactly. */
  readonly fast?: boolean;
  /** A bound on elapsed time. */
  readonly timeoutSeconds?: number;
  /** What the console receives. "inherit" connects it to this process's standard input. */
  readonly input?: Uint8Array | "inherit";
  /** The folder in which the program's files are opened. */
  readonly directory?: string;
  readonly onOutput: (bytes: Buffer) => void;
}

export interface EmulatorExit {
  /** The program's exit status, or 124 after a time-out. */
  readonly status: number;
  readonly timedOut: boolean;
  /** What QEMU itself reported, such as a processor lock-up. Empty on a sound run. */
  readonly emulatorMessages: string;
}

/** How long QEMU may take to restore the terminal before it is killed. */
const GRACE_MILLISECONDS = 1000;

/** A program that reads before it prints gives no sign that its port is ready, so its input waits this long. */
const START_MILLISECONDS = 1000;

function feed(qemu: ChildProcess, emulation: Emulation, input: EmulatorOptions["input"]): void {
  const { stdin, stdout } = qemu;
  if (stdin === null) return;
  // A program may end without reading its input, which breaks the pipe.
  stdin.on("error", () => stdin.destroy());
  const send = (): void => {
    clearTimeout(timer);
    stdout?.off("data", send);
    if (input === "inherit") process.stdin.pipe(stdin);
    else stdin.end(input);
  };
  const timer = setTimeout(send, emulation.dropsEarlyInput ? START_MILLISECONDS : 0);
  stdout?.on("data", send);
  qemu.once("close", () => {
    clearTimeout(timer);
    if (input === "inherit") process.stdin.destroy();
  });
}

export async function runInQemu(
  elfPath: string,
  emulation: Emulation,
  options: EmulatorOptions,
): Promise<EmulatorExit> {
  const { input, timeoutSeconds } = options;
  const sharesStdin = input === "inherit" && (isatty(0) || !emulation.dropsEarlyInput);
  const qemu = await launchQemu({
    emulation,
    console: "stdio,signal=on",
    fast: options.fast ?? false,
    extraArguments: ["-kernel", resolve(elfPath)],
    stdio: [sharesStdin ? "inherit" : "pipe", "pipe", "pipe"],
    directory: options.directory,
  });
  let stderr = "";
  qemu.stdout?.on("data", options.onOutput);
  qemu.stderr?.on("data", (bytes: Buffer) => {
    stderr += bytes.toString();
  });
  feed(qemu, emulation, input);

  let timedOut = false;
  const stop = (): void => {
    timedOut = true;
    qemu.kill("SIGTERM");
    setTimeout(() => qemu.kill("SIGKILL"), GRACE_MILLISECONDS).unref();
  };
  const timer = timeoutSeconds === undefined ? undefined : setTimeout(stop, timeoutSeconds * 1000);
  const [code] = (await once(qemu, "close")) as [number | null];
  clearTimeout(timer);
  // QEMU exits with 0 when a signal ends it, which must not pass for the program's success.
  const status = stderr.includes("terminating on signal") ? 1 : (code ?? 1);
  return { status: timedOut ? TIMED_OUT_STATUS : status, timedOut, emulatorMessages: withoutRemarks(stderr) };
}
