// A model of the STM32 ROM boot loader (ST's AN3155) behind a real pseudo-terminal. Its flash bits only clear.

import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { flashTargetOf, loadBoard } from "../../driver/boards.ts";
import { scratchFolder } from "../../driver/files.ts";
import type { FlashTarget } from "../../flash/program.ts";

export interface Behaviour {
  readonly synchronised?: boolean;
  readonly silent?: boolean;
  readonly readProtected?: boolean;
  /** Offers the erase command with one-byte numbers in place of the extended one. */
  readonly oldErase?: boolean;
  /** How many writes are refused before one is taken. */
  readonly refusedWrites?: number;
  /** The offset of a byte whose lowest bit cannot be cleared. */
  readonly stuckByte?: number;
  readonly unpluggedAfterWrites?: number;
  /** What the started program answers to each byte that it receives. */
  readonly console?: (byte: number) => string;
}

/** Yields how many bytes it needs next, and is given them. */
type Protocol<Result = void> = Generator<number, Result, Buffer>;

const [SYNC, ACK, NACK] = [0x7f, 0x79, 0x1f];
const VERSION = 0x31;
const OLD_CONTENTS = 0x5a;

const parity = (bytes: Iterable<number>): number => [...bytes].reduce((sum, byte) => sum ^ byte, 0);

export class LoaderModel {
  readonly port = join(scratchFolder(), "tty");
  readonly target: FlashTarget;
  readonly flash: Buffer;
  readonly erased: number[] = [];
  startedAt: number | null = null;
  private readonly terminal: ChildProcessWithoutNullStreams;
  private readProtected: boolean;
  private writes = 0;

  private constructor(
    board: string,
    private readonly behaviour: Behaviour,
  ) {
    this.target = flashTargetOf(loadBoard(board));
    this.flash = Buffer.alloc(this.offsetOfSector(this.target.sectors.length), OLD_CONTENTS);
    this.readProtected = behaviour.readProtected ?? false;
    this.terminal = spawn("socat", ["-d", "-d", `pty,raw,echo=0,link=${this.port}`, "stdio"]);
    this.terminal.stdin.on("error", () => this.terminal.stdin.destroy());
    const protocol = this.serve();
    let needed = protocol.next().value as number;
    let received = Buffer.alloc(0);
    this.terminal.stdout.on("data", (bytes: Buffer) => {
      received = Buffer.concat([received, bytes]);
      while (!behaviour.silent && received.length >= needed) {
        const taken = received.subarray(0, needed);
        received = received.subarray(needed);
        needed = protocol.next(taken).value as number;
      }
    });
  }

  /** Runs `use` with a chip plugged in. */
  static async with(board: string, behaviour: Behaviour, use: (chip: LoaderModel) => Promise<void>): Promise<void> {
    const chip = new LoaderModel(board, behaviour);
    try {
      await once(chip.terminal, "spawn");
      let log = "";
      while (!log.includes("starting data transfer")) log += (await once(chip.terminal.stderr, "data"))[0];
      await use(chip);
    } finally {
      chip.terminal.kill("SIGKILL");
    }
  }

  print(text: string): void {
    this.terminal.stdin.write(Buffer.from(text, "latin1"));
  }

  private reply(...bytes: number[]): void {
    this.terminal.stdin.write(Buffer.from(bytes));
  }

  private acknowledge(accepted: boolean): boolean {
    this.reply(accepted ? ACK : NACK);
    return accepted;
  }

  private offsetOfSector(sector: number): number {
    return this.target.sectors.slice(0, sector).reduce((sum, size) => sum + size, 0);
  }

  private *synchronise(): Protocol {
    while ((yield 1)[0] !== SYNC);
    this.reply(ACK);
  }

  private *serve(): Protocol {
    if (!this.behaviour.synchronised) yield* this.synchronise();
    const eraseCommand = this.behaviour.oldErase ? 0x43 : 0x44;
    const commands = [0x00, 0x01, 0x02, 0x11, 0x21, 0x31, eraseCommand, 0x63, 0x73, 0x82, 0x92];
    while (this.startedAt === null) {
      const [command, complement] = yield 2;
      const isAllowed = !this.readProtected || command <= 0x02 || command === 0x92;
      if (!this.acknowledge((command ^ complement) === 0xff && commands.includes(command) && isAllowed)) continue;
      if (command === 0x00) this.reply(commands.length, VERSION, ...commands, ACK);
      if (command === 0x01) this.reply(VERSION, 0, 0, ACK);
      if (command === 0x02) this.reply(1, this.target.chipId >> 8, this.target.chipId & 0xff, ACK);
      if (command === 0x11) yield* this.read();
      if (command === 0x21) this.startedAt = yield* this.offset();
      if (command === 0x31) yield* this.write();
      if (command === eraseCommand) yield* this.erase(command === 0x43 ? 1 : 2);
      if (command === 0x92) yield* this.unprotect();
    }
    for (;;) {
      const [byte] = yield 1;
      this.print(this.behaviour.console?.(byte) ?? "");
    }
  }

  private *offset(): Protocol<number | null> {
    const frame = yield 5;
    const offset = frame.readUInt32BE() - this.target.origin;
    return this.acknowledge(parity(frame) === 0 && offset >= 0 && offset < this.flash.length) ? offset : null;
  }

  private *read(): Protocol {
    const offset = yield* this.offset();
    if (offset === null) return;
    const frame = yield 2;
    if (this.acknowledge(parity(frame) === 0xff)) this.reply(...this.flash.subarray(offset, offset + frame[0] + 1));
  }

  private *write(): Protocol {
    const offset = yield* this.offset();
    if (offset === null) return;
    const [last] = yield 1;
    const frame = yield last + 2;
    const { refusedWrites = 0, unpluggedAfterWrites, stuckByte } = this.behaviour;
    if (this.writes++ === unpluggedAfterWrites) {
      this.terminal.kill("SIGKILL");
      return;
    }
    const isSound = parity(frame) === last && offset % 4 === 0 && (last + 1) % 4 === 0;
    if (!this.acknowledge(isSound && this.writes > refusedWrites)) return;
    for (let index = 0; index <= last; index++) {
      this.flash[offset + index] &= frame[index] | (offset + index === stuckByte ? 1 : 0);
    }
  }

  private *erase(width: number): Protocol {
    const header = yield width;
    const last = header.readUIntBE(0, width);
    const isMassErase = last === 256 ** width - 1;
    const frame = yield isMassErase ? 1 : (last + 1) * width + 1;
    const sectors = isMassErase
      ? [...this.target.sectors.keys()]
      : Array.from({ length: last + 1 }, (_, index) => frame.readUIntBE(index * width, width));
    const isSound = isMassErase || parity([...header, ...frame]) === 0;
    if (!this.acknowledge(isSound && sectors.every((sector) => sector < this.target.sectors.length))) return;
    for (const sector of sectors) this.flash.fill(0xff, this.offsetOfSector(sector), this.offsetOfSector(sector + 1));
    this.erased.push(...sectors);
  }

  private *unprotect(): Protocol {
    this.flash.fill(0xff);
    this.readProtected = false;
    this.reply(ACK);
    yield* this.synchronise();
  }
}
