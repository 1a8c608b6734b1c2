// The calls and symbols in a function's code. They are kept until the code changes, because a sweep of the whole
// program finds none of it in the processor's cache, and most rounds change few functions.
import { forEachInstruction } from "../edit/tidy.ts";
import { calleeOf, type Instruction, signatureOf, symbolOf, type Value } from "../model/instruction.ts";
import type { IrFunction, IrSymbol, References } from "../model/module.ts";

/** Whether a call passes and expects exactly what its target declares. */
export function matchesCallee(call: Instruction, callee: IrFunction): boolean {
  const used = signatureOf(call);
  const declared = callee.signature;
  if (used === declared) return true;
  return used.parameters.join() === declared.parameters.join() && used.results.join() === declared.results.join();
}

export function findReferences(fn: IrFunction): References {
  const calls: Instruction[] = [];
  const symbols = new Set<IrSymbol>();
  const addressesTaken = new Set<IrFunction>();
  const note = (values: readonly Value[], skipped: number): void => {
    for (let index = 0; index < values.length; index++) {
      if (values[index].op !== "symbol") continue;
      const symbol = symbolOf(values[index]);
      symbols.add(symbol);
      if (symbol.kind === "function" && index >= skipped) addressesTaken.add(symbol);
    }
  };
  forEachInstruction(fn, (instruction) => {
    const isDirectCall = calleeOf(instruction) !== null;
    if (isDirectCall) calls.push(instruction);
    note(instruction.args, Number(isDirectCall));
    for (const edge of instruction.edges) note(edge.args, 0);
  });
  return { calls, symbols: [...symbols], addressesTaken: [...addressesTaken] };
}

export function areSameReferences(first: References, second: References): boolean {
  const isSame = (left: readonly unknown[], right: readonly unknown[]): boolean =>
    left.length === right.length && left.every((each, index) => each === right[index]);
  return (
    isSame(first.calls, second.calls) &&
    isSame(first.symbols, second.symbols) &&
    isSame(first.addressesTaken, second.addressesTaken)
  );
}
