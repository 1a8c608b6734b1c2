// Where the package's own files are, whether this code runs from its sources or from the bundle.

import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findPackageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

const packageRoot = findPackageRoot();

export function installedPath(...parts: string[]): string {
  return join(packageRoot, ...parts);
}

export function installedVersion(): string {
  return (JSON.parse(readFileSync(installedPath("package.json"), "utf8")) as { version: string }).version;
}

/** What an image's debugging information calls the package's folder. */
export const INSTALLED_PREFIX = "/ada-arm";
