// Selects instructions for single precision on the FPU. Nothing is fused, so every result is rounded as Ada wrote it.
import type { Instruction } from "../../ir/index.ts";
import type { FloatOp } from "../machine/code.ts";
import type { Reg } from "../machine/registers.ts";
import type { Selector } from "./selector.ts";

const DIRECT: Readonly<Partial<Record<Instruction["op"], FloatOp>>> = {
  fadd: "vadd",
  fsub: "vsub",
  fmul: "vmul",
  fdiv: "vdiv",
  fneg: "vneg",
  fabs: "vabs",
  fsqrt: "vsqrt",
};

/** `vmla` rounds twice, as the two operations do. It is shorter than they are, but no faster. */
function accumulate(s: Selector, target: Reg, { op, args }: Instruction): boolean {
  if (s.fn.goal !== "size" || (op !== "fadd" && op !== "fsub")) return false;
  const [addend, product] = op === "fadd" && args[1].op !== "fmul" ? args.toReversed() : args;
  if (product.op !== "fmul" || !s.canFold(product)) return false;
  const factors = product.args.map((factor) => s.reg(factor));
  s.moveTo(target, addend);
  s.emit(op === "fadd" ? "vmla" : "vmls", [target], factors);
  return true;
}

/** Says whether the instruction is one for the FPU. */
export function selectFloat(s: Selector, target: Reg, instruction: Instruction): boolean {
  const { op, args } = instruction;
  const direct = DIRECT[op];
  if (op === "fneg" && args[0].op === "fmul" && s.canFold(args[0])) {
    s.emit(
      "vnmul",
      [target],
      args[0].args.map((arg) => s.reg(arg)),
    );
  } else if (direct !== undefined) {
    if (!accumulate(s, target, instruction))
      s.emit(
        direct,
        [target],
        args.map((arg) => s.reg(arg)),
      );
  } else if (op === "bitcast") s.moveTo(target, args[0]);
  else if (op === "signedToFloat" || op === "unsignedToFloat") {
    const integer = s.fn.newRegister(true);
    if (s.canFold(args[0]) && args[0].op === "floatToSigned")
      s.emit("vcvtToSigned", [integer], [s.reg(args[0].args[0])]);
    else s.moveTo(integer, args[0]);
    s.emit(op === "signedToFloat" ? "vcvtFromSigned" : "vcvtFromUnsigned", [target], [integer]);
  } else if (op === "floatToSigned" || op === "floatToUnsigned") {
    const integer = s.fn.newRegister(true);
    s.emit(op === "floatToSigned" ? "vcvtToSigned" : "vcvtToUnsigned", [integer], [s.reg(args[0])]);
    s.emit("mov", [target], [integer]);
  } else return false;
  return true;
}
