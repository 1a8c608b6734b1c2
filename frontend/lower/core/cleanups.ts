// The one stack of what must happen on leaving a construct: finalization, unlocking, releasing the secondary stack.
//
// A normal exit runs the cleanups that it passes, in line. An exception goes to a landing pad, which saves the
// occurrence, runs down the chain of cleanups as far as the next handler, and raises it again. The secondary stack
// needs no pad: whichever handler takes the exception resets it.

import type { Block, Slot, Value } from "../../../ir/index.ts";
import type { FunctionContext } from "./context.ts";
import type { Point } from "./frames.ts";

export const OCCURRENCE_SIZE = 216;

export interface Cleanup {
  /**
   * Called once for each way out. At library level the context is that of `__ada_finalize`, so whatever may be
   * declared there has to be kept and recalled. An exception that it propagates becomes Program_Error (RM 7.6.1).
   */
  readonly emit: (cx: FunctionContext) => void;
  /** "abandoned" is any exit but the completion of a return statement. The default is "always". */
  readonly when?: "always" | "exception" | "abandoned";
}

type Entry = { readonly outerHandler: Block | null } & (
  | { readonly kind: "cleanup"; readonly cleanup: Cleanup; readonly pad: Block; readonly chain: Block }
  | { readonly kind: "handler" }
  | Scope
);

interface Scope {
  readonly kind: "scope";
  readonly start: Point;
  readonly keepsStorage: boolean;
  /** The top of the secondary stack at `start`, once something in the scope has used it. */
  mark: Value | null;
}

export interface Exit {
  readonly isReturn?: boolean;
  /** The function's result is on the secondary stack. */
  readonly keepsSecondaryStack?: boolean;
}

export class CleanupStack {
  private readonly cx: FunctionContext;
  private entries: Entry[] = [];
  /** Where pads save the occurrence: one for each depth of cleanups within cleanups. */
  private readonly occurrences: Slot[] = [];
  private nesting = 0;

  constructor(cx: FunctionContext) {
    this.cx = cx;
  }

  /** Names the present state of the stack, for `leave`. */
  get depth(): number {
    return this.entries.length;
  }

  /** Whether storage that is allocated now lasts for the whole run. */
  get isPermanent(): boolean {
    return this.cx.isLibraryLevel && this.storageScope() === null;
  }

  /** Whether leaving down to the depth would run anything. */
  hasCleanupsAbove(depth: number): boolean {
    return this.entries.slice(depth).some((entry) => entry.kind === "cleanup");
  }

  /**
   * A master (RM 7.6.1(3)): the cleanups pushed inside run at its end. Code that runs conditionally needs a scope of
   * its own. With `keepsStorage`, what it allocates belongs to the enclosing scope.
   */
  scoped<T>(build: () => T, keepsStorage = false): T {
    const { depth, cx } = this;
    this.entries.push({ kind: "scope", outerHandler: cx.b.handler, start: cx.point, keepsStorage, mark: null });
    const result = build();
    this.popTo(depth);
    return result;
  }

  /** A scope that makes an object, which belongs to the enclosing scope wherever it turns out to be. */
  creating<T extends { readonly address: Value }>(build: () => T): T {
    const isPermanent = this.isPermanent;
    let isOutsideFrame = false;
    const object = this.scoped(() => {
      const scope = this.entries[this.depth - 1] as Scope;
      const made = build();
      isOutsideFrame = scope.mark !== null && made.address.op !== "slot";
      if (isOutsideFrame) scope.mark = null;
      return made;
    }, isPermanent);
    if (isOutsideFrame) this.useSecondaryStack();
    return object;
  }

  /**
   * Lowers a branch whose temporaries belong to the enclosing scope. Its cleanups run only if it raises an exception;
   * they are given back, for the caller to push where the branches have joined.
   */
  outliving<T>(build: () => T): [T, Cleanup[]] {
    const { depth, cx } = this;
    this.entries.push({ kind: "scope", outerHandler: cx.b.handler, start: cx.point, keepsStorage: true, mark: null });
    const result = build();
    const pending = this.entries.slice(depth).flatMap((entry) => (entry.kind === "cleanup" ? [entry.cleanup] : []));
    this.popTo(depth, false);
    return [result, pending];
  }

  /** Until the end of the current scope. At library level, outside any scope, until the end of the program. */
  push(cleanup: Cleanup): void {
    const { b, lowering, isLibraryLevel } = this.cx;
    if (isLibraryLevel && this.entries.length === 0) {
      if (cleanup.when !== "exception") lowering.libraryCleanups.push(cleanup);
      return;
    }
    const pad = b.newBlock();
    this.entries.push({ kind: "cleanup", outerHandler: b.handler, cleanup, pad, chain: b.newBlock() });
    b.handler = pad;
  }

  /** Sends the exceptions of `build` to a handler, after the cleanups that it has pushed. */
  handled<T>(handler: Block | null, build: () => T): T {
    const { depth } = this;
    const { b } = this.cx;
    this.entries.push({ kind: "handler", outerHandler: b.handler });
    b.handler = handler;
    const result = build();
    this.popTo(depth);
    return result;
  }

  /** Runs the cleanups above a depth, on a path that is about to jump or return. The stack stays as it is. */
  leave(depth: number, exit: Exit = {}): void {
    const { b } = this.cx;
    const { entries } = this;
    const { handler } = b;
    // A return that a later cleanup stops is abandoned after all.
    const passed: Cleanup[] = [];
    for (let at = entries.length - 1; at >= depth && b.isOpen; at--) {
      const entry = entries[at];
      this.entries = entries.slice(0, at);
      b.handler = entry.outerHandler;
      this.leaveEntry(entry, exit, passed);
      if (exit.isReturn && entry.kind === "cleanup" && entry.cleanup.when === "abandoned") passed.push(entry.cleanup);
    }
    this.entries = entries;
    b.handler = handler;
  }

  /** Says that the current scope has something on the secondary stack, such as the result of a call to come. */
  useSecondaryStack(): void {
    const scope = this.storageScope();
    if (scope !== null) scope.mark ??= this.cx.callRuntimeAt(scope.start, "__ada_ss_mark")[0];
  }

  private storageScope(): Scope | null {
    const found = this.entries.findLast((entry) => entry.kind === "scope" && !entry.keepsStorage);
    return found?.kind === "scope" ? found : null;
  }

  private popTo(depth: number, isLeft = true): void {
    const { b } = this.cx;
    for (const entry of this.entries.slice(depth).reverse()) {
      this.entries.pop();
      b.handler = entry.outerHandler;
      if (b.isOpen && isLeft) this.leaveEntry(entry, {});
      if (entry.kind === "cleanup") this.buildPad(entry.cleanup, entry.pad, entry.chain);
    }
  }

  private leaveEntry(entry: Entry, exit: Exit, ifFailed: readonly Cleanup[] = []): void {
    if (entry.kind === "cleanup") {
      const { when = "always" } = entry.cleanup;
      if (when === "always" || (when === "abandoned" && !exit.isReturn)) this.run(entry.cleanup, ifFailed);
    } else if (entry.kind === "scope" && entry.mark !== null && !exit.keepsSecondaryStack) {
      const { mark } = entry;
      this.handled(null, () => this.cx.callRuntime("__ada_ss_release", [mark]));
    }
  }

  private run(cleanup: Cleanup, ifFailed: readonly Cleanup[] = []): void {
    const { cx } = this;
    const failed = cx.b.newBlock();
    this.nesting++;
    this.handled(failed, () => this.scoped(() => cleanup.emit(cx)));
    this.nesting--;
    this.aside(failed, () => {
      for (const other of ifFailed) this.run(other);
      cx.fail("finalization");
    });
  }

  private buildPad(cleanup: Cleanup, pad: Block, chain: Block): void {
    const { cx } = this;
    const { b } = cx;
    this.occurrences[this.nesting] ??= b.newSlot(OCCURRENCE_SIZE, 4);
    const occurrence = b.addressOf(this.occurrences[this.nesting]);
    this.aside(pad, () => {
      this.handled(null, () => cx.callRuntime("__ada_save_occurrence", [occurrence]));
      b.continueAt(chain);
      this.run(cleanup);
      const next = this.entries.findLast((entry) => entry.kind !== "scope");
      if (next?.kind === "cleanup") b.jump(next.chain);
      else cx.callRuntime("__ada_reraise", [occurrence]);
    });
  }

  /** Fills another block, which `build` closes, and comes back. */
  private aside(block: Block, build: () => void): void {
    const { b } = this.cx;
    const resume = b.isOpen ? b.block : null;
    b.switchTo(block);
    build();
    if (resume !== null) b.switchTo(resume);
  }
}
