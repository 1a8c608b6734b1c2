// What the GNAT and GCC switches of a project mean here.

import { resolve } from "node:path";
import type { OptimisationLevel } from "../../ir/index.ts";
import { InputError } from "../errors.ts";
import { displayPath, isFile } from "../files.ts";
import type { GprProject } from "./gpr-model.ts";

export interface CompilerSettings {
  level?: OptimisationLevel;
  checks?: boolean;
  assertions?: boolean;
  isUtf8?: boolean;
  configurationFiles: string[];
}

export interface LinkerSettings {
  script?: string;
  files: string[];
}

const ALWAYS_STRICT = "intermediate overflow is always checked";

/** Switches that would change what the program does, each with the reason why it cannot be honoured. */
const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/^-gnat83$/, "Ada 83 is not supported"],
  [/^-gnate[Dp]/, "there is no preprocessor"],
  [/^-gnato[23]/, ALWAYS_STRICT],
  [/^-gnatW[hues]$/, "sources are read as UTF-8 or Latin-1"],
  [/^-gnateT/, "the target's sizes are fixed"],
  [/^-(mbig-endian|marm)$/, "only little-endian Thumb code is generated"],
  [/^-(fpack-struct|fsso-struct|fpic|fPIC|fpie|fPIE|finstrument-functions)/, "it changes the layout or the code"],
];
/** Style, warnings, listings, debugging, sections, tuning and the processor, which the board decides. */
const HARMLESS = /^-(g|f|W|m|w$|v$|pipe$|save-temps|nostd|I|-RTS=|-param)/;
/** Switches of one letter may follow one -gnat. */
const GROUPED = /^-gnat([afnpqNQUEv]+o?)$/;
const HARMLESS_TO_LINKER = new RegExp(
  "^-(-?(no-)?gc-sections|-print-|-?Map|-cref|-?specs|nost|nodefault|static|-(start|end)-group|[()]$|[mfgOsvzUD]" +
    "|-coverage|-build-id|-(no-)?warn|-fatal-warn|-sort-|-?nmagic|-defsym=__stack_size=|l(c|m|gcc|nosys|gnat|gnarl)$)",
);

function refuse(project: GprProject, option: string, reason: string): never {
  throw new InputError(`${displayPath(project.path)}: the switch ${option} cannot be honoured: ${reason}`);
}

function levelOf(option: string): OptimisationLevel {
  if (option === "-O0" || option === "-Og") return "O0";
  return option === "-Os" || option === "-Oz" ? "Os" : "O2";
}

export function readCompilerSwitches(switches: readonly string[], project: GprProject): CompilerSettings {
  const settings: CompilerSettings = { configurationFiles: [] };
  for (const option of switches.filter((it) => it !== "")) {
    const reason = REFUSED.find(([pattern]) => pattern.test(option))?.[1];
    if (reason !== undefined) refuse(project, option, reason);
    const letters = GROUPED.exec(option)?.[1] ?? "";
    if (letters.includes("a")) settings.assertions = true;
    if (letters.includes("p")) settings.checks = false;
    if (option === "-gnatW8") settings.isUtf8 = true;
    if (option === "-gnat-p") settings.checks = true;
    else if (option.startsWith("-O")) settings.level = levelOf(option);
    else if (option.startsWith("-gnatec")) {
      settings.configurationFiles.push(resolve(project.folder, option.replace(/^-gnatec=?/, "")));
    } else if (!HARMLESS.test(option)) refuse(project, option, "it is not known");
  }
  const forAssertions = switches.find((option) => /^-gnato\d[23]/.test(option));
  if (forAssertions && settings.assertions) refuse(project, forAssertions, ALWAYS_STRICT);
  return settings;
}

/** Each switch as one word, whether it was passed through GCC and whether its value stood apart. */
function linkerWords(switches: readonly string[]): string[] {
  const words = switches.flatMap((it) =>
    it.startsWith("-Wl,") ? it.split(",").slice(1) : it === "-Xlinker" ? [] : it,
  );
  const joined: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (/^-[TLlz]$/.test(word)) joined.push(word + (words[++index] ?? ""));
    else if (/^--?(script|defsym|Map)$/.test(word)) joined.push(`${word}=${words[++index] ?? ""}`);
    else if (word !== "") joined.push(word);
  }
  return joined;
}

export function readLinkerSwitches(switches: readonly string[], project: GprProject): LinkerSettings {
  const words = linkerWords(switches);
  const folders = [".", ...words.filter((word) => word.startsWith("-L")).map((word) => word.slice(2))];
  const find = (option: string, name: string): string =>
    folders.map((folder) => resolve(project.folder, folder, name)).find(isFile) ??
    refuse(project, option, `there is no file ${name}`);
  const settings: LinkerSettings = { files: [] };
  for (const word of words) {
    if (word.startsWith("-L") || HARMLESS_TO_LINKER.test(word)) continue;
    const script = /^(?:-T|--?script=)(.+)/.exec(word)?.[1];
    if (script !== undefined) {
      if (settings.script !== undefined) refuse(project, word, "there can be one linker script; INCLUDE the others");
      settings.script = find(word, script);
    } else if (word.startsWith("-l")) settings.files.push(find(word, `lib${word.slice(2)}.a`));
    else if (/^[^-].*\.[oa]$/.test(word)) settings.files.push(find(word, word));
    else refuse(project, word, "the linker has no such option");
  }
  return settings;
}
