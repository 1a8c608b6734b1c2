// Record and extension aggregates, built in place (RM 4.3.1, 4.3.2).

import type { Value } from "../../../ir/index.ts";
import { hasControlledPart, recordLayout } from "../../layout/index.ts";
import {
  type ComponentEntity,
  constraintOf,
  isLimited,
  predicatesOf,
  type RecordAggregate,
  type Type,
} from "../../semantics/model/index.ts";
import { checkDefaultInvariants, lowerInto, lowerPlace } from "../api.ts";
import {
  type Constraints,
  constraintsOf,
  type Destination,
  type FunctionContext,
  intoPlace,
  type Place,
  reserve,
  UNCONSTRAINED,
} from "../core/index.ts";
import { copyInto } from "./assignment.ts";
import { newComponentPlace, requiresLateInitialization } from "./components.ts";
import { finalizeLater } from "./controlled.ts";
import {
  checkDiscriminants,
  currentDiscriminants,
  discriminantsOfType,
  knownDiscriminant,
  withDiscriminants,
} from "./discriminants.ts";
import {
  beginRecord,
  discriminantFrom,
  finishedRecord,
  initializeComponent,
  initializeRest,
} from "./initialization.ts";
import { storeTag } from "./tags.ts";
import { isWholeBytes } from "./transfers.ts";

function ancestorTypeOf({ ancestor, ancestorSubtype }: RecordAggregate): Type | null {
  const type = ancestor?.subtype.type ?? ancestorSubtype?.type ?? null;
  return type?.specific ?? type;
}

/** RM 4.3.2(8): a type derived from a constrained parent has only that parent's discriminants. */
function checkAgainst(cx: FunctionContext, required: Constraints, type: Type, known: Constraints, of: Type): void {
  if (required.discriminants === null || known.discriminants === null) return;
  checkDiscriminants(cx, { ...required, subtype: type.base }, { ...known, type: of, size: null });
}

/** Bit fields are merged into what is there, so start from zeros: then spare bits are the same in equal values. */
function clearBitFields(cx: FunctionContext, record: Place): void {
  const { fields, size } = recordLayout(record.subtype.type);
  if (typeof size !== "number" || !isWholeBytes(record) || record.isVolatile) return;
  if ([...fields.values()].some((field) => field.bits !== null)) cx.b.fill(record.address, 0, size, record.align);
}

/** An ancestor part that is an aggregate of an unconstrained subtype only adds its associations. */
function merged(aggregate: RecordAggregate): RecordAggregate {
  let inner = aggregate.ancestor;
  while (inner?.kind === "parenthesized" || inner?.kind === "qualified") {
    if (constraintOf(inner.subtype) !== null || predicatesOf(inner.subtype).length > 0) return aggregate;
    inner = inner.operand;
  }
  if (inner?.kind !== "record-aggregate") return aggregate;
  const isInherited = discriminantsOfType(inner.subtype.type) === discriminantsOfType(aggregate.subtype.type);
  if (!isInherited || !isLimited(null, inner.subtype.type)) return aggregate;
  const { ancestor, ancestorSubtype, associations } = merged(inner);
  return { ...aggregate, ancestor, ancestorSubtype, associations: [...associations, ...aggregate.associations] };
}

class RecordAggregateBuilder {
  private readonly cx: FunctionContext;
  private readonly aggregate: RecordAggregate;
  private readonly destination: Destination;
  private readonly type: Type;
  private readonly ancestorType: Type | null;
  /** The ancestor part, if it had to be evaluated first because it gives the discriminants. */
  private earlyAncestor: Place | null = null;

  constructor(cx: FunctionContext, aggregate: RecordAggregate, destination: Destination) {
    this.cx = cx;
    this.aggregate = aggregate;
    this.destination = destination;
    this.type = aggregate.subtype.type;
    this.ancestorType = ancestorTypeOf(aggregate);
  }

  build(): Place {
    const { cx, destination, type } = this;
    const known = this.evaluateDiscriminants();
    if (this.ancestorType !== null) checkAgainst(cx, constraintsOf(cx, type.first), type, known, type);
    const record = this.begin(known);
    if (hasControlledPart(type)) cx.cleanups.scoped(() => this.buildParts(record), true);
    else this.buildParts(record);
    return finishedRecord(destination, record);
  }

  private begin(known: Constraints): Place {
    const { cx, destination, type } = this;
    const place = reserve(cx, destination, { ...known, type, size: null });
    clearBitFields(cx, { ...place, subtype: type.base });
    return beginRecord(cx, { ...intoPlace(place), ...UNCONSTRAINED }, type, known);
  }

  private evaluateDiscriminants(): Constraints {
    const { cx, aggregate, type } = this;
    const discriminants = discriminantsOfType(type);
    const given = new Map<ComponentEntity, Value>();
    for (const { component, value } of aggregate.associations) {
      if (component.isDiscriminant) given.set(component, discriminantFrom(cx, component, value));
    }
    let inherited: Constraints = UNCONSTRAINED;
    if (discriminants.some((discriminant) => !given.has(discriminant))) {
      const { ancestor, ancestorSubtype } = aggregate;
      if (ancestor === null) inherited = constraintsOf(cx, ancestorSubtype ?? type.first);
      else if (constraintOf(ancestor.subtype) !== null) inherited = constraintsOf(cx, ancestor.subtype);
      else if (isLimited(null, type)) cx.unsupported("this limited ancestor part with unconstrained discriminants");
      else {
        const early = lowerPlace(cx, ancestor);
        this.earlyAncestor = early;
        inherited = currentDiscriminants(cx, early);
      }
    }
    const values = discriminants.map(
      (each) => given.get(each) ?? knownDiscriminant(inherited, type, each) ?? discriminantFrom(cx, each, null),
    );
    return withDiscriminants(type, values);
  }

  private buildAncestor(record: Place, ancestorType: Type): void {
    const { cx, type, earlyAncestor } = this;
    const { ancestor, ancestorSubtype } = this.aggregate;
    const known = record.discriminants === null ? UNCONSTRAINED : currentDiscriminants(cx, record, ancestorType);
    const part: Place = { ...record, ...known, subtype: ancestorType.base };
    if (earlyAncestor !== null) copyInto(cx, earlyAncestor, intoPlace(part));
    else if (ancestor !== null) lowerInto(cx, ancestor, intoPlace(part));
    else {
      if (ancestorSubtype !== null && constraintOf(ancestorSubtype) !== null) {
        checkAgainst(cx, constraintsOf(cx, ancestorSubtype), ancestorType, known, ancestorType);
      }
      initializeRest(cx, part);
      checkDefaultInvariants(cx, part);
    }
    storeTag(cx, record, type);
    finalizeLater(cx, part, "exception");
  }

  private buildParts(record: Place): void {
    const { cx, ancestorType } = this;
    if (ancestorType !== null) this.buildAncestor(record, ancestorType);
    const associations = this.aggregate.associations.filter(({ component }) => !component.isDiscriminant);
    for (const isLate of [false, true]) {
      for (const { component, value } of associations) {
        if (requiresLateInitialization(component) !== isLate) continue;
        const part =
          value === null
            ? initializeComponent(cx, record, component)
            : lowerInto(cx, value, intoPlace(newComponentPlace(cx, record, component)));
        finalizeLater(cx, part, "exception");
        if (value === null && component.default === null) checkDefaultInvariants(cx, part);
      }
    }
  }
}

export function buildRecordAggregate(cx: FunctionContext, aggregate: RecordAggregate, destination: Destination): Place {
  return new RecordAggregateBuilder(cx, merged(aggregate), destination).build();
}
