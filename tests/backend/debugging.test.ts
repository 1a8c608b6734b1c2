// GDB's Ada mode against QEMU: breakpoints, backtraces, stepping and values.
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { folderWith, outcomeOf, startAdaArm } from "../support/command.ts";

const SOURCES = new URL("debugged/", import.meta.url);

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function session(level: string, commands: string[]): Promise<string[]> {
  const folder = folderWith(
    Object.fromEntries(readdirSync(SOURCES).map((name) => [name, readFileSync(new URL(name, SOURCES))])),
  );
  const words = [
    "debug",
    "tour.adb",
    level,
    "--gdb-port",
    `${await freePort()}`,
    ...commands.flatMap((command) => ["--ex", command]),
  ];
  const { stdout, stderr } = await outcomeOf(startAdaArm(folder, words));
  assert.not.match(stderr, /error/i);
  return stdout.replace(/0x[0-9a-f]{8} in |^\$\d+ = /gm, "").split("\n");
}

function assertInOrder(lines: string[], expected: string[]): void {
  let from = 0;
  for (const text of expected) {
    from = lines.findIndex((line, index) => index >= from && line.includes(text)) + 1;
    assert.ok(from > 0, `no "${text}" in its place in:\n${lines.join("\n")}`);
  }
}

test("at -O0, frames, steps and values are in Ada's notation", async () => {
  const script: [string, ...string[]][] = [
    ["break Shapes.Move"],
    ["continue", "shapes.move (where=..., by=10, reason=...) at shapes.adb:10"],
    ["break shapes.adb:12"],
    ["continue", "Where.X := Where.X + Twice;"],
    ["backtrace", "#1  tour.step (distance=10) at tour.adb:16", "#2  tour () at tour.adb:20"],
    ["print Twice", "20"],
    ["print Reason", '"because"'],
    ["print Reason'Length", "7"],
    ["next", "Calls := Calls + 1;"],
    ["print Where", "(x => 23, y => 4)"],
    ["next", "Report (Reason);"],
    ["print Shapes.Calls", "8"],
    ["step", "shapes.report (reason=...) at shapes.adb:6"],
    ["frame 2"],
    ["print Spot", "(x => 23, y => 4)"],
    ["up"],
    ["print Index", "10"],
    ["print Disc", "(round => true, tint => green, radius => 1.5)"],
    ["print Title", `(length => 5, text => "hello", mark => 33 '!')`],
    ["print Level", "2.625"],
    ["print Seen", "(false, true, false)"],
    ["print Table (2, 0)", "3"],
    ["print List.Next.all", "(value => 2, next => 0x0"],
    ["print Name.all", '"pointed"'],
  ];
  const lines = await session(
    "-O0",
    script.map(([command]) => command),
  );
  assertInOrder(
    lines,
    script.flatMap(([, ...expected]) => expected),
  );
});

test("at -O2, a backtrace has the lines of inlined calls", async () => {
  const lines = await session("-O2", ["break shapes.adb:15", "continue", "backtrace"]);
  assertInOrder(lines, [
    "#0  shapes.move () at shapes.adb:15",
    "#1  tour.step () at tour.adb:16",
    "#2  tour () at tour.adb:20",
  ]);
});

test.run();
