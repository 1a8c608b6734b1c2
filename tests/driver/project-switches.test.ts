// Each project's switches and configuration pragmas hold for its own sources.

import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { type BuildOptions, build, run } from "../../driver/api.ts";
import { folderWith } from "../support/command.ts";

/** Prints "A" if assertions are on, and "C" if checks are. */
const probe = (name: string): string => `with Ada.Text_IO; use Ada.Text_IO;
  procedure ${name} is
     Big : Integer := 20 with Volatile;
     Small : Integer range 0 .. 9 with Volatile;
  begin
     begin pragma Assert (Big < 0); Put ("-"); exception when others => Put ("A"); end;
     begin Small := Big; Put ("-"); exception when others => Put ("C"); end;
     Put (" ");
  end ${name};`;

async function outcome(own: string, imported: string, files = {}, options: BuildOptions = {}): Promise<string> {
  const folder = folderWith({
    "app.gpr": `with "lib/lib"; project App is for Main use ("main.adb");
      package Compiler is ${own} end Compiler; end App;`,
    "main.adb": "with Near, Far; procedure Main is begin Near; Far; end Main;",
    "near.adb": probe("Near"),
    "lib/lib.gpr": `project Lib is package Compiler is ${imported} end Compiler; end Lib;`,
    "lib/far.adb": probe("Far"),
    ...files,
  });
  const { firmware, diagnostics } = await build({ ...options, project: join(folder, "app.gpr") });
  return firmware === null ? diagnostics[0].message : (await run(firmware)).output.trim();
}

const switches = (option: string, index = "Ada"): string => `for Switches ("${index}") use ("${option}");`;
const LOCAL_PRAGMAS = 'for Local_Configuration_Pragmas use "gnat.adc";';

test("-gnata and -gnatp stay within a project, or a file", async () => {
  assert.is(await outcome(switches("-gnatap"), ""), "A- -C");
  assert.is(await outcome("", switches("-gnatap")), "-C A-");
  assert.is(await outcome(switches("-gnata", "near.adb"), ""), "AC -C");
});

test("the command line's options hold for all", async () => {
  assert.is(await outcome("", switches("-gnatn"), {}, { assertions: true, checks: false }), "A- A-");
});

test("local pragmas stay within a project", async () => {
  const policy = { "lib/gnat.adc": "pragma Assertion_Policy (Check);" };
  assert.is(await outcome("", LOCAL_PRAGMAS, policy), "-C AC");
  const restricted = {
    "gnat.adc": "pragma Restrictions (No_Implementation_Attributes, No_Dependence => Interfaces);",
    "lib/far.adb": "with Interfaces; procedure Far is Bits : constant := Standard'Address_Size; begin null; end Far;",
  };
  assert.is(await outcome(LOCAL_PRAGMAS, "", restricted), "-C");
  const broken = { ...restricted, "near.adb": `with Interfaces; ${probe("Near")}` };
  assert.match(await outcome(LOCAL_PRAGMAS, "", broken), /No_Dependence/);
});

test.run();
