// How parameters and results are passed (RM 6.2, B.3(63-71)).
//
// The arguments are, in order: the result's address or storage; the parameters; the result's accessibility level; the
// collection for its coextensions; the enclosing frame. The results are the function's own, then the new values of the
// elementary parameters of mode `out` and `in out`.

import { type Type as IrType, makeSignature, type Signature } from "../../../ir/index.ts";
import { hasAccessDiscriminant, needsFinalization, storageSize } from "../../layout/index.ts";
import {
  constraintOf,
  discriminantsOf,
  fullView,
  inheritedAspect,
  inheritsFlag,
  isAccess,
  isClassWide,
  isDefinite,
  isLimited,
  isTagged,
  type ObjectEntity,
  operandType,
  type Profile,
  type Subtype,
  specificOf,
  type Type,
} from "../../semantics/model/index.ts";
import { Unsupported } from "../../source/diagnostics.ts";
import { arrayViewOf, irTypeOf, isByValue } from "../core/index.ts";
import { anonymousUse } from "../expressions/accessibility.ts";
import { isMutable } from "../objects/index.ts";
import { floatPieces, piecesOf } from "./foreign-records.ts";

export interface Passing {
  readonly parameter: ObjectEntity;
  /** "words" is a record that C takes by copy. */
  readonly by: "copy" | "reference" | "words";
  /** By copy: whether a value goes in, and whether one comes back. */
  readonly isCopiedIn: boolean;
  readonly isCopiedOut: boolean;
  /** What follows the address or the value: the bounds of an array, 'Constrained, an accessibility level. */
  readonly extra: "bounds" | "constrained" | "level" | null;
  readonly types: readonly IrType[];
  /** An access parameter of a function whose result can designate the same object. */
  readonly mayBeReturned?: boolean;
}

/**
 * - "value": in a register.
 * - "word": a small record that C returns in registers.
 * - "fixed": the caller knows the size, and passes the address.
 * - "open": the function allocates it, and returns its address and any bounds.
 */
export type ResultKind = "none" | "value" | "word" | "fixed" | "open";

export interface CallingConvention {
  readonly profile: Profile;
  readonly isForeign: boolean;
  readonly passings: readonly Passing[];
  readonly result: ResultKind;
  /** An open result that must not be moved: the caller passes a descriptor that allocates, or 0 (secondary stack). */
  readonly takesStorage: boolean;
  /** The result can designate objects, so the function is told the level of the master of the call. */
  readonly takesLevel: boolean;
  /** The result can have coextensions that need finalization, so the function is told the collection for them. */
  readonly takesCollection: boolean;
  readonly parameters: readonly IrType[];
  readonly results: readonly IrType[];
  /** How many of `results` are the function's own. */
  readonly resultCount: number;
}

export interface ConventionOptions {
  readonly isForeign?: boolean;
  /** A dispatching call of a function with a controlling result, whose size the caller cannot know. */
  readonly isOpen?: boolean;
}

function boundTypes(type: Type): IrType[] {
  if (fullView(type).kind !== "array") return [];
  return arrayViewOf(type).indices.flatMap((index) => [irTypeOf(index.type), irTypeOf(index.type)]);
}

function isPassedAsWords({ subtype, mode }: ObjectEntity): boolean {
  const convention = inheritedAspect(subtype.type, "convention");
  const isByCopy = convention?.kind === "identifier" && convention.value === "c_pass_by_copy";
  return mode === "in" && (isByCopy || inheritsFlag(subtype.type, "c_pass_by_copy"));
}

function passingOf(parameter: ObjectEntity, isForeign: boolean): Passing {
  const { subtype, mode } = parameter;
  const { type } = subtype;
  const view = fullView(type);
  const uncopied = (by: Passing["by"], extra: Passing["extra"], types: IrType[]): Passing => ({
    parameter,
    by,
    isCopiedIn: false,
    isCopiedOut: false,
    extra,
    types,
  });
  if (isByValue(type)) {
    if (parameter.isAliased || (isForeign && mode !== "in")) return uncopied("reference", null, ["i32"]);
    const isCopiedIn = mode !== "out" || isAccess(view) || inheritedAspect(type, "default_value") !== null;
    const extra = !isForeign && anonymousUse(type) === "parameter" ? "level" : null;
    const types: IrType[] = isCopiedIn ? [irTypeOf(type)] : [];
    return {
      parameter,
      by: "copy",
      isCopiedIn,
      isCopiedOut: mode !== "in",
      extra,
      types: extra === null ? types : [...types, "i32"],
    };
  }
  const size = isForeign && isPassedAsWords(parameter) ? storageSize(subtype) : null;
  if (typeof size === "number") {
    return uncopied("words", null, piecesOf(subtype, size));
  }
  if (!isForeign && view.kind === "array" && constraintOf(subtype) === null) {
    return uncopied("reference", "bounds", ["i32", ...boundTypes(type)]);
  }
  // A tagged object is always constrained (RM 3.7.2(3)), and the bodies of a dispatching operation must be called alike.
  if (!isForeign && mode !== "in" && isMutable(subtype) && !isTagged(null, type)) {
    return uncopied("reference", "constrained", ["i32", "i32"]);
  }
  return uncopied("reference", null, ["i32"]);
}

/** A reference type (RM 4.1.5) is indefinite, but its discriminant has no bearing on its size. */
function isPlainReference(subtype: Subtype): boolean {
  const { type } = subtype;
  if (!inheritedAspect(type, "implicit_dereference") || isTagged(null, type) || isLimited(null, type)) return false;
  return discriminantsOf(null, type).length === 1 && typeof storageSize(subtype) === "number";
}

function mayHaveFinalizableCoextension(type: Type): boolean {
  return discriminantsOf(null, specificOf(type)).some(({ subtype }) => {
    const designated = operandType(subtype);
    return designated !== subtype.type && needsFinalization(designated);
  });
}

function resultKindOf(result: Subtype | null, { isForeign, isOpen }: ConventionOptions): ResultKind {
  if (result === null) return "none";
  if (isByValue(result.type)) return "value";
  if (!isOpen && !isForeign && isPlainReference(result)) return "fixed";
  if (isOpen || !isDefinite(null, result) || (isMutable(result) && isLimited(null, result.type))) return "open";
  const size = storageSize(result);
  return isForeign && typeof size === "number" && (size <= 4 || floatPieces(result) !== null) ? "word" : "fixed";
}

/** Once floats overflow their 16 registers, the AAPCS has rules for whole records that their pieces cannot follow. */
function refuseSplitRecords(passings: readonly Passing[]): void {
  const words = passings
    .flatMap(({ types }) => types)
    .reduce((sum, type) => sum + (type === "f32" ? 1 : type === "f64" ? 2 : 0), 0);
  const record = passings.find(({ by, types }) => by === "words" && types.length > 1);
  if (record === undefined || words <= 16) return;
  throw new Unsupported(record.parameter.span, "a record passed by copy beside more than 16 words of floats");
}

export function conventionOf(profile: Profile, options: ConventionOptions = {}): CallingConvention {
  const { isForeign = false, isOpen = false } = options;
  const passings = profile.parameters.map((parameter) => passingOf(parameter, isForeign));
  if (isForeign) refuseSplitRecords(passings);
  const result = resultKindOf(profile.result, options);
  const type = profile.result?.type ?? null;
  const takesStorage =
    result === "open" && type !== null && (isOpen || isLimited(null, type) || needsFinalization(type));
  const isUnconstrained =
    profile.result !== null && !isForeign && (result === "open" || isPlainReference(profile.result));
  const takesLevel =
    type !== null &&
    (isUnconstrained
      ? isOpen || isClassWide(type) || hasAccessDiscriminant(type)
      : !isForeign && anonymousUse(type) === "result");
  const takesCollection = type !== null && isUnconstrained && !isOpen && mayHaveFinalizableCoextension(type);
  let own: IrType[] = [];
  if (type !== null && result !== "fixed") own = result === "value" ? [irTypeOf(type)] : ["i32"];
  if (profile.result !== null && result === "word") own = floatPieces(profile.result) ?? own;
  if (type !== null && result === "open") own.push(...boundTypes(type));
  const copiedOut = passings.filter(({ isCopiedOut }) => isCopiedOut);
  return {
    profile,
    isForeign,
    passings: takesLevel ? passings.map((each) => ({ ...each, mayBeReturned: each.extra === "level" })) : passings,
    result,
    takesStorage,
    takesLevel,
    takesCollection,
    parameters: [
      ...(result === "fixed" || takesStorage ? ["i32" as const] : []),
      ...passings.flatMap(({ types }) => types),
      ...(takesLevel ? ["i32" as const] : []),
      ...(takesCollection ? ["i32" as const] : []),
    ],
    results: [...own, ...copiedOut.map(({ parameter }) => irTypeOf(parameter.subtype.type))],
    resultCount: own.length,
  };
}

export interface Surroundings {
  /** A protected operation takes its object first. */
  readonly hasObject?: boolean;
  readonly hasContext?: boolean;
  readonly noReturn?: boolean;
  /** Hardware or other code may call it, whatever its convention. */
  readonly isExternal?: boolean;
}

export function signatureFor(convention: CallingConvention, surroundings: Surroundings = {}): Signature {
  const word = (isPresent = false): IrType[] => (isPresent ? ["i32"] : []);
  const parameters = [...word(surroundings.hasObject), ...convention.parameters, ...word(surroundings.hasContext)];
  const isStandard = convention.isForeign || (surroundings.isExternal === true && convention.results.length <= 1);
  return makeSignature(parameters, convention.results, {
    convention: isStandard ? "aapcs" : "internal",
    noReturn: surroundings.noReturn,
    returnsRecord: convention.result === "word",
  });
}
