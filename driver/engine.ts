// Settings of V8 that suit a compiler. They are for our own processes: the API leaves its caller's engine alone.

import { subscribe } from "node:diagnostics_channel";
import { readdirSync } from "node:fs";
import { availableParallelism, getPriority, setPriority } from "node:os";
import { setFlagsFromString } from "node:v8";
import { BYTES_READ } from "../frontend/source/decoding.ts";

const FLAGS = [
  // The compiler has thousands of warm functions and few hot ones. With V8's own limits on inlining, optimising them
  // takes longer than a large build does, so that most of the build would run unoptimised.
  "--max-inlined-bytecode-size=27",
  "--max-inlined-bytecode-size-cumulative=0",
  // Most of what a build makes at first stays alive, so the young generation may as well take its full size at once.
  "--semi-space-growth-factor=32",
  // Nobody minds a pause, and marking in steps slows all the code that runs meanwhile.
  "--no-incremental-marking",
];

/** How much a function must run before V8 optimises it, in bytes of bytecode. Its own figure is between the two. */
const BUDGETS = { smallBuild: 200_000, largeBuild: 25_000 };
/** In bytes of source, the run-time's included. A program that prints a line reads about half as much. */
const LARGE_BUILD = 120_000;
/** As Node.js starts V8. */
const HELPER_THREADS = 4;
const HELPER_NICENESS = 10;
const MOST_NICENESS = 19;

/** Later versions of Node.js have a cheaper tier below the optimiser, and no such budget. */
function setBudget(bytes: number): void {
  if (process.versions.node.startsWith("20.")) setFlagsFromString(`--interrupt-budget=${bytes}`);
}

/** With few cores, V8's helper threads keep the build's own waiting. Only Linux gives each thread a priority. */
function favourMainThread(): void {
  if (availableParallelism() > HELPER_THREADS) return;
  try {
    const niceness = Math.min(getPriority() + HELPER_NICENESS, MOST_NICENESS);
    for (const thread of readdirSync("/proc/self/task").map(Number)) {
      if (thread !== process.pid) setPriority(thread, niceness);
    }
  } catch {
    // The build is only slower.
  }
}

/** A small build is over before it gains from optimised code, and a large one cannot have it too soon. */
function optimiseBySize(): void {
  setBudget(BUDGETS.smallBuild);
  let total = 0;
  subscribe(BYTES_READ, (bytes) => {
    const wasSmall = total < LARGE_BUILD;
    total += Number(bytes);
    if (!wasSmall || total < LARGE_BUILD) return;
    setBudget(BUDGETS.largeBuild);
    favourMainThread();
  });
}

/**
 * Call it once the modules are loaded, since V8 refuses cached code after a change of flags. For the same reason the
 * run that writes the launcher's cache keeps V8's own.
 */
export function tuneEngine(work: "one build" | "many builds"): void {
  if (process.env.ADA_ARM_WRITE_CACHE) return;
  setFlagsFromString(FLAGS.join(" "));
  if (work === "one build") optimiseBySize();
}
