// What the optimiser needs to be told about the processor and the build.

/** Supplied by the back end. What the processor lacks becomes a call of a run-time routine. */
export interface TargetFeatures {
  /** 32-bit `sdiv` and `udiv`. */
  readonly divide: boolean;
  /** 32 by 32 to 64 bits: `smulHigh`, `umulHigh`, `mulOverflow` and i64 `mul`. */
  readonly longMultiply: boolean;
  readonly countLeadingZeros: boolean;
  readonly singleFloat: boolean;
  readonly doubleFloat: boolean;
  /** Integer loads and stores of 16 and 32 bits work at any address. */
  readonly unalignedAccess: boolean;
}

export type OptimisationLevel = "O0" | "Os" | "O2";

export interface OptimiseOptions {
  readonly level: OptimisationLevel;
  readonly features: TargetFeatures;
  /** Run the verifier after every pass. */
  readonly verify?: boolean;
}
