// A client for the part of GDB's remote serial protocol that loads and runs a program in QEMU.

import type { Duplex } from "node:stream";

/** QEMU takes packets of up to 4,096 characters, and a byte needs two. */
const BYTES_PER_WRITE = 2000;
const PACKET = /\$([^#]*)#../g;
const CONSOLE_PACKET = /^O(?:[0-9a-f]{2})+$/;
const INTERRUPT = "\x03";

export class ConnectionClosedError extends Error {}

interface Request {
  readonly resolve: (reply: string) => void;
  readonly reject: (error: Error) => void;
}

function frame(command: string): string {
  let checksum = 0;
  for (let index = 0; index < command.length; index++) checksum += command.charCodeAt(index);
  return `$${command}#${(checksum & 0xff).toString(16).padStart(2, "0")}`;
}

export class GdbRemote {
  private readonly pending: Request[] = [];
  private received = "";
  private closed = false;
  /** Counts replies, so that a watcher can tell a quiet exchange from none. */
  replies = 0;

  constructor(private readonly stream: Duplex) {
    stream.on("data", (bytes: Buffer) => this.receive(bytes.toString("latin1")));
    stream.on("error", () => stream.destroy());
    stream.on("close", () => {
      this.closed = true;
      for (const request of this.pending.splice(0)) request.reject(new ConnectionClosedError());
    });
  }

  private receive(text: string): void {
    this.received += text;
    let consumed = 0;
    for (const match of this.received.matchAll(PACKET)) {
      consumed = match.index + match[0].length;
      this.replies++;
      if (!CONSOLE_PACKET.test(match[1])) this.pending.shift()?.resolve(match[1]);
    }
    this.received = this.received.slice(consumed);
  }

  /** QEMU takes the start of the next packet as the acknowledgement of its last, so none is sent. */
  private request(command: string): Promise<string> {
    if (this.closed) return Promise.reject(new ConnectionClosedError());
    return new Promise((resolve, reject) => {
      this.pending.push({ resolve, reject });
      this.stream.write(frame(command), "latin1");
    });
  }

  private async expectOk(command: string): Promise<void> {
    const reply = await this.request(command);
    if (reply !== "OK") throw new Error(`QEMU answered "${reply}" to "${command.slice(0, 20)}"`);
  }

  async writeMemory(address: number, bytes: Uint8Array): Promise<void> {
    const writes: Promise<void>[] = [];
    for (let offset = 0; offset < bytes.length; offset += BYTES_PER_WRITE) {
      const block = Buffer.from(bytes.subarray(offset, offset + BYTES_PER_WRITE));
      const place = `${(address + offset).toString(16)},${block.length.toString(16)}`;
      writes.push(this.expectOk(`M${place}:${block.toString("hex")}`));
    }
    await Promise.all(writes);
  }

  async readMemory(address: number, length: number): Promise<Buffer> {
    return Buffer.from(await this.request(`m${address.toString(16)},${length.toString(16)}`), "hex");
  }

  /** r0 to r15. */
  async readRegisters(): Promise<number[]> {
    const bytes = Buffer.from(await this.request("g"), "hex");
    return Array.from({ length: 16 }, (_, register) => bytes.readUInt32LE(4 * register));
  }

  setBreakpoint(address: number, enabled: boolean): Promise<void> {
    return this.expectOk(`${enabled ? "Z" : "z"}1,${address.toString(16)},2`);
  }

  /** Runs a command of QEMU's monitor. */
  monitor(command: string): Promise<void> {
    return this.expectOk(`qRcmd,${Buffer.from(command).toString("hex")}`);
  }

  /** Runs the processor, or one instruction, and waits for it to stop. */
  async resume(how: "continue" | "step"): Promise<void> {
    const reply = await this.request(how === "step" ? "s" : "c");
    if (!/^[ST]/.test(reply)) throw new ConnectionClosedError();
  }

  /** Stops a running processor, which settles the pending `resume`. */
  interrupt(): void {
    this.stream.write(INTERRUPT, "latin1");
  }
}
