// What a user is told: of a crash, of a stack that is too small, and of tasking that the kernel does not offer.

import { test } from "uvu";
import * as assert from "uvu/assert";
import { adaArm, folderWith, program } from "../support/command.ts";

function withTask(body: string, declarations = "", aspects = ""): string {
  return `package Work is task Worker${aspects}; end Work;
    package body Work is
      ${declarations}
      task body Worker is begin
        ${body}
      end Worker;
    end Work;
    with Work;
    procedure Main is begin null; end Main;`;
}

const RUN = "run main.ada --fast --timeout 60";

test("an exception in a task names its place, the task and the call chain", async () => {
  const helper = `Zero : Integer := 0 with Volatile;
      procedure Divide with No_Inline;
      procedure Divide is begin Zero := 1 / Zero; end Divide;`;
  const { status, stdout, stderr } = await adaArm(folderWith({ "main.ada": withTask("Divide;", helper) }), RUN);
  assert.is(status, 1);
  assert.match(stdout, "raised CONSTRAINT_ERROR : division by zero\n  at main.ada:5\n  in task Work.Worker\n");
  assert.match(stderr, /^Call chain:\n(.* at main.ada:5\n)?.* in work__worker\w* at main.ada:7\n/m);
});

test("a fault in a subprogram that calls nothing gives its cause and its callers", async () => {
  const helper = `procedure Poke with No_Inline;
      procedure Poke is
        Nothing : Integer with Import, Volatile, Address => System'To_Address (16#F000_0000#);
      begin Nothing := 1; end Poke;`;
  const source = `with System; ${withTask("Poke;", helper)}`;
  const { status, stdout, stderr } = await adaArm(folderWith({ "main.ada": source }), RUN);
  assert.is(status, 1);
  assert.match(stdout, /processor fault, status 0x00008200, address 0xf0000000\n.*\n {2}in task Work.Worker\n/);
  assert.match(stderr, /\(bus error\)\n.* in work__poke at main.ada:6\n.* at main.ada:8\n/);
});

test("the last-chance handler can be replaced", async () => {
  const source = `with Ada.Exceptions; use Ada.Exceptions;
    package Last is
      procedure Chance (Raised : Exception_Occurrence) with Export, External_Name => "__ada_last_chance_handler";
    end Last;
    with Ada.Text_IO;
    package body Last is
      procedure Quit (Status : Integer) with Import, Convention => C, External_Name => "exit";
      procedure Chance (Raised : Exception_Occurrence) is
      begin Ada.Text_IO.Put_Line (Exception_Message (Raised)); Quit (7); end Chance;
    end Last;
    with Last;
    procedure Main is begin raise Program_Error with "ours"; end Main;`;
  const { status, stdout } = await adaArm(folderWith({ "main.ada": source }), RUN);
  assert.equal([status, stdout], [7, "ours\n"]);
});

test("a Storage_Size below the bound is reported by the build, and overflows into Storage_Error", async () => {
  const body = "declare Big : String (1 .. 3000) := (others => ' '); begin Big (Total + 1) := '!'; Sum (Big); end;";
  const helper = `Total : Integer := 0 with Volatile;
      procedure Sum (Text : String) is begin for C of Text loop Total := Character'Pos (C); end loop; end Sum;`;
  const folder = folderWith({ "main.ada": withTask(body, helper, " with Storage_Size => 1_024") });
  const { status, stdout, stderr } = await adaArm(folder, RUN);
  assert.match(stderr, /main.ada:1:\d+: warning: the task Work.Worker may need 3\d{3} bytes.* Storage_Size is 1024/);
  assert.match(stdout, "raised STORAGE_ERROR : stack overflow\n  in task Work.Worker");
  assert.is(status, 1);
});

const REFUSED = {
  "a task that is not at library level": program("Main", "null;", "task T; task body T is begin null; end T;"),
  "an accept statement": withTask("accept Go;", "", " is entry Go; end Worker"),
  "an abort statement": withTask("abort Worker;"),
  "a select statement": withTask("select delay 1.0; then abort null; end select;"),
};

for (const [construct, source] of Object.entries(REFUSED)) {
  test(`${construct} passes check, and build refuses it by name`, async () => {
    const folder = folderWith({ "main.ada": source });
    assert.is((await adaArm(folder, "check main.ada")).status, 0);
    const { status, stderr } = await adaArm(folder, "build main.ada");
    assert.is(status, 1);
    assert.match(stderr, `not supported: ${construct}`);
  });
}

test.run();
