// Attributes whose rules do not fit a table row: those of contracts and tasking, and some of GNAT's.

import { rule } from "../../source/diagnostics.ts";
import { asName } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { enclosingAspect } from "../aspects/index.ts";
import { predefinedSubtype } from "../aspects/subjects.ts";
import type { Context } from "../checker.ts";
import { buildDelta } from "../expressions/aggregates.ts";
import { convert } from "../expressions/conversions.ts";
import { erroneous, known, type Meaning, type Resolution, typed } from "../expressions/meanings.ts";
import { isObject } from "../expressions/objects.ts";
import { operandsOf } from "../expressions/operands.ts";
import { requireValues, resolve, wrapValues } from "../expressions/resolve.ts";
import {
  type Attribute,
  type AttributePrefix,
  discriminantsOf,
  type ExceptionEntity,
  type Expression,
  expandedName,
  hasUnknownDiscriminants,
  isClassWide,
  isLimited,
  isWithin,
  literal,
  type Place,
  type Region,
  type Structure,
  type SubprogramEntity,
  type Subtype,
  standard,
} from "../model/index.ts";
import { resolveEntities } from "../visibility/index.ts";
import { positionalArguments, requirePrefix } from "./index.ts";
import { anObject, aSubtype, aValue, either, type PrefixRule } from "./prefixes.ts";
import { isTaskLike } from "./table.ts";

const MISPLACED = rule("E06309", "6.1.1(27/3)", "`{0}` can be used only {1}");
const LIMITED_OLD = rule("E06310", "6.1.1(26/4)", "the prefix of `{0}` cannot be of a limited type");
const BAD_OLD_PREFIX = rule("E06311", "6.1.1(27/3)", "the prefix of `Old` {0}");
const ENTRY_OUTSIDE = rule("E09302", "9.9(4)", "`{0}` of an entry can be used only {1}");

export type SpecialAttribute = (
  context: Resolution,
  node: syntax.Attribute,
  call: syntax.Apply | null,
) => readonly Meaning[];

export function attributeValue(node: syntax.Attribute, prefix: AttributePrefix, subtype: Subtype): Attribute {
  return {
    kind: "attribute",
    span: node.span,
    subtype,
    name: node.designator.name,
    prefix,
    arguments: [],
    dimension: 0,
  };
}

function isInPostcondition(place: Place): boolean {
  return /^(post|contract_cases|refined_post)/.test(enclosingAspect(place)?.name ?? "");
}

function misplaced(context: Context, { designator, span }: syntax.Attribute, where: string): Meaning[] {
  context.report(MISPLACED, span, { args: [designator.spelling, where] });
  return erroneous(span);
}

export function resultMeanings(context: Resolution, node: syntax.Attribute): readonly Meaning[] {
  const { place } = context;
  const entities = resolveEntities(context, asName(node.prefix));
  if (entities.length === 0) return erroneous(node.span);
  const subprogram = entities
    .map((entity) => (entity.kind === "generic" ? entity.unit : entity))
    .find(
      (entity): entity is SubprogramEntity => entity.kind === "subprogram" && entity === enclosingAspect(place)?.entity,
    );
  if (!subprogram?.profile.result || !isInPostcondition(place))
    return misplaced(context, node, "in a postcondition of the function that it names");
  return [
    known(
      attributeValue(
        node,
        { kind: "callee", callee: { kind: "subprogram", subprogram, index: null } },
        subprogram.profile.result,
      ),
    ),
  ];
}

/** RM 6.1.1(27): what the prefix names must exist on entry. */
function whyNotOnEntry(prefix: Expression, place: Place): string | null {
  if (prefix.kind === "attribute" && (prefix.name === "result" || prefix.name === "old"))
    return "cannot hold `Result` or `Old`";
  if (prefix.kind === "object" && prefix.entity.region.kind === "expression" && isWithin(place, prefix.entity.region)) {
    return `cannot use \`${prefix.entity.spelling}\`, which is declared in the postcondition`;
  }
  return (
    operandsOf(prefix)
      .map((operand) => whyNotOnEntry(operand, place))
      .find((reason) => reason !== null) ?? null
  );
}

/** 'Old and 'Loop_Entry, whose prefix is resolved with the context of the whole (RM 6.1.1(8)). */
export function earlierValueMeanings(
  context: Resolution,
  node: syntax.Attribute,
  call: syntax.Apply | null,
): readonly Meaning[] {
  const { place, report } = context;
  const isOld = node.designator.name === "old";
  if (isOld && !isInPostcondition(place)) return misplaced(context, node, "in a postcondition");
  if (!isOld && enclosingLoops(place).length === 0) return misplaced(context, node, "in a loop");
  return wrapValues(requireValues(context, node.prefix), (value) => {
    const reason = isOld ? whyNotOnEntry(value, place) : null;
    if (reason !== null) report(BAD_OLD_PREFIX, value.span, { args: [reason] });
    else if (isLimited(place, value.subtype.type))
      report(LIMITED_OLD, value.span, { args: [node.designator.spelling] });
    const dimension = call === null ? 0 : loopNamedIn(place, call);
    return { ...attributeValue(node, { kind: "value", value }, value.subtype), dimension };
  });
}

/** From the inside out. */
function enclosingLoops(place: Place | null): Region[] {
  if (place === null) return [];
  return [...(place.region.kind === "loop" ? [place.region] : []), ...enclosingLoops(place.outer)];
}

/** Which of the enclosing loops `X'Loop_Entry (Name)` names, from the inside; -1 if the parentheses hold an index. */
export function loopNamedIn(place: Place, { associations: [{ value }, ...others] }: syntax.Apply): number {
  if (value.kind !== "identifier" || others.length > 0) return -1;
  return enclosingLoops(place).findIndex(({ owner }) => owner?.name === value.name);
}

export function updateMeanings(
  context: Resolution,
  node: syntax.Attribute,
  call: syntax.Apply | null,
): readonly Meaning[] {
  const composite = aValue("an array or a record", ({ kind }) => kind === "array" || kind === "record");
  const prefix = requirePrefix(context, node, composite, "");
  if (prefix?.kind !== "value") return erroneous(node.span);
  if (call === null) return misplaced(context, node, "with the components to replace");
  return [known(buildDelta(context, prefix.value, call.associations, call.span))];
}

/** 'Count and 'Caller. */
export function entryMeanings(context: Resolution, node: syntax.Attribute): readonly Meaning[] {
  const { place } = context;
  const { designator, span } = node;
  const isEntry = (prefix: AttributePrefix): boolean => {
    if (prefix.kind !== "callee" || prefix.callee.kind !== "subprogram") return false;
    const { subprogram, index } = prefix.callee;
    return (
      subprogram.form === "entry" && (subprogram.family === null || index !== null || designator.name === "caller")
    );
  };
  const prefix = requirePrefix(
    context,
    node,
    { description: "an entry of the enclosing unit", accepts: isEntry, namesCallable: true },
    "9.9(4)",
  );
  if (prefix?.kind !== "callee" || prefix.callee.kind !== "subprogram") return erroneous(span);
  const { subprogram: entry } = prefix.callee;
  const regions: Region[] = [];
  for (let at: Place | null = place; at !== null && at.region !== entry.region; at = at.outer) regions.push(at.region);
  const isInnerUnit = ({ kind }: Region): boolean =>
    ["subprogram-body", "package", "package-body", "task", "protected"].includes(kind);
  const isOfTask = entry.region.kind === "task";
  if (designator.name === "caller") {
    const own = regions.findIndex(({ owner }) => owner === entry);
    if (own >= 0 && !regions.slice(0, own).some(isInnerUnit)) {
      return [known(attributeValue(node, prefix, predefinedSubtype(context, "Ada.Task_Identification", "task_id")))];
    }
  } else if (regions.at(-1)?.kind === `${entry.region.kind}-body` && !(isOfTask && regions.some(isInnerUnit))) {
    return [known(attributeValue(node, prefix, standard.universalInteger.base))];
  }
  const where =
    designator.name === "caller"
      ? "in its body or accept statement"
      : "in the body of its unit, and in a task not within an inner unit";
  context.report(ENTRY_OUTSIDE, span, { args: [designator.spelling, where] });
  return erroneous(span);
}

export function identityMeanings(context: Resolution, node: syntax.Attribute): readonly Meaning[] {
  const exception: PrefixRule = {
    description: "an exception",
    accepts: (prefix) => prefix.kind === "entity" && prefix.entity.kind === "exception",
  };
  const prefix = requirePrefix(context, node, either(exception, aValue("a task", isTaskLike, true)), "11.4.1(9)");
  if (prefix === null) return erroneous(node.span);
  if (prefix.kind !== "entity")
    return [known(attributeValue(node, prefix, predefinedSubtype(context, "Ada.Task_Identification", "task_id")))];
  const entity = (prefix.entity as ExceptionEntity).renames ?? prefix.entity;
  return [
    known(
      attributeValue(node, { kind: "entity", entity }, predefinedSubtype(context, "Ada.Exceptions", "exception_id")),
    ),
  ];
}

/** 'Has_Same_Storage and 'Overlaps_Storage (RM 13.3(73.1)). */
export function storageComparisonMeanings(
  context: Resolution,
  node: syntax.Attribute,
  call: syntax.Apply | null,
): readonly Meaning[] {
  const prefix = requirePrefix(
    context,
    node,
    anObject("an object", () => true),
    "13.3(73.1/3)",
  );
  const [argument] = positionalArguments(context, node, call, 1) ?? [];
  if (prefix === null || argument === undefined) return erroneous(node.span);
  const other = resolve(context, argument, "any");
  if (!isObject(context.place, other)) return misplaced(context, node, "to compare two objects");
  return [known({ ...attributeValue(node, prefix, standard.boolean.base), arguments: [other] } as Expression)];
}

function aPackage(name: string): PrefixRule {
  return {
    description: `the package ${name}`,
    accepts: (prefix) => prefix.kind === "entity" && expandedName(prefix.entity) === name,
  };
}

export function toAddressMeanings(
  context: Resolution,
  node: syntax.Attribute,
  call: syntax.Apply | null,
): readonly Meaning[] {
  const prefix = requirePrefix(context, node, aPackage("System"), "");
  const [argument] = positionalArguments(context, node, call, 1) ?? [];
  if (prefix === null || argument === undefined || call === null) return erroneous(node.span);
  return [
    known(
      convert(resolve(context, argument, "integer"), predefinedSubtype(context, "System", "address"), true, call.span),
    ),
  ];
}

/** An attribute of Standard that tells a property of the target. */
export function targetProperty(value: bigint): SpecialAttribute {
  return (context, node) => {
    if (requirePrefix(context, node, aPackage("Standard"), "") === null) return erroneous(node.span);
    return [typed(standard.universalInteger, (target) => literal(target, value, node.span))];
  };
}

/** SPARK's, which is only for proof: whatever has a name is taken to be initialized. */
export function initializedMeanings(context: Resolution, node: syntax.Attribute): readonly Meaning[] {
  const prefix = requirePrefix(
    context,
    node,
    aValue("an object", () => true),
    "",
  );
  return prefix === null ? erroneous(node.span) : [known(literal(standard.boolean.base, 1n, node.span))];
}

/** There is one partition (RM E.1(9)). */
export function partitionMeanings(context: Resolution, node: syntax.Attribute): readonly Meaning[] {
  if (resolveEntities(context, node.prefix).length === 0) return erroneous(node.span);
  return [typed(standard.universalInteger, (target) => literal(target, 0n, node.span))];
}

/** RM 3.7.2(2), and of a private subtype J.4. */
export function constrainedMeanings(context: Resolution, node: syntax.Attribute): readonly Meaning[] {
  const isPrivate = ({ kind }: Structure): boolean => kind === "partial";
  const hasDiscriminants = (view: Structure, { type }: Subtype, place: Place): boolean =>
    discriminantsOf(place, type).length > 0 ||
    isClassWide(type) ||
    (isPrivate(view) && hasUnknownDiscriminants(place, type));
  const wanted = either(
    anObject("an object with discriminants", hasDiscriminants, true),
    aSubtype("a private subtype", isPrivate),
  );
  const prefix = requirePrefix(context, node, wanted, "3.7.2(2)");
  return prefix === null ? erroneous(node.span) : [known(attributeValue(node, prefix, standard.boolean.base))];
}
