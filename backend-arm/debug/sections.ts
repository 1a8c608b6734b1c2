// Puts together the image's DWARF: one unit in Ada, with its subprograms, inlined calls and variables.

import {
  type DebugScope,
  type DebugVariable,
  type InlinedCall,
  type IrFunction,
  type Module,
  Slot,
} from "../../ir/index.ts";
import { ByteWriter } from "../bytes.ts";
import type { ExtraSection } from "../link/elf-writer.ts";
import { addressOf } from "../link/section.ts";
import type { CompiledFunction } from "../program/compile.ts";
import type { ProgramSymbols } from "../program/symbols.ts";
import { countLeading } from "../search.ts";
import { callFrames } from "./call-frames.ts";
import { type Attributes, type AttributeValue, Entry, TAG, writeUnit } from "./entries.ts";
import { LineProgram, type Locate, lineRows } from "./lines.ts";
import { expression, OPERATION, TypeEntries } from "./types.ts";

const LANGUAGE_ADA_95 = 0x0d;

interface Extent {
  readonly start: number;
  end: number;
}

/** The code that comes from one place in the source. */
interface Piece extends Extent {
  readonly position: number;
}

function extend(extents: Extent[], { start, end }: Extent): void {
  const last = extents.at(-1);
  if (last?.end === start) last.end = end;
  else extents.push({ start, end });
}

/** In the order of their addresses. An instruction with no position has that of the one before. */
function piecesOf(fn: CompiledFunction): Piece[] {
  const base = addressOf(fn.symbol);
  const pieces: Piece[] = [];
  let position = fn.source.position;
  for (const { inst, offset, size } of fn.code.items) {
    if (inst !== null && inst.position >= 0) position = inst.position;
    if (size === 0) continue;
    const last = pieces.at(-1);
    if (last?.position === position && last.end === base + offset) last.end += size;
    else pieces.push({ position, start: base + offset, end: base + offset + size });
  }
  return pieces;
}

function extentsOf(scope: DebugScope, byPosition: readonly Piece[]): Extent[] {
  const countBefore = (position: number): number => countLeading(byPosition, (piece) => piece.position < position);
  const within = byPosition.slice(countBefore(scope.start), countBefore(scope.end));
  const extents: Extent[] = [];
  for (const piece of within.sort((first, second) => first.start - second.start)) extend(extents, piece);
  return extents;
}

/** The optimiser's suffixes tell copies apart; a debugger takes equal names for overloads. */
const sourceName = (name: string): string => name.replace(/\$\d+$/, "");

class UnitBuilder {
  readonly root: Entry;
  readonly lines = new LineProgram();
  readonly ranges = new ByteWriter();
  private readonly module: Module;
  private readonly symbols: ProgramSymbols;
  private readonly locate: Locate;
  private readonly types: TypeEntries;
  private readonly origins = new Map<string, Entry>();

  constructor(module: Module, symbols: ProgramSymbols, locate: Locate) {
    this.module = module;
    this.symbols = symbols;
    this.locate = locate;
    const lines = { form: "offset", word: 0 } as const;

    // GDB trusts the line table for the end of a prologue only if it knows the producer, or none is named.
    this.root = new Entry(TAG.unit, {
      language: LANGUAGE_ADA_95,
      name: "<partition>",
      directory: ".",
      lines,
    });
    this.types = new TypeEntries(this.root);
  }

  rangeList(extents: readonly Extent[]): AttributeValue {
    const word = this.ranges.length;
    this.ranges.u32(-1).u32(0); // The base address
    for (const { start, end } of extents) this.ranges.u32(start).u32(end);
    this.ranges.u32(0).u32(0);
    return { form: "offset", word };
  }

  addFunction(fn: CompiledFunction): Entry {
    const { source, symbol } = fn;
    const start = addressOf(symbol);
    this.lines.addSequence(lineRows(fn, this.locate, this.module.inlined), start + symbol.size);
    const entry = new Entry(TAG.subprogram, {
      name: sourceName(source.name),
      ...this.placeOf(source.position),
      external: source.enclosing === null || null,
      lowPc: { form: "address", word: start },
      highPc: symbol.size,
      frameBase: expression(new ByteWriter().u8(OPERATION.frameAddress)),
    });
    const pieces = piecesOf(fn);
    if (source.variables.length > 0) this.addLocals(entry, fn, pieces);
    this.addInlinedCalls(entry, pieces);
    return entry;
  }

  addVariable(parent: Entry, variable: DebugVariable, fn: CompiledFunction | null): void {
    const location = this.addressOf(variable, fn);
    if (location === null) return;
    if (variable.isIndirect) location.u8(OPERATION.load);
    parent.add(variable.isParameter ? TAG.parameter : TAG.variable, {
      name: variable.name,
      ...this.placeOf(variable.position),
      external: fn === null || null,
      type: this.types.entryOf(variable.type()),
      location: expression(location),
    });
  }

  /** Null if the storage has been optimised away. */
  private addressOf({ storage, offset }: DebugVariable, fn: CompiledFunction | null): ByteWriter | null {
    if (!(storage instanceof Slot)) {
      const symbol = this.symbols.symbolOf(storage);
      return symbol?.section?.output ? new ByteWriter().u8(OPERATION.address).u32(addressOf(symbol) + offset) : null;
    }
    const slot = fn?.slots.get(storage.home?.frame ?? storage);
    if (fn === null || slot === undefined) return null;
    // The first two operations do nothing. Without them GDB 13 takes the variable to be at address 0, and warns
    // whenever it prints a null pointer on a board that has memory there.
    return new ByteWriter()
      .u8(OPERATION.one, OPERATION.drop, OPERATION.frameOffset)
      .sleb(slot.offset + (storage.home?.offset ?? 0) + offset - fn.frame.size);
  }

  private placeOf(position: number): Attributes {
    const location = position < 0 ? null : this.locate(position);
    return location === null ? {} : { file: this.lines.fileNumber(location.file), line: location.line };
  }

  private addLocals(entry: Entry, fn: CompiledFunction, pieces: readonly Piece[]): void {
    const { variables } = fn.source;
    const byPosition = pieces.toSorted((first, second) => first.position - second.position);
    const blocks = new Map<DebugScope | null, Entry>([[null, entry]]);
    const blockOf = (scope: DebugScope | null): Entry => {
      let block = blocks.get(scope);
      if (block === undefined && scope !== null) {
        block = blockOf(scope.parent).add(TAG.block, { ranges: this.rangeList(extentsOf(scope, byPosition)) });
        blocks.set(scope, block);
      }
      return block ?? entry;
    };
    for (const variable of variables) this.addVariable(blockOf(variable.scope), variable, fn);
  }

  private addInlinedCalls(entry: Entry, pieces: readonly Piece[]): void {
    const { inlined } = this.module;
    const extents = new Map<InlinedCall, Extent[]>();
    for (const piece of pieces) {
      for (let call = inlined.callOf(piece.position); call !== null; call = inlined.callOf(call.position)) {
        const ofCall = extents.get(call) ?? [];
        extents.set(call, ofCall);
        extend(ofCall, piece);
      }
    }
    const entries = new Map<InlinedCall | null, Entry>([[null, entry]]);
    const entryOf = (call: InlinedCall | null): Entry => {
      let found = entries.get(call);
      if (found === undefined && call !== null) {
        // GDB shows no frame for a call that has no line, as one in generated code has none.
        const { file = null, line = null } = this.placeOf(call.position < 0 ? call.declaration : call.position);
        const ranges = this.rangeList(extents.get(call) ?? []);
        found = entryOf(inlined.callOf(call.position)).add(TAG.inlined, {
          origin: this.originOf(call),
          ranges,
          callFile: file,
          callLine: line,
        });
        entries.set(call, found);
      }
      return found ?? entry;
    };
    for (const call of extents.keys()) entryOf(call);
  }

  private originOf({ name, declaration }: InlinedCall): Entry {
    const origin =
      this.origins.get(name) ??
      this.root.add(TAG.subprogram, { name: sourceName(name), ...this.placeOf(declaration), inline: 1 });
    this.origins.set(name, origin);
    return origin;
  }
}

export function debugSections(
  module: Module,
  symbols: ProgramSymbols,
  functions: readonly CompiledFunction[],
  locate: Locate,
): ExtraSection[] {
  const unit = new UnitBuilder(module, symbols, locate);
  const extents = functions.map(({ symbol }) => ({ start: addressOf(symbol), end: addressOf(symbol) + symbol.size }));
  unit.root.attributes.ranges = unit.rangeList(extents);
  const entries = new Map<IrFunction | null, Entry>(functions.map((fn) => [fn.source, unit.addFunction(fn)]));
  for (const [source, entry] of entries) (entries.get(source?.enclosing ?? null) ?? unit.root).children.push(entry);
  for (const variable of module.variables) unit.addVariable(unit.root, variable, null);
  const { info, abbreviations } = writeUnit(unit.root);
  return [
    { name: ".debug_info", bytes: info },
    { name: ".debug_abbrev", bytes: abbreviations },
    { name: ".debug_line", bytes: unit.lines.finish() },
    { name: ".debug_ranges", bytes: unit.ranges.finish() },
    { name: ".debug_frame", bytes: callFrames(functions) },
  ];
}
