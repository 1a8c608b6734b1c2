// Fits a function to its calls, when all of them are known: constant arguments move into it, its parameters get the
// ranges of their arguments, and the parameters and results that nobody uses go away.
import { countUses, tidy } from "../edit/tidy.ts";
import { calleeOf, type Instruction, type Interval, NONE, typeOf, type Value } from "../model/instruction.ts";
import { type IrFunction, makeSignature } from "../model/module.ts";
import { removeDeadCode } from "../passes/dead-code.ts";
import { hull, intersect, isInteger, limitsOf } from "../ranges/interval.ts";
import { CallGraph, type CallNode, type CallSite } from "./call-graph.ts";
import type { Program } from "./program.ts";

/** Constants and addresses of symbols mean the same in any function. */
export const isPortable = ({ op }: Value): boolean => op === "const" || op === "symbol";

export const isSameConstant = (a: Value, b: Value): boolean =>
  a.op === b.op &&
  a.type === b.type &&
  a.symbol === b.symbol &&
  Object.is(a.immediate, b.immediate) &&
  a.wide === b.wide;

export function portedTo(fn: IrFunction, value: Value): Value {
  if (value.symbol !== null) return fn.addressOf(value.symbol, value.immediate);
  return fn.constant(typeOf(value), value.type === "i64" ? value.wide : value.immediate);
}

const argumentAt = ({ call }: CallSite, index: number): Value => call.args[index + 1];

/** Call it on callers first. */
export function propagateArguments(program: Program, node: CallNode): void {
  const { fn, escapes } = node;
  const sites = escapes || fn.entry.parameters.length === 0 ? [] : node.sites;
  if (sites.length === 0) return;
  const uses = countUses(fn);
  let hasReplaced = false;
  const { entry } = fn;
  entry.parameters = entry.parameters.map((parameter, index) => {
    const giving = sites.filter((site) => argumentAt(site, index) !== parameter);
    if (giving.length === 0 || uses[parameter.id] === 0) return parameter;
    const first = argumentAt(giving[0], index);
    if (isPortable(first) && giving.every((site) => isSameConstant(argumentAt(site, index), first))) {
      hasReplaced = true;
      parameter.replacement = portedTo(fn, first);
      return fn.newInstruction("parameter", parameter.type, []);
    }
    if (!isInteger(parameter)) return parameter;
    const before = parameter.bounds ?? limitsOf(parameter);
    const seen = giving.map(({ call }): Interval => call.operandBounds[index + 1] ?? before).reduce(hull);
    const bounds = intersect(before, seen);
    if (bounds.low > bounds.high || (bounds.low === before.low && bounds.high === before.high)) return parameter;
    program.unproved.add(fn);
    parameter.bounds = bounds;
    return parameter;
  });
  if (!hasReplaced) return;
  tidy(fn);
  program.noteChange(fn);
}

/** Parameters that the function only hands on to itself count as unused. */
function usedParameters(program: Program, fn: IrFunction): boolean[] {
  const { parameters } = fn.entry;
  if (parameters.length === 0) return [];
  const uses = countUses(fn);
  for (const call of program.referencesOf(fn).calls) {
    if (calleeOf(call) !== fn) continue;
    parameters.forEach((parameter, index) => {
      if (call.args[index + 1] === parameter) uses[parameter.id]--;
    });
  }
  return parameters.map(({ id }) => uses[id] > 0);
}

function trimSignature(program: Program, { fn, sites }: CallNode, usesIn: (caller: IrFunction) => Int32Array): boolean {
  const keptParameters = usedParameters(program, fn);
  const keptResults = fn.signature.results.map((_, index) =>
    sites.some(({ caller, call }) => usesIn(caller)[call.results[index].id] !== 0),
  );
  if (![...keptParameters, ...keptResults].includes(false) && fn.signature.convention === "internal") return false;
  const parameters = <Item>(items: readonly Item[]): Item[] => items.filter((_, index) => keptParameters[index]);
  const results = <Item>(items: readonly Item[]): Item[] => items.filter((_, index) => keptResults[index]);
  const { signature, entry } = fn;
  fn.signature = makeSignature(parameters(signature.parameters), results(signature.results), {
    noReturn: signature.noReturn,
  });
  entry.parameters = parameters(entry.parameters);
  for (const { terminator } of fn.blocks) if (terminator.op === "return") terminator.args = results(terminator.args);
  fn.references = null;
  for (const { caller, call } of sites) {
    caller.references = null;
    call.signature = fn.signature;
    call.args = [call.args[0], ...parameters(call.args.slice(1))];
    call.operandBounds = call.operandBounds.length === 0 ? NONE : [null, ...parameters(call.operandBounds.slice(1))];
    call.results = results(call.results);
    call.results.forEach((result: Instruction, index) => {
      result.immediate = index;
    });
  }
  program.resultBounds.set(fn, results(program.resultBounds.get(fn) ?? []));
  program.effects.delete(fn);
  return true;
}

export function trimSignatures(program: Program): void {
  const clean = (fn: IrFunction): boolean => program.apply(fn, removeDeadCode);
  const counts = new Map<IrFunction, Int32Array>();
  const usesIn = (fn: IrFunction): Int32Array => {
    const uses = counts.get(fn) ?? countUses(fn);
    counts.set(fn, uses);
    return uses;
  };
  const stale = new Set<IrFunction>();
  for (const node of new CallGraph(program).bottomUp) {
    if (stale.delete(node.fn)) clean(node.fn);
    if (node.escapes || !trimSignature(program, node, usesIn)) continue;
    stale.add(node.fn);
    for (const { caller } of node.sites) stale.add(caller);
  }
  stale.forEach(clean);
}
