// The attributes of Annex K and GNAT's usual ones, as table rows. Those with rules of their own are in index.ts.

import { isStreamAttributeAvailable } from "../aspects/index.ts";
import { predefinedSubtype } from "../aspects/subjects.ts";
import type { Context } from "../checker.ts";
import { anonymousAccessTo } from "../expressions/expected.ts";
import {
  classWideOf,
  fullView,
  isClassWide,
  isDefinite,
  isDiscrete,
  isElementary,
  isReal,
  isScalar,
  isTagged,
  type Structure,
  type Subtype,
  standard,
} from "../model/index.ts";
import { isStaticSubtype, staticValuesOf } from "../static/index.ts";
import { anObject, aSubtype, aValue, either, type PrefixRule } from "./prefixes.ts";

export interface ValueRow {
  readonly paragraph: string;
  readonly prefix: PrefixRule;
  readonly result: (prefix: Subtype, context: Context) => Subtype;
}

export interface FunctionRow {
  readonly paragraph: string;
  readonly prefix: PrefixRule;
  readonly parameters: (prefix: Subtype, context: Context) => readonly Subtype[];
  /** `standard.void` for a procedure. */
  readonly result: (prefix: Subtype) => Subtype;
}

interface Tables {
  readonly values: ReadonlyMap<string, ValueRow>;
  readonly functions: ReadonlyMap<string, FunctionRow>;
}

const universalInteger = (): Subtype => standard.universalInteger.base;
const universalReal = (): Subtype => standard.universalReal.base;
const boolean = (): Subtype => standard.boolean.base;
const string = (): Subtype => standard.string.first;
const base = (prefix: Subtype): Subtype => prefix.type.base;

function predefined(unit: string, name: string): ValueRow["result"] {
  return (_, context) => predefinedSubtype(context, unit, name);
}

export function isTaskLike(view: Structure): boolean {
  return view.kind === "task" || (view.kind === "interface" && view.category === "task");
}

function prefixRules() {
  const subtype = aSubtype("a subtype", () => true);
  const object = anObject("an object", () => true);
  return {
    subtype,
    object,
    subtypeOrObject: either(subtype, object),
    scalar: aSubtype("a scalar subtype", isScalar),
    discrete: aSubtype("a discrete subtype", isDiscrete),
    modular: aSubtype("a modular subtype", ({ kind }) => kind === "modular"),
    real: aSubtype("a real subtype", isReal),
    float: aSubtype("a floating point subtype", ({ kind }) => kind === "float"),
    fixed: aSubtype("a fixed point subtype", ({ kind }) => kind === "fixed"),
    decimal: aSubtype("a decimal subtype", (view) => view.kind === "fixed" && view.isDecimal),
    tagged: aSubtype("a tagged subtype", (_, { type }, place) => isTagged(place, type)),
    access: aSubtype("an access-to-object subtype", ({ kind }) => kind === "access"),
    task: aValue("a task", isTaskLike, true),
  };
}

export function rows<Row>(entries: readonly (readonly [names: string, row: Row])[]): Map<string, Row> {
  return new Map(entries.flatMap(([names, row]) => names.split(" ").map((name): [string, Row] => [name, row])));
}

function valueRows(): Map<string, ValueRow> {
  const {
    subtype,
    object,
    subtypeOrObject,
    scalar,
    discrete,
    modular,
    real,
    float,
    fixed,
    decimal,
    tagged,
    access,
    task,
  } = prefixRules();
  const row = (paragraph: string, prefix: PrefixRule, result: ValueRow["result"]): ValueRow => ({
    paragraph,
    prefix,
    result,
  });
  const isArray = ({ kind }: Structure): boolean => kind === "array";
  const array = either(aSubtype("an array subtype", isArray), aValue("an array", isArray, true));
  const staticDiscrete = aSubtype(
    "a static discrete subtype with some value",
    (_, of, place) => isStaticSubtype(of, place) && !!staticValuesOf(of)?.length,
  );
  const classWide = aValue("a class-wide object", (_, { type }) => isClassWide(type), true);

  const component: PrefixRule = {
    description: "a component of a record",
    accepts: (prefix) => prefix.kind === "value" && prefix.value.kind === "selected",
  };
  const unit: PrefixRule = {
    description: "a program unit or a label",
    namesCallable: true,
    accepts: (prefix) =>
      prefix.kind === "entity"
        ? prefix.entity.kind !== "exception"
        : prefix.kind === "callee"
          ? prefix.callee.kind !== "literal"
          : prefix.kind === "subtype" &&
            ["task", "protected"].includes(prefix.subtype.type.full?.structure?.kind ?? ""),
  };
  const formalIndefinite = aSubtype(
    "a formal indefinite subtype",
    (_, of, place) => of.type.isFormal && !isDefinite(place, of),
  );
  const record = aSubtype("a record subtype", ({ kind }) => kind === "record");
  return rows([
    ["width wide_width wide_wide_width", row("3.5(38)", scalar, universalInteger)],
    ["modulus", row("3.5.4(17)", modular, universalInteger)],
    ["first_valid last_valid", row("3.5.5(7.1/3)", staticDiscrete, base)],
    ["range_length", row("", discrete, universalInteger)],
    ["digits", row("3.5.8(2/1)", either(float, decimal), universalInteger)],
    ["small", row("3.5.10(2/1)", real, universalReal)],
    ["delta", row("3.5.10(3)", fixed, universalReal)],
    ["fore aft", row("3.5.10(4)", fixed, universalInteger)],
    ["small_numerator small_denominator", row("", fixed, universalInteger)],
    ["scale", row("3.5.10(11)", decimal, universalInteger)],

    ["tag", row("3.9(15)", either(tagged, classWide), predefined("Ada.Tags", "tag"))],
    ["callable terminated", row("9.9(1)", task, boolean)],
    ["definite", row("12.5.1(22)", formalIndefinite, boolean)],
    ["address code_address", row("13.3(10/1)", either(object, unit), predefined("System", "address"))],
    ["size alignment", row("13.3(39/1)", subtypeOrObject, universalInteger)],
    ["object_size value_size", row("", subtypeOrObject, universalInteger)],
    [
      "storage_size",
      row("13.11(12)", either(access, either(task, aSubtype("a task subtype", isTaskLike))), universalInteger),
    ],
    ["component_size", row("13.3(68/1)", array, universalInteger)],
    ["external_tag", row("13.3(74)", tagged, string)],
    ["position first_bit last_bit bit_position", row("13.5.2(1)", component, universalInteger)],
    ["bit_order scalar_storage_order", row("13.5.3(3)", record, predefined("System", "bit_order"))],
    [
      "valid_scalars",
      row(
        "",
        anObject("an object", () => true),
        boolean,
      ),
    ],
    ["valid", row("13.9.2(2)", anObject("a scalar object", isScalar, true), boolean)],
    [
      "storage_pool",
      row(
        "13.11(12)",
        access,
        (_, context) => classWideOf(predefinedSubtype(context, "System.Storage_Pools", "root_storage_pool").type).first,
      ),
    ],
    ["max_size_in_storage_elements max_alignment_for_allocation", row("13.11.1(2/3)", subtype, universalInteger)],
    ["stream_size", row("13.13.2(1.1/2)", aSubtype("an elementary subtype", isElementary), universalInteger)],
    ["machine_radix", row("A.5.3(1)", real, universalInteger)],
    ["machine_rounds machine_overflows", row("A.5.3(1)", real, boolean)],
    ["machine_mantissa machine_emin machine_emax model_mantissa model_emin", row("A.5.3(1)", float, universalInteger)],
    ["denorm signed_zeros", row("A.5.3(1)", float, boolean)],
    ["model_epsilon model_small safe_first safe_last", row("A.5.3(63)", float, universalReal)],
    [
      "priority",
      row(
        "D.5.2(2/2)",
        anObject("a protected object", ({ kind }) => kind === "protected"),
        predefined("System", "any_priority"),
      ),
    ],
    // Ada 83's, which RM 4.1.4(12) lets an implementation keep.
    ["emax safe_emax", row("", float, universalInteger)],
    ["epsilon", row("", float, universalReal)],
    ["mantissa", row("", real, universalInteger)],
    ["large safe_large safe_small", row("", real, universalReal)],
  ]);
}

function streamParameter(context: Context): Subtype {
  const stream = predefinedSubtype(context, "Ada.Streams", "root_stream_type");
  const subtype = anonymousAccessTo(classWideOf(stream.type).first, context.place.region, "parameter");
  subtype.excludesNull = true;
  return subtype;
}

/** A scalar item is of the base subtype, and any other of the first subtype (RM 13.13.2(51)). */
function streamItem({ type }: Subtype): Subtype {
  return isScalar(fullView(type)) ? type.base : type.first;
}

function functionRows(): Map<string, FunctionRow> {
  const { subtype, scalar, discrete, modular, float, decimal } = prefixRules();
  type Parameter = (prefix: Subtype, context: Context) => Subtype;
  const row = (
    paragraph: string,
    prefix: PrefixRule,
    parameters: readonly Parameter[],
    result: FunctionRow["result"],
  ): FunctionRow => ({
    paragraph,
    prefix,
    parameters: (of, context) => parameters.map((parameter) => parameter(of, context)),
    result,
  });
  const wide = (): Subtype => standard.wideString.first;
  const wideWide = (): Subtype => standard.wideWideString.first;
  const stream: Parameter = (_, context) => streamParameter(context);
  const streamRow = (name: string): [string, FunctionRow] => {
    const prefix = aSubtype("a subtype that has this stream attribute", (_, { type }, place) =>
      isStreamAttributeAvailable(place, type, name),
    );
    return [
      name,
      name === "input"
        ? row("13.13.2(49/2)", prefix, [stream], streamItem)
        : row("13.13.2(49/2)", prefix, [stream, streamItem], () => standard.void),
    ];
  };
  return rows([
    ["min max", row("3.5(16)", scalar, [base, base], base)],
    ["succ pred", row("3.5(22)", scalar, [base], base)],
    ["image", row("3.5(35)", scalar, [base], string)],
    ["wide_image", row("3.5(28)", scalar, [base], wide)],
    ["wide_wide_image", row("3.5(27.1/2)", scalar, [base], wideWide)],
    ["value", row("3.5(52)", scalar, [string], base)],
    ["wide_value", row("3.5(40)", scalar, [wide], base)],
    ["wide_wide_value", row("3.5(39.1/2)", scalar, [wideWide], base)],
    ["mod", row("3.5.4(16.1/2)", modular, [universalInteger], base)],
    ["pos enum_rep", row("3.5.5(1)", discrete, [base], universalInteger)],
    ["val enum_val", row("3.5.5(1)", discrete, [universalInteger], base)],
    ["round", row("3.5.10(12)", decimal, [universalReal], base)],
    ["exponent", row("A.5.3(17)", float, [base], universalInteger)],
    ["fraction floor ceiling truncation machine model", row("A.5.3(17)", float, [base], base)],
    ["rounding unbiased_rounding machine_rounding", row("A.5.3(17)", float, [base], base)],
    ["compose scaling leading_part", row("A.5.3(17)", float, [base, universalInteger], base)],
    ["remainder adjacent copy_sign", row("A.5.3(17)", float, [base, base], base)],
    ["asm_input asm_output", row("", subtype, [string, base], base)],
    ...["read", "write", "input", "output"].map(streamRow),
  ]);
}

let tables: Tables | null = null;

export function attributeTables(): Tables {
  tables ??= { values: valueRows(), functions: functionRows() };
  return tables;
}
