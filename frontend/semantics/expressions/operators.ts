// Resolution of operators (RM 4.5, 6.6).
//
// A predefined operator is no entity. Its candidates are those of the types that the operands can have, and one
// pattern for the type that the context may give. A visible declaration with the same profile hides it.

import { repeating } from "../../source/cascades.ts";
import { rule } from "../../source/diagnostics.ts";
import { isOperatorSymbol } from "../../source/identifier.ts";
import type { Span } from "../../source/source-file.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { isSubtypeConformant } from "../declarations/index.ts";
import {
  covers,
  type Entity,
  type Expression,
  expandedName,
  invalidExpression,
  isAnonymousAccess,
  isBoolean,
  isClassWide,
  isElementary,
  isTagged,
  isWithin,
  type ObjectEntity,
  type Operator,
  operandType,
  operatesOn,
  type Place,
  type Profile,
  type SubprogramEntity,
  specificOf,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { staticallyMatch } from "../static/index.ts";
import {
  expandedPrefix,
  lookupDirect,
  lookupSelected,
  operatorsAreDeclaredIn,
  operatorsAreVisible,
  visiblePrimitives,
} from "../visibility/index.ts";
import { applyCallee, hasTypesOf } from "./callees.ts";
import { type Actual, callMeanings, whyEachFails } from "./calls.ts";
import { convertImplicitly } from "./conversions.ts";
import { describeValues } from "./describe.ts";
import { checkSameTaggedness } from "./dispatching.ts";
import {
  accepts,
  isOpen,
  ROOT_INTEGER,
  ROOT_REAL,
  type TypeClass,
  typesAmong,
  typesDeclaredIn,
  typesInScope,
  withoutRoot,
} from "./expected.ts";
import { operatorHint } from "./hints.ts";
import {
  type Builder,
  type Callable,
  erroneous,
  isErroneous,
  isInvalid,
  type Meaning,
  type Pattern,
  type Resolution,
  remembering,
  type TypedValue,
  typed,
  type Value,
} from "./meanings.ts";
import { subprogramMeaning } from "./names.ts";
import { operatorOf, predefinedSignatures, type Signature, signatureOf } from "./predefined.ts";
import {
  buildAlone,
  choose,
  reportAmbiguity,
  requireValues,
  resolve,
  resolveUnconverted,
  valuesOf,
} from "./resolve.ts";

const NO_OPERATOR = rule("E04318", "4.5(9)", "there is no operator {0} for {1}");
const OPERATOR_NOT_VISIBLE = repeating(rule("E08309", "8.4(8/3)", "the operator {0} of `{1}` is not directly visible"));
const NO_FIXED_CONTEXT = rule("E04319", "4.5.5(19.1/2)", "a product or quotient of fixed point values needs a type");
const ACCESS_MISMATCH = rule("E04320", "4.5.2(9.7/2)", "these access values cannot be compared: {0}");

/** An operator symbol, directly or as the selector of an expanded name. */
export interface OperatorName {
  readonly symbol: syntax.DirectName;
  readonly prefix: Entity | null;
  readonly declared: readonly SubprogramEntity[];
}

export function operatorNamedBy(context: Context, name: syntax.Name): OperatorName | null {
  const symbol = name.kind === "selected" ? name.selector : name;
  if (symbol.kind !== "identifier" || !isOperatorSymbol(symbol.name)) return null;
  const prefix = name.kind === "selected" ? expandedPrefix(context, name.prefix) : null;
  if (name.kind === "selected" && prefix === null) return null;
  const entities =
    prefix === null ? lookupDirect(context.place, symbol.name) : lookupSelected(context, prefix, symbol.name);
  return { symbol, prefix, declared: entities.filter((entity) => entity.kind === "subprogram") };
}

function isVisibleFor(place: Place, { prefix }: OperatorName, type: Type): boolean {
  return prefix === null ? operatorsAreVisible(place, type) : operatorsAreDeclaredIn(place, type, prefix);
}

/** Whether the name denotes a declared operator, and not the predefined one with its profile (RM 8.3, 8.4(10)). */
function hidesPredefined(place: Place, name: OperatorName, declared: SubprogramEntity, type: Type): boolean {
  const { region } = declared;
  if (name.prefix !== null || region === type.region || region.owner === type.region.owner) return true;
  return isWithin(place, region);
}

/** The predefined operators of a type that the name can denote. */
function visibleSignatures(place: Place, name: OperatorName, operator: Operator, type: Type): Signature[] {
  const signatures = predefinedSignatures(place, operator, type);
  if (signatures.length === 0 || !isVisibleFor(place, name, type)) return [];
  return signatures.filter(
    ({ operands, result }) =>
      !name.declared.some(
        (entity) => hasTypesOf(entity.profile, operands, result) && hidesPredefined(place, name, entity, type),
      ),
  );
}

function typesOfProfile({ parameters, result }: Profile): Type[] {
  return [...new Set([...parameters.map(({ subtype }) => subtype.type), ...(result === null ? [] : [result.type])])];
}

function signaturesWithProfile(
  place: Place,
  name: OperatorName,
  profile: Profile,
  types: readonly Type[],
): Signature[] {
  const operator = operatorOf(name.symbol.name, profile.parameters.length);
  return types
    .flatMap((type) => (operator === null || isClassWide(type) ? [] : visibleSignatures(place, name, operator, type)))
    .filter(({ operands, result }) => hasTypesOf(profile, operands, result));
}

export function predefinedWithProfile({ place }: Context, name: OperatorName, profile: Profile): Signature[] {
  return signaturesWithProfile(place, name, profile, typesOfProfile(profile));
}

/** Without those that only a use clause offers, and whose predefined homograph is directly visible. */
export function declaredOperators({ place }: Context, name: OperatorName): Callable[] {
  const isHidden = ({ region, profile }: SubprogramEntity): boolean => {
    if (name.prefix !== null || isWithin(place, region)) return false;
    const types = typesOfProfile(profile).filter((type) => isWithin(place, type.region));
    return signaturesWithProfile(place, name, profile, types).length > 0;
  };
  return name.declared.filter((entity) => !isHidden(entity)).map(subprogramMeaning);
}

export function operationMeanings(context: Resolution, node: syntax.Unary | syntax.Binary): readonly Meaning[] {
  const operands = node.kind === "unary" ? [node.operand] : [node.left, node.right];
  const areErroneous = operands.map((operand) => isErroneous(requireValues(context, operand)));
  const name = operatorNamedBy(context, node.symbol);
  if (name === null || areErroneous.includes(true)) return erroneous(node.span);
  return operatorMeanings(
    context,
    name,
    operands.map((value) => ({ name: null, value })),
    node.span,
  );
}

/** The operands in order, if the names given are those of a predefined operator's parameters. */
function inOrder(actuals: readonly Actual[]): syntax.Expression[] | null {
  const names = actuals.length === 1 ? ["right"] : ["left", "right"];
  const operands = names.map((wanted, at) =>
    actuals.find(({ name }, position) => (name === null ? position === at : name.name === wanted)),
  );
  return operands.every((operand) => operand !== undefined) ? operands.map(({ value }) => value) : null;
}

/** One use of a predefined operator. */
interface Application {
  readonly context: Resolution;
  readonly name: OperatorName;
  readonly operator: Operator;
  readonly operands: readonly syntax.Expression[];
  readonly span: Span;
}

export function operatorMeanings(
  context: Resolution,
  name: OperatorName,
  actuals: readonly Actual[],
  span: Span,
): readonly Meaning[] {
  const declared = declaredOperators(context, name);
  const found: Meaning[] = declared.flatMap((callable) => callMeanings(context, callable, actuals, span));
  const operator = operatorOf(name.symbol.name, actuals.length);
  const operands = inOrder(actuals);
  const use = operator === null || operands === null ? null : { context, name, operator, operands, span };
  if (use !== null) found.push(...predefinedMeanings(use, found.length > 0));
  if (found.length > 0) return found;
  if (use === null || !typesAmong(context, use.operands).some((type) => reportIfInvisible(use, specificOf(type)))) {
    reportNoOperator(context, name, actuals, span);
  }
  return erroneous(span);
}

function fitsOperands({ context, operands }: Application, signature: Signature): boolean {
  return operands.every((operand, at) => accepts(context, operand, signature.operands[at]));
}

function applicable(use: Application, type: Type): Signature[] {
  return visibleSignatures(use.context.place, use.name, use.operator, type).filter((signature) =>
    fitsOperands(use, signature),
  );
}

function valuesFor(use: Application, type: Type): TypedValue[] {
  const rank = type === ROOT_INTEGER || type === ROOT_REAL ? "preferred" : "plain";
  return applicable(use, type).map((signature) =>
    typed(signature.result.type, () => buildOperation(use, signature), null, rank),
  );
}

function isRelational(operator: Operator): boolean {
  return ["=", "/=", "<", "<=", ">", ">="].includes(operator);
}

function predefinedMeanings(use: Application, hasDeclared: boolean): Value[] {
  const { context, operator, operands } = use;
  const isEquality = operator === "=" || operator === "/=";
  const ofAccess = isEquality ? accessEquality(use) : [];
  if (ofAccess.length > 0) return ofAccess;
  const types = [...new Set(typesAmong(context, operands).map(specificOf))];
  const values: Value[] = types.flatMap((type) => valuesFor(use, type));
  const open = operands.map((operand) => isOpen(context, operand));
  if (isRelational(operator)) {
    if (values.length > 0 || hasDeclared || open.includes(false)) return values;
    return typesOfferedBy(use).flatMap((type) => (isClassWide(type) ? [] : valuesFor(use, type)));
  }
  const isScaling = operator === "*" || operator === "/";
  if (isScaling) values.push(...fixedProduct(use));
  const mayBeFixed = (at: number): boolean => open[at] && accepts(context, operands[at], "real");
  const needsContext =
    operator === "&" ||
    !open.includes(false) ||
    (operator === "**" && open[0]) ||
    (isScaling && (mayBeFixed(0) || mayBeFixed(1)));
  return needsContext ? [...values, operationPattern(use, types)] : values;
}

function typesOfferedBy({ context, name: { prefix } }: Application): Type[] {
  return prefix?.kind === "package" ? typesDeclaredIn([prefix.contents]) : typesInScope(context.place);
}

/** The operator of whatever type the context expects, other than those tried already. */
function operationPattern(use: Application, tried: readonly Type[]): Pattern {
  const { context, name, operands, span } = use;
  const fits = remembering((type) => !tried.includes(type) && !isClassWide(type) && applicable(use, type).length > 0);
  const build: Builder = ({ type }) => {
    const values = valuesFor(use, type);
    if (values.length > 1) reportAmbiguity(context, span, values);
    return buildAlone(values[0]);
  };
  const explain = (type: Type): boolean => {
    if (reportIfInvisible(use, type)) return true;
    const [signature, ...others] = predefinedSignatures(context.place, use.operator, type);
    if (signature === undefined || isRoot(type)) return false;
    const misfit = operands.findIndex((operand, at) =>
      [signature, ...others].every((one) => !accepts(context, operand, one.operands[at])),
    );
    if (misfit >= 0) choose(context, operands[misfit], signature.operands[misfit]);
    return misfit >= 0;
  };
  const description = `the result of ${name.symbol.name}`;
  return { kind: "pattern", description, needsSingleType: false, fits, explain, build };
}

function isRoot(type: Type): boolean {
  return withoutRoot(type) !== type;
}

function buildOperation({ context, operator, operands, span }: Application, signature: Signature): Expression {
  const isControlling = operator !== "&" && isTagged(context.place, signature.operands[0].type);
  const built = operands.map((operand, at) => {
    const expected = signature.operands[at];
    return convertImplicitly(context, resolveUnconverted(context, operand, expected), expected, isControlling);
  });
  if (isControlling) checkSameTaggedness(context, built, span);
  const result = withoutRoot(signature.result.type).base;
  return applyCallee(result === signature.result ? signature : { ...signature, result }, built, span);
}

/** RM 4.5.5(18-19.4). */
function fixedProduct(use: Application): Value[] {
  const { context, name, operator, operands, span } = use;
  const expected = standard.universalFixed.base;
  if (!isVisibleFor(context.place, name, standard.universalFixed)) return [];
  if (!operands.every((operand) => accepts(context, operand, expected))) return [];
  const isFixed = ({ subtype }: ObjectEntity): boolean => viewFrom(context.place, subtype.type).kind === "fixed";
  const hasOwnOperator = (type: Type): boolean =>
    type.primitives.some(({ name: own, profile }) => own === name.symbol.name && profile.parameters.every(isFixed));
  const isFixedOperand = (type: Type): boolean => viewFrom(context.place, type).kind === "fixed";
  if (name.prefix === null && typesAmong(context, operands).filter(isFixedOperand).some(hasOwnOperator)) return [];
  const build: Builder = ({ type }) => {
    const built = operands.map((operand) => resolve(context, operand, expected));
    if (type !== standard.universalFixed) return applyCallee(signatureOf(operator, [], type), built, span);
    context.report(NO_FIXED_CONTEXT, span, { hint: "convert it to the type that is meant" });
    return invalidExpression(span);
  };
  return [typed(standard.universalFixed, build)];
}

/** The equality of universal_access, for an operand of an anonymous access type (RM 4.5.2(9.1-9.4)). */
function accessEquality(use: Application): Value[] {
  const { context, name, operator, operands, span } = use;
  const { place } = context;
  const anonymous = typesAmong(context, operands).find(isAnonymousAccess);
  if (anonymous === undefined || !isVisibleFor(place, name, anonymous)) return [];
  const view = viewFrom(place, anonymous);
  const alike: TypeClass = { description: "an access value", includes: (other) => other.kind === view.kind };
  const expected = operands.map((operand) => (accepts(context, operand, alike) ? alike : anonymous.base));
  if (!operands.every((operand, at) => accepts(context, operand, expected[at]))) return [];
  if (name.prefix === null && name.declared.some((entity) => comparesAccessValues(use, entity))) return [];
  const build = (): Expression => {
    const built = operands.map((operand, at) => resolveUnconverted(context, operand, expected[at]));
    const reason = built.some(isInvalid) ? null : whyNotComparable(place, built[0].subtype.type, built[1].subtype.type);
    if (reason !== null) context.report(ACCESS_MISMATCH, span, { args: [reason] });
    return applyCallee(signatureOf(operator, [], standard.boolean), built, span);
  };
  return [typed(standard.boolean, build, null, "preferred")];
}

function comparesAccessValues({ context, operands }: Application, entity: SubprogramEntity): boolean {
  const { parameters, result } = entity.profile;
  const isOfDesignated = ({ subtype }: ObjectEntity): boolean =>
    isAnonymousAccess(subtype.type) && specificOf(operandType(subtype)).region.owner === entity.region.owner;
  const fits =
    parameters.length === 2 && operands.every((operand, at) => accepts(context, operand, parameters[at].subtype));
  return fits && result?.type === standard.boolean && parameters.some(isOfDesignated);
}

function whyNotComparable(place: Place, left: Type, right: Type): string | null {
  const [one, other] = [viewFrom(place, left), viewFrom(place, right)];
  if (one.kind === "access-subprogram" && other.kind === "access-subprogram") {
    return isSubtypeConformant(one.profile, other.profile) ? null : "their profiles are not subtype conformant";
  }
  if (one.kind !== "access" || other.kind !== "access") return null;
  const [first, second] = [one.designated, other.designated];
  if (!covers(place, first.type, second.type) && !covers(place, second.type, first.type))
    return "they designate different types";
  const view = viewFrom(place, first.type);
  const mustMatch = isElementary(view) || view.kind === "array";
  return mustMatch && !staticallyMatch(first, second, place)
    ? "their designated subtypes do not statically match"
    : null;
}

/** Reports an operator that would do, if a use clause made it visible. */
function reportIfInvisible(use: Application, type: Type): boolean {
  const { context, name, operator, operands, span } = use;
  const { place } = context;
  if (name.prefix !== null || operatorsAreVisible(place, type)) return false;
  const actuals = operands.map((value) => ({ name: null, value }));
  const wouldDo =
    predefinedSignatures(place, operator, type).some((signature) => fitsOperands(use, signature)) ||
    visiblePrimitives(place, type, name.symbol.name).some(
      (entity) => callMeanings(context, subprogramMeaning(entity), actuals, span).length > 0,
    );
  if (!wouldDo) return false;
  const { owner } = type.region;
  const hint = `add \`use type ${owner === null ? "" : `${expandedName(owner)}.`}${type.spelling};\``;
  context.report(OPERATOR_NOT_VISIBLE, name.symbol.span, { args: [name.symbol.name, type.spelling], hint });
  return true;
}

function reportNoOperator(context: Resolution, name: OperatorName, actuals: readonly Actual[], span: Span): void {
  const types = typesAmong(
    context,
    actuals.map(({ value }) => value),
  );
  const operands = actuals.map(({ value }) => describeValues(valuesOf(context, value))).join(" and ");
  const related = name.declared.filter(({ profile }) => types.some((type) => operatesOn(profile, type)));
  const hint = operatorHint(context.place, name.symbol.name, types);
  const notes = whyEachFails(context, related.map(subprogramMeaning), actuals);
  context.report(NO_OPERATOR, span, { args: [name.symbol.name, operands], notes, hint });
}

/** RM 4.5.1(1): both operands are of one boolean type, whose operators need not be visible. */
export function shortCircuitMeanings(context: Resolution, node: syntax.ShortCircuit): Value[] {
  const { operator, span } = node;
  const operands = [node.left, node.right];
  if (operands.map((operand) => isErroneous(requireValues(context, operand))).includes(true)) return erroneous(span);
  const fits = remembering(
    (type) =>
      isBoolean(viewFrom(context.place, type)) && operands.every((operand) => accepts(context, operand, type.base)),
  );
  const build: Builder = ({ type }) =>
    applyCallee(
      signatureOf(operator, [], type),
      operands.map((operand) => resolve(context, operand, type.base)),
      span,
    );
  const types = [...new Set([...typesAmong(context, operands), standard.boolean])].filter(fits);
  if (types.length > 0) return types.map((type) => typed(type, build));
  const first =
    typesAmong(context, operands).find((type) => isBoolean(viewFrom(context.place, type))) ?? standard.boolean;
  for (const operand of operands) choose(context, operand, first.base);
  return erroneous(span);
}
