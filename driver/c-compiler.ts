// Compiles C and assembly sources with arm-none-eabi-gcc.

import { spawnSync } from "node:child_process";
import { isAbsolute, join } from "node:path";
import type { Processor } from "../backend-arm/processor.ts";
import { InputError, UsageError } from "./errors.ts";
import { isFile, scratchFolder, stemOf } from "./files.ts";

export interface ForeignSource {
  readonly path: string;
  readonly switches: readonly string[];
}

export const C_COMPILER = "arm-none-eabi-gcc";
const LIBRARIES = ["libm.a", "libc.a", "libnosys.a", "libgcc.a"];

export function isForeignSource(path: string): boolean {
  return /\.(c|s|S)$/.test(path);
}

function targetSwitches({ assemblerName, fpu }: Processor): string[] {
  const float = fpu === null ? ["-mfloat-abi=soft"] : ["-mfloat-abi=hard", `-mfpu=${fpu}-d16`];
  return ["-mthumb", `-mcpu=${assemblerName}`, ...float];
}

function runCompiler(commandLine: readonly string[], subject: string): string {
  const result = spawnSync(C_COMPILER, commandLine, { encoding: "utf8" });
  if (result.error) {
    throw new UsageError(`${subject} needs ${C_COMPILER}. Install it with: sudo apt-get install gcc-arm-none-eabi`);
  }
  if (result.status !== 0) throw new InputError(`${C_COMPILER} rejected ${subject}:\n${result.stderr.trimEnd()}`);
  return result.stdout.trim();
}

/** The files to link: an object for each source, then those of the C compiler's libraries that are installed. */
export function compileForeignSources(
  sources: readonly ForeignSource[],
  processor: Processor,
  level: string,
): string[] {
  if (sources.length === 0) return [];
  const folder = scratchFolder();
  const target = targetSwitches(processor);
  const objects = sources.map(({ path, switches }, index) => {
    const object = join(folder, `${index}-${stemOf(path)}.o`);
    const defaults = [`-${level}`, "-ffunction-sections", "-fdata-sections"];
    runCompiler([...defaults, ...switches, ...target, "-c", path, "-o", object], path);
    return object;
  });
  const libraries = LIBRARIES.map((name) => runCompiler([...target, `-print-file-name=${name}`], name));
  return [...objects, ...libraries.filter((path) => isAbsolute(path) && isFile(path))];
}
