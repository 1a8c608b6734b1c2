// The values of aspects that are expressions or identifiers.

import { NOT_SUPPORTED, rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { nearestSpelling } from "../../source/spelling.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { type Expected, isVariable, resolveExpression, resolveStatic } from "../expressions/index.ts";
import type { Aspect, Expression, Subtype } from "../model/index.ts";
import { classWideOf, isScalar, standard, viewFrom } from "../model/index.ts";
import { staticInteger, staticString, staticValue } from "../static/index.ts";
import { withinConcurrentUnit } from "./scopes.ts";
import type { Definition, Specification } from "./specification.ts";
import { predefinedSubtype } from "./subjects.ts";

const NEGATIVE = rule("E13510", "13.3(25/2)", "{0} cannot be negative");
const BAD_ALIGNMENT = rule("E13511", "13.3(30/2)", "an alignment must be a power of two, and {0} is not");
const NOT_STATIC_STRING = rule("E13512", "4.9(2)", "{0} must be a static string");
const NOT_A_CHOICE = rule("E13513", "13.1.1(10/3)", "{0} must be {1}");
export const UNKNOWN_CONVENTION = rule("E15510", "B.1(11/3)", "`{0}` is not a convention");
const POOL_NOT_VARIABLE = rule("E13514", "13.11(15)", "a storage pool must be a variable");
const COMPONENTS_NOT_SCALAR = rule("E03510", "3.6(22.2/3)", "Default_Component_Value needs scalar components");

export function expressionAspect({ span }: Specification, value: Expression): Aspect | null {
  return value.kind === "invalid" ? null : { kind: "expression", span, value };
}

export function resolveFlag({ context, span, value }: Specification): Aspect | null {
  if (value === null) return { kind: "flag", span, value: true };
  const position = staticValue(resolveStatic(context, value, standard.boolean.first));
  return position === null ? null : { kind: "flag", span, value: position === 1n };
}

export function staticOf(expected: Expected): (definition: Definition) => Aspect | null {
  return (definition) => expressionAspect(definition, resolveStatic(definition.context, definition.value, expected));
}

/** The value of an aspect that is a static integer. */
export function integerOf(aspect: Aspect | null | undefined): bigint | null {
  return aspect?.kind === "expression" ? staticInteger(aspect.value) : null;
}

export function resolveNatural(definition: Definition): Aspect | null {
  const aspect = staticOf("integer")(definition);
  if ((integerOf(aspect) ?? 0n) >= 0n) return aspect;
  definition.context.report(NEGATIVE, definition.value.span, { args: [definition.spelling] });
  return null;
}

export function resolveAlignment(definition: Definition): Aspect | null {
  const aspect = resolveNatural(definition);
  const alignment = integerOf(aspect) ?? 1n;
  if ((alignment & (alignment - 1n)) === 0n) return aspect;
  definition.context.report(BAD_ALIGNMENT, definition.value.span, { args: [`${alignment}`] });
  return null;
}

export function resolveStaticString(definition: Definition): Aspect | null {
  const { context, value, spelling } = definition;
  const resolved = resolveExpression(context, value, standard.string.first);
  if (resolved.kind === "invalid" || staticString(resolved) !== null) return expressionAspect(definition, resolved);
  context.report(NOT_STATIC_STRING, value.span, { args: [spelling] });
  return null;
}

/** An expression that is evaluated for each task or protected object, and so may name its discriminants. */
export function perObject(expected: (definition: Definition) => Expected): (definition: Definition) => Aspect | null {
  return (definition) => {
    const context = { ...withinConcurrentUnit(definition.context, definition.entity), freezes: false };
    return expressionAspect(definition, resolveExpression(context, definition.value, expected(definition)));
  };
}

export function predefined(unit: string, name: string): (specification: Specification) => Subtype {
  return ({ context }) => predefinedSubtype(context, unit, name);
}

export function resolveBitOrder(definition: Definition): Aspect | null {
  return staticOf(predefinedSubtype(definition.context, "System", "Bit_Order"))(definition);
}

export function resolveDefaultValue(definition: Definition): Aspect | null {
  const { context, entity, name, span } = definition;
  if (entity.kind !== "subtype") return null;
  const view = viewFrom(context.place, entity.subtype.type);
  const subtype = name === "default_component_value" && view.kind === "array" ? view.component : entity.subtype;
  if (isScalar(viewFrom(context.place, subtype.type))) return staticOf(subtype.type.base)(definition);
  context.report(COMPONENTS_NOT_SCALAR, span);
  return null;
}

export function resolveStoragePool(context: Context, value: syntax.Expression, span: Span): Aspect | null {
  const root = predefinedSubtype(context, "System.Storage_Pools", "Root_Storage_Pool");
  let pool = resolveExpression(context, value, classWideOf(root.type).first);
  if (pool.kind === "conversion" && !pool.isExplicit) pool = pool.operand;
  if (pool.kind === "invalid") return null;
  if (isVariable(context.place, pool)) return { kind: "expression", span, value: pool };
  context.report(POOL_NOT_VARIABLE, value.span);
  return null;
}

export function oneOf(...choices: readonly string[]): (definition: Definition) => Aspect | null {
  return ({ context, span, spelling, value }) => {
    if (value.kind === "identifier" && choices.some((choice) => choice.toLowerCase() === value.name)) {
      return { kind: "identifier", span, value: value.name };
    }
    context.report(NOT_A_CHOICE, value.span, { args: [spelling, `one of ${choices.join(", ")}`] });
    return null;
  };
}

/** Each name, and the convention that the model has for it. */
const CONVENTIONS: ReadonlyMap<string, string> = new Map([
  ..."ada intrinsic c c_pass_by_copy fortran cobol assembler".split(" ").map((name) => [name, name] as const),
  ..."cpp c_plus_plus stdcall external default".split(" ").map((name) => [name, "c"] as const),
  ["asm", "assembler"],
  ["assembly", "assembler"],
]);

export function resolveConvention({ context, span, spelling, value }: Definition): Aspect | null {
  if (value.kind !== "identifier") {
    context.report(NOT_A_CHOICE, value.span, { args: [spelling, "an identifier"] });
    return null;
  }
  const convention = CONVENTIONS.get(value.name);
  if (convention !== undefined) return { kind: "identifier", span, value: convention };
  if (/^(c_variadic_\d+|ada_pass_by_(copy|reference)|stubbed)$/.test(value.name)) {
    context.report(NOT_SUPPORTED, value.span, { args: [`the convention ${value.spelling}`] });
    return null;
  }
  const near = nearestSpelling(value.name, CONVENTIONS.keys());
  const hint =
    near === null ? "the conventions are Ada, C, C_Pass_By_Copy, Assembler and Intrinsic" : `try \`${near}\``;
  context.report(UNKNOWN_CONVENTION, value.span, { args: [value.spelling], hint });
  return null;
}
