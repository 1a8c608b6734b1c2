// GNAT's aspect Iterable, which names the functions that a loop over a container calls.

import { rule } from "../../source/diagnostics.ts";
import { isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import {
  type Aspect,
  type Entity,
  inheritedAspect,
  type SubprogramEntity,
  specificOf,
  standard,
  type Type,
} from "../model/index.ts";
import { resolveEntities } from "../visibility/index.ts";
import { argumentName } from "./pragma-arguments.ts";
import type { Definition } from "./specification.ts";
import { titleCase } from "./specify.ts";
import { typeDeclaredBy } from "./subjects.ts";

const BAD_ITERABLE = rule("E05520", "", "in the aspect Iterable, {0}");

/** The aspect holds them in this order, with First in the place of any that is not given. */
const PARTS = ["first", "next", "has_element", "element", "last", "previous"];
const REQUIRED = PARTS.slice(0, 3);

/** By the names of `PARTS`. */
export type IterableOperations = ReadonlyMap<string, SubprogramEntity>;

export function iterableOperationsOf(type: Type): IterableOperations | null {
  const aspect = inheritedAspect(type, "iterable");
  if (aspect?.kind !== "entities") return null;
  const functions = aspect.value as readonly SubprogramEntity[];
  const given = PARTS.map((part, at) => [part, functions[at]] as const);
  return new Map(given.filter(([, entity], at) => at === 0 || entity !== functions[0]));
}

/** `cursor` is the result type of First, and null while that is being looked for. */
function suits(entity: Entity, part: string, container: Type, cursor: Type | null): boolean {
  if (entity.kind !== "subprogram" || entity.profile.result === null) return false;
  const [subject, ...others] = entity.profile.parameters.map(({ subtype }) => subtype.type);
  const takesCursor = part !== "first" && part !== "last";
  if (subject === undefined || specificOf(subject) !== container || others.length !== Number(takesCursor)) return false;
  const result = part === "has_element" ? standard.boolean : part === "element" ? null : cursor;
  return others.every((type) => type === cursor) && (result === null || entity.profile.result.type === result);
}

export function resolveIterable({ context, entity, span, value }: Definition): Aspect | null {
  const refuse = (at: syntax.Node, fault: string): null => {
    context.report(BAD_ITERABLE, at.span, { args: [fault] });
    return null;
  };
  const container = typeDeclaredBy(entity) as Type;
  const names = new Map<string, syntax.Expression>();
  for (const association of value.kind === "aggregate" ? value.associations : []) {
    const part = argumentName(association) ?? "";
    if (!PARTS.includes(part) || !isExpression(association.value)) {
      return refuse(association, `this is not one of ${PARTS.map(titleCase).join(", ")} with a name`);
    }
    names.set(part, association.value);
  }
  if (!REQUIRED.every((part) => names.has(part))) return refuse(value, "First, Next and Has_Element are needed");
  const functions: SubprogramEntity[] = [];
  for (const part of PARTS) {
    const name = names.get(part);
    const named = name === undefined ? functions.slice(0, 1) : resolveEntities(context, name);
    const cursor = functions[0]?.profile.result?.type ?? null;
    const suitable = named.filter((each) => name === undefined || suits(each, part, container, cursor));
    if (named.length === 0) return null;
    if (suitable.length !== 1) return refuse(name ?? value, `exactly one function must suit ${titleCase(part)}`);
    functions.push(suitable[0] as SubprogramEntity);
  }
  return { kind: "entities", span, value: functions };
}
