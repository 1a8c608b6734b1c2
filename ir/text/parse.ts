// Reads the IR's text form. Values, blocks and slots may have any names, and each line is its own source position.
import { type Block, Edge, type Instruction, makeAccess, typeOf, type Value } from "../model/instruction.ts";
import {
  type InlineHint,
  type IrFunction,
  type IrSymbol,
  Module,
  makeSignature,
  Slot,
  type SymbolOptions,
} from "../model/module.ts";
import { isOpcode, type MemoryKind, type Type } from "../model/opcodes.ts";

interface Attributes {
  exported?: true;
  imported?: true;
  weak?: true;
  section?: string;
  aapcs?: true;
  noReturn?: true;
  inline?: InlineHint;
  size?: number;
  align?: number;
  name?: string;
  readOnly?: true;
  bytes?: string;
  cold?: true;
  exact?: true;
  volatile?: true;
  alias?: number;
  invariant?: true;
  range?: [number, number];
  code?: [string, string[], string[], string[]];
  cases?: [number, number, number][];
}

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const TOKEN = new RegExp(
  String.raw`;.*|->|@${STRING}|\w+=(?:${STRING}|[^\s}])+|[%@$#+-]?[\w.$]+(?:(?<=\de)[+-]\d+)?|\S`,
  "g",
);
const TYPES: readonly Type[] = ["i32", "i64", "f32", "f64"];
const KINDS: readonly MemoryKind[] = ["u8", "s8", "u16", "s16", ...TYPES];

/** The tokens of one line. */
class Line {
  readonly number: number;
  private readonly tokens: string[];
  private index = 0;

  constructor(text: string, number: number) {
    this.number = number;
    this.tokens = (text.match(TOKEN) ?? []).filter((token) => !token.startsWith(";"));
  }

  peek(ahead = 0): string {
    return this.tokens[this.index + ahead] ?? "";
  }

  next(): string {
    return this.tokens[this.index++] ?? this.fail("the line ends too soon");
  }

  accept(token: string): boolean {
    if (this.peek() !== token) return false;
    this.index++;
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.fail(`expected '${token}'`);
  }

  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    return items;
  }

  /** A list in parentheses, which may be empty or absent. */
  parenthesised<Item>(item: () => Item): Item[] {
    if (!this.accept("(") || this.accept(")")) return [];
    const items = this.list(item);
    this.expect(")");
    return items;
  }

  type(): Type {
    const name = this.next();
    return TYPES.find((type) => type === name) ?? this.fail(`'${name}' is not a type`);
  }

  symbolName(): string {
    const name = this.next().slice(1);
    return name.startsWith('"') ? JSON.parse(name) : name;
  }

  offset(): number {
    return /^[+-]\d/.test(this.peek()) ? Number(this.next()) : 0;
  }

  attributes(): Attributes {
    const entries: [string, unknown][] = [];
    if (this.accept("{")) {
      while (!this.accept("}")) {
        const [name, value] = this.next().split(/=(.*)/);
        entries.push([name, value === undefined ? true : JSON.parse(value)]);
      }
    }
    return Object.fromEntries(entries);
  }

  fail(message: string): never {
    throw new Error(`line ${this.number} of the IR: ${message}`);
  }
}

function symbolOptions({ exported, imported, weak, section }: Attributes): SymbolOptions {
  return { linkage: exported ? "exported" : imported ? "imported" : "internal", weak, section };
}

/** The names that are local to a function. */
interface Scope {
  readonly fn: IrFunction;
  readonly values: Map<string, Value>;
  readonly blocks: Map<string, Block>;
  readonly slots: Map<string, Slot>;
}

/** Reads each line as far as its definitions, and leaves its uses until all the names are known. */
class Parser {
  readonly module = new Module();
  private readonly symbols = new Map<string, IrSymbol>();
  private readonly scopes = new Map<IrSymbol, Scope>();
  private readonly deferred: (() => void)[] = [];
  private scope: Scope | null = null;

  parse(text: string): void {
    text.split("\n").forEach((content, index) => {
      this.parseLine(new Line(content, index + 1));
    });
    for (const finish of this.deferred) finish();
  }

  private parseLine(line: Line): void {
    if (line.peek() === "") return;
    if (line.accept("data")) this.parseData(line);
    else if (line.accept("function")) this.parseFunction(line);
    else if (this.scope === null) line.fail("expected 'data' or 'function'");
    else if (line.accept("slot")) {
      const slotName = line.next();
      const { size = 4, align = 4, name } = line.attributes();
      this.scope.slots.set(slotName, this.scope.fn.newSlot(size, align, name));
    } else if (!line.peek().startsWith("%") && [":", "("].includes(line.peek(1))) this.parseLabel(line, this.scope);
    else this.parseInstruction(line, this.scope);
  }

  private parseData(line: Line): void {
    const name = line.symbolName();
    const attributes = line.attributes();
    const bytes = attributes.bytes === undefined ? null : Buffer.from(attributes.bytes, "hex");
    const data = this.module.addData(name, { ...attributes, ...symbolOptions(attributes), bytes });
    this.symbols.set(name, data);
    this.deferred.push(() => {
      while (line.peek() !== "") {
        const offset = Number(line.next().slice(1));
        data.relocations.push({ offset, target: this.symbol(line), addend: line.offset() });
      }
    });
  }

  private parseFunction(line: Line): void {
    const name = line.symbolName();
    const parameters = line.parenthesised(() => line.type());
    const results = line.accept("->") ? line.parenthesised(() => line.type()) : [];
    const attributes = line.attributes();
    const convention = attributes.aapcs ? "aapcs" : "internal";
    const signature = makeSignature(parameters, results, { convention, noReturn: attributes.noReturn });
    const fn = this.module.addFunction(name, signature, { ...symbolOptions(attributes), inline: attributes.inline });
    this.scope = { fn, values: new Map(), blocks: new Map(), slots: new Map() };
    this.symbols.set(name, fn);
    this.scopes.set(fn, this.scope);
  }

  private definition(line: Line): { name: string; type: Type } {
    const name = line.next();
    line.expect(":");
    return { name, type: line.type() };
  }

  private parseLabel(line: Line, scope: Scope): void {
    const block = scope.fn.newBlock();
    scope.blocks.set(line.next(), block);
    for (const { name, type } of line.parenthesised(() => this.definition(line))) {
      scope.values.set(name, scope.fn.addParameter(block, type));
    }
    line.expect(":");
    block.cold = line.attributes().cold ?? false;
  }

  private parseInstruction(line: Line, scope: Scope): void {
    const { fn } = scope;
    const defined = line.peek().startsWith("%") ? line.list(() => this.definition(line)) : [];
    if (defined.length > 0) line.expect("=");
    const [op, suffix] = line.next().split(".");
    if (!isOpcode(op)) line.fail(`'${op}' is not an operation`);
    const hasResults = op === "call" || op === "intrinsic" || op === "assembly";
    const instruction = fn.newInstruction(op, hasResults ? "void" : (defined[0]?.type ?? "void"), []);
    instruction.position = line.number;
    if (hasResults)
      instruction.results = defined.map(({ type }, index) => fn.newInstruction("result", type, [instruction], index));
    defined.forEach(({ name }, index) => {
      scope.values.set(name, hasResults ? instruction.results[index] : instruction);
    });
    const block = fn.blocks.at(-1) ?? line.fail("an instruction must follow a label");
    block.instructions.push(instruction);
    this.deferred.push(() => this.parseUses(line, scope, block, instruction, suffix));
  }

  private parseUses(line: Line, scope: Scope, block: Block, instruction: Instruction, suffix: string): void {
    if (instruction.op === "frameSlot") {
      instruction.slot = this.slot(line, this.scopes.get(this.symbol(line)) ?? line.fail("expected a function"));
    }
    if (/^[%@$\w]|^-\w/.test(line.peek())) instruction.args = line.list(() => this.value(line, scope));
    if (line.peek().startsWith("#")) instruction.immediate = Number(line.next().slice(1) || line.next());
    this.applyAttributes(line, instruction, suffix);
    if (line.accept("->")) {
      instruction.edges = line.list(() => {
        const target = scope.blocks.get(line.next()) ?? line.fail("unknown block");
        return new Edge(
          block,
          target,
          line.parenthesised(() => this.value(line, scope)),
        );
      });
    }
    line.expect("");
  }

  private applyAttributes(line: Line, instruction: Instruction, suffix: string): void {
    const attributes = line.attributes();
    const { range, code, name, noReturn = false } = attributes;
    instruction.exact = attributes.exact ?? false;
    instruction.cases = (attributes.cases ?? []).map(([low, high, edge]) => ({ low, high, edge }));
    if (name !== undefined) instruction.intrinsic = { name, noReturn };
    if (code !== undefined)
      instruction.assembly = { template: code[0], outputs: code[1], inputs: code[2], clobbers: code[3] };
    if (instruction.op === "load" || instruction.op === "store") {
      const kind = KINDS.find((each) => each === suffix) ?? line.fail("expected a kind of access");
      instruction.access = makeAccess(kind, { ...attributes, range: range && { low: range[0], high: range[1] } });
    } else if (instruction.op === "call") {
      const convention = attributes.aapcs ? "aapcs" : "internal";
      const parameters = instruction.args.slice(1).map(typeOf);
      instruction.signature = makeSignature(parameters, instruction.results.map(typeOf), { convention, noReturn });
    }
  }

  private symbol(line: Line): IrSymbol {
    const name = line.symbolName();
    return this.symbols.get(name) ?? line.fail(`unknown symbol '${name}'`);
  }

  private slot(line: Line, { fn, slots }: Scope): Slot {
    if (!line.accept("$frame")) return slots.get(line.next()) ?? line.fail("unknown slot");
    fn.frame ??= new Slot(fn, 0, 1, "frame");
    return fn.frame;
  }

  private value(line: Line, scope: Scope): Value {
    if (line.peek().startsWith("@")) return scope.fn.addressOf(this.symbol(line), line.offset());
    if (line.peek().startsWith("$")) return scope.fn.addressOf(this.slot(line, scope), line.offset());
    const token = line.next();
    if (token.startsWith("%")) return scope.values.get(token) ?? line.fail(`unknown value '${token}'`);
    const type = line.accept(":") ? line.type() : "i32";
    return scope.fn.constant(type, type === "i32" || type === "i64" ? BigInt(token) : Number(token));
  }
}

/** Every symbol of the text can be resolved by its name. */
export function parseModule(text: string): Module {
  const parser = new Parser();
  parser.parse(text);
  const { module } = parser;
  const symbols = [...module.functions, ...module.data];
  module.locateInSource = (line) => ({ file: "text.ir", line, column: 1 });
  module.resolver = (name) => symbols.find((symbol) => symbol.name === name) ?? null;
  return module;
}
