// Finds the serial ports that a board is likely to be on.

import { readdirSync } from "node:fs";
import { FlashError } from "./serial-line.ts";

export interface Port {
  readonly path: string;
  readonly description: string;
}

const USB_DEVICE_NAME = /^(ttyUSB|ttyACM|cu\.(usb|wchusb|SLAB))/;

/** The USB serial adapters. Built-in and Bluetooth ports are left out. */
export async function likelyPorts(): Promise<Port[]> {
  try {
    const { SerialPort } = await import("serialport");
    const ports = (await SerialPort.list()).filter((port) => port.vendorId !== undefined);
    return ports.map((port) => ({ path: port.path, description: port.manufacturer ?? "" }));
  } catch {
    // On Linux the listing needs udevadm, which containers lack.
    const names = process.platform === "win32" ? [] : readdirSync("/dev").filter((name) => USB_DEVICE_NAME.test(name));
    return names.map((name) => ({ path: `/dev/${name}`, description: "" }));
  }
}

export function onlyPort(ports: readonly Port[]): string {
  if (ports.length === 1) return ports[0].path;
  if (ports.length === 0) throw new FlashError("no USB serial port was found. Plug the adapter in, or give --port.");
  const list = ports.map((port) => `  ${port.path}  ${port.description}`.trimEnd());
  throw new FlashError(["there are several serial ports. Choose one with --port:", ...list].join("\n"));
}
