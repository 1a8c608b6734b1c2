// A growing little-endian byte buffer, for code, ELF and DWARF.

const UTF8 = new TextEncoder();

export function alignUp(value: number, alignment: number): number {
  return Math.ceil(value / alignment) * alignment;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export class ByteWriter {
  private buffer = new Uint8Array(64);
  length = 0;

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = new Uint8Array(Math.max(this.buffer.length * 2, this.length + count));
    larger.set(this.buffer);
    this.buffer = larger;
  }

  u8(...values: number[]): this {
    this.reserve(values.length);
    for (const value of values) this.buffer[this.length++] = value;
    return this;
  }

  u16(value: number): this {
    this.reserve(2);
    this.buffer[this.length++] = value;
    this.buffer[this.length++] = value >> 8;
    return this;
  }

  u32(value: number): this {
    return this.u16(value & 0xffff).u16(value >>> 16);
  }

  uleb(value: number | bigint): this {
    if (value < 0x80) return this.u8(Number(value));
    let rest = BigInt(value);
    for (; rest >= 0x80n; rest >>= 7n) this.u8(Number(rest & 0x7fn) | 0x80);
    return this.u8(Number(rest));
  }

  sleb(value: number | bigint): this {
    let rest = BigInt(value);
    for (; rest < -64n || rest > 63n; rest >>= 7n) this.u8(Number(rest & 0x7fn) | 0x80);
    return this.u8(Number(rest & 0x7fn));
  }

  bytes(bytes: Uint8Array): this {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
    return this;
  }

  /** UTF-8 with a terminating zero. */
  string(text: string): this {
    return this.bytes(UTF8.encode(text)).u8(0);
  }

  padTo(length: number): this {
    this.reserve(length - this.length);
    this.length = Math.max(this.length, length);
    return this;
  }

  align(alignment: number): this {
    return this.padTo(alignUp(this.length, alignment));
  }

  patch32(offset: number, value: number): void {
    viewOf(this.buffer).setUint32(offset, value >>> 0, true);
  }

  finish(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }
}
