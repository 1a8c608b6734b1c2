// Which names denote objects, variables and aliased views (RM 3.3, 3.10, 7.5).

import { type Note, rule } from "../../source/diagnostics.ts";
import { enclosingAspect } from "../aspects/index.ts";
import type { Context } from "../checker.ts";
import { isInGenericBody } from "../generics/matching.ts";
import {
  type ComponentEntity,
  type Conversion,
  discriminantsOf,
  type Expression,
  expressionsOfSubtype,
  fullView,
  hasUnknownDiscriminants,
  isConstrained,
  isDefinite,
  isImmutablyLimited,
  isLimited,
  isTagged,
  type Place,
  parentOf,
  rootOf,
  type Subtype,
  type Type,
} from "../model/index.ts";
import { isUniversal, rangesMatch, staticallyMatch, staticValue } from "../static/index.ts";
import { compareValues } from "../static/operators.ts";
import { describeType, noteAt } from "./describe.ts";
import { operandsOf, resultsOf } from "./operands.ts";

const LIMITED_COPY = rule("E07301", "7.5(2.1/3)", "a value of the limited {0} cannot be copied");

/** A conversion that denotes the same object as its operand (RM 4.6(5)). */
function isViewConversion(place: Place | null, conversion: Conversion): boolean {
  const { subtype, operand, isExplicit } = conversion;
  return isTagged(place, subtype.type)
    ? isTagged(place, operand.subtype.type)
    : !isExplicit && !isUniversal(operand.subtype.type);
}

/** RM 3.3(2-12). */
export function isObject(place: Place | null, name: Expression): boolean {
  switch (name.kind) {
    case "object":
    case "current-instance":
    case "target-name":
    case "dereference":
    case "call":
    case "operation":
    case "record-aggregate":
    case "array-aggregate":
    case "delta-aggregate":
    case "accumulation":
    case "invalid":
      return true;
    case "indexed":
    case "slice":
    case "selected":
      return isObject(place, name.prefix);
    case "qualified":
      return isObject(place, name.operand);
    case "conversion":
      return isViewConversion(place, name) && isObject(place, name.operand);
    case "literal":
      return fullView(name.subtype.type).kind === "enumeration";
    case "attribute":
      return (
        name.arguments.length > 0 || ["old", "result", "loop_entry", "priority", "storage_pool"].includes(name.name)
      );
    default:
      return false;
  }
}

/** The object that a name is a part or a view of, behind any renamings. */
export function rootOfName(name: Expression): Expression {
  if (name.kind === "selected" || name.kind === "indexed" || name.kind === "slice") return rootOfName(name.prefix);
  if (name.kind === "conversion" || name.kind === "qualified") return rootOfName(name.operand);
  return name.kind === "object" && name.entity.renames !== null ? rootOfName(name.entity.renames) : name;
}

function isWithinProtectedFunction(place: Place | null, type: Type): boolean {
  for (let at = place; at !== null; at = at.outer) {
    const { owner } = at.region;
    if (owner?.kind === "subprogram" && owner.unitType === type) return owner.form === "function";
  }
  return false;
}

/** RM 3.3(13-22). */
export function isVariable(place: Place | null, name: Expression): boolean {
  switch (name.kind) {
    case "object": {
      const { role, mode, isConstant, renames } = name.entity;
      if (role === "parameter" || role === "generic-formal") return mode !== "in";
      return !isConstant && (renames === null || isVariable(place, renames));
    }
    case "current-instance":
      return !isWithinProtectedFunction(place, name.subtype.type) && (place === null || !isInPredicate(place));
    case "dereference": {
      const view = fullView(name.pointer.subtype.type);
      return view.kind !== "access" || view.mode !== "constant";
    }
    case "selected":
      return !name.component.isDiscriminant && isVariable(place, name.prefix);
    case "indexed":
    case "slice":
      return isVariable(place, name.prefix);
    case "conversion":
      return isViewConversion(place, name) && isVariable(place, name.operand);
    case "attribute":
      if (name.name === "storage_pool") return true;
      return name.name === "priority" && name.prefix.kind === "value" && isVariable(place, name.prefix.value);
    default:
      return name.kind === "invalid";
  }
}

function isInPredicate(place: Place): boolean {
  const aspect = enclosingAspect(place);
  return aspect !== null && /predicate|invariant/.test(aspect.name);
}

/** A note on why a name is not that of a variable. */
export function whyConstant(name: Expression): Note[] {
  if (name.kind === "selected" && name.component.isDiscriminant)
    return [noteAt(name.component, "a discriminant is a constant")];
  if (name.kind === "selected" || name.kind === "indexed" || name.kind === "slice") return whyConstant(name.prefix);
  if (name.kind === "dereference") return [{ span: name.pointer.span, text: "this is an access-to-constant value" }];
  if (name.kind === "current-instance") return [{ span: null, text: "a protected function cannot change its object" }];
  if (name.kind !== "object") return [];
  const { role, spelling } = name.entity;
  const what = role === "parameter" ? "a parameter of mode `in`" : role === "loop" ? "a loop parameter" : "a constant";
  return [noteAt(name.entity, `\`${spelling}\` is ${what}`)];
}

/** RM 3.10(9). */
export function isAliasedView(place: Place | null, name: Expression): boolean {
  switch (name.kind) {
    case "object": {
      const { role, isAliased, renames, subtype } = name.entity;
      if (isAliased) return true;
      if (renames !== null) return isAliasedView(place, renames);
      return (role === "parameter" || role === "generic-formal") && isTagged(place, subtype.type);
    }
    case "current-instance":
      return (
        isImmutablyLimited(place, name.subtype.type) ||
        (place !== null && isInPredicate(place) && isTagged(place, name.subtype.type))
      );
    case "selected":
      return name.component.isAliased;
    case "indexed": {
      const view = fullView(name.prefix.subtype.type);
      return view.kind === "array" && view.hasAliasedComponents;
    }
    case "conversion":
      return isTagged(place, name.subtype.type) && isAliasedView(place, name.operand);
    case "qualified":
      return isAliasedView(place, name.operand);
    default:
      return name.kind === "dereference" || name.kind === "invalid";
  }
}

function namesDiscriminant(expression: Expression): boolean {
  return expression.kind === "selected"
    ? expression.prefix.kind === "current-instance"
    : operandsOf(expression).some(namesDiscriminant);
}

/** RM 3.7(20-24). */
export function dependsOnDiscriminant(component: ComponentEntity): boolean {
  if (component.isDiscriminant) return false;
  const structure = component.owner.full?.structure;
  if (structure?.kind === "record" && !structure.components.components.includes(component)) return true;
  return expressionsOfSubtype(component.subtype).some(namesDiscriminant);
}

/** Whether some ancestor has a partial view without discriminants (RM 3.3(23.2)). */
export function hasConstrainedPartialView(type: Type): boolean {
  const { partial } = type;
  if (partial !== null && partial.discriminants === null && !partial.hasUnknownDiscriminants && partial.parent === null)
    return true;
  const parent = parentOf(type);
  return parent !== null && hasConstrainedPartialView(parent.type);
}

/** In a generic body an untagged formal type may turn out to be anything (RM 3.3(23.11)). */
function mayBeMutableActual(place: Place, type: Type): boolean {
  const formal = [type, rootOf(type)].find(({ isFormal }) => isFormal);
  return formal !== undefined && !isTagged(place, type) && isInGenericBody(place, formal.region);
}

/** RM 3.3(23.1-23.10). */
function isKnownToBeConstrained(place: Place, name: Expression): boolean {
  const { subtype } = name;
  const { type } = subtype;
  if (isTagged(place, type) || isImmutablyLimited(place, type)) return true;
  const isGenericVariable =
    name.kind === "object" && name.entity.role === "generic-formal" && name.entity.mode !== "in";
  const nominal = isGenericVariable ? type.first : subtype;
  if (isConstrained(place, nominal)) return true;
  if (!isDefinite(place, nominal) && !mayBeMutableActual(place, type)) return true;
  if (name.kind === "dereference") {
    const view = fullView(name.pointer.subtype.type);
    return (
      view.kind === "access" &&
      view.mode === "pool" &&
      !mayBeMutableActual(place, name.pointer.subtype.type) &&
      !hasConstrainedPartialView(type) &&
      !mayBeMutableActual(place, type)
    );
  }
  if (name.kind === "object" && name.entity.renames !== null) return isKnownToBeConstrained(place, name.entity.renames);
  if (name.kind === "qualified" || name.kind === "conversion") return isKnownToBeConstrained(place, name.operand);
  return isPartOfConstant(name);
}

function isPartOfConstant(name: Expression): boolean {
  const root = rootOfName(name);
  return root.kind === "object"
    ? !isVariable(null, root)
    : root.kind !== "dereference" && root.kind !== "current-instance";
}

/** Whether the name is of a subcomponent that an assignment to an enclosing object could take away (RM 8.5.1(5)). */
export function dependsOnMutableDiscriminant(place: Place, name: Expression): boolean {
  if (name.kind === "conversion" || name.kind === "qualified") return dependsOnMutableDiscriminant(place, name.operand);
  if (name.kind !== "selected" && name.kind !== "indexed" && name.kind !== "slice") return false;
  if (name.kind === "selected" && dependsOnDiscriminant(name.component) && !isKnownToBeConstrained(place, name.prefix))
    return true;
  return dependsOnMutableDiscriminant(place, name.prefix);
}

/** Whether a view of one untagged subtype can be had as one of another (RM 3.10.2(27.2), 6.4.1(6.2)). */
export function canBeViewedAs(place: Place, nominal: Subtype, wanted: Subtype): boolean {
  if (staticallyMatch(nominal, wanted, place)) return true;
  const { type } = wanted;
  const isDiscriminated = discriminantsOf(place, type).length > 0 || hasUnknownDiscriminants(place, type);
  return (
    isDiscriminated &&
    !isConstrained(place, wanted) &&
    !hasConstrainedPartialView(type) &&
    !mayBeMutableActual(place, type)
  );
}

function haveSameValue(one: Expression, other: Expression): boolean {
  const [left, right] = [staticValue(one), staticValue(other)];
  if (left !== null && right !== null) return compareValues(left, right) === 0;
  return one.kind === "object" && denoteSameObject(one, other);
}

function behindRenamings(name: Expression): Expression {
  if (name.kind === "conversion") return behindRenamings(name.operand);
  if (name.kind !== "object" || name.entity.renames === null) return name;
  const isStable = (part: Expression): boolean => {
    if (part.kind === "dereference") return !isVariable(null, part.pointer) && isStable(part.pointer);
    if (part.kind === "indexed" && part.indices.some((index) => isVariable(null, index))) return false;
    return part.kind !== "call" && operandsOf(part).every(isStable);
  };
  return isStable(name.entity.renames) ? behindRenamings(name.entity.renames) : name;
}

/** RM 6.4.1(6.5-6.11). */
export function denoteSameObject(first: Expression, second: Expression): boolean {
  const [one, other] = [behindRenamings(first), behindRenamings(second)];
  switch (one.kind) {
    case "object":
      return other.kind === "object" && one.entity === other.entity;
    case "current-instance":
      return other.kind === "current-instance" && one.subtype.type === other.subtype.type;
    case "selected":
      return (
        other.kind === "selected" && one.component === other.component && denoteSameObject(one.prefix, other.prefix)
      );
    case "dereference":
      return other.kind === "dereference" && denoteSameObject(one.pointer, other.pointer);
    case "slice":
      return (
        other.kind === "slice" && rangesMatch(one.range, other.range) && denoteSameObject(one.prefix, other.prefix)
      );
    case "indexed":
      return (
        other.kind === "indexed" &&
        denoteSameObject(one.prefix, other.prefix) &&
        one.indices.every((index, at) => haveSameValue(index, other.indices[at]))
      );
    default:
      return false;
  }
}

const CREATING = new Set(["call", "record-aggregate", "array-aggregate", "raise", "invalid"]);

/** RM 7.5(2.1): a limited object is built in its place, by an aggregate or a call. */
export function checkNoLimitedCopy(context: Context, value: Expression): void {
  if (!isLimited(context.place, value.subtype.type)) return;
  for (const result of resultsOf(value)) {
    if (result.kind === "conversion" && !result.isExplicit) checkNoLimitedCopy(context, result.operand);
    else if (!CREATING.has(result.kind) && !(result.kind === "attribute" && result.name === "input")) {
      const hint = "only an aggregate or a function call can initialize a limited object";
      context.report(LIMITED_COPY, result.span, { args: [describeType(result.subtype.type)], hint });
    }
  }
}
