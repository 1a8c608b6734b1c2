// Decides where the prologue runs. For speed, the paths that need no frame go without one.

import { forEachSuccessor } from "../improve/flow-graph.ts";
import { branchTo, type Inst, MachineBlock, type MachineFunction, redirect } from "../machine/code.ts";
import { bitIn, CORE, FLOAT, LR, R12, type Reg, SP } from "../machine/registers.ts";
import type { Frame } from "./frame.ts";

const FRAME_REGISTERS = CORE.calleeSaved | (1 << LR) | (1 << SP);
const MOST_PROLOGUES = 3;

const isFrameRegister = (reg: Reg): boolean =>
  (bitIn(CORE, reg) & FRAME_REGISTERS) !== 0 || (bitIn(FLOAT, reg) & FLOAT.calleeSaved) !== 0;

/** The index of the block's first instruction that needs the frame, or -1. */
function firstNeed({ insts }: MachineBlock): number {
  return insts.findIndex((inst, index) => {
    const leaves = insts[index + 1]?.op === "stop" || insts[index + 1]?.op === "return";
    const isJump = inst.op === "call" && inst.target === null && !inst.needsLink && leaves;
    return (inst.clobbers !== null && !isJump) || inst.defs.some(isFrameRegister) || inst.uses.some(isFrameRegister);
  });
}

/** A short block that leaves the function is copied rather than made to need a frame. */
const isCheapExit = (block: MachineBlock): boolean =>
  block.insts.length <= 4 &&
  firstNeed(block) < 0 &&
  block.insts.every((inst) => inst.target === null && inst.op !== "switch");

/** Gives the blocks that run with a frame, or null if that is as good as all of them. */
function framedBlocks(fn: MachineFunction): Set<MachineBlock> | null {
  const framed = new Set(fn.blocks.filter((block) => firstNeed(block) >= 0));
  if (framed.has(fn.blocks[0])) return null;
  for (const block of framed) forEachSuccessor(block, (target) => framed.add(target));
  const entered = new Set<MachineBlock>();
  let escapes = false;
  for (const block of fn.blocks) {
    if (framed.has(block)) continue;
    escapes ||= block.last.op === "return";
    forEachSuccessor(block, (target) => {
      if (!framed.has(target)) return;
      if (isCheapExit(target)) escapes ||= target.last.op === "return";
      else entered.add(target);
    });
  }
  return escapes && entered.size <= MOST_PROLOGUES ? framed : null;
}

function usesScratch(fn: MachineFunction): boolean {
  return fn.blocks.some((block) => block.insts.some((inst) => inst.defs.includes(R12)));
}

/** `sparesScratch` says that the prologue leaves r12 alone. */
export function placePrologue(fn: MachineFunction, frame: Frame, prologue: () => Inst[], sparesScratch: boolean): void {
  const mayWrap = fn.goal === "speed" && frame.size > 0 && !fn.keepsFrame && (sparesScratch || !usesScratch(fn));
  const framed = mayWrap ? framedBlocks(fn) : null;
  for (const block of fn.blocks) block.hasFrame = framed?.has(block) ?? true;
  const before = (target: MachineBlock, insts: Inst[], hasFrame: boolean): MachineBlock => {
    const block = new MachineBlock(Math.min(target.frequency, 1), target.cold, null);
    block.insts = insts;
    block.rank = target.rank;
    block.hasFrame = hasFrame;
    return block;
  };
  if (framed === null) {
    const [first] = fn.blocks;
    fn.blocks.unshift(before(first, [...prologue(), branchTo(first)], true));
    fn.renumber();
    return;
  }
  const ways = new Map<MachineBlock, MachineBlock>();
  const wayInto = (target: MachineBlock): MachineBlock => {
    if (!framed.has(target)) return target;
    let way = ways.get(target);
    if (way === undefined) {
      const isCopied = isCheapExit(target);
      way = before(
        target,
        isCopied ? target.insts.map((inst) => inst.clone()) : [...prologue(), branchTo(target)],
        !isCopied,
      );
      ways.set(target, way);
    }
    return way;
  };
  for (const block of fn.blocks) if (!framed.has(block)) for (const inst of block.insts) redirect(inst, wayInto);
  fn.blocks.push(...ways.values());
  fn.renumber();
}
