// Text_IO reads the console, whose lines may end as any terminal ends them.

import { test } from "uvu";
import * as assert from "uvu/assert";
import { folderWith, outcomeOf, startAdaArm } from "../support/command.ts";

const ECHO = `with Ada.Integer_Text_IO; with Ada.Text_IO; use Ada.Text_IO;
procedure Echo is
   Number : Integer;
begin
   Ada.Integer_Text_IO.Get (Number);
   Put_Line (Integer'Image (Number + 1));
   while not End_Of_File loop
      Put_Line ("[" & Get_Line & "]");
   end loop;
end Echo;
`;

test("CR, LF and CR LF each end one line, and Ctrl-D ends the input", async () => {
  const child = startAdaArm(folderWith({ "echo.adb": ECHO }), "run echo.adb --timeout 60");
  const { status, stdout } = await outcomeOf(child, "\r\n 16#FF# rest\rone\r\n\ntwo\x04");
  assert.is(stdout, " 256\n[ rest]\n[one]\n[]\n[two]\n");
  assert.is(status, 0);
});

test.run();
