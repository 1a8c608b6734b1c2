// The entries that describe types (DWARF 4, chapter 5).
import type { DebugBound, DebugMember, DebugMembers, DebugType, DebugVariant, Formula } from "../../ir/index.ts";
import { ByteWriter } from "../bytes.ts";
import { type AttributeValue, Entry, TAG } from "./entries.ts";

export const OPERATION = {
  address: 0x03,
  load: 0x06,
  constant: 0x11,
  drop: 0x13,
  over: 0x14,
  pick: 0x15,
  swap: 0x16,
  and: 0x1a,
  subtract: 0x1c,
  multiply: 0x1e,
  add: 0x22,
  shiftLeft: 0x24,
  shiftRight: 0x25,
  shiftRightSigned: 0x26,
  branch: 0x28,
  greater: 0x2b,
  one: 0x31,
  frameOffset: 0x91,
  loadSized: 0x94,
  objectAddress: 0x97,
  frameAddress: 0x9c,
} as const;

const ENCODINGS = { boolean: 2, float: 4, signed: 5, unsigned: 7, character: 8, fixed: 13 } as const;
const WIDE_CHARACTER = 0x10;

/** `base` is how far down the stack the object's address lies, or null if it is not on the stack. */
function evaluate(out: ByteWriter, formula: Formula, base: number | null): ByteWriter {
  if (typeof formula !== "object") return out.u8(OPERATION.constant).sleb(formula);
  if (formula.kind === "field") {
    if (base === null) out.u8(OPERATION.objectAddress);
    else out.u8(OPERATION.pick, base);
    evaluate(out, formula.offset, null).u8(OPERATION.add, OPERATION.loadSized, Math.min(formula.size, 4));
    if (!formula.isSigned || formula.size >= 4) return out;
    const spare = 32 - 8 * formula.size;
    return evaluate(evaluate(out, spare, null).u8(OPERATION.shiftLeft), spare, null).u8(OPERATION.shiftRightSigned);
  }
  evaluate(evaluate(out, formula.left, base), formula.right, base === null ? null : base + 1);
  if (formula.kind !== "maximum") return out.u8(OPERATION[formula.kind]);
  return out
    .u8(OPERATION.over, OPERATION.over, OPERATION.greater, OPERATION.branch)
    .u16(1)
    .u8(OPERATION.swap, OPERATION.drop);
}

export const expression = (out: ByteWriter): AttributeValue => ({ form: "expression", bytes: out.finish() });

const valueOfFormula = (formula: Formula): AttributeValue =>
  typeof formula === "object" ? expression(evaluate(new ByteWriter(), formula, null)) : formula;

export class TypeEntries {
  private readonly unit: Entry;
  private readonly types = new Map<DebugType, Entry>();
  private readonly members = new Map<DebugMember, Entry>();

  constructor(unit: Entry) {
    this.unit = unit;
  }

  entryOf(type: DebugType): Entry {
    const known = this.types.get(type);
    if (known !== undefined) return known;
    const declare = (tag: number, size: Formula | null): Entry => {
      const entry = this.unit.add(tag, { name: type.name, byteSize: size === null ? null : valueOfFormula(size) });
      this.types.set(type, entry);
      return entry;
    };
    return this.describe(type, declare);
  }

  private describe(type: DebugType, declare: (tag: number, size: Formula | null) => Entry): Entry {
    let entry: Entry;
    switch (type.kind) {
      case "enumeration":
        entry = declare(TAG.enumeration, type.size);
        for (const [name, value] of type.literals) entry.add(TAG.enumerator, { name, value });
        return entry;
      case "range":
        entry = declare(TAG.subrange, type.size);
        Object.assign(entry.attributes, { lowerBound: type.low, upperBound: type.high, type: this.entryOf(type.base) });
        return entry;
      case "array":
        entry = declare(TAG.array, null);
        Object.assign(entry.attributes, { type: this.entryOf(type.component), bitStride: type.strideBits });
        if (type.isIndirect)
          entry.attributes.dataLocation = expression(new ByteWriter().u8(OPERATION.objectAddress, OPERATION.load));
        for (const { index, low, high } of type.dimensions) {
          entry.add(TAG.subrange, {
            type: this.entryOf(index),
            lowerBound: this.bound(low),
            upperBound: this.bound(high),
          });
        }
        return entry;
      case "record":
        entry = declare(TAG.structure, type.size);
        this.addMembers(entry, type);
        return entry;
      case "pointer": {
        entry = declare(TAG.pointer, 4);
        const target = type.target();
        entry.attributes.type = target && this.entryOf(target);
        return entry;
      }
      default:
        entry = declare(TAG.base, type.size);
        entry.attributes.encoding = type.kind === "character" && type.size > 1 ? WIDE_CHARACTER : ENCODINGS[type.kind];
        if (type.kind === "fixed") {
          entry.attributes.small = this.unit.add(TAG.constant, {
            numerator: type.numerator,
            denominator: type.denominator,
          });
        }
        return entry;
    }
  }

  private bound(bound: DebugBound): AttributeValue {
    return typeof bound === "object" && bound.kind === "member"
      ? this.memberEntry(bound.member)
      : valueOfFormula(bound);
  }

  private memberEntry(member: DebugMember): Entry {
    const entry = this.members.get(member) ?? new Entry(TAG.member, { name: member.name });
    this.members.set(member, entry);
    return entry;
  }

  private addMembers(parent: Entry, { members, variantPart }: DebugMembers): void {
    for (const member of members) {
      const { offset, bitField } = member;
      const { attributes } = this.memberEntry(member);
      parent.children.push(this.memberEntry(member));
      attributes.type = this.entryOf(member.type);
      if (typeof offset === "object")
        attributes.memberLocation = expression(evaluate(new ByteWriter(), offset, 0).u8(OPERATION.add));
      else if (bitField === null) attributes.memberLocation = offset;
      else Object.assign(attributes, { bitSize: bitField.bits, bitOffset: 8 * Number(offset) + bitField.first });
    }
    if (variantPart === null) return;
    const part = parent.add(TAG.variantPart, { selector: this.memberEntry(variantPart.selector) });
    for (const variant of variantPart.variants) {
      this.addMembers(
        part.add(TAG.variant, { selectorList: selectorList(variant, variantPart.selector.type) }),
        variant,
      );
    }
  }
}

function selectorList({ values }: DebugVariant, type: DebugType): AttributeValue | null {
  if (values === null) return null;
  const isSigned = type.kind === "signed" || (type.kind === "range" && type.low < 0n);
  const out = new ByteWriter();
  for (const { low, high } of values) {
    out.u8(1);
    for (const value of [low, high]) out[isSigned ? "sleb" : "uleb"](value);
  }
  return { form: "block", bytes: out.finish() };
}
