// ada-arm boards and ada-arm doctor.

import { spawnSync } from "node:child_process";
import { likelyPorts } from "../../flash/ports.ts";
import { qemuInstallCommand, qemuProgram } from "../../qemu/launch.ts";
import { builtInBoardNames, DEFAULT_BOARD, loadBoard } from "../boards.ts";
import { C_COMPILER } from "../c-compiler.ts";
import { EXIT, messageOf } from "../errors.ts";
import { formatTable } from "../table.ts";
import { findDebugger, versionOf } from "../tools.ts";

export function boardsCommand(): number {
  const rows = builtInBoardNames().map((name) => {
    const { processor, flash, ram, emulation, chipId, description } = loadBoard(name);
    const uses = [...(emulation === null ? [] : ["run"]), ...(chipId === null ? [] : ["flash"])].join(", ");
    const remark = name === DEFAULT_BOARD ? `${description} (the default)` : description;
    return [name, processor.name, `${flash.size / 1024} KB`, `${ram.size / 1024} KB`, uses, remark];
  });
  console.log(formatTable([["Board", "Processor", "Flash", "RAM", "Can", "Description"], ...rows], "llrrll"));
  return EXIT.success;
}

function describeQemu(version: string): string {
  const machines = spawnSync(qemuProgram(), ["-M", "help"], { encoding: "utf8" }).stdout.split(/\s+/);
  const lacking = builtInBoardNames().filter((name) => {
    const { emulation } = loadBoard(name);
    return emulation !== null && !machines.includes(emulation.machine);
  });
  return lacking.length === 0 ? version : `${version}; a newer one is needed for ${lacking.join(", ")}`;
}

async function serialFinding(): Promise<string[]> {
  try {
    await import("serialport");
  } catch (error) {
    return ["missing", "Serial ports", `the package serialport does not load: ${messageOf(error).split("\n")[0]}`];
  }
  const ports = (await likelyPorts()).map((port) => `${port.path} ${port.description}`.trimEnd());
  return ["ok", "Serial ports", ports.join(", ") || "no USB serial adapter is plugged in"];
}

function optionalTool(name: string, version: string | null, purpose: string, debianPackage: string): string[] {
  if (version !== null) return ["ok", name, version];
  return ["absent", name, `needed only for ${purpose}. On Debian: sudo apt-get install ${debianPackage}`];
}

/** Only QEMU's absence is an error: the rest serves one command each. */
export async function doctorCommand(): Promise<number> {
  const qemu = versionOf(qemuProgram());
  const gdb = findDebugger();
  const findings = [
    ["ok", "Node.js", process.version],
    qemu === null
      ? ["missing", "QEMU", `needed for run, test and debug. Install it with: ${qemuInstallCommand()}`]
      : ["ok", "QEMU", describeQemu(qemu)],
    await serialFinding(),
    optionalTool("GDB", gdb && versionOf(gdb), "debug", "gdb-multiarch"),
    optionalTool("C compiler", versionOf(C_COMPILER), "C and assembly sources", "gcc-arm-none-eabi"),
  ];
  console.log(formatTable(findings, "lll"));
  return qemu === null ? EXIT.usage : EXIT.success;
}
