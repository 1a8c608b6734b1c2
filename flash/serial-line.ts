// A serial port with reads that time out, and with failures put in words that say what to do.

import type { SerialPort } from "serialport";

/** A failure of the port or of the device behind it. */
export class FlashError extends Error {}

export interface LineSettings {
  readonly baud: number;
  readonly parity: "none" | "even";
}

function describeOpenFailure(path: string, reason: string): string {
  if (/lock|busy|Access denied/i.test(reason)) {
    return `${path} is busy. Close the terminal or monitor that is using it.`;
  }
  if (/Permission denied/i.test(reason)) {
    return `you may not open ${path}. On Linux, join its group: sudo usermod -aG dialout $USER, then log in again.`;
  }
  if (/No such file|not found/i.test(reason)) {
    return `${path} does not exist. Plug the adapter in; "ada-arm doctor" lists the ports.`;
  }
  return `${path} cannot be opened as a serial port (${reason}). "ada-arm doctor" lists the ports.`;
}

export class SerialLine {
  private received = Buffer.alloc(0);
  private lost = false;
  private wake: (() => void) | null = null;

  private constructor(private readonly port: SerialPort) {
    port.on("data", (bytes: Buffer) => {
      this.received = Buffer.concat([this.received, bytes]);
      this.wake?.();
    });
    for (const event of ["close", "error"]) port.on(event, () => this.markLost());
  }

  static async open(path: string, settings: LineSettings): Promise<SerialLine> {
    const { SerialPort } = await import("serialport");
    const port = new SerialPort({ path, baudRate: settings.baud, parity: settings.parity, autoOpen: false });
    const failure = await new Promise<Error | null>((resolve) => port.open(resolve));
    if (failure) throw new FlashError(describeOpenFailure(path, failure.message));
    return new SerialLine(port);
  }

  get path(): string {
    return this.port.path;
  }

  private markLost(): void {
    this.lost = true;
    this.wake?.();
  }

  write(bytes: readonly number[] | Uint8Array): void {
    if (!this.lost) this.port.write(Buffer.from(bytes));
  }

  discardInput(): void {
    this.received = Buffer.alloc(0);
  }

  /** Waits until `count` bytes are in, or nothing has come for `milliseconds`. */
  private async fill(count: number, milliseconds: number): Promise<boolean> {
    while (this.received.length < count) {
      if (this.lost) throw new FlashError(`${this.path} was disconnected. Check the cable and try again.`);
      const woken = await new Promise<boolean>((resolve) => {
        const timer = setTimeout(resolve, milliseconds, false);
        this.wake = () => {
          clearTimeout(timer);
          resolve(true);
        };
      });
      if (woken) continue;
      // A port that has gone may simply fall silent; only an operation on it tells.
      if (await new Promise((resolve) => this.port.drain(resolve))) this.markLost();
      else if (this.received.length < count) return false;
    }
    return true;
  }

  private take(count: number): Buffer {
    const bytes = this.received.subarray(0, count);
    this.received = this.received.subarray(count);
    return bytes;
  }

  /** Null if the line falls silent for `milliseconds` first. */
  async read(count: number, milliseconds: number): Promise<Buffer | null> {
    return (await this.fill(count, milliseconds)) ? this.take(count) : null;
  }

  /** Whatever has come, which is nothing after `milliseconds` of silence. */
  async readAvailable(milliseconds: number): Promise<Buffer> {
    await this.fill(1, milliseconds);
    return this.take(this.received.length);
  }

  /** Asserts or releases the modem lines. False if the port has none. */
  setSignals(signals: { dtr: boolean; rts: boolean }): Promise<boolean> {
    return new Promise((resolve) => this.port.set(signals, (failure) => resolve(!failure)));
  }

  async close(): Promise<void> {
    if (this.port.isOpen) await new Promise((resolve) => this.port.close(resolve));
  }
}
