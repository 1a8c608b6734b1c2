// The vector table (ARMv7-M ARM B1.5.3), filled from the names under which handlers are defined.
import type { IrFunction, Module } from "../../ir/index.ts";
import { LinkError } from "../image.ts";
import { type InputSection, RELOCATION } from "../link/section.ts";
import type { SymbolReference } from "../machine/code.ts";
import { FAULT_ENTRY, SWITCH_CONTEXT } from "./routines.ts";
import type { ProgramSymbols } from "./symbols.ts";

const FIRST_INTERRUPT = 16;
const EVERY_INTERRUPT = "__ada_interrupt";
const TABLE_SECTIONS: readonly string[] = [".vectors", ".isr_vector", ".vector_table"];

const SYSTEM_VECTORS: ReadonlyMap<number, string> = new Map([
  [1, "Reset_Handler"],
  [2, "NMI_Handler"],
  [3, "HardFault_Handler"],
  [4, "MemManage_Handler"],
  [5, "BusFault_Handler"],
  [6, "UsageFault_Handler"],
  [7, "SecureFault_Handler"],
  [11, "SVC_Handler"],
  [12, "DebugMon_Handler"],
  [14, "PendSV_Handler"],
  [15, "SysTick_Handler"],
]);

/** The functions of the module that the hardware calls. */
export function hardwareHandlers(module: Module): Set<IrFunction> {
  const names = new Set([...SYSTEM_VECTORS.values(), EVERY_INTERRUPT, SWITCH_CONTEXT]);
  return new Set(module.functions.filter(({ name }) => names.has(name) || /^__ada_irq_\d+$/.test(name)));
}

/** Makes the table of a linked start-up file the program's. False if there is none. */
export function adoptVectors(module: Module, others: readonly InputSection[]): boolean {
  const table = others.find(({ name, size }) => size > 0 && TABLE_SECTIONS.includes(name));
  if (table === undefined) return false;
  if ([...hardwareHandlers(module)].some(({ name }) => name === EVERY_INTERRUPT || name.startsWith("__ada_irq_"))) {
    throw new LinkError(
      `the vector table in ${table.file} cannot reach protected interrupt handlers; leave that file out of the program`,
    );
  }
  table.retained = true;
  table.define("__vectors", "object", "weak", 0, table.size);
  return true;
}

/** `others` are the sections of linked objects, which may define handlers too. */
export function addVectors(symbols: ProgramSymbols, others: readonly InputSection[], interruptCount: number): void {
  const globals = new Set<string>();
  for (const section of [...symbols.sections, ...others]) {
    for (const { name, binding } of section.symbols) if (binding !== "local") globals.add(name);
  }
  const handler = (name: string): SymbolReference | null => {
    const fn = symbols.functionNamed(name);
    return fn === null ? (globals.has(name) ? name : null) : symbols.referenceTo(fn);
  };
  const interrupts = Array.from(
    { length: interruptCount },
    (_, number) => handler(`__ada_irq_${number}`) ?? handler(EVERY_INTERRUPT),
  );
  const system = Array.from({ length: FIRST_INTERRUPT }, (_, number) =>
    number === 0 ? "__stack_top" : handler(SYSTEM_VECTORS.get(number) ?? ""),
  );
  const vectors = interrupts.some((vector) => vector !== null) ? [...system, ...interrupts] : system;

  const section = symbols.addSection(
    ".vectors",
    "constant",
    2 ** Math.max(Math.ceil(Math.log2(4 * vectors.length)), 7),
  );
  section.retained = true;
  section.setBytes(new Uint8Array(4 * vectors.length));
  section.define("__vectors", "object", "weak", 0, section.size);
  section.mark(0, "data");
  vectors.forEach((target, number) => {
    section.relocations.push({ offset: 4 * number, type: RELOCATION.abs32, target: target ?? FAULT_ENTRY });
  });
}
