// One QEMU that runs many images in turn, because starting QEMU costs more than most tests do.
//
// Each image is written through QEMU's GDB server, and a reset clears RAM and the devices. A semihosting exit would
// end QEMU, so every semihosting instruction gets a breakpoint: an exit is read from the registers, and any other
// call is stepped over. QEMU's breakpoints change no memory, so the image runs exactly as built, and one that falls
// on data is harmless.

import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ConnectionClosedError, GdbRemote } from "./gdb-remote.ts";
import { type Emulation, launchQemu, optionValue, withoutRemarks } from "./launch.ts";
import { type Overrun, watchProcessorTime } from "./processes.ts";

/** Bytes at their load address. */
export interface Segment {
  readonly address: number;
  readonly bytes: Uint8Array;
}

export interface MemoryRange {
  readonly origin: number;
  readonly size: number;
}

export type Ending =
  | { readonly kind: "exited"; readonly status: number }
  | { readonly kind: "hung"; readonly overrun: Overrun | "flooding"; readonly pc: number }
  | { readonly kind: "emulator-failed"; readonly message: string };

export interface WarmRun {
  readonly ending: Ending;
  readonly output: Buffer;
}

const SEMIHOSTING_CALL = Buffer.from([0xab, 0xbe]); // bkpt 0xab
const LONGEST_READ = 1024;
const SYS_EXIT = 0x18;
const SYS_EXIT_EXTENDED = 0x20;
const APPLICATION_EXIT = 0x20026;
const PC = 15;
const OUTPUT_LIMIT = 4 * 1024 * 1024;
/** A program may leave host files open, so QEMU is replaced now and then. */
const RUNS_PER_PROCESS = 200;

function semihostingCalls(segments: readonly Segment[]): number[] {
  const addresses: number[] = [];
  for (const { address, bytes } of segments) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = buffer.indexOf(SEMIHOSTING_CALL); at >= 0; at = buffer.indexOf(SEMIHOSTING_CALL, at + 1)) {
      if ((address + at) % 2 === 0) addresses.push(address + at);
    }
  }
  return addresses;
}

/** The exit status, if the processor stands at a semihosting call that ends the program. */
async function requestedExit(remote: GdbRemote, [operation, argument]: number[]): Promise<number | null> {
  if (operation === SYS_EXIT) return argument === APPLICATION_EXIT ? 0 : 1;
  if (operation !== SYS_EXIT_EXTENDED) return null;
  const block = await remote.readMemory(argument, 8);
  return block.length === 8 && block.readUInt32LE(0) === APPLICATION_EXIT ? block[4] : 1;
}

interface Instance {
  readonly qemu: ChildProcess;
  readonly remote: GdbRemote;
  /** Settles with QEMU's standard error once it has ended. */
  readonly ended: Promise<string>;
  runs: number;
}

export class WarmMachine {
  private readonly scratch = mkdtempSync(join(tmpdir(), "ada-arm-"));
  private readonly consolePath = join(this.scratch, "console");
  private readonly removeScratch = (): void => rmSync(this.scratch, { recursive: true, force: true });
  private instance: Instance | null = null;

  /** Programs open their files in `directory`. */
  constructor(
    private readonly emulation: Emulation,
    private readonly ram: MemoryRange,
    readonly directory: string,
  ) {
    process.setMaxListeners(process.getMaxListeners() + 1);
    process.on("exit", this.removeScratch);
  }

  private async start(): Promise<Instance> {
    const zeros = join(this.scratch, "zeros");
    writeFileSync(zeros, "");
    truncateSync(zeros, this.ram.size);
    // QEMU connects to us, so that no port is left open for others and there is nothing to poll for.
    const server = createServer({ noDelay: true }).listen(0, "127.0.0.1");
    try {
      await once(server, "listening");
      const { port } = server.address() as AddressInfo;
      const connected = once(server, "connection") as Promise<[Socket]>;
      const qemu = await launchQemu({
        emulation: this.emulation,
        console: `file,append=on,path=${optionValue(this.consolePath)}`,
        fast: true,
        extraArguments: [
          ...["-S", "-chardev", `socket,id=gdb,host=127.0.0.1,port=${port},nodelay=on`, "-gdb", "chardev:gdb"],
          ...["-device", `loader,force-raw=on,addr=${this.ram.origin},file=${optionValue(zeros)}`],
          ...["-accel", "tcg,tb-size=64"],
        ],
        stdio: ["ignore", "ignore", "pipe"],
        directory: this.directory,
      });
      let stderr = "";
      qemu.stderr?.on("data", (bytes: Buffer) => {
        stderr += bytes.toString();
      });
      const ended = once(qemu, "close").then(() => withoutRemarks(stderr));
      const first = await Promise.race([connected, ended]);
      if (typeof first === "string") throw new Error(`QEMU did not start: ${first}`);
      return { qemu, remote: new GdbRemote(first[0]), ended, runs: 0 };
    } finally {
      server.close();
    }
  }

  private async stop(): Promise<void> {
    const instance = this.instance;
    this.instance = null;
    instance?.qemu.kill("SIGKILL");
    await instance?.ended;
  }

  /** Runs an image from reset, with idle time skipped, for at most `seconds` of processor time. */
  async run(segments: readonly Segment[], seconds: number): Promise<WarmRun> {
    if ((this.instance?.runs ?? 0) >= RUNS_PER_PROCESS) await this.stop();
    this.instance ??= await this.start();
    const instance = this.instance;
    writeFileSync(this.consolePath, "");
    let ending: Ending;
    try {
      ending = await this.loadAndExecute(instance, segments, seconds);
    } catch (error) {
      if (!(error instanceof ConnectionClosedError)) throw error;
      ending = { kind: "emulator-failed", message: (await instance.ended).split("\n")[0] || "QEMU ended early" };
    }
    const output = readFileSync(this.consolePath).subarray(0, OUTPUT_LIMIT);
    instance.runs++;
    if (ending.kind !== "exited") await this.stop();
    return { ending, output };
  }

  /** Memory as a run that exited has left it. */
  async readMemory(address: number, length: number): Promise<Buffer> {
    if (this.instance === null) throw new Error("no run has left its memory");
    const parts: Buffer[] = [];
    for (let offset = 0; offset < length; offset += LONGEST_READ) {
      parts.push(await this.instance.remote.readMemory(address + offset, Math.min(LONGEST_READ, length - offset)));
    }
    return Buffer.concat(parts);
  }

  private async loadAndExecute(instance: Instance, segments: readonly Segment[], seconds: number): Promise<Ending> {
    const { remote } = instance;
    const load = (some: readonly Segment[]) => Promise.all(some.map((it) => remote.writeMemory(it.address, it.bytes)));
    const calls = semihostingCalls(segments);
    await load(segments);
    await remote.monitor("system_reset");
    await load(
      segments.filter(({ address }) => address >= this.ram.origin && address < this.ram.origin + this.ram.size),
    );
    await Promise.all(calls.map((address) => remote.setBreakpoint(address, true)));
    const ending = await this.execute(instance, seconds);
    if (ending.kind === "exited") await Promise.all(calls.map((address) => remote.setBreakpoint(address, false)));
    return ending;
  }

  private async execute({ qemu, remote }: Instance, seconds: number): Promise<Ending> {
    let overrun: Overrun | "flooding" | null = null;
    const halt = (reason: Overrun | "flooding"): void => {
      overrun ??= reason;
      remote.interrupt();
    };
    const endWatch = watchProcessorTime(qemu, seconds, halt, () => remote.replies);
    const floodWatch = setInterval(() => statSync(this.consolePath).size > OUTPUT_LIMIT && halt("flooding"), 200);
    try {
      for (;;) {
        if (overrun === null) await remote.resume("continue");
        const registers = await remote.readRegisters();
        if (overrun !== null) return { kind: "hung", overrun, pc: registers[PC] };
        const status = await requestedExit(remote, registers);
        if (status !== null) return { kind: "exited", status };
        await remote.resume("step");
      }
    } finally {
      endWatch();
      clearInterval(floodWatch);
    }
  }

  async close(): Promise<void> {
    await this.stop();
    this.removeScratch();
    process.off("exit", this.removeScratch);
    process.setMaxListeners(process.getMaxListeners() - 1);
  }
}
