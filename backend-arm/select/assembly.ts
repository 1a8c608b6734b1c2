// The user's machine code (System.Machine_Code): constraints and templates in GCC's notation, assembled by Keystone.
import { type Assembly, type Instruction, int32Of, type Value } from "../../ir/index.ts";
import { SourceFault } from "../image.ts";
import type { Clobbers, Inst } from "../machine/code.ts";
import { registerName } from "../machine/print.ts";
import { bitIn, CORE, FLOAT, type Reg, S0 } from "../machine/registers.ts";
import type { Processor } from "../processor.ts";
import type { Selector } from "./selector.ts";
import { assembleWithSymbols } from "./template-symbols.ts";

/** Gives the code, or throws an `Error` that says what is wrong with the text. */
export type Assembler = (text: string) => Uint8Array;

export async function loadAssembler(processor: Processor): Promise<Assembler> {
  const { Const, Keystone, loadKeystone } = await import("keystone-wasm");
  await loadKeystone();
  // Keystone does not know the Cortex-M33, whose Thumb and FPU instructions are otherwise the M7's.
  const name = processor.name === "cortex-m33" ? "cortex-m7" : processor.assemblerName;
  const fpu = processor.fpu === null ? "" : `.fpu ${processor.fpu}-d16\n`;
  return (text) => {
    const keystone = new Keystone(Const.KS_ARCH_ARM, Const.KS_MODE_THUMB);
    try {
      return keystone.asm(`.cpu ${name}\n${fpu}${text}\n`);
    } finally {
      keystone.close();
    }
  };
}

const REGISTER_ALIASES: Readonly<Record<string, Reg>> = { sb: 9, sl: 10, fp: 11, ip: 12, sp: 13, lr: 14, pc: 15 };

function registersNamed(name: string): Reg[] | null {
  if (Object.hasOwn(REGISTER_ALIASES, name)) return [REGISTER_ALIASES[name]];
  const [, bank, digits] = /^([rsd])(\d+)$/.exec(name) ?? [];
  const number = Number(digits);
  if (bank === undefined || number >= (bank === "s" ? 32 : 16)) return null;
  return bank === "d" ? [S0 + 2 * number, S0 + 2 * number + 1] : [bank === "s" ? S0 + number : number];
}

function clobbersOf(assembly: Assembly, position: number): Clobbers {
  let [core, float] = [0, 0];
  for (const name of assembly.clobbers.flatMap((list) => list.toLowerCase().split(/[\s,]+/))) {
    if (name === "" || name === "memory" || name === "cc" || name === "vfpcc") continue;
    const registers = registersNamed(name);
    if (registers === null)
      throw new SourceFault(`"${name}" is not a register that machine code can clobber`, position);
    for (const reg of registers) {
      core |= bitIn(CORE, reg) & (CORE.callerSaved | CORE.calleeSaved);
      float |= bitIn(FLOAT, reg);
    }
  }
  return { core, float };
}

/** Keystone has no numeric labels, so each definition of one gets a name of its own. */
function nameNumericLabels(text: string): string {
  const counts = new Map<string, number>();
  return text.replace(/(?<![\w#.$])(\d+)(:|[bf]\b)/g, (_whole, number: string, kind: string) => {
    const count = counts.get(number) ?? 0;
    if (kind === ":") counts.set(number, count + 1);
    return `label_${number}_${kind === "b" ? count - 1 : count}${kind === ":" ? ":" : ""}`;
  });
}

/** An operand: a constant, or the places of its words among the instruction's results or operands. */
type Operand = number | { readonly list: "defs" | "uses"; readonly first: number; readonly words: number };

function expand(template: string, operands: readonly Operand[], inst: Inst): string {
  const text = template.replace(/%(?:([%=])|([a-zA-Z]?)(\d+))/g, (whole, sign, modifier: string, digits: string) => {
    if (sign !== undefined) return sign === "%" ? "%" : "0";
    const operand = operands[Number(digits)];
    if (operand === undefined) throw new SourceFault(`the template's ${whole} names no operand`, inst.position);
    if (typeof operand === "number") return modifier === "c" ? `${operand}` : `#${operand}`;
    const isHigh = operand.words === 2 && (modifier === "H" || modifier === "R");
    return registerName(inst[operand.list][operand.first + (isHigh ? 1 : 0)]);
  });
  const code = nameNumericLabels(text.replace(/(@|\/\/).*/g, "").replace(/^\s*\.(syntax|thumb)\b.*/gm, ""));
  // The literal of `ldr r0, =value` would otherwise lie where the processor runs next.
  return /,\s*=/.test(code) ? `${code}\nb label_end\n.ltorg\nlabel_end:` : code;
}

class OperandBinder {
  private readonly s: Selector;
  private readonly position: number;
  private freeLowRegisters: number;
  readonly defs: Reg[] = [];
  readonly uses: Reg[] = [];
  readonly operands: Operand[] = [];

  constructor(s: Selector, clobbers: Clobbers, position: number) {
    this.s = s;
    this.position = position;
    this.freeLowRegisters = 0xff & ~clobbers.core;
  }

  /** The allocator has no class of low registers, so an operand that needs one gets a fixed register. */
  private registerFor(constraint: string): Reg {
    if (/[rgX]/.test(constraint)) return this.s.fn.newRegister();
    if (/[wt]/.test(constraint) && this.s.surroundings.processor.fpu !== null) return this.s.fn.newRegister(true);
    if (!constraint.includes("l")) throw new SourceFault(`the constraint "${constraint}" cannot be met`, this.position);
    if (this.freeLowRegisters === 0) throw new SourceFault("there are too few low registers", this.position);
    const reg = 31 - Math.clz32(this.freeLowRegisters);
    this.freeLowRegisters &= ~(1 << reg);
    return reg;
  }

  output(constraint: string, value: Value): void {
    const words = this.s.words([value]).length;
    this.operands.push({ list: "defs", first: this.defs.length, words });
    for (let word = 0; word < words; word++) this.defs.push(this.registerFor(constraint));
  }

  input(constraint: string, value: Value): void {
    const constant = int32Of(value);
    if (constant !== null && /[inIJKLM]/.test(constraint)) {
      this.operands.push(constant);
      return;
    }
    const tied = /^\d+$/.test(constraint) ? this.operands[Number(constraint)] : undefined;
    const words = this.s.words([value]);
    this.operands.push({ list: "uses", first: this.uses.length, words: words.length });
    words.forEach((word, index) => {
      const reg = typeof tied === "object" ? this[tied.list][tied.first + index] : this.registerFor(constraint);
      this.s.moveTo(reg, word);
      this.uses.push(reg);
    });
  }
}

export function selectAssembly(s: Selector, { assembly, args, results, position }: Instruction): void {
  const { assembler } = s.surroundings;
  if (assembly === null || assembler === null) throw new Error("machine code has no template or no assembler");
  const clobbers = clobbersOf(assembly, position);
  const binder = new OperandBinder(s, clobbers, position);
  for (const [index, result] of results.entries()) binder.output(assembly.outputs[index], result);
  for (const [index, arg] of args.entries()) binder.input(assembly.inputs[index], arg);
  const inst = s.emit("assembly", binder.defs, binder.uses);
  inst.clobbers = clobbers;
  inst.earlyClobber = true;
  inst.assemble = (allocated) => {
    const text = expand(assembly.template, binder.operands, allocated);
    try {
      return assembleWithSymbols(assembler, text);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      throw new SourceFault(
        `the machine code "${text.trim().replace(/\s*\n\s*/g, "; ")}" does not assemble: ${reason}`,
        position,
      );
    }
  };
  s.fn.keepsFrame = true;
  s.fn.usesFloat ||= clobbers.float !== 0;
  for (const [index, word] of s.words(results).entries()) s.emit("mov", [s.reg(word)], [binder.defs[index]]);
}
