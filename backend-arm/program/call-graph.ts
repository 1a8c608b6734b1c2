// Who can call whom. An indirect call can reach each function whose address is taken and whose profile suits it.
import { calleeOf, type IrFunction, type Module, type Signature, signatureOf, type Value } from "../../ir/index.ts";

/** A function, or all the targets of the indirect calls with one profile. */
export interface CallNode {
  readonly fn: IrFunction | null;
  readonly callees: Set<CallNode>;
  /** Those of `callees` that it calls only on the way to a raise or an exit. */
  readonly finalCallees: Set<CallNode>;
  /** Every cycle of calls passes through a node that has this mark. */
  closesCycle: boolean;
}

const newNode = (fn: IrFunction | null): CallNode => ({
  fn,
  callees: new Set(),
  finalCallees: new Set(),
  closesCycle: false,
});

function suits(target: Signature, call: Signature): boolean {
  const sameResults = target.noReturn || target.results.join() === call.results.join();
  return sameResults && target.parameters.every((type, index) => type === call.parameters[index]);
}

export class CallGraph {
  /** Callees come before their callers, except on an edge to a node that closes a cycle. */
  readonly bottomUp: CallNode[] = [];
  private readonly nodes = new Map<IrFunction, CallNode>();
  private readonly addressTaken = new Set<IrFunction>();
  private readonly indirect = new Map<string, { signature: Signature; node: CallNode }>();

  /** The addresses of `handlers` are taken only to keep them: the hardware alone calls them. */
  constructor(module: Module, handlers: ReadonlySet<IrFunction>) {
    for (const fn of module.functions) this.nodes.set(fn, newNode(fn));
    for (const fn of module.functions) this.scan(fn);
    for (const data of module.data) {
      for (const { target } of data.relocations) if (target.kind === "function") this.addressTaken.add(target);
    }
    for (const { signature, node } of this.indirect.values()) {
      for (const fn of this.addressTaken)
        if (!handlers.has(fn) && suits(fn.signature, signature)) node.callees.add(this.nodeOf(fn));
    }
    this.sort();
  }

  nodeOf(fn: IrFunction): CallNode {
    const node = this.nodes.get(fn);
    if (node === undefined) throw new Error(`${fn.name} is used but is not in the module`);
    return node;
  }

  /** The functions and all that they call by name. */
  directlyReachableFrom(roots: readonly IrFunction[]): Set<CallNode> {
    const reached = new Set(roots.map((fn) => this.nodeOf(fn)));
    for (const node of reached) for (const callee of node.callees) if (callee.fn !== null) reached.add(callee);
    return reached;
  }

  private scan(fn: IrFunction): void {
    const node = this.nodeOf(fn);
    const ordinary = new Set<CallNode>();
    const note = ({ symbol }: Value): void => {
      if (symbol?.kind === "function") this.addressTaken.add(symbol);
    };
    for (const block of fn.blocks) {
      for (const instruction of block.instructions) {
        const callee = calleeOf(instruction);
        const { args, edges } = instruction;
        for (let index = callee === null ? 0 : 1; index < args.length; index++) note(args[index]);
        for (const edge of edges) edge.args.forEach(note);
        if (instruction.op !== "call") continue;
        const signature = signatureOf(instruction);
        const target = callee === null ? this.indirectNode(signature) : this.nodeOf(callee);
        node.callees.add(target);
        if (!signature.noReturn) ordinary.add(target);
      }
    }
    for (const callee of node.callees) if (!ordinary.has(callee)) node.finalCallees.add(callee);
  }

  private indirectNode(signature: Signature): CallNode {
    const key = `${signature.parameters}/${signature.results}`;
    const entry = this.indirect.get(key) ?? { signature, node: newNode(null) };
    this.indirect.set(key, entry);
    return entry.node;
  }

  private sort(): void {
    const isOpen = new Map<CallNode, boolean>();
    for (const root of this.nodes.values()) {
      if (isOpen.has(root)) continue;
      isOpen.set(root, true);
      const path = [{ node: root, callees: root.callees.values() }];
      for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
        const callee: CallNode | undefined = top.callees.next().value;
        if (callee === undefined) {
          isOpen.set(top.node, false);
          this.bottomUp.push(top.node);
          path.pop();
        } else if (!isOpen.has(callee)) {
          isOpen.set(callee, true);
          path.push({ node: callee, callees: callee.callees.values() });
        } else if (isOpen.get(callee)) callee.closesCycle = true;
      }
    }
  }
}
