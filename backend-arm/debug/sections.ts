// Puts together the image's DWARF sections.
import type { LineRow } from "../image.ts";
import type { ExtraSection } from "../link/elf-writer.ts";
import { addressOf } from "../link/section.ts";
import type { CompiledFunction } from "../program/compile.ts";
import { LineProgram, type Locate } from "./lines.ts";

export function debugSections(
  functions: readonly CompiledFunction[],
  lines: readonly LineRow[][],
  _locate: Locate,
): ExtraSection[] {
  const program = new LineProgram();
  functions.forEach(({ symbol }, index) => {
    program.addSequence(lines[index], addressOf(symbol) + symbol.size);
  });
  return [{ name: ".debug_line", bytes: program.finish() }];
}
