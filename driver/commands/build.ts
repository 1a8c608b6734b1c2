// ada-arm build and ada-arm check.

import type { Image } from "../../backend-arm/index.ts";
import { EXIT } from "../errors.ts";
import { writeOutput } from "../files.ts";
import { encodeImage } from "../image/formats.ts";
import { onlyTarget, planToCheck, targetsOf } from "../options.ts";
import { checkPlan } from "../pipeline.ts";
import { errorsIn } from "../plan.ts";
import { withCommas } from "../table.ts";
import { type BuildFlags, compile, optionsOf, printDiagnostics } from "./compiling.ts";

function describeUse(output: string, { regions }: Image, flags: BuildFlags): string {
  if (flags.diagnostics === "json") return JSON.stringify({ severity: "info", message: "built", output, regions });
  const uses = regions.map(({ name, used, length }) => {
    const share = length === 0 ? "" : ` (${((100 * used) / length).toFixed(1)}%)`;
    const label = name.toLowerCase() === "flash" ? "flash" : name;
    return `${label} ${withCommas(used)} of ${withCommas(length)} bytes${share}`;
  });
  return `${output}: ${uses.join(", ")}`;
}

export async function buildCommand(operands: string[], flags: BuildFlags & { output?: string }): Promise<number> {
  const targets = targetsOf(optionsOf(operands, flags));
  const chosen = flags.output === undefined ? targets : [{ ...onlyTarget(targets), output: flags.output }];
  for (const { plan, output } of chosen) {
    const compiled = await compile(plan, flags);
    if (compiled === null) return EXIT.failure;
    writeOutput(output, encodeImage(compiled.image, output));
    console.error(describeUse(output, compiled.image, flags));
  }
  return EXIT.success;
}

export function checkCommand(operands: string[], flags: BuildFlags): number {
  const diagnostics = checkPlan(planToCheck(optionsOf(operands, flags)));
  printDiagnostics(diagnostics, flags);
  return errorsIn(diagnostics).length === 0 ? EXIT.success : EXIT.failure;
}
