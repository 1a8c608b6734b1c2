// Gives the calls that pass the same constants, such as the bounds of an array, a copy of the callee made for them.
// The copy is tried out, and kept if a good part of the callee has folded away.
import { costOfBlocks } from "../analysis/cost.ts";
import { findLoops, hasCycle } from "../analysis/loops.ts";
import { Cloner } from "../edit/clone.ts";
import { tidy } from "../edit/tidy.ts";
import { blockOf, type Value } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { portedTo } from "./arguments.ts";
import type { CallNode, CallSite } from "./call-graph.ts";
import type { Program } from "./program.ts";

const LARGEST_CALLEE = 400;
const MOST_COPIES = 12;
/** The part of the callee that may be left in a copy, and the size that all the copies may have together. */
const LARGEST_SHARE = 0.6;
const LARGEST_TOTAL = 500;

const isKnown = ({ op, symbol }: Value): boolean => op === "const" || (op === "symbol" && symbol?.kind === "function");
const keyOf = (value: Value): string =>
  isKnown(value) ? `${value.symbol?.name} ${value.immediate} ${value.wide}` : "";

function copyFor(program: Program, fn: IrFunction, args: readonly Value[]): IrFunction {
  const copy = program.module.addFunction(fn.name, fn.signature, {
    position: fn.position,
    inline: fn.inline,
    section: fn.section,
  });
  copy.mayRaise = fn.mayRaise;
  new Cloner(fn, copy).copy(fn.blocks);
  copy.entry.parameters = copy.entry.parameters.map((parameter, index) => {
    if (!isKnown(args[index])) return parameter;
    parameter.replacement = portedTo(copy, args[index]);
    return copy.newInstruction("parameter", parameter.type, []);
  });
  tidy(copy);
  return copy;
}

/** Gives the copies that were kept. */
export function specialise(program: Program, node: CallNode, simplify: (fn: IrFunction) => void): IrFunction[] {
  const { fn, sites } = node;
  if (node.isRecursive || fn.weak || sites.length < 2 || !program.repeated.has(fn) || !hasCycle(fn)) return [];
  if (!sites.some(({ call }) => call.args.slice(1).some(isKnown))) return [];
  const size = costOfBlocks(fn.blocks);
  if (size > LARGEST_CALLEE) return [];
  const isRepeated = ({ caller, call }: CallSite): boolean =>
    program.repeated.has(caller) || findLoops(caller).depthOf(blockOf(call)) > 0;
  const groups = new Map<string, CallSite[]>();
  for (const site of sites) {
    const args = site.call.args.slice(1);
    if (!args.some(isKnown)) continue;
    const key = args.map(keyOf).join();
    groups.set(key, [...(groups.get(key) ?? []), site]);
    if (groups.size > MOST_COPIES || sites.length > 4 * MOST_COPIES) return [];
  }
  const copies: IrFunction[] = [];
  let total = 0;
  for (const group of groups.values()) {
    if (group.length === sites.length || !group.slice(0, MOST_COPIES).some(isRepeated)) continue;
    const copy = copyFor(program, fn, group[0].call.args.slice(1));
    simplify(copy);
    const left = costOfBlocks(copy.blocks);
    if (left > size * LARGEST_SHARE || total + left > LARGEST_TOTAL) {
      program.module.functions.pop();
      continue;
    }
    total += left;
    program.hasConstantResults ||= program.resultBounds.get(copy)?.some(({ low, high }) => low === high) ?? false;
    for (const { caller, call } of group) {
      call.args[0] = caller.addressOf(copy);
      caller.references = null;
      program.stale.add(caller);
    }
    copies.push(copy);
  }
  return copies;
}
