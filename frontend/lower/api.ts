// What objects/ and tasking/ use of the rest of lowering, beside core/.

export { bind, bindCurrentInstance, bindPlace, bindValue, currentInstance, held } from "./declarations/bindings.ts";
export { checkPerObjectConstraint, elaborateSubtype } from "./declarations/constraints.ts";
export { lowerDeclarations } from "./declarations/declarations.ts";
export { checkElaborated, noteDeclared, noteElaborated } from "./declarations/elaboration-checks.ts";
export { symbolName } from "./declarations/linkage.ts";
export { staticBinding } from "./declarations/static-objects.ts";
export { levelOfRegion, levelOfType, sourcesOf } from "./expressions/accessibility.ts";
export { lowerInto } from "./expressions/composites.ts";
export { convertPlace, convertValue, knownBounds } from "./expressions/conversions.ts";
export { designatedPlace, isName, lowerPlace } from "./expressions/names.ts";
export { lowerCondition, lowerValue, lowerValueAs } from "./expressions/values.ts";
export { exceptionSymbol, lowerHandled, raiseException } from "./statements/exceptions.ts";
export { enterBody, lowerStatements } from "./statements/statements.ts";
export { staticDescriptor } from "./subprograms/access-values.ts";
export { checkPredicates } from "./subprograms/assertions.ts";
export { lowerBody } from "./subprograms/bodies.ts";
export { callSubprogram, callWith } from "./subprograms/calls.ts";
export { conventionOf } from "./subprograms/conventions.ts";
export { callDispatching, dispatchEntry } from "./subprograms/dispatching.ts";
export { lockingFunction, subprogramFunction } from "./subprograms/functions.ts";
export { checkDefaultInitialized, checkDefaultInvariants, checkInvariants } from "./subprograms/invariants.ts";
