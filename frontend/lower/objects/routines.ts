// The routines that a type gets when they are first needed: initialisation, finalization, equality and the like.

import { type IrFunction, type Type as IrType, makeSignature, type Value } from "../../../ir/index.ts";
import { levelOf, specificOf, type Type } from "../../semantics/model/index.ts";
import type { FunctionContext, Place, ProgramContext } from "../core/index.ts";
import { loadSlot } from "./tables.ts";
import { tagOf } from "./tags.ts";

type Build = (cx: FunctionContext, type: Type, parameters: readonly Value[]) => readonly Value[] | undefined;

function words(count: number): IrType[] {
  return Array.from({ length: count }, () => "i32");
}

/** A kind of routine, whose parameters and results are words. That of a nested type also takes the type's frame. */
export class TypeRoutine {
  readonly name: string;
  readonly parameterCount: number;
  readonly resultCount: number;
  private readonly build: Build;
  private readonly newTable = (): Map<Type, IrFunction> => new Map();

  constructor(name: string, parameterCount: number, resultCount: number, build: Build) {
    this.name = name;
    this.parameterCount = parameterCount;
    this.resultCount = resultCount;
    this.build = build;
  }

  functionFor(lowering: ProgramContext, type: Type): IrFunction {
    const made = lowering.state(this.newTable);
    let fn = made.get(type);
    if (fn === undefined) {
      const parent = lowering.frameOf(type.region);
      const signature = makeSignature(words(this.parameterCount + (parent === null ? 0 : 1)), words(this.resultCount));
      const name = `${type.spelling.toLowerCase().replace(/\W+/g, "_")}.${this.name}`;
      fn = lowering.define(name, signature, { parent, span: type.span }, (cx) => {
        cx.span = type.span;
        cx.level = levelOf(type.region);
        cx.b.return(this.build(cx, type, cx.b.parameters) ?? []);
      });
      made.set(type, fn);
    }
    return fn;
  }

  call(cx: FunctionContext, type: Type, args: readonly Value[]): readonly Value[] {
    const { lowering } = cx;
    return cx.b.call(this.functionFor(lowering, type), [...args, ...cx.contextFor(lowering.frameOf(type.region))]);
  }
}

/** Calls the routine of the type that a tag identifies, which descends from `ancestor`. */
export function dispatchRoutine(
  cx: FunctionContext,
  routine: TypeRoutine,
  ancestor: Type,
  tag: Value,
  args: readonly Value[],
): readonly Value[] {
  const code = loadSlot(cx, tag, routine, specificOf(ancestor));
  const signature = makeSignature(words(routine.parameterCount + 1), words(routine.resultCount));
  return cx.b.callIndirect(code, signature, [...args, tag]);
}

/** Calls the routine of the specific type of a class-wide object. */
export function callForTag(
  cx: FunctionContext,
  routine: TypeRoutine,
  object: Place,
  args: readonly Value[],
): readonly Value[] {
  return dispatchRoutine(cx, routine, object.subtype.type, tagOf(cx, object), args);
}
