// The state that passes share while they work on one module.

import type { Effects } from "../analysis/memory.ts";
import { areSameReferences, findReferences } from "../analysis/references.ts";
import { verifyFunction } from "../analysis/verify.ts";
import type { Block, Interval, Value } from "../model/instruction.ts";
import type { IrFunction, IrSymbol, Module, References } from "../model/module.ts";
import type { OptimisationLevel, OptimiseOptions, TargetFeatures } from "../model/target.ts";
import { progress } from "../progress.ts";
import type { ScratchRole } from "./scratch.ts";

/** Takes a tidy function and leaves it tidy. It may report a change by giving true. */
export type FunctionPass = (fn: IrFunction, program: Program) => unknown;

export class Program {
  readonly module: Module;
  readonly level: OptimisationLevel;
  readonly features: TargetFeatures;
  /** Run-time routines that expansion may yet call, by external name. Until then they are kept unchanged. */
  readonly routines = new Map<string, IrFunction>();
  /** What each function is known to read and write. */
  readonly effects = new Map<IrFunction, Effects>();
  /** What range analysis has learnt of each function's results. */
  readonly resultBounds = new Map<IrFunction, readonly Interval[]>();
  /** The functions whose code has changed since they were simplified, and those whose ranges are worth a new look. */
  readonly stale = new Set<IrFunction>();
  readonly unproved = new Set<IrFunction>();
  /** The routines of the scratch stack, while calls of them are still to be recognised. */
  readonly scratchRoles = new Map<IrFunction, ScratchRole>();
  /** The headers of the loops that are to be unrolled no further. */
  readonly unrolled = new WeakSet<Block>();
  /** The parameters of loops that are never zero. */
  readonly nonZero = new WeakSet<Value>();
  /** A copy that was made for some calls gives constants, so other calls may now pass them. */
  hasConstantResults = false;
  readonly recursive = new Set<IrFunction>();
  /** The functions that a loop calls, directly or through others. */
  repeated = new Set<IrFunction>();
  private readonly verifies: boolean;

  constructor(module: Module, { level, features, verify }: OptimiseOptions) {
    this.module = module;
    this.level = level;
    this.features = features;
    this.verifies = verify ?? false;
  }

  /** Runs passes on one function, and tells whether any of them reported a change. */
  apply(fn: IrFunction, ...passes: readonly FunctionPass[]): boolean {
    let changed = false;
    progress.current = fn;
    for (const pass of passes) {
      try {
        if (pass(fn, this) === true) changed = true;
        fn.references = null;
        if (this.verifies) verifyFunction(fn);
      } catch (error) {
        if (error instanceof Error) error.message = `${pass.name} on ${fn.name}: ${error.message}`;
        throw error;
      }
    }
    return changed;
  }

  referencesOf(fn: IrFunction): References {
    if (fn.references === null) fn.references = findReferences(fn);
    else if (this.verifies && !areSameReferences(fn.references, findReferences(fn))) {
      throw new Error(`${fn.name} has changed, and kept its old references`);
    }
    return fn.references;
  }

  noteChange(fn: IrFunction): void {
    this.stale.add(fn);
    this.unproved.add(fn);
  }

  /** The level that suits the function. */
  levelOf(fn: IrFunction): OptimisationLevel {
    return fn.cold && this.level === "O2" ? "Os" : this.level;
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
