// nrf-intel-hex declares its class as a default export, but under Node.js the class is the module itself.

import intelHex from "nrf-intel-hex";

export const MemoryMap = intelHex as unknown as typeof intelHex.default;
