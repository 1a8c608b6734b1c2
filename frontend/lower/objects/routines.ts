// The routines that a type gets when they are first needed: initialisation, finalization, equality and the like.
// Other modules make their routines as they load, so this one imports no code of lowering.

import { type IrFunction, type Type as IrType, makeSignature, type Value } from "../../../ir/index.ts";
import type { Type } from "../../semantics/model/index.ts";
import { levelOfRegion } from "../api.ts";
import type { FunctionContext, ProgramContext } from "../core/index.ts";

type Build = (cx: FunctionContext, type: Type, parameters: readonly Value[]) => readonly Value[] | undefined;

export function words(count: number): IrType[] {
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
        cx.level = levelOfRegion(type.region);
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
