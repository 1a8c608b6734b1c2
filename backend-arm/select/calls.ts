// Selects calls and returns, and takes a function's parameters.
import { calleeOf, type Instruction, isFloating, signatureOf, type Value } from "../../ir/index.ts";
import { type Clobbers, type FrameSlot, type Inst, type MachineBlock, NO_REGS } from "../machine/code.ts";
import { CORE, FLOAT, isSingle, LR, type Reg, SP } from "../machine/registers.ts";
import { type Passing, passingOf } from "./convention.ts";
import type { Selector } from "./selector.ts";

export const CALLER_SAVED: Clobbers = { core: CORE.callerSaved, float: FLOAT.callerSaved };

function onStack(inst: Inst, area: FrameSlot | null): Inst {
  inst.frame = area;
  inst.aligned = true;
  return inst;
}

function registersOf(s: Selector, { places }: Passing): Reg[] {
  const registers = places.map((place) => place.reg).filter((reg) => reg !== null);
  s.fn.usesFloat ||= registers.some(isSingle);
  return registers;
}

/** Constants go last, so that they keep no register from the values that are still to be moved. */
function send(s: Selector, values: readonly Value[], { places }: Passing, area: FrameSlot | null): void {
  const words = s.words(values);
  places.forEach(({ reg, offset }, index) => {
    const word = words[index];
    if (reg === null) onStack(s.emit(word.type === "f32" ? "vstr" : "str", NO_REGS, [SP, s.reg(word)], offset), area);
  });
  for (const constants of [false, true]) {
    places.forEach(({ reg }, index) => {
      if (reg !== null && isFloating(words[index].op) === constants) s.moveTo(reg, words[index]);
    });
  }
}

function receive(
  s: Selector,
  values: readonly Value[],
  { places }: Passing,
  area: FrameSlot | null,
  once: boolean,
): void {
  const words = s.words(values);
  places.forEach(({ reg }, index) => {
    if (reg !== null && index < words.length && s.isNeeded(words[index])) s.emit("mov", [s.reg(words[index])], [reg]);
  });
  places.forEach(({ reg, offset }, index) => {
    const word = words[index];
    if (reg !== null || index >= words.length || !s.isNeeded(word)) return;
    onStack(s.emit(word.type === "f32" ? "vldr" : "ldr", [s.reg(word)], [SP], offset), area).volatile = once;
  });
}

export function takeParameters(s: Selector): void {
  const { parameters, results, convention } = s.source.signature;
  const passing = passingOf(parameters, convention);
  registersOf(s, passing);
  // Results on the stack overwrite the parameters there, which then cannot be loaded again.
  receive(s, s.source.entry.parameters, passing, s.fn.incoming, passingOf(results, convention).stackSize > 0);
}

export function selectReturn(s: Selector, { args }: Instruction): void {
  const { results, convention } = s.source.signature;
  const passing = passingOf(results, convention);
  send(s, args, passing, s.fn.incoming);
  s.emit("return", NO_REGS, registersOf(s, passing));
}

export function selectCall(s: Selector, call: Instruction, handler: MachineBlock | null): void {
  const { fn, surroundings } = s;
  const signature = signatureOf(call);
  const callee = calleeOf(call);
  const convention = callee !== null && callee.blocks.length > 0 ? callee.signature.convention : signature.convention;
  const parameters = passingOf(signature.parameters, convention);
  const results = passingOf(signature.results, convention);
  fn.outgoingSize = Math.max(fn.outgoingSize, parameters.stackSize, results.stackSize);

  const pointer = callee === null ? [s.reg(call.args[0])] : [];
  send(s, call.args.slice(1), parameters, null);
  const inst = s.emit("call", registersOf(s, results), [...pointer, ...registersOf(s, parameters)]);
  inst.target = handler;
  // Unwinding restores only the registers that every callee preserves.
  const known = callee !== null && handler === null ? surroundings.clobbersOf(callee) : null;
  inst.clobbers = known === null ? CALLER_SAVED : { core: known.core | (1 << LR), float: known.float };
  inst.needsLink = parameters.stackSize + results.stackSize > 0 || (callee !== null && surroundings.needsLink(callee));
  if (callee !== null) inst.symbol = surroundings.anchorOf(callee).base;
  receive(s, call.results, results, null, false);
}
