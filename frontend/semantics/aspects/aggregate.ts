// Ada 2022's aspect Aggregate, which says how a container aggregate is built.

import { rule } from "../../source/diagnostics.ts";
import { isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import {
  type Aspect,
  type Entity,
  fullView,
  isInteger,
  type ObjectEntity,
  type SubprogramEntity,
  type Type,
} from "../model/index.ts";
import { resolveEntities } from "../visibility/index.ts";
import { argumentName } from "./pragma-arguments.ts";
import type { Definition } from "./specification.ts";
import { titleCase } from "./specify.ts";
import { typeDeclaredBy } from "./subjects.ts";

const BAD_AGGREGATE_ASPECT = rule("E04520", "", "in the aspect Aggregate, {0}");

/** How many parameters each procedure takes, beside those that have defaults. */
const ADDERS: Readonly<Record<string, number>> = { add_unnamed: 2, add_named: 3 };

/** What the aspect gives a type. `empty` is a constant, or a function that may take the number of elements. */
export interface ContainerOperations {
  readonly empty: ObjectEntity | SubprogramEntity;
  readonly add: SubprogramEntity;
  readonly isNamed: boolean;
}

function requiredCount({ profile }: SubprogramEntity): number {
  return profile.parameters.filter(({ initial }) => initial === null).length;
}

export function containerOperationsOf(type: Type): ContainerOperations | null {
  const aspect = type.aspects.get("aggregate");
  const [empty, add] = aspect?.kind === "entities" ? aspect.value : [];
  if (add?.kind !== "subprogram" || (empty.kind !== "object" && empty.kind !== "subprogram")) return null;
  return { empty, add, isNamed: requiredCount(add) === ADDERS.add_named };
}

function suitsAsEmpty(entity: Entity, type: Type): boolean {
  if (entity.kind === "object") return entity.isConstant && entity.subtype.type === type;
  if (entity.kind !== "subprogram" || entity.profile.result?.type !== type) return false;
  const [first, ...others] = entity.profile.parameters;
  return first === undefined || (others.length === 0 && isInteger(fullView(first.subtype.type)));
}

function suitsAsAdder(entity: Entity, type: Type, count: number): boolean {
  if (entity.kind !== "subprogram" || entity.form !== "procedure" || requiredCount(entity) !== count) return false;
  const [container, ...others] = entity.profile.parameters;
  const isItem = ({ mode, subtype }: ObjectEntity): boolean => mode === "in" && subtype.type !== type;
  return container.mode === "in out" && container.subtype.type === type && others.every(isItem);
}

export function resolveAggregateAspect({ context, entity, span, value }: Definition): Aspect | null {
  const refuse = (at: syntax.Node, fault: string): null => {
    context.report(BAD_AGGREGATE_ASPECT, at.span, { args: [fault] });
    return null;
  };
  const type = typeDeclaredBy(entity);
  if (type === null || fullView(type).kind === "array") return refuse(value, "the type cannot be an array type");
  const found = new Map<string, Entity>();
  for (const association of value.kind === "aggregate" ? value.associations : []) {
    const part = argumentName(association) ?? "";
    // These two serve indexed aggregates, which are refused where they stand.
    if (part === "new_indexed" || part === "assign_indexed") continue;
    if ((part !== "empty" && !(part in ADDERS)) || !isExpression(association.value)) {
      return refuse(association, "this is not one of Empty, Add_Unnamed and Add_Named with a name");
    }
    const named = resolveEntities(context, association.value);
    const suitable = named.filter((each) =>
      part === "empty" ? suitsAsEmpty(each, type) : suitsAsAdder(each, type, ADDERS[part]),
    );
    if (named.length === 0) return null;
    if (suitable.length !== 1) return refuse(association.value, `exactly one declaration must suit ${titleCase(part)}`);
    found.set(part, suitable[0]);
  }
  const [empty, adders] = [found.get("empty"), Object.keys(ADDERS).flatMap((part) => found.get(part) ?? [])];
  if (empty === undefined || adders.length !== 1)
    return refuse(value, "Empty is needed, with Add_Unnamed or Add_Named");
  return { kind: "entities", span, value: [empty, ...adders] };
}
