/* STM32F469xI. The core-coupled RAM is left out: DMA cannot reach it. */

MEMORY
{
  FLASH (rx) : ORIGIN = 0x08000000, LENGTH = 2048K
  RAM (rwx)  : ORIGIN = 0x20000000, LENGTH = 320K
}

INCLUDE sections.ld
