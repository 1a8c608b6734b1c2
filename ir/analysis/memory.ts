// Which memory an instruction touches, and whether two accesses may meet.
//
// An address is traced back through sums to the slot or data that it points into. A slot whose address goes nowhere
// but into accesses is private: no other pointer and no call can reach it. Beyond that, alias classes tell.
import { forEachInstruction, handlerEdgeOf } from "../edit/tidy.ts";
import {
  ANY_ALIAS,
  type Block,
  calleeOf,
  type Edge,
  type Instruction,
  int32Of,
  SILENT_REASON,
  type Value,
} from "../model/instruction.ts";
import { type DataSymbol, type IrFunction, Slot } from "../model/module.ts";
import { isFloating, isIntegerComparison, isPure, sizeOfKind } from "../model/opcodes.ts";

export type MemoryObject = Slot | DataSymbol;

export interface Place {
  readonly object: MemoryObject | null;
  /** The address less `offset`. Null when that is the object's own address, or is not known at all. */
  readonly base: Value | null;
  readonly offset: number;
  /** Infinity if it is not known. */
  readonly size: number;
  /** The first and last bytes of the object that may be touched. */
  readonly first: number;
  readonly last: number;
  readonly alias: number;
  readonly isInvariant: boolean;
}

/** Somewhere in the object, or anywhere that pointers reach. */
export function vaguePlace(object: MemoryObject | null, alias: number, first = -Infinity, last = Infinity): Place {
  return { object, base: null, offset: 0, size: Infinity, first, last, alias, isInvariant: false };
}

export function wholeOf(slot: Slot): Place {
  const { size } = slot;
  return { object: slot, base: null, offset: 0, size, first: 0, last: size - 1, alias: ANY_ALIAS, isInvariant: false };
}

/** The same place with less known of it. A spread would give it another hidden class, and slow all that reads places. */
export function loosened(place: Place, base: Value | null, first: number, last: number, isInvariant: boolean): Place {
  const { object, offset, size, alias } = place;
  return { object, base, offset, size, first, last, alias, isInvariant };
}

export const EVERYWHERE: readonly Place[] = [vaguePlace(null, ANY_ALIAS)];
const NOWHERE: readonly Place[] = [];

/** What a call may read or write: a place of its own, or what one of its parameters points into. */
export interface Effect {
  readonly place: Place;
  readonly parameter: number | null;
}

/** Null stands for all the memory that is not private. */
export interface Effects {
  readonly reads: readonly Effect[] | null;
  readonly writes: readonly Effect[] | null;
}

export const isBlockOperation = ({ op }: Instruction): boolean => op === "copy" || op === "move" || op === "fill";

/** Whether this operand is an address that the instruction reads or writes at. */
export function isAddressOperand({ op }: Instruction, index: number): boolean {
  if (op === "copy" || op === "move") return index < 2;
  return index === 0 && (op === "load" || op === "store" || op === "fill");
}

/** Whether the offsets of the two places count from the same address. */
function haveSameBase(a: Place, b: Place): boolean {
  return a.base === b.base && (a.base !== null || (a.object === b.object && a.object !== null));
}

export const isSamePlace = (a: Place, b: Place): boolean =>
  a.offset === b.offset && a.size === b.size && haveSameBase(a, b);

export function covers(outer: Place, inner: Place): boolean {
  const isWithin = outer.offset <= inner.offset && inner.offset + inner.size <= outer.offset + outer.size;
  return isWithin && outer.size !== Infinity && haveSameBase(outer, inner);
}

const isRaise = (edge: Edge): boolean =>
  handlerEdgeOf(edge.from.terminator) === edge && edge.from.terminator.immediate !== SILENT_REASON;

/** Raising an exception runs code that no instruction shows, which records the occurrence before a handler starts. */
export function writesOnEntry({ predecessors }: Block): readonly Place[] {
  return predecessors.some(isRaise) ? EVERYWHERE : NOWHERE;
}

/** Traces addresses back. */
export class Objects {
  private readonly objects: (MemoryObject | null | undefined)[];

  constructor(fn: IrFunction) {
    this.objects = new Array(fn.valueCount);
  }

  /** What the address points into, if that is known. For `frameSlot` it is the origin of a member. */
  objectOf(address: Value, depth = 50): MemoryObject | null {
    const { op } = address;
    if (op === "slot" || op === "frameSlot") return address.slot;
    if (op === "symbol")
      return address.symbol?.kind === "data" && address.symbol.linkage !== "imported" ? address.symbol : null;
    if ((op !== "add" && op !== "sub") || depth === 0) return null;
    let object = this.objects[address.id];
    if (object === undefined) {
      const left = this.objectOf(address.args[0], depth - 1);
      const right = this.objectOf(address.args[1], depth - 1);
      object = right === null ? left : left === null && op === "add" ? right : null;
      this.objects[address.id] = object;
    }
    return object;
  }

  /** The place that an address operand of a load, store or block operation stands for. */
  placeOf(instruction: Instruction, index = 0): Place {
    const { access, args } = instruction;
    const address = args[index];
    const object = this.objectOf(address);
    const isDirect = object !== null && isFloating(address.op);
    const offset = (access === null ? 0 : instruction.immediate) + (isDirect ? address.immediate : 0);
    const count = access === null ? (int32Of(args[2]) ?? -1) : sizeOfKind(access.kind);
    const size = count < 0 ? Infinity : count;
    const extent = instruction.operandBounds[index] ?? null;
    const isFixed = isDirect || address.op === "frameSlot";
    return {
      object,
      base: isDirect ? null : address,
      offset,
      size,
      first: isFixed ? offset : (extent?.low ?? -Infinity),
      last: isFixed && count >= 0 ? offset + size - 1 : (extent?.high ?? Infinity),
      alias: access?.alias ?? ANY_ALIAS,
      isInvariant: object === null && access !== null && access.invariant,
    };
  }
}

export class Memory extends Objects {
  private readonly effects: ReadonlyMap<IrFunction, Effects>;
  private readonly shared = new Set<Slot>();
  private readonly fn: IrFunction;

  constructor(fn: IrFunction, effects: ReadonlyMap<IrFunction, Effects>) {
    super(fn);
    this.fn = fn;
    this.effects = effects;
    if (fn.slots.length > 0) this.findSharedSlots();
  }

  isPrivate(object: MemoryObject | null): boolean {
    return object instanceof Slot && object.owner === this.fn && !this.shared.has(object);
  }

  mayOverlap(a: Place, b: Place): boolean {
    if (a.base === b.base && a.base !== null) return a.offset < b.offset + b.size && b.offset < a.offset + a.size;
    if (a.object !== null && b.object !== null) {
      if (a.object === b.object) return a.first <= b.last && b.first <= a.last;
      if (!(a.object instanceof Slot && b.object instanceof Slot) || a.object.origin !== b.object.origin) return false;
      return !this.isPrivate(a.object) && !this.isPrivate(b.object);
    }
    if (a.alias !== b.alias && a.alias !== ANY_ALIAS && b.alias !== ANY_ALIAS) return false;
    return !this.isPrivate(a.object ?? b.object);
  }

  /** Whether any of the writes may change what is read at the place. */
  mayChange(writes: readonly Place[], place: Place): boolean {
    if (place.object !== null && !(place.object instanceof Slot) && place.object.readOnly) return false;
    for (const write of writes) {
      if ((!place.isInvariant || write.base === place.base) && this.mayOverlap(write, place)) return true;
    }
    return false;
  }

  /** A volatile access orders all that other tasks or devices can see, so it counts as touching all of that. */
  writesOf(instruction: Instruction): readonly Place[] {
    const { op, access } = instruction;
    if (access?.volatile) return this.volatilePlaces(instruction);
    if (op === "store" || isBlockOperation(instruction)) return [this.placeOf(instruction)];
    return this.effectsOf(instruction, "writes");
  }

  writesIn(block: Block): Place[] {
    const writes = [...writesOnEntry(block)];
    for (const instruction of block.instructions)
      if (!isPure(instruction.op)) for (const place of this.writesOf(instruction)) writes.push(place);
    return writes;
  }

  readsOf(instruction: Instruction): readonly Place[] {
    const { op, access } = instruction;
    if (access?.volatile) return this.volatilePlaces(instruction);
    if (op === "load") return [this.placeOf(instruction)];
    if (op === "copy" || op === "move") return [this.placeOf(instruction, 1)];
    return this.effectsOf(instruction, "reads");
  }

  private volatilePlaces(instruction: Instruction): readonly Place[] {
    const place = this.placeOf(instruction);
    return this.isPrivate(place.object) ? [place] : EVERYWHERE;
  }

  private effectsOf(instruction: Instruction, kind: keyof Effects): readonly Place[] {
    const { op } = instruction;
    if (op === "call") return this.effectsOfCall(instruction, kind);
    return op === "intrinsic" || op === "assembly" ? EVERYWHERE : NOWHERE;
  }

  private effectsOfCall(call: Instruction, kind: keyof Effects): readonly Place[] {
    const { args } = call;
    const callee = calleeOf(call);
    const effects = callee === null ? null : (this.effects.get(callee)?.[kind] ?? null);
    if (effects === null) return EVERYWHERE;
    return effects.map(({ place, parameter }) => {
      const argument = parameter === null ? undefined : args[parameter + 1];
      if (argument === undefined) return parameter === null ? place : vaguePlace(null, place.alias);
      const object = this.objectOf(argument);
      if (object === null || !isFloating(argument.op)) return vaguePlace(object, place.alias);
      return vaguePlace(object, place.alias, place.first + argument.immediate, place.last + argument.immediate);
    });
  }

  private findSharedSlots(): void {
    const share = (value: Value): void => {
      const object = this.objectOf(value);
      if (object instanceof Slot) this.shared.add(object);
    };
    for (const slot of this.fn.slots) for (const member of slot.members.values()) this.shared.add(member);
    forEachInstruction(this.fn, (instruction) => {
      const { op, args, edges } = instruction;
      if (op === "load") return;
      if (op === "frameSlot") share(instruction);
      else if ((op === "add" || op === "sub") && this.objectOf(instruction) !== null) return;
      for (let index = 0; index < args.length; index++) {
        if (args[index].op === "const" || this.objectOf(args[index]) === null) continue;
        if (!isAddressOperand(instruction, index) && !isIntegerComparison(op)) share(args[index]);
      }
      for (const edge of edges) for (const value of edge.args) share(value);
    });
  }
}
