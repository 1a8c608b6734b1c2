// Reading and writing the user's files.

import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { describeFileError, UsageError } from "./errors.ts";

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

export function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

export function stemOf(path: string): string {
  return basename(path, extname(path));
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** Relative to the current folder if it is within that, and otherwise absolute. */
export function displayPath(path: string): string {
  return isWithin(".", path) ? relative(".", path) || "." : resolve(path);
}

export function filesIn(folder: string): string[] {
  const paths = readdirSync(folder).map((name) => join(folder, name));
  return paths.filter(isFile).sort();
}

/** `folder` and all below it, without hidden folders and links. */
export function foldersUnder(folder: string): string[] {
  const names = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith(".") && entry.name !== "node_modules")
    .map((entry) => entry.name);
  return [folder, ...names.sort().flatMap((name) => foldersUnder(join(folder, name)))];
}

export function readInput(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const problem = describeFileError(error, path);
    throw problem === null ? error : new UsageError(problem);
  }
}

/** A failure leaves an earlier file as it was. A device or a pipe is written in place. */
export function writeOutput(path: string, contents: Uint8Array | string): void {
  const isSpecial = statSync(path, { throwIfNoEntry: false })?.isFile() === false;
  const temporary = isSpecial ? path : `${path}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(temporary, contents);
    if (!isSpecial) renameSync(temporary, path);
  } catch (error) {
    if (isFile(temporary)) rmSync(temporary);
    const problem = describeFileError(error, path);
    throw problem === null ? error : new UsageError(`cannot write ${problem}`);
  }
}

let scratchRoot: string | null = null;

/** A new empty folder, which is removed when this process exits. */
export function scratchFolder(): string {
  if (scratchRoot === null) {
    const root = mkdtempSync(join(tmpdir(), "ada-arm-"));
    process.on("exit", () => rmSync(root, { recursive: true, force: true }));
    scratchRoot = root;
  }
  return mkdtempSync(join(scratchRoot, "d"));
}
