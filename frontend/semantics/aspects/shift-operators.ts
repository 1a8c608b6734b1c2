// GNAT's pragma Provide_Shift_Operators, which declares for a type the five shifts that Interfaces has for its own.

import { identifierOf } from "../../source/identifier.ts";
import type { Span } from "../../source/source-file.ts";
import type { DefiningName } from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { declareSubprogram } from "../declarations/overriding.ts";
import { newDeclaredSubprogram } from "../declarations/subprograms.ts";
import { isInteger, newObject, newRegion, type Structure, type Subtype, standard, viewFrom } from "../model/index.ts";
import { resolveLocalName } from "./local-names.ts";
import { type PragmaRow, type PragmaUse, refuse } from "./pragma-arguments.ts";

const SHIFTS = ["Shift_Left", "Shift_Right", "Shift_Right_Arithmetic", "Rotate_Left", "Rotate_Right"];

function declareShift(context: Context, spelling: string, subtype: Subtype, span: Span): void {
  const named = (text: string): DefiningName => ({
    kind: "identifier",
    name: identifierOf(text),
    spelling: text,
    span,
  });
  const region = newRegion("profile", context.place.region, null);
  const parameters = [
    newObject(named("Value"), region, "parameter", subtype),
    newObject(named("Amount"), region, "parameter", standard.natural),
  ];
  for (const parameter of parameters) parameter.isConstant = true;
  const shift = newDeclaredSubprogram(context, named(spelling), { region, parameters, result: subtype });
  shift.aspects.set("import", { kind: "flag", span, value: true });
  shift.aspects.set("convention", { kind: "identifier", span, value: "intrinsic" });
  declareSubprogram(context, shift, null);
}

/** With any other modulus, a shift could give a value outside the type. */
function canBeShifted(view: Structure): boolean {
  return view.kind === "modular" ? (view.modulus & (view.modulus - 1n)) === 0n : isInteger(view);
}

function apply(use: PragmaUse): void {
  const { context, node, args } = use;
  const [entity] = args[0] === null ? [] : resolveLocalName(context, args[0]);
  if (entity === undefined) return;
  if (entity.kind !== "subtype" || !canBeShifted(viewFrom(context.place, entity.subtype.type))) {
    refuse(use, args[0] ?? node, "needs a signed integer type, or one whose modulus is a power of two");
  } else for (const spelling of SHIFTS) declareShift(context, spelling, entity.subtype.type.first, node.span);
}

export function shiftOperatorsPragma(): PragmaRow {
  return { at: ["among declarations"], parameters: ["Name"], apply };
}
