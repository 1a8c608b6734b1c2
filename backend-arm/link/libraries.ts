// Chooses what to link from the user's objects and archives, and checks that it suits the processor.
import { viewOf } from "../bytes.ts";
import { LinkError, type LinkInput } from "../image.ts";
import type { Processor } from "../processor.ts";
import { type ObjectFile, readObject } from "./object-reader.ts";

const ARCHIVE_MAGIC = "!<arch>\n";
const MEMBER_HEADER_SIZE = 60;
const TAG = { profile: 7, floatUnit: 10, floatModel: 23, floatArguments: 28 } as const;

const textOf = (bytes: Uint8Array, start: number, end: number): string =>
  Buffer.from(bytes.subarray(start, end)).toString("latin1");

interface Archive {
  /** By the offset of their headers. */
  readonly members: ReadonlyMap<number, LinkInput>;
  /** The member "/", which says where each symbol is defined. */
  readonly index: Uint8Array | null;
}

function readArchive({ name, bytes }: LinkInput): Archive {
  const members = new Map<number, LinkInput>();
  let index: Uint8Array | null = null;
  let longNames = "";
  for (let offset = ARCHIVE_MAGIC.length; offset + MEMBER_HEADER_SIZE <= bytes.length; ) {
    const label = textOf(bytes, offset, offset + 16).trimEnd();
    const size = Number(textOf(bytes, offset + 48, offset + 58));
    const start = offset + MEMBER_HEADER_SIZE;
    if (!Number.isInteger(size) || size < 0 || start + size > bytes.length) throw new LinkError(`${name} is damaged`);
    const contents = bytes.subarray(start, start + size);
    if (label === "//") longNames = textOf(contents, 0, size);
    else if (label === "/") index = contents;
    else {
      const from = /^\/\d+$/.test(label) ? Number(label.slice(1)) : -1;
      const full = from < 0 ? label : longNames.slice(from, longNames.indexOf("\n", from));
      members.set(offset, { name: `${name}:${full.replace(/\/$/, "")}`, bytes: contents });
    }
    offset = start + size + (size & 1);
  }
  return { members, index };
}

/** Each symbol that the archive defines, with its member. Only an archive with no index has to be read in full. */
function definitionsIn(input: LinkInput): [string, LinkInput][] {
  const { members, index } = readArchive(input);
  if (index === null) {
    return [...members.values()].flatMap((member) =>
      readObject(member).defined.map((name): [string, LinkInput] => [name, member]),
    );
  }
  const count = index.length < 4 ? 1 : viewOf(index).getUint32(0);
  if (4 + 4 * count > index.length) throw new LinkError(`${input.name} is damaged`);
  return textOf(index, 4 + 4 * count, index.length)
    .split("\0", count)
    .map((name, at) => {
      const member = members.get(viewOf(index).getUint32(4 + 4 * at));
      if (member === undefined) throw new LinkError(`${input.name} is damaged`);
      return [name, member];
    });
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
  readonly chosen = new Map<LinkInput, ObjectFile>();
  private readonly providers = new Map<string, LinkInput>();
  private readonly inputs: readonly LinkInput[];
  private readonly processor: Processor;

  constructor(inputs: readonly LinkInput[], processor: Processor) {
    this.inputs = inputs;
    this.processor = processor;
    const archives = inputs.filter(({ bytes }) => textOf(bytes, 0, ARCHIVE_MAGIC.length) === ARCHIVE_MAGIC);
    for (const input of inputs) if (!archives.includes(input)) this.chosen.set(input, readObject(input));
    for (const [input, { defined }] of this.chosen) for (const name of defined) this.providers.set(name, input);
    for (const [name, member] of archives.flatMap(definitionsIn))
      if (!this.providers.has(name)) this.providers.set(name, member);
  }

  /**
   * Takes the members that define these names, and those that they need in turn, wherever in the list they stand.
   * `isDefined` says whether the program has a name itself.
   */
  resolve(names: Iterable<string>, isDefined: (name: string) => boolean): void {
    const need = (name: string): void => {
      const provider = this.providers.get(name);
      if ((provider !== undefined && this.chosen.has(provider)) || isDefined(name)) return;
      if (provider !== undefined) this.chosen.set(provider, readObject(provider));
    };
    for (const name of names) need(name);
    for (const object of this.chosen.values()) {
      checkAttributes(object, this.processor);
      object.undefined.forEach(need);
    }
  }

  /** A member that is taken for one name may define others that the program has too. The program's prevail. */
  yieldTo(isDefined: (name: string) => boolean): void {
    for (const [input, { sections }] of this.chosen) {
      if (this.inputs.includes(input)) continue;
      for (const symbol of sections.flatMap((section) => section.symbols)) {
        if (symbol.binding === "global" && isDefined(symbol.name)) symbol.binding = "weak";
      }
    }
  }
}
