// Our encoder against two independent tools: Keystone must give the same bytes, and Capstone must read them back.
import { Capstone, Const, loadCapstone } from "capstone-wasm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ByteWriter } from "../../backend-arm/bytes.ts";
import { encode, NO_ENCODING } from "../../backend-arm/encode/encode.ts";
import { PROCESSORS } from "../../backend-arm/index.ts";
import { Inst, type Op, shiftBy } from "../../backend-arm/machine/code.ts";
import { registerName as name } from "../../backend-arm/machine/print.ts";
import { S0, SP } from "../../backend-arm/machine/registers.ts";
import { type Assembler, loadAssembler } from "../../backend-arm/select/assembly.ts";

const REGISTERS = [0, 5, 7, 8, 14];
const SINGLES = [0, 1, 16, 31].map((number) => S0 + number);
const IMMEDIATES = [0, 1, 7, 8, 255, 256, 0x3fc, 0xab00ab, 0x12001200, 0x7f7f7f7f, 0xff000000 | 0];
const SHIFT_NAMES = ["lsl", "lsr", "asr", "ror"];

let assemble: Assembler;
let capstone: Capstone;
test.before(async () => {
  assemble = await loadAssembler(PROCESSORS["cortex-m4f"]);
  await loadCapstone();
  capstone = new Capstone(Const.CS_ARCH_ARM, Const.CS_MODE_THUMB | Const.CS_MODE_MCLASS);
});

/** `forms` are the ways to write the instruction. Ours must be one of them, and as short as the shortest. */
function check(op: Op, defs: number[], uses: number[], fields: Partial<Inst>, ...forms: string[]): void {
  const encoding = encode(Object.assign(new Inst(op, defs, uses), fields), true);
  assert.is.not(encoding, NO_ENCODING, forms[0]);
  const bytes = (encoding < 0 ? new ByteWriter().u16(encoding >>> 16) : new ByteWriter()).u16(encoding).finish();
  const theirs = forms.map((form) => Buffer.from(assemble(form)));
  assert.ok(
    theirs.some((each) => each.equals(bytes)),
    `${forms[0]}: ${Buffer.from(bytes).toString("hex")} is not ${theirs[0].toString("hex")}`,
  );
  assert.is(bytes.length, Math.min(...theirs.map((each) => each.length)), forms[0]);
  assert.is(capstone.disasm(bytes).length, 1, forms[0]);
}

const pairs = (registers: number[]): number[][] =>
  registers.flatMap((first) => registers.map((second) => [first, second]));

test("data processing", () => {
  for (const op of ["add", "adc", "sub", "sbc", "and", "orr", "eor", "bic", "orn", "rsb"] as const) {
    for (const setsFlags of [false, true]) {
      const mnemonic = `${op}${setsFlags ? "s" : ""}`;
      for (const [d, n] of pairs([0, 7, 8])) {
        const start = `${mnemonic} ${name(d)}, ${name(n)}`;
        const inPlace = (operand: string): string[] =>
          d === n && setsFlags && (op === "add" || op === "sub") ? [`${mnemonic} ${name(d)}, ${operand}`] : [];
        check(op, [d], [n, 3], { setsFlags }, `${start}, r3`, ...inPlace("r3"));
        check(
          op,
          [d],
          [n, 9],
          { setsFlags, shift: shiftBy(d & 3, 5 + n) },
          `${start}, r9, ${SHIFT_NAMES[d & 3]} #${5 + n}`,
        );
        for (const immediate of d === 7 ? IMMEDIATES : [4]) {
          const operand = `#${immediate >>> 0}`;
          check(op, [d], [n], { setsFlags, immediate }, `${start}, ${operand}`, ...inPlace(operand));
        }
      }
    }
  }
});

test("comparisons, moves, shifts and constants", () => {
  for (const [d, n] of pairs(REGISTERS)) {
    const both = `${name(d)}, ${name(n)}`;
    for (const op of ["cmp", "cmn", "tst", "teq"] as const) check(op, [], [d, n], { setsFlags: true }, `${op} ${both}`);
    check("mov", [d], [n], {}, `mov ${both}`);
    check("mvn", [d], [n], { setsFlags: true }, `mvns ${both}`);
    for (const op of ["clz", "rbit", "rev"] as const) check(op, [d], [n], {}, `${op} ${both}`);
    SHIFT_NAMES.forEach((shift, type) => {
      check("shift", [d], [n], { setsFlags: true, shift: shiftBy(type, 9) }, `${shift}s ${both}, #9`);
      check("shift", [d], [n, 2], { setsFlags: true, shift: shiftBy(type, 0) }, `${shift}s ${both}, r2`);
    });
  }
  for (const immediate of IMMEDIATES) check("const", [9], [], { immediate }, `mov.w r9, #${immediate >>> 0}`);
  check("const", [1], [], { immediate: 0x1234 }, "movw r1, #0x1234");
  check("const", [1], [], { immediate: -2 }, "mvn r1, #1");
  check("add", [1], [2], { immediate: 4095 }, "addw r1, r2, #4095");
  check("add", [1], [SP], { immediate: 1020 }, "add r1, sp, #1020");
  check("sub", [SP], [SP], { immediate: 508 }, "sub sp, #508");
});

test("multiplication and bit fields", () => {
  for (const [d, n] of pairs(REGISTERS)) {
    const both = `${name(d)}, ${name(n)}`;
    for (const op of ["mul", "sdiv", "udiv"] as const) check(op, [d], [n, 10], {}, `${op} ${both}, r10`);
    for (const op of ["mla", "mls"] as const) check(op, [d], [n, 1, 11], {}, `${op} ${both}, r1, r11`);
    for (const op of ["smull", "umull", "smlal", "umlal"] as const)
      check(op, [2, d], [n, 9], {}, `${op} r2, ${both}, r9`);
    for (const op of ["ubfx", "sbfx", "bfi"] as const)
      check(op, [d], [n], { immediate: d + 1, width: n + 2 }, `${op} ${both}, #${d + 1}, #${n + 2}`);
    check("bfc", [d], [], { immediate: n, width: 3 }, `bfc ${name(d)}, #${n}, #3`);
    check("uxta", [d], [n, 4], { width: 8 }, `uxtab ${both}, r4`);
    check("sxta", [d], [n, 4], { width: 16 }, `sxtah ${both}, r4`);
    for (const op of ["ssat", "usat"] as const)
      check(op, [d], [n], { width: 12, shift: shiftBy(2, 7) }, `${op} ${name(d)}, #12, ${name(n)}, asr #7`);
  }
  check("ubfx", [1], [2], { width: 8 }, "uxtb r1, r2");
  check("sbfx", [1], [2], { width: 16 }, "sxth r1, r2");
});

test("loads and stores", () => {
  for (const op of ["ldr", "ldrb", "ldrh", "ldrsb", "ldrsh", "str", "strb", "strh"] as const) {
    for (const [value, base] of [
      [0, 7],
      [9, 1],
      [2, 10],
      [3, SP],
    ]) {
      const access = (index: number[], fields: Partial<Inst>, address: string): void => {
        const loads = op.startsWith("l");
        check(
          op,
          loads ? [value] : [],
          [base, ...index, ...(loads ? [] : [value])],
          fields,
          `${op} ${name(value)}, [${name(base)}${address}`,
        );
      };
      for (const immediate of [0, 2, 31, 62, 124, 128, 1020, 4095, -255]) access([], { immediate }, `, #${immediate}]`);
      access([4], { addressing: "indexed" }, ", r4]");
      access([4], { addressing: "indexed", shift: 2 }, ", r4, lsl #2]");
      access([], { addressing: "post", immediate: 8 }, "], #8");
      access([], { addressing: "pre", immediate: -8 }, ", #-8]!");
    }
  }
  check("ldrd", [3, 9], [1], { immediate: -1020 }, "ldrd r3, r9, [r1, #-1020]");
  check("strd", [], [SP, 5, 0], { immediate: 8 }, "strd r5, r0, [sp, #8]");
  check("push", [], [], { immediate: 0x4030 }, "push {r4, r5, lr}");
  check("pop", [], [], { immediate: 0x8110 }, "pop.w {r4, r8, pc}");
});

test("floating point", () => {
  for (const [d, m] of pairs(SINGLES)) {
    const both = `${name(d)}, ${name(m)}`;
    for (const op of ["vadd", "vsub", "vmul", "vnmul", "vdiv", "vmla", "vmls"] as const)
      check(op, [d], [m, S0 + 7], {}, `${op}.f32 ${both}, s7`);
    for (const op of ["vneg", "vabs", "vsqrt"] as const) check(op, [d], [m], {}, `${op}.f32 ${both}`);
    check("vcmp", [], [d, m], {}, `vcmp.f32 ${both}`);
    check("mov", [d], [m], {}, `vmov.f32 ${both}`);
    check("vcvtFromSigned", [d], [m], {}, `vcvt.f32.s32 ${both}`);
    check("vcvtToUnsigned", [d], [m], {}, `vcvt.u32.f32 ${both}`);
    check("mov", [d], [9], {}, `vmov ${name(d)}, r9`);
    check("vldr", [d], [2], { immediate: -8 }, `vldr ${name(d)}, [r2, #-8]`);
    check("vstr", [], [SP, m], { immediate: 1020 }, `vstr ${name(m)}, [sp, #1020]`);
  }
  check("const", [S0 + 3], [], { immediate: 0x3fc00000 }, "vmov.f32 s3, #1.5");
  check("vpush", [], [], { immediate: 0xf0000 }, "vpush {s16-s19}");
});

test.run();
