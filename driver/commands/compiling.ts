// What the commands that compile have in common.

import { dirname } from "node:path";
import type { Image } from "../../backend-arm/index.ts";
import { type Board, loadBoard } from "../boards.ts";
import { UsageError } from "../errors.ts";
import { readElf } from "../image/elf.ts";
import { isImageFile, type LoadedImage, readImage } from "../image/formats.ts";
import { type BuildOptions, onlyTarget, projectOf, targetsOf } from "../options.ts";
import type { Compilation } from "../pipeline.ts";
import type { Diagnostic, Plan } from "../plan.ts";

export interface BuildFlags {
  readonly project?: string;
  readonly scenario?: Record<string, string>;
  readonly include?: string[];
  readonly O?: "0" | "s" | "2";
  /** True unless --no-checks is given. */
  readonly checks: boolean;
  readonly warningsAsErrors?: boolean;
  readonly link?: string[];
  readonly linkerScript?: string;
  readonly board?: string;
  readonly main?: string;
  readonly assertions?: boolean;
  readonly emit?: "ir" | "asm";
  readonly diagnostics?: "text" | "json";
}

/** A project file may also be named without -P. */
export function optionsOf(operands: readonly string[], flags: BuildFlags): BuildOptions {
  const project = flags.project ?? operands.find((operand) => /\.gpr$/i.test(operand));
  return {
    ...flags,
    sources: operands.filter((operand) => operand !== project),
    project,
    includes: flags.include,
    level: flags.O && `O${flags.O}`,
    checks: flags.checks ? undefined : false,
    warningsAreErrors: flags.warningsAsErrors,
  };
}

export function wantsColor(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], flags: BuildFlags): void {
  const form = flags.diagnostics === "json" ? "json" : wantsColor(process.stderr) ? "colored" : "text";
  process.stderr.write(diagnostics.map((diagnostic) => diagnostic[form]).join(""));
}

/** Prints the diagnostics and what --emit asks for. Null if there is an error. */
export async function compile(plan: Plan, flags: BuildFlags): Promise<(Compilation & { image: Image }) | null> {
  const { compilePlan } = await import("../pipeline.ts");
  const compilation = await compilePlan({ ...plan, keepIr: flags.emit === "ir" });
  const { diagnostics, ir, image } = compilation;
  printDiagnostics(diagnostics, flags);
  if (ir !== null) process.stdout.write(ir);
  if (image !== null && flags.emit === "asm") {
    const { disassemble } = await import("../image/disassembly.ts");
    process.stdout.write(await disassemble(readElf(image.elf), [plan.root]));
  }
  return image && { ...compilation, image };
}

export interface Subject extends LoadedImage {
  readonly board: Board;
  /** The file that was named, or the bytes of the ELF file that was built. */
  readonly file: string | Uint8Array;
  /** What the file names in the image may be relative to. */
  readonly sourceFolders: readonly string[];
}

/**
 * The image file among the operands, or else the image of the sources. Null if they have an error.
 * `vet` sees the board first, so that a wrong one is refused before the wait for a build.
 */
export async function obtainImage(
  operands: readonly string[],
  flags: BuildFlags,
  vet: (board: Board) => unknown = () => null,
): Promise<Subject | null> {
  const file = operands.find(isImageFile);
  if (file !== undefined) {
    if (operands.length > 1) throw new UsageError(`${file} is an image, so nothing else can be named with it`);
    const board = loadBoard(flags.board ?? projectOf(optionsOf(operands, flags))?.board());
    vet(board);
    const sourceFolders = [".", dirname(file), dirname(dirname(file))];
    return { ...readImage(file, board.flash.origin), board, file, sourceFolders };
  }
  const { plan } = onlyTarget(targetsOf(optionsOf(operands, flags)));
  vet(plan.board);
  const image = (await compile(plan, flags))?.image;
  if (image === undefined) return null;
  const elf = readElf(image.elf);
  return { segments: image.segments, elf, board: plan.board, file: image.elf, sourceFolders: [plan.root] };
}

export function elfOf({ elf, file }: Subject): NonNullable<Subject["elf"]> {
  if (elf === null) throw new UsageError(`${file} has no symbols. This command needs the ELF file.`);
  return elf;
}
