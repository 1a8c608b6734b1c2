// The part of capstone-wasm's interface that is used here. The package does not export its own declarations.

declare module "capstone-wasm" {
  interface Instruction {
    address: number | bigint;
    size: number;
    bytes: Uint8Array;
    mnemonic: string;
    opStr: string;
  }

  export class Capstone {
    constructor(architecture: number, mode: number);
    disasm(bytes: Uint8Array, options?: { address?: number; count?: number }): Instruction[];
    close(): void;
  }

  export const Const: Readonly<Record<string, number>>;
  export function loadCapstone(): Promise<void>;
}
