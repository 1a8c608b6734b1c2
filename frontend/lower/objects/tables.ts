// Dispatch tables (RM 3.9.2). A tag is the address of one.
//
// The partition is closed, so an operation gets a slot only when some call dispatches to it, and a table gets code only
// when some object has its tag. Both sets grow as lowering goes on, and the tables are filled whenever it is idle.
// The operations of interfaces are numbered across the partition, in a second table, so that an object has one tag.
// A dispatching call passes the tag as a last argument; a nested type's entries find their frame through it.

import type { DataSymbol, IrFunction, IrSymbol, Slot, Value } from "../../../ir/index.ts";
import {
  aspectExpression,
  expandedName,
  interfacesOf,
  isAbstract,
  isDescendant,
  isInterface,
  parentOf,
  type SubprogramEntity,
  type Type,
} from "../../semantics/model/index.ts";
import { staticString } from "../../semantics/static/index.ts";
import { dispatchEntry, levelOfRegion } from "../api.ts";
import type { FunctionContext, ProgramContext } from "../core/index.ts";
import type { TypeRoutine } from "./routines.ts";

/** Offsets in a table. System.Tag_Tables knows the first two, and the description. */
export const HEADER = { parent: 0, description: 4, interfaceTable: 8, context: 12, size: 16 } as const;
export const DESCRIPTION = { names: 0, interfaces: 4, level: 8, isAbstract: 12, tableSize: 16, size: 20 } as const;

type Operation = SubprogramEntity | TypeRoutine;

interface TableSlot {
  readonly operation: Operation;
  /** The slot exists in the tables of this type's descendants. */
  readonly owner: Type;
  readonly isOfInterface: boolean;
  readonly index: number;
}

export interface Table {
  readonly type: Type;
  readonly symbol: DataSymbol;
  interfaceTable: DataSymbol | null;
  description: DataSymbol | null;
  /** An object may have this tag. */
  isLive: boolean;
  /** Its type has been elaborated, so that its name may be all that asks for an object. */
  isRegistered: boolean;
  isNamed: boolean;
  /** How many of the partition's slots have been looked at for it. */
  filled: number;
  /** The stack slots that hold copies of it, if the type is nested. */
  readonly copies: Slot[];
}

function setWord(data: DataSymbol, offset: number, word: number | IrSymbol): void {
  data.size = Math.max(data.size, offset + 4);
  const bytes = Buffer.alloc(data.size);
  if (data.bytes !== null) bytes.set(data.bytes);
  if (typeof word === "number") bytes.writeUInt32LE(word, offset);
  else data.relocations.push({ offset, target: word, addend: 0 });
  data.bytes = bytes;
}

/** RM 3.9(10). */
function expandedNameOfType(type: Type): string {
  const entity = type.region.entities.find((each) => each.kind === "subtype" && each.subtype === type.first);
  return (entity === undefined ? type.spelling : expandedName(entity)).toUpperCase();
}

export class Tables {
  /** Whether anything reads the descriptions of types. */
  needsDescriptions = false;
  /** Whether a nested tag has a serial number after its table. */
  hasSerials = false;
  /** Whether anything asks for the names of types, or for the type that has a name. */
  needsNames = false;
  /** A word that ends up as `needsNames` does, for code that is built before that is known. */
  readonly namesFlag: DataSymbol;
  private readonly lowering: ProgramContext;
  private readonly tables = new Map<Type, Table>();
  private readonly slots: TableSlot[] = [];
  private readonly externalTags = new Map<Type, string>();
  private readonly nameCounts = new Map<string, number>();

  constructor(lowering: ProgramContext) {
    this.lowering = lowering;
    this.namesFlag = lowering.module.addData("tags_are_named", { readOnly: true });
    lowering.whenIdle.push(() => this.fill());
  }

  tableOf(type: Type): Table {
    let table = this.tables.get(type);
    if (table === undefined) {
      const symbol = this.newData(type, "table");
      table = {
        type,
        symbol,
        interfaceTable: null,
        description: null,
        isLive: false,
        isRegistered: false,
        isNamed: false,
        filled: 0,
        copies: [],
      };
      this.tables.set(type, table);
      const parent = isInterface(null, type) ? null : parentOf(type);
      setWord(symbol, HEADER.context, 0);
      if (parent !== null) setWord(symbol, HEADER.parent, this.tableOf(parent.type).symbol);
    }
    return table;
  }

  slotFor(operation: Operation, owner: Type): TableSlot {
    const isOfInterface = isInterface(null, owner);
    const found = this.slots.find((slot) => slot.operation === operation && isDescendant(null, owner, slot.owner));
    if (found !== undefined) return found;
    const shareTables = (slot: TableSlot): boolean =>
      slot.isOfInterface === isOfInterface &&
      (isOfInterface || isDescendant(null, owner, slot.owner) || isDescendant(null, slot.owner, owner));
    const taken = new Set(this.slots.filter(shareTables).map((slot) => slot.index));
    let index = 0;
    while (taken.has(index)) index++;
    const slot = { operation, owner, isOfInterface, index };
    this.slots.push(slot);
    return slot;
  }

  /** Whether the type is known by its names at run time. A specified external tag must be checked to be unique. */
  hasNames(type: Type): boolean {
    return this.needsNames || type.aspects.has("external_tag");
  }

  /** RM 13.3(75). By default the expanded name, with a number if another type has that too. */
  externalTagOf(type: Type): string {
    let text = this.externalTags.get(type);
    if (text === undefined) {
      const specified = aspectExpression(type, "external_tag");
      const given = specified === null ? null : staticString(specified);
      const name = Buffer.from(expandedNameOfType(type)).toString("latin1");
      const count = (this.nameCounts.get(name) ?? 0) + 1;
      this.nameCounts.set(name, count);
      text = given ?? (count === 1 ? name : `${name}#${count}`);
      this.externalTags.set(type, text);
    }
    return text;
  }

  private newData(type: Type, suffix: string): DataSymbol {
    const name = `${expandedNameOfType(type).toLowerCase()}.${suffix}`;
    return this.lowering.module.addData(name, { readOnly: true });
  }

  private fill(): void {
    setWord(this.namesFlag, 0, Number(this.needsNames));
    for (const table of this.tables.values()) {
      const { type, symbol } = table;
      table.isLive ||= table.isRegistered && this.needsNames;
      while (table.isLive && !isAbstract(null, type) && table.filled < this.slots.length) {
        const slot = this.slots[table.filled++];
        if (isDescendant(null, type, slot.owner)) this.fillSlot(table, slot);
      }
      if (table.description === null && (this.needsDescriptions || table.copies.length > 0 || this.hasNames(type)))
        this.describe(table);
      if (!table.isNamed && this.hasNames(type)) this.name(table);
      if (table.description !== null) setWord(table.description, DESCRIPTION.tableSize, symbol.size);
      for (const copy of table.copies) copy.size = symbol.size + (this.hasSerials ? 8 : 0);
    }
  }

  private fillSlot(table: Table, { operation, isOfInterface, index }: TableSlot): void {
    const { lowering } = this;
    const { type, symbol } = table;
    const { fn, takesFrame } =
      "kind" in operation
        ? dispatchEntry(lowering, type, operation)
        : { fn: operation.functionFor(lowering, type), takesFrame: lowering.frameOf(type.region) !== null };
    const entry = takesFrame ? this.withContextFromTag(fn) : fn;
    if (isOfInterface && table.interfaceTable === null) {
      table.interfaceTable = this.newData(type, "interfaces");
      setWord(symbol, HEADER.interfaceTable, table.interfaceTable);
    }
    if (isOfInterface && table.interfaceTable !== null) setWord(table.interfaceTable, 4 * index, entry);
    else setWord(symbol, HEADER.size + 4 * index, entry);
  }

  private withContextFromTag(body: IrFunction): IrFunction {
    return this.lowering.define(`${body.name}.entry`, body.signature, {}, (cx) => {
      const { b } = cx;
      const context = loadFromTable(cx, b.parameters[b.parameters.length - 1], HEADER.context);
      b.return(b.call(body, [...b.parameters.slice(0, -1), context]));
    });
  }

  private describe(table: Table): void {
    const { type } = table;
    const description = this.newData(type, "description");
    table.description = description;
    setWord(table.symbol, HEADER.description, description);
    setWord(description, DESCRIPTION.level, levelOfRegion(type.region));
    setWord(description, DESCRIPTION.isAbstract, isAbstract(null, type) || isInterface(null, type) ? 1 : 0);
    const list = this.newData(type, "progenitors");
    const interfaces = interfacesOf(type);
    setWord(list, 4 * interfaces.length, 0);
    for (const [at, progenitor] of interfaces.entries()) setWord(list, 4 * at, this.tableOf(progenitor).symbol);
    setWord(description, DESCRIPTION.interfaces, list);
  }

  private name(table: Table): void {
    const { type, description } = table;
    if (description === null) return;
    table.isNamed = true;
    const names = this.newData(type, "names");
    names.bytes = Buffer.concat([
      Buffer.from(`${expandedNameOfType(type)}\0`),
      Buffer.from(`${this.externalTagOf(type)}\0`, "latin1"),
    ]);
    names.size = names.bytes.length;
    setWord(description, DESCRIPTION.names, names);
  }
}

function newTables(lowering: ProgramContext): Tables {
  const tables = new Tables(lowering);
  tables.needsNames = hasUnit(lowering, "ada.tags");
  return tables;
}

export function tablesOf(lowering: ProgramContext): Tables {
  return lowering.state(newTables);
}

function unitNames({ program }: ProgramContext): Set<string> {
  return new Set(program.elaboration.map(({ unit }) => unit.name));
}

/** Whether the program depends on a library unit, named in lower case. */
export function hasUnit(lowering: ProgramContext, name: string): boolean {
  return lowering.state(unitNames).has(name);
}

export function loadFromTable(cx: FunctionContext, table: Value, offset: number): Value {
  return cx.b.load("i32", table, { offset, alias: cx.lowering.aliasClass(HEADER) });
}

/** The code that a tag has for an operation of the type `owner`. */
export function loadSlot(cx: FunctionContext, tag: Value, operation: Operation, owner: Type): Value {
  const { isOfInterface, index } = tablesOf(cx.lowering).slotFor(operation, owner);
  if (!isOfInterface) return loadFromTable(cx, tag, HEADER.size + 4 * index);
  return loadFromTable(cx, loadFromTable(cx, tag, HEADER.interfaceTable), 4 * index);
}
