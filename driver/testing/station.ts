// What one lane of a test run keeps warm: a compiler, and a QEMU for the board in use.

import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type Ending, WarmMachine, type WarmRun } from "../../qemu/warm-machine.ts";
import { type Board, emulationOf } from "../boards.ts";
import { scratchFolder } from "../files.ts";
import { mapInParallel } from "../parallel.ts";
import { type BuiltImage, type CompilerLimits, CompilerProcess } from "./compiler-process.ts";

export class Station {
  readonly compiler: CompilerProcess;
  private readonly folder = scratchFolder();
  private warm: { readonly board: Board; readonly machine: WarmMachine } | null = null;

  constructor(limits: CompilerLimits) {
    this.compiler = new CompilerProcess(limits);
  }

  /** Removes the files that earlier programs have written. */
  clearFolder(): void {
    for (const name of readdirSync(this.folder)) rmSync(join(this.folder, name), { recursive: true, force: true });
  }

  async execute(board: Board, image: BuiltImage, seconds: number): Promise<WarmRun> {
    if (this.warm?.board !== board) {
      await this.warm?.machine.close();
      this.warm = { board, machine: new WarmMachine(emulationOf(board), board.ram, this.folder) };
    }
    return this.warm.machine.run(image.segments, seconds);
  }

  /** Of the program that has just exited. */
  readMemory(address: number, length: number): Promise<Buffer> {
    if (this.warm === null) throw new Error("no program has been run");
    return this.warm.machine.readMemory(address, length);
  }

  async close(): Promise<void> {
    this.compiler.close();
    await this.warm?.machine.close();
  }
}

export async function mapOnStations<Item, Result>(
  items: readonly Item[],
  lanes: number,
  limits: CompilerLimits,
  work: (item: Item, station: Station) => Promise<Result>,
): Promise<Result[]> {
  const stations = Array.from({ length: Math.min(lanes, items.length) }, () => new Station(limits));
  try {
    return await mapInParallel(items, lanes, (item, lane) => work(item, stations[lane]));
  } finally {
    await Promise.all(stations.map((station) => station.close()));
  }
}

const HANGS = {
  busy: "timed out",
  asleep: "timed out: it waits for ever",
  flooding: "printed more than 4 MB",
} as const;

export function describeEnding(ending: Ending): string {
  if (ending.kind === "exited") return `exited with status ${ending.status}`;
  return ending.kind === "hung" ? HANGS[ending.overrun] : `stopped QEMU: ${ending.message}`;
}
