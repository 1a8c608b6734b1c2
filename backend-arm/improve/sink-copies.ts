// At the start of a function, moves the instructions that fill saved registers into the arms that need them. An early
// return then touches no saved register, and can go without a frame.
import type { Inst, MachineBlock, MachineFunction } from "../machine/code.ts";
import { accessesMemory, destroysFlags, hasEffect, readsFlags } from "../machine/properties.ts";
import { CORE, isSingle, LR } from "../machine/registers.ts";
import { countEntries, forEachSuccessor } from "./flow-graph.ts";
import { Liveness, maskOf, readBy, writtenBy } from "./liveness.ts";

const SAVED = CORE.calleeSaved | (1 << LR);
/** How many tests deep the search for an early return goes. */
const MOST_TESTS = 3;

function isMovable(inst: Inst): boolean {
  if (hasEffect(inst) || accessesMemory(inst) || readsFlags(inst) || destroysFlags(inst)) return false;
  return inst.defs.length === 1 && !isSingle(inst.defs[0]) && !inst.uses.some(isSingle);
}

/** Gives the arms, if the block could be rid of all that it does with saved registers. */
function sinkFrom(block: MachineBlock, entries: Int32Array, liveness: Liveness): MachineBlock[] | null {
  const arms = new Set<MachineBlock>();
  forEachSuccessor(block, (arm) => arms.add(arm));
  const [kept, sunk]: Inst[][] = [[], []];
  let [read, written] = [0, 0];
  for (const inst of block.insts.toReversed()) {
    if (((readBy(inst) | writtenBy(inst)) & SAVED) === 0) {
      kept.unshift(inst);
      read |= readBy(inst);
      written |= writtenBy(inst);
    } else if (!isMovable(inst) || (writtenBy(inst) & (read | written)) !== 0 || (readBy(inst) & written) !== 0)
      return null;
    else sunk.unshift(inst);
  }
  const filled = sunk.reduce((mask, inst) => mask | maskOf(inst.defs), 0);
  const needing = [...arms].filter((arm) => (liveness.into(arm) & filled) !== 0);
  const isSideExit = (inst: Inst): boolean => inst.target !== null && needing.includes(inst.target);
  if (block.last.op !== "b" || block.insts.slice(0, -2).some(isSideExit)) return null;
  if (needing.some((arm) => entries[arm.id] !== 1)) return null;
  block.insts = kept;
  for (const arm of needing) arm.insts.unshift(...sunk.map((inst) => inst.clone()));
  return [...arms].filter((arm) => entries[arm.id] === 1 && !arm.cold);
}

/** Says whether it may have changed anything. */
export function sinkEntryCopies(fn: MachineFunction): boolean {
  const writesSaved = (block: MachineBlock): boolean => block.insts.some((inst) => (maskOf(inst.defs) & SAVED) !== 0);
  if (fn.blocks.length < 3 || !writesSaved(fn.blocks[0])) return false;
  const entries = countEntries(fn);
  let blocks = [fn.blocks[0]];
  for (let depth = 0; depth < MOST_TESTS && blocks.length > 0; depth++) {
    const liveness = new Liveness(fn);
    blocks = blocks.flatMap((block) => sinkFrom(block, entries, liveness) ?? []);
  }
  return true;
}
