// Whether control can reach the end of a statement.

import { isNonreturning } from "../legality/index.ts";
import {
  forEachStatement,
  type LoopStatement,
  type Statement,
  type SubprogramBody,
  sequencesOf,
  sequencesOfHandled,
} from "../model/index.ts";
import { staticValue } from "../static/index.ts";

function isEndless({ condition, iteration, statements, label }: LoopStatement): boolean {
  let isLeft = iteration !== null || (condition !== null && staticValue(condition) !== 1n);
  forEachStatement([statements], (statement) => {
    isLeft ||= statement.kind === "exit" && statement.loop === label;
  });
  return !isLeft;
}

/** `alsoStops` tells of further simple statements that are taken never to complete. */
export function canComplete(statement: Statement, alsoStops: (statement: Statement) => boolean = () => false): boolean {
  switch (statement.kind) {
    case "return":
    case "extended-return":
    case "raise":
    case "goto":
    case "requeue":
      return false;
    case "exit":
      return statement.condition !== null;
    case "loop":
      return !isEndless(statement);
    case "if":
    case "case":
    case "block":
      return sequencesOf(statement).some((sequence) => canReachEnd(sequence, alsoStops));
    default:
      return !alsoStops(statement);
  }
}

export function canReachEnd(sequence: readonly Statement[], alsoStops?: (statement: Statement) => boolean): boolean {
  const lastLabel = sequence.findLastIndex(({ kind }) => kind === "label");
  return sequence.slice(lastLabel + 1).every((statement) => canComplete(statement, alsoStops));
}

/** A call of a nonreturning procedure, or `pragma Assert (False)`. */
function isMeantToStop(statement: Statement): boolean {
  if (statement.kind === "assert") return staticValue(statement.assertion.condition) === 0n;
  const target = statement.kind === "call" && statement.call.kind === "call" ? statement.call.target : null;
  return target !== null && target.kind !== "indirect" && isNonreturning(target.subprogram);
}

/** The sequences of a body, its handlers among them, whose end control can reach. */
export function sequencesThatEnd({ statements }: SubprogramBody): (readonly Statement[])[] {
  return sequencesOfHandled(statements).filter((sequence) => canReachEnd(sequence, isMeantToStop));
}
