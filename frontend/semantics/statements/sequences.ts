// Sequences of statements, and the simple and compound statements of RM 5.

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import type * as syntax from "../../syntax/tree.ts";
import { applyStatementPragma, checkDeallocation, withLoopVariants } from "../aspects/index.ts";
import { type Context, progress, within, withinPart } from "../checker.ts";
import { checkDeclarativePart, freezeSubtype } from "../declarations/index.ts";
import { reportNoMatch } from "../expressions/calls.ts";
import { resolveCase } from "../expressions/choices.ts";
import { finish, finishRange, resolveExpression } from "../expressions/complete.ts";
import { convertImplicitly } from "../expressions/conversions.ts";
import { describeMeaning, describeType, quote } from "../expressions/describe.ts";
import { taggedness } from "../expressions/dispatching.ts";
import { checkOrderAmong } from "../expressions/evaluation-order.ts";
import { accepts } from "../expressions/expected.ts";
import { resolveIteration } from "../expressions/iteration.ts";
import {
  beginResolution,
  type Callable,
  isErroneous,
  isInvalid,
  type Resolution,
  type TypedValue,
} from "../expressions/meanings.ts";
import { isVariable, whyConstant } from "../expressions/objects.ts";
import {
  buildAlone,
  choose,
  meaningsOf,
  preferred,
  reportAmbiguity,
  requireValues,
  resolveUnconverted,
  valuesOf,
} from "../expressions/resolve.ts";
import {
  constrainedSubtype,
  constraintOf,
  type Expression,
  expressionsOfIteration,
  fullView,
  type HandledStatements,
  invalidExpression,
  isAbstract,
  isClassWide,
  isLimited,
  newRegion,
  type Statement,
  type Subtype,
  standard,
} from "../model/index.ts";
import { isIncompleteView } from "../visibility/index.ts";
import { checkHandledStatements, checkRaise } from "./exceptions.ts";
import {
  allStatementsOf,
  type BodyState,
  checkExit,
  checkGoto,
  declareLabels,
  type Flow,
  inside,
  labelOf,
} from "./flow.ts";
import { checkExtendedReturn, checkReturn } from "./returns.ts";
import { checkAbort, checkAccept, checkDelay, checkRequeue, checkSelect } from "./tasking.ts";

const TARGET_NOT_VARIABLE = rule("E05315", "5.2(5/2)", "the target of an assignment must be a variable");
const TARGET_ABSTRACT = rule(
  "E03752",
  "3.9.3(8/3)",
  "the target of an assignment cannot be of the abstract type `{0}`",
);
const TARGET_LIMITED = rule("E05316", "5.2(4/2)", "the target of an assignment cannot be of the limited {0}");
const NEEDS_DYNAMIC_TAG = rule(
  "E05317",
  "5.2(6)",
  "the target is class-wide, so the value cannot be statically tagged",
);
const NOT_A_CALL = rule("E06312", "6.4(8/2)", "{0} is not a procedure or an entry: it is {1}");
const NO_RETURN = rule("E06313", "6.5(5/3)", "the function `{0}` has no return statement");

export function checkBodyStatements(context: Context, node: syntax.HandledStatements): HandledStatements {
  const { region } = context.place;
  const body: BodyState = { region, labels: new Map(), labelNames: new Map(), hasReturn: false };
  declareLabels(context, body, allStatementsOf(node));
  const statements = checkHandledStatements(context, { body, enclosures: [] }, node);
  const { owner } = region;
  if (owner?.kind === "subprogram" && owner.form === "function" && !body.hasReturn && !context.unit.hasSyntaxErrors) {
    context.report(NO_RETURN, endAfter(node.span), { args: [owner.spelling] });
  }
  return statements;
}

/** The `end` that follows some statements. */
function endAfter(span: Span): Span {
  const gap = /^(?:\s|--.*)*/.exec(span.file.text.slice(span.end))?.[0].length ?? 0;
  return { file: span.file, start: span.end + gap, end: span.end + gap + "end".length };
}

export function checkSequence(context: Context, outer: Flow, nodes: readonly syntax.Statement[]): Statement[] {
  const labels = nodes.flatMap((node) => (node.kind === "label" ? (outer.body.labels.get(node.name) ?? []) : []));
  const flow = labels.length === 0 ? outer : inside(outer, { kind: "sequence", labels });
  return nodes.flatMap((node) => {
    progress.span = node.span;
    return node.kind === "pragma" ? applyStatementPragma(context, node) : (checkStatement(context, flow, node) ?? []);
  });
}

/** Null after an error. */
export function checkStatement(
  context: Context,
  flow: Flow,
  node: Exclude<syntax.Statement, syntax.Pragma>,
): Statement | null {
  const { span } = node;
  switch (node.kind) {
    case "label": {
      const label = flow.body.labels.get(node.name);
      return label === undefined ? null : { kind: "label", span, label };
    }
    case "null-statement":
      return { kind: "null", span };
    case "assignment":
      return checkAssignment(context, node);
    case "call":
      return checkCall(context, node);
    case "if":
      return checkIf(context, flow, node);
    case "case":
      return checkCase(context, flow, node);
    case "loop":
      return checkLoop(context, flow, node);
    case "block":
      return checkBlock(context, flow, node);
    case "exit":
      return checkExit(context, flow, node);
    case "goto":
      return checkGoto(context, flow, node);
    case "return":
      return checkReturn(context, flow, node);
    case "extended-return":
      return checkExtendedReturn(context, flow, node);
    case "raise":
      return checkRaise(context, flow, node);
    case "accept":
      return checkAccept(context, flow, node);
    case "requeue":
      return checkRequeue(context, flow, node);
    case "delay":
      return checkDelay(context, node);
    case "abort":
      return checkAbort(context, node);
    case "select":
      return checkSelect(context, flow, node);
    case "terminate":
      return { kind: "terminate", span };
    case "error":
      return null;
  }
}

function usesTargetName(node: unknown): boolean {
  if (typeof node !== "object" || node === null) return false;
  return Object.entries(node).some(([key, part]) =>
    key === "kind" ? part === "target" : key !== "span" && usesTargetName(part),
  );
}

/** RM 5.2(4): the target is of any nonlimited type, and the expression helps to say which. */
function chooseTarget(context: Resolution, node: syntax.Assignment): TypedValue | null {
  const { place } = context;
  const all = requireValues(context, node.target).filter((value) => value.kind === "typed");
  if (all.length < 2 || isErroneous(all)) return choose(context, node.target, "any") as TypedValue | null;
  const nonlimited = all.filter(({ type }) => !isLimited(place, type));
  const fitting = usesTargetName(node.value)
    ? nonlimited
    : nonlimited.filter(({ type }) => accepts(context, node.value, type.base));
  const best = preferred(fitting.length > 0 ? fitting : all);
  if (best.length === 1 || fitting.length === 0) return best[0];
  if (!isErroneous(valuesOf(context, node.value))) reportAmbiguity(context, node.target.span, best);
  return null;
}

/** The target gives an aggregate its bounds (RM 4.3.3(12)). */
function expectedFor(target: Expression): Subtype {
  const { subtype, span } = target;
  const view = fullView(subtype.type);
  if (view.kind !== "array" || constraintOf(subtype) !== null) return subtype;
  const ranges = view.indices.map((index, dimension) =>
    constrainedSubtype(index, { kind: "array-range", array: target, dimension }, span),
  );
  return constrainedSubtype(subtype, { kind: "index", ranges }, span);
}

function checkAssignment(outer: Context, node: syntax.Assignment): Statement | null {
  const { place, report } = outer;
  const resolution = beginResolution(outer);
  const chosen = chooseTarget(resolution, node);
  const target = chosen === null ? invalidExpression(node.target.span) : finish(outer, buildAlone(chosen, true));
  const { type } = target.subtype;
  const context = { ...resolution, assigned: target };
  if (!isVariable(place, target)) {
    report(TARGET_NOT_VARIABLE, target.span, { notes: whyConstant(target) });
    return null;
  }
  if (isLimited(place, type) || isIncompleteView(place, type)) {
    report(TARGET_LIMITED, target.span, { args: [describeType(type)] });
    return null;
  }
  if (isAbstract(place, type)) report(TARGET_ABSTRACT, target.span, { args: [type.spelling] });
  const unconverted = resolveUnconverted(context, node.value, expectedFor(target));
  if (isClassWide(type) && taggedness(unconverted) === "static") {
    report(NEEDS_DYNAMIC_TAG, unconverted.span, { hint: `convert it to \`${type.spelling}\`` });
  }
  const value = finish(context, convertImplicitly(context, unconverted, target.subtype), isClassWide(type));
  checkOrderAmong(context, [target, value], "assignment");
  return { kind: "assignment", span: node.span, target, value };
}

export function checkCall(outer: Context, node: syntax.CallStatement): Statement | null {
  const context = beginResolution(outer);
  const { span } = node.call;
  const meanings = meaningsOf(context, node.call);
  const values = meanings.some(({ kind }) => kind === "callable")
    ? requireValues(context, node.call)
    : valuesOf(context, node.call);
  if (isErroneous(values)) return null;
  if (!accepts(context, node.call, standard.void)) {
    const callables = meanings.filter(
      (meaning): meaning is Callable => meaning.kind === "callable" && meaning.profile.result === null,
    );
    const isFunction = values.some((value) => value.kind === "typed" && value.entity?.kind === "subprogram");
    const what = isFunction
      ? "a function call, whose result must be used"
      : values.length > 0
        ? "a value"
        : describeMeaning(meanings[0]);
    if (callables.length > 0) reportNoMatch(context, callables, [], span, span);
    else context.report(NOT_A_CALL, span, { args: [quote(span), what] });
    return null;
  }
  const call = finish(context, resolveUnconverted(context, node.call, standard.void));
  checkDeallocation(context, call);
  return isInvalid(call) ? null : { kind: "call", span: node.span, call };
}

function checkIf(context: Context, flow: Flow, node: syntax.IfStatement): Statement {
  const branches = node.branches.map(({ condition, statements }) => ({
    condition: resolveExpression(context, condition, "boolean"),
    statements: checkSequence(context, flow, statements),
  }));
  return { kind: "if", span: node.span, branches, otherwise: checkSequence(context, flow, node.otherwise ?? []) };
}

function checkCase(context: Context, flow: Flow, node: syntax.CaseStatement): Statement {
  const { selector, choices } = resolveCase(beginResolution(context), node.selector, node.alternatives, node.span);
  finish(context, selector);

  const alternatives = node.alternatives.map(({ statements }, at) => ({
    choices: choices[at],
    statements: checkSequence(context, flow, statements),
  }));
  return { kind: "case", span: node.span, selector, alternatives };
}

function checkLoop(outer: Context, flow: Flow, node: syntax.LoopStatement): Statement {
  const { scheme, span } = node;
  const label = labelOf(outer, flow, node);
  const context = within(outer, newRegion("loop", outer.place.region, node.name && label));
  const condition = scheme?.kind === "while" ? resolveExpression(context, scheme.condition, "boolean") : null;
  const iteration =
    scheme === null || scheme.kind === "while" ? null : resolveIteration(beginResolution(context), scheme);
  if (iteration?.kind === "range") freezeSubtype(context, iteration.range);
  if (iteration?.kind === "range") finishRange(context, iteration.range);
  else for (const operand of iteration === null ? [] : expressionsOfIteration(iteration)) finish(context, operand);
  if (iteration?.kind === "range" && iteration.filter !== null) finish(context, iteration.filter);
  const statements = checkSequence(context, inside(flow, { kind: "loop", label }), node.statements);
  return withLoopVariants(context, { kind: "loop", span, label, condition, iteration, statements });
}

function checkBlock(outer: Context, flow: Flow, node: syntax.BlockStatement): Statement {
  const region = newRegion("block", outer.place.region, node.name && labelOf(outer, flow, node));
  const context = withinPart(outer, region, "declarative");
  const declarations = checkDeclarativePart(context, node.declarations);
  declareLabels(context, flow.body, allStatementsOf(node.body));
  return {
    kind: "block",
    span: node.span,
    region,
    declarations,
    statements: checkHandledStatements(context, flow, node.body),
  };
}
