// Puts an image into a chip's flash: identify, erase, write, verify, start.

import { setTimeout as sleep } from "node:timers/promises";
import { MemoryMap } from "./memory-map.ts";
import { FlashError, SerialLine } from "./serial-line.ts";
import { BLOCK_SIZE, Stm32Loader } from "./stm32-loader.ts";

export interface FlashTarget {
  readonly name: string;
  readonly chipId: number;
  readonly origin: number;
  /** The size of each sector in bytes. */
  readonly sectors: readonly number[];
}

/** Bytes at their address in flash. */
export interface Block {
  readonly address: number;
  readonly bytes: Uint8Array;
}

export type FlashStep = "erase" | "write" | "verify";

export interface ProgramOptions {
  readonly port: string;
  readonly baud?: number;
  /** Enters the boot loader by the modem lines: DTR drives NRST, and RTS drives BOOT0. */
  readonly reset?: boolean;
  /** Allows a read-protected chip to be unlocked, which erases all of it. */
  readonly removeReadProtection?: boolean;
  readonly onProgress?: (step: FlashStep, done: number, total: number) => void;
  readonly onWarning?: (message: string) => void;
}

const DEFAULT_BAUD = 115_200;
const WRITE_ATTEMPTS = 3;
const RESET_MILLISECONDS = 100;

function hex(value: number): string {
  return `0x${value.toString(16)}`;
}

/** The image in whole aligned blocks, so that each is written once and lies in one sector. */
function blocksOf(segments: readonly Block[], target: FlashTarget): Block[] {
  const end = target.origin + target.sectors.reduce((sum, size) => sum + size, 0);
  for (const { address, bytes } of segments) {
    if (address >= target.origin && address + bytes.length <= end) continue;
    throw new FlashError(
      `the image has ${bytes.length} bytes at ${hex(address)}, outside the flash of ${target.name} ` +
        `(${hex(target.origin)} to ${hex(end - 1)}). Build it for this board.`,
    );
  }
  const memory = new MemoryMap(segments.map(({ address, bytes }) => [address, bytes]));
  const blocks = [...memory.paginate(BLOCK_SIZE, 0xff)].map(([address, bytes]) => ({ address, bytes }));
  if (blocks.length === 0) throw new FlashError("the image is empty.");
  return blocks;
}

function sectorsUnder(blocks: readonly Block[], target: FlashTarget): number[] {
  const needed: number[] = [];
  let start = target.origin;
  for (const [sector, size] of target.sectors.entries()) {
    if (blocks.some(({ address }) => address >= start && address < start + size)) needed.push(sector);
    start += size;
  }
  return needed;
}

/** An asserted modem line is low. False if the port has no such lines. */
export async function resetBoard(line: SerialLine, into: "loader" | "program"): Promise<boolean> {
  const rts = into === "program";
  if (!(await line.setSignals({ dtr: true, rts }))) return false;
  await sleep(RESET_MILLISECONDS);
  line.discardInput();
  await line.setSignals({ dtr: false, rts });
  await sleep(RESET_MILLISECONDS);
  return true;
}

async function connect(line: SerialLine, target: FlashTarget, options: ProgramOptions): Promise<Stm32Loader> {
  if (options.reset && !(await resetBoard(line, "loader"))) {
    options.onWarning?.(`${line.path} has no DTR and RTS, so the board was not reset`);
  }
  const loader = await Stm32Loader.connect(line);
  const chipId = await loader.chipId();
  if (chipId !== target.chipId) {
    throw new FlashError(
      `the chip's id is ${hex(chipId)}, but ${target.name} has ${hex(target.chipId)}. ` +
        "Nothing was erased. Check --board and --port.",
    );
  }
  if ((await loader.read(target.origin, 4)) !== null) return loader;
  if (!options.removeReadProtection) {
    throw new FlashError("the chip is read-protected. --remove-read-protection unlocks it, and erases all of it.");
  }
  if (!(await loader.removeReadProtection())) throw new FlashError("the chip refused to remove its read protection.");
  await sleep(RESET_MILLISECONDS);
  return Stm32Loader.connect(line);
}

async function writeBlock(loader: Stm32Loader, { address, bytes }: Block): Promise<void> {
  for (let attempt = 0; attempt < WRITE_ATTEMPTS; attempt++) if (await loader.write(address, bytes)) return;
  throw new FlashError(`the chip refused the block at ${hex(address)}. Check the wiring, or try a lower --baud.`);
}

async function verifyBlock(loader: Stm32Loader, { address, bytes }: Block): Promise<void> {
  const found = await loader.read(address, bytes.length);
  const offset = bytes.findIndex((byte, index) => byte !== found?.[index]);
  if (offset < 0) return;
  throw new FlashError(
    `verification failed at ${hex(address + offset)}, so the program was not started. ` +
      "Check the power supply and that the flash is not write-protected, then try again.",
  );
}

export async function programFlash(
  segments: readonly Block[],
  target: FlashTarget,
  options: ProgramOptions,
): Promise<void> {
  const blocks = blocksOf(segments, target);
  const forEach = async <T>(step: FlashStep, items: readonly T[], act: (item: T) => Promise<void>): Promise<void> => {
    for (const [index, item] of items.entries()) {
      await act(item);
      options.onProgress?.(step, index + 1, items.length);
    }
  };
  const line = await SerialLine.open(options.port, { baud: options.baud ?? DEFAULT_BAUD, parity: "even" });
  try {
    const loader = await connect(line, target, options);
    await forEach("erase", sectorsUnder(blocks, target), async (sector) => {
      if (await loader.erase(sector, target.sectors[sector])) return;
      throw new FlashError(`the chip refused to erase sector ${sector}. Check that it is not write-protected.`);
    });
    await forEach("write", blocks, (block) => writeBlock(loader, block));
    await forEach("verify", blocks, (block) => verifyBlock(loader, block));
    if (!(await loader.go(blocks[0].address))) {
      throw new FlashError(
        "the image is written, but the chip refused to start it. Set BOOT0 low and reset the board.",
      );
    }
  } finally {
    await line.close();
  }
}
