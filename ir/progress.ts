// The function that the optimiser or the back end is working on, for the report of a fault in the compiler.
import type { IrFunction } from "./model/module.ts";

export const progress: { current: IrFunction | null } = { current: null };
