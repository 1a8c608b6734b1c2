// Boards: finds a board's folder, merges its data file with those that it inherits from, and makes its Ada constants.

import { existsSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { PROCESSORS, type Processor, processorNamed } from "../backend-arm/processor.ts";
import type { FlashTarget } from "../flash/program.ts";
import type { Emulation } from "../qemu/launch.ts";
import type { MemoryRange } from "../qemu/warm-machine.ts";
import { InputError, suggestion, UsageError } from "./errors.ts";
import { installedPath } from "./installation.ts";
import { isTable, readToml, TomlTable, type TomlValues } from "./toml.ts";

export const DEFAULT_BOARD = "mps2-an386";

export type BoardParameters = Readonly<Record<string, number | boolean>>;

export interface Board {
  readonly name: string;
  readonly description: string;
  /** The board's own folder, then those that it inherits from. Ada units are looked for in this order. */
  readonly folders: readonly string[];
  readonly processor: Processor;
  readonly linkerScript: string;
  readonly flash: MemoryRange;
  readonly ram: MemoryRange;
  /** The sizes of the flash sectors in bytes, in order. */
  readonly sectors: readonly number[];
  readonly consoleBaud: number;
  readonly interruptCount: number;
  readonly parameters: BoardParameters;
  readonly interrupts: Readonly<Record<string, number>>;
  readonly emulation: Emulation | null;
  /** The id that the chip's STM32 boot loader reports, or null if it has no such loader. */
  readonly chipId: number | null;
}

const DATA_FILE = "board.toml";
const SETTINGS = ["description", "inherits", "processor", "linker_script"];
const TABLES = ["flash", "ram", "qemu", "boot_loader", "parameters", "interrupts"];
const REQUIRED_PARAMETERS = ["Clock_Frequency", "Counter_Frequency", "Counter_Bits", "Priority_Bits"];
const ADA_IDENTIFIER = /^[A-Za-z](_?[A-Za-z0-9])*$/;

export function builtInBoardNames(): string[] {
  const root = installedPath("boards");
  return readdirSync(root)
    .filter((name) => existsSync(join(root, name, DATA_FILE)))
    .sort();
}

/** `name` is a built-in board or chip, or else a folder relative to `base`. */
function findFolder(name: string, base: string): string | null {
  const isPath = name.startsWith(".");
  const candidates = isPath ? [resolve(base, name)] : [installedPath("boards", name), resolve(base, name)];
  return candidates.find((folder) => existsSync(join(folder, DATA_FILE))) ?? null;
}

function merge(parent: TomlValues, child: TomlValues): TomlValues {
  const merged = { ...parent };
  for (const [key, value] of Object.entries(child)) {
    const inherited = merged[key];
    merged[key] = isTable(value) && isTable(inherited) ? merge(inherited, value) : value;
  }
  return merged;
}

function readWithAncestors(folder: string, descendants: string[]): { folders: string[]; values: TomlValues } {
  const data: TomlTable = readToml(join(folder, DATA_FILE)).allowOnly([...SETTINGS, ...TABLES]);
  const folders = [...descendants, folder];
  if (!data.has("inherits")) return { folders, values: data.values };
  const name = data.string("inherits");
  const parent = findFolder(name, folder);
  if (parent === null) data.fail("inherits", `names no board or chip.${suggestion(name, builtInBoardNames())}`);
  if (folders.includes(parent)) data.fail("inherits", "leads back to this board");
  const ancestors = readWithAncestors(parent, folders);
  return { folders: ancestors.folders, values: merge(ancestors.values, data.values) };
}

/** Looks for a linker script in a board's folders, then among those of the package. */
export function findLinkerScript(name: string, folders: readonly string[]): string | null {
  return [...folders, installedPath("linker-scripts")].map((folder) => resolve(folder, name)).find(existsSync) ?? null;
}

function readRange(table: TomlTable): MemoryRange {
  return { origin: table.natural("origin"), size: table.natural("kilobytes") * 1024 };
}

/** The last size in the list repeats to the end of the flash. */
function readSectors(flash: TomlTable): number[] {
  const listed = flash.naturals("sector_kilobytes");
  if (listed.includes(0)) flash.fail("sector_kilobytes", "cannot hold 0");
  const sizes: number[] = [];
  for (let left = flash.natural("kilobytes"); left > 0 && listed.length > 0; ) {
    const kilobytes = listed[Math.min(sizes.length, listed.length - 1)];
    sizes.push(kilobytes * 1024);
    left -= kilobytes;
  }
  return sizes;
}

function readNamed<T>(table: TomlTable, read: (key: string) => T): Record<string, T> {
  for (const key of table.keys) if (!ADA_IDENTIFIER.test(key)) table.fail(key, "is not an Ada identifier");
  return Object.fromEntries(table.keys.map((key) => [key, read(key)]));
}

function readChipId(data: TomlTable): number | null {
  if (!data.has("boot_loader")) return null;
  const loader = data.table("boot_loader").allowOnly(["protocol", "chip_id"]);
  if (loader.string("protocol") !== "stm32") loader.fail("protocol", 'must be "stm32"');
  return loader.natural("chip_id");
}

function readEmulation(data: TomlTable): Emulation | null {
  if (!data.has("qemu")) return null;
  const qemu = data.table("qemu").allowOnly(["machine", "serial", "drops_early_input"]);
  return {
    machine: qemu.string("machine"),
    serial: qemu.natural("serial", 0),
    dropsEarlyInput: qemu.boolean("drops_early_input", false),
  };
}

export function loadBoard(name: string = DEFAULT_BOARD): Board {
  const folder = findFolder(name, ".");
  if (folder === null) {
    const hint = suggestion(name, builtInBoardNames()) || ' "ada-arm boards" lists them.';
    throw new UsageError(`there is no board ${name}, and no such folder with a ${DATA_FILE}.${hint}`);
  }
  const { folders, values } = readWithAncestors(folder, []);
  const data: TomlTable = new TomlTable(values, join(folder, DATA_FILE));
  const processor = processorNamed(data.string("processor"));
  if (processor === null) data.fail("processor", `must be one of ${Object.keys(PROCESSORS).join(", ")}`);
  const linkerScript = findLinkerScript(data.string("linker_script"), folders);
  if (linkerScript === null) data.fail("linker_script", "names no file");
  const flash = data.table("flash").allowOnly(["origin", "kilobytes", "sector_kilobytes"]);
  const parameters = data.table("parameters");
  const interrupts = data.table("interrupts");
  for (const key of REQUIRED_PARAMETERS) parameters.natural(key);
  return {
    name: basename(folder),
    description: data.string("description", ""),
    folders,
    processor,
    linkerScript,
    flash: readRange(flash),
    ram: readRange(data.table("ram").allowOnly(["origin", "kilobytes"])),
    sectors: readSectors(flash),
    consoleBaud: parameters.natural("Console_Baud", 115_200),
    interruptCount: parameters.natural("Interrupt_Count"),
    parameters: readNamed(parameters, (key) =>
      typeof parameters.values[key] === "boolean" ? parameters.boolean(key) : parameters.natural(key),
    ),
    interrupts: readNamed(interrupts, (key) => interrupts.natural(key)),
    emulation: readEmulation(data),
    chipId: readChipId(data),
  };
}

export function emulationOf(board: Board): Emulation {
  if (board.emulation !== null) return board.emulation;
  throw new UsageError(`QEMU cannot emulate ${board.name}. Use "ada-arm flash", or choose another --board.`);
}

export function flashTargetOf(board: Board): FlashTarget {
  if (board.chipId === null) {
    throw new UsageError(`${board.name} has no serial boot loader. Name the board to be flashed with --board.`);
  }
  if (board.sectors.length === 0) throw new InputError(`${board.name} does not list its flash.sector_kilobytes`);
  return { name: board.name, chipId: board.chipId, origin: board.flash.origin, sectors: board.sectors };
}

export interface GeneratedUnit {
  readonly fileName: string;
  readonly text: string;
}

function packageOf(name: string, declarations: readonly string[]): GeneratedUnit {
  const lines = [`package ${name} is`, ...declarations.map((line) => `   ${line}`), `end ${name};`, ""];
  return { fileName: `${name.toLowerCase().replaceAll(".", "-")}.ads`, text: lines.join("\n") };
}

/** The units that come from the data file. */
export function generatedUnits(board: Board): GeneratedUnit[] {
  const defaults = {
    Clock_Is_Known: true,
    Reference_Frequency: 0,
    Interrupt_Stack_Size: Math.min(Math.max(board.ram.size / 16, 1536), 8192),
  };
  const parameters = Object.entries({ ...defaults, ...board.parameters }).map(([name, value]) =>
    typeof value === "boolean"
      ? `${name} : constant Boolean := ${value ? "True" : "False"};`
      : `${name} : constant := ${value};`,
  );
  const interrupts = Object.entries(board.interrupts).map(
    ([name, number]) => `${name}_Interrupt : constant Interrupt_ID := ${number};`,
  );
  return [
    packageOf("System.Board_Parameters", ["pragma Pure;", ...parameters]),
    packageOf("Ada.Interrupts.Names", interrupts),
  ];
}
