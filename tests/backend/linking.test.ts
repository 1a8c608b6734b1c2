// The linker: scripts, the ELF file, and objects built by another compiler.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { type Image, type ImageOptions, LinkError, type LinkInput } from "../../backend-arm/index.ts";
import { parseModule } from "../../ir/index.ts";
import { addStart, compile, newMachine, scriptNamed } from "./harness.ts";

const folder = mkdtempSync(join(tmpdir(), "ada-arm-link-"));
const machine = newMachine();
test.after(async () => {
  await machine.close();
  rmSync(folder, { recursive: true });
});

const PROGRAM = `
data @counter {size=4 align=4 bytes="28000000"}
data @spare {exported size=600 align=4}
function @main() -> (i32)
b0:
  %0: i32 = load.i32 @counter {volatile}
  %1: i32 = add %0, 2
  return %1
`;

function build(text: string, options: Partial<ImageOptions> = {}): Promise<Image> {
  const module = parseModule(text);
  const main = module.functions.find(({ name }) => name === "main");
  assert.ok(main);
  addStart(module, main, 42);
  return compile(module, { locate: (position) => module.locate(position), ...options });
}

async function assertReturns42(image: Image): Promise<void> {
  assert.equal((await machine.run(image.segments, 1)).ending, { kind: "exited", status: 0 });
}

async function faultOf(building: Promise<Image>): Promise<LinkError> {
  const error = await building.then(
    () => null,
    (reason: unknown) => reason,
  );
  assert.instance(error, LinkError);
  return error as LinkError;
}

const script = (text: string): Partial<ImageOptions> => ({ script: { name: "test.ld", text, include: scriptNamed } });

function objectFrom(name: string, source: string, abi = "hard"): LinkInput {
  writeFileSync(join(folder, `${name}.c`), source);
  const flags = [
    "-mcpu=cortex-m4",
    "-mthumb",
    `-mfloat-abi=${abi}`,
    "-O2",
    "-ffunction-sections",
    "-fdata-sections",
    "-fcommon",
  ];
  execFileSync("arm-none-eabi-gcc", [...flags, "-c", `${name}.c`], { cwd: folder });
  return { name: `${name}.o`, bytes: readFileSync(join(folder, `${name}.o`)) };
}

test("readelf has no complaint, and a second build gives the same bytes", async () => {
  const image = await build(PROGRAM);
  await assertReturns42(image);
  writeFileSync(join(folder, "image.elf"), image.elf);
  const { stdout, stderr, status } = spawnSync("arm-none-eabi-readelf", ["-a", "-w", join(folder, "image.elf")], {
    encoding: "utf8",
  });
  assert.equal({ stderr, status }, { stderr: "", status: 0 });
  assert.match(stdout, /FUNC +LOCAL +DEFAULT +\d+ main/);
  assert.equal((await build(PROGRAM)).elf, image.elf);
});

test("an image that does not fit names the region and the excess", async () => {
  const memory = "MEMORY { FLASH (rx) : ORIGIN = 0, LENGTH = 4K  RAM (rw) : ORIGIN = 0x20000000, LENGTH = 512 }";
  const { message } = await faultOf(build(PROGRAM, script(`${memory} INCLUDE sections.ld`)));
  assert.is(message, "the image does not fit: region RAM overflows by 96 bytes (608 of 512 used)");
});

test("a fault in a script has its line", async () => {
  const { location } = await faultOf(build(PROGRAM, script("MEMORY {\n  FLASH : ORIGIN = 0, LENGTH = }")));
  assert.equal([location?.file, location?.line], ["test.ld", 2]);
});

test("a vendor's script, with its own names for the bounds of sections", async () => {
  const text = `
    ENTRY(Reset_Handler)
    _estack = ORIGIN(RAM) + LENGTH(RAM);
    MEMORY { RAM (xrw) : ORIGIN = 0x20000000, LENGTH = 64K
             FLASH (rx) : ORIGIN = 0, LENGTH = 64K }
    SECTIONS {
      .isr_vector : { . = ALIGN(4); KEEP(*(.isr_vector)) . = ALIGN(4); } >FLASH
      .text : { *(.text) *(.text*) KEEP (*(.init)) . = ALIGN(4); _etext = .; } >FLASH
      .rodata : { *(.rodata) *(SORT(.rodata*)) . = ALIGN(4); } >FLASH
      .init_array : { PROVIDE_HIDDEN (__init_array_start = .); KEEP (*(SORT(.init_array.*))) } >FLASH
      _sidata = LOADADDR(.data);
      .data : { . = ALIGN(4); _sdata = .; *(.data) *(.data*) . = ALIGN(4); _edata = .; } >RAM AT> FLASH
      .bss : { _sbss = .; *(.bss) *(.bss*) *(COMMON) . = ALIGN(4); _ebss = .; } >RAM
      ._user_heap_stack : { . = ALIGN(8); PROVIDE ( end = . ); . = . + 0x200; } >RAM
      /DISCARD/ : { libc.a ( * ) }
      .ARM.attributes 0 : { *(.ARM.attributes) }
    }`;
  await assertReturns42(await build(PROGRAM, script(text)));
});

const CALLER = `
function @mix(i32, i64, f32, f64, f32, i64, i32) -> (i32) {imported aapcs}
function @callback(f32, i64, i32) -> (i64) {exported aapcs}
b0(%0: f32, %1: i64, %2: i32):
  %3: i32 = floatToSigned %0
  %4: i32 = add %3, %2
  %5: i64 = widenSigned %4
  %6: i64 = add %1, %5
  return %6
function @main() -> (i32)
b0:
  %0: i32 = call @mix, 1, 8589934592:i64, 3:f32, 0:f64, 5:f32, -6:i64, 7 {aapcs}
  return %0
`;
const MIX = `
extern long long callback(float, long long, int);
extern int from_archive(int);
int common_zero, initialised = 30;
int unused(void) { return 1; }
int mix(int a, long long b, float c, double d, float e, long long f, int g) {
  return (callback(c + e, b - 8, 0) >> 32) + a + f + g + from_archive(initialised + common_zero);
}`;

test("C is called and calls back, and only what is used is linked", async () => {
  objectFrom("a_member_with_a_long_name", "int from_archive(int x) { return x + 8; }");
  objectFrom("other", "extern int missing(void); int not_needed(void) { return missing(); }");
  execFileSync("arm-none-eabi-ar", ["rcs", "lib.a", "other.o", "a_member_with_a_long_name.o"], { cwd: folder });
  const linkInputs = [{ name: "lib.a", bytes: readFileSync(join(folder, "lib.a")) }, objectFrom("mix", MIX)];
  const image = await build(CALLER, { linkInputs });
  await assertReturns42(image);
  assert.equal(
    image.symbols.filter(({ name }) => name === "unused" || name === "not_needed"),
    [],
  );
});

test("objects that cannot be linked are named", async () => {
  const messageFor = async (input: LinkInput): Promise<string> =>
    (await faultOf(build(CALLER, { linkInputs: [input] }))).message;
  const mix = objectFrom("mix", MIX);
  assert.is(await messageFor(mix), "undefined symbol from_archive, which mix uses");
  assert.match(await messageFor(objectFrom("soft", MIX, "soft")), "soft.o has the wrong floating-point ABI");
  assert.is(await messageFor({ name: "cut.o", bytes: mix.bytes.subarray(0, 200) }), "cut.o is damaged");
  assert.is(await messageFor({ name: "x.c", bytes: Buffer.from(MIX) }), "x.c is neither an ELF object nor an archive");
});

const withMachineCode = (template: string): string => `
function @main() -> (i32)
b0:
  %0: i32 = assembly 6, 7, 0 {code=${JSON.stringify([template, ["=r"], ["l", "i", "0"], ["r2, cc"]])}}
  return %0
`;

test("machine code takes registers, constants and numeric labels", async () => {
  await assertReturns42(await build(withMachineCode("MOV r2, %1\n1:\tadd %0, %2 @ again\n\tsubs r2, #1\n\tbne 1b")));
  const { message, location } = await faultOf(build(withMachineCode("frobnicate %0")));
  assert.match(message, /^the machine code "frobnicate r\d+" does not assemble/);
  assert.is(location?.line, 4);
});

test("machine code names a function and an object", async () => {
  const others = `
data @counter {exported size=4 align=4 bytes="28000000"}
function @add_two(i32) -> (i32) {exported aapcs}
b0(%0: i32):
  %1: i32 = add %0, 2
  return %1`;
  const code = ["ldr r0, =counter\nldr r0, [r0]\nbl add_two\nmov %0, r0", ["=r"], [], ["r0 r1 r2 r3 r12 lr"]];
  const main = `function @main() -> (i32)\nb0:\n  %0: i32 = assembly {code=${JSON.stringify(code)}}\n  return %0\n`;
  await assertReturns42(await build(`${others}\n${main}`));
});

test.run();
