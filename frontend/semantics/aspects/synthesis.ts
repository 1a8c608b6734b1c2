// The pieces of typed tree from which GNAT's contracts are put together.

import type { Span } from "../../source/source-file.ts";
import { type Expression, literal, type Operator, type Subtype, standard } from "../model/index.ts";

export function truth(value: boolean, span: Span): Expression {
  return literal(standard.boolean.base, value ? 1n : 0n, span);
}

export function operation(operator: Operator, subtype: Subtype, left: Expression, right: Expression): Expression {
  return { kind: "operation", span: right.span, subtype, operator, operands: [left, right], isComponent: [] };
}

export function booleanOperation(operator: Operator, left: Expression, right: Expression): Expression {
  return operation(operator, standard.boolean.base, left, right);
}
