// Lets machine code name a symbol in `bl`, `b` and `ldr Rd, =NAME`. Keystone knows no relocations, so it is given a
// marker word for each, which is then found in its output.
import { viewOf } from "../bytes.ts";
import { branchWord } from "../encode/fields.ts";
import { RELOCATION, type Relocation } from "../link/section.ts";
import type { MachineCode } from "../machine/code.ts";
import type { Assembler } from "./assembly.ts";

/** Each half is a permanently undefined instruction, and the word is not an immediate that `mov` can make. */
const FIRST_MARKER = 0xdec1de00;
const REFERENCE =
  /\b(?:(bl|b|b\.w)[ \t]+|(ldr(?:\.w)?[ \t]+\w+[ \t]*,[ \t]*=[ \t]*))([a-z_][\w$]*)(?=[ \t]*(?:;|$))/gim;

export function assembleWithSymbols(assembler: Assembler, text: string): MachineCode {
  const labels = new Set(text.match(/[\w$]+(?=\s*:)/g));
  const references: Omit<Relocation, "offset">[] = [];
  const marked = text.replace(REFERENCE, (whole, branch: string | undefined, load: string, target: string) => {
    if (labels.has(target)) return whole;
    const type = branch === undefined ? RELOCATION.abs32 : /l/i.test(branch) ? RELOCATION.call : RELOCATION.jump24;
    const marker = FIRST_MARKER + references.push({ type, target }) - 1;
    return branch === undefined ? `${load}${marker}` : `.short ${marker & 0xffff}, ${marker >>> 16}`;
  });
  const bytes = marked.trim() === "" ? new Uint8Array() : Uint8Array.from(assembler(marked));
  const view = viewOf(bytes);
  const relocations: Relocation[] = [];
  for (let offset = 0; offset + 4 <= bytes.length; offset += 2) {
    const reference = references[view.getUint32(offset, true) - FIRST_MARKER];
    if (reference === undefined) continue;
    const word = reference.type === RELOCATION.abs32 ? 0 : branchWord(-4, reference.type === RELOCATION.call);
    view.setUint16(offset, word >>> 16, true);
    view.setUint16(offset + 2, word & 0xffff, true);
    relocations.push({ ...reference, offset });
  }
  return { bytes, relocations };
}
