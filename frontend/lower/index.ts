// Lowering: from the typed tree of a partition to an IR module. docs/lowering.md gives its conventions.

import { type IrFunction, type IrSymbol, type Module, makeSignature } from "../../ir/index.ts";
import type { ElaborationStep, Program } from "../semantics/model/index.ts";
import { afterPragma, type FunctionContext, type LoweringOptions, ProgramContext } from "./core/index.ts";
import { lowerDeclarations } from "./declarations/declarations.ts";
import { staticBinding } from "./declarations/static-objects.ts";
import { dropPunnedClasses } from "./punning.ts";
import { exceptionSymbol } from "./statements/exceptions.ts";
import { callSubprogram } from "./subprograms/calls.ts";
import { subprogramFunction } from "./subprograms/functions.ts";
import { activateTasks, beginProgram, endElaboration, installHooks } from "./tasking/index.ts";

export type { LoweringOptions };

const PARAMETERLESS = makeSignature([], []);

/** Lowers what is reachable from the run-time's roots and the program's exports. May throw `Unsupported`. */
export function lowerProgram(program: Program, options: LoweringOptions): Module {
  const lowering = new ProgramContext(program, options);
  const { module } = lowering;
  installHooks(lowering);
  const steps = program.elaboration.map((step) => defineElaboration(lowering, step));
  const generated = new Map<string, IrSymbol>(
    [defineMain(lowering, steps), defineFinalization(lowering)].map((fn) => [fn.name, fn]),
  );
  module.resolver = (name) => generated.get(name) ?? exportedSymbol(lowering, name);
  for (const name of ["__ada_start", "__ada_fault", ...(options.roots ?? [])]) module.require(name);
  finish(lowering);

  // From now on it is the optimiser or the back end that asks, and it expects a finished body.
  let isBusy = false;
  module.resolver = (name) => {
    const symbol = generated.get(name) ?? exportedSymbol(lowering, name);
    if (isBusy) return symbol;
    isBusy = true;
    finish(lowering);
    isBusy = false;
    return symbol;
  };
  return module;
}

function finish(lowering: ProgramContext): void {
  lowering.finishWork();
  dropPunnedClasses(lowering);
}

function exportedSymbol(lowering: ProgramContext, externalName: string): IrSymbol | null {
  const entity = lowering.program.exported(externalName);
  if (entity?.kind === "subprogram") return subprogramFunction(lowering, entity);
  if (entity?.kind === "exception") return exceptionSymbol(lowering, entity);
  const binding = entity?.kind === "object" ? staticBinding(lowering, entity) : null;
  return binding?.kind === "static" ? binding.symbol : null;
}

function defineElaboration(lowering: ProgramContext, { unit, item }: ElaborationStep): IrFunction {
  const name = `${unit.name.replaceAll(".", "__")}___elab${item === unit.declaration ? "s" : "b"}`;
  const fn = lowering.define(name, PARAMETERLESS, { span: item.declarations[0]?.span }, (cx) => {
    cx.isLibraryLevel = true;
    for (const { check, isSuppressed } of item.suppressions) {
      cx.suppressed = afterPragma(cx.suppressed, check, isSuppressed);
    }
    lowerDeclarations(cx, item.declarations);
    if (unit.body === null) activateTasks(cx, item.declarations);
    cx.b.return();
  });
  return fn;
}

/** It stays a function, so that its frame is checked against the stack limit that its caller has set. */
function defineMain(lowering: ProgramContext, steps: readonly IrFunction[]): IrFunction {
  return lowering.define("__ada_main", PARAMETERLESS, { inline: "never" }, (cx) => {
    const isEmpty = (step: IrFunction): boolean =>
      step.blocks.length === 1 && step.entry.terminator.op === "return" && step.entry.instructions.length === 1;
    const unhandled = actsOnUnhandled(lowering) ? cx.b.newBlock() : null;
    cx.cleanups.handled(unhandled, () => {
      beginProgram(cx);
      for (const step of steps) if (!isEmpty(step)) cx.b.call(step, []);
      endElaboration(cx);
      callMain(cx);
    });
    cx.b.return();
    if (unhandled === null) return;
    cx.b.switchTo(unhandled);
    cx.callRuntime("__ada_main_unhandled");
  });
}

/** Whether more than the run-time's own report follows an exception that the main program does not handle. */
function actsOnUnhandled({ libraryCleanups, module, program }: ProgramContext): boolean {
  return (
    libraryCleanups.length > 0 ||
    module.functions.some(({ name, linkage }) => linkage === "exported" && name.endsWith("_last_chance_handler")) ||
    program.elaboration.some(({ unit }) => unit.name === "ada.task_termination")
  );
}

/** An integer result is the exit status. */
function callMain(cx: FunctionContext): void {
  const result = cx.cleanups.scoped(() => callSubprogram(cx, cx.program.main, []));
  if (result === null || !("op" in result) || result.type !== "i32") return;
  cx.b.ifThen(result, () => {
    cx.callRuntime("__ada_finalize");
    cx.callRuntime("exit", [result]);
  });
}

function defineFinalization(lowering: ProgramContext): IrFunction {
  return lowering.define("__ada_finalize", PARAMETERLESS, {}, (cx) => {
    cx.cleanups.scoped(() => {
      for (const cleanup of lowering.libraryCleanups) cx.cleanups.push(cleanup);
    });
    cx.b.return();
  });
}
