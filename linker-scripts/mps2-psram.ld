/* Arm MPS2 with AN385 or AN386, with all data in the PSRAM. */

MEMORY
{
  FLASH (rx) : ORIGIN = 0x00000000, LENGTH = 4096K
  RAM (rwx)  : ORIGIN = 0x21000000, LENGTH = 16384K
}

INCLUDE sections.ld
