// Machine instructions, blocks and functions, before and after register allocation.
//
// A block is entered only at its top, but may be left in the middle: by a conditional branch, or by a call that has
// a handler. So a run of code with many checks stays one block. The flags are dead between blocks.
import type { LinkSymbol, Relocation } from "../link/section.ts";
import { ALWAYS, type Bank, type Condition, FIRST_VIRTUAL, isSingle, type Reg } from "./registers.ts";

/** defs: d. uses: n and a shifted m, or n alone with `immediate`. */
export type AluOp = "add" | "adc" | "sub" | "sbc" | "rsb" | "and" | "orr" | "eor" | "bic" | "orn";
/** As `AluOp`, with no result. */
export type CompareOp = "cmp" | "cmn" | "tst" | "teq";
/** defs: the values. uses: the base, then any index. */
export type LoadOp = "ldr" | "ldrb" | "ldrh" | "ldrsb" | "ldrsh" | "ldrd" | "vldr";
/** uses: the base, any index, then the values. */
export type StoreOp = "str" | "strb" | "strh" | "strd" | "vstr";
export type MultiplyOp = "mul" | "mla" | "mls" | "smull" | "umull" | "smlal" | "umlal" | "sdiv" | "udiv";
/** `immediate` is the lowest bit and `width` the number of bits. */
export type FieldOp = "ubfx" | "sbfx" | "bfi" | "bfc" | "ssat" | "usat" | "uxta" | "sxta";
export type FloatOp =
  | ("vadd" | "vsub" | "vmul" | "vnmul" | "vdiv" | "vmla" | "vmls" | "vneg" | "vabs" | "vsqrt")
  | ("vcvtFromSigned" | "vcvtFromUnsigned" | "vcvtToSigned" | "vcvtToUnsigned")
  /** With one operand, compares with zero. It includes the transfer of the flags. */
  | "vcmp";

export type Op =
  | AluOp
  | CompareOp
  | LoadOp
  | StoreOp
  | MultiplyOp
  | FieldOp
  | FloatOp
  /** A copy between any two registers. */
  | "mov"
  /** By the constant in `shift`, or with two operands by a register. */
  | "shift"
  | ("mvn" | "rrx" | "clz" | "rbit" | "rev")
  /** Values that can be made again anywhere: `immediate`, `symbol` plus it, or `frame` plus it. */
  | ("const" | "address" | "frameAddress")
  /** Exchanges two registers of one bank. */
  | "swap"
  /** `immediate` is a mask of registers. */
  | ("push" | "pop" | "vpush" | "vpop")

  /** `immediate` is the encoding, and `fields` says where the registers go. It is never moved or dropped. */
  | "system"
  /** Has no code, but no access to memory moves across it. */
  | "barrier"
  /** The user's machine code. */
  | "assembly"
  /** Of `symbol`, or else of the address in `uses[0]`. `target` is a call's handler. */
  | ("call" | "tailCall")
  /** To `target`. */
  | "b"
  /** To `table[uses[0]]`. */
  | "switch"
  | "return"
  /** Control does not get here. */
  | "stop";

export const SHIFT = { lsl: 0, lsr: 1, asr: 2, ror: 3 } as const;

/** The form in which `Inst.shift` holds a shift; 0 is none. */
export const shiftBy = (type: number, amount: number): number => (type << 5) | amount;
export const shiftType = (shift: number): number => shift >> 5;
export const shiftAmount = (shift: number): number => shift & 31;

/** "pre" and "post" add `immediate` to the base, which is then the last of `defs`. */
export type Addressing = "offset" | "indexed" | "pre" | "post";

export type SymbolReference = string | LinkSymbol;

/** Storage at a fixed distance from SP, which is known once the frame is laid out. */
export interface FrameSlot {
  /** "incoming" is the caller's argument area. */
  readonly kind: "local" | "spill" | "incoming";
  readonly size: number;
  readonly alignment: number;
  offset: number;
}

/** What a call or a piece of machine code destroys beside its results, as a mask for each bank. */
export interface Clobbers {
  readonly core: number;
  readonly float: number;
}

/** The user's machine code, assembled. */
export interface MachineCode {
  readonly bytes: Uint8Array;
  /** At offsets from the start of the bytes. */
  readonly relocations: readonly Relocation[];
}

export const NO_REGS: Reg[] = [];
const NO_BLOCKS: MachineBlock[] = [];

export class Inst {
  op: Op;
  defs: Reg[];
  uses: Reg[];
  immediate: number;
  shift = 0;
  width = 0;
  condition: Condition = ALWAYS;
  setsFlags = false;
  addressing: Addressing = "offset";
  volatile = false;
  /** The access is known to be word-aligned. */
  aligned = false;
  /** A 16-bit form is wanted even if it is slower. */
  prefersShort = false;
  /** The alias class of the access, as in the IR. */
  alias = 0;
  frame: FrameSlot | null = null;
  symbol: SymbolReference | null = null;
  target: MachineBlock | null = null;
  table: MachineBlock[] = NO_BLOCKS;
  clobbers: Clobbers | null = null;
  /** The results are written before the operands have all been read. */
  earlyClobber = false;
  /** For a call: it must be made by `bl`, and not as a jump. */
  needsLink = false;
  /** For "system": the bit position of each of `defs`, then of each of `uses`. */
  fields: readonly number[] = NO_REGS;
  /** For "assembly": gives the code once the registers are known. */
  assemble: ((inst: Inst) => MachineCode) | null = null;
  position: number;

  constructor(op: Op, defs: Reg[], uses: Reg[], immediate = 0, position = -1) {
    this.op = op;
    this.defs = defs;
    this.uses = uses;
    this.immediate = immediate;
    this.position = position;
  }

  clone(): Inst {
    const copy = Object.assign(new Inst(this.op, NO_REGS, NO_REGS), this);
    copy.defs = [...this.defs];
    copy.uses = [...this.uses];
    return copy;
  }
}

export interface MachineLoop {
  readonly parent: MachineLoop | null;
  readonly depth: number;
  /** Every way into the loop passes through this block, which ends in a jump to the header. */
  readonly preheader: MachineBlock;
}

export class MachineBlock {
  /** The block's index in its function, after `renumber`. */
  id = -1;
  insts: Inst[] = [];
  /** Estimated runs for each call of the function. */
  frequency: number;
  cold: boolean;
  loop: MachineLoop | null;
  /** Orders blocks as the source does. */
  rank = 0;
  /** The prologue has run on every path to here. */
  hasFrame = false;

  constructor(frequency: number, cold: boolean, loop: MachineLoop | null) {
    this.frequency = frequency;
    this.cold = cold;
    this.loop = loop;
  }

  get last(): Inst {
    return this.insts[this.insts.length - 1];
  }
}

export type Goal = "simple" | "size" | "speed";

export class MachineFunction {
  readonly name: string;
  readonly goal: Goal;
  blocks: MachineBlock[] = [];
  readonly slots: FrameSlot[] = [];
  readonly incoming: FrameSlot = { kind: "incoming", size: 0, alignment: 4, offset: 0 };
  /** Bytes at the bottom of the frame for arguments and results that travel on the stack. */
  outgoingSize = 0;
  private readonly floatRegisters: boolean[] = [];
  usesFloat = false;
  /** Its frame must stay until it returns, since a callee may look at it. */
  keepsFrame = false;

  constructor(name: string, goal: Goal) {
    this.name = name;
    this.goal = goal;
  }

  get registerCount(): number {
    return FIRST_VIRTUAL + this.floatRegisters.length;
  }

  newRegister(float = false): Reg {
    this.usesFloat ||= float;
    return FIRST_VIRTUAL + this.floatRegisters.push(float) - 1;
  }

  isFloat(reg: Reg): boolean {
    return reg >= FIRST_VIRTUAL ? this.floatRegisters[reg - FIRST_VIRTUAL] : isSingle(reg);
  }

  newSlot(kind: FrameSlot["kind"], size: number, alignment: number): FrameSlot {
    const slot = { kind, size, alignment, offset: 0 };
    this.slots.push(slot);
    return slot;
  }

  /** A new block on the way from one block to another. It has no instructions yet. */
  newBlockBetween(from: MachineBlock, to: MachineBlock): MachineBlock {
    const outer = (from.loop?.depth ?? 0) < (to.loop?.depth ?? 0) ? from : to;
    const block = new MachineBlock(Math.min(from.frequency * 0.7, to.frequency), from.cold || to.cold, outer.loop);
    block.id = this.blocks.push(block) - 1;
    block.rank = from.rank;
    block.hasFrame = from.hasFrame;
    return block;
  }

  renumber(): void {
    for (let id = 0; id < this.blocks.length; id++) this.blocks[id].id = id;
  }
}

export function branchTo(target: MachineBlock, condition: Condition = ALWAYS, position = -1): Inst {
  const branch = new Inst("b", NO_REGS, NO_REGS, 0, position);
  branch.target = target;
  branch.condition = condition;
  return branch;
}

export function forEachTarget(inst: Inst, visit: (target: MachineBlock) => void): void {
  if (inst.target !== null) visit(inst.target);
  else if (inst.op === "switch") for (const target of new Set(inst.table)) visit(target);
}

export function redirect(inst: Inst, replacement: (target: MachineBlock) => MachineBlock): void {
  if (inst.target !== null) inst.target = replacement(inst.target);
  else if (inst.op === "switch") inst.table = inst.table.map(replacement);
}

export function clobbersIn(bank: Bank, inst: Inst): number {
  if (inst.clobbers === null) return 0;
  return bank.first === 0 ? inst.clobbers.core : inst.clobbers.float;
}
