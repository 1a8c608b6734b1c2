// Lays out a function's frame, and adds the code that builds and leaves it. From high addresses to low, a frame holds
// the saved core registers with lr, the saved floating-point registers, the locals from the largest to the smallest,
// the spill slots, and the arguments of calls.
import { alignUp } from "../bytes.ts";
import { type Clobbers, Inst, type MachineFunction, NO_REGS, type SymbolReference } from "../machine/code.ts";
import { bitIn, CONDITION, CORE, countBits, FLOAT, LR, PC, R12, SP } from "../machine/registers.ts";
import { addConstant, resolveFrameReferences } from "./references.ts";
import { placePrologue } from "./shrink-wrap.ts";

export interface Frame {
  /** Masks of the registers that the prologue pushes. */
  readonly savedCore: number;
  readonly savedFloat: number;
  /** What it then subtracts from SP. */
  readonly localSize: number;
  readonly size: number;
  /** What a call of the function destroys. */
  readonly clobbers: Clobbers;
  /** No callee can need the frame, so it may be left before the last call. */
  readonly allowsTailCalls: boolean;
}

export interface FrameRules {
  /** An exception can leave the function for a handler, which needs the callers' registers. */
  readonly unwinds: boolean;
  /** A debugger should find every caller. */
  readonly keepsCallers: boolean;
}

export interface StackCheck {
  readonly limit: SymbolReference;
  readonly limitOffset: number;
  readonly overflow: SymbolReference;
  readonly isFar: boolean;
  readonly needed: number;
}

const LINK = 1 << LR;
/** The room that the run-time leaves beyond the stack limit covers so many bytes. */
const SMALL_NEED = 64;

/** A call that neither comes back nor has a handler here. */
export const isFinalCall = (inst: Inst, next: Inst | undefined): boolean =>
  inst.op === "call" && inst.target === null && next?.op === "stop";

/** A call whose callee can return straight to this function's caller. */
function isLastCall(inst: Inst, next: Inst | undefined): boolean {
  if (inst.op !== "call" || inst.target !== null || inst.needsLink || next?.op !== "return") return false;
  return inst.symbol !== null || (bitIn(CORE, inst.uses[0]) & (CORE.calleeSaved | LINK)) === 0;
}

interface Survey {
  /** The registers that are written, also by callees. */
  core: number;
  float: number;
  results: number;
  returns: boolean;
  ordinaryCalls: number;
  lastCalls: number;
  finalCalls: number;
  /** Some final call cannot be made as a jump. */
  finalCallLinks: boolean;
}

function survey(fn: MachineFunction, mayJump: boolean): Survey {
  const found: Survey = {
    core: 0,
    float: 0,
    results: 0,
    returns: false,
    ordinaryCalls: 0,
    lastCalls: 0,
    finalCalls: 0,
    finalCallLinks: false,
  };
  for (const { insts } of fn.blocks) {
    for (let index = 0; index < insts.length; index++) {
      const inst = insts[index];
      if (inst.op === "return") {
        found.returns = true;
        for (const reg of inst.uses) found.results |= bitIn(CORE, reg);
      } else if (isFinalCall(inst, insts[index + 1])) {
        found.finalCalls++;
        found.finalCallLinks ||= inst.needsLink || !mayJump;
        continue;
      }
      let clobbered = inst.clobbers?.core ?? 0;
      if (mayJump && isLastCall(inst, insts[index + 1])) {
        found.lastCalls++;
        clobbered &= ~LINK;
      } else if (inst.op === "call") found.ordinaryCalls++;
      found.core |= clobbered;
      found.float |= inst.clobbers?.float ?? 0;
      for (const reg of inst.defs) {
        found.core |= bitIn(CORE, reg);
        found.float |= bitIn(FLOAT, reg);
      }
    }
  }
  return found;
}

/** Gives the slots their offsets, and returns where they end. */
function placeSlots(fn: MachineFunction): number {
  const order = (slot: MachineFunction["slots"][number]): number => (slot.kind === "spill" ? 0 : slot.size);
  let end = fn.outgoingSize;
  for (const slot of fn.slots.toSorted((left, right) => order(left) - order(right))) {
    slot.offset = alignUp(end, slot.size >= 4 ? Math.max(slot.alignment, 4) : slot.alignment);
    end = slot.offset + slot.size;
  }
  return alignUp(end, 4);
}

/** s16 up to the highest that is written, in whole doubles. */
function savedFloats(written: number): number {
  if ((written & FLOAT.calleeSaved) === 0) return 0;
  return (-1 >>> (32 - alignUp(32 - Math.clz32(written), 2))) & FLOAT.calleeSaved;
}

/** Scratch registers whose pushing makes room for the locals, and whose popping harms no result; or else 0. */
function fillerFor(localSize: number, savedCore: number, results: number): number {
  const filler = localSize <= 16 ? (0xf0 >> (localSize / 4)) & 0xf : 0;
  return (filler & (results | savedCore)) === 0 ? filler : 0;
}

export function planFrame(fn: MachineFunction, rules: FrameRules): Frame {
  const mayJump = !rules.keepsCallers && !fn.keepsFrame && fn.slots.every((slot) => slot.kind !== "local");
  const found = survey(fn, mayJump);
  const preserves = found.returns || rules.unwinds || rules.keepsCallers;
  let savedCore = preserves ? found.core & (CORE.calleeSaved | LINK) : 0;
  const savedFloat = preserves ? savedFloats(found.float) : 0;
  let localSize = placeSlots(fn);
  const mustLink = found.finalCallLinks && (rules.unwinds || rules.keepsCallers);
  const hasFrame = savedCore !== 0 || savedFloat !== 0 || localSize > 0 || mustLink;
  const calls = found.ordinaryCalls + found.lastCalls + found.finalCalls;
  if (preserves && hasFrame && (savedCore !== 0 || calls > 0)) savedCore |= LINK;
  if (savedCore !== 0 && fn.goal !== "speed") found.lastCalls = 0;

  // A callee that never returns to this frame may still need its alignment.
  const needsAlignment = calls > 0 || fn.keepsFrame || fn.slots.some((slot) => slot.alignment > 4);
  if (needsAlignment && (4 * countBits(savedCore) + localSize) % 8 !== 0) {
    // Pushing one more register is shorter than moving SP.
    const mayPopR3 = savedFloat === 0 && found.lastCalls === 0 && (found.results & 8) === 0;
    const spare = 0xf0 & ~savedCore || (mayPopR3 ? 8 : CORE.calleeSaved & ~savedCore);
    if (localSize === 0 && spare !== 0) savedCore |= spare & -spare;
    else localSize += 4;
  }
  const filler =
    fn.goal === "size" && savedCore !== 0 && savedFloat === 0 && found.lastCalls === 0
      ? fillerFor(localSize, savedCore, found.results)
      : 0;
  if (filler !== 0) [savedCore, localSize] = [savedCore | filler, 0];
  const size = 4 * (countBits(savedCore) + countBits(savedFloat)) + localSize;
  fn.incoming.offset = size;

  const clobbers = { core: (found.core | filler) & CORE.callerSaved, float: found.float & FLOAT.callerSaved };

  return { savedCore, savedFloat, localSize, size, clobbers, allowsTailCalls: mayJump };
}

function prologue({ savedCore, savedFloat, localSize }: Frame, position: number): Inst[] {
  const code: Inst[] = [];
  if (savedCore !== 0) code.push(new Inst("push", NO_REGS, NO_REGS, savedCore, position));
  if (savedFloat !== 0) code.push(new Inst("vpush", NO_REGS, NO_REGS, savedFloat, position));
  if (localSize > 0) code.push(...addConstant(SP, SP, -localSize, position));
  return code;
}

/** Ends with `exit`, which is a return or a tail call. */
function epilogue({ savedCore, savedFloat, localSize }: Frame, exit: Inst): Inst[] {
  const { position } = exit;
  const code = localSize > 0 ? addConstant(SP, SP, localSize, position) : [];
  if (savedFloat !== 0) code.push(new Inst("vpop", NO_REGS, NO_REGS, savedFloat, position));
  if (savedCore !== 0 && exit.op === "return") exit.immediate = (savedCore & ~LINK) | (1 << PC);
  else if (savedCore !== 0) code.push(new Inst("pop", NO_REGS, NO_REGS, savedCore, position));
  return [...code, exit];
}

function stackCheck({ limit, limitOffset, overflow, isFar, needed }: StackCheck, position: number): Inst[] {
  const address = new Inst("address", [R12], NO_REGS, limitOffset, position);
  address.symbol = limit;
  const load = new Inst("ldr", [R12], [R12], 0, position);
  load.volatile = true;
  const test = new Inst("cmp", NO_REGS, [SP, R12], 0, position);
  test.setsFlags = true;
  const jump = new Inst("tailCall", NO_REGS, isFar ? [R12] : NO_REGS, 0, position);
  const fail = isFar ? [new Inst("address", [R12], NO_REGS, 0, position), jump] : [jump];
  fail[0].symbol = overflow;
  for (const inst of fail) inst.condition = CONDITION.lo;
  return [address, load, ...(needed > SMALL_NEED ? addConstant(R12, R12, needed, position) : []), test, ...fail];
}

export function buildFrame(
  fn: MachineFunction,
  frame: Frame,
  rules: FrameRules,
  check: StackCheck | null,
  position: number,
): void {
  resolveFrameReferences(fn);
  const entry = (): Inst[] => [...(check === null ? [] : stackCheck(check, position)), ...prologue(frame, position)];
  placePrologue(fn, frame, entry, check === null);
  for (const block of fn.blocks) {
    const { insts, last, hasFrame } = block;
    const call = insts.at(-2);
    const isBare = !hasFrame || frame.size === 0;
    let exit = last;
    if (call !== undefined && (frame.allowsTailCalls || !hasFrame)) {
      const isWorthwhile = isBare || fn.goal === "speed" || frame.savedCore === 0;
      const jumps = isFinalCall(call, last)
        ? isBare && !call.needsLink && rules.unwinds
        : isLastCall(call, last) && isWorthwhile;
      if (jumps) {
        insts.pop();
        exit = call;
        exit.op = "tailCall";
      }
    }
    if (!isBare && (exit.op === "return" || exit.op === "tailCall")) insts.splice(-1, 1, ...epilogue(frame, exit));
  }
}
