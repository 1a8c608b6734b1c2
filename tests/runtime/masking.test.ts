// The longest run of instructions with interrupts masked, from QEMU's trace of every instruction of a program.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadBoard } from "../../driver/boards.ts";
import { scratchFolder } from "../../driver/files.ts";
import { readElf } from "../../driver/image/elf.ts";
import { Places } from "../../driver/image/places.ts";
import { installedPath } from "../../driver/installation.ts";
import { compilePlan } from "../../driver/pipeline.ts";
import { planFor } from "../../driver/plan.ts";
import { qemuProgram } from "../../qemu/launch.ts";

const [CPSID, CPSIE, MRS, MSR, PRIMASK] = [0xb672, 0xb662, 0xf3ef, 0xf380, 0x10];
const board = loadBoard("netduinoplus2");

function addressesRunBy(elf: Uint8Array): number[] {
  const folder = scratchFolder();
  const [image, log] = ["image.elf", "trace"].map((name) => join(folder, name));
  writeFileSync(image, elf);
  const machine = ["-M", board.name, "-display", "none", "-serial", "null", "-semihosting", "-kernel", image];
  const tracing = ["-icount", "shift=0,sleep=off", "-singlestep", "-d", "exec,nochain", "-D", log];
  execFileSync(qemuProgram(), [...machine, ...tracing], { stdio: "ignore", timeout: 300_000 });
  const lines = readFileSync(log, "latin1").matchAll(/^Trace.*\[\w+\/(\w+)\//gm);
  const addresses = Array.from(lines, ([, digits]) => Number.parseInt(digits, 16));
  // An instruction that reaches a device is started twice.
  return addresses.filter((address, at) => address !== addresses[at - 1]);
}

async function longestMasking(path: string): Promise<{ length: number; place: string }> {
  const { image } = await compilePlan(planFor(board, [{ path: installedPath(path) }]));
  if (image === null) throw new Error(`${path} did not compile`);
  const [{ address: origin, bytes }] = image.segments;
  const halfwordAt = (address: number): number => bytes[address - origin] | (bytes[address - origin + 1] << 8);
  const saved: boolean[] = [];
  let [isMasked, start, length] = [false, 0, 0];
  let longest = { length: 0, start: 0 };
  for (const address of addressesRunBy(image.elf)) {
    const [first, second] = [halfwordAt(address), halfwordAt(address + 2) & 0xff];
    if (isMasked) length++;
    else [start, length] = [address, 0];
    if (first === CPSID || first === CPSIE) isMasked = first === CPSID;
    else if (first === MRS && second === PRIMASK) saved.push(isMasked);
    else if ((first & 0xfff0) === MSR && second === PRIMASK) isMasked = saved.pop() ?? false;
    if (!isMasked && length > longest.length) longest = { length, start };
  }
  return { length: longest.length, place: new Places(readElf(image.elf)).describe(longest.start) };
}

const MOST_MASKED = {
  "bench/tasking/two_tasks.ada": 200,
  "tests/programs/tasking/dispatching_order.ada": 450,
};

for (const [path, most] of Object.entries(MOST_MASKED)) {
  test(`${path} masks interrupts for at most ${most} instructions`, async () => {
    const { length, place } = await longestMasking(path);
    if (process.argv.includes("--show")) console.log(`${path}: ${length} instructions, from ${place}`);
    assert.ok(length > 0 && length <= most, `${length} instructions, from ${place}`);
  });
}

test.run();
