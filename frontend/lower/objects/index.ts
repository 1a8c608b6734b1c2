// Composite objects at run time: their parts, sizes, creation, copying, comparison, tags, finalization and storage.

export { buildAggregate, constantPlace } from "./aggregates.ts";
export { deallocate, isConstrainedOnHeap, lowerAllocator } from "./allocators.ts";
export { assign, copyInto, lowerAssignment } from "./assignment.ts";
export { elaborateType, objectAttribute } from "./attributes.ts";
export {
  collectionForCall,
  elaborateAnonymousCollections,
  isCollected,
  prepareCoextensions,
  returnCoextensions,
  withTemporaryCoextensions,
} from "./collections.ts";
export { componentPlace, elementAt, elementPlace, forEachElement, slicePlace } from "./components.ts";
export { checkingNew, finalize, finalizeLater, isFinalizable } from "./controlled.ts";
export { changeRepresentation } from "./conversions.ts";
export {
  checkDiscriminants,
  checkVariant,
  currentDiscriminants,
  discriminantValue,
  forEachComponent,
  matchesDiscriminants,
} from "./discriminants.ts";
export { compareArrays, equals, predefinedEquals } from "./equality.ts";
export { type StaticImage, staticImage } from "./images.ts";
export { initializeByDefault, isLeftUnset, needsInitialization } from "./initialization.ts";
export { canGrow, isMutable, sizeInBits, sizeOf, sizeOfNew, sizeOfSubtype, subtypeSizeInBits } from "./measures.ts";
export { normalizeScalars, normalizesScalars } from "./normalization.ts";
export { elaboratePoolAspect } from "./pools.ts";
export { hasUnit } from "./tables.ts";
export { outlastsMaster } from "./tag-levels.ts";
export { dispatchTarget, isInClass, tagOf, tagOfType } from "./tags.ts";
export { transfer } from "./transfers.ts";
