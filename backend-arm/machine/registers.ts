// Register numbers and condition codes. 0-15 are the core registers, 32-63 are s0-s31, and the rest are virtual.

export type Reg = number;

export const R12 = 12;
export const SP = 13;
export const LR = 14;
export const PC = 15;
export const S0 = 32;
export const FIRST_VIRTUAL = 64;

export const isVirtual = (reg: Reg): boolean => reg >= FIRST_VIRTUAL;
export const isLow = (reg: Reg): boolean => reg < 8;
export const isSingle = (reg: Reg): boolean => reg >= S0 && reg < FIRST_VIRTUAL;

/** Registers that are allocated together. A set of them is a mask, in which register `first` is bit 0. */
export interface Bank {
  readonly first: Reg;
  readonly callerSaved: number;
  readonly calleeSaved: number;
}

export const CORE: Bank = { first: 0, callerSaved: 0x500f, calleeSaved: 0x0ff0 };
export const FLOAT: Bank = { first: S0, callerSaved: 0xffff, calleeSaved: ~0xffff };

/** The register's bit in a mask of that bank, or 0 if it is not one of the bank's. */
export function bitIn(bank: Bank, reg: Reg): number {
  return reg >= bank.first && reg < bank.first + 32 ? 1 << (reg - bank.first) : 0;
}

export function registersIn(mask: number, bank: Bank = CORE): Reg[] {
  const registers: Reg[] = [];
  for (let rest = mask; rest !== 0; rest &= rest - 1) registers.push(bank.first + 31 - Math.clz32(rest & -rest));
  return registers;
}

export function countBits(mask: number): number {
  let count = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** ARMv7-M ARM A7.3. */
export const CONDITION = {
  eq: 0,
  ne: 1,
  hs: 2,
  lo: 3,
  mi: 4,
  pl: 5,
  vs: 6,
  vc: 7,
  hi: 8,
  ls: 9,
  ge: 10,
  lt: 11,
  gt: 12,
  le: 13,
} as const;
export const ALWAYS = 14;

export type Condition = number;

export const opposite = (condition: Condition): Condition => condition ^ 1;
