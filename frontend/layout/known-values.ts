// The values that are not static, but are known once their types are laid out: sizes, alignments and positions.

import {
  type Attribute,
  type Expression,
  type ScalarValue,
  type SelectedComponent,
  type Subtype,
  subexpressionsOf,
} from "../semantics/model/index.ts";
import { staticInteger, staticValue } from "../semantics/static/index.ts";
import { componentSize } from "./arrays.ts";
import { componentClausesOf, fieldOf } from "./records.ts";
import { alignmentOf, objectAlignment, objectSize, valueSize } from "./sizes.ts";
import { isHighOrderFirst, specifiedNumber } from "./specified.ts";

function ofSubtype(name: string, subtype: Subtype): number | null {
  switch (name) {
    case "size":
    case "value_size":
      return valueSize(subtype);
    case "object_size":
      return objectSize(subtype);
    case "alignment":
      return alignmentOf(subtype);
    case "component_size":
      return componentSize(subtype.type);
    default:
      return null;
  }
}

function ofComponent(name: string, { prefix, component }: SelectedComponent): number | null {
  const { type } = prefix.subtype;
  const clause = componentClausesOf(type).find((each) => each.component === component);
  if (name === "size") return fieldOf(type, component).bits ?? objectSize(component.subtype);
  if (clause === undefined || !["position", "first_bit", "last_bit"].includes(name)) return null;
  const [position, first, last] = [clause.position, clause.firstBit, clause.lastBit].map((each) =>
    Number(staticInteger(each)),
  );
  // In the default order these are normalized, so that the first bit lies in the first byte (RM 13.5.2(2-4)).
  const bytes = isHighOrderFirst(type, "bit_order") ? 0 : first >> 3;
  return name === "position" ? position + bytes : (name === "first_bit" ? first : last) - 8 * bytes;
}

function ofAttribute({ name, prefix }: Attribute): number | null {
  if (prefix.kind === "subtype") return ofSubtype(name, prefix.subtype);
  if (prefix.kind !== "value") return null;
  const { value } = prefix;
  if (name === "component_size") return componentSize(value.subtype.type);
  if (value.kind === "selected") return ofComponent(name, value);
  if (value.kind !== "object" || value.entity.renames !== null) return null;
  if (name === "alignment") return objectAlignment(value.entity);
  return name === "size" ? (specifiedNumber(value.entity, "size") ?? objectSize(value.subtype)) : null;
}

/** The expression, with a literal for each part that layout decides. */
function substituted(expression: Expression): Expression {
  const { span, subtype } = expression;
  if (staticValue(expression) !== null) return expression;
  switch (expression.kind) {
    case "attribute": {
      const known = ofAttribute(expression);
      if (known !== null) return { kind: "literal", span, subtype, value: BigInt(known) };
      return { ...expression, arguments: expression.arguments.map(substituted) };
    }
    case "object": {
      const { isConstant, role, initial } = expression.entity;
      return isConstant && role !== "parameter" && initial !== null ? substituted(initial) : expression;
    }
    case "operation":
      return { ...expression, operands: expression.operands.map(substituted) };
    case "conversion":
    case "qualified":
    case "parenthesized":
      return { ...expression, operand: substituted(expression.operand) };
    case "membership": {
      const choices = expression.choices.map((choice) =>
        choice.kind === "value" ? { ...choice, value: substituted(choice.value) } : choice,
      );
      return { ...expression, operand: substituted(expression.operand), choices };
    }
    case "if": {
      const [condition, whenTrue, whenFalse] = subexpressionsOf(expression).map(substituted);
      return { ...expression, condition, whenTrue, whenFalse };
    }
    default:
      return expression;
  }
}

/** Null if the value is not known before the program runs. Ask only when all that it names is frozen. */
export function valueAfterLayout(expression: Expression): ScalarValue | null {
  return staticValue(substituted(expression));
}
