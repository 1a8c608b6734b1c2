// Prints everything about one compilation and its run, and keeps the image and the IR for a closer look.

import { CompilerFault } from "../../driver/errors.ts";
import { displayPath, writeOutput } from "../../driver/files.ts";
import { readElf } from "../../driver/image/elf.ts";
import { Places } from "../../driver/image/places.ts";
import { installedPath } from "../../driver/installation.ts";
import type { Answer } from "../../driver/testing/compiler-process.ts";
import { describeEnding } from "../../driver/testing/station.ts";
import type { WarmRun } from "../../qemu/warm-machine.ts";

export function showAttempt(name: string, answer: Answer, run: WarmRun | null): void {
  if (answer.kind === "stopped") console.log(answer.reason);
  if (answer.kind === "fault") {
    console.log(new CompilerFault(answer.message, answer.phase, answer.place, answer.trace).describe(true));
  }
  if (answer.kind !== "compiled") return;
  for (const diagnostic of answer.diagnostics) process.stdout.write(diagnostic.text);
  for (const [ending, contents] of Object.entries({ ir: answer.ir, elf: answer.image?.elf })) {
    if (!contents) continue;
    const path = installedPath(".cache", "shown", `${name}.${ending}`);
    writeOutput(path, contents);
    console.log(`wrote ${displayPath(path)}`);
  }
  if (run === null || answer.image === null) return;
  const places = new Places(readElf(answer.image.elf));
  console.log(places.annotate(run.output.toString("latin1", 0, 20_000)));
  const place = run.ending.kind === "hung" ? `, in ${places.describe(run.ending.pc)}` : "";
  console.log(`the program ${describeEnding(run.ending)}${place}`);
}
