// Runs a script's commands to give every section an address. A script may use a value before it defines it, so the
// commands are run until nothing changes; faults count only on the last run.
import { alignUp } from "../bytes.ts";
import { LinkError, type RegionUse, type SourceLocation } from "../image.ts";
import type { SectionAssignment } from "./assign-sections.ts";
import type { Assertion, Assignment, Expression, OutputRule, RegionRule, Script } from "./script-tree.ts";
import { hasContents, type LinkSymbol, type OutputSection, pointerTo } from "./section.ts";

const MAXIMUM_RUNS = 12;

interface Region {
  readonly rule: RegionRule;
  origin: number;
  length: number;
  next: number;
  /** Where the last section placed here was loaded; the next one follows it unless it says otherwise. */
  loadRegion: Region | null;
}

export interface ScriptSymbol {
  readonly value: number;
  readonly section: OutputSection | null;
  readonly provided: boolean;
}

const OPERATORS: Record<string, (left: number, right: number) => number> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => Math.trunc(left / right),
  "%": (left, right) => left % right,
  "<<": (left, right) => left * 2 ** right,
  ">>": (left, right) => Math.floor(left / 2 ** right),
  "&": (left, right) => (left & right) >>> 0,
  "|": (left, right) => (left | right) >>> 0,
  "^": (left, right) => (left ^ right) >>> 0,
  "&&": (left, right) => Number(left !== 0 && right !== 0),
  "||": (left, right) => Number(left !== 0 || right !== 0),
  "==": (left, right) => Number(left === right),
  "!=": (left, right) => Number(left !== right),
  "<": (left, right) => Number(left < right),
  ">": (left, right) => Number(left > right),
  "<=": (left, right) => Number(left <= right),
  ">=": (left, right) => Number(left >= right),
};

export class Placement {
  readonly symbols = new Map<string, ScriptSymbol>();
  private readonly outputs = new Map<OutputRule, OutputSection>();
  private readonly regions = new Map<string, Region>();
  private readonly script: Script;
  private readonly assignment: SectionAssignment;
  private readonly objectSymbols: ReadonlyMap<string, LinkSymbol>;
  private definedThisRun = new Set<string>();
  private dot = 0;
  private location: SourceLocation | null = null;
  private faults: LinkError[] = [];

  constructor(script: Script, assignment: SectionAssignment, objectSymbols: ReadonlyMap<string, LinkSymbol>) {
    this.script = script;
    this.assignment = assignment;
    this.objectSymbols = objectSymbols;
    for (const rule of script.commands) {
      if (rule.kind === "region")
        this.regions.set(rule.name, { rule, origin: 0, length: 0, next: 0, loadRegion: null });
      if (rule.kind !== "output" || rule.name === "/DISCARD/") continue;
      const inputs = rule.commands.flatMap((command) => (command.kind === "input" && assignment.get(command)) || []);
      const { name, noLoad } = rule;
      const extent = { address: 0, loadAddress: 0, size: 0, alignment: 1 };
      const output: OutputSection = { name, ...extent, noLoad, inputs, data: [], fill: 0, bytes: null };
      for (const input of inputs) input.output = output;
      this.outputs.set(rule, output);
    }
  }

  get sections(): OutputSection[] {
    return [...this.outputs.values()].filter((section) => section.size > 0);
  }

  get regionUse(): RegionUse[] {
    return [...this.regions].map(([name, { origin, length, next }]) => ({ name, origin, length, used: next - origin }));
  }

  /** May be called again after an input section's size has changed. */
  place(): void {
    let previous = "";
    for (let run = 0; run < MAXIMUM_RUNS; run++) {
      this.run();
      const extents = this.sections.map((section) => [section.address, section.loadAddress, section.size]);
      const state = [extents, [...this.symbols.values()].map((symbol) => symbol.value)].join();
      if (state === previous) return;
      previous = state;
    }
    throw new LinkError("the linker script's addresses depend on one another in a circle");
  }

  /** Throws the first fault of the final placement. */
  check(): void {
    const overflows = this.regionUse
      .filter((region) => region.used > region.length)
      .map(
        ({ name, used, length }) => `region ${name} overflows by ${used - length} bytes (${used} of ${length} used)`,
      );
    if (overflows.length > 0) throw new LinkError(`the image does not fit: ${overflows.join("; ")}`);
    if (this.faults.length > 0) throw this.faults[0];
    this.checkOverlap(this.sections, (section) => section.address);
    this.checkOverlap(this.sections.filter(hasContents), (section) => section.loadAddress);
  }

  private checkOverlap(sections: OutputSection[], startOf: (section: OutputSection) => number): void {
    sections.sort((left, right) => startOf(left) - startOf(right));
    for (let index = 1; index < sections.length; index++) {
      const [first, second] = [sections[index - 1], sections[index]];
      if (startOf(first) + first.size > startOf(second)) {
        throw new LinkError(`the sections ${first.name} and ${second.name} overlap`);
      }
    }
  }

  private fault(message: string): number {
    this.faults.push(new LinkError(message, this.location));
    return 0;
  }

  private run(): void {
    this.dot = 0;
    this.faults = [];
    this.definedThisRun = new Set();
    for (const region of this.regions.values()) {
      this.location = region.rule.location;
      region.origin = this.evaluate(region.rule.origin);
      region.length = this.evaluate(region.rule.length);
      region.next = region.origin;
      region.loadRegion = null;
    }
    for (const command of this.script.commands) {
      if (command.kind === "output") this.placeOutput(command);
      else if (command.kind !== "region") this.execute(command, null);
    }
  }

  private execute(command: Assignment | Assertion, section: OutputSection | null): void {
    this.location = command.location;
    if (command.kind === "assertion") {
      if (this.evaluate(command.test) === 0) this.fault(command.message);
      return;
    }
    const { name, provide } = command;
    if (provide && this.isDefined(name)) return;
    const faultCount = this.faults.length;
    const value = this.evaluate(command.value);
    if (name === ".") {
      // Inside a section, a plain number is an offset from the section's start.
      const address = section !== null && value < section.address ? section.address + value : value;
      if (section !== null && address < this.dot) this.fault("the location counter cannot move backwards");
      else this.dot = address;
    } else if (provide && this.faults.length > faultCount) {
      this.faults.length = faultCount; // A fault only if something needs the symbol, which then is undefined.
    } else {
      this.symbols.set(name, { value, section, provided: provide });
      this.definedThisRun.add(name);
    }
  }

  private regionNamed(name: string): Region {
    const region = this.regions.get(this.script.regionAliases.get(name) ?? name);
    if (region === undefined) throw new LinkError(`the memory region ${name} is not declared`, this.location);
    return region;
  }

  private regionFor(rule: OutputRule, output: OutputSection): Region | null {
    if (rule.region !== null) return this.regionNamed(rule.region);
    if (rule.address !== null || output.inputs.length === 0) return null;
    const writable = output.inputs.some((input) => input.kind === "data" || input.kind === "zero");
    const suits = ({ rule: { attributes } }: Region): boolean => (writable ? /^[^!]*w/ : /^[^!]*[rx]/).test(attributes);
    return [...this.regions.values()].find(suits) ?? null;
  }

  private placeOutput(rule: OutputRule): void {
    const output = this.outputs.get(rule);
    if (output === undefined) return;
    this.location = rule.location;
    const dotBefore = this.dot;
    const region = this.regionFor(rule, output);
    const inputAlignment = rule.inputAlignment && this.evaluate(rule.inputAlignment);
    output.alignment = output.inputs.reduce(
      (most, input) => Math.max(most, inputAlignment ?? input.alignment),
      rule.alignment === null ? 1 : this.evaluate(rule.alignment),
    );
    output.address = rule.address ? this.evaluate(rule.address) : alignUp(region?.next ?? this.dot, output.alignment);
    output.fill = rule.fill === null ? 0 : this.evaluate(rule.fill);

    const inherited = rule.address === null && rule.loadAddress === null ? region?.loadRegion : null;
    const loadRegion = rule.loadRegion === null ? (inherited ?? null) : this.regionNamed(rule.loadRegion);
    if (rule.loadAddress !== null) output.loadAddress = this.evaluate(rule.loadAddress);
    else if (loadRegion === null || loadRegion === region) output.loadAddress = output.address;
    else output.loadAddress = alignUp(loadRegion.next, Math.max(Math.min(output.alignment, 8), 4));

    this.placeContents(rule, output, inputAlignment);
    if (output.size === 0 && rule.address !== null) this.dot = dotBefore;
    if (region !== null) region.loadRegion = loadRegion;
    this.occupy(region, output.address, output.size);
    if (hasContents(output)) this.occupy(loadRegion, output.loadAddress, output.size);
  }

  private occupy(named: Region | null, start: number, size: number): void {
    const holds = ({ origin, length }: Region): boolean => start >= origin && start < origin + length;
    const region = named ?? (size > 0 ? [...this.regions.values()].find(holds) : undefined);
    if (region !== undefined) region.next = Math.max(region.next, start + size);
  }

  private placeContents(rule: OutputRule, output: OutputSection, inputAlignment: number | null): void {
    this.dot = output.address;
    output.data = [];
    for (const command of rule.commands) {
      if (command.kind === "input") {
        for (const input of this.assignment.get(command) ?? []) {
          input.address = alignUp(this.dot, inputAlignment ?? input.alignment);
          this.dot = input.address + input.size;
        }
      } else if (command.kind === "data") {
        this.location = command.location;
        const value = this.evaluate(command.value);
        if (command.size === 0) output.fill = value;
        else output.data.push({ offset: this.dot - output.address, size: command.size, value });
        this.dot += command.size;
      } else this.execute(command, output);
    }
    output.size = this.dot - output.address;
  }

  private isDefined(name: string): boolean {
    return this.definedThisRun.has(name) || this.objectSymbols.has(name);
  }

  private evaluate(expression: Expression): number {
    switch (expression.kind) {
      case "number":
        return expression.value;
      case "symbol":
        return this.symbolValue(expression.name);
      case "unary": {
        const value = this.evaluate(expression.operand);
        if (expression.operator === "!") return Number(value === 0);
        if (expression.operator === "~") return ~value >>> 0;
        return expression.operator === "-" ? -value : value;
      }
      case "binary": {
        const value = OPERATORS[expression.operator](this.evaluate(expression.left), this.evaluate(expression.right));
        return Number.isFinite(value) ? value : this.fault("division by zero in the linker script");
      }
      case "choice":
        return this.evaluate(this.evaluate(expression.test) !== 0 ? expression.yes : expression.no);
      case "query":
        return this.query(expression.query, expression.name);
      case "call":
        return this.call(expression.name, expression.operands.map(this.evaluate, this));
    }
  }

  private symbolValue(name: string): number {
    if (name === ".") return this.dot;
    const symbol = this.objectSymbols.get(name);
    if (symbol !== undefined && !this.definedThisRun.has(name)) return pointerTo(symbol);
    return this.symbols.get(name)?.value ?? this.fault(`the linker script uses the undefined symbol ${name}`);
  }

  private query(query: string, name: string): number {
    if (query === "DEFINED") return Number(this.isDefined(name));
    if (query === "ORIGIN") return this.regionNamed(name).origin;
    if (query === "LENGTH") return this.regionNamed(name).length;
    const section = [...this.outputs.values()].find((output) => output.name === name);
    if (section === undefined) return this.fault(`the linker script has no section ${name}`);
    if (query === "SIZEOF") return section.size;
    if (query === "ALIGNOF") return section.alignment;
    return query === "ADDR" ? section.address : section.loadAddress;
  }

  private call(name: string, values: number[]): number {
    if (name === "ABSOLUTE") return values[0];
    if (name === "MAX") return Math.max(...values);
    if (name === "MIN") return Math.min(...values);
    if (name === "LOG2CEIL") return Math.ceil(Math.log2(Math.max(values[0], 1)));
    const [value, alignment] = values.length === 2 ? values : [this.dot, values[0]];
    return alignUp(value, Math.max(alignment, 1));
  }
}
