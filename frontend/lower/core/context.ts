// The state of lowering one function.

import {
  Builder,
  DataSymbol,
  type IrFunction,
  type Type as IrType,
  int32Of,
  makeAccess,
  makeSignature,
  type Operand,
  type Signature,
  Slot,
  sizeOfType,
  typeOf,
  type Value,
} from "../../../ir/index.ts";
import { NOWHERE, type Program, type Region, standard } from "../../semantics/model/index.ts";
import { Unsupported } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { CHECKS, type Check, type Suppressed } from "./checks.ts";
import { CleanupStack } from "./cleanups.ts";
import { type Frame, insertAt, type Kept, type Point } from "./frames.ts";
import type { Place } from "./places.ts";
import type { ProgramContext } from "./program.ts";

/** Anything larger is taken from the secondary stack, whose allocator can refuse it. */
const LARGEST_SLOT = 1 << 24;

/** Counts the calls that might reach a body before its elaboration. */
class CountingBuilder extends Builder {
  private readonly lowering: ProgramContext;

  constructor(fn: IrFunction, lowering: ProgramContext) {
    super(fn);
    this.lowering = lowering;
  }

  override callIndirect(target: Value, signature: Signature, args: readonly Value[]): readonly Value[] {
    if (target.symbol === null || !this.lowering.predefinedFunctions.has(target.symbol)) this.lowering.callCount++;
    return super.callIndirect(target, signature, args);
  }
}

export class FunctionContext {
  readonly lowering: ProgramContext;
  readonly program: Program;
  readonly frame: Frame;
  readonly b: Builder;
  readonly cleanups: CleanupStack;
  suppressed: Suppressed;
  /** What a "current-instance" expression denotes, innermost last. See `withInstance`. */
  readonly instances: (Place | Value)[] = [];
  /** True while a library unit is being elaborated, outside any block. */
  isLibraryLevel = false;
  /** The static accessibility level of the innermost master. */
  level = 0;
  /** The innermost body, block or package that is being lowered. */
  region: Region = standard.region;
  private currentSpan: Span;
  private readonly tables = new Map<object, unknown>();

  constructor(lowering: ProgramContext, frame: Frame, span: Span = NOWHERE) {
    this.lowering = lowering;
    this.program = lowering.program;
    this.frame = frame;
    this.b = new CountingBuilder(frame.fn, lowering);
    this.cleanups = new CleanupStack(this);
    this.suppressed = lowering.suppressedByDefault;
    this.currentSpan = span;
    if (frame.parent !== null && !frame.isDetached)
      frame.link = this.keep(this.b.parameters[this.b.parameters.length - 1]);
  }

  /** The construct being lowered. New instructions get its position. */
  get span(): Span {
    return this.currentSpan;
  }

  set span(span: Span) {
    if (span === NOWHERE) return;
    this.currentSpan = span;
    this.b.position = this.lowering.positionOf(span);
  }

  /** State that one part of lowering keeps for this function. `create` is its key, so declare it once. */
  state<T>(create: () => T): T {
    if (!this.tables.has(create)) this.tables.set(create, create());
    return this.tables.get(create) as T;
  }

  unsupported(construct: string): never {
    throw new Unsupported(this.span, construct);
  }

  isChecking(check: Check): boolean {
    return !this.suppressed.has(check);
  }

  /** Raises the check's exception unless the condition holds, or the check is suppressed. */
  check(check: Check, condition: Value): void {
    if (this.isChecking(check)) this.b.check(condition, CHECKS[check].reason);
  }

  /** Raises the check's exception, suppressed or not. */
  fail(check: Check): void {
    this.b.fail(CHECKS[check].reason);
  }

  /** A plain number stands for a constant of the parameter's type. */
  callRuntime(externalName: string, args: readonly Operand[] = []): readonly Value[] {
    const routine = this.lowering.runtimeFunction(externalName);
    const { parameters } = routine.signature;
    return this.b.call(
      routine,
      args.map((argument, at) => this.b.operand(parameters[at], argument)),
    );
  }

  /** Calls a routine that does not raise at an earlier point, which turns out to need it. */
  callRuntimeAt(point: Point, externalName: string, args: readonly Value[] = []): readonly Value[] {
    const routine = this.lowering.runtimeFunction(externalName);
    return this.frame.callAt(point, routine, args, point.after?.position ?? this.b.position).results;
  }

  /** Lowers something in which the current instance of a type or subtype is this object or value. */
  withInstance<T>(instance: Place | Value, build: () => T): T {
    this.instances.push(instance);
    const result = build();
    this.instances.pop();
    return result;
  }

  get point(): Point {
    const { block } = this.b;
    return { block, after: block.instructions.at(-1) ?? null };
  }

  /** Makes a value available to all that this point dominates, nested functions included. */
  keep(value: Value): Kept {
    return { value, frame: this.frame, point: this.point, isGlobal: this.isLibraryLevel, home: null };
  }

  recall(kept: Kept): Value {
    const { b } = this;
    const { value } = kept;
    if (kept.frame === this.frame) return value;
    const type = typeOf(value);
    if (value.op === "const") return b.constant(type, type === "i64" ? value.wide : value.immediate);
    if (value.op === "symbol" && value.symbol !== null) return b.addressOf(value.symbol, value.immediate);
    if (value.op === "slot" && value.slot !== null) {
      return b.add(this.addressIn(kept.frame, value.slot), value.immediate);
    }
    kept.home ??= this.giveHome(kept);
    return b.load(type, this.addressIn(kept.frame, kept.home), { alias: this.lowering.aliasClass(kept) });
  }

  /** The address of this function's frame, or of one that it is nested in. */
  frameAddress(frame: Frame): Value {
    if (frame === this.frame) return this.b.frameAddress();
    let inner = this.frame;
    while (inner.parent !== frame && inner.parent !== null) inner = inner.parent;
    if (inner.parent !== null && inner.isDetached) return this.publishedAddress(frame);
    if (inner.parent === null || inner.link === null) {
      throw new Error(`${this.frame.fn.name} is not nested in ${frame.fn.name}`);
    }
    return this.recall(inner.link);
  }

  /** The address of static data, or of a slot of this function or of one that it is nested in. */
  addressIn(frame: Frame | null, storage: Slot | DataSymbol): Value {
    if (storage instanceof DataSymbol || frame === null || frame === this.frame) return this.b.addressOf(storage);
    return this.b.frameSlot(this.frameAddress(frame), storage);
  }

  /** The trailing argument of a call of a function that is nested in the frame; none at library level. */
  contextFor(frame: Frame | null): Value[] {
    return frame === null ? [] : [this.frameAddress(frame)];
  }

  /** Storage that lasts as long as the current scope: a slot, static data at library level, or the secondary stack. */
  allocate(bytes: Operand, align: number, name = ""): Value {
    const size = typeof bytes === "object" ? int32Of(bytes) : Number(bytes);
    if (size === null || size < 0 || size > LARGEST_SLOT) return this.allocateSecondary(bytes, align);
    if (!this.cleanups.isPermanent) return this.b.addressOf(this.b.newSlot(size, align, name));
    return this.b.addressOf(this.lowering.module.addData(name || "temporary", { size, align }));
  }

  /** Storage on the secondary stack, which the current scope releases. */
  allocateSecondary(bytes: Operand, align: number): Value {
    const { b } = this;
    this.cleanups.useSecondaryStack();
    if (align <= 8) return this.callRuntime("__ada_ss_allocate", [bytes])[0];
    const [start] = this.callRuntime("__ada_ss_allocate", [b.add(b.operand("i32", bytes), align - 8)]);
    return b.and(b.add(start, align - 1), -align);
  }

  /** A function nested in this one, built later. Call it with `b.frameAddress()` as one more argument. */
  nested(
    name: string,
    parameters: readonly IrType[],
    results: readonly IrType[],
    build: (inner: FunctionContext) => void,
  ): IrFunction {
    const { suppressed, level, region } = this;
    const signature = makeSignature([...parameters, "i32"], results);
    const definition = { parent: this.frame, span: this.span };
    return this.lowering.define(`${this.frame.fn.name}.${name}`, signature, definition, (inner) => {
      inner.suppressed = suppressed;
      inner.level = level;
      inner.region = region;
      build(inner);
    });
  }

  /** One word of static data is enough only for a frame that has one activation: that of the main subprogram. */
  private publishedAddress(frame: Frame): Value {
    const { b, lowering } = this;
    const { fn } = frame;
    if (frame !== lowering.mainFrame) {
      this.unsupported("a subprogram that other languages can call, nested in another than the main subprogram");
    }
    if (frame.published === null) {
      frame.published = lowering.module.addData("main_frame", { size: 4 });
      fn.frame ??= new Slot(fn, 0, 1, "frame");
      const store = fn.newInstruction("store", "void", [fn.addressOf(frame.published, 0), fn.addressOf(fn.frame, 0)]);
      store.access = makeAccess("i32");
      insertAt({ block: fn.entry, after: null }, store);
    }
    return b.load("i32", b.addressOf(frame.published));
  }

  private giveHome(kept: Kept): Slot | DataSymbol {
    const { fn } = kept.frame;
    const type = typeOf(kept.value);
    const size = sizeOfType(type);
    const home = kept.isGlobal ? this.lowering.module.addData("elaborated", { size }) : fn.newSlot(size, 4);
    const store = fn.newInstruction("store", "void", [fn.addressOf(home, 0), kept.value]);
    store.access = makeAccess(type, { alias: this.lowering.aliasClass(kept) });
    store.position = kept.point.after?.position ?? fn.position;
    insertAt(kept.point, store);
    return home;
  }
}
