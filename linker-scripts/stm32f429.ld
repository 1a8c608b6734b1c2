/* STM32F427xI and STM32F429xI. The core-coupled RAM is left out: DMA cannot reach it. */

MEMORY
{
  FLASH (rx) : ORIGIN = 0x08000000, LENGTH = 2048K
  RAM (rwx)  : ORIGIN = 0x20000000, LENGTH = 192K
}

INCLUDE sections.ld
