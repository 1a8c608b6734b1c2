/* The layout that every board shares. The including script defines the regions FLASH and RAM. */

ENTRY(Reset_Handler)

SECTIONS
{
  .text :
  {
    KEEP(*(.vectors))
    *(.text .text.*)
  } > FLASH

  .rodata : ALIGN(4)
  {
    *(.rodata .rodata.*)
    . = ALIGN(4);
  } > FLASH

  .data : ALIGN(8)
  {
    __data_start = .;
    *(.data .data.*)
    *(.ramfunc .ramfunc.*)
    . = ALIGN(4);
    __data_end = .;
  } > RAM AT > FLASH
  __data_load = LOADADDR(.data);

  .bss (NOLOAD) : ALIGN(8)
  {
    __bss_start = .;
    *(.bss .bss.*)
    *(COMMON)
    . = ALIGN(8);
    __bss_end = .;
  } > RAM

  /* Keeps its contents across a reset. */
  .noinit (NOLOAD) : ALIGN(8)
  {
    *(.noinit .noinit.*)
    . = ALIGN(8);
    __heap_start = .;
  } > RAM

  /* The heap grows up, and the main program's stack down, through the rest of RAM. */
  __stack_top = ORIGIN(RAM) + LENGTH(RAM);
  __heap_end = __stack_top;
  ASSERT(__heap_start + 512 <= __stack_top, "less than 512 bytes of RAM are left for the main program's stack")

  /DISCARD/ :
  {
    *(.ARM.exidx .ARM.exidx.* .ARM.extab .ARM.extab.*)
  }
}
