// Builds a module of the IR with no run-time, and runs it under QEMU.
import { readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { buildImage, type Image, type ImageOptions, type LinkerScript, PROCESSORS } from "../../backend-arm/index.ts";
import { Builder, type IrFunction, type Module, makeSignature, optimise } from "../../ir/index.ts";
import { WarmMachine } from "../../qemu/warm-machine.ts";

export function scriptNamed(name: string): LinkerScript {
  const text = readFileSync(new URL(`../../linker-scripts/${name}`, import.meta.url), "utf8");
  return { name, text, include: scriptNamed };
}

/** Adds an entry point that exits with 0 if `main` returns the expected word, and with 1 if not. */
export function addStart(module: Module, main: IrFunction, expected: number): void {
  const build = new Builder(module.addFunction("__ada_start", makeSignature([], []), { linkage: "exported" }));
  const request = build.addressOf(build.newSlot(8, 4));
  build.store("i32", request, build.compare("ne", build.call(main, [])[0], expected), { offset: 4, volatile: true });
  build.store("i32", request, 0x20026, { volatile: true });
  build.intrinsic("semihosting", [build.i32(0x20), request], ["i32"]);
  build.return();
  // Every check in these programs has a local handler, so there is nothing to report.
  for (const name of ["__ada_check_failed", "__ada_set_check_failure"]) {
    new Builder(module.addFunction(name, makeSignature(["i32", "i32", "i32"], []), { linkage: "exported" })).return();
  }
}

export async function compile(module: Module, overrides: Partial<ImageOptions> = {}): Promise<Image> {
  const options: ImageOptions = {
    processor: PROCESSORS["cortex-m4f"],
    script: scriptNamed("mps2.ld"),
    level: "O2",
    interruptCount: 32,
    verify: true,
    ...overrides,
  };
  const singleFloat = options.processor.fpu !== null;
  const features = {
    divide: true,
    longMultiply: true,
    countLeadingZeros: true,
    singleFloat,
    doubleFloat: false,
    unalignedAccess: true,
  };
  // The optimiser does as little as it can, so that all the work reaches the back end.
  optimise(module, { level: "O0", features, verify: true });
  return buildImage(module, options);
}

export function newMachine(machine = "mps2-an386"): WarmMachine {
  return new WarmMachine({ machine, serial: 0 }, { origin: 0x20000000, size: 0x10000 }, tmpdir());
}
