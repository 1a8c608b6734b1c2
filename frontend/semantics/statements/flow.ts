// What encloses a statement within its body, and the statements that transfer control (RM 5.1, 5.7, 5.8).

import { rule } from "../../source/diagnostics.ts";
import type { Identifier } from "../../source/identifier.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { resolveExpression } from "../expressions/complete.ts";
import { noteAt, quote } from "../expressions/describe.ts";
import {
  type LabelEntity,
  newLabel,
  type Region,
  regionEncloses,
  type Statement,
  type SubprogramEntity,
} from "../model/index.ts";
import { declare, resolveEntity } from "../visibility/index.ts";

const HIDDEN_LABEL = rule("E05330", "5.1(10)", "the statement name `{0}` is not visible where it stands");
const DUPLICATE_LABEL = rule("E05311", "5.1(11)", "`{0}` already names a statement of this body");
const NO_LOOP = rule(
  "E05312",
  "5.7(4)",
  "an exit statement must be inside the loop that it leaves, in the same body or accept statement",
);
const BAD_GOTO = rule("E05313", "5.8(4)", "a goto cannot {0}");
const NOT_A_LABEL = rule("E05314", "5.8(3)", "{0} is the name of a loop or a block, and not a label");

/** A construct around a statement. Control cannot leave an "accept" but by a return or a requeue. */
export type Enclosure =
  | { readonly kind: "sequence"; readonly labels: readonly LabelEntity[] }
  | { readonly kind: "loop"; readonly label: LabelEntity }
  | { readonly kind: "handler" | "extended-return" | "asynchronous-select" }
  | { readonly kind: "accept"; readonly entry: SubprogramEntity | null };

/** What is known of the body whose statements are being checked. */
export interface BodyState {
  readonly region: Region;
  /** The entities of its labels and of its named loops and blocks. */
  readonly labels: Map<syntax.DefiningName, LabelEntity>;
  readonly labelNames: Map<Identifier, LabelEntity>;
  hasReturn: boolean;
}

export interface Flow {
  readonly body: BodyState;
  /** Innermost first. */
  readonly enclosures: readonly Enclosure[];
}

export function inside(flow: Flow, enclosure: Enclosure): Flow {
  return { body: flow.body, enclosures: [enclosure, ...flow.enclosures] };
}

/** The statements directly within a statement, but for those of a block. */
function nestedStatements(node: syntax.Statement): readonly syntax.Statement[] {
  switch (node.kind) {
    case "if":
      return [...node.branches.flatMap(({ statements }) => statements), ...(node.otherwise ?? [])];
    case "case":
      return node.alternatives.flatMap(({ statements }) => statements);
    case "loop":
      return node.statements;
    case "extended-return":
    case "accept":
      return node.body === null ? [] : allStatementsOf(node.body);
    case "select":
      return [
        ...node.alternatives.flatMap(({ first, statements }) => [first, ...statements]),
        ...(node.otherwise ?? []),
      ];
    default:
      return [];
  }
}

export function allStatementsOf({ statements, handlers }: syntax.HandledStatements): syntax.Statement[] {
  return statements.concat(handlers.flatMap((handler) => handler.statements));
}

/** RM 5.1(12): they are declared at the end of the declarative part of the innermost body or block. */
export function declareLabels(
  context: Context,
  body: BodyState,
  nodes: readonly syntax.Statement[],
  loopParameters: readonly syntax.DefiningName[] = [],
): void {
  for (const node of nodes) {
    if ((node.kind === "label" || node.kind === "loop" || node.kind === "block") && node.name !== null) {
      const label = newLabel(node.name, context.place.region, node.kind === "label" ? "statement" : node.kind);
      const earlier = body.labelNames.get(label.name);
      body.labels.set(node.name, label);
      body.labelNames.set(label.name, earlier ?? label);
      if (earlier !== undefined) {
        const [first, second] = earlier.span.start < label.span.start ? [earlier, label] : [label, earlier];
        context.report(DUPLICATE_LABEL, second.span, {
          args: [label.spelling],
          notes: [noteAt(first, "the earlier one")],
        });
      }
      if (earlier?.region !== label.region) declare(context, label);
      const hider = loopParameters.find(({ name }) => name === label.name);
      if (hider !== undefined) {
        const notes = [{ span: hider.span, text: "this loop parameter hides it" }];
        context.report(HIDDEN_LABEL, label.span, { args: [label.spelling], notes });
      }
    }
    const parameter = node.kind === "loop" && node.scheme !== null && "name" in node.scheme ? [node.scheme.name] : [];
    declareLabels(context, body, nestedStatements(node), [...loopParameters, ...parameter]);
  }
}

/** The entity of a statement's name, or one without a name. */
export function labelOf(context: Context, flow: Flow, node: syntax.LoopStatement | syntax.BlockStatement): LabelEntity {
  const named = node.name && flow.body.labels.get(node.name);
  return named ?? newLabel({ name: "", spelling: "", span: node.span }, context.place.region, node.kind);
}

function withinAccept({ enclosures }: Flow): readonly Enclosure[] {
  const accept = enclosures.findIndex(({ kind }) => kind === "accept");
  return accept < 0 ? enclosures : enclosures.slice(0, accept);
}

export function checkExit(context: Context, flow: Flow, node: syntax.ExitStatement): Statement | null {
  const { span } = node;
  const condition = node.condition && resolveExpression(context, node.condition, "boolean");
  const named = node.loop && resolveEntity(context, node.loop, "label");
  if (node.loop !== null && named === null) return null;
  const loop = withinAccept(flow).find(
    (enclosure) => enclosure.kind === "loop" && (named === null || enclosure.label === named),
  );
  if (loop?.kind === "loop") return { kind: "exit", span, loop: loop.label, condition };
  context.report(NO_LOOP, span);
  return null;
}

export function checkGoto(context: Context, flow: Flow, node: syntax.GotoStatement): Statement | null {
  const { span } = node;
  const label = resolveEntity(context, node.label, "label");
  if (label === null) return null;
  const holdsLabel = (enclosure: Enclosure): boolean =>
    enclosure.kind === "sequence" && enclosure.labels.includes(label);
  if (withinAccept(flow).some(holdsLabel)) return { kind: "goto", span, label };
  if (label.of !== "statement") context.report(NOT_A_LABEL, node.label.span, { args: [quote(node.label.span)] });
  else {
    const isInBody = regionEncloses(flow.body.region, label.region);
    const what = flow.enclosures.some(holdsLabel)
      ? "leave an accept statement"
      : isInBody
        ? "enter a sequence of statements from outside"
        : "leave a body";
    context.report(BAD_GOTO, span, { args: [what], notes: [noteAt(label, "the label")] });
  }
  return null;
}
