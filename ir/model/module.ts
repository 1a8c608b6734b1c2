// A whole program: its functions with their stack slots, and its data.
import { type DebugVariable, InlinedPositions } from "./debug.ts";
import { Block, Instruction, NO_POSITION, type Position, type Value } from "./instruction.ts";
import type { Opcode, Type } from "./opcodes.ts";

/** "aapcs" wherever C, an export or the hardware can see the call. "internal" is the back end's to choose. */
export type Convention = "internal" | "aapcs";

/** An indirect call may pass trailing arguments that its target does not declare. */
export interface Signature {
  readonly parameters: readonly Type[];
  readonly results: readonly Type[];
  readonly convention: Convention;
  /** It never returns, though it may raise. */
  readonly noReturn: boolean;
  /** The results are the pieces of one C structure, which the AAPCS may return through memory. */
  readonly returnsRecord?: boolean;
}

export function makeSignature(
  parameters: readonly Type[],
  results: readonly Type[],
  options: { convention?: Convention; noReturn?: boolean; returnsRecord?: boolean } = {},
): Signature {
  const { convention = "internal", noReturn = false, returnsRecord = false } = options;
  return { parameters, results, convention, noReturn, returnsRecord };
}

/**
 * - "internal": seen by this module alone, so it may be changed or removed.
 * - "exported": kept as it is, under its exact name. These are the roots of the program.
 * - "imported": has no body or contents here. It is bound by name to an export, or else by the linker.
 */
export type Linkage = "internal" | "exported" | "imported";

export type InlineHint = "default" | "hint" | "always" | "never";

/** Fixed-size storage in a function's frame, for the whole of a call. It starts with unspecified contents. */
export class Slot {
  readonly owner: IrFunction;
  size: number;
  align: number;
  /** The variable's name, or "" for a temporary. */
  readonly name: string;
  /** The slot that `frameSlot` instructions know this one by: itself, unless inlining made it as a copy. */
  origin: Slot = this;
  /** For a frame: the slots that other functions reach through it, by origin. Empty once frames are closed. */
  readonly members: Map<Slot, Slot> = new Map();
  /** Where a member lies once its frame is closed. */
  home: { readonly frame: Slot; readonly offset: number } | null = null;

  constructor(owner: IrFunction, size: number, align: number, name: string) {
    this.owner = owner;
    this.size = size;
    this.align = align;
    this.name = name;
  }
}

export interface SymbolOptions {
  linkage?: Linkage;
  weak?: boolean;
  section?: string | null;
  position?: Position;
}

export interface FunctionOptions extends SymbolOptions {
  inline?: InlineHint;
}

/** What a function's code mentions, in the order of the code. */
export interface References {
  /** The direct ones. */
  readonly calls: readonly Instruction[];
  readonly symbols: readonly IrSymbol[];
  /** The functions that it mentions other than as the target of a direct call. */
  readonly addressesTaken: readonly IrFunction[];
}

export class IrFunction {
  readonly kind = "function";
  name: string;
  signature: Signature;
  linkage: Linkage;
  weak: boolean;
  section: string | null;
  position: Position;
  inline: InlineHint;
  /** Empty until built, and for an import. The first is the entry, which no edge leads to. */
  blocks: Block[] = [];
  slots: Slot[] = [];
  /** Stands for the function's frame, once its address has been taken. */
  frame: Slot | null = null;
  valueCount = 0;
  /** For a debugger: the function that this one is declared in, and its parameters and variables. */
  enclosing: IrFunction | null = null;
  readonly variables: DebugVariable[] = [];
  /** False once `optimise` has shown that no exception leaves it. */
  mayRaise = true;
  /** Set by `optimise` if it runs only on the way to a raise or a fault, so that its size is what matters. */
  cold = false;
  /** Set by the front end: the program asks for it to be treated as cold. */
  prefersSize = false;
  /** See `Program.referencesOf`. What changes the code outside `Program.apply` and `tidy` must set this to null. */
  references: References | null = null;
  /** The floating values, so that equal ones are identical. */
  private readonly smallConstants = new Map<number, Value>();
  private readonly otherConstants = new Map<string | bigint, Value>();
  private readonly addresses = new Map<IrSymbol | Slot, Map<number, Value>>();

  constructor(name: string, signature: Signature, options: FunctionOptions) {
    this.name = name;
    this.signature = signature;
    this.linkage = options.linkage ?? "internal";
    this.weak = options.weak ?? false;
    this.section = options.section ?? null;
    this.position = options.position ?? NO_POSITION;
    this.inline = options.inline ?? "default";
  }

  get entry(): Block {
    return this.blocks[0];
  }

  /** Makes an instruction that is in no block yet. */
  newInstruction(op: Opcode, type: Type | "void", args: Value[], immediate = 0): Instruction {
    return new Instruction(this.valueCount++, op, type, args, immediate);
  }

  newBlock(parameterTypes: readonly Type[] = []): Block {
    const block = new Block(this.blocks.length);
    this.blocks.push(block);
    for (const type of parameterTypes) this.addParameter(block, type);
    return block;
  }

  addParameter(block: Block, type: Type): Value {
    const parameter = this.newInstruction("parameter", type, []);
    parameter.block = block;
    block.parameters.push(parameter);
    return parameter;
  }

  newSlot(size: number, align: number, name = ""): Slot {
    const slot = new Slot(this, size, align, name);
    this.slots.push(slot);
    return slot;
  }

  /** Takes the low 32 bits of the value. */
  i32(value: number): Value {
    const word = value | 0;
    let constant = this.smallConstants.get(word);
    if (constant === undefined) {
      constant = this.newInstruction("const", "i32", [], word);
      this.smallConstants.set(word, constant);
    }
    return constant;
  }

  /** Wraps an integer to the type's width, and rounds a float to its precision. */
  constant(type: Type, value: number | bigint): Value {
    if (type === "i32") return this.i32(typeof value === "number" ? value : Number(BigInt.asIntN(32, value)));
    const real = type === "f32" ? Math.fround(Number(value)) : Number(value);
    const key = type === "i64" ? BigInt.asIntN(64, BigInt(value)) : `${type} ${Object.is(real, -0) ? "-0" : real}`;
    let constant = this.otherConstants.get(key);
    if (constant === undefined) {
      constant = this.newInstruction("const", type, [], type === "i64" ? 0 : real);
      if (typeof key === "bigint") constant.wide = key;
      this.otherConstants.set(key, constant);
    }
    return constant;
  }

  addressOf(target: IrSymbol | Slot, offset = 0): Value {
    let byOffset = this.addresses.get(target);
    if (byOffset === undefined) {
      byOffset = new Map();
      this.addresses.set(target, byOffset);
    }
    let address = byOffset.get(offset | 0);
    if (address === undefined) {
      address = this.newInstruction(target instanceof Slot ? "slot" : "symbol", "i32", [], offset | 0);
      if (target instanceof Slot) address.slot = target;
      else address.symbol = target;
      byOffset.set(offset | 0, address);
    }
    return address;
  }
}

/** The four bytes at `offset` hold the address of `target` plus `addend`, whatever `bytes` has there. */
export interface Relocation {
  readonly offset: number;
  readonly target: IrSymbol;
  readonly addend: number;
}

export interface DataOptions extends SymbolOptions {
  size?: number;
  align?: number;
  readOnly?: boolean;
  bytes?: Uint8Array | null;
  relocations?: Relocation[];
}

/** Static storage. Every field may be filled in after it is made, until the module is optimised. */
export class DataSymbol {
  readonly kind = "data";
  name: string;
  linkage: Linkage;
  weak: boolean;
  section: string | null;
  position: Position;
  size: number;
  align: number;
  readOnly: boolean;
  /** The initial contents, `size` long. Null means zeros. */
  bytes: Uint8Array | null;
  relocations: Relocation[];

  constructor(name: string, options: DataOptions) {
    this.name = name;
    this.linkage = options.linkage ?? "internal";
    this.weak = options.weak ?? false;
    this.section = options.section ?? null;
    this.position = options.position ?? NO_POSITION;
    this.size = options.size ?? options.bytes?.length ?? 0;
    this.align = options.align ?? 4;
    this.readOnly = options.readOnly ?? false;
    this.bytes = options.bytes ?? null;
    this.relocations = options.relocations ?? [];
  }
}

export type IrSymbol = IrFunction | DataSymbol;

export interface SourceLocation {
  /** The path as diagnostics show it. A failed check reports its last component. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export class Module {
  functions: IrFunction[] = [];
  data: DataSymbol[] = [];
  /** Set by the front end. */
  locateInSource: (position: Position) => SourceLocation | null = () => null;
  /**
   * Set by the front end: lowers the run-time routine or object with this external name, and all that it needs,
   * into this module. Null if there is none. The symbol should be "internal", so that it goes if it ends up unused.
   */
  resolver: (externalName: string) => IrSymbol | null = () => null;
  /** For a debugger: the variables outside any function, and the calls that have been inlined. */
  readonly variables: DebugVariable[] = [];
  readonly inlined = new InlinedPositions();
  /** Symbols that are kept unchanged although not exported. */
  readonly roots = new Set<IrSymbol>();
  /** Set by the front end: the static tasks, each with the function that it runs and the bytes of its stack. */
  readonly tasks: { readonly name: string; readonly entry: IrFunction; readonly size: number }[] = [];
  private readonly resolved = new Map<string, IrSymbol | null>();
  private readonly nameCounts = new Map<string, number>();
  private readonly strings = new Map<string, DataSymbol>();

  /** Also takes the positions of inlined code. */
  locate(position: Position): SourceLocation | null {
    return this.locateInSource(this.inlined.sourceOf(position));
  }

  /** An internal name that is already taken gets a suffix. */
  addFunction(name: string, signature: Signature, options: FunctionOptions = {}): IrFunction {
    const added = new IrFunction(this.uniqueName(name, options), signature, options);
    this.functions.push(added);
    return added;
  }

  addData(name: string, options: DataOptions = {}): DataSymbol {
    const added = new DataSymbol(this.uniqueName(name, options), options);
    this.data.push(added);
    return added;
  }

  /** Shared read-only data with one byte for each character (Latin-1), and no terminator unless the text has one. */
  stringData(text: string): DataSymbol {
    let symbol = this.strings.get(text);
    if (symbol === undefined) {
      symbol = this.addData("string", { bytes: Buffer.from(text, "latin1"), align: 1, readOnly: true });
      this.strings.set(text, symbol);
    }
    return symbol;
  }

  /** The program's own export of that name, or else the resolver's answer. New names must precede `optimise`. */
  resolve(externalName: string): IrSymbol | null {
    let symbol = this.resolved.get(externalName);
    if (symbol === undefined) {
      const matches = (each: IrSymbol): boolean => each.linkage === "exported" && each.name === externalName;
      symbol = this.functions.find(matches) ?? this.data.find(matches) ?? this.resolver(externalName);
      this.resolved.set(externalName, symbol);
    }
    return symbol;
  }

  /** What `resolve` gave for the name, if it was asked. */
  alreadyResolved(externalName: string): IrSymbol | null {
    return this.resolved.get(externalName) ?? null;
  }

  /** Resolves a name and makes it a root: for what the back end itself refers to, such as vectors. */
  require(externalName: string): IrSymbol | null {
    const symbol = this.resolve(externalName);
    if (symbol !== null) this.roots.add(symbol);
    return symbol;
  }

  private uniqueName(name: string, options: SymbolOptions): string {
    const count = this.nameCounts.get(name) ?? 0;
    this.nameCounts.set(name, count + 1);
    return count === 0 || (options.linkage ?? "internal") !== "internal" ? name : `${name}$${count}`;
  }
}
