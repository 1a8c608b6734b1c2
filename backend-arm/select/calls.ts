// Selects calls and returns, and takes a function's parameters.
import {
  calleeOf,
  type Instruction,
  type IrFunction,
  isFloating,
  type Signature,
  Slot,
  signatureOf,
  type Value,
} from "../../ir/index.ts";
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

/** With no FPU, a structure of more than a word is returned at an address that comes before the parameters. */
function throughMemory(s: Selector, signature: Signature): Signature | null {
  const isSmall = signature.results.length === 1 && signature.results[0] === "i32";
  if (!signature.returnsRecord || isSmall || s.surroundings.processor.fpu !== null) return null;
  return { ...signature, parameters: ["i32", ...signature.parameters], results: [] };
}

export function takeParameters(s: Selector): void {
  const indirect = throughMemory(s, s.source.signature);
  const { parameters, results, convention } = indirect ?? s.source.signature;
  const passing = passingOf(parameters, convention);
  registersOf(s, passing);
  const values = [...(indirect === null ? [] : [s.resultAddress]), ...s.source.entry.parameters];
  // Results on the stack overwrite the parameters there, which then cannot be loaded again.
  receive(s, values, passing, s.fn.incoming, passingOf(results, convention).stackSize > 0);
}

export function selectReturn(s: Selector, { args }: Instruction): void {
  const indirect = throughMemory(s, s.source.signature);
  const { results, convention } = indirect ?? s.source.signature;
  const passing = passingOf(results, convention);
  if (indirect === null) send(s, args, passing, s.fn.incoming);
  else
    for (const [at, word] of s.words(args).entries())
      s.emit("str", NO_REGS, [s.reg(s.resultAddress), s.reg(word)], 4 * at);
  s.emit("return", NO_REGS, registersOf(s, passing));
}

/** `bl` does not reach from flash to RAM, where a section of the user's own may lie. */
export function areNear(caller: IrFunction, callee: IrFunction): boolean {
  const placeOf = ({ section }: IrFunction): string =>
    section === null || section.startsWith(".text") ? ".text" : section;
  return placeOf(caller) === placeOf(callee);
}

export function selectCall(s: Selector, call: Instruction, handler: MachineBlock | null): void {
  const { fn, surroundings } = s;
  const indirect = throughMemory(s, signatureOf(call));
  const signature = indirect ?? signatureOf(call);
  const callee = calleeOf(call);
  const convention = callee !== null && callee.blocks.length > 0 ? callee.signature.convention : signature.convention;
  const parameters = passingOf(signature.parameters, convention);
  const results = passingOf(signature.results, convention);
  fn.outgoingSize = Math.max(fn.outgoingSize, parameters.stackSize, results.stackSize);
  const returned = s.words(call.results);
  const room = indirect && new Slot(s.source, 4 * returned.length, 8, "");

  const isNear = callee !== null && areNear(s.source, callee);
  const pointer = !isNear ? [s.reg(call.args[0])] : [];
  send(s, [...(room === null ? [] : [s.source.addressOf(room)]), ...call.args.slice(1)], parameters, null);
  const inst = s.emit("call", registersOf(s, results), [...pointer, ...registersOf(s, parameters)]);
  inst.target = handler;
  // Unwinding restores only the registers that every callee preserves.
  const known = callee !== null && handler === null ? surroundings.clobbersOf(callee) : null;
  inst.clobbers = known === null ? CALLER_SAVED : { core: known.core | (1 << LR), float: known.float };
  inst.needsLink = parameters.stackSize + results.stackSize > 0 || (callee !== null && surroundings.needsLink(callee));
  if (isNear) inst.symbol = surroundings.anchorOf(callee).base;
  if (room === null) receive(s, call.results, results, null, false);
  else
    for (const [at, word] of returned.entries()) onStack(s.emit("ldr", [s.reg(word)], [SP], 4 * at), s.frameSlot(room));
}
