// The symbolic checker accepts what the allocator does, and refuses it once an instruction is tampered with.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { assignRegisters } from "../../backend-arm/allocate/allocate.ts";
import { checkAllocation } from "../../backend-arm/allocate/checker.ts";
import type { Provenance } from "../../backend-arm/allocate/rewrite.ts";
import { Inst, MachineBlock, MachineFunction } from "../../backend-arm/machine/code.ts";
import { SP } from "../../backend-arm/machine/registers.ts";
import { CALLER_SAVED } from "../../backend-arm/select/calls.ts";

/** Twenty values are live across a call, so some must be spilled. */
function allocated(): { insts: Inst[]; check: () => void } {
  const fn = new MachineFunction("crowded", "speed");
  const block = new MachineBlock(1, false, null);
  const values = Array.from({ length: 20 }, () => fn.newRegister());
  fn.blocks = [block];
  block.insts = [
    ...values.map((value, index) => new Inst("ldr", [value], [SP], 4 * index)),
    Object.assign(new Inst("call", [], []), { symbol: "other", clobbers: CALLER_SAVED }),
    ...values.map((value, index) => new Inst("str", [], [SP, value], 4 * index)),
    new Inst("return", [], []),
  ];
  const provenance: Provenance = { operands: new Map(), remade: new Map() };
  assignRegisters(fn, provenance);
  return { insts: block.insts, check: () => checkAllocation(fn, provenance) };
}

const TAMPERINGS: Record<string, (insts: Inst[]) => void> = {
  "a missing spill": (insts) =>
    insts.splice(
      insts.findIndex(({ op, frame }) => op === "str" && frame !== null),
      1,
    ),
  "a reload from another slot": (insts) => {
    const [first, second] = insts.filter(({ op, frame }) => op === "ldr" && frame !== null);
    first.frame = second.frame;
  },
  "a value in a register that the call destroys": (insts) => {
    for (const inst of insts)
      [inst.defs, inst.uses] = [inst.defs, inst.uses].map((regs) =>
        regs.map((reg) => (reg === 4 ? 0 : reg === 0 ? 4 : reg)),
      );
  },
};

test("a right allocation is accepted", () => assert.not.throws(allocated().check));

for (const [name, tamper] of Object.entries(TAMPERINGS)) {
  test(`${name} is refused`, () => {
    const { insts, check } = allocated();
    tamper(insts);
    assert.throws(check, /wrong register allocation in crowded/);
  });
}

test.run();
