// GNAT's Compile_Time_Error and Compile_Time_Warning. A static condition is tried where it stands, and any other once
// all the units are analysed: then sizes are known, and so are the actuals of each instance.

import { valueAfterLayout } from "../../layout/index.ts";
import { type Reporter, rule, warningRule } from "../../source/diagnostics.ts";
import type { Library } from "../checker.ts";
import { completeOwnUnit } from "../generics/bodies.ts";
import { reportingAt } from "../generics/rechecking.ts";
import {
  type AssertPragma,
  type Declaration,
  forEachDeclaration,
  forEachStatement,
  type GenericEntity,
  type LibraryUnit,
  type PackageEntity,
  type ScalarValue,
  type Statement,
  type SubprogramEntity,
  sequencesOfHandled,
} from "../model/index.ts";
import { isPredefinedRegion } from "../restrictions/survey.ts";
import { staticString } from "../static/index.ts";

const COMPILE_TIME_ERROR = rule("E02512", "", "{0}");
const COMPILE_TIME_WARNING = warningRule("W02512", "", "{0}");
const NOT_KNOWN = warningRule("W02515", "", "this condition is not known at compile time, so the pragma has no effect");

/** False if the condition's value is not known. */
export function decideAssertion(report: Reporter, pragma: AssertPragma, value: ScalarValue | null): boolean {
  const { message } = pragma.assertion;
  const text = (message && staticString(message)) ?? "a compile-time assertion failed";
  const broken = pragma.atCompileTime === "error" ? COMPILE_TIME_ERROR : COMPILE_TIME_WARNING;
  if (value === 1n) report(broken, pragma.span, { args: [text] });
  return value !== null;
}

type Unit = PackageEntity | SubprogramEntity;

/** What there is to look at in some declarations, the generic units among them aside. */
interface Findings {
  readonly pragmas: AssertPragma[];
  readonly instances: Unit[];
}

function findIn(declarations: readonly Declaration[]): Findings {
  const found: Findings = { pragmas: [], instances: [] };
  const note = (item: Declaration | Statement): void => {
    if (item.kind === "assert" && item.atCompileTime !== undefined) found.pragmas.push(item);
  };
  forEachDeclaration(declarations, (declaration) => {
    note(declaration);
    if ("statements" in declaration) forEachStatement(sequencesOfHandled(declaration.statements), note);
    const unit =
      declaration.kind === "package"
        ? declaration.package
        : declaration.kind === "subprogram"
          ? declaration.subprogram
          : null;
    if (unit?.instance) found.instances.push(unit);
    return declaration.kind !== "generic" && declaration.kind !== "generic-body";
  });
  return found;
}

function declarationsOf(unit: Unit): Declaration[] {
  return [...(unit.kind === "package" ? [...unit.visible, ...unit.private] : []), ...(unit.body ? [unit.body] : [])];
}

class AssertionChecker {
  readonly #library: Library;
  readonly #havePragmas = new Map<GenericEntity, boolean>();

  constructor(library: Library) {
    this.#library = library;
  }

  check(declarations: readonly Declaration[], report: Reporter): void {
    const { pragmas, instances } = findIn(declarations);
    for (const pragma of pragmas) {
      const { condition } = pragma.assertion;
      if (!decideAssertion(report, pragma, valueAfterLayout(condition))) report(NOT_KNOWN, condition.span);
    }
    for (const unit of instances) {
      if (unit.instance === null || !this.#hasPragmas(unit.instance.generic)) continue;
      completeOwnUnit(this.#library, unit);
      this.check(declarationsOf(unit), reportingAt(unit.instance, report));
    }
  }

  /** Spares copying the bodies of most instances. */
  #hasPragmas(generic: GenericEntity): boolean {
    if (!this.#havePragmas.has(generic)) {
      this.#havePragmas.set(generic, false);
      if (isPredefinedRegion(generic.formalPart)) return false;
      completeOwnUnit(this.#library, generic.unit);
      const { pragmas, instances } = findIn(declarationsOf(generic.unit));
      const isNested = instances.some(({ instance }) => instance !== null && this.#hasPragmas(instance.generic));
      this.#havePragmas.set(generic, pragmas.length > 0 || isNested);
    }
    return this.#havePragmas.get(generic) === true;
  }
}

export function checkCompileTimeAssertions(library: Library, units: readonly LibraryUnit[], report: Reporter): void {
  const checker = new AssertionChecker(library);
  for (const { isPredefined, declaration, body } of units) {
    for (const item of isPredefined ? [] : new Set([declaration, body]))
      checker.check(item?.declarations ?? [], report);
  }
}
