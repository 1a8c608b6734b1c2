// GNAT's intrinsics beyond the RM's: inline machine code, atomic operations, and facts about the source.

import { basename } from "node:path";
import type { MemoryKind, Value } from "../../../ir/index.ts";
import { scalarLayout } from "../../layout/index.ts";
import type { Attribute, Call, Expression, SubprogramEntity, Subtype } from "../../semantics/model/index.ts";
import { staticString } from "../../semantics/static/index.ts";
import { type FunctionContext, irTypeOf, load, type Place, store } from "../core/index.ts";
import { lowerPlace } from "../expressions/names.ts";
import { lowerValue } from "../expressions/values.ts";

/** The 'Asm_Input or 'Asm_Output references in an operand, or in a list of them. */
function operandsIn(expression: Expression | undefined): Attribute[] {
  if (expression === undefined) return [];
  if (expression.kind === "attribute") return [expression];
  if (expression.kind === "parenthesized" || expression.kind === "qualified") return operandsIn(expression.operand);
  return expression.kind === "array-aggregate" ? expression.positional.flatMap(operandsIn) : [];
}

function isInMemory(constraint: string): boolean {
  return /^[=+&]*[moQ]+$/.test(constraint);
}

/** `operands` has a new number for each operand, or the text that takes its place. */
function renumbered(template: string, operands: readonly (number | string)[]): string {
  return template.replace(/%%|%([a-zA-Z]?)(\d+)/g, (whole, modifier: string, digits?: string) => {
    const operand = digits === undefined ? undefined : operands[Number(digits)];
    return typeof operand === "number" ? `%${modifier}${operand}` : (operand ?? whole);
  });
}

/** System.Machine_Code.Asm (RM 13.8). */
export function lowerMachineCode(cx: FunctionContext, call: Call, { profile }: SubprogramEntity): null {
  const { b } = cx;
  const argument = (name: string): Expression | undefined =>
    call.arguments[profile.parameters.findIndex((each) => each.name === name)];
  const text = (expression: Expression | undefined): string =>
    expression === undefined
      ? ""
      : (staticString(expression) ?? cx.unsupported("machine code that is not a static string"));
  const written = operandsIn(argument("outputs")).map(({ arguments: [constraint, variable] }) => ({
    constraint: text(constraint),
    place: lowerPlace(cx, variable, null, "write"),
  }));
  const outputs = written.filter(({ constraint }) => !isInMemory(constraint));
  const inputs: { constraint: string; value: Value }[] = [];
  const addInput = (constraint: string, value: Value): number =>
    outputs.length + inputs.push({ constraint, value }) - 1;
  const inMemory = (place: Place): string =>
    place.bitOffset === null ? `[%${addInput("r", place.address)}]` : cx.unsupported("a bit field as a memory operand");
  // What each of the template's operands is, once those in memory have become addresses among the inputs.
  const operands = written.map((each) => (outputs.includes(each) ? outputs.indexOf(each) : inMemory(each.place)));
  for (const { arguments: parts } of operandsIn(argument("inputs"))) {
    const constraint = text(parts[0]).replace(/^\d+$/, (tied) => `${operands[Number(tied)] ?? tied}`);
    operands.push(
      isInMemory(constraint) ? inMemory(lowerPlace(cx, parts[1])) : addInput(constraint, lowerValue(cx, parts[1])),
    );
  }
  for (const [at, { constraint, place }] of outputs.entries()) {
    if (constraint.startsWith("+")) addInput(`${at}`, load(cx, place));
  }
  const code = {
    template: renumbered(text(argument("template")), operands),
    outputs: outputs.map(({ constraint }) => constraint.replace("+", "=")),
    inputs: inputs.map(({ constraint }) => constraint),
    clobbers: text(argument("clobber"))
      .split(/[\s,]+/)
      .filter((name) => name !== ""),
  };
  cx.span = call.span;
  const results = b.assembly(
    code,
    inputs.map(({ value }) => value),
    outputs.map(({ place }) => irTypeOf(place.subtype.type)),
  );
  for (const [at, { place }] of outputs.entries()) store(cx, place, results[at]);
  return null;
}

const KINDS: Readonly<Record<string, MemoryKind>> = { 1: "u8", 2: "u16", 4: "i32", 8: "i64" };

/** Runs code with interrupts masked, which is all that atomicity needs on one processor. */
function masked(cx: FunctionContext, build: () => Value): Value {
  const [mask] = cx.b.intrinsic("read_primask", [], ["i32"]);
  cx.b.intrinsic("disable_interrupts", []);
  const result = build();
  cx.b.intrinsic("write_primask", [mask]);
  return result;
}

/** GCC's `__atomic_` and `__sync_` built-ins, whose names end in the operand's size. */
export function lowerAtomic(
  cx: FunctionContext,
  name: string,
  values: readonly Value[],
  returned: Subtype | null,
): Value[] {
  const { b } = cx;
  if (/synchronize|fence/.test(name)) {
    b.intrinsic("dmb", []);
    return [];
  }
  const [, operation, size] = /^__(?:atomic|sync)_(.*?)(?:_([1248]))?$/.exec(name) ?? [];
  const kind = KINDS[size ?? (/test_and_set|clear/.test(operation) ? 1 : 4)];
  const [address, operand, other] = values;
  const read = (from = address): Value => b.load(kind, from, { volatile: true });
  const write = (value: Value | number, to = address): void => b.store(kind, to, value, { volatile: true });
  const narrowed = (value: Value): Value => b.extend(value, 8 * Number(size ?? 4), false);
  const arithmetic = /add|sub|nand|xor|or|and/.exec(
    operation.replace(/^fetch_and_|_and_fetch$|^fetch_|_fetch$/, ""),
  )?.[0];
  const result = masked(cx, () => {
    const old = read();
    if (operation.startsWith("load")) return old;
    if (/^(store|exchange|lock_test_and_set)/.test(operation)) write(operand);
    else if (operation === "test_and_set") write(1);
    else if (operation === "clear" || operation === "lock_release") write(0);
    else if (operation.includes("compare")) {
      const isIndirect = operation.startsWith("compare_exchange");
      const isEqual = b.compare("eq", old, isIndirect ? read(operand) : narrowed(operand));
      b.ifThen(
        isEqual,
        () => write(other),
        () => (isIndirect ? write(old, operand) : undefined),
      );
      return operation.startsWith("val") ? old : isEqual;
    } else if (arithmetic !== undefined) {
      const updated =
        arithmetic === "nand" ? b.complement(b.and(old, operand)) : b.binary(arithmetic as "add", old, operand);
      write(updated);
      return operation.endsWith("fetch") ? narrowed(updated) : old;
    } else cx.unsupported(`the intrinsic ${name}`);
    return old;
  });
  if (returned === null) return [];
  const { bits, isSigned } = scalarLayout(returned);
  return [b.resize(bits < 32 && isSigned ? b.extend(result, bits, true) : result, irTypeOf(returned.type), isSigned)];
}

/** A function of GNAT.Source_Info, as the literal that it stands for. */
export function lowerSourceInformation(cx: FunctionContext, name: string, { span, subtype }: Call): Expression | null {
  const line = span.file.lineOf(span.start);
  const file = basename(span.file.path);
  const texts: Readonly<Record<string, string>> = {
    file,
    source_location: `${file}:${line}`,
    enclosing_entity: cx.frame.fn.name.replace(/___elab.$|\$\d+$/, "").replaceAll("__", "."),
  };
  if (name === "line") return { kind: "literal", span, subtype: subtype.type.base, value: BigInt(line) };
  return name in texts ? { kind: "string", span, subtype, positions: [...Buffer.from(texts[name])] } : null;
}
