// ada-arm run.

import { join } from "node:path";
import { runInQemu } from "../../qemu/run.ts";
import { emulationOf } from "../boards.ts";
import { EXIT, UsageError } from "../errors.ts";
import { scratchFolder, writeOutput } from "../files.ts";
import { hexAddress } from "../image/elf.ts";
import { crashLinesIn, Places } from "../image/places.ts";
import { type BuildFlags, elfOf, obtainImage, type Subject } from "./compiling.ts";

/** A crash report is the last thing that a program prints, and is shorter than this. */
const TAIL_LENGTH = 4096;

/** The path of an ELF file for QEMU to load. */
export function emulatedFile(subject: Subject): string {
  const { board, file } = subject;
  const { segments } = elfOf(subject);
  if (typeof file !== "string") {
    const path = join(scratchFolder(), "image.elf");
    writeOutput(path, file);
    return path;
  }
  if (segments.some(({ address }) => address === board.flash.origin)) return file;
  const origin = hexAddress(board.flash.origin);
  throw new UsageError(`${file} has nothing at ${origin}, where ${board.name} starts. Name its board with --board.`);
}

export async function runCommand(
  operands: string[],
  flags: BuildFlags & { fast?: boolean; timeout?: number },
): Promise<number> {
  const subject = await obtainImage(operands, flags, emulationOf);
  if (subject === null) return EXIT.failure;
  let tail = "";
  const { status, timedOut, emulatorMessages } = await runInQemu(emulatedFile(subject), emulationOf(subject.board), {
    fast: flags.fast,
    timeoutSeconds: flags.timeout,
    input: "inherit",
    onOutput: (bytes) => {
      process.stdout.write(bytes);
      tail = (tail + bytes.toString("latin1")).slice(-TAIL_LENGTH);
    },
  });
  const chain = status === 0 ? [] : crashLinesIn(tail);
  if (chain.length > 0) console.error(`Call chain:\n${new Places(elfOf(subject)).callChain(chain)}`);
  if (emulatorMessages !== "") console.error(emulatorMessages);
  if (timedOut) console.error(`ada-arm: the program was stopped after ${flags.timeout} s`);
  return status;
}
