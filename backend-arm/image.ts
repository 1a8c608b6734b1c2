// What goes into the back end beside the IR, and what comes out of it.
import type { Processor } from "./processor.ts";

export interface LinkerScript {
  /** Used in messages only. */
  readonly name: string;
  readonly text: string;
  /** Finds the file that an `INCLUDE` command names. */
  readonly include: (name: string) => LinkerScript | null;
}

/** An ARM EABI object or archive. */
export interface LinkInput {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface ImageOptions {
  readonly processor: Processor;
  readonly script: LinkerScript;
  readonly level: "O0" | "Os" | "O2";
  /** How many external interrupts the board has. */
  readonly interruptCount: number;
  readonly linkInputs?: readonly LinkInput[];
  /** Decodes an IR source position. Without it the image has no line table and no DWARF. */
  readonly locate?: (position: number) => SourceLocation | null;
  /** Validates every register allocation with the symbolic checker. */
  readonly verify?: boolean;
}

/** Bytes to be programmed at a load address. */
export interface Segment {
  readonly address: number;
  readonly bytes: Uint8Array;
}

export interface RegionUse {
  readonly name: string;
  readonly origin: number;
  readonly length: number;
  readonly used: number;
}

export interface ImageSymbol {
  readonly name: string;
  /** For a function, without the Thumb bit. */
  readonly address: number;
  readonly size: number;
  readonly kind: "function" | "object" | "label";
  /** The output section, or null for an absolute symbol. */
  readonly section: string | null;
}

/** The code from `address` to the next row's address comes from this place. */
export interface LineRow extends SourceLocation {
  readonly address: number;
}

/** The worst-case stack use of a call to a function, its callees included. */
export interface StackBound {
  /** Bytes, or null where no bound exists. */
  readonly bound: number | null;
  readonly reason: string | null;
  /** The deepest call chain, or the chain that leads to what has no bound. */
  readonly path: readonly string[];
}

export interface Image {
  readonly elf: Uint8Array;
  readonly entry: number;
  readonly segments: readonly Segment[];
  readonly regions: readonly RegionUse[];
  readonly symbols: readonly ImageSymbol[];
  readonly lines: readonly LineRow[];
  /** Each function's own frame in bytes, saved registers included. */
  readonly frameSizes: ReadonlyMap<string, number>;
  /** Null if the image holds no function of that name. */
  readonly stackBound: (functionName: string) => StackBound | null;
}

/** A fault in what the user gave: the script, an object, an assembly template, a missing symbol, a full region. */
export class LinkError extends Error {
  readonly location: SourceLocation | null;

  constructor(message: string, location: SourceLocation | null = null) {
    super(message);
    this.name = "LinkError";
    this.location = location;
  }
}

/** A fault in the source that only the back end can see. `buildImage` reports it as a `LinkError` at its place. */
export class SourceFault extends Error {
  readonly position: number;

  constructor(message: string, position: number) {
    super(message);
    this.position = position;
  }
}
