// Selection makes a constant afresh for each use. This shares equal ones within a block, and for speed moves those of
// a loop in front of it. Where that takes too many registers, the allocator makes them again.
import type { Inst, MachineBlock, MachineFunction } from "../machine/code.ts";
import type { Reg } from "../machine/registers.ts";

/** The constants that have a register, by their immediate. */
type Available = Map<number, Inst[]>;

/** Gives an equal constant that is available, or else makes this one so. */
function findOrAdd(fn: MachineFunction, available: Available, inst: Inst): Inst {
  const candidates = available.get(inst.immediate) ?? [];
  const isEqual = (other: Inst): boolean =>
    other.symbol === inst.symbol &&
    other.frame === inst.frame &&
    fn.isFloat(other.defs[0]) === fn.isFloat(inst.defs[0]);
  const found = candidates.find(isEqual);
  if (found === undefined) available.set(inst.immediate, [...candidates, inst]);
  return found ?? inst;
}

function coolestPreheader(block: MachineBlock): MachineBlock | null {
  let best = block;
  for (let { loop } = block; loop !== null; loop = loop.parent) {
    if (loop.preheader.frequency < best.frequency) best = loop.preheader;
  }
  return best === block ? null : best;
}

export function shareConstants(fn: MachineFunction, constants: ReadonlySet<Inst>): void {
  const hoisted = new Map<MachineBlock, Available>();
  const replacements = new Map<Reg, Reg>();
  const local: Available = new Map();
  for (const block of fn.blocks) {
    const home = fn.goal === "speed" && !block.cold ? coolestPreheader(block) : null;
    const available = home === null ? local : (hoisted.get(home) ?? new Map());
    if (home !== null) hoisted.set(home, available);
    local.clear();
    block.insts = block.insts.filter((inst) => {
      if (inst.clobbers !== null) local.clear();
      if (!constants.has(inst)) return true;
      const shared = findOrAdd(fn, available, inst);
      if (shared !== inst) replacements.set(inst.defs[0], shared.defs[0]);
      return shared === inst && home === null;
    });
  }
  for (const [home, available] of hoisted) home.insts.splice(-1, 0, ...[...available.values()].flat());
  if (replacements.size === 0) return;
  for (const block of fn.blocks) {
    for (const { uses } of block.insts) {
      for (let index = 0; index < uses.length; index++) uses[index] = replacements.get(uses[index]) ?? uses[index];
    }
  }
}
