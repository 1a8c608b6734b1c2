// A project for a run-time that names only a processor, with start-up code and a linker script for its own chip.

import { test } from "uvu";
import * as assert from "uvu/assert";
import { adaArm, folderWith, program } from "../support/command.ts";

const PROJECT = {
  "app.gpr": `project App is
    for Languages use ("Ada", "Asm_Cpp");
    for Main use ("hello.adb");
    for Runtime ("Ada") use "light-cortex-m4f";
    package Linker is for Switches ("Ada") use ("-T", "chip.ld"); end Linker;
  end App;`,
  "chip.ld": `ENTRY(Reset_Handler)
    MEMORY { rom (rx) : ORIGIN = 0, LENGTH = 64K  ram (rw) : ORIGIN = 0x20000000, LENGTH = 16K }
    SECTIONS {
      .text : { KEEP(*(.isr_vector)) *(.text .text.* .rodata .rodata.*) } > rom
      .data : { *(.data .data.*) } > ram AT > rom
      .bss : { first_zero = .; *(.bss .bss.*) . = ALIGN(8); . += 256; small_stack = .; } > ram
    }`,
  "start.S": `.syntax unified
    .section .isr_vector, "a"
      .word small_stack, Reset_Handler
      .fill 13, 4, 0
      .word __gnat_sys_tick_trap
      .word on_first_interrupt
    .text
    .global Reset_Handler
    .thumb_func
    Reset_Handler:
      ldr r0, =first_zero
      ldr r1, =small_stack
      movs r2, #0
    1: str r2, [r0], #4
      cmp r0, r1
      blo 1b
      bl main
      bl _exit`,
  "events.ads": `package Events is
      Count : Natural := 0 with Atomic;
      procedure Note with Export, Convention => C, External_Name => "on_first_interrupt";
    end Events;`,
  "events.adb": "package body Events is procedure Note is begin Count := Count + 1; end Note; end Events;",
};

const REGISTERS = `Enable : Integer with Volatile, Import, Address => System'To_Address (16#E000_E100#);
  Pend : Integer with Volatile, Import, Address => System'To_Address (16#E000_E200#);`;

function projectWith(statements: string): string {
  return folderWith({ ...PROJECT, "hello.adb": `with Events; with System;${program("Hello", statements, REGISTERS)}` });
}

test("its start-up code and its vectors are used, and the console is semihosting", async () => {
  const folder = projectWith(`Enable := 1; Pend := 1; while Events.Count = 0 loop null; end loop; Put_Line ("taken");`);
  const built = await adaArm(folder, "build");
  assert.is(built.status, 0, built.stderr);
  const { status, stdout, stderr } = await adaArm(folder, "run hello.elf --timeout 60");
  assert.equal([status, stdout, stderr.trim()], [0, "", "taken"]);
});

test("a delay is refused, since the clock's frequency is not known", async () => {
  const { status, stderr } = await adaArm(projectWith("delay 1.0;"), "build");
  assert.is(status, 1);
  assert.match(stderr, "needs a board with a Clock_Frequency");
});

test.run();
