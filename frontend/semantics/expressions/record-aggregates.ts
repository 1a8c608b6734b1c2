// Record aggregates and extension aggregates (RM 4.3.1, 4.3.2).

import { type Details, type Rule, rule } from "../../source/diagnostics.ts";
import type { Identifier } from "../../source/identifier.ts";
import type { Span } from "../../source/source-file.ts";
import { nearestSpelling } from "../../source/spelling.ts";
import { isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { freezeExpression } from "../declarations/index.ts";
import {
  type Choice,
  type ComponentEntity,
  type ComponentList,
  type ComponentValue,
  constraintOf,
  declarationFrom,
  discriminantsOf,
  type Expression,
  hasUnknownDiscriminants,
  invalidExpression,
  isClassWide,
  isConstrained,
  isDescendant,
  isLimited,
  type Place,
  parentOf,
  placeKnownTo,
  type Subtype,
  standard,
  type Type,
  type TypeDeclaration,
} from "../model/index.ts";
import { containsValue, staticallyMatch, staticInteger, valuesOfChoice } from "../static/index.ts";
import { componentNamed } from "../visibility/index.ts";
import { checkNotAbstract } from "./allocators.ts";
import { checkOthersIsLast } from "./choices.ts";
import { containsError, whyNotStatic } from "./complete.ts";
import { describeType } from "./describe.ts";
import { taggedness } from "./dispatching.ts";
import type { Resolution } from "./meanings.ts";
import { checkNoLimitedCopy } from "./objects.ts";
import { resultsOf } from "./operands.ts";
import { meaningsOf, resolve, resolveInitializer } from "./resolve.ts";

const PRIVATE_ANCESTOR = rule(
  "E04342",
  "4.3.1(14)",
  "{0} descends from the private {1}, whose components cannot be given",
);
const NOT_AN_ANCESTOR = rule("E04343", "4.3.2(5/3)", "the ancestor part must be of a specific ancestor of {0}");
const DYNAMIC_ANCESTOR = rule("E04344", "4.3.2(5/3)", "the ancestor part cannot be dynamically tagged");
const UNKNOWN_ANCESTOR = rule(
  "E04359",
  "4.3.2(5/3)",
  "a subtype with unknown discriminants cannot be the ancestor part",
);
const LIMITED_ANCESTOR = rule(
  "E04345",
  "4.3.2(5.1/3)",
  "a limited ancestor part cannot be a call with an unconstrained result",
);
const BAD_CHOICE = rule("E04346", "4.3.1(5)", "expected the name of a component");
const NOT_NEEDED = rule("E04347", "4.3.1(9)", "`{0}` is not a component of this aggregate");
const GIVEN_TWICE = rule("E04348", "4.3.1(16/4)", "the component `{0}` has a value already");
const MISSING = rule("E04349", "4.3.1(16/4)", "the aggregate has no value for {0}");
const TOO_MANY = rule("E04350", "4.3.1(16/4)", "no component is left for this value");
const DIFFERENT_TYPES = rule(
  "E04351",
  "4.3.1(16/4)",
  "`{0}` and `{1}` are of different types, so they cannot share a value",
);
const NOT_STATIC_DISCRIMINANT = rule(
  "E04352",
  "4.3.1(17/3)",
  "the value of `{0}` must be static, for it governs a variant part",
);
const NO_DEFAULT = rule("E04353", "4.3.1(17.1/2)", "the discriminant `{0}` has no default for `<>` to stand for");

interface Ancestor {
  readonly value: Expression | null;
  readonly subtype: Subtype;
}

/** The place from which a type sees one of its ancestors. */
function placeKnowing(place: Place | null, type: Type, ancestor: Type): Place | null {
  const parent = type === ancestor ? null : parentOf(type, place);
  return parent === null ? place : placeKnowing(placeKnownTo(type.region, place), parent.type, ancestor);
}

function resolveAncestor(context: Resolution, node: syntax.Expression, type: Type): Ancestor | null {
  const { place, report } = context;
  const [meaning] = meaningsOf(context, node);
  const value = meaning.kind === "subtype" ? null : resolve(context, node, "tagged");
  const subtype = meaning.kind === "subtype" ? meaning.subtype : (value?.subtype ?? standard.error.first);
  if (subtype.type === standard.error) return null;
  if (value !== null && taggedness(value) === "dynamic") report(DYNAMIC_ANCESTOR, node.span);
  else if (
    value === null &&
    !isClassWide(subtype.type) &&
    hasUnknownDiscriminants(placeKnowing(place, type, subtype.type), subtype.type)
  )
    report(UNKNOWN_ANCESTOR, node.span);
  else if (isClassWide(subtype.type) || subtype.type === type || !isDescendant(place, type, subtype.type)) {
    report(NOT_AN_ANCESTOR, node.span, { args: [describeType(type)] });
  } else {
    if (value !== null) checkLimitedAncestor(context, value);
    return { value, subtype };
  }
  return null;
}

function checkLimitedAncestor(context: Context, value: Expression): void {
  checkNoLimitedCopy(context, value);
  if (!isLimited(context.place, value.subtype.type)) return;
  const call = resultsOf(value).find(({ kind, subtype }) => kind === "call" && !isConstrained(context.place, subtype));
  if (call !== undefined) context.report(LIMITED_ANCESTOR, call.span);
}

/** The component lists between the ancestor and the type, the oldest first. Null after an error. */
function listsToGive(context: Context, type: Type, ancestor: Type | null, span: Span): ComponentList[] | null {
  const lists: ComponentList[] = [];
  let place: Place | null = context.place;
  for (let at: Type | null = type; at !== null && at !== ancestor; ) {
    const declaration: TypeDeclaration | null = declarationFrom(place, at);
    const structure = declaration?.structure;
    if (structure?.kind === "record") lists.unshift(structure.components);
    else if (structure && structure.kind !== "interface") {
      if (structure.kind !== "error")
        context.report(PRIVATE_ANCESTOR, span, { args: [describeType(type), describeType(at)] });
      return null;
    }
    place = placeKnownTo(at.region, place);
    at = declaration?.parent?.type ?? null;
  }
  return lists;
}

/** RM 4.3.2(6): inherited discriminants come from the ancestor part, unless that is an unconstrained subtype. */
function discriminantsToGive(place: Place, type: Type, ancestor: Ancestor | null): readonly ComponentEntity[] {
  const discriminants = discriminantsOf(place, type);
  if (ancestor !== null && discriminants === discriminantsOf(place, ancestor.subtype.type)) {
    if (ancestor.value !== null || isConstrained(place, ancestor.subtype)) return [];
  }
  return discriminants;
}

/** Hands out the associations of an aggregate to its needed components, in their order. */
class Associations {
  readonly values: ComponentValue[] = [];
  readonly span: Span;
  readonly #context: Resolution;
  readonly #positional: syntax.Association[] = [];
  readonly #named = new Map<
    Identifier,
    { readonly choice: syntax.DirectName; readonly association: syntax.Association }
  >();
  #others: syntax.Association | null = null;
  readonly #firstUsers = new Map<syntax.Association, ComponentEntity>();
  readonly #missing: ComponentEntity[] = [];
  #position = 0;
  isValid = true;

  constructor(context: Resolution, { associations, span: whole }: syntax.Aggregate) {
    this.#context = context;
    this.span = whole;
    checkOthersIsLast(
      context,
      associations.map(({ choices }) => choices),
    );
    for (const association of associations) {
      const { choices, value, iterator, span } = association;
      if (iterator !== null || (!isExpression(value) && (value.kind !== "box" || choices.length === 0)))
        this.#refuse(BAD_CHOICE, span);
      else if (choices.length > 0) for (const choice of choices) this.#addChoice(choice, association);
      else if (this.#named.size > 0 || this.#others !== null)
        this.isValid = false; // The parser has reported it.
      else this.#positional.push(association);
    }
  }

  #refuse(broken: Rule, span: Span, details?: Details): void {
    this.#context.report(broken, span, details);
    this.isValid = false;
  }

  #addChoice(choice: syntax.Choice, association: syntax.Association): void {
    if (choice.kind === "others") this.#others = association;
    else if (choice.kind !== "identifier") this.#refuse(BAD_CHOICE, choice.span);
    else if (this.#named.has(choice.name)) this.#refuse(GIVEN_TWICE, choice.span, { args: [choice.spelling] });
    else this.#named.set(choice.name, { choice, association });
  }

  give(component: ComponentEntity): void {
    const named = this.#named.get(component.name);
    this.#named.delete(component.name);
    const positional = this.#positional[this.#position++];
    if (positional !== undefined && named !== undefined)
      this.#refuse(GIVEN_TWICE, named.choice.span, { args: [component.spelling] });
    const association = positional ?? named?.association ?? this.#others;
    if (association === null) this.#missing.push(component);
    else this.values.push({ component, value: this.#valueFor(component, association) });
  }

  #valueFor(component: ComponentEntity, association: syntax.Association): Expression | null {
    const { value, span } = association;
    const first = this.#firstUsers.get(association) ?? component;
    this.#firstUsers.set(association, first);
    if (!isExpression(value)) {
      if (component.isDiscriminant && component.default === null)
        this.#refuse(NO_DEFAULT, span, { args: [component.spelling] });
      return null;
    }
    if (first.subtype.type === component.subtype.type || staticallyMatch(first.subtype, component.subtype)) {
      return resolveInitializer(this.#context, value, component.subtype);
    }
    if (this.isValid) this.#refuse(DIFFERENT_TYPES, span, { args: [first.spelling, component.spelling] });
    return invalidExpression(value.span);
  }

  /** Reports what is left over on either side, once all needed components are known. */
  checkNothingLeft(type: Type, span: Span): void {
    const { place } = this.#context;
    for (const { choice } of this.#named.values()) {
      const nearest = nearestSpelling(
        choice.spelling,
        this.#missing.map(({ spelling }) => spelling),
      );
      const exists = componentNamed(place, type, choice.name) !== null;
      const hint = exists
        ? "it belongs to another variant, or to the ancestor part"
        : nearest === null
          ? undefined
          : `did you mean \`${nearest}\`?`;
      this.#refuse(NOT_NEEDED, choice.span, { args: [choice.spelling], hint });
    }
    const others = this.#others;
    const unused =
      this.#positional[this.#position] ??
      (others?.value.kind !== "box" && others !== null && !this.#firstUsers.has(others) ? others : null);
    if (unused !== null) this.#refuse(TOO_MANY, unused.span);
    if (this.isValid && this.#missing.length > 0) {
      this.#refuse(MISSING, span, { args: [this.#missing.map(({ spelling }) => `\`${spelling}\``).join(", ")] });
    }
  }

  reportMissing(span: Span): void {
    if (this.isValid && this.#missing.length > 0)
      this.#refuse(MISSING, span, { args: [`\`${this.#missing[0].spelling}\``] });
  }
}

/** The value of a discriminant of the type or of an ancestor, which the parent subtype may constrain (RM 3.7(18)). */
function discriminantValue(
  type: Type,
  discriminant: ComponentEntity,
  given: readonly ComponentValue[],
): Expression | null {
  const own = given.find(({ component }) => component === discriminant);
  if (own !== undefined) return own.value ?? discriminant.default;
  for (let parent = parentOf(type); parent !== null; parent = parentOf(parent.type)) {
    const constraint = constraintOf(parent);
    const at = constraint?.kind === "discriminant" ? constraint.discriminants.indexOf(discriminant) : -1;
    if (constraint?.kind !== "discriminant" || at < 0) continue;
    const value = constraint.values[at];
    const isDiscriminant = value.kind === "selected" && value.prefix.kind === "current-instance";
    return isDiscriminant ? discriminantValue(type, value.component, given) : value;
  }
  return null;
}

/** False if it cannot be told which variant is meant. */
function giveList(context: Context, type: Type, list: ComponentList, associations: Associations): boolean {
  for (const component of list.components) associations.give(component);
  if (list.variantPart === null) return true;
  const { discriminant, variants } = list.variantPart;
  const expression = discriminantValue(type, discriminant, associations.values);
  if (expression === null) return false;
  freezeExpression(context, expression);
  const value = staticInteger(expression, context.place);
  if (value === null) {
    const details = { args: [discriminant.spelling], notes: whyNotStatic(context.place, expression) };
    const isGivenHere = associations.values.some((given) => given.value === expression);
    if (!containsError(expression))
      context.report(NOT_STATIC_DISCRIMINANT, isGivenHere ? expression.span : associations.span, details);
    return false;
  }
  const isChosen = (choice: Choice): boolean =>
    choice.kind === "others" || containsValue(valuesOfChoice(choice) ?? [], value);
  const variant = variants.find(({ choices }) => choices.some(isChosen));
  return variant === undefined || giveList(context, type, variant.components, associations);
}

export function buildRecordAggregate(context: Resolution, node: syntax.Aggregate, type: Type): Expression {
  const { span } = node;
  const ancestor = node.ancestor && resolveAncestor(context, node.ancestor, type);
  if (node.ancestor !== null && ancestor === null) return invalidExpression(span);
  const lists = listsToGive(context, type, ancestor?.subtype.type ?? null, span);
  const associations = new Associations(context, node);
  if (lists === null || !associations.isValid) return invalidExpression(span);
  checkNotAbstract(context, type, span);
  for (const discriminant of discriminantsToGive(context.place, type, ancestor)) associations.give(discriminant);
  if (!lists.every((list) => giveList(context, type, list, associations))) {
    associations.reportMissing(span);
    return invalidExpression(span);
  }
  associations.checkNothingLeft(type, span);
  return {
    kind: "record-aggregate",
    span,
    subtype: type.base,
    ancestor: ancestor?.value ?? null,
    ancestorSubtype: ancestor !== null && ancestor.value === null ? ancestor.subtype : null,
    associations: associations.values,
  };
}
