// One compilation and its outcome as plain data, which can pass between processes.

import type { OptimisationLevel } from "../ir/index.ts";
import type { Board } from "./boards.ts";

/** A file on disk, or text that stands for one. */
export interface Source {
  readonly path: string;
  readonly text?: string;
}

/** What holds for some of the Ada files alone. Null leaves a choice to the plan. */
export interface LocalSettings {
  readonly files: readonly string[];
  readonly configurationFiles: readonly string[];
  readonly checks: boolean | null;
  readonly assertions: boolean | null;
}

export interface Plan {
  readonly board: Board;
  readonly sources: readonly Source[];
  /** Units that many plans use, and that a warm compiler analyses once. */
  readonly sharedSources: readonly Source[];
  readonly searchFolders: readonly string[];
  readonly searchFiles: readonly string[];
  /** Whether a string literal stands for its bytes in UTF-8, as in a project without -gnatW8. */
  readonly byteLiterals: boolean;
  readonly configurationFiles: readonly string[];
  readonly locals: readonly LocalSettings[];
  readonly main: string | null;
  /** File names in the image are relative to this folder, so that its bytes do not depend on where that is. */
  readonly root: string;
  readonly level: OptimisationLevel;
  readonly checks: boolean;
  readonly assertions: boolean;
  readonly warningsAreErrors: boolean;
  readonly linkFiles: readonly string[];
  readonly linkerScript: string;
  /** Whether to keep the text of the optimised IR. */
  readonly keepIr: boolean;
  /** Whether to verify the IR after each pass, and each register allocation. */
  readonly verify: boolean;
}

export function planFor(board: Board, sources: readonly Source[], settings: Partial<Plan> = {}): Plan {
  return {
    board,
    sources,
    sharedSources: [],
    searchFolders: [],
    searchFiles: [],
    byteLiterals: false,
    configurationFiles: [],
    locals: [],
    main: null,
    root: ".",
    level: "O2",
    checks: true,
    assertions: false,
    warningsAreErrors: false,
    linkFiles: [],
    linkerScript: board.linkerScript,
    keepIr: false,
    verify: false,
    ...settings,
  };
}

export type Phase = "front end" | "optimiser" | "back end";

export interface Diagnostic {
  /** Null for an error of the linker that has no place in the source. The numbers are then 0. */
  readonly file: string | null;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly severity: "error" | "warning";
  /** The rule's code, or "link". */
  readonly code: string;
  /** Whether the construct is legal, but beyond this compiler. */
  readonly unsupported: boolean;
  readonly message: string;
  /** As the command prints it: plain, for a terminal, and as a line of JSON. A repeat has only the last. */
  readonly text: string;
  readonly colored: string;
  readonly json: string;
}

export function errorsIn(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.filter((diagnostic) => diagnostic.severity === "error");
}
