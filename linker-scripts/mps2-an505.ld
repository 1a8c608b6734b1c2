/* Arm MPS2 with AN505, at the secure addresses. The first block of SRAM stands in for flash. */

MEMORY
{
  FLASH (rx) : ORIGIN = 0x10000000, LENGTH = 4096K
  RAM (rwx)  : ORIGIN = 0x38000000, LENGTH = 4096K
}

INCLUDE sections.ld
