// Keeps one of each set of functions that have the same code, as instances of a generic often do.
import { forEachInstruction } from "../edit/tidy.ts";
import type { IrFunction, IrSymbol } from "../model/module.ts";
import { printFunction } from "../text/print.ts";
import { CallGraph } from "./call-graph.ts";
import type { Program } from "./program.ts";
import { redirectIn, redirectSymbols } from "./symbols.ts";

/** Cheap to work out, and different for most functions that differ. */
function outlineOf(fn: IrFunction): number {
  let hash = fn.blocks.length;
  forEachInstruction(fn, ({ op, args, immediate }) => {
    hash = (Math.imul(hash, 31) + op.length * 7 + op.charCodeAt(0) + immediate + (args.at(-1)?.immediate ?? 0)) | 0;
  });
  return hash;
}

/** The text without the function's own name, the numbers of its values, and what only the optimiser reads. */
function codeOf(fn: IrFunction): string {
  const numbers = new Map<string, number>();
  return printFunction(fn)
    .replace(/^function \S+?\(/, "(")
    .replace(/ ?\balias=\d+/g, "")
    .replace(/%\d+/g, (name) => {
      if (!numbers.has(name)) numbers.set(name, numbers.size);
      return `%${numbers.get(name)}`;
    });
}

/** Functions with one outline. The first is printed only when a second comes. */
class Group {
  private readonly byCode = new Map<string, IrFunction>();

  constructor(private readonly first: IrFunction) {}

  /** Gives the earliest member with the same code, which may be the function itself. */
  add(fn: IrFunction): IrFunction {
    if (this.byCode.size === 0) this.byCode.set(codeOf(this.first), this.first);
    const code = codeOf(fn);
    const twin = this.byCode.get(code) ?? fn;
    this.byCode.set(code, twin);
    return twin;
  }
}

/**
 * Callees go first, so that their callers may become alike. A function whose address is taken stays, so that it
 * differs from every other.
 */
export function foldIdenticalFunctions(program: Program): void {
  const groups = new Map<number, Group>();
  const targets = new Map<IrSymbol, IrSymbol>();
  for (const { fn, escapes, sites } of new CallGraph(program).bottomUp) {
    if (fn.weak || (!escapes && sites.length === 0)) continue;
    redirectIn(program, fn, targets);
    const outline = outlineOf(fn);
    const twin = groups.get(outline)?.add(fn);
    if (twin === undefined) groups.set(outline, new Group(fn));
    else if (twin !== fn && !escapes && twin.mayRaise === fn.mayRaise) targets.set(fn, twin);
  }
  redirectSymbols(program, targets);
  program.module.functions = program.module.functions.filter((fn) => !targets.has(fn));
}
