/* STM32F405xG and STM32F407xG. The core-coupled RAM is left out: DMA cannot reach it, and QEMU lacks it. */

MEMORY
{
  FLASH (rx) : ORIGIN = 0x08000000, LENGTH = 1024K
  RAM (rwx)  : ORIGIN = 0x20000000, LENGTH = 128K
}

INCLUDE sections.ld
