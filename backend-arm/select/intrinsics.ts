// The operations that the run-time imports with convention Intrinsic. docs/backend.md lists them.
import type { Instruction } from "../../ir/index.ts";
import { SourceFault } from "../image.ts";
import { type Inst, NO_REGS } from "../machine/code.ts";
import { LR, type Reg, SP } from "../machine/registers.ts";
import type { Selector } from "./selector.ts";

interface Intrinsic {
  readonly operands: number;
  readonly results: number;
  readonly select: (s: Selector, defs: Reg[], uses: Reg[]) => void;
}

/** ARMv7-M ARM B5.1.1. */
const SPECIAL_REGISTERS: Readonly<Record<string, number>> = {
  xpsr: 3,
  ipsr: 5,
  msp: 8,
  psp: 9,
  msplim: 10,
  psplim: 11,
  primask: 16,
  basepri: 17,
  basepri_max: 18,
  faultmask: 19,
  control: 20,
};

const WITHOUT_OPERANDS: Readonly<Record<string, number>> = {
  disable_interrupts: 0xb672,
  enable_interrupts: 0xb662,
  dsb: 0xf3bf8f4f,
  dmb: 0xf3bf8f5f,
  isb: 0xf3bf8f6f,
  clrex: 0xf3bf8f2f,
  nop: 0xbf00,
  wfe: 0xbf20,
  wfi: 0xbf30,
  sev: 0xbf40,
  breakpoint: 0xbe00,
  trap: 0xde00,
  supervisor_call: 0xdf00,
};

function system(s: Selector, encoding: number, defs: Reg[], uses: Reg[], fields: readonly number[]): Inst {
  const inst = s.emit("system", defs, uses, encoding | 0);
  inst.fields = fields;
  return inst;
}

function encoded(encoding: number, resultFields: readonly number[], operandFields: readonly number[]): Intrinsic {
  return {
    operands: operandFields.length,
    results: resultFields.length,
    select: (s, defs, uses) => {
      system(s, encoding, defs, uses, [...resultFields, ...operandFields]).earlyClobber = true;
    },
  };
}

const unary = (op: "clz" | "rbit" | "rev"): Intrinsic => ({
  operands: 1,
  results: 1,
  select: (s, defs, uses) => s.emit(op, defs, uses),
});

const OTHERS: Readonly<Record<string, Intrinsic>> = {
  read_fpscr: encoded(0xeef10a10, [12], []),
  write_fpscr: encoded(0xeee10a10, [], [12]),
  load_exclusive: encoded(0xe8500f00, [12], [16]),
  load_exclusive_8: encoded(0xe8d00f4f, [12], [16]),
  load_exclusive_16: encoded(0xe8d00f5f, [12], [16]),
  store_exclusive: encoded(0xe8400000, [8], [16, 12]),
  store_exclusive_8: encoded(0xe8c00f40, [0], [16, 12]),
  store_exclusive_16: encoded(0xe8c00f50, [0], [16, 12]),
  clz: unary("clz"),
  rbit: unary("rbit"),
  rev: unary("rev"),
  compiler_barrier: { operands: 0, results: 0, select: (s) => s.emit("barrier", NO_REGS, NO_REGS) },
  multiply_high: {
    operands: 2,
    results: 1,
    select: (s, defs, uses) => s.emit("umull", [s.fn.newRegister(), defs[0]], uses),
  },
  stack_pointer: {
    operands: 0,
    results: 1,
    select: (s, defs) => {
      s.fn.keepsFrame = true;
      s.emit("mov", defs, [SP]).volatile = true;
    },
  },
  return_address: {
    operands: 0,
    results: 1,
    select: (s, defs) => s.entryCode.push(...s.capture(() => s.emit("mov", defs, [LR]))),
  },
  semihosting: {
    operands: 2,
    results: 1,
    select: (s, defs, uses) => {
      s.emit("mov", [0], [uses[0]]);
      s.emit("mov", [1], [uses[1]]);
      system(s, 0xbeab, [0], [0, 1], []);
      s.emit("mov", defs, [0]);
    },
  },
};

function intrinsicNamed(name: string): Intrinsic | null {
  if (Object.hasOwn(WITHOUT_OPERANDS, name)) return encoded(WITHOUT_OPERANDS[name], [], []);
  if (Object.hasOwn(OTHERS, name)) return OTHERS[name];
  const [, direction, register = ""] = /^(read|write)_(.*)$/.exec(name) ?? [];
  if (!Object.hasOwn(SPECIAL_REGISTERS, register)) return null;
  const number = SPECIAL_REGISTERS[register];
  return direction === "read" ? encoded(0xf3ef8000 | number, [8], []) : encoded(0xf3808800 | number, [], [16]);
}

export function selectIntrinsic(s: Selector, instruction: Instruction): void {
  const { args, results, position } = instruction;
  const name = instruction.intrinsic?.name ?? "";
  const intrinsic = intrinsicNamed(name);
  if (intrinsic === null) throw new SourceFault(`there is no intrinsic named "${name}"`, position);
  const allWords = [...args, ...results].every((value) => value.type === "i32");
  if (!allWords || args.length !== intrinsic.operands || results.length !== intrinsic.results) {
    const profile = `${intrinsic.operands} parameters and ${intrinsic.results} results, each of one word`;
    throw new SourceFault(`the intrinsic "${name}" has ${profile}`, position);
  }
  const uses = args.map((arg) => s.reg(arg));
  intrinsic.select(s, results.length === 0 ? NO_REGS : results.map((result) => s.reg(result)), uses);
}
