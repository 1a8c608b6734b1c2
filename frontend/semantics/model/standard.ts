// Package Standard (RM A.1), with the universal types. The sizes are those of GNAT for arm-eabi.

import { Rational } from "../../source/rational.ts";
import { SourceFile, type Span } from "../../source/source-file.ts";
import type { Entity, ExceptionEntity, Named, PackageEntity } from "./entities.ts";
import { entityHead, newObject, newPackage, newSubprogram, newSubtypeEntity } from "./entities.ts";
import type { Expression, ScalarValue } from "./expressions.ts";
import { newRegion, type Region } from "./regions.ts";
import { constrainedSubtype, type Subtype } from "./subtypes.ts";
import type { Structure, Type } from "./types.ts";
import { newSubtype, newType, newTypeDeclaration } from "./types.ts";

/** The place of what no source declares. */
export const NOWHERE: Span = { file: new SourceFile("standard.ads", ""), start: 0, end: 0 };

/** The names of the characters 0 .. 31 (RM A.1(35), J.5). */
export const CONTROL_NAMES: readonly string[] = [
  ..."NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI".split(" "),
  ..."DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US".split(" "),
];

const ASCII_SIGNS: Readonly<Record<string, string>> = {
  DEL: "\x7f",
  Exclam: "!",
  Quotation: '"',
  Sharp: "#",
  Dollar: "$",
  Percent: "%",
  Ampersand: "&",
  Colon: ":",
  Semicolon: ";",
  Query: "?",
  At_Sign: "@",
  L_Bracket: "[",
  Back_Slash: "\\",
  R_Bracket: "]",
  Circumflex: "^",
  Underline: "_",
  Grave: "`",
  L_Brace: "{",
  Bar: "|",
  R_Brace: "}",
  Tilde: "~",
};

export function literal(subtype: Subtype, value: ScalarValue, span: Span): Expression {
  return { kind: "literal", span, subtype: subtype.type.base, value };
}

export function invalidExpression(span: Span): Expression {
  return { kind: "invalid", span, subtype: standard.error.base };
}

export function rangeSubtype(mark: Subtype, low: ScalarValue, high: ScalarValue, span: Span): Subtype {
  return constrainedSubtype(
    mark,
    { kind: "range", low: literal(mark, low, span), high: literal(mark, high, span) },
    span,
  );
}

/** Adds a declaration to a region, whatever else is there. */
export function enterEntity(region: Region, entity: Entity): void {
  region.entities.push(entity);
  const others = region.names.get(entity.name);
  if (others === undefined) region.names.set(entity.name, [entity]);
  else others.push(entity);
}

function named(spelling: string): Named {
  return { name: spelling.toLowerCase(), spelling, span: NOWHERE };
}

const region = newRegion("package", null, null);

function unnamedType(spelling: string, structure: Structure): Type {
  const type = newType(spelling, NOWHERE, region);
  type.full = newTypeDeclaration(NOWHERE, structure);
  return type;
}

function declaredType(spelling: string, structure: Structure, range?: readonly [ScalarValue, ScalarValue]): Type {
  const type = unnamedType(spelling, structure);
  if (range !== undefined) type.first.parent = rangeSubtype(type.base, range[0], range[1], NOWHERE);
  enterEntity(region, newSubtypeEntity(named(spelling), region, type.first));
  return type;
}

function integerType(spelling: string, bits: number): Type {
  const half = 1n << BigInt(bits - 1);
  return declaredType(spelling, { kind: "integer", bits }, [-half, half - 1n]);
}

function integerSubtype(spelling: string, integer: Type, low: bigint): Subtype {
  const subtype = newSubtype(integer, rangeSubtype(integer.first, low, 2n ** 31n - 1n, NOWHERE), spelling, NOWHERE);
  enterEntity(region, newSubtypeEntity(named(spelling), region, subtype));
  return subtype;
}

function booleanType(): Type {
  const literals = [named("False"), named("True")];
  const type = declaredType(
    "Boolean",
    { kind: "enumeration", literals, count: 2, isStandardCharacter: false, isCharacter: false, isBoolean: true },
    [0n, 1n],
  );
  literals.forEach((name, position) => {
    const profile = { region, parameters: [], result: type.base };
    const entity = newSubprogram(name, region, "function", profile, { kind: "literal", position });
    type.primitives.push(entity);
    enterEntity(region, entity);
  });
  return type;
}

function characterType(spelling: string, count: number): Type {
  return declaredType(
    spelling,
    { kind: "enumeration", literals: [], count, isStandardCharacter: true, isCharacter: true, isBoolean: false },
    [0n, BigInt(count - 1)],
  );
}

function stringType(spelling: string, index: Subtype, component: Type): Type {
  const structure: Structure = {
    kind: "array",
    indices: [index],
    component: component.first,
    hasAliasedComponents: false,
  };
  const type = declaredType(spelling, structure);
  type.aspects.set("pack", { kind: "flag", span: NOWHERE, value: true });
  return type;
}

function durationType(universalReal: Type): Type {
  const nanoseconds = (count: bigint): Rational => Rational.of(count, 10n ** 9n);
  const range = [nanoseconds(-(2n ** 63n)), nanoseconds(2n ** 63n - 1n)] as const;
  const [delta, low, high] = [nanoseconds(1n), ...range].map((value) => literal(universalReal.base, value, NOWHERE));
  const type = declaredType("Duration", { kind: "fixed", isDecimal: false, delta, digits: null, low, high }, range);
  type.aspects.set("small", { kind: "expression", span: NOWHERE, value: delta });
  return type;
}

function exception(spelling: string, renames: ExceptionEntity | null = null): ExceptionEntity {
  const entity: ExceptionEntity = { kind: "exception", ...entityHead(named(spelling), region), renames };
  enterEntity(region, entity);
  return entity;
}

function declareAscii(character: Type): void {
  const ascii = newPackage(named("ASCII"), region, newRegion("package", region, null));
  ascii.contents.owner = ascii;
  const constant = (spelling: string, code: number): void => {
    const object = newObject(named(spelling), ascii.contents, "declared", character.first);
    object.isConstant = true;
    object.initial = literal(character.base, BigInt(code), NOWHERE);
    enterEntity(ascii.contents, object);
  };
  CONTROL_NAMES.forEach(constant);
  for (const [spelling, sign] of Object.entries(ASCII_SIGNS)) constant(spelling, sign.charCodeAt(0));
  for (let code = 97; code <= 122; code++) constant(`LC_${String.fromCharCode(code - 32)}`, code);
  enterEntity(region, ascii);
}

function declareStandard() {
  const entity: PackageEntity = newPackage(named("Standard"), region, region);
  region.owner = entity;
  entity.aspects.set("pure", { kind: "flag", span: NOWHERE, value: true });
  enterEntity(region, entity);

  const boolean = booleanType();
  const integer = integerType("Integer", 32);
  const positive = integerSubtype("Positive", integer, 1n);
  const character = characterType("Character", 256);
  const wideCharacter = characterType("Wide_Character", 65536);
  const wideWideCharacter = characterType("Wide_Wide_Character", 2 ** 31);
  const universalReal = unnamedType("universal_real", { kind: "float", digits: 15, bits: 64 });
  const universalInteger = unnamedType("universal_integer", { kind: "integer", bits: 64 });
  const wordSize = literal(universalInteger.base, 32n, NOWHERE);
  wideWideCharacter.aspects.set("size", { kind: "expression", span: NOWHERE, value: wordSize });
  const constraintError = exception("Constraint_Error");
  exception("Numeric_Error", constraintError);
  integerType("Short_Short_Integer", 8);
  integerType("Short_Integer", 16);
  integerType("Long_Integer", 32);
  declaredType("Short_Float", { kind: "float", digits: 6, bits: 32 });
  declaredType("Long_Long_Float", { kind: "float", digits: 15, bits: 64 });
  declareAscii(character);

  return {
    package: entity,
    region,
    boolean,
    integer,
    natural: integerSubtype("Natural", integer, 0n),
    positive,
    longLongInteger: integerType("Long_Long_Integer", 64),
    float: declaredType("Float", { kind: "float", digits: 6, bits: 32 }),
    longFloat: declaredType("Long_Float", { kind: "float", digits: 15, bits: 64 }),
    character,
    wideCharacter,
    wideWideCharacter,
    string: stringType("String", positive, character),
    wideString: stringType("Wide_String", positive, wideCharacter),
    wideWideString: stringType("Wide_Wide_String", positive, wideWideCharacter),
    duration: durationType(universalReal),
    constraintError,
    programError: exception("Program_Error"),
    storageError: exception("Storage_Error"),
    taskingError: exception("Tasking_Error"),
    /** Also root_integer: a value that is not static has 64 bits. */
    universalInteger,
    /** Also root_real: a value that is not static is an IEEE double. */
    universalReal,
    universalFixed: unnamedType("universal_fixed", { kind: "universal-fixed" }),
    universalAccess: unnamedType("universal_access", { kind: "universal-access" }),
    /** The type of whatever an error has been reported for. It matches everything. */
    error: unnamedType("<error>", { kind: "error" }),
    /** The subtype of a procedure call. */
    void: unnamedType("<no value>", { kind: "partial" }).base,
  } as const;
}

export const standard = declareStandard();
