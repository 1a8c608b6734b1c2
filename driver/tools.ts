// The other programs that some commands use.

import { spawnSync } from "node:child_process";

/** The first line of what `--version` prints, or null if the program cannot be run. */
export function versionOf(program: string): string | null {
  const result = spawnSync(program, ["--version"], { encoding: "utf8" });
  return result.status === 0 ? result.stdout.split("\n")[0].trim() : null;
}

/** A GDB that knows ARM. */
export function findDebugger(): string | null {
  const knowsArm = (program: string): boolean =>
    spawnSync(program, ["-batch", "-nx", "-ex", "set architecture arm"]).status === 0;
  return ["gdb-multiarch", "arm-none-eabi-gdb", "gdb"].find(knowsArm) ?? null;
}
