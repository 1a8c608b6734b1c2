// The commands of the STM32 ROM boot loader over a USART, as ST's AN3155 defines them.

import { FlashError, type SerialLine } from "./serial-line.ts";

const SYNC = 0x7f;
const ACK = 0x79;
const NACK = 0x1f;

const COMMAND = {
  get: 0x00,
  getId: 0x02,
  readMemory: 0x11,
  go: 0x21,
  writeMemory: 0x31,
  erase: 0x43,
  extendedErase: 0x44,
  readoutUnprotect: 0x92,
} as const;

/** The most that one command reads or writes. */
export const BLOCK_SIZE = 256;

const SYNC_ATTEMPTS = 5;
const SYNC_MILLISECONDS = 400;
const REPLY_MILLISECONDS = 2000;
/** An STM32F4 takes up to 4 s for 128 KB. */
const ERASE_MILLISECONDS_PER_BYTE = 4000 / (128 * 1024);
const MASS_ERASE_MILLISECONDS = 40_000;

function withChecksum(bytes: readonly number[]): number[] {
  return [...bytes, bytes.reduce((sum, byte) => sum ^ byte, 0)];
}

function addressFrame(address: number): number[] {
  return withChecksum([24, 16, 8, 0].map((shift) => (address >>> shift) & 0xff));
}

/** A method that gives false or null was refused by the loader. Silence and nonsense are a `FlashError`. */
export class Stm32Loader {
  private commands: readonly number[] = [];

  private constructor(private readonly line: SerialLine) {}

  static async connect(line: SerialLine): Promise<Stm32Loader> {
    const loader = new Stm32Loader(line);
    await loader.synchronise();
    const [_version, ...commands] = await loader.query(COMMAND.get);
    loader.commands = commands;
    return loader;
  }

  /** A loader that is already synchronised takes two of these bytes for a bad command, and refuses it. */
  private async synchronise(): Promise<void> {
    let heardNoise = false;
    for (let attempt = 0; attempt < SYNC_ATTEMPTS; attempt++) {
      this.line.discardInput();
      this.line.write([SYNC]);
      const reply = await this.line.readAvailable(SYNC_MILLISECONDS);
      if (reply.length === 1 && (reply[0] === ACK || reply[0] === NACK)) return;
      heardNoise ||= reply.length > 0;
    }
    const finding = heardNoise ? `what answers on ${this.line.path} is not` : `${this.line.path} has no answer from`;
    throw new FlashError(
      `${finding} the boot loader. Set BOOT0 high and reset the board, and check that TX and RX are crossed.`,
    );
  }

  private async receive(count: number, milliseconds = REPLY_MILLISECONDS): Promise<Buffer> {
    const bytes = await this.line.read(count, milliseconds);
    if (bytes !== null) return bytes;
    throw new FlashError(
      "the boot loader stopped answering. Check the cable and power, reset the board and try again.",
    );
  }

  private async acknowledged(milliseconds?: number): Promise<boolean> {
    const [reply] = await this.receive(1, milliseconds);
    if (reply === ACK || reply === NACK) return reply === ACK;
    throw new FlashError("the boot loader's answer was garbled. Reset the board and try a lower --baud.");
  }

  private send(bytes: readonly number[], milliseconds?: number): Promise<boolean> {
    this.line.write(bytes);
    return this.acknowledged(milliseconds);
  }

  private begin(command: number): Promise<boolean> {
    return this.send([command, command ^ 0xff]);
  }

  private async query(command: number): Promise<number[]> {
    if (!(await this.begin(command))) {
      throw new FlashError("the boot loader refused to identify itself. Reset the board and try again.");
    }
    const [lastIndex] = await this.receive(1);
    const bytes = await this.receive(lastIndex + 1);
    await this.acknowledged();
    return [...bytes];
  }

  async chipId(): Promise<number> {
    return (await this.query(COMMAND.getId)).reduce((id, byte) => (id << 8) | byte, 0);
  }

  async read(address: number, length: number): Promise<Buffer | null> {
    const accepted =
      (await this.begin(COMMAND.readMemory)) &&
      (await this.send(addressFrame(address))) &&
      (await this.send([length - 1, (length - 1) ^ 0xff]));
    return accepted ? this.receive(length) : null;
  }

  async write(address: number, bytes: Uint8Array): Promise<boolean> {
    return (
      (await this.begin(COMMAND.writeMemory)) &&
      (await this.send(addressFrame(address))) &&
      this.send(withChecksum([bytes.length - 1, ...bytes]))
    );
  }

  /** A loader has one of the two erase commands, which differ in the width of their numbers. */
  async erase(sector: number, size: number): Promise<boolean> {
    const extended = this.commands.includes(COMMAND.extendedErase);
    const frame = withChecksum(extended ? [0, 0, sector >> 8, sector & 0xff] : [0, sector]);
    const milliseconds = REPLY_MILLISECONDS + size * ERASE_MILLISECONDS_PER_BYTE;
    return (await this.begin(extended ? COMMAND.extendedErase : COMMAND.erase)) && this.send(frame, milliseconds);
  }

  /** Erases the whole flash. The chip then resets, and must be connected to again. */
  async removeReadProtection(): Promise<boolean> {
    return (await this.begin(COMMAND.readoutUnprotect)) && this.acknowledged(MASS_ERASE_MILLISECONDS);
  }

  /** Starts the program whose vector table is at `address`. */
  async go(address: number): Promise<boolean> {
    return (await this.begin(COMMAND.go)) && this.send(addressFrame(address));
  }
}
