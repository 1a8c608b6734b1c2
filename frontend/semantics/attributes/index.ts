// Attribute references (RM 4.1.4).

import { NOT_SUPPORTED, rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { nearestSpelling } from "../../source/spelling.ts";
import { isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { checkLanguageDefined, checkRestrictedUse } from "../aspects/index.ts";
import { STANDARD_ATTRIBUTES } from "../aspects/language-defined.ts";
import { predefinedSubtype } from "../aspects/subjects.ts";
import type { Context } from "../checker.ts";
import { resolveSubtypeMark } from "../declarations/index.ts";
import { applyCallee } from "../expressions/callees.ts";
import { checkWritableActual } from "../expressions/calls.ts";
import { convertImplicitly } from "../expressions/conversions.ts";
import { erroneous, isInvalid, known, type Meaning, type Resolution } from "../expressions/meanings.ts";
import { buildAlone, choose, meaningsOf, resolveUnconverted } from "../expressions/resolve.ts";
import {
  type AttributePrefix,
  type Callee,
  type Expression,
  fullView,
  invalidExpression,
  isDiscrete,
  isReal,
  isScalar,
  isTagged,
  type Subtype,
  standard,
} from "../model/index.ts";
import { isUniversal } from "../static/index.ts";
import { accessMeanings } from "./access.ts";
import { boundMeanings } from "./arrays.ts";
import { aValue, type PrefixRule, resolvePrefix, subtypeOfPrefix } from "./prefixes.ts";
import { reductionMeanings } from "./reductions.ts";
import {
  attributeValue,
  constrainedMeanings,
  earlierValueMeanings,
  entryMeanings,
  identityMeanings,
  initializedMeanings,
  loopNamedIn,
  partitionMeanings,
  resultMeanings,
  type SpecialAttribute,
  storageComparisonMeanings,
  targetProperty,
  toAddressMeanings,
  updateMeanings,
} from "./special.ts";
import { attributeTables, rows } from "./table.ts";

const UNKNOWN = rule("E04355", "4.1.4(9/4)", "there is no attribute `{0}`");
const ARGUMENT_COUNT = rule("E04356", "4.1.4(9/4)", "`{0}` takes {1}, without names");
const RANGE_AS_VALUE = rule("E04357", "4.1.4(4)", "a range is not a value");
const WRONG_PREFIX = rule("E04358", "4.1.4(9/4)", "the prefix of `{0}` must be {1}");

interface SpecialRow {
  readonly meanings: SpecialAttribute;
  readonly takesArguments: boolean;
}

let specialRows: ReadonlyMap<string, SpecialRow> | null = null;

function specials(): ReadonlyMap<string, SpecialRow> {
  const plain = (meanings: SpecialAttribute): SpecialRow => ({ meanings, takesArguments: false });
  const applied = (meanings: SpecialAttribute): SpecialRow => ({ meanings, takesArguments: true });
  specialRows ??= rows([
    ["base class", plain(subtypeMeanings)],
    ["first last length", applied(boundMeanings)],
    ["range", applied(rangeMeanings)],
    ["access unchecked_access unrestricted_access", plain(accessMeanings)],
    ["constrained", plain(constrainedMeanings)],
    ["result", plain(resultMeanings)],
    ["old loop_entry", plain(earlierValueMeanings)],
    ["update", applied(updateMeanings)],
    ["reduce", applied(reductionMeanings)],
    ["count caller", plain(entryMeanings)],
    ["identity", plain(identityMeanings)],
    ["has_same_storage overlaps_storage", applied(storageComparisonMeanings)],
    ["to_address", applied(toAddressMeanings)],
    ["img", plain((context, node) => ofObjectMeanings(context, node, "image"))],
    ["initialized", plain(initializedMeanings)],
    ["partition_id", plain(partitionMeanings)],
    ["address_size word_size", plain(targetProperty(32n))],
    ["storage_unit maximum_alignment system_allocator_alignment", plain(targetProperty(8n))],
    ["max_integer_size", plain(targetProperty(64n))],
  ]);
  return specialRows;
}

/** Those that may also have an object for their prefix, and then no argument. */
const OF_OBJECTS = new Set(["image", "wide_image", "wide_wide_image", "enum_rep"]);

/** Those of Annex E, of Ada 2022 and of GNAT that are known, and have no implementation. */
const UNSUPPORTED = new Set([
  ..."version body_version parallel_reduce put_image preelaborable_initialization".split(" "),
  ..."bit compiler_version default_bit_order deref descriptor_size elab_body elab_spec".split(" "),
  ..."elaborated enabled fixed_value has_access_values has_discriminants integer_value invalid_value".split(" "),
  ..."machine_size null_parameter passed_by_reference pool_address target_name type_class".split(" "),
  ..."unconstrained_array wchar_t_size".split(" "),
]);

export function isFunctionAttribute({ designator }: syntax.Attribute): boolean {
  return attributeTables().functions.has(designator.name);
}

/** Whether parentheses after the attribute hold its arguments, and do not index its value. */
export function takesArguments(context: Resolution, node: syntax.Attribute, call: syntax.Apply): boolean {
  const { name } = node.designator;
  if (name === "loop_entry") return loopNamedIn(context.place, call) >= 0;
  if (OF_OBJECTS.has(name)) return meaningsOf(context, node.prefix).some(({ kind }) => kind === "subtype");
  return isFunctionAttribute(node) || specials().get(name)?.takesArguments === true;
}

/** Null after an error. */
export function requirePrefix(
  context: Resolution,
  node: syntax.Attribute,
  wanted: PrefixRule,
  paragraph: string,
): AttributePrefix | null {
  const prefix = resolvePrefix(context, node.prefix, wanted);
  if (prefix === null || subtypeOfPrefix(prefix).type === standard.error) return null;
  if (wanted.accepts(prefix, context.place)) return prefix;
  const broken = paragraph === "" ? WRONG_PREFIX : { ...WRONG_PREFIX, paragraph };
  context.report(broken, node.prefix.span, { args: [node.designator.spelling, wanted.description] });
  return null;
}

/** Null after an error. */
export function positionalArguments(
  context: Context,
  node: syntax.Attribute,
  call: syntax.Apply | null,
  count: number,
): syntax.Expression[] | null {
  const associations = call?.associations ?? [];
  const values = associations.flatMap(({ choices, value }) =>
    choices.length === 0 && isExpression(value) ? [value] : [],
  );
  if (values.length === count && associations.length === count) return values;
  context.report(ARGUMENT_COUNT, (call ?? node).span, {
    args: [node.designator.spelling, count === 1 ? "one argument" : `${count} arguments`],
  });
  return null;
}

function subtypeMeanings(context: Resolution, node: syntax.Attribute): readonly Meaning[] {
  const subtype = resolveSubtypeMark(context, node);
  return subtype.type === standard.error ? erroneous(node.span) : [{ kind: "subtype", subtype }];
}

function rangeMeanings(context: Resolution, node: syntax.Attribute): readonly Meaning[] {
  context.report(RANGE_AS_VALUE, node.span);
  return erroneous(node.span);
}

/** The image of a real value has the digits or the delta of its subtype. */
function imagedSubtype(nominal: Subtype): Subtype {
  const { type, spelling, parent } = nominal;
  if (!isReal(fullView(type))) return type.base;
  return parent === null ? type.first : spelling === null ? imagedSubtype(parent) : nominal;
}

/** `X'Image` is `T'Image (X)`. */
function ofObjectMeanings(context: Resolution, node: syntax.Attribute, name: string): readonly Meaning[] {
  const wanted =
    name === "enum_rep" ? aValue("a discrete value", isDiscrete) : aValue("a scalar value", isScalar, true);
  const prefix = requirePrefix(context, node, wanted, "3.5(55.1/4)");
  if (prefix?.kind !== "value") return erroneous(node.span);
  return [known(callAttribute(name, imagedSubtype(prefix.value.subtype), [prefix.value], node.span))];
}

/** The call of an attribute that is a subprogram. */
export function callAttribute(name: string, prefix: Subtype, actuals: readonly Expression[], span: Span): Expression {
  const subtype = attributeTables().functions.get(name)?.result(prefix) ?? standard.error.base;
  return {
    kind: "attribute",
    span,
    subtype,
    name,
    prefix: { kind: "subtype", subtype: prefix },
    arguments: actuals,
    dimension: 0,
  };
}

export interface AttributeSignature {
  readonly callee: Extract<Callee, { kind: "attribute" }>;
  readonly parameters: readonly Subtype[];
  readonly result: Subtype | null;
}

/** Of an attribute that is a subprogram. Null after an error. */
export function attributeSignature(context: Resolution, node: syntax.Attribute): AttributeSignature | null {
  const { name } = node.designator;
  const row = attributeTables().functions.get(name);
  const prefix = row === undefined ? null : requirePrefix(context, node, row.prefix, row.paragraph);
  if (row === undefined || prefix?.kind !== "subtype") return null;
  const result = row.result(prefix.subtype);
  return {
    callee: { kind: "attribute", name, prefix: prefix.subtype },
    parameters: row.parameters(prefix.subtype, context),
    result: result === standard.void ? null : result,
  };
}

function resolveArgument(
  context: Resolution,
  name: string,
  node: syntax.Expression,
  parameter: Subtype,
  isLast: boolean,
): Expression {
  if (name === "round") {
    const value = choose(context, node, "real");
    if (value?.kind !== "typed") return invalidExpression(node.span);
    return value.type === standard.universalFixed ? value.build(parameter, false) : buildAlone(value);
  }
  const isWritten = isLast && (name === "read" || name === "asm_output");
  const actual = resolveUnconverted(context, node, parameter, isWritten);
  if (isWritten) checkWritableActual(context, { spelling: "Item", mode: "out" }, actual);
  return isUniversal(parameter.type)
    ? actual
    : convertImplicitly(context, actual, parameter, isTagged(context.place, parameter.type));
}

function functionMeanings(context: Resolution, node: syntax.Attribute, call: syntax.Apply | null): readonly Meaning[] {
  const { span } = call ?? node;
  const { name } = node.designator;
  const signature = attributeSignature(context, node);
  const nodes = signature && positionalArguments(context, node, call, signature.parameters.length);
  if (signature === null || nodes === null) return erroneous(span);
  const actuals = nodes.map((argument, at) =>
    resolveArgument(context, name, argument, signature.parameters[at], at === nodes.length - 1),
  );
  if (actuals.some(isInvalid)) return erroneous(span);
  const result = applyCallee(signature.callee, actuals, span);
  if (!name.startsWith("asm_")) return [known(result)];
  return [known({ ...result, subtype: predefinedSubtype(context, "System.Machine_Code", `${name}_operand`) })];
}

/** `call` has the arguments, if the attribute takes any. */
export function attributeMeanings(
  context: Resolution,
  node: syntax.Attribute,
  call: syntax.Apply | null = null,
): readonly Meaning[] {
  const { designator, span } = node;
  const { name } = designator;
  const { values, functions } = attributeTables();
  checkRestrictedUse(context, "no_use_of_attribute", name, designator.span);
  checkLanguageDefined(context, "attributes", designator.span, () => !STANDARD_ATTRIBUTES.has(name));
  const special = specials().get(name);
  if (special !== undefined) return special.meanings(context, node, call);
  if (OF_OBJECTS.has(name) && call === null && meaningsOf(context, node.prefix)[0].kind !== "subtype")
    return ofObjectMeanings(context, node, name);
  if (functions.has(name)) return functionMeanings(context, node, call);
  const row = values.get(name);
  if (UNSUPPORTED.has(name)) {
    context.report(NOT_SUPPORTED, designator.span, { args: [`the attribute \`${designator.spelling}\``] });
    return erroneous(span);
  }
  if (row === undefined) {
    const capitalized = (word: string): string => word.replace(/(^|_)./g, (start) => start.toUpperCase());
    const nearest = nearestSpelling(
      designator.spelling,
      [...specials().keys(), ...values.keys(), ...functions.keys()].map(capitalized),
    );
    context.report(UNKNOWN, designator.span, {
      args: [designator.spelling],
      hint: nearest === null ? undefined : `did you mean \`${nearest}\`?`,
    });
    return erroneous(span);
  }
  const prefix = requirePrefix(context, node, row.prefix, row.paragraph);
  return prefix === null
    ? erroneous(span)
    : [known(attributeValue(node, prefix, row.result(subtypeOfPrefix(prefix), context)))];
}
