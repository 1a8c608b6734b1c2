// Describes subtypes to a debugger. Names are encoded as GDB's Ada mode expects them.

import type { DebugBound, DebugDimension, DebugMember, DebugMembers, DebugType, Formula } from "../../../ir/index.ts";
import {
  arrayLayout,
  arrayViewOf,
  boundTerm,
  choiceValues,
  codingOf,
  knownRange,
  type Quantity,
  type RecordLayout,
  recordLayout,
  scalarLayout,
  storageSize,
  type Term,
} from "../../layout/index.ts";
import {
  type ComponentEntity,
  type ComponentList,
  componentListsOf,
  constraintOf,
  discriminantsOf,
  type EnumerationStructure,
  expandedName,
  fullView,
  type Subtype,
  specificOf,
  type Type,
} from "../../semantics/model/index.ts";
import { irTypeOf, smallOf } from "../core/index.ts";

/** The discriminants of the record that is being described. */
type Discriminants = ReadonlyMap<ComponentEntity, DebugMember>;

const NO_DISCRIMINANTS: Discriminants = new Map();
const ADDRESS: DebugType = { name: "system__address", kind: "pointer", target: () => null };

export const encodedName = (name: string): string => name.toLowerCase().replaceAll(".", "__");

function nameOf({ spelling, type }: Subtype): string | null {
  if (spelling === null || !/^\w+$/.test(spelling)) return null;
  const { owner, parent } = type.region;
  const isOwn = spelling === type.spelling && owner !== null && parent !== null;
  return encodedName(isOwn ? `${expandedName(owner)}.${spelling}` : spelling);
}

function literalName(spelling: string): string {
  if (!spelling.startsWith("'")) return spelling.toLowerCase();
  const code = spelling.codePointAt(1) ?? 0;
  return code < 256 ? `QU${code.toString(16).padStart(2, "0")}` : `QW${code.toString(16).padStart(4, "0")}`;
}

function enumeration(type: Type, view: EnumerationStructure, name: string | null, size: number): DebugType {
  if (view.isBoolean && codingOf(type) === null) return { name: "boolean", kind: "boolean", size };
  if (view.isStandardCharacter) return { name: encodedName(type.spelling), kind: "character", size };
  const literals = view.literals.map(
    ({ spelling }, at) => [literalName(spelling), codingOf(type)?.[at] ?? BigInt(at)] as const,
  );
  return { name, kind: "enumeration", size, literals };
}

const boundBytes = (index: Subtype): number => (irTypeOf(index.type) === "i64" ? 8 : 4);

export class DebugTypes {
  private readonly known = new Map<Subtype, DebugType>();

  /** Null for an array whose bounds are known only at run time. */
  of(subtype: Subtype, discriminants = NO_DISCRIMINANTS): DebugType | null {
    const known = this.known.get(subtype) ?? this.describe(subtype, discriminants);
    if (known !== null && discriminants.size === 0) this.known.set(subtype, known);
    return known;
  }

  /** Falls back on the address of what cannot be described. */
  orOpaque(subtype: Subtype, discriminants = NO_DISCRIMINANTS): DebugType {
    return (
      this.of(subtype, discriminants) ?? {
        name: nameOf(subtype),
        kind: "record",
        size: 0,
        members: [],
        variantPart: null,
      }
    );
  }

  /** A scalar as a register holds it: extended to one or two words, and by its position. */
  inRegister(subtype: Subtype): DebugType {
    const type = this.orOpaque(subtype);
    if (type.kind !== "enumeration") return type;
    return { ...type, literals: type.literals.map(([name], position) => [name, BigInt(position)]) };
  }

  array(subtype: Subtype, bounds: readonly (readonly [DebugBound, DebugBound])[], isIndirect = false): DebugType {
    const { indices, component } = arrayViewOf(subtype.type);
    const dimensions = indices.map((index, at): DebugDimension => {
      const [low, high] = bounds[at];
      return { index: this.inRegister(index.type.first), low, high };
    });
    const strideBits = arrayLayout(subtype.type).packedBits;
    const name = constraintOf(subtype) === null ? null : nameOf(subtype);
    return { name, kind: "array", component: this.orOpaque(component), dimensions, strideBits, isIndirect };
  }

  /** The bounds as they lie in memory, low then high for each dimension, from an offset from the object. */
  storedBounds(type: Type, start: number): [Formula, Formula][] {
    let offset = start;
    return arrayViewOf(type).indices.map((index) => {
      const size = boundBytes(index);
      offset += 2 * size;
      return [
        { kind: "field", offset: offset - 2 * size, size, isSigned: true },
        { kind: "field", offset: offset - size, size, isSigned: true },
      ];
    });
  }

  private describe(subtype: Subtype, discriminants: Discriminants): DebugType | null {
    const { type } = subtype;
    const view = fullView(type);
    const name = nameOf(subtype) ?? nameOf(type.first);
    if (name === ADDRESS.name) return ADDRESS;
    switch (view.kind) {
      case "enumeration":
        return enumeration(type, view, name, scalarLayout(subtype).bits / 8);
      case "integer":
      case "modular":
        return this.integer(subtype, name);
      case "float":
        return { name, kind: "float", size: view.bits / 8 };
      case "fixed": {
        const { numerator, denominator } = smallOf(type);
        return { name, kind: "fixed", size: scalarLayout(subtype).bits / 8, numerator, denominator };
      }
      case "access":
        return { name, kind: "pointer", target: () => this.designated(view.designated) };
      case "access-subprogram":
        return { name, kind: "pointer", target: () => null };
      case "array":
        return this.constrainedArray(subtype, discriminants);
      case "record":
      case "task":
      case "protected":
        return subtype === type.first ? this.record(specificOf(type), name) : this.of(type.first);
      default:
        return null;
    }
  }

  private integer(subtype: Subtype, name: string | null): DebugType {
    const { bits, isSigned } = scalarLayout(subtype);
    // GDB takes an unsigned byte that has no range for a character.
    const base: DebugType = { name, kind: isSigned ? "signed" : "unsigned", size: bits / 8 };
    const range = knownRange(subtype);
    return range === null || bits > 32 ? base : { name, kind: "range", size: bits / 8, base, ...range };
  }

  private designated(subtype: Subtype): DebugType | null {
    const view = fullView(subtype.type);
    if (view.kind !== "array" || constraintOf(subtype) !== null) return this.of(subtype);
    const size = view.indices.reduce((sum, index) => sum + 2 * boundBytes(index), 0);
    return this.array(subtype, this.storedBounds(subtype.type, -size));
  }

  private constrainedArray(subtype: Subtype, discriminants: Discriminants): DebugType | null {
    const constraint = constraintOf(subtype);
    if (constraint?.kind !== "index") return null;
    const bounds: [DebugBound, DebugBound][] = [];
    for (const range of constraint.ranges) {
      const [low, high] = [false, true].map((isHigh): DebugBound | null => {
        const term = boundTerm(range, isHigh, [...discriminants.keys()]);
        const member = typeof term === "object" && term.kind === "discriminant" && discriminants.get(term.discriminant);
        return typeof term === "bigint" ? term : member ? { kind: "member", member } : null;
      });
      if (low === null || high === null) return null;
      bounds.push([low, high]);
    }
    return this.array(subtype, bounds);
  }

  private record(type: Type, name: string | null): DebugType {
    const { fields, size } = recordLayout(type);
    const discriminants = new Map<ComponentEntity, DebugMember>();
    const memberOf = (component: ComponentEntity): DebugMember[] => {
      const field = fields.get(component);
      const offset = field === undefined ? null : formulaOf(field.offset, discriminants);
      if (field === undefined || offset === null) return [];
      const memberType = this.orOpaque(component.subtype, component.isDiscriminant ? NO_DISCRIMINANTS : discriminants);
      const isWhole =
        field.bits === null || (field.firstBit === 0 && field.bits === 8 * Number(storageSize(component.subtype)));
      return [
        {
          name: component.name,
          type: memberType,
          offset,
          bitField: isWhole ? null : { first: field.firstBit, bits: field.bits ?? 0 },
        },
      ];
    };
    for (const component of fields.keys()) {
      if (component.isDiscriminant) for (const member of memberOf(component)) discriminants.set(component, member);
    }
    const membersOf = ({ components, variantPart }: ComponentList): DebugMembers => {
      const members = components.flatMap(memberOf);
      const selector = variantPart && discriminants.get(variantPart.discriminant);
      const variants = (variantPart?.variants ?? []).map(({ choices, components: inner }) => ({
        values: choiceValues(choices),
        ...membersOf(inner),
      }));
      // An unchecked union has no selector, so all its variants are shown.
      if (!selector)
        return { members: [...members, ...variants.flatMap((variant) => variant.members)], variantPart: null };
      return { members, variantPart: { selector, variants } };
    };
    const view = fullView(type);
    const lists =
      view.kind === "task" || view.kind === "protected"
        ? [{ components: view.components, variantPart: null }]
        : componentListsOf(null, type);
    const parts = lists.map(membersOf);
    const own = discriminantsOf(null, type).flatMap((discriminant) => discriminants.get(discriminant) ?? []);
    return {
      name,
      kind: "record",
      size: formulaOf(size, discriminants) ?? fixedPart(fields),
      members: [...own, ...parts.flatMap((part) => part.members)],
      variantPart: parts.findLast((part) => part.variantPart !== null)?.variantPart ?? null,
    };
  }
}

/** How far the components reach whose place and size are known. */
function fixedPart(fields: RecordLayout["fields"]): number {
  let end = 0;
  for (const [{ subtype }, { offset }] of fields) {
    const size = storageSize(subtype);
    if (typeof offset === "number" && typeof size === "number") end = Math.max(end, offset + size);
  }
  return end;
}

function termFormula(term: Term, discriminants: Discriminants): Formula | null {
  if (typeof term === "bigint") return term;
  const member = term.kind === "discriminant" ? discriminants.get(term.discriminant) : undefined;
  if (term.kind !== "discriminant" || typeof member?.offset !== "number" || member.bitField !== null) return null;
  const { bits, isSigned } = scalarLayout(term.discriminant.subtype);
  return { kind: "field", offset: member.offset, size: bits / 8, isSigned };
}

/** Null if the quantity depends on more than the record's own discriminants. */
function formulaOf(quantity: Quantity, discriminants: Discriminants): Formula | null {
  if (typeof quantity === "number") return quantity;
  const of = (inner: Quantity): Formula | null => formulaOf(inner, discriminants);
  const apply = (
    kind: Exclude<Formula, number | bigint | { kind: "field" }>["kind"],
    left: Formula | null,
    right: Formula | null,
  ): Formula | null => (left === null || right === null ? null : { kind, left, right });
  switch (quantity.kind) {
    case "sum":
      return apply("add", of(quantity.left), of(quantity.right));
    case "product":
      return apply("multiply", of(quantity.left), of(quantity.right));
    case "maximum":
      return apply("maximum", of(quantity.left), of(quantity.right));
    case "aligned":
      return apply("and", apply("add", of(quantity.value), quantity.to - 1), -quantity.to);
    case "bytes":
      return apply("shiftRight", apply("add", of(quantity.bits), 7), 3);
    case "length": {
      const span = apply(
        "subtract",
        termFormula(quantity.high, discriminants),
        termFormula(quantity.low, discriminants),
      );
      return apply("maximum", apply("add", span, 1), 0);
    }
    case "variant":
      return quantity.arms.reduce<Formula | null>((largest, arm) => apply("maximum", largest, of(arm.size)), 0);
  }
}
