// The pragmas that specify an aspect of an entity (RM J.15, 10.1.5, and GNAT's).

import { NOT_SUPPORTED, rule, warningRule } from "../../source/diagnostics.ts";
import { textOf } from "../../source/source-file.ts";
import { asName, partsOfExpandedName } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { deferUntilFrozen } from "../declarations/freezing.ts";
import type { Entity } from "../model/index.ts";
import { literal, standard } from "../model/index.ts";
import type { Dependence } from "../model/program.ts";
import { staticRange } from "../static/index.ts";
import { lookupName, resolveEntities } from "../visibility/index.ts";
import { resolveLocalName } from "./local-names.ts";
import { type Position, type PragmaRow, type PragmaUse, refuse, staticStringOf } from "./pragma-arguments.ts";
import { freezingKeyOf, specify, titleCase } from "./specify.ts";
import { holderOf, isRenaming, predefinedSubtype } from "./subjects.ts";

const NOT_THIS_UNIT = rule("E10511", "10.1.5(5/1)", "a pragma within a unit can name only that unit");
const NOT_AT_START = rule("E10512", "10.1.5(5/1)", "pragma {0} must come before the other declarations of its unit");
const NEEDS_UNIT_NAME = rule("E10513", "10.1.5(4)", "pragma {0} after a unit must name that unit");
const NO_ENCLOSING_UNIT = rule("E23510", "J.15", "pragma {0} must stand immediately within {1}");
const IMPORT_HAS_BODY = rule("E15512", "B.1(22/3)", "`{0}` already has a completion, so it cannot be imported");
const NO_SUBPROGRAM = rule("E06513", "", "pragma {0} must follow a subprogram's declaration, or begin its body");

const LOCAL: readonly Position[] = ["among declarations", "after a library unit", "among components"];

function give(use: PragmaUse, entity: Entity, name: string, value: syntax.Expression | null = null): void {
  const { span } = use.node;
  specify(use.context, { entity, name, spelling: titleCase(name), isClassWide: false, form: "pragma", span, value });
}

/** A pragma that names a subprogram's renaming is about what it renames (RM 13.1(6)). */
function localEntities({ context }: PragmaUse, name: syntax.Expression | null): Entity[] {
  const behindRenaming = (entity: Entity): Entity[] => {
    if (entity.kind !== "subprogram" || entity.origin.kind !== "renaming") return [entity];
    const { callee } = entity.origin;
    const isLocal = callee.kind === "subprogram" && callee.subprogram.region === entity.region;
    return isLocal ? behindRenaming(callee.subprogram) : [];
  };
  return name === null ? [] : [...new Set(resolveLocalName(context, name).flatMap(behindRenaming))];
}

function flag(name: string): PragmaRow {
  const apply = (use: PragmaUse): void => {
    for (const entity of localEntities(use, use.args[0])) give(use, entity, name);
  };
  return { at: [...LOCAL, "in a generic formal part"], parameters: ["Entity"], apply };
}

/** The unit that a pragma stands at the start of, if it names that unit. */
function enclosingUnitNamed({ context }: PragmaUse, name: syntax.Expression): Entity | null {
  const { owner, names } = context.place.region;
  const simple = partsOfExpandedName(asName(name))?.at(-1)?.name;
  return owner !== null && owner.name === simple && !names.has(simple) ? owner : null;
}

/** Advice on inlining may name an inherited subprogram, which has no body of its own. */
function namesOnlyInherited({ context }: PragmaUse, name: syntax.Expression | null): boolean {
  const entities = name?.kind === "identifier" ? context.place.region.names.get(name.name) : undefined;
  return entities?.every((entity) => entity.kind === "subprogram" && entity.origin.kind === "inherited") ?? false;
}

/** GNAT lets advice on inlining stand in a package's body, for a subprogram of its specification. */
function completedHere({ context }: PragmaUse, name: syntax.Expression | null): Entity[] {
  const { kind, owner, names } = context.place.region;
  if (name?.kind !== "identifier" || kind !== "package-body" || owner?.kind !== "package" || names.has(name.name))
    return [];
  const isCompleted = (entity: Entity): boolean =>
    (entity.kind === "subprogram" && entity.origin.kind === "declared") || entity.kind === "generic";
  return (owner.contents.names.get(name.name) ?? []).filter(isCompleted);
}

function flagOnEach(name: string): PragmaRow {
  const apply = (use: PragmaUse): void => {
    if (use.args.length === 0) refuse(use, use.node, "needs a name");
    for (const argument of use.args) {
      if (name !== "no_return" && namesOnlyInherited(use, argument)) continue;
      const unit = argument === null ? null : enclosingUnitNamed(use, argument);
      const near = unit !== null ? [unit] : name === "no_return" ? [] : completedHere(use, argument);
      for (const entity of near.length > 0 ? near : localEntities(use, argument)) give(use, entity, name);
    }
  };
  return { at: LOCAL, parameters: "list", apply };
}

/** Unreferenced and its like may name whatever is visible. */
/** The with clauses that a pragma says are not meant to be used. */
export const unreferencedWiths = new WeakSet<Dependence>();

function remark(name: string): PragmaRow {
  const apply = ({ context, args, node, position }: PragmaUse): void => {
    for (const argument of args) {
      if (argument === null) continue;
      const resolve = position === "in a context clause" ? lookupName : resolveEntities;
      const entities = resolve(context, asName(argument)) ?? [];
      const { dependences } = context.unit.item;
      for (const withed of position === "in a context clause" ? dependences : []) {
        if (entities.includes(withed.unit.entity)) unreferencedWiths.add(withed);
      }
      const own = entities.filter((entity) => entity.span.file === node.span.file);
      for (const entity of own) holderOf(entity).aspects.set(name, { kind: "flag", span: node.span, value: true });
    }
  };
  return { at: "anywhere", parameters: "list", apply };
}

function interfacing(direction: "import" | "export" | null): PragmaRow {
  const apply = (use: PragmaUse): void => {
    const [convention, name, externalName, linkName] = use.args;
    const all = localEntities(use, name);
    const isOpen = (entity: Entity): boolean =>
      entity.kind !== "subprogram" || (entity.body === null && !entity.aspects.has("import") && !isRenaming(entity));
    const entities = direction === "import" && all.length > 1 ? all.filter(isOpen) : all;
    for (const entity of entities) {
      if (direction === "import" && entity.kind === "subprogram" && entity.body !== null) {
        use.context.report(IMPORT_HAS_BODY, use.node.span, { args: [entity.spelling] });
        continue;
      }
      const before = holderOf(entity).aspects.get("convention");
      give(use, entity, "convention", convention);
      const wasRefused = holderOf(entity).aspects.get("convention") === before;
      if (direction === "import" && wasRefused) {
        holderOf(entity).aspects.set("import", { kind: "flag", span: use.node.span, value: true });
      }
      if (direction === null || wasRefused) continue;
      give(use, entity, direction);
      if (externalName) give(use, entity, "external_name", externalName);
      if (linkName) give(use, entity, "link_name", linkName);
    }
  };
  const names = direction === null ? [] : ["External_Name?", "Link_Name?"];
  return { at: LOCAL, parameters: ["Convention", "Entity", ...names], apply };
}

function valued(name: string, parameters: readonly [string, string]): PragmaRow {
  const apply = (use: PragmaUse): void => {
    for (const entity of localEntities(use, use.args[0])) give(use, entity, name, use.args[1]);
  };
  return { at: LOCAL, parameters, apply };
}

/** RM 10.1.5(2-7). */
function unitOfPragma(use: PragmaUse): Entity | null {
  const { context, node, position } = use;
  const [name] = use.args;
  const args = [node.name.spelling];
  if (position === "after a library unit") {
    if (name === null) context.report(NEEDS_UNIT_NAME, node.span, { args });
    return localEntities(use, name)[0] ?? null;
  }
  const { region } = context.place;
  const isOwnDeclaration = region.kind === "subprogram-body" && context.part.outer?.kind === "library";
  if (region.owner === null || !(context.part.kind === "visible" || isOwnDeclaration) || region.entities.length > 0) {
    context.report(NOT_AT_START, node.span, { args });
  } else if (name !== null && enclosingUnitNamed(use, name) === null) context.report(NOT_THIS_UNIT, name.span);
  else return region.owner;
  return null;
}

function libraryUnitFlag(name: string): PragmaRow {
  const apply = (use: PragmaUse): void => {
    const unit = unitOfPragma(use);
    if (unit !== null) give(use, unit, name);
  };
  return { at: ["among declarations", "after a library unit"], parameters: ["Name?"], apply };
}

/** Priority and its like, which stand within the unit that they are about. */
function ofEnclosingUnit(name: string, within: string, parameter = "Value"): PragmaRow {
  const apply = (use: PragmaUse): void => {
    const { context, node } = use;
    const { kind, owner } = context.place.region;
    const isSuitable = kind === "task" || kind === "protected" || kind === "subprogram-body";
    if (owner === null || !isSuitable)
      context.report(NO_ENCLOSING_UNIT, node.span, { args: [node.name.spelling, within] });
    else if (use.args[0] !== null) give(use, owner, name, use.args[0]);
    else if (owner.kind === "subtype" || owner.kind === "object") {
      const highest = staticRange(predefinedSubtype(context, "System", "Interrupt_Priority"))?.high ?? 0n;
      const value = literal(standard.integer.base, highest, node.span);
      owner.subtype.type.aspects.set(name, { kind: "expression", span: node.span, value });
    }
  };
  return { at: ["among declarations", "among components"], parameters: [parameter], apply };
}

/** A contract written as a pragma is resolved as late as an aspect is. */
function giveContract(use: PragmaUse, entity: Entity, name: string, args: PragmaUse["args"]): void {
  const { context, node } = use;
  const request = { entity, name, spelling: node.name.spelling, isClassWide: false, span: node.span };
  const action = (): void => specify(context, { ...request, form: "pragma", value: args[0], message: args[1] });
  if (context.place.region.owner === entity) action();
  else deferUntilFrozen(context, freezingKeyOf(entity), action);
}

function subprogramContract(name: string): PragmaRow {
  const apply = (use: PragmaUse): void => {
    const { part, place } = use.context;
    const isAtStart = place.region.kind === "subprogram-body" && place.region.entities.length === 0;
    const entity = isAtStart ? place.region.owner : part.latest[0];
    if (entity?.kind === "subprogram" || entity?.kind === "generic") giveContract(use, entity, name, use.args);
    else use.context.report(NO_SUBPROGRAM, use.node.span, { args: [use.node.name.spelling] });
  };
  return { at: LOCAL, parameters: ["Check", "Message?"], apply };
}

function typeContract(name: string): PragmaRow {
  const apply = (use: PragmaUse): void => {
    for (const entity of localEntities(use, use.args[0])) giveContract(use, entity, name, use.args.slice(1));
  };
  return { at: LOCAL, parameters: ["Entity", "Check", "Message?"], apply };
}

/** GCC's attributes, and the aspect that each amounts to. Null for one that changes nothing on a Cortex-M. */
const MACHINE_ATTRIBUTES: ReadonlyMap<string, string | null> = new Map([
  ["noinline", "no_inline"],
  ["noipa", "no_inline"],
  ["always_inline", "inline_always"],
  ["weak", "weak_external"],
  ["section", "linker_section"],
  ..."interrupt isr used unused cold hot optimize noreturn noclone no_icf flatten pure const nothrow long_call"
    .split(" ")
    .map((name) => [name, null] as const),
]);

/** These change no result, but whoever asks for one must hear that its protection is missing. */
const HARDENING: readonly string[] = ["strub", "zero_call_used_regs", "stack_protect"];
const NOT_HARDENED = warningRule("W02513", "", "the machine attribute `{0}` is ignored, so the code is not hardened");

function applyMachineAttribute(use: PragmaUse): void {
  const [name, attribute, info] = use.args;
  const text = attribute === null ? null : staticStringOf(use, attribute);
  if (attribute === null || text === null) return;
  const aspect = MACHINE_ATTRIBUTES.get(text);
  if (HARDENING.includes(text)) use.context.report(NOT_HARDENED, attribute.span, { args: [text] });
  else if (aspect === undefined) {
    use.context.report(NOT_SUPPORTED, attribute.span, { args: [`the machine attribute ${textOf(attribute.span)}`] });
  }
  for (const entity of localEntities(use, name)) if (aspect) give(use, entity, aspect, info);
}

function applyDiscardNames(use: PragmaUse): void {
  for (const entity of localEntities(use, use.args[0])) give(use, entity, "discard_names");
}

function rowsFor(names: string, row: (name: string) => PragmaRow): [string, PragmaRow][] {
  return names.split(/\s+/).map((name) => [name, row(name)]);
}

export function entityPragmas(): [string, PragmaRow][] {
  const scheduled = "a task, a protected unit or a subprogram body";
  return [
    ...rowsFor(
      `pack atomic volatile independent atomic_components volatile_components independent_components unchecked_union
      volatile_full_access preelaborable_initialization interrupt_handler weak_external pure_function
      suppress_initialization`,
      flag,
    ),
    ...rowsFor("inline inline_always no_inline no_return", flagOnEach),
    ...rowsFor("unreferenced unmodified unused unreferenced_objects", remark),
    ...rowsFor(
      `pure preelaborate elaborate_body remote_types shared_passive remote_call_interface all_calls_remote
      no_elaboration_code_all`,
      libraryUnitFlag,
    ),
    ...rowsFor("priority cpu relative_deadline", (name) => ofEnclosingUnit(name, scheduled)),
    ...rowsFor("storage_size secondary_stack_size", (name) => ofEnclosingUnit(name, "a task")),
    ...rowsFor("pre post contract_cases", subprogramContract),
    ...rowsFor("predicate type_invariant", typeContract),
    ["interrupt_priority", ofEnclosingUnit("interrupt_priority", "a task or a protected unit", "Value?")],
    ["import", interfacing("import")],
    ["interface", interfacing("import")],
    ["export", interfacing("export")],
    ["convention", interfacing(null)],
    ["attach_handler", valued("attach_handler", ["Handler", "Interrupt"])],
    ["linker_section", valued("linker_section", ["Entity", "Section"])],
    [
      "machine_attribute",
      { at: LOCAL, parameters: ["Entity", "Attribute_Name", "Info?"], apply: applyMachineAttribute },
    ],
    [
      "discard_names",
      { at: [...LOCAL, "before the first unit of a file"], parameters: ["On?"], apply: applyDiscardNames },
    ],
  ];
}
