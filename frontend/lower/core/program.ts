// The state of lowering one partition: the module, the work list, and what is known of each entity.

import {
  ANY_ALIAS,
  type DataSymbol,
  type FunctionOptions,
  type IrFunction,
  type IrSymbol,
  Module,
  type Position,
  type Signature,
  type SourceLocation,
} from "../../../ir/index.ts";
import type { Constraint, ObjectEntity, Program, Region } from "../../semantics/model/index.ts";
import type { SourceFile, Span } from "../../source/source-file.ts";
import { ALL_CHECKS, type Suppressed } from "./checks.ts";
import type { Cleanup } from "./cleanups.ts";
import { FunctionContext } from "./context.ts";
import { Frame, type Kept } from "./frames.ts";
import type { KeptPlace } from "./places.ts";
import type { IntegerRange } from "./representation.ts";

export interface LoweringOptions {
  readonly checks: boolean;
  readonly assertions: boolean;
  /** Keeps parameters and local objects where a debugger finds them. */
  readonly debugLocals?: boolean;
  /** External names to lower and keep although the program does not refer to them. */
  readonly roots?: readonly string[];
}

/** Where an object is. An elementary constant has only a value. */
export type Binding =
  | { readonly kind: "value"; readonly value: Kept }
  | { readonly kind: "place"; readonly place: KeptPlace }
  | {
      readonly kind: "static";
      readonly symbol: DataSymbol;
      readonly offset: number;
      readonly bounds: readonly IntegerRange[] | null;
    };

export interface Definition extends FunctionOptions {
  /** The frame that it is nested in. The signature's last parameter is then that frame's address. */
  readonly parent?: Frame | null;
  /** It does not take that address: see `Frame.isDetached`. */
  readonly isDetached?: boolean;
  readonly span?: Span;
}

export class ProgramContext {
  readonly program: Program;
  readonly options: LoweringOptions;
  readonly module = new Module();
  readonly bindings = new Map<ObjectEntity, Binding>();
  /** The values of an elaborated constraint: two bounds, or the discriminants. Null where nothing was evaluated. */
  readonly constraints = new Map<Constraint, readonly (Kept | null)[]>();
  /** The frame of each subprogram body, task body and block whose lowering has begun. */
  readonly frames = new Map<Region, Frame>();
  /** The cleanups of the library level, in the order of elaboration. */
  readonly libraryCleanups: Cleanup[] = [];
  readonly suppressedByDefault: Suppressed;
  /** Each runs whenever the work list has become empty, and may add to it. */
  readonly whenIdle: (() => void)[] = [];
  /** The functions of the run-time, which call none of the program's unless they are given one. */
  readonly predefinedFunctions = new Set<IrSymbol>();
  /** How many calls of any other function have been generated. */
  callCount = 0;
  private readonly work: (() => void)[] = [];
  private readonly tables = new Map<object, unknown>();
  private readonly aliasClasses = new Map<object, number>();
  private readonly files: SourceFile[] = [];
  private readonly fileStarts = new Map<SourceFile, number>();
  private nextPosition = 0;

  constructor(program: Program, options: LoweringOptions) {
    this.program = program;
    this.options = options;
    this.suppressedByDefault = options.checks ? new Set() : ALL_CHECKS;
    this.module.locateInSource = (position) => this.locate(position);
  }

  /** State that one part of lowering keeps for the whole partition. `create` is its key, so declare it once. */
  state<T>(create: (lowering: ProgramContext) => T): T {
    if (!this.tables.has(create)) this.tables.set(create, create(this));
    return this.tables.get(create) as T;
  }

  /** Adds a function whose body is built later, after every function that has been begun is complete. */
  define(name: string, signature: Signature, definition: Definition, build: (cx: FunctionContext) => void): IrFunction {
    const position = definition.span === undefined ? undefined : this.positionOf(definition.span);
    const fn = this.module.addFunction(name, signature, { position, ...definition });
    this.later(() =>
      build(
        new FunctionContext(this, new Frame(fn, definition.parent ?? null, definition.isDetached), definition.span),
      ),
    );
    return fn;
  }

  later(job: () => void): void {
    this.work.push(job);
  }

  /** Builds every function that has been asked for, and those that they ask for. */
  finishWork(): void {
    while (this.work.length > 0) {
      for (const job of this.work.splice(0)) job();
      if (this.work.length === 0) for (const hook of this.whenIdle) hook();
    }
  }

  /** The frame that holds what is declared in a region. Null at library level. */
  frameOf(region: Region): Frame | null {
    for (let at: Region | null = region; at !== null; at = at.parent) {
      const frame = this.frames.get(at);
      if (frame !== undefined) return frame;
    }
    return null;
  }

  /** The one activation of the main subprogram, unless the program calls that too. Null until it is begun. */
  get mainFrame(): Frame | null {
    const { body } = this.program.main;
    return (body && this.frames.get(body.region)) ?? null;
  }

  /** A routine of the run-time, by its external name. */
  runtimeFunction(externalName: string): IrFunction {
    const symbol = this.module.resolve(externalName);
    if (symbol?.kind !== "function") throw new Error(`the run-time has no routine ${externalName}`);
    return symbol;
  }

  runtimeData(externalName: string): DataSymbol {
    const symbol = this.module.resolve(externalName);
    if (symbol?.kind !== "data") throw new Error(`the run-time has no object ${externalName}`);
    return symbol;
  }

  /** NUL-terminated UTF-8 text, as the run-time takes names. */
  nameData(text: string): DataSymbol {
    return this.module.stringData(Buffer.from(`${text}\0`).toString("latin1"));
  }

  /** The alias class of memory that is only ever accessed as the key says: a type, a component, a variable. */
  aliasClass(key: object): number {
    let found = this.aliasClasses.get(key);
    if (found === undefined) {
      found = ANY_ALIAS + 1 + this.aliasClasses.size;
      this.aliasClasses.set(key, found);
    }
    return found;
  }

  /** The files are numbered one after another, so that a position is one integer. */
  positionOf({ file, start }: Span): Position {
    let first = this.fileStarts.get(file);
    if (first === undefined) {
      first = this.nextPosition;
      this.nextPosition += file.text.length + 1;
      this.files.push(file);
      this.fileStarts.set(file, first);
    }
    return first + start;
  }

  private locate(position: Position): SourceLocation | null {
    const startOf = (file: SourceFile): number => this.fileStarts.get(file) ?? 0;
    let after = 0;
    for (let end = this.files.length; after < end; ) {
      const middle = (after + end) >> 1;
      if (startOf(this.files[middle]) <= position) after = middle + 1;
      else end = middle;
    }
    const file: SourceFile | undefined = this.files[after - 1];
    if (file === undefined || file.text === "") return null;
    const { line, column } = file.locate(position - startOf(file));
    return { file: file.path, line, column };
  }
}
