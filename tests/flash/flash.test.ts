// `flash`, `monitor` and `test --port` against a model of the boot loader.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { emulationOf, loadBoard } from "../../driver/boards.ts";
import { writeOutput } from "../../driver/files.ts";
import { encodeImage } from "../../driver/image/formats.ts";
import { onlyPort } from "../../flash/ports.ts";
import { SerialLine } from "../../flash/serial-line.ts";
import { runInQemu } from "../../qemu/run.ts";
import { adaArm, folderWith, type Outcome, outcomeOf, program, startAdaArm } from "../support/command.ts";
import { type Behaviour, LoaderModel } from "./loader-model.ts";

const BOARD = "netduinoplus2";
/** It ends within the second sector of 16 KB, and not on a block's boundary. */
const IMAGE = Buffer.from(Array.from({ length: 17_001 }, (_, index) => (index * 14) & 0xfe));
const HEX = encodeImage({ elf: IMAGE, segments: [{ address: 0x0800_8000, bytes: IMAGE }] }, "image.hex");
const folder = folderWith({
  "image.bin": IMAGE,
  "image.hex": HEX,
  "damaged.hex": HEX.subarray(0, 100),
  "large.bin": Buffer.alloc(1024 * 1024 + 1),
  "hello.adb": program("Hello", 'Put_Line ("Hello");'),
  "hello.out": "Hello\n",
});

function flash(chip: LoaderModel, rest = "image.bin"): Promise<Outcome> {
  return adaArm(folder, `flash --board ${BOARD} --port ${chip.port} ${rest}`);
}

const WORKING: Record<string, Behaviour> = {
  "a loader that has just been reset": {},
  "a loader that is already synchronised": { synchronised: true },
  "a loader with the older erase command": { oldErase: true },
  "a loader that refuses a block twice": { refusedWrites: 2 },
};

for (const [name, behaviour] of Object.entries(WORKING)) {
  test(`flashes ${name}, erasing only what it needs`, () =>
    LoaderModel.with(BOARD, behaviour, async (chip) => {
      const { status, stderr } = await flash(chip);
      assert.is(status, 0, stderr);
      assert.ok(chip.flash.subarray(0, IMAGE.length).equals(IMAGE));
      assert.equal(chip.erased, [0, 1]);
      assert.is(chip.startedAt, 0);
    }));
}

const FAULTS: [string, Behaviour, string, RegExp, number[]][] = [
  ["a silent device", { silent: true }, "image.bin", /BOOT0/, []],
  ["a read-protected chip", { readProtected: true }, "image.bin", /--remove-read-protection/, []],
  ["another chip", {}, "image.bin --board nucleo-f401re", /id is 0x413.*Nothing was erased/, []],
  ["an image that is too large", {}, "large.bin", /outside the flash/, []],
  ["a damaged HEX file", {}, "damaged.hex", /not a sound Intel HEX/, []],
  ["a block that is always refused", { refusedWrites: 99 }, "image.bin", /refused the block at 0x8000000/, [0, 1]],
  ["a bit that does not clear", { stuckByte: 300 }, "image.bin", /verification failed at 0x800012c/, [0, 1]],
  ["a cable that is pulled out", { unpluggedAfterWrites: 5 }, "image.bin", /Check the cable/, [0, 1]],
];

for (const [name, behaviour, rest, message, erased] of FAULTS) {
  test(`${name} gives status 1 and advice, and nothing is started`, () =>
    LoaderModel.with(BOARD, behaviour, async (chip) => {
      const { status, stderr } = await flash(chip, rest);
      assert.match(stderr, message);
      assert.equal([status, chip.startedAt, chip.erased], [1, null, erased]);
    }));
}

test("a port that another program holds is reported as busy", () =>
  LoaderModel.with(BOARD, {}, async (chip) => {
    const holder = await SerialLine.open(chip.port, { baud: 9600, parity: "none" });
    const { status, stderr } = await flash(chip);
    await holder.close();
    assert.match(stderr, "is busy");
    assert.is(status, 1);
  }));

test("read protection is removed when asked, and a port with no modem lines gives only a warning", () =>
  LoaderModel.with(BOARD, { readProtected: true }, async (chip) => {
    const { status, stderr } = await flash(chip, "image.bin --remove-read-protection --reset");
    assert.is(status, 0, stderr);
    assert.match(stderr, "no DTR and RTS");
    assert.ok(chip.flash.subarray(0, IMAGE.length).equals(IMAGE));
  }));

test("a HEX file goes to its own address, and starts there", () =>
  LoaderModel.with(BOARD, {}, async (chip) => {
    assert.is((await flash(chip, "image.hex")).status, 0);
    assert.ok(chip.flash.subarray(0x8000, 0x8000 + IMAGE.length).equals(IMAGE));
    assert.equal([chip.erased, chip.startedAt], [[2, 3], 0x8000]);
  }));

test("stm32flash works against the model", () =>
  LoaderModel.with(BOARD, {}, async (chip) => {
    const commandLine = ["-m", "8n1", "-w", join(folder, "image.bin"), "-v", "-g", "0", chip.port];
    const { status, stderr } = await outcomeOf(spawn("stm32flash", commandLine));
    assert.is(status, 0, stderr);
    assert.ok(chip.flash.subarray(0, IMAGE.length).equals(IMAGE));
    assert.is(chip.startedAt, 0);
  }));

test("without --port, the only port is taken, and several are listed", () => {
  const ports = ["/dev/ttyUSB0", "/dev/ttyACM0"].map((path) => ({ path, description: "" }));
  assert.is(onlyPort(ports.slice(0, 1)), "/dev/ttyUSB0");
  assert.throws(() => onlyPort(ports), /ttyUSB0\n.*ttyACM0/);
  assert.throws(() => onlyPort([]), /no USB serial port/);
});

test("the bytes that arrive from sources boot in QEMU", () =>
  LoaderModel.with(BOARD, {}, async (chip) => {
    const { status, stderr } = await flash(chip, "hello.adb");
    assert.is(status, 0, stderr);
    const path = join(folder, "arrived.bin");
    writeOutput(path, chip.flash);
    const chunks: Buffer[] = [];
    const options = { fast: true, timeoutSeconds: 60, onOutput: (bytes: Buffer) => chunks.push(bytes) };
    assert.is((await runInQemu(path, emulationOf(loadBoard(BOARD)), options)).status, 0);
    assert.match(Buffer.concat(chunks).toString(), /^Hello\r?\n$/);
  }));

test("--monitor passes bytes both ways, and gives crash addresses their places", () => {
  const console = (byte: number): string => `got ${byte}\n  from 0x08000000\n`;
  return LoaderModel.with(BOARD, { console }, async (chip) => {
    const monitor = startAdaArm(folder, `flash hello.adb --board ${BOARD} --port ${chip.port} --monitor`);
    const outcome = outcomeOf(monitor, "A");
    let seen = "";
    monitor.stdout.on("data", (bytes: Buffer) => {
      seen += bytes.toString();
      if (seen.split("\n").length > 2) monitor.kill();
    });
    await once(monitor, "close");
    assert.match((await outcome).stdout, /^got 65\n {2}from 0x08000000 in .+\n$/);
  });
});

for (const [ending, status, verdict] of [
  ["\x04\x03\x00", 0, "PASS hello.adb"],
  ["\x04\x03\x07", 1, "exited with status 7"],
] as const) {
  test(`test --port judges what the board sends: ${verdict}`, () =>
    LoaderModel.with(BOARD, { console: () => `Hello\r\n${ending}` }, async (chip) => {
      const outcome = await adaArm(folder, `test hello.adb --board ${BOARD} --port ${chip.port}`);
      assert.match(outcome.stdout, verdict);
      assert.is(outcome.status, status);
    }));
}

test.run();
