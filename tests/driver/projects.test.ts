// GNAT project files and Alire crates, as far as the plan of a build.

import { readFileSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { InputError, UsageError } from "../../driver/errors.ts";
import { writeOutput } from "../../driver/files.ts";
import { type BuildOptions, onlyTarget, planToCheck, targetsOf } from "../../driver/options.ts";
import { folderWith } from "../support/command.ts";

function plan(files: Record<string, string>, options: BuildOptions = {}, project = "app.gpr") {
  const folder = folderWith({ "main.adb": "", ...files });
  const target = onlyTarget(targetsOf({ ...options, project: join(folder, project) }));
  const local = (path: string): string => relative(folder, resolve(path));
  return {
    ...target.plan,
    folder,
    local,
    files: target.plan.searchFiles.map(local).sort(),
    output: local(target.output),
  };
}

const app = (declarations: string, context = ""): string =>
  `${context}\nproject App is\n for Main use ("main.adb");\n${declarations}\nend App;\n`;

const SCENARIO = {
  "app.gpr": app(
    `for Runtime ("Ada") use Shared.Runtime;
     for Source_Dirs use (".", "src/**", Shared'Project_Dir & Shared.Mode);
     for Excluded_Source_Files use ("old.ads");
     for Object_Dir use "obj/" & Shared.Mode;
     package Compiler renames Shared.Compiler;
     package Builder is for Executable ("main.adb") use "firmware"; end Builder;`,
    'with "common/shared", "lib/lib.gpr";',
  ),
  "common/shared.gpr": `abstract project Shared is
     type Modes is ("debug", "release"); -- A "comment"
     Mode : Modes := external ("MODE", "debug");
     Runtime := "light-tasking-" & External ("CHIP", "stm32f4");
     package Compiler is
        for Default_Switches ("Ada") use ("-gnatwa", "-gnaty3") & external_as_list ("MORE", " ");
        case Mode is
           when "debug" => for Default_Switches ("ada") use Compiler'Default_Switches ("Ada") & "-O0" & "-gnata";
           when others => for Default_Switches ("Ada") use Compiler'Default_Switches ("Ada") & ("-Os", "-gnatpn");
        end case;
     end Compiler;
  end Shared;`,
  "lib/lib.gpr": 'limited with "../app"; library project Lib is for Library_Name use "lib"; end Lib;',
  "lib/lib.ads": "",
  "src/old.ads": "",
  "src/deep/down.ads": "",
  "src/notes.txt": "",
  "common/debug/mode.ads": "",
  "common/release/mode.ads": "",
};

test("a project's sources, board, switches and output follow the default scenario", () => {
  const { files, board, level, checks, assertions, output } = plan(SCENARIO);
  assert.equal(files, ["common/debug/mode.ads", "lib/lib.ads", "main.adb", "src/deep/down.ads"]);
  assert.equal([board.name, level, checks, assertions], ["stm32f4-discovery", "O0", true, true]);
  assert.is(output, "obj/debug/firmware.elf");
});

test("-X picks another scenario, and the command line overrides the project", () => {
  const scenario = { MODE: "release", CHIP: "nucleo_f401re" };
  const { files, board, level, checks, assertions } = plan(SCENARIO, { scenario });
  assert.is(files[0], "common/release/mode.ads");
  assert.equal([board.name, level, checks, assertions], ["nucleo-f401re", "Os", false, false]);
  const overridden = plan(SCENARIO, { scenario, level: "O2", board: "bluepill" });
  assert.equal([overridden.board.name, overridden.level], ["bluepill", "O2"]);
});

test("an extending project replaces files, and inherits the rest with Main and the packages", () => {
  const { files, level } = plan({
    "app.gpr": 'project App extends "base/base.gpr" is for Source_Dirs use ("new"); end App;',
    "base/base.gpr": `project Base is for Main use ("start");
       package Compiler is for Switches ("start.adb") use ("-Os"); end Compiler; end Base;`,
    "base/start.adb": "",
    "base/part.ads": "",
    "new/part.ads": "",
  });
  assert.equal([files, level], [["base/start.adb", "new/part.ads"], "Os"]);
});

test("an imported aggregate library brings the sources of its projects, and none of its own folder", () => {
  const { files, board } = plan({
    "app.gpr": app(`for Runtime ("Ada") use Both'Runtime ("Ada");`, 'with "libs/both";'),
    "libs/both.gpr": `aggregate library project Both is
      for Runtime ("Ada") use "runtimes/ravenscar-stm32f469disco/sfp";
      for Project_Path use ("two"); for Project_Files use ("one/one.gpr"); end Both;`,
    "libs/stray.ads": "",
    "libs/one/one.gpr": 'with "two"; project One is end One;',
    "libs/one/one.ads": "",
    "libs/two/two.gpr": "project Two is end Two;",
    "libs/two/two.ads": "",
  });
  assert.equal([files, board.name], [["libs/one/one.ads", "libs/two/two.ads", "main.adb"], "stm32f469disco"]);
});

test("Naming chooses suffixes and bodies", () => {
  const naming = `package Naming is
    for Spec_Suffix ("Ada") use ".1.ada"; for Body ("Port.Pins") use "pins__f4.adb"; end Naming;`;
  const empty = { "port.1.ada": "", "other.ads": "", "port-pins.adb": "", "pins__f4.adb": "" };
  assert.equal(plan({ "app.gpr": app(naming), ...empty }).files, ["main.adb", "pins__f4.adb", "port.1.ada"]);
});

test("of several files with one unit, the one that Naming chooses is built and checked", () => {
  const naming = 'package Naming is for Body ("Pins") use "pins_m7.adb"; end Naming;';
  const others = { "pins__host.adb": "", "pins.old.adb": "", "pins_m3.adb": "", "pins_m7.adb": "", "pins_rv.adb": "" };
  const { searchFiles, folder, local } = plan({ "app.gpr": app(naming), ...others });
  assert.equal(searchFiles.map(local), ["pins_m7.adb", "main.adb", "pins_m3.adb", "pins_rv.adb"]);
  assert.is(basename(planToCheck({ project: join(folder, "app.gpr") }).sources.at(-1)?.path ?? ""), "pins_m7.adb");
});

test("a mode of overflow for assertions alone matters only if they are on", () => {
  const switches = (list: string) => app(`package Compiler is for Switches ("Ada") use (${list}); end Compiler;`);
  assert.is(plan({ "app.gpr": switches('"-gnato13"') }).assertions, false);
  assert.throws(() => plan({ "app.gpr": switches('"-gnato13", "-gnata"') }), /-gnato13 cannot be honoured/);
});

test("linker switches and files of configuration pragmas are found", () => {
  const { local, linkerScript, linkFiles, configurationFiles } = plan({
    "app.gpr": app(`package Builder is for Global_Configuration_Pragmas use "more.adc"; end Builder;
      package Linker is
        for Switches ("Ada") use ("-Wl,--gc-sections,-Map,out.map", "-L", "ld", "-T", "my.ld", "-ldsp", "-lgcc");
      end Linker;`),
    "ld/my.ld": "",
    "ld/libdsp.a": "",
    "gnat.adc": "",
  });
  const paths = [linkerScript, ...linkFiles, ...configurationFiles].map(local);
  assert.equal(paths, ["ld/my.ld", "ld/libdsp.a", "gnat.adc", "more.adc"]);
});

test("C sources are compiled with the project's switches", () => {
  const { linkFiles } = plan({
    "app.gpr": app(`for Languages use ("Ada", "C");
      package Compiler is for Switches ("C") use ("-DANSWER=42"); end Compiler;`),
    "answer.c": "int answer(void) { return ANSWER; }",
  });
  assert.match(basename(linkFiles[0]), "answer.o");
  assert.is(readFileSync(linkFiles[0]).toString("latin1", 1, 4), "ELF");
});

const MISTAKES: [string, RegExp][] = [
  ['type T is ("a"); V : T := "b";', /V cannot be "b": its values are a/],
  ['V := external ("NOT_SET_ANYWHERE");', /-X NOT_SET_ANYWHERE=VALUE/],
  ["V := W;", /no variable w/],
  ['for Source_Dirs use (".", "absent");', /"absent" does not exist/],
  ['for Runtime ("Ada") use "light-rp2040";', /no board matches the run-time light-rp2040/],
  ['package Compiler is for Switches ("Ada") use ("-gnateDX=1"); end Compiler;', /-gnateDX=1 cannot be honoured/],
  ['package Linker is for Switches ("Ada") use ("-Wl,--wrap=f"); end Linker;', /--wrap=f cannot be honoured/],
  ['for Exec_Dir use "x"', /expected `;`, found end/],
];

for (const [declarations, message] of MISTAKES) {
  test(`refuses ${declarations}`, () => assert.throws(() => plan({ "app.gpr": app(declarations) }), message));
}

test("a circle of imports is an error", () => {
  const files = { "app.gpr": app("", 'with "lib";'), "lib.gpr": 'with "app"; project Lib is end Lib;' };
  assert.throws(() => plan(files), /limited with/);
});

test("a damaged project file gives a message, and never a fault", () => {
  const folder = folderWith({ "main.adb": "", ...SCENARIO });
  const words = SCENARIO["common/shared.gpr"].split(/(\s+|[();&'.,])/);
  const position = fc.nat(words.length - 1);
  const survives = fc.property(fc.array(fc.tuple(position, position), { minLength: 1, maxLength: 3 }), (edits) => {
    const damaged = [...words];
    for (const [to, from] of edits) damaged[to] = words[from];
    writeOutput(join(folder, "common/shared.gpr"), damaged.join(""));
    try {
      targetsOf({ project: join(folder, "app.gpr") });
      return true;
    } catch (error) {
      return error instanceof InputError || error instanceof UsageError;
    }
  });
  assert.not.throws(() => fc.assert(survives, { seed: 1, numRuns: 300 }));
});

const CRATES = {
  "alire.toml": `name = "app"
    version = "1.2.0"
    [[depends-on]]
    gnat_arm_elf = "^12"
    hal = "^1"
    [[depends-on]]
    queues = "*"
    [[pins]]
    queues = { path = "queues" }
    [configuration.values]
    queues.Depth = 8`,
  "app.gpr": app(
    `for Source_Dirs use (".", "config");
     package Compiler is for Default_Switches ("Ada") use App_Config.Ada_Compiler_Switches; end Compiler;`,
    'with "config/app_config.gpr";',
  ),
  "queues/alire.toml": `name = "queues"
    [configuration.variables]
    Depth = { type = "Integer", first = 1, last = 64, default = 4 }
    Policy = { type = "Enum", values = ["Drop", "Block"], default = "Block" }`,
  "queues/queues.gpr": 'with "config/queues_config"; project Queues is for Source_Dirs use ("config"); end Queues;',
};
const FETCHED = {
  "alire/cache/dependencies/hal_1.0.0_0a1b2c3d/alire.toml": 'name = "hal"\nconfiguration.disabled = true',
  "alire/cache/dependencies/hal_1.0.0_0a1b2c3d/hal.gpr": "project HAL is end HAL;",
  "alire/cache/dependencies/hal_1.0.0_0a1b2c3d/hal.ads": "",
};

test("a crate is built with its pinned and fetched dependencies, and their configuration", () => {
  const { folder, files, level } = plan({ ...CRATES, ...FETCHED }, {}, "alire.toml");
  const names = files.map((path) => basename(path));
  assert.equal([names, level], [["hal.ads", "app_config.ads", "main.adb", "queues_config.ads"], "O0"]);
  const generated = readFileSync(join(folder, "queues/config/queues_config.ads"), "utf8");
  for (const line of ["Depth : constant := 8;", "Depth_Last : constant := 64;", "constant Policy_Kind := Block;"]) {
    assert.match(generated, line);
  }
});

test("a missing crate and a value out of range are named", () => {
  const absent = CRATES["alire.toml"].replace("hal =", "not_fetched =");
  assert.throws(
    () => plan({ ...CRATES, "alire.toml": absent }),
    /crate not_fetched is not on this computer.*alr update/,
  );
  const tooDeep = CRATES["alire.toml"].replace("= 8", "= 80");
  assert.throws(() => plan({ ...CRATES, ...FETCHED, "alire.toml": tooDeep }), /Depth cannot be 80/);
});

test.run();
