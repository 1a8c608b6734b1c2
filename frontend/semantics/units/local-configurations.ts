// Switches and configuration pragmas that hold for some files only, as those of one project do.

import { resolve } from "node:path";
import type { Reporter } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type * as syntax from "../../syntax/tree.ts";

export interface LocalConfiguration {
  readonly pragmas: readonly syntax.Pragma[];
  /** Null where the build's options decide. */
  readonly checks: boolean | null;
  readonly assertions: boolean | null;
}

const NONE: LocalConfiguration = { pragmas: [], checks: null, assertions: null };

export class LocalConfigurations {
  readonly #byPath = new Map<string, LocalConfiguration>();
  readonly #pragmaFiles = new Set<string>();

  add(paths: readonly string[], configuration: LocalConfiguration): void {
    for (const path of paths) this.#byPath.set(resolve(path), configuration);
    for (const { span } of configuration.pragmas) this.#pragmaFiles.add(span.file.path);
  }

  of(file: SourceFile): LocalConfiguration {
    return this.#byPath.size === 0 ? NONE : (this.#byPath.get(resolve(file.path)) ?? NONE);
  }

  /** Drops the violations of a local restriction that lie in other files. The first note is at the restriction. */
  confine(report: Reporter): Reporter {
    return (rule, span, details) => {
      const given = details?.notes?.[0]?.span?.file.path ?? "";
      const applies = this.of(span.file).pragmas.some((pragma) => pragma.span.file.path === given);
      if (applies || !this.#pragmaFiles.has(given)) report(rule, span, details);
    };
  }
}
