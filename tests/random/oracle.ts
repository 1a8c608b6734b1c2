// Asks the host's GNAT what random programs print. Binding and linking take as long as compiling one, so several
// share an executable, whose argument says which of them to run.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { nameOfProgram, randomProgram } from "./program.ts";

const run = promisify(execFile);

function chooserOf(seeds: readonly number[]): string {
  return `with Ada.Command_Line;
${seeds.map((seed) => `with ${nameOfProgram(seed)};`).join("\n")}

procedure Chooser is
begin
   case Integer'Value (Ada.Command_Line.Argument (1)) is
${seeds.map((seed) => `      when ${seed} => ${nameOfProgram(seed)};`).join("\n")}
      when others => raise Program_Error;
   end case;
end Chooser;
`;
}

async function buildAndRun(seeds: readonly number[]): Promise<string[]> {
  const folder = mkdtempSync(join(tmpdir(), "ada-arm-oracle-"));
  try {
    for (const seed of seeds) writeFileSync(join(folder, `${nameOfProgram(seed)}.adb`), randomProgram(seed));
    writeFileSync(join(folder, "chooser.adb"), chooserOf(seeds));
    await run("gnatmake", ["-q", "-O0", "-gnat2012", "-gnatws", "chooser.adb"], { cwd: folder });
    const outputs: string[] = [];
    for (const seed of seeds) {
      outputs.push((await run(join(folder, "chooser"), [`${seed}`], { timeout: 60_000 })).stdout);
    }
    return outputs;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Gives each program's output, or the error that GNAT met with it. */
export async function outputsUnderGnat(seeds: readonly number[]): Promise<(string | Error)[]> {
  try {
    return await buildAndRun(seeds);
  } catch (error) {
    if (seeds.length === 1) return [error instanceof Error ? error : new Error(String(error))];
    const outputs: (string | Error)[] = [];
    for (const seed of seeds) outputs.push(...(await outputsUnderGnat([seed])));
    return outputs;
  }
}
