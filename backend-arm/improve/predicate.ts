// If-conversion: short arms of a branch become conditional instructions.
import { branchTo, type Inst, type MachineBlock, type MachineFunction, type Op } from "../machine/code.ts";
import { destroysFlags, isZeroTest, readsFlags } from "../machine/properties.ts";
import { type Condition, opposite } from "../machine/registers.ts";
import { countEntries, jumpTarget } from "./flow-graph.ts";

const NEVER_PREDICATED: ReadonlySet<Op> = new Set<Op>([
  "system",
  "barrier",
  "push",
  "vpush",
  "vpop",
  "sdiv",
  "udiv",
  "vdiv",
  "vsqrt",
]);
/** The most instructions that are run for nothing, rather than take a branch. */
const LONGEST_ARM = 3;
const LONGEST_PAIR = { speed: 5, size: 4, simple: 0 } as const;

/** The instructions before the block's final jump, if they can all be made conditional. */
function bodyOf(block: MachineBlock, from: MachineBlock, entries: Int32Array): Inst[] | null {
  if (block.insts.length > LONGEST_PAIR.speed || jumpTarget(block) === null || block === from) return null;
  if (entries[block.id] !== 1 || block.cold !== from.cold || block.hasFrame !== from.hasFrame) return null;
  const body = block.insts.slice(0, -1);
  return body.some((inst) => NEVER_PREDICATED.has(inst.op) || readsFlags(inst) || destroysFlags(inst)) ? null : body;
}

function under(condition: Condition, body: Inst[]): Inst[] {
  for (const inst of body) inst.condition = condition;
  return body;
}

function convert(fn: MachineFunction, block: MachineBlock, entries: Int32Array): Inst[] | null {
  const branch = block.insts.at(-2);
  const otherwise = jumpTarget(block);
  if (branch?.op !== "b" || branch.target === null || otherwise === null) return null;
  const { condition, position } = branch;
  const arms = [
    { block: branch.target, other: otherwise, condition, body: bodyOf(branch.target, block, entries) },
    { block: otherwise, other: branch.target, condition: opposite(condition), body: bodyOf(otherwise, block, entries) },
  ];
  const [first, second] = arms;
  if (first.body !== null && second.body !== null && jumpTarget(first.block) === jumpTarget(second.block)) {
    if (first.body.length + second.body.length > LONGEST_PAIR[fn.goal]) return null;
    return [...under(first.condition, first.body), ...under(second.condition, second.body), first.block.last];
  }
  for (const arm of arms) {
    const onward = jumpTarget(arm.block);
    if (arm.body === null || onward === null || arm.body.length > LONGEST_ARM) continue;
    if (onward === arm.other) {
      // `cbz` is shorter than a comparison and an IT.
      if (fn.goal === "size" && isZeroTest(block.insts.at(-3), branch)) continue;
      return [...under(arm.condition, arm.body), arm.block.last];
    }
    // The moves on the way round a loop would otherwise cost a jump of their own.
    if (onward.rank <= block.rank && arm.block.frequency > arm.other.frequency) {
      return [...under(arm.condition, arm.body), branchTo(onward, arm.condition, position), branchTo(arm.other)];
    }
  }
  return null;
}

/** Says whether it changed anything. The arms are left in the function, unreachable. */
export function predicateArms(fn: MachineFunction): boolean {
  const entries = countEntries(fn);
  let changed = false;
  for (const block of fn.blocks) {
    const replacement = convert(fn, block, entries);
    if (replacement === null) continue;
    block.insts.splice(-2, 2, ...replacement);
    changed = true;
  }
  return changed;
}
