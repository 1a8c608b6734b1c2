// Selection makes a constant afresh for each use. This reuses one that every path has made, after those of loops
// have been hoisted. Where that takes too many registers, the allocator makes them again.
import { forEachSuccessor } from "../improve/flow-graph.ts";
import { forEachTarget, type Inst, type MachineBlock, type MachineFunction } from "../machine/code.ts";
import type { Reg } from "../machine/registers.ts";
import { areEqual, hoistConstants } from "./hoist.ts";

/** The constants that have been made on every path to a point, the latest first. */
interface Made {
  readonly inst: Inst;
  readonly earlier: Made | null;
  readonly length: number;
}

/** How many of them are worth looking at. */
const MOST_KEPT = 12;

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

/** The blocks that a later one leads back to, other than loop headers, which are entered from their preheader. */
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
  const replacements = fn.goal === "speed" ? hoistConstants(fn, constants) : new Map<Reg, Reg>();
  const arriving = new Map<MachineBlock, Made | null>();
  const reentered = reenteredBlocks(fn);
  for (const block of fn.blocks) {
    let made = reentered.has(block) || fn.goal === "simple" ? null : (arriving.get(block) ?? null);
    const pass = (target: MachineBlock): void => {
      const other = arriving.get(target);
      arriving.set(target, target.cold !== block.cold ? null : other === undefined ? made : commonTo(other, made));
    };
    block.insts = block.insts.filter((inst) => {
      if (inst.clobbers !== null && fn.goal !== "size") made = null;
      forEachTarget(inst, pass);
      if (!constants.has(inst)) return true;
      if (replacements.has(inst.defs[0])) return false;
      const earlier = find(fn, made, inst);
      if (earlier === null) made = { inst, earlier: made, length: (made?.length ?? 0) + 1 };
      else replacements.set(inst.defs[0], earlier.defs[0]);
      return earlier === null;
    });
  }
  if (replacements.size === 0) return;
  for (const block of fn.blocks) {
    for (const { uses } of block.insts) {
      for (let index = 0; index < uses.length; index++) uses[index] = replacements.get(uses[index]) ?? uses[index];
    }
  }
}
