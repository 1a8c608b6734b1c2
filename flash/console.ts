// A board's console over a serial line: watched by a person, or by the test harness.

import type { Readable } from "node:stream";
import { resetBoard } from "./program.ts";
import { SerialLine } from "./serial-line.ts";

export interface ConsoleOptions {
  readonly port: string;
  readonly baud: number;
}

const POLL_MILLISECONDS = 500;

/** Connects the console to `input` and `onOutput`. It ends only with the port, which is a `FlashError`. */
export async function watchConsole(
  options: ConsoleOptions & { readonly reset?: boolean },
  input: Readable,
  onOutput: (bytes: Buffer) => void,
): Promise<never> {
  const line = await SerialLine.open(options.port, { baud: options.baud, parity: "none" });
  const send = (bytes: Buffer): void => line.write(bytes);
  input.on("data", send);
  try {
    if (options.reset) await resetBoard(line, "program");
    for (;;) onOutput(await line.readAvailable(POLL_MILLISECONDS));
  } finally {
    input.off("data", send).pause();
    await line.close();
  }
}

/** A program built with the board parameter Under_Test waits for the first, and ends with the second and its status. */
const START = [0x05];
const END = Buffer.from([0x04, 0x03]);
/** The board may still be starting its clocks, so the start signal is repeated until it is heard from. */
const START_MILLISECONDS = 100;

export interface BoardRun {
  /** Null after a time-out. */
  readonly status: number | null;
  readonly output: Buffer;
}

/** Lets a program that has just been flashed for testing run, and collects what it prints. */
export async function runUnderTest(options: ConsoleOptions, timeoutSeconds: number): Promise<BoardRun> {
  const line = await SerialLine.open(options.port, { baud: options.baud, parity: "none" });
  const deadline = performance.now() + timeoutSeconds * 1000;
  let output = Buffer.alloc(0);
  try {
    while (performance.now() < deadline) {
      if (output.length === 0) line.write(START);
      output = Buffer.concat([output, await line.readAvailable(START_MILLISECONDS)]);
      const end = output.indexOf(END);
      if (end >= 0 && end + END.length < output.length) {
        return { status: output[end + END.length], output: output.subarray(0, end) };
      }
    }
    return { status: null, output };
  } finally {
    await line.close();
  }
}
