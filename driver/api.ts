// The package's interface for build scripts. An error in the sources is a diagnostic in the result; anything else
// that goes wrong is thrown as one of the error classes below.

import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { likelyPorts, onlyPort } from "../flash/ports.ts";
import { type ProgramOptions, programFlash } from "../flash/program.ts";
import { type EmulatorExit, runInQemu } from "../qemu/run.ts";
import { emulationOf, flashTargetOf, loadBoard } from "./boards.ts";
import { scratchFolder, writeOutput } from "./files.ts";
import { readElf } from "./image/elf.ts";
import { encodeImage, readImage } from "./image/formats.ts";
import { sizesOf } from "./image/sizes.ts";
import { type BuildOptions, onlyTarget, planToCheck, targetsOf } from "./options.ts";
import { checkPlan, compilePlan } from "./pipeline.ts";
import { type Diagnostic, errorsIn } from "./plan.ts";

export { FlashError } from "../flash/serial-line.ts";
export { QemuMissingError } from "../qemu/launch.ts";
export { CompilerFault, InputError, UsageError } from "./errors.ts";
export type { BuildOptions, Diagnostic };

export interface CheckResult {
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Firmware {
  readonly elf: Uint8Array;
  /** The board that it was built for, as `BuildOptions.board` takes it. */
  readonly board: string;
  readonly flashBytes: number;
  readonly ramBytes: number;
}

export interface BuildResult extends CheckResult {
  /** Null if there is an error. */
  readonly firmware: Firmware | null;
}

export interface RunOptions {
  /** For an image that is given by its path. */
  readonly board?: string;
  /** Skips idle time, so that the run is quick and repeats exactly. */
  readonly fast?: boolean;
  readonly timeoutSeconds?: number;
  readonly input?: string | Uint8Array;
  readonly onOutput?: (bytes: Uint8Array) => void;
}

export interface RunResult extends EmulatorExit {
  readonly output: string;
}

export interface FlashOptions extends Partial<ProgramOptions> {
  /** For an image that is given by its path. */
  readonly board?: string;
}

export function check(options: BuildOptions): CheckResult {
  const diagnostics = checkPlan(planToCheck(options));
  return { ok: errorsIn(diagnostics).length === 0, diagnostics };
}

/** Writes a file only if `output` is given. Its ending picks ELF, .bin or .hex. */
export async function build(options: BuildOptions & { readonly output?: string }): Promise<BuildResult> {
  const { plan } = onlyTarget(targetsOf(options));
  const { diagnostics, image } = await compilePlan(plan);
  if (image === null) return { ok: false, diagnostics, firmware: null };
  if (options.output !== undefined) writeOutput(options.output, encodeImage(image, options.output));
  const { flash, ram } = sizesOf(readElf(image.elf));
  const firmware = { elf: image.elf, board: plan.board.folders[0], flashBytes: flash, ramBytes: ram };
  return { ok: true, diagnostics, firmware };
}

/** Runs what `build` made, or an ELF file, under QEMU. */
export async function run(image: Firmware | string, options: RunOptions = {}): Promise<RunResult> {
  const emulation = emulationOf(loadBoard(typeof image === "string" ? options.board : image.board));
  const path = typeof image === "string" ? image : join(scratchFolder(), "image.elf");
  if (typeof image !== "string") writeOutput(path, image.elf);
  const chunks: Buffer[] = [];
  const onOutput = (bytes: Buffer): void => {
    chunks.push(bytes);
    options.onOutput?.(bytes);
  };
  try {
    const exit = await runInQemu(path, emulation, { ...options, input: Buffer.from(options.input ?? ""), onOutput });
    return { ...exit, output: Buffer.concat(chunks).toString() };
  } finally {
    if (typeof image !== "string") rmSync(dirname(path), { recursive: true });
  }
}

/** Writes what `build` made, or an ELF, HEX or BIN file, to a board, verifies it and starts it. */
export async function flash(image: Firmware | string, options: FlashOptions = {}): Promise<void> {
  const board = loadBoard(typeof image === "string" ? options.board : image.board);
  const { segments } = typeof image === "string" ? readImage(image, board.flash.origin) : readElf(image.elf);
  await programFlash(segments, flashTargetOf(board), {
    ...options,
    port: options.port ?? onlyPort(await likelyPorts()),
  });
}
