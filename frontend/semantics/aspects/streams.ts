// Specifying the stream-oriented attributes (RM 13.13.2(38)).

import { rule } from "../../source/diagnostics.ts";
import { asName } from "../../syntax/names.ts";
import { profileOfCallee, resolveCallable } from "../expressions/index.ts";
import type { Aspect, Mode, Profile, Subtype } from "../model/index.ts";
import {
  classWideOf,
  isInterface,
  isScalar,
  newObject,
  newRegion,
  newType,
  newTypeDeclaration,
  viewFrom,
} from "../model/index.ts";
import { staticallyMatch } from "../static/index.ts";
import type { Definition } from "./specification.ts";
import { predefinedSubtype } from "./subjects.ts";

const WRONG_MODE = rule("E13520", "13.3(6)", "the parameters of this subprogram do not have the modes that {0} needs");
const IS_ABSTRACT = rule("E13521", "13.13.2(38/4)", "{0} cannot be an abstract subprogram");
const NOT_NULL_PROCEDURE = rule("E13522", "13.13.2(38/4)", "{0} of an interface type must be a null procedure");
const WRONG_SUBTYPE = rule("E13523", "13.13.2(51/3)", "the item of {0} must be of the subtype {1}");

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
  } else if (subprogram?.isAbstract) context.report(IS_ABSTRACT, value.span, { args });
  else if (!isClassWide && isInterface(context.place, type) && !subprogram?.isNull) {
    context.report(NOT_NULL_PROCEDURE, value.span, { args });
  } else if (!staticallyMatch(item, type.first) && !(allowsBase && staticallyMatch(item, type.base))) {
    context.report(WRONG_SUBTYPE, value.span, { args });
  }
  return { kind: "callee", span, value: callee };
}
