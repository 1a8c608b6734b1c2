// The layout of record, task and protected types (RM 13.2, 13.5).
//
// In order: the parent part or the tag; a kernel's control block; the components that a clause places; the
// discriminants; components of fixed size; those whose size is known only at run time; the variant part. Variants
// overlay one another, and where all have fixed sizes every object has room for the largest.

import {
  type ComponentClause,
  type ComponentEntity,
  type ComponentList,
  componentListsOf,
  constraintOf,
  discriminantsOf,
  fullView,
  hasFlag,
  inheritedAspect,
  inheritsFlag,
  isElementary,
  parentOf,
  specificOf,
  type Type,
} from "../semantics/model/index.ts";
import { staticInteger } from "../semantics/static/index.ts";
import { choiceValues, constraintTerm, discriminantNamedBy } from "./bounds.ts";
import { controlBlockOf } from "./control-blocks.ts";
import { hasTag, isConcurrent, isUncheckedUnion, resistsPacking } from "./properties.ts";
import { aligned, type Binding, granule, type Quantity, roundUp, substitute, sum, variant } from "./quantities.ts";
import { alignmentOf, objectSize, storageSize, valueSize } from "./sizes.ts";
import {
  hasOwnRepresentation,
  inheritedNumber,
  isFullAccess,
  isHighOrderFirst,
  MACHINE_SCALAR_BITS,
  machineBits,
  matchingNumber,
  memoised,
} from "./specified.ts";

export const TAG_BYTES = 4;

export interface Field {
  /** In bytes from the start of the record, in terms of the type's discriminants. */
  readonly offset: Quantity;
  /** 0 .. 7. */
  readonly firstBit: number;
  /** The width of a bit field. Null for an ordinary object of the component's subtype. */
  readonly bits: number | null;
  /** What holds of the address at `offset`, if the record is aligned. */
  readonly align: number;
  /** A scalar is big-endian, and `firstBit` counts from the top of the byte. */
  readonly isReversed: boolean;
}

export interface RecordLayout {
  /**
   * Inherited components too, and the discriminants of every ancestor. A new discriminant that constrains one of the
   * parent shares its field. The discriminants of an unchecked union have none.
   */
  readonly fields: ReadonlyMap<ComponentEntity, Field>;
  /** In bytes, in terms of the type's discriminants. A multiple of `align`. */
  readonly size: Quantity;
  readonly align: number;
  /** Where a task or protected object's control block lies. */
  readonly controlOffset: number;
}

/** A point in a record under construction. */
interface Position {
  readonly bytes: Quantity;
  readonly bit: number;
}

function wholeBytes({ bytes, bit }: Position): Quantity {
  return sum(bytes, bit > 0 ? 1 : 0);
}

function advanced({ bytes, bit }: Position, bits: number): Position {
  return { bytes: sum(bytes, Math.floor((bit + bits) / 8)), bit: (bit + bits) % 8 };
}

/** The bits of the record that a component clause gives, counted as memory is. */
export interface PlacedBits {
  readonly start: number;
  readonly bits: number;
}

export function componentClausesOf(type: Type): readonly ComponentClause[] {
  const isExtension = specificOf(type).full?.structure?.kind === "record";
  const aspect = isExtension ? type.aspects.get("layout") : inheritedAspect(type, "layout");
  return aspect?.kind === "layout" ? aspect.value : [];
}

/** With the nondefault bit order, the bits at one position are those of a machine scalar (RM 13.5.1(13.3)). */
export function placedBitsOf(type: Type): Map<ComponentClause, PlacedBits> {
  const numberOf = (clause: ComponentClause, part: "position" | "firstBit" | "lastBit"): number =>
    Number(staticInteger(clause[part]) ?? 0n);
  const clauses = componentClausesOf(type);
  const isMirrored = isHighOrderFirst(type, "bit_order") && !isHighOrderFirst(type, "scalar_storage_order");
  const placed = new Map<ComponentClause, PlacedBits>();
  for (const clause of clauses) {
    const [position, last] = [numberOf(clause, "position"), numberOf(clause, "lastBit")];
    let first = numberOf(clause, "firstBit");
    const bits = last - first + 1;
    if (isMirrored && last < MACHINE_SCALAR_BITS) {
      const lastBits = clauses
        .filter((other) => numberOf(other, "position") === position)
        .map((other) => numberOf(other, "lastBit"))
        .filter((bit) => bit < MACHINE_SCALAR_BITS);
      first = machineBits(Math.max(...lastBits) + 1) - 1 - last;
    }
    placed.set(clause, { start: position * 8 + first, bits });
  }
  return placed;
}

/** Whether the component must be an ordinary, aligned object. */
export function isWholeComponent(type: Type, component: ComponentEntity): boolean {
  return (
    component.isAliased ||
    resistsPacking(component.subtype.type) ||
    ["atomic", "independent", "volatile_full_access"].some((name) => hasFlag(component, name)) ||
    inheritsFlag(type, "independent_components")
  );
}

class RecordBuilder {
  readonly fields = new Map<ComponentEntity, Field>();
  align = 1;
  private readonly type: Type;
  private readonly discriminants: readonly ComponentEntity[];
  private readonly isPacked: boolean;
  private readonly isReversed: boolean;

  constructor(type: Type, discriminants: readonly ComponentEntity[]) {
    this.type = type;
    this.discriminants = discriminants;
    this.isPacked = inheritsFlag(type, "pack");
    this.isReversed = isHighOrderFirst(type, "scalar_storage_order");
  }

  /** Places the components that have clauses, and gives the first bit after them all. */
  placeByClauses(): number {
    let end = 0;
    for (const [{ component }, { start, bits }] of placedBitsOf(this.type)) {
      this.addField(component, { bytes: Math.floor(start / 8), bit: start % 8 }, bits);
      const align = alignmentOf(component.subtype);
      if (start % (align * 8) === 0 && bits >= (objectSize(component.subtype) ?? 0)) this.require(align);
      end = Math.max(end, start + bits);
    }
    return end;
  }

  placeComponents(components: readonly ComponentEntity[], start: Position): Position {
    const pending = components
      .filter((component) => !this.fields.has(component))
      .map((component) => {
        const size = storageSize(component.subtype, this.discriminants);
        const bits = typeof size === "number" ? this.packedBits(component) : null;
        const rank = typeof size !== "number" ? 3 : bits === null ? 0 : bits % 8 === 0 ? 1 : 2;
        return { component, size, bits, rank };
      })
      .sort((left, right) => left.rank - right.rank);
    let at = start;
    for (const { component, size, bits } of pending) {
      if (bits === null) {
        const align = Math.max(alignmentOf(component.subtype), this.fullAccessAlignment(component, size));
        const bytes = aligned(wholeBytes(at), align);
        this.require(align);
        this.addField(component, { bytes, bit: 0 }, null);
        // An aliased component needs an address of its own (RM 4.5.2(12)).
        at = { bytes: sum(bytes, size === 0 && component.isAliased ? 1 : size), bit: 0 };
      } else {
        if (bits > MACHINE_SCALAR_BITS) at = { bytes: wholeBytes(at), bit: 0 };
        this.addField(component, at, bits);
        at = advanced(at, bits);
      }
    }
    return at;
  }

  /** Gives the size in bytes up to the end of the list. */
  placeList({ components, variantPart }: ComponentList, start: Position): Quantity {
    const at = this.placeComponents(components, start);
    if (variantPart === null) return wholeBytes(at);
    const arms = variantPart.variants.map(({ choices, components: list }) => ({
      values: choiceValues(choices),
      size: this.placeList(list, at),
    }));
    const sizes = arms.map((arm) => arm.size);
    if (sizes.every((size) => typeof size === "number")) return Math.max(0, ...sizes);
    return variant({ kind: "discriminant", discriminant: variantPart.discriminant }, arms);
  }

  require(align: number): void {
    this.align = Math.max(this.align, align);
  }

  private fullAccessAlignment(component: ComponentEntity, size: Quantity): number {
    const isWhole = hasFlag(component, "atomic") || hasFlag(component, "volatile_full_access");
    return isWhole && (size === 2 || size === 4) ? size : 1;
  }

  private packedBits(component: ComponentEntity): number | null {
    if (!this.isPacked || isWholeComponent(this.type, component)) return null;
    const bits = valueSize(component.subtype);
    return bits !== null && bits > MACHINE_SCALAR_BITS ? roundUp(bits, 8) : bits;
  }

  private addField(component: ComponentEntity, { bytes, bit }: Position, room: number | null): void {
    const natural = objectSize(component.subtype) ?? 0;
    const isScalar = isElementary(fullView(component.subtype.type));
    const canWiden = isScalar && room !== null && room <= MACHINE_SCALAR_BITS && isStretchable(component);
    const used = room === null ? natural : canWiden ? room : Math.min(room, natural);
    const bits = bit === 0 && used === natural ? null : used;
    const isReversed = this.isReversed && (isScalar || bits !== null);
    this.fields.set(component, { offset: bytes, firstBit: bit, bits, align: 1, isReversed });
  }
}

/** Whether spare bits of a field extend the value, as they do for a discrete or fixed point one. */
function isStretchable(component: ComponentEntity): boolean {
  const { kind } = fullView(component.subtype.type);
  return kind !== "float" && kind !== "access" && kind !== "access-subprogram";
}

/** The parent's layout in terms of the derived type's discriminants. */
function inheritedLayout(type: Type, parentLayout: RecordLayout): RecordLayout {
  const own = type.full?.discriminants ?? [];
  const parent = parentOf(type);
  const constraint = parent === null ? null : constraintOf(parent);
  if (constraint?.kind !== "discriminant") return parentLayout;
  const bindings = new Map<ComponentEntity, Binding>();
  constraint.discriminants.forEach((discriminant, index) => {
    const term = constraintTerm(constraint, index, own);
    if (own.length > 0 || typeof term === "bigint") bindings.set(discriminant, term);
  });
  const fields = new Map<ComponentEntity, Field>();
  for (const [component, field] of parentLayout.fields) {
    fields.set(component, { ...field, offset: substitute(field.offset, bindings) });
  }
  constraint.discriminants.forEach((discriminant, index) => {
    const renaming = discriminantNamedBy(constraint.values[index]);
    const field = fields.get(discriminant);
    if (renaming !== null && own.includes(renaming) && field !== undefined) fields.set(renaming, field);
  });
  return { ...parentLayout, fields, size: substitute(parentLayout.size, bindings) };
}

/** The discriminants that the components of an untagged type's ultimate ancestor are written in. */
function storedDiscriminants(type: Type): readonly ComponentEntity[] {
  const parent = parentOf(type);
  return type.full?.structure === null && parent !== null
    ? storedDiscriminants(parent.type)
    : discriminantsOf(null, type);
}

function alignmentFor(type: Type, natural: number, end: Quantity): number {
  const specified = inheritedNumber(type, "alignment");
  if (specified !== null && specified > 0) {
    return hasTag(type) && !type.aspects.has("alignment") ? Math.max(specified, natural) : specified;
  }
  const size = matchingNumber(type.first, "object_size", "size");
  const bytes = size === null ? end : Math.ceil(size / 8);
  const isCompact = size !== null || inheritsFlag(type, "pack") || isFullAccess(type);
  if (isCompact && (bytes === 2 || bytes === 4)) return bytes;
  const objectBits = matchingNumber(type.first, "object_size");
  return objectBits === null || objectBits === 0 ? natural : Math.min(natural, granule(objectBits / 8));
}

function buildLayout(type: Type, inherited: RecordLayout | null, lists: readonly ComponentList[]): RecordLayout {
  const discriminants = storedDiscriminants(type);
  const builder = new RecordBuilder(type, discriminants);
  let start: Quantity = inherited?.size ?? (hasTag(type) ? TAG_BYTES : 0);
  builder.require(inherited?.align ?? (hasTag(type) ? TAG_BYTES : 1));
  for (const [component, field] of inherited?.fields ?? []) builder.fields.set(component, field);

  const control = controlBlockOf(type);
  let controlOffset = 0;
  if (control !== null && typeof start === "number") {
    controlOffset = roundUp(start, control.align);
    start = controlOffset + control.size;
    builder.require(control.align);
  }
  const placedEnd = builder.placeByClauses();
  let at: Position = { bytes: start, bit: 0 };
  if (typeof start === "number" && placedEnd > start * 8) at = advanced({ bytes: 0, bit: 0 }, placedEnd);
  if (!isUncheckedUnion(type)) at = builder.placeComponents(discriminants, at);
  const end = lists.length === 0 ? wholeBytes(at) : builder.placeList(lists[lists.length - 1], at);

  const align = alignmentFor(type, builder.align, end);
  const fields = new Map<ComponentEntity, Field>();
  for (const [component, field] of builder.fields) {
    fields.set(component, { ...field, align: Math.min(align, granule(field.offset)) });
  }
  const size = matchingNumber(type.first, "object_size", "size");
  const padded = size !== null && typeof end === "number" ? Math.max(end, Math.ceil(size / 8)) : end;
  return { fields, size: aligned(padded, align), align, controlOffset };
}

const RESHAPING_ASPECTS = ["size", "object_size", "alignment"];

function isReshaped(type: Type): boolean {
  return (
    !isConcurrent(type) && (hasOwnRepresentation(type) || RESHAPING_ASPECTS.some((name) => type.aspects.has(name)))
  );
}

/** The nearest ancestor that lays out the components afresh. Types that share it share their representation. */
export function shapingAncestor(type: Type): Type {
  const parent = type.full?.structure === null ? parentOf(type) : null;
  return parent === null || isReshaped(type) ? type : shapingAncestor(parent.type);
}

const layoutOfSpecific = memoised((type: Type): RecordLayout => {
  const structure = type.full?.structure;
  const parent = parentOf(type);
  if (structure === null && parent !== null) {
    const shape = isReshaped(type) ? buildLayout(type, null, componentListsOf(null, type)) : recordLayout(parent.type);
    return type.full?.discriminants === null ? shape : inheritedLayout(type, shape);
  }
  const isExtension = parent !== null && structure?.kind === "record";
  const inherited = isExtension ? inheritedLayout(type, recordLayout(parent.type)) : null;
  const hasComponents = structure?.kind === "record" || structure?.kind === "protected";
  return buildLayout(type, inherited, hasComponents ? componentListsOf(null, type) : []);
});

/** For T'Class it is T's. */
export function recordLayout(type: Type): RecordLayout {
  return layoutOfSpecific(specificOf(type));
}

export function fieldOf(type: Type, component: ComponentEntity): Field {
  const field = recordLayout(type).fields.get(component);
  if (field === undefined) throw new Error(`${type.spelling} has no field for ${component.spelling}`);
  return field;
}
