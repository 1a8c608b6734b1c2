// Keeps one of each set of functions that have the same code, as instances of a generic often do.
import { forEachInstruction } from "../edit/tidy.ts";
import type { IrFunction, IrSymbol } from "../model/module.ts";
import { printFunction } from "../text/print.ts";
import { CallGraph } from "./call-graph.ts";
import type { Program } from "./program.ts";
import { redirectSymbols } from "./symbols.ts";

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

/** A function whose address is taken stays, so that it differs from every other. */
export function foldIdenticalFunctions(program: Program): void {
  for (let found = true; found; ) {
    const groups = new Map<number, IrFunction[]>();
    const nodes = new CallGraph(program).bottomUp.filter(
      ({ fn, escapes, sites }) => !fn.weak && (escapes || sites.length > 0),
    );
    for (const { fn } of nodes) {
      const outline = outlineOf(fn);
      if (groups.get(outline)?.push(fn) === undefined) groups.set(outline, [fn]);
    }
    const escaping = new Set(nodes.filter(({ escapes }) => escapes).map(({ fn }) => fn));
    const targets = new Map<IrSymbol, IrSymbol>();
    for (const group of groups.values()) {
      const kept = new Map<string, IrFunction>();
      for (const fn of group.length > 1 ? group : []) {
        const code = codeOf(fn);
        const twin = kept.get(code);
        if (twin === undefined) kept.set(code, fn);
        else if (!escaping.has(fn) && twin.mayRaise === fn.mayRaise) targets.set(fn, twin);
      }
    }
    redirectSymbols(program, targets);
    program.module.functions = program.module.functions.filter((fn) => !targets.has(fn));
    found = targets.size > 0;
  }
}
