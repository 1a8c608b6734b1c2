// Asks the host's GNAT what random programs print. Binding and linking take as long as compiling one, so several
// share an executable, whose argument says which of them to run.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import type { RandomProgram } from "./program.ts";

const run = promisify(execFile);

function chooserOf(programs: readonly RandomProgram[]): string {
  return `with Ada.Command_Line;
${programs.map(({ name }) => `with ${name};`).join("\n")}

procedure Chooser is
begin
   case Integer'Value (Ada.Command_Line.Argument (1)) is
${programs.map(({ name }, index) => `      when ${index} => ${name};`).join("\n")}
      when others => raise Program_Error;
   end case;
end Chooser;
`;
}

async function buildAndRun(programs: readonly RandomProgram[]): Promise<string[]> {
  const folder = mkdtempSync(join(tmpdir(), "ada-arm-oracle-"));
  try {
    for (const { name, text } of programs) writeFileSync(join(folder, `${name}.adb`), text);
    writeFileSync(join(folder, "chooser.adb"), chooserOf(programs));
    const make = (level: string): Promise<unknown> =>
      run("gnatmake", ["-q", level, "-gnat2012", "-gnatws", "chooser.adb"], { cwd: folder });
    // Unoptimised, GNAT 12 takes the temporaries of some conditional expressions to be too large.
    await make("-O0").catch(() => make("-O1"));
    const outputs: string[] = [];
    for (const index of programs.keys()) {
      outputs.push((await run(join(folder, "chooser"), [`${index}`], { timeout: 60_000 })).stdout);
    }
    return outputs;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Gives each program's output, or the error that GNAT met with it. */
export async function outputsUnderGnat(programs: readonly RandomProgram[]): Promise<(string | Error)[]> {
  try {
    return await buildAndRun(programs);
  } catch (error) {
    if (programs.length === 1) return [error instanceof Error ? error : new Error(String(error))];
    const outputs: (string | Error)[] = [];
    for (const program of programs) outputs.push(...(await outputsUnderGnat([program])));
    return outputs;
  }
}
