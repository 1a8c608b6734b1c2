// The front end as the driver sees it: Ada sources in, diagnostics and IR out.

import type { Module } from "../ir/index.ts";
import type { Diagnostic } from "./source/diagnostics.ts";
import type { SourceFile, Span } from "./source/source-file.ts";

export interface FrontendSettings {
  /** The folders of the run-time and the board, whose units are predefined. The first that has a file wins. */
  readonly runtimeFolders: readonly string[];
  /** Predefined units that have no file, found by their GNAT file names as if in the first of those folders. */
  readonly runtimeSources?: readonly SourceFile[];
  /** From each external name of the run-time to the unit that exports it. */
  readonly exports: Readonly<Record<string, string>>;
  /** Ordinary units that every request may use, and that are analysed only once. */
  readonly sharedSources?: readonly SourceFile[];
}

export interface Request {
  /** The named files. A later unit replaces an earlier one of the same name. */
  readonly sources: readonly SourceFile[];
  /** Where other units are looked for: first under GNAT's file names, then in every Ada file. */
  readonly searchFolders: readonly string[];
  /** More files to look in, the same way: those of a project. */
  readonly searchFiles?: readonly string[];
  /** Files of configuration pragmas, such as gnat.adc. */
  readonly configurationFiles?: readonly SourceFile[];
  /** The main subprogram's name. Null for the last parameterless library subprogram of `sources`. */
  readonly main?: string | null;
}

export interface CompileOptions {
  readonly checks: boolean;
  readonly assertions: boolean;
}

export interface Compiled {
  /** What is not supported has the rule `NOT_SUPPORTED`. */
  readonly diagnostics: readonly Diagnostic[];
  /** Null if there is an error. */
  readonly module: Module | null;
}

/** Keeps the analysed units of the run-time from one request to the next. */
export declare class Frontend {
  constructor(settings: FrontendSettings);
  /** Checks every unit of the named files. No main subprogram is needed, nor the bodies of other units. */
  check(request: Request): readonly Diagnostic[];
  compile(request: Request, options: CompileOptions): Compiled;
}

/** The construct that was being compiled, for the report of a fault in the compiler. */
export declare function currentSpan(): Span | null;
