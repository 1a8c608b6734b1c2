// Builds an image: compiles the module's functions, adds the vectors, routines and tables, links, and writes ELF.
import type { IrFunction, IrSymbol, Module } from "../../ir/index.ts";
import { lineRows } from "../debug/lines.ts";
import { debugSections } from "../debug/sections.ts";
import {
  type Image,
  type ImageOptions,
  type ImageSymbol,
  LinkError,
  type LinkInput,
  type Segment,
  SourceFault,
} from "../image.ts";
import { symbolsUsedBy } from "../link/assign-sections.ts";
import { writeElf } from "../link/elf-writer.ts";
import { Libraries } from "../link/libraries.ts";
import { type LinkedProgram, link } from "../link/linker.ts";
import { readScript } from "../link/script-defaults.ts";
import type { Processor } from "../processor.ts";
import { type Assembler, loadAssembler } from "../select/assembly.ts";
import { CallGraph } from "./call-graph.ts";
import { type CompiledFunction, Compiler, FAULT_HANDLER, FRAME_TABLE, STACK_LIMIT, STACK_OVERFLOW } from "./compile.ts";
import { addRoutines, STACKLESS_ROUTINES, START } from "./routines.ts";
import { isLimitFixed, stackBounds } from "./stack.ts";
import { ProgramSymbols } from "./symbols.ts";
import { addUnwindTables } from "./unwind.ts";
import { addVectors, adoptVectors, hardwareHandlers } from "./vectors.ts";

const importsOf = (module: Module): string[] =>
  [...module.functions, ...module.data].filter((symbol) => symbol.linkage === "imported").map(({ name }) => name);

/** Keeps what only the back end or a linked object refers to. Call it before `optimise`. */
export function requireSymbols(module: Module, processor: Processor, linkInputs: readonly LinkInput[] = []): void {
  for (const name of [START, FAULT_HANDLER, STACK_LIMIT, STACK_OVERFLOW]) module.require(name);
  if (linkInputs.length > 0) {
    const isOwn = (name: string): boolean => module.require(name) !== null;
    const foreign = importsOf(module).filter((name) => module.resolve(name) === null);
    new Libraries(linkInputs, processor).resolve(foreign, isOwn);
  }
  for (const handler of hardwareHandlers(module)) if (handler.linkage !== "imported") module.roots.add(handler);
}

const hasMachineCode = (fn: IrFunction): boolean =>
  fn.blocks.some((block) => block.instructions.some(({ op }) => op === "assembly"));

const byAddress = (left: { address: number }, right: { address: number }): number => left.address - right.address;

/** Not every caller wants every part of an image, so the dear ones are made when they are asked for. */
function once<Result>(make: () => Result): () => Result {
  let result: Result | null = null;
  return () => {
    result ??= make();
    return result;
  };
}

function segmentsOf({ sections }: LinkedProgram): Segment[] {
  const segments = sections.flatMap(({ loadAddress, bytes }) =>
    bytes === null ? [] : [{ address: loadAddress, bytes }],
  );
  return segments.sort(byAddress);
}

function symbolsOf({ symbols }: LinkedProgram): ImageSymbol[] {
  return symbols
    .filter(({ name }) => !name.startsWith("$"))
    .map(({ name, address, size, kind, section }) => ({ name, address, size, kind, section: section?.name ?? null }));
}

function linkProgram(
  module: Module,
  symbols: ProgramSymbols,
  functions: CompiledFunction[],
  options: ImageOptions,
): LinkedProgram {
  const script = readScript(options.script);
  const libraries = new Libraries(options.linkInputs ?? [], options.processor);
  const isOwn = (symbol: IrSymbol | null): boolean => symbol !== null && symbols.symbolOf(symbol)?.binding === "global";
  libraries.resolve([...importsOf(module), ...symbolsUsedBy(script)], (name) => isOwn(symbols.named(name)));
  libraries.yieldTo((name) => isOwn(symbols.named(name)));
  const objects = [...libraries.chosen.values()];
  const foreign = objects.flatMap((object) => object.sections);

  const foreignFloat = objects.length > 0 && options.processor.fpu !== null;
  const hasOwnStart =
    objects.some((object) => object.undefined.includes("main")) &&
    !objects.some((object) => object.defined.includes("main")) &&
    !isOwn(symbols.named("main"));
  addRoutines(symbols, {
    hasOwnStart,
    usesFloat: foreignFloat || functions.some((fn) => fn.usesFloat),
    savesFloat: functions.some((fn) => fn.frame.savedFloat !== 0),
    hasData:
      objects.length > 0 ||
      symbols.sections.some(({ kind, name }) => kind === "data" || !/^\.(text|rodata|bss)\./.test(name)),
  });
  if (!(hasOwnStart && adoptVectors(module, foreign))) addVectors(symbols, foreign, options.interruptCount);
  const describeLayout = symbols.named(FRAME_TABLE) === null ? null : addUnwindTables(symbols, functions, foreign);
  return link({
    script,
    sections: [...symbols.sections, ...foreign],
    absoluteSymbols: objects.flatMap((object) => object.absoluteSymbols),
    weakReferences: new Set([...symbols.weakReferences, ...objects.flatMap((object) => object.weakReferences)]),
    describeLayout,
  });
}

function generate(
  module: Module,
  graph: CallGraph,
  options: ImageOptions,
  assembler: Assembler | null,
  checksDepth: boolean,
): Image {
  const symbols = new ProgramSymbols(module);
  const compiler = new Compiler(symbols, graph, options, assembler, checksDepth);
  compiler.compileAll();
  const program = linkProgram(module, symbols, [...compiler.compiled.values()], options);

  const functions = [...compiler.compiled.values()].filter(({ symbol }) => symbol.section?.output);
  const { locate } = options;
  const elf = once(() =>
    writeElf(program, options.processor, locate ? debugSections(module, symbols, functions, locate) : []),
  );
  const lines = once(() =>
    (locate ? functions.flatMap((fn) => lineRows(fn, locate, module.inlined)) : []).sort(byAddress),
  );
  const frameSizeOf = (fn: IrFunction): number | null =>
    compiler.compiled.get(fn)?.frame.size ?? (STACKLESS_ROUTINES.has(fn.name) ? 0 : null);
  const bounds = once(() => stackBounds(graph, frameSizeOf));
  return {
    get elf() {
      return elf();
    },
    entry: program.entry,
    segments: segmentsOf(program),
    regions: program.regions,
    symbols: symbolsOf(program),
    get lines() {
      return lines();
    },
    frameSizes: new Map(functions.map(({ source, frame }) => [source.name, frame.size])),
    stackBound: (name) => {
      const fn = symbols.functionNamed(name);
      return fn && bounds()(fn);
    },
  };
}

/** Room for the hardware's frames of nested exceptions. */
const EXCEPTION_FRAMES = 512;

/** Whether the deepest calls from reset and from every handler, all at once, fit in free RAM. */
function stackSuffices(image: Image, handlers: ReadonlySet<IrFunction>): boolean {
  const addressOf = (name: string): number =>
    image.symbols.find((symbol) => symbol.name === name)?.address ?? Number.NaN;
  const roots = [START, FAULT_HANDLER, ...[...handlers].map(({ name }) => name)];
  const bounds = roots.flatMap((name) => image.stackBound(name) ?? []);
  const needed = bounds.reduce((sum, { bound }) => sum + (bound ?? Number.POSITIVE_INFINITY), EXCEPTION_FRAMES);
  return needed <= addressOf("__stack_top") - addressOf("__heap_start");
}

/** A program whose stack has a bound is first built with no checks of it, which stands if the bound fits. */
async function build(module: Module, options: ImageOptions): Promise<Image> {
  const handlers = hardwareHandlers(module);
  const graph = new CallGraph(module, handlers);
  const assembler = module.functions.some(hasMachineCode) ? await loadAssembler(options.processor) : null;
  const isBounded = !graph.bottomUp.some((node) => node.closesCycle) && (options.linkInputs ?? []).length === 0;
  if (isBounded && isLimitFixed(module, module.data.find(({ name }) => name === STACK_LIMIT) ?? null)) {
    const image = generate(module, graph, options, assembler, false);
    if (stackSuffices(image, handlers)) return image;
  }
  return generate(module, graph, options, assembler, true);
}

/** Generates code for all that the vectors and exports reach, and links it. Rejects with a `LinkError`. */
export async function buildImage(module: Module, options: ImageOptions): Promise<Image> {
  try {
    return await build(module, options);
  } catch (error) {
    throw error instanceof SourceFault ? new LinkError(error.message, module.locate(error.position)) : error;
  }
}
