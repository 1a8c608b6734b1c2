// Selection makes a constant afresh for each use. This reuses one that every path has made, and for speed moves those
// of a loop in front of it. Where that takes too many registers, the allocator makes them again.
import { forEachSuccessor } from "../improve/flow-graph.ts";
import { forEachTarget, type Inst, type MachineBlock, type MachineFunction } from "../machine/code.ts";
import type { Reg } from "../machine/registers.ts";

/** The constants that have been made on every path to a point, the latest first. */
interface Made {
  readonly inst: Inst;
  readonly earlier: Made | null;
  readonly length: number;
}

/** How many of them are worth looking at. */
const MOST_KEPT = 12;

function areEqual(fn: MachineFunction, left: Inst, right: Inst): boolean {
  if (left.immediate !== right.immediate || left.symbol !== right.symbol || left.frame !== right.frame) return false;
  return fn.isFloat(left.defs[0]) === fn.isFloat(right.defs[0]);
}

function find(fn: MachineFunction, made: Made | null, inst: Inst): Inst | null {
  for (let at = made, count = 0; at !== null && count < MOST_KEPT; at = at.earlier, count++) {
    if (areEqual(fn, at.inst, inst)) return at.inst;
  }
  return null;
}

function commonTo(first: Made | null, second: Made | null): Made | null {
  let [left, right] = [first, second];
  while (left !== right && left !== null && right !== null) {
    if (left.length > right.length) left = left.earlier;
    else right = right.earlier;
  }
  return left === right ? left : null;
}

function coolestPreheader(block: MachineBlock): MachineBlock | null {
  let best = block;
  for (let { loop } = block; loop !== null; loop = loop.parent) {
    if (loop.preheader.frequency < best.frequency) best = loop.preheader;
  }
  return best === block ? null : best;
}

/** The blocks that a later block leads back to, other than loop headers, which have only their preheader before them. */
function reenteredBlocks(fn: MachineFunction): Set<MachineBlock> {
  const reentered = new Set<MachineBlock>();
  for (const block of fn.blocks) {
    forEachSuccessor(block, (target) => {
      if (target.id <= block.id && target.loop?.preheader.last.target !== target) reentered.add(target);
    });
  }
  return reentered;
}

export function shareConstants(fn: MachineFunction, constants: ReadonlySet<Inst>): void {
  const hoisted = new Map<MachineBlock, Map<number, Inst[]>>();
  const replacements = new Map<Reg, Reg>();
  const arriving = new Map<MachineBlock, Made | null>();
  const reentered = reenteredBlocks(fn);
  const hoist = (home: MachineBlock, inst: Inst): Inst => {
    const byValue = hoisted.get(home) ?? new Map<number, Inst[]>();
    const rivals = byValue.get(inst.immediate) ?? [];
    hoisted.set(home, byValue.set(inst.immediate, rivals));
    return rivals.find((other) => areEqual(fn, other, inst)) ?? rivals[rivals.push(inst) - 1];
  };
  for (const block of fn.blocks) {
    const home = fn.goal === "speed" && !block.cold ? coolestPreheader(block) : null;
    let made = reentered.has(block) || fn.goal === "simple" ? null : (arriving.get(block) ?? null);
    const pass = (target: MachineBlock): void => {
      const other = arriving.get(target);
      arriving.set(target, target.cold !== block.cold ? null : other === undefined ? made : commonTo(other, made));
    };
    block.insts = block.insts.filter((inst) => {
      if (inst.clobbers !== null && fn.goal !== "size") made = null;
      forEachTarget(inst, pass);
      if (!constants.has(inst)) return true;
      const shared = home === null ? (find(fn, made, inst) ?? inst) : hoist(home, inst);
      if (shared !== inst) replacements.set(inst.defs[0], shared.defs[0]);
      else if (home === null) made = { inst, earlier: made, length: (made?.length ?? 0) + 1 };
      return shared === inst && home === null;
    });
  }
  for (const [home, byValue] of hoisted) home.insts.splice(-1, 0, ...[...byValue.values()].flat());
  if (replacements.size === 0) return;
  for (const block of fn.blocks) {
    for (const { uses } of block.insts) {
      for (let index = 0; index < uses.length; index++) uses[index] = replacements.get(uses[index]) ?? uses[index];
    }
  }
}
