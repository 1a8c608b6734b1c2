// Finds the main programs in files and folders.

import { readSourceFile } from "../../frontend/source/decoding.ts";
import { textOf } from "../../frontend/source/source-file.ts";
import { parseFile } from "../../frontend/syntax/index.ts";
import { nameOfLibraryItem } from "../../frontend/syntax/names.ts";
import type { CompilationUnit } from "../../frontend/syntax/tree.ts";
import { UsageError } from "../errors.ts";
import { filesIn, foldersUnder, isFile, isFolder } from "../files.ts";

const BODY_FILE = /\.(adb|ada)$/i;
const SOURCE_FILE = /\.(adb|ads|ada)$/i;

function nameOf(unit: CompilationUnit): string {
  const { parent, name } = nameOfLibraryItem(unit.item);
  return `${parent === null ? "" : `${textOf(parent.span)}.`}${textOf(name.span)}`.toLowerCase();
}

function canBeMain({ item, separateFrom }: CompilationUnit): boolean {
  return separateFrom === null && item.kind === "subprogram-body" && item.specification.profile.parameters.length === 0;
}

/** A main program is a parameterless library subprogram that no unit in the folder names in a with clause. */
function mainFilesUnder(folder: string): string[] {
  const files = foldersUnder(folder)
    .flatMap(filesIn)
    .filter((path) => SOURCE_FILE.test(path))
    .map((path) => {
      let damaged = false;
      const { units } = parseFile(readSourceFile(path), (rule) => {
        damaged ||= rule.severity === "error";
      });
      return { path, units, damaged };
    });
  const clauses = files.flatMap(({ units }) => units.flatMap((unit) => unit.context));
  const withed = new Set(
    clauses.flatMap((clause) =>
      clause.kind === "with" ? clause.names.map((it) => textOf(it.span).toLowerCase()) : [],
    ),
  );
  const isMain = (unit: CompilationUnit): boolean => canBeMain(unit) && !withed.has(nameOf(unit));
  // A file too damaged to tell is taken for a test, so that it fails and does not vanish.
  return files
    .filter(({ path, units, damaged }) => BODY_FILE.test(path) && (damaged || units.some(isMain)))
    .map((file) => file.path);
}

export function findMainFiles(paths: readonly string[]): string[] {
  const found = paths.flatMap((path) => {
    if (isFolder(path)) return mainFilesUnder(path);
    if (isFile(path)) return [path];
    throw new UsageError(`${path}: no such file or folder`);
  });
  return [...new Set(found)];
}
