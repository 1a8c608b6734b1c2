// The rules of single aspects that can be checked as soon as the aspect has its value.

import { rule } from "../../source/diagnostics.ts";
import { Rational } from "../../source/rational.ts";
import type { Aspect } from "../model/index.ts";
import { componentListsOf, discriminantsOf, isTagged, viewFrom } from "../model/index.ts";
import { staticValue } from "../static/index.ts";
import type { Specification } from "./specification.ts";
import { typeDeclaredBy } from "./subjects.ts";
import { integerOf } from "./values.ts";

const BAD_RADIX = rule("E19510", "F.1(1)", "Machine_Radix must be 2 or 10");
const BAD_SMALL = rule("E03512", "3.5.9(8/2)", "the small of a type must be positive, and no greater than its delta");
const NOT_LIBRARY_UNIT = rule("E10510", "10.1.5(7/3)", "{0} applies only to a library unit");
const NULL_NO_RETURN = rule("E06512", "6.5.1(4/3)", "No_Return cannot be specified for {0}");
const BAD_UNION = rule(
  "E15511",
  "B.3.3(3.1/3)",
  "an unchecked union must be an untagged record type with a variant part",
);

export function verifyMachineRadix({ context, span }: Specification, aspect: Aspect): void {
  if (![2n, 10n].includes(integerOf(aspect) ?? 2n)) context.report(BAD_RADIX, span);
}

export function verifySmall({ context, entity, holder, name, span }: Specification, aspect: Aspect): void {
  const type = typeDeclaredBy(entity);
  const view = type === null ? null : viewFrom(context.place, type);
  const small = aspect.kind === "expression" ? staticValue(aspect.value) : null;
  const delta = view?.kind === "fixed" && view.delta !== null ? staticValue(view.delta) : null;
  if (small === null || delta === null) return;
  if (Rational.from(small).sign > 0 && Rational.from(small).compare(Rational.from(delta)) <= 0) return;
  context.report(BAD_SMALL, span);
  holder.aspects.delete(name);
}

export function verifyLibraryUnit({ context, entity, span, spelling }: Specification): void {
  const unit = context.library.unitOf(entity)?.entity;
  if (unit === entity || (unit?.kind === "generic" && unit.unit === entity)) return;
  context.report(NOT_LIBRARY_UNIT, span, { args: [spelling] });
}

export function verifyNoReturn({ context, entity, span }: Specification): void {
  if (entity.kind !== "subprogram" || (!entity.isNull && entity.instance === null)) return;
  context.report(NULL_NO_RETURN, span, { args: [entity.isNull ? "a null procedure" : "an instance"] });
}

export function verifyUnion({ context, entity, span }: Specification): void {
  const type = typeDeclaredBy(entity);
  if (type === null) return;
  const hasVariants = componentListsOf(null, type).some(({ variantPart }) => variantPart !== null);
  if (!hasVariants || isTagged(null, type) || discriminantsOf(null, type).length === 0) context.report(BAD_UNION, span);
}
