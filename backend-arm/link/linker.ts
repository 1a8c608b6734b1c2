// Links input sections under a script: resolves symbols, places sections and applies relocations.
import { viewOf } from "../bytes.ts";
import { LinkError, type RegionUse } from "../image.ts";
import { assignSections } from "./assign-sections.ts";
import { Placement } from "./place-sections.ts";
import { relocate } from "./relocate.ts";
import type { Script } from "./script-tree.ts";
import {
  addressOf,
  hasContents,
  type InputSection,
  type LinkSymbol,
  type OutputSection,
  pointerTo,
} from "./section.ts";

export interface LinkRequest {
  readonly script: Script;
  readonly sections: readonly InputSection[];
  readonly absoluteSymbols: readonly LinkSymbol[];
  /** Symbols that are 0 if nothing defines them. */
  readonly weakReferences: ReadonlySet<string>;
  /** Fills the sections that describe the layout itself. Their size may depend on its order, but not on addresses. */
  readonly describeLayout: (() => void) | null;
}

export interface LinkedSymbol {
  readonly name: string;
  readonly kind: LinkSymbol["kind"];
  readonly binding: LinkSymbol["binding"];
  readonly address: number;
  readonly size: number;
  readonly section: OutputSection | null;
}

export interface LinkedProgram {
  readonly entry: number;
  readonly sections: readonly OutputSection[];
  readonly regions: readonly RegionUse[];
  readonly symbols: readonly LinkedSymbol[];
}

function globalSymbols(request: LinkRequest): Map<string, LinkSymbol> {
  const table = new Map<string, LinkSymbol>();
  const yields = (symbol: LinkSymbol): boolean => symbol.binding === "weak" || symbol.section?.name === "COMMON";
  for (const symbol of [...request.sections.flatMap((section) => section.symbols), ...request.absoluteSymbols]) {
    if (symbol.binding === "local") continue;
    const earlier = table.get(symbol.name);
    if (earlier === undefined || (yields(earlier) && !yields(symbol))) table.set(symbol.name, symbol);
    else if (!yields(symbol)) {
      const files = [earlier, symbol].map(({ section }) => section?.file ?? "an object");
      throw new LinkError(`the symbol ${symbol.name} is defined twice, in ${files[0]} and in ${files[1]}`);
    }
  }
  return table;
}

function describe(section: InputSection, offset: number): string {
  const owner = section.symbols.find((symbol) => offset >= symbol.offset && offset < symbol.offset + symbol.size);
  return owner?.name ?? `${section.file}(${section.name})`;
}

function fillContents(
  output: OutputSection,
  resolve: (target: string | LinkSymbol) => number | null | undefined,
): void {
  const bytes = new Uint8Array(output.size);
  const view = viewOf(bytes);
  if (output.fill !== 0) {
    const pattern = output.fill > 0xff ? output.fill : output.fill * 0x01010101;
    for (let offset = 0; offset < bytes.length; offset++) bytes[offset] = pattern >>> (24 - 8 * (offset & 3));
  }
  for (const { offset, size, value } of output.data) {
    for (let index = 0; index < size; index++) bytes[offset + index] = Math.floor(value / 256 ** index);
  }
  for (const input of output.inputs) {
    const start = input.address - output.address;
    if (input.bytes === null) bytes.fill(0, start, start + input.size);
    else bytes.set(input.bytes, start);
    for (const { offset, type, target } of input.relocations) {
      const name = typeof target === "string" ? target : target.name;
      const value = resolve(target);
      if (value === undefined) throw new LinkError(`undefined symbol ${name}, which ${describe(input, offset)} uses`);
      const outcome = relocate(view, start + offset, type, input.address + offset, value);
      if (outcome !== "done") {
        throw new LinkError(
          `the reference to ${name} in ${describe(input, offset)} is ${outcome} (relocation ${type})`,
        );
      }
    }
  }
  output.bytes = bytes;
}

export function link(request: LinkRequest): LinkedProgram {
  const globals = globalSymbols(request);
  const placement = new Placement(request.script, assignSections(request.script, request.sections, globals), globals);
  placement.place();
  if (request.describeLayout !== null) {
    request.describeLayout();
    placement.place();
    request.describeLayout();
  }
  placement.check();

  const referenced = new Set<string>();
  const resolve = (target: string | LinkSymbol): number | null | undefined => {
    if (typeof target !== "string") return target.section?.output === null ? undefined : pointerTo(target);
    referenced.add(target);
    const symbol = globals.get(target);
    const value = placement.symbols.get(target)?.value ?? (symbol && resolve(symbol));
    return value ?? (request.weakReferences.has(target) ? null : undefined);
  };
  const { sections } = placement;
  for (const output of sections) if (hasContents(output)) fillContents(output, resolve);

  const symbols: LinkedSymbol[] = [];
  for (const symbol of sections.flatMap((output) => output.inputs.flatMap((input) => input.symbols))) {
    const { name, kind, binding, size } = symbol;
    if (binding !== "local" && (globals.get(name) !== symbol || placement.symbols.has(name))) continue;
    symbols.push({ name, kind, binding, address: addressOf(symbol), size, section: symbol.section?.output ?? null });
  }
  for (const [name, { value, section, provided }] of placement.symbols) {
    if (provided && !referenced.has(name)) continue;
    const home = section !== null && section.size > 0 ? section : null;
    symbols.push({ name, kind: "label", binding: "global", address: value >>> 0, size: 0, section: home });
  }
  const entry = resolve(request.script.entry ?? "Reset_Handler") ?? resolve("Reset_Handler") ?? 0;
  return { entry, sections, regions: placement.regionUse, symbols };
}
