// The order in which library items are elaborated (RM 10.2(9-17), 10.2.1).
//
// The RM demands only that an item follow what it depends on. Among the orders that allow, we prefer one in which
// everything that a unit could call has been elaborated before it, as if each with clause had Elaborate_All. Where
// bodies name each other's units that cannot be, and those that are called during elaboration come first.

import { type Reporter, rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import type { Library } from "../checker.ts";
import { hasUnitFlag, isPreelaborated } from "../legality/categorization.ts";
import type { ElaborationStep, LibraryItem, LibraryUnit } from "../model/index.ts";
import { expandedName } from "../model/index.ts";
import { unitsUsedToElaborate } from "./elaboration-calls.ts";

const CIRCULAR = rule("E10116", "10.2(18)", "there is no order in which these units can be elaborated");

interface Constraint {
  readonly before: Step;
  readonly span: Span;
  readonly reason: string;
}

interface Step extends ElaborationStep {
  readonly constraints: Constraint[];
}

function describe({ unit, item }: Step): string {
  return `the ${item === unit.body ? "body" : "declaration"} of \`${expandedName(unit.entity)}\``;
}

class Graph {
  readonly steps = new Map<LibraryItem, Step>();

  constructor(items: readonly ElaborationStep[]) {
    for (const { unit, item } of items) this.steps.set(item, { unit, item, constraints: [] });
    for (const step of this.steps.values()) this.#constrain(step);
    for (const step of this.steps.values()) this.#joinToBody(step);
  }

  /** The declaration, then the body if the partition elaborates one. */
  stepsOf({ declaration, body }: LibraryUnit): Step[] {
    const items = body === null || body === declaration ? [declaration] : [declaration, body];
    return items.flatMap((item) => this.steps.get(item) ?? []);
  }

  /** Every item that the unit needs (RM 10.2(6.1)). */
  neededBy(unit: LibraryUnit): Set<Step> {
    const needed = new Set(this.stepsOf(unit));
    for (const { item } of needed) {
      for (const step of item.dependences.flatMap((dependence) => this.stepsOf(dependence.unit))) needed.add(step);
    }
    return needed;
  }

  #constrain(step: Step): void {
    const add = (earlier: Iterable<Step>, span: Span, reason: string): void => {
      for (const before of earlier) step.constraints.push({ before, span, reason });
    };
    const [declaration] = this.stepsOf(step.unit);
    if (declaration !== step) add([declaration], step.unit.entity.span, "it completes it");
    for (const { unit, span, kind } of step.item.dependences) {
      if (kind === "elaborate") add(this.stepsOf(unit), span, "of pragma Elaborate");
      else if (kind === "elaborate-all") add(this.neededBy(unit), span, "of pragma Elaborate_All");
      else add(this.stepsOf(unit).slice(0, 1), span, kind === "with" ? "of a with clause" : "that is its parent");
    }
  }

  /** With Elaborate_Body, the declaration waits for all that the body waits for. */
  #joinToBody(step: Step): void {
    const [declaration, body] = this.stepsOf(step.unit);
    if (step !== declaration || body === undefined || !hasUnitFlag(step.unit, "elaborate_body")) return;
    for (const { before, span, reason } of body.constraints) {
      if (before !== step) step.constraints.push({ before, span, reason: `${reason} on its body, and Elaborate_Body` });
    }
  }

  /** Each item after the declarations and bodies of all that it depends on, but for circles. */
  preferredOrder(): Step[] {
    const order: Step[] = [];
    const seen = new Set<Step>();
    const visit = (step: Step): void => {
      if (seen.has(step)) return;
      seen.add(step);
      for (const { unit } of step.item.dependences) this.stepsOf(unit).forEach(visit);
      order.push(step);
    };
    for (const step of this.steps.values()) this.stepsOf(step.unit).forEach(visit);
    const rankOf = ({ unit }: Step): number => (hasUnitFlag(unit, "pure") ? 0 : isPreelaborated(unit) ? 1 : 2);
    return order.toSorted((left, right) => rankOf(left) - rankOf(right));
  }
}

function reportCircle(waiting: readonly Step[], report: Reporter): void {
  const path: [Step, Constraint][] = [];
  let step = waiting[0];
  while (!path.some(([earlier]) => earlier === step)) {
    const constraint = step.constraints.find(({ before }) => waiting.includes(before)) as Constraint;
    path.push([step, constraint]);
    step = constraint.before;
  }
  const circle = path.slice(path.findIndex(([earlier]) => earlier === step));
  const notes = circle.map(([later, { before, span, reason }]) => ({
    span,
    text: `${describe(later)} must follow ${describe(before)}, because ${reason}`,
  }));
  report(CIRCULAR, notes[0].span, { notes });
}

/** The steps that had better come before one: those of the units that it calls, and those of all that they need. */
function wishesOf(graph: Graph, step: Step, library: Library): readonly (readonly Step[])[] {
  const called = step.unit.isPredefined ? [] : [...unitsUsedToElaborate(step.item, library)];
  const others = called.filter((unit) => unit !== step.unit);
  const all = others.flatMap((unit) => [...graph.neededBy(unit)]);
  return [all.filter(({ unit }) => unit !== step.unit), others.flatMap((unit) => graph.stepsOf(unit))];
}

/** Null if there is no order, which has been reported. */
export function elaborationOrder(
  items: readonly ElaborationStep[],
  library: Library,
  report: Reporter,
): ElaborationStep[] | null {
  const graph = new Graph(items);
  const waiting = graph.preferredOrder();
  const done = new Set<Step>();
  const isReady = (step: Step): boolean => !done.has(step) && step.constraints.every(({ before }) => done.has(before));
  const wishes = new Map(waiting.map((step) => [step, wishesOf(graph, step, library)]));
  const firstGranted = (rank: number): Step | undefined =>
    waiting.find((step) => isReady(step) && wishes.get(step)?.[rank].every((before) => done.has(before)));
  let urgent: Step | undefined;
  while (waiting.length > 0) {
    const next =
      urgent !== undefined && isReady(urgent) ? urgent : (firstGranted(0) ?? firstGranted(1) ?? waiting.find(isReady));
    if (next === undefined) {
      reportCircle(waiting, report);
      return null;
    }
    waiting.splice(waiting.indexOf(next), 1);
    done.add(next);
    urgent = hasUnitFlag(next.unit, "elaborate_body") ? graph.stepsOf(next.unit)[1] : undefined;
  }
  return [...done].map(({ unit, item }) => ({ unit, item }));
}
