// ada-arm new.

import { existsSync, readdirSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { RESERVED } from "../../frontend/syntax/tokens.ts";
import { builtInBoardNames, loadBoard } from "../boards.ts";
import { EXIT, UsageError } from "../errors.ts";
import { isFolder, writeOutput } from "../files.ts";

const PROJECT_WORDS = ["project", "extends", "external", "external_as_list"];

function filesOf(name: string, runtime: string): Record<string, string> {
  return {
    [`${name.toLowerCase()}.gpr`]: `project ${name} is
   for Target use "arm-eabi";
   for Runtime ("Ada") use "${runtime}";
   for Source_Dirs use ("src");
   for Exec_Dir use "build";
   for Main use ("main.adb");
end ${name};
`,
    "src/main.adb": `with Ada.Text_IO;
with Greetings;

procedure Main is
begin
   Ada.Text_IO.Put_Line (Greetings.Greeting_For ("${name}"));
end Main;
`,
    "src/greetings.ads": `package Greetings is
   function Greeting_For (Name : String) return String is ("Hello from " & Name & "!");
end Greetings;
`,
    "tests/test_greetings.adb": `with Greetings;

procedure Test_Greetings is
begin
   pragma Assert (Greetings.Greeting_For ("Ada") = "Hello from Ada!");
   null;
end Test_Greetings;
`,
    ".gitignore": "build/\n",
  };
}

export function newCommand(folder: string, flags: { board?: string }): number {
  const words = basename(resolve(folder)).split(/[-_. ]+/);
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("_");
  if (!/^[a-z](_?[a-z0-9])*$/i.test(name)) {
    throw new UsageError(`${folder} cannot name a project: begin with a letter, and use letters, digits, - and _`);
  }
  if (existsSync(folder) && !(isFolder(folder) && readdirSync(folder).every((entry) => entry === ".git"))) {
    throw new UsageError(`${folder} already exists, and is not an empty folder`);
  }
  const board = loadBoard(flags.board);
  const isBuiltIn = flags.board === undefined || builtInBoardNames().includes(flags.board);
  const isReserved = RESERVED.has(name.toLowerCase()) || PROJECT_WORDS.includes(name.toLowerCase());
  const files = filesOf(isReserved ? `${name}_App` : name, isBuiltIn ? board.name : relative(folder, board.folders[0]));
  for (const [path, text] of Object.entries(files)) writeOutput(join(folder, path), text);
  const next = board.emulation === null ? "ada-arm flash --monitor" : "ada-arm run\n  ada-arm test";
  console.log(`Made ${folder}, for ${board.name}. Next:\n  cd ${folder}\n  ${next}`);
  return EXIT.success;
}
