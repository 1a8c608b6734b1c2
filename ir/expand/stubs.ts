// Makes the stubs of failed checks smaller, by giving the arguments that several of them pass to one stub between.
import { Builder } from "../build/builder.ts";
import { tidy } from "../edit/tidy.ts";
import { calleeOf, type Instruction, signatureOf } from "../model/instruction.ts";
import { type IrFunction, makeSignature } from "../model/module.ts";
import { isPortable, isSameConstant, portedTo } from "../program/arguments.ts";
import type { Program } from "../program/program.ts";

/** A stub that does nothing but its call. */
interface Forwarder {
  readonly stub: IrFunction;
  readonly call: Instruction;
}

function share(program: Program, group: readonly Forwarder[]): void {
  const { args } = group[0].call;
  const signature = signatureOf(group[0].call);
  const isOwn = args.map(
    (value, index) => !isPortable(value) || group.some(({ call }) => !isSameConstant(call.args[index], value)),
  );
  const parameters = signature.parameters.filter((_, index) => isOwn[index + 1]);
  if (parameters.length + 2 > signature.parameters.length || signature.results.length > 0) return;
  const between = program.module.addFunction(
    `${args[0].symbol?.name}.shared`,
    makeSignature(parameters, [], { noReturn: signature.noReturn }),
  );
  const build = new Builder(between);
  let taken = 0;
  const [target, ...passed] = args.map((value, index) =>
    isOwn[index] ? build.parameters[taken++] : portedTo(between, value),
  );
  build.callIndirect(target, signature, passed);
  build.return();
  between.mayRaise = group[0].stub.mayRaise;
  between.cold = true;
  tidy(between);
  for (const { stub, call } of group) {
    call.args = [stub.addressOf(between), ...call.args.filter((_, index) => isOwn[index])];
    call.signature = between.signature;
    stub.references = null;
  }
}

/** Stubs are grouped by all their constants but the last, which is where they differ most. */
export function shareArguments(program: Program, stubs: readonly IrFunction[]): void {
  const groups = new Map<string, Forwarder[]>();
  for (const stub of stubs) {
    const [call] = stub.entry.instructions;
    if (stub.blocks.length > 1 || stub.entry.instructions.length > 2 || calleeOf(call) === null) continue;
    const key = call.args
      .slice(0, -1)
      .map(({ symbol, immediate }) => `${symbol?.name} ${immediate}`)
      .join();
    groups.set(key, [...(groups.get(key) ?? []), { stub, call }]);
  }
  for (const group of groups.values()) if (group.length > 1) share(program, group);
}
