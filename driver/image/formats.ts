// The three forms of an image file: ELF, raw binary and Intel HEX.

import { extname } from "node:path";
import { MemoryMap } from "../../flash/memory-map.ts";
import type { Segment } from "../../qemu/warm-machine.ts";
import { InputError, messageOf, UsageError } from "../errors.ts";
import { readInput } from "../files.ts";
import { type ElfFile, hexAddress, isElf, readElf } from "./elf.ts";

const LARGEST_BINARY = 64 * 1024 * 1024;
const ERASED = 0xff;

export function isImageFile(path: string): boolean {
  return /\.(elf|axf|bin|hex)$/i.test(path);
}

function asBinary(segments: readonly Segment[]): Uint8Array {
  const start = Math.min(...segments.map((segment) => segment.address));
  const end = Math.max(...segments.map((segment) => segment.address + segment.bytes.length));
  if (end - start > LARGEST_BINARY) {
    throw new InputError(`the image spans ${hexAddress(start)} to ${hexAddress(end)}: use .hex or .elf, not .bin`);
  }
  const bytes = new Uint8Array(end - start).fill(ERASED);
  for (const segment of segments) bytes.set(segment.bytes, segment.address - start);
  return bytes;
}

/** In the form that the ending of `path` picks. Any ending but .bin and .hex gives ELF. */
export function encodeImage(image: { elf: Uint8Array; segments: readonly Segment[] }, path: string): Uint8Array {
  const ending = extname(path).toLowerCase();
  if (/^\.(ad[abs]|gpr|toml|ld|c)$/.test(ending)) throw new UsageError(`${path} is the name of a source, not an image`);
  if (ending === ".bin") return asBinary(image.segments);
  if (ending !== ".hex") return image.elf;
  const memory = new MemoryMap(image.segments.map(({ address, bytes }) => [address, bytes]));
  return Buffer.from(`${memory.asHexString()}\n`);
}

export interface LoadedImage {
  readonly segments: readonly Segment[];
  readonly elf: ElfFile | null;
}

/** A raw binary has no addresses, and is placed at `origin`. */
export function readImage(path: string, origin: number): LoadedImage {
  const contents = readInput(path);
  if (isElf(contents) || !/\.(bin|hex)$/i.test(path)) {
    const elf = readElf(contents, path);
    return { segments: elf.segments, elf };
  }
  if (/\.bin$/i.test(path)) return { segments: [{ address: origin, bytes: contents }], elf: null };
  try {
    const memory = MemoryMap.fromHex(contents.toString("latin1").trimEnd());
    return { segments: [...memory].map(([address, bytes]) => ({ address, bytes })), elf: null };
  } catch (error) {
    throw new InputError(`${path} is not a sound Intel HEX file: ${messageOf(error)}`);
  }
}
