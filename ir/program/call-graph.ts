// Who calls whom, and whose address is taken.
import { matchesCallee } from "../analysis/references.ts";
import { calleeOf, type Instruction } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import type { Program } from "./program.ts";

export interface CallSite {
  readonly caller: IrFunction;
  readonly call: Instruction;
}

export class CallNode {
  readonly fn: IrFunction;
  readonly callees = new Set<CallNode>();
  readonly sitesByCaller = new Map<IrFunction, CallSite[]>();
  /** It may be called in ways that `sites` does not list. */
  escapes = false;
  isRecursive = false;

  constructor(fn: IrFunction) {
    this.fn = fn;
  }

  get sites(): CallSite[] {
    const sites: CallSite[] = [];
    for (const each of this.sitesByCaller.values()) for (const site of each) sites.push(site);
    return sites;
  }
}

export class CallGraph {
  /** Callees come before their callers, except within a cycle. */
  readonly bottomUp: CallNode[] = [];
  private readonly nodes = new Map<IrFunction, CallNode>();
  private readonly program: Program;

  constructor(program: Program) {
    this.program = program;
    for (const fn of program.bodies) this.addCalls(fn);
    const { data } = program.module;
    for (const symbol of [...program.roots, ...data.flatMap((each) => each.relocations.map(({ target }) => target))]) {
      if (symbol.kind === "function") this.nodeOf(symbol).escapes = true;
    }
    this.sort();
  }

  nodeOf(fn: IrFunction): CallNode {
    let node = this.nodes.get(fn);
    if (node === undefined) {
      node = new CallNode(fn);
      this.nodes.set(fn, node);
    }
    return node;
  }

  /** Lists a function's calls, or lists them again after it has changed. The order of functions stays. */
  addCalls(caller: IrFunction): void {
    const node = this.nodeOf(caller);
    for (const callee of node.callees) callee.sitesByCaller.get(caller)?.splice(0);
    const { calls, addressesTaken } = this.program.referencesOf(caller);
    for (const call of calls) {
      const callee = this.nodeOf(calleeOf(call) ?? caller);
      node.callees.add(callee);
      if (!matchesCallee(call, callee.fn)) callee.escapes = true;
      else if (callee.sitesByCaller.has(caller)) callee.sitesByCaller.get(caller)?.push({ caller, call });
      else callee.sitesByCaller.set(caller, [{ caller, call }]);
    }
    for (const fn of addressesTaken) this.nodeOf(fn).escapes = true;
  }

  /** Tarjan's algorithm, with its own stack of frames. */
  private sort(): void {
    const lowest = new Map<CallNode, number>();
    const open: CallNode[] = [];
    const frames: { node: CallNode; place: number; callees: CallNode[] }[] = [];
    const enter = (node: CallNode): void => {
      lowest.set(node, open.length);
      frames.push({ node, place: open.length, callees: [...node.callees] });
      open.push(node);
    };
    for (const root of this.nodes.values()) {
      if (!lowest.has(root)) enter(root);
      for (let frame = frames.at(-1); frame !== undefined; frame = frames.at(-1)) {
        const { node, place, callees } = frame;
        const callee = callees.pop();
        if (callee !== undefined) {
          if (!lowest.has(callee)) enter(callee);
          continue;
        }
        frames.pop();
        let low = place;
        for (const each of node.callees) low = Math.min(low, lowest.get(each) ?? low);
        lowest.set(node, low);
        if (low < place) continue;
        const component = open.splice(place).reverse();
        for (const member of component) {
          lowest.set(member, Number.POSITIVE_INFINITY);
          member.isRecursive = component.length > 1 || member.callees.has(member);
          if (member.fn.blocks.length > 0) this.bottomUp.push(member);
        }
      }
    }
  }
}
