// Representation (RM 13): memoised queries over full views. Ask only of a type that is frozen.

export { accessWords } from "./access.ts";
export { type ArrayLayout, arrayLayout, arrayViewOf, componentSize } from "./arrays.ts";
export { streamSize } from "./attributes.ts";
export * from "./bounds.ts";
export { baseBits, codingOf, isSignedIn, minimumBits, type ScalarLayout, scalarLayout } from "./elementary.ts";
export { checkObjectRepresentation, checkTypeRepresentation } from "./feasibility.ts";
export { valueAfterLayout } from "./known-values.ts";
export * from "./properties.ts";
export * from "./quantities.ts";
export {
  componentClausesOf,
  type Field,
  fieldOf,
  type RecordLayout,
  recordLayout,
  shapingAncestor,
  TAG_BYTES,
} from "./records.ts";
export { alignmentOf, objectAlignment, objectSize, storageSize, valueSize } from "./sizes.ts";
export {
  inheritedNumber,
  isFullAccess,
  isHighOrderFirst,
  MAXIMUM_ALIGNMENT,
  memoised,
  specifiedNumber,
} from "./specified.ts";
