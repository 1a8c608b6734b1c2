// Specifying the stream-oriented attributes (RM 13.13.2(38)).

import { minimumBits } from "../../layout/index.ts";
import { rule } from "../../source/diagnostics.ts";
import { asName } from "../../syntax/names.ts";
import type { Context } from "../checker.ts";
import { profileOfCallee, resolveCallable } from "../expressions/index.ts";
import type { Aspect, Mode, Place, Profile, Subtype, Type } from "../model/index.ts";
import {
  classWideOf,
  declarationFrom,
  flattenComponents,
  fullView,
  isInterface,
  isLimited,
  isScalar,
  isTagged,
  newObject,
  newRegion,
  newType,
  newTypeDeclaration,
  seesPrivatePartOf,
  specificOf,
  viewFrom,
} from "../model/index.ts";
import { staticallyMatch } from "../static/index.ts";
import type { Definition, Specification } from "./specification.ts";
import { titleCase } from "./specify.ts";
import { predefinedSubtype } from "./subjects.ts";
import { integerOf } from "./values.ts";

const WRONG_MODE = rule("E13520", "13.3(6)", "the parameters of this subprogram do not have the modes that {0} needs");
const IS_ABSTRACT = rule(
  "E13521",
  "13.13.2(38.1/4)",
  "{0} must be the name of a declared subprogram that is not abstract",
);
const NOT_NULL_PROCEDURE = rule("E13522", "13.13.2(38/4)", "{0} of an interface type must be a null procedure");
const WRONG_SUBTYPE = rule("E13523", "13.13.2(51/3)", "the item of {0} must be of the subtype {1}");

const MUST_SPECIFY = rule(
  "E13526",
  "13.13.2(9/3)",
  "{0} must be specified for `{1}`: an ancestor has it, and a component does not",
);
const BAD_STREAM_SIZE = rule(
  "E13527",
  "13.13.2(1.5/2)",
  "Stream_Size must be a multiple of 8, and at least {0} for this type",
);

const privatelySpecified = new WeakSet<Aspect>();

function expectedProfile(definition: Definition, item: Subtype): Profile {
  const { context, name, span } = definition;
  const region = newRegion("profile", context.place.region, null);
  const designated = classWideOf(predefinedSubtype(context, "Ada.Streams", "Root_Stream_Type").type).first;
  const stream = newType("access Root_Stream_Type'Class", span, region);
  stream.full = newTypeDeclaration(span, { kind: "access", designated, mode: "all", anonymous: "parameter" });
  const parameter = (spelling: string, subtype: Subtype, mode: Mode) => {
    const object = newObject({ name: spelling.toLowerCase(), spelling, span }, region, "parameter", subtype);
    object.mode = mode;
    return object;
  };
  const parameters = [parameter("Stream", stream.first, "in")];
  if (name !== "input") parameters.push(parameter("Item", item, name === "read" ? "out" : "in"));
  return { region, parameters, result: name === "input" ? item : null };
}

export function resolveStreamAttribute(definition: Definition): Aspect | null {
  const { context, entity, isClassWide, span, spelling, value } = definition;
  if (entity.kind !== "subtype") return null;
  const type = isClassWide ? classWideOf(entity.subtype.type) : entity.subtype.type;
  const expected = expectedProfile(definition, type.first);
  const callee = resolveCallable(context, asName(value), expected);
  if (callee === null) return null;
  const profile = profileOfCallee(callee) ?? expected;
  const subprogram = callee.kind === "subprogram" ? callee.subprogram : null;
  const item = profile.result ?? profile.parameters[1].subtype;
  const allowsBase = isScalar(viewFrom(context.place, type));
  const args = [spelling, allowsBase ? `${type.spelling} or ${type.spelling}'Base` : type.spelling];
  if (profile.parameters.some((parameter, at) => parameter.mode !== expected.parameters[at].mode)) {
    context.report(WRONG_MODE, value.span, { args });
  } else if (subprogram === null || subprogram.isAbstract) context.report(IS_ABSTRACT, value.span, { args });
  else if (!isClassWide && isInterface(context.place, type) && !subprogram?.isNull) {
    context.report(NOT_NULL_PROCEDURE, value.span, { args });
  } else if (!staticallyMatch(item, type.first) && !(allowsBase && staticallyMatch(item, type.base))) {
    context.report(WRONG_SUBTYPE, value.span, { args });
  }
  const aspect: Aspect = { kind: "callee", span, value: callee };
  if (definition.isInPrivatePart) privatelySpecified.add(aspect);
  return aspect;
}

function isSpecifiedVisibly(place: Place | null, type: Type, name: string): boolean {
  const aspect = type.aspects.get(name);
  const { region } = specificOf(type);
  if (aspect === undefined || place === null || region.owner?.kind !== "package") return aspect !== undefined;
  return !privatelySpecified.has(aspect) || seesPrivatePartOf(place, region);
}

/** RM 13.13.2(39-48). A null place sees everything. */
export function isStreamAttributeAvailable(place: Place | null, type: Type, name: string): boolean {
  if (!isLimited(place, type) || isSpecifiedVisibly(place, type, name)) return true;
  if (type.specific !== null)
    return isStreamAttributeAvailable(
      type.specific.partial ? outside(type.specific, place) : place,
      type.specific,
      name,
    );
  const declaration = declarationFrom(place, type);
  const parent = declaration?.parent?.type;
  if (parent !== undefined && !isTagged(place, type) && isStreamAttributeAvailable(place, parent, name)) return true;
  if (name === "input" || name === "output")
    return isStreamAttributeAvailable(place, type, name === "input" ? "read" : "write");
  if (parent === undefined || !isTagged(place, type)) return false;
  // A private extension has it if its ancestor has, since its full view is then required to (RM 13.13.2(9)).
  const added = declaration?.structure?.kind === "record" ? flattenComponents(declaration.structure.components) : [];
  return [parent, ...added.map(({ subtype }) => subtype.type)].every((part) =>
    isStreamAttributeAvailable(place, part, name),
  );
}

/** The place, but without its view of the private part that completes the type. */
function outside(type: Type, place: Place | null): Place | null {
  return (
    place && {
      ...place,
      seesPrivate: place.seesPrivate && place.region !== type.region,
      outer: outside(type, place.outer),
    }
  );
}

/** At the freezing point of a type (RM 13.13.2(9)). */
export function checkLimitedExtension(context: Context, type: Type): void {
  const { full } = type;
  if (!full?.parent || full.structure?.kind !== "record" || !isLimited(null, type)) return;
  const parts = [full.parent.type, ...flattenComponents(full.structure.components).map(({ subtype }) => subtype.type)];
  for (const name of ["read", "write"]) {
    const has = (part: Type): boolean => isStreamAttributeAvailable(context.place, part, name);
    const isPromised = [full.parent.type, ...full.progenitors].some(
      (ancestor) => isLimited(context.place, ancestor) && has(ancestor),
    );
    if (!isPromised || type.aspects.has(name) || parts.every(has)) continue;
    context.report(MUST_SPECIFY, full.span, { args: [titleCase(name), type.spelling] });
    return;
  }
}

export function verifyStreamSize({ context, entity, span }: Specification, aspect: Aspect): void {
  const bits = Number(integerOf(aspect) ?? 0n);
  const least = entity.kind === "subtype" && isScalar(fullView(entity.subtype.type)) ? minimumBits(entity.subtype) : 0;
  if (bits % 8 !== 0 || bits < least) context.report(BAD_STREAM_SIZE, span, { args: [`${least}`] });
}
