// GNAT's pragmas that amount to statements, which run only under the assertion policy: Debug and Loop_Variant.

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import type { Context } from "../checker.ts";
import { resolveExpression } from "../expressions/index.ts";
import type { Expression, ObjectEntity, Operator, Place, Region, Statement, Subtype } from "../model/index.ts";
import { literal, newObject, newRegion, standard } from "../model/index.ts";
import { checkCall } from "../statements/sequences.ts";
import { isDisabled, policyFor } from "./policies.ts";
import { argumentName, type PragmaRow, type PragmaUse, refuse } from "./pragma-arguments.ts";
import { booleanOperation, truth } from "./synthesis.ts";

const OUTSIDE_LOOP = rule("E05513", "", "pragma Loop_Variant must stand within a loop");

function when(condition: Expression, statements: readonly Statement[]): Statement {
  return { kind: "if", span: condition.span, branches: [{ condition, statements }], otherwise: [] };
}

function underPolicy({ context, node }: PragmaUse, statements: readonly Statement[]): Statement {
  const { span } = node;
  const policy = policyFor(context, node.name.name);
  if (policy !== "default") return when(truth(policy === "check", span), statements);
  const prefix = { kind: "entity", entity: standard.package } as const;
  const subtype = standard.boolean.base;
  return when(
    { kind: "attribute", span, subtype, name: "assertions_enabled", prefix, arguments: [], dimension: 0 },
    statements,
  );
}

function applyDebug(use: PragmaUse): Statement | undefined {
  if (isDisabled(use.context, "debug")) return undefined;
  const [first, second] = use.args;
  const name = second ?? first;
  const call = name && checkCall(use.context, { kind: "call", span: name.span, call: name });
  if (!call) return undefined;
  return underPolicy(use, [first && second ? when(resolveExpression(use.context, first, "boolean"), [call]) : call]);
}

/** The variables in which a loop's variants keep their values from one round to the next. */
const loopStates = new WeakMap<Region, Region>();

function stateOfLoop(place: Place | null): Region | null {
  if (place === null || place.region.kind === "subprogram-body") return null;
  const { region } = place;
  if (region.kind !== "loop") return stateOfLoop(place.outer);
  const state = loopStates.get(region) ?? newRegion("block", region.parent, null);
  loopStates.set(region, state);
  return state;
}

function newVariable(state: Region, subtype: Subtype, initial: Expression, span: Span): Expression {
  const entity = newObject({ name: "", spelling: "", span }, state, "declared", subtype);
  entity.initial = initial;
  state.entities.push(entity);
  return { kind: "object", span, subtype, entity };
}

/** The variants are compared with their previous values in lexicographic order. */
function applyLoopVariant(use: PragmaUse): Statement | undefined {
  const { context, node, args } = use;
  const { span } = node;
  const state = stateOfLoop(context.place);
  if (state === null) return void context.report(OUTSIDE_LOOP, span);
  const hasRun = newVariable(state, standard.boolean.first, truth(false, span), span);
  const updates: Statement[] = [{ kind: "assignment", span, target: hasRun, value: truth(true, span) }];
  let condition = truth(false, span);
  for (const [at, argument] of [...args.entries()].reverse()) {
    const direction = argumentName(node.arguments[at]);
    if (argument === null || (direction !== "increases" && direction !== "decreases")) {
      return void refuse(use, node.arguments[at], "needs `Increases =>` or `Decreases =>` here");
    }
    const value = resolveExpression(context, argument, "discrete");
    const { base } = value.subtype.type;
    const previous = newVariable(state, base, literal(base, 0n, span), span);
    const compare = (operator: Operator): Expression => booleanOperation(operator, value, previous);
    const isTied = booleanOperation("and then", compare("="), condition);
    condition = booleanOperation("or else", compare(direction === "increases" ? ">" : "<"), isTied);
    updates.push({ kind: "assignment", span, target: previous, value });
  }
  const check: Statement = { kind: "assert", span, assertion: { condition, message: null, policy: "check" } };
  return underPolicy(use, [when(hasRun, [check]), ...updates]);
}

/** The loop, in a block that declares the variables of its variants if it has any. `context` is the loop's own. */
export function withLoopVariants(context: Context, loop: Statement): Statement {
  const region = loopStates.get(context.place.region);
  if (region === undefined) return loop;
  const { span } = loop;
  const declarations = (region.entities as ObjectEntity[]).map((object) => ({ kind: "object", span, object }) as const);
  return { kind: "block", span, region, declarations, statements: { statements: [loop], handlers: [] } };
}

export function statementPragmas(): [string, PragmaRow][] {
  return [
    ["debug", { at: ["among statements"], parameters: ["First", "Second?"], apply: applyDebug }],
    ["loop_variant", { at: ["among statements"], parameters: "list", apply: applyLoopVariant }],
  ];
}
