// The command line, its output and its exit statuses.

import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readImage } from "../../driver/image/formats.ts";
import { adaArm, folderWith, outcomeOf, program, startAdaArm } from "../support/command.ts";

const HELLO = program("Hello", 'Put_Line ("Hello");');
const folder = folderWith({
  "hello.adb": HELLO,
  "wrong.adb": program("Wrong", "Missing;"),
  "raises.adb": program("Raises", 'raise Program_Error with "on purpose";'),
  "spins.adb": program("Spins", "loop null; end loop;"),
  "echo.adb": program("Echo", 'Put ("> "); Put_Line (Get_Line & "!");'),
  "quits.adb": program("Quits", "Quit (7);", 'procedure Quit (S : Integer) with Import, External_Name => "exit";'),
  "asserts.adb": program("Asserts", "pragma Assert (False); null;"),
  "twice.c": "int twice(int x) { return 2 * x; }",
  "calls_c.adb": program(
    "Calls_C",
    "Put (Integer'Image (Twice (21)));",
    "function Twice (X : Integer) return Integer with Import, Convention => C;",
  ),
  "junk.elf": "not an image",
  "earlier.elf": "earlier",
  "slow/board.toml": 'inherits = "mps2-an385"\n[parameters]\nConsole_Baud = 9600',
  "broken/board.toml": 'inherits = "mps2-an385"\nprocesor = "cortex-m3"',
});
const read = (name: string): Buffer => readFileSync(join(folder, name));

const REFUSALS: [string, number, RegExp][] = [
  ["biuld", 2, /Did you mean build/],
  ["build hello.adb --bord x", 2, /Did you mean --board/],
  ["build hello.adb --board mps2-an368", 2, /Did you mean mps2-an38/],
  ["build hello.adb -O3", 2, /0, s, 2/],
  ["build absent.adb", 2, /absent.adb: no such file/],
  ["build", 2, /no project here/],
  ["build hello.adb --board ./broken", 1, /procesor is not a setting. Did you mean processor/],
  ["run hello.adb --board bluepill", 2, /QEMU cannot emulate bluepill/],
  ["run hello.adb --timeout soon", 2, /number of seconds/],
  ["run junk.elf", 1, /not an ELF file/],
  ["flash hello.adb", 2, /no serial boot loader/],
  ["test --shard 3/2", 2, /I from 1 to N/],
  ["new 9lives", 2, /begin with a letter/],
  ["new slow", 2, /already exists/],
];

for (const [commandLine, status, message] of REFUSALS) {
  test(`${commandLine} is refused`, async () => {
    const outcome = await adaArm(folder, commandLine);
    assert.match(outcome.stderr, message);
    assert.equal([outcome.status, outcome.stdout], [status, ""]);
  });
}

test("--version, --help and boards succeed", async () => {
  assert.match((await adaArm(folder, "--version")).stdout, /^\d+\.\d+\.\d+\n$/);
  assert.is((await adaArm(folder, "--help")).status, 0);
  assert.match((await adaArm(folder, "boards")).stdout, /netduinoplus2 +cortex-m4f +1024 KB +128 KB +run, flash/);
});

test("doctor and run say how to get a missing QEMU", async () => {
  for (const commandLine of ["doctor", "run hello.adb"]) {
    const { status, stdout, stderr } = await adaArm(folder, commandLine, { ADA_ARM_QEMU: join(folder, "absent") });
    assert.match(stdout + stderr, /Install it with: .*qemu/i);
    assert.is(status, 2);
  }
});

const RUNS: [string, number, RegExp][] = [
  ["hello.adb", 0, /^Hello\r?\n$/],
  ["hello.adb --board ./slow -Os", 0, /^Hello\r?\n$/],
  ["quits.adb", 7, /^$/],
  ["asserts.adb", 0, /^$/],
  ["asserts.adb --assertions", 1, /ASSERTION_ERROR/],
  ["spins.adb --timeout 0.5", 124, /^$/],
  ["calls_c.adb twice.c", 0, /^ 42/],
];

for (const [operands, status, output] of RUNS) {
  test(`run ${operands}`, async () => {
    const outcome = await adaArm(folder, `run --fast ${operands}`);
    assert.is(outcome.status, status, outcome.stderr);
    assert.match(outcome.stdout, output);
  });
}

for (const board of ["mps2-an386", "netduinoplus2"]) {
  test(`run gives the program its standard input on ${board}`, async () => {
    const child = startAdaArm(folder, `run echo.adb --timeout 60 --board ${board}`);
    assert.match((await outcomeOf(child, "ping\n")).stdout, /^> ping!/);
  });
}

test("an unhandled exception is reported with its place and its callers", async () => {
  const { status, stdout, stderr } = await adaArm(folder, "run raises.adb -O0");
  assert.match(stdout, /raised PROGRAM_ERROR : on purpose\s+at raises.adb:5/);
  assert.match(stderr, /in raises at raises.adb:5/i);
  assert.is(status, 1);
});

test("an error has a line for editors, or is JSON, and leaves the earlier image", async () => {
  const { status, stderr } = await adaArm(folder, "build wrong.adb -o earlier.elf");
  assert.match(stderr, /^wrong.adb:5:1: error: /m);
  assert.equal([status, read("earlier.elf").toString()], [1, "earlier"]);
  const lines = (await adaArm(folder, "check wrong.adb --diagnostics json")).stderr.trim().split("\n");
  assert.is(lines.map((line) => JSON.parse(line)).find((it) => it.severity === "error").line, 5);
});

test("the three image formats hold the same bytes, whatever the folder", async () => {
  for (const name of ["a.bin", "a.elf", "a.hex"]) {
    assert.match((await adaArm(folder, `build hello.adb -o ${name}`)).stderr, /flash [\d,]+ of .* RAM [\d,]+ of/);
    for (const { address, bytes } of readImage(join(folder, name), 0).segments) {
      assert.ok(
        read("a.bin")
          .subarray(address, address + bytes.length)
          .equals(bytes),
      );
    }
  }
  const elsewhere = folderWith({ "hello.adb": HELLO });
  await adaArm(folder, `build ${join(elsewhere, "hello.adb")} -o b.elf`);
  assert.ok(read("a.elf").equals(read("b.elf")));
  const readelf = await outcomeOf(spawn("arm-none-eabi-readelf", ["-a", join(folder, "a.elf")]));
  assert.equal([readelf.status, readelf.stderr], [0, ""]);
  assert.match((await adaArm(folder, "run a.elf")).stdout, /^Hello/);
});

test("size, disasm, stack and --emit describe the program", async () => {
  const sizes = JSON.parse((await adaArm(folder, "size hello.adb --json")).stdout);
  assert.ok(sizes.flash > 64 && sizes.symbols.length > 0);
  assert.match(
    (await adaArm(folder, "disasm hello.adb -O0 --only hello")).stdout,
    '@ hello.adb:5  Put_Line ("Hello");',
  );
  assert.match((await adaArm(folder, "build hello.adb --emit asm")).stdout, /^Reset_Handler:$/m);
  assert.match((await adaArm(folder, "build hello.adb --emit ir")).stdout, "__ada_start");
  const [{ name, bound, size }] = JSON.parse((await adaArm(folder, "stack quits.adb --json")).stdout).tasks;
  assert.ok(name === "environment" && bound !== null && bound < size);
});

test("debug stops GDB at a line, with a backtrace", async () => {
  const port = 20_000 + (process.pid % 10_000);
  const session = ["break hello.adb:5", "continue", "backtrace"].map((command) => `--ex=${command}`);
  const child = startAdaArm(folder, ["debug", "hello.adb", "-O0", `--gdb-port=${port}`, ...session]);
  assert.match((await outcomeOf(child)).stdout, /^#0 .*hello.* at .*hello.adb:5$/im);
});

test("shifts are not provided for a modulus that is not a power of two", async () => {
  const declarations = "type Digit is mod 10; pragma Provide_Shift_Operators (Digit);";
  const { status, stderr } = await adaArm(folderWith({ "m.adb": program("M", "null;", declarations) }), "check m.adb");
  assert.is(status, 1);
  assert.match(stderr, "one whose modulus is a power of two");
});

test.run();
