// The tables by which the run-time leaves frames and finds handlers. docs/backend.md gives their format.
import { ByteWriter } from "../bytes.ts";
import type { Frame } from "../frame/frame.ts";
import { addressOf, type InputSection } from "../link/section.ts";
import { CORE, countBits, LR } from "../machine/registers.ts";
import type { CompiledFunction } from "./compile.ts";
import type { ProgramSymbols } from "./symbols.ts";

const CANNOT_UNWIND = -1;
const LARGEST_SKIP = 2 ** 20 - 1;

function shapeOf({ savedCore, savedFloat, localSize }: Frame): number {
  // Any scratch register that was pushed for alignment lies lowest, and is skipped with the locals.
  const skipped = localSize / 4 + countBits(savedCore & 0xf);
  if ((savedCore & (1 << LR)) === 0 || skipped >= LARGEST_SKIP) return CANNOT_UNWIND;
  return (skipped << 12) | ((countBits(savedFloat) / 2) << 8) | ((savedCore & CORE.calleeSaved) >> 4);
}

class Table {
  private readonly out = new ByteWriter();
  private last: number;

  constructor(first: number) {
    this.out.u32(0).u32(first);
    this.last = first;
  }

  add(start: number, value: number): void {
    if (value !== this.last) this.out.u32(start).u32(value);
    this.last = value;
  }

  storeIn(section: InputSection): void {
    section.setBytes(this.out.finish());
    section.symbols[1].offset = section.size;
  }
}

/** Adds the tables' sections, and gives the function that fills them once code has its addresses. */
export function addUnwindTables(
  symbols: ProgramSymbols,
  functions: Iterable<CompiledFunction>,
  foreign: readonly InputSection[],
): () => void {
  const [frameSection, handlerSection] = ["frames", "handlers"].map((name) => {
    const section = symbols.addSection(`.rodata.__ada_${name}`, "constant", 4);
    for (const bound of ["start", "end"]) section.define(`__ada_${name}_${bound}`, "label", "global", 0);
    return section;
  });
  // A function that calls nothing is looked up too, if it meets a fault.
  const callers = new Map<InputSection | null, CompiledFunction | null>(foreign.map((section) => [section, null]));
  for (const fn of functions) callers.set(fn.symbol.section, fn);
  for (const section of symbols.sections) if (section.name === ".text.PendSV_Handler") callers.set(section, null);

  // Neighbours of one shape share a row.
  const shapeIn = (section: InputSection): number => shapeOf((callers.get(section) as CompiledFunction).frame);
  const places = symbols.sections.flatMap((section, at) => (callers.get(section) ? [at] : []));
  const sorted = places.map((at) => symbols.sections[at]).sort((left, right) => shapeIn(left) - shapeIn(right));
  for (const [index, at] of places.entries()) symbols.sections[at] = sorted[index];

  return () => {
    const frames = new Table(CANNOT_UNWIND);
    const handlers = new Table(0);
    const linked = [...callers.keys()].filter(
      (section): section is InputSection => section?.kind === "code" && section.output !== null,
    );
    for (const section of linked.sort((left, right) => left.address - right.address)) {
      const fn = callers.get(section) ?? null;
      frames.add(section.address, fn === null ? CANNOT_UNWIND : shapeOf(fn.frame));
      if (fn === null || fn.code.handlers.length === 0) continue;
      const start = addressOf(fn.symbol);
      for (const { offset, handler } of fn.code.handlers)
        handlers.add(start + offset, handler < 0 ? 0 : start + handler + 1);
      handlers.add(start + fn.symbol.size, 0);
    }
    frames.storeIn(frameSection);
    handlers.storeIn(handlerSection);
  };
}
