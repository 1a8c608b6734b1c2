// Raising and handling exceptions (RM 11).

import { basename } from "node:path";
import type { DataSymbol, Value } from "../../../ir/index.ts";
import {
  type ExceptionEntity,
  type Expression,
  expandedName,
  type HandledStatements,
  type Handler,
  hasFlag,
  standard,
} from "../../semantics/model/index.ts";
import {
  boundsOf,
  type FunctionContext,
  lengthOf,
  OCCURRENCE_SIZE,
  type Point,
  type ProgramContext,
  placeAt,
} from "../core/index.ts";
import { bindPlace } from "../declarations/bindings.ts";
import { symbolName } from "../declarations/linkage.ts";
import { importData } from "../declarations/static-objects.ts";
import { lowerPlace } from "../expressions/names.ts";
import { lowerStatements } from "./statements.ts";

function identities(): Map<ExceptionEntity, DataSymbol> {
  return new Map();
}

/** The data whose address is the exception's identity: its name. */
export function exceptionSymbol(lowering: ProgramContext, named: ExceptionEntity): DataSymbol {
  const exception = named.renames ?? named;
  if (exception.region === standard.region) return lowering.runtimeData(`__ada_${exception.name}`);
  if (hasFlag(exception, "import")) return importData(lowering, symbolName(exception));
  let symbol = lowering.state(identities).get(exception);
  if (symbol === undefined) {
    const bytes = Buffer.from(`${expandedName(exception).toUpperCase()}\0`);
    symbol = lowering.module.addData(symbolName(exception), { bytes, align: 1, readOnly: true });
    lowering.state(identities).set(exception, symbol);
  }
  return symbol;
}

function raise(cx: FunctionContext, identity: DataSymbol, message: Expression | string | null): void {
  const { b, lowering, span } = cx;
  const args = [
    b.addressOf(identity),
    b.addressOf(lowering.nameData(basename(span.file.path))),
    span.file.lineOf(span.start),
  ];
  if (message === null) cx.callRuntime("__ada_raise", args);
  else if (typeof message === "string") {
    cx.callRuntime("__ada_raise_message", [...args, b.addressOf(lowering.module.stringData(message)), message.length]);
  } else {
    cx.cleanups.scoped(() => {
      const text = lowerPlace(cx, message);
      cx.span = span;
      cx.callRuntime("__ada_raise_message", [...args, text.address, lengthOf(cx, boundsOf(text)[0])]);
    });
  }
}

export function raiseException(
  cx: FunctionContext,
  exception: ExceptionEntity,
  message: Expression | string | null,
): void {
  raise(cx, exceptionSymbol(cx.lowering, exception), message);
}

export function raiseAssertion(cx: FunctionContext, message: Expression | string): void {
  raise(cx, cx.lowering.runtimeData("__ada_assertion_error"), message);
}

/** A handler that is being lowered. It saves the occurrence, at its start, only if something turns out to need it. */
interface ActiveHandler {
  readonly start: Point;
  occurrence: Value | null;
}

function activeHandlers(): ActiveHandler[] {
  return [];
}

function savedOccurrence(cx: FunctionContext): Value {
  const handler = cx.state(activeHandlers).at(-1) as ActiveHandler;
  if (handler.occurrence === null) {
    handler.occurrence = cx.b.addressOf(cx.b.newSlot(OCCURRENCE_SIZE, 4));
    cx.callRuntimeAt(handler.start, "__ada_save_occurrence", [handler.occurrence]);
  }
  return handler.occurrence;
}

export function reraise(cx: FunctionContext): void {
  cx.callRuntime("__ada_reraise", [savedOccurrence(cx)]);
}

/** `first` runs before the statements, under their handlers. */
export function lowerHandled(
  cx: FunctionContext,
  { statements, handlers }: HandledStatements,
  first: () => void = () => {},
): void {
  const { b, cleanups } = cx;
  const lowerAll = (): void => {
    first();
    lowerStatements(cx, statements);
  };
  if (handlers.length === 0) {
    lowerAll();
    return;
  }
  const quietly = (name: string, args: readonly Value[] = []): Value =>
    cleanups.handled(null, () => cx.callRuntime(name, args)[0]);
  const [landing, done] = [b.newBlock(), b.newBlock()];
  const mark = quietly("__ada_ss_mark");
  cleanups.handled(landing, lowerAll);
  b.jump(done);
  b.switchTo(landing);
  cx.span = handlers[0].span;
  const identity = quietly("__ada_current_exception");
  for (const handler of handlers) {
    const [chosen, next] = [b.newBlock(), b.newBlock()];
    const isChosen = handler.exceptions.reduce(
      (any, exception) => b.or(any, b.compare("eq", identity, b.addressOf(exceptionSymbol(cx.lowering, exception)))),
      b.i32(handler.hasOthers ? 1 : 0),
    );
    b.branch(isChosen, chosen, next);
    b.switchTo(chosen);
    quietly("__ada_ss_release", [mark]);
    lowerHandler(cx, handler);
    b.jump(done);
    b.switchTo(next);
  }
  cx.callRuntime("__ada_propagate");
  b.switchTo(done);
}

function lowerHandler(cx: FunctionContext, { parameter, statements, span }: Handler): void {
  cx.span = span;
  cx.state(activeHandlers).push({ start: cx.point, occurrence: null });
  if (parameter !== null) bindPlace(cx, parameter, placeAt(cx, parameter.subtype, savedOccurrence(cx)));
  lowerStatements(cx, statements);
  cx.state(activeHandlers).pop();
}
