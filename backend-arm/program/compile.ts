// Generates code for the functions of a module, callees first, so that a caller knows what each call destroys.
import { type IrFunction, progress, type Slot } from "../../ir/index.ts";
import { allocateRegisters } from "../allocate/allocate.ts";
import { OutOfRegisters } from "../allocate/assign.ts";
import { type EmittedCode, emitCode } from "../emit/emit.ts";
import { buildFrame, type Frame, planFrame, type StackCheck } from "../frame/frame.ts";
import { type ImageOptions, SourceFault } from "../image.ts";
import { improveAllocated, improveFramed } from "../improve/improve.ts";
import type { LinkSymbol } from "../link/section.ts";
import type { FrameSlot, Goal } from "../machine/code.ts";
import { R12 } from "../machine/registers.ts";
import type { Assembler } from "../select/assembly.ts";
import { areNear } from "../select/calls.ts";
import { selectInstructions } from "../select/select.ts";
import type { Surroundings } from "../select/selector.ts";
import type { CallGraph } from "./call-graph.ts";
import { StackChecks } from "./stack.ts";
import type { ProgramSymbols } from "./symbols.ts";

export interface CompiledFunction {
  readonly source: IrFunction;
  readonly symbol: LinkSymbol;
  readonly frame: Frame;
  readonly code: EmittedCode;
  readonly slots: ReadonlyMap<Slot, FrameSlot>;
  readonly usesFloat: boolean;
}

export const STACK_LIMIT = "__ada_stack_limit";
export const STACK_OVERFLOW = "__ada_stack_overflow";
export const FAULT_HANDLER = "__ada_fault";
export const FRAME_TABLE = "__ada_frames_end";

const GOALS: Readonly<Record<ImageOptions["level"], Goal>> = { O0: "simple", Os: "size", O2: "speed" };

export class Compiler {
  readonly compiled = new Map<IrFunction, CompiledFunction>();
  private readonly symbols: ProgramSymbols;
  private readonly graph: CallGraph;
  private readonly options: ImageOptions;
  private readonly surroundings: Surroundings;
  private readonly checks: StackChecks;

  constructor(
    symbols: ProgramSymbols,
    graph: CallGraph,
    options: ImageOptions,
    assembler: Assembler | null,
    checksDepth: boolean,
  ) {
    this.symbols = symbols;
    this.graph = graph;
    this.options = options;
    this.checks = new StackChecks(
      graph,
      [STACK_OVERFLOW, FAULT_HANDLER].flatMap((name) => symbols.functionNamed(name) ?? []),
      checksDepth,
    );
    this.surroundings = {
      processor: options.processor,
      assembler,
      anchorOf: (symbol) => symbols.anchorOf(symbol),
      clobbersOf: (callee) =>
        callee.weak || options.level === "O0" ? null : (this.compiled.get(callee)?.frame.clobbers ?? null),
      // Endless recursion must use up the stack, and code from elsewhere may look at its caller.
      needsLink: (callee) => !this.compiled.has(callee),
    };
  }

  compileAll(): void {
    for (const { fn } of this.graph.bottomUp) {
      const symbol = fn && this.symbols.symbolOf(fn);
      if (fn === null || symbol === null) continue;
      progress.current = fn;
      try {
        this.compiled.set(fn, this.compile(fn, symbol));
      } catch (error) {
        throw error instanceof OutOfRegisters
          ? new SourceFault("the machine code needs more registers than there are", error.position)
          : error;
      }
    }
    progress.current = null;
  }

  private compile(source: IrFunction, symbol: LinkSymbol): CompiledFunction {
    const { level, verify = false } = this.options;
    if (source.blocks.length === 0 || symbol.section === null) throw new Error(`${source.name} has no body`);
    const { fn, frameSlots } = selectInstructions(
      source,
      GOALS[source.cold && level === "O2" ? "Os" : level],
      this.surroundings,
    );
    allocateRegisters(fn, verify);
    improveAllocated(fn);
    const rules = { unwinds: this.symbols.named(FRAME_TABLE) !== null, keepsCallers: level === "O0" };
    const frame = planFrame(fn, rules);
    const check = this.stackCheck(source, frame);
    buildFrame(fn, frame, rules, check, source.position);
    improveFramed(fn);
    const code = emitCode(fn, symbol.section);
    symbol.size = symbol.section.size;
    const clobbers = check === null ? frame.clobbers : { ...frame.clobbers, core: frame.clobbers.core | (1 << R12) };
    return { source, symbol, frame: { ...frame, clobbers }, code, slots: frameSlots, usesFloat: fn.usesFloat };
  }

  private stackCheck(source: IrFunction, frame: Frame): StackCheck | null {
    const limit = this.symbols.named(STACK_LIMIT);
    const overflow = this.symbols.functionNamed(STACK_OVERFLOW);
    const needed = this.checks.neededBy(source, frame.size);
    if (limit === null || overflow === null || needed === null) return null;
    const { base, offset } = this.symbols.anchorOf(limit);
    return {
      limit: base,
      limitOffset: offset,
      overflow: this.symbols.referenceTo(overflow),
      isFar: !areNear(source, overflow),
      needed,
    };
  }
}
