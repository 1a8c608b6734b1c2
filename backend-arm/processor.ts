// What each supported processor has. The rest of the back end asks these records and assumes nothing.

export type ProcessorName = "cortex-m3" | "cortex-m4f" | "cortex-m7" | "cortex-m33";

export interface Processor {
  readonly name: ProcessorName;
  readonly architecture: "v7-M" | "v7E-M" | "v8-M.main";
  /** The floating-point unit. Only its single-precision instructions are selected. */
  readonly fpu: "fpv4-sp" | "fpv5-sp" | null;
  /** The DSP extension, which has `umaal` and the halfword multiplies. */
  readonly hasDsp: boolean;
  /** The name that assemblers know. */
  readonly assemblerName: string;
}

export const PROCESSORS: Readonly<Record<ProcessorName, Processor>> = {
  "cortex-m3": { name: "cortex-m3", architecture: "v7-M", fpu: null, hasDsp: false, assemblerName: "cortex-m3" },
  "cortex-m4f": { name: "cortex-m4f", architecture: "v7E-M", fpu: "fpv4-sp", hasDsp: true, assemblerName: "cortex-m4" },
  "cortex-m7": { name: "cortex-m7", architecture: "v7E-M", fpu: "fpv5-sp", hasDsp: true, assemblerName: "cortex-m7" },
  "cortex-m33": {
    name: "cortex-m33",
    architecture: "v8-M.main",
    fpu: "fpv5-sp",
    hasDsp: true,
    assemblerName: "cortex-m33",
  },
};

export function processorNamed(name: string): Processor | null {
  return Object.values(PROCESSORS).find((processor) => processor.name === name) ?? null;
}
