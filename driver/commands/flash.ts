// ada-arm flash and ada-arm monitor.

import { watchConsole } from "../../flash/console.ts";
import { likelyPorts, onlyPort } from "../../flash/ports.ts";
import { type FlashStep, programFlash } from "../../flash/program.ts";
import { flashTargetOf, loadBoard } from "../boards.ts";
import { EXIT } from "../errors.ts";
import { filesIn, isFile, readInput } from "../files.ts";
import { type ElfFile, readElf } from "../image/elf.ts";
import { Places } from "../image/places.ts";
import { projectOf } from "../options.ts";
import { withCommas } from "../table.ts";
import { type BuildFlags, obtainImage } from "./compiling.ts";

interface PortFlags {
  readonly port?: string;
  readonly baud?: number;
  readonly reset?: boolean;
}

const BAR_WIDTH = 30;
const LONGEST_CRASH_LINE = 80;

function showProgress(step: FlashStep, done: number, total: number): void {
  const filled = Math.round((BAR_WIDTH * done) / total);
  const bar = `${step.padEnd(6)} [${"#".repeat(filled).padEnd(BAR_WIDTH)}] ${Math.round((100 * done) / total)}%`;
  process.stderr.write(`\r${bar}${done === total ? "\n" : ""}`);
}

/** Passes bytes on as they come, and adds the place before the end of each line that has a crash address. */
function annotatingWriter(elf: ElfFile | null): (bytes: Buffer) => void {
  const places = elf && new Places(elf);
  let line = "";
  return (bytes) => {
    const pieces = bytes.toString("latin1").split(/([\r\n])/);
    const annotated = pieces.map((piece) => {
      const before = line;
      const endsLine = piece === "\r" || piece === "\n";
      line = endsLine ? "" : (line + piece).slice(0, LONGEST_CRASH_LINE);
      return endsLine && places ? places.annotate(before).slice(before.length) + piece : piece;
    });
    process.stdout.write(annotated.join(""), "latin1");
  };
}

function monitor(options: { port: string; baud: number; reset?: boolean }, elf: ElfFile | null): Promise<never> {
  console.error(`Listening to ${options.port} at ${options.baud} baud. Ctrl-C ends it.`);
  return watchConsole(options, process.stdin, annotatingWriter(elf));
}

export async function flashCommand(
  operands: string[],
  flags: BuildFlags & PortFlags & { monitor?: boolean; removeReadProtection?: boolean },
): Promise<number> {
  const subject = await obtainImage(operands, flags, flashTargetOf);
  if (subject === null) return EXIT.failure;
  const { board, segments, elf } = subject;
  const port = flags.port ?? onlyPort(await likelyPorts());
  await programFlash(segments, flashTargetOf(board), {
    ...flags,
    port,
    onProgress: process.stderr.isTTY ? showProgress : undefined,
    onWarning: (message) => console.error(`ada-arm: warning: ${message}`),
  });
  const size = segments.reduce((sum, segment) => sum + segment.bytes.length, 0);
  console.error(`${withCommas(size)} bytes written to ${board.name} on ${port}, verified and started.`);
  return flags.monitor ? monitor({ port, baud: board.consoleBaud }, elf) : EXIT.success;
}

/** What `build` has left in this folder, if that is one file. */
function builtImage(): string | undefined {
  const project = projectOf({});
  const outputs = project?.mainFiles().map((main) => project.outputFor(main));
  const found = (outputs ?? filesIn(".")).filter((path) => path.endsWith(".elf") && isFile(path));
  return found.length === 1 ? found[0] : undefined;
}

export async function monitorCommand(
  image: string | undefined,
  flags: PortFlags & { board?: string },
): Promise<number> {
  const path = image ?? builtImage();
  const elf = path === undefined ? null : readElf(readInput(path), path);
  const port = flags.port ?? onlyPort(await likelyPorts());
  return monitor({ port, baud: flags.baud ?? loadBoard(flags.board).consoleBaud, reset: flags.reset }, elf);
}
