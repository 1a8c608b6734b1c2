// The part of keystone-wasm that is used here. The package's own declarations are hidden by its `exports`.
declare module "keystone-wasm" {
  export const Const: { readonly KS_ARCH_ARM: number; readonly KS_MODE_THUMB: number };
  export function loadKeystone(): Promise<void>;
  export class Keystone {
    constructor(architecture: number, mode: number);
    asm(text: string): Uint8Array;
    close(): void;
  }
}
