// Soft floating point: a float type that the processor lacks becomes the integer of its size, and its operations calls.
import { bitsOfFloat } from "../build/fold.ts";
import { Cursor, rewrite } from "../edit/cursor.ts";
import { mapUses, tidy } from "../edit/tidy.ts";
import { type Instruction, makeAccess, signatureOf, typeOf, type Value } from "../model/instruction.ts";
import type { IrFunction, Signature } from "../model/module.ts";
import type { Type } from "../model/opcodes.ts";
import type { Program } from "../program/program.ts";
import { callRoutine, floatRoutine } from "./routines.ts";

class Softener {
  private readonly program: Program;

  constructor(program: Program) {
    this.program = program;
  }

  soften(fn: IrFunction): void {
    const isPresent = (value: Value): boolean => value.type === "f64" || value.type === "f32";
    const mentionsFloat = (instruction: Instruction): boolean =>
      isPresent(instruction) || instruction.args.some(isPresent) || instruction.results.some(isPresent);
    fn.signature = this.signatureFor(fn.signature);
    if (!fn.blocks.some((block) => block.parameters.some(isPresent) || block.instructions.some(mentionsFloat))) return;
    mapUses(fn, (value) => {
      const { op, type, immediate } = value;
      if (op !== "const" || (type !== "f32" && type !== "f64") || this.typeFor(type) === type) return value;
      return fn.constant(this.typeFor(type), bitsOfFloat(immediate, type));
    });
    for (const block of fn.blocks) for (const parameter of block.parameters) this.retype(parameter);
    rewrite(fn, (instruction, cursor) => this.softenInstruction(instruction, cursor));
    tidy(fn);
    this.restoreConvention(fn);
  }

  private typeFor(type: Type): Type {
    const { singleFloat, doubleFloat } = this.program.features;
    if (type === "f64" && !doubleFloat) return "i64";
    return type === "f32" && !singleFloat ? "i32" : type;
  }

  /** With any FPU, the AAPCS passes a double in its registers. */
  private signatureFor(signature: Signature): Signature {
    if (signature.convention === "aapcs" && this.program.features.singleFloat) return signature;
    const soften = (types: readonly Type[]): Type[] => types.map((type) => this.typeFor(type));
    return { ...signature, parameters: soften(signature.parameters), results: soften(signature.results) };
  }

  private retype(value: Value): void {
    if (value.type !== "void") value.type = this.typeFor(value.type);
  }

  private softenInstruction(instruction: Instruction, cursor: Cursor): void {
    const { op, args, access, signature } = instruction;
    this.retype(instruction);
    for (const result of instruction.results) this.retype(result);
    if (signature !== null) instruction.signature = this.signatureFor(signature);
    if (access?.kind === "f32" || access?.kind === "f64")
      instruction.access = makeAccess(this.typeFor(access.kind), access);
    const name = floatRoutine(instruction, this.program.features);
    if (name !== null) {
      const operands = op === "fgt" || op === "fge" ? args.toReversed() : args;
      const result = callRoutine(cursor, this.program.routine(name), operands, typeOf(instruction));
      instruction.replacement = op === "fne" ? cursor.not(result) : result;
    } else if (op === "bitcast" && args[0].type === instruction.type) instruction.replacement = args[0];
    else if ((op === "fneg" || op === "fabs") && (instruction.type === "i32" || instruction.type === "i64")) {
      const sign = instruction.type === "i32" ? 1n << 31n : 1n << 63n;
      instruction.replacement = op === "fneg" ? cursor.xor(args[0], sign) : cursor.and(args[0], sign - 1n);
    }
  }

  /** Puts a `bitcast` wherever a signature still has an f64 and the code has an i64. */
  private restoreConvention(fn: IrFunction): void {
    const cursor = new Cursor(fn);
    const receive = (values: readonly Value[], types: readonly Type[]): Value[] =>
      values.map((value, index) => {
        if (value.type === types[index]) return value;
        const received = fn.newInstruction(value.op, types[index], value.args, value.immediate);
        value.replacement = cursor.place(cursor.make("bitcast", value.type, [received]));
        return received;
      });
    fn.entry.parameters = receive(fn.entry.parameters, fn.signature.parameters);
    for (const block of fn.blocks) {
      for (const instruction of block.instructions) {
        const { op } = instruction;
        if (op === "call" || op === "return") {
          const types: readonly Type[] =
            op === "call" ? ["i32", ...signatureOf(instruction).parameters] : fn.signature.results;
          instruction.args = instruction.args.map((value, index) =>
            value.type === types[index] ? value : cursor.place(cursor.make("bitcast", types[index], [value])),
          );
        }
        cursor.place(instruction);
        if (instruction === block.terminator) {
          block.instructions = cursor.output;
          cursor.output = [];
        }
        if (op === "call") instruction.results = receive(instruction.results, signatureOf(instruction).results);
      }
      if (cursor.output.length > 0) block.successors[0].to.instructions.unshift(...cursor.output.splice(0));
    }
    tidy(fn);
  }
}

export function softenFloats(program: Program): void {
  const softener = new Softener(program);
  for (const fn of program.module.functions) softener.soften(fn);
}
