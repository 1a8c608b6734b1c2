// The images of discrete values (RM 3.5(27.3-37)).

import { Rational } from "../../source/rational.ts";
import type { ScalarValue, Type } from "../model/index.ts";
import { CONTROL_NAMES, fullView } from "../model/index.ts";

/** The names of the characters 127 .. 159 (RM A.1(35)). */
const UPPER_CONTROL_NAMES = [
  ..."DEL RESERVED_128 RESERVED_129 BPH NBH RESERVED_132 NEL SSA ESA HTS HTJ VTS PLD PLU RI SS2 SS3".split(" "),
  ..."DCS PU1 PU2 STS CCH MW SPA EPA SOS RESERVED_153 SCI CSI ST OSC PM APC".split(" "),
];

function characterImage(code: number): string {
  if (code < 32) return CONTROL_NAMES[code];
  if (code >= 127 && code < 160) return UPPER_CONTROL_NAMES[code - 127];
  if (code === 173) return "SOFT_HYPHEN";
  const isGraphic = code <= 0x10ffff && (code & 0xfffe) !== 0xfffe && (code < 0xd800 || code > 0xf8ff);
  return isGraphic ? `'${String.fromCodePoint(code)}'` : `HEX_${code.toString(16).toUpperCase().padStart(8, "0")}`;
}

/** What 'Wide_Wide_Image gives. */
export function discreteImage(type: Type, value: bigint): string {
  const view = fullView(type);
  if (view.kind !== "enumeration") return value < 0n ? `${value}` : ` ${value}`;
  if (view.isStandardCharacter) return characterImage(Number(value));
  const { spelling } = view.literals[Number(value)];
  return spelling.startsWith("'") ? spelling : spelling.toUpperCase();
}

/** A value as a programmer would write it, for messages. */
export function describeValue(type: Type, value: ScalarValue): string {
  if (value instanceof Rational) return value.isInteger ? `${value}.0` : `${value.toNumber()}`;
  const view = fullView(type);
  if (view.kind !== "enumeration") return `${value}`;
  const image = view.isStandardCharacter ? characterImage(Number(value)) : view.literals[Number(value)]?.spelling;
  if (image === undefined || (view.isStandardCharacter && !image.startsWith("'")))
    return `${type.spelling}'Val (${value})`;
  return image;
}
