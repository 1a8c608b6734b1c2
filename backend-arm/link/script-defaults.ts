// A script that was written for another run-time does not define our symbols. They are provided from its sections.
import type { LinkerScript } from "../image.ts";
import { parseScript } from "./script-parser.ts";
import type { Script } from "./script-tree.ts";

const SECTION_BOUNDS = `
  PROVIDE(__data_start = ADDR(.data));
  PROVIDE(__data_end = ADDR(.data) + SIZEOF(.data));
  PROVIDE(__data_load = LOADADDR(.data));
  PROVIDE(__bss_start = ADDR(.bss));
  PROVIDE(__bss_end = ADDR(.bss) + SIZEOF(.bss));`;

/** The heap and the stack share what is left of the region that holds `.bss`. */
function freeMemory({ commands }: Script): string {
  const outputs = commands.filter((command) => command.kind === "output");
  const region = outputs.find(({ name }) => name === ".bss")?.region ?? null;
  if (region === null) return "";
  const ends = outputs
    .filter((output) => output.region === region)
    .map(({ name }) => `ADDR(${name}) + SIZEOF(${name})`);
  return `
    PROVIDE(__heap_start = ALIGN(${ends.reduce((most, end) => `MAX(${most}, ${end})`)}, 8));
    PROVIDE(__heap_end = DEFINED(__stack_top) ? __stack_top : ORIGIN(${region}) + LENGTH(${region}));
    PROVIDE(__stack_top = __heap_end & ~7);`;
}

export function readScript(source: LinkerScript): Script {
  const script = parseScript(source);
  script.commands.push(...parseScript({ ...source, text: SECTION_BOUNDS + freeMemory(script) }).commands);
  return script;
}
