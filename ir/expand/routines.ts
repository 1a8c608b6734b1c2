// Which run-time routine does the work of an operation that the processor lacks.
//
// The front end lowers a routine when it is asked for, and that must happen before any function changes its
// signature or goes away. So all that might be needed is requested first, and what ends up unused is dropped last.
import type { Cursor } from "../edit/cursor.ts";
import { forEachInstruction, handlerEdgeOf, tidy } from "../edit/tidy.ts";
import { type Instruction, typeOf, type Value } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import { isChecked, type Opcode, sizeOfType, type Type } from "../model/opcodes.ts";
import type { TargetFeatures } from "../model/target.ts";
import type { Program } from "../program/program.ts";

/** Both take (reason, file, line). The first raises; the second only records the occurrence, for a local handler. */
export const CHECK_FAILED = "__ada_check_failed";
export const SET_CHECK_FAILURE = "__ada_set_check_failure";

const FLOAT_OPERATIONS: Partial<Record<Opcode, string>> = {
  fadd: "add",
  fsub: "sub",
  fmul: "mul",
  fdiv: "div",
  feq: "cmpeq",
  fne: "cmpeq",
  flt: "cmplt",
  fgt: "cmplt",
  fle: "cmple",
  fge: "cmple",
};

export const BLOCK_ROUTINES: Partial<Record<Opcode, string>> = { copy: "memcpy", move: "memmove", fill: "memset" };

const WIDE_DIVISIONS: Partial<Record<Opcode, string>> = {
  sdiv: "__divdi3",
  udiv: "__udivdi3",
  srem: "__moddi3",
  smod: "__moddi3",
  urem: "__umoddi3",
};

const NARROW_DIVISIONS: Partial<Record<Opcode, string>> = {
  sdiv: "__aeabi_idiv",
  srem: "__aeabi_idiv",
  smod: "__aeabi_idiv",
  udiv: "__aeabi_uidiv",
  urem: "__aeabi_uidiv",
};

export function divisionRoutine(op: Opcode, type: Type | "void", features: TargetFeatures): string | null {
  if (type === "i64") return WIDE_DIVISIONS[op] ?? null;
  return features.divide ? null : (NARROW_DIVISIONS[op] ?? null);
}

/** A float is told by its size alone, since it may have become an integer already. */
export function floatRoutine(instruction: Instruction, features: TargetFeatures): string | null {
  const { op, args } = instruction;
  const isWide = (value: Value): boolean => sizeOfType(typeOf(value)) === 8;
  const isSoft = (value: Value): boolean => !(isWide(value) ? features.doubleFloat : features.singleFloat);
  const floatLetter = (value: Value): string => (isWide(value) ? "d" : "f");
  const integerLetters = (value: Value, signed: boolean): string => `${signed ? "" : "u"}${isWide(value) ? "l" : "i"}`;
  switch (op) {
    case "fsqrt":
      return isSoft(instruction) ? `__ada_${floatLetter(instruction)}sqrt` : null;
    case "floatConvert":
      return features.doubleFloat ? null : `__aeabi_${floatLetter(args[0])}2${floatLetter(instruction)}`;
    case "signedToFloat":
    case "unsignedToFloat":
      if (!isSoft(instruction) && !isWide(args[0])) return null;
      return `__aeabi_${integerLetters(args[0], op === "signedToFloat")}2${floatLetter(instruction)}`;
    case "floatToSigned":
    case "floatToUnsigned":
      if (!isSoft(args[0]) && !isWide(instruction)) return null;
      return `__aeabi_${floatLetter(args[0])}2${integerLetters(instruction, op === "floatToSigned")}z`;
    default: {
      const operation = FLOAT_OPERATIONS[op];
      return operation !== undefined && isSoft(args[0]) ? `__aeabi_${floatLetter(args[0])}${operation}` : null;
    }
  }
}

/** The routines of the operations into which passes may turn that of another. */
const SUBSTITUTES: ReadonlyMap<string, readonly string[]> = new Map(
  ["d", "f"].flatMap((float) =>
    [
      [`${float}div`, `${float}mul`],
      [`${float}add`, `${float}sub`],
      [`${float}sub`, `${float}add`],
      [`l2${float}`, `i2${float}`, `ui2${float}`],
      [`ul2${float}`, `ui2${float}`],
    ]
      .map((names) => names.map((name) => `__aeabi_${name}`))
      .map(([name, ...others]) => [name, others] as const),
  ),
);

function noteNeeds(fn: IrFunction, features: TargetFeatures, needed: Set<string>): void {
  forEachInstruction(fn, (instruction) => {
    const { op, type } = instruction;
    if (op === "load" || op === "store" || op === "jump") return;
    if (op === "check" || isChecked(op)) needed.add(CHECK_FAILED);
    if (handlerEdgeOf(instruction) !== null) needed.add(SET_CHECK_FAILURE);
    // A move between distinct objects becomes a copy, and a signed division of natural numbers an unsigned one.
    if (op === "move") needed.add("memcpy");
    const unsigned = op === "sdiv" ? "udiv" : op === "srem" || op === "smod" ? "urem" : op;
    const names = [
      BLOCK_ROUTINES[op] ?? floatRoutine(instruction, features),
      divisionRoutine(op, type, features),
      divisionRoutine(unsigned, type, features),
    ];
    for (const name of names) if (name !== null) needed.add(name);
  });
}

/** Also tidies every function as the front end left it. */
export function requestRoutines(program: Program): void {
  const { module, features } = program;
  const needed = new Set<string>();
  let scanned = 0;
  const scanNewFunctions = (): void => {
    for (; scanned < module.functions.length; scanned++) {
      const fn = module.functions[scanned];
      if (fn.blocks.length === 0) continue;
      tidy(fn);
      noteNeeds(fn, features, needed);
    }
  };
  scanNewFunctions();
  for (const name of needed) {
    for (const other of SUBSTITUTES.get(name) ?? []) needed.add(other);
    const routine = module.resolve(name);
    if (routine?.kind === "function") program.routines.set(name, routine);
    scanNewFunctions();
  }
}

/** Calls a routine that takes and gives floats as bit patterns. */
export function callRoutine(cursor: Cursor, routine: IrFunction, args: readonly Value[], type: Type): Value {
  const asType = (value: Value, to: Type): Value => (value.type === to ? value : cursor.convert("bitcast", to, value));
  const patterns = args.map((value, index) => asType(value, routine.signature.parameters[index]));
  return asType(cursor.call(routine, patterns).results[0], type);
}
