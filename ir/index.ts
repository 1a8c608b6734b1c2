// The IR's interface: what the front end builds, and what the back end reads.
//
// After `optimise`, at every level, the back end may rely on this:
// - The module holds only what its exports and roots reach. An import that names an export has been bound to it.
// - Blocks are in reverse postorder and all reachable; `id`, `predecessors`, `block` and `cold` are valid.
// - No opcode marked EXPANDED is left: no check, remainder, block copy, frame access or assumption.
// - A handler edge has no arguments, and only handler edges lead to its target. Other critical edges are not split.
// - On i64 there remain: constants, add, sub, mul, logic, shifts, comparisons, select, addOverflow, subOverflow,
//   widening, low, high, pair, bitcast, loads, stores, parameters and results. The back end keeps them in pairs.
// - A float type that the processor lacks has become the integer type of its size. With a single-precision FPU an
//   f64 is left only as a parameter or result of the AAPCS convention, next to a `bitcast`.
// - There is no conversion between i64 and a float.
// - An access of i64, f32 or f64 is aligned to 4. Any other is aligned to its size, unless `unalignedAccess`.

export { Dominators } from "./analysis/dominators.ts";
export { findLoops, type Loop, type LoopForest } from "./analysis/loops.ts";
export { verifyFunction, verifyModule } from "./analysis/verify.ts";
export { Builder, type CaseRange } from "./build/builder.ts";
export { Emitter, type MemoryOptions, type Operand } from "./build/emitter.ts";
export { bitsOfFloat } from "./build/fold.ts";
export { tidy } from "./edit/tidy.ts";
export * from "./model/debug.ts";
export * from "./model/instruction.ts";
export * from "./model/module.ts";
export * from "./model/opcodes.ts";
export * from "./model/target.ts";
export { optimise } from "./pipeline.ts";
export { progress } from "./progress.ts";
export { parseModule } from "./text/parse.ts";
export { printFunction, printModule } from "./text/print.ts";
export { unreachable } from "./unreachable.ts";
