// ada-arm size, ada-arm disasm and ada-arm stack.

import { EXIT, UsageError } from "../errors.ts";
import { disassemble } from "../image/disassembly.ts";
import { isImageFile } from "../image/formats.ts";
import { sizesOf, type Use } from "../image/sizes.ts";
import { onlyTarget, targetsOf } from "../options.ts";
import { type StackUse, stackUses } from "../stacks.ts";
import { formatTable, withCommas } from "../table.ts";
import { type BuildFlags, compile, elfOf, obtainImage, optionsOf } from "./compiling.ts";

function tableOfUses(heading: string, uses: readonly Use[]): string {
  const rows = uses.map(({ name, flash, ram }) => [withCommas(flash), withCommas(ram), name]);
  return formatTable([["Flash", "RAM", heading], ...rows], "rrl");
}

export async function sizeCommand(
  operands: string[],
  flags: BuildFlags & { top: number; json?: boolean },
): Promise<number> {
  const subject = await obtainImage(operands, flags);
  if (subject === null) return EXIT.failure;
  const sizes = sizesOf(elfOf(subject));
  const tables = [
    tableOfUses("Section", [...sizes.sections, { ...sizes, name: "total" }]),
    tableOfUses("Unit", sizes.units.slice(0, flags.top)),
    tableOfUses("Symbol", sizes.symbols.slice(0, flags.top)),
  ];
  console.log(flags.json ? JSON.stringify(sizes) : tables.join("\n\n"));
  return EXIT.success;
}

export async function disasmCommand(operands: string[], flags: BuildFlags & { only?: string }): Promise<number> {
  const subject = await obtainImage(operands, flags);
  if (subject === null) return EXIT.failure;
  const text = await disassemble(elfOf(subject), subject.sourceFolders, flags.only);
  if (text === "") throw new UsageError(`the image has no subprogram${flags.only ? ` named like ${flags.only}` : ""}`);
  process.stdout.write(text);
  return EXIT.success;
}

function stackRow({ name, size, bound, reason, path }: StackUse): string[] {
  const remark = bound === null ? `${reason}: ` : bound > size ? "too small: " : "";
  return [name, withCommas(size), bound === null ? "none" : withCommas(bound), remark + path.join(" > ")];
}

export async function stackCommand(operands: string[], flags: BuildFlags & { json?: boolean }): Promise<number> {
  if (operands.some(isImageFile)) throw new UsageError("stack needs the sources, not an image");
  const { plan } = onlyTarget(targetsOf(optionsOf(operands, flags)));
  const compiled = await compile(plan, flags);
  if (compiled === null) return EXIT.failure;
  const tasks = stackUses(compiled.image, compiled.tasks, plan.board);
  const table = formatTable([["Task", "Size", "Bound", "Deepest calls"], ...tasks.map(stackRow)], "lrrl");
  console.log(flags.json ? JSON.stringify({ tasks }) : table);
  return EXIT.success;
}
