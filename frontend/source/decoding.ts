// From the bytes of a file to its text, whichever way an editor saved it.

import { isUtf8 } from "node:buffer";
import { channel } from "node:diagnostics_channel";
import { readFileSync } from "node:fs";
import { SourceFile } from "./source-file.ts";

/** Windows-1252 differs from Latin-1 only in these, the codes 0x80 to 0x9F. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const END_OF_FILE_MARK = "\x1a";

/** The name of a diagnostics channel that is told the size of each file. */
export const BYTES_READ = "ada-arm:bytes-read";
const bytesRead = channel(BYTES_READ);

function decodeBytes(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.toString("utf16le", 2);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) {
    const wholeUnits = Buffer.from(bytes.subarray(2, bytes.length & ~1));
    return wholeUnits.swap16().toString("utf16le");
  }
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return bytes.toString("utf8", 3);
  if (isUtf8(bytes)) return bytes.toString("utf8");
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

/** A byte-order mark decides. Without one, the file is UTF-8 if it is valid as such, and otherwise Windows-1252. */
export function decodeSource(bytes: Buffer): string {
  const text = decodeBytes(bytes);
  const mark = text.lastIndexOf(END_OF_FILE_MARK);
  return mark >= 0 && text.slice(mark + 1).trim() === "" ? text.slice(0, mark) : text;
}

/** `asBytes` does not hold for a file that says what its encoding is. */
export function sourceFileOf(path: string, bytes: Buffer, asBytes = false): SourceFile {
  bytesRead.publish(bytes.length);
  const text = decodeSource(bytes);
  const isBytewise = asBytes && bytes[0] !== 0xef && isUtf8(bytes) && !/pragma\s+Wide_Character_Encoding/i.test(text);
  return new SourceFile(path, text, isBytewise);
}

/** Throws what `readFileSync` throws. */
export function readSourceFile(path: string, asBytes = false): SourceFile {
  return sourceFileOf(path, readFileSync(path), asBytes);
}
