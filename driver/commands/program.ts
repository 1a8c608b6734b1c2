// The commands and their options. Each command's code is loaded only when it is run.

import { Command, InvalidArgumentError, Option } from "commander";
import { tuneEngine } from "../engine.ts";
import { installedVersion } from "../installation.ts";

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 2_000_000) return Number(text);
  throw new InvalidArgumentError("It must be a number of seconds, above 0 and at most 2000000.");
}

function count(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number, 1 or more.");
}

function assignment(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const match = /^([^=]+)=(.*)$/s.exec(text);
  if (match === null) throw new InvalidArgumentError("It must be NAME=VALUE.");
  return { ...earlier, [match[1]]: match[2] };
}

function shard(text: string): { index: number; count: number } {
  const [index, total] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > total) throw new InvalidArgumentError("It must be I/N, with I from 1 to N.");
  return { index, count: total };
}

const BOARD_HELP = "a board, or the path of a board's folder (default: mps2-an386)";

function addSourceOptions(command: Command): Command {
  return command
    .option("-P, --project <file>", "a GNAT project file")
    .option("-X, --scenario <name=value>", "set a scenario variable of the project", assignment)
    .option("-I, --include <folder>", "look for units there too", repeated)
    .addOption(new Option("-O <level>", "optimisation (default: 2)").choices(["0", "s", "2"]))
    .option("--no-checks", "suppress the language's run-time checks")
    .option("--warnings-as-errors", "fail on a warning")
    .option("--link <file>", "link an ARM EABI object or archive", repeated)
    .option("--linker-script <file>", "use this script in place of the board's");
}

function addBuildOptions(command: Command): Command {
  return addSourceOptions(command)
    .option("--board <name>", BOARD_HELP)
    .option("--main <unit>", "the main subprogram (default: the last in the named files)")
    .option("--assertions", "check assertions and contracts")
    .addOption(new Option("--emit <form>", "print the optimised IR or the assembly").choices(["ir", "asm"]))
    .addOption(new Option("--diagnostics <format>", "how errors and warnings are printed").choices(["text", "json"]));
}

function addPortOptions(command: Command): Command {
  return command
    .option("--port <device>", "the serial port (default: the only USB serial port)")
    .option("--baud <rate>", "the speed of the line", count)
    .option("--reset", "reset the board by DTR, with RTS driving BOOT0");
}

type Action<Operand, Flags> = (operand: Operand, flags: Flags) => Promise<number> | number;

/** An action returns the exit status. */
function lazily<Operand, Flags>(load: () => Promise<Action<Operand, Flags>>) {
  return async (operand: Operand, flags: Flags): Promise<void> => {
    const action = await load();
    tuneEngine("one build");
    process.exitCode = await action(operand, flags);
  };
}

function addCompilingCommands(program: Command): void {
  const add = (usage: string, description: string) => addBuildOptions(program.command(usage).description(description));
  add("build [sources...]", "compile and link")
    .option("-o, --output <file>", "the image: .elf, .bin or .hex")
    .action(lazily(async () => (await import("./build.ts")).buildCommand));
  add("check [sources...]", "report the errors of every unit in the named files").action(
    lazily(async () => (await import("./build.ts")).checkCommand),
  );
  add("run [sources...]", "build, or take an ELF file, and run under QEMU")
    .option("--fast", "skip idle time, so that the run is quick and repeats exactly")
    .option("--timeout <seconds>", "stop after this long, with status 124", seconds)
    .action(lazily(async () => (await import("./run.ts")).runCommand));
  add("debug [sources...]", "start QEMU halted, with GDB attached if it is installed")
    .option("--gdb-port <number>", "the port of the GDB server on 127.0.0.1", count, 1234)
    .option("--no-gdb", "only start the server, for an editor to attach to")
    .option("--ex <command>", "have GDB run this command, and end after the last", repeated)
    .option("--fast", "skip idle time")
    .action(lazily(async () => (await import("./debug.ts")).debugCommand));
  addPortOptions(add("flash [sources...]", "build, or take an image; erase, write, verify and start"))
    .option("--monitor", "show the board's console afterwards")
    .option("--remove-read-protection", "unlock a read-protected chip, which erases all of it")
    .action(lazily(async () => (await import("./flash.ts")).flashCommand));
  add("stack [sources...]", "the worst-case stack use of each task")
    .option("--json", "print JSON")
    .action(lazily(async () => (await import("./inspect.ts")).stackCommand));
  add("size [sources...]", "where the bytes of a program or an ELF file go")
    .option("--top <count>", "how many units and symbols to list", count, 15)
    .option("--json", "print JSON, with every symbol")
    .action(lazily(async () => (await import("./inspect.ts")).sizeCommand));
  add("disasm [sources...]", "the code of a program or an ELF file, beside its source lines")
    .option("--only <text>", "only the subprograms whose names contain this")
    .action(lazily(async () => (await import("./inspect.ts")).disasmCommand));
}

function addOtherCommands(program: Command): void {
  const add = (usage: string, description: string) => program.command(usage).description(description);
  addSourceOptions(add("test [paths...]", "build and run each main program in folders or files"))
    .option("--board <name>", `${BOARD_HELP}; may be repeated`, repeated)
    .option("--assertions", "check assertions and contracts, as a test always does")
    .option("--filter <text>", "only the tests whose paths contain this")
    .option("--shard <i/n>", "only the i-th of n equal parts of the tests", shard)
    .option("-j, --jobs <count>", "tests at once (default: one for each processor)", count)
    .option("--timeout <seconds>", "the time that one test may run", seconds, 60)
    .option("--junit <file>", "write the results as JUnit XML")
    .option("--port <device>", "run on the board at this serial port, and not under QEMU")
    .action(lazily(async () => (await import("./test.ts")).testCommand));
  addPortOptions(add("monitor [image]", "a board's console, with crash addresses looked up in an ELF file"))
    .option("--board <name>", "the board, which gives the default speed")
    .action(lazily(async () => (await import("./flash.ts")).monitorCommand));
  add("new <name>", "start a project in a new folder")
    .option("--board <name>", BOARD_HELP)
    .action(lazily(async () => (await import("./new.ts")).newCommand));
  add("boards", "list the boards").action(lazily(async () => (await import("./computer.ts")).boardsCommand));
  add("doctor", "say what is missing on this computer, and how to get it").action(
    lazily(async () => (await import("./computer.ts")).doctorCommand),
  );
}

export function createProgram(): Command {
  const program = new Command("ada-arm")
    .description("An Ada 2012 compiler for bare-metal ARM Cortex-M")
    .version(installedVersion())
    .exitOverride();
  addCompilingCommands(program);
  addOtherCommands(program);
  return program;
}
