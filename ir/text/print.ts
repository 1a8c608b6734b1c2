// Writes the IR's text form, which docs/ir.md describes and parse.ts reads. Source positions are left out.
import { type Edge, type Instruction, makeAccess, type Value } from "../model/instruction.ts";
import type { DataSymbol, IrFunction, IrSymbol, Module, Slot } from "../model/module.ts";

/** A flag is shown by its name alone, and anything false or null is left out. */
type Attributes = Record<string, unknown>;

function printAttributes(attributes: Attributes): string {
  const shown = Object.entries(attributes).filter(([, value]) => value !== false && value !== null);
  const words = shown.map(([name, value]) => (value === true ? name : `${name}=${JSON.stringify(value)}`));
  return words.length === 0 ? "" : ` {${words.join(" ")}}`;
}

function nameOf(symbol: IrSymbol): string {
  return /^[\w.$]+$/.test(symbol.name) ? `@${symbol.name}` : `@${JSON.stringify(symbol.name)}`;
}

function withOffset(name: string, offset: number): string {
  if (offset === 0) return name;
  return offset > 0 ? `${name}+${offset}` : `${name}${offset}`;
}

function slotName(slot: Slot): string {
  return slot === slot.owner.frame ? "$frame" : `$${slot.owner.slots.indexOf(slot)}`;
}

function printValue(value: Value): string {
  if (value.op === "symbol" && value.symbol !== null) return withOffset(nameOf(value.symbol), value.immediate);
  if (value.op === "slot" && value.slot !== null) return withOffset(slotName(value.slot), value.immediate);
  if (value.op !== "const") return `%${value.id}`;
  if (value.type === "i32") return `${value.immediate}`;
  if (value.type === "i64") return `${value.wide}:i64`;
  return `${Object.is(value.immediate, -0) ? "-0" : value.immediate}:${value.type}`;
}

const printValues = (values: readonly Value[]): string => values.map(printValue).join(", ");
const printDefinitions = (values: readonly Value[]): string =>
  values.map((value) => `%${value.id}: ${value.type}`).join(", ");
const printEdge = (edge: Edge): string => `b${edge.to.id}${edge.args.length > 0 ? `(${printValues(edge.args)})` : ""}`;

function attributesOf(instruction: Instruction): Attributes {
  const { access, signature, intrinsic, assembly, cases } = instruction;
  return {
    exact: instruction.exact,
    align: access !== null && access.align !== makeAccess(access.kind).align && access.align,
    volatile: access?.volatile ?? false,
    alias: access?.alias || null,
    invariant: access?.invariant ?? false,
    range: access?.range ? [access.range.low, access.range.high] : null,
    aapcs: signature?.convention === "aapcs",
    noReturn: signature?.noReturn ?? intrinsic?.noReturn ?? false,
    name: intrinsic?.name ?? null,
    code: assembly && [assembly.template, assembly.outputs, assembly.inputs, assembly.clobbers],
    cases: cases.length > 0 && cases.map(({ low, high, edge }) => [low, high, edge]),
  };
}

function printInstruction(instruction: Instruction): string {
  const { op, access, slot, args, immediate, edges } = instruction;
  const defined = instruction.type === "void" ? instruction.results : [instruction];
  return [
    defined.length > 0 ? `${printDefinitions(defined)} = ` : "",
    access === null ? op : `${op}.${access.kind}`,
    slot === null ? "" : ` ${nameOf(slot.owner)} ${slotName(slot)}`,
    args.length > 0 ? ` ${printValues(args)}` : "",
    immediate === 0 ? "" : ` #${immediate}`,
    printAttributes(attributesOf(instruction)),
    edges.length > 0 ? ` -> ${edges.map(printEdge).join(", ")}` : "",
  ].join("");
}

function linkageOf({ linkage, weak, section }: IrSymbol): Attributes {
  return { exported: linkage === "exported", imported: linkage === "imported", weak, section };
}

export function printFunction(fn: IrFunction): string {
  const { parameters, results, convention, noReturn } = fn.signature;
  const inline = fn.inline !== "default" && fn.inline;
  const attributes = printAttributes({ ...linkageOf(fn), aapcs: convention === "aapcs", noReturn, inline });
  const lines = [`function ${nameOf(fn)}(${parameters.join(", ")}) -> (${results.join(", ")})${attributes}`];
  fn.slots.forEach(({ size, align, name }, index) => {
    lines.push(`  slot $${index}${printAttributes({ size, align, name: name || null })}`);
  });
  for (const block of fn.blocks) {
    const header = block.parameters.length > 0 ? `(${printDefinitions(block.parameters)})` : "";
    lines.push(`b${block.id}${header}:${printAttributes({ cold: block.cold })}`);
    for (const instruction of block.instructions) lines.push(`  ${printInstruction(instruction)}`);
  }
  return `${lines.join("\n")}\n`;
}

function printData(data: DataSymbol): string {
  const { size, align, readOnly } = data;
  const bytes = data.bytes && Buffer.from(data.bytes).toString("hex");
  const relocations = data.relocations.map(
    ({ offset, target, addend }) => ` #${offset} ${withOffset(nameOf(target), addend)}`,
  );
  const attributes = printAttributes({ ...linkageOf(data), size, align, readOnly, bytes });
  return `data ${nameOf(data)}${attributes}${relocations.join("")}\n`;
}

export function printModule(module: Module): string {
  return [module.data.map(printData).join(""), ...module.functions.map(printFunction)].join("\n").trimStart();
}
