// Settings of V8 that suit a compiler. They are for our own processes: the API leaves its caller's engine alone.

import { setFlagsFromString } from "node:v8";

const FLAGS = [
  // The compiler has thousands of warm functions and few hot ones. With V8's own limits on inlining, optimising them
  // takes longer than a large build does, so that most of the build would run unoptimised.
  "--max-inlined-bytecode-size=27",
  "--max-inlined-bytecode-size-cumulative=0",
  // Most of what a build makes at first stays alive, so the young generation may as well take its full size at once.
  "--semi-space-growth-factor=32",
  // Nobody minds a pause, and marking in steps slows all the code that runs meanwhile.
  "--no-incremental-marking",
  // A small build is over before it gains from optimised code, so a function must be three times as warm. Later
  // versions of Node.js have a cheaper tier between, and not this flag.
  ...(process.versions.node.startsWith("20.") ? ["--interrupt-budget=200000"] : []),
];

/**
 * Call it once the modules are loaded, since V8 refuses cached code after a change of flags. For the same reason the
 * run that writes the launcher's cache keeps V8's own.
 */
export function tuneEngine(): void {
  if (process.env.ADA_ARM_WRITE_CACHE) return;
  setFlagsFromString(FLAGS.join(" "));
}
