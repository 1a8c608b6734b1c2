// The state that passes share while they work on one module.
import type { IrFunction, IrSymbol, Module } from "../model/module.ts";
import type { OptimisationLevel, TargetFeatures } from "../model/target.ts";

export class Program {
  readonly module: Module;
  readonly level: OptimisationLevel;
  readonly features: TargetFeatures;
  /** Run-time routines that expansion may yet call, by external name. Until then they are kept unchanged. */
  readonly routines = new Map<string, IrFunction>();

  constructor(module: Module, level: OptimisationLevel, features: TargetFeatures) {
    this.module = module;
    this.level = level;
    this.features = features;
  }

  /** The functions that have a body. */
  get bodies(): IrFunction[] {
    return this.module.functions.filter((fn) => fn.blocks.length > 0);
  }

  /** The symbols that something other than the module's own code and data may use. */
  get roots(): Set<IrSymbol> {
    const { functions, data, roots } = this.module;
    const isRoot = (symbol: IrSymbol): boolean =>
      symbol.linkage === "exported" ||
      (symbol.kind === "data" && symbol.linkage === "internal" && symbol.section !== null);
    return new Set([...functions.filter(isRoot), ...data.filter(isRoot), ...roots, ...this.routines.values()]);
  }

  routine(name: string): IrFunction {
    const routine = this.routines.get(name);
    if (routine === undefined) throw new Error(`the run-time has no routine '${name}'`);
    return routine;
  }
}
