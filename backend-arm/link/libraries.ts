// Chooses what to link from the user's objects and archives, and checks that it suits the processor.
import { LinkError, type LinkInput } from "../image.ts";
import type { Processor } from "../processor.ts";
import { type ObjectFile, readObject } from "./object-reader.ts";

const ARCHIVE_MAGIC = "!<arch>\n";
const MEMBER_HEADER_SIZE = 60;
const TAG = { profile: 7, floatUnit: 10, floatModel: 23, floatArguments: 28 } as const;

const textOf = (bytes: Uint8Array, start: number, end: number): string =>
  Buffer.from(bytes.subarray(start, end)).toString("latin1");

function membersOf({ name, bytes }: LinkInput): LinkInput[] {
  const members: LinkInput[] = [];
  let longNames = "";
  for (let offset = ARCHIVE_MAGIC.length; offset + MEMBER_HEADER_SIZE <= bytes.length; ) {
    const label = textOf(bytes, offset, offset + 16).trimEnd();
    const size = Number(textOf(bytes, offset + 48, offset + 58));
    const start = offset + MEMBER_HEADER_SIZE;
    if (!Number.isInteger(size) || size < 0 || start + size > bytes.length) throw new LinkError(`${name} is damaged`);
    if (label === "//") longNames = textOf(bytes, start, start + size);
    else if (label !== "/") {
      const full = /^\/\d+$/.test(label) ? longNames.slice(Number(label.slice(1))) : label;
      members.push({ name: `${name}:${full.replace(/\/(\n.*)?$/s, "")}`, bytes: bytes.subarray(start, start + size) });
    }
    offset = start + size + (size & 1);
  }
  return members;
}

function checkAttributes({ name, attributes }: ObjectFile, processor: Processor): void {
  const profile = attributes.get(TAG.profile) ?? 0;
  const flags = `-mcpu=${processor.assemblerName} -mthumb -mfloat-abi=${processor.fpu === null ? "soft" : "hard"}`;
  const refuse = (fault: string): never => {
    throw new LinkError(`${name} ${fault}; compile it with ${flags}`);
  };
  if (attributes.size > 0 && profile !== "M".charCodeAt(0) && attributes.get(8) === 1)
    refuse("is not built for a Cortex-M");
  if (processor.fpu === null && (attributes.get(TAG.floatUnit) ?? 0) !== 0) {
    refuse(`has the wrong floating-point ABI: it needs an FPU, which the ${processor.name} lacks`);
  }
  const mayPassFloats = (attributes.get(TAG.floatModel) ?? 0) !== 0;
  if (processor.fpu !== null && mayPassFloats && (attributes.get(TAG.floatArguments) ?? 0) === 0) {
    refuse("has the wrong floating-point ABI: it passes floating-point values in core registers");
  }
}

export class Libraries {
  /** Every object, and the members of archives that have been needed. */
  readonly chosen = new Set<ObjectFile>();
  private readonly providers = new Map<string, ObjectFile>();
  private readonly members: readonly ObjectFile[];
  private readonly processor: Processor;

  constructor(inputs: readonly LinkInput[], processor: Processor) {
    this.processor = processor;
    const archives = inputs.filter(({ bytes }) => textOf(bytes, 0, ARCHIVE_MAGIC.length) === ARCHIVE_MAGIC);
    for (const input of inputs) if (!archives.includes(input)) this.chosen.add(readObject(input));
    this.members = archives.flatMap(membersOf).map(readObject);
    for (const object of [...this.chosen, ...this.members]) {
      for (const name of object.defined) if (!this.providers.has(name)) this.providers.set(name, object);
    }
  }

  /**
   * Takes the members that define these names, and those that they need in turn, wherever in the list they stand.
   * `isDefined` says whether the program has a name itself. Gives the names that nothing defines.
   */
  resolve(names: Iterable<string>, isDefined: (name: string) => boolean): string[] {
    const missing = new Set<string>();
    const need = (name: string): void => {
      const provider = this.providers.get(name);
      if ((provider !== undefined && this.chosen.has(provider)) || isDefined(name)) return;
      if (provider === undefined) missing.add(name);
      else this.chosen.add(provider);
    };
    for (const name of names) need(name);
    for (const object of this.chosen) {
      checkAttributes(object, this.processor);
      object.undefined.forEach(need);
    }
    return [...missing];
  }

  /** A member that is taken for one name may define others that the program has too. The program's prevail. */
  yieldTo(isDefined: (name: string) => boolean): void {
    for (const member of this.members.filter((each) => this.chosen.has(each))) {
      for (const symbol of member.sections.flatMap((section) => section.symbols)) {
        if (symbol.binding === "global" && isDefined(symbol.name)) symbol.binding = "weak";
      }
    }
  }
}
