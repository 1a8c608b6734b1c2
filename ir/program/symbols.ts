// Binds imports to the module's own definitions, and drops the symbols that nothing reaches.
import { mapUses } from "../edit/tidy.ts";
import type { IrFunction, IrSymbol } from "../model/module.ts";
import type { Program } from "./program.ts";

/** Makes each of the function's references to a key of the map refer to its value. */
export function redirectIn(program: Program, fn: IrFunction, targets: ReadonlyMap<IrSymbol, IrSymbol>): void {
  if (!program.referencesOf(fn).symbols.some((symbol) => targets.has(symbol))) return;
  mapUses(fn, (value) => {
    const target = value.symbol === null ? undefined : targets.get(value.symbol);
    return target === undefined ? value : fn.addressOf(target, value.immediate);
  });
}

/** The same for all code and data. */
export function redirectSymbols(program: Program, targets: ReadonlyMap<IrSymbol, IrSymbol>): void {
  if (targets.size === 0) return;
  for (const fn of program.bodies) redirectIn(program, fn, targets);
  for (const data of program.module.data) {
    data.relocations = data.relocations.map((each) => ({ ...each, target: targets.get(each.target) ?? each.target }));
  }
}

export function bindImports(program: Program): void {
  const symbols = [...program.module.functions, ...program.module.data];
  const exports = new Map(symbols.filter(({ linkage }) => linkage === "exported").map((each) => [each.name, each]));
  const targets = new Map<IrSymbol, IrSymbol>();
  for (const symbol of symbols) {
    const target = symbol.linkage === "imported" ? exports.get(symbol.name) : undefined;
    if (target !== undefined) targets.set(symbol, target);
  }
  redirectSymbols(program, targets);
}

export function removeDeadSymbols(program: Program): void {
  const live = program.roots;
  for (const symbol of live) {
    if (symbol.kind === "data") {
      for (const { target } of symbol.relocations) live.add(target);
    } else {
      for (const used of program.referencesOf(symbol).symbols) live.add(used);
    }
  }
  // A pass may have come to use a symbol that an earlier sweep dropped, such as a shared string.
  const { module } = program;
  const ordered = [...new Set([...module.functions, ...module.data, ...live])].filter((symbol) => live.has(symbol));
  module.functions = ordered.filter((symbol): symbol is IrFunction => symbol.kind === "function");
  module.data = ordered.filter((symbol) => symbol.kind === "data");
}
