/* Arm MPS2 with AN385, AN386 or AN500. The first block of SRAM stands in for flash. */

MEMORY
{
  FLASH (rx) : ORIGIN = 0x00000000, LENGTH = 4096K
  RAM (rwx)  : ORIGIN = 0x20000000, LENGTH = 4096K
}

INCLUDE sections.ld
