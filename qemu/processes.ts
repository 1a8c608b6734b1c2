// Child processes that must not outlive this one, and limits on the processor time that they use.

import type { ChildProcess } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { constants } from "node:os";

const FATAL_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const children = new Set<ChildProcess>();

function killChildren(): void {
  for (const child of children) child.kill("SIGKILL");
}

function onFatalSignal(signal: NodeJS.Signals): void {
  // A program that handles the signal itself decides whether to end; if it does, the exit hook runs.
  if (process.listenerCount(signal) > 1) return;
  process.exit(128 + constants.signals[signal]);
}

/** Kills `child` when this process exits or is told to end. */
export function tieToThisProcess(child: ChildProcess): void {
  if (children.size === 0) {
    process.on("exit", killChildren);
    for (const signal of FATAL_SIGNALS) process.on(signal, onFatalSignal);
  }
  children.add(child);
  const release = (): void => {
    if (!children.delete(child) || children.size > 0) return;
    process.off("exit", killChildren);
    for (const signal of FATAL_SIGNALS) process.off(signal, onFatalSignal);
  };
  child.once("exit", release);
  child.once("error", release);
}

/** The fields of a /proc stat file that follow the command's name, or null where there is no such file. */
function readStat(path: string): string[] | null {
  try {
    const text = readFileSync(path, "latin1");
    return text.slice(text.lastIndexOf(")") + 2).split(" ");
  } catch {
    return null;
  }
}

const TICKS_PER_SECOND = 100;

function processorSeconds(pid: number | undefined): number | null {
  const fields = readStat(`/proc/${pid}/stat`);
  return fields && (Number(fields[11]) + Number(fields[12])) / TICKS_PER_SECOND;
}

function isAsleep(pid: number | undefined): boolean {
  try {
    const threads = readdirSync(`/proc/${pid}/task`);
    return threads.every((thread) => readStat(`/proc/${pid}/task/${thread}/stat`)?.[0] === "S");
  } catch {
    return false;
  }
}

/** "busy": the budget is spent. "asleep": the process waits for something that does not come. */
export type Overrun = "busy" | "asleep";

const SAMPLE_MILLISECONDS = 100;
const SAMPLES_TO_CALL_ASLEEP = 10;

/**
 * Calls `onOverrun` once `child` has used `seconds` more of processor time, or has stopped using any. Neither depends
 * on the load of the computer. Without /proc, elapsed time stands in. Returns a function that ends the watch.
 */
export function watchProcessorTime(
  child: ChildProcess,
  seconds: number,
  onOverrun: (overrun: Overrun) => void,
  progress: () => number = () => 0,
): () => void {
  const read = (): number => processorSeconds(child.pid) ?? performance.now() / 1000;
  const start = read();
  let previous = { used: start, progress: progress() };
  let samplesAsleep = 0;
  const timer = setInterval(() => {
    const now = { used: read(), progress: progress() };
    const stalled = now.used === previous.used && now.progress === previous.progress && isAsleep(child.pid);
    samplesAsleep = stalled ? samplesAsleep + 1 : 0;
    previous = now;
    if (now.used - start < seconds && samplesAsleep < SAMPLES_TO_CALL_ASLEEP) return;
    clearInterval(timer);
    onOverrun(stalled ? "asleep" : "busy");
  }, SAMPLE_MILLISECONDS);
  return () => clearInterval(timer);
}
