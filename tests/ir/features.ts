// The processor that the IR's tests optimise for: a Cortex-M4F.
import type { TargetFeatures } from "../../ir/index.ts";

export const FEATURES: TargetFeatures = {
  divide: true,
  longMultiply: true,
  countLeadingZeros: true,
  singleFloat: true,
  doubleFloat: false,
  unalignedAccess: true,
};
