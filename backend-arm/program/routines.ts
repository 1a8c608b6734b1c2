// The routines that only machine code can express: reset, the context switch, fault entry, and register contexts.
import { emitCode } from "../emit/emit.ts";
import {
  branchTo,
  Inst,
  MachineBlock,
  MachineFunction,
  NO_REGS,
  type Op,
  type SymbolReference,
} from "../machine/code.ts";
import { CONDITION, LR, type Reg } from "../machine/registers.ts";
import { FAULT_HANDLER } from "./compile.ts";
import type { ProgramSymbols } from "./symbols.ts";

export const START = "__ada_start";
export const SWITCH_CONTEXT = "__ada_switch_context";
export const FAULT_ENTRY = "__ada_fault_entry";

/** What the rest of the image makes necessary. */
export interface Needs {
  readonly usesFloat: boolean;
  readonly savesFloat: boolean;
  readonly hasData: boolean;
  /** A linked start-up file calls `main`. */
  readonly hasOwnStart: boolean;
}

const COPROCESSOR_ACCESS_CONTROL = 0xe000ed88 | 0;

function fixed(encoding: number, condition?: number): Inst {
  const inst = new Inst("system", NO_REGS, NO_REGS, encoding | 0);
  inst.condition = condition ?? inst.condition;
  return inst;
}

function referring(op: Op, symbol: SymbolReference, defs: Reg[] = NO_REGS): Inst {
  const inst = new Inst(op, defs, NO_REGS);
  inst.symbol = symbol;
  return inst;
}

function test(op: "cmp" | "tst", uses: Reg[], immediate = 0): Inst {
  const inst = new Inst(op, NO_REGS, uses, immediate);
  inst.setsFlags = true;
  return inst;
}

class Routine {
  private readonly fn = new MachineFunction("routine", "size");

  constructor(...insts: Inst[]) {
    this.block().insts.push(...insts);
  }

  add(...insts: Inst[]): this {
    this.fn.blocks[this.fn.blocks.length - 1].insts.push(...insts);
    return this;
  }

  block(block = new MachineBlock(1, false, null)): MachineBlock {
    block.id = this.fn.blocks.push(block) - 1;
    return block;
  }

  /** Repeats the body while r0 is below r1. */
  whileBelow(...body: Inst[]): this {
    const check = new MachineBlock(1, false, null);
    this.add(branchTo(check));
    const loop = this.block();
    this.add(...body).block(check);
    return this.add(test("cmp", [0, 1]), branchTo(loop, CONDITION.lo));
  }

  define(symbols: ProgramSymbols, name: string): void {
    const section = symbols.addSection(`.text.${name}`, "code", 2);
    emitCode(this.fn, section);
    section.define(name, "function", "weak", 0, section.size);
  }
}

function enablingFloat(needs: Needs): Routine {
  const routine = new Routine();
  if (needs.usesFloat) {
    routine.add(
      new Inst("const", [0], NO_REGS, COPROCESSOR_ACCESS_CONTROL),
      new Inst("const", [1], NO_REGS, 0xf << 20),
    );
    routine.add(new Inst("str", NO_REGS, [0, 1]), fixed(0xf3bf8f4f), fixed(0xf3bf8f6f)); // dsb; isb
  }
  return routine;
}

/** For a start-up file of the user's, which has prepared memory. The run-time needs its stack above the heap. */
function main(start: SymbolReference, needs: Needs): Routine {
  const moveStack = fixed(0x4685); // mov sp, r0
  return enablingFloat(needs).add(referring("address", "__stack_top", [0]), moveStack, referring("tailCall", start));
}

function reset(start: SymbolReference, needs: Needs): Routine {
  const routine = enablingFloat(needs);
  const load = (...names: string[]): Inst[] => names.map((name, reg) => referring("address", name, [reg]));
  const loadWord = (): Inst => fixed(0xca08); // ldmia r2!, {r3}
  const storeWord = (): Inst => fixed(0xc008); // stmia r0!, {r3}
  if (needs.hasData)
    routine.add(...load("__data_start", "__data_end", "__data_load")).whileBelow(loadWord(), storeWord());
  routine.add(...load("__bss_start", "__bss_end"), new Inst("const", [3], NO_REGS, 0)).whileBelow(storeWord());
  return routine.add(referring("tailCall", start));
}

function contextSwitch(choose: SymbolReference, needs: Needs): Routine {
  const ifFloatFrame = (encoding: number): Inst[] =>
    needs.usesFloat ? [test("tst", [LR], 16), fixed(encoding, CONDITION.eq)] : [];
  return new Routine(
    fixed(0xf3ef8009), // mrs r0, psp
    ...ifFloatFrame(0xed208a10), // vstmdb r0!, {s16-s31}
    fixed(0xe9204ff0), // stmdb r0!, {r4-r11, lr}
    referring("call", choose),
    fixed(0xe8b04ff0), // ldmia r0!, {r4-r11, lr}
    ...ifFloatFrame(0xecb08a10), // vldmia r0!, {s16-s31}
    fixed(0xf3808809), // msr psp, r0
    new Inst("return", NO_REGS, NO_REGS),
  );
}

function faultEntry(handler: SymbolReference | null): Routine {
  if (handler === null) return new Routine(fixed(0xe7fe)); // b .
  return new Routine(
    test("tst", [LR], 4),
    fixed(0x4668, CONDITION.eq), // mov r0, sp
    fixed(0xf3ef8009, CONDITION.ne), // mrs r0, psp
    new Inst("mov", [1], [LR]),
    referring("tailCall", handler),
  );
}

function capture(needs: Needs): Routine {
  return new Routine(
    fixed(0x46ec), // mov r12, sp
    fixed(0xe8a05ff0), // stmia r0!, {r4-r12, lr}
    ...(needs.savesFloat ? [fixed(0xec808a10)] : []), // vstmia r0, {s16-s31}
    new Inst("return", NO_REGS, NO_REGS),
  );
}

/** SP moves last, since an interrupt would then overwrite the context. */
function resume(needs: Needs): Routine {
  return new Routine(
    fixed(0xe8b05ff0), // ldmia r0!, {r4-r12, lr}
    ...(needs.savesFloat ? [fixed(0xec908a10)] : []), // vldmia r0, {s16-s31}
    fixed(0x46e5), // mov sp, r12
    new Inst("return", NO_REGS, NO_REGS),
  );
}

/** The default handlers that a vector table written for GNAT's run-times leaves to those. */
const GNAT_TRAPS = ["__gnat_sv_call_trap", "__gnat_bkpt_trap", "__gnat_pend_sv_trap", "__gnat_sys_tick_trap"];

/** None of these uses the stack. */
export const STACKLESS_ROUTINES: ReadonlySet<string> = new Set(["__ada_capture", "__ada_resume"]);

/** They are weak, so that a program can supply its own. The linker drops those that nothing uses. */
export function addRoutines(symbols: ProgramSymbols, needs: Needs): void {
  const [start, choose, fault] = [START, SWITCH_CONTEXT, FAULT_HANDLER].map((name) => {
    const fn = symbols.functionNamed(name);
    return fn && symbols.referenceTo(fn);
  });
  reset(start ?? START, needs).define(symbols, "Reset_Handler");
  if (needs.hasOwnStart) {
    main(start ?? START, needs).define(symbols, "main");
    for (const name of GNAT_TRAPS) faultEntry(fault).define(symbols, name);
  }
  faultEntry(fault).define(symbols, FAULT_ENTRY);
  if (choose !== null) contextSwitch(choose, needs).define(symbols, "PendSV_Handler");
  if (symbols.named("__ada_capture") !== null) capture(needs).define(symbols, "__ada_capture");
  if (symbols.named("__ada_resume") !== null) resume(needs).define(symbols, "__ada_resume");
}
